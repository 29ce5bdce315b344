package edit

import (
	"slices"

	"github.com/termweave/termweave/timetable"
)

// Strengths lists the strengths of exclusions, the firmest first.
var Strengths = []timetable.Strength{timetable.Forbidden, timetable.Undesirable, timetable.Favoured}

// Stroke is some periods of each day, painted for some holders.
type Stroke struct {
	Holders []timetable.Holder
	Area    []timetable.PeriodSet
	// Strength is what the area gets, unless the stroke Clears it.
	Strength timetable.Strength
	Clears   bool
	// Label goes to the whole area. Without one, the labels of that strength stay.
	Label string
}

// Paint gives the stroke's area to its strength, and takes it from the others.
// An exclusion that the stroke leaves as it was keeps its identifier, and those to the minute, for some weeks or for a department's courses stay whole.
func Paint(p *timetable.Project, stroke Stroke) {
	repainted, own := setOf(stroke.Holders), map[timetable.Holder][]timetable.Exclusion{}
	for _, e := range p.Exclusions {
		if repainted[e.Holder] && e.OnGrid() && !e.ForCourses {
			own[e.Holder] = append(own[e.Holder], e)
		}
	}
	var wanted []timetable.Exclusion
	for _, holder := range stroke.Holders {
		for _, strength := range Strengths {
			for _, layer := range stroke.over(p.Week, own[holder], strength) {
				for _, stretch := range p.Week.Stretches(layer.days) {
					wanted = append(wanted, timetable.Exclusion{Holder: holder, Times: stretch, Strength: strength, Label: layer.label})
				}
			}
		}
	}
	missing := setOf(wanted)
	p.Exclusions = slices.DeleteFunc(p.Exclusions, func(e timetable.Exclusion) bool {
		e.ID = 0
		stays := missing[e] || !repainted[e.Holder] || !e.OnGrid() || e.ForCourses
		delete(missing, e)
		return !stays
	})
	for _, exclusion := range wanted {
		if missing[exclusion] {
			exclusion.ID = timetable.NewID[timetable.ExclusionID](p)
			p.Exclusions = append(p.Exclusions, exclusion)
		}
	}
}

// layer is the periods that have one label.
type layer struct {
	label string
	days  []timetable.PeriodSet
}

// over returns what a holder's exclusions of one strength become under the stroke.
func (s Stroke) over(week timetable.Week, exclusions []timetable.Exclusion, strength timetable.Strength) (layers []layer) {
	labels, times := []string{s.Label}, map[string][]timetable.Times{}
	for _, e := range exclusions {
		if e.Strength == strength {
			labels, times[e.Label] = append(labels, e.Label), append(times[e.Label], e.Times)
		}
	}
	paints, painted := strength == s.Strength && !s.Clears, slices.Clone(s.Area)
	for _, label := range distinct(labels) {
		days := week.Cover(times[label]...)
		for day := range days {
			if paints && s.Label == "" && label != "" {
				painted[day] &^= days[day]
			} else {
				days[day] &^= s.Area[day]
			}
		}
		layers = append(layers, layer{label, days})
	}
	for day := 0; paints && day < len(week.Days); day++ {
		layers[0].days[day] |= painted[day]
	}
	return layers
}

func setOf[K comparable](keys []K) map[K]bool {
	set := make(map[K]bool, len(keys))
	for _, key := range keys {
		set[key] = true
	}
	return set
}

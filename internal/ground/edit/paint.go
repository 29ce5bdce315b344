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
}

// Paint gives the stroke's area to its strength, and takes it from the others.
// An exclusion that the stroke leaves as it was keeps its identifier, and those to the minute or for some weeks stay whole.
func Paint(p *timetable.Project, stroke Stroke) {
	type owner struct {
		holder   timetable.Holder
		strength timetable.Strength
	}
	repainted, times := setOf(stroke.Holders), map[owner][]timetable.Times{}
	for _, e := range p.Exclusions {
		if repainted[e.Holder] && e.OnGrid() {
			times[owner{e.Holder, e.Strength}] = append(times[owner{e.Holder, e.Strength}], e.Times)
		}
	}
	var wanted []timetable.Exclusion
	for _, holder := range stroke.Holders {
		for _, strength := range Strengths {
			days := p.Week.Cover(times[owner{holder, strength}]...)
			for day := range days {
				if days[day] &^= stroke.Area[day]; strength == stroke.Strength && !stroke.Clears {
					days[day] |= stroke.Area[day]
				}
			}
			for _, stretch := range p.Week.Stretches(days) {
				wanted = append(wanted, timetable.Exclusion{Holder: holder, Times: stretch, Strength: strength})
			}
		}
	}
	missing := setOf(wanted)
	p.Exclusions = slices.DeleteFunc(p.Exclusions, func(e timetable.Exclusion) bool {
		e.ID = 0
		stays := missing[e] || !repainted[e.Holder] || !e.OnGrid()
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

func setOf[K comparable](keys []K) map[K]bool {
	set := make(map[K]bool, len(keys))
	for _, key := range keys {
		set[key] = true
	}
	return set
}

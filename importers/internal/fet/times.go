package fet

import (
	"slices"

	"github.com/termweave/termweave/timetable"
)

// wish is a holder's exclusions of one strength.
type wish struct {
	holder   timetable.Holder
	strength timetable.Strength
}

func (r *reader) exclude(c constraint, holder timetable.Holder) {
	key, slots := wish{holder, timetable.Forbidden}, r.slots(c)
	if c.weight != timetable.Hard {
		key.strength = timetable.Undesirable
	}
	if r.excluded[key] == nil {
		r.excluded[key], r.wishes = slots, append(r.wishes, key)
	}
	for day := range slots {
		r.excluded[key][day] |= slots[day]
	}
}

// addExclusions makes lunch of a break that is the only one to fall in the middle of every day,
// unless linked activities may straddle it: they may a time forbidden to everyone, but not lunch.
func (r *reader) addExclusions() {
	p := r.project
	straddled := slices.ContainsFunc(r.drafts, func(d *draft) bool { return d.Kind == timetable.DirectlyAfter || d.Kind == timetable.Adjacent })
	if breaks := r.excluded[wish{}]; breaks != nil && !straddled {
		daily := slices.DeleteFunc(p.Week.Stretches(breaks), func(t timetable.Times) bool {
			return t.Day != timetable.EveryDay || t.From == 0 || t.To == len(p.Week.Periods)-1
		})
		if len(daily) == 1 && daily[0].From == daily[0].To {
			p.Week.Lunch = daily[0].From
			for day := range breaks {
				breaks[day] &^= timetable.Span(p.Week.Lunch, 1)
			}
		}
	}
	for _, key := range r.wishes {
		for _, times := range p.Week.Stretches(r.excluded[key]) {
			p.Exclusions = append(p.Exclusions, timetable.Exclusion{
				ID: timetable.NewID[timetable.ExclusionID](p), Holder: key.holder, Times: times, Strength: key.strength,
			})
		}
	}
}

func (r *reader) readTimes(c constraint, kind timetable.RuleKind) {
	picked, scope := r.selected(c)
	times := r.project.Week.Stretches(r.slots(c))
	if len(times) == 0 {
		r.omitConstraint(c)
		return
	}
	r.draft(timetable.Rule{Kind: kind, Weight: c.weight, Times: times}, picked, scope)
}

// readStart reads a constraint that gives one activity its day, its hour or both.
func (r *reader) readStart(c constraint) {
	picked := r.named(r.need(c.element, "Activity_Id"))
	day, hour := r.slot(c.element)
	if len(picked) == 0 || day == timetable.Open && hour == timetable.Open {
		return
	}
	times := timetable.Times{Day: day, From: hour, To: hour}
	if day == timetable.Open {
		times.Day = timetable.EveryDay
	}
	if hour == timetable.Open {
		times.From, times.To = 0, len(r.project.Week.Periods)-1
	}
	d := r.draft(timetable.Rule{Kind: timetable.AllowedStarts, Weight: c.weight, Times: []timetable.Times{times}}, picked, nil)
	if c.weight == timetable.Hard {
		r.lock(c, picked[0], d, timetable.Preset{Day: day, Start: hour})
	}
}

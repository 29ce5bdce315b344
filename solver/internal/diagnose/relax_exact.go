package diagnose

import (
	"slices"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func (r *relaxer) sectionNames(sections []*timetable.Section) message.Value {
	var names []string
	for _, section := range sections {
		names = append(names, r.SectionName(section.ID))
	}
	return message.With("sections", listOf(names))
}

// widen offers a change to the fewest of the sections that are narrowed.
func (r *relaxer) widen(narrowed func(*timetable.Section) bool, change func(*timetable.Section), label func(sections message.Value) message.Text) {
	sections := slices.DeleteFunc(r.sections(), func(section *timetable.Section) bool { return !narrowed(section) })
	offerFewest(r, sections, func(some []*timetable.Section) Relaxation {
		return Relaxation{Label: label(r.sectionNames(some)), Apply: func(p *timetable.Project) {
			for _, section := range some {
				changeSection(section.ID, change)(p)
			}
		}}
	})
}

func (r *relaxer) widenTimes() {
	r.widen(func(s *timetable.Section) bool { return len(s.OnlyTimes) > 0 }, func(s *timetable.Section) { s.OnlyTimes = nil },
		func(sections message.Value) message.Text {
			return message.New("Let {sections} take any standard time", sections)
		})
}

func (r *relaxer) widenRooms() {
	r.widen(func(s *timetable.Section) bool { return len(s.Rooms) > 0 }, func(s *timetable.Section) { s.Rooms = nil },
		func(sections message.Value) message.Text {
			return message.New("Let {sections} use any room that fits", sections)
		})
}

// addStandardTimes offers, for each set that the finding's sections use, the fewest further choices.
func (r *relaxer) addStandardTimes() {
	var sets []*timetable.StandardTimes
	for _, section := range r.sections() {
		if set := r.StandardTimes(section.StandardTimes); set != nil && !slices.Contains(sets, set) {
			sets = append(sets, set)
		}
	}
	for _, set := range sets[:min(len(sets), mostTried)] {
		offerFewest(r, furtherTimes(r.Project.Week, set), func(some []timetable.TimeChoice) Relaxation {
			var texts []message.Text
			for _, choice := range some {
				texts = append(texts, r.Project.Week.SayTime(choice.Time))
			}
			label := message.New("Add {times} to the standard times “{set}”", message.With("times", message.And(texts...)), message.With("set", set.Name))
			return Relaxation{Label: label, Apply: func(p *timetable.Project) {
				if i := slices.IndexFunc(p.StandardTimes, func(own timetable.StandardTimes) bool { return own.ID == set.ID }); i >= 0 {
					p.StandardTimes[i].Choices = slices.Concat(p.StandardTimes[i].Choices, some)
				}
			}}
		})
	}
}

// furtherTimes goes on from the set's choices, later and earlier on their own days, to times within the day that overlap no other.
func furtherTimes(week timetable.Week, set *timetable.StandardTimes) []timetable.TimeChoice {
	// A further choice starts a whole number of half hours from another, and leaves at least a short break.
	const halfHour, leastBreak, most = 30, 5, 12
	all, opens, closes := slices.Clone(set.Choices), week.Periods[0].Start, week.Periods[len(week.Periods)-1].End
	for i := 0; i < len(all) && len(all) < len(set.Choices)+most; i++ {
		step := (all[i].End - all[i].Start + leastBreak + halfHour - 1) / halfHour * halfHour
		for _, shift := range []timetable.Clock{step, -step} {
			next := all[i]
			next.Start, next.End = next.Start+shift, next.End+shift
			overlaps := func(other timetable.TimeChoice) bool {
				return other.Days&next.Days != 0 && other.Weeks == next.Weeks && other.Start < next.End && next.Start < other.End
			}
			if opens <= next.Start && next.End <= closes && !slices.ContainsFunc(all, overlaps) {
				all = append(all, next)
			}
		}
	}
	return all[len(set.Choices):]
}

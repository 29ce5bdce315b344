package timetable

import (
	"slices"

	"github.com/termweave/termweave/timetable/message"
)

// mostWaySteps bounds the search for a way, which only contrived timetables make long. A way that is not found by then counts as none.
const mostWaySteps = 200_000

// alternative is the placed meetings of one section.
type alternative []*sitting

func (a alternative) overlaps(others []*sitting) bool {
	return slices.ContainsFunc(a, func(m *sitting) bool {
		return slices.ContainsFunc(others, func(other *sitting) bool { return m.extent.Overlaps(other.extent) })
	})
}

// freeWay counts one violation when a term cannot take a section of each set of alternatives without a clash.
func (s *scorer) freeWay(a *agenda, needed []*sitting) {
	sets := each(a.Person.Alternatives, func(set Alternatives) []alternative {
		return each(set, func(meetings []int) alternative { return s.placed(meetings) })
	})
	if hasWay(sets, needed) {
		return
	}
	// Leaving out every set that the rest fail without names only what is at fault.
	for i := len(sets) - 1; i >= 0 && s.explain; i-- {
		if rest := slices.Delete(slices.Clone(sets), i, i+1); !hasWay(rest, needed) {
			sets = rest
		}
	}
	var offered []*sitting
	var courses []string
	for _, set := range sets {
		own := slices.Concat(set...)
		if offered = append(offered, own...); len(own) > 0 {
			courses = append(courses, s.Name(own[0].Section.Course.Holder()))
		}
	}
	inTheWay := filter(needed, func(m *sitting) bool { return alternative{m}.overlaps(offered) })
	s.has(a, 1, slices.Concat(offered, inTheWay), func() complaint {
		return complain("{who} {people, plural, one {has} other {have}} no way to take a section of {courses} without a clash{count, plural, =0 {} other {, beside {others}}}",
			message.With("courses", message.And(message.Names(courses)...)), message.With("count", len(inTheWay)),
			message.With("others", message.And(message.Names(slices.Compact(each(inTheWay, s.sectionOf)))...)))
	})
}

func hasWay(sets [][]alternative, needed []*sitting) bool {
	steps := mostWaySteps
	return searchWay(sets, needed, &steps)
}

// searchWay drops the alternatives that overlap what was just taken, and goes on with the set that has fewest left.
func searchWay(sets [][]alternative, taken []*sitting, steps *int) bool {
	if len(sets) == 0 {
		return true
	}
	left := each(sets, func(set []alternative) []alternative {
		*steps--
		return filter(set, func(a alternative) bool { return !a.overlaps(taken) })
	})
	slices.SortStableFunc(left, func(a, b []alternative) int { return len(a) - len(b) })
	return slices.ContainsFunc(left[0], func(a alternative) bool { return *steps > 0 && searchWay(left[1:], a, steps) })
}

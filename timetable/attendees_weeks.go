package timetable

import (
	"cmp"
	"slices"
)

// appendByNumbers is appendByWeeks off the grid, where meetings can tell any weeks apart.
func (x *Index) appendByNumbers(attendees []Attendee, whole Attendee) []Attendee {
	if whole.Weeks = EveryWeek.Set(); whole.Holder.Kind == TermHolder {
		*whole.Person = x.withAlternatives(whole.Meetings)
	}
	before := len(attendees)
	for _, kind := range x.NumberedKinds(whole.Person.Meetings) {
		part := whole
		part.Numbers = kind
		part.Meetings = filter(whole.Person.Meetings, func(m int) bool {
			return slices.ContainsFunc(x.possibleWeeks()[m], func(weeks WeekNumbers) bool { return weeks&kind != 0 })
		})
		if len(part.Meetings) > 0 {
			attendees = append(attendees, part)
		}
	}
	if len(attendees) == before && len(whole.Person.Alternatives) > 0 {
		whole.Meetings, whole.Numbers = nil, x.teaching
		attendees = append(attendees, whole)
	}
	return attendees
}

// NumberedKinds divides the teaching weeks into the kinds that the meetings can tell apart, at any of their standard times.
func (x *Index) NumberedKinds(meetings []int) []WeekNumbers {
	kinds := []WeekNumbers{x.teaching}
	for _, m := range meetings {
		for _, weeks := range x.possibleWeeks()[m] {
			for i, kind := range kinds {
				if kind&weeks != 0 && kind&^weeks != 0 {
					kinds = append(kinds, kind&^weeks)
					kinds[i] = kind & weeks
				}
			}
		}
	}
	slices.SortFunc(kinds, func(a, b WeekNumbers) int { return cmp.Compare(a&-a, b&-b) })
	return kinds
}

// listPossibleWeeks gives each meeting the different weeks that it can have.
func (x *Index) listPossibleWeeks() [][]WeekNumbers {
	possible := make([][]WeekNumbers, len(x.Meetings))
	for m := range x.Meetings {
		meeting := &x.Meetings[m]
		own := x.Weeks(meeting.AnyWeeks())
		for _, choice := range orZero(x.standardTimes[meeting.Section.StandardTimes]).Choices {
			if weeks := own & x.Weeks(choice.Weeks); !slices.Contains(possible[m], weeks) {
				if _, offered := x.offer(meeting, choice); offered {
					possible[m] = append(possible[m], weeks)
				}
			}
		}
		if len(possible[m]) == 0 {
			possible[m] = []WeekNumbers{own}
		}
	}
	return possible
}

// withAlternatives divides a term's meetings into those that it must attend and those that it chooses from.
func (x *Index) withAlternatives(meetings []int) (person Person) {
	type set struct {
		course CourseID
		word   string
	}
	var order []set
	sets := map[set]Alternatives{}
	for i, m := range meetings {
		section := x.Meetings[m].Section
		key := set{section.Course, section.Alternatives}
		switch own := sets[key]; {
		case key.word == "" || section.Elective:
			person.Meetings = append(person.Meetings, m)
		case own == nil:
			order, sets[key] = append(order, key), Alternatives{{m}}
		case x.Meetings[meetings[i-1]].Section == section:
			own[len(own)-1] = append(own[len(own)-1], m)
		default:
			sets[key] = append(own, []int{m})
		}
	}
	for _, key := range order {
		if sections := sets[key]; len(sections) == 1 {
			person.Meetings = append(person.Meetings, sections[0]...)
		} else {
			person.Alternatives = append(person.Alternatives, sections)
		}
	}
	slices.Sort(person.Meetings)
	return person
}

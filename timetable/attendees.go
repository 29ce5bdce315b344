package timetable

import (
	"encoding/binary"
	"slices"
)

// Attendee is someone who can be in only one meeting at a time, in one kind of
// week: a term's smallest group, an instructor, or the students with the same sections.
type Attendee struct {
	// Holder is the term, the instructor or the first of the students.
	Holder Holder
	// Groups is the smallest group, for a term that has groups.
	Groups []GroupID
	// Weeks is the kind of week; all of them unless the holder's weeks differ.
	Weeks WeekSet
	// Count is how many students this stands for, and otherwise 1. Every
	// violation counts that many times.
	Count int
	// Meetings are positions in Index.Meetings, rising. One whose standard times have
	// weeks of their own is listed if any of them falls in this kind of week.
	Meetings []int

	// Numbers is the weeks of this kind. Off the grid it alone tells the kinds apart.
	Numbers WeekNumbers
	// Person is shared by the kinds of week of one attendee.
	Person *Person
}

// Person is an attendee through all the weeks.
type Person struct {
	// Meetings are those that they must attend.
	Meetings []int
	// Alternatives holds the sets of sections of which a term needs only one. Only term-clash sees their meetings.
	Alternatives []Alternatives
}

// Alternatives is two or more sections, each as the positions of its meetings.
type Alternatives [][]int

// Attendees lists everyone who has a meeting: terms, then instructors, then students.
func (x *Index) Attendees() []Attendee { return x.attendees() }

func (x *Index) listAttendees() []Attendee {
	p := x.Project
	attended := map[Holder][]int{}
	for m, meeting := range x.Meetings {
		attend := func(holder Holder) {
			if own := attended[holder]; len(own) == 0 || own[len(own)-1] != m {
				attended[holder] = append(own, m)
			}
		}
		for _, attending := range meeting.Section.Terms {
			attend(attending.Term.Holder())
		}
		for _, id := range meeting.TaughtBy() {
			attend(id.Holder())
		}
	}
	var attendees []Attendee
	for _, term := range p.Terms {
		for _, smallest := range x.SmallestGroups(term.ID) {
			meetings := slices.DeleteFunc(slices.Clone(attended[term.ID.Holder()]), func(m int) bool {
				return !x.includesAny(x.Meetings[m].Section.Terms, term.ID, smallest)
			})
			attendees = x.appendByWeeks(attendees, Attendee{Holder: term.ID.Holder(), Groups: smallest, Count: 1, Meetings: meetings})
		}
	}
	for _, instructor := range p.Instructors {
		holder := instructor.ID.Holder()
		attendees = x.appendByWeeks(attendees, Attendee{Holder: holder, Count: 1, Meetings: attended[holder]})
	}
	for _, students := range x.mergedStudents() {
		attendees = x.appendByWeeks(attendees, students)
	}
	return attendees
}

func (x *Index) includesAny(named []TermGroup, term TermID, smallest []GroupID) bool {
	return slices.ContainsFunc(named, func(t TermGroup) bool { return t.Term == term && x.Includes(t.Group, smallest) })
}

func (x *Index) mergedStudents() []Attendee {
	taken := make(map[StudentID][]int, len(x.Project.Students))
	for _, enrolment := range x.Project.Enrolments {
		first := x.first[enrolment.Section]
		for n := range x.sections[enrolment.Section].Meetings {
			taken[enrolment.Student] = append(taken[enrolment.Student], first+n)
		}
	}
	var merged []Attendee
	var key []byte
	seen := map[string]int{}
	for _, student := range x.Project.Students {
		meetings := taken[student.ID]
		slices.Sort(meetings)
		key = key[:0]
		for _, m := range meetings {
			key = binary.AppendUvarint(key, uint64(m))
		}
		if twin, ok := seen[string(key)]; ok {
			merged[twin].Count++
			continue
		}
		seen[string(key)] = len(merged)
		merged = append(merged, Attendee{Holder: student.ID.Holder(), Count: 1, Meetings: meetings})
	}
	return merged
}

// appendByWeeks adds the attendee once for each kind of week in which it has a meeting.
func (x *Index) appendByWeeks(attendees []Attendee, whole Attendee) []Attendee {
	whole.Person = &Person{Meetings: whole.Meetings}
	if !x.onGrid {
		return x.appendByNumbers(attendees, whole)
	}
	kinds := x.WeekKinds(whole.Meetings)
	for _, kind := range kinds {
		part := whole
		part.Weeks, part.Numbers = kind, x.teaching
		if len(kinds) > 1 {
			part.Numbers = kind.among(x.teaching)
			part.Meetings = slices.DeleteFunc(slices.Clone(whole.Meetings), func(m int) bool { return x.Meetings[m].Weeks.Set()&kind == 0 })
		}
		if len(part.Meetings) > 0 {
			attendees = append(attendees, part)
		}
	}
	return attendees
}

// WeekKinds returns the one, two or four kinds of week that the meetings tell
// apart. Rooms and seats are scored for the kinds of the whole project.
// It knows nothing of weeks given by number.
func (x *Index) WeekKinds(meetings []int) []WeekSet {
	var alternate, halves bool
	for _, m := range meetings {
		weeks := x.Meetings[m].Weeks
		alternate = alternate || weeks == OddWeeks || weeks == EvenWeeks
		halves = halves || weeks == FirstHalf || weeks == SecondHalf
	}
	switch {
	case alternate && halves:
		return []WeekSet{0b0001, 0b0010, 0b0100, 0b1000}
	case alternate:
		return []WeekSet{OddWeeks.Set(), EvenWeeks.Set()}
	case halves:
		return []WeekSet{FirstHalf.Set(), SecondHalf.Set()}
	}
	return []WeekSet{EveryWeek.Set()}
}

// Unavailable returns, for each day, lunch and the periods forbidden to the attendee.
func (x *Index) Unavailable(a *Attendee) []PeriodSet {
	days := x.Forbidden(a)
	for day := range days {
		days[day] |= x.AttendeeLunch(a)
	}
	return days
}

// Forbidden returns, for each day, the periods forbidden to the attendee.
func (x *Index) Forbidden(a *Attendee) []PeriodSet {
	days := make([]PeriodSet, len(x.Project.Week.Days))
	add := func(holder Holder) {
		for day, periods := range x.Excluded(holder, Forbidden) {
			days[day] |= periods
		}
	}
	add(Holder{})
	add(a.Holder)
	if a.Holder.Kind == TermHolder {
		for _, group := range x.termGroups[TermID(a.Holder.ID)] {
			if x.Includes(group.ID, a.Groups) {
				add(group.ID.Holder())
			}
		}
	}
	return days
}

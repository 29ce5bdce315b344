//wording:fixed FET's tags, and the names that its files give things.

package fet

import (
	"fmt"
	"slices"

	"github.com/termweave/termweave/internal/ground/fetfile"
	"github.com/termweave/termweave/timetable"
)

// mostSubgroups is FET's limit.
const mostSubgroups = 30_000

// studentSets holds FET's names for terms, groups and students, which share one namespace there.
type studentSets struct {
	taken names
	// holders names terms, groups, and the students who stand for those with the same sections.
	holders map[timetable.Holder]string
	// crossings names the smallest groups of terms that split in several ways.
	crossings map[string]string
	// classes names the enrolled students of each section, and enrolled the year that holds them all.
	classes  map[timetable.SectionID]string
	enrolled string
}

// studentList makes each term a year. A group is FET's group, with its smallest
// groups as subgroups, unless it is itself the subgroup of a union.
func (w *writer) studentList() *element {
	s := &w.students
	*s = studentSets{taken: names{}, holders: map[timetable.Holder]string{}, crossings: map[string]string{}, classes: map[timetable.SectionID]string{}}
	for _, term := range w.Project.Terms {
		s.holders[term.ID.Holder()] = s.taken.take(term.Name)
	}
	uses := map[string]int{}
	for _, group := range w.Project.Groups {
		uses[group.Name]++
	}
	for _, group := range w.Project.Groups {
		choices := []string{group.Name, w.Name(group.ID.Holder())}
		if uses[group.Name] > 1 {
			choices = choices[1:]
		}
		s.holders[group.ID.Holder()] = s.taken.take(choices...)
	}
	list := fetfile.New("Students_List")
	for _, term := range w.Project.Terms {
		list.Add(w.year(term.ID))
	}
	if year := w.enrolledYear(); year != nil {
		list.Add(year)
	}
	return list
}

func (w *writer) year(term timetable.TermID) *element {
	s, smallest := &w.students, w.SmallestGroups(term)
	crossed, inUnion := len(smallest[0]) > 1, map[timetable.GroupID]bool{}
	for _, groups := range smallest {
		if crossed {
			s.crossings[fmt.Sprint(groups)] = s.taken.take(w.AttendeeName(&timetable.Attendee{Holder: term.Holder(), Groups: groups}))
		}
	}
	for _, group := range w.Groups(term) {
		for _, member := range group.Members {
			inUnion[member] = true
		}
	}
	year := named("Year", s.holders[term.Holder()])
	for _, group := range w.Groups(term) {
		if inUnion[group.ID] && !crossed {
			continue
		}
		e := named("Group", s.holders[group.ID.Holder()])
		for _, groups := range smallest {
			if (crossed || len(group.Members) > 0) && w.Includes(group.ID, groups) {
				e.Add(named("Subgroup", s.of(&timetable.Attendee{Holder: term.Holder(), Groups: groups})))
			}
		}
		year.Add(e)
	}
	return year
}

// enrolledYear has a group for each section with enrolments, and its students as
// subgroups. It is nil unless they must never clash, as FET knows nothing less.
func (w *writer) enrolledYear() *element {
	s, p := &w.students, w.Project
	students := slices.DeleteFunc(slices.Clone(w.Attendees()), func(a timetable.Attendee) bool { return a.Holder.Kind != timetable.StudentHolder })
	switch {
	case len(students) == 0:
		return nil
	case !w.alwaysKept(timetable.StudentClash):
		w.omit(len(p.Enrolments), "{count, plural, one {# enrolment} other {# enrolments}} of students who may clash, which FET never allows")
		return nil
	case len(students) > mostSubgroups:
		w.omit(len(p.Enrolments), "{count, plural, one {# enrolment} other {# enrolments}} of more students than FET can hold")
		return nil
	}
	s.enrolled = s.taken.take("Enrolled students")
	members := map[timetable.SectionID][]string{}
	for _, a := range students {
		if s.holders[a.Holder] == "" {
			s.holders[a.Holder] = s.taken.take(w.Name(a.Holder))
		}
		for _, m := range a.Meetings {
			id, name := w.Meetings[m].ID.Section, s.holders[a.Holder]
			if own := members[id]; len(own) == 0 || own[len(own)-1] != name {
				members[id] = append(own, name)
			}
		}
	}
	year := named("Year", s.enrolled)
	for _, section := range p.Sections {
		if len(members[section.ID]) == 0 {
			continue
		}
		s.classes[section.ID] = s.taken.take("Students of " + w.SectionName(section.ID))
		group := named("Group", s.classes[section.ID])
		for _, name := range members[section.ID] {
			group.Add(named("Subgroup", name))
		}
		year.Add(group)
	}
	return year
}

// of names a term's smallest group or a student. It is "" for a student who was left out.
func (s *studentSets) of(a *timetable.Attendee) string {
	switch len(a.Groups) {
	case 0:
		return s.holders[a.Holder]
	case 1:
		return s.holders[a.Groups[0].Holder()]
	}
	return s.crossings[fmt.Sprint(a.Groups)]
}

func (s *studentSets) attending(section *timetable.Section) []string {
	var sets []string
	for _, part := range section.Terms {
		sets = append(sets, s.holders[part.Holder()])
	}
	if class := s.classes[section.ID]; class != "" {
		sets = append(sets, class)
	}
	return sets
}

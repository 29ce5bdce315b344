package edit

import (
	"slices"

	"github.com/termweave/termweave/timetable"
)

// Handover gives one of a section's posts to another instructor. A zero From is a vacancy, and a zero To leaves one.
type Handover struct {
	Section  timetable.SectionID
	From, To timetable.InstructorID
}

// Names reports whether To would be named in the data: they follow someone who is, or are not listed as able to teach it.
func (h Handover) Names(x *timetable.Index) bool {
	section := x.Section(h.Section)
	return h.To != 0 && (slices.Contains(x.Named(section), h.From) || x.Ability(h.To, section) == nil)
}

// Apply makes the change in a project as entered, of which x is the index.
func (h Handover) Apply(p *timetable.Project, x *timetable.Index) {
	own := x.Section(h.Section)
	section, needed, wasNamed := enteredSection(p, h.Section), x.StaffNeeded(own), slices.Contains(x.Named(own), h.From)
	unpost(p, h.Section, h.From)
	switch {
	case wasNamed && h.To != 0:
		ReplaceNamed(section, h.From, h.To)
	case wasNamed:
		ReplaceNamed(section, h.From, 0)
		section.StaffNeeded = timetable.Some(needed + 1)
	case h.Names(x):
		name(section, h.To, needed)
	case h.To != 0:
		p.Choices.Postings = append(p.Choices.Postings, timetable.Posting{Section: h.Section, Instructor: h.To})
		if h.From == 0 && len(x.Posted(h.Section)) >= needed {
			section.StaffNeeded = timetable.Some(needed + 1)
		}
	}
}

func enteredSection(p *timetable.Project, id timetable.SectionID) *timetable.Section {
	return &p.Sections[slices.IndexFunc(p.Sections, func(s timetable.Section) bool { return s.ID == id })]
}

func unpost(p *timetable.Project, section timetable.SectionID, instructor timetable.InstructorID) {
	drop(&p.Choices.Postings, func(posting timetable.Posting) bool {
		return posting == timetable.Posting{Section: section, Instructor: instructor}
	})
}

// name fills one of so many posts for good. A section that does not say how many it needs has none left once it names someone.
func name(section *timetable.Section, id timetable.InstructorID, needed int) {
	if section.Instructors = append(section.Instructors, id); section.StaffNeeded.IsSet {
		section.StaffNeeded.Value = max(0, needed-1)
	}
}

// ReplaceNamed puts one instructor, or with zero nobody, in a named one's place in a section and in its meetings.
func ReplaceNamed(section *timetable.Section, old, heir timetable.InstructorID) {
	replaced := func(ids []timetable.InstructorID) []timetable.InstructorID {
		if i := slices.Index(ids, old); i >= 0 && heir != 0 {
			ids[i] = heir
		}
		return slices.DeleteFunc(ids, func(id timetable.InstructorID) bool { return id == old })
	}
	section.Instructors = replaced(section.Instructors)
	for i, meeting := range section.Meetings {
		section.Meetings[i].Instructors = timetable.NewInstructorSet(replaced(meeting.Instructors.IDs())...)
	}
}

// NameChosen makes a chosen instructor part of the data, so that no solve replaces them.
func NameChosen(p *timetable.Project, x *timetable.Index, posting timetable.Posting) {
	unpost(p, posting.Section, posting.Instructor)
	name(enteredSection(p, posting.Section), posting.Instructor, x.StaffNeeded(x.Section(posting.Section)))
}

// CanUnname reports whether a named instructor could be a chosen one, who never has only some of a section's meetings.
func CanUnname(section *timetable.Section) bool {
	return !slices.ContainsFunc(section.Meetings, func(m timetable.Meeting) bool { return !m.Instructors.IsEmpty() })
}

// Unname turns named instructors into chosen ones, who are listed as able to teach those courses.
func Unname(p *timetable.Project, x *timetable.Index, postings ...timetable.Posting) {
	sections, listed := map[timetable.SectionID]*timetable.Section{}, map[timetable.Ability]bool{}
	for i := range p.Sections {
		sections[p.Sections[i].ID] = &p.Sections[i]
	}
	for _, posting := range postings {
		section := sections[posting.Section]
		ability := timetable.Ability{Instructor: posting.Instructor, Course: section.Course, Part: section.Part}
		if x.Ability(posting.Instructor, x.Section(section.ID)) == nil && !listed[ability] {
			listed[ability], p.Abilities = true, append(p.Abilities, ability)
		}
		section.StaffNeeded = timetable.Some(section.StaffNeeded.Or(x.StaffNeeded(x.Section(section.ID))) + 1)
		ReplaceNamed(section, posting.Instructor, 0)
		p.Choices.Postings = append(p.Choices.Postings, posting)
	}
}

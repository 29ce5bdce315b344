package entering

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/termweave/termweave/gui/internal/form"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/timetable"
)

func sectionSubject() *subject[timetable.Section, timetable.SectionID] {
	type row = timetable.Section
	code := newField("Course", func(v *snapshot, s *row) string { return courseOf(v, s).Code }, setCourse).
		required().identifying().suggesting(coursesOrNew.names).alias("Code", "Course code").shows(timetable.CourseField, timetable.CodeField).
		hint("e.g. CS101", "The course's code. Repeat a code to give its course another section.")
	title := ofCourse(plain("Title", func(c *timetable.Course) *string { return &c.Title }).alias("Course title", "Name").
		hint("optional", "All the course's sections share it."), code)
	department := ofCourse(departmentField(func(c *timetable.Course) *timetable.DepartmentID { return &c.Department }), code)
	lengths := newField("Meetings", func(_ *snapshot, s *row) string { return timetable.FormatMeetings(s.Meetings) }, setMeetings).alias("Hours", "Periods").
		hint("e.g. 2+1", "Each meeting's length in periods: 2+1 is a double and a single, 3x1 is three singles. Empty needs no time.")
	taught := many("Instructors", instructorsOrNew, func(s *row) *[]timetable.InstructorID { return &s.Instructors }).alias("Teacher", "Lecturer").
		hint("none yet", "Separate several with ; A new name makes the instructor.")
	attended := many("Terms", termsAndGroupsOrNew, func(s *row) *[]timetable.TermGroup { return &s.Terms }).alias("Group").
		hint("e.g. CS-1", "Who attends: whole terms, or groups like CS-2/A. Separate several with ;")
	size := number("Students", 0, timetable.MaxSeats, func(s *row) *int { return &s.Size }).alias("Size", "Seats").shows(timetable.SizeField).
		hint("as enrolled", "The seats needed. Leave it empty to count the enrolments.")
	needs := many("Room features", features, func(s *row) *[]string { return &s.Features }).alias("Features").hint("optional", "What its room must have, such as lab.")
	name := newField("Section", func(_ *snapshot, s *row) string { return s.Name }, setSectionName).identifying().shows(timetable.NameField).
		hint("next number", "Tells the course's sections apart.")
	weeks := weeksField().under("Less often needed")
	tagged := tagsField(func(s *row) *[]string { return &s.Tags }).hint("optional", "Words such as lab, by which a rule can pick sections.")
	codes := newField("Other codes", func(_ *snapshot, s *row) string { return form.Join(s.OtherCodes) }, func(_ *change, s *row, text string) error {
		s.OtherCodes = form.Split(text)
		return nil
	}).hint("optional", "Further course codes that list this same section. Separate several with ;")
	ownTitle := plain("Section title", func(s *row) *string { return &s.Title }).hint("the course's", "Replaces the course's title for this section alone.")
	noRoom := tick("No room", "Needs no room", func(s *row) *bool { return &s.NoRoom }).hint("", "For online teaching or field work.")
	splitOver := number("Split over", 0, timetable.MaxSplitOver, func(s *row) *int { return &s.SplitOver }).
		hint("1 room", "The number of rooms over which its students are divided, as for a large exam.")
	minDays := number("Minimum days", 0, timetable.MaxDays, func(s *row) *int { return &s.MinDays }).then(func(c *change, s *row) error {
		if s.MinDays > 0 {
			c.needRule(timetable.MinDays, timetable.Hard)
		}
		return nil
	}).hint("any", "The fewest days over which its meetings must be spread.")

	shownTitle, seats := title.column(), size.column().numeric().optional()
	shownTitle.text = func(v *snapshot, s *row) string { return v.Title(s) }
	seats.text = func(v *snapshot, s *row) string { return unlessZero(v.Size(s)) }
	shownLengths := lengths.column()
	shownLengths.text = func(v *snapshot, s *row) string { return cmp.Or(lengths.get(v, s), "no time") }
	shownLengths.alert = tooLong
	return &subject[row, timetable.SectionID]{
		table: timetable.SectionTable, icon: ui.CourseIcon,
		advice: "Type a course's code, its meetings, such as 2+1, and who teaches and attends it, then press Enter. Instructors and terms are made as you name them.",
		rows:   func(p *timetable.Project) *[]row { return &p.Sections },
		key:    func(s *row) timetable.SectionID { return s.ID },
		name:   func(v *snapshot, s *row) string { return v.SectionName(s.ID) },
		fields: []*field[row]{code, title, lengths, taught, attended, size, needs, name, department, weeks, tagged, codes, ownTitle, noRoom, splitOver, minDays},
		columns: []column[row]{
			code.column(), name.column(), shownTitle.optional(), shownLengths, taught.column(), attended.column(), seats, needs.column().optional(),
			weeks.column().optional(), tagged.column().optional(), department.column().optional(), codes.column().optional(),
			noRoom.column().optional(), splitOver.column().numeric().optional(), minDays.column().numeric().optional(),
		},
		id:       func(s *row) *int32 { return (*int32)(&s.ID) },
		identity: func(s *row) identity { return identity{owner: int32(s.Course), name: timetable.Fold(s.Name)} },
		duplicate: func(c *change, s *row, _ timetable.SectionID) {
			*s = copySection(*s)
			s.Name = c.namesIn(s.Course).fresh()
		},
		remove: removeSections, finish: followMeetings, picks: picksSection,
		links: func(s *row) []link {
			first := []timetable.MeetingID{{Section: s.ID, Number: 1}}
			return []link{
				{"Preset", ui.Place{Screen: ui.PresetsScreen, Section: s.ID}},
				{"Availability", ui.Place{Screen: ui.ExclusionsScreen, Holder: s.Course.Holder()}},
				{"Timetable", ui.Place{Screen: ui.TimetableScreen, Section: s.ID, Meetings: first}},
			}
		},
		remark: func(v *snapshot, s *row) string {
			if tooLong(v, s) {
				return "A meeting is longer than the day's " + timetable.Plural(len(v.Project.Week.Periods), "period") + ", so it cannot be placed."
			}
			return ""
		},
	}
}

func tooLong(v *snapshot, s *timetable.Section) bool {
	return slices.ContainsFunc(s.Meetings, func(m timetable.Meeting) bool { return m.Length > len(v.Project.Week.Periods) })
}

func picksSection(s *timetable.Section, at ui.Place) bool {
	if at.Section != 0 || len(at.Meetings) > 0 {
		return at.Section == s.ID || slices.ContainsFunc(at.Meetings, func(m timetable.MeetingID) bool { return m.Section == s.ID })
	}
	return at.Holder == s.Course.Holder() ||
		slices.ContainsFunc(s.Instructors, func(id timetable.InstructorID) bool { return at.Holder == id.Holder() }) ||
		slices.ContainsFunc(s.Terms, func(t timetable.TermGroup) bool { return at.Holder == t.Holder() || at.Holder == t.Term.Holder() })
}

// copySection leaves behind what only one section can have.
func copySection(s timetable.Section) timetable.Section {
	s = s.Clone()
	s.OtherCodes = nil
	for i := range s.Meetings {
		s.Meetings[i].SourceID = 0
	}
	return s
}

// setCourse moves the section to the course with that code. An unknown code renames a course that has no other section.
func setCourse(c *change, s *timetable.Section, code string) error {
	known := coursesOrNew.candidates(c, code)
	alone := func() bool {
		return !slices.ContainsFunc(c.Sections, func(other timetable.Section) bool { return other.Course == s.Course && other.ID != s.ID })
	}
	if s.Course != 0 && (slices.Contains(known, s.Course) || len(known) == 0 && alone()) {
		c.course(s.Course).Code = code
		return nil
	}
	old := *c.course(s.Course)
	id, err := coursesOrNew.find(c, code)
	if err != nil {
		return err
	}
	if s.Course = id; len(known) == 0 {
		c.course(id).Title, c.course(id).Department = old.Title, old.Department
	} else if names := c.namesIn(id); old.ID != 0 && slices.Contains(names.taken, s.Name) {
		s.Name = names.fresh()
	}
	return nil
}

// sectionNames is the names that one course's sections have.
type sectionNames struct {
	taken []string
	// pasted counts the pasted rows that gave no name.
	pasted int
}

func (c *change) namesIn(course timetable.CourseID) *sectionNames {
	if c.sectionNames == nil {
		c.sectionNames = map[timetable.CourseID]*sectionNames{}
		for i := range c.Sections {
			names := c.namesIn(c.Sections[i].Course)
			names.taken = append(names.taken, c.Sections[i].Name)
		}
	}
	if c.sectionNames[course] == nil {
		c.sectionNames[course] = &sectionNames{}
	}
	return c.sectionNames[course]
}

func (n *sectionNames) fresh() string {
	number := len(n.taken) + 1
	for slices.Contains(n.taken, strconv.Itoa(number)) {
		number++
	}
	n.taken = append(n.taken, strconv.Itoa(number))
	return strconv.Itoa(number)
}

func setSectionName(c *change, s *timetable.Section, name string) error {
	switch names := c.namesIn(s.Course); {
	case name != "" || c.before.Section(s.ID) != nil:
		if s.Name = name; !slices.Contains(names.taken, name) {
			names.taken = append(names.taken, name)
		}
	case c.pasting && names.pasted < len(names.taken):
		s.Name = names.taken[names.pasted]
		names.pasted++
	default:
		s.Name = names.fresh()
		names.pasted++
	}
	return nil
}

func setMeetings(_ *change, s *timetable.Section, text string) error {
	meetings, err := timetable.ParseMeetings(text)
	if err != nil {
		return err
	}
	for i := range meetings {
		if i < len(s.Meetings) {
			meetings[i].Weeks, meetings[i].SourceID = s.Meetings[i].Weeks, s.Meetings[i].SourceID
		} else if weeks := weeksOf(s); len(weeks) == 1 {
			meetings[i].Weeks = weeks[0]
		}
	}
	s.Meetings = meetings
	return nil
}

// weeksOf lists each meeting's weeks, or gives them once if all are alike.
func weeksOf(s *timetable.Section) []timetable.Weeks {
	weeks := each(s.Meetings, func(m timetable.Meeting) timetable.Weeks { return m.Weeks })
	if len(weeks) > 0 && slices.Min(weeks) == slices.Max(weeks) {
		return weeks[:1]
	}
	return weeks
}

func weeksField() *field[timetable.Section] {
	all := []timetable.Weeks{timetable.EveryWeek, timetable.OddWeeks, timetable.EvenWeeks, timetable.FirstHalf, timetable.SecondHalf}
	f := newField("Weeks", func(_ *snapshot, s *timetable.Section) string {
		if weeks := weeksOf(s); len(weeks) > 1 || len(weeks) == 1 && weeks[0] != timetable.EveryWeek {
			return form.Join(each(weeks, timetable.Weeks.String))
		}
		return ""
	}, setWeeks).offering(func(*snapshot) []string { return each(all, timetable.Weeks.String) }).
		hint("every week", "One for all its meetings, or one for each, like every week; odd weeks.")
	f.List = true
	return f
}

func setWeeks(_ *change, s *timetable.Section, text string) (err error) {
	parts := form.Split(strings.ReplaceAll(text, "+", ";"))
	if len(parts) > 1 && len(parts) != len(s.Meetings) {
		return fmt.Errorf("The section has %s; give weeks once for all, or once for each.", timetable.Plural(len(s.Meetings), "meeting"))
	}
	for i := 0; i < len(s.Meetings) && err == nil; i++ {
		s.Meetings[i].Weeks, err = timetable.ParseWeeks(cell(parts, min(i, max(0, len(parts)-1))))
	}
	return err
}

// followMeetings mends the presets, links and placements of sections whose meetings have changed.
// Those of a single section follow their meetings by length; among many, they keep their numbers.
func followMeetings(c *change, sections []timetable.Section) {
	var changed []*timetable.Section
	for i := range sections {
		s, old := &sections[i], c.before.Section(sections[i].ID)
		if old != nil && (!slices.Equal(old.Meetings, s.Meetings) || old.NoRoom != s.NoRoom || old.SplitOver != s.SplitOver) {
			changed = append(changed, s)
		}
	}
	switch {
	case len(changed) == 1 && !slices.Equal(changed[0].Meetings, c.before.Section(changed[0].ID).Meetings):
		s := changed[0]
		meetings := copySection(*s).Meetings
		s.Meetings = slices.Clone(c.before.Section(s.ID).Meetings)
		c.lose(edit.SetMeetings(c.Project, s.ID, meetings))
	case len(changed) > 0:
		c.lose(edit.Mend(c.Project))
	}
}

// removeSections takes a course away with its last section.
func removeSections(c *change, ids []timetable.SectionID) {
	doomed, stays := setOf(ids), map[timetable.CourseID]bool{}
	for i := range c.Sections {
		s := &c.Sections[i]
		stays[s.Course] = stays[s.Course] || !doomed[s.ID]
	}
	selection := edit.Selection{Sections: ids}
	for course, kept := range stays {
		if !kept {
			selection.Courses = append(selection.Courses, course)
		}
	}
	c.lose(edit.Remove(c.Project, selection))
}

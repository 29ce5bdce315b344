package entering

import (
	"math"
	"slices"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/internal/ground/fields"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func sectionSubject(host *ui.Host) *subject[timetable.Section, timetable.SectionID] {
	type row = timetable.Section
	own, shared := declare(fields.Sections), declare(fields.Courses)
	code := ofCourse(shared.named(wb.Course), nil).identifying().suggesting(coursesOrNew.names).shows(timetable.CourseField, timetable.CodeField).
		hint("e.g. CS101", "The course's code. Repeat a code to give its course another section.")
	code.set = setCourse
	code.required()
	title := ofCourse(shared.named(wb.Title), code).hint("optional", "All the course's sections share it.")
	name, lengths, size := own.named(wb.Section), own.named(wb.Meetings), own.named(wb.Size)
	name.set = setSectionName

	standard := standardField(own)
	byKind, elective := kindFields(own), own.named(wb.Elective)
	var usual, further, chosenBy, ofItsCourse []*field[row]
	for _, f := range own.without(name, standard, elective) {
		if f.serves != 0 {
			chosenBy = append(chosenBy, f)
		} else if f.further {
			further = append(further, f)
		} else {
			usual = append(usual, f)
		}
	}
	for _, f := range shared {
		if f.heading != wb.Course && f.heading != wb.Title {
			ofItsCourse = append(ofItsCourse, ofCourse(f, code))
		}
	}
	toSets := button[row]("Standard times…", func() { host.Go(ui.Place{Screen: ui.StandardTimesScreen}) })
	further = folded("Less often needed", slices.Concat(further, []*field[row]{toSets}, askers(chosenBy))...)

	shownTitle, seats := title.column(), size.column().optional()
	shownTitle.text = func(v *snapshot, s *row) string { return v.Title(s) }
	seats.text = func(v *snapshot, s *row) string { return unlessZero(v.settled.Size(s)) }
	shownLengths := lengths.column()
	shownLengths.text = func(v *snapshot, s *row) string {
		if len(s.Meetings) == 0 {
			return ui.Say("no time")
		}
		return lengths.get(v, s)
	}
	shownLengths.alert = tooLong
	return &subject[row, timetable.SectionID]{
		table: timetable.SectionTable, sheet: wb.Courses, words: sectionWords, icon: ui.CourseIcon,
		advice: "Type a course's code, its meetings, such as 2+1, and who teaches and attends it, then press Enter. Instructors and terms are made as you name them.",
		rows:   func(p *timetable.Project) *[]row { return &p.Sections },
		key:    func(s *row) timetable.SectionID { return s.ID },
		name:   func(v *snapshot, s *row) string { return v.SectionName(s.ID) },
		fields: slices.Concat([]*field[row]{code, title, standard}, usual, byKind, []*field[row]{name}, chosenBy, ofItsCourse, []*field[row]{elective, overlapField(elective)}, further),
		columns: []column[row]{
			code.column(), name.column(), shownTitle.optional(), standard.column().optional(), shownLengths.optional(),
			own.named(wb.InstructorList).column(), postedColumn(), own.named(wb.TermList).column(), seats, whenColumn(),
		},
		id:        func(s *row) *int32 { return (*int32)(&s.ID) },
		duplicate: edit.Copier.Section, picks: picksSection, join: joinSections,
		prepare: func(c *change, ids []timetable.SectionID) { changeStandardTimes(c, standard, ids) },
		remove: func(c *change, ids []timetable.SectionID) {
			c.lose(edit.Remove(c.Project, edit.WithEmptiedCourses(c.Project, ids)))
		},
		finish: func(c *change, _ []row) {
			c.lose(edit.FollowSections(c.Project, c.before))
			edit.LendDepartments(c.Project, c.before)
		},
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
				return ui.Say("A meeting is longer than the day's {periods, plural, one {# period} other {# periods}}, so it cannot be placed.", message.With("periods", len(v.Project.Week.Periods)))
			}
			return ""
		},
	}
}

// standardField stands beside Meetings once the project has standard times. Each of the two brings its own further fields.
func standardField(own declared[timetable.Section]) *field[timetable.Section] {
	standard := own.named(wb.StandardSet).kept()
	standard.needs = func(v *snapshot) bool { return len(v.Project.StandardTimes) > 0 }
	for _, f := range own {
		switch {
		case f.heading == wb.Meetings, f.heading == wb.TrueMinutes:
			f.when(func() bool { return !standard.Applies() || standard.Text() == "" })
		case slices.Contains(f.faults, timetable.TimesField), slices.Contains(f.faults, timetable.CostField):
			f.when(func() bool { return standard.Applies() && (standard.Text() != "" || standard.Mixed()) })
		}
	}
	return standard
}

// changeStandardTimes carries the sections' presets and placements over to the set that is typed. The form's other fields then start from that.
func changeStandardTimes(c *change, standard *field[timetable.Section], ids []timetable.SectionID) {
	var typed timetable.Section
	if !standard.Applies() || !standard.Changed() || standard.set(c, &typed, standard.Text()) != nil {
		return
	}
	c.lose(edit.SetStandardTimesOfAll(c.Project, ids, typed.StandardTimes))
	c.before = timetable.NewIndex(c.Clone().With(timetable.Choices{}))
}

// joinSections keeps the first that is on the timetable, or else the first.
func joinSections(c *change, ids []timetable.SectionID) (timetable.SectionID, error) {
	kept := ids[max(0, slices.IndexFunc(ids, func(id timetable.SectionID) bool {
		_, placed := c.Timetable[timetable.MeetingID{Section: id, Number: 1}]
		return placed
	}))]
	lines, err := edit.JoinSections(c.Project, kept, ids...)
	c.lose(append([]message.Text{message.New("Keeps {section}, with its times and rooms, and gives it the others' instructors, terms and students.", message.With("section", c.before.SectionName(kept)))}, lines...))
	return kept, err
}

// whenColumn gives the days and times of the meetings that are placed, in the week's order.
func whenColumn() column[timetable.Section] {
	placed := func(v *snapshot, s *timetable.Section) (ids []timetable.MeetingID) {
		for n := range s.Meetings {
			id := timetable.MeetingID{Section: s.ID, Number: n + 1}
			if _, found := v.Project.Timetable[id]; found {
				ids = append(ids, id)
			}
		}
		slices.SortStableFunc(ids, func(a, b timetable.MeetingID) int { return placeInWeek(v, a) - placeInWeek(v, b) })
		return ids
	}
	return column[timetable.Section]{
		title: ui.Say("Days and times"), sparse: true,
		text: func(v *snapshot, s *timetable.Section) string {
			return ui.Render(message.Join("; ", each(placed(v, s), func(id timetable.MeetingID) message.Text {
				at := v.Project.Timetable[id]
				at.Rooms = nil
				return v.SayWhere(id, at)
			})...))
		},
		rank: func(v *snapshot, s *timetable.Section) int {
			if ids := placed(v, s); ids != nil {
				return placeInWeek(v, ids[0])
			}
			return math.MaxInt
		},
	}
}

func placeInWeek(v *snapshot, id timetable.MeetingID) int {
	at := v.Project.Timetable[id]
	return (at.Day*timetable.MaxPeriods+at.Start)*int(edit.WholeDay) + int(at.Exact.Start)
}

func tooLong(v *snapshot, s *timetable.Section) bool {
	return s.StandardTimes == 0 && slices.ContainsFunc(s.Meetings, func(m timetable.Meeting) bool { return m.Length > len(v.Project.Week.Periods) })
}

func picksSection(s *timetable.Section, at ui.Place) bool {
	if at.Section != 0 || len(at.Meetings) > 0 {
		return at.Section == s.ID || slices.ContainsFunc(at.Meetings, func(m timetable.MeetingID) bool { return m.Section == s.ID })
	}
	return at.Holder == s.Course.Holder() ||
		slices.ContainsFunc(s.Instructors, func(id timetable.InstructorID) bool { return at.Holder == id.Holder() }) ||
		slices.ContainsFunc(s.Terms, func(t timetable.TermGroup) bool { return at.Holder == t.Holder() || at.Holder == t.Term.Holder() })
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
	if len(known) == 0 {
		old.ID, old.Code = id, code
		*c.course(id) = old
	}
	edit.MoveSection(c.Project, s, id)
	return nil
}

func setSectionName(c *change, s *timetable.Section, name string) error {
	if s.Name = name; name == "" && c.before.Section(s.ID) == nil {
		s.Name = edit.NextSectionName(c.Project, s.Course)
	}
	return nil
}

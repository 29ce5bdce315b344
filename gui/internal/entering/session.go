package entering

import (
	"slices"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/exams"
	"github.com/termweave/termweave/internal/ground/fields"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// sessionScreen returns the screens that differ in an exam session, and nil for the others.
func sessionScreen(id ui.ScreenID, host *ui.Host) *screen {
	const update message.Pattern = "Update enrolments…"
	switch id {
	case ui.WeekScreen:
		return newScreen("Sittings", newList(host, sittingSubject(host)), newSessionPage(host))
	case ui.CoursesScreen:
		return newScreen("Exams", newList(host, examSubject()), newList(host, courseSubject())).with(update, func() { UpdateEnrolments(host) })
	case ui.EnrolmentsScreen:
		return newScreen("Enrolments", newList(host, enrolmentSubject()), newList(host, studentSubject())).with(update, func() { UpdateEnrolments(host) })
	case ui.InstructorsScreen:
		return newScreen("Instructors", newList(host, examinerSubject()))
	case ui.TermsScreen:
		terms := termSubject()
		terms.columns = countingExams(terms.columns)
		return newScreen("Departments and terms", newList(host, terms), newList(host, groupSubject()), newList(host, departmentSubject()))
	case ui.PresetsScreen:
		return newScreen("Presets", newList(host, examPresetSubject()))
	default:
		return nil
	}
}

var examWords = words{
	tab: "Exams", search: "Search exams", none: "No exams yet", fresh: "New exam", add: "add exam", paste: "paste exams",
	one: "exam {name}", count: "{count, plural, one {# exam} other {# exams}}",
}

// examSubject is a session's sections, with only the fields that an exam has.
func examSubject() *subject[timetable.Section, timetable.SectionID] {
	type row = timetable.Section
	s, own := sectionSubject(nil), declare(fields.Sections)
	shared := declared[row](s.fields).named
	code, title, name, size := shared(wb.Course), shared(wb.Title), shared(wb.Section), shared(wb.Size)
	code.hint("e.g. CS101", "The course's code.")
	name.hint("the whole course", "Needed only when the course's sections have exams of their own.")
	name.set = func(_ *change, exam *row, text string) error {
		exam.Name = text
		return nil
	}
	minutes := own.named(wb.TrueMinutes).hint("the whole sitting", "How long it lasts. It takes a sitting that is at least so long.")
	setMinutes := minutes.set
	minutes.Label, minutes.numeric = ui.Say("Minutes"), true
	minutes.set = func(c *change, exam *row, text string) error {
		if len(exam.Meetings) == 0 {
			exam.Meetings = []timetable.Meeting{{Length: 1}}
		}
		return setMinutes(c, exam, text)
	}
	mostRooms := own.named(wb.SplitOver).hint("as many as it needs", "The most rooms over which its students are divided.")
	mostRooms.Label = ui.Say("Most rooms")
	instructors, terms := own.named(wb.InstructorList), own.named(wb.TermList).hint("e.g. CS-1", "Who sits it: whole terms, or groups like CS-2/A. Separate several with ;")
	s.fields = slices.Concat([]*field[row]{code, title, minutes, instructors, terms, size, name, mostRooms}, folded("Less often needed",
		own.named(wb.RoomFeatures), own.named(wb.OnlyRooms), own.named(wb.NoRoom), own.named(wb.Elective), own.named(wb.OtherCodes), own.named(wb.Tags), shared(wb.Department)))
	seats, length, when := size.column(), minutes.column(), whenColumn()
	seats.text = func(v *snapshot, exam *row) string { return unlessZero(v.Size(exam)) }
	length.alert, when.title = outlastsSittings, ui.Say("Sitting")
	when.text = func(v *snapshot, exam *row) string {
		if at, placed := v.Project.Timetable[timetable.MeetingID{Section: exam.ID, Number: 1}]; placed {
			return v.Project.Week.Days[at.Day].Name + " " + startText(v.Project.Week, at.Start)
		}
		return ""
	}
	s.columns = []column[row]{code.column(), name.column().optional(), title.column().optional(), length, seats, when, terms.column().optional(), instructors.column().optional()}
	s.words, s.prepare, s.advice = examWords, nil, "Type a course's code, the exam's minutes and who sits it, then press Enter."
	s.remark = func(v *snapshot, exam *row) string {
		if outlastsSittings(v, exam) {
			return ui.Say("It is longer than every sitting, so it cannot be placed.")
		}
		return ""
	}
	return s
}

func outlastsSittings(v *snapshot, exam *timetable.Section) bool {
	first := v.Meeting(timetable.MeetingID{Section: exam.ID, Number: 1})
	return first != nil && len(v.Options(first)) == 0
}

// countingExams leaves out the load in periods, which says nothing of a session.
func countingExams[R any](columns []column[R]) []column[R] {
	for i := range columns {
		if columns[i].title == ui.Say("Sections") {
			columns[i].title = ui.Say("Exams")
		}
	}
	return slices.DeleteFunc(columns, func(c column[R]) bool { return c.title == ui.Say("Load") })
}

// seatExams makes a room's capacity its exam seats.
func seatExams(s *subject[timetable.Room, timetable.RoomID]) {
	all := declared[timetable.Room](s.fields)
	capacity, examSeats := all.named(wb.Capacity).hint("any number", "How many can sit an exam in it, which may be fewer than its chairs."), all.named(wb.ExamSeats)
	capacity.Label, s.columns[1].title = examSeats.Label, examSeats.Label
	all.named(wb.Shared).hint("", "Exams share the room while its seats last.").Tick = ui.Say("Several exams at once")
	s.fields = all.without(examSeats)
}

func examinerSubject() *subject[timetable.Instructor, timetable.InstructorID] {
	s := instructorSubject()
	s.columns = append(countingExams(s.columns), countColumn("Duties", func(v *snapshot, i *timetable.Instructor) int { return v.duties()[i.ID] }))
	return s
}

// examPresetSubject has no weeks, and no meeting's number unless an exam has several papers.
func examPresetSubject() *subject[timetable.Preset, timetable.MeetingID] {
	s := presetSubject()
	named := declared[timetable.Preset](s.fields).named
	meeting := named(wb.Meeting)
	meeting.needs = func(v *snapshot) bool { return len(v.Meetings) > len(v.Project.Sections) }
	named(wb.Course).Label, s.columns[0].title = ui.Say("Exam"), ui.Say("Exam")
	named(wb.Start).hint("any sitting", "The start of a sitting.")
	s.fields = slices.DeleteFunc(s.fields, func(f *field[timetable.Preset]) bool { return f.Folded })
	s.columns = slices.DeleteFunc(s.columns, func(c column[timetable.Preset]) bool { return c.field == meeting })
	s.advice = "A preset fixes an exam's day, sitting or room. The solver works around it."
	return s
}

// offeredKinds leaves out the rules that count only in a session, unless the project is one.
func offeredKinds(p *timetable.Project) []timetable.RuleKind {
	return slices.DeleteFunc(slices.Clone(kinds), func(kind timetable.RuleKind) bool { return kind.NeedsSittings() && !p.Week.HasSittings() })
}

// useRuleSet knows that a session has its own rules for exams.
func useRuleSet(p *timetable.Project, set timetable.RuleSet) {
	if p.Week.HasSittings() {
		exams.UseRules(p)
	} else {
		p.UseRuleSet(set)
	}
}

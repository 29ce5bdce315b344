package entering

import (
	"slices"

	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/form"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/fields"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

var (
	requestWords = words{
		tab: "Requests", search: "Search requests", none: "No requests yet", fresh: "New request", add: "add request", paste: "paste requests",
		one: "request of {name} for {other}", count: "{count, plural, one {# request} other {# requests}}",
	}
	demandWords = words{
		tab: "Demand", search: "Search pairs of courses", none: "No head counts yet", fresh: "New pair of courses", add: "add pair of courses", paste: "paste demand",
		one: "demand for {name} and {other}", count: "{count, plural, one {# pair of courses} other {# pairs of courses}}",
	}
)

// enrolmentsScreen opens on the requests of a project that has nothing else. Demand comes into sight with them.
func enrolmentsScreen(host *ui.Host) *screen {
	const requestsTab, demandTab = 2, 3
	s := newScreen("Enrolments", newList(host, enrolmentSubject()), newList(host, studentSubject()), newList(host, requestSubject()), newList(host, demandSubject()))
	isUsed := func() bool {
		p := host.Session.Project()
		return len(p.Requests)+len(p.Demand) > 0 || slices.Contains(s.pages[requestsTab:], s.shown)
	}
	s.onRequest(requestsTab, "Let the solver choose sections…", isUsed).onRequest(demandTab, "", isUsed)
	if p := host.Session.Project(); len(p.Enrolments) == 0 && len(p.Requests) > 0 {
		s.show(requestsTab)
	}
	return s
}

// knownCourses makes no course of a mistyped code.
var knownCourses = func() source[timetable.CourseID] {
	s := coursesOrNew
	s.create, s.unknown = nil, "There is no course “{name}”; choose one from the list, or add it under Courses."
	return s
}()

func courseField[R any](label message.Pattern, heading wb.Field, at func(*R) *timetable.CourseID) *field[R] {
	return one(label, knownCourses, at).headed(heading).hint("e.g. CS101", "")
}

func titleColumn[R any](course func(*R) timetable.CourseID) column[R] {
	return column[R]{title: ui.Say("Title"), sparse: true, text: func(v *snapshot, r *R) string { return v.Course(course(r)).Title }}.
		from(func(r *R) int32 { return int32(course(r)) })
}

func requestSubject() *subject[timetable.Request, timetable.Request] {
	type row = timetable.Request
	student := one("Student", studentsOrNew, func(r *row) *timetable.StudentID { return &r.Student }).required().identifying().kept().headed(wb.Student).
		hint("e.g. 20270001", "The student's number or code. A new one makes the student.")
	student.UsuallyNew = true
	course := courseField("Course", wb.Course, func(r *row) *timetable.CourseID { return &r.Course }).required().
		hint("e.g. CS101", "Solving gives the student one section of each of its parts.")
	priority := number("Priority", 0, timetable.MaxPriority, func(r *row) *int { return &r.Priority }).headed(wb.Priority).
		hint("optional", "1 for a first choice. When seats run short, first choices are met first.")
	alternative := courseField("Alternative", wb.Alternative, func(r *row) *timetable.CourseID { return &r.Alternative }).hint("optional", "A course that will do instead.")
	given := column[row]{
		title: ui.Say("Sections"), sparse: true,
		text: func(v *snapshot, r *row) string {
			own := slices.DeleteFunc(slices.Clone(v.settled.Taken(r.Student)), func(s *timetable.Section) bool { return s.Course != r.Course && s.Course != r.Alternative })
			if len(own) == 0 && len(v.source.Choices.Enrolments) > 0 {
				return ui.Say("not met")
			}
			return form.Join(each(own, func(s *timetable.Section) string { return v.SectionName(s.ID) }))
		},
		alert: func(v *snapshot, r *row) bool { return len(v.source.Choices.Enrolments) > 0 && v.settled.Met(r) == 0 },
	}
	return &subject[row, row]{
		table: timetable.RequestTable, sheet: wb.Requests, words: requestWords, icon: ui.PeopleIcon,
		advice: "Say which courses each student needs, and solving chooses their sections so that nothing clashes. Sections get their parts and limits under Courses. " +
			"Until there are requests, import last year's enrolments as stand-ins, or give head counts under Demand.",
		rows: func(p *timetable.Project) *[]row { return &p.Requests },
		key:  func(r *row) row { return row{Student: r.Student, Course: r.Course} },
		name: student.get, other: course.get,
		fields: []*field[row]{student, course, priority, alternative},
		columns: []column[row]{
			student.column().from(func(r *row) int32 { return int32(r.Student) }), course.column().from(func(r *row) int32 { return int32(r.Course) }),
			titleColumn(func(r *row) timetable.CourseID { return r.Course }), priority.column().numeric().optional(), alternative.column().optional(), given,
		},
		links: func(r *row) []link { return holderLinks(r.Student.Holder())[1:] },
		remark: func(v *snapshot, r *row) string {
			if r.Course == 0 {
				return ""
			}
			wanted, seats := v.Wanted(r.Course), v.Seats(r.Course)
			if wanted <= seats.Or(wanted) {
				return ""
			}
			return ui.Say("This course is asked for by {count, plural, one {# student} other {# students}}, but its limits leave {seats, plural, one {# seat} other {# seats}}.", message.With("count", wanted), message.With("seats", seats.Value))
		},
	}
}

func demandSubject() *subject[timetable.Demand, [2]timetable.CourseID] {
	type row = timetable.Demand
	first := courseField("Course", wb.Course, func(d *row) *timetable.CourseID { return &d.First }).required().kept().shows()
	second := courseField("Other course", wb.OtherCourse, func(d *row) *timetable.CourseID { return &d.Second }).required().shows(timetable.CourseField).hint("e.g. MA102", "")
	students := number("Students", fields.NeverBlank, timetable.MaxSeats, func(d *row) *int { return &d.Students }).headed(wb.Size).shows(timetable.SizeField).
		hint("e.g. 25", "How many are expected to want both courses.")
	return &subject[row, [2]timetable.CourseID]{
		table: timetable.DemandTable, sheet: wb.Demand, words: demandWords, icon: theme.GridIcon(),
		advice: "Before there are requests, say how many students are expected to want both of two courses, and solving keeps those apart. Paste a list of pairs, or a matrix.",
		rows:   func(p *timetable.Project) *[]row { return &p.Demand },
		key: func(d *row) [2]timetable.CourseID {
			return [2]timetable.CourseID{min(d.First, d.Second), max(d.First, d.Second)}
		},
		blank: row{Students: fields.NeverBlank},
		name:  first.get, other: second.get,
		fields:  []*field[row]{first, second, students},
		columns: []column[row]{first.column(), second.column(), students.column().numeric().ranked(func(_ *snapshot, d *row) int { return d.Students })},
	}
}

func requestedColumn() column[timetable.Student] {
	return column[timetable.Student]{title: ui.Say("Asks for"), sparse: true, text: func(v *snapshot, s *timetable.Student) string {
		return form.Join(each(v.Requests(s.ID), func(r *timetable.Request) string { return v.Course(r.Course).Code }))
	}}
}

func chosenColumn() column[timetable.Student] {
	return column[timetable.Student]{title: ui.Say("Chosen sections"), sparse: true, text: func(v *snapshot, s *timetable.Student) string {
		if len(v.source.Choices.Enrolments) == 0 {
			return ""
		}
		var names []string
		for _, section := range v.settled.Taken(s.ID) {
			if v.settled.IsChosen(timetable.Enrolment{Student: s.ID, Section: section.ID}) {
				names = append(names, v.SectionName(section.ID))
			}
		}
		return form.Join(names)
	}}
}

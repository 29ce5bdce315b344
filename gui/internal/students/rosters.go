package students

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/exporting"
	"github.com/termweave/termweave/gui/internal/table"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow/sectioning"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// rosters shows one section's students, beside the sections that the selected one could move to.
type rosters struct {
	*Screen
	content  fyne.CanvasObject
	register *register
	title    *ui.Lines
	students *table.Table[*timetable.Student, timetable.StudentID]
	offers   *offers
	listed   *sectioning.Report
}

func newRosters(s *Screen) *rosters {
	r := &rosters{Screen: s, title: ui.NewLines(58), offers: newOffers(s, ui.Say("verb|Move"))}
	r.title.Middle = true
	r.register = newRegister(s.host.Window, r.sectionRow, r.showSection)
	r.students = table.New(func(student **timetable.Student) timetable.StudentID { return (*student).ID }, r.columns()...)
	r.students.OnSelected = r.selected
	r.students.OnOpened = func(string) {
		if rows := r.students.Selected(); len(rows) > 0 {
			s.showWeek((*rows[0]).ID, r.section().Course)
		}
	}
	r.offers.list.Placeholder = ui.Say("Select a student to move.")
	printing := ui.Quiet(ui.Say("Print"), theme.DocumentPrintIcon(), func() {
		if section := r.section(); section != nil {
			exporting.ShowRosters(s.host, section.Course)
		}
	})
	middle := ui.Frame(ui.Inset(0, 6, ui.Frame(nil, nil, nil, container.NewCenter(printing), r.title)), nil, nil, nil, r.students)
	r.content = ui.Frame(nil, nil, r.register.content, atRight(r.offers.content), middle)
	return r
}

func (r *rosters) section() *timetable.Section {
	return r.listed.Section(timetable.SectionID(r.register.chosen))
}

func (r *rosters) columns() []table.Column[*timetable.Student] {
	column := func(title message.Pattern, text func(*timetable.Student) string) table.Column[*timetable.Student] {
		return table.Column[*timetable.Student]{Title: ui.Say(title), Sparse: true, Text: func(student **timetable.Student) string { return text(*student) }}
	}
	code := column("Student", func(student *timetable.Student) string { return student.Code })
	clashes := column("Clashes with", func(student *timetable.Student) string {
		return ui.Render(r.listed.SayNames(r.listed.Clashes(student.ID, r.section())))
	})
	code.Sparse, clashes.Alert = false, func(student **timetable.Student) bool { return clashes.Text(student) != "" }
	return []table.Column[*timetable.Student]{
		code, column("Name", func(student *timetable.Student) string { return student.Name }),
		column("Term", func(student *timetable.Student) string {
			if term := r.listed.Term(student.Term); term != nil {
				return term.Name
			}
			return ""
		}),
		column("Also in", func(student *timetable.Student) string {
			return ui.Render(r.listed.SayNames(slices.DeleteFunc(slices.Clone(r.listed.Taken(student.ID)), func(other *timetable.Section) bool {
				return other.Course != r.section().Course || other == r.section()
			})))
		}),
		column("Held", func(student *timetable.Student) string {
			if r.listed.IsGiven(student.ID, r.section()) {
				return ui.Say("Given")
			} else if student.Pinned {
				return ui.Say("Pinned")
			}
			return ""
		}),
		clashes,
	}
}

func (r *rosters) refresh() {
	if r.listed == r.report {
		return
	}
	r.listed = r.report
	var entries []entry
	for _, course := range r.listed.Views(timetable.CourseHolder) {
		for _, section := range r.listed.Sections(timetable.CourseID(course.ID)) {
			entries = append(entries, entry{int32(section.ID), timetable.Fold(dotted(r.listed.SectionName(section.ID), r.listed.Title(section)))})
		}
	}
	r.register.set(entries)
	r.showSection()
}

func (r *rosters) sectionRow(id int32) ui.Row {
	section := r.listed.Section(timetable.SectionID(id))
	return ui.Row{Text: r.listed.SectionName(section.ID), Aside: ui.Render(r.listed.SayFill(section))}
}

func (r *rosters) showSection() {
	r.students.SetRows(r.listed.Roster(timetable.SectionID(r.register.chosen)))
	r.selected()
	section := r.section()
	if section == nil {
		r.title.Set()
		return
	}
	about := []string{ui.Capitalise(section.Part), ui.Capitalise(ui.Render(r.listed.SayWhen(section)))}
	for _, id := range section.Instructors {
		about = append(about, r.listed.Name(id.Holder()))
	}
	if standIns := r.listed.Enrolled(section.ID) - r.students.Total(); standIns > 0 {
		about = append(about, ui.Say("{count, plural, one {# stand-in} other {# stand-ins}} not listed", message.With("count", standIns)))
	}
	r.title.Set(ui.Phrase{Text: dotted(r.listed.SectionName(section.ID), r.listed.Title(section)), Font: ui.Font{Size: 15, Bold: true}},
		ui.Phrase{Text: dotted(about...), Font: smallFont, Ink: ui.ColorMuted, Most: 2})
}

func (r *rosters) selected() {
	var need timetable.Request
	if rows := r.students.Selected(); len(rows) == 1 {
		need = r.listed.NeedFor((*rows[0]).ID, r.section().Course)
	}
	r.offers.show(need)
}

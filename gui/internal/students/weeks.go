package students

import (
	"cmp"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/gui/internal/weekgrid"
	"github.com/termweave/termweave/internal/workflow/sectioning"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// weeks shows one student's week, beside their courses and the sections that they could have instead.
type weeks struct {
	*Screen
	content  fyne.CanvasObject
	register *register
	title    *ui.Lines
	pinned   *ui.Check
	grid     *weekgrid.Grid
	side     *fyne.Container
	courses  *ui.List
	offers   *offers

	grids  *timetable.Grids
	listed *sectioning.Report
	needs  []timetable.Request
	// course is that of the selected need.
	course timetable.CourseID
}

func newWeeks(s *Screen) *weeks {
	w := &weeks{Screen: s, title: ui.NewLines(58), grid: weekgrid.New(), offers: newOffers(s, ui.Say("Pick"))}
	w.title.Middle = true
	w.register = newRegister(s.host.Window, w.studentRow, w.showStudent)
	w.pinned = ui.NewCheck(ui.Say("Pinned"), w.pin)
	w.courses = ui.NewList(w.needRow)
	w.courses.OnSelected = func(i int) { w.chooseCourse(w.needs[i].Course) }
	w.grid.Marks = w.marks
	w.grid.OnSelect = func(id timetable.MeetingID, _ bool) {
		if section := w.listed.Section(id.Section); section != nil {
			w.chooseCourse(section.Course)
		}
	}
	middle := ui.Frame(ui.Inset(0, 6, ui.Frame(nil, nil, nil, container.NewCenter(w.pinned), w.title)), nil, nil, nil, w.grid)
	const rowHeight, mostRows = 30, 6.5
	courses := ui.FitHeight(func() float32 { return rowHeight * min(mostRows, float32(len(w.needs))) }, w.courses)
	w.side = ui.Frame(ui.Tight(courses, widget.NewSeparator()), nil, nil, nil, w.offers.content)
	w.content = ui.Frame(nil, nil, w.register.content, atRight(w.side), middle)
	return w
}

func (w *weeks) student() *timetable.Student {
	return w.listed.Student(timetable.StudentID(w.register.chosen))
}

func (w *weeks) refresh() {
	if w.listed == w.report {
		return
	}
	w.listed = w.report
	var entries []entry
	for _, student := range w.listed.Register() {
		entries = append(entries, entry{int32(student.ID), timetable.Fold(w.listed.Name(student.ID.Holder()))})
	}
	w.register.set(entries)
	w.showStudent()
}

func (w *weeks) studentRow(id int32) ui.Row {
	student := w.listed.Student(timetable.StudentID(id))
	row := ui.Row{Text: w.listed.Name(student.ID.Holder())}
	if w.listed.Begun && w.listed.IsTroubled(student.ID) {
		row.Badge, row.BadgeTint = theme.WarningIcon(), theme.ColorNameError
	} else if student.Pinned {
		row.Badge = ui.PinIcon
	}
	return row
}

func (w *weeks) showStudent() {
	student, sheet := w.student(), &weekgrid.Sheet{Week: w.listed.Project.Week, ToScale: w.grids.ToScale()}
	ui.SetVisible(student != nil, w.pinned, w.grid)
	if w.needs = nil; student == nil {
		w.title.Set(ui.Phrase{Text: ui.Say("There are only stand-ins, who have no week to show."), Ink: ui.ColorMuted})
	} else {
		w.needs, sheet.Grids = w.listed.Needs(student.ID), []timetable.Grid{w.grids.Grid(student.ID.Holder())}
		w.pinned.Checked = student.Pinned
		w.pinned.Refresh()
		w.grid.SetSheet(sheet)
	}
	w.courses.SetLength(len(w.needs))
	ui.Relayout(w.side)
	course := w.course
	if !slices.ContainsFunc(w.needs, func(need timetable.Request) bool { return need.Course == course }) {
		course = 0
	}
	w.chooseCourse(course)
}

func (w *weeks) isUnmet(need timetable.Request) bool {
	return w.listed.IsRequested(need) && w.listed.Met(&need) == 0
}

// chooseCourse selects the need that a course meets or, for none, the first that is unmet.
func (w *weeks) chooseCourse(course timetable.CourseID) {
	if len(w.needs) == 0 {
		w.offers.show(timetable.Request{})
		w.showTitle(timetable.Request{})
		return
	}
	i := max(0, slices.IndexFunc(w.needs, w.isUnmet))
	if course != 0 {
		i = max(0, slices.Index(w.needs, w.listed.NeedFor(w.student().ID, course)))
	}
	w.course = w.needs[i].Course
	w.courses.Select(i)
	w.offers.show(w.needs[i])
	w.showTitle(w.needs[i])
	w.grid.Redraw()
}

// showTitle says why the selected need is unmet, or else what the week does not show.
func (w *weeks) showTitle(need timetable.Request) {
	student := w.student()
	if student == nil {
		return
	}
	detail := ui.Phrase{Font: smallFont, Ink: ui.ColorMuted, Most: 2}
	if term := w.listed.Term(student.Term); term != nil {
		detail.Text = term.Name
	}
	untimed := slices.DeleteFunc(slices.Clone(w.listed.Taken(student.ID)), func(section *timetable.Section) bool { return len(section.Meetings) > 0 })
	if len(untimed) > 0 {
		detail.Text = dotted(detail.Text, ui.Say("No set time: {sections}.", message.With("sections", w.listed.SayNames(untimed))))
	}
	if need.Course != 0 && w.listed.Begun && w.isUnmet(need) {
		detail.Text, detail.Ink = ui.Render(w.listed.SayWhy(w.listed.Explain(&need))), theme.ColorNameError
	}
	w.title.Set(ui.Phrase{Text: w.listed.Name(student.ID.Holder()), Font: ui.Font{Size: 15, Bold: true}}, detail)
}

func (w *weeks) needRow(i int) ui.Row {
	need := w.needs[i]
	held := w.listed.Held(need)
	row := ui.Row{Icon: theme.ConfirmIcon(), Tint: theme.ColorNameSuccess, Text: w.listed.Course(need.Course).Code}
	var names []string
	for _, section := range held {
		if names = append(names, cmp.Or(section.Name, w.listed.SectionName(section.ID))); section.Course != need.Course {
			row.Text = ui.Say("{alternative}, for {course}", message.With("alternative", w.listed.Course(section.Course).Code), message.With("course", w.listed.Course(need.Course).Code))
		}
	}
	row.Aside = strings.Join(names, ", ")
	if w.isUnmet(need) {
		row.Icon, row.Tint, row.Aside = theme.WarningIcon(), theme.ColorNameError, ui.Say("Unmet")
	} else if slices.ContainsFunc(held, func(section *timetable.Section) bool { return w.listed.Clashes(need.Student, section) != nil }) {
		row.Icon, row.Tint, row.Aside = theme.WarningIcon(), theme.ColorNameError, dotted(row.Aside, ui.Say("noun|Clash"))
	}
	return row
}

func (w *weeks) marks(id timetable.MeetingID) weekgrid.Mark {
	if i := w.courses.Selected(); i >= 0 && slices.Contains(w.listed.Held(w.needs[i]), w.listed.Section(id.Section)) {
		return weekgrid.Selected
	}
	return 0
}

func (w *weeks) pin(pinned bool) {
	student := w.student()
	who := message.With("student", w.listed.Name(student.ID.Holder()))
	label := ui.Say("Unpin {student}", who)
	if pinned {
		label = ui.Say("Pin {student}", who)
	}
	if !w.host.Edit(label, sectioning.Pin(student.ID, pinned)) {
		w.showStudent()
	}
}

package students

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/table"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow/sectioning"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// lists is the three tabs that explain, which share a search and the remedies at their right.
type lists struct {
	*Screen
	content        fyne.CanvasObject
	middle, tables *fyne.Container
	search         *ui.Entry
	note           *ui.Lines
	unmet          *table.Table[sectioning.Unmet, timetable.Request]
	seats          *table.Table[sectioning.Demand, timetable.CourseID]
	pairs          *table.Table[sectioning.Pair, [2]timetable.CourseID]
	remedies       *remedies
	// listed is the report that the tables hold.
	listed *sectioning.Report
}

func newLists(s *Screen) *lists {
	l := &lists{Screen: s, note: ui.NewLines(44), remedies: newRemedies(s)}
	l.note.Middle = true
	l.unmet = table.New(func(u *sectioning.Unmet) timetable.Request { return *u.Request }, l.unmetColumns()...)
	l.seats = table.New(func(d *sectioning.Demand) timetable.CourseID { return d.Course }, l.seatColumns()...)
	l.pairs = table.New(func(p *sectioning.Pair) [2]timetable.CourseID { return [2]timetable.CourseID{p.First, p.Second} }, l.pairColumns()...)
	l.unmet.OnSelected, l.seats.OnSelected, l.pairs.OnSelected = l.selected, l.selected, l.selected
	l.unmet.OnOpened = func(string) {
		if rows := l.unmet.Selected(); len(rows) > 0 {
			s.showWeek(rows[0].Student, rows[0].Course)
		}
	}
	l.seats.OnOpened, l.pairs.OnOpened = l.openCourse, l.openCourse
	l.search = ui.NewSearch(ui.Say("Search"), func(text string) {
		l.unmet.Search(text)
		l.seats.Search(text)
		l.pairs.Search(text)
		l.selected()
	})
	l.tables = container.NewStack(l.unmet, l.seats, l.pairs)
	l.middle = ui.Frame(ui.Inset(6, 8, l.search), ui.Tight(widget.NewSeparator(), l.note), nil, nil, l.tables)
	l.content = ui.Frame(nil, nil, nil, atRight(l.remedies.content), l.middle)
	return l
}

func atRight(panel fyne.CanvasObject) fyne.CanvasObject {
	return ui.Frame(nil, nil, widget.NewSeparator(), nil, ui.MinWidth(310, ui.Inset(6, 6, panel)))
}

func (l *lists) code(course timetable.CourseID) string {
	if course == 0 {
		return ""
	}
	return l.listed.Name(course.Holder())
}

func (l *lists) unmetColumns() []table.Column[sectioning.Unmet] {
	type row = sectioning.Unmet
	return []table.Column[row]{
		{Title: ui.Say("Course"), Text: func(u *row) string { return l.code(u.Course) }},
		{Title: ui.Say("Student"), Text: func(u *row) string {
			if l.listed.Student(u.Student).StandIn {
				return ui.Say("A stand-in")
			}
			return l.listed.Name(u.Student.Holder())
		}},
		sparse(counted("Priority", func(u *row) int { return u.Priority })),
		{Title: ui.Say("Why"), Wide: true, Text: func(u *row) string { return ui.Render(l.listed.SayWhy(*u)) }},
	}
}

// counted is a column of numbers in which 0 is left blank.
func counted[R any](title message.Pattern, count func(*R) int) table.Column[R] {
	return table.Column[R]{Title: ui.Say(title), Number: true, Rank: count, Text: func(row *R) string {
		if count(row) == 0 {
			return ""
		}
		return ui.Number(count(row))
	}}
}

func sparse[R any](column table.Column[R]) table.Column[R] {
	column.Sparse = true
	return column
}

func (l *lists) seatColumns() []table.Column[sectioning.Demand] {
	type row = sectioning.Demand
	short := counted("Seats short", (*row).Short)
	short.Alert = func(d *row) bool { return d.Short() > 0 }
	return []table.Column[row]{
		{Title: ui.Say("Course"), Text: func(d *row) string { return l.code(d.Course) }},
		{Title: ui.Say("Title"), Wide: true, Sparse: true, Text: func(d *row) string { return l.listed.Course(d.Course).Title }},
		{Title: ui.Say("Seats"), Number: true, Rank: func(d *row) int { return d.Seats.Or(timetable.MaxSeats) }, Text: func(d *row) string {
			if !d.Seats.IsSet {
				return ui.Say("No limit")
			}
			return ui.Number(d.Seats.Value)
		}},
		counted("Wanted by", func(d *row) int { return d.Wanted }), short,
		counted("Enrolled", func(d *row) int { return d.Enrolled }), counted("Unmet", func(d *row) int { return d.Unmet }),
	}
}

func (l *lists) pairColumns() []table.Column[sectioning.Pair] {
	type row = sectioning.Pair
	return []table.Column[row]{
		{Title: ui.Say("Courses"), Wide: true, Text: func(p *row) string { return ui.Capitalise(ui.Render(l.listed.SayPair(*p))) }},
		counted("Students", (*row).Students), counted("Have both at once", func(p *row) int { return p.Clashing }), counted("Go without one", func(p *row) int { return p.Without }),
	}
}

func (l *lists) refresh(tab int) {
	if l.listed != l.report {
		l.listed = l.report
		l.unmet.SetRows(l.listed.Unmet)
		l.seats.SetRows(l.listed.Demands)
		l.pairs.SetRows(l.listed.Pairs)
		l.remedies.seek()
	}
	for i, list := range l.tables.Objects {
		ui.SetVisible(i == tab, list)
	}
	ui.Relayout(l.middle, l.tables)
	l.selected()
}

// courses lists those of the first selected row.
func (l *lists) courses() []timetable.CourseID {
	switch tab := l.tabs.Chosen(); {
	case tab == unmetTab && l.unmet.SelectedCount() > 0:
		return []timetable.CourseID{l.unmet.Selected()[0].Course}
	case tab == seatsTab && l.seats.SelectedCount() > 0:
		return []timetable.CourseID{l.seats.Selected()[0].Course}
	case tab == pairsTab && l.pairs.SelectedCount() > 0:
		pair := l.pairs.Selected()[0]
		return slices.Compact([]timetable.CourseID{pair.First, pair.Second})
	}
	return nil
}

func (l *lists) openCourse(string) {
	if courses := l.courses(); len(courses) > 0 {
		l.host.Go(ui.Place{Screen: ui.TimetableScreen, Holder: courses[0].Holder()})
	}
}

func (l *lists) selected() {
	if l.listed == nil {
		return
	}
	l.remedies.offerFor(l.courses())
	note := ui.Phrase{Text: ui.Say("Double-click a row to see the course in the timetable."), Font: smallFont, Ink: ui.ColorMuted, Most: 2}
	switch tab := l.tabs.Chosen(); {
	case tab == seatsTab:
	case !l.listed.Begun:
		note.Text = ui.Say("There is no timetable yet.")
	case tab == pairsTab && len(l.listed.Pairs) == 0:
		note.Text = ui.Say("No two courses clash for any student.")
	case tab == pairsTab:
	case len(l.listed.Unmet) == 0:
		note.Text = ui.Say("Every request is met.")
	case l.unmet.SelectedCount() > 0:
		note.Text, note.Ink = ui.Render(l.listed.SayWhy(*l.unmet.Selected()[0])), ""
	default:
		note.Text = ui.Say("Double-click a request to see the student's week and pick a section.")
	}
	l.note.Set(note)
}

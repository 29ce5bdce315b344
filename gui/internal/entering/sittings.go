package entering

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/edit"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

var sittingWords = words{
	tab: "Sittings", search: "Search sittings", none: "No sittings yet", fresh: "New sitting", add: "add sitting", paste: "paste sittings",
	one: "sitting {name} {other}", count: "{count, plural, one {# sitting} other {# sittings}}",
}

// sittingRow remembers where its sitting was, so that its exams can follow it.
type sittingRow struct {
	timetable.Sitting
	was edit.SittingKey
}

func sittingSubject(host *ui.Host) *subject[sittingRow, edit.SittingKey] {
	type row = sittingRow
	date := dateField(host, "Date", func(s *row) *timetable.Date { return &s.Date }).required().kept().headed(wb.Date).
		hint(datePattern, "A sitting that moves takes its exams and invigilators along.")
	start := newField("Start", func(_ *snapshot, s *row) string {
		if s.Date.IsZero() {
			return ""
		}
		return s.Start.String()
	}, func(c *change, s *row, text string) (err error) {
		s.Start, err = parseMinute(c.Week, text)
		return err
	}).required().headed(wb.Start).hint("e.g. 09:00", "Select several sittings to change them all at once.")
	minutes := number("Minutes", 0, int(edit.WholeDay), func(s *row) *int { return &s.Minutes }).required().kept().headed(wb.Minutes).
		hint("e.g. 180", "The longest exam that it can hold, with any extra time.")
	cost := number("Cost", 0, timetable.MaxCost, func(s *row) *int { return &s.Cost }).headed(wb.Cost).
		hint("none", "What each exam in it adds to the timetable's cost, so that other sittings come first.")
	day := column[row]{title: ui.Say("Day"), field: date, text: func(v *snapshot, s *row) string {
		if week := v.Project.Week; week.PlaceOf(s.Sitting).Day >= 0 {
			return week.Days[week.PlaceOf(s.Sitting).Day].Name
		}
		return s.Date.String()
	}}
	return &subject[row, edit.SittingKey]{
		table: timetable.SittingTable, sheet: wb.Sittings, words: sittingWords, icon: ui.ClockIcon,
		advice: "A sitting is a time at which exams can be held.",
		rows: func(p *timetable.Project) *[]row {
			return new(each(p.Week.Sittings, func(s timetable.Sitting) row { return row{s, edit.KeyOf(s)} }))
		},
		excerpt: func(part *timetable.Project, rows []row) { part.Week.Sittings = sittingsOf(rows) },
		key:     func(s *row) edit.SittingKey { return edit.KeyOf(s.Sitting) },
		name:    day.text, other: start.get, fields: []*field[row]{date, start, minutes, cost},
		columns: []column[row]{
			day.ranked(func(v *snapshot, s *row) int { return v.Project.Week.PlaceOf(s.Sitting).Day }), start.column(),
			{title: ui.Say("End"), field: minutes, text: func(_ *snapshot, s *row) string { return s.End().String() }},
			minutes.column().numeric(), cost.column().numeric().optional(), countColumn("Exams", examsIn),
		},
		finish: setSittings,
	}
}

func sittingsOf(rows []sittingRow) []timetable.Sitting {
	return each(rows, func(s sittingRow) timetable.Sitting { return s.Sitting })
}

func examsIn(v *snapshot, s *sittingRow) (count int) {
	place := v.Project.Week.PlaceOf(s.Sitting)
	for _, at := range v.Project.Timetable {
		if at.Day == place.Day && at.Start == place.Start {
			count++
		}
	}
	return count
}

func setSittings(c *change, rows []sittingRow) {
	if len(rows) == 0 {
		c.refusal = message.Error("A session needs a sitting. Add the new ones before you delete the last.")
		return
	}
	moved := map[edit.SittingKey]edit.SittingKey{}
	for _, s := range rows {
		moved[s.was] = edit.KeyOf(s.Sitting)
	}
	c.lose(edit.SetSittings(c.Project, edit.SessionWeek(sittingsOf(rows), c.Week, workflow.Author), moved))
}

// sessionPage holds what a session has once.
type sessionPage struct {
	host    *ui.Host
	editor  *editor[timetable.Project]
	content fyne.CanvasObject
}

func newSessionPage(host *ui.Host) *sessionPage {
	type row = timetable.Project
	s := &sessionPage{host: host}
	s.editor = newEditor(host, []*field[row]{
		plain("Name", func(p *row) *string { return &p.Semester.Name }).hint("e.g. Spring 2027 exams", "It heads the printed pages."),
		plain("Institution", func(p *row) *string { return &p.Institution }).hint("optional", ""),
		plain("Time zone", func(p *row) *string { return &p.Semester.TimeZone }).hint("e.g. Europe/Lisbon", "For calendar files."),
		number("For each room", 0, timetable.MaxStaffNeeded, func(p *row) *int { return &p.Invigilation.PerRoom }).under("Invigilators").
			hint("none", "So many for each room in use. Give those who take fewer duties, or none, their Most duties under Instructors."),
		number("One for every", 0, timetable.MaxSeats, func(p *row) *int { return &p.Invigilation.OneFor }).
			hint("any number of students", "With 40, a room of 90 students gets three, unless each room gets more anyway."),
	}, func() { s.Save() }, s.load)
	s.content = container.NewBorder(nil, nil, ui.MinWidth(widestSide, ui.NewCard(ui.ColorSurface, ui.Inset(8, 4, s.editor.Form))), nil)
	return s
}

func (s *sessionPage) title() string              { return ui.Say("exams|Session") }
func (s *sessionPage) Content() fyne.CanvasObject { return s.content }
func (s *sessionPage) KeyTarget() fyne.Focusable  { return nil }
func (s *sessionPage) Find()                      { s.editor.Focus(nil) }
func (s *sessionPage) Add()                       { s.editor.Focus(nil) }
func (s *sessionPage) load()                      { s.editor.load(s.editor.view.Project) }

func (s *sessionPage) Refresh() {
	if s.editor.view.stale(s.host) {
		if s.editor.setView(newSnapshot(s.host)); !s.editor.Changed() {
			s.load()
		}
	}
}

func (s *sessionPage) Save() bool {
	return !s.editor.Changed() || request{
		label: ui.Say("change the session"), action: ui.Say("Change"), failed: s.editor.fail,
		work: func(c *change) error { return s.editor.apply(c, c.Project) },
		done: func(c *change) {
			s.load()
			announce(s.host, ui.Say("Saved the session"), c)
		},
	}.commit(s.host)
}

func (s *sessionPage) reveal(place ui.Place) bool {
	return place.Entry.Table == timetable.SemesterTable
}

package adjusting

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/gui/internal/weekgrid"
	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/internal/workflow/adjust"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// allWeeks is the week that is shown until one is picked.
const allWeeks = 0

// weekPicker chooses one week of the semester. It is hidden while they are all alike.
type weekPicker struct {
	content        *fyne.Container
	list           *ui.Select
	previous, next *ui.Button
	index          *timetable.Index
	weeks          []adjust.Week
}

func newWeekPicker(picked func(week int)) *weekPicker {
	p := &weekPicker{list: ui.NewSelect(nil, nil)}
	p.list.OnChanged = func(string) { picked(p.list.SelectedIndex()) }
	p.previous = ui.Quiet("", theme.NavigateBackIcon(), func() { picked(p.list.SelectedIndex() - 1) })
	p.next = ui.Quiet("", theme.NavigateNextIcon(), func() { picked(p.list.SelectedIndex() + 1) })
	p.content = ui.Frame(nil, nil, p.previous, p.next, ui.MinWidth(210, p.list))
	return p
}

// read lists the weeks of a project.
func (p *weekPicker) read(x *timetable.Index) {
	if p.index == x {
		return
	}
	p.index, p.weeks, p.list.Options = x, nil, []string{ui.Say("All weeks")}
	if adjust.WeeksDiffer(x) {
		p.weeks = adjust.Weeks(x.Project)
	}
	for _, week := range p.weeks {
		p.list.Options = append(p.list.Options, weekTitle(week))
	}
	ui.SetVisible(len(p.weeks) > 0, p.content)
}

func (p *weekPicker) show(week int) {
	if title := p.list.Options[week]; p.list.Selected != title {
		p.list.Selected = title
		p.list.Refresh()
	}
	ui.SetEnabled(week > allWeeks, p.previous)
	ui.SetEnabled(week < len(p.weeks), p.next)
}

// dates returns the days of a week as the grid heads them.
func (p *weekPicker) dates(week int) (dates []weekgrid.Date) {
	if week == allWeeks {
		return nil
	}
	for _, day := range p.weeks[week-1].Days {
		dates = append(dates, weekgrid.Date{Date: day.Date, Closed: closureWord(day.Closure)})
	}
	return dates
}

func closureWord(closure adjust.Closure) string {
	switch closure {
	case adjust.Holiday:
		return ui.Say("Holiday")
	case adjust.Recess:
		return ui.Say("Recess")
	case adjust.OutsideSemester:
		return ui.Say("Outside the semester")
	default:
		return ""
	}
}

// weekTitle gives "Week 5 · 12 Oct · Holiday".
func weekTitle(week adjust.Week) string {
	var first, closed string
	if date := week.Days[0].Date; !date.IsZero() {
		first = ui.Render(describe.Date(date.Time(), "{day} {shortMonth}"))
	}
	for _, closure := range []adjust.Closure{adjust.Holiday, adjust.Recess} {
		if week.Has(closure) {
			closed = closureWord(closure)
		}
	}
	return dotted(ui.Say("Week {number}", message.With("number", week.Number)), first, closed)
}

// legibleWeek is allWeeks, unless those crowd a day with meetings that never run together. It is then the first with any.
func (s *state) legibleWeek(holder timetable.Holder, weeks int) int {
	const mostLanes = 4
	if weeks == 0 || s.OnGrid() || isBoard(holder) {
		return allWeeks
	}
	crowd := slices.Max(s.weekGrid(s.grids, holder, allWeeks).DayLanes)
	for week := 1; week <= weeks && crowd > mostLanes; week++ {
		if grid := s.weekGrid(s.grids, holder, week); len(grid.Blocks) > 0 && 2*slices.Max(grid.DayLanes) <= crowd {
			return week
		}
	}
	return allWeeks
}

// Week returns the one week that is shown, counted from 1, or 0 for all.
func (s *Screen) Week() int { return s.week }

// showWeek turns to a week, if the picker has it.
func (s *Screen) showWeek(week int) {
	if week >= allWeeks && week <= len(s.weeks.weeks) && week != s.week {
		s.week = week
		s.view(s.viewed)
	}
}

// inWeek reports whether a meeting is held in the week that is shown.
func (s *Screen) inWeek(id timetable.MeetingID) bool {
	return s.week == allWeeks || s.state.Takes(id).Weeks.Has(s.week)
}

// reveal brings a meeting into sight, leaving a week in which it is not held.
func (s *Screen) reveal(id timetable.MeetingID) {
	if !s.inWeek(id) && len(s.classesOf(id)) == 0 {
		s.showWeek(allWeeks)
	}
	s.grid.Reveal(id)
}

package explaining

import (
	"slices"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow/adjust"
	"github.com/termweave/termweave/internal/workflow/explain"
	"github.com/termweave/termweave/timetable"
)

// wantedTime asks where a meeting should go: in a period of a day or, for a section at standard times, at one of those.
type wantedTime struct {
	day, start *ui.Select
	// times follows the days after the first, and is nil while they are the week's own.
	times [][]adjust.Time
}

func newWantedTime(changed func()) *wantedTime {
	return &wantedTime{day: ui.NewSelect(nil, func(string) { changed() }), start: ui.NewSelect(nil, func(string) { changed() })}
}

// offer lists what the selection can be asked for, keeping what was chosen if that is among it.
func (w *wantedTime) offer(x *timetable.Index, selected []timetable.MeetingID) {
	week, days, starts := x.Project.Week, []string{ui.Say("Anywhere")}, []string(nil)
	if w.times = nil; len(selected) == 1 && x.Section(selected[0].Section).StandardTimes != 0 {
		w.times = adjust.TimesByDays(x, x.Meeting(selected[0]))
	}
	if w.times == nil {
		for _, day := range week.Days {
			days = append(days, day.Name)
		}
		for _, period := range week.Periods {
			starts = append(starts, period.StartText())
		}
	}
	for _, list := range w.times {
		days = append(days, ui.Render(list[0].SayDaysAndWeeks(week)))
	}
	relist(w.day, days)
	if w.times != nil {
		for _, t := range w.times[max(0, w.day.SelectedIndex()-1)] {
			// Only the length tells apart two times that start together.
			name := t.Extent.Start.String()
			if slices.Contains(starts, name) {
				name = ui.Render(t.SayHours(week))
			}
			starts = append(starts, name)
		}
	}
	relist(w.start, starts)
	ui.SetEnabled(w.day.SelectedIndex() > 0, w.start)
}

func relist(menu *ui.Select, options []string) {
	if menu.Options = options; !slices.Contains(options, menu.Selected) {
		menu.Selected = options[0]
	}
	menu.Refresh()
}

// slot returns the chosen time, or nil for anywhere.
func (w *wantedTime) slot() *explain.Slot {
	day, start := w.day.SelectedIndex()-1, w.start.SelectedIndex()
	switch {
	case day < 0:
		return nil
	case w.times != nil:
		return new(explain.Slot(w.times[day][start].Slot))
	}
	return &explain.Slot{Day: day, Start: start}
}

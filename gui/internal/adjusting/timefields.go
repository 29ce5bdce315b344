package adjusting

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow/adjust"
	"github.com/termweave/termweave/timetable"
)

// timeFields ask for one meeting's time: its days, and a start that is typed or else chosen among its options.
type timeFields struct {
	state   *state
	meeting timetable.MeetingID
	times   [][]adjust.Time

	days, starts *ui.Select
	// typed replaces starts for a meeting that can start at any minute.
	typed *ui.Entry
}

// newTimeFields starts with where the meeting is. It must have some option.
func newTimeFields(s *state, id timetable.MeetingID, changed, submitted func()) *timeFields {
	week, now := s.Project.Week, s.Takes(id)
	f := &timeFields{state: s, meeting: id, times: adjust.TimesByDays(s.Index, s.Meeting(id)), days: ui.NewSelect(nil, nil), starts: ui.NewSelect(nil, nil)}
	for _, list := range f.times {
		f.days.Options = append(f.days.Options, ui.Render(list[0].SayDaysAndWeeks(week)))
	}
	f.days.SetSelectedIndex(max(0, slices.IndexFunc(f.times, func(list []adjust.Time) bool {
		return list[0].Extent.Days == now.Days && list[0].Extent.Weeks == now.Weeks
	})))
	f.listStarts(now.Start)
	if s.StartsAnyMinute(id) {
		f.typed = ui.NewEntry()
		if f.typed.Text = now.Start.String(); !s.Placed(id) {
			f.typed.Text = f.times[0][0].Extent.Start.String()
		}
		f.typed.OnChanged, f.typed.OnSubmitted = func(string) { changed() }, func(string) { submitted() }
	}
	f.days.OnChanged = func(string) {
		f.listStarts(now.Start)
		changed()
	}
	f.starts.OnChanged = func(string) { changed() }
	return f
}

// focus sends the keys to the typed start, if there is one.
func (f *timeFields) focus(dialog *ui.Dialog) {
	if f.typed != nil {
		dialog.Focus(f.typed)
		f.typed.TypedShortcut(&fyne.ShortcutSelectAll{})
	}
}

// listStarts offers the starts of the chosen days, with the first chosen that is not before the given one.
func (f *timeFields) listStarts(near timetable.Clock) {
	list := f.times[f.days.SelectedIndex()]
	f.starts.Options = nil
	for _, t := range list {
		f.starts.Options = append(f.starts.Options, ui.Render(t.SayHours(f.state.Project.Week)))
	}
	f.starts.Selected = f.starts.Options[max(0, slices.IndexFunc(list, func(t adjust.Time) bool { return t.Extent.Start >= near }))]
	f.starts.Refresh()
}

func (f *timeFields) rows() []fyne.CanvasObject {
	days := ui.Say("Day")
	if f.state.Section(f.meeting.Section).StandardTimes != 0 {
		days = ui.Say("Days")
	}
	if f.typed != nil {
		return []fyne.CanvasObject{labelled(days, f.days), labelled(ui.Say("noun|Start"), f.typed)}
	}
	return []fyne.CanvasObject{labelled(days, f.days), labelled(ui.Say("noun|Start"), f.starts)}
}

func labelled(label string, field fyne.CanvasObject) fyne.CanvasObject {
	return container.NewBorder(nil, nil, ui.MinWidth(110, ui.Line(label)), nil, field)
}

func (f *timeFields) slot() (adjust.Slot, error) {
	list := f.times[f.days.SelectedIndex()]
	if f.typed != nil {
		return f.state.TypedStart(f.meeting, list[0].Day, f.typed.Text)
	}
	return list[f.starts.SelectedIndex()].Slot, nil
}

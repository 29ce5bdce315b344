// Package solving is the solve dialog: the settings, then the progress, then the result.
package solving

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/timetable"
)

const dialogWidth = 720

// Dialog asks how to solve. It keeps its settings from one solve to the next.
type Dialog struct {
	host     *ui.Host
	settings *settings
}

// New returns the dialog of the host's project, not yet shown.
func New(host *ui.Host) *Dialog { return &Dialog{host: host, settings: newSettings()} }

// Show asks how to solve the given meetings, or with nil all, and then solves.
func (d *Dialog) Show(only []timetable.MeetingID) {
	host := d.host
	if err := host.Session.ReadOnly(); err != nil {
		host.ShowError("This project cannot be solved", err)
		return
	}
	if len(host.Session.Index().Meetings) == 0 {
		host.ShowMessage("Nothing to solve yet", "Enter some courses with their meetings, or import them from a spreadsheet, and then press Solve.")
		return
	}
	d.settings.rules.offer(host.Session.Project())
	problem := ui.Paragraph("")
	problem.Importance = widget.DangerImportance
	problem.Hide()
	top := container.NewVBox(ui.Paragraph(scope(host.Session.Index(), only)))
	var dialog *ui.Dialog
	resize := func() {
		// The first gives wrapped text its width, and so its height.
		dialog.Resize(dialogWidth, 0)
		dialog.Resize(dialogWidth, dialog.Height()+d.settings.scrolledHeight())
	}
	start := func() {
		options, err := d.settings.Options()
		if err != nil {
			problem.SetText(err.Error())
			problem.Show()
			resize()
			return
		}
		dialog.Hide()
		options.Only = only
		solve(host, options, func() { d.Show(only) })
	}
	body := container.NewBorder(top, problem, nil, nil, d.settings.Content())
	dialog = host.NewDialog("Solve", body, host.CancelButton("Cancel"), ui.Primary("Solve", theme.MediaPlayIcon(), start))
	d.settings.OnSubmitted, d.settings.OnResized = start, resize
	dialog.Show(dialogWidth, 0)
	// The form outlives its dialog, and so misses a change between light and dark.
	d.settings.Content().Refresh()
	for _, advise := range beforeSolve {
		advise(host, dialog, func(advice fyne.CanvasObject) {
			top.Add(advice)
			resize()
		})
	}
	resize()
}

// scope says what a solve may move.
func scope(x *timetable.Index, only []timetable.MeetingID) string {
	t, free := x.Project.Timetable, 0
	meetings := only
	for m := 0; only == nil && m < len(x.Meetings); m++ {
		meetings = append(meetings, x.Meetings[m].ID)
	}
	for _, id := range meetings {
		if !t[id].Locked {
			free++
		}
	}
	text := "Termweave will find a place for " + timetable.Plural(free, "meeting") + "."
	switch staying := len(x.Meetings) - free; {
	case staying == 0:
	case only != nil:
		text += " The others stay as they are."
	case staying == 1:
		text += " The locked meeting stays where it is."
	default:
		text += " The " + ui.Number(staying) + " locked meetings stay where they are."
	}
	if len(t) > 0 {
		text += " Undo brings the present timetable back."
	}
	return text
}

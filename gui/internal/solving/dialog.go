// Package solving is the solve dialog: the settings, then the progress, then the result.
package solving

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/internal/workflow/tuning"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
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
		host.ShowError(ui.Say("This project cannot be solved"), err)
		return
	}
	if len(host.Session.Index().Meetings) == 0 {
		host.ShowMessage(ui.Say("Nothing to solve yet"), ui.Say("Enter some courses with their meetings, or import them from a spreadsheet, and then press Solve."))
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
	solveButton := ui.Primary(ui.Say("Solve"), theme.MediaPlayIcon(), nil)
	refusal, checkMethod := d.newRefusal(only, solveButton)
	start := func() {
		if solveButton.Disabled() {
			return
		}
		options, err := d.settings.Options()
		if err != nil {
			problem.SetText(ui.RenderError(err))
			problem.Show()
			resize()
			return
		}
		dialog.Hide()
		options.Only = only
		solve(host, options, func() { d.Show(only) })
	}
	body := container.NewBorder(top, container.NewVBox(refusal, problem), nil, nil, d.settings.Content())
	solveButton.OnTapped = start
	dialog = host.NewDialog(ui.Say("Solve"), body, host.CancelButton(ui.Say("Cancel")), solveButton)
	d.settings.OnSubmitted, d.settings.OnResized, d.settings.OnMethodChanged = start, resize, checkMethod
	checkMethod()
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

// newRefusal returns a line that says why the chosen method cannot solve the project, and
// the check that shows or hides it, and with it bars or frees the button.
func (d *Dialog) newRefusal(only []timetable.MeetingID, solve *ui.Button) (line fyne.CanvasObject, check func()) {
	why := ui.Paragraph("")
	why.Importance = widget.DangerImportance
	remedy := ui.NewButton(ui.Say("Use the recommended method"), func() { d.settings.method.SetSelectedIndex(0) })
	line = container.NewBorder(nil, nil, nil, container.NewCenter(remedy), why)
	return line, func() {
		err := tuning.Options{Method: d.settings.chosen().Name, Only: only}.CheckFor(d.host.Session.Index())
		if err != nil {
			why.SetText(ui.RenderError(err))
		}
		ui.SetVisible(err != nil, line)
		ui.SetEnabled(err == nil, solve)
	}
}

// scope says what a solve may move.
func scope(x *timetable.Index, only []timetable.MeetingID) string {
	free := workflow.Movable(x, only)
	sentences := []message.Text{message.New("Termweave will find a place for {count, plural, one {# meeting} other {# meetings}}.", message.With("count", free))}
	if x.Project.Week.HasSittings() {
		sentences[0] = message.New("Termweave will find a sitting and rooms for {count, plural, one {# exam} other {# exams}}.", message.With("count", free))
	}
	if staying := len(x.Meetings) - free; staying > 0 && only != nil {
		sentences = append(sentences, message.New("The others stay as they are."))
	} else if staying > 0 {
		sentences = append(sentences, message.New("{count, plural, one {The locked meeting stays where it is.} other {The # locked meetings stay where they are.}}", message.With("count", staying)))
	}
	if len(x.Project.Timetable) > 0 {
		sentences = append(sentences, message.New("Undo brings the present timetable back."))
	}
	return ui.Render(message.Join(" ", sentences...))
}

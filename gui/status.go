package gui

import (
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/entering"
	"github.com/termweave/termweave/gui/internal/explaining"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

const noticeTime = 8 * time.Second

// statusBar says how the timetable stands, and what was last done.
type statusBar struct {
	host       *ui.Host
	content    fyne.CanvasObject
	row        *fyne.Container
	icon       *widget.Icon
	standing   *widget.Label
	notice     *widget.Label
	warnings   *ui.Button
	impossible *explaining.Indicator
	// notices counts them, so that only the newest's timer clears it.
	notices int
	scoring bool
}

func newStatusBar(host *ui.Host) *statusBar {
	b := &statusBar{host: host, icon: widget.NewIcon(nil), standing: widget.NewLabel(""), notice: ui.Line("")}
	b.notice.Alignment, b.notice.Importance = fyne.TextAlignTrailing, widget.HighImportance
	b.warnings = ui.Quiet("", theme.NewWarningThemedResource(theme.WarningIcon()), b.showWarnings)
	b.warnings.Hide()
	b.impossible = explaining.NewIndicator(host)
	b.impossible.OnChanged = b.redraw
	b.row = ui.Frame(nil, nil, ui.Frame(nil, nil, b.icon, nil, b.standing), container.NewHBox(b.impossible.Button, b.warnings), b.notice)
	b.content = ui.Tight(widget.NewSeparator(), ui.NewPanel(ui.ColorSurface, ui.Inset(0, 10, b.row)))
	return b
}

// refresh scores in the background, so that typing in a large project never waits for it.
func (b *statusBar) refresh() {
	if b.impossible.Update(); b.scoring {
		return
	}
	b.scoring = true
	session := b.host.Session
	project := session.Project()
	var report *timetable.Report
	var warnings []timetable.Problem
	b.host.Background(func() { report, warnings = session.Report(), session.Warnings() }, func() {
		b.scoring = false
		if b.show(report, describe.Unstaffed(project), len(warnings)); session.Project() != project {
			b.refresh()
		}
	})
}

func (b *statusBar) show(report *timetable.Report, unstaffed, warnings int) {
	switch {
	case report.Placed == 0:
		b.icon.Resource = theme.NewColoredResource(theme.InfoIcon(), ui.ColorMuted)
	case report.Cost.Hard > 0:
		b.icon.Resource = theme.NewErrorThemedResource(theme.WarningIcon())
	case unstaffed > 0:
		b.icon.Resource = theme.NewWarningThemedResource(theme.WarningIcon())
	default:
		b.icon.Resource = theme.NewSuccessThemedResource(theme.ConfirmIcon())
	}
	b.standing.Text, b.warnings.Text = ui.Render(describe.StandingOf(b.host.Session.Project(), *report, unstaffed)), ui.Say("{count, plural, one {# warning} other {# warnings}}", message.With("count", warnings))
	ui.SetVisible(warnings > 0, b.warnings)
	b.redraw()
}

func (b *statusBar) redraw() {
	b.row.Refresh()
	ui.Relayout(b.row)
}

func (b *statusBar) notify(message string) {
	b.notice.SetText(message)
	b.notices++
	shown := b.notices
	time.AfterFunc(noticeTime, func() {
		b.host.Do(func() {
			if shown == b.notices {
				b.notice.SetText("")
			}
		})
	})
}

func (b *statusBar) showWarnings() {
	const mostListed = 300
	session := b.host.Session
	warnings := session.Warnings()
	list := ui.NewList(func(i int) ui.Row {
		return ui.Row{Icon: theme.WarningIcon(), Tint: theme.ColorNameWarning, Text: ui.Render(warnings[i].Say())}
	})
	list.Wrap, list.ClickActivates = true, true
	list.SetLength(min(len(warnings), mostListed))
	body := container.NewBorder(ui.NewNote(ui.Say("The data is saved, but these look like mistakes. Click one to go there.")), nil, nil, nil, list)
	dialog := b.host.NewDialog(ui.Say("{count, plural, one {# warning} other {# warnings}}", message.With("count", len(warnings))), body, b.host.CancelButton(ui.Say("Close")))
	list.OnActivated = func(i int) {
		dialog.Hide()
		b.host.Go(entering.PlaceOf(warnings[i].Place))
	}
	dialog.Show(680, 420)
}

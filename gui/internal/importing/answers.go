package importing

import (
	"context"
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/internal/workflow/intake"
	"github.com/termweave/termweave/timetable/message"
)

// answersPage lists the answers that these files use, remembered or new, and takes them back.
type answersPage struct {
	answered []intake.Answered
	list     *ui.List
	content  fyne.CanvasObject
}

func newAnswersPage(d *dialog) *answersPage {
	p := &answersPage{}
	p.list = ui.NewList(func(at int) ui.Row {
		return ui.Row{Icon: theme.ConfirmIcon(), Tint: ui.ColorMuted, Text: ui.Render(p.answered[at].Say()), Aside: ui.Say("{count, plural, one {# row} other {# rows}}", message.With("count", p.answered[at].Rows))}
	})
	takeBack := ui.NewButtonWithIcon(ui.Say("Take back"), theme.ContentUndoIcon(), func() {
		if at := p.list.Selected(); at >= 0 {
			d.options.Answers = intake.WithoutAnswer(d.options.Answers, p.answered[at].Answer)
			d.replan()
		}
	})
	bar := container.NewBorder(nil, nil, takeBack, nil, ui.Line(ui.Say("Once you import, these are remembered for files with this header.")))
	p.content = container.NewBorder(ui.Inset(6, 0, bar), nil, nil, nil, p.list)
	return p
}

func (p *answersPage) show(answered []intake.Answered) {
	p.answered = answered
	if p.list.Reset(len(answered)); len(answered) > 0 {
		p.list.Select(len(answered) - 1)
	}
}

// saveBadRows asks where to save the rows that are skipped for faults, and writes them.
func (d *dialog) saveBadRows() {
	plan, stem := d.Plan, strings.TrimSuffix(filepath.Base(d.paths[0]), filepath.Ext(d.paths[0]))
	request := ui.FileRequest{Title: ui.Say("Save the skipped rows"), Purpose: ui.ForImport, Endings: []string{".xlsx", ".csv"}, Name: ui.Say("{file} skipped", message.With("file", stem)) + ".xlsx"}
	d.host.AskSavePath(request, func(path string) {
		d.host.Busy(ui.Say("Saving the skipped rows"), func(context.Context) error { return workflow.SaveBadRows(plan, d.paths, path, ui.Reader) }, func() {
			d.host.ShowMessage(ui.Say("Skipped rows saved"), ui.Say("Mend the rows in {path}, and then import it.", message.With("path", path)))
		})
	})
}

package importing

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow/intake"
	"github.com/termweave/termweave/timetable/message"
)

// problemsPage shows each kind of fault once, and below them the rows of the chosen one, with the ways past it.
type problemsPage struct {
	d *dialog
	// others are the faults that lie in no row. They are listed first.
	others []string
	faults []intake.Fault
	said   []string

	kinds, rows         *ui.List
	mean, correct, skip *ui.Button
	lower, content      *fyne.Container
}

func newProblemsPage(d *dialog) *problemsPage {
	p := &problemsPage{d: d}
	p.kinds, p.rows = ui.NewList(p.kind), ui.NewList(p.row)
	p.kinds.Wrap, p.rows.Details = true, true
	p.kinds.OnSelected, p.rows.OnSelected = func(int) { p.showRows() }, func(int) { p.offerAnswers() }
	p.rows.OnActivated = func(int) { p.askCorrection() }
	p.mean = ui.NewButtonWithIcon("", theme.SearchReplaceIcon(), func() { d.askMeaning(p.chosen()) })
	p.correct = ui.NewButtonWithIcon(ui.Say("Correct the row…"), theme.DocumentCreateIcon(), p.askCorrection)
	p.skip = ui.NewButtonWithIcon("", ui.BarredIcon, func() { d.answer(p.fault().Skip()) })
	p.lower = container.NewBorder(ui.Tight(widget.NewSeparator(), ui.Inset(6, 0, container.NewHBox(p.mean, p.correct, p.skip))), nil, nil, nil, p.rows)
	p.content = container.New(p, p.kinds, p.lower)
	return p
}

// MinSize implements fyne.Layout.
func (p *problemsPage) MinSize([]fyne.CanvasObject) fyne.Size { return p.lower.MinSize() }

// Layout gives the kinds the height that they need, up to half.
func (p *problemsPage) Layout(_ []fyne.CanvasObject, size fyne.Size) {
	const gap = 6
	p.kinds.Move(fyne.NewPos(0, gap))
	p.kinds.Resize(size.SubtractWidthHeight(0, gap))
	if p.lower.Visible() {
		height := min(p.kinds.Height()+2, size.Height/2)
		p.kinds.Resize(fyne.NewSize(size.Width, height))
		p.lower.Move(fyne.NewPos(0, height+2*gap))
		p.lower.Resize(size.SubtractWidthHeight(0, height+2*gap))
	}
}

func (p *problemsPage) count() int { return len(p.others) + len(p.faults) }

func (p *problemsPage) show(r intake.Reading) {
	var before intake.Answer
	if f := p.fault(); f.Rows != nil {
		before = f.Skip()
	}
	p.others, p.faults = linesOf(r.OtherFaults()), r.Faults[:min(len(r.Faults), mostNotes)]
	p.others = p.others[:min(len(p.others), mostNotes)]
	p.said = slices.Clone(p.others)
	for _, f := range p.faults {
		p.said = append(p.said, ui.Render(f.Say()))
	}
	p.kinds.Reset(p.count())
	// Whoever corrects row after row stays with that fault.
	same := slices.IndexFunc(p.faults, func(f intake.Fault) bool {
		now := f.Skip()
		return now.Key == before.Key && now.Fault == before.Fault && now.Column == before.Column
	})
	if len(p.faults) > 0 {
		p.kinds.Select(len(p.others) + max(same, 0))
	}
	p.showRows()
}

func (p *problemsPage) kind(at int) ui.Row {
	row := ui.Row{Icon: theme.ErrorIcon(), Tint: theme.ColorNameError, Text: p.said[at]}
	if at -= len(p.others); at >= 0 && p.faults[at].Rows != nil {
		row.Aside = ui.Say("{count, plural, one {# row} other {# rows}}", message.With("count", p.faults[at].Count))
	}
	return row
}

// fault is the chosen one, or has no rows.
func (p *problemsPage) fault() intake.Fault {
	if at := p.kinds.Selected() - len(p.others); at >= 0 && at < len(p.faults) {
		return p.faults[at]
	}
	return intake.Fault{}
}

func (p *problemsPage) chosen() (intake.Fault, intake.FaultyRow) {
	f := p.fault()
	return f, f.Rows[max(p.rows.Selected(), 0)]
}

func (p *problemsPage) askCorrection() { p.d.askCorrection(p.chosen()) }

func (p *problemsPage) showRows() {
	f := p.fault()
	p.rows.Reset(len(f.Rows))
	if ui.SetVisible(f.Rows != nil, p.lower); f.Rows != nil {
		p.rows.Select(0)
		p.skip.SetText(ui.Say("{count, plural, one {Skip this row} other {Skip these # rows}}", message.With("count", f.Count)))
		p.offerAnswers()
	}
	p.content.Refresh()
}

func (p *problemsPage) offerAnswers() {
	_, row := p.chosen()
	p.mean.SetText(ui.Say("Say what {value, quoted} means…", message.With("value", ui.Font{Size: theme.TextSize()}.Shorten(row.Value, 160))))
	ui.SetVisible(row.Value != "", p.mean)
}

func (p *problemsPage) row(at int) ui.Row {
	rows := p.fault().Rows
	if at >= len(rows) {
		return ui.Row{}
	}
	filled := slices.DeleteFunc(slices.Clone(rows[at].Cells), func(text string) bool { return text == "" })
	return ui.Row{Text: strings.ReplaceAll(strings.Join(filled, " · "), "\n", ", "), Detail: ui.Render(rows[at].SayReason()), Aside: ui.Say("Row {number}", message.With("number", rows[at].Number))}
}

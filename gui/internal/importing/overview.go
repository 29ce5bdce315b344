package importing

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow/intake"
	"github.com/termweave/termweave/timetable/message"
)

// overviewPage shows what a person can check at a glance.
type overviewPage struct {
	figures, doubts *fyne.Container
	title           *widget.Label
	week            *sampleWeek
	noWeek          fyne.CanvasObject
	content         *fyne.Container
}

// mostDoubts leaves room for the week. The notes have them all.
const mostDoubts = 3

// opening shortens a doubt that names many things.
func opening(doubt string) string {
	const mostLetters = 420
	if letters := []rune(doubt); len(letters) > mostLetters {
		return string(letters[:mostLetters]) + "…"
	}
	return doubt
}

func newOverviewPage(d *dialog) *overviewPage {
	p := &overviewPage{figures: container.NewGridWithRows(1), doubts: container.NewVBox(), title: ui.Line(""), week: newSampleWeek()}
	p.title.TextStyle.Bold = true
	p.noWeek = ui.Empty(theme.GridIcon(), ui.Say("No week to show"), ui.Say("No meetings with days and times were read. If the figures are not what you expect, see how each column was read."),
		ui.NewButton(ui.Say("See the columns"), func() { d.tabs.Choose(columnsTab) }))
	p.content = container.NewBorder(container.NewVBox(ui.Inset(6, 0, p.figures), p.doubts, p.title), nil, nil, nil, container.NewStack(p.week, p.noWeek))
	return p
}

func (p *overviewPage) show(g intake.Glance) {
	p.figures.Objects, p.doubts.Objects = nil, nil
	figures := intake.Figures(g)
	if g.BadRows > 0 {
		figures = append(figures, intake.Figure{Count: g.BadRows, Label: message.New("{count, plural, one {row skipped} other {rows skipped}}", message.With("count", g.BadRows))})
	}
	for _, f := range figures {
		lines := ui.NewLines(48, ui.Phrase{Text: ui.Number(f.Count), Font: ui.Font{Size: 22, Bold: true}}, ui.Phrase{Text: ui.Render(f.Label), Font: ui.Font{Size: 12.5}, Ink: ui.ColorMuted})
		p.figures.Objects = append(p.figures.Objects, ui.NewCard(theme.ColorNameButton, ui.Inset(6, 12, lines)))
	}
	for _, doubt := range g.Doubts[:min(len(g.Doubts), mostDoubts)] {
		sign := ui.Inset(0, 6, widget.NewIcon(theme.WarningIcon()))
		p.doubts.Objects = append(p.doubts.Objects, ui.NewCard(ui.ColorCostly, ui.Frame(nil, nil, sign, nil, ui.Paragraph(opening(ui.Render(doubt))))))
	}
	hasWeek := len(g.Week.Meetings) > 0
	p.title.SetText(ui.Render(g.Week.Title))
	p.week.set(g.Week)
	ui.SetVisible(len(p.figures.Objects) > 0, p.figures)
	ui.SetVisible(len(g.Doubts) > 0, p.doubts)
	ui.SetVisible(hasWeek, p.title, p.week)
	ui.SetVisible(!hasWeek && g.Answered == 0, p.noWeek)
	p.content.Refresh()
}

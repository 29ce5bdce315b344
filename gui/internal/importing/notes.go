package importing

import (
	"strings"

	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow/intake"
	"github.com/termweave/termweave/timetable/message"
)

// notesPage lists the warnings.
type notesPage struct {
	lines []string
	title string
	list  *ui.List
}

// mostNotes is as many as a wrapping list measures quickly.
const mostNotes = 300

func newNotesPage() *notesPage {
	p := &notesPage{}
	p.list = ui.NewList(func(at int) ui.Row {
		return ui.Row{Icon: theme.InfoIcon(), Tint: ui.ColorMuted, Text: p.lines[at]}
	})
	p.list.Wrap = true
	return p
}

func (p *notesPage) show(r intake.Reading) {
	p.lines, p.title = nil, ui.Say("Notes")
	p.list.Placeholder = ui.Say("Nothing can be imported until the problems are solved.")
	if r.Plan != nil {
		p.lines, p.list.Placeholder = linesOf(r.Notes()), ui.Say("Nothing had to be guessed, rounded or left out.")
	}
	if len(p.lines) > 0 {
		p.title = ui.Say("Notes ({count, number})", message.With("count", len(p.lines)))
	}
	if more := len(p.lines) - mostNotes; more > 0 {
		p.lines = append(p.lines[:mostNotes], ui.Say("… and {count, number} more.", message.With("count", more)))
	}
	p.list.SetLength(len(p.lines))
}

func linesOf(text message.Text) []string {
	if text.IsZero() {
		return nil
	}
	return strings.Split(ui.Render(text), "\n")
}

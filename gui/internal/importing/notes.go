package importing

import (
	"strings"

	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow/intake"
	"github.com/termweave/termweave/timetable/message"
)

// notesPage lists the warnings, or else the faults that stop the import.
type notesPage struct {
	lines  []string
	faults bool
	title  string
	list   *ui.List
}

// mostNotes is as many as a wrapping list measures quickly.
const mostNotes = 300

func newNotesPage() *notesPage {
	p := &notesPage{}
	p.list = ui.NewList(func(at int) ui.Row {
		if p.faults {
			return ui.Row{Icon: theme.ErrorIcon(), Tint: theme.ColorNameError, Text: p.lines[at]}
		}
		return ui.Row{Icon: theme.InfoIcon(), Tint: ui.ColorMuted, Text: p.lines[at]}
	})
	p.list.Wrap, p.list.Placeholder = true, ui.Say("Nothing had to be guessed, rounded or left out.")
	return p
}

func (p *notesPage) show(r intake.Reading) {
	p.lines, p.faults = notesOf(r), r.Err != nil
	switch count := message.With("count", len(p.lines)); {
	case p.faults:
		p.title = ui.Say("Problems ({count, number})", count)
	case len(p.lines) > 0:
		p.title = ui.Say("Notes ({count, number})", count)
	default:
		p.title = ui.Say("Notes")
	}
	if more := len(p.lines) - mostNotes; more > 0 {
		p.lines = append(p.lines[:mostNotes], ui.Say("… and {count, number} more.", message.With("count", more)))
	}
	p.list.SetLength(len(p.lines))
}

func notesOf(r intake.Reading) []string {
	if r.Notes().IsZero() {
		return nil
	}
	return strings.Split(ui.Render(r.Notes()), "\n")
}

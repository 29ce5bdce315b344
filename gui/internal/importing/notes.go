package importing

import (
	"regexp"
	"strings"

	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/ui"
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
	p.list.Wrap, p.list.Placeholder = true, "Nothing had to be guessed, rounded or left out."
	return p
}

func (p *notesPage) show(r reading) {
	p.lines, p.faults, p.title = r.notes(), r.err != nil, "Notes"
	if p.faults {
		p.title = "Problems"
	}
	if len(p.lines) > 0 {
		p.title += " (" + ui.Number(len(p.lines)) + ")"
	}
	if more := len(p.lines) - mostNotes; more > 0 {
		p.lines = append(p.lines[:mostNotes], "… and "+ui.Number(more)+" more.")
	}
	p.list.SetLength(len(p.lines))
}

// flagHint is a message's pointer to the command line, which has a control of its own here.
var flagHint = regexp.MustCompile(` \(--[^)]*\)|,? or import with --replace`)

func (r reading) notes() []string {
	var text string
	if r.err != nil {
		text = r.err.Error()
	} else if text = strings.Join(r.plan.Warnings, "\n"); text == "" {
		return nil
	}
	return strings.Split(flagHint.ReplaceAllString(text, ""), "\n")
}

package adjusting

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow/adjust"
)

// verdict says in a dialog what the change that it holds would do. The scorer
// works on one change at a time, so that fast typing does not pile them up.
type verdict struct {
	text    *ui.Lines
	host    *ui.Host
	judging bool
	// next is what to do instead of showing the outcome that is being worked out.
	next func()
}

func newVerdict(host *ui.Host) *verdict { return &verdict{text: ui.NewLines(76), host: host} }

func (v *verdict) say(text string, ink fyne.ThemeColorName) {
	v.next = func() {}
	v.text.Set(ui.Phrase{Text: text, Ink: ink, Most: 3})
}

func (v *verdict) refuse(err error) { v.say(ui.Capitalise(ui.RenderError(err)), theme.ColorNameError) }

func (v *verdict) judge(title string, work func() *adjust.Outcome) {
	v.text.Set(ui.Phrase{Text: title, Font: ui.Font{Bold: true}, Ink: ui.ColorMuted})
	if v.judging {
		v.next = func() { v.judge(title, work) }
		return
	}
	v.judging, v.next = true, nil
	var outcome *adjust.Outcome
	v.host.Background(func() { outcome = work() }, func() {
		if v.judging = false; v.next != nil {
			v.next()
			return
		}
		hint := verdictOn(outcome.Clashes(), outcome.Change.Soft)
		if told, concernsStudents := studentsHint(outcome); concernsStudents {
			hint = told
		}
		v.text.Set(ui.Phrase{Text: dotted(title, hint.Label), Font: ui.Font{Bold: true}, Ink: hint.Verdict.Tint()}, ui.Phrase{Text: why(outcome), Font: detailFont, Most: 3})
	})
}

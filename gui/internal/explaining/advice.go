package explaining

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

// Advise shows, in the solve dialog, why solving cannot succeed or else what is
// tightest. It takes its room at once, so that nothing moves when the answer comes.
func Advise(host *ui.Host, dialog *ui.Dialog, show func(fyne.CanvasObject)) {
	text, button := ui.NewLines(62, ui.Phrase{Text: "Checking the data…", Ink: ui.ColorMuted}), ui.NewButton("", nil)
	text.Middle = true
	button.Hide()
	row := ui.Frame(nil, nil, nil, container.NewCenter(button), text)
	offer := func(label string, run func(*ui.Host)) {
		button.Text, button.OnTapped = label, func() {
			dialog.Hide()
			run(host)
		}
		button.Show()
		row.Refresh()
	}
	show(ui.Inset(0, 7, ui.NewCard(ui.ColorSurface, ui.Inset(0, 6, row))))
	newWatcher(host).refresh(func(d solver.Diagnosis) {
		if d.Verdict == solver.Impossible {
			text.Set(ui.Phrase{Text: "No timetable is possible: " + timetable.Plural(len(d.Findings), "cause"), Font: headlineFont, Ink: theme.ColorNameError},
				ui.Phrase{Text: d.Findings[0].Message, Font: smallFont, Most: 2})
			offer("Mend it…", Investigate)
			return
		}
		text.Set(loadPhrases(d.Loads)...)
		if d.Verdict != solver.Possible && len(host.Session.Project().Timetable) > 0 {
			offer(RepairLabel+"…", Repair)
		}
	})
}

func loadPhrases(loads []solver.Load) (phrases []ui.Phrase) {
	for _, kind := range loadKinds {
		if found := tightest(loads, kind); len(found) > 0 {
			phrases = append(phrases, ui.Phrase{Text: "Tightest " + kind.String() + ": " + found[0].Name + ", " + loadText(found[0]), Font: smallFont})
		}
	}
	if len(phrases) == 0 {
		return []ui.Phrase{{Text: "Nothing impossible was found.", Font: smallFont}}
	}
	return phrases
}

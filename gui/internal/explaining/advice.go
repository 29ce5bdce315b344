package explaining

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow/explain"
	"github.com/termweave/termweave/timetable/message"
)

// Advise shows, in the solve dialog, why solving cannot succeed or else what is
// tightest. It takes its room at once, so that nothing moves when the answer comes.
func Advise(host *ui.Host, dialog *ui.Dialog, show func(fyne.CanvasObject)) {
	text, button := ui.NewLines(62, ui.Phrase{Text: ui.Say("Checking the data…"), Ink: ui.ColorMuted}), ui.NewButton("", nil)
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
	newWatcher(host).refresh(func(d explain.Diagnosis) {
		if d.Verdict == explain.Impossible {
			text.Set(ui.Phrase{Text: impossibleTitle(d), Font: headlineFont, Ink: theme.ColorNameError},
				ui.Phrase{Text: ui.Render(d.Findings[0].Say()), Font: smallFont, Most: 2})
			offer(ui.Say("Mend it…"), Investigate)
			return
		}
		text.Set(loadPhrases(d.Loads)...)
		if d.Verdict != explain.Possible && len(host.Session.Project().Timetable) > 0 {
			offer(ui.Say("Fix with fewest changes…"), Repair)
		}
	})
}

func loadPhrases(loads []explain.Load) (phrases []ui.Phrase) {
	for _, kind := range explain.LoadKinds {
		if found := explain.Tightest(loads, kind); len(found) > 0 {
			phrases = append(phrases, ui.Phrase{Text: ui.Say(tightestWords[kind].line, message.With("name", found[0].SayName()), message.With("load", explain.SayLoad(found[0]))), Font: smallFont})
		}
	}
	if len(phrases) == 0 {
		return []ui.Phrase{{Text: ui.Say("Nothing impossible was found."), Font: smallFont}}
	}
	return phrases
}

package explaining

import (
	"context"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

const (
	searchTime, relaxTime = 15 * time.Second, 15 * time.Second
	dialogWidth           = 680
)

// Investigate settles, if it can, whether the project has a timetable, and shows why not.
func Investigate(host *ui.Host) {
	var d solver.Diagnosis
	host.Busy("Looking for a timetable, or for the cause…", func(ctx context.Context) error {
		d = solver.Investigate(ctx, host.Session.Index(), searchTime)
		return ctx.Err()
	}, func() {
		switch len(d.Findings) {
		case 0:
			host.ShowMessage("A timetable is possible", "The data and the hard rules can all be kept, with the locked meetings where they are.")
		case 1:
			showRemedies(host, d.Verdict, d.Findings[0])
		default:
			showCauses(host, d)
		}
	})
}

// Unsound reports whether a solve left something to explain.
func Unsound(result *solver.Result) bool { return result.Cost.Hard > 0 }

// Explain is Investigate after a solve.
func Explain(host *ui.Host, _ *solver.Result) { Investigate(host) }

func showCauses(host *ui.Host, d solver.Diagnosis) {
	list := newActionList()
	list.ClickActivates = true
	body := container.NewBorder(ui.NewNote("Each of these rules out every timetable. Click one to see what would mend it."), nil, nil, nil, list.List)
	dialog := host.NewDialog("No timetable is possible: "+timetable.Plural(len(d.Findings), "cause"), body, host.CancelButton("Close"))
	for _, finding := range d.Findings[:min(len(d.Findings), mostFindings)] {
		list.add(findingRow(finding), func() {
			dialog.Hide()
			showRemedies(host, d.Verdict, finding)
		})
	}
	list.show()
	dialog.Show(dialogWidth, 420)
}

// showRemedies states a finding, and offers the changes that end it as they are found to work.
func showRemedies(host *ui.Host, verdict solver.Verdict, finding solver.Finding) {
	title, message, index := "No timetable is possible", finding.Message, host.Session.Index()
	if verdict == solver.NoTimetableFound {
		title, message = "No timetable was found", message+" That is not proof that there is none: a longer solve may still find one."
	}
	note, bar := ui.NewNote("Trying small changes…"), widget.NewProgressBarInfinite()
	offers := container.NewVBox(bar)
	var dialog *ui.Dialog
	screen, place := placeOf(finding)
	open := ui.NewButtonWithIcon("Open "+screen, theme.NavigateNextIcon(), func() {
		dialog.Hide()
		host.Go(place)
	})
	dialog = host.NewDialog(title, container.NewVBox(ui.Paragraph(message), note, offers), open, host.CancelButton("Close"))
	search := &latest[[]solver.Relaxation]{host: host}
	dialog.OnClosed = func() {
		bar.Stop()
		search.forget()
	}
	dialog.Show(dialogWidth, 0)
	search.ask(func(ctx context.Context) []solver.Relaxation {
		ctx, cancel := context.WithTimeout(ctx, relaxTime)
		defer cancel()
		return solver.Relax(ctx, index, finding)
	}, func(found []solver.Relaxation) {
		bar.Stop()
		offers.RemoveAll()
		if note.SetText("Each of these was tried and works. Undo takes it back."); len(found) == 0 {
			note.SetText("No single small change that was tried is enough. Open " + screen + " to change the data yourself.")
		}
		for _, offer := range found {
			offers.Add(offerRow(offer, func() {
				dialog.Hide()
				apply(host, offer)
			}))
		}
		dialog.Resize(dialogWidth, 0)
	})
}

func offerRow(offer solver.Relaxation, chosen func()) fyne.CanvasObject {
	effect := ui.Phrase{Text: "Ends this cause", Font: smallFont, Ink: ui.ColorMuted}
	if offer.Complete {
		effect.Text, effect.Ink = "A whole timetable was then found", theme.ColorNameSuccess
	}
	text := ui.NewLines(56, ui.Phrase{Text: offer.Label, Most: 2}, effect)
	text.Middle = true
	return ui.NewCard(ui.ColorSurface, ui.Inset(0, 8, ui.Frame(nil, nil, nil, container.NewCenter(ui.NewButton("Apply", chosen)), text)))
}

func apply(host *ui.Host, offer solver.Relaxation) {
	if host.Edit(offer.Label, func(p *timetable.Project) error { offer.Apply(p); return nil }) {
		host.Notify("Done: " + offer.Label)
	}
}

// placeOf returns the screen where a finding is mended, and its name.
func placeOf(finding solver.Finding) (string, ui.Place) {
	section := finding.Meetings[0].Section
	switch {
	case finding.Table == timetable.ExclusionTable:
		return "Exclusions", ui.Place{Screen: ui.ExclusionsScreen, Holder: finding.Holder}
	case finding.Table == timetable.PresetTable:
		return "Presets", ui.Place{Screen: ui.PresetsScreen, Section: section, Meetings: finding.Meetings}
	case finding.Table == timetable.RuleTable && len(finding.Rules) > 0:
		return "Rules", ui.Place{Screen: ui.RulesScreen, Rule: finding.Rules[0]}
	case finding.Table == timetable.RoomTable:
		return "Rooms", ui.Place{Screen: ui.RoomsScreen, Holder: finding.Holder}
	case finding.Table == timetable.EnrolmentTable:
		return "Enrolments", ui.Place{Screen: ui.EnrolmentsScreen, Holder: finding.Holder}
	case finding.Table == timetable.PlacementTable:
		return "Timetable", ui.Place{Screen: ui.TimetableScreen, Meetings: finding.Meetings}
	}
	return "Courses", ui.Place{Screen: ui.CoursesScreen, Section: section}
}

package explaining

import (
	"context"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/internal/workflow/explain"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

const dialogWidth = 680

// Investigate settles, if it can, whether the project has a timetable, and shows why not.
func Investigate(host *ui.Host) {
	var d explain.Diagnosis
	host.Busy(ui.Say("Looking for a timetable, or for the cause…"), func(ctx context.Context) error {
		d = explain.Investigate(ctx, host.Session.Index())
		return ctx.Err()
	}, func() {
		switch len(d.Findings) {
		case 0:
			host.ShowMessage(ui.Say("A timetable is possible"), ui.Say("The data and the hard rules can all be kept, with the locked meetings where they are."))
		case 1:
			showRemedies(host, d.Verdict, d.Findings[0])
		default:
			showCauses(host, d)
		}
	})
}

// Unsound reports whether a solve left something to explain.
func Unsound(result *workflow.Result) bool { return result.Cost.Hard > 0 }

// Explain is Investigate after a solve.
func Explain(host *ui.Host, _ *workflow.Result) { Investigate(host) }

func showCauses(host *ui.Host, d explain.Diagnosis) {
	list := newActionList()
	list.ClickActivates = true
	body := container.NewBorder(ui.NewNote(ui.Say("Each of these rules out every timetable. Click one to see what would mend it.")), nil, nil, nil, list.List)
	dialog := host.NewDialog(impossibleTitle(d), body, host.CancelButton(ui.Say("Close")))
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
func showRemedies(host *ui.Host, verdict explain.Verdict, finding explain.Finding) {
	title, cause, index := ui.Say("No timetable is possible"), ui.Render(finding.Say()), host.Session.Index()
	if verdict == explain.NoTimetableFound {
		title, cause = ui.Say("No timetable was found"), ui.Say("{cause} That is not proof that there is none: a longer solve may still find one.", message.With("cause", cause))
	}
	note, bar := ui.NewNote(ui.Say("Trying small changes…")), widget.NewProgressBarInfinite()
	offers := container.NewVBox(bar)
	var dialog *ui.Dialog
	screen, place := placeOf(finding)
	open := ui.NewButtonWithIcon(ui.Say("Open {screen}", message.With("screen", screen)), theme.NavigateNextIcon(), func() {
		dialog.Hide()
		host.Go(place)
	})
	dialog = host.NewDialog(title, container.NewVBox(ui.Paragraph(cause), note, offers), open, host.CancelButton(ui.Say("Close")))
	search := &latest[[]explain.Remedy]{host: host}
	dialog.OnClosed = func() {
		bar.Stop()
		search.forget()
	}
	dialog.Show(dialogWidth, 0)
	search.ask(func(ctx context.Context) []explain.Remedy {
		return explain.Remedies(ctx, index, finding)
	}, func(found []explain.Remedy) {
		bar.Stop()
		offers.RemoveAll()
		if note.SetText(ui.Say("Each of these was tried and works. Undo takes it back.")); len(found) == 0 {
			note.SetText(ui.Say("No single small change that was tried is enough. Open {screen} to change the data yourself.", message.With("screen", screen)))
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

func offerRow(offer explain.Remedy, chosen func()) fyne.CanvasObject {
	effect := ui.Phrase{Text: ui.Say("Ends this cause"), Font: smallFont, Ink: ui.ColorMuted}
	if offer.Complete {
		effect.Text, effect.Ink = ui.Say("A whole timetable was then found"), theme.ColorNameSuccess
	}
	text := ui.NewLines(56, ui.Phrase{Text: ui.Render(offer.Say()), Most: 2}, effect)
	text.Middle = true
	return ui.NewCard(ui.ColorSurface, ui.Inset(0, 8, ui.Frame(nil, nil, nil, container.NewCenter(ui.NewButton(ui.Say("Apply"), chosen)), text)))
}

func apply(host *ui.Host, offer explain.Remedy) {
	if host.Edit(ui.Render(offer.Say()), func(p *timetable.Project) error { offer.Apply(p); return nil }) {
		host.Notify(ui.Say("Done: {change}", message.With("change", offer.Say())))
	}
}

// placeOf returns the screen where a finding is mended, and its name.
func placeOf(finding explain.Finding) (string, ui.Place) {
	if finding.Table == timetable.AbilityTable {
		return ui.Say("Staffing"), ui.Place{Screen: ui.StaffingScreen, Holder: finding.Holder}
	}
	if finding.Table == timetable.RequestTable {
		return ui.Say("Students"), ui.Place{Screen: ui.StudentsScreen, Holder: finding.Holder}
	}
	section := finding.Meetings[0].Section
	switch {
	case finding.Table == timetable.ExclusionTable:
		return ui.Say("Exclusions"), ui.Place{Screen: ui.ExclusionsScreen, Holder: finding.Holder}
	case finding.Table == timetable.BookingTable:
		return ui.Say("Timetable"), ui.Place{Screen: ui.TimetableScreen, Holder: finding.Holder}
	case finding.Table == timetable.TermTable:
		return ui.Say("Departments and terms"), ui.Place{Screen: ui.TermsScreen, Holder: finding.Holder}
	case finding.Table == timetable.PresetTable:
		return ui.Say("Presets"), ui.Place{Screen: ui.PresetsScreen, Section: section, Meetings: finding.Meetings}
	case finding.Table == timetable.RuleTable && len(finding.Rules) > 0:
		return ui.Say("Rules"), ui.Place{Screen: ui.RulesScreen, Rule: finding.Rules[0]}
	case finding.Table == timetable.RoomTable:
		return ui.Say("Rooms"), ui.Place{Screen: ui.RoomsScreen, Holder: finding.Holder}
	case finding.Table == timetable.EnrolmentTable:
		return ui.Say("Enrolments"), ui.Place{Screen: ui.EnrolmentsScreen, Holder: finding.Holder}
	case finding.Table == timetable.PlacementTable:
		return ui.Say("Timetable"), ui.Place{Screen: ui.TimetableScreen, Meetings: finding.Meetings}
	}
	return ui.Say("Courses"), ui.Place{Screen: ui.CoursesScreen, Section: section}
}

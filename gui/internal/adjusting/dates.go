package adjusting

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/datechanges"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/dates"
	"github.com/termweave/termweave/internal/workflow/dating"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// changeStrip stands above the week. It tells of the date changes that no block shows as held, and of those in trouble.
type changeStrip struct {
	content fyne.CanvasObject
	text    *ui.Lines
}

func newChangeStrip(host *ui.Host) *changeStrip {
	strip := &changeStrip{text: ui.NewLines(40)}
	strip.text.Middle = true
	open := ui.Quiet(ui.Say("Date changes"), ui.DateIcon, func() { host.Go(ui.Place{Screen: ui.DatesScreen}) })
	strip.content = ui.NewPanel(ui.ColorSurface, ui.Inset(0, 6, ui.Frame(nil, nil, nil, container.NewCenter(open), strip.text)))
	strip.content.Hide()
	return strip
}

// changesIn is nil unless the week has date changes. It draws only the meetings given, or with nil all.
func (s *state) changesIn(week int, only map[timetable.MeetingID]bool) *dates.WeekView {
	if len(s.Project.DateChanges) == 0 || s.diary() == nil {
		return nil
	}
	return s.diary().InWeek(week, dates.Drawing{Reader: ui.Reader, Absences: true, Only: only})
}

func (s *Screen) showChanges(changes *dates.WeekView) {
	var phrases []ui.Phrase
	if len(s.project.DateChanges) > 0 && s.state.diary() != nil {
		if count := s.state.diary().Troubled(); count > 0 {
			phrases = append(phrases, ui.Phrase{Font: detailFont, Ink: theme.ColorNameError, Text: ui.Say(
				"{count, plural, one {# date change clashes or has} other {# date changes clash or have}} no effect.", message.With("count", count))})
		}
	}
	if remarks := changes.Remarks(holderOf(s.viewed)); len(remarks) > 0 {
		phrases = append(phrases, ui.Phrase{Text: ui.Render(message.Join(" ", remarks...)), Font: detailFont, Most: 2 - len(phrases)})
	}
	s.changes.text.Set(phrases...)
	if shown := len(phrases) > 0; shown != s.changes.content.Visible() {
		ui.SetVisible(shown, s.changes.content)
		ui.Relayout(s.middle, s.top)
	}
}

// classesOf lists the meeting's classes in the one week that is shown.
func (s *Screen) classesOf(id timetable.MeetingID) []dating.Class {
	if s.week == allWeeks || s.state.diary() == nil {
		return nil
	}
	return s.state.diary().ClassesOf(id, s.state.diary().Week(s.week))
}

// dateItems head a meeting's menu, with an entry for each of its classes in the one week.
func (s *Screen) dateItems(id timetable.MeetingID) (items []*fyne.MenuItem) {
	if s.preview != nil {
		return nil
	}
	for _, c := range s.classesOf(id) {
		items = append(items, datechanges.Menu(s.host, s.state.diary(), c))
	}
	if items != nil {
		items = append(items, fyne.NewMenuItemSeparator())
	}
	return items
}

// withChanges ends the footer's description of a weekly meeting with what becomes of it in the one week.
func (s *Screen) withChanges(id timetable.MeetingID, phrases []ui.Phrase) []ui.Phrase {
	var changes []message.Text
	for _, c := range s.classesOf(id) {
		if diary := s.state.diary(); c.Changes != nil {
			changes = append(changes, message.New("{when}: {change}", message.With("when", diary.SayBooking(c.Listed())), message.With("change", message.Join(" · ", c.SayChange(), diary.Worst(c).Say(), message.Verbatim(c.Note())))))
		}
	}
	if changes != nil && !s.state.Broken[id] {
		phrases[len(phrases)-1] = ui.Phrase{Text: ui.Render(message.Join("; ", changes...)), Font: detailFont}
	}
	return phrases
}

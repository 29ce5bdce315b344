package adjusting

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// footer is the strip beneath the week. It describes the meeting pointed at or
// selected, with the buttons for the selection, and during a move the aimed slot.
type footer struct {
	content          *fyne.Container
	row              *fyne.Container
	text             *ui.Lines
	buttons          *fyne.Container
	room, lock, more *ui.Button
}

var detailFont = ui.Font{Size: 12}

func newFooter(s *Screen) *footer {
	f := &footer{text: ui.NewLines(58)}
	f.text.Middle = true
	f.room = ui.Quiet(ui.Say("Room"), ui.RoomIcon, s.changeRoom)
	f.lock = ui.Quiet(ui.Say("Lock"), ui.LockIcon, s.lockSelected)
	f.more = ui.Quiet("", theme.MoreVerticalIcon(), func() { s.menuAt(s.selected[0], ui.Beneath(f.more)) })
	f.buttons = container.NewCenter(container.NewHBox(f.room, f.lock, f.more))
	f.row = ui.Frame(nil, nil, nil, f.buttons, f.text)
	f.content = ui.Tight(widget.NewSeparator(), ui.Inset(0, 6, f.row))
	return f
}

func (f *footer) set(buttons bool, phrases ...ui.Phrase) {
	ui.SetVisible(buttons, f.buttons)
	ui.Relayout(f.row)
	f.text.Set(phrases...)
}

func (s *Screen) say(title string, ink fyne.ThemeColorName, detail string) {
	s.footer.set(false, ui.Phrase{Text: title, Font: ui.Font{Bold: true}, Ink: ink}, ui.Phrase{Text: detail, Font: detailFont, Most: 2})
}

// describe fills the footer with a meeting, or for none with the selection.
func (s *Screen) describe(id timetable.MeetingID) {
	if s.grid.Moving() {
		return
	}
	f, none := s.footer, timetable.MeetingID{}
	if id == none && len(s.selected) == 1 {
		id = s.selected[0]
	}
	label, icon := lockLabel(s.state.AllLocked(s.selected))
	if f.lock.Text != label {
		f.lock.Icon = icon
		f.lock.SetText(label)
	}
	ui.SetEnabled(s.adjustable(), f.lock)
	ui.SetEnabled(s.canChangeRoom(), f.room)
	switch {
	case id != none:
		f.set(slices.Contains(s.selected, id), s.withChanges(id, s.state.phrases(id))...)
	case len(s.selected) > 0:
		var names []string
		for _, id := range s.selected {
			names = append(names, s.state.SectionName(id.Section))
		}
		f.set(true, ui.Phrase{Text: ui.Say("{count, plural, one {# meeting selected} other {# meetings selected}}", message.With("count", len(s.selected))), Font: ui.Font{Bold: true}},
			ui.Phrase{Text: ui.Render(message.And(message.Names(names)...)), Font: detailFont, Most: 2})
	default:
		hint := message.Pattern("Drag a meeting to move it, or onto another to swap them. By keyboard: arrows select, Enter picks up and drops, L locks, R changes the room, M opens the menu.")
		if s.state.Project.Week.HasSittings() {
			hint = "Drag an exam to another sitting. By keyboard: arrows select, Enter picks up and drops, L locks, R changes the rooms, M opens the menu."
		}
		f.set(false, ui.Phrase{Font: detailFont, Ink: ui.ColorMuted, Most: 3, Text: ui.Say(hint)})
	}
}

func (s *state) phrases(id timetable.MeetingID) []ui.Phrase {
	meeting := s.Meeting(id)
	where := ui.Say("Not placed")
	if at, placed := s.Timetable[id]; placed {
		where = ui.Render(s.SayWhere(id, at))
	}
	if meeting.Section.Online {
		where = ui.Say("{when}, online", message.With("when", where))
	}
	if weeks := meeting.AnyWeeks(); !weeks.IsEvery() {
		where += ", " + ui.Render(weeks.Say())
	}
	var instructors []string
	for _, instructor := range meeting.TaughtBy() {
		instructors = append(instructors, s.heading(instructor.Holder()))
	}
	size := ""
	if meeting.Size > 0 {
		size = ui.Say("{count, plural, one {# student} other {# students}}", message.With("count", meeting.Size))
	}
	last := ui.Phrase{Text: dotted(s.attendance(meeting.Section), size), Font: detailFont, Ink: ui.ColorMuted}
	if s.Project.Week.HasSittings() && s.Placed(id) {
		last.Text = dotted(last.Text, s.seats(id))
	}
	if s.Broken[id] {
		i := slices.IndexFunc(s.Report.Violations, func(v timetable.Violation) bool { return slices.Contains(v.Meetings, id) })
		last.Text, last.Ink = ui.Render(s.Report.Violations[i].Say()), theme.ColorNameError
	}
	return []ui.Phrase{
		{Text: dotted(s.SectionName(id.Section), s.Title(meeting.Section), ui.Render(message.Capitalised(meeting.Kind.Say()))), Font: ui.Font{Bold: true}},
		{Text: dotted(where, strings.Join(instructors, "; ")), Font: detailFont},
		last,
	}
}

// attendance names a section's terms and groups.
func (s *state) attendance(section *timetable.Section) string {
	var names []string
	for _, attending := range section.Terms {
		names = append(names, s.Name(attending.Holder()))
	}
	return strings.Join(names, ", ")
}

// dotted joins the parts that are not empty and do not repeat the one before.
func dotted(parts ...string) string {
	return strings.Join(slices.Compact(slices.DeleteFunc(parts, func(part string) bool { return part == "" })), " · ")
}

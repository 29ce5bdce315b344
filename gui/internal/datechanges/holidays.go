package datechanges

import (
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/dates"
	"github.com/termweave/termweave/internal/workflow/dating"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// holidayList is the tab of the classes that holidays cancel, and of the times to make them up.
type holidayList struct {
	screen *Screen
	lines  []holidayLine
	offers []dating.Booking

	content, filled, empty fyne.CanvasObject
	classes, times         *ui.List
	title                  *ui.Lines
	other, undo            *ui.Button
}

// holidayLine is a class or, with a heading, the holiday above its classes.
type holidayLine struct {
	heading message.Text
	class   dating.Class
}

func newHolidayList(s *Screen) *holidayList {
	l := &holidayList{screen: s, title: ui.NewLines(76)}
	l.classes = ui.NewList(l.row)
	l.classes.Details, l.classes.OnSelected = true, func(int) { l.offer() }
	l.times = ui.NewList(func(i int) ui.Row { return offerRow(s.diary, l.offers[i]) })
	l.times.ClickActivates, l.times.OnActivated = true, l.accept
	l.classes.OnActivated = func(int) { ui.Focus(l.times) }
	l.other = ui.NewButton(ui.Say("Another time…"), func() {
		c, _ := l.selected()
		e := newEditor(s.host, s.diary, s.diary.DraftFor(c))
		e.show(e.newDate.Field)
	})
	l.undo = ui.NewButton(ui.Say("No make-up"), func() {
		c, _ := l.selected()
		apply(s.host, s.diary.Restore(c))
	})
	side := ui.NewCard(ui.ColorSurface, ui.Inset(10, 10, container.NewBorder(l.title, container.NewGridWithRows(1, l.other, l.undo), nil, nil, l.times)))
	l.filled = container.NewBorder(nil, nil, nil, ui.SidePanel(s.host.Window, 380, side), l.classes)
	l.empty = ui.Empty(ui.DateIcon, ui.Say("No holidays"), ui.Say("Each holiday is listed here with the classes that it cancels, and times to make them up."), s.weekButton("Set the holidays"))
	l.content = container.NewStack(l.filled, l.empty)
	return l
}

func offerRow(diary *dating.Diary, b dating.Booking) ui.Row {
	var rooms []message.Text
	for _, id := range b.Rooms {
		rooms = append(rooms, diary.Index().SayName(id.Holder()))
	}
	return ui.Row{Icon: ui.ClockIcon, Text: ui.Render(b.SayWhen()), Aside: ui.Font{Size: 12, KeepEnd: true}.Shorten(ui.Render(message.And(rooms...)), 110)}
}

func (l *holidayList) refresh() {
	diary := l.screen.diary
	l.lines = nil
	for _, date := range diary.Holidays() {
		due := diary.Due(date)
		l.lines = append(l.lines, holidayLine{heading: message.New("{date} · {count, plural, =0 {no classes} one {cancels # class} other {cancels # classes}}",
			message.With("date", dates.SayInFull(date)), message.With("count", len(due)))})
		for _, c := range due {
			l.lines = append(l.lines, holidayLine{class: c})
		}
	}
	ui.SetVisible(len(l.lines) > 0, l.filled)
	ui.SetVisible(len(l.lines) == 0, l.empty)
	l.classes.SetLength(len(l.lines))
	for i := 0; i < len(l.lines); i++ {
		if _, found := l.selected(); !found && l.lines[i].heading.IsZero() {
			l.classes.Select(i)
		}
	}
	l.offer()
}

func (l *holidayList) row(i int) ui.Row {
	diary, c := l.screen.diary, l.lines[i].class
	if heading := l.lines[i].heading; !heading.IsZero() {
		return ui.Row{Header: true, Text: ui.Render(heading)}
	}
	x := diary.Index()
	details := []message.Text{diary.SayPlace(c.Usual)}
	for _, id := range c.Usual.Instructors {
		details = append(details, x.SayName(id.Holder()))
	}
	row := ui.Row{
		Icon: ui.BarredIcon, Tint: ui.ColorMuted, Aside: ui.Say("No make-up"),
		Text: ui.Render(message.Join(" ", message.Verbatim(x.SectionName(c.Meeting.ID.Section)), message.Verbatim(x.Title(c.Meeting.Section)))), Detail: ui.Render(message.Join(" · ", details...)),
	}
	if !c.Held.IsZero() {
		row.Icon, row.Tint, row.Aside = theme.ConfirmIcon(), theme.ColorNameSuccess, ui.Render(message.Join(" · ", diary.Worst(c).Say(), c.Held.SayWhen()))
	}
	if diary.Worst(c) != 0 {
		row.Icon, row.Tint = theme.WarningIcon(), theme.ColorNameError
	}
	return row
}

func (l *holidayList) selected() (c dating.Class, found bool) {
	if i := l.classes.Selected(); i >= 0 && i < len(l.lines) {
		c = l.lines[i].class
	}
	return c, c.Meeting != nil
}

// offer lists the selected class's make-up times.
func (l *holidayList) offer() {
	c, found := l.selected()
	l.offers, l.times.Placeholder = nil, ""
	l.title.Set(ui.Phrase{Text: ui.Say("The holidays cancel no class."), Ink: ui.ColorMuted})
	if found {
		l.offers, l.times.Placeholder = l.screen.diary.FreeTimes(c, time.Now()), ui.Say("There is no time at which everyone and a room are free.")
		l.title.Set(
			ui.Phrase{Text: ui.Say("Make up {section}", message.With("section", l.screen.diary.Index().SectionName(c.Meeting.ID.Section))), Font: ui.Font{Size: 16, Bold: true}},
			ui.Phrase{Text: ui.Say("Its instructors, its students and the room are free at these times, the best first. Click one to take it."), Ink: ui.ColorMuted, Most: 3})
	}
	l.times.Reset(len(l.offers))
	ui.SetEnabled(found, l.other)
	ui.SetEnabled(c.Held.Date != timetable.Date{}, l.undo)
}

func (l *holidayList) accept(offer int) {
	if c, found := l.selected(); found {
		apply(l.screen.host, l.screen.diary.Move(c, l.offers[offer]))
	}
}

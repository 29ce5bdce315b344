package staffboard

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow/staffing"
	"github.com/termweave/termweave/timetable"
)

var (
	nameFont  = ui.Font{Size: 13}
	boldFont  = ui.Font{Size: 13, Bold: true}
	cardFont  = ui.Font{Size: 12.5, Bold: true, KeepEnd: true}
	smallFont = ui.Font{Size: 11.5}
)

func (l *lanes) draw(s *ui.Sketch, size fyne.Size) {
	if len(l.people) == 0 {
		advice := ui.Say("Nobody matches the search.")
		if l.board == nil || len(l.board.People) == 0 {
			advice = ui.Say("There are no instructors yet. Add them under Instructors, or import them.")
		}
		s.Text(ui.Box{Y: 24, Width: size.Width, Height: 20}, advice, nameFont, theme.Color(ui.ColorMuted), fyne.TextAlignCenter)
	}
	// One scale for all, so that bars compare.
	longest := timetable.OneLoad
	for _, person := range l.people {
		longest = max(longest, person.Load, person.Least, person.Most.Value)
	}
	end := l.scroll.Offset.Y + l.scroll.Size().Height
	for row := l.rowAt(l.scroll.Offset.Y); row < len(l.people) && l.top(row) < end; row++ {
		box := ui.Box{Y: l.top(row), Width: size.Width, Height: l.bottoms[row] - l.top(row)}
		l.drawPerson(s, l.people[row], box)
		drawLoad(s, l.people[row], ui.Box{X: nameWidth + 14, Y: box.Y + cardGap, Width: barWidth, Height: cardHeight}, longest)
		for card, duty := range l.people[row].Duties {
			selected := l.selected == l.posting(row, card)
			drawCard(s, l.cardBox(row, card), l.board, duty, selected)
		}
	}
}

// standingOf gives the colour and the icon of someone who could be given a section.
func standingOf(offer staffing.Offer) (fill fyne.ThemeColorName, icon fyne.Resource, tint fyne.ThemeColorName) {
	switch offer.Obstacle {
	case staffing.Free:
		return ui.ColorGood, theme.ConfirmIcon(), theme.ColorNameSuccess
	case staffing.Busy:
		return ui.ColorBad, ui.BarredIcon, theme.ColorNameError
	default:
		return ui.ColorCostly, theme.WarningIcon(), theme.ColorNameWarning
	}
}

func (l *lanes) drawPerson(s *ui.Sketch, person *staffing.Person, box ui.Box) {
	ink, muted, note := theme.Color(theme.ColorNameForeground), theme.Color(ui.ColorMuted), ""
	if person.Department != 0 && len(l.board.Project.Departments) > 1 {
		note = l.board.Name(person.Department.Holder())
	}
	name := ui.Box{X: 12, Y: box.Y + cardGap, Width: nameWidth - 4, Height: cardHeight}
	switch offer, offered := l.offers[person.ID]; {
	case offered && offer.Ability != nil:
		fill, _, _ := standingOf(offer)
		s.Fill(box, theme.Color(fill), 0)
		note, muted = ui.Render(offer.Why), ink
	case offered:
		ink, note = muted, ui.Say("not listed as able")
	case l.selected == timetable.Posting{Instructor: person.ID}:
		s.Fill(box, theme.Color(theme.ColorNameSelection), 0)
	}
	s.Fill(ui.Box{Y: box.Y + box.Height - 1, Width: box.Width, Height: 1}, theme.Color(theme.ColorNameSeparator), 0)
	if l.target == person.ID {
		s.Outline(box.Shrink(1), theme.Color(theme.ColorNamePrimary), 2, 4)
	} else if row, _ := l.cursor(); l.focused && row < 0 && person == l.people[0] && l.offers == nil {
		s.Outline(box.Shrink(1), theme.Color(theme.ColorNameFocus), 1, 4)
	}
	if note != "" {
		name.Height = 20
		s.Text(ui.Box{X: name.X, Y: name.Y + 19, Width: name.Width, Height: 16}, note, smallFont, muted, fyne.TextAlignLeading)
	}
	s.Text(name, person.Name, nameFont, ink, fyne.TextAlignLeading)
}

// drawLoad draws the load as a bar on a track that ends at the most, with a mark at the least and at the most.
func drawLoad(s *ui.Sketch, person *staffing.Person, box ui.Box, longest timetable.Load) {
	width := func(load timetable.Load) float32 { return box.Width * float32(load) / float32(longest) }
	text, ink, fill := ui.Box{X: box.X, Y: box.Y, Width: box.Width + 8, Height: 20}, ui.ColorMuted, theme.ColorNamePrimary
	if person.IsOver() || person.IsUnder() {
		icon := theme.MoveUpIcon()
		if ink, fill = theme.ColorNameError, theme.ColorNameError; person.IsUnder() {
			icon, fill = theme.MoveDownIcon(), theme.ColorNameWarning
		}
		s.Icon(ui.Box{X: text.X - 2, Y: text.Y + 3, Width: 14, Height: 14}, icon, ink)
		text.X, text.Width = text.X+14, text.Width-14
	}
	s.Text(text, ui.Render(person.SayLoad()), smallFont, theme.Color(ink), fyne.TextAlignLeading)
	bar := ui.Box{X: box.X, Y: box.Y + 23, Width: width(person.Most.Or(longest)), Height: 7}
	s.Fill(bar, ui.Blend(theme.Color(theme.ColorNameBackground), theme.Color(theme.ColorNameForeground), 0.14), 2)
	bar.Width = width(person.Load)
	s.Fill(bar, theme.Color(fill), 2)
	for _, bound := range []timetable.Load{person.Least, person.Most.Value} {
		if bound > 0 {
			s.Fill(ui.Box{X: box.X + width(bound) - 1, Y: bar.Y - 3, Width: 2, Height: bar.Height + 6}, theme.Color(theme.ColorNameForeground), 0)
		}
	}
}

func drawCard(s *ui.Sketch, box ui.Box, board *staffing.Board, duty staffing.Duty, selected bool) {
	paper, ink, primary := theme.Color(theme.ColorNameBackground), theme.Color(theme.ColorNameForeground), theme.Color(theme.ColorNamePrimary)
	fill, title := ui.Blend(paper, primary, 0.16), ui.Box{X: box.X + 7, Y: box.Y + 2, Width: box.Width - 12, Height: 17}
	if duty.Named {
		fill = ui.Blend(paper, ink, 0.09)
	}
	if s.Fill(box, fill, 5); duty.Troubled {
		s.Fill(box, theme.Color(ui.ColorBad), 5)
	}
	badge := func(shown bool, icon fyne.Resource, tint fyne.ThemeColorName) {
		if shown {
			title.Width -= 15
			s.Icon(ui.Box{X: title.X + title.Width + 1, Y: title.Y + 2, Width: 14, Height: 14}, icon, tint)
		}
	}
	badge(duty.Named, ui.PinIcon, ui.ColorMuted)
	badge(duty.Troubled, theme.WarningIcon(), theme.ColorNameError)
	s.Text(title, board.SectionName(duty.ID), cardFont, ink, fyne.TextAlignLeading)
	s.Text(ui.Box{X: title.X, Y: box.Y + 18, Width: box.Width - 12, Height: 16}, ui.Render(board.When(duty.Section)), smallFont, ui.Blend(fill, ink, 0.75), fyne.TextAlignLeading)
	if selected {
		s.Outline(box, primary, 2, 5)
	}
}

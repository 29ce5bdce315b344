package weekgrid

import (
	"cmp"
	"image/color"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/timetable"
)

func (p *painter) paintBlock(grid int, block *timetable.Block, box ui.Box) {
	switch {
	case p.movingIn(grid) && p.scale != nil:
		p.paintFaintly(block, box)
		return
	case p.movingIn(grid):
		p.paintTarget(block, box)
		return
	}
	marks := p.grid.Marks(block.Meeting)
	fill := block.Colour.Fill()
	if ui.IsDark() {
		fill = block.Colour.DarkFill()
	}
	accent, ink := block.Colour.Accent(), p.ink
	if p.absent(block) {
		fill, accent = ui.Blend(p.paper, fill, 0.3), ui.Blend(p.paper, accent, 0.3)
		ink = p.muted
	}
	p.Fill(box, accent, 5)
	p.Fill(ui.Box{X: box.X + 3, Y: box.Y, Width: 8, Height: box.Height}, fill, 0)
	p.Fill(ui.Box{X: box.X + 3, Y: box.Y, Width: box.Width - 3, Height: box.Height}, fill, 4)
	broken := marks&Broken != 0 || !block.SayWarning().IsZero()
	switch {
	case marks&Selected != 0:
		p.Outline(box.Shrink(-1), theme.Color(theme.ColorNamePrimary), 2.5, 6)
	case marks&Moved != 0:
		p.Outline(box.Shrink(-1), p.ink, 2, 6)
	case broken:
		p.Outline(box, theme.Color(theme.ColorNameError), 1.5, 5)
	}
	text := ui.Box{X: box.X + 7, Y: box.Y + 2, Width: box.Width - 9, Height: box.Height - 3}
	icons := badges(block, marks, broken)
	if spare := text.Height - p.lineHeight; spare < 0 {
		// A block of a few minutes has its one line across its middle.
		text.Y, text.Height = text.Y+spare/2, p.lineHeight
	}
	p.paintLines(p.cardLines(block, p.scale != nil, marks, text, icons), text, icons, ink)
}

// paintTarget draws a block of the grid in which a meeting is being moved.
func (p *painter) paintTarget(block *timetable.Block, box ui.Box) {
	carried := p.grid.carried
	if block.Meeting == carried.card.Meeting {
		p.Outline(box, p.muted, 1, 5)
		return
	}
	hint := carried.guide.Hint(Aim{Slot: Slot{block.Day, block.Start}, Onto: block.Meeting})
	p.Fill(box, fillOf(hint.Verdict), 5)
	p.Outline(box, ui.Blend(p.paper, p.muted, 0.7), 1, 5)
	p.paintHint(hint, box.Shrink(2), []string{block.Code})
}

type badge struct {
	icon fyne.Resource
	tint fyne.ThemeColorName
}

const badgeSize = 13

func badges(block *timetable.Block, marks Mark, broken bool) (all []badge) {
	if broken {
		all = append(all, badge{theme.WarningIcon(), theme.ColorNameError})
	}
	if marks&Moved != 0 {
		all = append(all, badge{ui.MoveIcon, theme.ColorNameForeground})
	}
	if block.Locked {
		all = append(all, badge{ui.LockIcon, theme.ColorNameForeground})
	}
	if block.Preset {
		all = append(all, badge{ui.PinIcon, ui.ColorMuted})
	}
	return all
}

type lineStyle uint8

const (
	codeLine lineStyle = iota
	timeLine
	plainLine
	noteLine
	quietLine
	warningLine
)

type line struct {
	text  string
	style lineStyle
}

// codeFont shrinks a little before the code is cut.
func (s lettering) codeFont(code string, width float32) ui.Font {
	font := s.code
	for font.Size > 10 && font.Width(code) > width {
		font.Size--
	}
	return font
}

// cardLines chooses the lines that fit a box: each part in order of its use to
// a scheduler gets one, and then any that are left let the long parts wrap.
func (s lettering) cardLines(block *timetable.Block, timed bool, marks Mark, box ui.Box, badges []badge) []line {
	type part struct {
		line
		rank, lines int
	}
	warning := ui.Render(block.SayWarning())
	if warning == "" && marks&Broken != 0 {
		warning = ui.Say("Breaks a rule")
	}
	if timed {
		// The times have no descenders, so they may come closer to the edge.
		box.Height++
	}
	room := max(1, int(box.Height/s.lineHeight))
	if room > 2 && !s.badgesFitBeside(block.Code, box, badges) {
		room--
	}
	times, rooms, note := "", block.Rooms, block.Note
	if timed {
		times = hours(block.From, block.To)
		// Where lines are few, the times share theirs with the weeks and the room.
		for _, other := range []*string{&note, &rooms} {
			if both := times + " · " + *other; *other != "" && room < 4 && s.small.Width(both) <= box.Width {
				times, *other = both, ""
			}
		}
	}
	parts := []*part{
		{line: line{block.Code, codeLine}, rank: -1},
		{line: line{times, timeLine}, rank: 0},
		{line: line{block.Title, plainLine}, rank: 4},
		{line: line{note, noteLine}, rank: 2},
		{line: line{block.Instructors, quietLine}, rank: 5},
		{line: line{block.Terms, quietLine}, rank: 6},
		{line: line{rooms, quietLine}, rank: 3},
		{line: line{warning, warningLine}, rank: 1},
	}
	parts = slices.DeleteFunc(parts, func(p *part) bool { return p.text == "" })
	ranked := slices.SortedFunc(slices.Values(parts), func(a, b *part) int { return cmp.Compare(a.rank, b.rank) })
	wrap := func(p *part, most int) []string {
		if p.style == codeLine {
			return s.codeFont(p.text, box.Width).Wrap(p.text, box.Width, most)
		}
		if p.style == timeLine && s.small.Width(p.text) > box.Width {
			return []string{block.From.String() + "–", block.To.String()}[:min(most, 2)]
		}
		if p.style == noteLine {
			return keepingEnd(s.small).Wrap(p.text, box.Width, most)
		}
		return s.small.Wrap(p.text, box.Width, most)
	}
	for round := 1; round <= 3; round++ {
		for _, p := range ranked {
			if room > 0 && len(wrap(p, round)) == round {
				p.lines, room = round, room-1
			}
		}
	}
	var lines []line
	for _, p := range parts {
		for _, text := range wrap(p, p.lines) {
			lines = append(lines, line{text, p.style})
		}
	}
	return lines
}

func (s lettering) badgesFitBeside(code string, box ui.Box, badges []badge) bool {
	return len(badges) == 0 || s.codeFont(code, box.Width).Width(code)+float32(len(badges))*badgeSize <= box.Width
}

func (p *painter) paintLines(lines []line, box ui.Box, badges []badge, ink color.Color) {
	corner := ui.Box{X: box.X + box.Width - badgeSize, Y: box.Y + 1, Width: badgeSize, Height: badgeSize}
	if len(lines) > 0 && !p.badgesFitBeside(lines[0].text, box, badges) {
		corner.Y = box.Y + box.Height - badgeSize - 1
	}
	for i, l := range lines {
		at := ui.Box{X: box.X, Y: box.Y + float32(i)*p.lineHeight + 0.5, Width: box.Width, Height: p.lineHeight}
		if at.Meets(corner.Shrink(3)) {
			at.Width -= float32(len(badges)) * badgeSize
		}
		font := p.small
		if l.style == codeLine {
			font = p.codeFont(lines[0].text, at.Width)
		}
		inks := [...]color.Color{ink, ink, ink, ink, ui.Blend(ink, p.muted, 0.4), theme.Color(theme.ColorNameError)}
		p.Text(at, l.text, font, inks[l.style], fyne.TextAlignLeading)
	}
	for _, b := range badges {
		p.Icon(corner, b.icon, b.tint)
		corner.X -= badgeSize
	}
}

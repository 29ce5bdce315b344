package weekgrid

import (
	"image/color"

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
	edge := min(3, box.Width/12)
	p.Fill(ui.Box{X: box.X, Y: box.Y, Width: min(11, box.Width/2), Height: box.Height}, accent, edge+2)
	p.Fill(ui.Box{X: box.X + edge, Y: box.Y, Width: min(8, box.Width/2), Height: box.Height}, fill, 0)
	p.Fill(ui.Box{X: box.X + edge, Y: box.Y, Width: box.Width - edge, Height: box.Height}, fill, edge+1)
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
	if text.Width < narrowestWords {
		text.X, text.Width = box.X+edge+0.5, box.Width-edge-0.5
	}
	icons := badges(block, marks, broken)
	if spare := text.Height - p.lineHeight; spare < 0 {
		// A block of a few minutes has its one line across its middle.
		text.Y, text.Height = text.Y+spare/2, p.lineHeight
	}
	p.paintLines(block.Code, p.cardLines(block, p.scale != nil || p.Week.HasSittings() && !p.Overview, marks, text, icons), text, icons, ink)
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

func (s lettering) badgesFitBeside(code string, box ui.Box, badges []badge) bool {
	return len(badges) == 0 || s.codeFont(code, box.Width).Width(code)+float32(len(badges))*badgeSize <= box.Width
}

func (p *painter) paintLines(code string, lines []line, box ui.Box, badges []badge, ink color.Color) {
	corner := ui.Box{X: box.X + box.Width - badgeSize, Y: box.Y + 1, Width: badgeSize, Height: badgeSize}
	if !p.badgesFitBeside(code, box, badges) {
		corner.Y = box.Y + box.Height - badgeSize - 1
	}
	for i, l := range lines {
		at := ui.Box{X: box.X, Y: box.Y + float32(i)*p.lineHeight + 0.5, Width: box.Width, Height: p.lineHeight}
		if at.Meets(corner.Shrink(3)) && (l.style != codeLine || box.Width >= narrowestWords) {
			at.Width -= float32(len(badges)) * badgeSize
		}
		font := p.small
		if l.style == codeLine {
			font = p.codeFont(code, at.Width)
		}
		inks := [...]color.Color{ink, ink, ink, ink, ui.Blend(ink, p.muted, 0.4), theme.Color(theme.ColorNameError)}
		p.Text(at, l.text, font, inks[l.style], fyne.TextAlignLeading)
	}
	for _, b := range badges {
		p.Icon(corner, b.icon, b.tint)
		corner.X -= badgeSize
	}
}

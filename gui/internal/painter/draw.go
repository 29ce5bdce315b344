package painter

import (
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/timetable"
)

const (
	headerHeight = 36
	iconSize     = 16
	// shortestWords is the width below which words are left out rather than cut.
	shortestWords = 75
	// The bounds of a cell, and of the column of periods.
	narrowest, widest = 70, 260
	lowest, highest   = 22, 64
	widestLabel       = 130
)

// Look is how a mark is drawn: never by colour alone.
type Look struct {
	Words     string
	Icon      fyne.Resource
	Fill, Ink fyne.ThemeColorName
}

// Look returns how the mark is drawn.
func (m Mark) Look() Look {
	return [...]Look{
		Clear:       {ui.Say("Clear"), theme.ContentClearIcon(), theme.ColorNameBackground, ui.ColorMuted},
		Forbidden:   {ui.Say("Forbidden"), ui.BarredIcon, ui.ColorBad, theme.ColorNameError},
		Undesirable: {ui.Say("Undesirable"), theme.ContentRemoveIcon(), ui.ColorCostly, theme.ColorNameWarning},
		Favoured:    {ui.Say("Favoured"), theme.ConfirmIcon(), ui.ColorGood, theme.ColorNameSuccess},
		Chosen:      {ui.Say("Chosen"), theme.ConfirmIcon(), theme.ColorNameSelection, theme.ColorNamePrimary},
		Mixed:       {ui.Say("Differs"), theme.MoreHorizontalIcon(), theme.ColorNameButton, ui.ColorMuted},
	}[m]
}

func smallFont() ui.Font { return ui.Font{Size: theme.TextSize() - 1} }

func periodName(period timetable.Period) string {
	if period.Timed() {
		return period.StartText() + "–" + period.EndText()
	}
	return period.Label
}

func (p *Painter) labelWidth() float32 {
	var width float32
	for _, period := range p.week.Periods {
		width = max(width, smallFont().Width(periodName(period)))
	}
	return min(width, widestLabel) + 16
}

// firstCell is the box of the first day's first period; the others follow it.
func (p *Painter) firstCell() ui.Box {
	left := p.labelWidth()
	width := (p.Size().Width - left) / float32(max(1, len(p.week.Days)))
	height := (p.Size().Height - headerHeight) / float32(max(1, len(p.week.Periods)))
	return ui.Box{X: left, Y: headerHeight, Width: float32(int(min(max(width, narrowest), widest))), Height: float32(int(min(max(height, lowest), highest)))}
}

func offset(first ui.Box, day, period int) ui.Box {
	first.X += float32(day) * first.Width
	first.Y += float32(period) * first.Height
	return first
}

// CellBox returns where a cell lies within the painter.
func (p *Painter) CellBox(day, period int) ui.Box { return offset(p.firstCell(), day, period) }

func (p *Painter) slotAt(at fyne.Position) slot {
	first := p.firstCell()
	day, period := math.Floor(float64((at.X-first.X)/first.Width)), math.Floor(float64((at.Y-first.Y)/first.Height))
	return slot{max(header, int(day)), max(header, int(period))}
}

// CreateRenderer is part of fyne.Widget.
func (p *Painter) CreateRenderer() fyne.WidgetRenderer {
	return ui.NewSketch(p, func() fyne.Size {
		return fyne.NewSize(p.labelWidth()+narrowest*float32(len(p.week.Days)), headerHeight+lowest*float32(len(p.week.Periods)))
	}, p.draw)
}

func (p *Painter) draw(s *ui.Sketch, _ fyne.Size) {
	if p.cell == nil {
		return
	}
	origin := p.firstCell()
	p.drawHeaders(s, origin)
	first, last := p.stroke()
	painting := p.strokeMark()
	for day := range p.week.Days {
		for period := range p.week.Periods {
			cell := p.cell(day, period)
			if p.pressed && day >= first.day && day <= last.day && period >= first.period && period <= last.period {
				cell.Mark = painting
			}
			drawCell(s, offset(origin, day, period).Shrink(1.5), cell)
		}
	}
	if p.focused {
		box := offset(origin, first.day, first.period)
		box.Width, box.Height = box.Width*float32(last.day-first.day+1), box.Height*float32(last.period-first.period+1)
		s.Outline(box.Shrink(1), theme.Color(theme.ColorNamePrimary), 2, 4)
	}
}

func (p *Painter) drawHeaders(s *ui.Sketch, origin ui.Box) {
	for d, day := range p.week.Days {
		box := ui.Box{X: offset(origin, d, 0).X + 2, Width: origin.Width - 4, Height: headerHeight}
		font := ui.Font{Size: theme.TextSize(), Bold: true}
		if font.Width(day.Name) > box.Width {
			font.Size = theme.CaptionTextSize()
		}
		lines := font.Wrap(day.Name, box.Width, 2)
		box.Y, box.Height = (headerHeight-float32(len(lines))*font.Height())/2, font.Height()
		for _, line := range lines {
			s.Text(box, line, font, theme.Color(theme.ColorNameForeground), fyne.TextAlignCenter)
			box.Y += box.Height
		}
	}
	for n, period := range p.week.Periods {
		box := ui.Box{Y: offset(origin, 0, n).Y, Width: origin.X - 8, Height: origin.Height}
		s.Text(box, periodName(period), smallFont(), theme.Color(ui.ColorMuted), fyne.TextAlignTrailing)
	}
}

// drawLook centres the icon, with the words if they fit.
func drawLook(s *ui.Sketch, box ui.Box, look Look) {
	font := smallFont()
	width := iconSize + 4 + font.Width(look.Words)
	if width > box.Width-6 {
		width = iconSize
	}
	x := box.X + (box.Width-width)/2
	s.Icon(ui.Box{X: x, Y: box.Y + (box.Height-iconSize)/2, Width: iconSize, Height: iconSize}, look.Icon, look.Ink)
	if width > iconSize {
		s.Text(ui.Box{X: x + iconSize + 4, Y: box.Y, Width: width, Height: box.Height}, look.Words, font, theme.Color(theme.ColorNameForeground), fyne.TextAlignLeading)
	}
}

// drawParts outlines each part to scale, which tells it from what is painted. Beside a painted mark they take half the cell.
func drawParts(s *ui.Sketch, box ui.Box, cell Cell) {
	const mostParts = 3
	parts := cell.Parts[:min(len(cell.Parts), mostParts)]
	if cell.Mark != Clear {
		box.Width /= 2
		drawCell(s, box, Cell{Mark: cell.Mark, Label: cell.Label})
		box.X += box.Width
	} else {
		drawCell(s, box, Cell{})
	}
	box.Width /= float32(len(parts))
	for _, part := range parts {
		look, band := part.Mark.Look(), box
		band.Y, band.Height = box.Y+part.From*box.Height, max(3, (part.To-part.From)*box.Height)
		s.Fill(band, theme.Color(look.Fill), 2)
		s.Outline(band, theme.Color(look.Ink), 1, 2)
		// A thin band's words stand in the rest of the cell.
		switch room := float32(iconSize + 2); {
		case band.Height >= room:
		case part.From == 0 && box.Height-band.Height >= room:
			band.Y, band.Height = band.Y+band.Height, room
		case band.Y-box.Y >= room:
			band.Y, band.Height = band.Y-room, room
		default:
			band = box
		}
		look.Words = smallFont().Shorten(part.Words, max(band.Width-iconSize-12, shortestWords))
		drawLook(s, band, look)
		box.X += box.Width
	}
}

func drawCell(s *ui.Sketch, box ui.Box, cell Cell) {
	font, look := smallFont(), cell.Mark.Look()
	switch {
	case len(cell.Parts) > 0:
		drawParts(s, box, cell)
	case cell.Mark != Clear:
		if cell.Label != "" {
			look.Words = font.Shorten(cell.Label, box.Width-iconSize-12)
		}
		s.Fill(box, theme.Color(look.Fill), 4)
		drawLook(s, box, look)
	case cell.Note != "":
		s.Fill(box, theme.Color(theme.ColorNameButton), 4)
		s.Text(box.Shrink(3), cell.Note, font, theme.Color(ui.ColorMuted), fyne.TextAlignCenter)
	default:
		edge := theme.ColorNameSeparator
		if ui.IsDark() {
			edge = theme.ColorNameInputBorder
		}
		s.Outline(box, theme.Color(edge), 1, 4)
	}
}

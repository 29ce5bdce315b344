package weekgrid

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/timetable"
)

var (
	dayFont  = ui.Font{Size: 12.5, Bold: true}
	timeFont = ui.Font{Size: 11}
)

// lettering is how the text in cells and blocks is set.
type lettering struct {
	code, label, small ui.Font
	lineHeight         float32
}

func newLettering(size, lineHeight float32) lettering {
	return lettering{
		code: ui.Font{Size: size + 1.5, Bold: true, KeepEnd: true}, label: ui.Font{Size: size + 0.5, Bold: true, KeepEnd: true},
		small: ui.Font{Size: size}, lineHeight: lineHeight,
	}
}

// letteringFor is larger where the cells are.
func letteringFor(l layout) lettering {
	if l.row >= 68 && l.edges[1]-l.edges[0] >= 160 {
		return newLettering(12.5, 17)
	}
	return newLettering(10.5, 14)
}

// painter draws the part of a grid that is in sight, once.
type painter struct {
	*ui.Sketch
	layout
	lettering
	grid *Grid
	seen ui.Box

	paper, surface, rule, ink, muted color.Color
}

func newPainter(g *Grid, s *ui.Sketch) *painter {
	return &painter{
		Sketch: s, layout: g.layout, lettering: letteringFor(g.layout), grid: g, seen: g.visible(),
		paper: theme.Color(theme.ColorNameBackground), surface: theme.Color(ui.ColorSurface), rule: theme.Color(theme.ColorNameSeparator),
		ink: theme.Color(theme.ColorNameForeground), muted: theme.Color(ui.ColorMuted),
	}
}

func (p *painter) paint() {
	if len(p.Grids) == 0 {
		return
	}
	p.eachDayInSight(p.paintCells)
	p.paintRules()
	p.eachDayInSight(p.paintOverRules)
	for g := range p.Grids {
		for i := range p.Grids[g].Blocks {
			block := &p.Grids[g].Blocks[i]
			if box := p.blockBox(g, block); box.Meets(p.seen) {
				p.paintBlock(g, block, box.Shrink(min(1.5, box.Height/4)))
			}
		}
	}
	if p.grid.carried != nil {
		p.paintTiles()
	}
	p.paintCursor()
	p.paintTimes()
	p.paintHeader()
}

func (p *painter) eachDayInSight(visit func(grid, day int)) {
	for g := range p.Grids {
		for day := range p.Week.Days {
			if p.dayBox(g, day).Meets(p.seen) {
				visit(g, day)
			}
		}
	}
}

func (p *painter) movingIn(grid int) bool {
	return p.grid.carried != nil && p.grid.carried.grid == grid
}

// byCells reports whether whole cells say all there is to say of a day.
func (p *painter) byCells(grid, day int) bool {
	return p.scale == nil && (p.movingIn(grid) || len(p.Grids[grid].OffGrid) == 0 && p.closed(day) == "")
}

func (p *painter) paintCells(grid, day int) {
	for start := 0; p.byCells(grid, day) && start < len(p.Week.Periods); start++ {
		c := cell{grid, Slot{day, start}}
		if box := p.box(c, 1); box.Meets(p.seen) {
			p.paintCell(c, box)
		}
	}
}

// paintOverRules draws what spans several rows, whose rules would strike its words through.
func (p *painter) paintOverRules(grid, day int) {
	switch {
	case p.byCells(grid, day):
	case p.closed(day) != "":
		p.Fill(p.dayBox(grid, day).Shrink(0.5), ui.Blend(p.paper, p.muted, 0.1), 0)
	default:
		p.paintShades(grid, day, !p.movingIn(grid))
	}
}

func (p *painter) paintCell(c cell, box ui.Box) {
	if p.movingIn(c.grid) && p.grid.occupant(c) == (timetable.MeetingID{}) {
		hint := p.grid.carried.guide.Hint(Aim{Slot: c.Slot})
		p.Fill(box, fillOf(hint.Verdict), 0)
		p.paintHint(hint, box.Shrink(3), nil)
		return
	}
	var s shading
	switch grid := &p.Grids[c.grid]; {
	case grid.Forbidden[c.Day].Has(c.Start):
		s = forbidden
	case c.Start == grid.Lunch:
		s = lunch
	case grid.Undesirable[c.Day].Has(c.Start):
		s = undesirable
	case grid.Favoured[c.Day].Has(c.Start):
		s = favoured
	default:
		return
	}
	word, fill := p.look(s)
	p.Fill(box, fill, 0)
	if len(p.blocksIn(c)) == 0 {
		p.Text(box, word, p.small, p.muted, fyne.TextAlignCenter)
	}
}

func keepingEnd(font ui.Font) ui.Font {
	font.KeepEnd = true
	return font
}

func fillOf(verdict Verdict) color.Color {
	return theme.Color([...]fyne.ThemeColorName{ui.ColorSurface, ui.ColorGood, ui.ColorCostly, ui.ColorBad}[verdict])
}

// Tint is the colour of the verdict's words and icon.
func (v Verdict) Tint() fyne.ThemeColorName {
	return [...]fyne.ThemeColorName{ui.ColorMuted, theme.ColorNameSuccess, theme.ColorNameWarning, theme.ColorNameError}[v]
}

// paintHint writes a hint in the middle of a box, below the heading if there is room for one.
func (p *painter) paintHint(hint Hint, box ui.Box, heading []string) {
	room := max(1, int(box.Height/p.lineHeight))
	if room == 1 && hint.Reason != "" {
		hint.Label = hint.Reason
	}
	heading = heading[:min(len(heading), room-1)]
	reason := keepingEnd(p.small).Wrap(hint.Reason, box.Width, room-1-len(heading))
	line := ui.Box{X: box.X, Y: box.Centre().Y - float32(len(heading)+1+len(reason))*p.lineHeight/2, Width: box.Width, Height: p.lineHeight}
	write := func(font ui.Font, ink color.Color, texts ...string) {
		for _, text := range texts {
			p.Text(line, text, font, ink, fyne.TextAlignCenter)
			line.Y += p.lineHeight
		}
	}
	write(p.label, p.ink, heading...)
	write(p.label, theme.Color(hint.Verdict.Tint()), hint.Label)
	write(p.small, p.ink, reason...)
}

func (p *painter) paintRules() {
	area := p.seen.Within(p.size())
	for _, x := range p.edges[1:] {
		if x > area.X && x < area.X+area.Width-1 {
			p.Fill(ui.Box{X: x - 0.5, Y: area.Y, Width: 1, Height: area.Height}, p.rule, 0)
		}
	}
	p.eachRowInSight(func(slot Slot, y float32) {
		p.Fill(ui.Box{X: area.X, Y: y + p.rowsHeight(slot.Start, 1) - 0.5, Width: area.Width, Height: 1}, p.rule, 0)
	})
}

func (p *painter) eachRowInSight(visit func(Slot, float32)) {
	first, end := p.rows()
	for day := range p.Week.Days {
		for start := first; start < end; start++ {
			if y := p.top(Slot{day, start}); y+p.rowsHeight(start, 1) > p.seen.Y && y < p.seen.Y+p.seen.Height {
				visit(Slot{day, start}, y)
			}
		}
		if !p.Overview {
			return
		}
	}
}

// paintCursor draws the carried meeting where it is aimed, or else the keyboard's cursor.
func (p *painter) paintCursor() {
	g := p.grid
	switch carried := g.carried; {
	case carried != nil && carried.aim != nil && p.scale != nil:
		p.paintAimedOption()
	case carried != nil && carried.aim != nil:
		p.paintCarried(p.box(cell{carried.grid, carried.aim.Slot}, min(carried.card.Length, len(p.Week.Periods))).Shrink(1), []string{carried.card.Code})
	case carried == nil && g.focused && g.byKeys && g.Marks(g.current)&Selected == 0:
		p.Outline(p.box(g.cursor, 1).Shrink(1), theme.Color(theme.ColorNamePrimary), 1.5, 4)
	}
}

func (p *painter) paintCarried(box ui.Box, heading []string) {
	hint := p.grid.carried.guide.Hint(*p.grid.carried.aim)
	p.Fill(box.Shrink(-3), theme.Color(theme.ColorNameShadow), 8)
	p.Fill(box, fillOf(hint.Verdict), 5)
	p.Outline(box, theme.Color(hint.Verdict.Tint()), 2, 5)
	p.paintHint(hint, p.partInSight(box).Shrink(4), heading)
}

// paintTimes draws the gutter of times and the overview's bands, which stay in sight.
func (p *painter) paintTimes() {
	gutter := ui.Box{X: p.seen.X - p.edges[0], Y: p.seen.Y, Width: p.edges[0], Height: p.seen.Height}
	p.Fill(gutter, p.paper, 0)
	p.Fill(ui.Box{X: p.seen.X - 1, Y: gutter.Y, Width: 1, Height: gutter.Within(p.size()).Height}, p.rule, 0)
	var written float32
	p.eachRowInSight(func(slot Slot, y float32) {
		line := ui.Box{X: gutter.X + 2, Y: y + 2, Width: gutter.Width - 9, Height: 18}
		if p.scale != nil {
			// Short rows would write their times over one another, or over the next day.
			if line.Y, line.Height = y, 15; y >= written && y+line.Height <= p.dayTop(slot.Day)+p.dayHeight()-dayBandHeight {
				p.Text(line, p.scale.start(slot.Start).String(), timeFont, p.ink, fyne.TextAlignTrailing)
				written = y + line.Height
			}
			return
		}
		period := p.Week.Periods[slot.Start]
		p.Text(line, period.StartText(), timeFont, p.ink, fyne.TextAlignTrailing)
		if line.Y += 14; period.Timed() && p.row >= 40 {
			p.Text(line, period.EndText(), timeFont, p.muted, fyne.TextAlignTrailing)
		}
	})
	for day := 0; p.Overview && day < len(p.Week.Days); day++ {
		top := p.dayTop(day) - dayBandHeight
		band := ui.Box{X: gutter.X, Y: min(max(top, p.seen.Y), top+p.dayHeight()-dayBandHeight), Width: gutter.Width + p.seen.Width, Height: dayBandHeight}
		if band.Meets(p.seen) {
			p.Fill(band, ui.Blend(p.paper, theme.Color(theme.ColorNamePrimary), 0.12), 0)
			band.X += 8
			title := p.dayTitle(day)
			if why := p.closed(day); why != "" {
				title += " · " + why
			}
			p.Text(band, title, dayFont, p.ink, fyne.TextAlignLeading)
		}
	}
}

func (p *painter) paintHeader() {
	bar := ui.Box{X: p.seen.X - p.edges[0], Y: p.seen.Y - headerHeight, Width: p.seen.Width + p.edges[0], Height: headerHeight}
	p.Fill(bar, p.paper, 0)
	for column := range len(p.edges) - 1 {
		// A column wider than the view keeps its title in the part that is seen.
		left, right := max(p.edges[column], p.seen.X), min(p.edges[column+1], p.seen.X+p.seen.Width)
		if right <= left {
			continue
		}
		switch box := (ui.Box{X: left + 3, Y: bar.Y, Width: right - left - 6, Height: headerHeight}); {
		case p.Overview:
			p.paintTitle(p.Grids[column].Title, box)
		case p.closed(column) != "":
			box.Height /= 2
			p.Text(box, p.dayTitle(column), ui.Font{Size: 11, Bold: true}, p.ink, fyne.TextAlignCenter)
			box.Y += box.Height - 2
			p.Text(box, p.closed(column), ui.Font{Size: 10.5, Bold: true}, theme.Color(theme.ColorNameWarning), fyne.TextAlignCenter)
		default:
			p.paintTitle(p.dayTitle(column), box)
		}
	}
	p.Fill(ui.Box{X: bar.X, Y: p.seen.Y - 1, Width: bar.Width, Height: 1}, theme.Color(theme.ColorNameInputBorder), 0)
}

func (p *painter) paintTitle(title string, box ui.Box) {
	if dayFont.Width(title) <= box.Width {
		p.Text(box, title, dayFont, p.ink, fyne.TextAlignCenter)
		return
	}
	font := ui.Font{Size: 10, Bold: true, KeepEnd: true}
	lines := font.Wrap(title, box.Width, 2)
	box.Height /= float32(max(1, len(lines)))
	for _, line := range lines {
		p.Text(box, line, font, p.ink, fyne.TextAlignCenter)
		box.Y += box.Height - 2
	}
}

func (s *Sheet) dayTitle(number int) string {
	day := s.Week.Days[number]
	if number < len(s.Dates) {
		day.Date = s.Dates[number].Date
	}
	if day.Date.IsZero() || day.Name == day.Date.String() {
		return day.Name
	}
	return day.Name + " · " + ui.Render(describe.Date(day.Date.Time(), "{day} {shortMonth}"))
}

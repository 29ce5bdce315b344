package weekgrid

import (
	"image/color"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/timetable"
)

var (
	dayFont  = ui.Font{Size: 12.5, Bold: true}
	timeFont = ui.Font{Size: 11}
)

// narrowestWords is the width below which text is of no use once it is cut.
const narrowestWords = 46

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
	if l.Overview && l.row < 40 {
		return newLettering(9, 11.5)
	}
	if !l.Overview && l.row >= 68 && l.edges[1]-l.edges[0] >= 160 {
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

	paper, surface, rule, strongRule, ink, muted color.Color
}

func newPainter(g *Grid, s *ui.Sketch) *painter {
	return &painter{
		Sketch: s, layout: g.layout, lettering: letteringFor(g.layout), grid: g, seen: g.visible(),
		paper: theme.Color(theme.ColorNameBackground), surface: theme.Color(ui.ColorSurface), rule: theme.Color(theme.ColorNameSeparator),
		ink: theme.Color(theme.ColorNameForeground), muted: theme.Color(ui.ColorMuted), strongRule: theme.Color(theme.ColorNameInputBorder),
	}
}

func (p *painter) paint() {
	if len(p.Grids) == 0 {
		return
	}
	p.eachDayInSight(p.paintCells)
	p.paintRules()
	p.eachDayInSight(p.paintOverRules)
	p.paintEdges()
	for g := range p.Grids {
		if !p.gridInSight(g) {
			continue
		}
		for i := range p.Grids[g].Blocks {
			block := &p.Grids[g].Blocks[i]
			if box := p.blockBox(g, block); box.Meets(p.seen) {
				p.paintBlock(g, block, box.Shrink(min(1.5, box.Height/4, box.Width/32)))
			}
		}
	}
	if p.grid.carried != nil {
		p.paintTiles()
	}
	p.paintCursor()
	p.paintGutter()
	p.paintHeader()
}

func (p *painter) eachDayInSight(visit func(grid, day int)) {
	for g := range p.Grids {
		for day := 0; day < len(p.Week.Days) && p.gridInSight(g); day++ {
			if p.dayBox(g, day).Meets(p.seen) {
				visit(g, day)
			}
		}
	}
}

func (p *painter) gridInSight(grid int) bool {
	return !p.Overview || p.edges[grid+1] > p.seen.Y && p.edges[grid] < p.seen.Y+p.seen.Height
}

func (p *painter) movingIn(grid int) bool {
	return p.grid.carried != nil && p.grid.carried.grid == grid
}

// byCells reports whether a grid is drawn as a hint for each cell.
func (p *painter) byCells(grid int) bool { return p.scale == nil && p.movingIn(grid) }

func (p *painter) paintCells(grid, day int) {
	first, end := p.rows()
	for start := first; p.byCells(grid) && start < end; start++ {
		c := cell{grid, Slot{day, start}}
		if box := p.box(c, 1); box.Meets(p.seen) && p.grid.occupant(c) == (timetable.MeetingID{}) {
			hint := p.grid.carried.guide.Hint(Aim{Slot: c.Slot})
			p.Fill(box, fillOf(hint.Verdict), 0)
			p.paintHint(hint, box.Shrink(min(3, box.Width/16)), nil)
		}
	}
}

// paintOverRules draws what spans several rows, whose rules would strike its words through.
func (p *painter) paintOverRules(grid, day int) {
	switch {
	case p.byCells(grid):
	case p.closed(day) != "":
		p.Fill(p.dayBox(grid, day).Shrink(0.5), ui.Blend(p.paper, p.muted, 0.1), 0)
	default:
		p.paintShades(grid, day, !p.movingIn(grid))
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
	if box.Width < narrowestWords {
		// The footer has the words.
		heading = slices.DeleteFunc(slices.Clone(heading), func(text string) bool { return p.label.Width(text) > box.Width })
		if hint.Reason = ""; p.label.Width(hint.Label) > box.Width {
			hint.Label = hint.Brief
		}
	}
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
	area := p.turn(p.seen.Within(p.size()))
	p.eachRowInSight(func(slot Slot, y float32) {
		p.Fill(p.turn(ui.Box{X: area.X, Y: y + p.rowsHeight(slot.Start, 1) - 0.5, Width: area.Width, Height: 1}), p.rule, 0)
	})
}

// paintEdges parts the days, and an overview's grids.
func (p *painter) paintEdges() {
	area, ink := p.turn(p.seen.Within(p.size())), p.rule
	if p.Overview {
		ink = p.strongRule
		for day := 1; day < len(p.Week.Days); day++ {
			p.Fill(p.turn(ui.Box{X: area.X, Y: p.dayTop(day) - 1, Width: area.Width, Height: 2}), ink, 0)
		}
	}
	for _, x := range p.edges[1:] {
		if x > area.X && (x < area.X+area.Width-1 || p.Overview && x <= area.X+area.Width) {
			p.Fill(p.turn(ui.Box{X: x - 0.5, Y: area.Y, Width: 1, Height: area.Height}), ink, 0)
		}
	}
}

func (p *painter) eachRowInSight(visit func(Slot, float32)) {
	first, end := p.rows()
	seen := p.turn(p.seen)
	for day := range p.Week.Days {
		for start := first; start < end; start++ {
			if y := p.top(Slot{day, start}); y+p.rowsHeight(start, 1) > seen.Y && y < seen.Y+seen.Height {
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
	p.paintHint(hint, p.partInSight(box).Shrink(min(4, box.Width/16)), heading)
}

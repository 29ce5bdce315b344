package weekgrid

import (
	"cmp"
	"image/color"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// shading is why a time is tinted. A later one lies over an earlier.
type shading uint8

const (
	favoured shading = iota
	undesirable
	lunch
	forbidden
)

func (p *painter) look(s shading) (word string, fill color.Color) {
	switch s {
	case forbidden:
		return ui.Say("Unavailable"), ui.Blend(p.paper, p.muted, 0.2)
	case lunch:
		return ui.Say("Lunch"), p.surface
	case undesirable:
		return ui.Say("Undesirable"), ui.Blend(p.paper, theme.Color(ui.ColorCostly), 0.5)
	default:
		return ui.Say("Favoured"), ui.Blend(p.paper, theme.Color(ui.ColorGood), 0.5)
	}
}

// shade is a tinted stretch of a day, in a grid whose exclusions the cells cannot tell.
type shade struct {
	shading
	box ui.Box
	// hours is empty for whole periods.
	hours string
	weeks timetable.AnyWeeks
}

func (l layout) periodsBox(grid, day, start, length int) ui.Box {
	periods := l.Week.Periods
	switch {
	case l.scale == nil:
		return l.box(cell{grid, Slot{day, start}}, length)
	case length == len(periods):
		return l.dayBox(grid, day)
	}
	return l.stretchBox(grid, day, periods[start].Start, periods[start+length-1].End)
}

// shades lists a day's shades from the bottom up. Exclusions that differ only in their numbered weeks are one.
func (l layout) shades(g, day int) (all []shade) {
	grid := &l.Grids[g]
	for _, e := range grid.OffGrid {
		if e.Day != day && e.Day != timetable.EveryDay {
			continue
		}
		s := shade{shading: [...]shading{timetable.Forbidden: forbidden, timetable.Undesirable: undesirable, timetable.Favoured: favoured}[e.Strength], weeks: e.Weeks}
		if e.End != 0 && l.scale != nil {
			s.box, s.hours = l.stretchBox(g, day, e.Start, e.End), hours(e.Start, e.End)
		} else {
			s.box = l.periodsBox(g, day, e.From, e.To-e.From+1)
		}
		twin := slices.IndexFunc(all, func(other shade) bool {
			return other.shading == s.shading && other.box == s.box && other.hours == s.hours && other.weeks.Numbers != 0 && s.weeks.Numbers != 0
		})
		if twin >= 0 {
			all[twin].weeks.Numbers |= s.weeks.Numbers
		} else if s.box.Height > 0 {
			all = append(all, s)
		}
	}
	covered := [...]timetable.PeriodSet{favoured: grid.Favoured[day], undesirable: grid.Undesirable[day], forbidden: grid.Forbidden[day]}
	if grid.Lunch != timetable.NoLunch {
		covered[lunch] = timetable.Span(grid.Lunch, 1)
	}
	for s, periods := range covered {
		for start, length := range periods.Runs() {
			all = append(all, shade{shading: shading(s), box: l.periodsBox(g, day, start, length)})
		}
	}
	slices.SortStableFunc(all, func(a, b shade) int { return cmp.Or(int(a.shading)-int(b.shading), always(a)-always(b)) })
	return all
}

func always(s shade) int {
	if s.weeks.IsEvery() {
		return 1
	}
	return 0
}

// paintShades tints a day. What holds only in some weeks is paler, and has an edge.
func (p *painter) paintShades(g, day int, worded bool) {
	shades := p.shades(g, day)
	for _, s := range shades {
		// The rules between the days stay in sight.
		s.box.X, s.box.Width = s.box.X+0.5, s.box.Width-1
		if _, fill := p.look(s.shading); s.weeks.IsEvery() {
			p.Fill(s.box, fill, 0)
		} else {
			p.Fill(s.box, ui.Blend(p.paper, fill, 0.55), 0)
			p.Outline(s.box.Shrink(1), ui.Blend(fill, p.muted, 0.3), 1, 0)
		}
	}
	if !worded || len(shades) == 0 {
		return
	}
	var taken []ui.Box
	for i := range p.Grids[g].Blocks {
		if block := &p.Grids[g].Blocks[i]; block.Day == day {
			taken = append(taken, p.blockBox(g, block))
		}
	}
	for _, s := range slices.Backward(shades) {
		p.nameShade(s, taken)
		taken = append(taken, s.box)
	}
}

// nameShade writes as many of its lines as fit in the tallest part of it that nothing covers.
func (p *painter) nameShade(s shade, taken []ui.Box) {
	free := tallestGap(s.box, taken)
	word, _ := p.look(s.shading)
	lines := []string{word}
	if !s.weeks.IsEvery() {
		lines = append(lines, ui.Render(message.Capitalised(s.weeks.Say())))
	}
	if s.hours != "" {
		lines = append(lines, s.hours)
	}
	room := int(free.Height / p.lineHeight)
	if room < len(lines) && len(lines) > 1 && p.small.Width(lines[0]+" · "+lines[1]) <= free.Width-6 {
		lines = slices.Replace(lines, 0, 2, lines[0]+" · "+lines[1])
	}
	lines = lines[:min(len(lines), room)]
	line := ui.Box{X: free.X + 3, Y: free.Centre().Y - float32(len(lines))*p.lineHeight/2, Width: free.Width - 6, Height: p.lineHeight}
	for _, text := range lines {
		p.Text(line, text, p.small, p.muted, fyne.TextAlignCenter)
		line.Y += p.lineHeight
	}
}

func tallestGap(box ui.Box, taken []ui.Box) ui.Box {
	over := slices.DeleteFunc(slices.Clone(taken), func(other ui.Box) bool { return !other.Meets(box) })
	slices.SortFunc(over, func(a, b ui.Box) int { return cmp.Compare(a.Y, b.Y) })
	gap, top := ui.Box{X: box.X, Width: box.Width}, box.Y
	for _, other := range append(over, ui.Box{Y: box.Y + box.Height}) {
		if other.Y-top > gap.Height {
			gap.Y, gap.Height = top, other.Y-top
		}
		top = max(top, other.Y+other.Height)
	}
	return gap
}

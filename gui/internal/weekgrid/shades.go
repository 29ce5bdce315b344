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
	noSitting
)

func (p *painter) look(s shading) (word string, fill color.Color) {
	switch s {
	case forbidden:
		return ui.Say("Unavailable"), ui.Blend(p.paper, p.muted, 0.2)
	case noSitting:
		return ui.Say("No sitting"), ui.Blend(p.paper, p.muted, 0.1)
	case lunch:
		return ui.Say("Lunch"), p.surface
	case undesirable:
		return ui.Say("Undesirable"), ui.Blend(p.paper, theme.Color(ui.ColorCostly), 0.5)
	default:
		return ui.Say("Favoured"), ui.Blend(p.paper, theme.Color(ui.ColorGood), 0.5)
	}
}

// shade is a tinted stretch of a day.
type shade struct {
	shading
	box ui.Box
	// hours is empty for whole periods.
	hours string
	weeks timetable.AnyWeeks
	label string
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
	unlabelled := slices.DeleteFunc(slices.Clone(grid.OffGrid), func(e timetable.Exclusion) bool { return e.Label != "" })
	for _, e := range slices.Concat(unlabelled, grid.Labelled) {
		if !holdsOn(&e, day) {
			continue
		}
		s := shade{shading: [...]shading{timetable.Forbidden: forbidden, timetable.Undesirable: undesirable, timetable.Favoured: favoured}[e.Strength], weeks: e.Weeks, label: e.Label}
		if e.End != 0 && l.scale != nil {
			if s.box = l.stretchBox(g, day, e.Start, e.End); e.ID != 0 {
				s.hours = hours(e.Start, e.End)
			}
		} else {
			for start, length := range l.periodsOf(&e).Runs() {
				s.box = l.periodsBox(g, day, start, length)
			}
		}
		twin := slices.IndexFunc(all, func(other shade) bool {
			return other.shading == s.shading && other.box == s.box && other.hours == s.hours && other.label == s.label && other.weeks.Numbers != 0 && s.weeks.Numbers != 0
		})
		if twin >= 0 {
			all[twin].weeks.Numbers |= s.weeks.Numbers
		} else if s.box.Height > 0 && s.box.Width > 0 {
			all = append(all, s)
		}
	}
	covered := [...]timetable.PeriodSet{favoured: grid.Favoured[day], undesirable: grid.Undesirable[day], lunch: lunchOf(grid), forbidden: grid.Forbidden[day], noSitting: l.idlePeriods(day)}
	for s, periods := range covered {
		for start, length := range periods.Runs() {
			if box := l.periodsBox(g, day, start, length); box.Height > 0 && box.Width > 0 {
				all = append(all, shade{shading: shading(s), box: box})
			}
		}
	}
	slices.SortStableFunc(all, func(a, b shade) int { return cmp.Or(int(a.shading)-int(b.shading), a.layer()-b.layer()) })
	return all
}

// layer puts a label over its like, and what holds in every week over what does not.
func (s shade) layer() int {
	switch {
	case s.label != "" && s.weeks.IsEvery():
		return 2
	case s.weeks.IsEvery():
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
			if p.Fill(s.box, fill, 0); s.label != "" {
				p.Outline(s.box.Shrink(1), ui.Blend(fill, p.muted, 0.5), 1, 4)
			}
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
		whole := s.box
		if p.Overview && s.label != "" && s.box.Width < narrowestWords {
			s.box = beside(s.box, p.dayBox(g, day), taken)
		}
		p.nameShade(s, taken)
		taken = append(taken, whole, s.box)
	}
}

// beside finds room in the day for the label of a shade that is too narrow for it, or returns the shade's own box.
func beside(box, day ui.Box, taken []ui.Box) ui.Box {
	const width = narrowestWords + 6
	for _, x := range []float32{box.X + box.Width, box.X - width} {
		next := ui.Box{X: x, Y: box.Y, Width: width, Height: box.Height}
		if x >= day.X && x+width <= day.X+day.Width && !slices.ContainsFunc(taken, next.Shrink(0.5).Meets) {
			return next
		}
	}
	return box
}

// nameShade writes as many of its lines as fit in the tallest part of it that nothing covers.
func (p *painter) nameShade(s shade, taken []ui.Box) {
	free := p.tallestGap(s.box, taken)
	word, _ := p.look(s.shading)
	lines, ink := []string{word}, p.muted
	if s.label != "" {
		lines, ink = p.small.Wrap(s.label, free.Width-6, max(1, min(3, int(free.Height/p.lineHeight)))), p.ink
	} else if p.small.Width(word) > free.Width-6 {
		return
	}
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
		p.Text(line, text, p.small, ink, fyne.TextAlignCenter)
		line.Y += p.lineHeight
	}
}

func (l layout) tallestGap(box ui.Box, taken []ui.Box) ui.Box {
	var over []ui.Box
	for _, other := range taken {
		if other.Meets(box) {
			over = append(over, l.turn(other))
		}
	}
	box = l.turn(box)
	slices.SortFunc(over, func(a, b ui.Box) int { return cmp.Compare(a.Y, b.Y) })
	gap, top := ui.Box{X: box.X, Width: box.Width}, box.Y
	for _, other := range append(over, ui.Box{Y: box.Y + box.Height}) {
		if other.Y-top > gap.Height {
			gap.Y, gap.Height = top, other.Y-top
		}
		top = max(top, other.Y+other.Height)
	}
	return l.turn(gap)
}

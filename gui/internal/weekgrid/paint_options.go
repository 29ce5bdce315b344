package weekgrid

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/timetable"
)

// paintFaintly draws a block that lies beneath the options of a meeting that is being moved.
func (p *painter) paintFaintly(block *timetable.Block, box ui.Box) {
	p.Fill(box, p.surface, 5)
	p.Outline(box, ui.Blend(p.paper, p.muted, 0.5), 1, 5)
	c, line := p.grid.carried, ui.Box{X: box.X + 7, Y: box.Y + 2, Width: box.Width - 9, Height: p.lineHeight}
	covered := slices.ContainsFunc(c.tiles, func(t *tile) bool { return t.day == block.Day && p.tileBox(c.grid, t).Meets(line) })
	if !covered && box.Height >= line.Height {
		p.Text(line, block.Code, p.label, p.muted, fyne.TextAlignLeading)
	}
}

func (p *painter) paintTiles() {
	c := p.grid.carried
	for _, t := range c.tiles {
		box := p.tileBox(c.grid, t)
		if !box.Meets(p.seen) {
			continue
		}
		box = box.Shrink(min(1.5, box.Width/4, box.Height/4))
		hint := c.guide.Hint(t.aim())
		p.Fill(box, fillOf(hint.Verdict), 5)
		p.Outline(box, ui.Blend(p.paper, p.muted, 0.5), 1, 5)
		if box.Height >= p.lineHeight-2 {
			p.paintTileText(t, hint, p.partInSight(box).Shrink(1))
		}
	}
}

// partInSight keeps the words of a target that is wider than the view in the part that is seen.
func (p *painter) partInSight(box ui.Box) ui.Box {
	if p.scale != nil && box.Width > p.seen.Width/2 {
		left, right := max(box.X, p.seen.X), min(box.X+box.Width, p.seen.X+p.seen.Width)
		box.X, box.Width = left, right-left
	}
	return box
}

// narrowTile is the width below which a reason cannot be wrapped to any use.
const narrowTile = 80

// paintTileText says what lies on a tile or else which option it is, if that leaves the hint its room.
func (p *painter) paintTileText(t *tile, hint Hint, box ui.Box) {
	if hint.Brief != "" && p.label.Width(hint.Label) > box.Width {
		hint.Label, hint.Reason = hint.Brief, ""
	}
	// A tile of one line says the reason in place of the label, which is of no use once it is cut.
	if box.Width < narrowTile && p.small.Width(hint.Reason) > box.Width || box.Height < 2*p.lineHeight && p.label.Width(hint.Reason) > box.Width {
		hint.Reason = ""
	}
	heading := t.Name
	if both := strings.TrimSpace(t.Name + " " + t.From.String()); p.label.Width(both) <= box.Width {
		heading = both
	}
	if t.occupant != nil && t.lanes == 1 {
		heading = t.occupant.Code
	}
	if heading == "" || p.label.Width(heading) > box.Width || t.occupant == nil && hint.Reason != "" && box.Height < 3*p.lineHeight {
		p.paintHint(hint, box, nil)
		return
	}
	p.paintHint(hint, box, []string{heading})
}

// paintAimedOption draws the carried meeting on each day of the option that it is aimed at.
func (p *painter) paintAimedOption() {
	c := p.grid.carried
	option := c.aimed.Option
	for day := range option.Days.All() {
		box, heading := p.stretchBox(c.grid, day, option.From, option.To).Shrink(1), []string{c.card.Code, hours(option.From, option.To)}
		if both := c.card.Code + " · " + option.From.String(); box.Height-8 < 3*p.lineHeight && p.label.Width(both) <= box.Width-8 {
			heading = []string{both}
		}
		if box.Meets(p.seen) {
			p.paintCarried(box, heading)
		}
	}
}

package tradeoff

import (
	"math"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/timetable/message"
)

// plot draws a numbered point for each trade-off, by its costs in two of the objectives.
type plot struct {
	widget.BaseWidget
	onPicked func(point int)
	names    []string
	points   [][]int
	// across and up are the objectives on the axes.
	across, up, selected int
}

func newPlot(names []string, points [][]int, onPicked func(int)) *plot {
	p := &plot{names: names, points: points, up: 1, onPicked: onPicked}
	p.ExtendBaseWidget(p)
	return p
}

// CreateRenderer implements fyne.Widget.
func (p *plot) CreateRenderer() fyne.WidgetRenderer {
	return ui.NewSketch(p, func() fyne.Size { return fyne.NewSize(260, 180) }, p.draw)
}

// Cursor implements desktop.Cursorable.
func (p *plot) Cursor() desktop.Cursor { return desktop.PointerCursor }

const (
	lineHeight = 18
	radius     = 9
	// reach is how far from a point a click still picks it.
	reach = 24
)

var axisFont = ui.Font{Size: 11}

// frame maps costs onto the plotting area.
type frame struct {
	ui.Box
	across, up []int
}

func (p *plot) frame() frame {
	ticks := func(objective int) []int {
		lowest, highest := math.MaxInt, 0
		for _, point := range p.points {
			lowest, highest = min(lowest, point[objective]), max(highest, point[objective])
		}
		return ui.Ticks(lowest, highest, 4)
	}
	f := frame{across: ticks(p.across), up: ticks(p.up)}
	left, top := axisFont.Width(ui.Number(f.up[len(f.up)-1]))+2*radius+4, float32(lineHeight+radius+8)
	f.Box = ui.Box{X: left, Y: top, Width: p.Size().Width - left - 24, Height: p.Size().Height - top - 2*lineHeight - radius - 4}
	return f
}

func (f frame) at(across, up int) fyne.Position {
	share := func(cost int, ticks []int) float32 {
		return float32(cost-ticks[0]) / float32(ticks[len(ticks)-1]-ticks[0])
	}
	return fyne.NewPos(f.X+f.Width*share(across, f.across), f.Y+f.Height*(1-share(up, f.up)))
}

func (p *plot) centre(f frame, point int) fyne.Position {
	return f.at(p.points[point][p.across], p.points[point][p.up])
}

func (p *plot) draw(s *ui.Sketch, size fyne.Size) {
	f, muted, rule := p.frame(), theme.Color(ui.ColorMuted), theme.Color(theme.ColorNameSeparator)
	for _, tick := range f.up {
		y := f.at(f.across[0], tick).Y
		s.Fill(ui.Box{X: f.X, Y: y, Width: f.Width, Height: 1}, rule, 0)
		s.Text(ui.Box{Y: y - lineHeight/2, Width: f.X - radius - 6, Height: lineHeight}, ui.Number(tick), axisFont, muted, fyne.TextAlignTrailing)
	}
	for _, tick := range f.across {
		x := f.at(tick, f.up[0]).X
		s.Fill(ui.Box{X: x, Y: f.Y, Width: 1, Height: f.Height}, rule, 0)
		s.Text(ui.Box{X: x - 32, Y: f.Y + f.Height + radius + 2, Width: 64, Height: lineHeight}, ui.Number(tick), axisFont, muted, fyne.TextAlignCenter)
	}
	title, ink := ui.Font{Size: 11.5, Bold: true}, theme.Color(theme.ColorNameForeground)
	s.Text(ui.Box{X: 6, Y: 2, Width: size.Width - 6, Height: lineHeight}, ui.Say("{rule} (cost)", message.With("rule", p.names[p.up])), title, ink, fyne.TextAlignLeading)
	s.Text(ui.Box{X: f.X, Y: size.Height - lineHeight, Width: f.Width, Height: lineHeight}, ui.Say("{rule} (cost)", message.With("rule", p.names[p.across])), title, ink, fyne.TextAlignTrailing)
	for point := len(p.points) - 1; point >= 0; point-- {
		if point != p.selected {
			p.drawPoint(s, f, point)
		}
	}
	p.drawPoint(s, f, p.selected)
}

func (p *plot) drawPoint(s *ui.Sketch, f frame, point int) {
	centre, primary, back := p.centre(f, point), theme.Color(theme.ColorNamePrimary), theme.Color(theme.ColorNameBackground)
	box, ink := ui.Box{X: centre.X, Y: centre.Y}.Shrink(-radius), theme.Color(theme.ColorNameForeground)
	if point == p.selected {
		ink = theme.Color(theme.ColorNameForegroundOnPrimary)
		s.Outline(box.Shrink(-4), primary, 2, radius+4)
		s.Fill(box, primary, radius)
	} else {
		s.Fill(box, ui.Blend(back, primary, 0.2), radius)
		s.Outline(box, primary, 1, radius)
	}
	s.Text(box.Shrink(-4), strconv.Itoa(point+1), ui.Font{Size: 9.5, Bold: true}, ink, fyne.TextAlignCenter)
}

// Tapped picks the nearest point. Points that lie on each other take turns.
func (p *plot) Tapped(event *fyne.PointEvent) {
	f, nearest, least := p.frame(), -1, float64(reach)
	for i := range p.points {
		point := (p.selected + 1 + i) % len(p.points)
		away := p.centre(f, point).Subtract(event.Position)
		if distance := math.Hypot(float64(away.X), float64(away.Y)); distance < least {
			nearest, least = point, distance
		}
	}
	if nearest >= 0 {
		p.onPicked(nearest)
	}
}

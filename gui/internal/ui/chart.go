package ui

import (
	"image/color"
	"math"
	"strconv"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/timetable"
)

// Curve is a run's best cost over time. It goes on level from its last point to End.
type Curve struct {
	Name   string
	Points []timetable.CurvePoint
	End    time.Duration
}

// Chart draws cost curves over one another. A curve is faint while its timetable has conflicts.
type Chart struct {
	widget.BaseWidget
	// Placeholder is shown while there is no point.
	Placeholder string
	curves      []Curve
}

// NewChart returns an empty chart.
func NewChart() *Chart {
	c := &Chart{}
	c.ExtendBaseWidget(c)
	return c
}

// SetCurves replaces what is drawn.
func (c *Chart) SetCurves(curves ...Curve) {
	c.curves = curves
	c.Refresh()
}

// CreateRenderer implements fyne.Widget.
func (c *Chart) CreateRenderer() fyne.WidgetRenderer {
	return NewSketch(c, func() fyne.Size { return fyne.NewSize(240, 150) }, c.draw)
}

var chartFont = Font{Size: 11, KeepEnd: true}

const chartLine = 18

// axes maps time and cost onto a box.
type axes struct {
	Box
	end time.Duration
	// ticks rise from 0, evenly or by powers of ten.
	ticks       []int
	logarithmic bool
}

func (a axes) at(elapsed time.Duration, cost int) fyne.Position {
	top := float64(a.ticks[len(a.ticks)-1])
	height := float64(cost) / top
	if a.logarithmic && cost > 0 {
		height = math.Log10(10*float64(cost)) / math.Log10(10*top)
	}
	return fyne.NewPos(a.X+a.Width*float32(elapsed)/float32(a.end), a.Y+a.Height*float32(1-height))
}

// roundStep returns the least of 1, 2 or 5 times a power of ten that covers the span in that many steps.
func roundStep(span, steps int) int {
	for power := 1; ; power *= 10 {
		for _, step := range []int{power, 2 * power, 5 * power} {
			if step*steps >= span {
				return step
			}
		}
	}
}

// newAxes uses powers of ten where an even scale would flatten the end of a curve.
func newAxes(curves []Curve) (a axes, drawable bool) {
	highest, lowest := 1, math.MaxInt
	a.end = 10 * time.Millisecond
	for _, curve := range curves {
		for _, point := range curve.Points {
			highest, lowest, drawable = max(highest, point.Cost.Soft), min(lowest, point.Cost.Soft), true
			a.end = max(a.end, point.Elapsed, curve.End)
		}
	}
	a.ticks, a.logarithmic = []int{0}, highest > 100 && highest/20 > lowest
	for tick, step := 0, roundStep(highest, 4); tick < highest; a.ticks = append(a.ticks, tick) {
		if a.logarithmic {
			tick = max(1, 10*tick)
		} else {
			tick += step
		}
	}
	return a, drawable
}

func (c *Chart) draw(s *Sketch, size fyne.Size) {
	muted, rule := theme.Color(ColorMuted), theme.Color(theme.ColorNameSeparator)
	a, drawable := newAxes(c.curves)
	if !drawable {
		s.Text(Box{0, 0, size.Width, size.Height}, c.Placeholder, rowFont, muted, fyne.TextAlignCenter)
		return
	}
	left, top := max(chartFont.Width(Number(a.ticks[len(a.ticks)-1])), chartFont.Width(Say("Cost")))+12, c.drawLegend(s, size.Width)+10
	a.Box = Box{left, top, size.Width - left - 24, size.Height - top - chartLine - 6}
	s.Text(Box{0, 0, left - 6, chartLine}, Say("Cost"), chartFont, muted, fyne.TextAlignTrailing)
	for _, tick := range a.ticks {
		y := a.at(0, tick).Y
		s.Fill(Box{a.X, y, a.Width, 1}, rule, 0)
		s.Text(Box{0, y - chartLine/2, left - 6, chartLine}, Number(tick), chartFont, muted, fyne.TextAlignTrailing)
	}
	unit := time.Millisecond
	if a.end >= 3*time.Minute {
		unit = time.Minute
	}
	step := time.Duration(roundStep(int(a.end/unit), max(2, int(a.Width/80)))) * unit
	for elapsed := time.Duration(0); elapsed <= a.end; elapsed += step {
		at := a.at(elapsed, 0)
		s.Fill(Box{at.X, at.Y, 1, 4}, muted, 0)
		s.Text(Box{at.X - 36, at.Y + 5, 72, chartLine}, DurationText(elapsed), chartFont, muted, fyne.TextAlignCenter)
	}
	for i := range c.curves {
		c.drawCurve(s, a, i)
	}
	if len(c.curves) == 1 && c.curves[0].Points[0].Cost.Hard > 0 {
		s.Text(Box{a.X, 0, a.Width, chartLine}, Say("The line is faint while conflicts remain"), chartFont, muted, fyne.TextAlignTrailing)
	}
}

func curveColour(i int) color.NRGBA {
	return Blend(timetable.Colour(i%timetable.Colours).Accent(), theme.Color(theme.ColorNameForeground), 0.15)
}

// drawLegend numbers the curves, if there are several, and returns its height.
func (c *Chart) drawLegend(s *Sketch, width float32) float32 {
	const indent = 56
	at := fyne.NewPos(indent, 0)
	for i := 0; len(c.curves) > 1 && i < len(c.curves); i++ {
		name := chartFont.Shorten(c.curves[i].Name, 200)
		if at.X > indent && at.X+chartLine+chartFont.Width(name) > width {
			at = fyne.NewPos(indent, at.Y+chartLine)
		}
		drawTag(s, at.AddXY(7, chartLine/2), i)
		s.Text(Box{at.X + chartLine, at.Y, 201, chartLine}, name, chartFont, theme.Color(theme.ColorNameForeground), fyne.TextAlignLeading)
		at.X += chartLine + chartFont.Width(name) + 16
	}
	return at.Y + chartLine
}

func drawTag(s *Sketch, centre fyne.Position, i int) {
	box := Box{X: centre.X, Y: centre.Y}.Shrink(-7.5)
	s.Fill(box, curveColour(i), 7.5)
	s.Text(box, strconv.Itoa(i+1), Font{Size: 9.5, Bold: true}, color.White, fyne.TextAlignCenter)
}

func (c *Chart) drawCurve(s *Sketch, a axes, i int) {
	curve := c.curves[i]
	if len(curve.Points) == 0 {
		return
	}
	from := a.at(curve.Points[0].Elapsed, curve.Points[0].Cost.Soft)
	for n, point := range curve.Points {
		to := a.at(max(curve.End, point.Elapsed), point.Cost.Soft)
		if n+1 < len(curve.Points) {
			next := curve.Points[n+1]
			// Points closer than the screen can show are merged.
			if to = a.at(next.Elapsed, next.Cost.Soft); to.X-from.X < 2 && n+2 < len(curve.Points) {
				continue
			}
		}
		ink := curveColour(i)
		if point.Cost.Hard > 0 {
			ink = Blend(ink, theme.Color(theme.ColorNameBackground), 0.5)
		}
		s.Fill(Box{from.X - 1, from.Y - 1, to.X - from.X + 2, 2}, ink, 0)
		s.Fill(Box{to.X - 1, min(from.Y, to.Y) - 1, 2, max(to.Y-from.Y, from.Y-to.Y) + 2}, ink, 0)
		from = to
	}
	if len(c.curves) > 1 {
		drawTag(s, from, i)
	} else {
		s.Fill(Box{X: from.X, Y: from.Y}.Shrink(-4), curveColour(i), 4)
	}
}

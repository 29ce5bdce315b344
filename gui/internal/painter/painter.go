// Package painter is a week grid on which times are painted with the mouse or the keyboard.
package painter

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/timetable"
)

// Mark is what a cell shows.
type Mark uint8

// The marks. Mixed stands for several holders who differ.
const (
	Clear Mark = iota
	Forbidden
	Undesirable
	Favoured
	Chosen
	Mixed
)

// Cell is one period of one day.
type Cell struct {
	Mark Mark
	// Label stands in place of the mark's words.
	Label string
	// Note, such as "Lunch", shades a cell that has no mark and says why.
	Note string
	// Parts are marks that hold for some of its minutes or weeks. Painting leaves them alone.
	Parts []Part
}

// Part is a mark on a share of a period, From and To between 0 and 1. Words give its times or weeks.
type Part struct {
	Mark     Mark
	From, To float32
	Words    string
}

// header is the day of the periods' column, and the period of the days' row.
const header = -1

type slot struct{ day, period int }

// Painter shows a week and reports the rectangles painted on it.
type Painter struct {
	widget.BaseWidget

	// Brush is the mark that painting makes. Painting over the same mark clears it.
	Brush Mark
	// Label, if any, is part of the brush.
	Label string
	// OnPainted reports a stroke as the periods of each day. Without it the grid only shows the week.
	OnPainted func(area []timetable.PeriodSet, mark Mark)
	// OnKey and OnRune receive the keys that the painter has no use for.
	OnKey  func(*fyne.KeyEvent)
	OnRune func(rune)

	week   timetable.Week
	cell   func(day, period int) Cell
	scroll *container.Scroll
	// The stroke is the rectangle between anchor and cursor.
	anchor, cursor          slot
	pressed, focused, shift bool
}

// New returns a painter with no week yet.
func New() *Painter {
	p := &Painter{}
	p.ExtendBaseWidget(p)
	p.scroll = container.NewScroll(p)
	return p
}

// Content is the painter within scroll bars, which only a very large week needs.
func (p *Painter) Content() fyne.CanvasObject { return p.scroll }

// SetWeek shows the week, with what cell says of each period.
func (p *Painter) SetWeek(week timetable.Week, cell func(day, period int) Cell) {
	p.week, p.cell = week, cell
	p.anchor, p.cursor = p.within(p.anchor), p.within(p.cursor)
	p.scroll.Refresh()
}

// At returns what a cell shows.
func (p *Painter) At(day, period int) Cell { return p.cell(day, period) }

func (p *Painter) within(s slot) slot {
	return slot{max(0, min(s.day, len(p.week.Days)-1)), max(0, min(s.period, len(p.week.Periods)-1))}
}

// stroke returns its first and last slot. One that began on a header covers whole days or periods.
func (p *Painter) stroke() (first, last slot) {
	from, to := p.within(p.anchor), p.within(p.cursor)
	first, last = slot{min(from.day, to.day), min(from.period, to.period)}, slot{max(from.day, to.day), max(from.period, to.period)}
	if p.anchor.day == header {
		first.day, last.day = 0, len(p.week.Days)-1
	}
	if p.anchor.period == header {
		first.period, last.period = 0, len(p.week.Periods)-1
	}
	return first, last
}

// strokeMark is the brush, or Clear if the whole stroke has the brush's mark already.
func (p *Painter) strokeMark() Mark {
	first, last := p.stroke()
	for day := first.day; day <= last.day; day++ {
		for period := first.period; period <= last.period; period++ {
			if cell := p.cell(day, period); cell.Mark != p.Brush || p.Label != "" && cell.Label != p.Label {
				return p.Brush
			}
		}
	}
	return Clear
}

// Paint gives the mark to the cells under the keyboard's cursor.
func (p *Painter) Paint(mark Mark) {
	first, last := p.stroke()
	area := make([]timetable.PeriodSet, len(p.week.Days))
	for day := first.day; day <= last.day; day++ {
		area[day] = timetable.Span(first.period, last.period-first.period+1)
	}
	p.cursor = p.within(p.cursor)
	p.anchor = p.cursor
	p.OnPainted(area, mark)
	p.Refresh()
}

// MouseDown begins a stroke.
func (p *Painter) MouseDown(event *desktop.MouseEvent) {
	if p.Disabled() || event.Button != desktop.MouseButtonPrimary {
		return
	}
	if canvas := fyne.CurrentApp().Driver().CanvasForObject(p); canvas != nil {
		canvas.Focus(p)
	}
	p.anchor = p.slotAt(event.Position)
	p.cursor, p.pressed = p.anchor, true
	p.Refresh()
}

// Dragged stretches the stroke.
func (p *Painter) Dragged(event *fyne.DragEvent) {
	if at := p.slotAt(event.Position); p.pressed && at != p.cursor {
		p.cursor = at
		p.Refresh()
	}
}

// MouseUp ends the stroke.
func (p *Painter) MouseUp(*desktop.MouseEvent) { p.DragEnd() }

// DragEnd ends the stroke, wherever the button was let go.
func (p *Painter) DragEnd() {
	if p.pressed {
		p.pressed = false
		p.Paint(p.strokeMark())
	}
}

// TypedKey moves the cursor, stretches it with Shift, and clears with Delete.
func (p *Painter) TypedKey(event *fyne.KeyEvent) {
	switch event.Name {
	case fyne.KeyLeft:
		p.moveTo(p.cursor.day-1, p.cursor.period)
	case fyne.KeyRight:
		p.moveTo(p.cursor.day+1, p.cursor.period)
	case fyne.KeyUp:
		p.moveTo(p.cursor.day, p.cursor.period-1)
	case fyne.KeyDown:
		p.moveTo(p.cursor.day, p.cursor.period+1)
	case fyne.KeyHome, fyne.KeyPageUp:
		p.moveTo(p.cursor.day, 0)
	case fyne.KeyEnd, fyne.KeyPageDown:
		p.moveTo(p.cursor.day, len(p.week.Periods))
	case fyne.KeyDelete, fyne.KeyBackspace:
		p.Paint(Clear)
	default:
		if event.Name == fyne.KeyEscape && p.pressed {
			p.pressed, p.shift = false, false
			p.moveTo(p.anchor.day, p.anchor.period)
		} else if p.OnKey != nil {
			p.OnKey(event)
		}
	}
}

func (p *Painter) moveTo(day, period int) {
	p.cursor = p.within(slot{day, period})
	if !p.shift {
		p.anchor = p.cursor
	}
	// A cell's room on each side brings the headers back into sight.
	box, view, offset := p.CellBox(p.cursor.day, p.cursor.period), p.scroll.Size(), p.scroll.Offset
	offset.X = max(0, min(offset.X, box.X-p.labelWidth()), box.X+box.Width-view.Width)
	offset.Y = max(0, min(offset.Y, box.Y-headerHeight), box.Y+box.Height-view.Height)
	p.scroll.ScrollToOffset(offset)
	p.Refresh()
}

// TypedRune paints with Space.
func (p *Painter) TypedRune(r rune) {
	if r == ' ' {
		p.Paint(p.strokeMark())
	} else if p.OnRune != nil {
		p.OnRune(r)
	}
}

// KeyDown notes Shift, which a typed key does not carry.
func (p *Painter) KeyDown(event *fyne.KeyEvent) { p.shift = p.shift || ui.IsShift(event.Name) }

// KeyUp is part of desktop.Keyable.
func (p *Painter) KeyUp(event *fyne.KeyEvent) { p.shift = p.shift && !ui.IsShift(event.Name) }

// FocusGained is part of fyne.Focusable.
func (p *Painter) FocusGained() {
	p.focused = true
	p.Refresh()
}

// FocusLost is part of fyne.Focusable.
func (p *Painter) FocusLost() {
	p.focused, p.shift = false, false
	p.Refresh()
}

// Disabled makes Tab pass by a grid that only shows the week.
func (p *Painter) Disabled() bool { return p.OnPainted == nil }

// Enable is part of fyne.Disableable; OnPainted decides.
func (p *Painter) Enable() {}

// Disable is part of fyne.Disableable; OnPainted decides.
func (p *Painter) Disable() {}

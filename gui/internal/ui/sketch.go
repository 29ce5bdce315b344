package ui

import (
	"image/color"
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
)

// Sketch is the renderer of a widget that draws itself afresh on each change.
// It reuses its shapes, and with them their textures.
type Sketch struct {
	owner   fyne.Widget
	draw    func(*Sketch, fyne.Size)
	minSize func() fyne.Size
	drawn   fyne.Size

	objects    []fyne.CanvasObject
	rectangles pool[canvas.Rectangle]
	texts      pool[canvas.Text]
	lines      pool[canvas.Line]
	images     pool[canvas.Image]
	icons      map[*canvas.Image]iconLook
}

type iconLook struct {
	icon fyne.Resource
	tint fyne.ThemeColorName
	dark bool
}

type pool[T any] struct {
	items []*T
	used  int
}

func (p *pool[T]) next() *T {
	if p.used == len(p.items) {
		p.items = append(p.items, new(T))
	}
	p.used++
	return p.items[p.used-1]
}

// NewSketch returns a renderer that calls draw whenever its owner is refreshed or resized.
func NewSketch(owner fyne.Widget, minSize func() fyne.Size, draw func(*Sketch, fyne.Size)) *Sketch {
	return &Sketch{owner: owner, draw: draw, minSize: minSize, icons: map[*canvas.Image]iconLook{}}
}

// Box is a rectangle on the screen.
type Box struct{ X, Y, Width, Height float32 }

// Has reports whether the point lies in the box.
func (b Box) Has(p fyne.Position) bool {
	return p.X >= b.X && p.X < b.X+b.Width && p.Y >= b.Y && p.Y < b.Y+b.Height
}

// Shrink moves each side inwards.
func (b Box) Shrink(by float32) Box { return Box{b.X + by, b.Y + by, b.Width - 2*by, b.Height - 2*by} }

// Within cuts the box to an area of that size.
func (b Box) Within(size fyne.Size) Box {
	x, y := max(b.X, 0), max(b.Y, 0)
	return Box{x, y, min(b.X+b.Width, size.Width) - x, min(b.Y+b.Height, size.Height) - y}
}

// Meets reports whether the boxes overlap.
func (b Box) Meets(other Box) bool {
	return b.X < other.X+other.Width && other.X < b.X+b.Width && b.Y < other.Y+other.Height && other.Y < b.Y+b.Height
}

// Centre returns the middle of the box.
func (b Box) Centre() fyne.Position { return fyne.NewPos(b.X+b.Width/2, b.Y+b.Height/2) }

func (s *Sketch) place(object fyne.CanvasObject, box Box) {
	if at := fyne.NewPos(box.X, box.Y); object.Position() != at {
		object.Move(at)
	}
	if size := fyne.NewSize(box.Width, box.Height); object.Size() != size {
		object.Resize(size)
	}
	s.objects = append(s.objects, object)
}

// Fill draws a filled box.
func (s *Sketch) Fill(box Box, fill color.Color, radius float32) {
	r := s.rectangles.next()
	r.FillColor, r.StrokeColor, r.StrokeWidth, r.CornerRadius = fill, color.Transparent, 0, radius
	s.place(r, box)
}

// Outline draws the edge of a box.
func (s *Sketch) Outline(box Box, stroke color.Color, width, radius float32) {
	r := s.rectangles.next()
	r.FillColor, r.StrokeColor, r.StrokeWidth, r.CornerRadius = color.Transparent, stroke, width, radius
	s.place(r, box)
}

// Line draws a straight line.
func (s *Sketch) Line(from, to fyne.Position, stroke color.Color, width float32) {
	l := s.lines.next()
	l.Position1, l.Position2, l.StrokeColor, l.StrokeWidth = from, to, stroke, width
	s.objects = append(s.objects, l)
}

// Text draws one line, shortened to the box and centred in its height.
func (s *Sketch) Text(box Box, text string, font Font, ink color.Color, align fyne.TextAlign) {
	if text = font.Shorten(text, box.Width); text == "" {
		return
	}
	t := s.texts.next()
	t.Text, t.TextSize, t.TextStyle, t.Color, t.Alignment = text, font.Size, fyne.TextStyle{Bold: font.Bold}, ink, align
	height := font.Height()
	s.place(t, Box{crisp(box.X), crisp(box.Y + (box.Height-height)/2), box.Width, height})
}

// crisp moves a text to where Fyne rounds its size up, as it does the size of
// its texture. Anywhere else the texture may be squeezed by a pixel, and blur.
func crisp(coordinate float32) float32 { return float32(math.Round(float64(coordinate))) + 0.49 }

// Icon draws an icon in one of the theme's colours.
func (s *Sketch) Icon(box Box, icon fyne.Resource, tint fyne.ThemeColorName) {
	image := s.images.next()
	s.place(image, box)
	if look := (iconLook{icon, tint, IsDark()}); s.icons[image] != look {
		s.icons[image] = look
		image.Resource = theme.NewColoredResource(icon, tint)
		image.Refresh()
	}
}

// Layout implements fyne.WidgetRenderer.
func (s *Sketch) Layout(size fyne.Size) {
	if size != s.drawn {
		s.redraw(size)
	}
}

// Refresh implements fyne.WidgetRenderer.
func (s *Sketch) Refresh() { s.redraw(s.owner.Size()) }

func (s *Sketch) redraw(size fyne.Size) {
	s.drawn, s.objects = size, s.objects[:0]
	s.rectangles.used, s.texts.used, s.lines.used, s.images.used = 0, 0, 0, 0
	if size.Width > 0 && size.Height > 0 {
		s.draw(s, size)
	}
	canvas.Refresh(s.owner)
}

// MinSize implements fyne.WidgetRenderer.
func (s *Sketch) MinSize() fyne.Size { return s.minSize() }

// Objects implements fyne.WidgetRenderer.
func (s *Sketch) Objects() []fyne.CanvasObject { return s.objects }

// Destroy implements fyne.WidgetRenderer.
func (s *Sketch) Destroy() {}

package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// Heading is a screen's title.
func Heading(text string) *widget.Label {
	return &widget.Label{Text: text, TextStyle: fyne.TextStyle{Bold: true}, SizeName: theme.SizeNameHeadingText}
}

// Subheading is the title of a dialog or panel.
func Subheading(text string) *widget.Label {
	return &widget.Label{Text: text, TextStyle: fyne.TextStyle{Bold: true}, SizeName: theme.SizeNameSubHeadingText}
}

// Paragraph is text that wraps.
func Paragraph(text string) *widget.Label {
	return &widget.Label{Text: text, Wrapping: fyne.TextWrapWord}
}

// Line is text that ends in an ellipsis when it does not fit.
func Line(text string) *widget.Label {
	return &widget.Label{Text: text, Truncation: fyne.TextTruncateEllipsis}
}

// Note is secondary text that wraps.
type Note struct {
	widget.RichText
	segment *widget.TextSegment
}

// NewNote returns a note.
func NewNote(text string) *Note {
	n := &Note{segment: &widget.TextSegment{Text: text, Style: widget.RichTextStyle{ColorName: ColorMuted}}}
	n.Segments, n.Wrapping = []widget.RichTextSegment{n.segment}, fyne.TextWrapWord
	n.Scroll = container.ScrollNone
	n.ExtendBaseWidget(n)
	return n
}

// SetText replaces the note's text.
func (n *Note) SetText(text string) {
	if text != n.segment.Text {
		n.segment.Text = text
		n.Refresh()
	}
}

// Centred centres the note's lines, and returns it.
func (n *Note) Centred() *Note {
	n.segment.Style.Alignment = fyne.TextAlignCenter
	return n
}

// SetEnabled enables or disables the widgets.
func SetEnabled(enabled bool, widgets ...fyne.Disableable) {
	for _, w := range widgets {
		if enabled && w.Disabled() {
			w.Enable()
		} else if !enabled && !w.Disabled() {
			w.Disable()
		}
	}
}

// SetVisible shows or hides the objects.
func SetVisible(visible bool, objects ...fyne.CanvasObject) {
	for _, object := range objects {
		if visible && !object.Visible() {
			object.Show()
		} else if !visible && object.Visible() {
			object.Hide()
		}
	}
}

// Empty fills a screen that has nothing to show with what to do next.
func Empty(icon fyne.Resource, title, advice string, actions ...fyne.CanvasObject) fyne.CanvasObject {
	heading := Subheading(title)
	heading.Alignment = fyne.TextAlignCenter
	picture := container.NewGridWrap(fyne.NewSquareSize(48), widget.NewIcon(theme.NewDisabledResource(icon)))
	return container.NewCenter(MinWidth(400, container.NewVBox(
		container.NewCenter(picture), heading, NewNote(advice).Centred(), container.NewCenter(container.NewHBox(actions...)),
	)))
}

// Panel lays content on a colour that follows the theme.
type Panel struct {
	widget.BaseWidget
	Fill    fyne.ThemeColorName
	Radius  float32
	content fyne.CanvasObject
}

// NewPanel returns a panel with square corners.
func NewPanel(fill fyne.ThemeColorName, content fyne.CanvasObject) *Panel {
	p := &Panel{Fill: fill, content: content}
	p.ExtendBaseWidget(p)
	return p
}

// NewCard returns a panel with round corners.
func NewCard(fill fyne.ThemeColorName, content fyne.CanvasObject) *Panel {
	p := NewPanel(fill, content)
	p.Radius = 8
	return p
}

// CreateRenderer implements fyne.Widget.
func (p *Panel) CreateRenderer() fyne.WidgetRenderer {
	back := &canvas.Rectangle{FillColor: theme.Color(p.Fill), CornerRadius: p.Radius}
	return &panelRenderer{widget.NewSimpleRenderer(container.NewStack(back, p.content)), p, back}
}

type panelRenderer struct {
	fyne.WidgetRenderer
	panel *Panel
	back  *canvas.Rectangle
}

func (r *panelRenderer) Refresh() {
	r.back.FillColor = theme.Color(r.panel.Fill)
	r.WidgetRenderer.Refresh()
}

package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// Phrase is one paragraph of a Lines. Only Text is needed.
type Phrase struct {
	Text string
	Font Font
	Ink  fyne.ThemeColorName
	// Most is the number of lines that it may wrap over, if more than one.
	Most int
}

// Lines is closely set text of a fixed height, so that a new text never moves
// what is around it. What does not fit is cut with an ellipsis.
type Lines struct {
	widget.BaseWidget
	// Middle centres the text in the height.
	Middle  bool
	height  float32
	phrases []Phrase
}

// NewLines returns text of that height.
func NewLines(height float32, phrases ...Phrase) *Lines {
	l := &Lines{height: height, phrases: phrases}
	l.ExtendBaseWidget(l)
	return l
}

// Set replaces the text.
func (l *Lines) Set(phrases ...Phrase) {
	l.phrases = phrases
	l.Refresh()
}

// CreateRenderer implements fyne.Widget.
func (l *Lines) CreateRenderer() fyne.WidgetRenderer {
	return NewSketch(l, func() fyne.Size { return fyne.NewSize(40, l.height) }, l.draw)
}

func (l *Lines) draw(s *Sketch, size fyne.Size) {
	const indent = 7
	var lines []Phrase
	spare, width := size.Height, size.Width-2*indent
	for _, p := range l.phrases {
		if p.Font.Size == 0 {
			p.Font.Size = rowFont.Size
		}
		if p.Ink == "" {
			p.Ink = theme.ColorNameForeground
		}
		for _, p.Text = range p.Font.Wrap(p.Text, width, min(max(1, p.Most), int(spare/p.Font.Height()))) {
			lines, spare = append(lines, p), spare-p.Font.Height()
		}
	}
	var y float32
	if l.Middle {
		y = spare / 2
	}
	for _, line := range lines {
		s.Text(Box{indent, y, width, line.Font.Height()}, line.Text, line.Font, theme.Color(line.Ink), fyne.TextAlignLeading)
		y += line.Font.Height()
	}
}

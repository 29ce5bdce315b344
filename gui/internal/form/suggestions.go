package form

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/timetable/message"
)

const (
	suggestionLines     = 7
	suggestionHeight    = 28
	suggestionInset     = 4
	suggestionsMeasured = 200
	noSuggestion        = -1
)

// suggestion is a line of the list: the name that it gives, and its words.
type suggestion struct {
	name, words string
	makes       bool
}

// suggestions is the list beneath a text box. It is drawn within the form,
// because one of Fyne's pop-ups would take the keyboard from the text box.
type suggestions struct {
	widget.BaseWidget
	form *Form
	// field is nil while the list is closed.
	field *Field
	lines []suggestion
	// listed is the text that stays in front of the name taken.
	listed      string
	chosen, top int
	widest      float32
}

func newSuggestions(form *Form) *suggestions {
	s := &suggestions{form: form}
	s.Hidden = true
	s.ExtendBaseWidget(s)
	return s
}

// offer lists what fits the name being typed, and the name itself if it can be made.
func (s *suggestions) offer(field *Field) {
	listed, typed := field.entry.typing()
	if field.Choices == nil || typed == "" || s.form.current != field {
		s.close()
		return
	}
	found := field.known().match(typed)
	lines := suggest(found.names, listed)
	if field.Creates != nil && !found.exact {
		making := suggestion{typed, ui.Say(field.Creates.Offer, message.With("name", typed)), true}
		at := min(len(lines), suggestionLines-1)
		if field.UsuallyNew || !found.likely {
			at = 0
		}
		lines = slices.Insert(lines, at, making)
	}
	chosen := 0
	if field.Creates == nil && field.UsuallyNew && !found.exact {
		chosen = noSuggestion
	}
	s.open(field, listed, lines, chosen)
}

// browse lists every choice. In a list, the one taken is added to those there.
func (s *suggestions) browse(field *Field) {
	listed := ""
	if field.List {
		listed = field.Text()
	}
	lines := suggest(field.known().names, listed)
	s.open(field, listed, lines, max(0, slices.IndexFunc(lines, func(line suggestion) bool { return line.name == field.Text() })))
}

func suggest(names []string, listed string) []suggestion {
	taken := Split(listed)
	var lines []suggestion
	for _, name := range names {
		if !slices.Contains(taken, name) {
			lines = append(lines, suggestion{name: name, words: name})
		}
	}
	return lines
}

func (s *suggestions) open(field *Field, listed string, lines []suggestion, chosen int) {
	if len(lines) == 0 {
		s.close()
		return
	}
	s.field, s.listed, s.lines, s.top = field, listed, lines, 0
	s.widest = 0
	for _, line := range lines[:min(len(lines), suggestionsMeasured)] {
		s.widest = max(s.widest, ui.Font{Size: theme.TextSize()}.Width(line.words))
	}
	s.place()
	s.choose(chosen)
	s.Show()
}

// place puts the list beneath its text box, or above where the window ends too soon.
func (s *suggestions) place() {
	if s.field == nil {
		return
	}
	box := s.field.entry
	size := fyne.NewSize(box.Size().Width, float32(min(len(s.lines), suggestionLines))*suggestionHeight+2*suggestionInset)
	// Long names make the list grow to the left, over the labels.
	extra := max(0, min(s.widest+4*suggestionInset+1-size.Width, box.Position().X))
	size.Width += extra
	at := box.Position().Subtract(s.form.scroll.Offset).AddXY(-extra, box.Size().Height+2)
	if at.Y+size.Height > s.form.Size().Height && at.Y > size.Height+box.Size().Height {
		at.Y -= size.Height + box.Size().Height + 4
	}
	s.Move(at)
	s.Resize(size)
}

func (s *suggestions) close() {
	s.field = nil
	s.Hide()
}

func (s *suggestions) step(by int) { s.choose((max(s.chosen+by, -1) + len(s.lines)) % len(s.lines)) }

func (s *suggestions) choose(line int) {
	s.chosen = line
	s.top = max(0, min(s.top, line), line-suggestionLines+1)
	s.Refresh()
}

func (s *suggestions) result() string {
	return Join(append(Split(s.listed), s.lines[s.chosen].name))
}

// completes reports whether taking the chosen line would change the text.
func (s *suggestions) completes() bool {
	return s.field != nil && s.chosen != noSuggestion && s.result() != s.field.Text()
}

func (s *suggestions) accept() {
	if s.completes() {
		field := s.field
		field.SetText(s.result())
		field.entry.Entry.TypedKey(&fyne.KeyEvent{Name: fyne.KeyEnd})
	}
	s.close()
}

func (s *suggestions) Tapped(event *fyne.PointEvent) {
	s.point(event.Position)
	s.accept()
}

func (s *suggestions) point(at fyne.Position) {
	s.choose(min(s.top+min(int((at.Y-suggestionInset)/suggestionHeight), suggestionLines-1), len(s.lines)-1))
}

// MouseIn does nothing: a list that opens under a resting pointer keeps its choice.
func (s *suggestions) MouseIn(*desktop.MouseEvent)          {}
func (s *suggestions) MouseMoved(event *desktop.MouseEvent) { s.point(event.Position) }
func (s *suggestions) MouseOut()                            {}
func (s *suggestions) Cursor() desktop.Cursor               { return desktop.DefaultCursor }

func (s *suggestions) Scrolled(event *fyne.ScrollEvent) {
	by := 1
	if event.Scrolled.DY > 0 {
		by = -1
	}
	s.top = max(0, min(s.top+by, len(s.lines)-suggestionLines))
	s.point(event.Position)
}

// Fyne takes the focus away on a click on anything that cannot have it. Being
// focusable but disabled leaves the focus in the text box, and Tab passes by.
func (s *suggestions) FocusGained()            {}
func (s *suggestions) FocusLost()              {}
func (s *suggestions) TypedRune(rune)          {}
func (s *suggestions) TypedKey(*fyne.KeyEvent) {}
func (s *suggestions) Enable()                 {}
func (s *suggestions) Disable()                {}
func (s *suggestions) Disabled() bool          { return true }

func (s *suggestions) CreateRenderer() fyne.WidgetRenderer {
	return ui.NewSketch(s, func() fyne.Size { return fyne.Size{} }, s.draw)
}

func (s *suggestions) draw(sketch *ui.Sketch, size fyne.Size) {
	whole := ui.Box{Width: size.Width, Height: size.Height}
	sketch.Fill(whole, theme.Color(theme.ColorNameMenuBackground), theme.InputRadiusSize())
	sketch.Outline(whole, theme.Color(ui.ColorMuted), 1, theme.InputRadiusSize())
	inner := whole.Shrink(suggestionInset)
	for i := s.top; i < min(len(s.lines), s.top+suggestionLines); i++ {
		box := ui.Box{X: inner.X, Y: inner.Y + float32(i-s.top)*suggestionHeight, Width: inner.Width, Height: suggestionHeight}
		if i == s.chosen {
			sketch.Fill(box, theme.Color(theme.ColorNameSelection), theme.SelectionRadiusSize())
		}
		ink := theme.ColorNameForeground
		if s.lines[i].makes {
			ink = theme.ColorNamePrimary
		}
		font, box := ui.Font{Size: theme.TextSize()}, box.Shrink(suggestionInset)
		sketch.Text(box, keepEnds(s.lines[i].words, font, box.Width), font, theme.Color(ink), fyne.TextAlignLeading)
	}
	if beyond := len(s.lines) - suggestionLines; beyond > 0 {
		length := max(suggestionHeight/2, inner.Height*suggestionLines/float32(len(s.lines)))
		y := inner.Y + (inner.Height-length)*float32(s.top)/float32(beyond)
		sketch.Fill(ui.Box{X: inner.Width + 1, Y: y, Width: 3, Height: length}, theme.Color(theme.ColorNameScrollBar), 1.5)
	}
}

// keepEnds shortens a name in the middle, as long names often differ only in a last word such as their group.
func keepEnds(name string, font ui.Font, width float32) string {
	if font.Width(name) <= width {
		return name
	}
	end := []rune(name)
	for len(end) > 0 && font.Width(string(end)) > width*0.6 {
		end = end[1:]
	}
	return font.Shorten(name, width-font.Width(string(end))-1) + string(end)
}

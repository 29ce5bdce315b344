package staffboard

import (
	"slices"
	"sort"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow/staffing"
	"github.com/termweave/termweave/timetable"
)

const (
	// A lane has the person's name, then their bar, and from cardsLeft on their cards.
	nameWidth, barWidth, cardsLeft = 168, 104, 300
	cardWidth, cardHeight, cardGap = 146, 36, 5
)

// lanes has a row for each person, with a card for each of their sections. It draws only the rows in sight.
type lanes struct {
	widget.BaseWidget
	OnSelected func(timetable.Posting)
	OnKey      func(fyne.KeyName)
	// OnMenu and OnDragged get places in the window.
	OnMenu    func(at fyne.Position)
	OnDragged func(held timetable.Posting, at fyne.Position)
	OnDragEnd func()

	board    *staffing.Board
	people   []*staffing.Person
	selected timetable.Posting
	// offers, while a section is carried, says how each person stands to it. target is the one beneath it.
	offers map[timetable.InstructorID]staffing.Offer
	target timetable.InstructorID

	// bottoms holds where each row ends, with so many cards across.
	bottoms []float32
	across  int
	pressed timetable.Posting
	focused bool
	clicks  ui.DoubleClick
	scroll  *container.Scroll
}

func newLanes() *lanes {
	l := &lanes{across: 1}
	l.ExtendBaseWidget(l)
	l.scroll = container.NewVScroll(l)
	l.scroll.OnScrolled = func(fyne.Position) { l.Refresh() }
	return l
}

func (l *lanes) show(board *staffing.Board, people []*staffing.Person) {
	l.board, l.people = board, people
	l.measure()
	l.scroll.Refresh()
	l.Refresh()
}

func (l *lanes) measure() {
	l.bottoms = l.bottoms[:0]
	for row, person := range l.people {
		lines := max(1, (len(person.Duties)+l.across-1)/l.across)
		l.bottoms = append(l.bottoms, l.top(row)+float32(lines)*(cardHeight+cardGap)+cardGap)
	}
}

// Resize implements fyne.CanvasObject.
func (l *lanes) Resize(size fyne.Size) {
	across := max(1, int((size.Width-cardsLeft-cardGap)/(cardWidth+cardGap)))
	reflows := across != l.across
	if l.across = across; reflows {
		l.measure()
	}
	if l.BaseWidget.Resize(size); reflows {
		l.scroll.Refresh()
	}
}

func (l *lanes) top(row int) float32 {
	if row <= 0 {
		return 0
	}
	return l.bottoms[row-1]
}

// rowAt returns the row at that height, or the number of rows if there is none.
func (l *lanes) rowAt(y float32) int {
	return sort.Search(len(l.people), func(row int) bool { return l.bottoms[row] > y })
}

func (l *lanes) cardBox(row, card int) ui.Box {
	return ui.Box{
		X: cardsLeft + float32(card%l.across)*(cardWidth+cardGap), Y: l.top(row) + cardGap + float32(card/l.across)*(cardHeight+cardGap),
		Width: cardWidth, Height: cardHeight,
	}
}

// postingAt returns the card at a point, or else the person, or else nothing.
func (l *lanes) postingAt(at fyne.Position) timetable.Posting {
	row := l.rowAt(at.Y)
	if row == len(l.people) {
		return timetable.Posting{}
	}
	for card := range l.people[row].Duties {
		if l.cardBox(row, card).Has(at) {
			return l.posting(row, card)
		}
	}
	return l.posting(row, -1)
}

func (l *lanes) posting(row, card int) timetable.Posting {
	person := l.people[row]
	if card = min(card, len(person.Duties)-1); card < 0 {
		return timetable.Posting{Instructor: person.ID}
	}
	return timetable.Posting{Section: person.Duties[card].ID, Instructor: person.ID}
}

// cursor returns where the selection is. Either is -1 for none.
func (l *lanes) cursor() (row, card int) {
	if row = slices.IndexFunc(l.people, func(p *staffing.Person) bool { return p.ID == l.selected.Instructor }); row < 0 {
		return -1, -1
	}
	return row, slices.IndexFunc(l.people[row].Duties, func(d staffing.Duty) bool { return d.ID == l.selected.Section })
}

// reveal scrolls to the selection.
func (l *lanes) reveal() {
	if row, card := l.cursor(); row >= 0 && l.scroll.Size().Height > 0 {
		box := l.cardBox(row, max(0, card))
		l.scrollTo(min(max(l.scroll.Offset.Y, box.Y+box.Height+cardGap-l.scroll.Size().Height), box.Y-cardGap))
	}
}

func (l *lanes) scrollTo(y float32) {
	l.scroll.ScrollToOffset(fyne.NewPos(0, max(0, min(y, l.top(len(l.people))-l.scroll.Size().Height))))
	l.Refresh()
}

// CreateRenderer implements fyne.Widget.
func (l *lanes) CreateRenderer() fyne.WidgetRenderer {
	return ui.NewSketch(l, func() fyne.Size { return fyne.NewSize(cardsLeft+cardWidth, l.top(len(l.people))) }, l.draw)
}

// Tapped implements fyne.Tappable.
func (l *lanes) Tapped(event *fyne.PointEvent) {
	ui.Focus(l)
	tapped := l.postingAt(event.Position)
	again := l.clicks.Second(event.AbsolutePosition) && tapped == l.selected
	if l.OnSelected(tapped); again {
		l.OnKey(fyne.KeyReturn)
	}
}

// TappedSecondary implements fyne.SecondaryTappable.
func (l *lanes) TappedSecondary(event *fyne.PointEvent) {
	if l.OnSelected(l.postingAt(event.Position)); l.selected.Instructor != 0 {
		l.OnMenu(event.AbsolutePosition)
	}
}

// MouseDown implements desktop.Mouseable. A drag's first event comes only once the pointer has left the card.
func (l *lanes) MouseDown(event *desktop.MouseEvent) { l.pressed = l.postingAt(event.Position) }

// MouseUp implements desktop.Mouseable.
func (l *lanes) MouseUp(*desktop.MouseEvent) {}

// Dragged implements fyne.Draggable.
func (l *lanes) Dragged(event *fyne.DragEvent) {
	if l.pressed.Section != 0 {
		l.OnDragged(l.pressed, event.AbsolutePosition)
	}
}

// DragEnd implements fyne.Draggable.
func (l *lanes) DragEnd() { l.OnDragEnd() }

// FocusGained implements fyne.Focusable.
func (l *lanes) FocusGained() {
	l.focused = true
	l.Refresh()
}

// FocusLost implements fyne.Focusable.
func (l *lanes) FocusLost() {
	l.focused = false
	l.Refresh()
}

// TypedRune implements fyne.Focusable.
func (l *lanes) TypedRune(rune) {}

// TypedKey implements fyne.Focusable.
func (l *lanes) TypedKey(key *fyne.KeyEvent) {
	all := len(l.people)
	steps := map[fyne.KeyName][2]int{
		fyne.KeyUp: {-1, 0}, fyne.KeyDown: {1, 0}, fyne.KeyLeft: {0, -1}, fyne.KeyRight: {0, 1},
		fyne.KeyPageUp: {-10, 0}, fyne.KeyPageDown: {10, 0}, fyne.KeyHome: {-all, 0}, fyne.KeyEnd: {all, 0},
	}
	row, card := l.cursor()
	switch step, moves := steps[key.Name]; {
	case moves && all > 0:
		l.OnSelected(l.posting(max(0, min(row+step[0], all-1)), card+step[1]))
		l.reveal()
	case (key.Name == desktop.KeyMenu || key.Name == fyne.KeyM) && row >= 0:
		l.OnMenu(originOf(l).Add(l.cardBox(row, max(0, card)).Centre()))
	default:
		l.OnKey(key.Name)
	}
}

func originOf(object fyne.CanvasObject) fyne.Position {
	return fyne.CurrentApp().Driver().AbsolutePositionForObject(object)
}

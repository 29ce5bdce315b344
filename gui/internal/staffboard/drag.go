package staffboard

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow/staffing"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

const (
	// On a board of more than manyPeople, a drag shows only those who can teach the section, since the others would hide them.
	manyPeople = 30
	// A drag within edgeWidth of the top or the bottom scrolls.
	edgeWidth = 24
)

// carried is a section that is being dragged.
type carried struct {
	staffing.Handover
	// lands is true while a drop would do something, and abandoned once Escape has ended the drag.
	lands, abandoned bool
	offset           float32
}

func (s *Screen) pickUp(held timetable.Posting) {
	ui.Focus(s.lanes)
	s.choosePosting(held)
	s.carried = &carried{Handover: s.handover(), offset: s.lanes.scroll.Offset.Y}
	s.lanes.offers = map[timetable.InstructorID]staffing.Offer{}
	for _, offer := range s.board.Offers(s.carried.Handover) {
		s.lanes.offers[offer.ID] = offer
	}
	able := slices.DeleteFunc(s.board.Matching(""), func(p *staffing.Person) bool { return s.lanes.offers[p.ID].Ability == nil && p.ID != held.Instructor })
	if len(s.lanes.people) > manyPeople && slices.ContainsFunc(able, func(p *staffing.Person) bool { return p.ID != held.Instructor }) {
		s.lanes.show(s.board, able)
		s.lanes.scrollTo(0)
	}
	s.ghost.board, s.ghost.duty = s.board, staffing.Duty{Section: s.board.Section(held.Section), Named: s.isNamed()}
	s.lanes.Refresh()
}

func boxOf(object fyne.CanvasObject) ui.Box {
	at, size := originOf(object), object.Size()
	return ui.Box{X: at.X, Y: at.Y, Width: size.Width, Height: size.Height}
}

func (s *Screen) drag(held timetable.Posting, at fyne.Position) {
	if s.carried == nil {
		s.pickUp(held)
	}
	if s.carried.abandoned {
		return
	}
	s.ghost.at = at.Subtract(originOf(s.ghost))
	s.ghost.Refresh()
	h, view := s.handover(), boxOf(s.lanes.scroll)
	var lands bool
	if view.Has(at) {
		if beyond := min(0, at.Y-view.Y-edgeWidth) + max(0, at.Y-view.Y-view.Height+edgeWidth); beyond != 0 {
			s.lanes.scrollTo(s.lanes.scroll.Offset.Y + beyond)
		}
		h.To = s.lanes.postingAt(fyne.NewPos(0, at.Y-view.Y+s.lanes.scroll.Offset.Y)).Instructor
		_, lands = s.lanes.offers[h.To]
	} else {
		lands = h.From != 0 && boxOf(s.vacancyPanel).Has(at)
	}
	if h == s.carried.Handover && lands == s.carried.lands {
		return
	}
	s.carried.Handover, s.carried.lands, s.lanes.target = h, lands, 0
	if lands {
		s.lanes.target = h.To
		s.footer.Set(foretell(s.board, h)...)
	} else {
		s.footer.Set(s.describeSelection()...)
	}
	s.lanes.Refresh()
}

// putBack ends the look of a drag, and makes its drop do nothing.
func (s *Screen) putBack() {
	if s.carried == nil || s.carried.abandoned {
		return
	}
	narrowed := len(s.lanes.people) != len(s.board.Matching(s.search.Text))
	s.carried.abandoned, s.lanes.offers, s.lanes.target, s.ghost.board = true, nil, 0, nil
	if s.showPeople(); narrowed {
		s.lanes.scrollTo(s.carried.offset)
	}
	s.ghost.Refresh()
	s.choosePosting(s.selected)
}

func (s *Screen) drop() {
	if s.carried == nil {
		return
	}
	dropped := *s.carried
	s.putBack()
	if s.carried = nil; dropped.lands && !dropped.abandoned {
		s.hand(dropped.Handover)
	}
}

// foretell says what a handover would do.
func foretell(board *staffing.Board, h staffing.Handover) []ui.Phrase {
	outcome := board.Try(h)
	detail := ui.Phrase{Text: ui.Say("It breaks no rule."), Font: smallFont, Ink: theme.ColorNameSuccess, Most: 2}
	switch {
	case len(outcome.Breaks) > 0:
		detail.Text, detail.Ink = ui.Say("It would break a hard rule: {violations}", message.With("violations", message.Join(" ", outcome.Breaks...))), theme.ColorNameError
	case len(outcome.Costs) > 0:
		detail.Text = ui.Say("It breaks no hard rule. Cost {change}: {violations}", message.With("change", ui.Signed(outcome.Change.Soft)), message.With("violations", message.Join(" ", outcome.Costs...)))
		detail.Ink = theme.ColorNameForeground
	}
	title := board.Hand(h).Label
	if outcome.Names {
		title = message.Join(" · ", title, message.New("not listed as able, so they will be named"))
	}
	return []ui.Phrase{{Text: ui.Render(title), Font: boldFont}, detail}
}

// ghost draws the carried card beside the pointer, over the whole screen. It takes no events.
type ghost struct {
	widget.BaseWidget
	// board is nil while nothing is carried.
	board *staffing.Board
	duty  staffing.Duty
	at    fyne.Position
}

func newGhost() *ghost {
	g := &ghost{}
	g.ExtendBaseWidget(g)
	return g
}

// CreateRenderer implements fyne.Widget.
func (g *ghost) CreateRenderer() fyne.WidgetRenderer {
	return ui.NewSketch(g, func() fyne.Size { return fyne.Size{} }, func(s *ui.Sketch, _ fyne.Size) {
		if g.board != nil {
			drawCard(s, ui.Box{X: g.at.X + 10, Y: g.at.Y + 6, Width: cardWidth, Height: cardHeight}, g.board, g.duty, true)
		}
	})
}

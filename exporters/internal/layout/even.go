package layout

import (
	"math"

	"github.com/termweave/termweave/exporters/internal/page"
)

// evenly sets the board on one sheet with even rows, in the first of the shapes unless the other reads clearly better.
// It reports whether the board fits so.
func (s *setter) evenly(p *page.Page, board *page.Board, shapes []bool) bool {
	var best *page.Fitting
	var bestShape bool
	for _, landscape := range shapes {
		s.begin(p, landscape)
		if fitting := board.Evenly(s.space(p, board)); fitting.Beats(best) {
			best, bestShape = fitting, landscape
		}
		if best != nil && !board.Banded() {
			break
		}
	}
	if best == nil {
		return false
	}
	s.begin(p, bestShape)
	s.keep()
	plan := s.framed(board, best.Size)
	plan.heights = best.Heights
	for i, face := range best.Faces {
		plan.faces = append(plan.faces, plan.evenFace(&board.Tiles[i], face))
	}
	plan.draw()
	if best.Key != "" {
		s.y += aboveKey
		s.flow(s.wrap(best.Key, s.keyFont(), s.width()), s.keyFont())
	}
	return true
}

const aboveKey = 3

func (s *setter) keyFont() Font { return Font{Size: 6.5 * s.scale(), Ink: page.Black} }

// framed returns a plan that has only its columns and header.
func (s *setter) framed(board *page.Board, size float64) *plan {
	p := &plan{setter: s, Board: board, attempt: attempt{size: size}, even: true}
	p.setColumns()
	return p
}

func (s *setter) space(p *page.Page, board *page.Board) page.Space {
	whole, room := board == p.Board || board == p.Turned, s.bottom()-s.y-s.below(p)
	space := page.Space{Largest: math.Floor(2*s.largest(board)) / 2, Least: 6, MayAbridge: whole && (board.Banded() || board.Turned), HasLegend: p.Legend != nil}
	if !whole {
		// A board that is divided need not also strain the eyes.
		space.Least = 7
	}
	var current *plan
	space.Room = func(size float64, key string) float64 {
		current = s.framed(board, size)
		left := room - current.aboveRows()
		if key != "" {
			left -= aboveKey + float64(len(s.wrap(key, s.keyFont(), s.width())))*s.keyFont().height()
		}
		return left
	}
	space.Need = func(tile *page.Tile, face page.Face) float64 {
		if f := current.evenFace(tile, face); !f.broken {
			return f.height
		}
		return math.Inf(1)
	}
	return space
}

func (p *plan) evenFace(tile *page.Tile, chosen page.Face) face {
	if chosen.Form == page.Stacked {
		sized := *p
		sized.size = chosen.Size
		return sized.face(tile)
	}
	texts, height, whole := p.runOn(tile.In(chosen.Form), chosen.Size, p.textWidth(tile))
	return face{lines: texts, height: height + aroundTile + 0.8, broken: !whole, inset: 0.4}
}

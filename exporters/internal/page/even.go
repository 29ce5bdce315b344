package page

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/exporters/internal/fit"
)

// SmallestType is the least size, in points, that is still read on paper.
const SmallestType = 5.5

// Face is how one tile is set.
type Face struct {
	Form Form
	Size float64
}

// Space is what a format has to offer a board on one page. Lengths are in points.
type Space struct {
	// Largest and Least bound the size of the board's usual type. A full tile may take smaller.
	Largest, Least float64
	// Room is the height that is left for the rows, with such a key under them.
	Room func(size float64, key string) float64
	// Need is the height that a tile needs.
	Need func(*Tile, Face) float64
	// MayAbridge allows Brief tiles, and HasLegend says that they need no key.
	MayAbridge, HasLegend bool
}

// Fitting is a board on one page with even rows, so that a longer meeting looks longer.
type Fitting struct {
	Size    float64
	Heights []float64
	Faces   []Face
	// Key says what the Brief tiles leave out.
	Key string
	// abridged counts them.
	abridged int
}

// Beats reports whether the fitting reads clearly better than another, which may be nil.
func (f *Fitting) Beats(other *Fitting) bool {
	return f != nil && (other == nil || f.abridged < other.abridged || f.abridged == other.abridged && f.Size > other.Size+0.5)
}

// Evenly fits the board in the largest type that suits most of its tiles, or returns nil.
// The rows come first, and each tile is then worded to its own box: the fullest does not set the height of a row.
func (b *Board) Evenly(space Space) *Fitting {
	for size := space.Largest; size >= space.Least; size -= 0.5 {
		if f := b.evenlyIn(space, size, "", false); f != nil {
			return f
		}
	}
	var best *Fitting
	for size := min(space.Largest, 7); size >= space.Least && space.MayAbridge; size -= 0.5 {
		// A key takes room from the rows, which may abridge further tiles.
		key := ""
		for range 6 {
			f := b.evenlyIn(space, size, key, true)
			if f == nil {
				break
			}
			if space.Room(size, f.Key) >= space.Room(size, key) {
				if f.Beats(best) {
					best = f
				}
				break
			}
			key = f.Key
		}
	}
	return best
}

func (b *Board) evenlyIn(space Space, size float64, key string, abridge bool) *Fitting {
	f := &Fitting{Size: size, Heights: b.evenHeights(space.Room(size, key)), Faces: make([]Face, len(b.Tiles))}
	for row := 0; row < len(b.Rows); row = b.LabelEnd(row) {
		if fit.Sum(f.Heights[row:b.LabelEnd(row)]) < 1.25*SmallestType {
			return nil
		}
	}
	faces, usual := b.faces(size, abridge)
	unusual, keys := 0, []string(nil)
	for i := range b.Tiles {
		tile := &b.Tiles[i]
		height := fit.Sum(f.Heights[tile.Row : tile.Row+tile.Span])
		chosen := slices.IndexFunc(faces, func(face Face) bool { return space.Need(tile, face) <= height })
		if chosen < 0 {
			return nil
		}
		if f.Faces[i] = faces[chosen]; f.Faces[i].Form == Brief {
			if f.abridged++; !space.HasLegend && !slices.Contains(keys, tile.key()) {
				keys = append(keys, tile.key())
			}
		} else if chosen >= usual {
			unusual++
		}
		// At the least size there is nothing better to wait for.
		if size-0.5 >= space.Least && 3*unusual > len(b.Tiles) || !space.HasLegend && 2*f.abridged > len(b.Tiles) {
			return nil
		}
	}
	slices.Sort(keys)
	f.Key = strings.Join(keys, "; ")
	return f
}

// faces lists what a tile may try, from the best, and counts those that are usual for the size.
func (b *Board) faces(size float64, abridge bool) (faces []Face, usual int) {
	smaller, smallest := max(size*0.88, SmallestType), max(size*0.76, SmallestType)
	switch {
	case b.Banded() || size < 8:
		faces, usual = []Face{{Stacked, size}, {RunOn, size}, {Shortened, size}, {RunOn, smaller}}, 3
	default:
		faces, usual = []Face{{Stacked, size}, {Stacked, smaller}, {RunOn, smaller}}, 1
	}
	if faces = append(faces, Face{Shortened, smaller}, Face{Shortened, smallest}); abridge {
		faces = append(faces, Face{Brief, size}, Face{Brief, smallest})
	}
	return faces, usual
}

// Weights gives each row's claim on the height, where a period or an hour has 1. A sheet's empty lunch has less.
func (b *Board) Weights() []float64 {
	weights, free := make([]float64, len(b.Rows)), b.free()
	for i, row := range b.Rows {
		switch {
		case b.ToScale():
			weights[i] = row.Minutes / hour
		case row.share > 0:
			weights[i] = row.share
		case b.Banded() && row.Lunch && !slices.Contains(free[i], false):
			weights[i] = 0.65
		default:
			weights[i] = 1
		}
	}
	return weights
}

func (b *Board) evenHeights(room float64) []float64 {
	tallest := 120.0
	if b.Banded() {
		tallest = 48
	}
	heights := b.Weights()
	fit.Scale(heights, min(room, tallest*fit.Sum(heights)))
	return heights
}

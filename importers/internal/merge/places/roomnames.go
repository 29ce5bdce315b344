package places

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/merge/core"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// roomReading is one way of dividing a cell into rooms' names.
type roomReading struct {
	names   []string
	unknown int
}

func (a roomReading) beats(b roomReading) bool {
	return a.unknown < b.unknown || a.unknown == b.unknown && len(a.names) < len(b.names)
}

// roomNames reads the rooms of a meeting of the section, which may be nil. Our
// lists write names as they are, separators and all, so where the separators
// give unknown rooms or too many, the project's names decide.
func roomNames(r core.Row, section *timetable.Section) []string {
	// An online section has no room. Our lists say "Online" there, in their reader's language.
	if section != nil && section.Online {
		return nil
	}
	cell, needed := r.Text(wb.Room), 1
	if section != nil {
		needed = max(1, section.SplitOver)
	}
	var plain roomReading
	for _, name := range slices.Backward(wb.Names(cell, wb.ListSeparators)) {
		plain = withRoom(r.State, name, plain)
	}
	if plain.unknown == 0 && len(plain.names) <= needed {
		return plain.names
	}
	if joined := fewestRooms(r.State, cell); joined.beats(plain) {
		return joined.names
	}
	return plain.names
}

// fewestRooms divides the cell at as few of its separators as leave the rooms known.
func fewestRooms(m *core.State, cell string) roomReading {
	const mostPiecesInAName = 16
	starts := []int{0}
	for i := range len(cell) {
		if strings.IndexByte(wb.ListSeparators, cell[i]) >= 0 {
			starts = append(starts, i+1)
		}
	}
	pieces := len(starts)
	starts = append(starts, len(cell)+1)
	// best[i] reads the cell from its piece i on.
	best := make([]roomReading, pieces+1)
	for from := pieces - 1; from >= 0; from-- {
		for to := from + 1; to <= min(pieces, from+mostPiecesInAName); to++ {
			reading := withRoom(m, strings.TrimSpace(cell[starts[from]:starts[to]-1]), best[to])
			if isKnown := reading.unknown == best[to].unknown; to == from+1 || isKnown && reading.beats(best[from]) {
				best[from] = reading
			}
		}
	}
	return best[0]
}

// withRoom puts a name before those of a reading.
func withRoom(m *core.State, name string, rest roomReading) roomReading {
	if name == "" {
		return rest
	}
	if _, exact := m.RoomAt.Exact[core.Named(name)]; !exact {
		name = wb.WholeNumber(name)
		_, exact = m.RoomAt.Exact[core.Named(name)]
		if _, similar := m.RoomAt.Similar(core.Named(name)); !exact && !similar {
			rest.unknown++
		}
	}
	return roomReading{append([]string{name}, rest.names...), rest.unknown}
}

package rows

import (
	"cmp"
	"slices"
	"sort"
)

// spacing is the room left between the positions of neighbours, so that adding
// or removing an item rewrites no other.
const spacing = 1024

// List is a long, ordered collection. Its table's last column is the position.
type List[T any] struct {
	Shape[T]
	Equal func(a, b *T) bool
}

// Load returns the items in order, and their positions.
func (l *List[T]) Load(from Source) (items []T, positions []int64, err error) {
	type placed struct {
		position int64
		at       int
	}
	var found []T
	var order []placed
	err = l.load(from, 0, func(row Row, item T) {
		found, order = append(found, item), append(order, placed{row[len(row)-1].Number, len(order)})
	})
	if err != nil || len(found) == 0 {
		return nil, nil, err
	}
	slices.SortFunc(order, func(a, b placed) int { return cmp.Compare(a.position, b.position) })
	items, positions = make([]T, len(found)), make([]int64, len(found))
	for i, p := range order {
		items[i], positions[i] = found[p.at], p.position
	}
	return items, positions, nil
}

// Compare adds to the change what turns the old items, at their positions, into
// the new ones, and returns the positions of those.
func (l *List[T]) Compare(change Change, old []T, positions []int64, current []T) []int64 {
	if len(old) == len(current) && l.commonStart(old, current) == len(old) {
		return positions
	}
	origins := l.match(old, current)
	renewed := reposition(origins, positions)
	survives := make([]bool, len(old))
	for i, origin := range origins {
		if origin.at >= 0 && origin.equal && positions[origin.at] == renewed[i] {
			survives[origin.at] = true
		} else {
			l.emit(change.Add, nil, &current[i], Row{number(renewed[i])})
		}
	}
	for i := range old {
		if !survives[i] {
			l.emit(change.Remove, nil, &old[i], Row{number(positions[i])})
		}
	}
	return renewed
}

func (l *List[T]) commonStart(old, current []T) int {
	n := 0
	for n < len(old) && n < len(current) && l.Equal(&old[n], &current[n]) {
		n++
	}
	return n
}

// origin is where an item stood before, or -1, and whether it is unchanged.
type origin struct {
	at    int
	equal bool
}

// match pairs items by key. Most edits touch one place, so only what lies
// between the equal start and the equal end is hashed.
func (l *List[T]) match(old, current []T) []origin {
	origins := make([]origin, len(current))
	start, oldEnd, end := l.commonStart(old, current), len(old), len(current)
	for i := range start {
		origins[i] = origin{i, true}
	}
	for oldEnd > start && end > start && l.Equal(&old[oldEnd-1], &current[end-1]) {
		oldEnd, end = oldEnd-1, end-1
		origins[end] = origin{oldEnd, true}
	}
	record := Record{row: make(Row, 0, maxColumns)}
	key := func(item *T) Key {
		record.row = record.row[:0]
		l.Fields(&record, item)
		return keyOf(record.row[:l.Table.keys])
	}
	stood := make(map[Key]int, oldEnd-start)
	for i := start; i < oldEnd; i++ {
		stood[key(&old[i])] = i
	}
	for i := start; i < end; i++ {
		origins[i].at = -1
		if at, found := stood[key(&current[i])]; found {
			origins[i] = origin{at, l.Equal(&old[at], &current[i])}
		}
	}
	return origins
}

// reposition keeps as many old positions as stay in order and fits the other
// items between them. Where there is no room, it spaces the whole list anew.
func reposition(origins []origin, old []int64) []int64 {
	positions := make([]int64, len(origins))
	next, below := 0, int64(0)
	for _, kept := range longestRise(origins) {
		above := old[origins[kept].at]
		step := (above - below) / int64(kept-next+1)
		if step <= 0 {
			next, below = 0, 0
			break
		}
		for ; next < kept; next++ {
			below += step
			positions[next] = below
		}
		positions[kept], next, below = above, kept+1, above
	}
	for ; next < len(positions); next++ {
		below += spacing
		positions[next] = below
	}
	return positions
}

// longestRise returns the most items whose origins rise, by patience sorting.
func longestRise(origins []origin) []int {
	var tops []int
	previous := make([]int, len(origins))
	for i, o := range origins {
		if o.at < 0 {
			continue
		}
		pile := len(tops)
		if pile > 0 && origins[tops[pile-1]].at >= o.at {
			pile = sort.Search(pile, func(p int) bool { return origins[tops[p]].at >= o.at })
			tops[pile] = i
		} else {
			tops = append(tops, i)
		}
		if pile > 0 {
			previous[i] = tops[pile-1]
		}
	}
	for pile := len(tops) - 1; pile > 0; pile-- {
		tops[pile-1] = previous[tops[pile]]
	}
	return tops
}

package table

import (
	"bytes"
	"cmp"
	"slices"
	"strings"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"github.com/termweave/termweave/timetable"
)

// Column describes one column of rows of type R.
type Column[R any] struct {
	Title string
	Text  func(*R) string
	// Source identifies the thing that the text comes from. Rows that share it are read once, which a very long list needs.
	Source func(*R) int32
	// Rank orders the rows where their text does not, as with days of the week.
	Rank func(*R) int
	// Alert marks a cell that needs attention.
	Alert func(*R) bool
	// Number aligns the column to the right.
	Number bool
	// Sparse leaves the column out while none of its cells has text.
	Sparse bool
	// Wide gives the column whatever width the others leave.
	Wide bool
}

const unsorted = -1

// view is the rows that match the search, in the chosen order.
type view[R any] struct {
	columns    []Column[R]
	rows       []R
	words      []string
	sortedBy   int
	descending bool
	// shown holds positions in rows.
	shown []int32
	// order and dictionaries are made when first needed, and kept until the rows change.
	order        []int32
	dictionaries []*dictionary
}

// dictionary holds each text of a column once. Long lists repeat themselves, so
// folding, matching and collating are done for far fewer texts than rows.
type dictionary struct {
	texts, folded []string
	ofRow         []int32
}

func (v *view[R]) setRows(rows []R) {
	v.rows, v.order = rows, nil
	v.dictionaries = make([]*dictionary, len(v.columns))
	v.filter()
}

func (v *view[R]) search(query string) {
	v.words = v.words[:0]
	for word := range strings.FieldsSeq(query) {
		v.words = append(v.words, timetable.Fold(word))
	}
	v.filter()
}

// sortBy steps a column through rising, falling and the rows' own order.
func (v *view[R]) sortBy(column int) {
	switch {
	case v.sortedBy != column:
		v.sortedBy, v.descending = column, false
	case v.descending:
		v.sortedBy, v.descending = unsorted, false
	default:
		v.descending = true
	}
	v.order = nil
	v.filter()
}

func (v *view[R]) row(line int) *R { return &v.rows[v.shown[line]] }

// filter keeps the rows that have every word in some column.
func (v *view[R]) filter() {
	if v.order == nil {
		v.order = v.sorted()
	}
	v.shown = append(v.shown[:0], v.order...)
	for _, word := range v.words {
		found := make([]bool, len(v.rows))
		for column := range v.columns {
			v.dictionary(column).mark(word, found)
		}
		v.shown = slices.DeleteFunc(v.shown, func(row int32) bool { return !found[row] })
	}
}

func (v *view[R]) sorted() []int32 {
	order := sequence(len(v.rows))
	if v.sortedBy == unsorted {
		return order
	}
	ranks := make([]int, len(v.rows))
	if rank := v.columns[v.sortedBy].Rank; rank != nil {
		for row := range ranks {
			ranks[row] = rank(&v.rows[row])
		}
	} else {
		v.dictionary(v.sortedBy).rank(ranks)
	}
	direction := 1
	if v.descending {
		direction = -1
	}
	slices.SortFunc(order, func(a, b int32) int {
		return cmp.Or(direction*cmp.Compare(ranks[a], ranks[b]), cmp.Compare(a, b))
	})
	return order
}

func sequence(n int) []int32 {
	numbers := make([]int32, n)
	for i := range numbers {
		numbers[i] = int32(i)
	}
	return numbers
}

func (v *view[R]) dictionary(column int) *dictionary {
	if v.dictionaries[column] == nil {
		if c := v.columns[column]; c.Source != nil {
			v.dictionaries[column] = newDictionary(v.rows, c.Source, c.Text)
		} else {
			v.dictionaries[column] = newDictionary(v.rows, c.Text, c.Text)
		}
	}
	return v.dictionaries[column]
}

// newDictionary reads one text for each distinct source.
func newDictionary[R any, S comparable](rows []R, source func(*R) S, text func(*R) string) *dictionary {
	d := &dictionary{ofRow: make([]int32, len(rows))}
	known := map[S]int32{}
	var previous S
	for row := range rows {
		own := source(&rows[row])
		if row > 0 && own == previous {
			d.ofRow[row] = d.ofRow[row-1]
			continue
		}
		entry, ok := known[own]
		if !ok {
			entry = int32(len(d.texts))
			known[own] = entry
			d.texts = append(d.texts, text(&rows[row]))
		}
		d.ofRow[row], previous = entry, own
	}
	return d
}

// mark sets found for each row whose text holds the folded word.
func (d *dictionary) mark(word string, found []bool) {
	d.folded = slices.Grow(d.folded, len(d.texts)-len(d.folded))
	for _, text := range d.texts[len(d.folded):] {
		d.folded = append(d.folded, timetable.Fold(text))
	}
	matches := make([]bool, len(d.texts))
	for entry, text := range d.folded {
		matches[entry] = strings.Contains(text, word)
	}
	for row, entry := range d.ofRow {
		found[row] = found[row] || matches[entry]
	}
}

// rank gives each row its text's place in the alphabet, with "Room 9" before "Room 10".
func (d *dictionary) rank(ranks []int) {
	collator := collate.New(language.Und, collate.Numeric)
	var buffer collate.Buffer
	keys := make([][]byte, len(d.texts))
	for entry, text := range d.texts {
		keys[entry] = collator.KeyFromString(&buffer, text)
	}
	entries := sequence(len(keys))
	slices.SortFunc(entries, func(a, b int32) int { return bytes.Compare(keys[a], keys[b]) })
	places := make([]int, len(keys))
	for place, entry := range entries {
		if places[entry] = place; place > 0 && bytes.Equal(keys[entry], keys[entries[place-1]]) {
			places[entry] = places[entries[place-1]]
		}
	}
	for row, entry := range d.ofRow {
		ranks[row] = places[entry]
	}
}

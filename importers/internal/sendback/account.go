package sendback

import (
	"maps"
	"slices"
)

// Cell is one that changes in a row that stays.
type Cell struct {
	Row                               int
	Sheet, Section, Heading, Was, Now string
}

// Cells lists them in the file's order.
func (r *Result) Cells() (all []Cell) {
	for _, f := range r.forms {
		labels := map[*row]string{}
		for _, e := range f.entries {
			for _, one := range e.rows {
				labels[one] = e.label()
			}
		}
		for _, one := range f.rows {
			changed := f.changes.Edited[one.Number]
			for _, at := range slices.Sorted(maps.Keys(changed)) {
				all = append(all, Cell{one.Number, f.Sheet, labels[one], f.Heading(at), one.cell(at), changed[at].Text})
			}
		}
	}
	return all
}

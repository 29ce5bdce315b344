package entering

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/termweave/termweave/timetable"
)

const leftOut = -1

// mostFaults is how many pasted cells are complained of at once.
const mostFaults = 4

// pasted is rows from the clipboard, and the field that each of their columns goes to.
type pasted[R any, K comparable] struct {
	*subject[R, K]
	cells  [][]string
	headed bool
	// targets holds a position in fields, or leftOut, for each column.
	targets []int
	// new and updated count the rows of the last apply.
	new, updated int
}

// newPasted takes the first row for headings if it looks so, and else the columns to be in the form's order.
func newPasted[R any, K comparable](s *subject[R, K], cells [][]string) *pasted[R, K] {
	p := &pasted[R, K]{subject: s, cells: cells[slices.IndexFunc(cells, func(row []string) bool { return !isBlank(row) }):]}
	width := len(slices.MaxFunc(cells, func(a, b []string) int { return len(a) - len(b) }))
	p.targets = make([]int, width)
	known := 0
	for column := range width {
		if p.targets[column] = p.fieldHeaded(cell(p.cells[0], column)); p.targets[column] != leftOut {
			known++
		}
	}
	if p.headed = known >= 2 || 2*known >= width; !p.headed {
		for column := range p.targets {
			if p.targets[column] = column; column >= len(s.fields) {
				p.targets[column] = leftOut
			}
		}
	}
	return p
}

func cell(row []string, column int) string {
	if column < len(row) {
		return row[column]
	}
	return ""
}

// headingKey lets "Instructor 2" and "instructors" name one field.
func headingKey(heading string) string {
	return strings.TrimSuffix(strings.TrimRight(timetable.Fold(heading), " 0123456789:"), "s")
}

func (p *pasted[R, K]) fieldHeaded(heading string) int {
	key := headingKey(heading)
	same := func(other string) bool { return headingKey(other) == key }
	if i := slices.IndexFunc(p.fields, func(f *field[R]) bool { return same(f.Label) }); i >= 0 {
		return i
	}
	return slices.IndexFunc(p.fields, func(f *field[R]) bool { return slices.ContainsFunc(f.aliases, same) })
}

// columnsOf lists each field's columns, in the order in which their cells are joined.
func (p *pasted[R, K]) columnsOf() [][]int {
	columns := make([][]int, len(p.fields))
	for column, target := range p.targets {
		if target != leftOut {
			columns[target] = append(columns[target], column)
		}
	}
	for i, f := range p.fields {
		order := func(column int) int {
			return slices.Index(each(f.aliases, headingKey), headingKey(cell(p.cells[0], column)))
		}
		slices.SortStableFunc(columns[i], func(a, b int) int { return cmp.Compare(order(a), order(b)) })
	}
	return columns
}

// apply adds the rows that are new and updates the others. An empty cell changes nothing.
func (p *pasted[R, K]) apply(c *change) error {
	c.pasting, p.new, p.updated = true, 0, 0
	rows, columns := p.rows(c.Project), p.columnsOf()
	known := map[identity]int{}
	for i := 0; p.identity != nil && i < len(*rows); i++ {
		known[p.identity(&(*rows)[i])] = i
	}
	var faults []error
	for n, cells := range p.cells {
		if isBlank(cells) || n == 0 && p.headed {
			continue
		}
		texts := make([]string, len(p.fields))
		for i, f := range p.fields {
			parts := each(columns[i], func(column int) string { return cell(cells, column) })
			texts[i] = strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), f.joiner)
		}
		if err := p.applyRow(c, rows, known, texts); err != nil {
			if faults = append(faults, fmt.Errorf("Row %d, %w", n+1, err)); len(faults) == mostFaults {
				break
			}
		}
	}
	if len(faults) == 0 {
		p.close(c, rows)
	}
	return errors.Join(faults...)
}

func (p *pasted[R, K]) applyRow(c *change, rows *[]R, known map[identity]int, texts []string) error {
	row := p.newRow(c, p.blank)
	if err := p.fill(c, &row, texts, true, true); err != nil {
		return err
	}
	if p.identity != nil {
		if i, there := known[p.identity(&row)]; there {
			row = (*rows)[i]
			err := p.fill(c, &row, texts, false, false)
			(*rows)[i] = row
			p.updated++
			return err
		}
	}
	if err := p.fill(c, &row, texts, false, true); err != nil {
		return err
	}
	p.add(c, rows, row)
	p.new++
	if p.identity != nil {
		known[p.identity(&row)] = len(*rows) - 1
	}
	return nil
}

// fill sets either the identifying fields or the others.
func (p *pasted[R, K]) fill(c *change, row *R, texts []string, identifying, fresh bool) error {
	for i, f := range p.fields {
		if f.identifies != identifying || texts[i] == "" && (!fresh || !f.identifies && !f.needed) {
			continue
		}
		if err := f.set(c, row, texts[i]); err != nil {
			return fmt.Errorf("%s: %s", f.Label, sentence(err))
		}
	}
	return nil
}

// outcome says what the last apply did: "3 new rooms, 1 updated".
func (p *pasted[R, K]) outcome() string {
	outcome := timetable.Plural(p.new, "new "+p.noun())
	if p.updated > 0 {
		outcome += fmt.Sprintf(", %d already there and updated", p.updated)
	}
	return outcome
}

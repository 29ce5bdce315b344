//wording:fixed The markup of a workbook.

package amend

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/termweave/termweave/importers/internal/cells"
)

// worksheet is one sheet of a workbook. Its shift is nil when only its formulas can change.
type worksheet struct {
	*workbook
	*shift
	name, document string
	rows           map[int]*sheetRow
	// shared holds the formulas that other cells copy, by their indexes.
	shared map[string]sharedFormula
	// merges are the ranges that stay merged, by their old references. covered marks the cells, by row and column, that
	// they hide, and freed those that were hidden by the others.
	merges         map[string]string
	covered, freed map[[2]int]bool
}

type sheetRow struct {
	*element
	cells map[int]*element
}

type sharedFormula struct {
	text        string
	row, column int
}

func (w *workbook) amendSheet(part, name string, rowsMove bool) {
	s := &worksheet{workbook: w, shift: w.shiftOf(name), name: name, document: w.text(part), rows: map[int]*sheetRow{}, shared: map[string]sharedFormula{}}
	hasFormulas := strings.Contains(s.document, "</f>") || strings.Contains(s.document, ":f>")
	if w.hasFormulas = w.hasFormulas || hasFormulas; s.shift == nil && (!rowsMove || !strings.Contains(s.document, "!")) {
		return
	}
	root, err := parse(s.document)
	if err != nil {
		w.err = err
		return
	}
	data, follow := root.child("sheetData"), w.follow(s.document, name)
	if data == nil {
		return
	}
	s.index(data)
	s.planMerges(root.child("mergeCells"))
	w.write(part, s.document, rewriteAll(s.document, root, func(e *element) (string, bool) {
		switch {
		case e == data:
			return e.around(s.writeRows()), true
		case e.name == "mergeCells" && s.shift != nil:
			return s.writeMerges(e), true
		}
		return follow(e)
	}))
	for _, other := range w.related(part) {
		if s.shift != nil && s.movesRows() && slices.Contains([]string{"table", "comments", "threadedComment", "vmlDrawing", "drawing"}, other.kind) {
			w.followIn(other.part, name)
		}
	}
}

func (s *worksheet) index(data *element) {
	number := 0
	for _, e := range data.children {
		stated, _ := strconv.Atoi(e.get("r"))
		number = max(number+1, stated)
		row, column := &sheetRow{e, map[int]*element{}}, -1
		for _, cell := range e.children {
			if column++; cell.get("r") != "" {
				column, _ = cells.ColumnNumber(cell.get("r"))
			}
			if cell.name == "c" {
				row.cells[column] = cell
			}
			if f := cell.child("f"); f != nil && f.get("t") == "shared" && f.inner(s.document) != "" {
				s.shared[f.get("si")] = sharedFormula{f.text(s.document), number, column}
			}
		}
		s.rows[number] = row
	}
}

// planMerges keeps a range merged while its first row stays and all its rows say the same.
func (s *worksheet) planMerges(list *element) {
	s.merges, s.covered, s.freed = map[string]string{}, map[[2]int]bool{}, map[[2]int]bool{}
	if list == nil || s.shift == nil {
		return
	}
	for _, e := range list.children {
		a := readArea(e.get("ref"))
		top, bottom, column := a[0].row, min(a[len(a)-1].row, s.Last+1), a[0].column
		text, alike := s.textAt(top, column, s.Edited[top]), !s.Dropped[top]
		for number := top; number <= bottom; number++ {
			alike = alike && (s.Dropped[number] || s.Row(number).Cells == nil || s.textAt(number, column, s.Edited[number]) == text)
			for _, added := range s.Added[number] {
				alike = alike && (number == a[len(a)-1].row || s.textAt(added.Like, column, added.Cells) == text)
			}
		}
		for number := top + 1; number <= bottom; number++ {
			s.covered[[2]int{number, column}], s.freed[[2]int{number, column}] = alike, !alike
		}
		last := a[len(a)-1].row
		if a[0].row, a[len(a)-1].row = s.of(top), s.of(last); s.Dropped[last] {
			a[len(a)-1].row--
		}
		if alike && a[0] != a[len(a)-1] {
			s.merges[e.get("ref")] = a.String()
		}
	}
}

func (s *worksheet) writeMerges(list *element) string {
	var kept []string
	for _, e := range list.children {
		if moved := s.merges[e.get("ref")]; moved != "" {
			kept = append(kept, e.with("ref", moved).around(""))
		}
	}
	if kept == nil {
		return ""
	}
	return list.with("count", strconv.Itoa(len(kept))).around(strings.Join(kept, ""))
}

func (s *worksheet) writeRows() string {
	var out strings.Builder
	for _, number := range slices.Sorted(maps.Keys(s.rows)) {
		if s.shift == nil {
			out.WriteString(s.writeRow(number, number, nil, false))
			continue
		}
		to := s.of(number)
		if !s.Dropped[number] {
			out.WriteString(s.writeRow(number, to, s.Edited[number], false))
			to++
		}
		for i, added := range s.Added[number] {
			out.WriteString(s.writeRow(added.Like, to+i, added.Cells, true))
		}
	}
	return out.String()
}

// writeRow writes a row, or a copy of it, under another number.
func (s *worksheet) writeRow(number, to int, changed Cells, isCopy bool) string {
	row := s.rows[number]
	columns := slices.AppendSeq(slices.Collect(maps.Keys(row.cells)), maps.Keys(changed))
	if s.shift != nil {
		for column := range s.Row(number).Cells {
			if place := [2]int{number, column}; s.freed[place] || s.covered[place] && isCopy {
				columns = append(columns, column)
			}
		}
	}
	slices.Sort(columns)
	var inner strings.Builder
	for _, column := range slices.Compact(columns) {
		cell, place := row.cells[column], [2]int{number, column}
		if cell == nil {
			cell = (&element{prefix: row.prefix, name: "c"}).with("s", row.get("s"))
		}
		cell = cell.with("r", cells.ColumnName(column)+strconv.Itoa(to))
		formula := s.formulaOf(cell, number, column, to)
		value, isChanged := changed[column]
		var content string
		switch {
		case isChanged && (isCopy || !s.covered[place]):
			cell, content = s.withValue(cell, formula, number, column, value)
		case s.freed[place] || s.covered[place] && isCopy:
			cell, content = s.withValue(cell, "", number, column, Cell{Text: s.Row(number).Cell(column)})
		default:
			content = cell.rewrite(s.document, func(e *element) (string, bool) { return formula, e.name == "f" })
		}
		if isChanged || isCopy {
			cell = cell.with("s", s.styles.ofChanged(cell.get("s")))
		}
		inner.WriteString(cell.around(content))
	}
	tag := row.with("r", strconv.Itoa(to))
	if changed != nil {
		tag = tag.with("spans", "")
	}
	if isCopy {
		tag = tag.with("hidden", "")
	}
	return tag.around(inner.String())
}

// formulaOf writes the cell's formula, if any, for the row that it goes to. A shared one is spelt out, since its cells may move apart.
func (s *worksheet) formulaOf(cell *element, number, column, to int) string {
	f := cell.child("f")
	if f == nil {
		return ""
	}
	text := f.text(s.document)
	if f.get("t") == "shared" {
		first := s.shared[f.get("si")]
		text, f = copyFormula(first.text, number-first.row, column-first.column), f.with("t", "").with("si", "").with("ref", "")
	}
	if s.shift != nil && s.Dropped[number] {
		// The copy of a row that goes stands in for it.
		text = mapFormula(text, func(sheet string, a area) bool {
			if sheet == "" && a[0].row == number && a[len(a)-1].row == number {
				a[0].row, a[len(a)-1].row = to, to
				return true
			}
			return a.move(s.shiftOf(cmp.Or(sheet, s.name)))
		})
	} else {
		text = copyFormula(s.moveFormula(text, s.name), to-s.of(number), 0)
	}
	if ref := f.get("ref"); ref != "" {
		a := readArea(ref)
		a.copyBy(to-number, 0)
		f = f.with("ref", a.String())
	}
	return f.around(escape(text))
}

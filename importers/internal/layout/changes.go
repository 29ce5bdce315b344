package layout

import (
	"crypto/sha256"
	"encoding/hex"
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/cells"
	wb "github.com/termweave/termweave/internal/ground/workbook"
)

// change is what was done to a row since it was read.
type change struct {
	original []string
	answered []int
}

func (l *List) changeOf(row *Row) *change {
	if l.changed == nil {
		l.changed = map[int]*change{}
	}
	if l.changed[row.Number] == nil {
		l.changed[row.Number] = &change{original: row.Cells}
	}
	return l.changed[row.Number]
}

// Put gives a cell another text. The row may be left with no cells.
func (l *List) Put(row *Row, column int, text string) {
	l.changeOf(row)
	row.Cells = withCell(row.Cells, column, text)
}

// withCell makes a copy, since the cells belong to the file, which may be read again with other choices.
func withCell(row []string, column int, text string) []string {
	changed := make([]string, max(len(row), column+1))
	copy(changed, row)
	for changed[column] = text; len(changed) > 0 && changed[len(changed)-1] == ""; {
		changed = changed[:len(changed)-1]
	}
	return changed
}

// Answer is Put for a text that the user gave.
func (l *List) Answer(row *Row, column int, text string) {
	l.Put(row, column, text)
	c := l.changeOf(row)
	c.answered = append(c.answered, column)
}

// IsAnswered reports whether the cell's text is the user's, and not the file's.
func (l *List) IsAnswered(row *Row, column int) bool {
	c := l.changed[row.Number]
	return c != nil && slices.Contains(c.answered, column)
}

// Fingerprint stands for the row's cells as the file has them, and gives none of them away.
func (l *List) Fingerprint(row *Row) string {
	original := row.Cells
	if c := l.changed[row.Number]; c != nil {
		original = c.original
	}
	sum := sha256.Sum256([]byte(strings.Join(original, "\x00")))
	return hex.EncodeToString(sum[:12])
}

// Excerpt is a sheet that holds only the given rows, and reads as they did: it has the titles, the header and the banners above them,
// and writes out what they took from the rows above. The rows that it adds have the number 0.
func (l *List) Excerpt(rows []cells.Row) (excerpt []cells.Row) {
	for _, title := range l.titles {
		excerpt = append(excerpt, cells.Row{Cells: []string{title}})
	}
	if l.HeaderRow > 0 || l.Grid != nil {
		excerpt = append(excerpt, cells.Row{Cells: l.Header})
	}
	banners := slices.DeleteFunc(slices.Clone(l.Skipped), func(s Skipped) bool { return s.Reason != Heading })
	for _, row := range rows {
		for ; len(banners) > 0 && banners[0].Number < row.Number; banners = banners[1:] {
			excerpt = append(excerpt, cells.Row{Cells: banners[0].Cells, Spanning: banners[0].Spanning})
		}
		for column := range l.Header {
			if above, found := l.inherited[[2]int{row.Number, column}]; found {
				row.Cells = withCell(row.Cells, column, above)
			}
		}
		excerpt = append(excerpt, row)
	}
	return excerpt
}

// NameSaysMore reports whether the name of the sheet or file may be all that says whose rows these are.
func (l *List) NameSaysMore() bool {
	return !l.Standard && l.HeaderRow > 0 && (l.Table.PairsStudents() && !l.Has(wb.Course, wb.Number) || isDayName(l.Sheet) || l.Table == wb.Availability || l.Table == wb.Exclusions)
}

package layout

import (
	"slices"
	"strings"
	"unicode"

	"github.com/termweave/termweave/importers/internal/cells"
	"github.com/termweave/termweave/importers/internal/words"
)

// impliedHeader gives the headings of a format that has none, and is known by its file's name: the timetable that Untis exports.
//
//wording:fixed They are read, as a file's own would be.
func impliedHeader(file string, rows []cells.Row) []string {
	isLesson := func(row cells.Row) bool {
		return isCount(row.Cell(0)) && isSmallNumber(row.Cell(5)) && isCount(row.Cell(6))
	}
	if strings.Contains(strings.ToUpper(file), "GPU001") && len(rows) > 0 && isLesson(rows[0]) {
		return []string{"Section", "Class", "Instructor", "Course", "Room", "Day", "Period"}
	}
	return nil
}

// shapeOf is equal for "CS 101" and "MATH 220", and for "09:00" and "14:30".
func shapeOf(text string) string {
	var shape []rune
	for _, r := range text {
		switch {
		case unicode.IsDigit(r):
			shape = append(shape, '9')
		case !unicode.IsLetter(r):
			shape = append(shape, r)
		case len(shape) == 0 || shape[len(shape)-1] != 'a':
			shape = append(shape, 'a')
		}
	}
	return string(shape)
}

// isData reports whether a row, whatever familiar words it has, is of a piece
// with those around it: its codes and numbers stand in columns of their like.
func isData(rows []cells.Row, at int) bool {
	near := rows[:min(len(rows), at+headerSearch)]
	if first := rows[at].Cell(0); !hasDigit(first) && len(first) > 1 && meaningOf(first).guesses != nil && !recurs(near, at, 0) || headsColumnsWithCourses(near, at) {
		return false
	}
	alike, familiar := 0, 0
	for column, text := range rows[at].Cells[:min(len(rows[at].Cells), 200)] {
		// "P2" is more likely a section than a second column of practice.
		isCode := len(text) <= 3 && hasDigit(text)
		switch isFamiliar := len(text) > 1 && !isCode && meaningOf(text).guesses != nil; {
		case isFamiliar && !recurs(near, at, column):
			familiar++
		case !isFamiliar && hasDigit(text) && !strings.Contains(text, "=") && hasUsualShape(near, at, column):
			alike++
		}
	}
	return alike > 0 && alike >= familiar
}

// headsColumnsWithCourses recognises a row of course codes above students whose numbers only look like them.
func headsColumnsWithCourses(rows []cells.Row, at int) bool {
	letters := func(code string) string { return strings.TrimRight(code, "0123456789") }
	for column, code := range rows[at].Cells {
		if !words.IsCode(code) || slices.ContainsFunc(rows[at+1:], func(row cells.Row) bool { return letters(row.Cell(column)) == letters(code) }) {
			return false
		}
	}
	return len(rows[at].Cells) > 1
}

// recurs reports whether the cell's text is also in its column in a different row, as a value is and a repeated header is not.
func recurs(rows []cells.Row, at, column int) bool {
	return slices.ContainsFunc(rows, func(row cells.Row) bool {
		return row.Cell(column) == rows[at].Cell(column) && row.Cell(0) != rows[at].Cell(0)
	})
}

func hasUsualShape(rows []cells.Row, at, column int) bool {
	shape, same, others, ticks := shapeOf(rows[at].Cell(column)), 0, 0, 0
	for i, row := range rows {
		if text := row.Cell(column); i != at && text != "" && !row.Spanning {
			if others++; shapeOf(text) == shape {
				same++
			}
			if isMark(text) {
				ticks++
			}
		}
	}
	// Periods numbered 1, 2 and 3 may head columns of ones and zeros.
	return same > 0 && 2*same >= others && ticks < others
}

// noteRowsAbove keeps the rows above the header that are as wide as it, since they may be data.
func (l *List) noteRowsAbove(above []cells.Row, header cells.Row) {
	for _, row := range above {
		if width := len(filled(row)); width > 1 && width >= len(filled(header)) && !row.Spanning && slices.ContainsFunc(row.Cells, hasDigit) {
			l.Skipped = append(l.Skipped, Skipped{row, AboveHeader})
		}
	}
}

// HeaderMayBeData reports whether the first row was taken for a header only because it stands first.
func (l *List) HeaderMayBeData() bool {
	return l.HeaderRow > 0 && !l.Standard && !l.headerIsNamed && !slices.ContainsFunc(l.Header, func(text string) bool {
		return meaningOf(text).guesses != nil || len(text) > 2 && isDay(text) || namesCourse(text)
	})
}

package layout

import (
	"slices"

	"github.com/termweave/termweave/importers/internal/cells"
	"github.com/termweave/termweave/importers/internal/words"
	"github.com/termweave/termweave/internal/ground/datasheets"
	wb "github.com/termweave/termweave/internal/ground/workbook"
)

// listHeadings are too vague to tell a file's table, but plain once the list that they are pasted into is known.
var listHeadings = map[wb.Table]map[string]wb.Field{
	wb.Departments: {"name": wb.Department},
	wb.Terms:       {"name": wb.Term},
	wb.Groups:      {"name": wb.Group},
	wb.Buildings:   {"name": wb.Building},
	wb.Catalogue:   {"name": wb.Title, "coursetitle": wb.Title},
	wb.Students:    {"studentname": wb.Name},
	wb.Presets:     {"time": wb.Start},
	wb.Exclusions:  {"who": wb.Name},
	wb.Rules:       {"kind": wb.Rule, "weight": wb.Importance, "n": wb.Limit},
}

// PastedHeadings returns the fields that the first of some pasted rows names, or nil when it is data.
func PastedHeadings(rows []cells.Row, table wb.Table) []wb.Field {
	l := pastedRows(rows, true)
	_, fields := l.guessColumns(table, Choice{Table: table})
	known := 0
	for column, heading := range l.Header {
		if own := listHeadings[table][words.Squash(heading)]; own != "" && !fields.has(own) {
			fields[column] = own
			known++
			continue
		}
		if fields[column] != "" && (sameHeader(heading, string(fields[column])) || meaningOf(heading).guesses != nil) {
			known++
		}
	}
	if known < 2 && 2*known < len(l.Header) || isData(rows, 0) {
		return nil
	}
	return fields
}

// Pasted returns the list of rows whose table and fields are known.
func Pasted(rows []cells.Row, headed bool, table wb.Table, chosen []wb.Field) *List {
	l := pastedRows(rows, headed)
	fields := make(mapping, len(l.Header))
	copy(fields, chosen)
	l.chosen, l.headerIsNamed, l.Standard = true, true, areOwnColumns(table, fields)
	for column, field := range fields {
		if !headed {
			l.Header[column] = string(field)
		}
	}
	l.settle(table, fields)
	return l
}

func pastedRows(rows []cells.Row, headed bool) *List {
	l := &List{Pasted: true}
	for _, row := range rows {
		l.headerWidth = max(l.headerWidth, len(row.Cells))
	}
	l.Header = make([]string, l.headerWidth)
	if headed {
		copy(l.Header, rows[0].Cells)
		l.HeaderRow, rows = rows[0].Number, rows[1:]
	}
	l.setRows(rows)
	return l
}

// areOwnColumns reports whether the fields are those of the workbook's sheet, each at most once.
func areOwnColumns(table wb.Table, fields mapping) bool {
	for column, field := range fields {
		if field != "" && (!slices.Contains(datasheets.Columns(table), field) || fields[:column].has(field)) {
			return false
		}
	}
	return suitsStandard(table, fields)
}

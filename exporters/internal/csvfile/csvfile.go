// Package csvfile writes a table as comma-separated values that a spreadsheet opens safely.
package csvfile

import (
	"bytes"
	"encoding/csv"
	"io"
	"strings"
	"unicode/utf8"

	"github.com/termweave/termweave/exporters/internal/page"
)

// Write writes the table's header and rows in UTF-8.
func Write(w io.Writer, table page.Table) error {
	var text bytes.Buffer
	out := csv.NewWriter(&text)
	record := make([]string, len(table.Columns))
	for i, column := range table.Columns {
		record[i] = column.Title
	}
	if err := out.Write(record); err != nil {
		return err
	}
	for _, row := range table.Rows {
		for i, cell := range row {
			record[i] = inert(cell)
		}
		if err := out.Write(record); err != nil {
			return err
		}
	}
	out.Flush()
	// Excel needs the mark to read more than ASCII; scripts do better without it.
	if utf8.RuneCount(text.Bytes()) < text.Len() {
		if _, err := io.WriteString(w, "\uFEFF"); err != nil {
			return err
		}
	}
	_, err := text.WriteTo(w)
	return err
}

// inert puts an apostrophe before text that a spreadsheet would run as a
// formula. A sign alone or before digits is no formula.
func inert(cell string) string {
	rest := strings.TrimLeft(cell, "'")
	if rest == "" || !strings.ContainsAny(rest[:1], "=+-@\t\r") {
		return cell
	}
	if (cell[0] == '-' || cell[0] == '+') && strings.Trim(cell[1:], "0123456789") == "" {
		return cell
	}
	return "'" + cell
}

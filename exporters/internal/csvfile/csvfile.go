// Package csvfile writes a table as comma-separated values that a spreadsheet opens safely.
package csvfile

import (
	"bytes"
	"encoding/csv"
	"io"
	"unicode/utf8"

	"github.com/termweave/termweave/exporters/internal/page"
	"github.com/termweave/termweave/internal/ground/formula"
)

// Write writes the table's header and rows in UTF-8.
func Write(w io.Writer, table page.Table) error {
	var text bytes.Buffer
	out := csv.NewWriter(&text)
	record := make([]string, len(table.Columns))
	for i, column := range table.Columns {
		record[i] = formula.Guard(column.Title)
	}
	if err := out.Write(record); err != nil {
		return err
	}
	for _, row := range table.Rows {
		for i, cell := range row {
			record[i] = formula.Guard(cell)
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

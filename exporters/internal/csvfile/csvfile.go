// Package csvfile writes a table as comma-separated values that a spreadsheet opens safely.
package csvfile

import (
	"encoding/csv"
	"io"
	"slices"
	"unicode/utf8"

	"github.com/termweave/termweave/exporters/internal/page"
	"github.com/termweave/termweave/internal/ground/formula"
)

// Write writes the table's header and rows in UTF-8.
func Write(w io.Writer, table page.Table) error {
	rows := append([][]string{table.Titles()}, table.Rows...)
	// Excel needs the mark to read more than ASCII; scripts do better without it.
	if slices.ContainsFunc(rows, beyondASCII) {
		if _, err := io.WriteString(w, "\uFEFF"); err != nil {
			return err
		}
	}
	out, record := csv.NewWriter(w), make([]string, len(table.Columns))
	for _, row := range rows {
		for i, cell := range row {
			record[i] = formula.Guard(cell)
		}
		if err := out.Write(record); err != nil {
			return err
		}
	}
	out.Flush()
	return out.Error()
}

func beyondASCII(row []string) bool {
	return slices.ContainsFunc(row, func(cell string) bool { return utf8.RuneCountInString(cell) < len(cell) })
}

package exporters

import (
	"io"

	"github.com/termweave/termweave/exporters/internal/databook"
)

// WriteTemplate writes the standard workbook with no data, but with examples and drop-down lists.
func WriteTemplate(w io.Writer) error { return databook.WriteTemplate(w) }

package exporters

import (
	"io"

	"github.com/termweave/termweave/exporters/internal/databook"
	"github.com/termweave/termweave/timetable/message"
)

// WriteTemplate writes the standard workbook with no data, but with examples and drop-down lists.
func WriteTemplate(w io.Writer) error { return WriteTemplateFor(w, message.Reader{}) }

// WriteTemplateFor is WriteTemplate with its sheet of help worded for the reader.
func WriteTemplateFor(w io.Writer, reader message.Reader) error {
	return databook.WriteTemplate(w, reader)
}

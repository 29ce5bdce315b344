package output

import (
	"io"
	"path/filepath"
	"strings"

	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/internal/ground/safefile"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// The importer's types for a file that is sent back.
type (
	// Sent is the amended file, and an account of it.
	Sent = importers.Sent
	// SentCell is a cell that changes.
	SentCell = importers.SentCell
)

// Sending is the registrar's own file, to be given the project's days, times, rooms and instructors.
type Sending struct {
	Original string
	importers.SendOptions
}

// OriginalEndings lists the endings of the files that can be sent back.
func OriginalEndings() []string {
	return []string{".xlsx", ".xlsm", ".ods", ".csv", ".tsv", ".txt", ".xls", ".xml", ".html", ".htm"}
}

// Prepare works out the file without writing it.
func (s Sending) Prepare(p *timetable.Project) (*Sent, error) {
	return importers.SendBack(p, s.Original, s.SendOptions)
}

// FileName offers a name for the amended file.
func (s Sending) FileName(reader message.Reader, ending string) string {
	name := strings.TrimSuffix(filepath.Base(s.Original), filepath.Ext(s.Original))
	return reader.Say("{file} - scheduled", message.With("file", name)) + ending
}

// Write writes the file whose ending picks its format, but never over the original or the project.
func (s Sending) Write(p *timetable.Project, projectPath, path string) (*Sent, error) {
	if err := append(workflow.InputsOf(projectPath), s.Original).Spare(path); err != nil {
		return nil, err
	}
	s.Ending = filepath.Ext(path)
	sent, err := s.Prepare(p)
	if err != nil {
		return nil, err
	}
	return sent, safefile.Write(path, func(w io.Writer) error {
		_, err := w.Write(sent.Content)
		return err
	})
}

// Summary gives a line for each thing that becomes of the file's sections.
func Summary(sent *Sent) []message.Text {
	lines := []message.Text{message.New("{changed, number} of the file's {count, plural, one {# section} other {# sections}} changed",
		message.With("changed", len(sent.Changed)), message.With("count", len(sent.Changed)+sent.Unchanged+len(sent.Cancelled)))}
	add := func(pattern message.Pattern, names []string) {
		if names != nil {
			lines = append(lines, message.New(pattern, message.With("count", len(names)), message.With("names", message.And(message.Names(names)...))))
		}
	}
	add("{count, plural, one {# section} other {# sections}} added: {names}", sent.Added)
	add("{count, plural, one {# section} other {# sections}} cancelled: {names}", sent.Cancelled)
	if sent.RowsAdded > 0 {
		lines = append(lines, message.New("{count, plural, one {# row} other {# rows}} added", message.With("count", sent.RowsAdded)))
	}
	if sent.RowsDropped > 0 {
		lines = append(lines, message.New("{count, plural, one {# row} other {# rows}} removed", message.With("count", sent.RowsDropped)))
	}
	return lines
}

// HasColours reports whether a file with that ending can have highlights.
func HasColours(ending string) bool { return ending == ".xlsx" || ending == ".xlsm" }

package workflow

import (
	"io"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/internal/ground/safefile"
	"github.com/termweave/termweave/timetable"
)

// Export writes the project and its timetable in the format that the path's
// ending picks. If it fails, a file already there stays as it was. The warnings
// say what the format could not carry.
func Export(path string, p *timetable.Project, options exporters.Options) (warnings []string, err error) {
	format, err := exporters.FormatOf(path)
	if err != nil {
		return nil, err
	}
	err = safefile.Write(path, func(w io.Writer) error {
		warnings, err = exporters.Write(w, format, p, options)
		return err
	})
	return warnings, err
}

// CheckExport reports what would stop Export, so that a long solve need not come first.
func CheckExport(path string, p *timetable.Project, options exporters.Options) error {
	format, err := exporters.FormatOf(path)
	if err != nil {
		return err
	}
	if err := exporters.Check(format, p, options); err != nil {
		return err
	}
	return safefile.CheckWritable(path)
}

// Export exports the project as it stands.
func (s *Session) Export(path string, options exporters.Options) (warnings []string, err error) {
	return Export(path, s.Project(), options)
}

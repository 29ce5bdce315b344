package workflow

import (
	"context"
	"errors"
	"io"
	"os"
	"time"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/internal/ground/safefile"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Export writes the project and its timetable in the format that the path's
// ending picks. If it fails, a file already there stays as it was. The warnings
// say what the format could not carry.
func Export(path string, p *timetable.Project, options exporters.Options) (warnings []message.Text, err error) {
	return exportFrom(exporters.NewBatch(p), path, options)
}

func exportFrom(batch *exporters.Batch, path string, options exporters.Options) (warnings []message.Text, err error) {
	format, err := exporters.FormatOf(path)
	if err != nil {
		return nil, err
	}
	err = safefile.Write(path, func(w io.Writer) error {
		warnings, err = batch.Write(w, format, options)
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

// Output is a file to export.
type Output struct {
	Path    string
	Options exporters.Options
}

// ExportAll exports to each output in turn, and reports each that it has
// written. It writes none if one of them is among the inputs.
func ExportAll(ctx context.Context, p *timetable.Project, inputs Inputs, outputs []Output, wrote func(path string, warnings []message.Text)) error {
	for _, output := range outputs {
		if err := inputs.Spare(output.Path); err != nil {
			return err
		}
	}
	batch := exporters.NewBatch(p)
	for _, output := range outputs {
		if err := ctx.Err(); err != nil {
			return err
		}
		warnings, err := exportFrom(batch, output.Path, output.Options)
		if err != nil {
			return err
		}
		wrote(output.Path, warnings)
	}
	return nil
}

// CheckRunOutput reports what would stop WriteRun, so that a long solve need not come first.
func CheckRunOutput(path string, p *timetable.Project, inputs Inputs) error {
	if err := inputs.Spare(path); err != nil {
		return err
	}
	if IsProject(path) {
		return safefile.CheckWritable(path)
	}
	return CheckExport(path, p, exporters.Options{})
}

// WriteRun exports the run's timetable or, to a project's path, makes a project
// that holds the run. A warning then says what became of any file that was there.
func WriteRun(path string, p *timetable.Project, run timetable.Run) (warnings []message.Text, err error) {
	solved := solvedBy(p, run)
	if !IsProject(path) {
		return Export(path, solved, exporters.Options{})
	}
	old, absent := os.Stat(path)
	session, err := Replace(path, solved)
	if err != nil {
		return nil, err
	}
	if absent == nil && old.Size() > 0 {
		warnings = []message.Text{replacement(path, old.ModTime())}
	}
	run.Name = ""
	return warnings, errors.Join(session.AddRuns(Stored("Solve"), run), session.Close())
}

// replacement says where the file is that the path held until it was replaced.
func replacement(path string, lastChanged time.Time) message.Text {
	for _, backup := range Backups(path) {
		if backup.Made.Equal(lastChanged.Truncate(time.Millisecond)) {
			return message.New("The project that was in {path} has been replaced. It is kept as the backup {backup}", message.With("path", path), message.With("backup", backup.Path))
		}
	}
	return message.New("What was in {path} has been replaced. It is kept in the folder of backups beside it.", message.With("path", path))
}

// Export exports the project as it stands.
func (s *Session) Export(path string, options exporters.Options) (warnings []message.Text, err error) {
	if err := InputsOf(s.path).Spare(path); err != nil {
		return nil, err
	}
	return Export(path, s.Project(), options)
}

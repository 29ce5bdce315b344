package output

import (
	"context"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/internal/ground/safefile"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable/message"
)

// Check reports what would stop an export.
func (s *Source) Check(format Format, options Options) error {
	return exporters.Check(format, s.Project, options)
}

// Preview lays the pages out.
func (s *Source) Preview(options Options) (*Preview, error) {
	return exporters.NewPreview(s.Project, options)
}

// Split makes a part for each holder.
func (s *Source) Split(format Format, options Options) ([]Part, error) {
	return exporters.Split(format, s.Project, options)
}

// Taken names the parts that would replace a file in the folder.
func Taken(folder string, parts []Part) (names []string) {
	for _, part := range parts {
		if _, err := os.Lstat(filepath.Join(folder, part.FileName)); err == nil {
			names = append(names, part.FileName)
		}
	}
	return names
}

// Write exports the parts into a folder, which it makes if need be. It never writes over the project.
func (s *Source) Write(ctx context.Context, folder string, parts []Part) (warnings []message.Text, err error) {
	if err := os.MkdirAll(folder, 0o777); err != nil {
		return nil, safefile.Explain(safefile.Creating, folder, err)
	}
	var outputs []workflow.Output
	for _, part := range parts {
		outputs = append(outputs, workflow.Output{Path: filepath.Join(folder, part.FileName), Options: part.Options})
	}
	err = workflow.ExportAll(ctx, s.Project, append(workflow.InputsOf(s.session.Path()), s.spared...), outputs, func(_ string, more []message.Text) { warnings = append(warnings, more...) })
	return warnings, err
}

// NewPrintFolder makes a private folder for a PDF that must outlive the dialog, and clears away those of earlier days.
func NewPrintFolder() (string, error) {
	const prefix = "termweave-print-"
	entries, _ := os.ReadDir(os.TempDir())
	for _, entry := range entries {
		if !strings.HasPrefix(entry.Name(), prefix) {
			continue
		}
		if info, err := entry.Info(); err == nil && time.Since(info.ModTime()) > 24*time.Hour {
			// One that is still open, or another user's, can stay.
			_ = os.RemoveAll(filepath.Join(os.TempDir(), entry.Name()))
		}
	}
	folder, err := os.MkdirTemp("", prefix)
	return folder, safefile.Explain(safefile.WritingIn, os.TempDir(), err)
}

package exporting

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/safefile"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable"
)

// fileName names the export after the project and what is in it.
func (d *dialog) fileName() string {
	parts := []string{d.host.Session.Name()}
	if d.holders.chosen.Kind != timetable.Everyone {
		parts = append(parts, d.index.Name(d.holders.chosen))
	}
	if view := d.view.value(); view != "" && len(d.format.value().Views()) > 1 {
		parts = append(parts, d.viewName(view))
	}
	return d.format.value().FileName(strings.Join(parts, " - "))
}

// export asks where to write. The dialog stays open until that has worked, so a failure loses no choice.
func (d *dialog) export() {
	options, err := d.options()
	if err != nil {
		d.host.ShowError("Nothing was exported", err)
		return
	}
	ending := string(d.format.value())
	request := ui.FileRequest{Title: "Export as", Purpose: ui.ForExport, Endings: []string{ending}, Name: d.fileName()}
	if ticked(d.each) {
		request.Title, request.Name = "Export into a folder", strings.TrimSuffix(request.Name, ending)
		d.exportEach(request, options)
		return
	}
	d.host.AskSavePath(request, func(path string) {
		folder, name := filepath.Split(path)
		d.write(folder, []exporters.Part{{FileName: name, Options: options}}, func() { d.exported(name, path) })
	})
}

func (d *dialog) exportEach(request ui.FileRequest, options exporters.Options) {
	parts, err := exporters.Split(d.format.value(), d.project, options)
	if err != nil {
		d.host.ShowError("Nothing was exported", err)
		return
	}
	d.host.AskFolder(request, func(folder string) {
		write := func() {
			d.write(folder, parts, func() { d.exported(timetable.Plural(len(parts), "file")+" into "+filepath.Base(folder), folder) })
		}
		var taken []string
		for _, part := range parts {
			if _, err := os.Lstat(filepath.Join(folder, part.FileName)); err == nil {
				taken = append(taken, "“"+part.FileName+"”")
			}
		}
		if taken == nil {
			write()
			return
		}
		d.host.Confirm("Replace the files?", fmt.Sprintf("%s already holds %s. What they hold will be lost.", folder, timetable.List(taken)), "Replace", write)
	})
}

// write exports in the background, then closes the dialog, calls done and shows any warnings.
func (d *dialog) write(folder string, parts []exporters.Part, done func()) {
	var warnings []string
	var outputs []workflow.Output
	for _, part := range parts {
		outputs = append(outputs, workflow.Output{Path: filepath.Join(folder, part.FileName), Options: part.Options})
	}
	inputs := workflow.InputsOf(d.host.Session.Path())
	d.host.Busy("Exporting…", func(ctx context.Context) error {
		if err := os.MkdirAll(folder, 0o777); err != nil {
			return safefile.Explain("create", folder, err)
		}
		return workflow.ExportAll(ctx, d.project, inputs, outputs, func(_ string, more []string) { warnings = append(warnings, more...) })
	}, func() {
		d.remember()
		d.frame.Hide()
		if len(warnings) > 0 {
			d.host.ShowMessage("Exported, but not everything fits the format", strings.Join(warnings, "\n\n"))
		}
		done()
	})
}

func (d *dialog) exported(what, path string) {
	d.host.Notify("Exported " + what)
	if ticked(d.openAfter) {
		d.host.Open(path, func() {})
	}
}

func (d *dialog) print() {
	options, err := d.options()
	folder := ""
	if err == nil {
		folder, err = newPrintFolder()
	}
	if err != nil {
		d.host.ShowError("Nothing was printed", err)
		return
	}
	name := d.fileName()
	d.write(folder, []exporters.Part{{FileName: name, Options: options}}, func() {
		d.host.Open(filepath.Join(folder, name), func() { d.host.Notify("Sent to your PDF viewer: print from there") })
	})
}

// newPrintFolder makes a private folder for a PDF that must outlive the dialog, and clears away those of earlier days.
func newPrintFolder() (string, error) {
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
	return folder, safefile.Explain("write in", os.TempDir(), err)
}

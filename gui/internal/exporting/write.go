package exporting

import (
	"context"
	"path/filepath"
	"strings"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow/output"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// fileName names the export after the project and what is in it.
func (d *dialog) fileName() string {
	parts := []string{d.host.Session.Name()}
	if d.holders.chosen.Kind != timetable.Everyone {
		parts = append(parts, d.source.Index.Name(d.holders.chosen))
	}
	if view := d.view.value(); view == output.OwnList && d.list.value() != newList {
		parts = append(parts, d.list.value())
	} else if view != "" && len(d.format.value().Views()) > 1 {
		parts = append(parts, d.viewName(view))
	}
	if week := d.week.value(); week != 0 {
		parts = append(parts, ui.Say("Week {number}", message.With("number", week)))
	}
	return d.format.value().FileName(strings.Join(parts, " - "))
}

// export asks where to write. The dialog stays open until that has worked, so a failure loses no choice.
func (d *dialog) export() {
	options, err := d.options()
	if err != nil {
		d.host.ShowError(ui.Say("Nothing was exported"), err)
		return
	}
	ending := string(d.format.value())
	request := ui.FileRequest{Title: ui.Say("Export as"), Purpose: ui.ForExport, Endings: []string{ending}, Name: d.fileName()}
	if ticked(d.each) {
		request.Title, request.Name = ui.Say("Export into a folder"), strings.TrimSuffix(request.Name, ending)
		d.exportEach(request, options)
		return
	}
	d.host.AskSavePath(request, func(path string) {
		folder, name := filepath.Split(path)
		d.write(folder, []output.Part{{FileName: name, Options: options}}, func() { d.exported(message.New("Exported {file}", message.With("file", name)), path) })
	})
}

func (d *dialog) exportEach(request ui.FileRequest, options output.Options) {
	parts, err := d.source.Split(d.format.value(), options)
	if err != nil {
		d.host.ShowError(ui.Say("Nothing was exported"), err)
		return
	}
	d.host.AskFolder(request, func(folder string) {
		write := func() {
			d.write(folder, parts, func() {
				d.exported(message.New("Exported {count, plural, one {# file} other {# files}} into {folder}", message.With("count", len(parts)), message.With("folder", filepath.Base(folder))), folder)
			})
		}
		var taken []message.Text
		for _, name := range output.Taken(folder, parts) {
			taken = append(taken, message.New("“{name}”", message.With("name", name)))
		}
		if taken == nil {
			write()
			return
		}
		d.host.Confirm(ui.Say("Replace the files?"), ui.Say("{folder} already holds {files}. What they hold will be lost.",
			message.With("folder", folder), message.With("files", message.And(taken...))), ui.Say("Replace"), write)
	})
}

// write exports in the background, then closes the dialog, calls done and shows any warnings.
func (d *dialog) write(folder string, parts []output.Part, done func()) {
	var warnings []message.Text
	d.host.Busy(ui.Say("Exporting…"), func(ctx context.Context) (err error) {
		warnings, err = d.source.Write(ctx, folder, parts)
		return err
	}, func() {
		d.remember()
		d.frame.Hide()
		if len(warnings) > 0 {
			d.host.ShowMessage(ui.Say("Exported, but not everything fits the format"), paragraphs("\n\n", warnings))
		}
		done()
	})
}

func (d *dialog) exported(notice message.Text, path string) {
	d.host.Notify(ui.Render(notice))
	if ticked(d.openAfter) {
		d.host.Open(path, func() {})
	}
}

func (d *dialog) print() {
	options, err := d.options()
	folder := ""
	if err == nil {
		folder, err = output.NewPrintFolder()
	}
	if err != nil {
		d.host.ShowError(ui.Say("Nothing was printed"), err)
		return
	}
	name := d.fileName()
	d.write(folder, []output.Part{{FileName: name, Options: options}}, func() {
		d.host.Open(filepath.Join(folder, name), func() { d.host.Notify(ui.Say("Sent to your PDF viewer: print from there")) })
	})
}

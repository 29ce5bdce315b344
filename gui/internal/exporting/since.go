package exporting

import (
	"cmp"
	"context"
	"path/filepath"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/internal/workflow/output"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// fromFile stands for the chosen file among the runs.
const fromFile timetable.RunID = -1

// earlierFile is a list or workbook that changes are wanted since.
type earlierFile struct {
	output.Earlier
	name string
}

func (d *dialog) sinceField() fyne.CanvasObject {
	browse := ui.NewButton(ui.Say("A file…"), d.chooseEarlierFile)
	if len(d.run.values) == 0 {
		return browse
	}
	return container.NewBorder(nil, nil, nil, browse, d.run.menu)
}

// offerEarlier lists the chosen file, if any, and then the runs from the latest.
func (d *dialog) offerEarlier(preferred timetable.RunID) {
	var ids []timetable.RunID
	names := map[timetable.RunID]string{}
	if d.file != nil {
		ids, names[fromFile] = append(ids, fromFile), d.file.name
	}
	for _, run := range slices.Backward(d.host.Session.Runs()) {
		ids = append(ids, run.ID)
		names[run.ID] = ui.Say("Run {number} · {name}", message.With("number", int(run.ID)),
			message.With("name", cmp.Or(message.Verbatim(run.Name), describe.Date(run.Started.Local(), "{day} {shortMonth} {clock}"))))
	}
	if len(ids) > 0 {
		d.run.offer(ids, func(id timetable.RunID) string { return names[id] }, preferred)
	}
}

func (d *dialog) chooseEarlierFile() {
	request := ui.FileRequest{Title: ui.Say("Compare with an earlier export"), Purpose: ui.ForExport, Endings: []string{string(output.CSV), string(output.Excel)}}
	d.host.AskOpenPath(request, func(path string) {
		file := &earlierFile{name: filepath.Base(path)}
		d.host.Busy(ui.Say("Reading…"), func(context.Context) (err error) {
			file.Earlier, err = d.source.EarlierFile(path)
			return err
		}, func() {
			d.file = file
			d.source.Spare(file.Earlier)
			d.offerEarlier(fromFile)
			d.viewChanged()
			if len(file.Warnings) > 0 {
				d.host.ShowMessage(ui.Say("The file names things that are gone"), paragraphs("\n\n", file.Warnings))
			}
		})
	})
}

// compareWith gives the options what the changes are wanted since.
func (d *dialog) compareWith(options *output.Options) error {
	switch id := d.run.value(); {
	case id == fromFile:
		d.file.Apply(options)
	case id == 0 && d.source.Before == nil:
		return message.Error("there is no run to compare with: choose a list or workbook that was exported earlier")
	default:
		earlier, err := d.source.Earlier(id)
		earlier.Apply(options)
		return err
	}
	return nil
}

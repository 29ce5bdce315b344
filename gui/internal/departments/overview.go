// Package departments holds the dialogs that combine other departments' projects, take them as bookings and hand them back.
package departments

import (
	"cmp"
	"context"
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/internal/workflow/combining"
	"github.com/termweave/termweave/internal/workflow/intake"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Show lists the project's departments and bookings, with what can be done about each.
func Show(host *ui.Host) {
	var dialog *ui.Dialog
	then := func(action func()) func() { return func() { dialog.Hide(); action() } }
	p, rows := host.Session.Project(), container.NewVBox()
	row := func(name, detail string, button *ui.Button) {
		rows.Add(container.NewBorder(nil, nil, nil, button, container.NewGridWithColumns(2, ui.Line(name), ui.Line(detail))))
	}
	if all := combining.Departments(p); len(all) > 1 {
		rows.Add(ui.Subheading(ui.Say("In this project")))
		for _, d := range all {
			detail := ui.Say("{count, plural, one {# section} other {# sections}}", message.With("count", d.Sections))
			if d.File != "" {
				detail = ui.Say("{count, plural, one {# section} other {# sections}}, from {file}", message.With("count", d.Sections), message.With("file", d.File))
			}
			row(d.Name, detail, ui.NewButton(ui.Say("Hand back…"), then(func() { handBack(host, d.Name) })))
		}
	}
	if all := combining.Bookings(p); len(all) > 0 {
		rows.Add(ui.Subheading(ui.Say("Only as bookings")))
		for _, b := range all {
			row(cmp.Or(b.Source, ui.Say("Other courses")), ui.Say("{count, plural, one {# booking} other {# bookings}}", message.With("count", b.Count)), ui.NewButton(ui.Say("Delete bookings"), then(func() { unbook(host, b) })))
		}
	}
	ways := container.NewGridWithColumns(2,
		way(ui.Say("Combine a project…"), ui.Say("Its courses, people and rules join this project, to be solved together. A newer copy updates that department alone."), then(func() { ask(host, false) })),
		way(ui.Say("Take as bookings…"), ui.Say("Its meetings only block the rooms and people that you share, and show in grey. A newer copy replaces them."), then(func() { ask(host, true) })))
	body, height := fyne.CanvasObject(ways), float32(0)
	if len(rows.Objects) > 0 {
		body, height = container.NewBorder(ways, nil, nil, nil, container.NewVScroll(rows)), min(640, 270+rows.MinSize().Height)
	}
	dialog = host.NewDialog(ui.Say("Other departments"), body, host.CancelButton(ui.Say("Close")))
	dialog.Show(760, height)
}

func way(label, detail string, tapped func()) fyne.CanvasObject {
	return container.NewVBox(ui.NewButton(label, tapped), ui.NewNote(detail))
}

func askPath(host *ui.Host, chosen func(path string)) {
	host.AskOpenPath(ui.FileRequest{Title: ui.Say("Another department's project or workbook"), Purpose: ui.ForImport, Endings: combining.Endings()}, chosen)
}

func ask(host *ui.Host, asBookings bool) {
	askPath(host, func(path string) {
		read(host, []string{path}, func(files *combining.Files) { show(host, files, []string{path}, asBookings) })
	})
}

func read(host *ui.Host, paths []string, then func(*combining.Files)) {
	var files *combining.Files
	var err error
	into := host.Session.Path()
	host.Busy(ui.Say("Reading {files}", message.With("files", intake.Name(paths))), func(ctx context.Context) error {
		files, err = combining.Read(into, paths...)
		return ctx.Err()
	}, func() {
		if err != nil {
			host.ShowError(ui.Say("The file cannot be imported"), err)
			return
		}
		then(files)
	})
}

// Import shows the preview of files that are other departments' projects, and calls otherwise for any others.
func Import(host *ui.Host, paths []string, otherwise func()) {
	if !combining.MayBeOthers(paths) {
		otherwise()
		return
	}
	var files *combining.Files
	var err error
	base, into := host.Session.Project(), host.Session.Path()
	host.Background(func() { files, err = combining.Recognise(base, into, paths) }, func() {
		switch {
		case err != nil:
			host.ShowError(ui.Say("The file cannot be imported"), err)
		case files == nil:
			otherwise()
		default:
			show(host, files, paths, false)
		}
	})
}

func unbook(host *ui.Host, b combining.Booked) {
	label := message.New("Delete {count, plural, one {# booking} other {# bookings}}", message.With("count", b.Count))
	if host.Edit(label.For(workflow.Author), func(p *timetable.Project) error { combining.Unbook(p, b.Source); return nil }) {
		host.Notify(ui.Say("Deleted {count, plural, one {# booking} other {# bookings}}", message.With("count", b.Count)))
	}
}

func handBack(host *ui.Host, department string) {
	name := message.With("department", department)
	kinds := ui.NewSelect([]string{ui.Say("A Termweave project"), ui.Say("An Excel workbook")}, nil)
	kinds.SetSelectedIndex(0)
	body := container.NewVBox(
		ui.NewNote(ui.Say("The file has the department's courses, people, rules and timetable, with the other departments' meetings as bookings. Import it when it comes back, and it updates this department alone.")),
		container.NewBorder(nil, nil, widget.NewLabel(ui.Say("Save as")), nil, kinds))
	var dialog *ui.Dialog
	save := func() {
		dialog.Hide()
		ending := combining.Endings()[kinds.SelectedIndex()]
		request := ui.FileRequest{Title: ui.Say("Hand back {department}", name), Purpose: ui.ForExport, Endings: []string{ending}, Name: strings.Map(inFileName, department) + ending}
		host.AskSavePath(request, func(path string) { write(host, department, path) })
	}
	dialog = host.NewDialog(ui.Say("Hand back {department}", name), body, host.CancelButton(ui.Say("Cancel")), ui.Primary(ui.Say("Continue…"), nil, save))
	dialog.Show(560, 0)
}

func inFileName(r rune) rune {
	if strings.ContainsRune(`/\:*?"<>|`, r) {
		return '-'
	}
	return r
}

func write(host *ui.Host, department, path string) {
	var warnings []message.Text
	p, from := host.Session.Project(), host.Session.Path()
	host.Busy(ui.Say("Saving {file}", message.With("file", filepath.Base(path))), func(context.Context) (err error) {
		warnings, err = combining.HandBack(p, from, department, path)
		return err
	}, func() {
		if saved := ui.Say("Saved {file}", message.With("file", filepath.Base(path))); len(warnings) > 0 {
			host.ShowMessage(saved, ui.Render(message.Join("\n", warnings...)))
		} else {
			host.Notify(saved)
		}
	})
}

// Package importing is the dialog that previews files, lets the user correct
// how they are read, shows what each row will do, and imports them.
package importing

import (
	"context"
	"path/filepath"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/internal/ground/safefile"
	"github.com/termweave/termweave/timetable"
)

// Endings lists the endings of the files that can be imported.
func Endings() []string { return importers.Endings() }

// Show opens the dialog on the files. The host must have a project.
func Show(host *ui.Host, paths ...string) {
	var files *importers.Files
	var err error
	host.Background(func() { files, err = importers.Open(paths...) }, func() {
		if err != nil {
			host.ShowError("The file cannot be imported", err)
			return
		}
		d := newDialog(host, files, paths)
		d.dialog.Show(1180, 680)
		d.replan()
	})
}

// SaveTemplate asks where to save a blank workbook with examples, and writes it.
func SaveTemplate(host *ui.Host) {
	request := ui.FileRequest{Title: "Save a blank template", Purpose: ui.ForImport, Endings: []string{".xlsx"}, Name: "Timetable data.xlsx"}
	host.AskSavePath(request, func(path string) {
		host.Busy("Saving the template", func(context.Context) error { return safefile.Write(path, exporters.WriteTemplate) }, func() {
			host.ShowMessage("Template saved", "Fill in "+path+" with Excel or LibreOffice, and then import it. Its first sheet explains the others.")
		})
	})
}

// reading is the result of reading the files with one set of options.
type reading struct {
	base     *timetable.Project
	previews []importers.Preview
	plan     *importers.Plan
	err      error
}

type dialog struct {
	host    *ui.Host
	files   *importers.Files
	name    string
	options importers.Options
	reading
	// working is set while the files are being read, and stale when the options have changed since.
	working, stale bool

	dialog  *ui.Dialog
	confirm *ui.Button
	tabs    *ui.Tabs
	pages   []fyne.CanvasObject
	columns *columnsPage
	rows    *rowsPage
	notes   *notesPage
	side    *sidePanel
}

// The tabs.
const (
	columnsTab = iota
	rowsTab
	notesTab
)

func newDialog(host *ui.Host, files *importers.Files, paths []string) *dialog {
	d := &dialog{host: host, files: files, name: filepath.Base(paths[0]), options: importers.Options{Layouts: rememberedLayouts()}}
	if len(paths) > 1 {
		d.name = timetable.Plural(len(paths), "file")
	}
	d.columns, d.rows, d.notes, d.side = newColumnsPage(d), newRowsPage(), newNotesPage(), newSidePanel(d, paths)
	d.pages = []fyne.CanvasObject{d.columns.content, d.rows.content, d.notes.list}
	d.tabs = ui.NewTabs(d.turnTo, "Columns", "Rows", "Notes")
	d.confirm = ui.Primary("Import", theme.DownloadIcon(), d.commit)
	template := ui.NewButton("Save a blank template…", func() { SaveTemplate(host) })
	body := container.NewBorder(nil, nil, nil, d.side.content, container.NewBorder(d.tabs, nil, nil, nil, container.NewStack(d.pages...)))
	d.dialog = host.NewDialog("Import "+d.name, body, template, host.CancelButton("Cancel"), d.confirm)
	d.turnTo(columnsTab)
	return d
}

func (d *dialog) turnTo(tab int) {
	for i, page := range d.pages {
		ui.SetVisible(i == tab, page)
	}
}

// replan reads the files again in the background, one reading at a time.
func (d *dialog) replan() {
	d.confirm.Disable()
	if d.stale = d.working; d.stale {
		return
	}
	d.working = true
	d.side.showWorking()
	next, options := reading{base: d.host.Session.Project()}, d.options
	d.host.Background(func() {
		if next.previews, next.err = d.files.Preview(next.base, options); next.err == nil {
			next.plan, next.err = d.files.Plan(next.base, options)
		}
	}, func() {
		if d.working = false; d.stale {
			d.replan()
			return
		}
		d.show(next)
	})
}

func (d *dialog) show(next reading) {
	first := d.base == nil
	d.reading = next
	d.columns.show(next.previews)
	d.rows.show(next)
	d.notes.show(next)
	d.side.show(next)
	d.tabs.SetTitle(notesTab, d.notes.title)
	ui.SetEnabled(next.plan != nil && next.plan.Changed, d.confirm)
	if first && len(next.previews) == 0 {
		d.tabs.Choose(notesTab)
	}
}

func (d *dialog) commit() {
	session, plan := d.host.Session, d.plan
	if session.Project() != d.base {
		d.replan()
		return
	}
	d.host.Busy("Importing "+d.name, func(context.Context) error {
		return session.Edit("Import "+d.name, func(p *timetable.Project) error {
			*p = *plan.Project.Clone()
			return nil
		})
	}, func() {
		rememberLayouts(d.options.Layouts)
		d.dialog.Hide()
		d.host.Changed()
		d.host.Go(ui.Place{Screen: screenFor(d.reading)})
		d.host.Notify("Imported " + d.name)
	})
}

// screenFor is where the user can see what came in.
func screenFor(r reading) ui.ScreenID {
	screens := map[importers.Table]ui.ScreenID{
		"enrolments": ui.EnrolmentsScreen, "students": ui.EnrolmentsScreen, "rooms": ui.RoomsScreen, "instructors": ui.InstructorsScreen,
		"exclusions": ui.ExclusionsScreen, "availability": ui.ExclusionsScreen, "presets": ui.PresetsScreen, "timetable": ui.TimetableScreen,
	}
	screen := ui.CoursesScreen
	for _, preview := range r.previews {
		own, found := screens[preview.Table]
		if preview.Table == "courses" {
			return ui.CoursesScreen
		} else if found && preview.Passed == "" {
			screen = own
		}
	}
	return screen
}

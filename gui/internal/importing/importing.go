// Package importing is the dialog that previews files, lets the user correct
// how they are read, shows what each row will do, and imports them.
package importing

import (
	"context"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/internal/workflow/intake"
	"github.com/termweave/termweave/timetable/message"
)

// Endings lists the endings of the files that can be imported.
func Endings() []string { return intake.Endings() }

// Show opens the dialog on the files. The host must have a project.
func Show(host *ui.Host, paths ...string) {
	var files *intake.Files
	var err error
	host.Background(func() { files, err = intake.Open(paths...) }, func() {
		if err != nil {
			host.ShowError(ui.Say("The file cannot be imported"), err)
			return
		}
		d := newDialog(host, files, paths)
		d.dialog.Show(1180, 680)
		d.replan()
	})
}

// SaveTemplate asks where to save a blank workbook with examples, and writes it.
func SaveTemplate(host *ui.Host) {
	request := ui.FileRequest{Title: ui.Say("Save a blank template"), Purpose: ui.ForImport, Endings: []string{".xlsx"}, Name: ui.Say("Timetable data") + ".xlsx"}
	host.AskSavePath(request, func(path string) {
		host.Busy(ui.Say("Saving the template"), func(context.Context) error { return workflow.SaveTemplate(path) }, func() {
			host.ShowMessage(ui.Say("Template saved"), ui.Say("Fill in {path} with Excel or LibreOffice, and then import it. Its first sheet explains the others.", message.With("path", path)))
		})
	})
}

type dialog struct {
	host  *ui.Host
	files *intake.Files
	// name says which files these are, and label what importing them is called.
	name    message.Value
	label   message.Text
	oneFile bool
	paths   []string
	options intake.Options
	intake.Reading
	// working is set while the files are being read, and stale when the options have changed since.
	working, stale bool

	dialog   *ui.Dialog
	confirm  *ui.Button
	tabs     *ui.Tabs
	pages    []fyne.CanvasObject
	overview *overviewPage
	problems *problemsPage
	answers  *answersPage
	columns  *columnsPage
	rows     *rowsPage
	notes    *notesPage
	side     *sidePanel
}

// The tabs. The first shows the problems while there are any, and the last is there only with answers.
const (
	overviewTab = iota
	columnsTab
	rowsTab
	notesTab
	answersTab
)

func newDialog(host *ui.Host, files *intake.Files, paths []string) *dialog {
	d := &dialog{host: host, files: files, name: message.With("files", intake.Name(paths)), label: workflow.ImportLabel(paths), oneFile: len(paths) == 1, paths: paths, options: remembered()}
	d.columns, d.rows, d.notes, d.side = newColumnsPage(d), newRowsPage(), newNotesPage(), newSidePanel(d)
	d.overview, d.problems, d.answers = newOverviewPage(d), newProblemsPage(d), newAnswersPage(d)
	ui.SetVisible(false, d.overview.content, d.problems.content)
	d.pages = []fyne.CanvasObject{container.NewStack(d.overview.content, d.problems.content), d.columns.content, d.rows.content, d.notes.list, d.answers.content}
	d.tabs = ui.NewTabs(d.turnTo, ui.Say("Overview"), ui.Say("Columns"), ui.Say("Rows"), ui.Say("Notes"))
	d.confirm = ui.Primary(ui.Say("Import"), theme.DownloadIcon(), d.commit)
	template := ui.NewButton(ui.Say("Save a blank template…"), func() { SaveTemplate(host) })
	body := container.NewBorder(nil, nil, nil, d.side.content, container.NewBorder(d.tabs, nil, nil, nil, container.NewStack(d.pages...)))
	d.dialog = host.NewDialog(ui.Render(d.label), body, template, host.CancelButton(ui.Say("Cancel")), d.confirm)
	d.turnTo(overviewTab)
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
	base, options := d.host.Session.Project(), d.options
	var next intake.Reading
	d.host.Background(func() { next = d.files.Read(base, options) }, func() {
		if d.working = false; d.stale {
			d.replan()
			return
		}
		d.show(next)
	})
}

func (d *dialog) show(next intake.Reading) {
	first := d.Base == nil
	d.Reading = next
	d.columns.show(next.Previews, next.MainSheet())
	d.rows.show(next)
	d.notes.show(next)
	ui.SetVisible(next.Plan != nil, d.overview.content)
	ui.SetVisible(next.Plan == nil, d.problems.content)
	d.overview.show(next.Glance)
	d.problems.show(next)
	d.answers.show(next.Answered())
	d.side.show(next)
	d.nameTabs()
	d.pages[overviewTab].Refresh()
	ui.SetEnabled(next.Plan != nil && next.Plan.Changed, d.confirm)
	// What is wrong with a whole list is put right among its columns.
	if first && next.Err != nil && len(next.Faults) == 0 && len(next.Previews) > 0 && len(next.Semesters()) < 2 && next.OtherSemester() == "" {
		d.tabs.Choose(columnsTab)
	}
}

func (d *dialog) nameTabs() {
	titles := []string{ui.Say("Overview"), ui.Say("Columns"), ui.Say("Rows"), d.notes.title}
	if d.Err != nil {
		titles[overviewTab] = ui.Say("Problems ({count, number})", message.With("count", d.problems.count()))
	}
	if count := len(d.answers.answered); count > 0 {
		titles = append(titles, ui.Say("Answers ({count, number})", message.With("count", count)))
	} else if d.tabs.Chosen() == answersTab {
		d.tabs.Choose(overviewTab)
	}
	d.tabs.SetTitles(titles...)
}

func (d *dialog) commit() {
	session, reading := d.host.Session, d.Reading
	if session.Project() != d.Base {
		d.replan()
		return
	}
	d.host.Busy(ui.Say("Importing {files}", d.name), func(context.Context) error {
		return session.Edit(d.label.For(workflow.Author), reading.Adopt)
	}, func() {
		remember(d.options)
		d.dialog.Hide()
		d.host.Changed()
		d.host.Go(ui.Place{Screen: screenFor(d.Reading)})
		d.host.Notify(ui.Say("Imported {files}", d.name))
	})
}

// screenFor is where the user can see what came in.
func screenFor(r intake.Reading) ui.ScreenID {
	screens := map[intake.Table]ui.ScreenID{
		"enrolments": ui.EnrolmentsScreen, "students": ui.EnrolmentsScreen, "rooms": ui.RoomsScreen, "instructors": ui.InstructorsScreen,
		"exclusions": ui.ExclusionsScreen, "availability": ui.ExclusionsScreen, "presets": ui.PresetsScreen, "timetable": ui.TimetableScreen,
		"standard-times": ui.StandardTimesScreen,
	}
	screen := ui.CoursesScreen
	if r.Glance.Answered > 0 {
		screen = ui.InstructorsScreen
	}
	for _, preview := range r.Previews {
		own, found := screens[preview.Table]
		if preview.Table == "courses" {
			return ui.CoursesScreen
		} else if found && preview.Passed == "" {
			screen = own
		}
	}
	return screen
}

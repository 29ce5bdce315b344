// Package wishing is the dialog that writes instructors' forms, and leads to importing their answers.
package wishing

import (
	"context"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/importing"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow/collecting"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

type dialog struct {
	host    *ui.Host
	project *timetable.Project
	// people are in the order of their names, and chosen holds those who get a form.
	people []timetable.Instructor
	chosen map[timetable.InstructorID]bool

	dialog *ui.Dialog
	list   *widget.List
	write  *ui.Button
}

// Show opens the dialog.
func Show(host *ui.Host) {
	p := host.Session.Project()
	d := &dialog{host: host, project: p, people: slices.Clone(p.Instructors), chosen: map[timetable.InstructorID]bool{}}
	slices.SortFunc(d.people, func(a, b timetable.Instructor) int {
		return strings.Compare(timetable.Fold(a.Name), timetable.Fold(b.Name))
	})
	d.list = widget.NewList(func() int { return len(d.people) }, func() fyne.CanvasObject { return ui.NewCheck("", nil) }, d.showPerson)
	d.list.HideSeparators = true
	d.list.OnSelected = func(at int) {
		d.list.UnselectAll()
		d.tick(at, !d.chosen[d.people[at].ID])
	}
	d.write = ui.Primary("", theme.UploadIcon(), d.askFolder)
	groups := []string{ui.Say("Everyone"), ui.Say("Only those that I tick")}
	for _, department := range p.Departments {
		groups = append(groups, department.Name)
	}
	group := ui.NewSelect(groups, nil)
	group.OnChanged = func(string) {
		at := group.SelectedIndex()
		for _, person := range d.people {
			d.chosen[person.ID] = at == 0 || at > 1 && person.Department == p.Departments[at-2].ID
		}
		d.refresh()
	}
	group.SetSelectedIndex(0)
	top := container.NewVBox(ui.Subheading(ui.Say("Send out forms")), ui.NewNote(ui.Say("Each instructor gets an Excel form with their week, load and courses to fill in.")),
		container.NewBorder(nil, nil, widget.NewLabel(ui.Say("Forms for")), d.write, group))
	if len(d.people) == 0 {
		top.Add(ui.NewNote(ui.Say("Add or import the instructors first.")))
	}
	bottom := container.NewVBox(widget.NewSeparator(), ui.Subheading(ui.Say("Take in the answers")),
		ui.NewNote(ui.Say("You see what would change, and who has not answered, before anything is imported.")),
		container.NewGridWithColumns(2, ui.NewButton(ui.Say("A folder of returned forms…"), d.importFolder), ui.NewButton(ui.Say("A survey's export or a matrix…"), d.importFile)))
	d.dialog = host.NewDialog(ui.Say("Collect wishes"), container.NewBorder(top, bottom, nil, nil, d.list), host.CancelButton(ui.Say("Close")))
	d.dialog.Show(680, 620)
}

func (d *dialog) showPerson(at int, row fyne.CanvasObject) {
	check, person := row.(*ui.Check), d.people[at]
	check.Text, check.Checked, check.OnChanged = person.Name, d.chosen[person.ID], func(ticked bool) { d.tick(at, ticked) }
	check.Refresh()
}

func (d *dialog) tick(at int, ticked bool) {
	d.chosen[d.people[at].ID] = ticked
	d.refresh()
}

func (d *dialog) ticked() (ids []timetable.InstructorID) {
	for _, person := range d.people {
		if d.chosen[person.ID] {
			ids = append(ids, person.ID)
		}
	}
	return ids
}

func (d *dialog) refresh() {
	count := len(d.ticked())
	d.write.SetText(ui.Say("{count, plural, one {Write # form…} other {Write # forms…}}", message.With("count", count)))
	ui.SetEnabled(count > 0, d.write)
	d.list.Refresh()
}

func (d *dialog) askFolder() {
	forms := collecting.For(d.project, d.ticked(), ui.Reader)
	d.host.AskFolder(ui.FileRequest{Title: ui.Say("Write the forms into a folder"), Purpose: ui.ForExport, Endings: []string{".xlsx"}, Name: ui.Say("Wish forms")}, func(folder string) {
		name := message.With("folder", filepath.Base(folder))
		write := func() {
			d.host.Busy(ui.Say("Writing the forms"), func(ctx context.Context) error { return forms.Write(ctx, folder) }, func() {
				d.dialog.Hide()
				d.host.Notify(ui.Say("Wrote {count, plural, one {# form} other {# forms}} into {folder}", message.With("count", len(forms)), name))
			})
		}
		if taken := forms.Taken(folder); taken != nil {
			d.host.Confirm(ui.Say("Replace the forms?"), ui.Say("{folder} already has {count, plural, one {# form} other {# forms}}, such as {file}. Any answers there will be lost.",
				name, message.With("count", len(taken)), message.With("file", taken[0])), ui.Say("Replace"), write)
			return
		}
		write()
	})
}

func (d *dialog) bringIn(path string) {
	d.dialog.Hide()
	importing.Show(d.host, path)
}

func (d *dialog) importFolder() {
	d.host.AskFolder(ui.FileRequest{Title: ui.Say("The folder of returned forms"), Purpose: ui.ForImport, Endings: importing.Endings()}, d.bringIn)
}

func (d *dialog) importFile() {
	d.host.AskOpenPath(ui.FileRequest{Title: ui.Say("Import a file"), Purpose: ui.ForImport, Endings: importing.Endings()}, d.bringIn)
}

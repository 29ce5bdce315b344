// Package exporting holds the export and print dialogs, which share their choices and their preview.
package exporting

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// ShowExport asks what to export and where.
func ShowExport(host *ui.Host) {
	d := newDialog(host, host.Session.Project())
	d.showExport(ui.Say("Export"))
}

// ShowChanges is ShowExport for what moved between two timetables of the open project, and who is affected.
func ShowChanges(host *ui.Host, before, after timetable.Timetable) {
	project := host.Session.Project().Clone()
	project.Timetable = after
	// A run may be older than the project's data.
	edit.Mend(project)
	d := newDialog(host, project)
	d.before = timetable.Timetable{}
	maps.Copy(d.before, before)
	d.showExport(ui.Say("Export the changes"))
}

// ShowPrint previews the pages, starting with the week on the screen, and hands them to the system's PDF viewer.
func ShowPrint(host *ui.Host) {
	d := newDialog(host, host.Session.Project())
	d.printing = true
	d.holders.chosen = host.Viewed()
	save := ui.NewButton(ui.Say("Save as PDF…"), d.export)
	toViewer := ui.Primary(ui.Say("Print…"), theme.DocumentPrintIcon(), d.print)
	d.show(ui.Say("Print"), []exporters.Format{exporters.PDF}, save, toViewer)
}

// dialog is either dialog.
type dialog struct {
	host     *ui.Host
	project  *timetable.Project
	index    *timetable.Index
	printing bool
	// before is set when the dialog only exports the changes since it.
	before timetable.Timetable

	format *choice[exporters.Format]
	// view is empty for the format's usual content.
	view     *choice[exporters.View]
	paper    *choice[exporters.Paper]
	run      *choice[timetable.RunID]
	from, to *ui.Entry
	holders  *holderList

	monochrome, skipEmpty, each, openAfter *ui.Check

	fields, panel *fyne.Container
	preview       *preview
	actions       []*ui.Button
	frame         *ui.Dialog
}

func newDialog(host *ui.Host, project *timetable.Project) *dialog {
	d := &dialog{host: host, project: project, index: timetable.NewIndex(project), preview: newPreview(host)}
	d.format, d.view = newChoice[exporters.Format](d.formatChanged), newChoice[exporters.View](d.viewChanged)
	d.paper, d.run = newChoice[exporters.Paper](d.changed), newChoice[timetable.RunID](d.changed)
	d.from, d.to = d.newDate(project.Semester.First), d.newDate(project.Semester.Last)
	d.holders = newHolderList(d.index, d.changed, func() { d.frame.Submit() })
	check := func(label message.Pattern) *ui.Check { return ui.NewCheck(ui.Say(label), func(bool) { d.changed() }) }
	d.monochrome, d.skipEmpty, d.each = check("Black and white"), check("Leave out those with no meetings"), check("A file for each")
	d.openAfter = ui.NewCheck(ui.Say("Open afterwards"), nil)
	return d
}

func (d *dialog) newDate(date timetable.Date) *ui.Entry {
	entry := ui.NewEntry()
	entry.Text, entry.PlaceHolder = date.String(), ui.Say("Year-month-day")
	entry.OnChanged = func(string) { d.changed() }
	entry.OnSubmitted = func(string) { d.frame.Submit() }
	return entry
}

func (d *dialog) showExport(title string) {
	formats := slices.DeleteFunc(exporters.Formats(), func(format exporters.Format) bool { return !d.suits(format) })
	d.show(title, formats, ui.Primary(ui.Say("Export…"), theme.DocumentSaveIcon(), d.export))
}

func (d *dialog) show(title string, formats []exporters.Format, actions ...*ui.Button) {
	d.actions = actions
	remembered := recall()
	d.format.offer(formats, formatName, remembered.format)
	d.paper.offer(exporters.Papers(), func(paper exporters.Paper) string { return string(paper) }, remembered.paper)
	d.monochrome.Checked, d.openAfter.Checked = remembered.monochrome, remembered.openAfter
	d.offerRuns()

	d.fields = container.New(layout.NewFormLayout())
	d.panel = container.NewBorder(
		container.NewVBox(d.fields, d.holders.search), ui.Tight(d.monochrome, d.skipEmpty, d.each, d.openAfter), nil, nil, d.holders.card)
	body := container.NewBorder(nil, nil, ui.MinWidth(320, d.panel), nil, ui.Inset(0, 6, d.preview.content))
	d.frame = d.host.NewDialog(title, body, append([]*ui.Button{d.host.CancelButton(ui.Say("Cancel"))}, actions...)...)
	d.formatChanged()
	d.frame.Show(1180, 800)
	d.holders.reveal()
}

func (d *dialog) formatChanged() {
	d.view.offer(d.views(), d.viewName, d.view.value())
	d.viewChanged()
}

func (d *dialog) viewChanged() {
	d.holders.offer(d.holderKinds())
	d.arrange()
	d.changed()
}

// arrange shows the choices that mean something for the format and view.
func (d *dialog) arrange() {
	format, view := d.format.value(), d.view.value()
	d.fields.RemoveAll()
	add := func(wanted bool, label message.Pattern, field fyne.CanvasObject) {
		if wanted {
			d.fields.Add(widget.NewLabel(ui.Say(label)))
			d.fields.Add(field)
		}
	}
	add(!d.printing, "Format", d.format.menu)
	add(len(d.view.values) > 1, "Content", d.view.menu)
	add(view == exporters.Changes && d.before == nil, "Since", d.run.menu)
	add(d.onPaper(), "Paper", d.paper.menu)
	add(format == exporters.Calendar, "First day", d.from)
	add(format == exporters.Calendar, "Last day", d.to)
	ui.SetVisible(d.onPaper(), d.monochrome)
	ui.SetVisible(view == "" || view.Holders() != timetable.Everyone && view != exporters.Departments, d.skipEmpty)
	ui.SetVisible(!d.printing && view.Holders() != timetable.Everyone, d.each)
	ui.SetVisible(!d.printing, d.openAfter)
	ui.SetVisible(len(d.holderKinds()) > 0, d.holders.search, d.holders.card)
	d.panel.Refresh()
}

// onPaper reports whether the export is made of pages.
func (d *dialog) onPaper() bool {
	format := d.format.value()
	return d.view.value() != exporters.Data && (format == exporters.Excel || format == exporters.PDF || format == exporters.HTML)
}

func ticked(check *ui.Check) bool { return check.Visible() && check.Checked }

// changed previews the choices, or says what is wrong with them.
func (d *dialog) changed() {
	format := d.format.value()
	options, err := d.options()
	if err == nil {
		err = exporters.Check(format, d.project, options)
	}
	for _, action := range d.actions {
		ui.SetEnabled(err == nil, action)
	}
	switch {
	case err != nil:
		d.preview.say(theme.InfoIcon(), ui.Say("Not ready to export"), sentence(err))
	case d.onPaper():
		d.preview.show(d.project, options, d.caption())
	default:
		d.preview.say(theme.FileIcon(), formatName(format), purpose(format, d.view.value()))
	}
}

func (d *dialog) options() (options exporters.Options, err error) {
	options = exporters.Options{
		For: d.holders.chosen, Paper: d.paper.value(), Monochrome: ticked(d.monochrome), SkipEmpty: ticked(d.skipEmpty), Before: d.before,
		Reader: ui.Reader,
	}
	view := d.view.value()
	if view != "" {
		options.Views = []exporters.View{view}
	}
	if view == exporters.Changes && d.before == nil {
		run, err := d.host.Session.Run(d.run.value())
		if err != nil {
			return options, err
		}
		options.Before = timetable.Timetable{}
		maps.Copy(options.Before, run.Timetable)
	}
	if d.format.value() == exporters.Calendar {
		var badFrom, badTo error
		options.From, badFrom = readDate(d.from.Text, "the first day, “{text}”, is not a date: write it as 2027-02-01")
		options.To, badTo = readDate(d.to.Text, "the last day, “{text}”, is not a date: write it as 2027-02-01")
		err = cmp.Or(badFrom, badTo)
	}
	return options, err
}

func readDate(text string, complaint message.Pattern) (timetable.Date, error) {
	if text = strings.TrimSpace(text); text == "" {
		return timetable.Date{}, nil
	}
	day, err := time.Parse("2006-1-2", text)
	if err != nil {
		return timetable.Date{}, message.Error(complaint, message.With("text", text))
	}
	return timetable.DateOf(day), nil
}

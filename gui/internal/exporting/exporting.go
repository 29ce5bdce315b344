// Package exporting holds the export and print dialogs, which share their choices and their preview.
package exporting

import (
	"cmp"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow/output"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// ShowExport asks what to export and where.
func ShowExport(host *ui.Host) {
	d := newDialog(host, output.Current(host.Session))
	d.showExport(ui.Say("Export"))
}

// ShowChanges is ShowExport for what moved between two timetables of the open project, and who is affected.
func ShowChanges(host *ui.Host, before timetable.Timetable, after timetable.Run) {
	d := newDialog(host, output.Between(host.Session, before, after))
	d.showExport(ui.Say("Export the changes"))
}

// ShowPrint previews the pages, starting with the week on the screen, and hands them to the system's PDF viewer.
func ShowPrint(host *ui.Host) {
	d := newDialog(host, output.Current(host.Session))
	d.holders.chosen = host.Viewed()
	d.week.offer(d.source.Weeks(output.PDF, ""), d.weekName, host.ViewedWeek())
	d.showPrint()
}

// ShowNotice is ShowPrint for the date changes of a week, or with 0 for all of them.
func ShowNotice(host *ui.Host, week int) {
	d := newDialog(host, output.Current(host.Session))
	d.view.offer([]output.View{output.Notice}, d.viewName, output.Notice)
	d.week.offer([]int{week}, d.weekName, week)
	d.showPrint()
}

// ShowRosters is ShowPrint for the rosters of a course.
func ShowRosters(host *ui.Host, course timetable.CourseID) {
	d := newDialog(host, output.Current(host.Session))
	d.view.offer([]output.View{output.ClassRosters}, d.viewName, output.ClassRosters)
	d.holders.chosen = course.Holder()
	d.showPrint()
}

func (d *dialog) showPrint() {
	d.printing = true
	save := ui.NewButton(ui.Say("Save as PDF…"), d.export)
	toViewer := ui.Primary(ui.Say("Print…"), theme.DocumentPrintIcon(), d.print)
	d.show(ui.Say("Print"), []output.Format{output.PDF}, save, toViewer)
}

// dialog is either dialog.
type dialog struct {
	host     *ui.Host
	source   *output.Source
	printing bool

	format *choice[output.Format]
	// view is empty for the format's usual content.
	view  *choice[output.View]
	paper *choice[output.Paper]
	// week is 0 for the usual week.
	week     *choice[int]
	run      *choice[timetable.RunID]
	list     *choice[string]
	file     *earlierFile
	from, to *ui.Entry
	holders  *holderList
	terms    *termPicker
	design   *ui.Button

	monochrome, skipEmpty, each, openAfter *ui.Check

	fields, panel *fyne.Container
	preview       *preview
	actions       []*ui.Button
	frame         *ui.Dialog
}

func newDialog(host *ui.Host, source *output.Source) *dialog {
	d := &dialog{host: host, source: source, preview: newPreview(host)}
	d.format, d.view = newChoice[output.Format](d.formatChanged), newChoice[output.View](d.viewChanged)
	d.paper, d.run = newChoice[output.Paper](d.changed), newChoice[timetable.RunID](d.changed)
	d.week, d.list = newChoice[int](d.viewChanged), newChoice[string](d.changed)
	d.offerLists(newList)
	d.from, d.to = d.newDate(source.Project.Semester.First), d.newDate(source.Project.Semester.Last)
	d.holders = newHolderList(d.source.Index, d.changed, func() { d.frame.Submit() })
	d.terms, d.design = newTermPicker(host, d.changed), ui.NewButton(ui.Say("Page design…"), d.editDesign)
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
	d.show(title, d.source.Formats(), ui.Primary(ui.Say("Export…"), theme.DocumentSaveIcon(), d.export))
}

func (d *dialog) show(title string, formats []output.Format, actions ...*ui.Button) {
	d.actions = actions
	remembered := recall()
	d.format.offer(formats, formatName, remembered.format)
	d.paper.offer(output.Papers(), paperName, usualPaper(d.source))
	d.monochrome.Checked, d.openAfter.Checked = remembered.monochrome, remembered.openAfter
	d.offerEarlier(d.source.LikelyEarlier())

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
	d.view.offer(d.source.Views(d.format.value()), d.viewName, d.view.value())
	d.viewChanged()
}

func (d *dialog) viewChanged() {
	d.holders.offer(d.holderKinds())
	d.week.offer(d.source.Weeks(d.format.value(), d.view.value()), d.weekName, d.week.value())
	d.arrange()
	d.changed()
}

// arrange shows the choices that mean something for the format and view.
func (d *dialog) arrange() {
	view := d.view.value()
	d.fields.RemoveAll()
	add := func(wanted bool, label message.Pattern, field fyne.CanvasObject) {
		if wanted {
			d.fields.Add(widget.NewLabel(ui.Say(label)))
			d.fields.Add(field)
		}
	}
	add(!d.printing, "Format", d.format.menu)
	add(len(d.view.values) > 1, "Content", d.view.menu)
	add(view == output.Changes && d.source.Before == nil, "Since", d.sinceField())
	add(view == output.OwnList, "List", d.listField())
	add(len(d.week.values) > 0, "Week", d.week.menu)
	add(len(d.source.TermsToPick(view, timetable.Holder{})) > 1, "Terms", d.terms.button)
	add(d.onPaper(), "Paper", container.NewBorder(nil, nil, nil, d.design, d.paper.menu))
	add(d.takesDays(), "First day", d.from)
	add(d.takesDays(), "Last day", d.to)
	ui.SetVisible(d.onPaper(), d.monochrome)
	ui.SetVisible(view == "" || view.Holders() != timetable.Everyone && view != output.Departments && view != output.ClassRosters, d.skipEmpty)
	ui.SetVisible(!d.printing && view.Holders() != timetable.Everyone, d.each)
	ui.SetVisible(!d.printing, d.openAfter)
	ui.SetVisible(len(d.holderKinds()) > 0, d.holders.search, d.holders.card)
	d.panel.Refresh()
}

func (d *dialog) offerTerms() {
	d.terms.offer(d.source.TermsToPick(d.view.value(), d.holders.chosen))
	ui.SetEnabled(len(d.terms.offered) > 1 && d.holders.chosen.Kind != timetable.TermHolder, d.terms.button)
}

func (d *dialog) editDesign() {
	showDesign(d.host, d.view.value(), d.holders.chosen, func() {
		d.source = d.source.WithDesign(d.host.Session.Project().Design)
		d.paper.offer(output.Papers(), paperName, usualPaper(d.source))
		d.changed()
	})
}

// takesDays reports whether a first and last day are asked for.
func (d *dialog) takesDays() bool {
	return d.format.value() == output.Calendar || output.ByDate(d.view.value()) && d.week.value() == 0
}

func (d *dialog) onPaper() bool { return output.OnPaper(d.format.value(), d.view.value()) }

func (d *dialog) holderKinds() []timetable.HolderKind {
	return output.HolderKinds(d.format.value(), d.view.value())
}

func ticked(check *ui.Check) bool { return check.Visible() && check.Checked }

// changed previews the choices, or says what is wrong with them.
func (d *dialog) changed() {
	d.offerTerms()
	format := d.format.value()
	options, err := d.options()
	if err == nil {
		err = d.source.Check(format, options)
	}
	for _, action := range d.actions {
		ui.SetEnabled(err == nil, action)
	}
	switch {
	case err != nil:
		d.preview.say(theme.InfoIcon(), ui.Say("Not ready to export"), sentence(err))
	case options.List != nil:
		d.preview.showRows(d.source, options)
	case d.onPaper():
		d.preview.show(d.source, options, d.caption())
	default:
		d.preview.say(theme.FileIcon(), formatName(format), purpose(format, d.view.value()))
	}
}

func (d *dialog) options() (options output.Options, err error) {
	options = output.Options{
		For: d.holders.chosen, Paper: d.paper.value(), Monochrome: ticked(d.monochrome), SkipEmpty: ticked(d.skipEmpty),
		Week: d.week.value(), Reader: ui.Reader,
	}
	view := d.view.value()
	if view == output.OwnList {
		options.List = new(d.chosenList())
	} else if view != "" {
		options.Views = []output.View{view}
	}
	if d.terms.picked != nil && !d.terms.button.Disabled() {
		options.For, options.Terms = timetable.Holder{}, d.terms.picked
	}
	if view == output.Changes {
		if err = d.compareWith(&options); err != nil {
			return options, err
		}
	}
	if d.takesDays() {
		var badFrom, badTo error
		options.From, badFrom = readDate(d.from.Text, "the first day, “{text}”, is not a date: write it as 2027-02-01")
		options.To, badTo = readDate(d.to.Text, "the last day, “{text}”, is not a date: write it as 2027-02-01")
		err = cmp.Or(badFrom, badTo)
		d.source.Unbound(&options)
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

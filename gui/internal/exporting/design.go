package exporting

import (
	"context"
	"reflect"
	"slices"
	"strings"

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

// ShowDesign edits the project's page design beside a preview.
func ShowDesign(host *ui.Host) { showDesign(host, "", host.Viewed(), func() {}) }

// designer is the dialog of the page design. Nothing is saved until its button is pressed.
type designer struct {
	host   *ui.Host
	source *output.Source

	logo                   string
	removeLogo             *ui.Button
	titles, footnote, date *ui.Entry
	signatures             *signatureList
	facts                  *factList
	legend                 *ui.Check
	status                 *choice[timetable.PageStatus]
	days                   *choice[timetable.DayLayout]
	twelveHour             *choice[bool]
	paper                  *choice[output.Paper]
	sample                 *choice[output.Sample]

	fields  *container.Scroll
	preview *preview
	save    *ui.Button
	frame   *ui.Dialog
}

// showDesign previews a page of that view or holder if it can, and calls saved after a change.
func showDesign(host *ui.Host, view output.View, holder timetable.Holder, saved func()) *designer {
	d := &designer{host: host, source: output.Current(host.Session), preview: newPreview(host)}
	d.fill(d.source.Project.Design)
	samples := d.source.Samples(holder)
	first := slices.IndexFunc(samples, func(s output.Sample) bool { return s.View == view || view == "" && s.For == holder })
	d.sample = newChoice[output.Sample](d.changed)
	d.sample.offer(samples, d.sampleName, samples[max(first, 0)])
	d.save = ui.Primary(ui.Say("verb|Save"), nil, func() { d.keep(saved) })
	shown := container.NewBorder(container.NewBorder(nil, nil, widget.NewLabel(ui.Say("Preview")), nil, d.sample.menu), nil, nil, nil, d.preview.content)
	d.fields = container.NewVScroll(ui.Inset(0, 8, d.form()))
	body := container.NewBorder(nil, nil, ui.MinWidth(440, d.fields), nil, ui.Inset(0, 6, shown))
	d.frame = host.NewDialog(ui.Say("Page design"), body, host.CancelButton(ui.Say("Cancel")), d.save)
	d.changed()
	d.frame.Show(1280, 800)
	return d
}

func (d *designer) sampleName(sample output.Sample) string {
	if sample.For.Kind == timetable.Everyone {
		return ui.Say("The whole timetable")
	}
	return d.source.Index.Name(sample.For)
}

func newField(text string, placeholder message.Pattern, changed func()) *ui.Entry {
	entry := ui.NewEntry()
	entry.Text, entry.PlaceHolder = text, ui.Say(placeholder)
	entry.OnChanged = func(string) { changed() }
	return entry
}

func worded[T comparable](words map[T]message.Pattern) func(T) string {
	return func(value T) string { return ui.Say(words[value]) }
}

func (d *designer) fill(design timetable.PageDesign) {
	d.logo = design.Logo
	d.removeLogo = ui.Quiet(ui.Say("Remove"), theme.DeleteIcon(), func() { d.setLogo("") })
	d.titles = newField(strings.Join(design.Titles, "\n"), "University, faculty and department, a line each", d.changed)
	d.footnote = newField(design.Footnote, "Printed under every page", d.changed)
	for entry, rows := range map[*ui.Entry]int{d.titles: 3, d.footnote: 2} {
		entry.MultiLine, entry.Wrapping = true, fyne.TextWrapWord
		entry.SetMinRowsVisible(rows)
	}
	d.date = newField(design.Date.String(), "Year-month-day", d.changed)
	d.signatures, d.facts = newSignatureList(design.Signatures, d.changed, func() { d.fields.Refresh() }), newFactList(design.Facts, d.changed)
	d.legend = ui.NewCheck(ui.Say("List codes, titles and instructors"), func(bool) { d.changed() })
	d.legend.Checked = design.Legend
	d.status, d.days = newChoice[timetable.PageStatus](d.changed), newChoice[timetable.DayLayout](d.changed)
	d.twelveHour, d.paper = newChoice[bool](d.changed), newChoice[output.Paper](d.changed)
	d.status.offer([]timetable.PageStatus{timetable.UnsaidStatus, timetable.DraftStatus, timetable.ApprovedStatus}, worded(map[timetable.PageStatus]message.Pattern{
		timetable.UnsaidStatus: "Not shown", timetable.DraftStatus: "status|Draft", timetable.ApprovedStatus: "Approved",
	}), design.Status)
	d.days.offer([]timetable.DayLayout{timetable.DaysAsFit, timetable.DaysAsColumns, timetable.DaysAsRows}, worded(map[timetable.DayLayout]message.Pattern{
		timetable.DaysAsFit: "As fits best", timetable.DaysAsColumns: "As columns", timetable.DaysAsRows: "As rows",
	}), design.Days)
	d.twelveHour.offer([]bool{false, true}, worded(map[bool]message.Pattern{false: "24-hour", true: "12-hour"}), design.TwelveHour)
	d.paper.offer(output.Papers(), paperName, usualPaper(d.source))
}

func (d *designer) form() fyne.CanvasObject {
	fields := container.New(layout.NewFormLayout())
	add := func(label message.Pattern, field fyne.CanvasObject) {
		fields.Add(widget.NewLabel(ui.Say(label)))
		fields.Add(field)
	}
	add("Logo", container.NewHBox(ui.NewButton(ui.Say("Choose a picture…"), d.chooseLogo), d.removeLogo))
	add("Title lines", d.titles)
	add("Status", container.NewGridWithColumns(2, d.status.menu, d.date))
	add("Signatures", d.signatures.content)
	add("Footnote", d.footnote)
	add("Legend", d.legend)
	add("Days", d.days.menu)
	add("Clock", d.twelveHour.menu)
	add("Paper", d.paper.menu)
	add("Blocks show", d.facts.content)
	return fields
}

func (d *designer) chooseLogo() {
	d.host.AskOpenPath(ui.FileRequest{Title: ui.Say("Choose a logo"), Purpose: ui.ForImport, Endings: output.LogoEndings()}, func(path string) {
		var logo string
		var err error
		d.host.Busy(ui.Say("Reading the picture…"), func(context.Context) error {
			logo, err = output.ReadLogo(path)
			return nil
		}, func() {
			if err != nil {
				d.host.ShowError(ui.Say("The logo was not changed"), err)
				return
			}
			d.setLogo(logo)
		})
	})
}

func (d *designer) setLogo(logo string) {
	d.logo = logo
	d.changed()
}

// design is what the fields say.
func (d *designer) design() (design timetable.PageDesign, err error) {
	design = timetable.PageDesign{
		Logo: d.logo, Footnote: strings.TrimSpace(d.footnote.Text), Signatures: d.signatures.value(), Status: d.status.value(), Facts: d.facts.value(),
		Legend: d.legend.Checked, Days: d.days.value(), TwelveHour: d.twelveHour.value(), Paper: string(d.paper.value()),
	}
	for line := range strings.Lines(d.titles.Text) {
		if line = strings.TrimSpace(line); line != "" {
			design.Titles = append(design.Titles, line)
		}
	}
	if design.Status != timetable.UnsaidStatus {
		design.Date, err = readDate(d.date.Text, "“{text}” is not a date: write it as 2027-02-01")
	}
	return design, err
}

// changed previews the design, or says what is wrong with it.
func (d *designer) changed() {
	ui.SetEnabled(d.logo != "", d.removeLogo)
	ui.SetEnabled(d.status.value() != timetable.UnsaidStatus, d.date)
	design, err := d.design()
	complaint := ""
	if err != nil {
		complaint = sentence(err)
	} else if problems := design.Validate(); problems != nil {
		complaint = ui.Render(problems[0].Say())
	}
	if ui.SetEnabled(complaint == "", d.save); complaint != "" {
		d.preview.say(theme.InfoIcon(), ui.Say("Not ready to save"), complaint)
		return
	}
	sample := d.sample.value()
	d.preview.show(d.source.WithDesign(design), output.Options{Views: []output.View{sample.View}, For: sample.For, Reader: ui.Reader}, "")
}

func (d *designer) keep(saved func()) {
	design, err := d.design()
	if err != nil {
		return
	}
	if reflect.DeepEqual(design, d.source.Project.Design) {
		d.frame.Hide()
		return
	}
	if d.host.Edit(ui.Say("Change the page design"), func(p *timetable.Project) error {
		p.Design = design
		return nil
	}) {
		d.frame.Hide()
		saved()
	}
}

package entering

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// pasteDialog shows which column goes where, and what pasting would do.
type pasteDialog struct {
	host *ui.Host
	// label names the undo step.
	label   string
	paste   *workflow.Paste
	offered []wb.Field
	title   func(wb.Field) string

	samples []*widget.Label
	verdict *widget.Label
	accept  *ui.Button
	dialog  *ui.Dialog
}

const (
	pasteWidth, pasteLineHeight, pasteChrome = 720, 37, 250
	sampleRows                               = 8
)

func (d *pasteDialog) show(pasted func()) {
	p, host := d.paste, d.host
	targets := append([]wb.Field{""}, d.offered...)
	options := append([]string{ui.Say("(leave out)")}, each(d.offered, d.title)...)
	lines := container.New(layout.NewFormLayout())
	for column, target := range p.Fields {
		choose := ui.NewSelect(options, nil)
		choose.Selected = options[max(0, slices.Index(targets, target))]
		choose.OnChanged = func(string) {
			p.Fields[column] = targets[choose.SelectedIndex()]
			d.preview()
		}
		d.samples = append(d.samples, ui.Line(""))
		lines.Objects = append(lines.Objects, ui.MinWidth(170, choose), d.samples[column])
	}
	headed := ui.NewCheck(ui.Say("The first row holds headings"), func(on bool) {
		p.Headed = on
		d.preview()
	})
	headed.Checked = p.Headed
	d.verdict, d.accept = ui.Paragraph(""), ui.Primary(ui.Say("Paste"), nil, func() { d.commit(pasted) })
	verdict := container.NewVScroll(d.verdict)
	verdict.SetMinSize(fyne.NewSize(0, 90))
	body := container.NewBorder(headed, container.NewVBox(widget.NewSeparator(), verdict), nil, nil, container.NewVScroll(lines))
	d.dialog = host.NewDialog(ui.Capitalise(d.label), body, host.CancelButton(ui.Say("Cancel")), d.accept)
	d.preview()
	d.dialog.Show(pasteWidth, float32(pasteChrome+pasteLineHeight*len(p.Fields)))
}

func (d *pasteDialog) preview() {
	d.showSamples()
	plan, err := d.paste.Plan(d.host.Session.Project())
	ui.SetEnabled(err == nil && plan.Changed, d.accept)
	if err != nil {
		d.fail(err)
		return
	}
	d.verdict.Importance = widget.MediumImportance
	d.verdict.SetText(ui.Render(bullets(append(plan.SaySummary(), plan.SayWarnings()...))))
}

func (d *pasteDialog) showSamples() {
	all := d.paste.Rows()
	for column, label := range d.samples {
		cells := each(all[:min(len(all), sampleRows)], func(row workflow.ImportRow) string {
			if column >= len(row.Cells) {
				return ""
			}
			return strings.Join(strings.Fields(row.Cells[column]), " ")
		})
		heading := ui.Say("Column {number}", message.With("number", column+1))
		if d.paste.Headed {
			heading, cells = cells[0], cells[1:]
		}
		label.SetText(heading + ":  " + ui.Render(message.Join(" · ", message.Names(cells)...)))
	}
}

func (d *pasteDialog) fail(err error) {
	d.verdict.Importance = widget.DangerImportance
	d.verdict.SetText(ui.RenderError(err))
}

func (d *pasteDialog) commit(pasted func()) {
	var plan *workflow.ImportPlan
	if err := d.host.TryEdit(d.label, func(p *timetable.Project) (err error) {
		plan, err = d.paste.Apply(p)
		return err
	}); err != nil {
		d.fail(err)
		return
	}
	d.dialog.Hide()
	pasted()
	d.host.Notify(ui.Render(message.Join(" · ", append([]message.Text{message.New("Pasted")}, plan.SaySummary()...)...)))
}

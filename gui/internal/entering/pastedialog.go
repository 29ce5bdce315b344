package entering

import (
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/timetable"
)

// pastedInForm takes over a paste of several cells, which no one field could hold.
func (l *list[R, K]) pastedInForm(shortcut fyne.Shortcut) bool {
	_, pasting := shortcut.(*fyne.ShortcutPaste)
	if pasting = pasting && strings.ContainsAny(strings.TrimSpace(fyne.CurrentApp().Clipboard().Content()), "\t\n"); pasting {
		l.paste()
	}
	return pasting
}

func (l *list[R, K]) paste() {
	cells := readCells(fyne.CurrentApp().Clipboard().Content())
	if !slices.ContainsFunc(cells, func(row []string) bool { return !isBlank(row) }) {
		labels := each(l.fields, func(f *field[R]) string { return f.Label })
		l.host.ShowMessage("Nothing to paste", "Copy some rows in your spreadsheet first, with their headings if they have any. "+
			"You can then say which column is which: "+timetable.List(labels)+".")
		return
	}
	d := &pasteDialog[R, K]{list: l, pasted: newPasted(l.subject, cells)}
	d.show()
}

// pasteDialog shows which column goes where, and what pasting would do.
type pasteDialog[R any, K comparable] struct {
	list    *list[R, K]
	pasted  *pasted[R, K]
	samples []*widget.Label
	verdict *widget.Label
	accept  *ui.Button
	dialog  *ui.Dialog
}

const (
	pasteWidth, pasteLineHeight, pasteChrome = 720, 37, 250
	sampleRows                               = 8
)

func (d *pasteDialog[R, K]) show() {
	p, host := d.pasted, d.list.host
	options := append([]string{"(leave out)"}, each(p.fields, func(f *field[R]) string { return f.Label })...)
	lines := container.New(layout.NewFormLayout())
	for column, target := range p.targets {
		choose := ui.NewSelect(options, nil)
		choose.Selected = options[target+1]
		choose.OnChanged = func(string) {
			p.targets[column] = choose.SelectedIndex() - 1
			d.preview()
		}
		d.samples = append(d.samples, ui.Line(""))
		lines.Objects = append(lines.Objects, ui.MinWidth(170, choose), d.samples[column])
	}
	headed := ui.NewCheck("The first row holds headings", func(on bool) {
		p.headed = on
		d.preview()
	})
	headed.Checked = p.headed
	d.verdict, d.accept = ui.Paragraph(""), ui.Primary("Paste", nil, d.commit)
	verdict := container.NewVScroll(d.verdict)
	verdict.SetMinSize(fyne.NewSize(0, 90))
	body := container.NewBorder(headed, container.NewVBox(widget.NewSeparator(), verdict), nil, nil, container.NewVScroll(lines))
	d.dialog = host.NewDialog("Paste "+plural(p.noun()), body, host.CancelButton("Cancel"), d.accept)
	d.preview()
	d.dialog.Show(pasteWidth, float32(pasteChrome+pasteLineHeight*len(p.targets)))
}

// preview pastes into a copy of the project.
func (d *pasteDialog[R, K]) preview() {
	p, x := d.pasted, d.list.view.Index
	for column, label := range d.samples {
		rows, heading := p.cells[:min(len(p.cells), sampleRows)], "Column "+strconv.Itoa(column+1)
		if p.headed {
			heading, rows = cell(rows[0], column), rows[1:]
		}
		samples := slices.DeleteFunc(each(rows, func(row []string) string { return cell(row, column) }), func(s string) bool { return s == "" })
		label.SetText(heading + ":  " + strings.Join(samples, " · "))
	}
	c := newChange(x.Project.Clone(), x)
	err := p.apply(c)
	if err == nil {
		err = timetable.Invalid(c.Validate())
	}
	ui.SetEnabled(err == nil && p.new+p.updated > 0, d.accept)
	if err != nil {
		d.fail(err)
		return
	}
	d.verdict.Importance = widget.MediumImportance
	d.verdict.SetText(bullets(slices.Concat([]string{p.outcome()}, each(c.madeLines(), ui.Capitalise), c.losses)))
}

func (d *pasteDialog[R, K]) fail(err error) {
	lines := strings.SplitN(err.Error(), "\n", mostFaults+1)
	d.verdict.Importance = widget.DangerImportance
	d.verdict.SetText(strings.Join(lines[:min(len(lines), mostFaults)], "\n"))
}

func (d *pasteDialog[R, K]) commit() {
	l := d.list
	const lossesAreShown = true
	request{label: "paste " + plural(l.noun()), work: d.pasted.apply, failed: d.fail, done: func(c *change) {
		d.dialog.Hide()
		l.search.SetText("")
		announce(l.host, "Pasted "+d.pasted.outcome(), c)
	}}.try(l.host, lossesAreShown)
}

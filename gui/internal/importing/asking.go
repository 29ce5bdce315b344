package importing

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow/intake"
	"github.com/termweave/termweave/timetable/message"
)

func (d *dialog) answer(answers ...intake.Answer) {
	d.options.Answers = intake.WithAnswers(d.options.Answers, answers...)
	d.replan()
}

// lineBreak stands for one in a field of one line.
const lineBreak = " ⏎ "

func typedIn(entry *ui.Entry) string {
	return strings.TrimSpace(strings.ReplaceAll(entry.Text, strings.TrimSpace(lineBreak), "\n"))
}

// askMeaning asks what the row's faulty value stands for wherever its column has it.
func (d *dialog) askMeaning(f intake.Fault, row intake.FaultyRow) {
	entry := ui.NewEntry()
	entry.PlaceHolder = ui.Say("Leave empty if it means nothing")
	known := newChoice(func(text string) { entry.SetText(cellOf([]string{text}, 0)) })
	known.PlaceHolder = ui.Say("Or choose a value")
	known.offer(f.Suggestions(), func(text string) string { return cellOf([]string{text}, 0) }, "")
	ui.SetVisible(len(known.values) > 0, known.Select)
	var asking *ui.Dialog
	submit := func() {
		asking.Hide()
		d.answer(row.Mean(typedIn(entry)))
	}
	entry.OnSubmitted = func(string) { submit() }
	body := container.NewVBox(ui.Paragraph(ui.Render(message.New("{fault, capitalised}.", message.With("fault", row.SayReason())))), entry, known.Select,
		ui.NewNote(ui.Say("This is remembered for files with this header. The file itself is not changed.")))
	asking = d.host.NewDialog(ui.Say("What does this value mean?"), body, d.host.CancelButton(ui.Say("Cancel")),
		ui.Primary(ui.Say("{count, plural, one {Use in # row} other {Use in # rows}}", message.With("count", row.Alike)), nil, submit))
	asking.Show(520, 0)
	asking.Focus(entry)
}

// askCorrection offers all the row's cells, since the one that is found fault with need not be the wrong one.
func (d *dialog) askCorrection(f intake.Fault, row intake.FaultyRow) {
	const mostShown, rowHeight = 200, 40
	var asking *ui.Dialog
	var columns []int
	entries := map[int]*ui.Entry{}
	submit := func() {
		var answers []intake.Answer
		for _, column := range columns {
			if entry := entries[column]; entry.Text != cellOf(row.Cells, column) {
				answers = append(answers, row.Correct(column, typedIn(entry)))
			}
		}
		asking.Hide()
		d.answer(answers...)
	}
	// The faulty cell comes first, so that it is in sight in a wide list.
	if f.Column >= 0 {
		columns = append(columns, f.Column)
	}
	for column := range min(len(f.Header), mostShown) {
		if column != f.Column {
			columns = append(columns, column)
		}
	}
	form := container.New(layout.NewFormLayout())
	for _, column := range columns {
		entry, label := ui.NewEntry(), ui.Line(ui.Render(f.SayHeading(column)))
		entry.SetText(cellOf(row.Cells, column))
		entry.OnSubmitted, entries[column] = func(string) { submit() }, entry
		if column == f.Column {
			label.TextStyle.Bold, label.Importance = true, widget.DangerImportance
		}
		form.Objects = append(form.Objects, container.New(fixedWidth(160), label), entry)
	}
	scroll := container.NewVScroll(form)
	scroll.SetMinSize(fyne.NewSize(0, min(form.MinSize().Height, 8.5*rowHeight)))
	body := container.NewBorder(ui.Paragraph(ui.Render(message.New("{fault, capitalised}.", message.With("fault", row.SayReason())))),
		ui.NewNote(ui.Say("This is remembered for as long as files have this very row. The file itself is not changed.")), nil, nil, scroll)
	asking = d.host.NewDialog(ui.Say("Correct row {number}", message.With("number", row.Number)), body, d.host.CancelButton(ui.Say("Cancel")), ui.Primary(ui.Say("Correct"), nil, submit))
	asking.Show(600, 0)
	asking.Focus(entries[columns[0]])
	entries[columns[0]].TypedShortcut(&fyne.ShortcutSelectAll{})
}

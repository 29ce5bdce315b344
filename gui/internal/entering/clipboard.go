package entering

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/datasheets"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// copySelected writes the rows as the workbook does, so that pasting them loses nothing.
func (l *list[R, K]) copySelected() {
	selected := l.grid.Selected()
	if len(selected) == 0 {
		return
	}
	fyne.CurrentApp().Clipboard().SetContent(writeCells(l.cellsOf(selected)))
	l.host.Notify(ui.Say("Copied {rows}", message.With("rows", l.words.counted(len(selected)))))
}

func (l *list[R, K]) cellsOf(rows []*R) [][]string {
	lines := [][]string{nil}
	if l.sheet == "" {
		lines = append(lines, make([][]string, len(rows))...)
	} else {
		part := *l.view.Project
		if own := each(rows, func(row *R) R { return *row }); l.excerpt != nil {
			l.excerpt(&part, own)
		} else {
			*l.rows(&part) = own
		}
		sheet := datasheets.Excerpt(l.view.Index, &part, l.sheet)
		lines = append([][]string{each(sheet.Columns, func(name wb.Field) string { return string(name) })}, sheet.Rows...)
	}
	for _, f := range l.fields {
		if l.sheet == "" || f.beyondSheet {
			lines[0] = append(lines[0], f.Label)
			for i, row := range rows {
				lines[i+1] = append(lines[i+1], f.get(l.view, row))
			}
		}
	}
	return lines
}

// writeCells writes as spreadsheets do. A space keeps one from taking a name for a formula.
func writeCells(rows [][]string) string {
	var text strings.Builder
	for _, row := range rows {
		text.WriteString(strings.Join(each(row, func(cell string) string {
			if cell != "" && strings.ContainsRune("=+-@", rune(cell[0])) {
				cell = " " + cell
			}
			if strings.ContainsAny(cell, "\t\r\n\"") {
				return `"` + strings.ReplaceAll(cell, `"`, `""`) + `"`
			}
			return cell
		}), "\t"))
		text.WriteByte('\n')
	}
	return text.String()
}

// pastedInForm takes over a paste of several cells, which no one field could hold.
func (l *list[R, K]) pastedInForm(shortcut fyne.Shortcut) bool {
	_, pasting := shortcut.(*fyne.ShortcutPaste)
	if pasting = pasting && strings.ContainsAny(strings.TrimSpace(fyne.CurrentApp().Clipboard().Content()), "\t\n"); pasting {
		l.paste()
	}
	return pasting
}

func (l *list[R, K]) paste() {
	sheet, paste, err := l.readClipboard()
	switch {
	case errors.Is(err, workflow.ErrNothingToPaste):
		labels := message.Names(each(l.typed(), func(f *field[R]) string { return f.Label }))
		l.host.ShowMessage(ui.Say("Nothing to paste"), ui.Say(
			"Copy some rows in your spreadsheet first, with their headings if they have any. You can then say which column is which: {fields}.",
			message.With("fields", message.And(labels...))))
	case err != nil:
		l.host.ShowError(ui.Say("Nothing was changed"), err)
	case l.sheet == "":
		l.typeRows(paste.Rows())
	default:
		d := &pasteDialog{host: l.host, label: ui.Say(l.words.paste), paste: paste, offered: datasheets.Known(sheet), title: l.titleOf}
		d.show(func() { l.search.SetText("") })
	}
}

// typed lists the fields in the form's order, without one that the project has no use for yet.
func (l *list[R, K]) typed() []*field[R] {
	unused := func(f *field[R]) bool { return f.needs != nil && !f.needs(l.view) }
	return slices.DeleteFunc(slices.Clone(l.fields), func(f *field[R]) bool { return f.Action != nil || f.unpasted || unused(f) })
}

// readClipboard takes students who come with their sections for enrolments.
func (l *list[R, K]) readClipboard() (wb.Table, *workflow.Paste, error) {
	text, usual := fyne.CurrentApp().Clipboard().Content(), each(l.typed(), func(f *field[R]) wb.Field { return f.heading })
	if l.sheet == wb.Students {
		if paste, err := workflow.NewPaste(text, wb.Enrolments, usual); err == nil && slices.Contains(paste.Fields, wb.Course) {
			return wb.Enrolments, paste, nil
		}
	}
	paste, err := workflow.NewPaste(text, cmp.Or(l.sheet, wb.Week), usual)
	return l.sheet, paste, err
}

// titleOf names a column as the form does, or else as the workbook does.
func (l *list[R, K]) titleOf(heading wb.Field) string {
	if i := slices.IndexFunc(l.fields, func(f *field[R]) bool { return f.declared && f.heading == heading }); i >= 0 {
		return l.fields[i].Label
	}
	return string(heading)
}

// typeRows enters days or periods, which are no table of the importer's, as if each row were typed into the form.
// Their columns are in the form's order, unless the first row has its labels.
func (l *list[R, K]) typeRows(pasted []workflow.ImportRow) {
	targets := l.fields
	labelled := each(pasted[0].Cells, func(heading string) *field[R] {
		if i := slices.IndexFunc(l.fields, func(f *field[R]) bool { return timetable.Fold(f.Label) == timetable.Fold(heading) }); i >= 0 {
			return l.fields[i]
		}
		return nil
	})
	if slices.ContainsFunc(labelled, func(f *field[R]) bool { return f != nil }) {
		targets, pasted = labelled, pasted[1:]
	}
	fill := func(c *change, row *R, from workflow.ImportRow) error {
		for column, text := range from.Cells[:min(len(from.Cells), len(targets))] {
			if f := targets[column]; f != nil && text != "" {
				if err := f.set(c, row, text); err != nil {
					return message.Error("Row {row}, {field}: {problem}", message.With("row", from.Number), message.With("field", f.Label), message.Cause("problem", err))
				}
			}
		}
		return nil
	}
	request{label: ui.Say(l.words.paste), action: ui.Say("Paste"), work: func(c *change) error {
		rows := l.rows(c.Project)
		for _, from := range pasted {
			row := l.blank
			if err := fill(c, &row, from); err != nil {
				return err
			}
			if i := slices.IndexFunc(*rows, func(old R) bool { return l.key(&old) == l.key(&row) }); i < 0 {
				l.add(c, rows, row)
			} else if err := fill(c, &(*rows)[i], from); err != nil {
				return err
			}
		}
		l.close(c, rows)
		return nil
	}, done: func(c *change) {
		announce(l.host, ui.Say("Pasted {rows}", message.With("rows", l.words.counted(len(pasted)))), c)
	}}.commit(l.host)
}

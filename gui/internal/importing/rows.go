package importing

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/importers"
)

// rowsPage lists what becomes of each row.
type rowsPage struct {
	reading
	// only is the action whose rows are shown, or everyRow.
	only    int
	shown   []int
	filter  *choice[int]
	list    *ui.List
	content fyne.CanvasObject
}

const everyRow = -1

func newRowsPage() *rowsPage {
	p := &rowsPage{only: everyRow}
	p.list = ui.NewList(p.row)
	p.list.Details = true
	p.filter = newChoice(func(only int) {
		p.only = only
		p.show(p.reading)
		p.list.ScrollToTop()
	})
	p.content = container.NewBorder(ui.Inset(6, 0, container.NewHBox(container.New(fixedWidth(220), p.filter.Select))), nil, nil, nil, p.list)
	return p
}

func (p *rowsPage) show(r reading) {
	p.reading, p.shown = r, p.shown[:0]
	counts := map[int]int{}
	p.list.Placeholder = "Nothing can be imported until the problems are solved."
	if r.plan != nil {
		p.list.Placeholder = "No rows to show."
		for i, row := range r.plan.Rows {
			counts[everyRow]++
			counts[int(row.Action)]++
			if p.only == everyRow || p.only == int(row.Action) {
				p.shown = append(p.shown, i)
			}
		}
	}
	actions := []int{everyRow, int(importers.Added), int(importers.Updated), int(importers.Skipped), int(importers.Unchanged)}
	p.filter.offer(actions, func(action int) string {
		name := "all rows"
		if action != everyRow {
			name = importers.Action(action).String()
		}
		return ui.Capitalise(name) + " (" + ui.Number(counts[action]) + ")"
	}, p.only)
	p.list.SetLength(len(p.shown))
}

func (p *rowsPage) row(at int) ui.Row {
	outcome := p.plan.Rows[p.shown[at]]
	row := ui.Row{Text: p.cellsRead(outcome), Detail: fmt.Sprintf("Row %d", outcome.Number), Aside: ui.Capitalise(outcome.Action.String())}
	if len(p.previews) > 1 {
		row.Detail += " of " + outcome.Sheet
	}
	if outcome.Note != "" {
		row.Detail += " · " + outcome.Note
	}
	switch outcome.Action {
	case importers.Added:
		row.Icon, row.Tint = theme.ContentAddIcon(), theme.ColorNameSuccess
	case importers.Updated:
		row.Icon, row.Tint = theme.DocumentCreateIcon(), theme.ColorNamePrimary
	case importers.Skipped:
		row.Icon, row.Tint = ui.BarredIcon, theme.ColorNameWarning
	default:
		row.Icon, row.Tint = theme.ConfirmIcon(), ui.ColorMuted
	}
	return row
}

// cellsRead joins the cells of the columns that are read, or all of them if those are empty.
func (p *rowsPage) cellsRead(outcome importers.RowOutcome) string {
	var read, all []string
	sheet := slices.IndexFunc(p.previews, func(v importers.Preview) bool { return v.Name == outcome.Sheet })
	for column, text := range outcome.Cells {
		if text == "" {
			continue
		}
		all = append(all, text)
		if sheet >= 0 && column < len(p.previews[sheet].Fields) && p.previews[sheet].Fields[column] != "" {
			read = append(read, text)
		}
	}
	if read == nil {
		read = all
	}
	return strings.ReplaceAll(strings.Join(read, " · "), "\n", ", ")
}

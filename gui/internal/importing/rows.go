package importing

import (
	"cmp"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow/intake"
	"github.com/termweave/termweave/timetable/message"
)

// rowsPage lists what becomes of each row.
type rowsPage struct {
	intake.Reading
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
		p.show(p.Reading)
		p.list.ScrollToTop()
	})
	p.content = container.NewBorder(ui.Inset(6, 0, container.NewHBox(container.New(fixedWidth(220), p.filter.Select))), nil, nil, nil, p.list)
	return p
}

func (p *rowsPage) show(r intake.Reading) {
	p.Reading, p.shown = r, p.shown[:0]
	counts := map[int]int{}
	p.list.Placeholder = ui.Say("Nothing can be imported until the problems are solved.")
	if r.Plan != nil {
		p.list.Placeholder = ui.Say("No rows to show.")
		for i, row := range r.Plan.Rows {
			counts[everyRow]++
			counts[int(row.Action)]++
			if p.only == everyRow || p.only == int(row.Action) {
				p.shown = append(p.shown, i)
			}
		}
	}
	actions := []int{everyRow, int(intake.Added), int(intake.Updated), int(intake.Skipped), int(intake.Unchanged)}
	p.filter.offer(actions, func(action int) string {
		name := message.New("All rows")
		if action != everyRow {
			name = intake.Action(action).Say()
		}
		return ui.Say("{rows, capitalised} ({count, number})", message.With("rows", name), message.With("count", counts[action]))
	}, p.only)
	p.list.SetLength(len(p.shown))
}

func (p *rowsPage) row(at int) ui.Row {
	outcome := p.Plan.Rows[p.shown[at]]
	place := message.New("Row {number}", message.With("number", outcome.Number))
	if sheet := p.sheetOf(outcome); len(p.Previews) > 1 && sheet >= 0 {
		place = message.New("Row {number} of {sheet}", message.With("number", outcome.Number), message.With("sheet", p.Previews[sheet].SayName()))
	}
	row := ui.Row{Text: p.cellsRead(outcome), Detail: ui.Render(message.Join(" · ", place, cmp.Or(outcome.SayFault(), outcome.SayNote()))), Aside: ui.Render(message.Capitalised(outcome.Action.Say()))}
	switch outcome.Action {
	case intake.Added:
		row.Icon, row.Tint = theme.ContentAddIcon(), theme.ColorNameSuccess
	case intake.Updated:
		row.Icon, row.Tint = theme.DocumentCreateIcon(), theme.ColorNamePrimary
	case intake.Skipped:
		row.Icon, row.Tint = ui.BarredIcon, theme.ColorNameWarning
	default:
		row.Icon, row.Tint = theme.ConfirmIcon(), ui.ColorMuted
	}
	return row
}

// cellsRead joins the cells of the columns that are read, or all of them if those are empty.
func (p *rowsPage) cellsRead(outcome intake.RowOutcome) string {
	var read, all []string
	sheet := p.sheetOf(outcome)
	for column, text := range outcome.Cells {
		if text == "" {
			continue
		}
		all = append(all, text)
		if sheet >= 0 && column < len(p.Previews[sheet].Fields) && p.Previews[sheet].Fields[column] != "" {
			read = append(read, text)
		}
	}
	if read == nil {
		read = all
	}
	return strings.ReplaceAll(strings.Join(read, " · "), "\n", ", ")
}

func (p *rowsPage) sheetOf(outcome intake.RowOutcome) int {
	return slices.IndexFunc(p.Previews, func(v intake.Preview) bool { return v.Name == outcome.Sheet })
}

package importing

import (
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/internal/workflow/intake"
	"github.com/termweave/termweave/timetable/message"
)

// columnsPage shows a sheet's first rows, with what each column is read as above it.
type columnsPage struct {
	d        *dialog
	previews []intake.Preview
	shown    int

	content                 *fyne.Container
	bar                     *fyne.Container
	sheet                   *choice[int]
	table                   *choice[intake.Table]
	encoding                *choice[string]
	sheetPart, encodingPart fyne.CanvasObject
	guessAgain, why         *ui.Button
	advice                  *ui.Note
	grid                    *widget.Table
	empty                   fyne.CanvasObject
}

// leftOut stands among the tables for a sheet that is not to be read.
const leftOut intake.Table = "-"

func newColumnsPage(d *dialog) *columnsPage {
	p := &columnsPage{d: d, advice: ui.NewNote("")}
	p.sheet = newChoice(func(at int) {
		p.shown = at
		p.grid.ScrollToOffset(fyne.Position{})
		p.show(p.previews, at)
	})
	p.table, p.encoding = newChoice(p.chooseTable), newChoice(func(name string) {
		d.options.Encoding = name
		d.replan()
	})
	p.table.PlaceHolder = ui.Say("Choose a table")
	p.guessAgain = ui.Quiet(ui.Say("Guess again"), theme.ViewRefreshIcon(), func() { p.setLayout(intake.Layout{Key: p.preview().Key}) })
	p.why = ui.Quiet(ui.Say("Why?"), theme.QuestionIcon(), p.explain)
	labelled := func(label string, width float32, field fyne.CanvasObject) fyne.CanvasObject {
		return container.NewHBox(widget.NewLabel(label), container.New(fixedWidth(width), field))
	}
	p.sheetPart, p.encodingPart = labelled(ui.Say("Sheet"), 170, p.sheet.Select), labelled(ui.Say("Encoding"), 145, p.encoding.Select)
	p.bar = container.NewHBox(p.sheetPart, labelled(ui.Say("Read as"), 170, p.table.Select), p.why, p.encodingPart, layout.NewSpacer(), p.guessAgain)
	p.grid = widget.NewTable(p.size, func() fyne.CanvasObject { return ui.Line("") }, p.updateCell)
	p.grid.ShowHeaderRow, p.grid.StickyRowCount, p.grid.StickyColumnCount = true, 1, 1
	p.grid.CreateHeader = func() fyne.CanvasObject { return ui.NewSelect(nil, nil) }
	p.grid.UpdateHeader = p.updateHeader
	p.grid.OnSelected = func(widget.TableCellID) { p.grid.UnselectAll() }
	p.empty = ui.Empty(theme.FileIcon(), ui.Say("No columns to choose"), ui.Say("The Notes tab says what there is to know about this file."))
	p.content = container.NewBorder(ui.Inset(6, 0, ui.Tight(p.bar, p.advice)), nil, nil, nil, container.NewStack(p.grid, p.empty))
	ui.SetVisible(false, p.bar, p.empty)
	return p
}

func (p *columnsPage) preview() intake.Preview { return p.previews[p.shown] }

func (p *columnsPage) show(previews []intake.Preview, first int) {
	if p.previews == nil {
		p.shown = first
	}
	p.previews, p.shown = previews, min(p.shown, max(0, len(previews)-1))
	ui.SetVisible(len(previews) == 0, p.empty)
	ui.SetVisible(len(previews) > 0, p.bar, p.advice, p.grid)
	if len(previews) == 0 {
		return
	}
	v, positions := p.preview(), make([]int, len(previews))
	for i := range positions {
		positions[i] = i
	}
	p.sheet.offer(positions, p.sheetLabel, p.shown)
	table := v.Table
	if slices.Contains(p.d.options.Without, v.Name) {
		table = leftOut
	}
	p.table.offer(append(intake.Tables(), leftOut), tableLabel, table)
	p.encoding.offer(intake.Encodings(), asIs, v.Encoding)
	chosen := slices.ContainsFunc(p.d.options.Layouts, func(l intake.Layout) bool { return l.Key == v.Key })
	ui.SetVisible(len(previews) > 1, p.sheetPart)
	ui.SetVisible(v.Encoding != "", p.encodingPart)
	ui.SetVisible(chosen, p.guessAgain)
	ui.SetVisible(!chosen, p.why)
	p.advice.SetText(advice(v, chosen))
	p.grid.SetColumnWidth(0, 56)
	for column := range v.Header {
		p.grid.SetColumnWidth(column+1, columnWidth(v, column))
	}
	p.content.Refresh()
}

// sheetLabel leaves out the file's name when there is only one file.
func (p *columnsPage) sheetLabel(at int) string {
	if p.d.oneFile {
		return ui.Render(p.previews[at].SaySheet())
	}
	return ui.Render(p.previews[at].SayName())
}

func tableLabel(table intake.Table) string {
	if table == leftOut {
		return ui.Say("Nothing (leave out)")
	}
	return workbook.Table(table).Title()
}

func (p *columnsPage) explain() {
	v := p.preview()
	p.d.host.ShowMessage(ui.Say("How {sheet} was recognised", message.With("sheet", v.SaySheet())), ui.Render(message.Join("\n\n", v.SayReasons()...)))
}

func advice(v intake.Preview, chosen bool) string {
	rows := message.With("count", v.Count)
	switch {
	case v.Passed != "":
		return ui.Say("{count, plural, one {# row} other {# rows}}. This sheet will not be read: {reason}.", rows, message.With("reason", v.SayPassed()))
	case v.Table == "":
		return ui.Say("{count, plural, one {# row} other {# rows}}. Choose what this list holds, and then what is in each column.", rows)
	case chosen:
		return ui.Say("{count, plural, one {# row} other {# rows}}. These columns are your choice, and are remembered for files with this header.", rows)
	}
	return ui.Say("{count, plural, one {# row} other {# rows}}. Check the guess above each column, and change any that is wrong.", rows)
}

func columnWidth(v intake.Preview, column int) float32 {
	font := ui.Font{Size: theme.TextSize(), Bold: true}
	width := max(font.Width(v.Header[column])+20, font.Width(fieldLabel(v.Fields[column]))+52)
	for _, row := range v.Rows[:min(len(v.Rows), 12)] {
		width = max(width, font.Width(cellOf(row.Cells, column))+16)
	}
	return min(width, 240)
}

func cellOf(cells []string, column int) string {
	if column >= len(cells) {
		return ""
	}
	return strings.ReplaceAll(cells[column], "\n", lineBreak)
}

// size counts the header as a row, and the rows' numbers as a column.
func (p *columnsPage) size() (rows, columns int) {
	if len(p.previews) == 0 {
		return 0, 0
	}
	return len(p.preview().Rows) + 1, len(p.preview().Header) + 1
}

func (p *columnsPage) updateCell(id widget.TableCellID, cell fyne.CanvasObject) {
	if rows, columns := p.size(); id.Row >= rows || id.Col >= columns {
		return
	}
	label, v := cell.(*widget.Label), p.preview()
	label.TextStyle.Bold, label.Importance = id.Row == 0, widget.MediumImportance
	switch {
	case id.Col == 0 && id.Row == 0:
		label.Text = ui.Say("Row")
	case id.Col == 0:
		label.Text = strconv.Itoa(v.Rows[id.Row-1].Number)
	case id.Row == 0:
		label.Text = cellOf(v.Header, id.Col-1)
	default:
		label.Text = cellOf(v.Rows[id.Row-1].Cells, id.Col-1)
	}
	// While columns are still to be chosen, all of them must be easy to read.
	if id.Col == 0 || v.Fields[id.Col-1] == "" && p.d.Err == nil {
		label.Importance = widget.LowImportance
	}
	label.Refresh()
}

func fieldLabel(field intake.Field) string {
	if field == "" {
		return ui.Say("Not read")
	}
	return string(field)
}

func (p *columnsPage) updateHeader(id widget.TableCellID, header fyne.CanvasObject) {
	_, columns := p.size()
	if ui.SetVisible(id.Col > 0 && id.Col < columns, header); !header.Visible() {
		return
	}
	list, v := header.(*ui.Select), p.preview()
	fields := append([]intake.Field{""}, v.Table.Fields()...)
	slices.Sort(fields)
	list.Options = make([]string, len(fields))
	for i, field := range fields {
		list.Options[i] = fieldLabel(field)
	}
	list.Selected = fieldLabel(v.Fields[id.Col-1])
	list.OnChanged = func(string) { p.chooseField(id.Col-1, fields[list.SelectedIndex()]) }
	ui.SetEnabled(v.Table != "", list)
	list.Refresh()
}

func (p *columnsPage) chooseField(column int, field intake.Field) {
	v := &p.previews[p.shown]
	v.Layout = intake.WithField(v.Layout, column, field)
	p.setLayout(v.Layout)
}

func (p *columnsPage) chooseTable(table intake.Table) {
	v, options := p.preview(), &p.d.options
	options.Without = slices.DeleteFunc(slices.Clone(options.Without), func(name string) bool { return name == v.Name })
	switch table {
	case leftOut:
		options.Without = append(options.Without, v.Name)
		p.d.replan()
	case v.Table:
		p.setLayout(v.Layout)
	default:
		p.setLayout(intake.Layout{Key: v.Key, Table: table})
	}
}

func (p *columnsPage) setLayout(chosen intake.Layout) {
	p.d.options.Layouts = intake.WithLayout(p.d.options.Layouts, chosen)
	p.d.replan()
}

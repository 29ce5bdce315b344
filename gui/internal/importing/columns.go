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
	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/timetable"
)

// columnsPage shows a sheet's first rows, with what each column is read as above it.
type columnsPage struct {
	d        *dialog
	previews []importers.Preview
	shown    int

	content                 *fyne.Container
	bar                     *fyne.Container
	sheet                   *choice[int]
	table                   *choice[importers.Table]
	encoding                *choice[string]
	sheetPart, encodingPart fyne.CanvasObject
	guessAgain              *ui.Button
	advice                  *ui.Note
	grid                    *widget.Table
	empty                   fyne.CanvasObject
}

// leftOut stands among the tables for a sheet that is not to be read.
const leftOut importers.Table = "nothing (leave out)"

func newColumnsPage(d *dialog) *columnsPage {
	p := &columnsPage{d: d, advice: ui.NewNote("")}
	p.sheet = newChoice(func(at int) {
		p.shown = at
		p.grid.ScrollToOffset(fyne.Position{})
		p.show(p.previews)
	})
	p.table, p.encoding = newChoice(p.chooseTable), newChoice(func(name string) {
		d.options.Encoding = name
		d.replan()
	})
	p.table.PlaceHolder = "Choose a table"
	p.guessAgain = ui.Quiet("Guess again", theme.ViewRefreshIcon(), func() { p.setLayout(importers.Layout{Key: p.preview().Key}) })
	labelled := func(label string, width float32, field fyne.CanvasObject) fyne.CanvasObject {
		return container.NewHBox(widget.NewLabel(label), container.New(fixedWidth(width), field))
	}
	p.sheetPart, p.encodingPart = labelled("Sheet", 170, p.sheet.Select), labelled("Encoding", 145, p.encoding.Select)
	p.bar = container.NewHBox(p.sheetPart, labelled("Read as", 170, p.table.Select), p.encodingPart, layout.NewSpacer(), p.guessAgain)
	p.grid = widget.NewTable(p.size, func() fyne.CanvasObject { return ui.Line("") }, p.updateCell)
	p.grid.ShowHeaderRow, p.grid.StickyRowCount, p.grid.StickyColumnCount = true, 1, 1
	p.grid.CreateHeader = func() fyne.CanvasObject { return ui.NewSelect(nil, nil) }
	p.grid.UpdateHeader = p.updateHeader
	p.grid.OnSelected = func(widget.TableCellID) { p.grid.UnselectAll() }
	p.empty = ui.Empty(theme.FileIcon(), "No columns to choose", "The Notes tab says what there is to know about this file.")
	p.content = container.NewBorder(ui.Inset(6, 0, ui.Tight(p.bar, p.advice)), nil, nil, nil, container.NewStack(p.grid, p.empty))
	ui.SetVisible(false, p.bar, p.empty)
	return p
}

func (p *columnsPage) preview() importers.Preview { return p.previews[p.shown] }

func (p *columnsPage) show(previews []importers.Preview) {
	if p.previews == nil {
		p.shown = max(0, slices.IndexFunc(previews, func(v importers.Preview) bool { return v.Table == "courses" }))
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
	p.table.offer(append(importers.Tables(), leftOut), func(t importers.Table) string { return ui.Capitalise(string(t)) }, table)
	p.encoding.offer(importers.Encodings(), asIs, v.Encoding)
	chosen := slices.ContainsFunc(p.d.options.Layouts, func(l importers.Layout) bool { return l.Key == v.Key })
	ui.SetVisible(len(previews) > 1, p.sheetPart)
	ui.SetVisible(v.Encoding != "", p.encodingPart)
	ui.SetVisible(chosen, p.guessAgain)
	p.advice.SetText(advice(v, chosen))
	p.grid.SetColumnWidth(0, 56)
	for column := range v.Header {
		p.grid.SetColumnWidth(column+1, columnWidth(v, column))
	}
	p.content.Refresh()
}

// sheetLabel leaves out the file's name when there is only one file.
func (p *columnsPage) sheetLabel(at int) string {
	return strings.TrimPrefix(p.previews[at].Name, p.d.name+", sheet ")
}

func advice(v importers.Preview, chosen bool) string {
	rows := timetable.Plural(v.Count, "row") + ". "
	switch {
	case v.Passed != "":
		return rows + "This sheet will not be read: " + v.Passed + "."
	case v.Table == "":
		return rows + "Choose what this list holds, and then what is in each column."
	case chosen:
		return rows + "These columns are your choice, and are remembered for files with this header."
	}
	return rows + "Check the guess above each column, and change any that is wrong."
}

func columnWidth(v importers.Preview, column int) float32 {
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
	return strings.ReplaceAll(cells[column], "\n", " ⏎ ")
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
		label.Text = "Row"
	case id.Col == 0:
		label.Text = strconv.Itoa(v.Rows[id.Row-1].Number)
	case id.Row == 0:
		label.Text = cellOf(v.Header, id.Col-1)
	default:
		label.Text = cellOf(v.Rows[id.Row-1].Cells, id.Col-1)
	}
	// While columns are still to be chosen, all of them must be easy to read.
	if id.Col == 0 || v.Fields[id.Col-1] == "" && p.d.err == nil {
		label.Importance = widget.LowImportance
	}
	label.Refresh()
}

const notRead = "Not read"

func fieldLabel(field importers.Field) string {
	if field == "" {
		return notRead
	}
	return string(field)
}

func (p *columnsPage) updateHeader(id widget.TableCellID, header fyne.CanvasObject) {
	_, columns := p.size()
	if ui.SetVisible(id.Col > 0 && id.Col < columns, header); !header.Visible() {
		return
	}
	list, v := header.(*ui.Select), p.preview()
	fields := append([]importers.Field{""}, v.Table.Fields()...)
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

// chooseField takes the field from the column that had it, unless the table allows it in several.
func (p *columnsPage) chooseField(column int, field importers.Field) {
	v := &p.previews[p.shown]
	v.Fields = slices.Clone(v.Fields)
	if old := slices.Index(v.Fields, field); old >= 0 && !v.Table.Repeats(field) {
		v.Fields[old] = ""
	}
	v.Fields[column] = field
	p.setLayout(v.Layout)
}

func (p *columnsPage) chooseTable(table importers.Table) {
	v, options := p.preview(), &p.d.options
	options.Without = slices.DeleteFunc(slices.Clone(options.Without), func(name string) bool { return name == v.Name })
	switch table {
	case leftOut:
		options.Without = append(options.Without, v.Name)
		p.d.replan()
	case v.Table:
		p.setLayout(v.Layout)
	default:
		p.setLayout(importers.Layout{Key: v.Key, Table: table})
	}
}

// setLayout replaces the choice for a header; one with no table only forgets it.
func (p *columnsPage) setLayout(chosen importers.Layout) {
	layouts := slices.DeleteFunc(slices.Clone(p.d.options.Layouts), func(l importers.Layout) bool { return l.Key == chosen.Key })
	if chosen.Table != "" {
		layouts = slices.Insert(layouts, 0, chosen)
	}
	p.d.options.Layouts = layouts
	p.d.replan()
}

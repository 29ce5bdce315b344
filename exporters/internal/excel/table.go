package excel

import (
	"slices"

	"github.com/xuri/excelize/v2"

	"github.com/termweave/termweave/exporters/internal/fit"
	"github.com/termweave/termweave/exporters/internal/page"
	"github.com/termweave/termweave/timetable/message"
)

// list writes a page that is one table, with its header in the first row so that it filters, sorts and imports.
func (b *book) list(name string, p *page.Page) {
	const filterButton, widest = 14, 260
	table := p.Tables[0].ForSorting()
	widths, _ := table.Widths(fit.Roughly)
	for i, column := range table.Columns {
		widths[i] = min(max(widths[i]*textSize, fit.Roughly(column.Title, true)*textSize+filterButton), widest) + padding + 1
	}
	s := b.newSheet(name, widths)
	s.frozenRows = 1
	rows := 1 + max(1, len(table.Rows))
	if len(p.Notes) > 0 {
		rows += 1 + len(p.Notes)
	}
	if rows > excelize.TotalRows {
		b.check(message.Error("the {sheet} sheet would have {rows, number} rows, more than Excel allows; export one department at a time, or a .csv file",
			message.With("sheet", name), message.With("rows", rows)))
		return
	}
	corner, err := excelize.CoordinatesToCellName(len(widths), 1+len(table.Rows), true)
	b.check(err)
	s.filtered = "$A$1:" + corner
	s.begin(rows, true)
	edges := fit.Edges(0, widths)
	s.table(table, edges, edges, s.flush)
	s.notes(p)
	portrait, _ := b.printable(false)
	s.end(printing{landscape: fit.Sum(widths) > portrait*1.2, pagesWide: 1, title: p.Title, byline: b.Byline(p)})
}

// tables writes a page of tables under a heading. Their columns differ, so the
// sheet has an edge wherever any of them has one.
func (b *book) tables(name string, p *page.Page) {
	width, _ := b.printable(!p.Upright)
	const step = 12
	var tables []page.Table
	var own [][]float64
	shared := []float64{0, float64(int(width/step) * step)}
	for _, table := range p.Tables {
		table = table.ForReading()
		wanted, least := table.Widths(fit.Roughly)
		for i := range wanted {
			wanted[i], least[i] = wanted[i]*textSize+padding+step, min(least[i]*textSize, 120)+padding+step
		}
		edges := fit.Edges(0, fit.Squeeze(wanted, least, shared[1]+0.5))
		for i := range edges {
			edges[i] = float64(int(edges[i]/step) * step)
		}
		tables, own, shared = append(tables, table), append(own, edges), append(shared, edges...)
	}
	shared = slices.Compact(slices.Sorted(slices.Values(shared)))
	widths := make([]float64, len(shared)-1)
	for i := range widths {
		widths[i] = shared[i+1] - shared[i]
	}
	s := b.newSheet(name, widths)
	s.heading(p)
	for i, table := range tables {
		if i > 0 {
			s.space()
		}
		s.line(table.Caption, style{size: textSize + 2, bold: true})
		s.table(table, own[i], shared, func() {})
	}
	s.foot(p)
	s.write(printing{landscape: !p.Upright, pagesWide: 1})
}

// table adds the rows, and calls added after each. Each of the table's edges is one of the sheet's.
func (s *sheet) table(table page.Table, edges, sheetEdges []float64, added func()) {
	add := func(texts []string, look func(page.Field) style) {
		s.addRow(0)
		row := len(s.rows) - 1
		for i, column := range table.Columns {
			c := cell{texts[i], look(column)}
			s.heights[row] = max(s.heights[row], c.height(edges[i+1]-edges[i])+4)
			s.block(slices.Index(sheetEdges, edges[i]), slices.Index(sheetEdges, edges[i+1]), row, row+1, c)
		}
		added()
	}
	if len(table.Rows) > 0 || s.frozenRows > 0 {
		add(table.Titles(), headerStyle)
	}
	for _, row := range table.Rows {
		if add(row, s.bodyStyle); table.IsForm() {
			s.heights[len(s.heights)-1] = max(s.heights[len(s.heights)-1], page.FormRow)
		}
	}
	if len(table.Rows) == 0 {
		s.line(table.Empty, style{size: textSize})
	}
}

func headerStyle(column page.Field) style {
	look := style{size: textSize, bold: true, fill: page.StrongRow, bottom: strongRule}
	if column.Holds == page.Number {
		look.across = centred
	}
	return look
}

func (s *sheet) bodyStyle(column page.Field) style {
	look := style{size: textSize}
	switch column.Holds {
	case page.Number:
		look.number, look.across = true, centred
	case page.Problem:
		look = s.warning()
	case page.Text:
	}
	look.bottom = thinRule
	return look
}

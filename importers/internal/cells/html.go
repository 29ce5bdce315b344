package cells

import (
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html"

	"github.com/termweave/termweave/timetable/message"
)

// htmlTable is a table that is still open. Tables nest when a page is laid out with them.
type htmlTable struct {
	builder
	number, column int
	inCell         bool
	width          int
	text           strings.Builder
	// covered gives, by column, the last row that a cell from above reaches.
	covered map[int]int
}

func (t *htmlTable) endCell() {
	if t.inCell {
		lines := strings.Split(t.text.String(), "\n")
		for i, line := range lines {
			lines[i] = strings.Join(strings.Fields(line), " ")
		}
		t.set(t.number, t.column, strings.Join(lines, "\n"))
		t.column += t.width
	}
	t.inCell = false
	t.text.Reset()
}

func (t *htmlTable) startRow() {
	t.endCell()
	t.endRow(t.number)
	t.number, t.column = t.number+1, 0
}

func (t *htmlTable) startCell(attributes []html.Attribute) {
	t.endCell()
	t.number = max(t.number, 1)
	for t.covered[t.column] >= t.number {
		t.column++
	}
	down := 1
	t.inCell, t.width = true, 1
	for _, attribute := range attributes {
		switch attribute.Key {
		case "rowspan":
			down = count(attribute.Val)
		case "colspan":
			t.width = min(count(attribute.Val), 1000)
		}
	}
	if down+t.width > 2 {
		t.merged = append(t.merged, area{t.number, t.column, t.number + down - 1, t.column + t.width - 1})
	}
	for column := t.column; down > 1 && column < min(t.column+t.width, maxColumns); column++ {
		t.covered[column] = t.number + down - 1
	}
}

func hides(attribute html.Attribute) bool {
	return attribute.Key == "hidden" || attribute.Key == "style" && strings.Contains(strings.ToLower(strings.ReplaceAll(attribute.Val, " ", "")), "display:none")
}

// readHTML reads each table of a web page as a sheet. Many registrars' systems name such pages .xls.
func readHTML(page string) ([]Sheet, error) {
	var sheets []Sheet
	var open []*htmlTable
	cells := &budget{}
	for tokens := html.NewTokenizer(strings.NewReader(page)); ; {
		kind := tokens.Next()
		token := tokens.Token()
		starts := kind == html.StartTagToken || kind == html.SelfClosingTagToken
		if starts && token.Data == "table" {
			open = append(open, &htmlTable{builder: builder{budget: cells}, covered: map[int]int{}})
		}
		switch {
		case kind == html.ErrorToken && len(open) > 0:
			return nil, errDamaged
		case kind == html.ErrorToken && len(sheets) == 0:
			return nil, message.Error("this is a web page with no table in it; export the list again, or save it from Excel as .xlsx")
		case kind == html.ErrorToken:
			return sheets, nil
		case len(open) == 0:
			continue
		}
		switch table := open[len(open)-1]; {
		case kind == html.TextToken:
			table.text.WriteString(strings.ReplaceAll(token.Data, "\n", " "))
		case starts && (token.Data == "script" || token.Data == "style"):
			tokens.Next()
		case starts && (token.Data == "br" || token.Data == "p" || token.Data == "div" || token.Data == "li"):
			table.text.WriteByte('\n')
		case starts && token.Data == "tr":
			table.startRow()
			table.hidden = slices.ContainsFunc(token.Attr, hides)
		case starts && (token.Data == "td" || token.Data == "th"):
			table.startCell(token.Attr)
		case kind == html.EndTagToken && token.Data == "table":
			table.startRow()
			rows, err := table.finish()
			if err != nil {
				return nil, err
			}
			if open = open[:len(open)-1]; len(rows) > 0 {
				sheets = append(sheets, Sheet{Name: "Table " + strconv.Itoa(len(sheets)+1), Rows: rows, Marks: table.marks}) //wording:fixed --sheet and remembered choices know a table by this name.
			}
		}
	}
}

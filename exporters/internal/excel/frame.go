package excel

import (
	"math"
	"slices"
	"strings"

	"github.com/termweave/termweave/exporters/internal/fit"
	"github.com/termweave/termweave/exporters/internal/page"
)

// richText is a cell's lines, each in its own style.
type richText struct {
	lines []page.Line
	size  float64
	// runOn puts a dot between the lines and no break, except after the first when it is headed.
	runOn, headed bool
}

// textPadding is what rich text loses of its cell's width. The measure errs on the wide side already.
const textPadding = 4

// height is what the text needs at that width. It is infinite if a word would be broken.
func (t richText) height(width float64) float64 {
	if slices.ContainsFunc(t.lines, func(l page.Line) bool { return fit.Roughly.Narrowest(l.Text, l.Style.Bold())*t.size > width }) {
		return math.Inf(1)
	}
	return t.brokenHeight(width)
}

func (t richText) brokenHeight(width float64) float64 {
	lines, count := t.lines, 0
	if t.runOn && t.headed && len(lines) > 1 {
		lines = []page.Line{lines[0], {Text: page.Joined(lines[1:])}}
	} else if t.runOn {
		lines = []page.Line{{Text: page.Joined(lines)}}
	}
	for _, line := range lines {
		count += len(fit.Roughly.Wrap(line.Text, line.Style.Bold(), (width-textPadding)/t.size))
	}
	const richLeading = 1.22
	return float64(count)*t.size*richLeading + 1
}

func (s *sheet) smallPrint() style { return style{size: 7} }

// letterhead adds the design's title lines, with its logo at their left.
func (s *sheet) letterhead() {
	first := len(s.rows)
	if s.Logo != nil {
		s.hasLogo = true
		width, height := s.Logo.Size()
		beside := s.Titles != nil && !slices.ContainsFunc(s.Titles, func(title string) bool {
			return fit.Roughly(title, true)*(textSize+2) > s.width()-2*width-padding
		})
		if !beside {
			s.addRow(height + 2)
		}
		defer func() { fit.Level(s.heights[first:], height+2) }()
	}
	for i, title := range s.Titles {
		if i == 0 {
			s.line(title, style{size: textSize + 2, bold: true, across: centred})
		} else {
			s.line(title, style{size: textSize, across: centred})
		}
	}
}

// foot adds the page's legend and notes, and the design's footnote and signatures.
func (s *sheet) foot(p *page.Page) {
	const long, columnWidth = 18, 250
	size := 8.0
	if len(p.Legend) > long {
		size = 6
	}
	edges := s.divide(max(1, int(s.width()/columnWidth)))
	for i, entries := range p.LegendRows(len(edges) - 1) {
		if i == 0 {
			s.addRow(4)
		}
		var texts []richText
		for _, entry := range entries {
			texts = append(texts, richText{lines: entry.Lines(), size: size, runOn: true})
		}
		s.richRow(texts, edges, style{size: size, atTop: true})
	}
	s.notes(p)
	for _, paragraph := range s.Footnote {
		s.line(paragraph, style{size: 8})
	}
	if len(s.Signatures) == 0 {
		return
	}
	edges = s.divide(len(s.Signatures))
	if len(s.Signatures) == 1 {
		edges = s.divide(3)
		edges = edges[len(edges)-2:]
	}
	for signatures := range slices.Chunk(s.Signatures, len(edges)-1) {
		var texts []richText
		for i, signature := range signatures {
			const size = 8.5
			room := min(fit.Sum(s.widths[edges[i]:edges[i+1]])-padding, 170)
			rule := page.Line{Text: strings.Repeat("_", max(1, int(room/size/fit.Roughly("_", false))))}
			texts = append(texts, richText{lines: []page.Line{rule, {Text: signature.Name, Style: page.Strong}, {Text: signature.Office, Style: page.Detail}}, size: size})
		}
		s.addRow(16)
		s.richRow(texts, edges, style{size: textSize, across: centred, atTop: true})
	}
}

// divide returns the columns that cut the sheet most nearly into so many equal parts, or into fewer if it has too few.
func (s *sheet) divide(parts int) []int {
	places, edges := fit.Edges(0, s.widths[:s.across]), []int{0}
	for part := 1; part <= parts; part++ {
		wanted, nearest := s.width()*float64(part)/float64(parts), 0
		for i, place := range places {
			if math.Abs(place-wanted) <= math.Abs(places[nearest]-wanted) {
				nearest = i
			}
		}
		edges = append(edges, nearest)
	}
	return slices.Compact(edges)
}

// richRow adds a row with a text between each two edges.
func (s *sheet) richRow(texts []richText, edges []int, look style) {
	s.addRow(0)
	row := len(s.rows) - 1
	for i, text := range texts {
		s.heights[row] = max(s.heights[row], text.brokenHeight(fit.Sum(s.widths[edges[i]:edges[i+1]])))
		s.block(edges[i], edges[i+1], row, row+1, cell{style: look})
		s.rich[[2]int{edges[i], row}] = text
	}
}

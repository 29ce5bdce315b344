package layout

import (
	"github.com/termweave/termweave/exporters/internal/fit"
	"github.com/termweave/termweave/exporters/internal/page"
)

// letterhead sets the design's logo and title lines at the left, and its stamp and the semester at the right.
func (s *setter) letterhead(p *page.Page, quiet Font) {
	const gap = 10
	x, logoHeight := float64(margin), 0.0
	if s.Logo != nil {
		width, height := s.Logo.Size()
		s.sheet.Logo = Box{X: x, Y: s.y, Width: width * s.scale(), Height: height * s.scale()}
		x, logoHeight = x+s.sheet.Logo.Width+gap, s.sheet.Logo.Height
	}
	stamp, issue := Font{quiet.Size + 1, true, page.Black}, page.OneLine(s.Issue())
	asideWidth := min(max(s.measure(s.Stamp, true)*stamp.Size, s.measure(issue, false)*quiet.Size)+1, s.width()*0.3)
	aside := s.y
	for _, text := range []Text{{Text: s.Stamp, Font: stamp}, {Text: issue, Font: s.confined(issue, quiet, asideWidth)}} {
		if text.Text != "" {
			aside += s.paragraph(text.Text, text.Font, margin+s.width()-asideWidth, aside, asideWidth, right)
		}
	}
	width := margin + s.width() - asideWidth - gap - x
	var lines []Text
	height := 0.0
	add := func(text string, font Font) {
		font = s.confined(text, font, width)
		for _, line := range s.wrap(text, font, width) {
			lines, height = append(lines, Text{Y: height, Text: line, Font: font}), height+font.height()
		}
	}
	for i, title := range s.Titles {
		if i == 0 {
			add(title, Font{quiet.Size + 2.5, true, page.Black})
		} else {
			add(title, Font{quiet.Size + 0.5, false, page.Black})
		}
	}
	if owner := page.OneLine(s.Owner(p)); owner != "" {
		add(owner, quiet)
	}
	for _, line := range lines {
		s.write(line.Text, line.Font, x, s.y+max(0, logoHeight-height)/2+line.Y, width, left)
	}
	s.y = max(aside, s.y+max(height, logoHeight)) + 4
	s.fill(margin, s.y, s.width(), 0.7, page.Grey)
	s.y += 4
}

// foot sets the design's footnote and signatures at the bottom of the sheet, and keeps their room.
func (s *setter) foot() {
	s.footHeight = 0
	if len(s.Signatures) > 0 {
		s.signatures()
	}
	font := Font{Size: 7.5 * s.scale(), Ink: page.Black}
	var lines []string
	for _, paragraph := range s.Footnote {
		lines = append(lines, s.wrap(paragraph, font, s.width())...)
	}
	if len(lines) > 0 {
		s.footHeight += float64(len(lines))*font.height() + 3
	}
	for i, line := range lines {
		s.write(line, font, margin, s.bottom()+3+float64(i)*font.height(), s.width(), left)
	}
}

// signatures shares the width among the lines to sign on. A single one stands at the right.
func (s *setter) signatures() {
	const toSign, widestLine = 26, 170
	name, office := Font{8.5 * s.scale(), true, page.Black}, Font{Size: 8 * s.scale(), Ink: page.Detail.Ink(s.Monochrome)}
	place := s.width() / float64(len(s.Signatures))
	if len(s.Signatures) == 1 {
		place = s.width() / 3
	}
	width, height := min(place-14, widestLine*s.scale()), 0.0
	for _, signature := range s.Signatures {
		height = max(height, float64(len(s.wrap(signature.Name, name, width)))*name.height()+float64(len(s.wrap(signature.Office, office, width)))*office.height())
	}
	top := s.sheet.Height - margin - height
	// The line at the very foot is kept free only where something may be written on it.
	if s.Draft != "" || s.divided {
		top -= footerHeight
	}
	for i, signature := range s.Signatures {
		x := margin + s.width() - place*float64(len(s.Signatures)-i) + (place-width)/2
		s.fill(x, top-2, width, 0.5, page.Black)
		s.paragraph(signature.Office, office, x, top+s.paragraph(signature.Name, name, x, top, width, centred), width, centred)
	}
	s.footHeight = s.bottom() - top + toSign
}

// legendRow is a row of a legend, set from its own top left corner.
type legendRow struct {
	texts  []Text
	height float64
}

// legendRows sets a long legend in smaller type than a short one.
func (s *setter) legendRows(p *page.Page) (rows []legendRow) {
	const gap, long = 8, 18
	size, columnWidth := 8*s.scale(), 250*s.scale()
	if len(p.Legend) > long {
		size, columnWidth = 6*s.scale(), 175*s.scale()
	}
	columns := max(1, int(s.width()/columnWidth))
	width := s.width() / float64(columns)
	for _, entries := range p.LegendRows(columns) {
		var row legendRow
		for i, entry := range entries {
			texts, height, _ := s.runOn(entry.Lines(), size, width-gap)
			for _, text := range texts {
				text.X += float64(i) * width
				row.texts = append(row.texts, text)
			}
			row.height = max(row.height, height)
		}
		rows = append(rows, row)
	}
	return rows
}

func (s *setter) legend(p *page.Page) {
	for i, row := range s.legendRows(p) {
		if i == 0 {
			s.y += aboveNotes
		}
		if s.y+row.height > s.bottom()+0.01 {
			s.turn()
		}
		for _, text := range row.texts {
			s.write(text.Text, text.Font, margin+text.X, s.y+text.Y, 0, left)
		}
		s.y += row.height
	}
}

// below is the height to keep under a board for the page's legend and notes. What needs more runs on to another sheet.
func (s *setter) below(p *page.Page) float64 {
	var legend []float64
	for _, row := range s.legendRows(p) {
		legend = append(legend, row.height)
	}
	room, height := s.bottom()-s.y, 0.0
	if lines := len(s.noteLines(p.Notes)); lines > 0 {
		height = min(aboveNotes+float64(lines)*s.noteFont().height(), room/5)
	}
	if legend != nil {
		height += min(aboveNotes+fit.Sum(legend), room*0.4)
	}
	return height
}

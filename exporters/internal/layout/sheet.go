package layout

import (
	"image/color"

	"github.com/termweave/termweave/exporters/internal/page"
	"github.com/termweave/termweave/exporters/internal/typeface"
)

const (
	margin       = 28
	footerHeight = 14
	hairline     = 0.4
	// smallest is the size below which text is broken rather than shrunk.
	smallest = page.SmallestType
)

// alignment is the share of a line's spare width that lies to its left.
type alignment float64

const (
	left    alignment = 0
	centred alignment = 0.5
	right   alignment = 1
)

func (s *setter) width() float64  { return s.sheet.Width - 2*margin }
func (s *setter) bottom() float64 { return s.sheet.Height - margin - footerHeight - s.footHeight }

// scale enlarges the heading and the foot on large paper, as the board's type grows.
func (s *setter) scale() float64 { return max(1, s.Paper.Short/640) }

// begin makes a sheet with the page's heading. It joins the others only by keep.
func (s *setter) begin(p *page.Page, landscape bool) {
	s.sheet = &Sheet{Width: s.Paper.Short, Height: s.Paper.Long, Page: p}
	if landscape {
		s.sheet.Width, s.sheet.Height = s.sheet.Height, s.sheet.Width
	}
	s.y = margin
	s.heading(p)
	s.foot()
}

func (s *setter) keep() { s.sheets = append(s.sheets, s.sheet) }

// turn goes on to another sheet like the present one.
func (s *setter) turn() {
	s.begin(s.sheet.Page, s.sheet.Width > s.sheet.Height)
	s.keep()
}

func (s *setter) heading(p *page.Page) {
	scale := s.scale()
	quiet := Font{Size: 9.5 * scale, Ink: page.Detail.Ink(s.Monochrome)}
	title := Font{Size: 20 * scale, Bold: true, Ink: page.Black}
	if s.HasLetterhead() {
		s.letterhead(p, quiet)
		title.Size = 15 * scale
	} else {
		s.sideBySide(s.Owner(p), quiet, s.Issue(), quiet)
	}
	for title.Size > 11 && s.measure(page.OneLine(p.Title), true)*title.Size > s.width()*0.62 {
		title.Size--
	}
	s.sideBySide(p.Title, title, p.About(), quiet)
	s.y += 4
	if p.Alert != "" {
		s.y += s.paragraph(p.Alert, Font{quiet.Size, true, page.Warning.Ink(s.Monochrome)}, margin, s.y, s.width(), left) + 4
	}
}

// sideBySide sets one text at the left margin and another at the right, ending on one baseline.
func (s *setter) sideBySide(first string, firstFont Font, second string, secondFont Font) {
	const gap = 14
	first, second = page.OneLine(first), page.OneLine(second)
	secondWidth := min(s.measure(second, secondFont.Bold)*secondFont.Size+1, s.width()*0.45)
	firstWidth := s.width() - secondWidth - gap
	firstFont, secondFont = s.confined(first, firstFont, firstWidth), s.confined(second, secondFont, secondWidth)
	above := func(text string, font Font, width float64) float64 {
		return float64(len(s.wrap(text, font, width)))*font.height() - typeface.Descent*font.Size
	}
	firstAbove, secondAbove := above(first, firstFont, firstWidth), above(second, secondFont, secondWidth)
	baseline := s.y + max(firstAbove, secondAbove)
	s.paragraph(first, firstFont, margin, baseline-firstAbove, firstWidth, left)
	s.paragraph(second, secondFont, margin+firstWidth+gap, baseline-secondAbove, secondWidth, right)
	s.y = baseline + typeface.Descent*max(firstFont.Size, secondFont.Size)
}

// confined shrinks a very long heading, so that it leaves the sheet to what it heads.
func (s *setter) confined(text string, font Font, width float64) Font {
	for float64(len(s.wrap(text, font, width)))*font.height() > s.sheet.Height/8 {
		font.Size *= 0.9
	}
	return font
}

func (s *setter) noteFont() Font { return Font{Size: 8.5, Ink: page.Detail.Ink(s.Monochrome)} }

const aboveNotes = 5

func (s *setter) noteLines(notes []string) []string {
	var lines []string
	for _, note := range notes {
		lines = append(lines, s.wrap(page.OneLine(note), s.noteFont(), s.width())...)
	}
	return lines
}

func (s *setter) notes(notes []string) {
	s.y += aboveNotes
	s.flow(s.noteLines(notes), s.noteFont())
}

// flow sets lines down the sheet, and on to the next.
func (s *setter) flow(lines []string, font Font) {
	for _, line := range lines {
		if s.y+font.height() > s.bottom()+0.01 {
			s.turn()
		}
		s.write(line, font, margin, s.y, s.width(), left)
		s.y += font.height()
	}
}

func (s *setter) wrap(text string, font Font, width float64) []string {
	// The allowance keeps rounding from wrapping text in a space that was made to its measure.
	return s.measure.Wrap(text, font.Bold, (width+0.01)/font.Size)
}

// paragraph sets wrapped text, and returns its height.
func (s *setter) paragraph(text string, font Font, x, top, width float64, align alignment) float64 {
	lines := s.wrap(text, font, width)
	for i, line := range lines {
		s.write(line, font, x, top+float64(i)*font.height(), width, align)
	}
	return float64(len(lines)) * font.height()
}

// middle sets wrapped text in the middle of a box.
func (s *setter) middle(text string, font Font, in Box) {
	height := float64(len(s.wrap(text, font, in.Width))) * font.height()
	s.paragraph(text, font, in.X, in.Y+(in.Height-height)/2, in.Width, centred)
}

func (s *setter) write(line string, font Font, x, top, width float64, align alignment) {
	if line == "" {
		return
	}
	if align != left {
		x += float64(align) * (width - s.measure(line, font.Bold)*font.Size)
	}
	s.sheet.Texts = append(s.sheet.Texts, Text{x, top + typeface.Ascent*font.Size, line, font})
}

func (s *setter) fill(x, y, width, height float64, colour color.NRGBA) {
	s.sheet.Boxes = append(s.sheet.Boxes, Box{x, y, width, height, colour})
}

// inset returns the box made smaller on every side.
func (b Box) inset(across, down float64) Box {
	return Box{b.X + across, b.Y + down, b.Width - 2*across, b.Height - 2*down, b.Fill}
}

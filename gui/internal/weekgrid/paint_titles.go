package weekgrid

import (
	"slices"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/timetable"
)

var rowTitleFont = ui.Font{Size: 11, Bold: true, KeepEnd: true}

// paintGutter draws what stays in sight at the left: the times, or the titles of an overview's rows.
func (p *painter) paintGutter() {
	gutter := ui.Box{X: p.seen.X - p.corner.Width, Y: p.seen.Y, Width: p.corner.Width, Height: p.seen.Height}
	p.Fill(gutter, p.paper, 0)
	p.Fill(ui.Box{X: p.seen.X - 1, Y: gutter.Y, Width: 1, Height: gutter.Within(p.size()).Height}, p.rule, 0)
	if p.Overview {
		p.paintRowTitles(gutter)
		return
	}
	var written float32
	p.eachRowInSight(func(slot Slot, y float32) {
		line, height := ui.Box{X: gutter.X + 2, Y: y + 2, Width: gutter.Width - 9, Height: 18}, p.rowsHeight(slot.Start, 1)
		if p.scale != nil {
			// Short rows would write their times over one another, or beyond the day.
			if line.Y, line.Height = y, 15; y >= written && y+line.Height <= p.dayTop(slot.Day)+p.dayHeight() {
				p.Text(line, p.scale.start(slot.Start).String(), timeFont, p.ink, fyne.TextAlignTrailing)
				written = y + line.Height
			}
			return
		}
		period := p.Week.Periods[slot.Start]
		if height >= 16 {
			p.Text(line, period.StartText(), timeFont, p.ink, fyne.TextAlignTrailing)
		}
		if line.Y += 14; period.Timed() && height >= 40 && p.endsAlike(period) {
			p.Text(line, period.EndText(), timeFont, p.muted, fyne.TextAlignTrailing)
		}
	})
}

func (p *painter) paintRowTitles(gutter ui.Box) {
	const lineHeight = 14
	for g := range p.Grids {
		top, bottom := max(p.edges[g], gutter.Y), min(p.edges[g+1], gutter.Y+gutter.Height)
		if bottom-top < lineHeight {
			continue
		}
		forms := []string{p.Grids[g].Title}
		if p.Shorter != nil {
			forms = append(forms, p.Shorter(p.Grids[g].Holder)...)
		}
		lines, _ := fit(rowTitleFont, forms, gutter.Width-10, min(3, int((bottom-top)/lineHeight)))
		line := ui.Box{X: gutter.X + 6, Y: (top + bottom - float32(len(lines))*lineHeight) / 2, Width: gutter.Width - 10, Height: lineHeight}
		for _, text := range lines {
			p.Text(line, text, rowTitleFont, p.ink, fyne.TextAlignLeading)
			line.Y += lineHeight
		}
		p.Fill(ui.Box{X: gutter.X, Y: p.edges[g+1] - 0.5, Width: gutter.Width, Height: 1}, p.rule, 0)
	}
}

// paintHeader draws what stays in sight at the top: the days and, in an overview, their times.
func (p *painter) paintHeader() {
	bar := ui.Box{X: p.seen.X - p.corner.Width, Y: p.seen.Y - p.corner.Height, Width: p.seen.Width + p.corner.Width, Height: p.corner.Height}
	p.Fill(bar, p.paper, 0)
	for day := range p.Week.Days {
		// A day wider than the view keeps its title in the part that is seen.
		whole := p.dayBox(0, day)
		left, right := max(whole.X, p.seen.X), min(whole.X+whole.Width, p.seen.X+p.seen.Width)
		if right <= left {
			continue
		}
		switch box := (ui.Box{X: left + 3, Y: bar.Y, Width: right - left - 6, Height: headerHeight}); {
		case p.Overview:
			title := p.dayTitle(day)
			if why := p.closed(day); why != "" {
				title += " · " + why
			}
			box.Height = 22
			p.Text(box, title, dayFont, p.ink, fyne.TextAlignCenter)
			p.Fill(ui.Box{X: left - 0.5, Y: bar.Y, Width: 1, Height: bar.Height}, p.strongRule, 0)
		case p.closed(day) != "":
			box.Height /= 2
			p.Text(box, p.dayTitle(day), ui.Font{Size: 11, Bold: true}, p.ink, fyne.TextAlignCenter)
			box.Y += box.Height - 2
			p.Text(box, p.closed(day), ui.Font{Size: 10.5, Bold: true}, theme.Color(theme.ColorNameWarning), fyne.TextAlignCenter)
		default:
			p.paintTitle(p.dayTitle(day), box)
		}
	}
	if p.Overview {
		p.paintOverviewTimes()
	}
	p.Fill(ui.Box{X: bar.X, Y: p.seen.Y - 1, Width: bar.Width, Height: 1}, p.strongRule, 0)
}

// paintOverviewTimes writes each row's start, or its hour or number where they are narrow, and skips those that find no room.
func (p *painter) paintOverviewTimes() {
	font, written := ui.Font{Size: 9.5}, p.seen.X-1
	p.eachRowInSight(func(slot Slot, x float32) {
		var full, brief string
		clock := func(c timetable.Clock) { full, brief = c.String(), strconv.Itoa(int(c/hour)) }
		if p.scale != nil {
			clock(p.scale.start(slot.Start))
		} else if period := p.Week.Periods[slot.Start]; period.Timed() {
			clock(period.Start)
		} else {
			full, brief = period.StartText(), strconv.Itoa(slot.Start+1)
		}
		if font.Width(full)+4 > p.row {
			full = brief
		}
		width := font.Width(full) + 2
		if thin := p.rowsHeight(slot.Start, 1) < min(width, p.row/2); !thin && x >= written && x+width <= p.dayTop(slot.Day+1) {
			p.Text(ui.Box{X: x + 2, Y: p.seen.Y - 16, Width: width, Height: 14}, full, font, p.muted, fyne.TextAlignLeading)
			written = x + width
		}
	})
}

func (p *painter) paintTitle(title string, box ui.Box) {
	// A session's headings are of one size, which its longest decides.
	if dayFont.Width(title) <= box.Width && !slices.ContainsFunc(p.Week.Days, func(day timetable.Day) bool { return p.Week.HasSittings() && dayFont.Width(day.Name) > box.Width }) {
		p.Text(box, title, dayFont, p.ink, fyne.TextAlignCenter)
		return
	}
	font := ui.Font{Size: 10, Bold: true, KeepEnd: true}
	lines := font.Wrap(title, box.Width, 2)
	box.Height /= float32(max(1, len(lines)))
	for _, line := range lines {
		p.Text(box, line, font, p.ink, fyne.TextAlignCenter)
		box.Y += box.Height - 2
	}
}

func (s *Sheet) dayTitle(number int) string {
	day := s.Week.Days[number]
	if number < len(s.Dates) {
		day.Date = s.Dates[number].Date
	}
	if day.Date.IsZero() || describe.NamesItsDate(day) {
		return day.Name
	}
	return day.Name + " · " + ui.Render(describe.Date(day.Date.Time(), "{day} {shortMonth}"))
}

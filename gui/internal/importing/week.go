package importing

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow/intake"
	"github.com/termweave/termweave/timetable"
)

// sampleWeek draws meetings by the clock, as the files give them, whatever the project's periods.
type sampleWeek struct {
	widget.BaseWidget
	week intake.SampleWeek
}

func newSampleWeek() *sampleWeek {
	w := &sampleWeek{}
	w.ExtendBaseWidget(w)
	return w
}

func (w *sampleWeek) set(week intake.SampleWeek) {
	w.week = week
	w.Refresh()
}

// CreateRenderer implements fyne.Widget.
func (w *sampleWeek) CreateRenderer() fyne.WidgetRenderer {
	return ui.NewSketch(w, func() fyne.Size { return fyne.NewSize(300, 160) }, w.draw)
}

var (
	nameFont   = ui.Font{Size: 12, Bold: true}
	detailFont = ui.Font{Size: 11}
)

func (w *sampleWeek) draw(s *ui.Sketch, size fyne.Size) {
	const hour, margin, heading = 60, 46, 22
	meetings := w.week.Meetings
	if len(meetings) == 0 {
		return
	}
	first, last := meetings[0].Start, meetings[0].End
	for _, m := range meetings {
		first, last = min(first, m.Start), max(last, m.End)
	}
	first = first / hour * hour
	last = min(max((last+hour-1)/hour*hour, first+4*hour), 24*hour)
	yOf := func(at timetable.Clock) float32 {
		return heading + (size.Height-heading-8)*float32(at-first)/float32(last-first)
	}
	width := (size.Width - margin) / float32(len(w.week.Days))
	rule, muted := theme.Color(theme.ColorNameSeparator), theme.Color(ui.ColorMuted)
	for at := first; at <= last; at += hour {
		s.Fill(ui.Box{X: margin, Y: yOf(at), Width: size.Width - margin, Height: 1}, rule, 0)
		s.Text(ui.Box{Y: yOf(at) - 8, Width: margin - 6, Height: 16}, at.String(), detailFont, muted, fyne.TextAlignTrailing)
	}
	for day, name := range w.week.Days {
		x := margin + width*float32(day)
		s.Fill(ui.Box{X: x, Y: heading, Width: 1, Height: yOf(last) - heading}, rule, 0)
		s.Text(ui.Box{X: x, Width: width, Height: heading}, name, nameFont, theme.Color(theme.ColorNameForeground), fyne.TextAlignCenter)
	}
	for len(meetings) > 0 {
		lanes, count := lanesOf(meetings)
		for i, lane := range lanes {
			m, share := meetings[i], (width-2)/float32(count)
			drawMeeting(s, m, ui.Box{X: margin + 1 + width*float32(m.Day) + share*float32(lane), Y: yOf(m.Start), Width: share, Height: max(yOf(m.End)-yOf(m.Start), 6)}.Shrink(1))
		}
		meetings = meetings[len(lanes):]
	}
}

// lanesOf sets the first meetings side by side, as far as they overlap one another.
func lanesOf(meetings []intake.SampleMeeting) (lanes []int, count int) {
	var ends []timetable.Clock
	for i, m := range meetings {
		if i > 0 && (m.Day != meetings[0].Day || m.Start >= slices.Max(ends)) {
			break
		}
		lane := slices.IndexFunc(ends, func(end timetable.Clock) bool { return end <= m.Start })
		if lane < 0 {
			lane, ends = len(ends), append(ends, 0)
		}
		ends[lane], lanes = m.End, append(lanes, lane)
	}
	return lanes, len(ends)
}

func drawMeeting(s *ui.Sketch, m intake.SampleMeeting, box ui.Box) {
	const line = 14
	s.Fill(box, ui.Blend(theme.Color(theme.ColorNameBackground), theme.Color(theme.ColorNamePrimary), 0.22), 4)
	ink, at := theme.Color(theme.ColorNameForeground), ui.Box{X: box.X + 4, Y: box.Y + 1, Width: box.Width - 6, Height: min(line, box.Height-2)}
	s.Text(at, m.Name, nameFont, ink, fyne.TextAlignLeading)
	for _, detail := range []string{m.Start.String() + "–" + m.End.String(), m.Room} {
		if at.Y += line; at.Y+line <= box.Y+box.Height+1 && detail != "" {
			s.Text(at, detail, detailFont, ink, fyne.TextAlignLeading)
		}
	}
}

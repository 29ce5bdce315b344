package exclusions

import (
	"slices"

	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func hasExactTimes(p *timetable.Project) bool {
	return p.Week.HasSittings() || slices.ContainsFunc(p.Presets, func(preset timetable.Preset) bool { return preset.At != 0 }) ||
		slices.ContainsFunc(p.Sections, func(s timetable.Section) bool {
			return s.StandardTimes != 0 || slices.ContainsFunc(s.Meetings, func(m timetable.Meeting) bool { return m.Minutes != 0 })
		})
}

// minutesNamed reads a From and a To that whole periods cannot stand for. While every meeting
// is on the periods, they can for times in the breaks, such as 12:00 for a morning that ends at 11:50.
func (m *Merger) minutesNamed(r core.Row) (span words.Span, exact bool) {
	week, insists := m.Project.Week, r.Yes(wb.ToTheMinute)
	if !r.Standard && !insists || m.Table == wb.Availability || m.WeekBroken || !week.Timed() {
		return span, false
	}
	span, onPeriods := words.WholeDay, true
	read := func(field wb.Field, to *timetable.Clock, period int, edge func(timetable.Period) timetable.Clock) bool {
		at, ok := core.MinuteOrHour(r.Text(field))
		switch {
		case r.Text(field) == "":
		case period >= 0:
			*to = edge(week.Periods[period])
		case ok:
			*to, onPeriods = at, false
		default:
			return false
		}
		return true
	}
	if !read(wb.From, &span.From, m.Clock.Start(r.NameIn(wb.From)), func(p timetable.Period) timetable.Clock { return p.Start }) ||
		!read(wb.To, &span.To, m.Clock.End(r.NameIn(wb.To)), func(p timetable.Period) timetable.Clock { return p.End }) {
		return span, false
	}
	if span.To <= span.From && !onPeriods {
		r.Fault(wb.To, "{cell} comes before From {from, quoted}, or no period lies between them; correct one", message.With("from", r.Text(wb.From)))
		return span, true
	}
	if insists || onPeriods {
		return span, insists && span.From < span.To && r.Text(wb.From)+r.Text(wb.To) != ""
	}
	cuts := func(p timetable.Period) bool {
		return p.Start < span.From && span.From < p.End || p.Start < span.To && span.To < p.End
	}
	touches := func(p timetable.Period) bool { return p.Start < span.To && span.From < p.End }
	return span, m.byMinutes || slices.ContainsFunc(week.Periods, cuts) || !slices.ContainsFunc(week.Periods, touches)
}

// Package slots reads the days and times of day that a row gives, in whichever columns they are.
package slots

import (
	"cmp"
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/layout"
	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable/message"
)

// Slot is some days at one time, from one line of a row's cells.
type Slot struct {
	words.Slot
	Line int
	// Ticked is false for a cell of a grid that says no.
	Ticked bool
}

// LineOf lets a single value serve every line.
func LineOf(lines []string, line int) string {
	if len(lines) == 1 {
		return lines[0]
	}
	if line < len(lines) {
		return lines[line]
	}
	return ""
}

// InDayColumns reports whether the list has a column for each day.
func InDayColumns(s *core.Source) bool {
	columns := s.Columns(wb.Day)
	if columns == nil {
		return false
	}
	slots, ok := s.Language.Slots(layout.DayHeading(s.Header, columns[0]))
	return ok && slots[0].List != nil
}

// Of reads the row's days and times, in whichever columns they are. Days
// with no time have the whole day, and times with no day have no days.
func Of(r core.Row, start, end wb.Field) []Slot {
	if _, isRead := r.Reading(wb.Day); !isRead && InDayColumns(r.Source) {
		return slotsByColumn(r, start, end)
	}
	days := r.Lines(wb.Day)
	if !r.Has(wb.Day) && r.Under.Day != "" {
		days = []string{r.Under.Day}
	} else if _, isDay := r.Language.Day(r.Sheet); !r.Has(wb.Day) && isDay && len(r.Sheet) > 2 {
		days = []string{r.Sheet}
	}
	times := timesByLine(r, start, end)
	var slots []Slot
	for line := range max(len(days), len(times)) {
		var named []words.Slot
		if text := LineOf(days, line); !words.NoTime(text) {
			var ok bool
			if named, ok = r.Language.Slots(text); !ok || named[0].List == nil {
				r.Fault(wb.Day, "{cell} does not name days; write them like Mon, Tue Thu or MWF")
				return nil
			}
		}
		var timed []words.Slot
		if len(times) == 1 {
			timed = times[0]
		} else if line < len(times) {
			timed = times[line]
		}
		for _, s := range combine(named, timed) {
			slots = append(slots, Slot{s, line, true})
		}
	}
	return slots
}

// combine gives the named days the times, unless either says both.
func combine(named, timed []words.Slot) []words.Slot {
	if named == nil || timed != nil && timed[0].List != nil {
		return timed
	}
	if timed == nil || named[0].Span != words.WholeDay {
		return named
	}
	var slots []words.Slot
	for _, days := range named {
		for _, times := range timed {
			slots = append(slots, words.Slot{Days: days.Days, Span: times.Span})
		}
	}
	return slots
}

func timesByLine(r core.Row, start, end wb.Field) [][]words.Slot {
	var times [][]words.Slot
	if starts, ends := r.Lines(start), r.Lines(end); r.Says(start) && (r.Says(end) || !r.Says(wb.Time)) || r.Says(end) && !r.Says(wb.Time) && start == wb.From {
		r.Use(start, end)
		for line := range max(len(starts), 1) {
			from, to := LineOf(starts, line), LineOf(ends, line)
			if words.NoTime(to) {
				to = ""
			}
			if words.NoTime(from) && to == "" {
				times = append(times, nil)
				continue
			}
			span, ok := words.Between(cmp.Or(from, "00:00"), to)
			if whole, isRange := words.Range(from); isRange {
				span, ok = whole, true
			}
			if _, isClock := words.Clock(cmp.Or(from, "00:00")); !ok && !isClock {
				r.Fault(start, "{cell} is not a time of day; write it like 09:00 or 2:30 PM")
			} else if !ok {
				r.Fault(end, "{cell} is not a time of day after {from}; write it like 10:50 or 3:50 PM", message.With("from", from))
			}
			times = append(times, []words.Slot{{Span: span}})
		}
		return times
	}
	if r.Says(wb.Period) && !r.Says(wb.Time) {
		r.Use(wb.Period)
		return periodsByLine(r)
	}
	for _, text := range r.Lines(wb.Time) {
		r.Use(wb.Time)
		slots, ok := r.Language.Slots(text)
		if first, _, bare := words.Periods(text); ok && bare && first < 8 {
			r.State.NoticeOf(message.New("Bare numbers were read as hours of the clock; if they count periods, choose their column as Period{remedy, aside}",
				core.Remedies(message.Remedy{Option: "map", Value: "period=COLUMN"})), core.ReadAs(text, message.Verbatim(slots[0].String())))
		}
		if !ok && !words.NoTime(text) {
			r.Fault(wb.Time, "{cell} is not a time; write it like 09:00-10:50 or 2:30 PM - 3:50 PM")
		}
		times = append(times, slots)
	}
	return times
}

// periodsByLine reads the numbers of the week's periods.
func periodsByLine(r core.Row) (times [][]words.Slot) {
	periods := r.State.Project.Week.Periods
	for _, text := range r.Lines(wb.Period) {
		runs, ok := words.PeriodRuns(text)
		isMissing := func(run [2]int) bool {
			return run[1] > len(periods) || !periods[run[0]-1].Timed() || !periods[run[1]-1].Timed()
		}
		if !ok && !words.NoTime(text) || slices.ContainsFunc(runs, isMissing) {
			r.Fault(wb.Period, "{cell} is not among the week's periods with clock times, counted from 1 to {most}; set up the week first",
				message.With("most", len(periods)))
			return nil
		}
		var line []words.Slot
		for _, run := range runs {
			line = append(line, words.Slot{Span: words.Span{From: periods[run[0]-1].Start, To: periods[run[1]-1].End}})
		}
		times = append(times, line)
	}
	return times
}

// slotsByColumn reads a column per day, whose cells hold times or only a tick.
func slotsByColumn(r core.Row, start, end wb.Field) []Slot {
	times := timesByLine(r, start, end)
	var slots []Slot
	for _, column := range r.Columns(wb.Day) {
		headed, ok := r.Language.Slots(layout.DayHeading(r.Header, column))
		if !ok || r.Cell(column) == "" {
			continue
		}
		for line, text := range strings.Split(r.Cell(column), "\n") {
			ticked, isMark := words.Mark(text)
			if free, inWords := words.Free(text); inWords && r.Table != wb.Courses {
				ticked, isMark = free == (r.Table == wb.Availability), true
			}
			own, isTime := r.Language.Slots(text)
			if strings.EqualFold(text, r.Header[column]) || isTime && own[0].Span == words.WholeDay && slices.Equal(own[0].List, headed[0].List) {
				ticked, isMark = true, true
			}
			switch {
			case isMark && len(times) > 1 && !strings.Contains(r.Cell(column), "\n") && ticked:
				r.FaultAt(column, "{cell} does not say which of the row's several times it goes with; give each time a row of its own")
			case isMark && len(times) > 0 && line < len(times):
				own = times[line]
			case isMark:
				own = nil
			case !isTime && words.NoTime(text):
				continue
			case !isTime:
				r.FaultAt(column, "{cell} is neither a tick nor a time; write X, yes, no or a time like 09:00-12:00")
			}
			for _, s := range combine(headed, own) {
				slots = append(slots, Slot{s, line, ticked || !isMark})
			}
		}
	}
	return slots
}

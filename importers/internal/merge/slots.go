package merge

import (
	"cmp"
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
)

// slot is some days at one time, from one line of a row's cells.
type slot struct {
	words.Slot
	line int
	// ticked is false for a cell of a grid that says no.
	ticked bool
}

// lines gives a value for each meeting of the row: a cell's lines, or numbered columns.
func (r row) lines(field wb.Field) []string {
	var lines []string
	for _, column := range r.Columns(field) {
		lines = append(lines, strings.FieldsFunc(r.Cell(column), func(c rune) bool { return c == '\n' || c == ';' || c == '|' })...)
		if r.Cell(column) == "" && len(r.Columns(field)) > 1 {
			lines = append(lines, "")
		}
	}
	for i := range lines {
		lines[i] = strings.TrimSpace(lines[i])
	}
	return lines
}

// lineOf lets a single value serve every line.
func lineOf(lines []string, line int) string {
	if len(lines) == 1 {
		return lines[0]
	}
	if line < len(lines) {
		return lines[line]
	}
	return ""
}

// dayColumns reports whether the list has a column for each day.
func (s *source) dayColumns() bool {
	columns := s.Columns(wb.Day)
	if columns == nil {
		return false
	}
	slots, ok := s.language.Slots(s.Header[columns[0]])
	return ok && slots[0].List != nil
}

// slots reads the row's days and times, in whichever columns they are. Days
// with no time have the whole day, and times with no day have no days.
func (r row) slots(start, end wb.Field) []slot {
	if r.dayColumns() {
		return r.slotsByColumn(start, end)
	}
	days := r.lines(wb.Day)
	if !r.Has(wb.Day) && r.Under.Day != "" {
		days = []string{r.Under.Day}
	} else if _, isDay := r.language.Day(r.Sheet); !r.Has(wb.Day) && isDay && len(r.Sheet) > 2 {
		days = []string{r.Sheet}
	}
	times := r.timesByLine(start, end)
	var slots []slot
	for line := range max(len(days), len(times)) {
		var named []words.Slot
		if text := lineOf(days, line); !words.Undecided(text) && !words.Remote(text) {
			var ok bool
			if named, ok = r.language.Slots(text); !ok || named[0].List == nil {
				r.fault(wb.Day, "does not name days; write them like Mon, Tue Thu or MWF")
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
			slots = append(slots, slot{s, line, true})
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

func (r row) timesByLine(start, end wb.Field) [][]words.Slot {
	var times [][]words.Slot
	if starts, ends := r.lines(start), r.lines(end); r.says(start) && (r.says(end) || !r.says(wb.Time)) || r.says(end) && !r.says(wb.Time) && start == wb.From {
		r.use(start, end)
		for line := range max(len(starts), 1) {
			from, to := lineOf(starts, line), lineOf(ends, line)
			if words.Undecided(to) {
				to = ""
			}
			if words.Undecided(from) && to == "" {
				times = append(times, nil)
				continue
			}
			span, ok := words.Between(cmp.Or(from, "00:00"), to)
			if whole, isRange := words.Range(from); isRange {
				span, ok = whole, true
			}
			if _, isClock := words.Clock(cmp.Or(from, "00:00")); !ok && !isClock {
				r.fault(start, "is not a time of day; write it like 09:00 or 2:30 PM")
			} else if !ok {
				r.fault(end, "is not a time of day after %s; write it like 10:50 or 3:50 PM", from)
			}
			times = append(times, []words.Slot{{Span: span}})
		}
		return times
	}
	if r.says(wb.Period) && !r.says(wb.Time) {
		r.use(wb.Period)
		return r.periodsByLine()
	}
	for _, text := range r.lines(wb.Time) {
		r.use(wb.Time)
		slots, ok := r.language.Slots(text)
		if first, _, bare := words.Periods(text); ok && bare && first < 8 {
			r.m.notice("Bare numbers were read as hours of the clock; if they count periods, choose their column as Period (--map period=COLUMN)", text+" as "+slots[0].String())
		}
		if !ok && !words.Undecided(text) && !words.Remote(text) {
			r.fault(wb.Time, "is not a time; write it like 09:00-10:50 or 2:30 PM - 3:50 PM")
		}
		times = append(times, slots)
	}
	return times
}

// periodsByLine reads the numbers of the week's periods.
func (r row) periodsByLine() (times [][]words.Slot) {
	periods := r.m.p.Week.Periods
	for _, text := range r.lines(wb.Period) {
		first, last, ok := words.Periods(text)
		if !ok || last > len(periods) || !periods[first-1].Timed() || !periods[last-1].Timed() {
			r.fault(wb.Period, "is not among the week's periods with clock times, counted from 1 to %d; set up the week first", len(periods))
			return nil
		}
		times = append(times, []words.Slot{{Span: words.Span{From: periods[first-1].Start, To: periods[last-1].End}}})
	}
	return times
}

// slotsByColumn reads a column per day, whose cells hold times or only a tick.
func (r row) slotsByColumn(start, end wb.Field) []slot {
	times := r.timesByLine(start, end)
	var slots []slot
	for _, column := range r.Columns(wb.Day) {
		headed, ok := r.language.Slots(r.Header[column])
		if !ok || r.Cell(column) == "" {
			continue
		}
		for line, text := range strings.Split(r.Cell(column), "\n") {
			ticked, isMark := words.Mark(text)
			if free, inWords := words.Free(text); inWords && r.Table != wb.Courses {
				ticked, isMark = free == (r.Table == wb.Availability), true
			}
			own, isTime := r.language.Slots(text)
			if isTime && own[0].Span == words.WholeDay && slices.Equal(own[0].List, headed[0].List) {
				ticked, isMark = true, true
			}
			switch {
			case isMark && len(times) > 1 && !strings.Contains(r.Cell(column), "\n") && ticked:
				r.faultAt(column, "does not say which of the row's several times it goes with; give each time a row of its own")
			case isMark && len(times) > 0 && line < len(times):
				own = times[line]
			case isMark:
				own = nil
			case words.Undecided(text):
				continue
			case !isTime:
				r.faultAt(column, "is neither a tick nor a time; write X, yes, no or a time like 09:00-12:00")
			}
			for _, s := range combine(headed, own) {
				slots = append(slots, slot{s, line, ticked || !isMark})
			}
		}
	}
	return slots
}

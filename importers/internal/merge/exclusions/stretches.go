package exclusions

import (
	"slices"

	"github.com/termweave/termweave/importers/internal/fit"
	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/merge/slots"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// answer is the times to which a row says yes, or those to which it says no.
type answer struct {
	times []timetable.Times
	named bool
	// exact, when it has an end, gives the times to the minute.
	exact words.Span
}

func (m *Merger) excludedTimes(r core.Row) (yes, no answer) {
	if span, ok := m.minutesNamed(r); ok {
		first, length := m.Project.Week.Touched(span.From, span.To)
		yes = answer{onItsDays(r, timetable.Times{From: first, To: first + length - 1}), true, span}
	} else if times, ok := periodsNamed(r); ok {
		yes = answer{times: times, named: true}
	} else {
		for _, s := range slots.Of(r, wb.From, wb.To) {
			to := &no
			if s.Ticked {
				to = &yes
			}
			to.times, to.named = append(to.times, slotTimes(r, s)...), true
		}
	}
	if denies(r) {
		return no, yes
	}
	return yes, no
}

// denies reports whether the row says that its times are taken in a list of free times, or the reverse.
func denies(r core.Row) bool {
	field := wb.Available
	if !r.Has(field) {
		field = wb.Unavailable
	}
	if !r.Has(field) {
		return false
	}
	free, inWords := words.Free(r.Text(field))
	if !inWords {
		free = r.Yes(field) == (field == wb.Available)
	}
	return free != (r.Table == wb.Availability)
}

// periodsNamed reads a row that names a day and periods of the week just as they are.
func periodsNamed(r core.Row) ([]timetable.Times, bool) {
	c := r.State.Clock
	times := timetable.Times{Day: c.Day(r.NameIn(wb.Day), r.Language), To: len(c.Week.Periods) - 1}
	everyDay := isEveryDay(r)
	if r.Text(wb.From) != "" {
		times.From = c.Start(r.NameIn(wb.From))
	}
	if r.Text(wb.To) != "" {
		times.To = c.End(r.NameIn(wb.To))
	}
	plain := (times.Day >= 0 || everyDay) && len(r.Columns(wb.Day)) == 1 && r.Text(wb.Time) == "" && times.From >= 0 && times.To >= times.From
	if !r.Standard && (!plain || r.Text(wb.From) == "" || r.Text(wb.To) == "") {
		return nil, false
	}
	if plain || r.State.WeekBroken {
		return []timetable.Times{times}, true
	}
	all := onItsDays(r, times)
	times.From, times.To = edge(r, wb.From, times.From), edge(r, wb.To, times.To)
	if !r.Failed() && (times.To < times.From || times.From < 0) {
		r.Fault(wb.To, "{cell} comes before From {from, quoted}, or no period lies between them; correct one", message.With("from", r.Text(wb.From)))
	}
	for i := range all {
		all[i].From, all[i].To = times.From, times.To
	}
	return all, true
}

func isEveryDay(r core.Row) bool {
	return r.Text(wb.Day) == "" && r.Standard || len(r.Text(wb.Day)) >= len(wb.EveryDay)-1 && words.Squash(r.Text(wb.Day)) == words.Squash(wb.EveryDay)
}

// onItsDays gives the periods to each day that the row names.
func onItsDays(r core.Row, times timetable.Times) (all []timetable.Times) {
	days := []int{r.State.Clock.Day(r.NameIn(wb.Day), r.Language)}
	if several, ok := r.Language.Days(r.Text(wb.Day)); days[0] < 0 && !isEveryDay(r) && ok && len(several.List) > 1 {
		days = weekDays(r, several)
	} else if !isEveryDay(r) {
		r.Day()
	}
	for _, times.Day = range days {
		all = append(all, times)
	}
	return all
}

// edge reads a From or To that lies between periods, such as 12:00 for a morning that ends at 11:50.
func edge(r core.Row, field wb.Field, found int) int {
	if found >= 0 {
		return found
	}
	week := r.State.Project.Week
	clock, ok := words.Clock(r.Text(field))
	inside := slices.ContainsFunc(week.Periods, func(p timetable.Period) bool { return p.Start < clock && clock < p.End })
	first, _ := fit.Overlapping(week, words.Span{From: clock, To: words.WholeDay.To})
	_, last := fit.Overlapping(week, words.Span{To: clock})
	switch {
	case ok && !inside && field == wb.From && first >= 0:
		return first
	case ok && !inside && field == wb.To && last >= 0:
		return last
	}
	// Any other time of day is kept to the minute, once the row's other end can be read too.
	if !week.Timed() {
		r.Fault(field, "{cell} is not where a period starts or ends; they are {periods}", message.With("periods", r.State.Clock.PeriodNames()))
	} else if !ok {
		r.NotATime(field)
	}
	return found
}

func weekDays(r core.Row, days words.Days) []int {
	if days.MayBeRange {
		r.State.Notice("Two days joined by a dash were read as a range", days.List[0].String()+"-"+days.List[1].String())
		days.List = days.Range()
	}
	var positions []int
	for _, day := range days.List {
		if at := r.State.Clock.Weekday(day); at >= 0 {
			positions = append(positions, at)
		} else {
			r.State.Notice("Days that the week lacks were left out", day.String())
		}
	}
	return positions
}

// slotTimes errs towards exclusion: a period is free only if all of it is, and taken if any of it is.
func slotTimes(r core.Row, s slots.Slot) []timetable.Times {
	week := r.State.Project.Week
	first, last := 0, len(week.Periods)-1
	if s.To == 0 && slots.InDayColumns(r.Source) {
		s.To = s.From + 1
	} else if s.To == 0 {
		s.To = words.WholeDay.To
	}
	if s.Span != words.WholeDay {
		if !week.Periods[0].Timed() {
			r.Refuse("{hours} is a time of day, but the week's periods have only labels; give them clock times first", message.With("hours", s.String()))
			return nil
		}
		first, last = fit.Overlapping(week, s.Span)
	}
	if s.Span != words.WholeDay && first >= 0 && s.To > s.From+1 {
		early, late := week.Periods[first].Start < s.From, s.To < week.Periods[last].End
		if early || late {
			r.State.Notice("A period that is only partly free counts as taken", s.String())
		}
		isFree := r.Table == wb.Availability && s.Ticked != denies(r)
		if isFree && early {
			first++
		}
		if isFree && late {
			last--
		}
	}
	days := []int{timetable.EveryDay}
	if s.List != nil {
		days = weekDays(r, s.Days)
	}
	var times []timetable.Times
	for i := 0; first >= 0 && first <= last && i < len(days); i++ {
		times = append(times, timetable.Times{Day: days[i], From: first, To: last})
	}
	return times
}

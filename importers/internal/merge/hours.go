package merge

import (
	"math"
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/fit"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// mostWeeklyHours tells weekly hours from a whole semester's.
const mostWeeklyHours = 24

// meetingsFromHours adds up the hours of a row for each kind of teaching, and returns the first row that gives any.
func (o *offering) meetingsFromHours() (all []timetable.Meeting, first row) {
	first, byKind := o.rows[0], map[string][]timetable.Meeting{}
	for _, r := range o.rows {
		meetings, kind := r.meetingsFromHours(), r.text(wb.Type)
		if !r.says(wb.Hours) && !r.says(wb.Meetings) && !r.says(wb.Duration) {
			// Credits, and hours by kind, are the whole course's in every row.
			kind = ""
		}
		switch earlier, seen := byKind[kind]; {
		case meetings == nil:
		case all == nil:
			all, first, byKind[kind] = meetings, r, meetings
		case !seen:
			all, byKind[kind] = slices.Concat(all, meetings), meetings
			r.m.notice("The hours of a section's rows of different types were added up", r.code())
		case !slices.Equal(earlier, meetings):
			r.m.notice("Of a section's rows with different hours, the first was taken", r.code())
		}
	}
	return all, first
}

// repeatedMeetings reads how often a section meets and for how long, of which the row says at least one.
func (r row) repeatedMeetings() []timetable.Meeting {
	count, periods := r.count(wb.PerWeek, 1), 1
	if count > mostWeeklyHours {
		r.fault(wb.PerWeek, "is too many for one week")
		return nil
	}
	r.use(wb.PerWeek)
	if r.says(wb.Duration) {
		r.use(wb.Duration)
		minutes, ok := words.Minutes(r.text(wb.Duration))
		if !ok {
			r.fault(wb.Duration, "is not a length of time; write it like 80 or 1:20")
		}
		periods = fit.Length(r.m.p.Week, timetable.Clock(minutes))
		r.m.notice("Durations were read as whole periods", r.text(wb.Duration)+" as "+timetable.Plural(periods, "period"))
	}
	if periods *= count; r.says(wb.Hours) && !r.says(wb.Duration) {
		periods = r.weeklyPeriods(wb.Hours, r.text(wb.Hours))
	}
	var meetings []timetable.Meeting
	for ; count > 0 && periods > 0; count-- {
		length := (periods + count - 1) / count
		meetings, periods = append(meetings, timetable.Meeting{Length: length}), periods-length
	}
	return meetings
}

// mostCredits tells credits that count weekly hours from those of schemes such as ECTS.
const mostCredits = 6

// meetingsFromHours reads a row that gives no times: its meetings, else its hours, else its credits.
func (r row) meetingsFromHours() []timetable.Meeting {
	if r.says(wb.Meetings) {
		r.use(wb.Meetings)
		text := wb.WholeNumber(r.text(wb.Meetings))
		meetings, err := timetable.ParseMeetings(strings.TrimSuffix(strings.TrimSuffix(text, ",00"), ".00"))
		if err != nil {
			r.faultf("%s %v", wb.Meetings, err)
		}
		return meetings
	}
	fields := []wb.Field{wb.Theory, wb.Practice, wb.Lab}
	switch {
	case slices.ContainsFunc(fields, r.says):
	case r.says(wb.PerWeek), r.says(wb.Duration) && !r.says(wb.Hours) && !r.Has(wb.Day, wb.Start):
		return r.repeatedMeetings()
	case r.says(wb.Hours):
		fields = []wb.Field{wb.Hours}
	case r.says(wb.Credits) && !r.Has(wb.Day, wb.Time, wb.Start, wb.Hours, wb.Theory, wb.Meetings):
		if credits, _, _ := words.Hours(r.text(wb.Credits)); credits > mostCredits {
			r.use(wb.Credits)
			r.m.notice("Credits too many to be weekly hours were left out", r.code()+" ("+r.text(wb.Credits)+")")
			return nil
		}
		fields = []wb.Field{wb.Credits}
		r.m.notice("The list gives no hours, so each credit was read as one period a week", "")
	default:
		return nil
	}
	var meetings []timetable.Meeting
	for _, field := range fields {
		for i, part := range strings.Split(r.text(field), "+") {
			meetings = append(meetings, r.m.divide(r.weeklyPeriods(field, part), field == wb.Lab || i == 2)...)
		}
	}
	if meetings != nil {
		r.m.notice("Weekly hours were read as periods, and divided into meetings such as 2+1", "")
	}
	return meetings
}

func (r row) weeklyPeriods(field wb.Field, text string) int {
	if words.Undecided(text) {
		return 0
	}
	r.use(field)
	hours, isRange, ok := words.Hours(text)
	switch {
	case !ok:
		r.fault(field, "is not a number of hours")
	case hours > mostWeeklyHours:
		r.m.notice("Hours too many for one week were left out", r.code()+" ("+text+")")
		return 0
	case isRange:
		r.m.notice("Of a range of hours, the least was taken", r.code()+" ("+text+")")
	case hours != math.Ceil(hours):
		r.m.notice("Hours were rounded up to whole periods", r.code()+" ("+text+")")
	}
	return int(math.Ceil(hours))
}

// divide cuts weekly periods into double meetings, or longer ones for a lab or when the days would not suffice.
func (m *merger) divide(periods int, isLab bool) []timetable.Meeting {
	days := max(1, len(m.p.Week.Days)-1)
	longest := max(2, (periods+days-1)/days)
	if isLab {
		longest = max(longest, 4)
	}
	var meetings []timetable.Meeting
	for ; periods > 0; periods -= longest {
		meetings = append(meetings, timetable.Meeting{Length: min(periods, longest)})
	}
	return meetings
}

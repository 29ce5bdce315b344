package merge

import (
	"math"
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/workbook"
	"github.com/termweave/termweave/timetable"
)

// mostWeeklyHours tells weekly hours from a whole semester's.
const mostWeeklyHours = 24

// meetingsFromHours reads a row that gives no times: its meetings, else its hours, else its credits.
func (r row) meetingsFromHours() []timetable.Meeting {
	if r.says(wb.Meetings) {
		meetings, err := timetable.ParseMeetings(wb.WholeNumber(r.text(wb.Meetings)))
		if err != nil {
			r.faultf("%s %v", wb.Meetings, err)
		}
		return meetings
	}
	fields := []wb.Field{wb.Theory, wb.Practice, wb.Lab}
	switch {
	case slices.ContainsFunc(fields, r.says):
	case r.says(wb.Hours):
		fields = []wb.Field{wb.Hours}
	case r.says(wb.Credits) && !r.Has(wb.Day, wb.Time, wb.Start, wb.Hours, wb.Theory, wb.Meetings):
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

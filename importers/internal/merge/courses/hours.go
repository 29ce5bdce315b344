package courses

import (
	"math"
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/fit"
	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/words"
	"github.com/termweave/termweave/internal/ground/fields"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// mostWeeklyHours tells weekly hours from a whole semester's.
const mostWeeklyHours = 24

// meetingsFromHours adds up the hours of a row for each kind of teaching, and returns the first row that gives any.
func (o *offering) meetingsFromHours() (all []timetable.Meeting, first core.Row) {
	first, byKind := o.rows[0], map[string][]timetable.Meeting{}
	for _, r := range o.rows {
		meetings, kind := meetingsFromHours(r), r.Text(wb.Type)
		if !r.Says(wb.Hours) && !r.Says(wb.Meetings) && !r.Says(wb.Duration) {
			// Credits, and hours by kind, are the whole course's in every row.
			kind = ""
		}
		switch earlier, seen := byKind[kind]; {
		case meetings == nil:
		case all == nil:
			all, first, byKind[kind] = meetings, r, meetings
		case !seen:
			all, byKind[kind] = slices.Concat(all, meetings), meetings
			r.State.Notice("The hours of a section's rows of different types were added up", r.Code())
		case !slices.Equal(earlier, meetings):
			r.State.Notice("Of a section's rows with different hours, the first was taken", r.Code())
		}
	}
	return all, first
}

// repeatedMeetings reads how often a section meets and for how long, of which the row says at least one.
func repeatedMeetings(r core.Row) []timetable.Meeting {
	count, periods := r.Count(wb.PerWeek, 1), 1
	if count > mostWeeklyHours {
		r.Fault(wb.PerWeek, "{cell} is too many for one week")
		return nil
	}
	r.Use(wb.PerWeek)
	if r.Says(wb.Duration) {
		r.Use(wb.Duration)
		minutes, ok := words.Minutes(r.Text(wb.Duration))
		if !ok {
			r.Fault(wb.Duration, "{cell} is not a length of time; write it like 80 or 1:20")
		}
		periods = fit.Length(r.State.Project.Week, timetable.Clock(minutes))
		r.State.NoticeOf(message.New("Durations were read as whole periods"), core.ReadAs(r.Text(wb.Duration), message.New("{count, plural, one {# period} other {# periods}}", message.With("count", periods))))
	}
	if periods *= count; r.Says(wb.Hours) && !r.Says(wb.Duration) {
		periods = weeklyPeriods(r, wb.Hours, r.Text(wb.Hours))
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
func meetingsFromHours(r core.Row) []timetable.Meeting {
	if r.Says(wb.Meetings) {
		r.Use(wb.Meetings)
		text := wb.WholeNumber(r.Text(wb.Meetings))
		meetings, err := fields.ParseMeetings(strings.TrimSuffix(strings.TrimSuffix(text, ",00"), ".00"))
		if err != nil {
			r.FaultIn(wb.Meetings, err)
		}
		return meetings
	}
	columns := []wb.Field{wb.Theory, wb.Practice, wb.Lab}
	switch {
	case r.State.Project.Week.HasSittings():
		return []timetable.Meeting{{Length: 1}}
	case slices.ContainsFunc(columns, r.Says):
	case r.Says(wb.PerWeek), r.Says(wb.Duration) && !r.Says(wb.Hours) && !r.Has(wb.Day, wb.Start):
		return repeatedMeetings(r)
	case r.Says(wb.Hours):
		columns = []wb.Field{wb.Hours}
	case r.Says(wb.Credits) && !r.Has(wb.Day, wb.Time, wb.Start, wb.Hours, wb.Theory, wb.Meetings):
		if credits, _, _ := words.Hours(r.Text(wb.Credits)); credits > mostCredits {
			r.Use(wb.Credits)
			r.State.Notice("Credits too many to be weekly hours were left out", r.Code()+" ("+r.Text(wb.Credits)+")")
			return nil
		}
		columns = []wb.Field{wb.Credits}
		r.State.Notice("The list gives no hours, so each credit was read as one period a week", "")
	default:
		return nil
	}
	var meetings []timetable.Meeting
	for _, field := range columns {
		for i, part := range strings.Split(r.Text(field), "+") {
			for _, meeting := range divide(r.State.Project.Week, weeklyPeriods(r, field, part), field == wb.Lab || i == 2) {
				meeting.Kind = kindOfHours(r, field, i)
				meetings = append(meetings, meeting)
			}
		}
	}
	if meetings != nil {
		r.State.Notice("Weekly hours were read as periods, and divided into meetings such as 2+1", "")
	}
	return meetings
}

// kindOfHours goes by the column. The parts of "2+2" are kinds under a heading such as T+P, or where a zero shows it.
func kindOfHours(r core.Row, field wb.Field, part int) timetable.MeetingKind {
	if kind := slices.Index([]wb.Field{wb.Theory, wb.Practice, wb.Lab}, field); kind >= 0 {
		return timetable.Theory + timetable.MeetingKind(kind)
	}
	plusses := strings.Count(r.Text(field), "+")
	meetings, _ := timetable.ParseMeetings(r.Text(field))
	if plusses <= 2 && (fields.HasKinds(meetings) || plusses > 0 && strings.Contains(r.Header[r.Columns(field)[0]], "+")) {
		return timetable.Theory + timetable.MeetingKind(part)
	}
	return timetable.UnsaidKind
}

func weeklyPeriods(r core.Row, field wb.Field, text string) int {
	if words.Undecided(text) {
		return 0
	}
	r.Use(field)
	hours, isRange, ok := words.Hours(text)
	switch {
	case !ok:
		r.Fault(field, "{cell} is not a number of hours")
	case hours > mostWeeklyHours:
		r.State.Notice("Hours too many for one week were left out", r.Code()+" ("+text+")")
		return 0
	case isRange:
		r.State.Notice("Of a range of hours, the least was taken", r.Code()+" ("+text+")")
	case hours != math.Ceil(hours):
		r.State.Notice("Hours were rounded up to whole periods", r.Code()+" ("+text+")")
	}
	return int(math.Ceil(hours))
}

// divide cuts weekly periods into double meetings, or longer ones for a lab or when the days would not suffice.
func divide(week timetable.Week, periods int, isLab bool) []timetable.Meeting {
	days := max(1, len(week.Days)-1)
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

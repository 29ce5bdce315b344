//wording:fixed The workbook is the same in every language.

package datasheets

import (
	"strconv"
	"strings"

	"github.com/termweave/termweave/internal/ground/fields"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

func (w writer) rules() [][]string {
	return each(w.p.Rules, func(r timetable.Rule) []string {
		info, scope := r.Kind.Info(), r.Scope
		who, limit := "", number(r.Limit, info.Limit)
		if r.Who != timetable.Everyone {
			who = r.Who.String()
		}
		if info.Takes&timetable.TakesLimit != 0 {
			limit = strconv.Itoa(r.Limit)
		}
		return []string{
			string(r.Kind), importance(r.Weight), who, limit, wb.Quote(r.Counting), joined(r.Times, w.stretch), fields.NamesCell(w.x, r.Rooms),
			joined(r.Patterns, w.pattern), yesOrBlank(r.EachSection), fields.NamesCell(w.x, scope.Departments), fields.TermsCell(w.x, scope.Terms...),
			fields.NamesCell(w.x, scope.Instructors), joined(scope.Sections, w.sectionPath), joined(scope.Meetings, w.meetingPath), wb.List(scope.Tags),
			number(r.Gap, 0), number(r.Factor, 0),
			onlyCell(scope.Only), fields.NamesCell(w.x, scope.Only.Departments), fields.TermsCell(w.x, scope.Only.Terms...), wb.List(scope.Only.Tags),
			"One violation is " + info.Violation,
		}
	})
}

// Standings are the words of a rule's Only, beside the kinds of meeting.
var Standings = [...]string{timetable.Compulsory: "compulsory", timetable.Elective: "elective"}

func onlyCell(only timetable.Narrowing) string {
	return wb.List(strings.Fields(Standings[only.Standing] + " " + only.Kind.String()))
}

func importance(weight timetable.Weight) string {
	switch weight {
	case timetable.Hard:
		return wb.Hard
	case timetable.Off:
		return wb.Off
	}
	return strconv.Itoa(int(weight))
}

// stretch writes "Mon 09:00-10:50", "Mon" for the whole day, or "09:00-10:50" for every day.
func (w writer) stretch(t timetable.Times) string {
	part := func(name string) string { return wb.Item(name, wb.ListSeparators+wb.TimeSeparators) }
	week := w.p.Week
	hours := part(week.Periods[t.From].StartText()) + "-" + part(week.Periods[t.To].EndText())
	switch {
	case t.Day == timetable.EveryDay:
		return hours
	case w.wholeDay(t):
		return part(week.Days[t.Day].Name)
	}
	return part(week.Days[t.Day].Name) + " " + hours
}

func (w writer) pattern(days []int) string {
	return wb.Path(each(days, func(day int) string { return w.p.Week.Days[day].Name })...)
}

func (w writer) sectionPath(id timetable.SectionID) string { return wb.Path(w.section(id)) }

func (w writer) meetingPath(id timetable.MeetingID) string {
	return w.sectionPath(id.Section) + "/" + strconv.Itoa(id.Number)
}

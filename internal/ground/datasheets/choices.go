package datasheets

import (
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

func oneOf(words ...string) func(*timetable.Project) []string {
	return func(*timetable.Project) []string { return words }
}

//wording:fixed The workbook's values, which the importer reads.
var (
	yesOrNo     = oneOf(wb.Yes, "no")
	holderKinds = oneOf("Instructor", "Term", "Group", "Course", "Room", "Department", "Everyone")
)

func days(p *timetable.Project) []string {
	return each(p.Week.Days, func(day timetable.Day) string { return wb.Quote(day.Name) })
}

func daysOrEvery(p *timetable.Project) []string { return append(days(p), wb.EveryDay) }

func starts(p *timetable.Project) []string {
	return each(p.Week.Periods, func(period timetable.Period) string { return wb.Quote(period.StartText()) })
}

func ends(p *timetable.Project) []string {
	return each(p.Week.Periods, func(period timetable.Period) string { return wb.Quote(period.EndText()) })
}

package importers_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/timetable/message"
)

// listOf has 24 rows under the header.
func listOf(header string, row func(i int) string) string {
	for i := range 24 {
		header += "\n" + row(i)
	}
	return header
}

func hoursAt(i int) string { return fmt.Sprintf("%02d:00-%02[1]d:50", 9+i%8) }

func dayAt(i int) string { return []string{"MW", "TR", "F"}[i%3] }

func TestAGlanceCountsWhatTheFileNamesAndShowsAWeek(t *testing.T) {
	path := file(t, "list.csv", listOf("Course,Section,Days,Time,Room,Instructor", func(i int) string {
		return fmt.Sprintf("GEO%d,%d,%s,%s,B%d,%s", 100+i/2, 1+i%2, dayAt(i), hoursAt(i), i%5, []string{"Ann Ode", "Bo Ek", "Cy Ru", "Di Ma"}[i%4])
	}))
	base := project(t, "Courses\nCourse|Meetings|Instructors\nART1|2|Ed Po")
	for range 2 {
		plan := imported(t, base, importers.Options{}, path)
		g := plan.Glance()
		equal(t, fmt.Sprint(g.Courses, g.Sections, g.Meetings, g.Instructors, g.Doubts), "12 24 40 4 []")
		equal(t, fmt.Sprint(g.Week.Title, len(g.Week.Meetings), g.Week.Meetings[0]), "Sample week: Ann Ode 10 {0 09:00 09:50 GEO100-1 B0}")
		base = plan.Project
	}
}

func TestWhatLooksMisreadIsDoubted(t *testing.T) {
	const header = "Course,Section,Days,Time,Instructor"
	row := func(course, days, hours, instructor func(int) string) func(int) string {
		return func(i int) string {
			return strings.Join([]string{course(i), fmt.Sprint(i), days(i), hours(i), instructor(i)}, ",")
		}
	}
	always := func(text string) func(int) string { return func(int) string { return text } }
	numbered := func(format string) func(int) string { return func(i int) string { return fmt.Sprintf(format, 10+i) } }
	code, nobody := numbered("GEO1%d"), always("")
	fields := []string{"course=A", "section=B", "day=C", "time=D", "instructors=E"}
	for doubt, c := range map[string]struct {
		row    func(int) string
		ignore string
	}{
		"":                                 {row: row(always("ENG101"), dayAt, hoursAt, nobody)},
		"no meeting came of them":          {row(code, dayAt, hoursAt, nobody), "ignore=D"},
		"only 4 of 24 sections":            {row: row(code, func(i int) string { return map[bool]string{true: dayAt(i), false: "TBA"}[i < 4] }, hoursAt, nobody)},
		`of one course, "Main campus"`:     {row: row(always("Main campus"), dayAt, hoursAt, nobody)},
		"codes such as 10, 11 and 12":      {row: row(numbered("%d"), dayAt, hoursAt, nobody)},
		"twice at once or over 10":         {row(always("ENG101"), dayAt, func(i int) string { return fmt.Sprintf("%02d:00-%02[1]d:30", 8+i%11) }, nobody), "ignore=B"},
		"on one day, Mon":                  {row: row(code, always("M"), hoursAt, nobody)},
		"start at one time, 09:00":         {row: row(code, dayAt, always("09:00-09:50"), nobody)},
		"very early, short or long":        {row: row(code, dayAt, func(i int) string { return fmt.Sprintf("%02d:00-18:00", 8+i%3) }, nobody)},
		"names such as 4010":               {row: row(code, dayAt, hoursAt, numbered("40%d"))},
		`have one instructor, "Main Hall"`: {row: row(code, dayAt, hoursAt, always("Main Hall"))},
	} {
		options := importers.Options{As: "courses", KeepApart: true}
		for _, mapping := range strings.Fields(strings.Join(fields, " ") + " " + c.ignore) {
			options.Map = append(options.Map, must(importers.ParseMapping(mapping)))
		}
		plan := must(importers.Import(nil, []string{file(t, "list.csv", listOf(header, c.row))}, options))
		said := message.Join("\n", plan.Glance().Doubts...).String()
		if holds(t, said, doubt); doubt == "" && said != "" || !strings.HasPrefix(strings.Join(plan.Warnings, "\n"), said) {
			t.Errorf("got %s\namong %s", said, plan.Warnings)
		}
	}
	swapped := listOf("Xa,Xb", func(i int) string { return fmt.Sprintf("GEO1,S10%d", i) })
	holds(t, account(imported(t, nil, importers.Options{As: "enrolments", Map: []importers.Mapping{{Field: "student", Column: "A"}, {Field: "course", Column: "B"}}}, file(t, "list.csv", swapped))), "take 24 sections each")
}

package entering

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/gui/internal/form"
	"github.com/termweave/termweave/gui/internal/ui"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

var abilityWords = words{
	tab: "Can teach", search: "Search who can teach what", none: "Nobody is listed for a course yet", fresh: "New course for an instructor",
	add: "add who can teach a course", paste: "paste who can teach what", one: "{name} for {other}", count: "{count, plural, one {# entry} other {# entries}}",
}

func abilitySubject() *subject[timetable.Ability, timetable.Ability] {
	type row = timetable.Ability
	instructor := one("Instructor", instructorsOrNew, func(a *row) *timetable.InstructorID { return &a.Instructor }).required().kept().headed(wb.Instructor).
		shows(timetable.InstructorsField).hint("e.g. Ada Byron", "A new name makes the instructor.")
	course := courseField("Course", wb.Course, func(a *row) *timetable.CourseID { return &a.Course }).required().
		hint("e.g. CS101", "They can be chosen for its sections that name no instructor.")
	cost := number("Cost", 0, timetable.MaxCost, func(a *row) *int { return &a.Cost }).headed(wb.Cost).hint("0", "The higher, the less they want it. It counts for each section that they are given.")
	part := plain("Part", func(a *row) *string { return &a.Part }).headed(wb.Part).suggesting(partNames).hint("every part", "The only part that they can teach, such as lab.")
	last := tick("Last time", "Taught it last time", func(a *row) *bool { return &a.LastTime }).headed(wb.LastTime).hint("", "For the rule that keeps people with the courses that they had.")
	given := column[row]{title: ui.Say("Chosen for"), sparse: true, text: func(v *snapshot, a *row) string {
		var names []string
		for _, section := range v.settled.Teaching(a.Instructor) {
			if a.Covers(section) && slices.Contains(v.settled.Posted(section.ID), a.Instructor) {
				names = append(names, v.SectionName(section.ID))
			}
		}
		return form.Join(names)
	}}
	return &subject[row, row]{
		table: timetable.AbilityTable, sheet: wb.CanTeach, words: abilityWords, icon: ui.PersonIcon,
		advice: "List the courses that each instructor can teach, and solving chooses who takes the sections that name nobody. Each instructor can then be given a least and a most load.",
		rows:   func(p *timetable.Project) *[]row { return &p.Abilities },
		key: func(a *row) row {
			return row{Instructor: a.Instructor, Course: a.Course, Part: strings.ToLower(a.Part)}
		},
		name: instructor.get, other: course.get,
		fields: []*field[row]{instructor, course, cost, part, last},
		columns: []column[row]{
			instructor.column(), course.column(), titleColumn(func(a *row) timetable.CourseID { return a.Course }),
			cost.column().numeric().optional(), part.column().optional(), last.column().optional(), given,
		},
	}
}

func partNames(v *snapshot) (names []string) {
	for _, section := range v.Project.Sections {
		if section.Part != "" && !slices.Contains(names, section.Part) {
			names = append(names, section.Part)
		}
	}
	return names
}

func postedColumn() column[timetable.Section] {
	return column[timetable.Section]{title: ui.Say("Chosen instructors"), sparse: true, text: func(v *snapshot, s *timetable.Section) string {
		return form.Join(each(v.settled.Posted(s.ID), func(id timetable.InstructorID) string { return v.Instructor(id).Name }))
	}}
}

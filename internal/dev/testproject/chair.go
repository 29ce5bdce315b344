package testproject

import (
	"fmt"

	"github.com/termweave/termweave/timetable"
)

// ChairsDepartment returns a department on plain periods whose instructors are still to be chosen, but for two who are named.
// It can be staffed within everyone's loads, also if any one person leaves.
func ChairsDepartment() Builder {
	b := New()
	b.UseRuleSet(timetable.DepartmentWeek)
	for i, name := range []string{"GEO101-1", "GEO101-2", "GEO102", "GEO110", "GEO201", "GEO202", "GEO230", "GEO301", "GEO315", "GEO340", "GEO402", "GEO410"} {
		b.Section(name, []string{"2+1", "1+1"}[i%2]).Terms(fmt.Sprint("Year ", name[3:4]))
	}
	b.Section("GEO490", "").Data().Load = timetable.Some(timetable.OneLoad / 2)
	b.Section("GEO150", "2").Terms("Year 1").Instructors("Ines Valcarce")
	b.Section("GEO450", "3").Terms("Year 4").Instructors("Tobias Wrenn")
	for i, person := range []struct {
		name           string
		glad, prepared []string
	}{
		{"Ines Valcarce", []string{"GEO101", "GEO201"}, []string{"GEO301", "GEO490"}},
		{"Tobias Wrenn", []string{"GEO402", "GEO410"}, []string{"GEO340", "GEO490"}},
		{"Noor Haddadi", []string{"GEO102", "GEO202"}, []string{"GEO101", "GEO150", "GEO315"}},
		{"Kwame Osei-Brandt", []string{"GEO110", "GEO230"}, []string{"GEO102", "GEO402", "GEO450"}},
		{"Marit Sundqvist", []string{"GEO301", "GEO315"}, []string{"GEO201", "GEO202", "GEO410"}},
		{"Yusuf Demirtaş", []string{"GEO340", "GEO101"}, []string{"GEO110", "GEO230", "GEO490"}},
	} {
		b.Able(person.name, 0, person.glad...)
		b.Able(person.name, 2, person.prepared...)
		b.Instructors[i].LeastLoad, b.Instructors[i].MostLoad = 2*timetable.OneLoad, timetable.Some(timetable.Load(3+i%2)*timetable.OneLoad)
	}
	b.UseChoiceRules(nil)
	return b
}

package timetable

import (
	"fmt"
	"strings"
)

// label names a row for a message. Unlike Index's names, it relies on nothing being valid.
func (v *validator) label(place tableRow, id int32) string {
	switch table := place.table; {
	case table == SemesterTable:
		return "the semester"
	case table == PlacementTable:
		return "the timetable's entry for " + v.nameOf(SectionTable, id)
	case place.row < 0 && (table == DayTable || table == PeriodTable):
		return "the week"
	case place.row < 0:
		return "the project"
	case table == PresetTable:
		meeting := v.Presets[place.row].Meeting
		return fmt.Sprintf("the preset of %s, meeting %d,", v.nameOf(SectionTable, id), meeting.Number)
	case table == EnrolmentTable:
		student := v.Enrolments[place.row].Student
		return "the enrolment of " + v.nameOf(StudentTable, int32(student)) + " in " + v.nameOf(SectionTable, id)
	case table == ExclusionTable:
		holder := v.Exclusions[place.row].Holder
		if table, ok := excludable[holder.Kind]; ok {
			return "an exclusion of " + v.nameOf(table, holder.ID)
		}
		return "an exclusion"
	case table == JourneyTable:
		journey := v.Journeys[place.row]
		return "the journey from " + v.nameOf(BuildingTable, int32(journey.From)) + " to " + v.nameOf(BuildingTable, int32(journey.To))
	}
	if name := v.rowName(place); strings.TrimSpace(name) != "" {
		return string(place.table) + " " + name
	}
	return fmt.Sprintf("%s number %d", place.table, place.row+1)
}

func (v *validator) nameOf(table Table, id int32) string {
	if position, found := find(v, table, id); found {
		return v.rowName(tableRow{table, position})
	}
	return fmt.Sprintf("%s #%d", table, id)
}

func (v *validator) rowName(place tableRow) string {
	switch i := place.row; place.table {
	case DayTable:
		return v.Week.Days[i].Name
	case PeriodTable:
		return v.Week.Periods[i].StartText()
	case DepartmentTable:
		return v.Departments[i].Name
	case TermTable:
		return v.Terms[i].Name
	case GroupTable:
		return v.nameOf(TermTable, int32(v.Groups[i].Term)) + "/" + v.Groups[i].Name
	case InstructorTable:
		return v.Instructors[i].Name
	case BuildingTable:
		return v.Buildings[i].Name
	case RoomTable:
		return v.Rooms[i].Name
	case CourseTable:
		return v.Courses[i].Code
	case SectionTable:
		return strings.TrimSuffix(v.nameOf(CourseTable, int32(v.Sections[i].Course))+"-"+v.Sections[i].Name, "-")
	case StudentTable:
		return v.Students[i].Code
	case RuleTable:
		return string(v.Rules[i].Kind)
	}
	return ""
}

package timetable

import (
	"cmp"
	"strings"

	"github.com/termweave/termweave/timetable/message"
)

// label names a row for a message. Unlike Index's names, it relies on nothing being valid.
func (v *validator) label(place tableRow, id int32) message.Text {
	switch table := place.table; {
	case table == SemesterTable:
		return message.New("the semester")
	case table == DesignTable:
		return message.New("the page design")
	case table == PlacementTable:
		return message.New("the timetable's entry for {section}", message.With("section", v.nameOf(SectionTable, id)))
	case place.row < 0 && (table == DayTable || table == PeriodTable):
		return message.New("the week")
	case place.row < 0:
		return message.New("the project")
	case table == PresetTable:
		meeting := v.Presets[place.row].Meeting
		return message.New("the preset of {section}, meeting {number},", message.With("section", v.nameOf(SectionTable, id)), message.With("number", meeting.Number))
	case table == EnrolmentTable:
		student := v.nameOf(StudentTable, int32(v.Enrolments[place.row].Student))
		return message.New("the enrolment of {student} in {section}", message.With("student", student), message.With("section", v.nameOf(SectionTable, id)))
	case table == SittingTable:
		sitting := v.Week.Sittings[place.row]
		return message.New("the sitting on {date} at {start}", message.With("date", cmp.Or(sitting.Date.String(), "?")), message.With("start", sitting.Start.String()))
	case table == RequestTable:
		student := v.nameOf(StudentTable, int32(v.Requests[place.row].Student))
		return message.New("the request of {student} for {course}", message.With("student", student), message.With("course", v.nameOf(CourseTable, id)))
	case table == DemandTable:
		second := v.nameOf(CourseTable, int32(v.Demand[place.row].Second))
		return message.New("the head count of {first} with {second}", message.With("first", v.nameOf(CourseTable, id)), message.With("second", second))
	case table == AbilityTable:
		instructor := v.nameOf(InstructorTable, int32(v.Abilities[place.row].Instructor))
		return message.New("the entry that {instructor} can teach {course}", message.With("instructor", instructor), message.With("course", v.nameOf(CourseTable, id)))
	case table == ExclusionTable:
		holder := v.Exclusions[place.row].Holder
		if table, ok := excludable[holder.Kind]; ok {
			return message.New("an exclusion of {holder}", message.With("holder", v.nameOf(table, holder.ID)))
		}
		return message.New("an exclusion")
	case table == BookingTable:
		return message.New("the booking “{booking}”", message.With("booking", v.Bookings[place.row].Caption()))
	case table == SourceTable:
		return message.New("the combined file {file}", message.With("file", v.Sources[place.row].File))
	case table == AnswerTable:
		return message.New("the answer about {name}", message.With("name", v.Answers[place.row].Theirs))
	case table == RoomJourneyTable:
		journey := v.RoomJourneys[place.row]
		return message.New("the journey from {from} to {to}",
			message.With("from", v.nameOf(RoomTable, int32(journey.From))), message.With("to", v.nameOf(RoomTable, int32(journey.To))))
	case table == DateChangeTable:
		change := v.DateChanges[place.row]
		return message.New("the change of {section} on {date}", message.With("section", v.nameOf(SectionTable, int32(change.Section))), message.With("date", cmp.Or(change.Date.String(), "?")))
	case table == JourneyTable:
		journey := v.Journeys[place.row]
		return message.New("the journey from {from} to {to}",
			message.With("from", v.nameOf(BuildingTable, int32(journey.From))), message.With("to", v.nameOf(BuildingTable, int32(journey.To))))
	}
	if name := v.rowName(place); strings.TrimSpace(name.String()) != "" {
		return message.New("{table} {name}", message.With("table", place.table.noun()), message.With("name", name))
	}
	return message.New("{table} number {number}", message.With("table", place.table.noun()), message.With("number", place.row+1))
}

var tableNouns = map[Table]message.Pattern{
	DayTable: "day", PeriodTable: "period", DepartmentTable: "department", TermTable: "term", GroupTable: "group", InstructorTable: "instructor",
	BuildingTable: "building", RoomTable: "room", CourseTable: "course", SectionTable: "section", StudentTable: "student", RuleTable: "rule",
	StandardTimesTable: "set of standard times",
}

// noun names one row of a table whose rows have names.
func (t Table) noun() message.Text {
	return cmp.Or(message.New(tableNouns[t]), message.Verbatim(string(t)))
}

func (v *validator) nameOf(table Table, id int32) message.Text {
	if position, found := find(v, table, id); found {
		return v.rowName(tableRow{table, position})
	}
	return message.New("{table} #{id}", message.With("table", table.noun()), message.With("id", int(id)))
}

func (v *validator) rowName(place tableRow) message.Text {
	switch i := place.row; place.table {
	case DayTable:
		return message.Verbatim(v.Week.Days[i].Name)
	case PeriodTable:
		return message.Verbatim(v.Week.Periods[i].StartText())
	case DepartmentTable:
		return message.Verbatim(v.Departments[i].Name)
	case TermTable:
		return message.Verbatim(v.Terms[i].Name)
	case GroupTable:
		return message.New("{term}/{group}", message.With("term", v.nameOf(TermTable, int32(v.Groups[i].Term))), message.With("group", v.Groups[i].Name))
	case InstructorTable:
		return message.Verbatim(v.Instructors[i].Name)
	case BuildingTable:
		return message.Verbatim(v.Buildings[i].Name)
	case RoomTable:
		return message.Verbatim(v.Rooms[i].Name)
	case CourseTable:
		return message.Verbatim(v.Courses[i].Code)
	case SectionTable:
		return message.Join("-", v.nameOf(CourseTable, int32(v.Sections[i].Course)), message.Verbatim(v.Sections[i].Name))
	case StudentTable:
		return message.Verbatim(v.Students[i].Code)
	case StandardTimesTable:
		return message.Verbatim(v.StandardTimes[i].Name)
	case RuleTable:
		return message.Verbatim(string(v.Rules[i].Kind))
	}
	return message.Text{}
}

// Package datasheets lays a project out as the sheets of the standard workbook.
//
//wording:fixed The workbook is the same in every language.
package datasheets

import (
	"slices"

	"github.com/termweave/termweave/internal/ground/fields"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// Column is what the writer of a spreadsheet needs to know of a field.
type Column struct {
	Name wb.Field
	// Further columns are written only when a row has a value, and Internal ones are not in the template.
	Further, Internal bool
	Numeric           bool
	// Choices, if set, gives the values of its drop-down list. Else DefinedIn, if set, is the sheet that lists the things that it names.
	Choices   func(*timetable.Project) []string
	DefinedIn wb.Table
}

type shape struct {
	// columns starts with the everyday ones.
	columns  []Column
	everyday int
	// others are the fields that only other people's lists have.
	others []wb.Field
}

func newShape(columns []Column, others ...wb.Field) shape {
	everyday := slices.DeleteFunc(slices.Clone(columns), func(c Column) bool { return c.Further })
	return shape{append(everyday, slices.DeleteFunc(slices.Clone(columns), func(c Column) bool { return !c.Further })...), len(everyday), others}
}

// declared gives the columns of a table of fields.
func declared[R any](table fields.Table[R]) []Column {
	return each(table, func(f fields.Field[R]) Column {
		column := Column{Name: f.Name, Further: f.Further, Internal: f.Internal || f.Serves != 0}
		switch value := f.Value.(type) {
		case fields.Number[R]:
			column.Numeric = true
		case fields.Tick[R]:
			column.Choices = yesOrNo
		case fields.Notation[R]:
			column.Choices, column.Numeric = value.Choices, value.Numeric
		case fields.Department[R]:
			column.DefinedIn = wb.Departments
		case fields.Building[R]:
			column.DefinedIn = wb.Buildings
		case fields.Term[R], fields.TermList[R]:
			column.DefinedIn = wb.Terms
		case fields.InstructorList[R]:
			column.DefinedIn = wb.Instructors
		}
		return column
	})
}

func plain(names ...wb.Field) []Column {
	return each(names, func(name wb.Field) Column { return Column{Name: name} })
}

func further(columns ...Column) []Column {
	return each(columns, func(c Column) Column { c.Further = true; return c })
}

// coursesColumns puts the section's name after its course's code.
func coursesColumns() []Column {
	course, section := declared(fields.Courses), declared(fields.Sections)
	afterCode := 1 + slices.IndexFunc(course, func(c Column) bool { return c.Name == wb.Course })
	section[slices.IndexFunc(section, func(c Column) bool { return c.Name == wb.StandardSet })].DefinedIn = wb.StandardTimes
	return slices.Concat(course[:afterCode], section[:1], course[afterCode:], section[1:])
}

var (
	courseColumn = Column{Name: wb.Course, DefinedIn: wb.Courses}
	roomColumn   = Column{Name: wb.Room, DefinedIn: wb.Rooms}
	startColumn  = Column{Name: wb.Start, Choices: starts}
	endColumn    = Column{Name: wb.End, Choices: ends}
	weeksColumn  = Column{Name: wb.Weeks, Further: true}
	labelColumn  = Column{Name: wb.Label, Further: true}
	toTheMinute  = Column{Name: wb.ToTheMinute, Further: true, Choices: yesOrNo}
	strength     = Column{Name: wb.Strength, Choices: oneOf(timetable.Undesirable.String(), timetable.Favoured.String())}

	instructorColumn = Column{Name: wb.Instructor, DefinedIn: wb.Instructors}

	meetingColumns = []Column{courseColumn, {Name: wb.Section}, {Name: wb.Meeting, Numeric: true}, {Name: wb.Day, Choices: days}, startColumn}
	whenColumns    = []Column{{Name: wb.Kind, Choices: holderKinds}, {Name: wb.Name}, {Name: wb.Day, Choices: daysOrEvery}, {Name: wb.From, Choices: starts}, {Name: wb.To, Choices: ends}}
	whenFields     = []wb.Field{wb.Time, wb.Period, wb.Instructor, wb.InstructorID, wb.FirstName, wb.LastName, wb.Room, wb.Term, wb.Course, wb.Available, wb.Unavailable}
)

var shapes = map[wb.Table]shape{
	wb.Week:        newShape(plain(wb.Setting, wb.Value)),
	wb.Project:     newShape(plain(wb.Setting, wb.Value)),
	wb.Departments: newShape(declared(fields.Departments)),
	wb.Terms:       newShape(declared(fields.Terms)),
	wb.Groups:      newShape(declared(fields.Groups)),
	wb.Instructors: newShape(declared(fields.Instructors), wb.FirstName, wb.LastName, wb.InstructorID, wb.Status, wb.Active),
	wb.Buildings:   newShape(declared(fields.Buildings)),
	wb.Journeys:    newShape(declared(fields.Journeys)),
	wb.Rooms:       newShape(declared(fields.Rooms), wb.Type, wb.Status, wb.Active),
	wb.Catalogue:   newShape(declared(fields.Courses)),
	wb.Courses: newShape(coursesColumns(),
		wb.Subject, wb.Number, wb.Hours, wb.Theory, wb.Practice, wb.Lab, wb.Day, wb.Time, wb.Start, wb.End, wb.Period, wb.Duration, wb.PerWeek,
		wb.Room, wb.Building, wb.RoomSeats, wb.Capacity, wb.Semester, wb.CalendarYear, wb.Programme, wb.Status, wb.Active, wb.Cancelled, wb.Type,
		wb.FirstName, wb.LastName, wb.InstructorID, wb.MeetingNumber, wb.Date, wb.StartDate, wb.EndDate, wb.PartOfTerm, wb.CrossListing),
	wb.Students: newShape(declared(fields.Students), wb.FirstName, wb.LastName),
	wb.Enrolments: newShape([]Column{{Name: wb.Student}, courseColumn, {Name: wb.Section}},
		wb.Name, wb.FirstName, wb.LastName, wb.Subject, wb.Number, wb.Title, wb.Size, wb.Semester, wb.CalendarYear, wb.Status, wb.Role, wb.Active, wb.Dropped),
	wb.Requests: newShape([]Column{{Name: wb.Student}, courseColumn, {Name: wb.Priority, Numeric: true, Further: true}, {Name: wb.Alternative, DefinedIn: wb.Courses, Further: true}},
		wb.Name, wb.FirstName, wb.LastName, wb.Subject, wb.Number, wb.Semester, wb.CalendarYear, wb.Status, wb.Role, wb.Active, wb.Dropped),
	wb.Demand: newShape([]Column{courseColumn, {Name: wb.OtherCourse, DefinedIn: wb.Courses}, {Name: wb.Size, Numeric: true}}),
	wb.CanTeach: newShape([]Column{
		instructorColumn, courseColumn, {Name: wb.Cost, Numeric: true}, {Name: wb.Part, Further: true}, {Name: wb.LastTime, Further: true, Choices: yesOrNo},
	}),
	wb.Choices:      newShape(append([]Column{courseColumn, {Name: wb.Section}}, further(Column{Name: wb.Student}, instructorColumn)...)),
	wb.Presets:      newShape(slices.Concat(meetingColumns, []Column{roomColumn, weeksColumn, {Name: wb.Days, Further: true}, toTheMinute})),
	wb.Exclusions:   newShape(slices.Concat(whenColumns, []Column{{Name: wb.Strength, Further: true, Internal: true}, weeksColumn, toTheMinute, labelColumn}), whenFields...),
	wb.Wishes:       newShape(slices.Concat(whenColumns, []Column{strength, weeksColumn, toTheMinute, labelColumn}), whenFields...),
	wb.Availability: newShape(whenColumns, whenFields...),
	wb.Rules: newShape(append([]Column{{Name: wb.Rule}, {Name: wb.Importance, Choices: oneOf(wb.Hard, wb.Off, "1", "3", "10")}}, further([]Column{
		{Name: wb.Who, Choices: oneOf(timetable.TermHolder.String(), timetable.InstructorHolder.String(), timetable.StudentHolder.String())},
		{Name: wb.Limit, Numeric: true}, {Name: wb.Counting}, {Name: wb.Times}, {Name: wb.RoomList, DefinedIn: wb.Rooms}, {Name: wb.Patterns},
		{Name: wb.EachSection, Choices: yesOrNo}, {Name: wb.DepartmentList}, {Name: wb.TermList, DefinedIn: wb.Terms},
		{Name: wb.InstructorList, DefinedIn: wb.Instructors}, {Name: wb.SectionList}, {Name: wb.Meetings}, {Name: wb.Tags},
		{Name: wb.Gap, Numeric: true}, {Name: wb.Factor, Numeric: true},
		{Name: wb.Only, Choices: oneOf(Standings[timetable.Compulsory], Standings[timetable.Elective], timetable.Theory.String(), timetable.Practice.String(), timetable.Lab.String())},
		{Name: wb.OnlyDepartments}, {Name: wb.OnlyTerms, DefinedIn: wb.Terms}, {Name: wb.OnlyTags}, {Name: wb.InWords, Internal: true},
	}...)...)),
	wb.Timetable: newShape(slices.Concat(meetingColumns, []Column{endColumn, roomColumn, {Name: wb.Locked, Choices: yesOrNo}, weeksColumn, {Name: wb.InstructorList, Further: true}})),
	wb.StandardTimes: newShape([]Column{
		{Name: wb.Name}, {Name: wb.Days}, {Name: wb.Starts}, {Name: wb.Minutes, Numeric: true}, {Name: wb.Cost, Numeric: true}, {Name: wb.Weeks},
	}),
	wb.Sittings:     newShape([]Column{{Name: wb.Date}, {Name: wb.Start}, {Name: wb.Minutes, Numeric: true}, {Name: wb.Cost, Numeric: true}, {Name: wb.End, Further: true, Internal: true}}, wb.Duration),
	wb.Duties:       newShape([]Column{{Name: wb.Day, Choices: days}, startColumn, roomColumn, instructorColumn}),
	wb.Bookings:     newShape(plain(wb.Source, wb.Label, wb.Day, wb.From, wb.To, wb.Weeks, wb.RoomList, wb.InstructorList, wb.TermList)),
	wb.Sources:      newShape(plain(wb.Source, wb.Kind, wb.Name, wb.TheirName, wb.Brought, wb.Digest)),
	wb.SameNames:    newShape(plain(wb.Kind, wb.TheirName, wb.Name, wb.Same)),
	wb.RoomJourneys: newShape(declared(fields.RoomJourneys)),
	wb.DateChanges: newShape([]Column{
		courseColumn, {Name: wb.Section}, {Name: wb.Date}, {Name: wb.Change, Choices: oneOf(timetable.Cancelled.String(), timetable.Moved.String(), timetable.Extra.String())},
		{Name: wb.NewDate}, startColumn, endColumn, roomColumn, {Name: wb.InstructorList, DefinedIn: wb.Instructors}, {Name: wb.Note}, {Name: wb.Meeting, Numeric: true, Further: true},
	}),
}

// Columns lists the table's columns in the standard workbook.
func Columns(table wb.Table) []wb.Field {
	return each(shapes[table].columns, func(c Column) wb.Field { return c.Name })
}

// Everyday lists the columns that the table's sheet always has.
func Everyday(table wb.Table) []wb.Field { return Columns(table)[:shapes[table].everyday] }

// Known lists all that a column of the table can hold, in anyone's list.
func Known(table wb.Table) []wb.Field { return append(Columns(table), shapes[table].others...) }

// Describe returns one of the table's Columns.
func Describe(table wb.Table, name wb.Field) Column {
	columns := shapes[table].columns
	return columns[slices.IndexFunc(columns, func(c Column) bool { return c.Name == name })]
}

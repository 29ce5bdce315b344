// Package workbook names the sheets and columns of the standard workbook, and says
// how names are written in its cells, for its reader and its writer alike.
//
//wording:fixed The workbook's headings and values are the same in every language.
package workbook

import "strings"

// Table is a kind of list, named as on the command line.
type Table string

// The tables. Availability, the times that someone does have, is read but never written.
const (
	Week         Table = "week"
	Project      Table = "project"
	Departments  Table = "departments"
	Terms        Table = "terms"
	Groups       Table = "groups"
	Instructors  Table = "instructors"
	Buildings    Table = "buildings"
	Journeys     Table = "journeys"
	Rooms        Table = "rooms"
	Catalogue    Table = "catalogue"
	Courses      Table = "courses"
	Students     Table = "students"
	Enrolments   Table = "enrolments"
	Presets      Table = "presets"
	Exclusions   Table = "exclusions"
	Wishes       Table = "wishes"
	Availability Table = "availability"
	Rules        Table = "rules"
	Timetable    Table = "timetable"

	StandardTimes Table = "standard-times"
	RoomJourneys  Table = "room-journeys"
	DateChanges   Table = "date-changes"

	Requests Table = "requests"
	Demand   Table = "demand"
	CanTeach Table = "can-teach"
	// Choices holds what the solver chose: students' sections, and the instructors of sections that the Timetable sheet lacks.
	Choices   Table = "choices"
	Bookings  Table = "bookings"
	Sources   Table = "sources"
	SameNames Table = "same-names"

	// Sittings make the project an exam session, and Duties are its invigilators.
	Sittings Table = "sittings"
	Duties   Table = "duties"
)

// Tables lists every table, each after those that it refers to.
func Tables() []Table {
	return []Table{
		Sittings, Week, Project, Departments, Terms, Groups, Instructors, Buildings, Journeys, Rooms, RoomJourneys, Catalogue,
		StandardTimes, Courses, Students, Enrolments, Requests, Demand, CanTeach, Presets, Exclusions, Wishes, Availability, Rules, Choices, Timetable, Duties, DateChanges,
		Bookings, Sources, SameNames,
	}
}

// PairsStudents reports whether the table's lists give students and their courses, in any of the shapes that such lists have.
func (t Table) PairsStudents() bool { return t == Enrolments || t == Requests }

// Title is the name of the table's sheet.
func (t Table) Title() string {
	if t == "" {
		return ""
	}
	return strings.ToUpper(string(t[:1])) + strings.ReplaceAll(string(t[1:]), "-", " ")
}

// Field is what a column holds, named as its header.
type Field string

// The fields of the standard workbook that some code deals with by name. Package fields has the rest.
const (
	Setting        Field = "Setting"
	Value          Field = "Value"
	Department     Field = "Department"
	Term           Field = "Term"
	Group          Field = "Group"
	SplitName      Field = "Split"
	Members        Field = "Members"
	Instructor     Field = "Instructor"
	Tags           Field = "Tags"
	Building       Field = "Building"
	From           Field = "From"
	To             Field = "To"
	Minutes        Field = "Minutes"
	Room           Field = "Room"
	Capacity       Field = "Capacity"
	Features       Field = "Features"
	Shared         Field = "Shared"
	Course         Field = "Course"
	Section        Field = "Section"
	Title          Field = "Title"
	Meetings       Field = "Meetings"
	InstructorList Field = "Instructors"
	TermList       Field = "Terms"
	Size           Field = "Students"
	RoomFeatures   Field = "Room features"
	Weeks          Field = "Weeks"
	SectionTitle   Field = "Section title"
	OtherCodes     Field = "Other codes"
	OnlyRooms      Field = "Only rooms"
	NoRoom         Field = "No room"
	OtherColumns   Field = "Other columns"
	SourceIDs      Field = "Source ids"
	Student        Field = "Student"
	Name           Field = "Name"
	Meeting        Field = "Meeting"
	Day            Field = "Day"
	Start          Field = "Start"
	End            Field = "End"
	Locked         Field = "Locked"
	Kind           Field = "Kind"
	Strength       Field = "Strength"
	Rule           Field = "Rule"
	Importance     Field = "Importance"
	Who            Field = "Who"
	Limit          Field = "Limit"
	Counting       Field = "Counting"
	Times          Field = "Times"
	RoomList       Field = "Rooms"
	Patterns       Field = "Patterns"
	EachSection    Field = "Each section"
	DepartmentList Field = "Departments"
	SectionList    Field = "Sections"
	Alternatives   Field = "Alternatives"
	StandardSet    Field = "Standard times"
	TrueMinutes    Field = "True minutes"
	TaughtBy       Field = "Meeting instructors"
	Days           Field = "Days"
	Starts         Field = "Starts"
	Cost           Field = "Cost"
	FromRoom       Field = "From room"
	ToRoom         Field = "To room"
	Gap            Field = "Gap"
	Factor         Field = "Factor"
	Date           Field = "Date"
	Change         Field = "Change"
	NewDate        Field = "New date"
	Note           Field = "Note"
	Elective       Field = "Elective"
	MeetingKinds   Field = "Meeting kinds"
	MeetingNeeds   Field = "Meeting needs"
	OwnHours       Field = "Own hours"
	AcademicTitle  Field = "Academic title"
	Email          Field = "E-mail"
	Label          Field = "Label"
	// Only holds the standing and the kind of meeting that a rule is narrowed to.
	Only            Field = "Only"
	OnlyDepartments Field = "Only departments"
	OnlyTerms       Field = "Only terms"
	OnlyTags        Field = "Only tags"
	// ToTheMinute keeps a time that would otherwise be read as whole periods.
	ToTheMinute Field = "To the minute"
	// InWords is for the person who reads a rule; the reader ignores it.
	InWords Field = "In words"
)

// The fields of requests and staffing.
const (
	Part        Field = "Part"
	Way         Field = "Way"
	GoesWith    Field = "Goes with"
	KeptFor     Field = "Kept for"
	Online      Field = "Online"
	StaffNeeded Field = "Staff needed"
	Load        Field = "Load"
	LeastLoad   Field = "Least load"
	MostLoad    Field = "Most load"
	Release     Field = "Release"
	Pinned      Field = "Pinned"
	StandIn     Field = "Stand-in"
	Priority    Field = "Priority"
	Alternative Field = "Alternative"
	OtherCourse Field = "Other course"
	LastTime    Field = "Last time"
)

// The fields and settings of exam sessions.
const (
	ExamSeats Field = "Exam seats"
	SplitOver Field = "Split over"

	PerRoomSetting = "Invigilators per room"
	OneForSetting  = "Students per invigilator"
)

// The fields and words about several departments.
const (
	Source    Field = "Source"
	TheirName Field = "Their name"
	Brought   Field = "Brought"
	Digest    Field = "Digest"
	Same      Field = "Same"
	OwnLunch  Field = "Own lunch"
	OwnStarts Field = "Own starts"

	// ForCourses is the Kind of an exclusion for a department's courses, and FileKind that of a source's own row.
	ForCourses = "Courses of department"
	FileKind   = "file"
	// HandedBackSetting has a department's name and a number.
	HandedBackSetting = "Handed back"
)

// The fields that only other people's lists have.
const (
	Subject   Field = "Subject"
	Number    Field = "Number"
	Hours     Field = "Hours"
	Theory    Field = "Theory"
	Practice  Field = "Practice"
	Lab       Field = "Lab"
	Credits   Field = "Credits"
	Duration  Field = "Duration"
	Time      Field = "Time"
	Semester  Field = "Semester"
	Programme Field = "Programme"
	Status    Field = "Status"
	Role      Field = "Role"
	Type      Field = "Type"
	RoomSeats Field = "Room capacity"
	FirstName Field = "First name"
	LastName  Field = "Last name"
	// Available, Unavailable, Active, Dropped and Cancelled hold yes or no; the last two may hold a date for yes.
	Available   Field = "Available"
	Unavailable Field = "Unavailable"
	Active      Field = "Active"
	Dropped     Field = "Dropped"
	Cancelled   Field = "Cancelled"
	// Reference also names a section whose Section is empty.
	Reference Field = "Reference number"
	// CalendarYear tells apart the semesters that have one name.
	CalendarYear Field = "Calendar year"
	PerWeek      Field = "Meetings per week"
	// Period is a period's number in the day, or a range of them.
	Period Field = "Period"
	// MeetingNumber says which of its section's meetings a row of a list of courses is.
	MeetingNumber Field = "Meeting number"
	// InstructorID is a number or an address that tells apart instructors of one name.
	InstructorID Field = "Instructor id"
	// StartDate, EndDate and PartOfTerm say in which weeks a schedule's meeting is held.
	StartDate  Field = "Start date"
	EndDate    Field = "End date"
	PartOfTerm Field = "Part of term"
	// CrossListing holds the codes that a section is also listed under, or a mark that its group shares.
	CrossListing Field = "Cross-listing"
)

// The settings of the Week and Project sheets.
const (
	DaysSetting        = "Days"
	DatesSetting       = "Dates"
	PeriodsSetting     = "Periods"
	LabelsSetting      = "Period labels"
	LunchSetting       = "Lunch"
	InstitutionSetting = "Institution"
	SemesterSetting    = "Semester"
	FirstDaySetting    = "First day"
	LastDaySetting     = "Last day"
	HolidaysSetting    = "Holidays"
	TimeZoneSetting    = "Time zone"
	WeeksSetting       = "Weeks"
	RecessSetting      = "Recess weeks"
	LoadUnitSetting    = "Loads in"
	EveningSetting     = "Evening from"
	CoTeachersSetting  = "Co-teachers"
	// ListSetting has a row for each saved list, and FileLayoutSetting for each file's layout.
	ListSetting       = "List"
	FileLayoutSetting = "File layout"
	// OtherRulesSetting is "off" when the Rules sheet lists every rule that holds.
	OtherRulesSetting = "Rules not listed"
)

// ProjectSettings lists the settings of the Project sheet.
func ProjectSettings() []string {
	return []string{
		InstitutionSetting, SemesterSetting, FirstDaySetting, LastDaySetting, HolidaysSetting, TimeZoneSetting, WeeksSetting, RecessSetting,
		LoadUnitSetting, EveningSetting, CoTeachersSetting, OtherRulesSetting, ListSetting, FileLayoutSetting, HandedBackSetting, PerRoomSetting, OneForSetting,
	}
}

// LoadUnits are the words of LoadUnitSetting, in the order of the units.
func LoadUnits() []string { return []string{"", "periods", "hours"} }

// The words of ListSetting.
const (
	PerSection = "per section"
	PerMeeting = "per meeting"
)

// The words of CoTeachersSetting.
const (
	EqualShares = "equal shares"
	InFull      = "in full"
)

// The words that cells use.
const (
	Yes      = "yes"
	Hard     = "hard"
	Off      = "off"
	EveryDay = "Every day"
	// ExampleMark starts the template's rows that are not imported.
	ExampleMark = "e.g. "
	// HelpSheet explains the template, and is not imported.
	HelpSheet = "Read me"
	// WeekSeparators divide the days, dates and periods of the Week sheet.
	WeekSeparators = "," + ListSeparators
	// DaySeparators divide the days of a standard time.
	DaySeparators = "/" + WeekSeparators
	// TimeSeparators divide the day, start and end in a rule's "Mon 09:00-10:50".
	TimeSeparators = " -"
)

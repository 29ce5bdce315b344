package timetable

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/timetable/message"
)

// Problem is something that Validate found. A project is valid when all its problems are warnings.
type Problem struct {
	Place
	// Message is a whole sentence that names the thing, the cause and the remedy.
	Message string
	Warning bool

	text message.Text
}

// Say returns Message for any reader.
func (p Problem) Say() message.Text { return cmp.Or(p.text, message.Verbatim(p.Message)) }

// Place is where in a project a problem lies.
type Place struct {
	Table Table
	// Row is the position in the table's slice, or -1 for the table as a whole.
	Row int
	// ID is the thing's own. For a preset, enrolment or placement it is the section's; for a request, demand or ability, the course's.
	ID    int32
	Field Field
}

// Table names one of a project's lists.
type Table string

// The tables of a project.
const (
	SemesterTable   Table = "semester"
	DayTable        Table = "day"
	PeriodTable     Table = "period"
	DepartmentTable Table = "department"
	TermTable       Table = "term"
	GroupTable      Table = "group"
	InstructorTable Table = "instructor"
	BuildingTable   Table = "building"
	JourneyTable    Table = "journey"
	RoomTable       Table = "room"
	CourseTable     Table = "course"
	SectionTable    Table = "section"
	StudentTable    Table = "student"
	EnrolmentTable  Table = "enrolment"
	PresetTable     Table = "preset"
	ExclusionTable  Table = "exclusion"
	RuleTable       Table = "rule"
	PlacementTable  Table = "placement"

	StandardTimesTable Table = "standard-times"
	RoomJourneyTable   Table = "room-journey"
	DateChangeTable    Table = "date-change"

	RequestTable Table = "request"
	DemandTable  Table = "demand"
	AbilityTable Table = "can-teach"
	SittingTable Table = "sitting"
)

// Field names a field of a table's rows. The empty Field is the whole row.
type Field string

// The fields that can be at fault.
//
//wording:fixed They are keys.
const (
	IDField          Field = "id"
	NameField        Field = "name"
	CodeField        Field = "code"
	DateField        Field = "date"
	FirstField       Field = "first day"
	LastField        Field = "last day"
	HolidaysField    Field = "holidays"
	TimeZoneField    Field = "time zone"
	LunchField       Field = "lunch"
	DepartmentField  Field = "department"
	TermField        Field = "term"
	SplitField       Field = "split"
	MembersField     Field = "members"
	BuildingField    Field = "building"
	MinutesField     Field = "minutes"
	CapacityField    Field = "capacity"
	CourseField      Field = "course"
	MeetingsField    Field = "meetings"
	InstructorsField Field = "instructors"
	TermsField       Field = "terms"
	SizeField        Field = "size"
	SplitOverField   Field = "split over"
	MinDaysField     Field = "minimum days"
	StudentField     Field = "student"
	SectionField     Field = "section"
	MeetingField     Field = "meeting"
	DayField         Field = "day"
	StartField       Field = "start"
	EndField         Field = "end"
	RoomField        Field = "room"
	HolderField      Field = "holder"
	TimesField       Field = "times"
	StrengthField    Field = "strength"
	KindField        Field = "kind"
	WeightField      Field = "weight"
	ScopeField       Field = "scope"
	WhoField         Field = "who"
	LimitField       Field = "limit"
	RoomsField       Field = "rooms"
	PatternsField    Field = "patterns"

	WeeksField         Field = "weeks"
	ChoicesField       Field = "choices"
	StandardTimesField Field = "standard times"
	CostField          Field = "cost"
	GapField           Field = "gap"
	FactorField        Field = "factor"

	GoesWithField    Field = "goes with"
	KeptForField     Field = "kept for"
	PriorityField    Field = "priority"
	AlternativeField Field = "alternative"
	StaffNeededField Field = "staff needed"
	LoadField        Field = "load"
	LeastLoadField   Field = "least load"
	MostLoadField    Field = "most load"
	ReleaseField     Field = "release"

	ExamSeatsField    Field = "exam seats"
	ExtraTimeField    Field = "extra time"
	MostDutiesField   Field = "most duties"
	InvigilatorsField Field = "invigilators"
)

// InvalidError holds every problem that makes a project invalid.
type InvalidError struct {
	Problems []Problem
}

// Error gives a line for each problem.
func (e *InvalidError) Error() string { return e.Say().String() }

// Say returns Error for any reader.
func (e *InvalidError) Say() message.Text {
	return message.Join("\n", each(e.Problems, Problem.Say)...)
}

// Invalid returns an *InvalidError of the problems that are not warnings, or nil when there are none.
func Invalid(problems []Problem) error {
	faults := slices.DeleteFunc(slices.Clone(problems), func(p Problem) bool { return p.Warning })
	if len(faults) == 0 {
		return nil
	}
	return &InvalidError{faults}
}

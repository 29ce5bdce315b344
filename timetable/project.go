// Package timetable holds Termweave's vocabulary as plain types, with their
// validation, the plain scorer and the grids that every view draws.
package timetable

// Identifiers are unique within a project and never reused, so renaming keeps
// every link. Zero means none.
type (
	DepartmentID int32
	TermID       int32
	GroupID      int32
	InstructorID int32
	BuildingID   int32
	RoomID       int32
	CourseID     int32
	SectionID    int32
	StudentID    int32
	ExclusionID  int32
	RuleID       int32
)

// Project is one semester's data and rules, and its current timetable.
type Project struct {
	Institution string
	Semester    Semester
	Week        Week
	Departments []Department
	Terms       []Term
	Groups      []Group
	Instructors []Instructor
	Buildings   []Building
	Journeys    []Journey
	Rooms       []Room
	Courses     []Course
	Sections    []Section
	Students    []Student
	Enrolments  []Enrolment
	Presets     []Preset
	Exclusions  []Exclusion
	Rules       []Rule
	Timetable   Timetable

	StandardTimes []StandardTimes
	RoomJourneys  []RoomJourney
	DateChanges   []DateChange
	Loads         LoadMeasure
	Design        PageDesign
	Colouring     Colouring

	Requests  []Request
	Demand    []Demand
	Abilities []Ability
	// Invigilation is for a session with sittings.
	Invigilation Invigilation

	Bookings   []Booking
	Sources    []Source
	Answers    []NameAnswer
	HandedBack HandedBack

	// Choices goes with Timetable.
	Choices Choices
	// settled is set when the choices have been written into Enrolments and Sections.
	settled bool

	Lists       []SavedList
	FileLayouts []FileLayout
	// LastID is the highest identifier handed out by NewID.
	LastID int32
}

// New returns an empty project with the default week and a department's rules.
func New() *Project {
	p := &Project{Week: DefaultWeek(), Timetable: Timetable{}}
	p.UseRuleSet(DepartmentWeek)
	return p
}

// NewID returns an identifier that the project has never used.
func NewID[ID ~int32](p *Project) ID {
	p.LastID++
	return ID(p.LastID)
}

// Department owns terms, instructors and courses.
type Department struct {
	ID   DepartmentID
	Name string
	// Lunch, when not empty, replaces the week's for its courses, terms and instructors: a period's start, or WithoutLunch.
	Lunch string
	// Starts, when not empty, replaces the periods' starts for its ordinary meetings, in a week with clock times.
	Starts StartList
}

// Term is the students who follow one curriculum together.
type Term struct {
	ID         TermID
	Name       string
	Department DepartmentID
	// From and To, when To is not zero, are its own hours. The rest of every day is forbidden to it.
	From, To Clock
}

// Group is part of a term. The groups of one split share no student and
// together make the term; groups of different splits cross, and each
// combination is a smallest group.
type Group struct {
	ID   GroupID
	Term TermID
	Name string
	// Split names the way of dividing the term, such as "Labs". It may be empty.
	Split string
	// Members makes this group the union of others, which nests them. Such a
	// group belongs to no split, and its members have none of their own.
	Members []GroupID
}

// TermGroup names a whole term, or one of its groups.
type TermGroup struct {
	Term  TermID
	Group GroupID
}

// Instructor teaches sections.
type Instructor struct {
	ID         InstructorID
	Name       string
	Department DepartmentID
	Tags       []string
	// Title, such as "Prof. Dr.", goes before the name. ShortName stands for both where space is short.
	Title, ShortName string
	Email            string

	// Release is duty other than teaching, which counts towards both bounds.
	LeastLoad, Release Load
	MostLoad           Optional[Load]
	// MostDuties bounds their invigilation in a session; at 0 they have none.
	MostDuties Optional[int]
}

// Building holds rooms.
type Building struct {
	ID   BuildingID
	Name string
}

// Journey is the travel time between two buildings, in either direction.
type Journey struct {
	From, To BuildingID
	Minutes  int
}

// AnySize is the capacity of a room whose seats are not counted.
const AnySize = -1

// Room is a place for meetings.
type Room struct {
	ID       RoomID
	Name     string
	Capacity int
	Features []string
	Building BuildingID
	// Shared lets several meetings, such as exams, use it at once while its seats last.
	Shared bool

	// ExamSeats becomes its Capacity in a session that is made from this project.
	ExamSeats Optional[int]
	// With sittings, Cost is added for each exam in it, and Separate keeps it for the students who need a separate room.
	Cost     int
	Separate bool
}

// Course is a subject, taught in one or more sections.
type Course struct {
	ID         CourseID
	Code       string
	Title      string
	Department DepartmentID
}

// Section is one class of a course. With no meetings it needs no time.
type Section struct {
	ID     SectionID
	Course CourseID
	Name   string
	// Title replaces the course's title when it is not empty.
	Title string
	// OtherCodes are further course codes that list this same section.
	OtherCodes  []string
	Meetings    []Meeting
	Instructors []InstructorID
	Terms       []TermGroup
	// Size is the seats needed; zero means the number enrolled.
	Size     int
	Features []string
	Tags     []string
	NoRoom   bool
	// SplitOver, above 1, divides the students evenly over that many rooms.
	// With sittings it is the most rooms, and zero leaves their number to the solver.
	SplitOver int
	// MinDays is what the min-days rule asks of this section.
	MinDays int

	// StandardTimes, when not zero, makes each meeting take one choice of that set whole, whatever its Length.
	// Such a section has one meeting, or one for each run of weeks if it changes its time or room.
	StandardTimes StandardTimesID
	// OnlyTimes, when not empty, narrows the choices to those that one of its patterns picks.
	OnlyTimes []TimePattern
	TimeCosts []CostedTimes
	// Rooms, when not empty, lists the only rooms that it can have.
	Rooms []CostedRoom
	// Alternatives is any word. Of a course's sections with the same word, a term needs only one.
	Alternatives string
	// Elective lets it overlap its terms' other electives, but never their compulsory sections.
	Elective bool

	// A student who asks for the course takes one section of each Part of one Way. Both are any word, in any case.
	Part, Way string
	// GoesWith, when not zero, is the section of the same course that its students must also take.
	GoesWith SectionID
	// Limit is the most students.
	Limit Optional[int]
	// KeptFor, when not empty, lists the only terms whose students may be chosen for it.
	KeptFor []TermID
	// Online meetings need no room, and so no journey.
	Online bool
	// StaffNeeded and Load are read through Index.StaffNeeded and Duty.
	StaffNeeded Optional[int]
	Load        Optional[Load]

	// Reference is the registrar's number for it, and Credits is as their list writes it, such as 3 or 1-4.
	Reference, Credits string
	OtherColumns       []OtherColumn
}

// Meeting is one weekly sitting of a section.
type Meeting struct {
	// Length is in periods.
	Length int
	Weeks  Weeks
	// SourceID is the id that another program gave it, or zero.
	SourceID int

	// Numbers, when not empty, replaces Weeks.
	Numbers WeekNumbers
	// Minutes, when not zero, is its true length. Length is then the periods that it usually touches.
	Minutes int
	// Instructors, when not empty, says which of the section's instructors teach it.
	Instructors InstructorSet
	Kind        MeetingKind
	// Features are needed of its room besides the section's, and NoRoom says that this meeting needs none.
	Features FeatureSet
	NoRoom   bool
}

// MeetingID names a meeting by its section and its number there, from 1.
type MeetingID struct {
	Section SectionID
	Number  int
}

// Student is known by a code, such as a registration number.
type Student struct {
	ID   StudentID
	Code string
	Name string

	// Term, when not zero, is their cohort.
	Term TermID
	// Pinned keeps the solver from changing the sections that were chosen for them.
	Pinned bool
	// StandIn marks a student of an earlier year, whose requests only stand for the demand.
	StandIn bool
	// ExtraTime is the percent by which their exams last longer.
	ExtraTime    int
	SeparateRoom bool
}

// Enrolment is a student in a section.
type Enrolment struct {
	Student StudentID
	Section SectionID
}

// Open marks a preset's day or start that is left to the solver.
const Open = -1

// Preset fixes a meeting's day, start or room. A meeting has at most one.
type Preset struct {
	Meeting    MeetingID
	Day, Start int
	Room       RoomID

	// At, when not zero, is the start to the minute. Start is then the period that it lies in or near.
	At Clock
	// Days and Weeks choose among a section's standard times. With Days, Day is the first of them.
	Days  DaySet
	Weeks AnyWeeks
}

// FixesTime reports whether both day and start are given. Such a preset
// overrides lunch and exclusions.
func (p Preset) FixesTime() bool { return p.Day != Open && p.Start != Open }

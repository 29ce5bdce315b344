package fields

import (
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

type (
	department  = timetable.Department
	term        = timetable.Term
	group       = timetable.Group
	instructor  = timetable.Instructor
	building    = timetable.Building
	journey     = timetable.Journey
	roomJourney = timetable.RoomJourney
	room        = timetable.Room
	course      = timetable.Course
	section     = timetable.Section
	student     = timetable.Student
)

// Sections has a section's own fields. Its row in the workbook, and its form, show those of its course too.
//
//wording:fixed A Name is a heading of the workbook. The patterns beside it are still messages.
var Sections = Table[section]{
	naming(wb.Section, func(s *section) *string { return &s.Name }, "Section", "next number", "Tells the course's sections apart.", timetable.NameField),
	{
		Name: wb.StandardSet, Further: true, Value: Notation[section]{Write: writeStandardTimes, Read: readStandardTimes, Choices: standardTimesNames},
		Title: "Standard times", Placeholder: "none", Help: "A set of standard times, of which it takes one choice on all its days, in one room. Meetings is then empty.",
	},
	{
		Name: wb.Meetings, Value: Notation[section]{Write: writeMeetings, Read: readMeetings}, Title: "Meetings", Placeholder: "e.g. 2+1",
		Help: "Each meeting's length in periods: 2+1 is a double and a single, 3x1 is three singles. Empty needs no time.",
	},
	{
		Name: wb.InstructorList, Value: InstructorList[section](func(s *section) *[]timetable.InstructorID { return &s.Instructors }),
		Title: "Instructors", Placeholder: "none yet", Help: "Separate several with ; A new name makes the instructor.",
	},
	{
		Name: wb.TermList, Value: TermList[section](func(s *section) *[]timetable.TermGroup { return &s.Terms }),
		Title: "Terms", Placeholder: "e.g. CS-1", Help: "Who attends: whole terms, or groups like CS-2/A. Separate several with ;",
	},
	{
		Name: wb.Size, Value: Number[section]{At: func(s *section) *int { return &s.Size }, Most: timetable.MaxSeats}, faults: []timetable.Field{timetable.SizeField},
		Title: "Students", Placeholder: "as enrolled", Help: "The seats needed. Leave it empty to count the enrolments.",
	},
	{
		Name: wb.RoomFeatures, Value: Words[section]{func(s *section) *[]string { return &s.Features }, FeaturePool},
		Title: "Room features", Placeholder: "optional", Help: "What its room must have, such as lab.",
	},
	{
		Name: wb.Weeks, Further: true, Value: Notation[section]{Write: writeWeeks, Read: readWeeks, Choices: namedWeeks, List: true},
		Title: "Weeks", Placeholder: "every week", Help: "One for all its meetings, or one for each, like every week; odd weeks. Numbers such as 3-6, 9 do too.",
	},
	{
		Name: wb.Tags, Further: true, Value: Words[section]{func(s *section) *[]string { return &s.Tags }, TagPool},
		Title: "Tags", Placeholder: "optional", Help: "Words such as lab, by which a rule can pick sections.",
	},
	{
		Name: wb.SectionTitle, Further: true, Unlisted: true, Value: Text[section](func(s *section) *string { return &s.Title }),
		Title: "Section title", Placeholder: "the course's", Help: "Replaces the course's title for this section alone.",
	},
	{
		Name: wb.OtherCodes, Further: true, Value: Words[section]{At: func(s *section) *[]string { return &s.OtherCodes }},
		Title: "Other codes", Placeholder: "optional", Help: "Further course codes that list this same section. Separate several with ;",
	},
	{
		Name: wb.NoRoom, Further: true, Value: Tick[section]{func(s *section) *bool { return &s.NoRoom }, "Needs no room"},
		Title: "No room", Help: "For online teaching or field work.",
	},
	{
		Name: wb.SplitOver, Further: true, Value: Number[section]{At: func(s *section) *int { return &s.SplitOver }, Most: timetable.MaxSplitOver},
		Title: "Split over", Placeholder: "1 room", Help: "The number of rooms over which its students are divided, as for a large exam.",
	},
	{
		Name: "Minimum days", Further: true, Value: Number[section]{At: func(s *section) *int { return &s.MinDays }, Most: timetable.MaxDays}, Needs: timetable.MinDays,
		Title: "Minimum days", Placeholder: "any", Help: "The fewest days over which its meetings must be spread.",
	},
	{
		Name: wb.Elective, Further: true, Value: Tick[section]{func(s *section) *bool { return &s.Elective }, "May overlap other electives"}, Needs: timetable.ElectiveClash,
		Title: "Elective", Help: "It may overlap its terms' other electives, at a cost, but never their compulsory courses.",
	},
	{
		Name: wb.TrueMinutes, Further: true, Value: Notation[section]{Write: writeMinutes, Read: readMinutes, List: true}, faults: []timetable.Field{timetable.MinutesField},
		Title: "True minutes", Placeholder: "whole periods", Help: "How long its meetings really last: one length for all, or one for each, like 75; 0. A meeting with 0 fills its periods.",
	},
	{
		Name: wb.MeetingKinds, Further: true, Value: Notation[section]{Write: writeKinds, Read: readKinds, List: true}, faults: []timetable.Field{timetable.KindField},
		Title: "Meeting kinds", Placeholder: "unsaid", Help: "Theory, practice, lab or other: one for all its meetings, or one for each, like theory; lab.",
	},
	{
		Name: wb.MeetingNeeds, Further: true, Value: Notation[section]{Write: writeNeeds, Read: readNeeds, List: true},
		Title: "Meeting needs", Placeholder: "the section's", Help: "What each meeting needs of a room besides the section's features, like any; gas + sink; no room.",
	},
	{
		Name: wb.TaughtBy, Further: true, Value: Notation[section]{Write: writeTaughtBy, Read: readTaughtBy, List: true},
		Title: "Meeting instructors", Placeholder: "all of them", Help: "Which of its instructors teach each meeting, like Ada; Ben + Cem; all.",
	},
	{
		Name: "Only times", Further: true, Value: Notation[section]{Write: writeOnlyTimes, Read: readOnlyTimes, List: true}, faults: []timetable.Field{timetable.TimesField},
		Title: "Only times", Placeholder: "any standard time", Help: "Narrows its standard times by days, starts or both, like Tue/Thu; Mon/Wed/Fri 09:00-11:00.",
	},
	{
		Name: "Time costs", Further: true, Value: Notation[section]{Write: writeTimeCosts, Read: readTimeCosts, List: true}, faults: []timetable.Field{timetable.CostField},
		Title: "Time costs", Placeholder: "none", Help: "Standard times that it would rather not have, each with a cost, like 08:00 = 5; Mon/Wed/Fri = 2.",
	},
	{
		Name: wb.OnlyRooms, Further: true, Value: Notation[section]{Write: writeOnlyRooms, Read: readOnlyRooms, Choices: roomNames, List: true}, faults: []timetable.Field{timetable.RoomsField},
		Title: "Only rooms", Placeholder: "any that fits", Help: "The only rooms that it can have. Give a cost to those that suit it less, like B12; B14 = 3.",
	},
	{
		Name: wb.Alternatives, Further: true, Value: Notation[section]{Write: writeAlternatives, Read: readAlternatives},
		Title: "Alternatives", Placeholder: "needs every section", Help: "Any word, such as lecture. Of a course's sections with the same word, a term needs only one.",
	},
	partField, goesWithField, limitField, wayField, keptForField, onlineField, staffNeededField, loadField,
	{
		Name: wb.Reference, Further: true, Value: Text[section](func(s *section) *string { return &s.Reference }),
		Title: "Reference number", Placeholder: "optional", Help: "The registrar's number for it, such as a CRN. It finds the section again under another name.",
	},
	{Name: wb.Credits, Further: true, Value: Text[section](func(s *section) *string { return &s.Credits }), Title: "Credits", Placeholder: "optional"},
	{
		Name: wb.OtherColumns, Further: true, Value: Notation[section]{Write: writeOtherColumns, Read: readOtherColumns},
		Title: "Other columns", Placeholder: "optional", Help: "Whatever else its list says, like Campus = North; Fee = 40. Your own lists can show each as a column.",
	},
	{Name: wb.SourceIDs, Further: true, Internal: true, Value: Notation[section]{Write: writeSourceIDs, Read: readSourceIDs, List: true}},
}

// Courses has the fields that a course's sections share.
var Courses = Table[course]{
	inDepartment(func(c *course) *timetable.DepartmentID { return &c.Department }),
	naming(wb.Course, func(c *course) *string { return &c.Code }, "Course", "e.g. CS101", "A new code goes to all the course's sections."),
	{Name: wb.Title, Value: Text[course](func(c *course) *string { return &c.Title }), Title: "Title", Placeholder: "optional"},
}

// Rooms has a room's fields.
var Rooms = Table[room]{
	naming(wb.Room, func(r *room) *string { return &r.Name }, "Room", "e.g. B12", ""),
	{
		Name: wb.Capacity, Value: Number[room]{func(r *room) *int { return &r.Capacity }, timetable.AnySize, timetable.MaxSeats},
		Title: "Capacity", Placeholder: "any size", Help: "The number of seats. Leave it empty if they need not be counted.",
	},
	{
		Name: wb.Features, Value: Words[room]{func(r *room) *[]string { return &r.Features }, FeaturePool},
		Title: "Features", Placeholder: "optional", Help: "What sections can ask of a room, such as lab; projector.",
	},
	{
		Name: wb.Building, Further: true, Value: Building[room](func(r *room) *timetable.BuildingID { return &r.Building }),
		Title: "Building", Placeholder: "optional", Help: "Needed only for travel between buildings.",
	},
	{
		Name: wb.Shared, Further: true, Value: Tick[room]{func(r *room) *bool { return &r.Shared }, "Several meetings at once"},
		Title: "Shared", Help: "As for exams: meetings share the room while its seats last.",
	},
	examSeatsField, roomCostField, separateField,
}

// Instructors has an instructor's fields.
//
//wording:fixed As for Sections.
var Instructors = Table[instructor]{
	naming(wb.Instructor, func(i *instructor) *string { return &i.Name }, "Name", "e.g. Ada Byron", ""),
	inDepartment(func(i *instructor) *timetable.DepartmentID { return &i.Department }),
	{
		Name: wb.Tags, Further: true, Value: Words[instructor]{func(i *instructor) *[]string { return &i.Tags }, TagPool},
		Title: "Tags", Placeholder: "optional", Help: "Words such as part-time, by which a rule can pick instructors. Separate them with ;",
	},
	{
		Name: wb.AcademicTitle, Further: true, Value: Text[instructor](func(i *instructor) *string { return &i.Title }),
		Title: "academic|Title", Placeholder: "e.g. Prof. Dr.", Help: "It is printed before the name.",
	},
	{
		Name: "Short name", Further: true, Value: Text[instructor](func(i *instructor) *string { return &i.ShortName }),
		Title: "Short name", Placeholder: "optional", Help: "It stands for the title and name where space is short.",
	},
	{Name: wb.Email, Further: true, Value: Text[instructor](func(i *instructor) *string { return &i.Email }), Title: "E-mail", Placeholder: "optional"},
	leastLoadField, mostLoadField, releaseField, mostDutiesField,
}

// Terms has a term's fields.
var Terms = Table[term]{
	naming(wb.Term, func(t *term) *string { return &t.Name }, "Term", "e.g. CS-1", "The students who follow one curriculum together, such as Computing, semester 1."),
	inDepartment(func(t *term) *timetable.DepartmentID { return &t.Department }),
	{
		Name: wb.OwnHours, Further: true, Value: Notation[term]{Write: writeHours, Read: readHours}, faults: []timetable.Field{timetable.TimesField},
		Title: "Own hours", Placeholder: "the whole day", Help: "For an evening programme, write 17:00-22:00. The rest of every day is then closed to the term.",
	},
}

// Groups has a group's fields.
var Groups = Table[group]{
	{Name: wb.Term, Identifies: true, Value: Term[group](func(g *group) *timetable.TermID { return &g.Term }), Title: "Term", Placeholder: "e.g. CS-2"},
	naming(wb.Group, func(g *group) *string { return &g.Name }, "Group", "e.g. A", "Sections name it with its term, like CS-2/A."),
	{
		Name: wb.SplitName, Value: Text[group](func(g *group) *string { return &g.Split }), Title: "Split", Placeholder: "e.g. Labs",
		Help: "Groups of one split share no student, so they may meet at once. Groups of different splits, such as Labs and Electives, cross.",
	},
	{
		Name: wb.Members, Value: Notation[group]{Write: writeMembers, Read: readMembers, List: true}, Title: "Made of", Placeholder: "optional",
		Help: "To nest groups, list the smaller ones that this one joins, like A1; A2. It then belongs to no split.",
	},
}

// Departments has a department's fields.
var Departments = Table[department]{
	naming(wb.Department, func(d *department) *string { return &d.Name }, "Department", "e.g. Computing", ""),
	{
		Name: wb.OwnLunch, Further: true, Value: Text[department](func(d *department) *string { return &d.Lunch }), faults: []timetable.Field{timetable.LunchField},
		Title: "Own lunch", Placeholder: "the week's", Help: "The start of the period in which its courses, terms and instructors have lunch, or none.",
	},
	{
		Name: wb.OwnStarts, Further: true, Value: Text[department](func(d *department) *string { return (*string)(&d.Starts) }), faults: []timetable.Field{timetable.StartField},
		Title: "Own starts", Placeholder: "those of the periods", Help: "For a department with bells of its own, the times at which its meetings may start: 09:30, 11:00.",
	},
}

// Buildings has a building's fields.
var Buildings = Table[building]{
	naming(wb.Building, func(b *building) *string { return &b.Name }, "Building", "e.g. Main building", ""),
}

// Journeys has the fields of a journey between buildings.
var Journeys = Table[journey]{
	{Name: wb.From, Identifies: true, Value: Building[journey](func(j *journey) *timetable.BuildingID { return &j.From }), Title: "building|From", Placeholder: "a building"},
	{
		Name: wb.To, Identifies: true, Value: Building[journey](func(j *journey) *timetable.BuildingID { return &j.To }), faults: []timetable.Field{timetable.BuildingField},
		Title: "building|To", Placeholder: "another building", Help: "One journey serves both directions.",
	},
	{
		Name: wb.Minutes, Value: Number[journey]{func(j *journey) *int { return &j.Minutes }, NeverBlank, minutesInADay},
		Title: "Minutes", Placeholder: "e.g. 15", Help: "Meetings in the two buildings are kept at least this far apart.",
	},
}

// RoomJourneys has the fields of a journey between rooms.
var RoomJourneys = Table[roomJourney]{
	{Name: wb.FromRoom, Identifies: true, Value: knownRoom(func(j *roomJourney) *timetable.RoomID { return &j.From }), Title: "From room", Placeholder: "a room"},
	{
		Name: wb.ToRoom, Identifies: true, Value: knownRoom(func(j *roomJourney) *timetable.RoomID { return &j.To }), faults: []timetable.Field{timetable.RoomField},
		Title: "To room", Placeholder: "another room", Help: "One journey serves both directions.",
	},
	{
		Name: wb.Minutes, Value: Number[roomJourney]{func(j *roomJourney) *int { return &j.Minutes }, NeverBlank, minutesInADay},
		Title: "Minutes", Placeholder: "e.g. 15", Help: "It replaces the journey between their buildings.",
	},
}

const minutesInADay = 24 * 60

// Students has a student's fields.
var Students = Table[student]{
	naming(wb.Student, func(s *student) *string { return &s.Code }, "Student", "e.g. 20270001", "The student's number or code. A new one makes the student."),
	{Name: wb.Name, Value: Text[student](func(s *student) *string { return &s.Name }), Title: "Name", Placeholder: "optional"},
	cohortField, pinnedField, standInField, extraTimeField, separateRoomField,
}

// naming is the name or code by which a thing is known.
func naming[R any](name wb.Field, at func(*R) *string, title, placeholder, help message.Pattern, faults ...timetable.Field) Field[R] {
	if faults == nil {
		faults = []timetable.Field{timetable.NameField, timetable.CodeField}
	}
	return Field[R]{Name: name, Value: Text[R](at), Identifies: true, Title: title, Placeholder: placeholder, Help: help, faults: faults}
}

func inDepartment[R any](at func(*R) *timetable.DepartmentID) Field[R] {
	return Field[R]{Name: wb.Department, Value: Department[R](at), Title: "Department", Placeholder: "optional", Help: "A new name makes the department."}
}

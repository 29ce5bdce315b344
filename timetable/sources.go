package timetable

import (
	"slices"
	"strings"
)

// Source is another project that was combined into this one. A newer copy of it replaces what it brought.
type Source struct {
	ID SourceID
	// Name is that of its main department, and differs from the other sources'.
	Name, File string
	// Digest tells the same copy from a newer one.
	Digest  string
	Origins []Origin
}

// SourceID identifies a source.
type SourceID int32

// SourceTable is the place of a source's problems.
const SourceTable Table = "source"

// Origin says that a source has one of the project's things, which may have been deleted since.
type Origin struct {
	// ID is the thing's, of whichever kind, and Name what the source calls it.
	ID   int32
	Name string
	// Brought is set when the project has the thing only because a source has it.
	Brought bool
	// Placed is a digest of a section's times and rooms in the source, which tells whether its department has moved it.
	Placed string
}

// Clone returns a deep copy.
func (s Source) Clone() Source {
	s.Origins = slices.Clone(s.Origins)
	return s
}

// NameAnswer is the user's word on whether two instructors, rooms or terms are one.
type NameAnswer struct {
	ID           AnswerID
	Kind         HolderKind
	Theirs, Ours string
	Same         bool
}

// AnswerID identifies an answer.
type AnswerID int32

// AnswerTable is the place of an answer's problems.
const AnswerTable Table = "answer"

// HandedBack marks a project that was cut out of a larger one, so that it can replace its department there.
type HandedBack struct {
	Department string
	// LastID is the larger project's at that time. What it has gained since is not the department's to delete.
	LastID int32
}

// WithoutLunch is the Lunch of a department that has none.
const WithoutLunch = "none"

// StartList is times of day, in a form that leaves Department comparable: "09:30, 11:00".
type StartList string

// NewStartList lists the times in order.
func NewStartList(starts ...Clock) StartList {
	return StartList(strings.Join(each(slices.Compact(slices.Sorted(slices.Values(starts))), Clock.String), ", "))
}

// Clocks returns the times, and whether all could be read.
func (l StartList) Clocks() (starts []Clock, ok bool) {
	for text := range strings.FieldsFuncSeq(string(l), func(r rune) bool { return r == ',' || r == ';' }) {
		start, err := ParseClock(strings.TrimSpace(text))
		if err != nil || start >= endOfDay {
			return nil, false
		}
		starts = append(starts, start)
	}
	return starts, true
}

// DepartmentOf returns the department of the meeting's course, which is the zero Department if it has none.
func (x *Index) DepartmentOf(meeting *MeetingInfo) Department {
	return orZero(x.departments[orZero(x.courses[meeting.Section.Course]).Department])
}

// Lunch returns the department's lunch period, or NoLunch. It is the week's, unless the department has its own.
func (x *Index) Lunch(department DepartmentID) int {
	week, own := x.Project.Week, orZero(x.departments[department]).Lunch
	switch {
	case own == "":
	case own == WithoutLunch:
		return NoLunch
	case week.periodNamed(own) >= 0:
		return week.periodNamed(own)
	}
	return week.Lunch
}

// MeetingLunch is the Lunch of the meeting's department.
func (x *Index) MeetingLunch(meeting *MeetingInfo) int { return x.Lunch(x.DepartmentOf(meeting).ID) }

// AttendeeLunch returns the Lunch of the attendee's department, as a set. A student's is that of their first course.
func (x *Index) AttendeeLunch(a *Attendee) PeriodSet {
	department := x.HomeDepartment(a.Holder)
	if a.Holder.Kind == StudentHolder && len(a.Meetings) > 0 {
		department = x.DepartmentOf(&x.Meetings[a.Meetings[0]]).ID
	}
	return Week{Lunch: x.Lunch(department)}.lunch()
}

func (v *validator) departmentsAndSources() {
	for i, d := range v.Departments {
		r := at(v, DepartmentTable, i, d.ID)
		if d.Lunch != "" && d.Lunch != WithoutLunch && v.Week.periodNamed(d.Lunch) < 0 {
			r.warn(LunchField, "{row} has a lunch that starts no period, so it keeps the week's; choose a period's start.")
		}
		if _, ok := d.Starts.Clocks(); !ok {
			r.fault(StartField, "{row} has starts that are not times of day; write them like 09:30, 11:00.")
		}
	}
	distinct(v, SourceTable, NameField, v.Sources, func(s *Source) (SourceID, int32, string) { return s.ID, 0, s.Name })
	for i, answer := range v.Answers {
		if answer.Kind != InstructorHolder && answer.Kind != RoomHolder && answer.Kind != TermHolder {
			at(v, AnswerTable, i, answer.ID).fault(KindField, "{row} must be about instructors, rooms or terms.")
		}
	}
}

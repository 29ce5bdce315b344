package timetable

import "github.com/termweave/termweave/timetable/message"

// HolderKind says what sort of thing a Holder names.
type HolderKind uint8

// The things that have times of their own, or a view.
const (
	Everyone HolderKind = iota
	TermHolder
	GroupHolder
	InstructorHolder
	StudentHolder
	RoomHolder
	CourseHolder
	DepartmentHolder
)

func (k HolderKind) String() string { return k.Say().String() }

// Say returns String for any reader.
func (k HolderKind) Say() message.Text {
	return message.New([...]message.Pattern{"everyone", "term", "group", "instructor", "student", "room", "course", "department"}[k])
}

// Holder names one thing that holds meetings. The zero Holder is everyone.
type Holder struct {
	Kind HolderKind
	ID   int32
}

// Holder names the term.
func (id TermID) Holder() Holder { return Holder{TermHolder, int32(id)} }

// Holder names the group.
func (id GroupID) Holder() Holder { return Holder{GroupHolder, int32(id)} }

// Holder names the instructor.
func (id InstructorID) Holder() Holder { return Holder{InstructorHolder, int32(id)} }

// Holder names the student.
func (id StudentID) Holder() Holder { return Holder{StudentHolder, int32(id)} }

// Holder names the room.
func (id RoomID) Holder() Holder { return Holder{RoomHolder, int32(id)} }

// Holder names the course.
func (id CourseID) Holder() Holder { return Holder{CourseHolder, int32(id)} }

// Holder names the department.
func (id DepartmentID) Holder() Holder { return Holder{DepartmentHolder, int32(id)} }

// Holder names the group, or the term when there is no group.
func (t TermGroup) Holder() Holder {
	if t.Group != 0 {
		return t.Group.Holder()
	}
	return t.Term.Holder()
}

// Strength says how an exclusion's holder feels about its times.
type Strength uint8

// The strengths of an exclusion. Each is scored by a rule of its own.
const (
	Forbidden Strength = iota
	Undesirable
	Favoured
)

func (s Strength) String() string { return s.Say().String() }

// Say returns String for any reader.
func (s Strength) Say() message.Text {
	return message.New([...]message.Pattern{"forbidden", "undesirable", "favoured"}[s])
}

// Exclusion is times that an instructor, term, group, course, room or everyone
// cannot have, would rather not have, or favours. A department's binds its instructors.
type Exclusion struct {
	ID     ExclusionID
	Holder Holder
	Times
	Strength Strength

	// Start and End, when End is not zero, are its times to the minute. From and To are then the periods that it touches.
	Start, End Clock
	Weeks      AnyWeeks
	// Label says why, such as "Board meeting".
	Label string
	// ForCourses makes a department's exclusion bind its courses and terms instead of its instructors.
	ForCourses bool
}

// OnGrid reports whether the exclusion is whole periods of every week.
func (e Exclusion) OnGrid() bool { return e.End == 0 && e.Weeks.IsEvery() }

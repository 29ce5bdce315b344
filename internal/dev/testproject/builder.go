package testproject

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/timetable"
)

// Builder makes a small project. Whatever a call names is made on first use.
type Builder struct {
	*timetable.Project
}

// New starts with the default week and rules.
func New() Builder { return Builder{timetable.New()} }

// Bare starts with hourly periods from 08:00, no lunch and no rules. A day of
// more than 16 periods has labels instead of clock times.
func Bare(days, periods int) Builder {
	return Builder{&timetable.Project{Week: week(days, periods, periods <= 16), Timetable: timetable.Timetable{}}}
}

// named returns the item that matches, appending a fresh one if none does.
func named[T any](items *[]T, matches func(T) bool, fresh func() T) *T {
	i := slices.IndexFunc(*items, matches)
	if i < 0 {
		i, *items = len(*items), append(*items, fresh())
	}
	return &(*items)[i]
}

// Department returns the department of that name.
func (b Builder) Department(name string) timetable.DepartmentID {
	return named(&b.Departments, func(d timetable.Department) bool { return d.Name == name }, func() timetable.Department {
		return timetable.Department{ID: timetable.NewID[timetable.DepartmentID](b.Project), Name: name}
	}).ID
}

// Term returns a term, "CS-2", or one of its groups, "CS-2/A". A new group
// joins the unnamed split, or the one given as in "CS-2/Labs:A".
func (b Builder) Term(name string) timetable.TermGroup {
	name, group, grouped := strings.Cut(name, "/")
	term := named(&b.Terms, func(t timetable.Term) bool { return t.Name == name }, func() timetable.Term {
		return timetable.Term{ID: timetable.NewID[timetable.TermID](b.Project), Name: name}
	}).ID
	if !grouped {
		return timetable.TermGroup{Term: term}
	}
	split, group, inSplit := strings.Cut(group, ":")
	if !inSplit {
		split, group = "", split
	}
	return timetable.TermGroup{Term: term, Group: named(&b.Groups, func(g timetable.Group) bool { return g.Term == term && g.Name == group }, func() timetable.Group {
		return timetable.Group{ID: timetable.NewID[timetable.GroupID](b.Project), Term: term, Name: group, Split: split}
	}).ID}
}

// Instructor returns the instructor of that name, adding the tags.
func (b Builder) Instructor(name string, tags ...string) timetable.InstructorID {
	instructor := named(&b.Instructors, func(i timetable.Instructor) bool { return i.Name == name }, func() timetable.Instructor {
		return timetable.Instructor{ID: timetable.NewID[timetable.InstructorID](b.Project), Name: name}
	})
	instructor.Tags = append(instructor.Tags, tags...)
	return instructor.ID
}

// Building returns the building of that name, and puts the rooms in it.
func (b Builder) Building(name string, rooms ...string) timetable.BuildingID {
	id := named(&b.Buildings, func(u timetable.Building) bool { return u.Name == name }, func() timetable.Building {
		return timetable.Building{ID: timetable.NewID[timetable.BuildingID](b.Project), Name: name}
	}).ID
	for _, room := range rooms {
		b.room(room).Building = id
	}
	return id
}

// Room returns the room of that name, setting its seats and features.
func (b Builder) Room(name string, seats int, features ...string) timetable.RoomID {
	room := b.room(name)
	room.Capacity, room.Features = seats, features
	return room.ID
}

func (b Builder) room(name string) *timetable.Room {
	return named(&b.Rooms, func(r timetable.Room) bool { return r.Name == name }, func() timetable.Room {
		return timetable.Room{ID: timetable.NewID[timetable.RoomID](b.Project), Name: name, Capacity: timetable.AnySize}
	})
}

// Course returns the course with that code.
func (b Builder) Course(code string) timetable.CourseID {
	return named(&b.Courses, func(c timetable.Course) bool { return c.Code == code }, func() timetable.Course {
		return timetable.Course{ID: timetable.NewID[timetable.CourseID](b.Project), Code: code}
	}).ID
}

// Student returns the student with that code.
func (b Builder) Student(code string) timetable.StudentID {
	return named(&b.Students, func(s timetable.Student) bool { return s.Code == code }, func() timetable.Student {
		return timetable.Student{ID: timetable.NewID[timetable.StudentID](b.Project), Code: code}
	}).ID
}

// Exclude adds an exclusion of the periods from and to, both included.
func (b Builder) Exclude(holder timetable.Holder, strength timetable.Strength, day, from, to int) {
	b.Exclusions = append(b.Exclusions, timetable.Exclusion{
		ID: timetable.NewID[timetable.ExclusionID](b.Project), Holder: holder, Strength: strength, Times: timetable.Times{Day: day, From: from, To: to},
	})
}

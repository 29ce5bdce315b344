package dates

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/timetable"
)

// Booking is when, where and by whom a class is taught. The zero Booking is none.
type Booking struct {
	Date        timetable.Date
	Start, End  timetable.Clock
	Rooms       []timetable.RoomID
	Instructors []timetable.InstructorID
}

// IsZero reports whether there is no booking.
func (b Booking) IsZero() bool { return b.Date.IsZero() }

// SameTime reports whether both have the same date, start and end.
func (b Booking) SameTime(other Booking) bool {
	return b.Date == other.Date && b.Start == other.Start && b.End == other.End
}

func (b Booking) overlaps(other Booking) bool {
	return !b.IsZero() && b.Date == other.Date && b.Start < other.End && other.Start < b.End
}

// Class is a meeting on one date.
type Class struct {
	// Meeting is, for an extra class, the one whose values it keeps. Its number is 0 if the section has none.
	Meeting *timetable.MeetingInfo
	// Usual is what the weekly timetable says, and zero for an extra class.
	Usual Booking
	// Held is what really happens, and zero when the class is cancelled.
	Held Booking
	// OnHoliday says that the usual date is a holiday.
	OnHoliday bool
	// Changes are those that made it differ, in the order that they were applied.
	Changes []*timetable.DateChange
}

// Listed is where a list by date shows the class: as it is held, or else as it would have been.
func (c Class) Listed() Booking {
	if c.Held.IsZero() {
		return c.Usual
	}
	return c.Held
}

// Key tells a class from every other, however it is changed.
type Key struct {
	Meeting timetable.MeetingID
	Usual   timetable.Date
	Extra   timetable.DateChangeID
}

// Key identifies the class.
func (c Class) Key() Key {
	if c.Usual.IsZero() {
		return Key{Extra: c.Changes[0].ID}
	}
	return Key{Meeting: c.Meeting.ID, Usual: c.Usual.Date}
}

func (c Class) seatsPerRoom() int {
	rooms := max(1, len(c.Held.Rooms))
	if slices.Equal(c.Held.Rooms, c.Usual.Rooms) {
		rooms = max(rooms, c.Meeting.RoomCount)
	}
	return (c.Meeting.Size + rooms - 1) / rooms
}

// Concerns reports whether a booking of the section belongs in the holder's timetable.
func (s *Schedule) Concerns(holder timetable.Holder, section *timetable.Section, b Booking) bool {
	attends := func(viewed timetable.TermGroup) bool {
		return slices.ContainsFunc(section.Terms, func(t timetable.TermGroup) bool { return s.x.Overlap(t, viewed) })
	}
	if b.IsZero() {
		return false
	}
	switch holder.Kind {
	case timetable.InstructorHolder:
		return slices.Contains(b.Instructors, timetable.InstructorID(holder.ID))
	case timetable.RoomHolder:
		return slices.Contains(b.Rooms, timetable.RoomID(holder.ID))
	case timetable.TermHolder:
		return attends(timetable.TermGroup{Term: timetable.TermID(holder.ID)})
	case timetable.GroupHolder:
		group := s.x.Group(timetable.GroupID(holder.ID))
		return group != nil && attends(timetable.TermGroup{Term: group.Term, Group: group.ID})
	case timetable.StudentHolder:
		_, enrolled := slices.BinarySearch(s.students()[section.ID], timetable.StudentID(holder.ID))
		return enrolled
	case timetable.CourseHolder:
		return section.Course.Holder() == holder
	case timetable.DepartmentHolder:
		return s.x.HomeDepartment(section.Course.Holder()).Holder() == holder ||
			slices.ContainsFunc(section.Terms, func(t timetable.TermGroup) bool { return s.x.HomeDepartment(t.Term.Holder()).Holder() == holder })
	default:
		return true
	}
}

func sortByTime(classes []Class) {
	slices.SortStableFunc(classes, func(a, b Class) int {
		one, other := a.Listed(), b.Listed()
		return cmp.Or(Compare(one.Date, other.Date), int(one.Start-other.Start))
	})
}

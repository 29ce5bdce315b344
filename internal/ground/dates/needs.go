package dates

import (
	"slices"

	"github.com/termweave/termweave/timetable"
)

func common[T comparable](a, b []T) (both []T) {
	for _, item := range a {
		if slices.Contains(b, item) {
			both = append(both, item)
		}
	}
	return both
}

func (s *Schedule) commonStudents(a, b *timetable.Section) (both []timetable.StudentID) {
	for own, others := s.students()[a.ID], s.students()[b.ID]; len(own) > 0 && len(others) > 0; {
		switch {
		case own[0] < others[0]:
			own = own[1:]
		case own[0] > others[0]:
			others = others[1:]
		default:
			both, own, others = append(both, own[0]), own[1:], others[1:]
		}
	}
	return both
}

// commonTerms lists the terms and groups that have students in both sections.
func (s *Schedule) commonTerms(a, b *timetable.Section) (both []timetable.TermGroup) {
	for _, one := range a.Terms {
		for _, other := range b.Terms {
			narrower := one
			if one.Group == 0 {
				narrower = other
			}
			if s.x.Overlap(one, other) && !slices.Contains(both, narrower) {
				both = append(both, narrower)
			}
		}
	}
	if both != nil && s.nobodyTakesBoth(a, b) {
		return nil
	}
	return both
}

// nobodyTakesBoth holds for alternatives to each other, and for an alternative that the weekly timetable puts
// against the other section. Any other alternative has students by the time that dates change.
func (s *Schedule) nobodyTakesBoth(a, b *timetable.Section) bool {
	// An elective is no alternative, whatever its word.
	isAlternative := func(section *timetable.Section) bool { return section.Alternatives != "" && !section.Elective }
	switch {
	case a == b || !isAlternative(a) && !isAlternative(b):
		return false
	case a.Course == b.Course && a.Alternatives == b.Alternatives && a.Elective == b.Elective:
		return true
	}
	return slices.ContainsFunc(s.weeklyOf(a), func(one *weekly) bool {
		return slices.ContainsFunc(s.weeklyOf(b), func(other *weekly) bool { return one.extent.Overlaps(other.extent) })
	})
}

// holders lists those whose exclusions bind a booking of the section.
func (s *Schedule) holders(section *timetable.Section, b Booking) []timetable.Holder {
	taught := *section
	taught.Instructors = b.Instructors
	holders := s.x.Holders(&taught)
	for _, id := range b.Rooms {
		holders = append(holders, id.Holder())
	}
	return holders
}

// excludes reports whether one of the holder's exclusions shares a minute with the booking. Other departments' bookings count as forbidden.
// One for every day or every week also holds on a date outside the week or the semester.
func (s *Schedule) excludes(holder timetable.Holder, strength timetable.Strength, b Booking) bool {
	days := len(s.x.Project.Week.Days)
	if strength == timetable.Forbidden && slices.ContainsFunc(s.x.BookedExtents(holder), func(e timetable.Extent) bool {
		return e.Start < b.End && b.Start < e.End && slices.ContainsFunc(s.daysOf(b.Date), e.Days.Has) && (s.IsSession() || e.Weeks.Has(s.WeekOf(b.Date)))
	}) {
		return true
	}
	return slices.ContainsFunc(s.x.ExcludedExtents(holder, strength), func(e timetable.Extent) bool {
		if e.End <= b.Start || b.End <= e.Start {
			return false
		}
		onDay := slices.ContainsFunc(s.daysOf(b.Date), e.Days.Has) || days > 1 && e.Days.Count() == days
		return onDay && (s.IsSession() || e.Weeks == s.x.Weeks(timetable.AnyWeeks{}) || e.Weeks.Has(s.WeekOf(b.Date)))
	})
}

func seats(room *timetable.Room, students int) bool {
	return room.Capacity == timetable.AnySize || room.Capacity >= students
}

func lacks(room *timetable.Room, meeting *timetable.MeetingInfo) []string {
	return slices.DeleteFunc(slices.Clone(meeting.Needs()), func(feature string) bool { return slices.Contains(room.Features, feature) })
}

// seatsTaken is the most seats that other classes have in the room at any moment of this one.
func seatsTaken(room timetable.RoomID, c Class, sameDay []Class) (most int) {
	var sharing []Class
	for _, other := range sameDay {
		if other.Held.overlaps(c.Held) && slices.Contains(other.Held.Rooms, room) && other.Key() != c.Key() {
			sharing = append(sharing, other)
		}
	}
	for _, arriving := range sharing {
		moment, taken := max(arriving.Held.Start, c.Held.Start), 0
		for _, other := range sharing {
			if other.Held.Start <= moment && moment < other.Held.End {
				taken += other.seatsPerRoom()
			}
		}
		most = max(most, taken)
	}
	return most
}

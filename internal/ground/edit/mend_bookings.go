package edit

import "github.com/termweave/termweave/timetable"

// bookings frees the rooms and people that are gone, and deletes the bookings that took nothing else.
func (m *mender) bookings() {
	for i := range m.Bookings {
		drop(&m.Bookings[i].Holders, m.lacks)
	}
	m.count("Deletes {count, plural, one {# booking} other {# bookings}}.", drop(&m.Bookings, func(b timetable.Booking) bool { return len(b.Holders) == 0 }))
}

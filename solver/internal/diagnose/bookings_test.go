package diagnose

import (
	"strings"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/timetable"
)

func TestBookingsAndKeptRoomsAreNamedAsCauses(t *testing.T) {
	book := func(b testproject.Builder, holder timetable.Holder) {
		b.Bookings = []timetable.Booking{{ID: timetable.NewID[timetable.BookingID](b.Project), Source: "Law", Label: "LW1", Day: "Mon", Start: 540, End: 600, Holders: []timetable.Holder{holder}}}
		b.AddRule(timetable.KeepBookings, timetable.Hard)
	}
	keep := func(b testproject.Builder, times ...timetable.Times) {
		law := b.Department("Law")
		rule := b.AddRule(timetable.KeptRooms, timetable.Hard)
		rule.Rooms, rule.Times, rule.Scope.Departments = []timetable.RoomID{b.Rooms[0].ID}, times, []timetable.DepartmentID{law}
	}
	for says, spoil := range map[string]func(testproject.Builder){
		"Ada is booked for LW1 · Law":           func(b testproject.Builder) { book(b, b.Instructor("Ada").Holder()) },
		"bookings or forbidden times take Hall": func(b testproject.Builder) { book(b, b.Rooms[0].ID.Holder()) },
		"sole use of Hall: all week":            func(b testproject.Builder) { keep(b) },
		"sole use of Hall: Mon":                 func(b testproject.Builder) { keep(b, timetable.Times{Day: 0, From: 0, To: 1}) },
	} {
		b := testproject.New()
		b.Room("Hall", 30)
		b.Section("C1", "1").Instructors("Ada").Preset(1, 0, 0, "")
		spoil(b)
		findings, _ := Check(t.Context(), timetable.NewIndex(b.Project))
		if len(findings) != 1 || !strings.Contains(findings[0].Text.String(), says) {
			t.Errorf("the findings are %v, and not one that says %q", findings, says)
		}
	}
}

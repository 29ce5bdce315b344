package exporters_test

import (
	"testing"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/timetable"
)

// campusProject has standard times, minutes, numbered weeks, a meeting's own instructors and a second code, in 16 weeks.
func campusProject() testproject.Builder {
	b := testproject.New()
	b.Semester = timetable.Semester{
		Name: "Spring 2027", First: timetable.Date{Year: 2027, Month: 1, Day: 11}, Last: timetable.Date{Year: 2027, Month: 4, Day: 30},
	}
	b.Week.Lunch = timetable.NoLunch
	b.Standard("3 hours", "Mon/Wed/Fri 09:00-09:50", "Tue/Thu 09:30-10:45", "Tue/Thu 11:00-12:15")
	b.Standard("Evening", "Mon 18:30-21:15")
	for _, room := range []string{"Hall", "Studio"} {
		b.Room(room, 40)
	}
	class := func(code, title, instructor string) testproject.Section {
		section := titled(b.Section(code, "1"), title).Terms("Year 1").Instructors(instructor)
		section.Data().Size = 20
		return section
	}
	class("AN101", "Kinship", "Noor Haddad").Standard("3 hours").PlaceAt(1, "Mon/Wed/Fri 09:00-09:50", "Hall")
	class("AN120", "Ritual", "Noor Haddad").Standard("3 hours").InWeeks("1-8").PlaceAt(1, "Tue/Thu 09:30-10:45", "Hall").Data().OtherCodes = []string{"RS120"}
	class("AN150", "Fieldwork", "Olav Berg").Standard("Evening").PlaceAt(1, "Mon 18:30-21:15", "Studio")
	class("AN190", "Museums", "Olav Berg").Standard("3 hours")
	film := titled(b.Section("FM200", "1+2"), "Film").Terms("Year 1").Instructors("Olav Berg", "Pia Lund").PlaceAt(1, "Wed 08:15-08:45", "Studio").Place(2, 4, 5, "Studio")
	film.Data().Meetings[0].Instructors = timetable.NewInstructorSet(film.Data().Instructors[1])
	b.ExcludeExactly(film.Data().Instructors[1].Holder(), timetable.Forbidden, "Thu 12:20-13:40")
	return b
}

func TestListHasARowForEachDayWithTrueTimes(t *testing.T) {
	const want = `Course,Section,Meeting,Day,Start,End,Room,Title,Instructors,Terms,Department,Students,Weeks,Locked,Problem,Other codes
AN101,1,1,Mon,09:00,09:50,Hall,Kinship,Noor Haddad,Year 1,,20,,,,
AN101,1,2,Wed,09:00,09:50,Hall,Kinship,Noor Haddad,Year 1,,20,,,,
AN101,1,3,Fri,09:00,09:50,Hall,Kinship,Noor Haddad,Year 1,,20,,,,
AN120,1,1,Tue,09:30,10:45,Hall,Ritual,Noor Haddad,Year 1,,20,1-8,,,RS120
AN120,1,2,Thu,09:30,10:45,Hall,Ritual,Noor Haddad,Year 1,,20,1-8,,,RS120
AN150,1,1,Mon,18:30,21:15,Studio,Fieldwork,Olav Berg,Year 1,,20,,,,
AN190,1,1,,,,,Museums,Olav Berg,Year 1,,20,,,Not placed,
FM200,1,1,Wed,08:15,08:45,Studio,Film,Pia Lund,Year 1,,,,,,
FM200,1,2,Fri,14:00,15:50,Studio,Film,Olav Berg; Pia Lund,Year 1,,,,,,
`
	if got := string(export(t, exporters.CSV, campusProject().Project, exporters.Options{})); got != want {
		t.Errorf("the file holds:\n%s", got)
	}
}

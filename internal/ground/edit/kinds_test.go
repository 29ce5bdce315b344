package edit_test

import (
	"testing"

	"github.com/termweave/termweave/internal/ground/edit"
	tt "github.com/termweave/termweave/timetable"
)

func twoYears() *tt.Project {
	p := tt.New()
	p.LastID, p.Rules = 200, nil
	p.Terms = []tt.Term{{ID: 101, Name: "Year 1"}, {ID: 102, Name: "Year 2"}}
	p.Rooms = []tt.Room{{ID: 103, Name: "Hall", Capacity: tt.AnySize}}
	p.Courses = []tt.Course{{ID: 104, Code: "CH1"}}
	p.Sections = []tt.Section{{ID: 105, Course: 104, Name: "1", Terms: []tt.TermGroup{{Term: 101}}, Meetings: []tt.Meeting{{Length: 2, Kind: tt.Theory}, {Length: 2, Kind: tt.Lab}}}}
	p.Timetable = tt.Timetable{{Section: 105, Number: 1}: {Rooms: []tt.RoomID{103}}, {Section: 105, Number: 2}: {Day: 3, Rooms: []tt.RoomID{103}}}
	return p
}

func TestANarrowedRuleGoesWithWhatItNames(t *testing.T) {
	p := twoYears()
	p.AddRule(tt.TermsApart, 1).Scope = tt.Scope{Terms: []tt.TermGroup{{Term: 101}}, Only: tt.Narrowing{Standing: tt.Compulsory}}
	p.AddRule(tt.TermsApart, 1).Scope.Only = tt.Narrowing{Kind: tt.Lab, Terms: []tt.TermGroup{{Term: 101}}}
	p.AddRule(tt.TermsApart, 1).Scope.Only.Terms = []tt.TermGroup{{Term: 101}, {Term: 102}}
	edit.Remove(p, edit.Selection{Terms: []tt.TermID{101}})
	same(t, len(p.Rules), 1)
	same(t, p.Rules[0].Scope.Only.Terms, []tt.TermGroup{{Term: 102}})
}

func TestAPlacementFollowsItsKindAndLosesARoomThatIsNotNeeded(t *testing.T) {
	p := twoYears()
	edit.SetMeetings(p, 105, []tt.Meeting{{Length: 2, Kind: tt.Lab, NoRoom: true}})
	same(t, p.Timetable, tt.Timetable{{Section: 105, Number: 1}: {Day: 3}})
}

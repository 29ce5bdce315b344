package combine

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	tt "github.com/termweave/termweave/timetable"
)

// accounted lists the fields that combining and handing back know of. A new one must be carried over, with its
// identifiers and times translated, or be left out on purpose; then it is named here.
var accounted = map[reflect.Type]string{
	reflect.TypeFor[tt.Project](): `Institution Semester Week Departments Terms Groups Instructors Buildings Journeys Rooms Courses Sections Students
		Enrolments Presets Exclusions Rules Timetable StandardTimes RoomJourneys DateChanges Loads Design Colouring Requests Demand Abilities
		Invigilation Bookings Sources Answers HandedBack Choices settled Lists FileLayouts LastID`,
	reflect.TypeFor[tt.Section](): `ID Course Name Title OtherCodes Meetings Instructors Terms Size Features Tags NoRoom SplitOver MinDays StandardTimes
		OnlyTimes TimeCosts Rooms Alternatives Elective Part Way GoesWith Limit KeptFor Online StaffNeeded Load Reference Credits OtherColumns`,
	reflect.TypeFor[tt.Meeting]():    `Length Weeks SourceID Numbers Minutes Instructors Kind Features NoRoom`,
	reflect.TypeFor[tt.Week]():       `Days Periods Lunch Sittings`,
	reflect.TypeFor[tt.Choices]():    `Enrolments Postings Duties`,
	reflect.TypeFor[tt.Instructor](): `ID Name Department Tags Title ShortName Email LeastLoad Release MostLoad MostDuties`,
	reflect.TypeFor[tt.Room]():       `ID Name Capacity Features Building Shared ExamSeats Cost Separate`,
	reflect.TypeFor[tt.Student]():    `ID Code Name Term Pinned StandIn ExtraTime SeparateRoom`,
	reflect.TypeFor[tt.Scope]():      `Departments Terms Instructors Sections Meetings Tags Only`,
}

func TestEveryFieldIsAccountedFor(t *testing.T) {
	for kind, names := range accounted {
		for field := range kind.Fields() {
			if !slices.Contains(strings.Fields(names), field.Name) {
				t.Errorf("%s.%s is new: carry it through Into and HandBack, and list it here", kind.Name(), field.Name)
			}
		}
	}
}

package fet_test

import (
	"bytes"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/ground/fetfile"
	"github.com/termweave/termweave/timetable"
)

// activities gives each one's subject, teachers, periods and locked time.
func activities(t *testing.T, file []byte) (all []string) {
	t.Helper()
	parsed, err := fetfile.Parse(bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	locks := map[string]string{}
	for lock := range parsed.Root.Child("Time_Constraints_List").All("ConstraintActivityPreferredStartingTime") {
		locks[lock.Value("Activity_Id")] += " " + lock.Value("Preferred_Day") + " " + lock.Value("Preferred_Hour")[:min(5, len(lock.Value("Preferred_Hour")))]
	}
	for activity := range parsed.Root.Child("Activities_List").All() {
		var words []string
		for field := range activity.All("Subject", "Teacher", "Duration") {
			words = append(words, field.Text)
		}
		all = append(all, strings.Join(words, " ")+locks[activity.Value("Id")])
	}
	return all
}

func TestStandardTimesBecomeAnActivityForEachDay(t *testing.T) {
	b := testproject.New()
	b.Week.Lunch = timetable.NoLunch
	b.Standard("3 hours", "Tue/Thu 09:00-10:15", "Tue/Thu 10:30-11:45", "Mon/Wed/Fri 09:00-09:50")
	b.Section("A", "1").Instructors("Ada").Standard("3 hours").PlaceAt(1, "Tue/Thu 09:00-10:15", "R1")
	b.Section("B", "1").Instructors("Ada").Standard("3 hours").PlaceAt(1, "Tue/Thu 10:30-11:45", "R1")
	preset := b.Section("C", "1").Instructors("Bo").Standard("3 hours").Meeting(1)
	b.Presets = append(b.Presets, timetable.Preset{Meeting: preset, Days: timetable.DaysOf(0, 2, 4), Start: timetable.Open})
	shared := b.Section("D", "1+1").Instructors("Bo", "Cy").Data()
	shared.Meetings[1].Instructors = timetable.NewInstructorSet(shared.Instructors[1])
	file, _ := write(t, b.Project)
	want := []string{"Ada A 2 Tue 09:00", "Ada A 2 Thu 09:00", "Ada B 1 Tue 11:00", "Ada B 1 Thu 11:00", "Bo C 1", "Bo C 1", "Bo C 1", "Bo Cy D 1", "Cy D 1"}
	if got := activities(t, file); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	back := readBack(t, file)
	solve(t, back, 200)
	var days []string
	for n := range 3 {
		at := back.Timetable[timetable.MeetingID{Section: back.Sections[2].ID, Number: n + 1}]
		days = append(days, fmt.Sprint(at.Day, at.Start))
	}
	if want := []string{"0 0", "2 0", "4 0"}; !slices.Equal(days, want) {
		t.Errorf("C is solved to %q, want %q", days, want)
	}
	accepted(t, file)
}

func TestWhatIsRoundedOrLeftOutIsCounted(t *testing.T) {
	b := testproject.Bare(5, 8)
	for _, kind := range []timetable.RuleKind{timetable.TermClash, timetable.InstructorClash, timetable.RoomClash} {
		b.AddRule(kind, timetable.Hard)
	}
	b.Section("A", "1").Standard("Set", "Mon/Wed 09:30-10:45 1-8").PlaceAt(1, "Mon/Wed 09:30-10:45 1-8", "R1").Data().Alternatives = "yes"
	b.Section("B", "1").PlaceAt(1, "Tue 09:10-09:40", "R2").Data().Rooms = []timetable.CostedRoom{{Room: b.Rooms[1].ID, Cost: 2}}
	b.RoomJourneys = []timetable.RoomJourney{{From: b.Rooms[0].ID, To: b.Rooms[1].ID, Minutes: 5}}
	b.DateChanges = []timetable.DateChange{{Section: b.Sections[0].ID}}
	b.ExcludeExactly(timetable.Holder{}, timetable.Forbidden, "Thu/Fri 09:10-09:20")
	b.ExcludeExactly(timetable.Holder{}, timetable.Forbidden, "Fri 11:00-11:50 3")
	b.AddRule(timetable.SameDay, timetable.Hard)
	b.AddRule(timetable.PrimeTime, 1).Scope.Sections = []timetable.SectionID{b.Sections[1].ID}
	b.AddRule(timetable.SameAttendees, timetable.Hard)
	file, got := write(t, b.Project)
	if !bytes.Contains(file, []byte("<Number_of_Activities>3<")) {
		t.Error("the three days are not kept clear of each other")
	}
	want := []string{
		"1 alternative section as such", "1 choice of weeks", "1 date change", "1 exclusion of only some weeks", "1 hard rule same-day", "1 journey between rooms",
		"1 weighted rule prime-time", "the costs of the rooms that 1 section lists", "the minutes of 1 meeting", "the minutes of 2 exclusions", "the standard times of 1 section",
	}
	if !slices.EqualFunc(got, want, func(said, start string) bool { return strings.HasPrefix(said, "Not carried over to FET: "+start) }) {
		t.Errorf("got %q", got)
	}
}

func TestRandomProjectsOffTheGridKeepEveryDay(t *testing.T) {
	for seed := range *seeds {
		t.Run(strconv.FormatUint(seed, 10), func(t *testing.T) {
			p := testproject.WithOwnTerms(testproject.RandomOffGrid(seed), seed)
			p.Timetable = testproject.RandomTimetable(p, seed)
			x, placed := timetable.NewIndex(p), 0
			for id, at := range p.Timetable {
				placed += x.Extent(x.Meeting(id), at).Days.Count()
			}
			file, _ := write(t, p)
			written := activities(t, file)
			if back := len(timetable.NewIndex(readBack(t, file)).Meetings); back != len(written) || back < placed+len(x.Meetings)-len(p.Timetable) {
				t.Errorf("%d activities and %d meetings came of %d meetings, placed on %d days", len(written), back, len(x.Meetings), placed)
			}
			p.Presets = nil
			file, _ = write(t, p)
			if locked := bytes.Count(file, []byte("<ConstraintActivityPreferredStartingTime>")); locked != placed {
				t.Errorf("%d activities are locked, want %d", locked, placed)
			}
		})
	}
}

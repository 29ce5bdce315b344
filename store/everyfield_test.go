package store

import (
	"math"
	"reflect"
	"testing"
	"time"

	tt "github.com/termweave/termweave/timetable"
)

// additions fills, by format, the fields that came with it.
var additions = map[int64]func(*tt.Project){2: func(p *tt.Project) {
	addRealTime(p)
	addOwnTerms(p)
}, 3: func(p *tt.Project) {
	addRegistrar(p)
	addChoices(p)
	addDepartments(p)
}}

func addOwnTerms(p *tt.Project) {
	p.Terms[1].From, p.Terms[1].To = 17*60, 22*60
	p.Instructors[0].Title, p.Instructors[0].ShortName, p.Instructors[0].Email = "Prof. Dr.", "AON", "ada@example.edu"
	p.Sections[1].Elective = true
	p.Loads = tt.LoadMeasure{Unit: tt.InHours, Evening: 17 * 60, InFull: true}
	meetings := p.Sections[0].Meetings
	meetings[0].Kind, meetings[0].NoRoom, meetings[1].Kind = tt.Theory, true, tt.Practice
	meetings[2].Kind, meetings[2].Features = tt.Lab, tt.NewFeatureSet("benches", "Gas")
	p.Exclusions = append(p.Exclusions, tt.Exclusion{ID: 480, Holder: tt.DepartmentID(2).Holder(), Times: tt.Times{Day: 1}, Label: "Board meeting"})
	p.Rules = append(p.Rules, tt.Rule{ID: 481, Kind: "elective-clash", Weight: 3}, tt.Rule{ID: 482, Kind: "terms-apart", Weight: 2, Scope: tt.Scope{Only: tt.Narrowing{
		Standing: tt.Compulsory, Kind: tt.Lab, Departments: []tt.DepartmentID{1}, Terms: []tt.TermGroup{{Term: 3, Group: 5}, {Term: 4}}, Tags: []string{"lab"},
	}}})
}

// example uses every field.
func example() *tt.Project { return exampleIn(currentFormat().version()) }

// exampleIn is what that format's fixture in testdata holds.
func exampleIn(version int64) *tt.Project {
	p := firstExample()
	for later := int64(2); later <= version; later++ {
		if add := additions[later]; add != nil {
			add(p)
		}
	}
	return p
}

func firstExample() *tt.Project {
	day := func(month time.Month, day int) tt.Date { return tt.Date{Year: 2027, Month: month, Day: day} }
	meeting := func(section tt.SectionID, number int) tt.MeetingID {
		return tt.MeetingID{Section: section, Number: number}
	}
	morning := tt.Times{Day: 1, From: 1, To: 2}
	return &tt.Project{
		Institution: "Université d'Örnek",
		Semester:    tt.Semester{Name: "Spring 2027", First: day(2, 1), Last: day(5, 28), Holidays: []tt.Date{day(4, 23), day(3, 9)}, TimeZone: "UTC"},
		Week: tt.Week{
			Days:    []tt.Day{{Name: "Mon", Date: day(2, 1)}, {Name: "Çarşamba"}, {Name: "Fri"}},
			Periods: []tt.Period{{Start: 540, End: 590}, {Label: "Second", Start: 600, End: 650}, {Start: 660, End: 710}, {Label: "Evening"}},
			Lunch:   2,
		},
		Departments: []tt.Department{{ID: 2, Name: "Physics"}, {ID: 1, Name: "Computing"}},
		Terms:       []tt.Term{{ID: 3, Name: "CS-1", Department: 1}, {ID: 4, Name: "Visitors"}},
		Groups: []tt.Group{
			{ID: 5, Term: 3, Name: "A", Split: "Labs"}, {ID: 6, Term: 3, Name: "B", Split: "Labs"}, {ID: 7, Term: 3, Name: "AB", Members: []tt.GroupID{6, 5}},
		},
		Instructors: []tt.Instructor{{ID: 8, Name: "O'Neil; \"Ada\"", Department: 2, Tags: []string{"part-time", "new"}}, {ID: 9, Name: "王芳"}},
		Buildings:   []tt.Building{{ID: 10, Name: "North"}, {ID: 11, Name: "South"}},
		Journeys:    []tt.Journey{{From: 11, To: 10, Minutes: 15}},
		Rooms: []tt.Room{
			{ID: 12, Name: "007", Capacity: 40, Features: []string{"projector", "benches"}, Building: 10, Shared: true},
			{ID: 13, Name: "Hall", Capacity: tt.AnySize},
		},
		Courses: []tt.Course{{ID: 14, Code: "CS101", Title: "=Programming 🙂", Department: 1}, {ID: 15, Code: "PH100"}},
		Sections: []tt.Section{
			{
				ID: 16, Course: 14, Name: "1", Title: "Programming in English", OtherCodes: []string{"EE101"},
				Meetings:    []tt.Meeting{{Length: 2, SourceID: 71}, {Length: 1, Weeks: tt.OddWeeks}, {Length: 1, Weeks: tt.EvenWeeks}},
				Instructors: []tt.InstructorID{9, 8}, Terms: []tt.TermGroup{{Term: 3, Group: 5}, {Term: 4}},
				Size: 60, Features: []string{"projector"}, Tags: []string{"lab"}, SplitOver: 2, MinDays: 3,
			},
			{ID: 17, Course: 15, Name: "1", NoRoom: true, Meetings: []tt.Meeting{{Length: 1, Weeks: tt.FirstHalf}, {Length: 1, Weeks: tt.SecondHalf}}},
		},
		Students:   []tt.Student{{ID: 18, Code: "00123", Name: "Zoë"}, {ID: 19, Code: "00124"}},
		Enrolments: []tt.Enrolment{{Student: 19, Section: 16}, {Student: 18, Section: 17}, {Student: 18, Section: 16}},
		Presets: []tt.Preset{
			{Meeting: meeting(16, 2), Day: 1, Start: 1, Room: 12}, {Meeting: meeting(16, 1), Day: 0, Start: tt.Open}, {Meeting: meeting(17, 1), Day: tt.Open, Start: 0},
		},
		Exclusions: []tt.Exclusion{
			{ID: 20, Times: tt.Times{Day: tt.EveryDay, From: 3, To: 3}, Strength: tt.Undesirable},
			{ID: 21, Holder: tt.TermID(4).Holder(), Times: morning, Strength: tt.Favoured},
			{ID: 22, Holder: tt.GroupID(6).Holder(), Times: morning},
			{ID: 23, Holder: tt.InstructorID(8).Holder(), Times: tt.Times{Day: 2}},
			{ID: 24, Holder: tt.RoomID(13).Holder(), Times: morning},
			{ID: 25, Holder: tt.CourseID(15).Holder(), Times: morning},
		},
		Rules: exampleRules(tt.Rule{
			Weight: 7, Who: tt.InstructorHolder, Counting: "lab", Limit: 2, EachSection: true,
			Times: []tt.Times{morning, {Day: tt.EveryDay}}, Rooms: []tt.RoomID{13, 12}, Patterns: [][]int{{0, 2}, {1}},
			Scope: tt.Scope{
				Departments: []tt.DepartmentID{2}, Terms: []tt.TermGroup{{Term: 3, Group: 7}, {Term: 4}}, Instructors: []tt.InstructorID{9},
				Sections: []tt.SectionID{17}, Meetings: []tt.MeetingID{meeting(17, 2), meeting(16, 3)}, Tags: []string{"part-time"},
			},
		}),
		Timetable: tt.Timetable{meeting(16, 2): {Day: 1, Start: 1, Rooms: []tt.RoomID{13, 12}, Locked: true}, meeting(17, 1): {}},
		LastID:    500,
	}
}

// exampleRules has a rule of each kind. The names are spelt out, because files hold them.
func exampleRules(full tt.Rule) []tt.Rule {
	rules := []tt.Rule{
		{ID: 30, Kind: "term-clash", Weight: tt.Hard}, {ID: 31, Kind: "long-run", Weight: tt.Off, Who: tt.StudentHolder},
		{ID: 32, Kind: "last-period", Weight: tt.MaxWeight, Who: tt.TermHolder},
	}
	for i, kind := range []tt.RuleKind{
		"term-clash", "instructor-clash", "student-clash", "room-clash", "preset", "exclusion", "lunch",
		"undesirable", "favoured", "allowed-starts", "allowed-times", "lunch-window", "term-gaps", "instructor-gaps",
		"last-period", "long-run", "single-meeting", "isolated-meeting", "most-periods-a-day", "fewest-periods-a-day", "most-meetings-a-day",
		"most-in-a-row", "most-days", "fewest-days", "most-gaps-a-day", "most-gaps-a-week", "even-spread", "early-start",
		"most-days-in-stretch", "proximity", "seats-per-period", "different-days", "min-days", "day-pattern", "same-start",
		"same-day", "same-time", "before", "before-if-same-day", "directly-after", "fixed-offset", "adjacent",
		"adjacent-if-same-day", "periods-apart", "not-overlapping", "min-days-apart", "max-days-apart", "most-on-one-day", "room-fit",
		"room-seats", "allowed-rooms", "home-rooms", "same-room", "most-rooms", "same-room-if-adjacent", "travel",
		"most-building-changes-a-day", "most-building-changes-a-week",
	} {
		full.ID, full.Kind = tt.RuleID(100+i), kind
		rules = append(rules, full.Clone())
	}
	return rules
}

// tinyLogo is a PNG file of one pixel.
const tinyLogo = "\x89\x50\x4e\x47\x0d\x0a\x1a\x0a\x00\x00\x00\x0d\x49\x48\x44\x52\x00\x00\x00\x01\x00\x00\x00\x01\x08\x00\x00\x00\x00\x3a\x7e\x9b\x55\x00\x00\x00\x0a\x49\x44\x41\x54\x78\x9c\x63\x68\x00\x00\x00\x82\x00\x81\x77\xcd\x72\xb6\x00\x00\x00\x00\x49\x45\x4e\x44\xae\x42\x60\x82"

func addRealTime(p *tt.Project) {
	p.Design = tt.PageDesign{
		Logo: tinyLogo, Titles: []string{"Faculté", "=Physics"}, Footnote: "One\nTwo", Signatures: []tt.Signature{{Name: "Zoë", Office: "Dean"}, {Office: "Chair"}},
		Status: tt.ApprovedStatus, Date: tt.Date{Year: 2027, Month: 1, Day: 20}, Facts: []tt.Fact{tt.TimesFact, tt.CodeFact},
		Legend: true, Days: tt.DaysAsRows, TwelveHour: true, Paper: "Letter",
	}
	p.Colouring = tt.Colouring{By: tt.ColourByKind, Chosen: []tt.ChosenColour{{ColourKey: tt.ColourKey{By: tt.ColourByInstructor, ID: 8}, Colour: 12}}}
	p.Semester.Length, p.Semester.Recess = tt.MaxWeeks, tt.WeekRange(7, 7)
	p.Week.Periods[3].Start, p.Week.Periods[3].End = 1080, 1170
	// Week 64 is the sign bit of SQLite's integers.
	late := tt.AnyWeeks{Numbers: tt.WeekRange(9, tt.MaxWeeks)}
	odd := tt.AnyWeeks{Kind: tt.OddWeeks}
	twice, once := tt.Time{Days: tt.DaysOf(0, 2), Start: 570, End: 645, Weeks: late}, tt.Time{Days: tt.DaysOf(1), Start: 1085, End: 1255, Weeks: odd}
	p.StandardTimes = []tt.StandardTimes{{ID: 41, Name: "3 hours", Choices: []tt.TimeChoice{{Time: twice, Cost: 4}, {Time: once}}}, {ID: 40, Name: "Empty"}}
	p.RoomJourneys = []tt.RoomJourney{{From: 13, To: 12, Minutes: 7}}
	p.Sections[0].Meetings[0].Minutes, p.Sections[0].Meetings[0].Instructors = 95, tt.NewInstructorSet(9, 8)
	p.Sections = append(p.Sections, tt.Section{
		ID: 42, Course: 15, Name: "2", StandardTimes: 41, Alternatives: "lecture",
		Meetings:  []tt.Meeting{{Length: 1, Numbers: tt.WeekRange(1, 8)}, {Length: 1, Numbers: late.Numbers}},
		OnlyTimes: []tt.TimePattern{{Days: twice.Days, From: 540, To: 600}, {Days: once.Days}},
		TimeCosts: []tt.CostedTimes{{TimePattern: tt.TimePattern{Days: once.Days, From: 1020, To: 1200}, Cost: 9}},
		Rooms:     []tt.CostedRoom{{Room: 13, Cost: 2}, {Room: 12}},
	})
	for i, at := range []tt.Time{once, twice} {
		id, placed := tt.MeetingID{Section: 42, Number: i + 1}, p.Week.Place(at)
		p.Timetable[id] = placed
		p.Presets = append(p.Presets, tt.Preset{Meeting: id, Day: placed.Day, Start: placed.Start, At: at.Start, Days: at.Days, Weeks: at.Weeks})
	}
	p.Exclusions[2].Start, p.Exclusions[2].End, p.Exclusions[2].Weeks, p.Exclusions[3].Weeks = 615, 700, late, odd
	for i, kind := range []tt.RuleKind{
		"prime-time", "spread-over-day", "nested-times", "different-times", "same-weeks", "different-weeks", "overlapping", "same-attendees",
		"work-day", "share-room", "different-rooms", "most-linked-days", "most-minutes-a-day", "most-breaks-a-day", "longest-block",
	} {
		p.Rules = append(p.Rules, tt.Rule{ID: tt.RuleID(200 + i), Kind: kind, Weight: 2, Limit: 50, Gap: 15, Factor: 3, Times: []tt.Times{{Day: 1}}})
	}
	march := func(day int) tt.Date { return tt.Date{Year: 2027, Month: 3, Day: day} }
	p.DateChanges = []tt.DateChange{
		{ID: 45, Section: 16, Meeting: 2, Date: march(3), Kind: tt.Moved, NewDate: march(5), Start: 605, End: 655, Room: 13, Instructors: []tt.InstructorID{9, 8}, Note: "Konferans"},
		{ID: 44, Section: 42, Date: march(8), Kind: tt.Cancelled}, {ID: 46, Section: 17, Date: march(12), Kind: tt.Extra, Start: 540, End: 590},
	}
}

func exampleRun(id tt.RunID) tt.Run { return exampleRunIn(currentFormat().version(), id) }

func exampleRunIn(version int64, id tt.RunID) tt.Run {
	var listings []tt.Listing
	if p := exampleIn(version); version > 1 {
		listings = tt.NewIndex(p).Listings(p.Timetable)
	}
	return tt.Run{
		Listings: listings,
		ID:       id, Name: "Draft for the dean", Kept: true, Method: "memetic",
		Settings: []tt.Setting{{Key: "climber", Value: "off"}, {Key: "annealing", Value: "on"}},
		Seed:     math.MaxUint64, Threads: 2, Started: time.Date(2027, 1, 15, 9, 30, 0, 123456789, time.UTC),
		Duration: 20 * time.Second, Iterations: 1 << 40, Cost: tt.Cost{Hard: 3, Soft: 12},
		Curve:     []tt.CurvePoint{{Elapsed: time.Millisecond, Cost: tt.Cost{Hard: 9, Soft: 40}}, {Elapsed: time.Second, Cost: tt.Cost{Hard: 3, Soft: 12}}},
		Timetable: exampleIn(version).Timetable, Choices: exampleIn(version).Choices,
	}
}

// A field that is added to the model fails this test until the example uses it,
// and then the others until the file stores it.
func TestExampleUsesEveryField(t *testing.T) {
	check(t, tt.Invalid(example().Validate()))
	used := map[string]bool{}
	var visit func(path string, value reflect.Value)
	visit = func(path string, value reflect.Value) {
		used[path] = used[path] || !value.IsZero()
		switch {
		case value.Type() == reflect.TypeFor[time.Time]():
		case value.Kind() == reflect.Struct:
			for field, part := range value.Fields() {
				if field.Name != "settled" {
					visit(path+"."+field.Name, part)
				}
			}
		case value.Kind() == reflect.Slice || value.Kind() == reflect.Map:
			for _, element := range value.Seq2() {
				visit(path, element)
			}
		}
	}
	visit("Project", reflect.ValueOf(*example()))
	visit("Run", reflect.ValueOf(exampleRun(1)))
	visit("Project", reflect.ValueOf(*exampleSession()))
	visit("Run.Choices", reflect.ValueOf(exampleSession().Choices))
	for path, isUsed := range used {
		if !isUsed {
			t.Errorf("the example leaves %s empty", path)
		}
	}
}

package combine

import (
	"fmt"
	"strings"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/ground/edit"
	tt "github.com/termweave/termweave/timetable"
)

// school has no departments, two courses of one term, and the room Hall.
func school(prefix, instructor string) testproject.Builder {
	b := testproject.New()
	b.Room("Hall", 50)
	b.Section(prefix+"1", "1+1").Terms("Year 1").Instructors(instructor).Place(1, 0, 0, "Hall").Place(2, 1, 0, "Hall")
	b.Section(prefix+"2", "2").Terms("Year 1").Instructors(instructor).Place(1, 2, 2, "Hall")
	return b
}

func violations(p *tt.Project, kind tt.RuleKind) []string {
	found := only(tt.Score(p, p.Timetable).Violations, func(v tt.Violation) bool { return v.Kind == kind })
	return each(found, func(v tt.Violation) string { return v.Message })
}

func namesOf(p *tt.Project, kind tt.HolderKind) string {
	x := tt.NewIndex(p)
	return strings.Join(each(x.Views(kind), x.Name), ", ")
}

func expect[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s: %v, not %v", what, got, want)
	}
}

func TestEachDepartmentKeepsItsRulesHoursAndLunchAndClashesHoldAcrossAll(t *testing.T) {
	music, law := school("M", "Ines Roth"), school("L", "Omar Said")
	music.AddRule(tt.MostDays, tt.Hard).Limit = 2
	music.Exclude(tt.Holder{}, tt.Forbidden, 4, 0, 8)
	law.Week.Days, law.Week.Lunch = append(law.Week.Days, tt.Day{Name: "Saturday"}), 3
	law.Week.Periods = append([]tt.Period{{Start: 8 * 60, End: 8*60 + 50}}, law.Week.Periods...)
	law.Section("M1", "1+1+1").Terms("Year 1").Place(1, 0, 1, "Hall").Place(2, 4, 5, "Hall").Place(3, 5, 0, "Hall")
	p := into(t, music.Project, Options{Name: "Music"}, File{"Law.termweave", law.Project}).Project

	expect(t, "departments", namesOf(p, tt.DepartmentHolder), "Law, Music")
	expect(t, "terms", namesOf(p, tt.TermHolder), "Year 1, Year 1 (Law)")
	expect(t, "courses", namesOf(p, tt.CourseHolder), "L1, L2, M1, M1 (Law), M2")
	expect(t, "days and periods", [2]int{len(p.Week.Days), len(p.Week.Periods)}, [2]int{6, 10})
	expect(t, "on the grid", tt.NewIndex(p).OnGrid(), true)
	expect(t, "who has too many days", len(violations(p, tt.MostDays)), 1)
	expect(t, "over lunch", fmt.Sprint(violations(p, tt.KeepLunch)), "[L2 on Wed 10:00–11:50 runs over lunch.]")
	expect(t, "at forbidden times", len(violations(p, tt.KeepExclusion)), 0)
	expect(t, "room clashes", len(violations(p, tt.RoomClash)), 2)
	first := tt.MeetingID{Section: music.Sections[0].ID, Number: 1}
	for _, at := range []tt.Placement{{Day: 5, Start: 1}, {Day: 3, Start: 0}, {Day: 4, Start: 1}} {
		p.Timetable[first] = at
		expect(t, fmt.Sprint("Music at ", at), len(violations(p, tt.KeepExclusion)), 1)
	}
}

func TestADepartmentWithOtherBellsKeepsItsStartsAndMinutes(t *testing.T) {
	law := school("L", "Omar Said")
	law.Week.Periods, law.Week.Lunch = []tt.Period{{Start: 510, End: 585}, {Start: 600, End: 675}, {Start: 690, End: 765}, {Start: 780, End: 855}}, tt.NoLunch
	p := into(t, school("M", "Ines Roth").Project, Options{Name: "Music"}, File{"Law.termweave", law.Project}).Project
	x := tt.NewIndex(p)
	meeting := &x.Meetings[3]
	times := distinct(each(x.Options(meeting), func(o tt.Option) string {
		extent := x.Extent(meeting, o.Placement)
		return fmt.Sprint(extent.Start, "-", extent.End)
	}))
	expect(t, "its times", strings.ReplaceAll(strings.Join(times, ","), " ", ""), "08:30-09:45,10:00-11:15,11:30-12:45,13:00-14:15")
	expect(t, "over the other's lunch", len(violations(p, tt.KeepLunch)), 0)
	expect(t, "room clashes", len(violations(p, tt.RoomClash)), 3)
}

func TestANewerCopyUpdatesItsDepartmentAlone(t *testing.T) {
	law := school("L", "Omar Said")
	law.Section("L3", "1").Instructors("Una Vik").Place(1, 3, 0, "Hall")
	law.AddRule(tt.MostDays, tt.Hard).Limit = 1
	p := into(t, school("M", "Ines Roth").Project, Options{Name: "Music"}, File{"Law.termweave", law.Project}).Project
	solved := tt.MeetingID{Section: p.Sections[2].ID, Number: 1}
	p.Timetable[solved] = tt.Placement{Day: 4, Start: 7}
	p.AddRule(tt.MostInARow, 3)

	edit.Remove(law.Project, edit.Selection{Courses: []tt.CourseID{law.Course("L3")}, Instructors: []tt.InstructorID{law.Instructor("Una Vik")}})
	law.Rules = law.Rules[:len(law.Rules)-1]
	law.Timetable[tt.MeetingID{Section: law.Sections[1].ID, Number: 1}] = tt.Placement{Day: 3, Start: 5}
	law.Section("L4", "1")
	q := into(t, p, Options{}, File{"law, second draft.termweave", law.Project}).Project
	expect(t, "courses", namesOf(q, tt.CourseHolder), "L1, L2, L4, M1, M2")
	expect(t, "instructors", namesOf(q, tt.InstructorHolder), "Ines Roth, Omar Said")
	expect(t, "the rule that it dropped", hasKind(q, tt.MostDays), false)
	expect(t, "the rule made for all", q.Rules[len(q.Rules)-1].Scope.Everything(), true)
	expect(t, "the day of what it left alone", q.Timetable[solved].Day, 4)
	expect(t, "the day of what it moved", q.Timetable[tt.MeetingID{Section: p.Sections[3].ID, Number: 1}].Day, 3)
}

func TestWhatAHandedBackDepartmentDeletesIsDeletedButNotWhatCameSince(t *testing.T) {
	whole := testproject.Builder{Project: into(t, school("M", "Ines Roth").Project, Options{Name: "Music"}, File{"Law.termweave", school("L", "Ines Roth").Project}).Project}
	part, _ := HandBack(whole.Project, whole.Department("Music"))
	expect(t, "bookings", len(part.Bookings), 3)
	expect(t, "meetings against bookings, for a room and a person", len(violations(part, tt.KeepBookings)), 6)
	edit.Remove(part, edit.Selection{Courses: []tt.CourseID{part.Courses[1].ID}})
	whole.Section("M9", "1")
	whole.Courses[len(whole.Courses)-1].Department = whole.Department("Music")
	p := into(t, whole.Project, Options{}, File{"back.termweave", part}).Project
	expect(t, "courses", namesOf(p, tt.CourseHolder), "L1, L2, M1, M9")
	expect(t, "bookings", len(p.Bookings), 0)
}

func TestNearlyAlikeNamesAreAskedAboutAndTheAnswerIsRemembered(t *testing.T) {
	music, law := school("M", "Dr. Ines Roth"), school("L", "I. Roth")
	law.Rooms[0].Name = "The hall"
	law.Instructor("Karl Roth")
	file := File{"Law.termweave", law.Project}
	asked := into(t, music.Project, Options{Name: "Music"}, file)
	expect(t, "questions", fmt.Sprint(each(asked.Questions, func(q Question) string { return q.Theirs + "=" + q.Ours })), "[The hall=Hall Year 1 (Law)=Year 1 I. Roth=Dr. Ines Roth]")

	answers := each(asked.Questions, func(q Question) tt.NameAnswer { q.Same = q.Kind != tt.TermHolder; return q.NameAnswer })
	for _, base := range []*tt.Project{music.Project, asked.Project} {
		p := into(t, base, Options{Name: "Music", Answers: answers}, file).Project
		expect(t, "instructors", namesOf(p, tt.InstructorHolder), "Dr. Ines Roth, Karl Roth")
		expect(t, "rooms", namesOf(p, tt.RoomHolder), "Hall")
		newer := testproject.Builder{Project: law.Clone()}
		newer.Section("L5", "1").Instructors("I. Roth")
		again := into(t, p, Options{}, File{file.Name, newer.Project})
		expect(t, "instructors of a newer copy", namesOf(again.Project, tt.InstructorHolder), "Dr. Ines Roth, Karl Roth")
		expect(t, "open questions", len(only(again.Questions, func(q Question) bool { return !q.Answered })), 0)
	}
}

func TestBookingsBlockWhatIsSharedAndANewerCopyReplacesThem(t *testing.T) {
	music, law := school("M", "Ines Roth"), school("L", "Omar Said")
	law.Sections[1].Meetings[0].Weeks = tt.OddWeeks
	for day, name := range []string{"Lunes", "Martes", "Miércoles", "Jueves", "Viernes"} {
		law.Week.Days[day].Name = name
	}
	options := Options{AsBookings: true}
	p := into(t, music.Project, options, File{"Law.termweave", law.Project}).Project
	expect(t, "sections and instructors", [2]int{len(p.Sections), len(p.Instructors)}, [2]int{2, 1})
	expect(t, "on the grid", tt.NewIndex(p).OnGrid(), true)
	expect(t, "meetings in a booked room", len(violations(p, tt.KeepBookings)), 3)
	expect(t, "the room's first label", tt.NewIndex(p).Grid(p.Timetable, p.Rooms[0].ID.Holder()).Labelled[0].Label, "L1 · Law")

	law.Timetable[tt.MeetingID{Section: law.Sections[1].ID, Number: 1}] = tt.Placement{Day: 4, Start: 2, Rooms: []tt.RoomID{law.Rooms[0].ID}}
	p = into(t, p, options, File{"Law (2).termweave", law.Project}).Project
	expect(t, "bookings and meetings against them", [2]int{len(p.Bookings), len(violations(p, tt.KeepBookings))}, [2]int{3, 2})
	expect(t, "bookings once it is combined", len(into(t, p, Options{}, File{"Law (2).termweave", law.Project}).Project.Bookings), 0)
}

func TestLabelledPeriodsAreMatchedByTheirLabels(t *testing.T) {
	label := func(b testproject.Builder, labels ...string) *tt.Project {
		b.Week.Periods, b.Week.Lunch = each(labels, func(label string) tt.Period { return tt.Period{Label: label} }), tt.NoLunch
		return b.Project
	}
	music, law := label(school("M", "Ines Roth"), "1", "2", "3", "4"), label(school("L", "Omar Said"), "0", "1", "2", "3", "4", "5")
	p := into(t, music, Options{Name: "Music"}, File{"Law.termweave", law}).Project
	expect(t, "periods", fmt.Sprint(each(p.Week.Periods, tt.Period.StartText)), "[0 1 2 3 4 5]")
	expect(t, "room clashes", fmt.Sprint(violations(p, tt.RoomClash)), "[Hall holds L2 and M2 at once on Wed 3.]")
}

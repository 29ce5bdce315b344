package exporters_test

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"
	"unicode/utf8"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/timetable"
)

// component is a part of a calendar, read by RFC 5545 alone. Its keys keep their parameters.
type component struct {
	kind   string
	values map[string][]string
}

func (c component) get(name string) string { return strings.Join(c.values[name], "|") }

func readCalendar(t *testing.T, file []byte) (components []component) {
	t.Helper()
	for line := range strings.SplitSeq(string(file), "\r\n") {
		if len(line) > 75 || strings.ContainsAny(line, "\r\n") || !utf8.ValidString(line) {
			t.Fatalf("a malformed line: %q", line)
		}
	}
	unescape := strings.NewReplacer(`\\`, `\`, `\n`, "\n", `\,`, ",", `\;`, ";")
	for line := range strings.SplitSeq(strings.ReplaceAll(string(file), "\r\n ", ""), "\r\n") {
		switch name, value, _ := strings.Cut(line, ":"); name {
		case "BEGIN":
			components = append(components, component{value, map[string][]string{}})
		case "END", "":
		default:
			values := components[len(components)-1].values
			values[name] = append(values[name], unescape.Replace(value))
		}
	}
	return components
}

func events(t *testing.T, p *timetable.Project, options exporters.Options) []component {
	t.Helper()
	return slices.DeleteFunc(readCalendar(t, export(t, exporters.Calendar, p, options)), func(c component) bool { return c.kind != "VEVENT" })
}

const calendarTime = "20060102T150405"

// occurrences lists an event's clock times, such as "CS101 09:00-10:50 Mar 1, Mar 8". The zone is the parameter that its times carry.
func (c component) occurrences(t *testing.T, zone string) string {
	start, err := time.Parse(calendarTime, c.get("DTSTART"+zone))
	if err != nil {
		t.Fatal(err)
	}
	interval, count := 1, 1
	if rule := c.get("RRULE"); rule != "" {
		if _, err := fmt.Sscanf(rule, "FREQ=WEEKLY;INTERVAL=%d;COUNT=%d", &interval, &count); err != nil {
			t.Fatal(rule, err)
		}
	}
	var dates []string
	for i := range count {
		if at := start.AddDate(0, 0, 7*interval*i); !slices.Contains(c.values["EXDATE"+zone], at.Format(calendarTime)) {
			dates = append(dates, at.Format("Jan 2"))
		}
	}
	end := c.get("DTEND" + zone)
	return fmt.Sprintf("%s %s-%s:%s %s", strings.Fields(c.get("SUMMARY"))[0], start.Format("15:04"), end[9:11], end[11:13], strings.Join(dates, ", "))
}

func checkOccurrences(t *testing.T, found []component, zone string, want ...string) {
	t.Helper()
	var got []string
	for _, event := range found {
		got = append(got, event.occurrences(t, zone))
	}
	if !slices.Equal(got, want) {
		t.Errorf("the calendar has\n%s\nand should have\n%s", strings.Join(got, "\n"), strings.Join(want, "\n"))
	}
}

func date(month time.Month, day int) timetable.Date {
	return timetable.Date{Year: 2027, Month: month, Day: day}
}

func TestCalendarHasEveryMeetingOnItsDates(t *testing.T) {
	b := smallProject()
	b.Semester.Holidays = []timetable.Date{date(3, 1), date(3, 19), date(3, 29)}
	b.Section("H1", "1").Weeks(timetable.FirstHalf).Place(1, 3, 0, "Hall")
	b.Section("H2", "1").Weeks(timetable.SecondHalf).Place(1, 3, 0, "Hall")
	checkOccurrences(t, events(t, b.Project, exporters.Options{}), "",
		"CS101 09:00-10:50 Mar 8, Mar 15, Mar 22, Apr 5",
		"CS101 14:00-14:50 Mar 3, Mar 10, Mar 17, Mar 24, Mar 31, Apr 7",
		"CS110 10:00-11:50 Mar 2, Mar 9, Mar 16, Mar 23, Mar 30, Apr 6",
		"CS111 09:00-11:50 Mar 2, Mar 9, Mar 16, Mar 23, Mar 30, Apr 6",
		"MA201 17:00-17:50 Mar 5, Apr 2",
		"MA202 17:00-17:50 Mar 12, Mar 26, Apr 9",
		"H1 09:00-09:50 Mar 4, Mar 11, Mar 18",
		"H2 09:00-09:50 Mar 25, Apr 1, Apr 8")
}

func TestAlternateWeeksAreCountedFromTheSemestersFirstTeachingDay(t *testing.T) {
	b := smallProject()
	odd, even := "MA201 17:00-17:50 Mar 5, Mar 19, Apr 2", "MA202 17:00-17:50 Mar 12, Mar 26, Apr 9"
	for _, first := range []timetable.Date{date(2, 27), date(3, 1), date(3, 4)} {
		b.Semester.First = first
		checkOccurrences(t, events(t, b.Project, exporters.Options{Only: "MA-2"}), "", odd, even)
	}
	checkOccurrences(t, events(t, b.Project, exporters.Options{Only: "MA-2", From: date(3, 8)}), "", "MA201 17:00-17:50 Mar 19, Apr 2", even)
}

func TestCalendarReadsDaysInOtherLanguages(t *testing.T) {
	for names, first := range map[string]string{
		"Pzt Sal Çar Per Cum": "Mar 1", "Δευτέρα Τρίτη Τετάρτη Πέμπτη Παρασκευή": "Mar 1", "LUN MAR MER JEU VEN": "Mar 1", "Sunday Monday Tuesday Wednesday Thursday": "Mar 7",
	} {
		b := smallProject()
		for i, name := range strings.Fields(names) {
			b.Week.Days[i].Name = name
		}
		contains(t, events(t, b.Project, exporters.Options{})[0].occurrences(t, ""), "CS101 09:00-10:50 "+first+",")
	}
}

func TestCalendarKeepsClockTimesWhenTheClocksChange(t *testing.T) {
	b := smallProject()
	b.Semester.TimeZone, b.Semester.Holidays = "Europe/Athens", []timetable.Date{date(3, 30)}
	options := exporters.Options{Only: "Mina Okafor"}
	checkOccurrences(t, events(t, b.Project, options), ";TZID=Europe/Athens", "CS111 09:00-11:50 Mar 2, Mar 9, Mar 16, Mar 23, Apr 6")
	var changes []string
	for _, c := range readCalendar(t, export(t, exporters.Calendar, b.Project, options)) {
		changes = append(changes, strings.Join([]string{c.kind, c.get("TZID"), c.get("DTSTART"), c.get("TZOFFSETFROM"), c.get("TZOFFSETTO")}, " "))
	}
	contains(t, strings.Join(changes, "\n"), "VTIMEZONE Europe/Athens", "STANDARD  20261025T040000 +0300 +0200", "DAYLIGHT  20270328T030000 +0200 +0300")
}

func TestALaterCalendarUpdatesTheEarlier(t *testing.T) {
	b := smallProject()
	before := events(t, b.Project, exporters.Options{})
	b.Timetable[timetable.MeetingID{Section: b.Sections[0].ID, Number: 1}] = timetable.Placement{Day: 3, Start: 1, Rooms: []timetable.RoomID{b.Rooms[1].ID}}
	b.Sections[0].Title, b.Semester.First = "Programming I", date(3, 2)
	after := events(t, b.Project, exporters.Options{Now: issued.Add(time.Minute)})
	b.Semester.Name = "Autumn 2027"
	nextSemester := events(t, b.Project, exporters.Options{})
	seen := map[string]bool{}
	for i := range before {
		id := before[i].get("UID")
		older, _ := strconv.Atoi(before[i].get("SEQUENCE"))
		newer, _ := strconv.Atoi(after[i].get("SEQUENCE"))
		if seen[id] || after[i].get("UID") != id || nextSemester[i].get("UID") == id || newer <= older {
			t.Errorf("%v became %v", before[i], after[i])
		}
		seen[id] = true
	}
}

func TestCalendarOfAStudentsExams(t *testing.T) {
	found := events(t, examProject().Project, exporters.Options{Only: "s1"})
	checkOccurrences(t, found, "", "HI300 09:00-11:00 Jun 9", "PH100 12:00-14:00 Jun 7")
	contains(t, found[1].get("LOCATION"), "Room 10")
}

func TestCalendarKeepsTextAsText(t *testing.T) {
	b := awkwardProject()
	b.Sections[0].Title = strings.Repeat(longTitles[1], 3)
	found := events(t, b.Project, exporters.Options{})
	contains(t, found[0].get("SUMMARY"), b.Sections[0].Title)
	contains(t, found[6].get("SUMMARY"), formulaTitle)
	contains(t, found[6].get("DESCRIPTION"), `Instructors: O'Neil; Pat, Jr. \ [x] END:VEVENT`+"\nTerms: CS-1")
}

func TestCalendarSaysWhatIsUnfinished(t *testing.T) {
	file, warnings := exportWarned(t, exporters.Calendar, unfinishedProject().Project, exporters.Options{})
	contains(t, strings.Join(warnings, ""), "not placed: CS130")
	contains(t, string(file), "SUMMARY:CS120 Databases (Clash: term)", "STATUS:TENTATIVE")
}

func TestWhatACalendarCannotBeMadeOf(t *testing.T) {
	for want, spoil := range map[string]func(*timetable.Project){
		"first and last day":     func(p *timetable.Project) { p.Semester.Last = timetable.Date{} },
		"more than two years":    func(p *timetable.Project) { p.Semester.Last.Year = 2207 },
		`"Mars/Olympus"`:         func(p *timetable.Project) { p.Semester.TimeZone = "Mars/Olympus" },
		`the period "First"`:     func(p *timetable.Project) { p.Week.Periods[0] = timetable.Period{Label: "First"} },
		"Day 1, Tue":             func(p *timetable.Project) { p.Week.Days[0].Name = "Day 1" },
		"which days of the week": func(p *timetable.Project) { p.Week.Days[4].Name = "Mon 2" },
	} {
		p := smallProject().Project
		spoil(p)
		contains(t, fmt.Sprint(exporters.Check(exporters.Calendar, p, exporters.Options{})), want)
	}
}

func TestOnlyTheSameSeriesSharesAnID(t *testing.T) {
	firstID := func(p *timetable.Project, options exporters.Options) string {
		return events(t, p, options)[0].get("UID")
	}
	b := smallProject()
	b.Semester.Last = date(4, 11)
	// Calendars that hold this lecture know it by this id.
	const lecture = "e8034ea60394da68f859e4052736a4bb@termweave"
	for _, whole := range []exporters.Options{{}, {From: date(3, 1), To: date(4, 9)}, {From: date(2, 1), To: date(5, 1)}} {
		if id := firstID(b.Project, whole); id != lecture {
			t.Errorf("from %s to %s, the lecture is %s", whole.From, whole.To, id)
		}
	}
	early := exporters.Options{To: date(3, 19)}
	ids := []string{lecture, firstID(b.Project, early), firstID(b.Project, exporters.Options{From: date(3, 22)})}
	b.Timetable[timetable.MeetingID{Section: b.Sections[0].ID, Number: 1}] = timetable.Placement{Day: 4}
	if firstID(b.Project, early) != ids[1] {
		t.Error("a part of a series changes its id when it moves")
	}
	for _, month := range []time.Month{3, 6} {
		for i := range b.Week.Days {
			b.Week.Days[i].Date = date(month, 15+i)
		}
		exam := firstID(b.Project, exporters.Options{})
		if ids = append(ids, exam); firstID(b.Project, exporters.Options{To: date(month, 25)}) != exam {
			t.Error("an exam's id depends on the calendar's bounds")
		}
	}
	if len(slices.Compact(slices.Sorted(slices.Values(ids)))) < len(ids) {
		t.Errorf("the lecture, its two parts and two exams have the ids %q", ids)
	}
}

func TestACalendarWithNoEventsIsStillValid(t *testing.T) {
	b := smallProject()
	b.Instructor("Noor Haddad")
	file, warnings := exportWarned(t, exporters.Calendar, b.Project, exporters.Options{Only: "Noor Haddad"})
	contains(t, strings.Join(warnings, ""), "“Noor Haddad · Spring 2027” has no events")
	contains(t, string(file), "BEGIN:VTIMEZONE\r\nTZID:UTC\r\nBEGIN:STANDARD\r\nDTSTART:", "TZOFFSETTO:+0000")
}

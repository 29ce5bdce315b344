package exporters_test

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/internal/dev/pseudo"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/timetable"
)

// changedProject has, in its second week, a holiday with a make-up, a cancellation, a substitute in another room, and an extra class.
func changedProject() testproject.Builder {
	b := smallProject()
	b.Semester.Holidays = []timetable.Date{date(3, 8)}
	b.Sections[0].OtherCodes = []string{"EE105"}
	for _, change := range []timetable.DateChange{
		{Section: b.Sections[0].ID, Date: date(3, 8), Kind: timetable.Moved, NewDate: date(3, 13), Start: 10 * 60},
		{Section: b.Sections[1].ID, Date: date(3, 9), Note: "=Conference"},
		{Section: b.Sections[2].ID, Date: date(3, 9), Kind: timetable.Moved, Room: b.Rooms[0].ID, Instructors: []timetable.InstructorID{b.Instructor("Kurt Weiss")}},
		{Section: b.Sections[3].ID, Date: date(3, 11), Kind: timetable.Extra},
	} {
		change.ID = timetable.NewID[timetable.DateChangeID](b.Project)
		b.DateChanges = append(b.DateChanges, change)
	}
	return b
}

func datesList(t *testing.T, p *timetable.Project, options exporters.Options) [][]string {
	t.Helper()
	options.Views = []exporters.View{exporters.Dates}
	file, _ := exportWarned(t, exporters.CSV, p, options)
	rows, err := csv.NewReader(bytes.NewReader(bytes.TrimPrefix(file, []byte("\uFEFF")))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	return rows
}

func TestTheListOfDates(t *testing.T) {
	var got []string
	for _, row := range datesList(t, changedProject().Project, exporters.Options{Week: 2}) {
		got = append(got, strings.Join(row[:7], ",")+" "+row[9])
	}
	want := []string{
		"Date,Start,End,Course,Section,Room,Instructors Other codes",
		"2027-03-09,09:00,11:50,CS111,1,Hall,Kurt Weiss ",
		"2027-03-10,14:00,14:50,CS101,1,Hall,Ada Byron EE105",
		"2027-03-11,17:00,17:50,MA201,1,Hall,Kurt Weiss ",
		"2027-03-12,17:00,17:50,MA202,1,Hall,Kurt Weiss ",
		"2027-03-13,10:00,11:50,CS101,1,Hall,Ada Byron EE105",
	}
	if !slices.Equal(got, want) {
		t.Error(strings.Join(got, "\n"))
	}
}

// expand lists a calendar's classes by RFC 5545 alone: their dates and times, and whether they have a room.
func expand(t *testing.T, found []component, zone string) (classes []string) {
	t.Helper()
	moment := func(c component, name string) time.Time {
		at, err := time.Parse(calendarTime, c.get(name+zone))
		if err != nil {
			t.Fatal(c, err)
		}
		return at
	}
	// held is keyed by an event's id and its usual start.
	held, ids := map[[2]string]string{}, map[string]bool{}
	hold := func(c component, usual, start time.Time) {
		end := start.Add(moment(c, "DTEND").Sub(moment(c, "DTSTART")))
		held[[2]string{c.get("UID"), usual.Format(calendarTime)}] = fmt.Sprint(start.Format("2006-01-02 15:04 "), end.Format("15:04 "), c.get("LOCATION") != "")
	}
	for _, c := range found {
		if c.get("RECURRENCE-ID"+zone) != "" {
			usual := moment(c, "RECURRENCE-ID")
			if held[[2]string{c.get("UID"), usual.Format(calendarTime)}] == "" {
				t.Errorf("%v is the exception to nothing", c)
			}
			hold(c, usual, moment(c, "DTSTART"))
			continue
		}
		if ids[c.get("UID")] {
			t.Errorf("%v has another event's id", c)
		}
		ids[c.get("UID")] = true
		for _, start := range recur(moment(c, "DTSTART"), c.get("RRULE")) {
			if !slices.Contains(c.values["EXDATE"+zone], start.Format(calendarTime)) {
				hold(c, start, start)
			}
		}
	}
	for _, class := range held {
		classes = append(classes, class)
	}
	slices.Sort(classes)
	return classes
}

func recur(start time.Time, rule string) (starts []time.Time) {
	code := func(at time.Time) string { return strings.ToUpper(at.Format("Mon")[:2]) }
	parts := map[string]string{"COUNT": "1", "INTERVAL": "1", "BYDAY": code(start), "WKST": "MO"}
	for part := range strings.SplitSeq(rule, ";") {
		name, value, _ := strings.Cut(part, "=")
		parts[name] = value
	}
	count, _ := strconv.Atoi(parts["COUNT"])
	interval, _ := strconv.Atoi(parts["INTERVAL"])
	for at, week := start, 0; len(starts) < count; {
		if week%interval == 0 && strings.Contains(parts["BYDAY"], code(at)) {
			starts = append(starts, at)
		}
		if at = at.AddDate(0, 0, 1); code(at) == parts["WKST"] {
			week++
		}
	}
	return starts
}

func TestEveryCalendarExpandsToTheListOfDates(t *testing.T) {
	exceptions := 0
	for seed := range uint64(25) {
		p, zone := testproject.RandomDated(seed), ""
		if seed%2 == 0 {
			p.Semester.TimeZone, zone = "Europe/Athens", ";TZID=Europe/Athens"
		}
		all := []exporters.Options{{}, {From: date(3, 9), To: date(3, 24)}, {To: date(3, 14)}}
		for _, kind := range []timetable.HolderKind{timetable.InstructorHolder, timetable.RoomHolder, timetable.GroupHolder, timetable.StudentHolder} {
			if holders := timetable.NewIndex(p).Views(kind); len(holders) > 0 {
				all = append(all, exporters.Options{For: holders[0]})
			}
		}
		for _, options := range all {
			file, _ := exportWarned(t, exporters.Calendar, p, options)
			exceptions += bytes.Count(file, []byte("RECURRENCE-ID"))
			got := expand(t, slices.DeleteFunc(readCalendar(t, file), func(c component) bool { return c.kind != "VEVENT" || c.get("TRANSP") == "TRANSPARENT" }), zone)
			var want []string
			for _, row := range datesList(t, p, options)[1:] {
				want = append(want, fmt.Sprint(row[0], " ", row[1], " ", strings.Replace(row[2], "24:", "00:", 1), " ", row[5] != ""))
			}
			if slices.Sort(want); !slices.Equal(got, want) {
				t.Fatalf("seed %d, %+v: the calendar has\n%q\nand the list\n%q", seed, options, got, want)
			}
		}
	}
	if exceptions < 100 {
		t.Errorf("only %d exceptions were tried", exceptions)
	}
}

func TestChangesAreExceptionsToTheSameEvent(t *testing.T) {
	usual, changed := events(t, smallProject().Project, exporters.Options{}), events(t, changedProject().Project, exporters.Options{})
	of := func(m int) (text string) {
		for _, c := range changed {
			if c.get("UID") == usual[m].get("UID") {
				text += fmt.Sprintln(c.get("RECURRENCE-ID"), c.get("DTSTART"), c.get("EXDATE"), c.get("SUMMARY"), c.get("LOCATION"), c.get("DESCRIPTION"))
			}
		}
		return text
	}
	contains(t, of(0), " 20270301T090000  CS101 / EE105 Programming Hall", "20270308T090000 20270313T100000  CS101 / EE105 Programming (Make-up)", "Usually: Mon 8 Mar 09:00–10:50 in Hall")
	contains(t, of(2), " 20270302T100000 20270309T100000 CS110")
	contains(t, of(3), "20270309T090000 20270309T090000  CS111 Circuits Lab (Other room · Substitute) Hall Instructors: Kurt Weiss")
}

func TestACalendarHasTrueTimesAndAMeetingsOwnInstructors(t *testing.T) {
	b := smallProject()
	section := b.Section("US100", "1").Instructors("Ida Roe", "Joe Poe").Standard("Three hours", "Tue/Thu 09:30-10:45").InWeeks("2-3").PlaceAt(1, "Tue/Thu 09:30-10:45", "Lab 9")
	section.Data().Meetings[0].Instructors = timetable.NewInstructorSet(b.Instructor("Joe Poe"))
	found := events(t, b.Project, exporters.Options{Only: "Lab 9"})
	contains(t, fmt.Sprint(len(found), expand(t, found, "")), "1 [2027-03-09 09:30 10:45 true 2027-03-11 09:30 10:45 true 2027-03-16 09:30 10:45 true 2027-03-18 09:30 10:45 true]")
	contains(t, found[0].get("DESCRIPTION"), "Instructors: Joe Poe\nHeld in: weeks 2–3")
}

func notice(week int) exporters.Options {
	return exporters.Options{Views: []exporters.View{exporters.Notice}, Week: week}
}

func TestOneWeeksTimetableHasItsChanges(t *testing.T) {
	shown := func(name string) string {
		return strings.Join(strings.Fields(htmlText(elements(readHTML(t, changedProject().Project, exporters.Options{Week: 2, Only: name}), "main")[0])), " ")
	}
	contains(t, shown("Kurt Weiss"), "Other room · Substitute · Circuits Lab", "Extra class · Algebra", "CS110, Tue 9 Mar 10:00–11:50: Cancelled.")
	contains(t, shown("Ada Byron"), "CS101, Sat 13 Mar 10:00–11:50 in Hall: Make-up for Mon 8 Mar 09:00–10:50.")
	if own := shown("Mina Okafor"); strings.Contains(own, "Circuits Lab") || !strings.Contains(own, "Substitute for Mina Okafor") {
		t.Error(own)
	}
}

func TestAWeeksNotice(t *testing.T) {
	p, options := changedProject().Project, notice(2)
	squeezed := func(text string) string { return strings.Join(strings.Fields(text), " ") }
	for _, text := range []string{htmlText(readHTML(t, p, options)), readWorkbook(t, export(t, exporters.Excel, p, options))[0].all()} {
		contains(t, squeezed(text), "Week 2: Mon 8 Mar 2027 to Sun 14 Mar 2027", "Holiday", "Made up on Sat 13 Mar 10:00–11:50 in Hall", "Make-up for Mon 8 Mar 09:00–10:50",
			"Cancelled", "=Conference", "Other room, not Lab 2 · Substitute for Mina Okafor", "Extra class", "CS101 / EE105")
	}
	contains(t, pdfText(readPDF(t, export(t, exporters.PDF, p, options))...), "Saturday 13 March 2027", "Cancelled")
	contains(t, htmlText(readHTML(t, p, notice(3))), "There are no changes.")
	if own := htmlText(readHTML(t, p, exporters.Options{Week: 2, Only: "Mina Okafor", Views: options.Views})); !strings.Contains(own, "CS111") || strings.Contains(own, "CS110") {
		t.Error(own)
	}
	options.Views, options.Reader = []exporters.View{exporters.Dates, exporters.Notice}, pseudo.Reader()
	if escapes := pseudo.Escapes(htmlText(elements(readHTML(t, p, options), "main")[0]), append(pseudo.Names(p), "Conference", "EE105")...); escapes != nil {
		t.Errorf("the pages say %q", escapes)
	}
}

func TestAStaleChangeIsReportedByEveryExportOfDates(t *testing.T) {
	b := changedProject()
	b.Timetable[timetable.MeetingID{Section: b.Sections[1].ID, Number: 1}] = timetable.Placement{Day: 3}
	for format, options := range map[exporters.Format]exporters.Options{exporters.Calendar: {}, exporters.CSV: views(exporters.Dates), exporters.HTML: {Week: 2}} {
		_, warnings := exportWarned(t, format, b.Project, options)
		contains(t, strings.Join(warnings, ""), "The cancellation of CS110 on Tue 9 Mar 2027 has no effect")
	}
}

func TestWhatAnExportByDateRefuses(t *testing.T) {
	p := smallProject().Project
	for want, options := range map[string]exporters.Options{
		"choose one from 1 to 6": notice(7), "either a week": {Week: 1, To: date(3, 9), Views: notice(1).Views},
	} {
		contains(t, fmt.Sprint(exporters.Check(exporters.PDF, p, options)), want)
	}
	contains(t, fmt.Sprint(exporters.Check(exporters.CSV, timetable.New(), views(exporters.Dates))), "first and last day")
}

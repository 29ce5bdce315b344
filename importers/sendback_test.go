package importers_test

import (
	"bytes"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// office changes a project as its scheduler would.
type office struct {
	testing.TB
	*timetable.Project
}

func (o office) section(name string) *timetable.Section {
	x := timetable.NewIndex(o.Project)
	at := slices.IndexFunc(o.Sections, func(s timetable.Section) bool { return x.Course(s.Course).Code+"-"+s.Name == name })
	if at < 0 {
		o.Fatalf("there is no section %s in\n%s", name, rows(o.Project, "courses"))
	}
	return &o.Sections[at]
}

func (o office) room(name string) []timetable.RoomID {
	if name == "" {
		return nil
	}
	if at := slices.IndexFunc(o.Rooms, func(r timetable.Room) bool { return r.Name == name }); at >= 0 {
		return []timetable.RoomID{o.Rooms[at].ID}
	}
	o.Rooms = append(o.Rooms, timetable.Room{ID: timetable.NewID[timetable.RoomID](o.Project), Name: name, Capacity: timetable.AnySize})
	return o.room(name)
}

// meet gives a section its meetings, each as "Mon 09:00-09:50 ROOM".
func (o office) meet(name string, meetings ...string) {
	section := o.section(name)
	old := section.Meetings
	for i := range old {
		delete(o.Timetable, timetable.MeetingID{Section: section.ID, Number: i + 1})
	}
	section.Meetings = nil
	for i, text := range meetings {
		parts := strings.SplitN(text+" ", " ", 3)
		from, to, _ := strings.Cut(parts[1], "-")
		day := slices.IndexFunc(o.Week.Days, func(d timetable.Day) bool { return d.Name == parts[0] })
		when := timetable.Time{Days: timetable.DaysOf(day), Start: must(timetable.ParseClock(from)), End: must(timetable.ParseClock(to))}
		var meeting timetable.Meeting
		if i < len(old) {
			meeting = old[i]
		}
		at := o.Week.Place(when)
		first, length := o.Week.Touched(when.Start, when.End)
		meeting.Length, meeting.Minutes, at.Rooms = length, int(when.End-when.Start), o.room(strings.TrimSpace(parts[2]))
		if o.Week.Periods[first].Start == when.Start && o.Week.Periods[first+length-1].End == when.End {
			meeting.Minutes, at.Exact = 0, timetable.Time{}
		}
		section.Meetings = append(section.Meetings, meeting)
		o.Timetable[timetable.MeetingID{Section: section.ID, Number: i + 1}] = at
	}
}

func (o office) staff(name string, people ...string) {
	section := o.section(name)
	section.Instructors = nil
	for i := range section.Meetings {
		section.Meetings[i].Instructors = timetable.InstructorSet{}
	}
	for _, person := range people {
		if !slices.ContainsFunc(o.Instructors, func(i timetable.Instructor) bool { return i.Name == person }) {
			o.Instructors = append(o.Instructors, timetable.Instructor{ID: timetable.NewID[timetable.InstructorID](o.Project), Name: person})
		}
		section.Instructors = append(section.Instructors, o.Instructors[slices.IndexFunc(o.Instructors, func(i timetable.Instructor) bool { return i.Name == person })].ID)
	}
}

func (o office) open(code, name, title string) {
	at := slices.IndexFunc(o.Courses, func(c timetable.Course) bool { return c.Code == code })
	if at < 0 {
		at, o.Courses = len(o.Courses), append(o.Courses, timetable.Course{ID: timetable.NewID[timetable.CourseID](o.Project), Code: code, Title: title})
	}
	o.Sections = append(o.Sections, timetable.Section{ID: timetable.NewID[timetable.SectionID](o.Project), Course: o.Courses[at].ID, Name: name})
}

func (o office) cancel(name string) {
	edit.Remove(o.Project, edit.WithEmptiedCourses(o.Project, []timetable.SectionID{o.section(name).ID}))
}

func officeWith(t testing.TB, path string, options importers.Options) office {
	t.Helper()
	options.Times = importers.AsTimetable
	return office{t, imported(t, nil, options, path).Project}
}

func (o office) sendBack(path string, options importers.SendOptions) *importers.Sent {
	o.Helper()
	if err := timetable.Invalid(o.Validate()); err != nil {
		o.Fatal(err)
	}
	sent, err := importers.SendBack(o.Project, path, options)
	if err != nil {
		o.Fatal(err)
	}
	return sent
}

func warningsOf(sent *importers.Sent) string { return message.Join("\n", sent.Warnings...).String() }

// asDiff reads lines that start with "-" as only in the original, and those with "+" as only in the file that is sent back.
func asDiff(text string) (original, sent string) {
	for line := range strings.Lines(strings.TrimPrefix(text, "\n") + "\n") {
		if line[0] != '+' {
			original += strings.TrimPrefix(line, "-")
		}
		if line[0] != '-' {
			sent += strings.TrimPrefix(line, "+")
		}
	}
	lines := strings.NewReplacer("¶", "\n")
	return lines.Replace(original), lines.Replace(sent)
}

var sendings = map[string]struct {
	diff    string
	options importers.Options
	change  func(office)
	warning string
}{
	"letters, a twelve-hour clock and surnames first": {diff: `
"Term","Course","Section","CRN","Days","Times","Location","Status","Instructor","Notes"
-"203010","GEO100","001","40117","MW","10:00 AM - 11:20 AM","QH 12","Open","Vane, Ira","Boots"
+"203010","GEO100","001","40117","TR","1:00 PM - 2:20 PM","QH 14","Open","van der Holt, Tam","Boots"
+"203010","GEO100","005","","MF","11:30 AM - 12:50 PM","QH 12","Open","Pell, Oda",""
"203010","GEO100","003","40118","WF","8:30 AM - 9:50 AM","QH 14","Cancelled","",""
-"203010","GEO210","001","40119","","TBA"," ","Open","Pell, Oda",""
+"203010","GEO210","001","40119","F","4:00 PM - 5:20 PM","PIER 2","Open","Pell, Oda",""
-"203010","GEO300","001","40120","TF","2:30 PM - 3:50 PM","QH 14","Open","Pell, Oda",""
+"203010","GEO300","001","40120","TF","2:30 PM - 3:50 PM","QH 14","Cancelled","Pell, Oda",""`,
		change: func(o office) {
			o.meet("GEO100-001", "Tue 13:00-14:20 QH 14", "Thu 13:00-14:20 QH 14")
			o.staff("GEO100-001", "Tam van der Holt")
			o.meet("GEO210-001", "Fri 16:00-17:20 PIER 2")
			o.open("GEO100", "5", "")
			o.meet("GEO100-5", "Mon 11:30-12:50 QH 12", "Fri 11:30-12:50 QH 12")
			o.staff("GEO100-5", "Pell, Oda")
			o.cancel("GEO300-001")
		}},
	"one day of two moves, and a row goes": {diff: `
Course,Section,Days,Begin,End,Bldg,Room
-GEO100,A,Tu Th,0900,1015,QH,12
+GEO100,A,Tu,0900,1015,QH,12
+GEO100,A,Fr,1300,1415,PIER,2
GEO200,A,Mo,1300,1350,QH,14
-GEO200,A,We,1400,1450,QH,12`,
		change: func(o office) {
			o.meet("GEO100-A", "Tue 09:00-10:15 QH 12", "Fri 13:00-14:15 PIER 2")
			o.meet("GEO200-A", "Mon 13:00-13:50 QH 14")
		}},
	"columns that repeat others, lines in cells, and another semester": {options: importers.Options{Semester: "30/FA"}, diff: `
Term,SectionName,Subject,CourseNum,SectionCode,BuildingAndRoom,MeetingDays,MeetingTime,Building,RoomNumber,MeetingStart,StartInternal,MeetingEnd,Monday,Tuesday,Wednesday,Thursday,Friday,Faculty
30/SP,GEO-100-A,GEO,100,A,QH 251,MWF,12:30PM - 1:20PM,QH,251,12:30PM,12:30:00,1:20PM,M,,W,,F,Ira Vane
-30/FA,GEO-100-A,GEO,100,A,QH 251,MWF,12:30PM - 1:20PM,QH,251,12:30PM,12:30:00,1:20PM,M,,W,,F,Ira Vane
+30/FA,GEO-100-A,GEO,100,A,"SB 7¶QH 251","MTH¶F","8:00AM - 8:50AM¶12:30PM - 1:20PM","SB¶QH","7¶251","8:00AM¶12:30PM","8:00:00¶12:30:00","8:50AM¶1:20PM","M¶","¶","¶","TH¶","¶F","Ira Vane¶Una Birk"
30/FA,GEO-210-A,GEO,210,A,"QH 259¶QH 276","MW¶TTH","9:00AM - 9:50AM¶2:30PM - 3:20PM","QH¶QH","259¶276","9:00AM¶2:30PM","9:00:00¶14:30:00","9:50AM¶3:20PM","M¶","¶T","W¶","¶TH","¶","Oda Pell¶Tam Holt"
+30/FA,GEO-330-B,GEO,330,B,SB 7,T,3:30PM - 4:20PM,SB,7,3:30PM,15:30:00,4:20PM,,T,,,,`,
		change: func(o office) {
			o.meet("GEO 100-A", "Mon 08:00-08:50 SB 7", "Thu 08:00-08:50 SB 7", "Fri 12:30-13:20 QH 251")
			o.staff("GEO 100-A", "Ira Vane", "Una Birk")
			o.open("GEO 330", "B", "")
			o.meet("GEO 330-B", "Tue 15:30-16:20 SB 7")
		}},
	"a tick for each weekday": {diff: `
Course,Section,Mon,Tue,Wed,Thu,Fri,Start,End,Room
-GEO100,1,Y,N,Y,N,N,09:00,09:50,R1
+GEO100,1,N,N,Y,N,N,09:00,09:50,R1
+GEO100,1,N,N,N,N,Y,11:00,11:50,R1
GEO200,1,N,Y,N,Y,N,10:00,10:50,R1`,
		change: func(o office) { o.meet("GEO100-1", "Fri 11:00-11:50 R1", "Wed 09:00-09:50 R1") }},
	"times under each weekday": {diff: `
Asignatura;Grupo;Lunes;Martes;Miércoles;Jueves;Viernes;Aula
-GEO100;1;9:00-10:50;;9:00-9:50;;;R1
+GEO100;1;;;9:00-9:50;14:00-15:50;;R1
GEO200;1;;10:00-10:50;;;;R1`,
		change: func(o office) { o.meet("GEO100-1", "Thu 14:00-15:50 R1", "Wed 09:00-09:50 R1") }},
	"a row for each hour": {diff: `
Ders Kodu;Şube;Gün;Saat;Derslik;Öğretim Elemanı
-JEO101;1;Pazartesi;09.00-09.50;D1;Dr. Ece Ak
-JEO101;1;Pazartesi;10.00-10.50;D1;Dr. Ece Ak
+JEO101;1;Salı;13.00-13.50;D2;Dr. Ece Ak
+JEO101;1;Salı;14.00-14.50;D2;Dr. Ece Ak
+JEO101;1;Salı;15.00-15.50;D2;Dr. Ece Ak
JEO102;1;Cuma;09.00-09.50;D2;Dr. Can Er
-JEO102;1;Cuma;10.00-10.50;D2;Dr. Can Er`,
		change: func(o office) {
			o.meet("JEO101-1", "Tue 13:00-15:50 D2")
			o.meet("JEO102-1", "Fri 09:00-09:50 D2")
		}},
	"whole meetings in one cell": {diff: `
Course Section,Section Status,Instructors,Meeting Patterns
-GEO 100-A - Tides,Open,Ira Vane,TTH | 10:00 AM - 11:50 AM | 08/26/2030 - 12/14/2030 | Quay Hall 12
+GEO 100-A - Tides,Open,Ira Vane,"T | 10:00 AM - 11:50 AM | 08/26/2030 - 12/14/2030 | Quay Hall 12¶¶F | 1:00 PM - 2:50 PM | 08/26/2030 - 12/14/2030 | Pier 2"
-GEO 214-A - Reefs,Open,Una Birk,"F | 2:00 PM - 3:50 PM | 08/26/2030 - 12/14/2030 | Pier 2¶¶MW | 9:00 AM - 9:50 AM | 08/26/2030 - 12/14/2030 | Pier 2"
+GEO 214-A - Reefs,Open,Una Birk,MW | 9:00 AM - 9:50 AM | 08/26/2030 - 12/14/2030 | Pier 2
+GEO 330-B - Kelp,Open,Una Birk,TH | 3:00 PM - 3:50 PM | 08/26/2030 - 12/14/2030 | Pier 2`,
		change: func(o office) {
			o.meet("GEO 100-A", "Tue 10:00-11:50 Quay Hall 12", "Fri 13:00-14:50 Pier 2")
			o.meet("GEO 214-A", "Mon 09:00-09:50 Pier 2", "Wed 09:00-09:50 Pier 2")
			o.open("GEO 330", "B", "Kelp")
			o.meet("GEO 330-B", "Thu 15:00-15:50 Pier 2")
			o.staff("GEO 330-B", "Una Birk")
		}},
	"periods by their numbers": {diff: `
Course,Section,Day,Period,Room
-GEO100,1,Mo,1-2,R1
+GEO100,1,Do,5-7,R1
GEO200,1,Di,3,R1`,
		change: func(o office) { o.meet("GEO100-1", "Thu 13:00-15:50 R1") }},
	"taught together, under both codes": {diff: `
Course,Section,CRN,Days,Time,Room,Instructor
-GEO195,A,501,T,15:00-15:50,R1,Ira Vane
+GEO195,A,501,W,09:00-09:50,R2,Oda Pell
GEO200,A,502,M,15:00-15:50,R1,Ira Vane
-BIO295,B,503,T,15:00-15:50,R1,Ira Vane
+BIO295,B,503,W,09:00-09:50,R2,Oda Pell`,
		change: func(o office) {
			o.meet("GEO195-A", "Wed 09:00-09:50 R2")
			o.staff("GEO195-A", "Oda Pell")
		}},
	"a row for each instructor, with their ids": {diff: `
Course,Section,Day,Time,Instructor,Instructor ID,Instructor Email
-GEO100,A,Mon,09:00-09:50,Ira Vane,1001,iv@example.edu
-GEO100,A,Mon,09:00-09:50,Oda Pell,1002,op@example.edu
+GEO100,A,Tue,09:00-09:50,Ira Vane,1001,iv@example.edu
+GEO100,A,Tue,09:00-09:50,Tam Holt,1003,th@example.edu
GEO200,A,Wed,09:00-09:50,Tam Holt,1003,th@example.edu`,
		change: func(o office) {
			o.meet("GEO100-A", "Tue 09:00-09:50")
			o.staff("GEO100-A", "Ira Vane", "Tam Holt")
		}},
	"given names and surnames apart": {diff: `
Course,Section,Day,Time,Instructor First Name,Instructor Last Name
-GEO100,A,Mon,09:00-09:50,Ira,Vane
+GEO100,A,Mon,09:00-09:50,Ana Luz,de la Mar
GEO200,A,Wed,09:00-09:50,Tam,Holt`,
		change: func(o office) { o.staff("GEO100-A", "de la Mar, Ana Luz") }},
	"a row for each date": {diff: `
Course,Section,Day,Start,End,Date,Room
-GEO101,A,Mon,09:00,09:50,16/09/2030,R1
-GEO101,A,Mon,09:00,09:50,23/09/2030,R1
+GEO101,A,Wed,10:00,10:50,18/09/2030,R2
+GEO101,A,Wed,10:00,10:50,25/09/2030,R2
GEO101,A,Fri,14:00,14:50,27/09/2030,R1
-GEO101,A,Mon,09:00,09:50,30/09/2030,R1
+GEO101,A,Wed,10:00,10:50,02/10/2030,R2
GEO102,A,Fri,09:00,09:50,20/09/2030,R1
GEO102,A,Fri,09:00,09:50,27/09/2030,R1
GEO102,A,Fri,09:00,09:50,04/10/2030,R1`,
		change: func(o office) { o.meet("GEO101-A", "Wed 10:00-10:50 R2") }},
	"days as headings": {diff: `
Course,Section,Time,Room
Monday,,,
-GEO100,1,09:00-09:50,R1
GEO200,1,10:00-10:50,R1
Tuesday,,,
GEO300,1,09:00-09:50,R1
+GEO100,1,11:00-11:50,R1`,
		change: func(o office) { o.meet("GEO100-1", "Tue 11:00-11:50 R1") }},
	"rows that lean on the one above": {diff: `
Course,Section,Day,Time,Room,Instructor
-GEO100,1,Mon,09:00-10:50,R1,Ira Vane
-,,Wed,09:00-09:50,R2,
+GEO100,1,Wed,09:00-09:50,R2,Ira Vane
GEO200,1,Tue,09:00-09:50,R1,Oda Pell`,
		change: func(o office) { o.meet("GEO100-1", "Wed 09:00-09:50 R2") }},
	"a new course does not come between a course and its sections": {diff: `
Course,Section,Day,Time,Instructor
GEO100,1,Mon,09:00-09:50,Ira Vane
-,,,,Oda Pell
+,,,,Tam Holt
,2,Tue,10:00-10:50,Una Birk
+GEO200,1,Wed,09:00-09:50,`,
		change: func(o office) {
			o.staff("GEO100-1", "Ira Vane", "Tam Holt")
			o.open("GEO200", "1", "")
			o.meet("GEO200-1", "Wed 09:00-09:50")
		}},
	"numbered columns": {diff: `
Course,Section,Day 1,Start 1,End 1,Room 1,Day 2,Start 2,End 2,Room 2
-GEO100,1,MW,09:00,09:50,R1,,,,
+GEO100,1,M,09:00,09:50,R1,F,14:00,14:50,R2
-GEO200,1,T,10:00,11:50,R2,R,13:00,13:50,R1
+GEO200,1,T,10:00,11:50,R2,,,,`,
		change: func(o office) {
			o.meet("GEO100-1", "Mon 09:00-09:50 R1", "Fri 14:00-14:50 R2")
			o.meet("GEO200-1", "Tue 10:00-11:50 R2")
		}},
	"no time in any row yet": {diff: `
Course,Section,Title,Days,Start,End,Room
-GEO100,1,Tides,,,,
+GEO100,1,Tides,Mon Wed,09:00,09:50,R1
GEO200,1,Reefs,,,,`,
		change: func(o office) { o.meet("GEO100-1", "Mon 09:00-09:50 R1", "Wed 09:00-09:50 R1") }},
	"headings that had to be mapped, and starts alone": {diff: `
Aaa;Bbb;Ccc;Ddd
-GEO1100;01;LUN;900
-GEO1100;01;LUN;1000
+GEO1100;01;JEU;1400
+GEO1100;01;JEU;1500
GEO2100;01;VEN;1300`,
		options: importers.Options{Map: []importers.Mapping{{Field: "course", Column: "Aaa"}, {Field: "section", Column: "Bbb"}, {Field: "day", Column: "Ccc"}, {Field: "start", Column: "Ddd"}}},
		change:  func(o office) { o.meet("GEO1100-01", "Thu 14:00-15:50") }},
	"rounded times stay unless they move": {options: importers.Options{Week: importers.RoundTimes}, diff: `
Course,Section,Day,Time
GEO100,1,Mon,09:05-10:40
-GEO200,1,Tue,09:05-09:45
+GEO200,1,Tue,11:00-11:50`,
		change: func(o office) { o.meet("GEO200-1", "Tue 11:00-11:50") }},
	"skipped and answered rows": {diff: `
Course,Section,Status,Day,Time
GEO100,1,Open,Someday,09:00-09:50
-GEO200,1,Open,Mnday,09:00-09:50
+GEO200,1,Open,Wed,09:00-09:50
GEO300,1,Open,Mnday,10:00-10:50
GEO400,1,Open,Tue,10:00-10:50`,
		options: importers.Options{SkipBadRows: true, Answers: []importers.Answer{{Kind: importers.Meaning, Column: "Day", Value: "Mnday", Text: "Mon"}}},
		change:  func(o office) { o.meet("GEO200-1", "Wed 09:00-09:50") }, warning: "hidden or cannot be read; they stay as they are: GEO100-1."},
	"a meeting that is not placed": {diff: `
Course,Section,Days,Time,Room
-GEO100,1,MW,09:00-09:50,R1
+GEO100,1,,TBA,
GEO200,1,T,09:00-09:50,R1
GEO300,1,,TBA,`,
		change: func(o office) {
			for number := range 2 {
				delete(o.Timetable, timetable.MeetingID{Section: o.section("GEO100-1").ID, Number: number + 1})
			}
		}, warning: "not placed, and which have no time in the file: GEO100."},
	"no column for a status": {diff: `
Course,Section,Day,Time
GEO100,1,Mon,09:00-09:50
GEO200,1,Tue,09:00-09:50`,
		change: func(o office) { o.cancel("GEO200-1") }, warning: "tell the registrar that they are not offered: GEO200-1."},
	"no column for rooms": {diff: `
Course,Section,Day,Time
GEO100,1,Mon,09:00-09:50`,
		change: func(o office) { o.meet("GEO100-1", "Mon 09:00-09:50 R1") }, warning: "no column for rooms, so it does not say where these sections meet: GEO100."},
	"no column for times": {diff: `
Course,Title,Instructor
-GEO100,Tides,Ira Vane
+GEO100,Tides,'=Oda Pell
GEO200,Reefs,Ira Vane`,
		change: func(o office) {
			o.meet("GEO100-1", "Mon 09:00-09:50")
			o.staff("GEO100-1", "=Oda Pell")
		}, warning: "does not say when these sections meet; a list with columns of your own can: GEO100."},
}

func TestSendingBackWritesOnlyWhatChangedInTheFilesOwnSpelling(t *testing.T) {
	for name, c := range sendings {
		t.Run(name, func(t *testing.T) {
			original, want := asDiff(c.diff)
			path := file(t, "list.csv", original)
			o := officeWith(t, path, c.options)
			equal(t, string(o.sendBack(path, importers.SendOptions{}).Content), original)
			c.change(o)
			sent := o.sendBack(path, importers.SendOptions{})
			equal(t, string(sent.Content), want)
			if holds(t, warningsOf(sent), c.warning); len(sent.Warnings) > min(1, len(c.warning)) {
				t.Errorf("it warns:\n%s", warningsOf(sent))
			}
		})
	}
}

func TestSendingBackChangesNothingHoweverTheTimesWereImported(t *testing.T) {
	const content = "Course,Section,Days,Time,Room\nGEO100,1,M,09:00-10:15,R1\nGEO100,1,W,13:00-13:50,R2\nGEO200,1,TR,19:00-20:50,R1\n"
	path := file(t, "list.csv", content)
	for _, options := range []importers.Options{
		{}, {Times: importers.AsPresets}, {StandardTimes: true}, {StandardTimes: true, Times: importers.AsTimetable}, {Times: importers.AsTimetable, Week: importers.RoundTimes},
	} {
		equal(t, string(office{t, imported(t, nil, options, path).Project}.sendBack(path, importers.SendOptions{}).Content), content)
	}
}

func TestSendingBackKeepsEncodingSeparatorAndLineEnds(t *testing.T) {
	original, want := asDiff("Ders Kodu;Şube;Gün;Saat;Öğretim Elemanı\nJEO100;1;Cuma;09:00-09:50;\"Işık Ağa\"  \n\n-JEO101;1;Pazartesi;09:00-09:50;Şule Er\n+JEO101;1;Salı;09:00-09:50;Şule Er\n+JEO101;1;Perşembe;10:00-10:50;Şule Er")
	for name, save := range map[string]func(string) string{
		"a mark and CRLF":     func(s string) string { return "\ufeff" + strings.ReplaceAll(s, "\n", "\r\n") },
		"CR and no last end":  func(s string) string { return strings.ReplaceAll(strings.TrimSpace(s), "\n", "\r") },
		"a line for the sign": func(s string) string { return "sep=;\n" + s },
		"Windows-1254":        func(s string) string { return must(charmap.Windows1254.NewEncoder().String(s)) },
		"UTF-16 and tabs": func(s string) string {
			return must(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(strings.ReplaceAll(s, ";", "\t")))
		},
	} {
		t.Run(name, func(t *testing.T) {
			path := file(t, "list.csv", save(original))
			o := officeWith(t, path, importers.Options{})
			o.meet("JEO101-1", "Tue 09:00-09:50", "Thu 10:00-10:50")
			if got := o.sendBack(path, importers.SendOptions{}).Content; string(got) != save(want) {
				t.Errorf("got %q, want %q", got, save(want))
			}
			o.staff("JEO101-1", "王芳")
			if _, err := importers.SendBack(o.Project, path, importers.SendOptions{}); (err != nil) != (name == "Windows-1254") {
				t.Errorf("a name in Chinese gives %v", err)
			}
		})
	}
}

func TestSendingBackWritesTheInstructorsThatTheSolverChose(t *testing.T) {
	path := file(t, "list.csv", "Course,Section,Day,Time,Instructor\nGEO100,1,Mon,09:00-09:50,Staff\nGEO200,1,Tue,09:00-09:50,\"Vane, Ira\"\n")
	o := officeWith(t, path, importers.Options{})
	section := o.section("GEO100-1")
	section.StaffNeeded = timetable.Some(1)
	o.Choices.Postings = []timetable.Posting{{Section: section.ID, Instructor: o.Instructors[0].ID}}
	sent := o.sendBack(path, importers.SendOptions{})
	holds(t, string(sent.Content), "GEO100,1,Mon,09:00-09:50,\"Vane, Ira\"\n")
	equal(t, warningsOf(sent), "")
}

func TestSendingBackRefusesAnotherFile(t *testing.T) {
	path := file(t, "list.csv", "Course,Section,Day,Time\nGEO100,1,Mon,09:00-09:50\n")
	o := officeWith(t, path, importers.Options{})
	for want, other := range map[string]string{
		"lists none of the project's sections": file(t, "other.csv", "Course,Section,Day,Time\nLAW100,1,Mon,09:00-09:50\n"),
		"is a printed grid":                    file(t, "grid.csv", "Time,Monday,Tuesday,Wednesday\n09:00-09:50,GEO100 R1,GEO200 R1,\n10:00-10:50,,GEO300 R2,GEO100 R1\n"),
		"no list of courses is recognised":     file(t, "rooms.csv", "Room,Capacity\nR1,30\n"),
	} {
		_, err := importers.SendBack(o.Project, other, importers.SendOptions{})
		holds(t, message.Of(err).String(), want)
	}
	_, err := importers.SendBack(o.Project, path, importers.SendOptions{Ending: ".pdf"})
	holds(t, message.Of(err).String(), "end the new name in .csv or .xlsx")
}

func TestAFileThatCannotBeWrittenComesBackAsAWorkbook(t *testing.T) {
	path := file(t, "list.xls", "<table><tr><td>Course<td>Section<td>Day<td>Time<tr><td>GEO100<td>01<td>Mon<td>09:00-09:50</table>")
	o := officeWith(t, path, importers.Options{})
	o.meet("GEO100-01", "Tue 10:00-10:50")
	sent := o.sendBack(path, importers.SendOptions{Highlight: true})
	equal(t, cellsOf(t, sent.Content, ""), "Course|Section|Day|Time\nGEO100|01|Tue|10:00-10:50")
	holds(t, warningsOf(sent), "cannot write .xls files")
	if !bytes.HasPrefix(must(os.ReadFile(path)), []byte("<table>")) {
		t.Error("the original has changed")
	}
}

func TestReferenceNumbersCreditsAndOtherColumnsAreKept(t *testing.T) {
	const header = "Course,Section,Title,CRN,Credits,Day,Time,Room,Instructor,Fee,Remarks\n"
	p := officeWith(t, file(t, "list.csv", header+`GEO100,1,Tides,501,3,Mon,09:00-09:50,R1,Ira Vane,40,"a=b; ""c"""`+
		"\nBIO100,1,Tides,502,3,Mon,09:00-09:50,R1,Ira Vane,45,\nGEO200,1,Reefs,503,1-4,,,,,,"), importers.Options{}).Project
	p.Lists = []timetable.SavedList{{Name: "Office; 2", PerMeeting: true, Columns: []timetable.ListColumn{{Name: "Reference number", Heading: "No = 1"}, {Name: "Fee"}}}}
	p.FileLayouts = []timetable.FileLayout{{Key: "|a|b", Fields: []string{"", "Course"}, Rounded: true, Answers: []timetable.CellAnswer{{Column: "b", Value: "x; y"}}}}
	equal(t, rows(p, "courses", "Course", "Reference number", "Credits"), "GEO100|501; 502|3\nGEO200|503|1-4")
	equal(t, p.Sections[0].Other("Fee")+" "+p.Sections[0].Other("Remarks"), `40; 45 a=b; "c"`)

	back := imported(t, nil, importers.Options{}, exported(t, p, ".xlsx", "data")).Project
	if !reflect.DeepEqual(back.Sections[0].OtherColumns, p.Sections[0].OtherColumns) || !reflect.DeepEqual(back.Lists, p.Lists) || !reflect.DeepEqual(back.FileLayouts, p.FileLayouts) {
		t.Errorf("the workbook gives\n%s", dump(back))
	}

	plan := imported(t, p, importers.Options{}, file(t, "list.csv", header+"GEO200,7,Reefs,503,2,,,,,,\nLAW100,1,Torts,503,2,,,,,,"))
	equal(t, rows(plan.Project, "courses", "Course", "Section", "Credits"), "GEO100|1|3\nGEO200|7|2\nLAW100|1|2")
	holds(t, account(plan), "recognised by their reference numbers", "GEO200-1 = GEO200-7")
}

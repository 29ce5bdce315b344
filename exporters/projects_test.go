package exporters_test

import (
	"bytes"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/timetable"
)

var issued = time.Date(2027, time.January, 18, 9, 30, 0, 0, time.UTC)

// export writes a file that must need no warning.
func export(t testing.TB, format exporters.Format, p *timetable.Project, options exporters.Options) []byte {
	t.Helper()
	file, warnings := exportWarned(t, format, p, options)
	if len(warnings) > 0 {
		t.Fatalf("unexpected warnings: %q", warnings)
	}
	return file
}

func exportWarned(t testing.TB, format exporters.Format, p *timetable.Project, options exporters.Options) (file []byte, warnings []string) {
	t.Helper()
	if options.Now.IsZero() {
		options.Now = issued
	}
	var out bytes.Buffer
	warnings, err := exporters.Write(&out, format, p, options)
	if err != nil {
		t.Fatal(err)
	}
	return out.Bytes(), warnings
}

func views(views ...exporters.View) exporters.Options { return exporters.Options{Views: views} }

func titled(section testproject.Section, title string) testproject.Section {
	section.Data().Title = title
	return section
}

// smallProject is a finished week with groups, alternate weeks and shared teaching.
func smallProject() testproject.Builder {
	b := testproject.New()
	b.Institution = "Northfield College"
	b.Semester = timetable.Semester{
		Name: "Spring 2027", First: timetable.Date{Year: 2027, Month: 3, Day: 1}, Last: timetable.Date{Year: 2027, Month: 4, Day: 9},
	}
	titled(b.Section("CS101", "2+1"), "Programming").Terms("CS-1").Instructors("Ada Byron").Students("s1001", "s1002").Place(1, 0, 0, "Hall").Place(2, 2, 5, "Hall")
	titled(b.Section("CS110", "2"), "Logic Lab").Terms("CS-1/A").Instructors("Ada Byron", "Kurt Weiss").Students("s1001").Place(1, 1, 1, "Lab 1")
	titled(b.Section("CS111", "3"), "Circuits Lab").Terms("CS-1/B").Instructors("Mina Okafor").Students("s1002").Place(1, 1, 0, "Lab 2")
	titled(b.Section("MA201", "1"), "Algebra").Terms("MA-2", "CS-1").Instructors("Kurt Weiss").Weeks(timetable.OddWeeks).Place(1, 4, 8, "Hall")
	titled(b.Section("MA202", "1"), "Geometry").Terms("MA-2", "CS-1").Instructors("Kurt Weiss").Weeks(timetable.EvenWeeks).Place(1, 4, 8, "Hall")
	b.Room("Hall", 40)
	computing := b.Department("Computing")
	b.Terms[0].Department, b.Instructors[0].Department, b.Courses[0].Department = computing, computing, computing
	return b
}

// unfinishedProject has two clashing meetings and an unplaced one.
func unfinishedProject() testproject.Builder {
	b := smallProject()
	titled(b.Section("CS120", "1"), "Databases").Terms("CS-1").Instructors("Mina Okafor").Place(1, 0, 1, "Lab 1")
	titled(b.Section("CS130", "2"), "Networks").Terms("CS-1").Instructors("Mina Okafor")
	return b
}

var longTitles = []string{
	"Bilgisayar Mühendisliğinde Eşzamanlı İşletim Sistemlerinin Çözümlenmesi",
	"Εισαγωγή στον Αντικειμενοστραφή Προγραμματισμό και τις Δομές Δεδομένων",
	"Дифференциальные уравнения в частных производных",
	"Çekoslovakyalılaştıramadıklarımızdanmışsınızcasına Dilbilgisi",
}

var longNames = []string{"Dr. Öğr. Üyesi Şükriye Çağlayangil Karaosmanoğlu", "Καθ. Κωνσταντίνος Παπαδημητρακόπουλος", "Доц. Александра Преображенская"}

// crowdedProject fills half-hour periods from 08:00 to 22:00 with so many groups side by side, under long names.
func crowdedProject(groups, length int) testproject.Builder {
	b := testproject.New()
	b.Institution, b.Semester.Name = "Boğaziçi Yakası Yüksek Teknoloji Enstitüsü", "Εαρινό εξάμηνο 2027"
	b.Week.Periods, b.Week.Lunch = nil, 9
	for start := timetable.Clock(8 * 60); start < 22*60; start += 30 {
		b.Week.Periods = append(b.Week.Periods, timetable.Period{Start: start, End: start + 30})
	}
	const term = "Bilgisayar Mühendisliği, İkinci Öğretim, 3. Yarıyıl"
	n := 0
	for day := range b.Week.Days {
		for start := day % 2; start+length <= len(b.Week.Periods); start += length {
			if start <= b.Week.Lunch && b.Week.Lunch < start+length {
				start = b.Week.Lunch + 1
			}
			lanes := 1 + (day+start)%groups
			for lane := range lanes {
				attending := term
				if n++; lanes > 1 {
					attending += "/" + string(rune('A'+lane))
				}
				titled(b.Section(fmt.Sprint("BM", 1000+n), fmt.Sprint(length)), longTitles[n%len(longTitles)]).
					Terms(attending).Instructors(longNames[lane%len(longNames)]+fmt.Sprint(" ", lane+1)).Place(1, day, start, fmt.Sprint("Αίθουσα ", lane+1))
			}
		}
	}
	return b
}

// examProject is three dated days of exams.
func examProject() testproject.Builder {
	b := testproject.Bare(3, 3)
	b.UseRuleSet(timetable.Exams)
	for i := range b.Week.Days {
		b.Week.Days[i] = timetable.Day{Name: fmt.Sprint(7+i, " June"), Date: timetable.Date{Year: 2027, Month: 6, Day: 7 + i}}
	}
	b.Week.Periods = []timetable.Period{{Start: 9 * 60, End: 11 * 60}, {Start: 12 * 60, End: 14 * 60}, {Start: 15 * 60, End: 17 * 60}}
	titled(b.Section("HI300", "1"), "Modern History").Students("s1", "s2").Place(1, 2, 0, "Gym")
	titled(b.Section("PH100", "1"), "Mechanics").Students("s1").Place(1, 0, 1, "Room 10")
	titled(b.Section("BI200", "1"), "Genetics").Students("s2").Place(1, 0, 1, "Room 9")
	return b
}

const (
	formulaTitle = `=SUM(1;2)&"x"`
	scriptTitle  = `<script>document.title="run"</script>`
	awkwardName  = "O'Neil; Pat, Jr. \\ [x]\r\nEND:VEVENT"
)

// awkwardProject has text that other programs would take for commands.
func awkwardProject() testproject.Builder {
	b := smallProject()
	b.Institution = "Arts &Design </title>"
	titled(b.Section("@X1", "1"), formulaTitle).Terms("CS-1").Instructors(awkwardName).Place(1, 3, 0, "+Annex")
	titled(b.Section("X2", "1"), scriptTitle).Terms("CS-1").Instructors(scriptTitle).Place(1, 3, 2, "Hall")
	return b
}

// unfinishedWords are what the first term's page must say of unfinishedProject.
var unfinishedWords = []string{"Not final: 2 meetings are in a clash and 1 meeting is not placed.", "Clash: term", "Not placed: CS130 Networks (2 periods)."}

func contains(t *testing.T, text string, wanted ...string) {
	t.Helper()
	for _, part := range wanted {
		if !strings.Contains(text, part) {
			t.Errorf("%q is not in:\n%.3000s", part, text)
		}
	}
}

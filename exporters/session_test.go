package exporters_test

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/internal/dev/pseudo"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/timetable"
)

// sessionProject has a split exam that shares a room, one with too few seats, one with only a head count and one without a time.
func sessionProject() testproject.Builder {
	b := testproject.New()
	b.Sittings([]int{9, 14}, []int{9})
	b.UseRuleSet(timetable.Exams)
	b.Room("Gym", 4)
	b.Room("Loft", 2)
	b.Room("Nook", 2)
	b.Rooms[0].Shared, b.Rooms[2].Separate, b.Invigilation.PerRoom = true, true, 1
	codes := []string{"s1", "s2", "s3", "s4", "s5", "s6", "s7"}
	for i, name := range []string{"Zoe Young", "Yan Abel", "Xia van Dorp", "Wim Cole", "Vera Eng", "Uma Fox", formulaTitle} {
		b.Student(codes[i])
		b.Students[i].Name = name
	}
	b.Students[1].ExtraTime, b.Students[5].SeparateRoom = 50, true
	rocks := titled(b.Section("GE1", "1"), "Rocks").Minutes(90).Students(codes[:6]...).Terms("Year 1").Instructors("Ira Vane").Place(1, 0, 0, "Gym", "Loft")
	rocks.Data().OtherCodes = []string{"EN7"}
	b.Section("AR2", "1").Students("s7").Place(1, 0, 0, "Gym")
	b.Section("BO3", "1").Students(codes[:3]...).Place(1, 0, 1, "Loft")
	b.Section("CH4", "1").Size(5).Terms("Year 2").Place(1, 1, 0, "Gym", "Loft")
	b.Section("DA5", "1").Students("s4")
	ira, jo := b.Instructor("Ira Vane"), b.Instructor("Jo Lind")
	b.Choices.Duties = []timetable.Duty{{Room: b.Rooms[0].ID, Instructor: jo}, {Room: b.Rooms[2].ID, Instructor: ira}, {Start: 1, Room: b.Rooms[1].ID, Instructor: jo}}
	return b
}

func only(name string, shown ...exporters.View) exporters.Options {
	return exporters.Options{Views: shown, Only: name}
}

func TestAStudentIsToldOnlyTheirOwnRoomSeatAndEnd(t *testing.T) {
	p := sessionProject().Project
	eachText(t, p, only("s2"), func(t *testing.T, text string) {
		contains(t, text, "Monday 3 May 2027 09:00–11:15 GE1 / EN7 Rocks Gym 1", "14:00–17:00 BO3 Loft 1", "extra time of 50%")
		lacks(t, text, "Nook")
	})
	for _, view := range []exporters.View{exporters.Students, exporters.List, exporters.Exams, exporters.Dates, exporters.Seats} {
		file := string(export(t, exporters.CSV, p, only("s6", view)))
		contains(t, file, "10:30", "Nook", "Seat")
		lacks(t, file, "Gym", "Loft")
	}
	event := events(t, p, only("s2"))[0]
	contains(t, event.get("DTEND")+" in "+event.get("LOCATION")+".", "20270503T111500 in Gym.")
	contains(t, event.get("DESCRIPTION"), "Seat 1")
}

func TestDoorListsGoBySurnameAndKeepProvisionsPrivate(t *testing.T) {
	eachText(t, sessionProject().Project, views(exporters.Doors), func(t *testing.T, text string) {
		contains(t, text, "Gym Mon 3 May 09:00", "09:00–10:30 GE1 / EN7 Rocks Loft (2) 3", "A Yan Abel s2 GE1 / EN7 1 D Xia van Dorp s3 GE1 / EN7 3 Y Zoe Young s1 GE1 / EN7 2",
			"F Uma Fox s6 1", "please ask the invigilator Name Student Course Xia van Dorp s3 BO3", "DA5 1 student Not placed", "CH4 Loft (1) 4", formulaTitle)
		lacks(t, strings.ToLower(text), "extra", "separate", "11:15", "clash")
	})
}

func TestSignatureSheetsHaveALineForEveryone(t *testing.T) {
	eachText(t, sessionProject().Project, views(exporters.Signatures), func(t *testing.T, text string) {
		contains(t, text, "Present Absent", "Invigilator Signature Jo Lind", "1 s2 Yan Abel GE1 / EN7 2 s1 Zoe Young", "No seat s3 Xia van Dorp", "Seat Student Name Signature 1 2 3 4")
		lacks(t, strings.ToLower(text), "extra", "separate", "11:15")
	})
}

func TestDutiesAndTheRoster(t *testing.T) {
	p := sessionProject().Project
	eachText(t, p, views(exporters.Duties, exporters.Roster), func(t *testing.T, text string) {
		contains(t, text, "09:00–11:15 Gym", "Extra time in Gym on Monday 3 May 2027: seat 1 until 11:15.", "Own exams", "Gym (3); Loft (2); Nook (1)", "1 invigilator short", "Jo Lind 2 5.25 1")
	})
	var got []string
	for _, event := range events(t, p, only("Ira Vane")) {
		got = append(got, event.get("SUMMARY")+" in "+event.get("LOCATION"))
	}
	if want := []string{"GE1 / EN7 Rocks in Gym; Loft", "Invigilation: GE1 / EN7 in Nook"}; !slices.Equal(got, want) {
		t.Errorf("the calendar has %q", got)
	}
	contains(t, string(export(t, exporters.CSV, p, views(exporters.Duties))), "Jo Lind,,2027-05-03,14:00,17:00,Loft,BO3,2,,seat 1 until 17:00,")
	if found := events(t, p, only("Nook")); len(found) != 1 {
		t.Errorf("the separate room has %d events", len(found))
	}
}

func TestThePostedTimetableHasTrueTimesAndShares(t *testing.T) {
	p := sessionProject().Project
	contains(t, pdfText(readPDF(t, export(t, exporters.PDF, p, views(exporters.Exams, exporters.Terms, exporters.Rooms, exporters.WorstOff)))...),
		"Monday 3 May 2027 · 09:00–11:00", "09:00–10:30 GE1 / EN7 Rocks Gym (3); Loft (2); Nook (1)", "1 without a seat", "No sitting", "Yan Abel (s2);", "Two in a row")
	contains(t, string(export(t, exporters.CSV, p, exporters.Options{})), "GE1,1,1,Mon 3 May,09:00,10:30,Gym; Loft,")
	lacks(t, htmlText(readHTML(t, p, exporters.Options{})), "Yan Abel", "s2", "seat 1")
	oneDay := exporters.Options{Views: []exporters.View{exporters.Roster}, From: p.Week.Days[1].Date}
	lacks(t, string(export(t, exporters.CSV, p, oneDay)), "2027-05-03")
}

func TestEveryEnrolmentHasOneRowAndNoSeatIsGivenTwice(t *testing.T) {
	for seed := range uint64(40) {
		p := testproject.RandomSession(seed)
		if seed%2 == 0 {
			delete(p.Timetable, timetable.MeetingID{Section: p.Sections[0].ID, Number: 1})
		}
		rows, err := csv.NewReader(bytes.NewReader(export(t, exporters.CSV, p, views(exporters.Seats)))).ReadAll()
		if err != nil || len(rows)-1 != len(p.Enrolments) {
			t.Fatalf("seed %d: %d rows for %d enrolments: %v", seed, len(rows)-1, len(p.Enrolments), err)
		}
		taken := map[[4]string]bool{}
		for _, row := range rows[1:] {
			seat := [4]string{row[2], row[3], row[9], row[10]}
			if row[10] == "" && row[12] == "" || row[10] != "" && taken[seat] {
				t.Errorf("seed %d: %q has another's seat, or none and no problem", seed, row)
			}
			taken[seat] = true
		}
		all := exporters.Options{Views: append(exporters.HTML.Views(), exporters.HTML.SessionViews()...), Before: timetable.Timetable{}}
		export(t, exporters.HTML, p, all)
		exportWarned(t, exporters.Calendar, p, views(exporters.Duties, exporters.Rooms))
	}
}

func TestASessionsPagesSayNothingOutsideTheCatalogue(t *testing.T) {
	p := sessionProject().Project
	p.Students[6].Name = ""
	options := exporters.Options{Views: append(exporters.PDF.Views(), exporters.PDF.SessionViews()...), Before: timetable.Timetable{}, Reader: pseudo.Reader()}
	eachText(t, p, options, func(t *testing.T, text string) {
		if escapes := pseudo.Escapes(text, pseudo.Names(p)...); escapes != nil {
			t.Errorf("the pages say %q", escapes)
		}
	})
}

func TestWhatDoesNotSuitASessionIsRefusedByName(t *testing.T) {
	contains(t, fmt.Sprint(exporters.Check(exporters.FET, sessionProject().Project, exporters.Options{})), "FET cannot hold an exam session")
	contains(t, fmt.Sprint(exporters.Check(exporters.PDF, smallProject().Project, views(exporters.Doors))), "the doors view is for an exam session")
}

func TestAnOlderExamProjectKeepsItsDayNamesAndCodesAndHasNoWeeks(t *testing.T) {
	b := examProject()
	b.Week.Days[0].Name, b.Week.Days[2].Name = "Pazartesi", "9 Haziran"
	b.Section("AN1", "1").Weeks(timetable.FirstHalf).Terms("T").Students("s1").Place(1, 2, 1, "Gym").Data().OtherCodes = []string{"SO9"}
	for _, view := range []exporters.View{exporters.Exams, exporters.Terms, exporters.Students, exporters.Departments} {
		eachText(t, b.Project, views(view), func(t *testing.T, text string) {
			contains(t, text, "Haziran", "SO9")
			lacks(t, text, "half", "Haziran 9")
		})
	}
	contains(t, pdfText(readPDF(t, export(t, exporters.PDF, b.Project, views(exporters.Dates)))...), "Pazartesi · 7 June 2027")
	lacks(t, string(export(t, exporters.Calendar, b.Project, exporters.Options{})), "half")
}

// largeSession has 1,000 exams in 15 days of up to four sittings, and 10,000 students with five exams each.
func largeSession() *timetable.Project {
	b := testproject.New()
	b.Sittings(slices.Repeat([][]int{{8, 11, 14, 17}, {8, 11, 14}, {8, 14, 17}}, 5)...)
	b.UseRuleSet(timetable.Exams)
	b.Invigilation.PerRoom = 1
	for n := range 1000 {
		at, pair := b.Week.PlaceOf(b.Week.Sittings[n%50]), n/50
		exam := titled(b.Section(fmt.Sprint("EX", n), "1"), fmt.Sprint("Topics in Subject ", n)).Terms(fmt.Sprint("Year ", n/5)).Instructors(fmt.Sprint("Lecturer ", n/3))
		for _, room := range []int{2 * pair, 2*pair + 1} {
			at.Rooms = append(at.Rooms, b.Room(fmt.Sprint("Room ", room), 30))
			b.Choices.Duties = append(b.Choices.Duties, timetable.Duty{Day: at.Day, Start: at.Start, Room: at.Rooms[room%2], Instructor: b.Instructor(fmt.Sprint("Lecturer ", (40*(n%50)+room)%333))})
		}
		b.Timetable[exam.Meeting(1)] = at
	}
	for n := range 10000 {
		student := timetable.Student{ID: timetable.NewID[timetable.StudentID](b.Project), Code: fmt.Sprint(270000 + n), Name: fmt.Sprintf("Given %c%cson", 'A'+n%26, 'a'+n/26%26)}
		b.Students = append(b.Students, student)
		for _, exam := range b.Sections[n%200*5:][:5] {
			b.Enrolments = append(b.Enrolments, timetable.Enrolment{Student: student.ID, Section: exam.ID})
		}
	}
	return b.Project
}

func BenchmarkSession(b *testing.B) {
	p := largeSession()
	for _, format := range []exporters.Format{exporters.PDF, exporters.Excel, exporters.HTML, exporters.CSV, exporters.Calendar} {
		for name, options := range map[string]exporters.Options{"usual": {}, "student": views(exporters.Students)} {
			b.Run(format.FileName(name), func(b *testing.B) {
				for b.Loop() {
					if _, err := exporters.Write(io.Discard, format, p, options); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}

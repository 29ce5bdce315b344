package dates_test

import (
	"fmt"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/ground/dates"
	"github.com/termweave/termweave/timetable"
)

// BenchmarkUniversity has 2,400 meetings through 15 weeks, and 2,400 date changes.
func BenchmarkUniversity(b *testing.B) {
	u := testproject.New()
	u.Semester = timetable.Semester{First: march(1), Last: march(103), Holidays: []timetable.Date{march(8)}}
	for i := range 1200 {
		room, day, start := fmt.Sprint("R", i/10), i%5, i/5%2*2
		section := u.Section(fmt.Sprint("C", i), "2+2").Terms(fmt.Sprint("T", i/10)).Instructors(fmt.Sprint("I", i/3)).Place(1, day, start, room).Place(2, (day+2)%5, start+5, room)
		for n := range 30 {
			section.Students(fmt.Sprint(i/10, "-", n))
		}
		date := march(1 + day + i%14*7)
		section.Change(change{Date: date, Kind: moved, NewDate: dates.Add(date, 1)}).Change(change{Date: dates.Add(date, 7)})
	}
	x := timetable.NewIndex(u.Project)
	s, _ := dates.New(x)
	for name, work := range map[string]func(){
		"problems": func() { fresh, _ := dates.New(x); fresh.Problems() },
		"make-ups": func() { s.MakeUps(s.Due(march(8))[0], timetable.Date{}, 9) },
		"week":     func() { s.InWeek(5, dates.Drawing{Absences: true}) },
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				work()
			}
		})
	}
}

package edit_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func TestNewSittingsLeaveEverythingOnItsDateAndStart(t *testing.T) {
	for seed := range uint64(60) {
		p := testproject.RandomSession(seed)
		edit.SetWeek(p, edit.SessionWeek(p.Week.Sittings, p.Week, message.Reader{}))
		p.Presets = []timetable.Preset{{Meeting: timetable.MeetingID{Section: p.Sections[0].ID, Number: 1}, Start: p.Week.PlaceOf(p.Week.Sittings[0]).Start}}
		before, first := p.Clone(), p.Week.Sittings[0]
		earlier := timetable.Sitting{Date: timetable.DateOf(first.Date.Time().AddDate(0, 0, -1)), Start: 9 * 60, Minutes: 60}
		if lost := edit.SetWeek(p, edit.SessionWeek(append(slices.Clone(p.Week.Sittings), earlier), p.Week, message.Reader{})); len(p.Rules) != len(before.Rules) {
			t.Fatalf("seed %d: %v", seed, lost)
		}
		if err := timetable.Invalid(p.Validate()); err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		if got, want := timesIn(p), timesIn(before); !slices.Equal(got, want) {
			t.Fatalf("seed %d: got %v, want %v", seed, got, want)
		}
	}
}

func timesIn(p *timetable.Project) (times []string) {
	x := timetable.NewIndex(p)
	for _, exam := range x.Meetings {
		times = append(times, x.SayWhere(exam.ID, p.Timetable[exam.ID]).String())
	}
	for _, duty := range p.Choices.Duties {
		times = append(times, p.Week.SayWhen(duty.Day, duty.Start, 1).String())
	}
	for _, instructor := range p.Instructors {
		for at := range p.Week.Sittings {
			if p.Week.Sittings[at].Date.Day >= 3 && x.IsAway(instructor.ID, timetable.Forbidden, at) {
				times = append(times, fmt.Sprint(instructor.Name, p.Week.Sittings[at]))
			}
		}
	}
	return append(times, p.Week.SayWhen(p.Presets[0].Day, p.Presets[0].Start, 1).String())
}

func TestASittingTakesItsExamsAlongOrOffTheTimetable(t *testing.T) {
	b := testproject.New()
	b.Sittings([]int{9, 14})
	b.Room("B1", 10)
	b.Section("E1", "1")
	exam := timetable.MeetingID{Section: b.Sections[0].ID, Number: 1}
	b.Timetable[exam] = timetable.Placement{Rooms: []timetable.RoomID{b.Rooms[0].ID}}
	b.Choices.Duties = []timetable.Duty{{Room: b.Rooms[0].ID, Instructor: b.Instructor("Ada")}}
	sittings := slices.Clone(b.Week.Sittings)
	sittings[0].Start = 17 * 60
	lost := edit.SetSittings(b.Project, edit.SessionWeek(sittings, b.Week, message.Reader{}), map[edit.SittingKey]edit.SittingKey{edit.KeyOf(b.Week.Sittings[0]): edit.KeyOf(sittings[0])})
	if lost != nil || b.Timetable[exam].Start != 1 || b.Choices.Duties[0].Start != 1 {
		t.Fatalf("got %v, %v and %v", lost, b.Timetable, b.Choices)
	}
	if lost := fmt.Sprint(edit.Remove(b.Clone(), edit.Selection{Instructors: []timetable.InstructorID{b.Instructor("Ada")}})); !strings.Contains(lost, "1 invigilator's duty") {
		t.Errorf("deleting the invigilator says %s", lost)
	}
	if lost = edit.SetWeek(b.Project, edit.SessionWeek(sittings[1:], b.Week, message.Reader{})); len(lost) != 2 || len(b.Timetable)+len(b.Choices.Duties) > 0 {
		t.Errorf("got %v, %v and %v", lost, b.Timetable, b.Choices)
	}
}

func TestASessionKeepsTheUsersDayNames(t *testing.T) {
	on := func(day int) timetable.Sitting {
		return timetable.Sitting{Date: timetable.Date{Year: 2027, Month: time.May, Day: day}, Start: 540, Minutes: 60}
	}
	week := edit.SessionWeek([]timetable.Sitting{on(3)}, timetable.Week{Days: []timetable.Day{{Name: "Pazartesi"}, {Name: "Salı"}}}, message.Reader{})
	if week = edit.SessionWeek([]timetable.Sitting{on(3), on(10)}, week, message.Reader{}); week.Days[0].Name != "Pazartesi 3 May" || week.Days[1].Name != "Pazartesi 10 May" {
		t.Errorf("got %v", week.Days)
	}
}

package invigilating

import (
	"slices"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/timetable"
)

func TestDutiesAreGivenAwayAndFollowAMove(t *testing.T) {
	b := testproject.New()
	b.Sittings([]int{9, 14})
	b.Room("B1", 9)
	b.Room("B2", 9)
	b.Section("E1", "1").Students("s1").Place(1, 0, 0, "B1")
	b.Section("E2", "1").Students("s2").Place(1, 0, 0, "B2")
	ada, bob, cy, di := b.Instructor("Ada"), b.Instructor("Bob"), b.Instructor("Cy"), b.Instructor("Di")
	b.Exclude(cy.Holder(), timetable.Forbidden, 0, 0, 0)
	b.Invigilation.PerRoom = 1
	b.UseChoiceRules(nil)
	b.Choices.Duties = []timetable.Duty{{Room: b.Rooms[0].ID, Instructor: ada}, {Room: b.Rooms[1].ID, Instructor: bob}}
	roster := func() *Roster {
		x := timetable.NewIndex(b.Project)
		return NewRoster(x, x.Seating(b.Timetable))
	}
	var got []string
	for _, offer := range roster().Offers(roster().Posts[0]) {
		got = append(got, offer.Name+":"+offer.Obstacle.String())
	}
	if want := []string{"Di:", "Cy:Unavailable", "Bob:Invigilates B2"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	if err := Give(roster().Posts[0], di)(b.Project); err != nil {
		t.Fatal(err)
	}
	err := Following(func(p *timetable.Project) error {
		p.Timetable[timetable.MeetingID{Section: p.Sections[1].ID, Number: 1}] = timetable.Placement{Start: 1, Rooms: []timetable.RoomID{p.Rooms[1].ID}}
		return nil
	})(b.Project)
	if r := roster(); err != nil || r.Vacant > 0 || len(r.Posts) != 2 || r.Posts[0].Instructor != di || r.Posts[1].Start != 1 {
		t.Errorf("got %+v, %v", r.Posts, err)
	}
}

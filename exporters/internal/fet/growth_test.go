package fet_test

import (
	"bytes"
	"fmt"
	"slices"
	"testing"

	"github.com/termweave/termweave/exporters/internal/fet"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/timetable"
)

// campus has every meeting placed, and a wish of all for the first half of the rooms.
func campus(departments int) *timetable.Project {
	p := testproject.Campus{Departments: departments, ScopedRules: true, Seed: 1}.Project()
	wish := p.AddRule(timetable.AllowedRooms, 1)
	for _, room := range p.Rooms[:len(p.Rooms)/2] {
		wish.Rooms = append(wish.Rooms, room.ID)
	}
	return p
}

func TestAListOfRoomsIsWrittenOnce(t *testing.T) {
	p := campus(2)
	p.Sections[0].Tags = append(p.Sections[0].Tags, "Room list 1")
	file, _ := write(t, p)
	larger, _ := write(t, campus(20))
	if len(larger) > 12*len(file) {
		t.Errorf("ten times the campus takes %d bytes, against %d", len(larger), len(file))
	}
	// With every meeting moved to one room, the rooms' rules are broken alike in both projects.
	back := readBack(t, file)
	for _, room := range []int{0, len(p.Rooms) - 1} {
		var broken [2]int
		for i, project := range []*timetable.Project{p, back} {
			moved := timetable.Timetable{}
			for id, at := range project.Timetable {
				at.Rooms = []timetable.RoomID{project.Rooms[room].ID}
				moved[id] = at
			}
			faulty := map[timetable.MeetingID]bool{}
			for _, v := range timetable.Score(project, moved).Violations {
				if v.Kind == timetable.AllowedRooms || v.Kind == timetable.RoomFit {
					faulty[v.Meetings[0]] = true
				}
			}
			broken[i] = len(faulty)
		}
		if broken[0] != broken[1] || broken[0] == 0 {
			t.Errorf("in room %d, %d meetings are at fault, and %d when read back", room, broken[0], broken[1])
		}
	}
	for i, section := range back.Sections {
		if !slices.Equal(section.Tags, p.Sections[i].Tags) {
			t.Errorf("section %d has the tags %q, want %q", i, section.Tags, p.Sections[i].Tags)
		}
	}
	if len(back.Timetable) != len(p.Timetable) {
		t.Errorf("%d placements came back, want %d", len(back.Timetable), len(p.Timetable))
	}
	accepted(t, file)
}

func BenchmarkWrite(b *testing.B) {
	for _, departments := range []int{testproject.FacultyDepartments, 10 * testproject.FacultyDepartments} {
		p := campus(departments)
		b.Run(fmt.Sprint(len(p.Timetable), "_meetings"), func(b *testing.B) {
			b.ReportAllocs()
			var out bytes.Buffer
			for b.Loop() {
				out.Reset()
				if _, err := fet.Write(&out, p); err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(float64(out.Len())/1e6, "file-MB")
		})
	}
}

package fet_test

import (
	"fmt"
	"math/rand/v2"
	"testing"
	"time"

	"github.com/termweave/termweave/internal/dev/fetcl"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

func TestABrokenWishFallsBackAsInFET(t *testing.T) {
	const (
		wish     = "ActivityPreferredRoom Weight_Percentage=80 Activity_Id=4 Room=R1"
		home     = "; StudentsSetHomeRoom Students=A Room=R2"
		barred   = -1
		wishHome = home + " Weight_Percentage=50"
	)
	for constraints, want := range map[string][4]int{
		// The costs are those of R1, R2, R3 and no room.
		wish:            {0, barred, barred, 4},
		wish + home:     {0, 4, barred, barred},
		wish + wishHome: {0, 4, barred, 5},
		wishHome[2:]:    {barred, 0, barred, 1},
		wish + home + "; ActivityPreferredRooms Activity_Id=4 Preferred_Room=R1,R3": {0, barred, 4, barred},
	} {
		p, _ := read(t, collegeWith(t, split(constraints)...))
		p.Rooms[2].Capacity = timetable.AnySize
		var got [4]int
		for i, room := range []string{"@R1", "@R2", "@R3", ""} {
			cost := timetable.Score(p, placed(p, "4:Mon2"+room)).Cost
			if got[i] = cost.Soft; cost.Hard > 0 {
				got[i] = barred
			}
		}
		equal(t, constraints, got, want)
	}
}

func TestALockedTimeLeavesAWishedRoomOpenUnlessItIsBooked(t *testing.T) {
	constraints := []string{"ActivityPreferredRoom Activity_Id=1 Room=R1 Permanently_Locked=false"}
	for id, slot := range map[int]string{1: "Mon1", 2: "Tue1", 3: "Wed1", 5: "Thu1", 6: "Mon1"} {
		constraints = append(constraints, fmt.Sprintf("ActivityPreferredStartingTime Activity_Id=%d Day=%s Hour=%s Permanently_Locked=false", id, slot[:3], slot[3:]))
	}
	p, _ := read(t, collegeWith(t, append(constraints,
		"ActivityPreferredRoom Weight_Percentage=90 Activity_Id=5 Room=R1", "ActivityPreferredRoom Weight_Percentage=90 Activity_Id=6 Room=R1")...))
	for _, meeting := range timetable.NewIndex(p).Meetings {
		at, isPlaced := p.Timetable[meeting.ID]
		if meeting.SourceID == 5 && (isPlaced || !meeting.TimeIsPreset()) || meeting.SourceID == 6 && (!isPlaced || at.Rooms != nil) {
			t.Errorf("activity %d has the placement %+v and the preset %+v", meeting.SourceID, at, meeting.Preset)
		}
	}
}

// crowdedHour is a file whose three activities all meet in its one hour, with random constraints on their two rooms.
func crowdedHour(random *rand.Rand) []byte {
	var teachers, activities, space string
	for id := 1; id <= 3; id++ {
		teachers += fmt.Sprintf("<Teacher><Name>T%d</Name></Teacher>", id)
		activities += fmt.Sprintf("<Activity><Teacher>T%d</Teacher><Subject>Knots</Subject><Duration>1</Duration><Total_Duration>1</Total_Duration><Id>%[1]d</Id><Activity_Group_Id>0</Activity_Group_Id></Activity>", id)
		for _, c := range [][2]string{{"ActivityPreferredRoom", "<Activity_Id>%d</Activity_Id><Permanently_Locked>true</Permanently_Locked>"}, {"TeacherHomeRoom", "<Teacher>T%d</Teacher>"}} {
			if weight := []int{0, 50, 100}[random.IntN(3)]; weight > 0 {
				space += fmt.Sprintf("<Constraint%s><Weight_Percentage>%d</Weight_Percentage>%s<Room>%s</Room></Constraint%[1]s>",
					c[0], weight, fmt.Sprintf(c[1], id), []string{"Loft", "Yard"}[random.IntN(2)])
			}
		}
	}
	return fmt.Appendf(nil, `<?xml version="1.0" encoding="UTF-8"?><fet version="6.8.5"><Mode>Official</Mode>
<Days_List><Number_of_Days>1</Number_of_Days><Day><Name>Sat</Name></Day></Days_List><Hours_List><Number_of_Hours>1</Number_of_Hours><Hour><Name>Noon</Name></Hour></Hours_List>
<Subjects_List><Subject><Name>Knots</Name></Subject></Subjects_List><Teachers_List>%s</Teachers_List><Activities_List>%s</Activities_List>
<Rooms_List><Room><Name>Loft</Name><Capacity>9</Capacity></Room><Room><Name>Yard</Name><Capacity>9</Capacity></Room></Rooms_List>
<Time_Constraints_List><ConstraintBasicCompulsoryTime><Weight_Percentage>100</Weight_Percentage></ConstraintBasicCompulsoryTime></Time_Constraints_List>
<Space_Constraints_List><ConstraintBasicCompulsorySpace><Weight_Percentage>100</Weight_Percentage></ConstraintBasicCompulsorySpace>%s</Space_Constraints_List></fet>`, teachers, activities, space)
}

func TestWeFindRoomsJustWhenFETDoes(t *testing.T) {
	if !fetcl.Installed() {
		t.Skip("fet-cl is not installed")
	}
	possible, without := 0, 0
	for seed := range uint64(24) {
		original := crowdedHour(rand.New(rand.NewPCG(seed, 0)))
		p, _ := read(t, original)
		result, err := solver.Solve(t.Context(), p, solver.Options{Iterations: 2000, Seed: 1, Threads: 1})
		if err != nil {
			t.Fatal(err)
		}
		p.Timetable = result.Timetable
		cost := timetable.Score(p, p.Timetable).Cost
		if cost.Hard > 0 {
			if fetcl.Accepts(t.Context(), original, 300*time.Millisecond) == nil {
				t.Errorf("seed %d: only FET solves\n%s", seed, original)
			}
			continue
		}
		possible++
		for _, meeting := range timetable.NewIndex(p).Meetings {
			if meeting.RoomCount > len(p.Timetable[meeting.ID].Rooms) {
				without++
			}
		}
		exported := export(t, p)
		locked, err := fetcl.Lock(original, exported)
		if err != nil {
			t.Fatal(err)
		}
		for _, file := range [][]byte{original, locked, exported} {
			if err := fetcl.Accepts(t.Context(), file, 10*time.Second); err != nil {
				t.Errorf("seed %d: %v\n%s", seed, err, file)
			}
		}
		if back, _ := read(t, exported); len(back.Timetable) == 3 {
			equal(t, fmt.Sprint("seed ", seed, ": the cost read back"), timetable.Score(back, back.Timetable).Cost, cost)
		}
	}
	if possible < 8 || possible == 24 || without == 0 {
		t.Errorf("%d files were possible, and %d activities went without a room", possible, without)
	}
}

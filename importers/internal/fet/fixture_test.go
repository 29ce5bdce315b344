package fet_test

import (
	"bytes"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/termweave/termweave/importers/internal/fet"
	"github.com/termweave/termweave/internal/ground/fetfile"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// The college has four days of hours 1 to 6, and these activities:
//
//	1, 2, 3  Maths, Ada, year Y1 (groups A and B), tagged talk
//	4        Physics, Zoë, group A (subgroups A1 and A2), tagged lab, two hours
//	5        Physics, Zoë, group B, tagged lab
//	6        Art & Design, Ada, year Y2
//	7        switched off
//
// R1 and the small R3 are in the North building, and R2 in the South.
func college(t testing.TB) string {
	t.Helper()
	text, err := os.ReadFile("testdata/college.fet")
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// collegeWith adds constraints, each written as its kind and then its fields:
// "TeacherMaxDaysPerWeek Teacher_Name=Ada Max_Days_Per_Week=2". A value with
// commas repeats the field, and one such as Mon1 is a slot. The weight is 100% unless given.
func collegeWith(t testing.TB, constraints ...string) []byte {
	t.Helper()
	file, err := fetfile.Parse(strings.NewReader(college(t)))
	if err != nil {
		t.Fatal(err)
	}
	for _, text := range constraints {
		words := strings.Fields(text)
		e := fetfile.New("Constraint" + words[0])
		if !strings.Contains(text, "Weight_Percentage") {
			e.Add(fetfile.Text("Weight_Percentage", "100"))
		}
		for _, word := range words[1:] {
			name, values, _ := strings.Cut(word, "=")
			e.Add(fields(name, strings.Split(values, ","))...)
		}
		list := "Time_Constraints_List"
		if strings.Contains(words[0], "Room") || strings.Contains(words[0], "Building") {
			list = "Space_Constraints_List"
		}
		file.Root.Child(list).Add(e)
	}
	var out bytes.Buffer
	if err := file.Write(&out); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

// lists gives, for each field that FET repeats, the element that counts it, and what precedes Day and Hour in a slot.
var lists = map[string]struct{ count, prefix string }{
	"Activity_Id":             {"Number_of_Activities", ""},
	"Preferred_Room":          {"Number_of_Preferred_Rooms", ""},
	"Break_Time":              {"Number_of_Break_Times", ""},
	"Not_Available_Time":      {"Number_of_Not_Available_Times", ""},
	"Preferred_Time_Slot":     {"Number_of_Preferred_Time_Slots", "Preferred_"},
	"Preferred_Starting_Time": {"Number_of_Preferred_Starting_Times", "Preferred_Starting_"},
}

func fields(name string, values []string) (elements []*fetfile.Element) {
	list, isSlot := lists[name], strings.Contains(name, "_Time")
	switch {
	case strings.HasSuffix(name, "_Ids_Set"):
		return []*fetfile.Element{fetfile.New(name, fields("Activity_Id", values)...)}
	case isSlot || len(values) > 1:
		elements = append(elements, fetfile.Number(list.count, len(values)))
	}
	for _, value := range values {
		if isSlot {
			elements = append(elements, fetfile.New(name, fetfile.Text(list.prefix+"Day", value[:3]), fetfile.Text(list.prefix+"Hour", value[3:])))
		} else {
			elements = append(elements, fetfile.Text(name, value))
		}
	}
	return elements
}

func read(t testing.TB, file []byte) (*timetable.Project, []string) {
	t.Helper()
	p, notes, err := fet.Read(bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	return p, english(notes)
}

// usualTimes is a timetable of the college with no clash.
const usualTimes = "1:Mon1 2:Tue1 3:Wed1 4:Mon2 5:Tue2 6:Thu1"

// placed returns the usual timetable after moves such as "4:Tue3" or "4:Tue3@R1".
func placed(p *timetable.Project, moves string) timetable.Timetable {
	t, meetings := timetable.Timetable{}, timetable.NewIndex(p).Meetings
	for move := range strings.FieldsSeq(usualTimes + " " + moves) {
		id, slot, _ := strings.Cut(move, ":")
		slot, room, _ := strings.Cut(slot, "@")
		at := timetable.Placement{
			Day:   slices.IndexFunc(p.Week.Days, func(d timetable.Day) bool { return d.Name == slot[:3] }),
			Start: slices.IndexFunc(p.Week.Periods, func(period timetable.Period) bool { return period.Label == slot[3:] }),
		}
		if room != "" {
			at.Rooms = []timetable.RoomID{p.Rooms[slices.IndexFunc(p.Rooms, func(r timetable.Room) bool { return r.Name == room })].ID}
		}
		t[meetings[slices.IndexFunc(meetings, func(m timetable.MeetingInfo) bool { return strconv.Itoa(m.SourceID) == id })].ID] = at
	}
	return t
}

func english(texts []message.Text) (lines []string) {
	for _, text := range texts {
		lines = append(lines, text.String())
	}
	return lines
}

// Package fet writes a project as a file of the timetabling program FET, in its official mode.
package fet

import (
	"fmt"
	"io"
	"maps"
	"slices"

	"github.com/termweave/termweave/internal/ground/fetfile"
	"github.com/termweave/termweave/timetable"
)

// version is the FET whose format is written, and which has checked it.
const version = "6.8.5"

type element = fetfile.Element

type writer struct {
	*timetable.Index
	week timetable.Week
	// hours and ids are FET's names for the periods and for Index.Meetings.
	hours []string
	ids   []int

	students    studentSets
	time, space *element
	// tags and activities can still gain the tags that stand for lists of rooms.
	tags, activities *element
	tagNames         names
	roomListTags     int
	// roomed marks the meetings that some 100% constraint already gives rooms.
	roomed []bool
	// sizes are the seats that FET is told each meeting needs.
	sizes []int
	// pickSizes counts the meetings of each subject and tag.
	pickSizes map[pick]int
	left      map[omission]int
}

// omission is something that FET cannot hold, by the words that follow its count.
type omission struct{ noun, rest string }

// Write writes the project with each placed meeting locked in its time and room.
// The warnings list, by kind and count, whatever FET cannot hold.
func Write(out io.Writer, p *timetable.Project) (warnings []string, err error) {
	x := timetable.NewIndex(p)
	w := &writer{
		Index: x, week: p.Week, hours: hourNames(p.Week), ids: activityIDs(x.Meetings), roomed: make([]bool, len(x.Meetings)), left: map[omission]int{},
		time:  fetfile.New("Time_Constraints_List", constraint("BasicCompulsoryTime", timetable.Hard)),
		space: fetfile.New("Space_Constraints_List", constraint("BasicCompulsorySpace", timetable.Hard)),
	}
	root := fetfile.New("fet", fetfile.Text("Mode", "Official"), fetfile.Text("Institution_Name", p.Institution), fetfile.Text("Comments", p.Semester.Name))
	root.Add(w.weekLists()...)
	students := w.studentList()
	w.tags, w.activities = w.tagList(), w.activityList()
	root.Add(w.subjectList(), w.tags, w.teacherList(), students, w.activities, w.buildingList(), w.roomList(), w.time, w.space)
	w.writeRules()
	w.writePlacements()
	w.writeFittingRooms()
	w.countOtherData()
	return w.warnings(), fetfile.File{Version: version, Root: root}.Write(out)
}

func (w *writer) omit(count int, noun, rest string) {
	if count > 0 {
		w.left[omission{noun, rest}] += count
	}
}

func (w *writer) warnings() []string {
	var warnings []string
	for what := range maps.Keys(w.left) {
		warnings = append(warnings, fmt.Sprintf("Not carried over to FET: %s %s.", timetable.Plural(w.left[what], what.noun), what.rest))
	}
	slices.Sort(warnings)
	return warnings
}

// countOtherData counts the data that FET has no place for.
func (w *writer) countOtherData() {
	p := w.Project
	w.omit(len(p.Departments), "department", "by name")
	w.omit(len(p.Journeys), "journey", "between buildings")
	for _, room := range p.Rooms {
		if room.Shared {
			w.omit(1, "shared room", "as such; FET gives a room to one meeting at a time")
		}
	}
	for _, section := range p.Sections {
		w.omit(len(section.OtherCodes), "further code", "of a section")
		if len(section.Meetings) == 0 {
			w.omit(1, "section", "with no meetings")
		}
	}
	for _, meeting := range w.Meetings {
		if meeting.Weeks != timetable.EveryWeek {
			w.omit(1, "choice", "of weeks; FET holds every meeting every week, and refuses those that then clash")
		}
		if meeting.RoomCount > 1 {
			w.omit(1, "split", "of a meeting over several rooms; FET gets the first room")
		}
	}
}

func constraint(name string, weight timetable.Weight, fields ...*element) *element {
	percentage := fetfile.Text("Weight_Percentage", fmt.Sprint(fetfile.PercentageOf(weight)))
	return fetfile.New("Constraint"+name, percentage).Add(fields...).Add(fetfile.Flag("Active", true))
}

// counted returns the items after an element that says how many they are.
func counted(name string, items []*element) []*element {
	return append([]*element{fetfile.Number(name, len(items))}, items...)
}

//wording:fixed FET's tags, and the names that its files give things.

// Package fet writes a project as a file of the timetabling program FET, in its official mode.
package fet

import (
	"fmt"
	"io"

	"github.com/termweave/termweave/internal/ground/fetfile"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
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

// Write writes the project with each placed meeting locked in its time and room.
// The warnings list, by kind and count, whatever FET cannot hold.
func Write(out io.Writer, p *timetable.Project) (warnings []message.Text, err error) {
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

// countOtherData counts the data that FET has no place for.
func (w *writer) countOtherData() {
	p := w.Project
	w.omit(len(p.Departments), "{count, plural, one {# department} other {# departments}} by name")
	w.omit(len(p.Journeys), "{count, plural, one {# journey} other {# journeys}} between buildings")
	for _, room := range p.Rooms {
		if room.Shared {
			w.omit(1, "{count, plural, one {# shared room} other {# shared rooms}} as such; FET gives a room to one meeting at a time")
		}
	}
	for _, section := range p.Sections {
		w.omit(len(section.OtherCodes), "{count, plural, one {# further code} other {# further codes}} of a section")
		if len(section.Meetings) == 0 {
			w.omit(1, "{count, plural, one {# section} other {# sections}} with no meetings")
		}
	}
	for _, meeting := range w.Meetings {
		if meeting.Weeks != timetable.EveryWeek {
			w.omit(1, "{count, plural, one {# choice} other {# choices}} of weeks; FET holds every meeting every week, and refuses those that then clash")
		}
		if meeting.RoomCount > 1 {
			w.omit(1, "{count, plural, one {# split} other {# splits}} of a meeting over several rooms; FET gets the first room")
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

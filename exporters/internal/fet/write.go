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
	// rounding is nil for a project on the grid. Otherwise the index is that of its rounded project.
	rounding    *rounding
	statedRules map[timetable.RuleID]*timetable.Rule
	week        timetable.Week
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
	stated := timetable.NewIndex(p)
	x, rules := stated, map[timetable.RuleID]*timetable.Rule{}
	var rounded *rounding
	if !stated.OnGrid() || !p.Timetable.OnGrid() {
		rounded = round(stated)
		x = timetable.NewIndex(rounded.project)
		for i, rule := range p.Rules {
			rules[rule.ID] = &p.Rules[i]
		}
	}
	w := &writer{
		Index: x, rounding: rounded, statedRules: rules, week: p.Week, hours: hourNames(p.Week), ids: activityIDs(x.Meetings), roomed: make([]bool, len(x.Meetings)), left: map[omission]int{},
		time:  fetfile.New("Time_Constraints_List", constraint("BasicCompulsoryTime", timetable.Hard)),
		space: fetfile.New("Space_Constraints_List", constraint("BasicCompulsorySpace", timetable.Hard)),
	}
	root := fetfile.New("fet", fetfile.Text("Mode", "Official"), fetfile.Text("Institution_Name", p.Institution), fetfile.Text("Comments", p.Semester.Name))
	root.Add(w.weekLists()...)
	students := w.studentList()
	w.tags, w.activities = w.tagList(), w.activityList()
	root.Add(w.subjectList(), w.tags, w.teacherList(), students, w.activities, w.buildingList(), w.roomList(), w.time, w.space)
	w.writeRules()
	w.writeStandardTimes()
	w.writeListedRooms()
	w.writePlacements()
	w.writeFittingRooms()
	w.countOtherData(stated)
	return w.warnings(), fetfile.File{Version: version, Root: root}.Write(out)
}

func constraint(name string, weight timetable.Weight, fields ...*element) *element {
	percentage := fetfile.Text("Weight_Percentage", fmt.Sprint(fetfile.PercentageOf(weight)))
	return fetfile.New("Constraint"+name, percentage).Add(fields...).Add(fetfile.Flag("Active", true))
}

// counted returns the items after an element that says how many they are.
func counted(name string, items []*element) []*element {
	return append([]*element{fetfile.Number(name, len(items))}, items...)
}

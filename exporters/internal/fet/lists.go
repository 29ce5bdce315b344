//wording:fixed FET's tags, and the names that its files give things.

package fet

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/termweave/termweave/internal/ground/fetfile"
	"github.com/termweave/termweave/timetable"
)

// names hands out names, each once.
type names map[string]bool

// take returns the first of the choices that is free, or else the last with a mark added.
func (n names) take(choices ...string) string {
	name := choices[len(choices)-1]
	if i := slices.IndexFunc(choices, func(choice string) bool { return !n[choice] }); i >= 0 {
		name = choices[i]
	}
	for n[name] {
		name += "'"
	}
	n[name] = true
	return name
}

// hourNames prefers a period's label, which is the name that it had in FET.
func hourNames(week timetable.Week) []string {
	taken, hours := names{}, make([]string, len(week.Periods))
	for i, period := range week.Periods {
		hours[i] = taken.take(cmp.Or(period.Label, period.StartText()+"-"+period.EndText()))
	}
	return hours
}

// activityIDs keeps the ids that came from FET, and numbers the other meetings after them.
func activityIDs(meetings []timetable.MeetingInfo) []int {
	ids, taken, last := make([]int, len(meetings)), map[int]bool{}, 0
	for m, meeting := range meetings {
		if id := meeting.SourceID; id > 0 && id <= math.MaxInt32-timetable.MaxMeetings && !taken[id] {
			ids[m], taken[id], last = id, true, max(last, id)
		}
	}
	for m := range ids {
		if ids[m] == 0 {
			last++
			ids[m] = last
		}
	}
	return ids
}

func named(kind, name string, fields ...*element) *element {
	return fetfile.New(kind, fetfile.Text("Name", name)).Add(fields...)
}

func (w *writer) weekLists() []*element {
	var days, hours []*element
	for _, day := range w.week.Days {
		days = append(days, named("Day", day.Name))
	}
	for _, hour := range w.hours {
		hours = append(hours, named("Hour", hour))
	}
	return []*element{fetfile.New("Days_List", counted("Number_of_Days", days)...), fetfile.New("Hours_List", counted("Number_of_Hours", hours)...)}
}

func (w *writer) subjectList() *element {
	list := fetfile.New("Subjects_List")
	for _, course := range w.Project.Courses {
		list.Add(named("Subject", course.Code, fetfile.Text("Comments", course.Title)))
	}
	return list
}

func (w *writer) tagList() *element {
	list, listed := fetfile.New("Activity_Tags_List"), names{"": true, timetable.RoomOptionalTag: true}
	w.tagNames = listed
	for _, section := range w.Project.Sections {
		for _, tag := range section.Tags {
			if !listed[tag] {
				list.Add(named("Activity_Tag", listed.take(tag)))
			}
		}
	}
	return list
}

// isWritten is false for the tag of an optional room, which FET infers from the constraints.
func isWritten(tag string) bool { return tag != "" && tag != timetable.RoomOptionalTag }

func (w *writer) teacherList() *element {
	list := fetfile.New("Teachers_List")
	for _, instructor := range w.Project.Instructors {
		list.Add(named("Teacher", instructor.Name))
	}
	return list
}

func (w *writer) buildingList() *element {
	list := fetfile.New("Buildings_List")
	for _, building := range w.Project.Buildings {
		list.Add(named("Building", building.Name))
	}
	return list
}

func (w *writer) roomList() *element {
	list := fetfile.New("Rooms_List")
	for _, room := range w.Project.Rooms {
		building := ""
		if room.Building != 0 {
			building = w.Building(room.Building).Name
		}
		list.Add(named("Room", room.Name, fetfile.Text("Building", building), fetfile.Number("Capacity", seats(&room))))
	}
	return list
}

func seats(room *timetable.Room) int {
	if room.Capacity == timetable.AnySize {
		return fetfile.MostSeats
	}
	return min(room.Capacity, fetfile.MostSeats)
}

func (w *writer) activityList() *element {
	list, mustFit := fetfile.New("Activities_List"), w.hardFor(timetable.RoomFit)
	for m := range w.Meetings {
		meeting, e := &w.Meetings[m], fetfile.New("Activity")
		section := meeting.Section
		for _, id := range meeting.TaughtBy() {
			e.Add(fetfile.Text("Teacher", w.Instructor(id).Name))
		}
		e.Add(fetfile.Text("Subject", w.Course(section.Course).Code))
		for i, tag := range section.Tags {
			if isWritten(tag) && !slices.Contains(section.Tags[:i], tag) {
				e.Add(fetfile.Text("Activity_Tag", tag))
			}
		}
		for _, name := range w.students.attending(section) {
			e.Add(fetfile.Text("Students", name))
		}
		size := min(meeting.SeatsPerRoom(), fetfile.MostSeats)
		if meeting.RoomCount > 0 && size > 0 && !mustFit[m] {
			size = 0
			w.omit(1, "{count, plural, one {# size} other {# sizes}} of a meeting that may overfill its room, which FET never allows")
		}
		w.sizes = append(w.sizes, size)
		group, total := w.split(m)
		list.Add(e.Add(
			fetfile.Number("Duration", meeting.Length), fetfile.Number("Total_Duration", total), fetfile.Number("Id", w.ids[m]),
			fetfile.Number("Activity_Group_Id", group), fetfile.Number("Number_Of_Students", size), fetfile.Flag("Active", true),
		))
		if len(section.OtherCodes) > 0 {
			e.Add(fetfile.Text("Comments", strings.Join(append([]string{w.Course(section.Course).Code}, section.OtherCodes...), " / ")))
		}
	}
	return list
}

// split returns the id and the periods of the split activity that a meeting is part
// of. FET's parts have successive ids; other meetings stand alone, in group 0.
func (w *writer) split(m int) (group, total int) {
	meeting := &w.Meetings[m]
	first := m - meeting.ID.Number + 1
	for n, part := range meeting.Section.Meetings {
		if len(meeting.Section.Meetings) == 1 || w.ids[first+n] != w.ids[first]+n {
			return 0, meeting.Length
		}
		total += part.Length
	}
	return w.ids[first], total
}

// hardFor marks the meetings that a hard rule of the kind picks.
func (w *writer) hardFor(kind timetable.RuleKind) []bool {
	marked := make([]bool, len(w.Meetings))
	for i := range w.Project.Rules {
		if rule := &w.Project.Rules[i]; rule.Kind == kind && rule.Weight == timetable.Hard {
			for _, m := range w.Picked(&rule.Scope) {
				marked[m] = true
			}
		}
	}
	return marked
}

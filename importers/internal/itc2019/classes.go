package itc2019

import (
	"encoding/binary"
	"strconv"

	"github.com/termweave/termweave/internal/ground/itcfile"
	"github.com/termweave/termweave/timetable"
)

func (r *reader) courses(root *element) {
	p := r.project
	for e := range root.all("courses", "course") {
		id := fresh(&r.values, e, r.courseIDs)
		course, first := timetable.Course{ID: timetable.NewID[timetable.CourseID](p), Code: "C" + id}, len(p.Sections)
		p.Courses, r.courseIDs[id] = append(p.Courses, course), course.ID
		ways := map[string]bool{}
		for config := range e.all("config") {
			way, parts := fresh(&r.values, config, ways), map[string]bool{}
			ways[way] = true
			for subpart := range config.all("subpart") {
				part := fresh(&r.values, subpart, parts)
				parts[part] = true
				for class := range subpart.all("class") {
					section := r.class(class, course.ID)
					section.Way, section.Part = way, part
					p.Sections, r.classes[section.Name] = append(p.Sections, section), section.ID
				}
			}
		}
		// A parent may be listed after its child.
		for class := range e.all("config", "subpart", "class") {
			if class.get("parent") != "" {
				p.Sections[first].GoesWith = known(&r.values, class, "parent", r.classes)
			}
			first++
		}
	}
	r.noStrayClasses(root)
}

// noStrayClasses refuses a class at the wrong depth, which would otherwise be left out unnoticed.
func (r *reader) noStrayClasses(root *element) {
	for _, path := range [][]string{{"courses", "class"}, {"courses", "course", "class"}, {"courses", "course", "config", "class"}} {
		for e := range root.all(path...) {
			r.fail(e, "it is outside a subpart; put it under course, config and subpart")
		}
	}
}

func (r *reader) class(e *element, course timetable.CourseID) timetable.Section {
	section := timetable.Section{
		ID: timetable.NewID[timetable.SectionID](r.project), Course: course, Name: fresh(&r.values, e, r.classes),
		Meetings: []timetable.Meeting{{Length: 1}}, Size: r.whole(e, "limit", 0, timetable.MaxSeats),
		NoRoom: !r.flag(e, "room", true), StandardTimes: r.standardTimes(e),
	}
	if section.Limit = timetable.Some(section.Size); section.NoRoom {
		return section
	}
	listed := map[string]bool{}
	for room := range e.all("room") {
		listed[fresh(&r.values, room, listed)] = true
		section.Rooms = append(section.Rooms, timetable.CostedRoom{Room: known(&r.values, room, "id", r.rooms), Cost: r.cost(room, r.weights.room)})
	}
	if len(listed) == 0 {
		r.fail(e, "it needs a room but lists none; list one, or set its attribute room to false")
	}
	return section
}

// standardTimes returns the set of the class's times, which classes with the same times and penalties share.
func (r *reader) standardTimes(class *element) timetable.StandardTimesID {
	var choices []timetable.TimeChoice
	var key []byte
	seen := map[itcfile.When]bool{}
	for e := range class.all("time") {
		t, held := r.time(e)
		if !held {
			r.fail(e, "it has no day or no week; give it at least one of each")
		} else if t.End > wholeDay*slot {
			r.fail(e, "it runs past midnight; shorten it, or start it earlier")
		}
		// A solution gives no length, so it cannot name a later time that differs in nothing else.
		when, cost := itcfile.When{Days: t.Days, Start: t.Start, Weeks: t.Weeks.Numbers}, r.cost(e, r.weights.time)
		if seen[when] {
			continue
		}
		seen[when], choices = true, append(choices, timetable.TimeChoice{Time: t, Cost: cost})
		for _, n := range []uint64{uint64(t.Days), uint64(t.Start), uint64(t.End), uint64(t.Weeks.Numbers), uint64(cost)} {
			key = binary.AppendUvarint(key, n)
		}
	}
	if len(choices) == 0 {
		r.fail(class, "it lists no time; give it at least one")
	}
	p, id := r.project, r.sets[string(key)]
	if id == 0 {
		id = timetable.NewID[timetable.StandardTimesID](p)
		r.sets[string(key)] = id
		p.StandardTimes = append(p.StandardTimes, timetable.StandardTimes{ID: id, Name: "T" + strconv.Itoa(len(r.sets)), Choices: choices})
	}
	return id
}

package merge

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// declareAll runs update for each row that defines a thing by the name that nameOf reads.
func declareAll(rows []row, in *register, table timetable.Table, nameOf func(row) (string, bool),
	obtain func(lookUp func(owned) (int, bool), name string) (int, bool), update func(r row, at int, c *changes),
) {
	names, first := make([]string, len(rows)), make([]row, len(in.names)+len(rows))
	in.reserve(len(rows))
	for i, r := range rows {
		if name, ok := nameOf(r); ok {
			names[i] = name
			in.claim(owned{0, name})
		}
	}
	for i, r := range rows {
		if names[i] == "" {
			continue
		}
		lookUp := in.find
		if r.Standard {
			lookUp = in.declare
		}
		at, added := obtain(lookUp, names[i])
		c := changes{added: added}
		if update != nil {
			update(r, at, &c)
		}
		r.from(table, at)
		if earlier := first[at]; earlier.source == nil {
			first[at] = r
		} else if c.fields != nil && earlier.List == r.List && (r.Standard || table == timetable.RoomTable) {
			r.faultf("%q is also in row %d, with other %s; keep one of the rows, or rename one", names[i], earlier.Number, timetable.List(c.fields))
		}
		r.report(c)
	}
}

func column(field wb.Field) func(row) (string, bool) {
	return func(r row) (string, bool) { return r.needed(field) }
}

func (r row) setDepartment(c *changes, to *timetable.DepartmentID) {
	if r.says(wb.Department) {
		set(c, wb.Department, to, r.m.department(r.name(wb.Department)))
	}
}

func (m *merger) departments(rows []row) {
	declareAll(rows, m.departmentAt, timetable.DepartmentTable, column(wb.Department), m.obtainDepartment, nil)
}

func (m *merger) buildings(rows []row) {
	declareAll(rows, m.buildingAt, timetable.BuildingTable, column(wb.Building), m.obtainBuilding, nil)
}

func (m *merger) terms(rows []row) {
	obtain := func(lookUp func(owned) (int, bool), name string) (int, bool) { return m.obtainTerm(lookUp, name, 0) }
	declareAll(rows, m.termAt, timetable.TermTable, column(wb.Term), obtain, func(r row, at int, c *changes) {
		r.setDepartment(c, &m.p.Terms[at].Department)
	})
}

func (m *merger) instructors(rows []row) {
	nameOf := func(r row) (string, bool) {
		name := r.person(wb.Instructor)
		if name == "" {
			return r.needed(wb.Instructor)
		}
		if !r.Standard && words.Nobody(name) {
			r.done(Skipped, "not a person")
			return "", false
		}
		return r.instructorName(name), true
	}
	m.learnPeople(rows, row.listedInstructor)
	obtain := func(lookUp func(owned) (int, bool), name string) (int, bool) {
		return m.obtainInstructor(lookUp, name, 0)
	}
	declareAll(rows, m.instructorAt, timetable.InstructorTable, nameOf, obtain, func(r row, at int, c *changes) {
		r.setDepartment(c, &m.p.Instructors[at].Department)
		if r.says(wb.Tags) {
			setAll(c, wb.Tags, &m.p.Instructors[at].Tags, r.items(wb.Tags))
		}
	})
}

func (m *merger) catalogue(rows []row) {
	declareAll(rows, m.courseAt, timetable.CourseTable, column(wb.Course), m.obtainCourse, func(r row, at int, c *changes) {
		r.setDepartment(c, &m.p.Courses[at].Department)
		if r.says(wb.Title) {
			set(c, wb.Title, &m.p.Courses[at].Title, r.name(wb.Title))
		}
	})
}

func (m *merger) students(rows []row) {
	nameOf := func(r row) (string, bool) {
		if !r.Has(wb.Student) && r.person(wb.Name) != "" {
			return r.person(wb.Name), true
		}
		return r.needed(wb.Student)
	}
	declareAll(rows, m.studentAt, timetable.StudentTable, nameOf, m.obtainStudent, func(r row, at int, c *changes) {
		use(m, m.p.Students[at].ID)
		if name := r.person(wb.Name); r.Has(wb.Student) && (name != "" || r.says(wb.Name)) {
			set(c, wb.Name, &m.p.Students[at].Name, name)
		}
	})
}

// roomName puts the building before a room that is known only by its number there.
func roomName(building, room string) string {
	if building == "" || room == "" || room[0] < '0' || room[0] > '9' {
		return room
	}
	return building + " " + room
}

func (m *merger) rooms(rows []row) {
	buildingOf, shared := map[string]string{}, map[string]bool{}
	for _, r := range rows {
		name, building := r.name(wb.Room), cmp.Or(r.name(wb.Building), r.Under.Other)
		if other, seen := buildingOf[name]; seen && other != building {
			shared[name] = true
		}
		buildingOf[name] = building
	}
	nameOf := func(r row) (string, bool) {
		name, ok := r.needed(wb.Room)
		switch {
		case r.Standard && !shared[name] || !ok:
			return name, ok
		case shared[name]:
			return cmp.Or(r.name(wb.Building), r.Under.Other) + " " + name, true
		}
		// An export of courses may already have named the room with its building.
		if _, known := m.roomAt.similar(owned{0, roomName(r.name(wb.Building), name)}); known {
			return roomName(r.name(wb.Building), name), true
		}
		return name, true
	}
	declareAll(rows, m.roomAt, timetable.RoomTable, nameOf, m.obtainRoom, func(r row, at int, c *changes) {
		room := &m.p.Rooms[at]
		if r.says(wb.Capacity) {
			set(c, wb.Capacity, &room.Capacity, r.count(wb.Capacity, timetable.AnySize))
		} else if c.added {
			m.notice("Rooms with no capacity hold any number", room.Name)
		}
		if r.says(wb.Features) || r.says(wb.Type) {
			features := r.items(wb.Features)
			if !r.Standard {
				features = union(features, r.items(wb.Type)...)
			}
			setAll(c, wb.Features, &room.Features, features)
		}
		if r.says(wb.Building) {
			set(c, wb.Building, &room.Building, m.building(r.name(wb.Building)))
		}
		if r.says(wb.Shared) {
			set(c, wb.Shared, &room.Shared, r.yes(wb.Shared))
		}
	})
}

func (m *merger) groups(rows []row) {
	positions, made := make([]int, len(rows)), make([]changes, len(rows))
	for _, r := range rows {
		if at, found := m.termAt.exact[owned{0, r.name(wb.Term)}]; found {
			m.groupAt.claim(owned{int32(m.p.Terms[at].ID), r.name(wb.Group)})
		}
	}
	for i, r := range rows {
		term, hasTerm := r.needed(wb.Term)
		if name, hasName := r.needed(wb.Group); hasTerm && hasName {
			positions[i], made[i].added = m.obtainGroup(m.groupAt.declare, m.obtainTermGroup(term, "", 0).Term, name)
		}
	}
	for i, r := range rows {
		if r.failed() {
			continue
		}
		group := &m.p.Groups[positions[i]]
		r.from(timetable.GroupTable, positions[i])
		if r.says(wb.SplitName) {
			set(&made[i], wb.SplitName, &group.Split, r.name(wb.SplitName))
		}
		var members []timetable.GroupID
		for _, name := range r.items(wb.Members) {
			if at, found := m.groupAt.find(owned{int32(group.Term), name}); found {
				members = append(members, m.p.Groups[at].ID)
			} else {
				r.fault(wb.Members, "names %q, which is not a group of this term; give it a row of its own", name)
			}
		}
		if r.says(wb.Members) {
			setAll(&made[i], wb.Members, &group.Members, members)
		}
		r.report(made[i])
	}
}

func journeyEnds(j timetable.Journey) [2]timetable.BuildingID {
	return [2]timetable.BuildingID{min(j.From, j.To), max(j.From, j.To)}
}

func (m *merger) journeys(rows []row) {
	for _, r := range rows {
		from, _ := r.needed(wb.From)
		to, _ := r.needed(wb.To)
		r.needed(wb.Minutes)
		minutes := r.count(wb.Minutes, 0)
		if r.failed() {
			continue
		}
		journey := timetable.Journey{From: m.building(from), To: m.building(to)}
		at := slices.IndexFunc(m.p.Journeys, func(j timetable.Journey) bool { return journeyEnds(j) == journeyEnds(journey) })
		c := changes{added: at < 0}
		if c.added {
			at, m.p.Journeys = len(m.p.Journeys), append(m.p.Journeys, journey)
		}
		set(&c, wb.Minutes, &m.p.Journeys[at].Minutes, minutes)
		m.listed.journeys[journeyEnds(journey)] = true
		r.from(timetable.JourneyTable, at)
		r.report(c)
	}
}

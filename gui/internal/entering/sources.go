package entering

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/timetable"
)

type directories struct {
	departments    directory[timetable.DepartmentID]
	terms          directory[timetable.TermID]
	attendees      directory[timetable.TermGroup]
	instructors    directory[timetable.InstructorID]
	buildings      directory[timetable.BuildingID]
	rooms          directory[timetable.RoomID]
	courses        directory[timetable.CourseID]
	sections       directory[timetable.SectionID]
	meetings       directory[timetable.MeetingID]
	students       directory[timetable.StudentID]
	holders        directory[timetable.Holder]
	features, tags directory[string]
}

type holding interface{ Holder() timetable.Holder }

func holderName[ID holding](x *timetable.Index, id ID) string { return x.Name(id.Holder()) }

// creating returns a source's create, for things that need only a name.
func creating[ID ~int32](noun string, add func(p *timetable.Project, id ID, name string)) func(*change, string) (ID, error) {
	return func(c *change, name string) (ID, error) {
		id := timetable.NewID[ID](c.Project)
		add(c.Project, id, name)
		c.noteMade(noun, name)
		return id, nil
	}
}

var departments = source[timetable.DepartmentID]{
	noun: "department", name: holderName[timetable.DepartmentID],
	in: func(c *change) *directory[timetable.DepartmentID] { return &c.departments },
	ids: func(x *timetable.Index) []timetable.DepartmentID {
		return each(x.Project.Departments, func(d timetable.Department) timetable.DepartmentID { return d.ID })
	},
}

var departmentsOrNew = departments.orNew(creating("department", func(p *timetable.Project, id timetable.DepartmentID, name string) {
	p.Departments = append(p.Departments, timetable.Department{ID: id, Name: name})
}))

var termsOrNew = source[timetable.TermID]{
	noun: "term", name: holderName[timetable.TermID],
	in: func(c *change) *directory[timetable.TermID] { return &c.terms },
	ids: func(x *timetable.Index) []timetable.TermID {
		return each(x.Project.Terms, func(t timetable.Term) timetable.TermID { return t.ID })
	},
	create: creating("term", func(p *timetable.Project, id timetable.TermID, name string) {
		p.Terms = append(p.Terms, timetable.Term{ID: id, Name: name})
	}),
}

var termsAndGroups = source[timetable.TermGroup]{
	noun: "term or group", name: holderName[timetable.TermGroup],
	in: func(c *change) *directory[timetable.TermGroup] { return &c.attendees },
	ids: func(x *timetable.Index) (ids []timetable.TermGroup) {
		for _, term := range x.Project.Terms {
			ids = append(ids, timetable.TermGroup{Term: term.ID})
			for _, group := range x.Groups(term.ID) {
				ids = append(ids, timetable.TermGroup{Term: term.ID, Group: group.ID})
			}
		}
		return ids
	},
}

var termsAndGroupsOrNew = termsAndGroups.orNew(func(c *change, name string) (named timetable.TermGroup, err error) {
	term, group := name, ""
	if cut := strings.LastIndex(name, "/"); cut >= 0 {
		if term, group = strings.TrimSpace(name[:cut]), strings.TrimSpace(name[cut+1:]); term == "" || group == "" {
			return named, fmt.Errorf("“%s” is not a group; write its term and its name, like CS-2/A.", name)
		}
	}
	if named.Term, err = termsOrNew.find(c, term); err != nil || group == "" {
		return named, err
	}
	if known := groupNamed(c, named.Term, group); known != nil {
		named.Group = known.ID
		return named, nil
	}
	named.Group = timetable.NewID[timetable.GroupID](c.Project)
	c.Groups = append(c.Groups, timetable.Group{ID: named.Group, Term: named.Term, Name: group, Split: onlySplit(c, named.Term)})
	c.noteMade("group", name)
	return named, nil
})

var instructors = source[timetable.InstructorID]{
	noun: "instructor", name: holderName[timetable.InstructorID],
	in: func(c *change) *directory[timetable.InstructorID] { return &c.instructors },
	ids: func(x *timetable.Index) []timetable.InstructorID {
		return each(x.Project.Instructors, func(i timetable.Instructor) timetable.InstructorID { return i.ID })
	},
}

var instructorsOrNew = instructors.orNew(creating("instructor", func(p *timetable.Project, id timetable.InstructorID, name string) {
	p.Instructors = append(p.Instructors, timetable.Instructor{ID: id, Name: name})
}))

var buildingsOrNew = source[timetable.BuildingID]{
	noun: "building",
	name: func(x *timetable.Index, id timetable.BuildingID) string { return x.Building(id).Name },
	in:   func(c *change) *directory[timetable.BuildingID] { return &c.buildings },
	ids: func(x *timetable.Index) []timetable.BuildingID {
		return each(x.Project.Buildings, func(b timetable.Building) timetable.BuildingID { return b.ID })
	},
	create: creating("building", func(p *timetable.Project, id timetable.BuildingID, name string) {
		p.Buildings = append(p.Buildings, timetable.Building{ID: id, Name: name})
	}),
}

var rooms = source[timetable.RoomID]{
	noun: "room", name: holderName[timetable.RoomID],
	in: func(c *change) *directory[timetable.RoomID] { return &c.rooms },
	ids: func(x *timetable.Index) []timetable.RoomID {
		return each(x.Project.Rooms, func(r timetable.Room) timetable.RoomID { return r.ID })
	},
}

var coursesOrNew = source[timetable.CourseID]{
	noun: "course", name: holderName[timetable.CourseID],
	in: func(c *change) *directory[timetable.CourseID] { return &c.courses },
	ids: func(x *timetable.Index) []timetable.CourseID {
		return each(x.Project.Courses, func(c timetable.Course) timetable.CourseID { return c.ID })
	},
	create: func(c *change, code string) (timetable.CourseID, error) {
		id := timetable.NewID[timetable.CourseID](c.Project)
		c.Courses = append(c.Courses, timetable.Course{ID: id, Code: code})
		return id, nil
	},
}

var sections = source[timetable.SectionID]{
	noun: "section", name: (*timetable.Index).SectionName,
	in: func(c *change) *directory[timetable.SectionID] { return &c.sections },
	ids: func(x *timetable.Index) []timetable.SectionID {
		return each(x.Project.Sections, func(s timetable.Section) timetable.SectionID { return s.ID })
	},
	aliases: func(x *timetable.Index, id timetable.SectionID) (aliases []string) {
		section := x.Section(id)
		for _, code := range append([]string{x.Name(section.Course.Holder())}, section.OtherCodes...) {
			aliases = append(aliases, code, code+"-"+section.Name)
		}
		return aliases
	},
}

var meetings = source[timetable.MeetingID]{
	noun: "meeting", name: (*timetable.Index).MeetingName,
	in: func(c *change) *directory[timetable.MeetingID] { return &c.meetings },
	ids: func(x *timetable.Index) []timetable.MeetingID {
		return each(x.Meetings, func(m timetable.MeetingInfo) timetable.MeetingID { return m.ID })
	},
	aliases: func(x *timetable.Index, id timetable.MeetingID) []string {
		return []string{x.SectionName(id.Section), x.SectionName(id.Section) + " " + strconv.Itoa(id.Number)}
	},
}

var studentsOrNew = source[timetable.StudentID]{
	noun: "student",
	name: func(x *timetable.Index, id timetable.StudentID) string { return x.Student(id).Code },
	in:   func(c *change) *directory[timetable.StudentID] { return &c.students },
	ids: func(x *timetable.Index) []timetable.StudentID {
		return each(x.Project.Students, func(s timetable.Student) timetable.StudentID { return s.ID })
	},
	create: creating("student", func(p *timetable.Project, id timetable.StudentID, code string) {
		p.Students = append(p.Students, timetable.Student{ID: id, Code: code})
	}),
}

// holders are those who can have exclusions, named with their kind: "Room: B12".
var holders = source[timetable.Holder]{
	noun: "instructor, term, group, course or room",
	in:   func(c *change) *directory[timetable.Holder] { return &c.holders },
	name: func(x *timetable.Index, h timetable.Holder) string {
		if h.Kind == timetable.Everyone {
			return x.Name(h)
		}
		return ui.Capitalise(h.Kind.String()) + ": " + x.Name(h)
	},
	aliases: func(x *timetable.Index, h timetable.Holder) []string {
		if h.Kind == timetable.GroupHolder {
			return []string{x.Name(h), "Term: " + x.Name(h)}
		}
		return []string{x.Name(h)}
	},
	ids: func(x *timetable.Index) []timetable.Holder {
		return slices.Concat([]timetable.Holder{{}},
			each(instructors.ids(x), timetable.InstructorID.Holder), each(termsAndGroups.ids(x), timetable.TermGroup.Holder),
			each(rooms.ids(x), timetable.RoomID.Holder), each(coursesOrNew.ids(x), timetable.CourseID.Holder))
	},
}

// vocabulary is the words in use. Typing one in another case gives the spelling already there, which is the one that rules match.
func vocabulary(noun string, in func(*change) *directory[string], used func(p *timetable.Project, note func(...string))) source[string] {
	return source[string]{
		noun: noun, in: in,
		name:   func(_ *timetable.Index, word string) string { return word },
		create: func(_ *change, word string) (string, error) { return word, nil },
		ids: func(x *timetable.Index) []string {
			seen := map[string]bool{}
			used(x.Project, func(words ...string) {
				for _, word := range words {
					seen[word] = true
				}
			})
			delete(seen, "")
			return slices.SortedFunc(maps.Keys(seen), timetable.CompareNames)
		},
	}
}

var features = vocabulary("feature", func(c *change) *directory[string] { return &c.features }, func(p *timetable.Project, note func(...string)) {
	for _, room := range p.Rooms {
		note(room.Features...)
	}
	for i := range p.Sections {
		note(p.Sections[i].Features...)
	}
})

var tags = vocabulary("tag", func(c *change) *directory[string] { return &c.tags }, func(p *timetable.Project, note func(...string)) {
	for _, instructor := range p.Instructors {
		note(instructor.Tags...)
	}
	for i := range p.Sections {
		note(p.Sections[i].Tags...)
	}
	for i := range p.Rules {
		note(p.Rules[i].Scope.Tags...)
		note(p.Rules[i].Counting)
	}
})

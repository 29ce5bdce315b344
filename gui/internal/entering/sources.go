package entering

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/termweave/termweave/gui/internal/form"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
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
func creating[ID ~int32](made message.Pattern, add func(p *timetable.Project, id ID, name string)) func(*change, string) (ID, error) {
	return func(c *change, name string) (ID, error) {
		id := timetable.NewID[ID](c.Project)
		add(c.Project, id, name)
		c.noteMade(made, message.Verbatim(name))
		return id, nil
	}
}

var departments = source[timetable.DepartmentID]{
	unknown: "There is no department “{name}”; choose one from the list.", name: holderName[timetable.DepartmentID],
	in: func(c *change) *directory[timetable.DepartmentID] { return &c.departments },
	ids: func(x *timetable.Index) []timetable.DepartmentID {
		return each(x.Project.Departments, func(d timetable.Department) timetable.DepartmentID { return d.ID })
	},
}

var departmentsOrNew = departments.orNew("New department “{name}”", "New department: {names}",
	creating("{count, plural, one {new department} other {new departments}} {names}", func(p *timetable.Project, id timetable.DepartmentID, name string) {
		p.Departments = append(p.Departments, timetable.Department{ID: id, Name: name})
	}))

var termsOrNew = source[timetable.TermID]{
	name: holderName[timetable.TermID],
	in:   func(c *change) *directory[timetable.TermID] { return &c.terms },
	ids: func(x *timetable.Index) []timetable.TermID {
		return each(x.Project.Terms, func(t timetable.Term) timetable.TermID { return t.ID })
	},
	creation: &form.Creation{Offer: "New term “{name}”", Note: "New term: {names}"},
	create: creating("{count, plural, one {new term} other {new terms}} {names}", func(p *timetable.Project, id timetable.TermID, name string) {
		p.Terms = append(p.Terms, timetable.Term{ID: id, Name: name})
	}),
}

var termsAndGroups = source[timetable.TermGroup]{
	unknown: "There is no term or group “{name}”; choose one from the list.", name: holderName[timetable.TermGroup],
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

const madeGroups message.Pattern = "{count, plural, one {new group} other {new groups}} {names}"

var termsAndGroupsOrNew = termsAndGroups.orNew("New term or group “{name}”", "New term or group: {names}", func(c *change, name string) (named timetable.TermGroup, err error) {
	term, group := name, ""
	if cut := strings.LastIndex(name, "/"); cut >= 0 {
		if term, group = strings.TrimSpace(name[:cut]), strings.TrimSpace(name[cut+1:]); term == "" || group == "" {
			return named, message.Error("“{text}” is not a group; write its term and its name, like CS-2/A.", message.With("text", name))
		}
	}
	if named.Term, err = termsOrNew.find(c, term); err != nil || group == "" {
		return named, err
	}
	var added bool
	if named.Group, added = edit.EnsureGroup(c.Project, named.Term, group); added {
		c.noteMade(madeGroups, message.Verbatim(name))
	}
	return named, nil
})

var instructors = source[timetable.InstructorID]{
	unknown: "There is no instructor “{name}”; choose one from the list.", name: holderName[timetable.InstructorID],
	in: func(c *change) *directory[timetable.InstructorID] { return &c.instructors },
	ids: func(x *timetable.Index) []timetable.InstructorID {
		return each(x.Views(timetable.InstructorHolder), func(h timetable.Holder) timetable.InstructorID { return timetable.InstructorID(h.ID) })
	},
}

var instructorsOrNew = instructors.orNew("New instructor “{name}”", "New instructor: {names}",
	creating("{count, plural, one {new instructor} other {new instructors}} {names}", func(p *timetable.Project, id timetable.InstructorID, name string) {
		p.Instructors = append(p.Instructors, timetable.Instructor{ID: id, Name: name})
	}))

var buildingsOrNew = source[timetable.BuildingID]{
	name: func(x *timetable.Index, id timetable.BuildingID) string { return x.Building(id).Name },
	in:   func(c *change) *directory[timetable.BuildingID] { return &c.buildings },
	ids: func(x *timetable.Index) []timetable.BuildingID {
		return each(x.Project.Buildings, func(b timetable.Building) timetable.BuildingID { return b.ID })
	},
	creation: &form.Creation{Offer: "New building “{name}”", Note: "New building: {names}"},
	create: creating("{count, plural, one {new building} other {new buildings}} {names}", func(p *timetable.Project, id timetable.BuildingID, name string) {
		p.Buildings = append(p.Buildings, timetable.Building{ID: id, Name: name})
	}),
}

var rooms = source[timetable.RoomID]{
	unknown: "There is no room “{name}”; choose one from the list.", name: holderName[timetable.RoomID],
	in: func(c *change) *directory[timetable.RoomID] { return &c.rooms },
	ids: func(x *timetable.Index) []timetable.RoomID {
		return each(x.Project.Rooms, func(r timetable.Room) timetable.RoomID { return r.ID })
	},
}

var coursesOrNew = source[timetable.CourseID]{
	name: holderName[timetable.CourseID],
	in:   func(c *change) *directory[timetable.CourseID] { return &c.courses },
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
	unknown: "There is no section “{name}”; choose one from the list.", name: (*timetable.Index).SectionName,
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
	unknown: "There is no meeting “{name}”; choose one from the list.",
	name:    func(x *timetable.Index, id timetable.MeetingID) string { return ui.Render(x.SayMeeting(id)) },
	in:      func(c *change) *directory[timetable.MeetingID] { return &c.meetings },
	ids: func(x *timetable.Index) []timetable.MeetingID {
		return each(x.Meetings, func(m timetable.MeetingInfo) timetable.MeetingID { return m.ID })
	},
	aliases: func(x *timetable.Index, id timetable.MeetingID) []string {
		return []string{x.SectionName(id.Section), x.SectionName(id.Section) + " " + strconv.Itoa(id.Number)}
	},
}

var studentsOrNew = source[timetable.StudentID]{
	name: func(x *timetable.Index, id timetable.StudentID) string { return x.Student(id).Code },
	in:   func(c *change) *directory[timetable.StudentID] { return &c.students },
	ids: func(x *timetable.Index) []timetable.StudentID {
		return each(x.Project.Students, func(s timetable.Student) timetable.StudentID { return s.ID })
	},
	creation: &form.Creation{Offer: "New student “{name}”", Note: "New student: {names}"},
	create: creating("{count, plural, one {new student} other {new students}} {names}", func(p *timetable.Project, id timetable.StudentID, code string) {
		p.Students = append(p.Students, timetable.Student{ID: id, Code: code})
	}),
}

// holders are those who can have exclusions, named with their kind: "Room: B12".
var holders = source[timetable.Holder]{
	unknown: "There is no instructor, term, group, course, room or department “{name}”; choose one from the list.",
	in:      func(c *change) *directory[timetable.Holder] { return &c.holders },
	name: func(x *timetable.Index, h timetable.Holder) string {
		if h.Kind == timetable.Everyone {
			return ui.Render(x.SayName(h))
		}
		return withKind(h.Kind, x.Name(h))
	},
	aliases: func(x *timetable.Index, h timetable.Holder) []string {
		if h.Kind == timetable.GroupHolder {
			return []string{x.Name(h), withKind(timetable.TermHolder, x.Name(h))}
		}
		return []string{x.Name(h)}
	},
	ids: func(x *timetable.Index) []timetable.Holder {
		return slices.Concat([]timetable.Holder{{}},
			each(instructors.ids(x), timetable.InstructorID.Holder), each(termsAndGroups.ids(x), timetable.TermGroup.Holder),
			each(rooms.ids(x), timetable.RoomID.Holder), each(coursesOrNew.ids(x), timetable.CourseID.Holder), each(departments.ids(x), timetable.DepartmentID.Holder))
	},
}

func withKind(kind timetable.HolderKind, name string) string {
	return ui.Say("{kind, capitalised}: {name}", message.With("kind", kind.Say()), message.With("name", name))
}

// vocabulary is the words in use. Typing one in another case gives the spelling already there, which is the one that rules match.
func vocabulary(offer, note message.Pattern, in func(*change) *directory[string], used func(p *timetable.Project, note func(...string))) source[string] {
	return source[string]{
		creation: &form.Creation{Offer: offer, Note: note}, in: in,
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

var features = vocabulary("New feature “{name}”", "New feature: {names}", func(c *change) *directory[string] { return &c.features }, func(p *timetable.Project, note func(...string)) {
	for _, room := range p.Rooms {
		note(room.Features...)
	}
	for i := range p.Sections {
		note(p.Sections[i].Features...)
		for _, meeting := range p.Sections[i].Meetings {
			note(meeting.Features.Names()...)
		}
	}
})

var tags = vocabulary("New tag “{name}”", "New tag: {names}", func(c *change) *directory[string] { return &c.tags }, func(p *timetable.Project, note func(...string)) {
	for _, instructor := range p.Instructors {
		note(instructor.Tags...)
	}
	for i := range p.Sections {
		note(p.Sections[i].Tags...)
	}
	for i := range p.Rules {
		note(p.Rules[i].Scope.Tags...)
		note(p.Rules[i].Scope.Only.Tags...)
		note(p.Rules[i].Counting)
	}
})

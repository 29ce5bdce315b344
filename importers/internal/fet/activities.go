package fet

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// activity is one of FET's activities, which becomes a meeting.
type activity struct {
	// group is the id of the first part of a split activity, and otherwise id.
	id, group int
	active    bool
	length    int
	size      int
	course    timetable.CourseID
	teachers  []timetable.InstructorID
	students  []*studentSet
	tags      []string

	// What the constraints say of it.
	preferredRooms, homeRooms []*draft
	locks                     []*lock
	placement                 *timetable.Placement

	// section is a position in the project's sections.
	section int
	meeting timetable.MeetingID
}

func (r *reader) readActivities() {
	r.activityByID, r.bearing = map[int]*activity{}, map[label][]*activity{}
	for e := range r.root.Child("Activities_List").All(activityTag) {
		a := r.readActivity(e)
		if r.activityByID[a.id] != nil {
			r.fail(e, "two activities have the id {id}; give each its own", message.With("id", a.id))
		}
		if r.activityByID[a.id] = a; !a.active {
			r.omit("{count, plural, one {# activity record} other {# activity records}} that FET has switched off", "")
		} else if r.activities = append(r.activities, a); len(r.activities) > timetable.MaxMeetings {
			r.fail(e, "the file has more than the limit of {limit} activities", message.With("limit", timetable.MaxMeetings))
		}
	}
	for _, a := range r.activities {
		labels := []label{{course: a.course}}
		for _, id := range a.teachers {
			labels = append(labels, label{teacher: id})
		}
		for _, tag := range a.tags {
			labels = append(labels, label{tag: tag})
		}
		for _, l := range labels {
			r.bearing[l] = append(r.bearing[l], a)
		}
		a.tags = slices.DeleteFunc(a.tags, func(tag string) bool { return !r.tags[tag] })
	}
}

// label is one subject, teacher or tag.
type label struct {
	course  timetable.CourseID
	teacher timetable.InstructorID
	tag     string
}

func (r *reader) readActivity(e *element) *activity {
	a := &activity{
		id:     r.whole(r.need(e, idTag), 1, math.MaxInt32),
		active: r.flag(e, activeTag, true),
		length: r.whole(r.need(e, durationTag), 1, timetable.MaxLength),
		course: find(r, r.subjects, subjectKind, r.need(e, subjectTag)),
	}
	a.group = cmp.Or(r.optional(e, "Activity_Group_Id", math.MaxInt32, 0), a.id)
	for child := range e.All() {
		switch {
		case child.Text == "" || !r.spend(child, len(a.teachers)+len(a.tags)+len(a.students)):
		case child.Name == teacherTag:
			a.teachers = including(a.teachers, find(r, r.teachers, teacherKind, child))
		case child.Name == "Activity_Tag":
			a.tags = including(a.tags, r.tag(child))
		case child.Name == studentsTag:
			a.students = including(a.students, r.students(child))
		}
	}
	for _, set := range a.students {
		a.size += set.size
	}
	a.size = r.optional(e, "Number_of_Students", timetable.MaxSeats, a.size)
	return a
}

func (r *reader) tag(name *element) string {
	find(r, r.tags, tagKind, name)
	return name.Text
}

// including appends the items that the list lacks.
func including[T comparable](list []T, items ...T) []T {
	for _, item := range items {
		if !slices.Contains(list, item) {
			list = append(list, item)
		}
	}
	return list
}

// needsRoom follows FET, which gives a room only to an activity that some constraint names rooms for.
func (a *activity) needsRoom() bool { return len(a.preferredRooms)+len(a.homeRooms) > 0 }

func (a *activity) sameSection(b *activity) bool {
	return a.course == b.course && a.size == b.size && a.needsRoom() == b.needsRoom() && a.roomIsOptional() == b.roomIsOptional() &&
		slices.Equal(a.teachers, b.teachers) && slices.Equal(a.students, b.students) && slices.Equal(a.tags, b.tags)
}

// addSections makes a section of the parts of each split activity that are
// alike. It is named by its first id, which stays when the file is edited in FET.
func (r *reader) addSections() {
	p, firsts := r.project, map[int][]*activity{}
	for _, a := range r.activities {
		if !r.spend(r.root, len(firsts[a.group])) {
			return
		}
		if i := slices.IndexFunc(firsts[a.group], a.sameSection); i >= 0 {
			a.section = firsts[a.group][i].section
		} else {
			a.section, firsts[a.group] = len(p.Sections), append(firsts[a.group], a)
			p.Sections = append(p.Sections, r.newSection(a))
		}
		section := &p.Sections[a.section]
		section.Meetings = append(section.Meetings, timetable.Meeting{Length: a.length, SourceID: a.id})
		a.meeting = timetable.MeetingID{Section: section.ID, Number: len(section.Meetings)}
	}
}

func (r *reader) newSection(a *activity) timetable.Section {
	section := timetable.Section{
		ID: timetable.NewID[timetable.SectionID](r.project), Course: a.course, Name: strconv.Itoa(a.id),
		Instructors: a.teachers, Tags: a.tags, Size: a.size, NoRoom: !a.needsRoom() && len(r.rooms) > 0,
	}
	if a.roomIsOptional() {
		section.Tags = including(slices.Clone(a.tags), timetable.RoomOptionalTag)
	}
	for _, set := range a.students {
		if r.spend(r.root, len(set.parts)*len(section.Terms)) {
			section.Terms = including(section.Terms, set.parts...)
		}
	}
	return section
}

// named returns the active ones of the activities whose ids the elements hold.
func (r *reader) named(ids ...*element) []*activity {
	var named []*activity
	for _, e := range ids {
		switch a := r.activityByID[r.whole(e, 1, math.MaxInt32)]; {
		case a == nil:
			r.fail(e, "no activity has the id {id}; correct it, or remove the constraint", message.With("id", e.Text))
		case a.active && r.spend(e, len(named)):
			named = including(named, a)
		}
	}
	return named
}

func (r *reader) matching(at *element, among []*activity, keep func(*activity) bool) []*activity {
	var kept []*activity
	if r.spend(at, len(among)) {
		for _, a := range among {
			if keep(a) {
				kept = append(kept, a)
			}
		}
	}
	return kept
}

// selected returns the activities that a constraint is about: one named by its id,
// or those that pass its filter. The scope says the same in our terms, where the
// filter is simple enough.
func (r *reader) selected(c constraint) ([]*activity, *timetable.Scope) {
	if id := c.Child("Activity_Id"); id != nil {
		return r.named(id), nil
	}
	var tests []func(*activity) bool
	scope, among, filters := &timetable.Scope{}, r.activities, 0
	narrow := func(l label) {
		if filters++; filters == 1 {
			among = r.bearing[l]
			return
		}
		r.spend(c.element, len(r.bearing[l]))
		bears := map[*activity]bool{}
		for _, a := range r.bearing[l] {
			bears[a] = true
		}
		among = r.matching(c.element, among, func(a *activity) bool { return bears[a] })
	}
	for e := range c.All() {
		if e.Text == "" {
			continue
		}
		switch e.Name {
		case teacherTag:
			id := find(r, r.teachers, teacherKind, e)
			narrow(label{teacher: id})
			scope.Instructors = []timetable.InstructorID{id}
		case studentsTag:
			set := r.students(e)
			tests = append(tests, r.sharing(e, set))
			scope.Terms = set.parts
		case "Activity_Tag":
			if narrow(label{tag: r.tag(e)}); r.tags[e.Text] {
				scope.Tags = []string{e.Text}
			}
		case subjectTag:
			narrow(label{course: find(r, r.subjects, subjectKind, e)})
		case durationTag:
			if length := r.whole(e, -1, timetable.MaxLength); length > 0 {
				tests = append(tests, func(a *activity) bool { return a.length == length })
			}
		case "Component_Number":
			number := r.whole(e, 1, math.MaxInt32)
			tests = append(tests, func(a *activity) bool { return a.id-a.group+1 == number })
		}
	}
	if filters += len(tests); filters > 1 || filters == 1 && scope.Everything() {
		scope = nil
	}
	r.spend(c.element, len(tests)*len(among))
	return r.matching(c.element, among, func(a *activity) bool {
		return !slices.ContainsFunc(tests, func(passes func(*activity) bool) bool { return !passes(a) })
	}), scope
}

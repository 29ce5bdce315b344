package combine

import (
	"maps"
	"slices"

	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// share is what a department is handed of a project.
type share struct {
	x          *timetable.Index
	department timetable.DepartmentID
	// things holds what it gets, and for each whether that is its own alone.
	things map[int32]bool
	rules  []timetable.Rule
	// crossing are the rules that tie its sections to other departments', and so cannot go along.
	crossing []*timetable.Rule
}

func (s *share) has(id int32) bool {
	_, has := s.things[id]
	return has
}

func (s *share) add(id int32, own bool) {
	if id != 0 {
		s.things[id] = s.things[id] || own
	}
}

func (s *share) ownsCourse(id timetable.CourseID) bool {
	return id != 0 && s.x.Course(id).Department == s.department
}

func (s *share) ownsSection(id timetable.SectionID) bool { return s.ownsCourse(s.x.Section(id).Course) }

// requests are those for its courses, and those that one of its sections meets as the alternative.
func (s *share) requests() []timetable.Request {
	p := s.x.Project
	return only(p.Requests, func(r timetable.Request) bool {
		return s.ownsCourse(r.Course) || s.ownsCourse(r.Alternative) && slices.ContainsFunc(p.Choices.Enrolments, func(e timetable.Enrolment) bool {
			return e.Student == r.Student && s.x.Section(e.Section).Course == r.Alternative
		})
	})
}

func (s *share) demand() []timetable.Demand {
	return only(s.x.Project.Demand, func(d timetable.Demand) bool { return s.ownsCourse(d.First) || s.ownsCourse(d.Second) })
}

func shareOf(x *timetable.Index, department timetable.DepartmentID) *share {
	s, p := &share{x: x, department: department, things: map[int32]bool{int32(department): false}}, x.Project
	elsewhere := usedBy(p, func(id timetable.SectionID) bool { return !s.ownsSection(id) }, func(id timetable.CourseID) bool { return !s.ownsCourse(id) })
	for id, used := range usedBy(p, s.ownsSection, s.ownsCourse) {
		if used {
			s.add(id, !elsewhere[id] && (x.Student(timetable.StudentID(id)) != nil || x.StandardTimes(timetable.StandardTimesID(id)) != nil))
		}
	}
	for _, kind := range []timetable.HolderKind{timetable.TermHolder, timetable.InstructorHolder, timetable.CourseHolder, timetable.RoomHolder} {
		for _, holder := range x.Views(kind) {
			if own := x.HomeDepartment(holder) == department; own || kind == timetable.RoomHolder {
				s.add(holder.ID, own)
			}
		}
	}
	for i := range p.Sections {
		if s.ownsCourse(p.Sections[i].Course) {
			s.add(int32(p.Sections[i].ID), true)
		}
	}
	for _, student := range p.Students {
		if s.things[int32(student.Term)] {
			s.add(int32(student.ID), false)
		}
	}
	for _, r := range s.requests() {
		s.add(int32(r.Course), false)
		s.add(int32(r.Alternative), false)
	}
	for _, duty := range only(p.Choices.Duties, watchedRooms(p.Timetable, s.ownsSection)) {
		s.add(int32(duty.Instructor), false)
	}
	for _, d := range s.demand() {
		s.add(int32(d.First), false)
		s.add(int32(d.Second), false)
	}
	s.pickRules()
	for _, group := range p.Groups {
		if s.has(int32(group.Term)) {
			s.add(int32(group.ID), s.things[int32(group.Term)])
		}
	}
	for _, kind := range []timetable.HolderKind{timetable.TermHolder, timetable.InstructorHolder, timetable.CourseHolder} {
		for _, holder := range only(x.Views(kind), func(h timetable.Holder) bool { return s.has(h.ID) }) {
			s.add(int32(x.HomeDepartment(holder)), false)
		}
	}
	for _, e := range p.Exclusions {
		if e.Holder.Kind == timetable.Everyone || s.has(e.Holder.ID) {
			s.add(int32(e.ID), s.things[e.Holder.ID] || e.Holder == department.Holder())
		}
	}
	return s
}

// pickRules takes the rules that bear on the department, with whatever they name.
func (s *share) pickRules() {
	named := map[int32]bool{}
	for i := range s.x.Project.Rules {
		rule := &s.x.Project.Rules[i]
		scope := &rule.Scope
		sections := slices.Concat(scope.Sections, each(scope.Meetings, func(id timetable.MeetingID) timetable.SectionID { return id.Section }))
		foreign := len(only(sections, s.ownsSection)) < len(sections)
		switch {
		case (namesOnlySections(scope) && rule.Kind != timetable.KeptRooms || !s.concerns(rule)) && !slices.ContainsFunc(sections, s.ownsSection):
			continue
		case foreign && (!bySection(rule) || !namesOnlySections(scope)):
			s.crossing = append(s.crossing, rule)
			continue
		}
		s.rules = append(s.rules, among(rule.Clone(), s.ownsSection))
		own := map[int32]bool{}
		mark(own, slices.Concat(scope.Departments, scope.Only.Departments)...)
		mark(own, scope.Instructors...)
		markTerms(own, slices.Concat(scope.Terms, scope.Only.Terms))
		maps.Copy(named, own)
		sole := !foreign && len(own)+len(sections) > 0 && rule.Kind != timetable.KeptRooms
		for id := range own {
			sole = sole && (s.things[id] || id == 0 || id == int32(s.department) || s.x.Group(timetable.GroupID(id)) != nil)
		}
		s.add(int32(rule.ID), sole)
	}
	for id := range named {
		s.add(id, false)
	}
}

// concerns reports whether a rule is for all, or names the department or someone whom it gets.
func (s *share) concerns(rule *timetable.Rule) bool {
	scope := &rule.Scope
	if departments := reach(rule); departments != nil {
		return len(*departments) == 0 || slices.Contains(*departments, s.department)
	}
	if scope.Everything() || rule.Kind == timetable.KeptRooms || slices.Contains(slices.Concat(scope.Departments, scope.Only.Departments), s.department) {
		return true
	}
	return slices.ContainsFunc(scope.Instructors, func(id timetable.InstructorID) bool { return s.has(int32(id)) }) ||
		slices.ContainsFunc(scope.Terms, func(t timetable.TermGroup) bool { return s.has(int32(t.Term)) })
}

// HandBack cuts one department out of a project, with the others' meetings as bookings. The warnings name the rules that stay behind.
func HandBack(whole *timetable.Project, department timetable.DepartmentID) (*timetable.Project, []message.Text) {
	x := timetable.NewIndex(whole)
	s, p := shareOf(x, department), whole.Clone()
	p.Sources, p.HandedBack = nil, timetable.HandedBack{Department: x.Name(department.Holder()), LastID: whole.LastID}
	p.Rules, p.Requests, p.Demand = s.rules, s.requests(), s.demand()
	p.Abilities = only(p.Abilities, func(a timetable.Ability) bool { return s.ownsCourse(a.Course) })
	keep(s, &p.Departments, func(d timetable.Department) timetable.DepartmentID { return d.ID })
	keep(s, &p.Terms, func(t timetable.Term) timetable.TermID { return t.ID })
	keep(s, &p.Instructors, func(i timetable.Instructor) timetable.InstructorID { return i.ID })
	keep(s, &p.Courses, func(c timetable.Course) timetable.CourseID { return c.ID })
	keep(s, &p.Sections, func(section timetable.Section) timetable.SectionID { return section.ID })
	keep(s, &p.Students, func(student timetable.Student) timetable.StudentID { return student.ID })
	// A set that nobody uses is anyone's to choose.
	inUse := setOf(each(whole.Sections, func(section timetable.Section) timetable.StandardTimesID { return section.StandardTimes }))
	p.StandardTimes = only(p.StandardTimes, func(set timetable.StandardTimes) bool { return s.has(int32(set.ID)) || !inUse[set.ID] })
	p.Answers, p.Choices.Duties = nil, only(p.Choices.Duties, watchedRooms(p.Timetable, s.ownsSection))
	rebook(p, bookingsOf(x, func(section *timetable.Section) bool { return !s.ownsCourse(section.Course) }), func(timetable.Booking) bool { return false })
	edit.Mend(p)
	needBookingsRule(p)
	return p, each(s.crossing, func(rule *timetable.Rule) message.Text {
		return message.New("The rule “{rule}” ties it to another department's sections, and stays behind.", message.With("rule", describe.Rule(x, rule)))
	})
}

func keep[T any, ID ~int32](s *share, list *[]T, id func(T) ID) {
	*list = only(*list, func(thing T) bool { return s.has(int32(id(thing))) })
}

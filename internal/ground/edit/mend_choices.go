package edit

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// offers mends what sections say of their students.
func (m *mender) offers() {
	var parted, opened []string
	for i := range m.Sections {
		section := &m.Sections[i]
		if other := m.now.Section(section.GoesWith); section.GoesWith != 0 && (other == nil || other.Course != section.Course || other.ID == section.ID) {
			section.GoesWith, parted = 0, append(parted, m.before.SectionName(section.ID))
		}
		if dropLacking(m, &section.KeptFor) > 0 && len(section.KeptFor) == 0 {
			opened = append(opened, m.before.SectionName(section.ID))
		}
	}
	m.list("Leaves {count, plural, one {# section} other {# sections}} with none to go with{names, select, none {} other {: {list}}}.", message.Names(parted))
	m.list("Opens {count, plural, one {# section} other {# sections}} to every term{names, select, none {} other {: {list}}}.", message.Names(opened))
}

func (m *mender) requests() {
	termless := 0
	for i, student := range m.Students {
		if student.Term != 0 && m.lacks(student.Term.Holder()) {
			m.Students[i].Term, termless = 0, termless+1
		}
	}
	m.count("Leaves {count, plural, one {# student} other {# students}} without a term.", termless)
	replaced := 0
	for i := range m.Requests {
		request := &m.Requests[i]
		if request.Alternative != 0 && m.lacks(request.Alternative.Holder()) {
			request.Alternative = 0
		}
		if request.Alternative != 0 && m.lacks(request.Course.Holder()) {
			request.Course, request.Alternative, replaced = request.Alternative, 0, replaced+1
		}
	}
	m.count("Turns {count, plural, one {# request} other {# requests}} to the alternative course.", replaced)
	deleted := drop(&m.Requests, func(r timetable.Request) bool { return m.now.Student(r.Student) == nil || m.lacks(r.Course.Holder()) })
	if replaced > 0 {
		deleted += m.dropRepeatedRequests()
	}
	m.count("Deletes {count, plural, one {# request} other {# requests}}.", deleted)
	m.count("Deletes {count, plural, one {the head count of # pair} other {the head counts of # pairs}} of courses.",
		drop(&m.Demand, func(d timetable.Demand) bool { return m.lacks(d.First.Holder()) || m.lacks(d.Second.Holder()) }))
	m.count("Deletes {count, plural, one {# entry} other {# entries}} of who can teach what.",
		drop(&m.Abilities, func(a timetable.Ability) bool { return m.lacks(a.Instructor.Holder()) || m.lacks(a.Course.Holder()) }))
}

// dropRepeatedRequests keeps a student's first request for each course, and no alternative that they ask for anyway.
func (m *mender) dropRepeatedRequests() int {
	asked := make(map[timetable.Request]bool, len(m.Requests))
	dropped := drop(&m.Requests, func(r timetable.Request) bool {
		key := timetable.Request{Student: r.Student, Course: r.Course}
		repeated := asked[key]
		asked[key] = true
		return repeated
	})
	for i, r := range m.Requests {
		if asked[timetable.Request{Student: r.Student, Course: r.Alternative}] {
			m.Requests[i].Alternative = 0
		}
	}
	return dropped
}

// chosen comes after the data has been mended.
func (m *mender) chosen() {
	was := m.Choices
	m.Choices = m.FitChoices(was)
	stays := func(section timetable.SectionID) bool { return m.now.Section(section) != nil }
	lost := func(postings []timetable.Posting) (count int) {
		for _, posting := range postings {
			if stays(posting.Section) {
				count++
			}
		}
		return count
	}
	m.count("Takes away {count, plural, one {# place} other {# places}} chosen for students.", len(was.Enrolments)-len(m.Choices.Enrolments))
	m.count("Takes a chosen instructor from {count, plural, one {# section} other {# sections}}.", lost(was.Postings)-len(m.Choices.Postings))
	m.count(lostDuties, len(was.Duties)-len(m.Choices.Duties))
}

// joinOffers gives the kept section the others' limits, partners and chosen people.
func (m *mender) joinOffers(section *timetable.Section, ids []timetable.SectionID) {
	for _, id := range ids[1:] {
		other := m.before.Section(id)
		if section.Limit.IsSet && other.Limit.IsSet {
			section.Limit.Value = min(section.Limit.Value+other.Limit.Value, timetable.MaxSeats)
		} else {
			section.Limit = timetable.Optional[int]{}
		}
		if len(section.KeptFor) == 0 || len(other.KeptFor) == 0 {
			section.KeptFor = nil
		} else {
			section.KeptFor = distinct(section.KeptFor, other.KeptFor)
		}
		if section.Online = section.Online && other.Online; other.Course == section.Course && other.GoesWith != section.GoesWith {
			section.GoesWith = 0
		}
	}
	for i := range m.Sections {
		s := &m.Sections[i]
		if slices.Contains(ids[1:], s.GoesWith) && sameSlot(m.before.Section(s.GoesWith), section) && section.GoesWith == 0 {
			s.GoesWith = section.ID
		}
	}
	for i, e := range m.Choices.Enrolments {
		if slices.Contains(ids, e.Section) {
			m.Choices.Enrolments[i].Section = section.ID
		}
	}
	for i, posting := range m.Choices.Postings {
		if slices.Contains(ids, posting.Section) {
			m.Choices.Postings[i].Section = section.ID
		}
	}
	m.Choices = timetable.Choices{Enrolments: distinct(m.Choices.Enrolments), Postings: distinct(m.Choices.Postings), Duties: m.Choices.Duties}
}

// sameSlot reports whether a student takes one of the sections in place of the other.
func sameSlot(a, b *timetable.Section) bool {
	return a.Course == b.Course && strings.EqualFold(a.Way, b.Way) && strings.EqualFold(a.Part, b.Part)
}

// inheritCourse turns what names a course that has been joined to another into the same for that other.
func (m *mender) inheritCourse(old, heir timetable.CourseID) {
	inherit := func(ids ...*timetable.CourseID) {
		for _, id := range ids {
			if *id == old {
				*id = heir
			}
		}
	}
	for i := range m.Requests {
		inherit(&m.Requests[i].Course, &m.Requests[i].Alternative)
	}
	m.dropRepeatedRequests()
	able := map[timetable.Ability]bool{}
	for i := range m.Abilities {
		inherit(&m.Abilities[i].Course)
	}
	drop(&m.Abilities, func(a timetable.Ability) bool {
		key := timetable.Ability{Instructor: a.Instructor, Course: a.Course, Part: strings.ToLower(a.Part)}
		repeated := able[key]
		able[key] = true
		return repeated
	})
	var demand []timetable.Demand
	listed := map[[2]timetable.CourseID]int{}
	for _, d := range m.Demand {
		inherit(&d.First, &d.Second)
		pair := [2]timetable.CourseID{min(d.First, d.Second), max(d.First, d.Second)}
		if at, found := listed[pair]; found {
			demand[at].Students = min(demand[at].Students+d.Students, timetable.MaxSeats)
		} else if d.First != d.Second {
			listed[pair], demand = len(demand), append(demand, d)
		}
	}
	m.Demand = demand
}

// ClearChoices takes back what the solver chose, except for pinned students.
func ClearChoices(p *timetable.Project) {
	pinned := map[timetable.StudentID]bool{}
	for _, student := range p.Students {
		pinned[student.ID] = student.Pinned
	}
	drop(&p.Choices.Enrolments, func(e timetable.Enrolment) bool { return !pinned[e.Student] })
	p.Choices.Postings, p.Choices.Duties = nil, nil
}

// StandInMark starts the code of a stand-in, so that it is never that of a real student.
const StandInMark = "~"

// HasRealRequests reports whether any request is not a stand-in's.
func HasRealRequests(p *timetable.Project) bool {
	standsIn := map[timetable.StudentID]bool{}
	for _, student := range p.Students {
		standsIn[student.ID] = student.StandIn
	}
	return slices.ContainsFunc(p.Requests, func(r timetable.Request) bool { return !standsIn[r.Student] })
}

// RetireStandIns deletes the stand-ins of a project that has had its first real requests since before.
func RetireStandIns(p, before *timetable.Project) []message.Text {
	if !slices.ContainsFunc(before.Students, func(s timetable.Student) bool { return s.StandIn }) || HasRealRequests(before) || !HasRealRequests(p) {
		return nil
	}
	m := mender{Project: p}
	m.count("Deletes {count, plural, one {# stand-in} other {# stand-ins}}, since real requests have come.", dropStandIns(p))
	return m.lines
}

func dropStandIns(p *timetable.Project) int {
	gone := map[timetable.StudentID]bool{}
	count := drop(&p.Students, func(s timetable.Student) bool {
		gone[s.ID] = s.StandIn
		return s.StandIn
	})
	if count > 0 {
		drop(&p.Requests, func(r timetable.Request) bool { return gone[r.Student] })
		drop(&p.Enrolments, func(e timetable.Enrolment) bool { return gone[e.Student] })
		drop(&p.Choices.Enrolments, func(e timetable.Enrolment) bool { return gone[e.Student] })
	}
	return count
}

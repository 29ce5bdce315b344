package testproject

import (
	"fmt"
	"slices"

	"github.com/termweave/termweave/timetable"
)

func isOfChoices(info timetable.KindInfo) bool {
	return info.Subject.IsChoice() && !info.Kind.NeedsSittings() || info.Kind == timetable.StudentJourneys
}

// WithChoices gives a random project parts, requests, demand and staffing, rules about them, and choices that break those at random.
func WithChoices(p *timetable.Project, seed uint64) *timetable.Project {
	if len(p.Sections) == 0 {
		return p
	}
	d := newDice(seed, 17)
	randomParts(p, d)
	randomRequests(p, d)
	randomStaffing(p, d)
	for _, info := range timetable.Kinds() {
		if !isOfChoices(info) || d.oneIn(3) {
			continue
		}
		rule := p.AddRule(info.Kind, one(d, []timetable.Weight{timetable.Hard, 1, 3}))
		if rule.Limit = d.IntN(rule.Limit + 1); d.oneIn(5) {
			rule.Scope.Sections = []timetable.SectionID{one(d, p.Sections).ID}
		}
	}
	p.Choices = RandomChoices(p, seed)
	return p
}

func randomParts(p *timetable.Project, d dice) {
	for i := range p.Sections {
		section := &p.Sections[i]
		section.Part, section.Way, section.Online = one(d, []string{"", "", "lab"}), one(d, []string{"", "", "", "evening"}), d.oneIn(12)
		if d.oneIn(2) {
			section.Limit = timetable.Some(d.IntN(5))
		}
		if len(p.Terms) > 0 && d.oneIn(6) {
			section.KeptFor = []timetable.TermID{one(d, p.Terms).ID}
		}
		lecture := slices.IndexFunc(p.Sections[:i], func(s timetable.Section) bool {
			return s.Course == section.Course && s.Way == section.Way && s.Part == ""
		})
		if section.Part != "" && lecture >= 0 && !d.oneIn(3) {
			section.GoesWith = p.Sections[lecture].ID
		}
	}
}

func randomRequests(p *timetable.Project, d dice) {
	for n := range 2 + d.IntN(6) {
		Builder{p}.Student(fmt.Sprint("R", n))
	}
	for i := range p.Students {
		student := &p.Students[i]
		if student.Pinned = d.oneIn(8); len(p.Terms) > 0 && !d.oneIn(4) {
			student.Term = one(d, p.Terms).ID
		}
		order := d.Perm(len(p.Courses))
		asked := d.IntN(min(4, len(order)) + 1)
		for _, c := range order[:asked] {
			request := timetable.Request{Student: student.ID, Course: p.Courses[c].ID, Priority: d.IntN(3)}
			if asked < len(order) && d.oneIn(4) {
				request.Alternative = p.Courses[order[asked]].ID
			}
			p.Requests = append(p.Requests, request)
		}
	}
	for c := 1; c < len(p.Courses); c++ {
		if d.oneIn(3) {
			p.Demand = append(p.Demand, timetable.Demand{First: p.Courses[d.IntN(c)].ID, Second: p.Courses[c].ID, Students: 1 + d.IntN(9)})
		}
	}
}

func randomStaffing(p *timetable.Project, d dice) {
	for n := range 1 + d.IntN(3) {
		Builder{p}.Instructor(fmt.Sprint("Lecturer ", n))
	}
	for i := range p.Instructors {
		instructor := &p.Instructors[i]
		instructor.LeastLoad, instructor.Release = timetable.Load(d.IntN(2))*timetable.OneLoad, timetable.Load(d.IntN(2))*timetable.OneLoad/2
		if !d.oneIn(3) {
			instructor.MostLoad = timetable.Some(instructor.LeastLoad + timetable.Load(d.IntN(4))*timetable.OneLoad)
		}
		for _, course := range some(d, p.Courses, 0, 4) {
			p.Abilities = append(p.Abilities, timetable.Ability{
				Instructor: instructor.ID, Course: course.ID, Part: one(d, []string{"", "", "", "lab"}), Cost: d.IntN(3), LastTime: d.oneIn(3),
			})
		}
	}
	for i := range p.Sections {
		if d.oneIn(2) {
			p.Sections[i].StaffNeeded, p.Sections[i].Load = timetable.Some(d.IntN(3)), timetable.Some(timetable.Load(d.IntN(4))*timetable.OneLoad/2)
		}
	}
}

// RandomChoices gives most requests some sections of their course, and most sections some of those who can teach them.
func RandomChoices(p *timetable.Project, seed uint64) (choices timetable.Choices) {
	d, x := newDice(seed, 18), timetable.NewIndex(p.With(timetable.Choices{}))
	for _, request := range p.Requests {
		if ways := x.Ways(request.Course); len(ways) > 0 {
			for _, part := range one(d, ways).Parts {
				if !d.oneIn(10) {
					choices.Enrolments = append(choices.Enrolments, timetable.Enrolment{Student: request.Student, Section: one(d, part.Sections).ID})
				}
			}
		}
	}
	for i := range p.Sections {
		for _, ability := range some(d, x.Candidates(&p.Sections[i]), 0, 3) {
			choices.Postings = append(choices.Postings, timetable.Posting{Section: p.Sections[i].ID, Instructor: ability.Instructor})
		}
	}
	return p.FitChoices(choices)
}

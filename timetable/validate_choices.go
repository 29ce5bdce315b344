package timetable

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/timetable/message"
)

func (r row) load(field Field, load Load) {
	if load < 0 || load > MaxLoad {
		r.fault(field, "{row} has a load of {load}; it must be from 0 to {most}.", message.With("load", load.Say()), message.With("most", MaxLoad.Say()))
	}
}

func (r row) loadBounds(instructor *Instructor) {
	r.load(LeastLoadField, instructor.LeastLoad)
	r.load(MostLoadField, instructor.MostLoad.Value)
	r.load(ReleaseField, instructor.Release)
	if instructor.LeastLoad > instructor.MostLoad.Or(instructor.LeastLoad) {
		r.fault(LeastLoadField, "{row} has a least load of {least} and a most load of {most}; lower the one or raise the other.",
			message.With("least", instructor.LeastLoad.Say()), message.With("most", instructor.MostLoad.Value.Say()))
	}
}

// sectionOffer checks what students and instructors are chosen by.
func (r row) sectionOffer(section *Section) {
	r.within(LimitField, "a limit", section.Limit.Value, 0, MaxSeats)
	r.within(StaffNeededField, "a number of instructors", section.StaffNeeded.Value, 0, MaxStaffNeeded)
	r.load(LoadField, section.Load.Value)
	refersOnceToEach(r, KeptForField, TermTable, section.KeptFor)
	if section.GoesWith == 0 || !refers(r, GoesWithField, SectionTable, section.GoesWith) {
		return
	}
	other := r.v.sectionNumbered(section.GoesWith)
	name := message.With("other", r.v.nameOf(SectionTable, int32(other.ID)))
	switch circle := r.v.circleFrom(section); {
	case other.Course != section.Course:
		r.fault(GoesWithField, "{row} goes with {other}, of another course; choose a section of its own course.", name)
	case circle != nil:
		r.fault(GoesWithField, "{row} is in a circle of “goes with”: {circle}; clear it for the section that comes first, such as the lecture.", message.With("circle", message.Join(" → ", circle...)))
	case !strings.EqualFold(other.Way, section.Way):
		r.fault(GoesWithField, "{row} goes with {other}, of another way; give them the same way.", name)
	case strings.EqualFold(other.Part, section.Part):
		r.fault(GoesWithField, "{row} goes with {other}, of the same part, but a student takes one section of each part; give them different parts, such as lecture and lab.", name)
	}
}

func (v *validator) sectionNumbered(id SectionID) *Section {
	if position, found := find(v, SectionTable, id); found {
		return &v.Sections[position]
	}
	return nil
}

// circleFrom names the sections on the way from one back to itself, or none if its chain ends elsewhere.
func (v *validator) circleFrom(start *Section) []message.Text {
	chain := []*Section{start}
	for next := v.sectionNumbered(start.GoesWith); next != nil && !slices.Contains(chain[1:], next); next = v.sectionNumbered(next.GoesWith) {
		if chain = append(chain, next); next == start {
			return each(chain, func(section *Section) message.Text { return v.nameOf(SectionTable, int32(section.ID)) })
		}
	}
	return nil
}

// once reports a row whose key has been seen.
func once[Key comparable](r row, field Field, seen map[Key]bool, key Key) {
	if seen[key] {
		r.fault(field, "{row} is listed twice; remove one.")
	}
	seen[key] = true
}

func (v *validator) requests() {
	for i, student := range v.Students {
		mayRefer(at(v, StudentTable, i, student.ID), TermField, TermTable, student.Term)
	}
	v.whole(RequestTable).atMost(len(v.Requests), MaxEnrolments, "{count, plural, one {# request} other {# requests}}")
	asked := make(map[Request]bool, len(v.Requests))
	for i, request := range v.Requests {
		r := at(v, RequestTable, i, request.Course)
		refers(r, StudentField, StudentTable, request.Student)
		refers(r, CourseField, CourseTable, request.Course)
		mayRefer(r, AlternativeField, CourseTable, request.Alternative)
		r.within(PriorityField, "a priority", request.Priority, 0, MaxPriority)
		once(r, CourseField, asked, Request{Student: request.Student, Course: request.Course})
	}
	for i, request := range v.Requests {
		if asked[Request{Student: request.Student, Course: request.Alternative}] && request.Alternative != 0 {
			at(v, RequestTable, i, request.Course).fault(AlternativeField, "{row} has the alternative {course}, which the student asks for anyway; choose another, or none.",
				message.With("course", v.nameOf(CourseTable, int32(request.Alternative))))
		}
	}
	paired := make(map[[2]CourseID]bool, len(v.Demand))
	for i, demand := range v.Demand {
		r, courses := at(v, DemandTable, i, demand.First), [2]CourseID{min(demand.First, demand.Second), max(demand.First, demand.Second)}
		refersOnceToEach(r, CourseField, CourseTable, courses[:])
		r.within(SizeField, "a head count", demand.Students, 0, MaxSeats)
		once(r, CourseField, paired, courses)
	}
}

func (v *validator) abilities() {
	listed := make(map[Ability]bool, len(v.Abilities))
	for i, ability := range v.Abilities {
		r := at(v, AbilityTable, i, ability.Course)
		refers(r, InstructorsField, InstructorTable, ability.Instructor)
		refers(r, CourseField, CourseTable, ability.Course)
		r.within(CostField, "a cost", ability.Cost, 0, MaxCost)
		once(r, CourseField, listed, Ability{Instructor: ability.Instructor, Course: ability.Course, Part: strings.ToLower(ability.Part)})
	}
}

// chosen checks the timetable's choices, which are reported as its entries are.
func (v *validator) chosen() {
	enrolled, posted := make(map[Enrolment]bool, len(v.Choices.Enrolments)), map[Posting]bool{}
	for _, enrolment := range v.Choices.Enrolments {
		r := at(v, PlacementTable, -1, enrolment.Section)
		refers(r, SectionField, SectionTable, enrolment.Section)
		refers(r, StudentField, StudentTable, enrolment.Student)
		once(r, StudentField, enrolled, enrolment)
	}
	for _, posting := range v.Choices.Postings {
		r := at(v, PlacementTable, -1, posting.Section)
		refers(r, SectionField, SectionTable, posting.Section)
		refers(r, InstructorsField, InstructorTable, posting.Instructor)
		once(r, InstructorsField, posted, posting)
	}
}

// seatsForRequests warns of the courses that more students ask for than their limits allow.
func (v *validator) seatsForRequests() {
	for i := 0; len(v.Requests) > 0 && i < len(v.Courses); i++ {
		x, id := v.index(), v.Courses[i].ID
		r, wanted, seats := at(v, CourseTable, i, id), x.Wanted(id), x.Seats(id)
		switch {
		case wanted > 0 && len(x.Ways(id)) == 0:
			r.warn("", "{row} is asked for by {count, plural, one {# student} other {# students}}, but has no section; add one.", message.With("count", wanted))
		case wanted > seats.Or(wanted):
			r.warn("", "{row} is asked for by {count, plural, one {# student} other {# students}}, but its limits leave {seats, plural, one {# seat} other {# seats}}; raise a limit or add a section.", message.With("count", wanted), message.With("seats", seats.Value))
		}
	}
}

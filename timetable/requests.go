package timetable

import (
	"iter"
	"slices"
	"strings"
)

// MaxPriority is the lowest priority that a request can state.
const MaxPriority = 9

// Request is a student who needs a course, in whichever of its sections.
type Request struct {
	Student StudentID
	Course  CourseID
	// Priority is 1 for a first choice. Zero is unsaid, and comes last.
	Priority int
	// Alternative, when not zero, is a course that will do instead.
	Alternative CourseID
}

// Worth is what first-choices counts when the student does not get the course itself.
func (r Request) Worth() int {
	if r.Priority == 0 {
		return 1
	}
	return MaxPriority + 2 - r.Priority
}

// Demand is how many students are expected to want both of two courses, while there are no requests to say so.
type Demand struct {
	First, Second CourseID
	Students      int
}

// Way is one form in which a course is offered. A student takes one section of each of its parts.
type Way struct {
	Name  string
	Parts []Part
}

// Part is the sections of which a student takes one, such as a course's labs.
type Part struct {
	Name     string
	Sections []*Section
}

// requestTables is what an Index knows of requests.
type requestTables struct {
	requests map[StudentID][]*Request
	wanted   map[CourseID]int
	chosen   map[Enrolment]bool
	taken    map[StudentID][]*Section
}

func (x *Index) lookUpRequests() *requestTables {
	p := x.Project
	t := &requestTables{map[StudentID][]*Request{}, map[CourseID]int{}, setOf(p.Choices.Enrolments), map[StudentID][]*Section{}}
	for i, request := range p.Requests {
		t.requests[request.Student] = append(t.requests[request.Student], &p.Requests[i])
		t.wanted[request.Course]++
	}
	for _, enrolment := range p.Enrolments {
		t.taken[enrolment.Student] = append(t.taken[enrolment.Student], x.sections[enrolment.Section])
	}
	return t
}

func (x *Index) listWays() map[CourseID][]Way {
	offered := make(map[CourseID][]Way, len(x.Project.Courses))
	for i := range x.Project.Sections {
		section := &x.Project.Sections[i]
		ways := offered[section.Course]
		w := slices.IndexFunc(ways, func(way Way) bool { return strings.EqualFold(way.Name, section.Way) })
		if w < 0 {
			w, ways = len(ways), append(ways, Way{Name: section.Way})
		}
		way := &ways[w]
		n := slices.IndexFunc(way.Parts, func(part Part) bool { return strings.EqualFold(part.Name, section.Part) })
		if n < 0 {
			n, way.Parts = len(way.Parts), append(way.Parts, Part{Name: section.Part})
		}
		way.Parts[n].Sections, offered[section.Course] = append(way.Parts[n].Sections, section), ways
	}
	return offered
}

// Ways lists the ways in which the course is offered. The caller must not change them.
func (x *Index) Ways(course CourseID) []Way { return x.ways()[course] }

// Requests lists the student's requests, in the project's order.
func (x *Index) Requests(student StudentID) []*Request { return x.requestTables().requests[student] }

// Wanted returns how many students ask for the course itself.
func (x *Index) Wanted(course CourseID) int { return x.requestTables().wanted[course] }

// Taken lists the student's sections, given and chosen.
func (x *Index) Taken(student StudentID) []*Section { return x.requestTables().taken[student] }

// IsChosen reports whether the enrolment is the timetable's, and not the data's.
func (x *Index) IsChosen(enrolment Enrolment) bool { return x.requestTables().chosen[enrolment] }

func (x *Index) asksFor(student StudentID, course CourseID) bool {
	return slices.ContainsFunc(x.Requests(student), func(r *Request) bool { return r.Course == course || r.Alternative == course })
}

// hasGivenPart reports whether the data enrols the student in a section of this one's part.
func (x *Index) hasGivenPart(student StudentID, section *Section) bool {
	return slices.ContainsFunc(x.Taken(student), func(other *Section) bool {
		samePart := other.Course == section.Course && strings.EqualFold(other.Way, section.Way) && strings.EqualFold(other.Part, section.Part)
		return samePart && !x.IsChosen(Enrolment{student, other.ID})
	})
}

// Admits reports whether the section is open to the student's term.
func (s *Section) Admits(student *Student) bool {
	return len(s.KeptFor) == 0 || slices.Contains(s.KeptFor, student.Term)
}

// Seats returns how many students the course's limits allow. It is empty when there is room for any number.
func (x *Index) Seats(course CourseID) Optional[int] {
	total := 0
	for _, way := range x.Ways(course) {
		var fewest Optional[int]
		for _, part := range way.Parts {
			if seats := part.Seats(); seats.IsSet {
				fewest = Some(min(seats.Value, fewest.Or(seats.Value)))
			}
		}
		if !fewest.IsSet {
			return fewest
		}
		total += fewest.Value
	}
	return Some(total)
}

// Seats adds up the sections' limits. It is empty when one of them has none.
func (p Part) Seats() Optional[int] {
	seats := 0
	for _, section := range p.Sections {
		if !section.Limit.IsSet {
			return Optional[int]{}
		}
		seats += section.Limit.Value
	}
	return Some(seats)
}

// Met returns the course that meets the request, which is its own or else its alternative, or zero.
func (x *Index) Met(request *Request) CourseID {
	for _, course := range []CourseID{request.Course, request.Alternative} {
		if x.TakesWhole(request.Student, course) {
			return course
		}
	}
	return 0
}

// TakesWhole reports whether the student has one section of each part of one of the course's ways, each with the section that it goes with.
// Given enrolments are taken as they are: they may be several in a part, or lie outside the way.
func (x *Index) TakesWhole(student StudentID, course CourseID) bool {
	taken := filter(x.Taken(student), func(section *Section) bool { return section.Course == course })
	isChosen := func(section *Section) bool { return x.IsChosen(Enrolment{student, section.ID}) }
	for _, section := range taken {
		partnered := section.GoesWith == 0 || slices.Contains(taken, x.sections[section.GoesWith])
		if !partnered && slices.ContainsFunc(taken, isChosen) {
			return false
		}
	}
	return len(taken) > 0 && slices.ContainsFunc(x.Ways(course), func(way Way) bool {
		outside := len(filter(taken, isChosen))
		for _, part := range way.Parts {
			own := filter(taken, func(section *Section) bool { return slices.Contains(part.Sections, section) })
			chosen := len(filter(own, isChosen))
			if outside -= chosen; len(own) == 0 || chosen > 0 && len(own) > 1 {
				return false
			}
		}
		return outside == 0
	})
}

// SharedDemand is the students whom two sections are expected to share.
type SharedDemand struct {
	First, Second *Section
	Students      int
}

// SharedDemands spreads a head count evenly over the sections of its two courses, rounding up.
func (x *Index) SharedDemands(demand Demand) iter.Seq[SharedDemand] {
	return func(yield func(SharedDemand) bool) {
		for first, firstOf := range x.oneOf(demand.First) {
			for second, secondOf := range x.oneOf(demand.Second) {
				if pairs := firstOf * secondOf; !yield(SharedDemand{first, second, (demand.Students + pairs - 1) / pairs}) {
					return
				}
			}
		}
	}
}

// oneOf gives each of the course's sections, and among how many its students are divided.
func (x *Index) oneOf(course CourseID) iter.Seq2[*Section, int] {
	return func(yield func(*Section, int) bool) {
		ways := x.Ways(course)
		for _, way := range ways {
			for _, part := range way.Parts {
				for _, section := range part.Sections {
					if !yield(section, len(ways)*len(part.Sections)) {
						return
					}
				}
			}
		}
	}
}

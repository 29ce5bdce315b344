// Package enrol chooses the sections that meet students' requests, for times and rooms that its caller may change.
//
// It prices what chosen enrolments add to the engine's cost, which knows only the given ones. A request has a whole enrolment or none.
//
//   - Place: a position in the list of all students' sections. A student's given ones come first, then the held ones, then each request's.
//   - Held: chosen, but not to be moved, as for a pinned student.
//   - Offer: the ways in which a course can meet one request, beside what the student has of it already.
//   - Picks: a section of each part of one way, or none. They fill a request's places.
//   - Energy: a cost as the search weighs it, at some [Prices].
package enrol

import (
	"math"
	"slices"

	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/timetable"
)

const none = engine.None

// Problem is a project's requests, compiled. It never changes, so threads share it.
type Problem struct {
	*engine.Map
	// Clash and Journey are the weights of the rules on all students' pairs of meetings.
	// ScopedClash is that of the clash rules on only some, which the diary prices.
	Clash, Journey, ScopedClash engine.Cost
	// HasHardWeeks is true when a student's week can break a hard rule.
	HasHardWeeks bool

	index    *timetable.Index
	sections []section
	parts    []part
	students []student
	requests []request
	// open lists the requests that have an offer.
	open []int32
	// sectionOf gives each meeting's section, and ownerOf each place's student and request.
	sectionOf []int32
	ownerOf   []owner
	// fixed is the places with only the given and held sections, and home with the project's other whole enrolments too.
	fixed, home []int32
	// cohortCounts is the size of a state's table of students by term and section.
	cohortCounts int32
	// diary is nil unless some rule needs it.
	diary *engine.Diary
	// unasked is the weight of the requests rule for each course.
	unasked map[timetable.CourseID]engine.Cost
}

type owner struct{ student, request int32 }

type section struct {
	// Its meetings run from first to the one before after.
	first, after int32
	part         int32
	// limit is its own, and most is that where a hard rule keeps it. Either may be unlimited.
	limit, most int32
	// isSole is true when everyone who takes the course takes this section.
	isSole bool
	// isCounted is true when its cost depends on how many students it has, or on who they are.
	isCounted bool
	// isElastic is true when the seats that it needs follow its students.
	isElastic           bool
	given               int32
	overLimit, outsider engine.Cost
	// fits holds the weights of room-fit and room-seats for each of its meetings, if its students may outgrow a room.
	fits []fit
	// fixedStudents are those who are given it or hold it.
	fixedStudents []int32
	data          *timetable.Section
}

const unlimited = math.MaxInt32

type fit struct{ misfit, standing engine.Cost }

type part struct {
	sections []int32
	// shares holds each section's share of the students, out of allShares.
	shares    []int32
	allShares int32
	even      []evenRule
	together  engine.Cost
	// cohorts is where its counts begin: for each term, those of each section.
	cohorts int32
}

type evenRule struct {
	weight engine.Cost
	limit  int32
}

type student struct {
	// Their places are the given ones from first, the held ones from held, and the requests' from asked to the one before after.
	first, held, asked, after  int32
	firstRequest, afterRequest int32
	// term is a position among the project's terms, or none.
	term int32
	// isIntricate is true when their requests cannot be priced one by one.
	isIntricate bool
	data        *timetable.Student
}

type request struct {
	student int32
	// Its places run from first to the one before after.
	first, after int32
	own, other   *offer
	// hasOwn and hasOther are true when the student's fixed sections meet it with its course, or with its alternative.
	hasOwn, hasOther bool
	// isFlexible is true when it can be met in several ways.
	isFlexible bool
	// unmet is the weight of the requests rule, and missed the cost of going without its own course.
	unmet, missed engine.Cost
	data          *timetable.Request
}

// Options says what may change.
type Options struct {
	// Keep holds every chosen enrolment, and chooses no other.
	Keep bool
}

// Compile compiles the requests of a valid project.
func Compile(index *timetable.Index, options Options) *Problem {
	bare, sized := withoutChosen(index)
	c := &compiler{Problem: &Problem{Map: engine.NewMap(bare), index: bare}, Options: options, offers: map[timetable.CourseID]*offer{}}
	c.listSections()
	c.addRules()
	for _, number := range sized {
		c.sections[number].most = min(c.sections[number].most, int32(c.sections[number].data.Size))
	}
	c.listStudents(index.Project.Choices.Enrolments)
	return c.Problem
}

// Bare returns the index without chosen enrolments, which the engine is to compile.
func (p *Problem) Bare() *timetable.Index { return p.index }

// IsSole reports whether all who take the meeting's course attend it.
func (p *Problem) IsSole(m int32) bool { return p.sections[p.sectionOf[m]].isSole }

// Choices is how many requests can be met in several ways.
func (p *Problem) Choices() (n int) {
	for _, r := range p.open {
		n += oneIf(p.requests[r].isFlexible)
	}
	return n
}

// Open is how many requests the solver may meet.
func (p *Problem) Open() int { return len(p.open) }

// Enrolments names the chosen sections among the places. Without places, it names those that are held.
func (p *Problem) Enrolments(taken []int32) (chosen []timetable.Enrolment) {
	if taken == nil {
		taken = p.fixed
	}
	for i := range p.students {
		own := &p.students[i]
		for _, section := range slices.Sorted(slices.Values(taken[own.held:own.after])) {
			if section != none {
				chosen = append(chosen, timetable.Enrolment{Student: own.data.ID, Section: p.sections[section].data.ID})
			}
		}
	}
	return chosen
}

func oneIf(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

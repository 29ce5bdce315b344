package sectioning

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Report is how a project's requests stand.
type Report struct {
	*Campus
	// Begun is false while there is neither a timetable nor a chosen section. Only Demands is then known.
	Begun bool
	// Unmet is in the order of Demands.
	Unmet []Unmet
	// Demands has each course that is asked for, those that fail most students first.
	Demands []Demand
	// Pairs has the worst first.
	Pairs []Pair
	// Clashing counts the students who have two sections at once.
	Clashing int
}

// Demand sets a course's seats against those who want them.
type Demand struct {
	Course timetable.CourseID
	// Seats is empty when there is room for any number.
	Seats timetable.Optional[int]
	// Wanted counts those who ask for the course itself or are given a section of it, and Enrolled those who have one.
	Wanted, Enrolled, Unmet int
}

// Short is how many seats are lacking.
func (d Demand) Short() int { return max(0, d.Wanted-d.Seats.Or(d.Wanted)) }

// Pair is two courses that are in each other's way.
type Pair struct {
	First, Second timetable.CourseID
	// Clashing students have both at once. Those Without lack one, because the other is in its way.
	Clashing, Without int
}

// Students counts all whom the pair hurts.
func (p Pair) Students() int { return p.Clashing + p.Without }

// NewReport looks at every student.
func NewReport(x *timetable.Index) *Report {
	p := x.Project
	r := &Report{Campus: NewCampus(x), Begun: len(p.Timetable)+len(p.Choices.Enrolments) > 0}
	for i := 0; r.Begun && i < len(p.Requests); i++ {
		if request := &p.Requests[i]; x.Met(request) == 0 {
			r.Unmet = append(r.Unmet, r.Explain(request))
		}
	}
	r.listDemands()
	r.listPairs()
	rank := map[timetable.CourseID]int{}
	for i, demand := range r.Demands {
		rank[demand.Course] = i
	}
	slices.SortStableFunc(r.Unmet, func(a, b Unmet) int {
		return cmp.Or(rank[a.Course]-rank[b.Course], cmp.Compare(a.Own.Cause, b.Own.Cause))
	})
	return r
}

func (r *Report) listDemands() {
	enrolled, unasked, unmet := map[timetable.CourseID]int{}, map[timetable.CourseID]int{}, map[timetable.CourseID]int{}
	for _, student := range r.Project.Students {
		var taken, given []timetable.CourseID
		for _, section := range r.Taken(student.ID) {
			asks := func(request *timetable.Request) bool { return request.Course == section.Course }
			if taken = withNew(taken, section.Course); !slices.ContainsFunc(r.Requests(student.ID), asks) && r.IsGiven(student.ID, section) {
				given = withNew(given, section.Course)
			}
		}
		for _, course := range taken {
			enrolled[course]++
		}
		for _, course := range given {
			unasked[course]++
		}
	}
	for _, u := range r.Unmet {
		unmet[u.Course]++
	}
	for _, holder := range r.Views(timetable.CourseHolder) {
		if id := timetable.CourseID(holder.ID); r.Wanted(id)+enrolled[id] > unasked[id] {
			r.Demands = append(r.Demands, Demand{id, r.seats(id), r.Wanted(id) + unasked[id], enrolled[id], unmet[id]})
		}
	}
	slices.SortStableFunc(r.Demands, func(a, b Demand) int { return cmp.Or(b.Unmet-a.Unmet, b.Short()-a.Short()) })
}

// seats is Index.Seats, with the rooms' seats for the sections that have no limit.
func (c *Campus) seats(course timetable.CourseID) timetable.Optional[int] {
	total := 0
	for _, way := range c.Ways(course) {
		fewest := timetable.MaxSeats
		for _, part := range way.Parts {
			seats := 0
			for _, section := range part.Sections {
				seats += c.Capacity(section).Or(timetable.MaxSeats)
			}
			fewest = min(fewest, seats)
		}
		total += fewest
	}
	if total >= timetable.MaxSeats {
		return timetable.Optional[int]{}
	}
	return timetable.Some(total)
}

func (r *Report) listPairs() {
	type courses [2]timetable.CourseID
	type suffering struct {
		student timetable.StudentID
		courses
	}
	positions, counted := map[courses]int{}, map[suffering]bool{}
	add := func(student timetable.StudentID, a, b timetable.CourseID, clashing int) {
		key := courses{min(a, b), max(a, b)}
		if counted[suffering{student, key}] {
			return
		}
		i, known := positions[key]
		if !known {
			i, positions[key], r.Pairs = len(r.Pairs), len(r.Pairs), append(r.Pairs, Pair{First: key[0], Second: key[1]})
		}
		counted[suffering{student, key}] = true
		r.Pairs[i].Clashing += clashing
		r.Pairs[i].Without += 1 - clashing
	}
	for _, student := range r.Project.Students {
		before := len(counted)
		for _, section := range r.Taken(student.ID) {
			for _, other := range r.Clashes(student.ID, section) {
				add(student.ID, section.Course, other.Course, 1)
			}
		}
		r.Clashing += min(1, len(counted)-before)
	}
	for _, u := range r.Unmet {
		for i := 0; u.Own.Cause == Clash && i < len(u.Own.Sections); i++ {
			add(u.Student, u.Course, u.Own.Sections[i].Course, 0)
		}
	}
	slices.SortStableFunc(r.Pairs, func(a, b Pair) int { return b.Students() - a.Students() })
}

// SayPair names the two courses, or the one whose own parts clash.
func (r *Report) SayPair(p Pair) message.Text {
	first := r.SayName(p.First.Holder())
	if p.First == p.Second {
		return message.New("the parts of {course}", message.With("course", first))
	}
	return message.And(first, r.SayName(p.Second.Holder()))
}

// Group is the requests for one course that are unmet for one reason.
type Group struct {
	Course   timetable.CourseID
	Why      message.Text
	Students int
}

// Groups gathers the unmet requests by course and cause, the largest group first. The classes in the way are those of all its students.
func (r *Report) Groups() (groups []Group) {
	for rest := r.Unmet; len(rest) > 0; {
		all, n := Obstacle{Course: rest[0].Course, Cause: rest[0].Own.Cause}, 0
		for ; n < len(rest) && rest[n].Course == all.Course && rest[n].Own.Cause == all.Cause; n++ {
			all.Sections = withNew(all.Sections, rest[n].Own.Sections...)
		}
		groups, rest = append(groups, Group{all.Course, r.sayObstacle(all), n}), rest[n:]
	}
	slices.SortStableFunc(groups, func(a, b Group) int { return b.Students - a.Students })
	return groups
}

// Troubled lists the courses that some students lack or have a clash in, the worst first.
func (r *Report) Troubled() (courses []timetable.CourseID) {
	hurt := map[timetable.CourseID]int{}
	for _, u := range r.Unmet {
		hurt[u.Course]++
	}
	for _, pair := range r.Pairs {
		hurt[pair.First] += pair.Clashing
		hurt[pair.Second] += pair.Clashing
	}
	for _, demand := range r.Demands {
		if hurt[demand.Course] > 0 {
			courses = append(courses, demand.Course)
		}
	}
	slices.SortStableFunc(courses, func(a, b timetable.CourseID) int { return hurt[b] - hurt[a] })
	return courses
}

package enrolments

import (
	"cmp"
	"maps"
	"slices"

	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// roll is the project's enrolments while they change.
type roll struct {
	*Merger
	// listed holds every enrolment, and whether the files ask for it.
	listed map[timetable.Enrolment]bool
	// courses gives each student's courses as one number, equal for those who take the same.
	courses []uint64
	counts  map[timetable.SectionID]int
}

func (ro *roll) enrolment(student, section int) timetable.Enrolment {
	return timetable.Enrolment{Student: ro.Project.Students[student].ID, Section: ro.Project.Sections[section].ID}
}

func (ro *roll) enrol(q request, section int) {
	enrolment := ro.enrolment(q.student, section)
	if _, there := ro.listed[enrolment]; !there {
		ro.Project.Enrolments = append(ro.Project.Enrolments, enrolment)
		ro.Outcomes[q.outcome].Action = max(ro.Outcomes[q.outcome].Action, core.Added)
		if ro.counts != nil {
			ro.counts[enrolment.Section]++
		}
	}
	ro.listed[enrolment] = true
}

// leave takes a student out of a section, unless the files also put them in it.
func (ro *roll) leave(student, section int) bool {
	enrolment := ro.enrolment(student, section)
	wanted, there := ro.listed[enrolment]
	if there && !wanted {
		delete(ro.listed, enrolment)
	}
	return there && !wanted
}

func (e *Merger) apply() {
	old := len(e.Project.Enrolments)
	ro := &roll{Merger: e, listed: make(map[timetable.Enrolment]bool, max(old, len(e.wanted)))}
	for _, enrolment := range e.Project.Enrolments {
		ro.listed[enrolment] = false
	}
	e.Project.Enrolments = slices.Grow(e.Project.Enrolments, len(e.wanted))
	open := map[int][]request{}
	for _, q := range e.wanted {
		if q.section >= 0 {
			ro.enrol(q, q.section)
		} else if sections := e.sectionsFor(q.target); len(sections) == 1 {
			ro.enrol(q, sections[0])
		} else {
			open[q.course] = append(open[q.course], q)
		}
	}
	for _, course := range slices.Sorted(maps.Keys(open)) {
		ro.spreadCourse(open[course], e.sectionsFor(target{course, -1}))
	}
	ro.noteFixed()
	if old > 0 {
		ro.move()
		ro.drop()
	}
	e.Project.Enrolments = slices.DeleteFunc(e.Project.Enrolments, func(enrolment timetable.Enrolment) bool {
		if old == 0 {
			return false
		}
		wanted, there := ro.listed[enrolment]
		return !there || !wanted && e.Replace
	})
}

// move takes students out of a section when the files put them in another of its course instead.
func (ro *roll) move() {
	for _, q := range ro.wanted {
		if q.section < 0 || ro.Outcomes[q.outcome].Action == core.Unchanged {
			continue
		}
		for _, other := range ro.sectionsFor(target{q.course, -1}) {
			if ro.partOf(other) == ro.partOf(q.section) && ro.leave(q.student, other) {
				ro.Outcomes[q.outcome].Action, ro.Outcomes[q.outcome].Note = core.Changed, message.New("moved from section {section}", message.With("section", ro.Project.Sections[other].Name))
				ro.Notice("Students moved to another section of their course", ro.Project.Students[q.student].Code)
			}
		}
	}
}

func (ro *roll) drop() {
	for _, q := range ro.withdraw {
		for _, section := range ro.SectionsOf[ro.Project.Courses[q.course].ID] {
			if (q.section == -1 || q.section == section) && ro.leave(q.student, section) {
				ro.Outcomes[q.outcome].Action, ro.Outcomes[q.outcome].Note = core.Changed, message.New("dropped, so taken out")
			}
		}
	}
}

// seats gives a section with no size the mean of the others', and none to one that does not meet while others do.
func (e *Merger) seats(sections []int) []int {
	total, sized, meeting := 0, 0, false
	for _, at := range sections {
		if section := &e.Project.Sections[at]; cmp.Or(section.Size, section.Limit.Value) > 0 {
			total, sized = total+cmp.Or(section.Size, section.Limit.Value), sized+1
		}
		meeting = meeting || len(e.Project.Sections[at].Meetings) > 0
	}
	seats := make([]int, len(sections))
	for i, at := range sections {
		if section := &e.Project.Sections[at]; section.Size > 0 || len(section.Meetings) > 0 || !meeting {
			seats[i] = cmp.Or(section.Size, section.Limit.Value, total/max(1, sized), 1)
		}
	}
	return seats
}

// shares divides a number in proportion to the seats.
func shares(number int, seats []int) []int {
	total := 0
	for _, n := range seats {
		total += n
	}
	parts, given, before := make([]int, len(seats)), 0, 0
	for i, n := range seats {
		before += n
		parts[i] = (number*before+total-1)/total - given
		given += parts[i]
	}
	return parts
}

// spread puts students with no section named into sections by seats, the largest set with the same courses first.
func (ro *roll) spread(requests []request, sections []int) {
	together, waiting := map[uint64][]request{}, map[int]bool{}
	for _, q := range requests {
		if at := slices.IndexFunc(sections, func(section int) bool { _, there := ro.listed[ro.enrolment(q.student, section)]; return there }); at >= 0 {
			ro.enrol(q, sections[at])
		} else if !waiting[q.student] {
			waiting[q.student] = true
			together[ro.coursesOf(q.student)] = append(together[ro.coursesOf(q.student)], q)
		}
	}
	if len(waiting) == 0 {
		return
	}
	if len(sections) > 1 {
		ro.Notice("Students with no section named were spread over the sections by seats", ro.Project.Courses[requests[0].course].Code)
	}
	taken, total := make([]int, len(sections)), len(waiting)
	for i, at := range sections {
		taken[i] = ro.headCount(at)
		total += taken[i]
	}
	seats := ro.seats(sections)
	most := make([]int, len(sections))
	for i, at := range sections {
		most[i] = ro.room(at)
	}
	fair, fits := sharesWithin(total, seats, most)
	if !fits {
		ro.Notice("Courses have more students than their limits allow, so some sections are over theirs", ro.Project.Courses[requests[0].course].Code)
	}
	// A section may go a little over its share to keep a set together, but not over seats that suffice.
	limit := func(i int) int {
		if size := ro.Project.Sections[sections[i]].Size; size >= fair[i] {
			return min(size, fair[i]+fair[i]/4)
		} else if size > 0 {
			return fair[i]
		}
		return fair[i] + fair[i]/4
	}
	sets := slices.SortedFunc(maps.Values(together), func(a, b []request) int {
		return cmp.Or(cmp.Compare(len(b), len(a)), cmp.Compare(a[0].student, b[0].student))
	})
	for _, set := range sets {
		for len(set) > 0 {
			best := 0
			for i := range sections {
				if fair[i]-taken[i] > fair[best]-taken[best] {
					best = i
				}
			}
			count := len(set)
			if taken[best]+count > min(limit(best), max(most[best], fair[best])) {
				count = min(count, max(1, fair[best]-taken[best]))
			}
			for _, q := range set[:count] {
				ro.enrol(q, sections[best])
			}
			set, taken[best] = set[count:], taken[best]+count
		}
	}
}

// headCount is the students that a section has so far.
func (ro *roll) headCount(section int) int {
	if ro.counts == nil {
		ro.counts = map[timetable.SectionID]int{}
		for enrolment := range ro.listed {
			ro.counts[enrolment.Section]++
		}
	}
	return ro.counts[ro.Project.Sections[section].ID]
}

func (ro *roll) coursesOf(student int) uint64 {
	if ro.courses == nil {
		ro.courses = make([]uint64, len(ro.Project.Students))
		for _, q := range ro.wanted {
			// Mixing each course's position makes different sets almost never sum alike.
			mixed := uint64(q.course+1) * 0x9e3779b97f4a7c15
			ro.courses[q.student] += (mixed ^ mixed>>29) * 0xbf58476d1ce4e5b9
		}
	}
	return ro.courses[student]
}

// Package duty chooses the invigilators of a session whose exams are placed.
package duty

import (
	"slices"

	"github.com/termweave/termweave/timetable"
)

const nobody = -1

// The units of cost, each above any likely sum of the next.
const (
	hardUnit = 1 << 44
	// changeUnit is paid once for a duty in a new room, and thrice for one in a new sitting, when old duties are to be kept.
	changeUnit = 1 << 26
)

// roster is who holds each post, with its cost kept up to date.
type roster struct {
	index  *timetable.Index
	halls  []*timetable.Hall
	posts  []post
	people []person
	// overlapping lists, for each sitting, those that share a minute with it.
	overlapping [][]int
	// awaited has, for each exam that wants one of its instructors present, the cost of having none and how many it has.
	awaited []presence
	fair    []fairness
	cost    int64
}

// post is one invigilator's place in a hall.
type post struct {
	hall, sitting, holder int
	// vacancy is the cost of having nobody, which is 0 for a post that is there only for an exam's own instructor.
	vacancy int64
	// costs is what each person costs in it, and able those for whom that is no hard violation. The posts of a hall share them.
	costs []int64
	able  []int32
	// awaited lists those of the roster's that are in the hall.
	awaited []int
}

type person struct {
	*timetable.Instructor
	// most is the duties that they may have, and excess the cost of each beyond.
	most   int
	excess int64
	posts  []int32
	// postIn has their post in each sitting, or nobody.
	postIn []int32
}

type presence struct {
	weight  int64
	own     []int
	present int
}

// fairness is one fair-duties rule. Its cost is under the share that holds for so many counted duties.
type fairness struct {
	weight                       int64
	limit, share, total, counted int
	pool                         []*timetable.Instructor
	members                      []int
	isMember                     []bool
}

func costOf(weight timetable.Weight) int64 {
	if weight == timetable.Hard {
		return hardUnit
	}
	return int64(weight)
}

// newRoster returns one in which every post is vacant. If there are duties to keep, others cost more.
func newRoster(x *timetable.Index, seating *timetable.Seating, keep []timetable.Duty) *roster {
	week := x.Project.Week
	r := &roster{index: x, halls: seating.Halls, overlapping: make([][]int, len(week.Sittings))}
	for a := range week.Sittings {
		for b := range week.Sittings {
			if week.SittingsOverlap(a, b) {
				r.overlapping[a] = append(r.overlapping[a], b)
			}
		}
	}
	for _, instructor := range x.Invigilators(x.PickedInstructors(&timetable.Scope{})) {
		r.people = append(r.people, person{Instructor: instructor, most: instructor.MostDuties.Or(len(week.Sittings)), postIn: slices.Repeat([]int32{nobody}, len(week.Sittings))})
	}
	terms := r.readRules()
	was := map[timetable.Duty]bool{}
	for _, duty := range keep {
		was[duty], was[timetable.Duty{Day: duty.Day, Start: duty.Start, Instructor: duty.Instructor}] = true, true
	}
	for h, hall := range r.halls {
		blank := post{hall: h, sitting: hall.Sitting, holder: nobody, costs: slices.Clone(terms.costs[hall.Sitting]), awaited: terms.awaited[h]}
		for i := range r.people {
			duty := r.duty(h, i)
			if len(keep) > 0 && !was[duty] {
				duty.Room = 0
				blank.costs[i] += changeUnit * (3 - 2*oneIf(was[duty]))
			}
			if blank.costs[i] < hardUnit {
				blank.able = append(blank.able, int32(i))
			}
		}
		needed := x.Project.Invigilation.Needed(hall.Students())
		for n := range max(needed, len(blank.awaited)) {
			if blank.vacancy = terms.vacancies[h] * oneIf(n < needed); n < len(r.people) {
				r.posts = append(r.posts, blank)
			}
			r.cost += blank.vacancy
		}
	}
	for _, exam := range r.awaited {
		r.cost += exam.weight
	}
	return r
}

func (r *roster) duty(hall, person int) timetable.Duty {
	return timetable.Duty{Day: r.halls[hall].Day, Start: r.halls[hall].Start, Room: r.halls[hall].Room.ID, Instructor: r.people[person].ID}
}

// terms is what the rules ask of posts: each person's cost in each sitting, and each hall's cost of a vacancy and awaited exams.
type terms struct {
	costs     [][]int64
	vacancies []int64
	awaited   [][]int
}

func (r *roster) readRules() terms {
	x, positions := r.index, map[timetable.InstructorID]int{}
	t := terms{make([][]int64, len(r.overlapping)), make([]int64, len(r.halls)), make([][]int, len(r.halls))}
	for s := range t.costs {
		t.costs[s] = make([]int64, len(r.people))
	}
	for i, p := range r.people {
		positions[p.ID] = i
	}
	among := func(ids []timetable.InstructorID) (people []int) {
		for _, id := range ids {
			if i, can := positions[id]; can {
				people = append(people, i)
			}
		}
		return people
	}
	for i := range x.Project.Rules {
		switch rule := &x.Project.Rules[i]; {
		case rule.Weight == timetable.Off || !rule.Kind.NeedsSittings():
		case rule.Kind.Info().Subject == timetable.Staffing:
			r.readExamRule(rule, t, among)
		case rule.Kind.Info().Subject == timetable.EachInstructor:
			var ids []timetable.InstructorID
			for _, instructor := range x.PickedInstructors(&rule.Scope) {
				ids = append(ids, instructor.ID)
			}
			r.readPersonRule(rule, t, among(ids))
		}
	}
	return t
}

func (r *roster) readPersonRule(rule *timetable.Rule, t terms, people []int) {
	weight, strength := costOf(rule.Weight), timetable.Undesirable
	if rule.Kind == timetable.FairDuties {
		fair := fairness{weight: weight, limit: rule.Limit, members: people, isMember: make([]bool, len(r.people))}
		for _, i := range people {
			fair.pool, fair.isMember[i] = append(fair.pool, r.people[i].Instructor), true
		}
		r.fair = append(r.fair, fair)
		return
	}
	for _, i := range people {
		if rule.Kind == timetable.PossibleDuties {
			strength, r.people[i].excess = timetable.Forbidden, r.people[i].excess+weight
		}
		for s := range t.costs {
			t.costs[s][i] += weight * oneIf(r.index.IsAway(r.people[i].ID, strength, s))
		}
	}
}

func (r *roster) readExamRule(rule *timetable.Rule, t terms, among func([]timetable.InstructorID) []int) {
	weight, picked := costOf(rule.Weight), map[*timetable.Section]bool{}
	for _, section := range r.index.PickedSections(&rule.Scope) {
		picked[section] = true
	}
	if rule.Kind == timetable.InstructorFree {
		for m := range r.index.Meetings {
			exam := &r.index.Meetings[m]
			at, placed := r.index.Project.Timetable[exam.ID]
			if s := r.index.Project.Week.SittingAt(at.Day, at.Start); placed && s >= 0 && picked[exam.Section] {
				for _, i := range among(exam.TaughtBy()) {
					t.costs[s][i] += weight
				}
			}
		}
		return
	}
	numbers := map[*timetable.MeetingInfo]int{}
	for h, hall := range r.halls {
		if rule.Kind == timetable.Invigilators {
			t.vacancies[h] += weight * oneIf(picked[hall.Shares[0].Exam.Section])
			continue
		}
		for _, share := range hall.Shares {
			if exam := share.Exam; picked[exam.Section] && !hall.Separate && len(exam.TaughtBy()) > 0 {
				if _, known := numbers[exam]; !known {
					numbers[exam], r.awaited = len(r.awaited), append(r.awaited, presence{weight: weight, own: among(exam.TaughtBy())})
				}
				t.awaited[h] = append(t.awaited[h], numbers[exam])
			}
		}
	}
}

// assign gives a post to a person who is free then, or to nobody. The cost is right again after share.
func (r *roster) assign(p int32, holder int) {
	post := &r.posts[p]
	if post.holder != nobody {
		r.count(p, -1)
	}
	if post.holder = holder; holder != nobody {
		r.count(p, 1)
	}
}

// count adds or takes away the duty of a post's holder.
func (r *roster) count(p int32, sign int) {
	post := &r.posts[p]
	holder := &r.people[post.holder]
	r.cost += int64(sign)*(post.costs[post.holder]-post.vacancy) - r.loadCost(post.holder)
	if sign > 0 {
		holder.posts, holder.postIn[post.sitting] = append(holder.posts, p), p
	} else {
		last := len(holder.posts) - 1
		holder.posts[slices.Index(holder.posts, p)] = holder.posts[last]
		holder.posts, holder.postIn[post.sitting] = holder.posts[:last], nobody
	}
	r.cost += r.loadCost(post.holder)
	for i := range r.fair {
		r.fair[i].total += sign * int(oneIf(r.fair[i].isMember[post.holder]))
	}
	for _, i := range post.awaited {
		if exam := &r.awaited[i]; slices.Contains(exam.own, post.holder) {
			r.cost -= exam.weight * oneIf(exam.present == 0)
			exam.present += sign
			r.cost += exam.weight * oneIf(exam.present == 0)
		}
	}
}

// loadCost is what the number of a person's duties costs.
func (r *roster) loadCost(i int) int64 {
	p := &r.people[i]
	cost := p.excess * int64(max(0, len(p.posts)-p.most))
	for k := range r.fair {
		if fair := &r.fair[k]; fair.isMember[i] {
			cost += fair.cost(p)
		}
	}
	return cost
}

func (f *fairness) cost(p *person) int64 {
	own := len(p.posts)
	return f.weight * int64(max(0, max(own-f.share, min(f.share-1, p.MostDuties.Or(f.share))-own)-f.limit))
}

// share brings the fair shares up to date with the number of duties.
func (r *roster) share() {
	for k := range r.fair {
		fair := &r.fair[k]
		if fair.total == fair.counted {
			continue
		}
		before := *fair
		fair.share, fair.counted = timetable.ShareOfDuties(fair.pool, fair.total), fair.total
		for i := 0; fair.share != before.share && i < len(fair.members); i++ {
			p := &r.people[fair.members[i]]
			r.cost += fair.cost(p) - before.cost(p)
		}
	}
}

// busyIn returns a post that keeps a person from a sitting, or nobody.
func (r *roster) busyIn(person, sitting int) int32 {
	for _, s := range r.overlapping[sitting] {
		if p := r.people[person].postIn[s]; p != nobody {
			return p
		}
	}
	return nobody
}

func (r *roster) duties() (duties []timetable.Duty) {
	for _, post := range r.posts {
		if post.holder != nobody {
			duties = append(duties, r.duty(post.hall, post.holder))
		}
	}
	return duties
}

func oneIf(condition bool) int64 {
	if condition {
		return 1
	}
	return 0
}

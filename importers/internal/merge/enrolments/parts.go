package enrolments

import (
	"fmt"
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// taggedLab is the part of a section that says no part but is tagged as a lab.
const taggedLab = "\x00lab"

func (e *Merger) partOf(at int) string {
	section := &e.Project.Sections[at]
	if section.Part == "" && slices.ContainsFunc(section.Tags, words.IsLab) {
		return taggedLab
	}
	return strings.ToLower(section.Part)
}

func grouped[T any, Key comparable](items []T, key func(T) Key) (groups [][]T) {
	positions := map[Key]int{}
	for _, item := range items {
		at, found := positions[key(item)]
		if !found {
			at, groups = len(groups), append(groups, nil)
			positions[key(item)] = at
		}
		groups[at] = append(groups[at], item)
	}
	return groups
}

// alternatives divides sections into their parts, each after those that its sections go with.
func (e *Merger) alternatives(sections []int) [][]int {
	parts := grouped(sections, e.partOf)
	depth := func(part []int) (most int) {
		for _, at := range part {
			most = max(most, len(e.partners(at)))
		}
		return most
	}
	slices.SortStableFunc(parts, func(a, b []int) int { return depth(a) - depth(b) })
	return parts
}

// partners lists the section that one goes with, the one that this goes with, and so on. A circle, which validation reports, ends it.
func (e *Merger) partners(at int) (chain []int) {
	siblings := e.SectionsOf[e.Project.Sections[at].Course]
	for {
		next := slices.IndexFunc(siblings, func(other int) bool { return e.Project.Sections[other].ID == e.Project.Sections[at].GoesWith })
		if next < 0 || slices.Contains(chain, siblings[next]) {
			return chain
		}
		at, chain = siblings[next], append(chain, siblings[next])
	}
}

// unlimited is more room than any list fills.
const unlimited = timetable.MaxEnrolments

// room is the most students that a section can take: its limit, and no more than the sections that can go with it hold in any part.
func (e *Merger) room(at int) int {
	section := &e.Project.Sections[at]
	most := section.Limit.Or(unlimited)
	if slices.Contains(e.partners(at), at) {
		return most
	}
	for _, part := range grouped(e.SectionsOf[section.Course], func(other int) [2]string { return [2]string{e.wayOf(other), e.partOf(other)} }) {
		seats, tied := 0, false
		for _, other := range part {
			switch partners := e.partners(other); {
			case len(partners) > 0 && partners[0] == at:
				seats, tied = seats+e.room(other), true
			case len(partners) > 0 && e.partOf(partners[0]) == e.partOf(at):
				tied = true
			default:
				seats += e.Project.Sections[other].Limit.Or(unlimited)
			}
		}
		if tied && e.wayOf(part[0]) == e.wayOf(at) {
			most = min(most, seats)
		}
	}
	return most
}

func (e *Merger) wayOf(at int) string { return strings.ToLower(e.Project.Sections[at].Way) }

// sharesWithin is shares, with what is over one's most passed to those that have room. It reports whether all fit.
func sharesWithin(number int, seats, most []int) (parts []int, fits bool) {
	parts = shares(number, seats)
	over := 0
	for i := range parts {
		over, parts[i] = over+max(0, parts[i]-most[i]), min(parts[i], most[i])
	}
	for ; over > 0; over-- {
		emptiest := -1
		for i := range parts {
			if parts[i] < most[i] && seats[i] > 0 && (emptiest < 0 || parts[i]*seats[emptiest] < parts[emptiest]*seats[i]) {
				emptiest = i
			}
		}
		if emptiest < 0 {
			break
		}
		parts[emptiest]++
	}
	weights := slices.Clone(seats)
	for i := range weights {
		if most[i] == 0 && slices.Max(most) > 0 {
			weights[i] = 0
		}
	}
	if over > 0 && slices.Max(weights) == 0 {
		weights = seats
	}
	for i := 0; over > 0 && i < len(parts); i++ {
		parts[i] += shares(over, weights)[i]
	}
	return parts, over == 0
}

func (ro *roll) has(student, section int) bool {
	_, there := ro.listed[ro.enrolment(student, section)]
	return there
}

// spreadCourse gives each student one section of every part of one way, each with the section that it goes with.
func (ro *roll) spreadCourse(requests []request, sections []int) {
	for _, at := range sections {
		partners := ro.partners(at)
		for i := 0; len(partners) > 0 && i < len(requests); i++ {
			if ro.has(requests[i].student, at) {
				for _, partner := range partners {
					ro.enrol(requests[i], partner)
				}
			}
		}
	}
	ways := grouped(sections, ro.wayOf)
	for w, students := range ro.byWay(requests, ways) {
		for _, part := range ro.alternatives(ways[w]) {
			// Those with the least choice go first.
			groups := grouped(students, func(q request) string { return fmt.Sprint(ro.openTo(q.student, part)) })
			slices.SortStableFunc(groups, func(a, b []request) int {
				return len(ro.openTo(a[0].student, part)) - len(ro.openTo(b[0].student, part))
			})
			for _, group := range groups {
				ro.spread(group, ro.openTo(group[0].student, part))
			}
		}
	}
}

// openTo lists the part's sections that the student has or can be given. If none is kept for them, any that goes with theirs must do.
func (ro *roll) openTo(student int, part []int) []int {
	narrow := func(sections []int, suits func(int) bool) []int {
		if kept := slices.DeleteFunc(slices.Clone(sections), func(at int) bool { return !suits(at) && !ro.has(student, at) }); len(kept) > 0 {
			return kept
		}
		return sections
	}
	part = narrow(part, func(at int) bool {
		partner := ro.Project.Sections[at].GoesWith
		_, there := ro.listed[timetable.Enrolment{Student: ro.Project.Students[student].ID, Section: partner}]
		return partner == 0 || there
	})
	return narrow(part, func(at int) bool { return ro.Project.Sections[at].Admits(&ro.Project.Students[student]) })
}

// byWay divides the students among the ways by their seats. Whoever has a section of one stays in it.
func (ro *roll) byWay(requests []request, ways [][]int) [][]request {
	if len(ways) == 1 {
		return [][]request{requests}
	}
	seats, most, taken := make([]int, len(ways)), make([]int, len(ways)), make([]int, len(ways))
	for w, way := range ways {
		seats[w], most[w] = unlimited, unlimited
		for _, part := range ro.alternatives(way) {
			weight, room, heads := 0, 0, 0
			for i, n := range ro.seats(part) {
				weight, room, heads = weight+n, room+ro.room(part[i]), heads+ro.headCount(part[i])
			}
			seats[w], most[w], taken[w] = min(seats[w], weight), min(most[w], room), max(taken[w], heads)
		}
	}
	divided, total := make([][]request, len(ways)), 0
	var waiting [][]request
	for _, own := range grouped(requests, func(q request) int { return q.student }) {
		if w := slices.IndexFunc(ways, func(way []int) bool {
			return slices.ContainsFunc(way, func(at int) bool { return ro.has(own[0].student, at) })
		}); w >= 0 {
			divided[w] = append(divided[w], own...)
		} else {
			waiting = append(waiting, own)
		}
	}
	for _, heads := range taken {
		total += heads
	}
	fair, _ := sharesWithin(total+len(waiting), seats, most)
	for _, own := range waiting {
		best := 0
		for w := range ways {
			if fair[w]-taken[w] > fair[best]-taken[best] {
				best = w
			}
		}
		divided[best], taken[best] = append(divided[best], own...), taken[best]+1
	}
	return divided
}

// noteFixed warns when a list of enrolments repeats places that the solver chose, which it then cannot change.
func (ro *roll) noteFixed() {
	count := 0
	for _, chosen := range ro.Project.Choices.Enrolments {
		if ro.listed[chosen] {
			count++
		}
	}
	if count > 0 {
		ro.NoticeOf(message.New("{count, plural, one {# place that solving chose is} other {# places that solving chose are}} now given, so that no solve moves those students; to keep them as choices, import the list as that table instead{remedy, aside}",
			message.With("count", count), core.Remedies(message.Remedy{Option: "as", Value: string(wb.Choices)})), message.Text{})
	}
}

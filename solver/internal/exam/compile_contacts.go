package exam

import (
	"fmt"
	"slices"

	"github.com/termweave/termweave/timetable"
)

// mostReach is the most that an exam's contacts may cost it. Weights that could go beyond are left to checks.
const mostReach = 1 << 30

// layer is the rules about pairs of exams that hold for the same attendees.
type layer struct {
	attendees []int
	rules     []*timetable.Rule
}

// kernelKey tells the kernels of links and extra time apart.
type kernelKey struct {
	kind       timetable.RuleKind
	weight     timetable.Weight
	limit, gap int
}

// pairCount is what a rule counts for an attendee's two exams in those sittings. It is nil for a kind that does not go by pairs.
func (c *compiler) pairCount(rule *timetable.Rule) func(a, b int32) int {
	apart := func(a, b int32) int { return int(max(a-b, b-a)) }
	sameDay := func(a, b int32) bool { return c.placements[a].Day == c.placements[b].Day }
	switch rule.Kind {
	case timetable.TermClash, timetable.InstructorClash, timetable.StudentClash:
		return func(a, b int32) int { return oneIf(a == b) }
	case timetable.Proximity:
		return func(a, b int32) int { return oneIf(a != b) * (32 >> apart(a, b)) }
	case timetable.TwoInARow:
		return func(a, b int32) int { return oneIf(sameDay(a, b) && apart(a, b) == 1) }
	case timetable.TwoInADay:
		return func(a, b int32) int { return oneIf(sameDay(a, b) && apart(a, b) > 1) }
	case timetable.SittingSpread:
		return func(a, b int32) int { return oneIf(a != b && apart(a, b) <= rule.Limit) }
	}
	return nil
}

func isClash(rule *timetable.Rule) bool {
	return rule.Kind == timetable.TermClash || rule.Kind == timetable.InstructorClash || rule.Kind == timetable.StudentClash
}

func (c *compiler) addAttendeeRule(rule *timetable.Rule) {
	picked := c.index.PickedAttendees(rule)
	switch {
	case rule.Kind == timetable.ElectiveClash || len(picked) == 0:
	case c.pairCount(rule) == nil:
		c.addAttendeeChecks(rule, picked)
	default:
		key := fmt.Sprint(picked, rule.Counting)
		if c.layers[key] == nil {
			c.layers[key] = &layer{attendees: picked}
			c.layerOrder = append(c.layerOrder, c.layers[key])
		}
		c.layers[key].rules = append(c.layers[key].rules, rule)
	}
}

// newKernel tabulates a price, which is for the sittings of the first exam and the second.
func (c *compiler) newKernel(price func(a, b int32) Cost) *kernel {
	k := &kernel{parts: true, joins: true}
	k.reverse = &kernel{reverse: k}
	set := func(table *[]int32, a, b, value int32) {
		if *table == nil {
			*table = make([]int32, c.sittings*c.stride)
		}
		(*table)[a*c.stride+b] = value
	}
	for a := range c.sittings {
		for b := range c.sittings {
			cost := price(a, b)
			barred := cost >= hardUnit
			k.parts, k.joins = k.parts && (barred || a != b), k.joins && barred == (a != b)
			if barred {
				set(&k.hard, a, b, barUnit)
				set(&k.reverse.hard, b, a, barUnit)
			} else if cost > 0 {
				set(&k.soft, a, b, int32(cost))
				set(&k.reverse.soft, b, a, int32(cost))
				k.most = max(k.most, int64(cost))
			}
		}
	}
	k.reverse.most, k.reverse.parts, k.reverse.joins = k.most, k.parts, k.joins
	return k
}

func (c *compiler) kernelFor(key kernelKey, count func(a, b int32) int) *kernel {
	if c.kernels[key] == nil {
		c.kernels[key] = c.newKernel(func(a, b int32) Cost { return costOf(key.weight) * Cost(count(a, b)) })
	}
	return c.kernels[key]
}

// connect makes two exams each other's contacts, so many times over.
func (c *compiler) connect(first, second int32, times int, k *kernel) {
	if k.soft == nil && k.hard == nil {
		return
	}
	cost := int64(times) * k.most
	if max(c.reach[first], c.reach[second])+cost > mostReach {
		c.addCheck(check{weight: Cost(times), exams: []int32{first, second}, count: func(s *State) int {
			if a, b := s.at[first].sitting, s.at[second].sitting; a != none && b != none {
				return int(k.soft[a*s.stride+b])
			}
			return 0
		}})
		c.connect(first, second, 1, &kernel{hard: k.hard, parts: k.parts, reverse: &kernel{hard: k.reverse.hard, parts: k.parts}})
		return
	}
	c.reach[first], c.reach[second] = c.reach[first]+cost, c.reach[second]+cost
	c.exams[first].contacts = append(c.exams[first].contacts, contact{second, int32(times), k})
	c.exams[second].contacts = append(c.exams[second].contacts, contact{first, int32(times), k.reverse})
}

// addLayers makes the crowd of the layer with the most attendees who may not clash, and contacts of the rest.
func (c *compiler) addLayers() {
	slices.SortStableFunc(c.layerOrder, func(a, b *layer) int { return len(b.attendees) - len(a.attendees) })
	for _, l := range c.layerOrder {
		var soft, hard []*timetable.Rule
		strict := slices.ContainsFunc(l.rules, func(rule *timetable.Rule) bool { return isClash(rule) && rule.Weight == timetable.Hard })
		for _, rule := range l.rules {
			switch {
			case isClash(rule) && strict:
			case rule.Weight == timetable.Hard:
				hard = append(hard, rule)
			default:
				if soft = append(soft, rule); isClash(rule) {
					c.addClashRefunds(rule, l.attendees)
				}
			}
		}
		shared, wishes := c.sharedBy(l), c.kernelOf(soft, false)
		if strict && c.crowd == nil && c.takeCrowd(shared, wishes) {
			c.connectAll(shared, c.kernelOf(hard, false))
		} else {
			c.connectAll(shared, c.kernelOf(slices.Concat(soft, hard), strict))
		}
	}
	if c.crowd == nil {
		c.crowd = c.kernelOf(nil, false)
	}
	if c.crowd.soft == nil {
		c.crowd.soft = make([]int32, c.sittings*c.stride)
	}
}

func (c *compiler) kernelOf(rules []*timetable.Rule, strict bool) *kernel {
	counts := make([]func(a, b int32) int, len(rules))
	for i, rule := range rules {
		counts[i] = c.pairCount(rule)
	}
	return c.newKernel(func(a, b int32) Cost {
		cost := hardUnit * Cost(oneIf(strict && a == b))
		for i, rule := range rules {
			cost += costOf(rule.Weight) * Cost(counts[i](a, b))
		}
		return cost
	})
}

// sharedBy lists, for each exam, the others that some of the layer's attendees have too, and how many do.
func (c *compiler) sharedBy(l *layer) [][]contact {
	type agenda struct {
		exams []int
		count int32
	}
	attendees, agendas := c.index.Attendees(), make([][]agenda, len(c.exams))
	for _, a := range l.attendees {
		exams := c.index.Counted(l.rules[0], &attendees[a])
		for _, e := range exams {
			agendas[e] = append(agendas[e], agenda{exams, int32(attendees[a].Count)})
		}
	}
	shared, counts := make([][]contact, len(c.exams)), make([]int32, len(c.exams))
	var met []int
	for e := range c.exams {
		met = met[:0]
		for _, a := range agendas[e] {
			for _, other := range a.exams {
				if other != e {
					if counts[other] == 0 {
						met = append(met, other)
					}
					counts[other] += a.count
				}
			}
		}
		slices.Sort(met)
		for _, other := range met {
			shared[e], counts[other] = append(shared[e], contact{other: int32(other), weight: counts[other]}), 0
		}
	}
	return shared
}

// takeCrowd reports false if the sums would not fit.
func (c *compiler) takeCrowd(shared [][]contact, k *kernel) bool {
	reach := slices.Clone(c.reach)
	for e, others := range shared {
		var people int64
		for _, other := range others {
			people += int64(other.weight)
		}
		if reach[e] += people * k.most; reach[e] > mostReach || people >= barUnit {
			return false
		}
	}
	c.crowd, c.reach = k, reach
	for e, others := range shared {
		c.exams[e].neighbours = make([]neighbour, len(others))
		for i, other := range others {
			c.exams[e].neighbours[i] = neighbour{other.other * 2 * c.stride, other.weight}
		}
	}
	return true
}

func (c *compiler) connectAll(shared [][]contact, k *kernel) {
	for e, others := range shared {
		for _, other := range others {
			if int32(e) < other.other {
				c.connect(int32(e), other.other, int(other.weight), k)
			}
		}
	}
}

// comparesSittings reports whether a link judges each two exams by their sittings alone.
func comparesSittings(kind timetable.RuleKind) bool {
	return slices.Contains([]timetable.RuleKind{
		timetable.SameStart, timetable.SameDay, timetable.SameTime, timetable.Before, timetable.BeforeIfSameDay, timetable.DirectlyAfter, timetable.FixedOffset,
		timetable.AdjacentIfSameDay, timetable.PeriodsApart, timetable.NotOverlapping, timetable.MinDaysApart, timetable.MaxDaysApart, timetable.TermsApart,
		timetable.NestedTimes, timetable.DifferentTimes, timetable.Overlapping, timetable.WorkDay,
	}, kind)
}

func (c *compiler) addLink(rule *timetable.Rule, set []int) {
	successive := rule.Kind == timetable.DirectlyAfter || rule.Kind == timetable.FixedOffset
	for i, first := range set {
		for j := i + 1; j < len(set) && (j == i+1 || !successive); j++ {
			second := set[j]
			if first == second || rule.Kind == timetable.TermsApart && c.index.Meetings[first].SharesTerm(&c.index.Meetings[second]) {
				continue
			}
			c.connect(int32(first), int32(second), 1, c.kernelFor(kernelKey{rule.Kind, rule.Weight, rule.Limit, rule.Gap}, func(a, b int32) int {
				c.tryout.Place(first, c.placements[a])
				c.tryout.Place(second, c.placements[b])
				return c.tryout.CountIn(rule, []int{first, second})
			}))
		}
	}
}

func (c *compiler) examsOf(section *timetable.Section) (exams []int32) {
	for n := range section.Meetings {
		exams = append(exams, int32(c.index.Position(timetable.MeetingID{Section: section.ID, Number: n + 1})))
	}
	return exams
}

func (c *compiler) addExtraTime(rule *timetable.Rule, set []int) {
	picked := make([]bool, len(c.exams))
	for _, e := range set {
		picked[e] = true
	}
	for i := range c.index.Project.Students {
		student := &c.index.Project.Students[i]
		if student.ExtraTime == 0 {
			continue
		}
		var exams []int32
		for _, section := range c.index.Taken(student.ID) {
			exams = append(exams, c.examsOf(section)...)
		}
		for _, first := range exams {
			minutes := c.index.Meetings[first].Minutes
			k := c.kernelFor(kernelKey{rule.Kind, rule.Weight, minutes, student.ExtraTime}, func(a, b int32) int {
				earlier, later := c.week.Sittings[a], c.week.Sittings[b]
				return oneIf(a < b && earlier.Date == later.Date && later.Start < earlier.Start+timetable.Clock(student.MinutesFor(c.minutesIn(minutes, a))))
			})
			for _, next := range exams {
				if picked[first] && next != first {
					c.connect(first, next, 1, k)
				}
			}
		}
	}
}

func (c *compiler) addDemand(rule *timetable.Rule) {
	picked := c.index.PickedCourses(&rule.Scope)
	k := c.kernelFor(kernelKey{kind: rule.Kind, weight: rule.Weight}, func(a, b int32) int { return oneIf(a == b) })
	for _, demand := range c.index.Project.Demand {
		if !picked[demand.First] && !picked[demand.Second] {
			continue
		}
		for shared := range c.index.SharedDemands(demand) {
			for _, first := range c.examsOf(shared.First) {
				for _, second := range c.examsOf(shared.Second) {
					if shared.First != shared.Second && shared.Students > 0 {
						c.connect(first, second, shared.Students, k)
					}
				}
			}
		}
	}
}

func (p *Problem) examAt(n neighbour) int32 { return n.row / (2 * p.stride) }

// eachBarred visits the exams with which one may not share a sitting.
func (p *Problem) eachBarred(e int32, visit func(other int32)) {
	for _, n := range p.exams[e].neighbours {
		visit(p.examAt(n))
	}
	for _, contact := range p.exams[e].contacts {
		if contact.parts {
			visit(contact.other)
		}
	}
}

func (c *compiler) findBars() {
	const mostExams = 8192
	if len(c.exams) > mostExams {
		return
	}
	c.bars = make([]uint64, len(c.exams)*int(c.words))
	for e := range int32(len(c.exams)) {
		c.eachBarred(e, func(other int32) { c.bars[e*c.words+other/64] |= 1 << (other % 64) })
	}
}

// findGroups joins the exams that must share a sitting, as far as they can.
func (c *compiler) findGroups() {
	groupOf := func(e int32) []int32 {
		if c.exams[e].group == nil {
			return []int32{e}
		}
		return c.exams[e].group
	}
	for e := range int32(len(c.exams)) {
		for _, contact := range c.exams[e].contacts {
			if !contact.joins || contact.hard == nil || slices.Contains(groupOf(e), contact.other) {
				continue
			}
			if group := slices.Concat(groupOf(e), groupOf(contact.other)); c.canSitTogether(group) {
				for _, member := range group {
					c.exams[member].group = group
				}
			}
		}
	}
}

func (c *compiler) canSitTogether(group []int32) bool {
	can := true
	for _, e := range group {
		c.eachBarred(e, func(other int32) { can = can && !slices.Contains(group, other) })
		can = can && !c.exams[e].fixed && c.hasPlace(e)
	}
	for s := range c.sittings {
		if can && !slices.ContainsFunc(group, func(e int32) bool { return !c.allows(e, s) }) {
			return true
		}
	}
	return false
}

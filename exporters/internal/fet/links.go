package fet

import (
	"fmt"
	"slices"

	"github.com/termweave/termweave/internal/ground/fetfile"
	"github.com/termweave/termweave/internal/ground/traits"
	"github.com/termweave/termweave/timetable"
)

// linkList writes the rules between meetings. It gathers those about sharing a
// day, as FET says in one constraint what takes us up to three rules.
type linkList struct {
	*writer
	apart []*daysApart
	bySet map[string]*daysApart
}

type daysApart struct {
	set   []int
	rules []timetable.Rule
	// together and twoAtMost are what hard rules ask of those that share a day.
	together, twoAtMost bool
}

// write reports whether FET can express the rule.
func (l *linkList) write(rule timetable.Rule) bool {
	sets, expressed := l.linkedSets(&rule)
	sets = slices.DeleteFunc(sets, func(set []int) bool { return len(set) < 2 })
	if len(sets) == 0 && rule.Kind.Info().Subject == timetable.Linked {
		return expressed
	}
	// FET counts no minutes, and lets a meeting without a room share any.
	roomless := func(m int) bool { return l.Meetings[m].RoomCount != 1 || l.Meetings[m].RoomIsOptional() }
	if rule.Gap != 0 || rule.Kind == timetable.ShareRoom && slices.ContainsFunc(slices.Concat(sets...), roomless) {
		return false
	}
	if rule.Kind == timetable.SameRoom {
		for i, set := range sets {
			sets[i] = slices.DeleteFunc(slices.Clone(set), func(m int) bool { return l.Meetings[m].RoomCount != 1 })
		}
		sets = slices.DeleteFunc(sets, func(set []int) bool { return len(set) < 2 })
	}
	traits.Of(rule.Kind).FET.SameAs.Apply(&rule)
	switch hard := rule.Weight == timetable.Hard; {
	case l.asksNothing(&rule):
		return true
	case hard && (rule.Kind == timetable.AdjacentIfSameDay || rule.Kind == timetable.MostOnOneDay && rule.Limit == 2):
		for _, set := range sets {
			d := l.daysApart(set)
			d.twoAtMost = true
			d.together = d.together || rule.Kind == timetable.AdjacentIfSameDay
		}
		return expressed
	}
	for _, set := range sets {
		expressed = l.writeSet(rule, set) && expressed
	}
	return expressed
}

func (l *linkList) writeSet(rule timetable.Rule, set []int) bool {
	split := traits.Of(rule.Kind).FET.Split
	if split == traits.Successive && len(set) > 2 {
		for i := range set[1:] {
			l.writeSet(rule, set[i:i+2])
		}
		return true
	}
	if split == traits.EveryPair && len(set) > 2 {
		for _, pair := range pairs(set) {
			l.writeSet(rule, pair)
		}
		return true
	}
	i := slices.IndexFunc(fetfile.Links, func(link fetfile.Link) bool {
		return link.Kind == rule.Kind && (link.Arity == 0 || link.Arity == len(set)) && (!link.Space || rule.Weight == timetable.Hard)
	})
	if i < 0 || refusesLimit(&rule) {
		return false
	}
	link := fetfile.Links[i]
	switch {
	case link.Name == fetfile.MinDays:
		// FET refuses more days than the week has, and more than two of the activities a day.
		if rule.Limit >= len(l.week.Days) || len(set) > 2*len(l.week.Days) {
			return false
		}
		d := l.daysApart(set)
		d.rules = append(d.rules, rule)
	case link.Space:
		l.space.Add(l.link(link, rule, set))
	default:
		l.time.Add(l.link(link, rule, set))
	}
	return true
}

func (l *linkList) link(link fetfile.Link, rule timetable.Rule, set []int, fields ...*element) *element {
	if link.Arity == 0 {
		fields = append(fields, fetfile.Number("Number_of_Activities", len(set)))
	}
	for i, m := range set {
		name := "Activity_Id"
		if link.Arity > 0 {
			name = fetfile.Ordinals[i]
		}
		fields = append(fields, fetfile.Number(name, l.ids[m]))
	}
	if link.Limit != "" {
		fields = append(fields, fetfile.Number(link.Limit, rule.Limit))
	}
	return constraint(link.Name, rule.Weight, fields...)
}

func (l *linkList) daysApart(set []int) *daysApart {
	key := fmt.Sprint(slices.Sorted(slices.Values(set)))
	if l.bySet == nil {
		l.bySet = map[string]*daysApart{}
	}
	if l.bySet[key] == nil {
		l.bySet[key] = &daysApart{set: set}
		l.apart = append(l.apart, l.bySet[key])
	}
	return l.bySet[key]
}

// writeDaysApart gives a set that need not be days apart a constraint of 0%,
// whose other demands FET keeps all the same. Where a weighted rule does not ask
// for those, it is written pair by pair.
func (l *linkList) writeDaysApart() {
	link := fetfile.Links[slices.IndexFunc(fetfile.Links, func(link fetfile.Link) bool { return link.Name == fetfile.MinDays })]
	for _, d := range l.apart {
		if len(d.rules) == 0 {
			d.rules = []timetable.Rule{{Weight: timetable.Off, Limit: 1}}
		}
		for _, rule := range d.rules {
			sets := [][]int{d.set}
			if rule.Weight != timetable.Hard && !d.twoAtMost {
				sets = pairs(d.set)
			}
			for _, set := range sets {
				l.time.Add(l.link(link, rule, set, fetfile.Flag("Consecutive_If_Same_Day", d.together)))
			}
		}
	}
}

func pairs(set []int) (all [][]int) {
	for i, first := range set {
		for _, second := range set[i+1:] {
			all = append(all, []int{first, second})
		}
	}
	return all
}

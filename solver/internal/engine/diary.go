package engine

import (
	"slices"

	"github.com/termweave/termweave/timetable"
)

// Diary scores one student's week afresh, whichever meetings they attend. It is the slow and general way to price
// the rules about students whose sections are chosen. A Diary belongs to one goroutine.
type Diary struct {
	*Map
	rules []diaryRule
	// possible is each meeting's weeks at any of its times. kinds are the project's kinds of week.
	possible []uint64
	kinds    []timetable.WeekNumbers
	// lunchOf numbers the lunch of a student whose first meeting is each one.
	lunchOf []int

	// state holds the student's meetings, numbered from 0.
	state   *State
	moments []moment
	counted []int32
}

type diaryRule struct {
	*timetable.Rule
	// picks each mark meetings of which a student must attend one for the rule to be about them.
	picks [][]bool
	// days has the rule's terms for each of the lunches that students can have.
	days [][]dayTerms
	// One of these counts the violations, unless the rule is about pairs or proximity.
	ofPeriods  func(busy uint64, day dayTerms) int
	ofWeek     func(week []uint64, days []dayTerms) int
	ofMeetings func(s *State, day []int32, limit int) int
}

// NewDiary returns a diary for some rules about students.
func (w *Map) NewDiary(rules []*timetable.Rule) *Diary {
	x := w.bare.Index
	d, c := &Diary{Map: w}, &compiler{Problem: w.bare, week: x.Project.Week}
	d.kinds = x.NumberedKinds(x.Picked(&timetable.Scope{}))
	var lunches []timetable.PeriodSet
	var eaters []*timetable.Attendee
	for m := range x.Meetings {
		eater := &timetable.Attendee{Holder: timetable.Holder{Kind: timetable.StudentHolder}, Meetings: []int{m}}
		if lunch := x.AttendeeLunch(eater); !slices.Contains(lunches, lunch) {
			lunches, eaters = append(lunches, lunch), append(eaters, eater)
		}
		d.lunchOf = append(d.lunchOf, slices.Index(lunches, x.AttendeeLunch(eater)))
	}
	for _, rule := range rules {
		own := diaryRule{Rule: rule, picks: picksOf(x, rule.Scope), ofWeek: weekKinds[rule.Kind], ofMeetings: exactDayKinds[rule.Kind]}
		if own.ofMeetings == nil {
			own.ofPeriods = dayKinds[rule.Kind].count
		}
		for _, eater := range eaters {
			own.days = append(own.days, c.dayTerms(rule, eater, true))
		}
		d.rules = append(d.rules, own)
	}
	for m := range x.Meetings {
		var weeks timetable.WeekNumbers
		for _, option := range x.Options(&x.Meetings[m]) {
			weeks |= x.Extent(&x.Meetings[m], option.Placement).Weeks
		}
		if weeks == 0 {
			weeks = x.Weeks(x.Meetings[m].AnyWeeks())
		}
		d.possible = append(d.possible, uint64(weeks))
	}
	return d
}

// picksOf follows Index.PickedAttendees.
func picksOf(x *timetable.Index, scope timetable.Scope) (picks [][]bool) {
	if only := scope.Only.Departments; len(only) > 0 {
		scope.Only, picks = timetable.Narrowing{}, append(picks, make([]bool, len(x.Meetings)))
		for m := range x.Meetings {
			picks[0][m] = slices.Contains(only, x.DepartmentOf(&x.Meetings[m]).ID)
		}
	}
	if scope.Everything() {
		return picks
	}
	picked := make([]bool, len(x.Meetings))
	for _, m := range x.Picked(&scope) {
		picked[m] = true
	}
	return append(picks, picked)
}

// isAbout reports whether the rule picks a student in one kind of week.
func (d *Diary) isAbout(rule *diaryRule, meetings []int, weeks uint64) bool {
	for _, picked := range rule.picks {
		if !slices.ContainsFunc(meetings, func(m int) bool { return picked[m] && d.possible[m]&weeks != 0 }) {
			return false
		}
	}
	return true
}

// Fork returns a diary of the same rules for another goroutine.
func (d *Diary) Fork() *Diary {
	return &Diary{Map: d.Map, rules: d.rules, possible: d.possible, kinds: d.kinds, lunchOf: d.lunchOf}
}

// Cost prices the week of a student who attends the meetings, which rise. all has every meeting's sitting.
func (d *Diary) Cost(meetings []int, all []Sitting) (cost Cost) {
	d.fill(meetings, all)
	kinds := d.kinds
	if len(kinds) > 1 {
		kinds = d.bare.Index.NumberedKinds(meetings)
	}
	for i := range d.rules {
		rule := &d.rules[i]
		for _, weeks := range kinds {
			if !d.isAbout(rule, meetings, uint64(weeks)) {
				continue
			}
			if rule.Kind == timetable.StudentClash || rule.Kind == timetable.StudentJourneys {
				cost += costOf(rule.Weight) * Cost(d.pairs(rule.Kind, meetings, all))
				break
			}
			cost += costOf(rule.Weight) * Cost(d.count(rule, meetings, uint64(weeks)))
		}
	}
	return cost
}

func (d *Diary) fill(meetings []int, all []Sitting) {
	if n := len(meetings); d.state == nil || len(d.moments) < n {
		p := *d.bare
		p.firstBookings = make([]int32, n+1)
		for m := range p.firstBookings {
			p.firstBookings[m] = int32(m)
		}
		d.state, d.moments = &State{Problem: &p}, make([]moment, n)
		d.state.week, d.state.room, d.state.held = make([]uint64, p.Days), make([]int32, n), make([]span, n)
		for i := range d.moments {
			d.state.when = append(d.state.when, &d.moments[i])
		}
	}
	for i, m := range meetings {
		own, at := &all[m], &d.moments[i]
		at.span, at.first, at.after = span{own.days, own.weeks, own.start, own.end}, int32(own.first), int32(own.after)
		at.periods = uint64(timetable.Span(int(own.first), int(own.after-own.first)))
		d.state.held[i], d.state.room[i] = at.span, own.Room
	}
}

func (d *Diary) pairs(kind timetable.RuleKind, meetings []int, all []Sitting) (n int) {
	for i, m := range meetings {
		near := all[m].Widened(d.Reach)
		for _, other := range meetings[:i] {
			if !near.Overlaps(&all[other]) {
				continue
			}
			if clashes := all[m].Clashes(&all[other]); kind == timetable.StudentClash {
				n += clashes
			} else {
				n += oneIf(clashes == 0 && d.Hurried(&all[m], &all[other]))
			}
		}
	}
	return n
}

// count counts the violations of a rule about days in one kind of week.
func (d *Diary) count(rule *diaryRule, meetings []int, weeks uint64) (n int) {
	s, tag := d.state, rule.Counting
	d.counted = d.counted[:0]
	for i, m := range meetings {
		if s.held[i].weeks&weeks != 0 && d.possible[m]&weeks != 0 && (tag == "" || slices.Contains(s.Index.Meetings[m].Section.Tags, tag)) {
			d.counted = append(d.counted, int32(i))
		}
	}
	switch {
	case len(d.counted) == 0:
		return 0
	case rule.Kind == timetable.Proximity:
		return s.nearnessExactly(d.counted, weeks)
	case rule.ofMeetings != nil:
		s.eachDay(d.counted, weeks, func(_ int32, day []int32) { n += rule.ofMeetings(s, day, rule.Limit) })
		return max(0, n-rule.Limit*oneIf(rule.Kind == timetable.MostBuildingChangesAWeek))
	}
	clear(s.week)
	for _, i := range d.counted {
		for days := s.held[i].days; days != 0; days &= days - 1 {
			s.week[lowest(days)] |= s.when[i].periods
		}
	}
	first := slices.IndexFunc(meetings, func(m int) bool { return d.possible[m]&weeks != 0 })
	terms := rule.days[d.lunchOf[meetings[first]]]
	if rule.ofWeek != nil {
		return rule.ofWeek(s.week, terms)
	}
	for day, busy := range s.week {
		n += rule.ofPeriods(busy, terms[day])
	}
	return n
}

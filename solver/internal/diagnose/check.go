// Package diagnose says why a project has no timetable, and what would give it one.
package diagnose

import (
	"cmp"
	"context"
	"slices"

	"github.com/termweave/termweave/internal/ground/traits"
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/feasible"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Finding is the solver package's Finding.
type Finding struct {
	Text        message.Text
	Meetings    []timetable.MeetingID
	Rules       []timetable.RuleID
	Table       timetable.Table
	Holder      timetable.Holder
	Sections    []timetable.SectionID
	Instructors []timetable.InstructorID
}

// isOfStaff reports whether it is about who teaches.
func (f Finding) isOfStaff() bool { return f.Table == timetable.AbilityTable }

// Load is the solver package's Load.
type Load struct {
	Holder        timetable.Holder
	Name          message.Text
	Periods, Free int
	// Amounts words the two where they are not periods.
	Amounts message.Text
}

// checker holds one run of the instant checks. Each counts only what every
// timetable must satisfy, so it can miss a cause but never invent one.
type checker struct {
	*timetable.Index
	ctx  context.Context
	week timetable.Week
	// state is empty, under the hard rules whose violations last.
	state *engine.State
	// open lists each meeting's starts that have a room, or the one that it is locked at.
	open [][]int32
	// exact marks the meetings that may have a time off the periods. Two of those can share a period, so no check counts theirs.
	exact []bool
	// lengths is the fewest periods that each meeting touches.
	lengths []int
	// starts and covers hold, for each meeting, where it may start and the periods that it could then fill.
	starts, covers []times
	// exclusive is true for the attendees who can have one meeting at a time.
	exclusive []bool
	// electivesApart holds, by attendee, the hard rules that keep its electives from overlapping.
	electivesApart map[int][]timetable.RuleID
	// hopeless marks the meetings that have no place even alone. Other checks pass over them, so as not to repeat the cause.
	hopeless []bool
	// named marks the meetings of any finding.
	named    []bool
	findings []Finding
	said     map[message.Text]bool
	loads    []Load
	// effort is what is left for counting times to the minute.
	effort int

	// The rest remembers what would cost as much as the whole project each time.
	meetingRules [][]*timetable.Rule
	roomLoads    map[roomLoadKey]int
	supplies     map[roomNeed]roomSupply
}

// Check finds what counting and matching can, and the loads of terms, instructors and rooms, tightest first.
// When the context ends it returns what it has so far.
func Check(ctx context.Context, index *timetable.Index) ([]Finding, []Load) {
	whole := index
	index = feasible.WhoeverEnrols(index)
	c := count(ctx, feasible.WhoeverTeaches(index), cliqueEffort)
	if c.state != nil && !c.stopped() {
		c.checkLinks()
	}
	if feasible.AsksForStaff(index.Project) && !index.Project.Week.HasSittings() && !c.stopped() {
		c.checkStaff(index.Project.Rules)
	}
	if len(index.Project.Requests) > 0 {
		c.checkSeats(whole)
	}
	slices.SortStableFunc(c.loads, func(a, b Load) int { return cmp.Compare(b.Periods*max(1, a.Free), a.Periods*max(1, b.Free)) })
	return c.findings, c.loads
}

// AtFault marks the meetings that counting and matching show not to fit all together. It comes before every
// solve, so it seeks cliques, which are slow to rule out, for only about a three-hundredth of the solve's work.
func AtFault(ctx context.Context, index *timetable.Index, solveWork float64) []bool {
	const workAPair = 10
	return count(ctx, feasible.WhoeverTeaches(index), int(max(cliqueEffort/50, min(cliqueEffort, solveWork/300/workAPair)))).named
}

// count runs the checks that need no search. Effort bounds the one for cliques.
func count(ctx context.Context, index *timetable.Index, effort int) *checker {
	if index.Project.Week.HasSittings() {
		return countSession(ctx, index)
	}
	n := len(index.Meetings)
	c := &checker{
		Index: index, ctx: ctx, week: index.Project.Week, starts: make([]times, n), covers: make([]times, n),
		open: make([][]int32, n), exact: make([]bool, n), lengths: make([]int, n), effort: pointEffort,
		hopeless: make([]bool, n), named: make([]bool, n), said: map[message.Text]bool{},
		roomLoads: map[roomLoadKey]int{}, supplies: map[roomNeed]roomSupply{},
	}
	if n > 0 {
		c.state = feasible.EmptyState(ctx, feasible.HardOnly(index, feasible.LastsIn(index)))
	}
	checkCliques := func() { c.checkCliques(effort) }
	for _, check := range []func(){c.checkMeetings, c.checkWantedTogether, c.checkPinned, c.checkDays, c.checkAttendees, c.checkLimits, c.checkRooms, checkCliques, c.checkTermsApart} {
		if c.state == nil || c.stopped() {
			break
		}
		check()
	}
	return c
}

// stopped reports whether the context has ended. The checks of a small project are too quick to be worth cutting short.
func (c *checker) stopped() bool { return len(c.Meetings) > fewMeetings && c.ctx.Err() != nil }

const fewMeetings = 100

// report records a finding about the meetings, unless its sentence has been said.
func (c *checker) report(f Finding, meetings []int32, text message.Text) {
	if f.Text = text; c.said[f.Text] {
		return
	}
	c.said[f.Text] = true
	for _, m := range meetings {
		c.named[m], f.Meetings = true, append(f.Meetings, c.Meetings[m].ID)
	}
	c.findings = append(c.findings, f)
}

func (c *checker) anyNamed(meetings []int32) bool {
	return slices.ContainsFunc(meetings, func(m int32) bool { return c.named[m] })
}

func counted(rule *timetable.Rule) traits.Counted { return traits.Of(rule.Kind).Counted }

// hard lists the hard rules that are counted in any of the ways.
func (c *checker) hard(ways ...traits.Counted) (rules []*timetable.Rule) {
	for i := range c.Project.Rules {
		if rule := &c.Project.Rules[i]; rule.Weight == timetable.Hard && slices.Contains(ways, counted(rule)) {
			rules = append(rules, rule)
		}
	}
	return rules
}

// ruled is hopeful without the meetings that may lie off the periods.
func (c *checker) ruled(meetings []int, weeks timetable.WeekNumbers) []int32 {
	return slices.DeleteFunc(c.hopeful(meetings, weeks), c.isExact)
}

func (c *checker) isExact(m int32) bool { return c.exact[m] }

// hopeful returns those of the meetings that are not hopeless and may be held in any of the weeks.
func (c *checker) hopeful(meetings []int, weeks timetable.WeekNumbers) []int32 {
	kept := make([]int32, 0, len(meetings))
	for _, m := range meetings {
		if !c.hopeless[m] && c.Weeks(c.Meetings[m].AnyWeeks())&weeks != 0 {
			kept = append(kept, int32(m))
		}
	}
	return kept
}

const allWeeks = ^timetable.WeekNumbers(0)

func (c *checker) periods(meetings []int32) (n int) {
	for _, m := range meetings {
		n += c.lengths[m]
	}
	return n
}

// cover returns the periods that any of the meetings could fill.
func (c *checker) cover(meetings []int32) times {
	all := make(times, len(c.week.Days))
	for _, m := range meetings {
		all.add(c.covers[m])
	}
	return all
}

package diagnose

import (
	"cmp"
	"context"
	"slices"

	"github.com/termweave/termweave/internal/ground/traits"
	"github.com/termweave/termweave/solver/internal/exam"
	"github.com/termweave/termweave/solver/internal/feasible"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// sessionChecker holds the instant checks of a session with sittings. There checker.open lists sittings, and there is no state.
type sessionChecker struct {
	*checker
	problem *exam.Problem
}

func countSession(ctx context.Context, index *timetable.Index) *checker {
	n := len(index.Meetings)
	c := sessionChecker{checker: &checker{
		Index: index, ctx: ctx, week: index.Project.Week, open: make([][]int32, n), hopeless: make([]bool, n), named: make([]bool, n), said: map[message.Text]bool{},
	}}
	c.problem = exam.Compile(c.stopped, feasible.HardOnly(index, feasible.Every), func(timetable.MeetingID) bool { return false })
	for _, check := range []func(){c.checkExams, c.checkLocks, c.checkPeople, c.checkRivals, c.checkContacts, c.checkSeats, c.checkInvigilators} {
		if c.problem != nil && !c.stopped() {
			check()
		}
	}
	return c.checker
}

// hardOf lists the hard rules of some kinds.
func (c sessionChecker) hardOf(kinds ...timetable.RuleKind) (rules []*timetable.Rule) {
	for i := range c.Project.Rules {
		if rule := &c.Project.Rules[i]; rule.Weight == timetable.Hard && slices.Contains(kinds, rule.Kind) {
			rules = append(rules, rule)
		}
	}
	return rules
}

func (c sessionChecker) examName(m int32) message.Value {
	return message.With("exam", meetingNames(c.Index, []int32{m}))
}

// checkExams finds each exam's open sittings, and reports those that have none.
func (c sessionChecker) checkExams() {
	for m := range int32(len(c.Meetings)) {
		if at := c.Project.Timetable[c.Meetings[m].ID]; feasible.Locked(c.Index, m) {
			c.open[m] = []int32{int32(c.week.SittingAt(at.Day, at.Start))}
			continue
		}
		roomiest := int32(-1)
		for s := range int32(len(c.week.Sittings)) {
			if !c.problem.HasTime(m, s) {
				continue
			}
			if roomiest < 0 || c.problem.Seats(m, s) > c.problem.Seats(m, roomiest) {
				roomiest = s
			}
			if c.problem.Seats(m, s) >= c.problem.Need(m) {
				c.open[m] = append(c.open[m], s)
			}
		}
		if c.hopeless[m] = len(c.open[m]) == 0; roomiest < 0 {
			c.reportNoSitting(m)
		} else if c.hopeless[m] {
			c.reportNoSeats(m, roomiest)
		}
	}
}

func (c sessionChecker) reportNoSitting(m int32) {
	info, longest := &c.Meetings[m], slices.MaxFunc(c.week.Sittings, func(a, b timetable.Sitting) int { return a.Minutes - b.Minutes }).Minutes
	if info.Minutes > longest {
		c.report(Finding{Table: timetable.SectionTable}, []int32{m}, message.New("{exam} takes {minutes, plural, one {# minute} other {# minutes}}, but the longest sitting has {longest, number}.",
			c.examName(m), message.With("minutes", info.Minutes), message.With("longest", longest)))
		return
	}
	finding, tryout, own := Finding{Table: timetable.ExclusionTable}, c.NewTryout(), &core{index: c.Index, meetings: []int32{m}}
	var causes []message.Text
	for _, rule := range rulesOver(c.Index, own.meetings) {
		isAboutTime := rule.Kind.Info().Subject == timetable.EachMeeting && rule.Kind != timetable.RoomFit && rule.Kind != timetable.RoomSeats || rule.Kind == timetable.LargeExamsEarly
		if !isAboutTime || rule.Kind == timetable.KeepPreset && info.Preset == nil || !slices.ContainsFunc(c.Options(info), func(option timetable.Option) bool {
			tryout.Place(int(m), option.Placement)
			return tryout.CountIn(rule, []int{int(m)}) > 0
		}) {
			continue
		}
		causes, finding.Rules = append(causes, own.ruleText(rule)), append(finding.Rules, rule.ID)
		if rule.Kind == timetable.KeepPreset {
			finding.Table = timetable.PresetTable
		} else if !isBasic(rule.Kind) {
			finding.Table = timetable.RuleTable
		}
	}
	pattern := message.Pattern("{exam} has no sitting that keeps {causes}.")
	if len(c.Options(info)) < len(c.week.Sittings) {
		pattern = "{exam} has no sitting that is long enough and keeps {causes}."
	}
	c.report(finding, own.meetings, message.New(pattern, c.examName(m), message.With("causes", message.And(causes...))))
}

func (c sessionChecker) roomFinding() Finding {
	return Finding{Table: timetable.RoomTable, Rules: ruleIDs(c.hardOf(timetable.RoomFit, timetable.RoomSeats, timetable.RoomClash))}
}

func (c sessionChecker) reportNoSeats(m, roomiest int32) {
	info, rooms, finding := &c.Meetings[m], c.problem.OpenRooms(m, roomiest), c.roomFinding()
	for _, rule := range c.hardOf(timetable.AllowedRooms, timetable.HomeRooms, timetable.KeptRooms) {
		if slices.Contains(c.Judged(rule), int(m)) {
			finding.Rules = append(finding.Rules, rule.ID)
		}
	}
	var pattern message.Pattern
	switch {
	case len(rooms) == 0 && len(info.Needs()) > 0:
		pattern = "{exam} needs {features}, and no such room is open to it."
	case len(rooms) == 0:
		pattern = "No room is open to {exam}."
	case len(rooms) > info.MostRooms:
		pattern = "{exam} has {students, plural, one {# student} other {# students}} and may use {most, plural, one {one room, but the largest open to it seats} other {# rooms, but the largest open to it together seat}} {seats, number}."
	default:
		pattern = "{exam} has {students, plural, one {# student} other {# students}}, but all the rooms open to it together seat {seats, number}."
	}
	c.report(finding, []int32{m}, message.New(pattern, c.examName(m), message.With("features", message.And(message.Names(info.Needs())...)),
		message.With("students", c.problem.Need(m)), message.With("most", info.MostRooms), message.With("seats", c.problem.Seats(m, roomiest))))
}

// lastsInSession reports whether placing more exams cannot end a violation of the kind.
func lastsInSession(v *timetable.Violation) bool {
	if v.Kind.NeedsSittings() {
		return !v.Kind.Info().Subject.IsChoice()
	}
	return v.Rule == 0 || traits.Of(v.Kind).Violations == traits.Lasting && !v.Kind.Info().Subject.IsChoice()
}

// checkLocks reports what the locked exams break among themselves.
func (c sessionChecker) checkLocks() {
	locked := timetable.Timetable{}
	for m := range int32(len(c.Meetings)) {
		if id := c.Meetings[m].ID; feasible.Locked(c.Index, m) {
			locked[id] = c.Project.Timetable[id]
		}
	}
	if len(locked) == 0 {
		return
	}
	for _, v := range feasible.HardOnly(c.Index, feasible.Every).Score(locked).Violations {
		if v.Hard && len(v.Meetings) > 0 && lastsInSession(&v) {
			c.reportPinned(&v)
		}
	}
}

// shortOfSittings returns those of some exams, no two of which can share a sitting, that have too few between them.
func (c sessionChecker) shortOfSittings(exams []int32) (short []int32, open int) {
	total := len(exams)
	exams = slices.DeleteFunc(slices.Clone(exams), func(m int32) bool { return len(c.open[m]) >= total })
	if len(exams) == 0 {
		return nil, 0
	}
	demands := make([]demand, len(exams))
	for i, m := range exams {
		demands[i] = demand{1, c.open[m]}
	}
	if shortage := findShortage(demands, slices.Repeat([]int{1}, len(c.week.Sittings))); shortage != nil {
		return shortage.among(exams), shortage.had
	}
	return nil, 0
}

// openTo lists the sittings that any of the exams can have.
func (c sessionChecker) openTo(exams []int32) (sittings []int32) {
	for _, m := range exams {
		sittings = append(sittings, c.open[m]...)
	}
	slices.Sort(sittings)
	return slices.Compact(sittings)
}

func (c sessionChecker) checkPeople() {
	seen := map[int]bool{}
	for _, rule := range c.hardOf(timetable.TermClash, timetable.InstructorClash, timetable.StudentClash) {
		for _, position := range c.PickedAttendees(rule) {
			if !seen[position] && !c.stopped() {
				seen[position] = true
				c.checkPerson(taker{Attendee: &c.Attendees()[position]}, rule)
			}
		}
	}
	for _, rule := range c.hardOf(timetable.MostMeetingsADay, timetable.MostPeriodsADay) {
		for _, position := range c.PickedAttendees(rule) {
			if seen[position] && !c.stopped() {
				c.checkExamsADay(taker{Attendee: &c.Attendees()[position]}, rule)
			}
		}
	}
}

func (c sessionChecker) checkPerson(a taker, rule *timetable.Rule) {
	exams, finding := c.hopeful(a.Meetings, allWeeks), c.placeOf(a)
	finding.Rules = []timetable.RuleID{rule.ID}
	if a.Holder.Kind != timetable.StudentHolder && len(exams) > 0 {
		open := len(c.openTo(exams))
		amounts := message.New("{exams, plural, one {# exam} other {# exams}} in {sittings, plural, one {# sitting} other {# sittings}}", message.With("exams", len(exams)), message.With("sittings", open))
		c.loads = append(c.loads, Load{a.Holder, message.Verbatim(c.AttendeeName(a.Attendee)), len(exams), open, amounts})
	}
	// A term's students would each repeat its cause.
	if a.Holder.Kind == timetable.StudentHolder && c.anyNamed(exams) {
		return
	}
	if len(exams) > len(c.week.Sittings) {
		c.report(finding, exams, c.about(a, "{who} has {exams, plural, one {# exam} other {# exams}}, but the session has only {sittings, plural, one {# sitting} other {# sittings}}.",
			message.With("exams", len(exams)), message.With("sittings", len(c.week.Sittings))))
	} else if short, open := c.shortOfSittings(exams); short != nil {
		c.report(finding, short, c.about(a, "{who} has {meetings}, but only {open, plural, one {one sitting} other {# sittings}} can hold them.",
			message.With("meetings", meetingNames(c.Index, short)), message.With("open", open)))
	}
}

func (c sessionChecker) checkExamsADay(a taker, rule *timetable.Rule) {
	exams, most := c.hopeful(c.Counted(rule, a.Attendee), allWeeks), 0
	if len(exams) <= rule.Limit || c.anyNamed(exams) {
		return
	}
	onDate := map[timetable.Date]int{}
	for _, s := range c.openTo(exams) {
		if onDate[c.week.Sittings[s].Date]++; onDate[c.week.Sittings[s].Date] <= rule.Limit {
			most++
		}
	}
	if len(exams) > most {
		c.report(Finding{Table: timetable.RuleTable, Holder: a.Holder, Rules: []timetable.RuleID{rule.ID}}, exams, c.about(a,
			"{who} has {exams, plural, one {# exam} other {# exams}}, but {rule} leaves room for {most, number}.", message.With("exams", len(exams)), message.With("rule", quoted(c.Index, rule)), message.With("most", most)))
	}
}

// checkRivals grows a set of exams, no two of which can share a sitting, from each of those with most rivals.
func (c sessionChecker) checkRivals() {
	const mostSeeds = 40
	rivals, order := make([][]int32, len(c.Meetings)), feasible.All(c.Index)
	for _, m := range order {
		rivals[m] = slices.DeleteFunc(c.problem.Rivals(m), func(other int32) bool { return c.hopeless[other] })
	}
	byRivals := func(a, b int32) int { return cmp.Or(len(rivals[b])-len(rivals[a]), int(a-b)) }
	slices.SortFunc(order, byRivals)
	for _, seed := range order[:min(len(order), mostSeeds)] {
		clique, candidates := []int32{seed}, slices.SortedFunc(slices.Values(rivals[seed]), byRivals)
		for len(candidates) > 0 {
			next := candidates[0]
			clique, candidates = append(clique, next), slices.DeleteFunc(candidates, func(m int32) bool { _, is := slices.BinarySearch(rivals[next], m); return !is })
		}
		if c.hopeless[seed] || c.anyNamed(clique) {
			continue
		}
		if short, open := c.shortOfSittings(clique); short != nil {
			c.report(Finding{Table: timetable.SittingTable, Rules: ruleIDs(c.rulesBetween(short))}, short, message.New(
				"No two of {meetings} can share a sitting, but only {open, plural, one {one sitting} other {# sittings}} can hold them.", message.With("meetings", meetingNames(c.Index, short)), message.With("open", open)))
		}
	}
}

// rulesBetween lists the hard rules that tie two of the exams to each other, or one to its time.
func (c sessionChecker) rulesBetween(exams []int32) []*timetable.Rule {
	isAmong := make([]bool, len(c.Meetings))
	for _, m := range exams {
		isAmong[m] = true
	}
	holdsTwo := func(set []int) bool {
		return len(slices.DeleteFunc(slices.Clone(set), func(m int) bool { return !isAmong[m] })) > 1
	}
	return slices.DeleteFunc(rulesOver(c.Index, exams), func(rule *timetable.Rule) bool {
		switch rule.Kind.Info().Subject {
		case timetable.EachAttendee:
			return !slices.ContainsFunc(c.PickedAttendees(rule), func(a int) bool { return holdsTwo(c.Attendees()[a].Meetings) })
		case timetable.Linked, timetable.EachSection:
			return !slices.ContainsFunc(c.Sets(rule), holdsTwo)
		default:
		}
		switch rule.Kind {
		case timetable.KeepPreset:
			return !slices.ContainsFunc(exams, func(m int32) bool { return c.Meetings[m].Preset != nil })
		case timetable.KeepExclusion:
			return len(excludedHolders(c.Index, exams)) == 0
		default:
			return !slices.Contains([]timetable.RuleKind{timetable.KeepExtraTime, timetable.AllowedStarts, timetable.AllowedTimes, timetable.LargeExamsEarly}, rule.Kind)
		}
	})
}

func (c sessionChecker) checkContacts() {
	open := slices.Clone(c.open)
	for m := range open {
		if c.named[m] {
			open[m] = nil
		}
	}
	if exams := c.problem.Contradiction(open); exams != nil && !c.anyNamed(exams) {
		finding := (&core{index: c.Index, meetings: exams, rules: c.rulesBetween(exams), proved: true}).finding()
		finding.Meetings = nil
		c.report(finding, exams, finding.Text)
	}
}

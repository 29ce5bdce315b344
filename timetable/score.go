package timetable

import (
	"cmp"
	"encoding/binary"
	"slices"

	"github.com/termweave/termweave/timetable/message"
)

// What a report counts besides the rules. Neither is a kind that a Rule can have.
const (
	// NotPlaced is the key of unplaced meetings in Report.ByRule.
	NotPlaced RuleKind = "unplaced"
	// MissingRoom is the kind of violation of a meeting that has a time but too few rooms.
	MissingRoom RuleKind = "missing-room"
)

// Report explains a timetable's cost.
type Report struct {
	Cost Cost
	// Violations has the hard ones first, then the costliest.
	Violations []Violation
	// Unplaced lists the meetings that have no time, in the project's order. Each adds 1 to Cost.Hard.
	Unplaced []MeetingID
	// Placed counts the others.
	Placed int
	// ByRule holds the weighted sum of each kind of rule that is broken; a hard rule adds its count.
	ByRule map[RuleKind]int
}

// Violation is one way in which a timetable breaks a rule. What several
// students, or several groups of a term, suffer alike is one Violation.
type Violation struct {
	// Rule is zero for MissingRoom.
	Rule RuleID
	Kind RuleKind
	Hard bool
	// Count is in the unit of KindInfo.Violation. Cost is Count times the weight, or Count when hard.
	Count, Cost int
	// Holder is whose view shows it best, or zero. Of several students it is the first.
	Holder   Holder
	Meetings []MeetingID
	Message  string

	text message.Text
}

// Say returns Message for any reader.
func (v Violation) Say() message.Text { return cmp.Or(v.text, message.Verbatim(v.Message)) }

// Score scores a timetable under a valid project's rules.
func Score(p *Project, t Timetable) Report { return NewIndex(p).Score(t) }

// Score scores a timetable, which may be older than the project's data: a
// meeting outside the week is unplaced, and unknown meetings and rooms are ignored.
func (x *Index) Score(t Timetable) Report {
	report := x.score(t, true)
	slices.SortStableFunc(report.Violations, func(a, b Violation) int {
		if a.Hard || b.Hard {
			return cmp.Compare(count(b.Hard), count(a.Hard))
		}
		return cmp.Compare(b.Cost, a.Cost)
	})
	return report
}

// Cost is Score's cost alone, without the work of explaining it.
func (x *Index) Cost(t Timetable) Cost { return x.score(t, false).Cost }

// scorer holds one scoring. Each kind of rule is a method of it, which reads
// the current rule and reports what it finds.
type scorer struct {
	*Index
	week Week
	// sittings follows Index.Meetings, with nil for the unplaced.
	sittings []*sitting
	agendas  []*agenda
	homes    map[*sitting][]RoomID
	explain  bool
	report   Report
	// weekKinds and roomOrder are worked out for the first rule that needs them.
	weekKinds []WeekSet
	roomOrder map[*Room]int

	rule *Rule
	// window is the rule's times for each day.
	window   []PeriodSet
	broken   int
	findings []finding
	// alike gives the position in findings of each that may recur.
	alike map[string]int
	key   []byte
}

// sitting is a placed meeting.
type sitting struct {
	*MeetingInfo
	position int
	// end is the period after its last.
	day, start, end int
	periods         PeriodSet
	rooms           []*Room
	// holders remembers the answer of scorer.bound.
	holders []Holder
}

// finding is a violation while its rule is being scored.
type finding struct {
	holder   Holder
	count    int
	meetings []MeetingID
	// text lacks its full stop. An attendee rule has a complaint instead, which waits to learn who makes it.
	text      message.Text
	complaint complaint
	// attendees are those who suffer it, under an attendee rule.
	attendees []*Attendee
}

func (x *Index) score(t Timetable, explain bool) Report {
	s := &scorer{Index: x, week: x.Project.Week, explain: explain, report: Report{ByRule: map[RuleKind]int{}}}
	s.place(t)
	s.apply(&Rule{Kind: MissingRoom, Weight: Hard}, s.missingRooms)
	for i := range x.Project.Rules {
		if rule := &x.Project.Rules[i]; rule.Weight != Off {
			s.apply(rule, s.scoreRule)
		}
	}
	return s.report
}

func (s *scorer) place(t Timetable) {
	s.sittings = make([]*sitting, len(s.Meetings))
	for m := range s.Meetings {
		meeting := &s.Meetings[m]
		at, placed := t[meeting.ID]
		at, fits := s.Fit(meeting, at)
		if !placed || !fits {
			s.report.Unplaced = append(s.report.Unplaced, meeting.ID)
			s.report.Cost.Hard++
			s.report.ByRule[NotPlaced]++
			continue
		}
		rooms := each(at.Rooms, s.Room)
		s.sittings[m] = &sitting{meeting, m, at.Day, at.Start, at.Start + meeting.Length, Span(at.Start, meeting.Length), rooms, nil}
		s.report.Placed++
	}
}

func (s *scorer) scoreRule() {
	switch kind := s.rule.Kind; kind.Info().Subject {
	case EachMeeting:
		score := meetingRules[kind]
		for _, m := range s.placed(s.Picked(&s.rule.Scope)) {
			score(s, m)
		}
	case EachAttendee:
		score := attendeeRules[kind]
		for _, position := range s.PickedAttendees(s.rule) {
			if a := s.agenda(position); len(a.sittings) > 0 {
				score(s, a)
			}
		}
	case EachSection, Linked, AllPicked:
		score := setRules[kind]
		if score == nil {
			score = (*scorer).pairs
		}
		for _, set := range s.Sets(s.rule) {
			score(s, set)
		}
	}
}

// apply scores one rule and adds what it found to the report.
func (s *scorer) apply(rule *Rule, score func()) {
	s.rule, s.window = rule, s.week.Cover(rule.Times...)
	s.broken, s.findings, s.alike = 0, s.findings[:0], map[string]int{}
	score()
	if s.broken == 0 {
		return
	}
	weight, total := int(rule.Weight), &s.report.Cost.Soft
	if rule.Weight == Hard {
		weight, total = 1, &s.report.Cost.Hard
	}
	*total += s.broken * weight
	s.report.ByRule[rule.Kind] += s.broken * weight
	s.report.Violations = slices.Grow(s.report.Violations, len(s.findings))
	for _, f := range s.findings {
		text := s.sentence(&f)
		s.report.Violations = append(s.report.Violations, Violation{
			Rule: rule.ID, Kind: rule.Kind, Hard: rule.Weight == Hard, Count: f.count, Cost: f.count * weight,
			Holder: f.holder, Meetings: f.meetings, Message: text.String(), text: text,
		})
	}
}

func (s *scorer) sentence(f *finding) message.Text {
	text := f.text
	if f.complaint != nil {
		text = f.complaint(s.sufferers(f.attendees))
		if s.rule.Counting != "" && s.rule.Kind.Info().Takes&TakesWho != 0 {
			return message.New("{violation}, counting only “{tag}” sections.", message.With("violation", text), message.With("tag", s.rule.Counting))
		}
	}
	return message.New("{violation}.", message.With("violation", text))
}

// found records n violations, if n is positive. The sentence is made only when it is wanted.
func (s *scorer) found(n int, holder Holder, meetings []*sitting, sentence func() message.Text) {
	if n <= 0 {
		return
	}
	if s.broken += n; s.explain {
		ids := each(meetings, func(m *sitting) MeetingID { return m.ID })
		s.findings = append(s.findings, finding{holder: holder, count: n, meetings: ids, text: sentence()})
	}
}

// foundAgain is found for what may recur. It adds to the finding with the same
// holder, meetings and detail if there is one, and returns it; nil when nothing is kept.
func (s *scorer) foundAgain(n int, holder Holder, detail int, meetings []*sitting, sentence func() message.Text) *finding {
	if n <= 0 || !s.explain {
		s.broken += max(0, n)
		return nil
	}
	s.key = binary.AppendVarint(s.key[:0], int64(detail))
	if holder.Kind != StudentHolder {
		s.key = binary.AppendVarint(s.key, int64(holder.ID))
	}
	for _, m := range meetings {
		s.key = binary.AppendVarint(s.key, int64(m.position))
	}
	position, known := s.alike[string(s.key)]
	if known {
		s.broken += n
		s.findings[position].count += n
	} else {
		position = len(s.findings)
		s.alike[string(s.key)] = position
		s.found(n, holder, meetings, sentence)
	}
	return &s.findings[position]
}

// placed returns those of the meetings that are placed.
func (s *scorer) placed(positions []int) []*sitting {
	placed := make([]*sitting, 0, len(positions))
	for _, m := range positions {
		if s.sittings[m] != nil {
			placed = append(placed, s.sittings[m])
		}
	}
	return placed
}

func (s *scorer) when(m *sitting) message.Text { return s.week.SayWhen(m.day, m.start, m.Length) }

// named tells a meeting from its section's others by its time: "CS101 on Mon 09:00–10:50".
func (s *scorer) named(m *sitting) message.Text {
	return message.New("{section} on {when}", message.With("section", s.sectionOf(m)), message.With("when", s.when(m)))
}

// limit is the rule's N.
func (s *scorer) limit() message.Value { return message.With("limit", s.rule.Limit) }

func (s *scorer) sectionOf(m *sitting) string { return s.SectionName(m.ID.Section) }

func (s *scorer) sectionsOf(meetings []*sitting) message.Text { return listOf(meetings, s.sectionOf) }

func count(broken bool) int {
	if broken {
		return 1
	}
	return 0
}

func filter[T any](items []T, keep func(T) bool) []T {
	var kept []T
	for _, item := range items {
		if keep(item) {
			kept = append(kept, item)
		}
	}
	return kept
}

// during returns the meetings that use any of a day's periods.
func during(meetings []*sitting, periods PeriodSet) []*sitting {
	return filter(meetings, func(m *sitting) bool { return m.periods&periods != 0 })
}

// sortByTime orders meetings by day, start and position.
func sortByTime(meetings []*sitting) {
	slices.SortFunc(meetings, func(a, b *sitting) int { return cmp.Or(a.day-b.day, a.start-b.start, a.position-b.position) })
}

// day is the meetings of one day, in order of time.
type day struct {
	number   int
	sittings []*sitting
	// busy is the periods with a meeting, and doubled those with several.
	busy, doubled PeriodSet
}

// byDay sorts the meetings and returns the days that have any.
func byDay(meetings []*sitting) []day {
	sortByTime(meetings)
	days := make([]day, 0, min(len(meetings), 7))
	for from := 0; from < len(meetings); {
		d, to := day{number: meetings[from].day}, from
		for ; to < len(meetings) && meetings[to].day == d.number; to++ {
			d.doubled |= d.busy & meetings[to].periods
			d.busy |= meetings[to].periods
		}
		d.sittings = meetings[from:to:to]
		days, from = append(days, d), to
	}
	return days
}

// overlap names the periods that all the meetings share, and their weeks if not all.
func (s *scorer) overlap(meetings []*sitting) message.Text {
	periods, weeks := ^PeriodSet(0), EveryWeek
	for _, m := range meetings {
		periods, weeks = periods&m.periods, max(weeks, m.Weeks)
	}
	when := s.week.SayWhen(meetings[0].day, periods.first(), periods.Count())
	if weeks != EveryWeek {
		return message.New("{when} ({weeks})", message.With("when", when), message.With("weeks", weeks.Say()))
	}
	return when
}

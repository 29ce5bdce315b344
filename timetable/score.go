package timetable

import (
	"cmp"
	"encoding/binary"
	"slices"

	"github.com/termweave/termweave/timetable/message"
)

// What a report counts besides the rules. None is a kind that a Rule can have.
const (
	// NotPlaced is the key of unplaced meetings in Report.ByRule.
	NotPlaced RuleKind = "unplaced"
	// MissingRoom is the kind of violation of a meeting that has a time but too few rooms.
	MissingRoom RuleKind = "missing-room"
	// OffStandardTime and UnlistedRoom are hard: a section has a time or a room that is not among its own.
	OffStandardTime RuleKind = "standard-time"
	UnlistedRoom    RuleKind = "listed-room"
	// TimeCost and RoomCost are the costs of the standard times and listed rooms that were chosen.
	TimeCost RuleKind = "time-cost"
	RoomCost RuleKind = "room-cost"
	// TeachingCost is the cost of the abilities by which instructors were chosen.
	TeachingCost RuleKind = "teaching-cost"
	// ShortSitting is hard: an exam is longer than its sitting.
	ShortSitting RuleKind = "sitting-length"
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
	// Rule is zero for what is counted besides the rules.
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

// Score scores a timetable under a valid project's rules, with the project's choices.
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
	homes    map[int][]RoomID
	explain  bool
	// exact is set off the grid, where a clash is counted for each pair rather than each period.
	exact  bool
	report Report
	// weekKinds and roomOrder are worked out for the first rule that needs them.
	weekKinds []WeekNumbers
	roomOrder map[*Room]int
	// So are the seating and roster of a session's timetable.
	timetable Timetable
	seating   *Seating
	roster    *roster

	rule *Rule
	// window is the rule's times for each day.
	window   []PeriodSet
	broken   int
	findings []finding
	// alike gives the position in findings of each that may recur.
	alike map[string]int
	key   []byte
	// judged marks who has been judged through all the weeks.
	judged map[*Person]bool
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
	// weeks are those in which they do.
	weeks WeekNumbers
}

func (x *Index) newScorer(t Timetable, explain bool) *scorer {
	s := &scorer{Index: x, week: x.Project.Week, timetable: t, explain: explain, exact: !x.onGrid, report: Report{ByRule: map[RuleKind]int{}}}
	s.place(t)
	return s
}

func (x *Index) score(t Timetable, explain bool) Report {
	s := x.newScorer(t, explain)
	s.apply(&Rule{Kind: MissingRoom, Weight: Hard}, s.missingRooms)
	if s.week.HasSittings() {
		s.scoreSittings()
	}
	if s.exact || s.week.HasSittings() {
		s.scoreChoices()
		s.apply(&Rule{Kind: TeachingCost, Weight: 1}, s.teachingCosts)
	}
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
		s.sittings[m] = s.newSitting(m, at)
		s.exact = s.exact || s.sittings[m].exact
		s.report.Placed++
	}
}

func (s *scorer) scoreRule() {
	switch kind := s.rule.Kind; kind.Info().Subject {
	case EachMeeting:
		score := meetingRules[kind]
		for _, m := range s.placed(s.Judged(s.rule)) {
			score(s, m)
		}
	case EachAttendee:
		score := attendeeRules[kind]
		for _, position := range s.PickedAttendees(s.rule) {
			if a := s.agenda(position); len(a.sittings) > 0 || s.exact && kind.isClash() {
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
	case Sectioning:
		sectioningRules[kind](s)
	case Staffing:
		for _, section := range s.PickedSections(&s.rule.Scope) {
			staffingRules[kind](s, section)
		}
	case EachInstructor:
		dutyRules[kind](s, s.PickedInstructors(&s.rule.Scope))
	}
}

// apply scores one rule and adds what it found to the report.
func (s *scorer) apply(rule *Rule, score func()) {
	s.rule, s.window = rule, s.week.Cover(rule.Times...)
	s.broken, s.findings, s.alike, s.judged = 0, s.findings[:0], map[string]int{}, nil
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
		// A clash names its own weeks.
		if !s.onGrid && f.weeks != s.teaching && !s.rule.Kind.isClash() && s.rule.Kind != StudentJourneys {
			text = inWeeks(text, AnyWeeks{Numbers: f.weeks})
		}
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
		s.findings = append(s.findings, finding{holder: holder, count: n, meetings: s.idsOf(meetings), text: sentence()})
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

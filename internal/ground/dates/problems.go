package dates

import (
	"slices"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Severity says how much a problem matters. The zero value is no problem.
type Severity uint8

// The severities, rising.
const (
	// Caution breaks a rule that is only weighted, or puts a class on a day off.
	Caution Severity = iota + 1
	// Stale is a change that cannot be applied, most often because the weekly timetable has moved.
	Stale
	// Clash breaks a hard rule.
	Clash
)

// Problem is something wrong that date changes bring. What the weekly timetable breaks by itself is the scorer's to report.
type Problem struct {
	Severity Severity
	Date     timetable.Date
	Changes  []*timetable.DateChange
	Text     message.Text
	classes  []Key
	// who is the kind of holder that has two classes at once, if that is the problem.
	who timetable.HolderKind
}

// Problems lists the problems by date. The caller must not change the slice.
func (s *Schedule) Problems() []Problem { return s.problems() }

// Unapplied lists the stale problems alone.
func (s *Schedule) Unapplied() []Problem { return s.unapplied }

// Worst returns the worst problem that a change brings the class.
func (s *Schedule) Worst(c Class) Severity { return s.marks()[c.Key()].worst }

// mark sums up a class's problems.
type mark struct {
	worst   Severity
	clashes []timetable.HolderKind
}

var clashers = map[timetable.RuleKind]timetable.HolderKind{
	timetable.TermClash: timetable.TermHolder, timetable.InstructorClash: timetable.InstructorHolder,
	timetable.StudentClash: timetable.StudentHolder, timetable.RoomClash: timetable.RoomHolder, timetable.ElectiveClash: timetable.TermHolder,
}

func (s *Schedule) markClasses() map[Key]mark {
	marks := map[Key]mark{}
	for _, problem := range s.problems() {
		for _, key := range problem.classes {
			m := marks[key]
			if m.worst = max(m.worst, problem.Severity); problem.Severity == Clash && problem.who != timetable.Everyone {
				m.clashes = append(m.clashes, problem.who)
			}
			marks[key] = m
		}
	}
	return marks
}

// judge finds the problems of one date after another.
type judge struct {
	*Schedule
	// picked caches the meetings in each rule's scope, and kept those that its narrowing alone would keep.
	picked, kept map[*timetable.Rule]map[*timetable.MeetingInfo]bool
	rules        map[timetable.RuleKind][]*timetable.Rule
	found        []Problem
}

func (s *Schedule) newJudge() *judge {
	j := &judge{Schedule: s, picked: map[*timetable.Rule]map[*timetable.MeetingInfo]bool{}, rules: map[timetable.RuleKind][]*timetable.Rule{}}
	j.kept = map[*timetable.Rule]map[*timetable.MeetingInfo]bool{}
	for i := range s.x.Project.Rules {
		if rule := &s.x.Project.Rules[i]; rule.Weight != timetable.Off {
			j.rules[rule.Kind] = append(j.rules[rule.Kind], rule)
		}
	}
	return j
}

func (s *Schedule) findProblems() []Problem {
	j := s.newJudge()
	for date := range s.arrivals {
		classes := s.On(date)
		for i, c := range classes {
			if c.Changes == nil {
				continue
			}
			for k, other := range classes {
				// Two changed classes are judged once.
				if k != i && (other.Changes == nil || k > i) && c.Held.overlaps(other.Held) {
					j.pair(c, other)
				}
			}
			j.time(c)
			j.rooms(c, classes)
		}
	}
	found := slices.Concat(s.unapplied, j.found)
	slices.SortStableFunc(found, func(a, b Problem) int { return Compare(a.Date, b.Date) })
	return found
}

// covers reports whether the rule's scope has all the classes.
func (j *judge) covers(rule *timetable.Rule, classes ...Class) bool {
	if rule.Scope.Everything() {
		return true
	}
	if j.picked[rule] == nil {
		j.picked[rule], j.kept[rule] = j.meetingsOf(rule.Scope), j.meetingsOf(timetable.Scope{Only: rule.Scope.Only})
	}
	return !slices.ContainsFunc(classes, func(c Class) bool {
		named := func(id timetable.InstructorID) bool { return slices.Contains(rule.Scope.Instructors, id) }
		kept := rule.Scope.Only.IsZero() || j.kept[rule][c.Meeting]
		return !j.picked[rule][c.Meeting] && (!kept || !slices.ContainsFunc(c.Held.Instructors, named))
	})
}

func (j *judge) meetingsOf(scope timetable.Scope) map[*timetable.MeetingInfo]bool {
	meetings := map[*timetable.MeetingInfo]bool{}
	for _, m := range j.x.Picked(&scope) {
		meetings[&j.x.Meetings[m]] = true
	}
	return meetings
}

// severity is what breaking a rule of the kind amounts to for the classes. It is zero if none is on for them.
func (j *judge) severity(kind timetable.RuleKind, classes ...Class) (severity Severity) {
	for _, rule := range j.rules[kind] {
		if !j.covers(rule, classes...) || rule.EachSection && classes[0].Meeting.Section != classes[len(classes)-1].Meeting.Section {
			continue
		}
		if severity = max(severity, Caution); rule.Weight == timetable.Hard {
			severity = Clash
		}
	}
	return severity
}

// forRepeaters is what an overlap of the two amounts to under the rules that keep terms apart.
func (j *judge) forRepeaters(a, b Class) Severity {
	if len(j.rules[timetable.TermsApart]) == 0 || a.Meeting.SharesTerm(b.Meeting) {
		return 0
	}
	return j.severity(timetable.TermsApart, a, b)
}

// breaks records a problem if a rule of the kind is on for the classes.
func (j *judge) breaks(kind timetable.RuleKind, clause message.Text, classes ...Class) {
	if severity := j.severity(kind, classes...); severity != 0 {
		j.record(severity, clause, classes...)
		j.found[len(j.found)-1].who = clashers[kind]
	}
}

func (j *judge) record(severity Severity, clause message.Text, classes ...Class) {
	date := classes[0].Held.Date
	problem := Problem{Severity: severity, Date: date, Text: message.New("On {date}, {clause}.", message.With("date", SayDate(date)), message.With("clause", clause))}
	for _, c := range classes {
		problem.Changes, problem.classes = append(problem.Changes, c.Changes...), append(problem.classes, c.Key())
	}
	j.found = append(j.found, problem)
}

func (j *judge) subject(c Class) message.Text {
	return message.New("{section} ({hours})", message.With("section", j.x.SectionName(c.Meeting.ID.Section)), message.With("hours", c.Held.Hours()))
}

// pair judges two classes that overlap, leaving out what they share in the weekly timetable too.
func (j *judge) pair(a, b Class) {
	usually := a.Usual.overlaps(b.Usual)
	// Most classes that overlap share nothing, so they are worded only on demand.
	both := func() message.Value { return message.With("classes", message.And(j.subject(a), j.subject(b))) }
	atOnce := func(kind timetable.RuleKind, who message.Text, count int) {
		if count > 0 {
			j.breaks(kind, message.New("{who} {people, plural, one {has} other {have}} {classes} at once", message.With("who", who), message.With("people", count), both()), a, b)
		}
	}
	instructors := slices.DeleteFunc(common(a.Held.Instructors, b.Held.Instructors), func(id timetable.InstructorID) bool {
		return usually && slices.Contains(common(a.Usual.Instructors, b.Usual.Instructors), id)
	})
	atOnce(timetable.InstructorClash, sayNames(j.x, instructors), len(instructors))
	if !usually {
		terms := j.commonTerms(a.Meeting.Section, b.Meeting.Section)
		kind := timetable.TermClash
		if a.Meeting.MayOverlap(b.Meeting) {
			kind = timetable.ElectiveClash
		}
		atOnce(kind, sayNames(j.x, terms), len(terms))
		if severity := j.forRepeaters(a, b); severity != 0 {
			j.record(severity, message.New("students who repeat a year have {classes} at once", both()), a, b)
		}
		students := j.commonStudents(a.Meeting.Section, b.Meeting.Section)
		atOnce(timetable.StudentClash, sayNames(j.x, students), len(students))
	}
	for _, id := range common(a.Held.Rooms, b.Held.Rooms) {
		if room := j.x.Room(id); !room.Shared && (!usually || !slices.Contains(common(a.Usual.Rooms, b.Usual.Rooms), id)) {
			j.breaks(timetable.RoomClash, message.New("{room} holds {classes} at once", message.With("room", room.Name), both()), a, b)
		}
	}
}

func (j *judge) time(c Class) {
	sameTime, subject := c.Held.SameTime(c.Usual), message.With("class", j.subject(c))
	usual := j.holders(c.Meeting.Section, c.Usual)
	var barred []message.Text
	for _, holder := range j.holders(c.Meeting.Section, c.Held) {
		if (sameTime && slices.Contains(usual, holder)) || !j.excludes(holder, timetable.Forbidden, c.Held) {
			continue
		}
		if holder.Kind == timetable.Everyone {
			barred = append(barred, holder.Kind.Say())
		} else {
			barred = append(barred, j.x.SayName(holder))
		}
	}
	if barred != nil {
		j.breaks(timetable.KeepExclusion, message.New("{class} is at a time forbidden to {holders}", subject, message.With("holders", message.And(barred...))), c)
	}
	switch {
	case j.IsHoliday(c.Held.Date):
		j.record(Caution, message.New("{class} is held on a holiday", subject), c)
	case j.InRecess(c.Held.Date):
		j.record(Caution, message.New("{class} is held in the recess", subject), c)
	}
}

func (j *judge) rooms(c Class, sameDay []Class) {
	for _, id := range c.Held.Rooms {
		room, isUsual := j.x.Room(id), slices.Contains(c.Usual.Rooms, id)
		values := []message.Value{message.With("class", j.subject(c)), message.With("room", room.Name), message.With("seats", room.Capacity)}
		needed := c.seatsPerRoom()
		if !seats(room, needed) && !slices.Equal(c.Held.Rooms, c.Usual.Rooms) {
			clause := message.New("{class} is in {room}, which has {seats, plural, one {# seat} other {# seats}} for {students, plural, one {# student} other {# students}}",
				append(values, message.With("students", needed))...)
			before := len(j.found)
			if j.breaks(timetable.RoomFit, clause, c); len(j.found) == before {
				j.breaks(timetable.RoomSeats, clause, c)
			}
		}
		if missing := lacks(room, c.Meeting); len(missing) > 0 && !isUsual {
			j.breaks(timetable.RoomFit, message.New("{class} is in {room}, which lacks {features}", append(values, message.With("features", message.And(message.Names(missing)...)))...), c)
		}
		if !room.Shared || isUsual && c.Held.SameTime(c.Usual) {
			continue
		}
		if taken := seatsTaken(id, c, sameDay); taken > 0 && !seats(room, taken+needed) {
			j.breaks(timetable.RoomClash, message.New("{class} shares {room}, which then has {seats, plural, one {# seat} other {# seats}} for {students, plural, one {# student} other {# students}}",
				append(values, message.With("students", taken+needed))...), c)
		}
	}
}

package exams

import (
	"cmp"
	"reflect"
	"regexp"
	"slices"
	"strconv"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// UseRules gives a session the ready rules for exams, in place of those for a week. Its other rules stay.
func UseRules(p *timetable.Project) {
	p.UseRuleSet(timetable.Exams)
	old := p.Rules
	setReadyRules(p)
	ready := p.Rules
	hasPapers := slices.ContainsFunc(p.Sections, func(s timetable.Section) bool { return len(s.Meetings) > 1 })
	for _, rule := range old {
		ofAWeek := rule.Kind == timetable.KeepLunch || rule.Kind == timetable.Proximity || rule.Kind == timetable.DifferentDays && !hasPapers
		replaced := slices.ContainsFunc(ready, func(r timetable.Rule) bool {
			return r.Kind == rule.Kind && r.Who == rule.Who && reflect.DeepEqual(r.Scope, rule.Scope)
		})
		if !replaced && (!ofAWeek || !rule.Scope.Everything()) {
			p.Rules = append(p.Rules, rule)
		}
	}
}

func (m *maker) addRules() {
	setReadyRules(m.session)
	m.linkCrossListed()
	m.session.UseChoiceRules(nil)
}

func setReadyRules(p *timetable.Project) {
	p.Rules = nil
	for _, kind := range []timetable.RuleKind{
		timetable.TermClash, timetable.InstructorClash, timetable.StudentClash, timetable.RoomClash, timetable.KeepPreset, timetable.KeepExclusion, timetable.RoomFit,
	} {
		p.AddRule(kind, timetable.Hard)
	}
	p.AddRule(timetable.AvoidUndesirable, 1)
	p.AddRule(timetable.UseFavoured, 1)
	unlisted := termsWithoutLists(p)
	if len(p.Enrolments) > 0 || len(unlisted) == 0 {
		spread(p, timetable.StudentHolder, 1, nil)
	}
	if len(unlisted) > 0 {
		// A term stands for many students.
		spread(p, timetable.TermHolder, 10, unlisted)
	}
	for _, years := range neighbouringYears(p.Terms) {
		if slices.ContainsFunc(years, func(t timetable.TermGroup) bool { return slices.Contains(unlisted, t) }) {
			p.AddRule(timetable.TermsApart, 500).Scope = timetable.Scope{Terms: years, Only: timetable.Narrowing{Standing: timetable.Compulsory}}
		}
	}
	if len(p.Rooms) > 0 || len(p.Sections) == 0 {
		p.AddRule(timetable.FewRooms, 10)
		p.AddRule(timetable.NearRooms, 5)
	}
	if slices.ContainsFunc(p.Rooms, func(room timetable.Room) bool { return room.Shared }) {
		p.AddRule(timetable.MixedLengths, 10)
	}
}

func spread(p *timetable.Project, who timetable.HolderKind, weight timetable.Weight, terms []timetable.TermGroup) {
	if len(terms) == len(p.Terms) {
		terms = nil
	}
	add := func(kind timetable.RuleKind, times timetable.Weight) {
		rule := p.AddRule(kind, times*weight)
		rule.Who, rule.Scope.Terms = who, slices.Clone(terms)
	}
	add(timetable.TwoInARow, 20)
	add(timetable.TwoInADay, 10)
	add(timetable.MostIn24Hours, 40)
	add(timetable.Proximity, 1)
}

// termsWithoutLists lists the terms that have an exam whose students are not known.
func termsWithoutLists(p *timetable.Project) (terms []timetable.TermGroup) {
	listed := map[timetable.SectionID]bool{}
	for _, enrolment := range p.Enrolments {
		listed[enrolment.Section] = true
	}
	for _, exam := range p.Sections {
		for i := 0; i < len(exam.Terms) && (exam.Size > 0 || !listed[exam.ID]); i++ {
			terms = union(terms, []timetable.TermGroup{{Term: exam.Terms[i].Term}})
		}
	}
	return terms
}

var yearInName = regexp.MustCompile(`(?:^|\D)(\d{1,2})(?:\D|$)`)

// neighbouringYears pairs each term with the next of its programme: those of one department whose names differ only in a small number, such as CS-1 and CS-3.
// Terms without such a number follow one another as they are listed.
func neighbouringYears(terms []timetable.Term) (pairs [][]timetable.TermGroup) {
	type programme struct {
		department    timetable.DepartmentID
		before, after string
	}
	type year struct {
		programme
		number int
		term   timetable.TermGroup
	}
	years := make([]year, len(terms))
	for i, term := range terms {
		years[i] = year{programme{department: term.Department}, 0, timetable.TermGroup{Term: term.ID}}
		if at := yearInName.FindStringSubmatchIndex(term.Name); at != nil {
			years[i].before, years[i].after = term.Name[:at[2]], term.Name[at[3]:]
			years[i].number, _ = strconv.Atoi(term.Name[at[2]:at[3]])
		}
	}
	slices.SortStableFunc(years, func(a, b year) int { return cmp.Compare(a.number, b.number) })
	last := map[programme]timetable.TermGroup{}
	for _, own := range years {
		if earlier, found := last[own.programme]; found {
			pairs = append(pairs, []timetable.TermGroup{earlier, own.term})
		}
		last[own.programme] = own.term
	}
	return pairs
}

// linkCrossListed seats together two courses of which one lists the other's code.
func (m *maker) linkCrossListed() {
	x := timetable.NewIndex(m.session)
	together := map[string]*timetable.Section{}
	for i, exam := range m.session.Sections {
		if !slices.ContainsFunc(m.Exams, func(e Exam) bool { return e.Course == exam.Course && e.Apart }) {
			together[x.Course(exam.Course).Code] = &m.session.Sections[i]
		}
	}
	linked := map[[2]timetable.SectionID]bool{}
	for _, course := range m.session.Courses {
		exam := together[course.Code]
		for i := 0; exam != nil && i < len(exam.OtherCodes); i++ {
			other := together[exam.OtherCodes[i]]
			if other == nil || other == exam || linked[[2]timetable.SectionID{other.ID, exam.ID}] {
				continue
			}
			linked[[2]timetable.SectionID{exam.ID, other.ID}] = true
			if shareAnyone(x, exam, other) {
				m.note("{first} and {second} are cross-listed, but share a term or a student, so their exams are not tied together.", message.With("first", course.Code), message.With("second", exam.OtherCodes[i]))
				continue
			}
			// An instructor of both would otherwise clash with themselves.
			other.Instructors = slices.DeleteFunc(other.Instructors, func(id timetable.InstructorID) bool { return slices.Contains(exam.Instructors, id) })
			m.session.AddRule(timetable.SameStart, timetable.Hard).Scope.Sections = []timetable.SectionID{exam.ID, other.ID}
		}
	}
}

func shareAnyone(x *timetable.Index, a, b *timetable.Section) bool {
	first, second := x.Position(timetable.MeetingID{Section: a.ID, Number: 1}), x.Position(timetable.MeetingID{Section: b.ID, Number: 1})
	return slices.ContainsFunc(x.Attendees(), func(attendee timetable.Attendee) bool {
		return attendee.Holder.Kind != timetable.InstructorHolder && slices.Contains(attendee.Meetings, first) && slices.Contains(attendee.Meetings, second)
	})
}

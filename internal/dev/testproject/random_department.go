package testproject

import "github.com/termweave/termweave/timetable"

// WithOwnTerms gives a random project kinds of meeting with their own rooms' needs, narrowed scopes, a department's
// labelled exclusions, a term's hours and instructors' titles. One that is off the grid gets electives too.
func WithOwnTerms(p *timetable.Project, seed uint64) *timetable.Project {
	d, offGrid := newDice(seed, 7), !timetable.NewIndex(p).OnGrid()
	for i := range p.Sections {
		section := &p.Sections[i]
		section.Elective = offGrid && d.oneIn(3)
		for n := range section.Meetings {
			meeting := &section.Meetings[n]
			meeting.Kind, meeting.NoRoom = timetable.MeetingKind(d.IntN(4)), d.oneIn(12)
			meeting.Features = timetable.NewFeatureSet(some(d, features, 0, d.IntN(4)/3)...)
		}
	}
	for i := range p.Rules {
		if rule := &p.Rules[i]; !rule.Kind.Info().Subject.IsPeople() && d.oneIn(6) {
			rule.Scope.Only = randomNarrowing(p, d)
		}
	}
	for i := range p.Exclusions {
		if d.oneIn(4) {
			p.Exclusions[i].Holder, p.Exclusions[i].Label = one(d, p.Departments).ID.Holder(), "Board meeting"
		}
	}
	if periods := p.Week.Periods; p.Week.Timed() && d.oneIn(3) {
		first := d.IntN(1 + len(periods)/2)
		p.Terms[0].From, p.Terms[0].To = periods[first].Start, periods[d.between(first, len(periods)-1)].End
	}
	if d.oneIn(2) {
		p.Instructors[0].Title, p.Instructors[0].ShortName, p.Instructors[0].Email = "Prof. Dr.", "I1", "one@example.edu"
	}
	return p
}

func randomNarrowing(p *timetable.Project, d dice) (only timetable.Narrowing) {
	for range d.between(1, 2) {
		switch d.IntN(5) {
		case 0:
			only.Standing = timetable.Standing(d.between(1, 2))
		case 1:
			only.Kind = timetable.MeetingKind(d.between(1, 3))
		case 2:
			only.Departments = []timetable.DepartmentID{one(d, p.Departments).ID}
		case 3:
			only.Terms = []timetable.TermGroup{{Term: one(d, p.Terms).ID}}
		case 4:
			only.Tags = some(d, tags, 1, 2)
		}
	}
	return only
}

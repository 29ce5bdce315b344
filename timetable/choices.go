package timetable

import "slices"

// Choices is what the solver decides besides placements. It belongs to a timetable, and not to the data.
type Choices struct {
	// Enrolments meet the students' requests.
	Enrolments []Enrolment
	Postings   []Posting
	// Duties are a session's invigilators.
	Duties []Duty
}

// Posting is an instructor chosen for a section.
type Posting struct {
	Section    SectionID
	Instructor InstructorID
}

// IsEmpty reports whether nothing is chosen.
func (c Choices) IsEmpty() bool { return len(c.Enrolments)+len(c.Postings)+len(c.Duties) == 0 }

// Clone returns a deep copy.
func (c Choices) Clone() Choices {
	return Choices{slices.Clone(c.Enrolments), slices.Clone(c.Postings), slices.Clone(c.Duties)}
}

// Settled returns the project as its timetable has it: the chosen enrolments follow the given ones, and each section's
// chosen instructors its named ones. Choices that name what the project lacks, or repeat its data, are left out.
// The result shares memory with p, and is for reading: a clone of it is as entered again.
func (p *Project) Settled() *Project {
	if p.settled || p.Choices.IsEmpty() {
		return p
	}
	s := *p
	s.settled, s.Choices, s.Sections = true, Choices{Duties: p.Choices.Duties}, slices.Clone(p.Sections)
	sections := byID(s.Sections, func(section *Section) SectionID { return section.ID })
	instructors := byID(p.Instructors, func(i *Instructor) InstructorID { return i.ID })
	for _, posting := range p.Choices.Postings {
		if section := sections[posting.Section]; section != nil && instructors[posting.Instructor] != nil && !slices.Contains(section.Instructors, posting.Instructor) {
			section.Instructors = append(slices.Clip(section.Instructors), posting.Instructor)
			s.Choices.Postings = append(s.Choices.Postings, posting)
		}
	}
	if len(p.Choices.Enrolments) == 0 {
		return &s
	}
	students, taken := byID(p.Students, func(student *Student) StudentID { return student.ID }), setOf(p.Enrolments)
	for _, enrolment := range p.Choices.Enrolments {
		if sections[enrolment.Section] != nil && students[enrolment.Student] != nil && !taken[enrolment] {
			taken[enrolment], s.Choices.Enrolments = true, append(s.Choices.Enrolments, enrolment)
		}
	}
	s.Enrolments = slices.Concat(p.Enrolments, s.Choices.Enrolments)
	return &s
}

// AsEntered undoes Settled: enrolments and instructors are only those of the data. The result shares memory with p.
func (p *Project) AsEntered() *Project {
	if !p.settled {
		return p
	}
	entered := *p
	chosen, posted := setOf(p.Choices.Enrolments), setOf(p.Choices.Postings)
	entered.settled, entered.Sections = false, slices.Clone(p.Sections)
	entered.Enrolments = filter(p.Enrolments, func(e Enrolment) bool { return !chosen[e] })
	for i := 0; len(posted) > 0 && i < len(entered.Sections); i++ {
		section := &entered.Sections[i]
		section.Instructors = filter(section.Instructors, func(id InstructorID) bool { return !posted[Posting{section.ID, id}] })
	}
	return &entered
}

// With returns the project as entered, with other choices. The result shares memory with both.
func (p *Project) With(choices Choices) *Project {
	other := *p.AsEntered()
	other.Choices = choices
	return &other
}

// With returns the index of the same data with other choices.
func (x *Index) With(choices Choices) *Index {
	if choices.IsEmpty() && x.Project.Choices.IsEmpty() {
		return x
	}
	return NewIndex(x.Project.With(choices))
}

// FitChoices trims choices that may be older than the project's data to those that it still leaves open:
// sections of the courses that a student asks for, in the parts that the data does not give them;
// no more instructors than a section needs; and duties in sittings that exist.
func (p *Project) FitChoices(choices Choices) Choices {
	if choices.IsEmpty() {
		return Choices{}
	}
	x := NewIndex(p.With(choices))
	posted := map[SectionID]int{}
	return Choices{
		Enrolments: filter(x.Project.Choices.Enrolments, func(e Enrolment) bool {
			return x.asksFor(e.Student, x.sections[e.Section].Course) && !x.hasGivenPart(e.Student, x.sections[e.Section])
		}),
		Postings: filter(x.Project.Choices.Postings, func(posting Posting) bool {
			posted[posting.Section]++
			return posted[posting.Section] <= x.StaffNeeded(x.sections[posting.Section])
		}),
		Duties: filter(choices.Duties, func(duty Duty) bool {
			return x.rooms[duty.Room] != nil && x.instructors[duty.Instructor] != nil && p.Week.SittingAt(duty.Day, duty.Start) >= 0
		}),
	}
}

// UseChoiceRules adds each rule that the project's requests, demand, staffing and exams call for and that it did not call for before.
// A rule that the user has deleted or switched off therefore stays so. A nil before is an empty project.
func (p *Project) UseChoiceRules(before *Project) {
	var earlier []RuleKind
	if before != nil {
		earlier = before.choiceRules()
	}
	for _, kind := range p.choiceRules() {
		if slices.Contains(earlier, kind) || slices.ContainsFunc(p.Rules, func(r Rule) bool { return r.Kind == kind }) {
			continue
		}
		if kind == FirstChoices || kind == DemandClash || kind == FairDuties {
			p.AddRule(kind, 1)
		} else {
			p.AddRule(kind, Hard)
		}
	}
}

func (p *Project) choiceRules() (kinds []RuleKind) {
	need := func(kind RuleKind, needed bool) {
		if needed {
			kinds = append(kinds, kind)
		}
	}
	// Limits bind only chosen students, so a project without requests is spared their rules.
	requested := len(p.Requests) > 0
	need(MeetRequests, requested)
	need(SectionLimit, requested && slices.ContainsFunc(p.Sections, func(s Section) bool { return s.Limit.IsSet }))
	need(KeptSections, requested && slices.ContainsFunc(p.Sections, func(s Section) bool { return len(s.KeptFor) > 0 }))
	need(FirstChoices, slices.ContainsFunc(p.Requests, func(r Request) bool { return r.Priority != 0 || r.Alternative != 0 }))
	need(KeepBookings, len(p.Bookings) > 0)
	need(DemandClash, len(p.Demand) > 0)
	need(CanTeach, p.LeavesStaffOpen())
	need(KeepLoad, slices.ContainsFunc(p.Instructors, func(i Instructor) bool { return i.LeastLoad != 0 || i.MostLoad.IsSet }))
	if p.Week.HasSittings() {
		need(KeepExtraTime, slices.ContainsFunc(p.Students, func(s Student) bool { return s.ExtraTime > 0 }))
		need(SeparateRoom, slices.ContainsFunc(p.Students, func(s Student) bool { return s.SeparateRoom }))
		for _, kind := range []RuleKind{Invigilators, PossibleDuties, FairDuties} {
			need(kind, p.Invigilation != Invigilation{})
		}
	}
	return kinds
}

func setOf[T comparable](items []T) map[T]bool {
	set := make(map[T]bool, len(items))
	for _, item := range items {
		set[item] = true
	}
	return set
}

package staffing

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Handover gives one of a section's posts to another instructor, or leaves it vacant.
type Handover = edit.Handover

// Step is one undoable change.
type Step struct {
	Label  message.Text
	Change func(*timetable.Project) error
}

func (b *Board) step(pattern message.Pattern, section timetable.SectionID, who timetable.InstructorID, change func(*timetable.Project)) Step {
	label := message.New(pattern, message.With("section", b.SectionName(section)), message.With("who", b.Name(who.Holder())))
	return Step{label, func(p *timetable.Project) error { change(p); return nil }}
}

// Hand returns the step that makes a handover.
func (b *Board) Hand(h Handover) Step {
	apply := func(p *timetable.Project) { h.Apply(p, b.Index) }
	if h.To == 0 {
		return b.step("Take {who} off {section}", h.Section, h.From, apply)
	}
	return b.step("Give {section} to {who}", h.Section, h.To, apply)
}

// ToggleNamed returns the step that makes a chosen instructor a named one, or the reverse. It reports false where there is none.
func (b *Board) ToggleNamed(posting timetable.Posting) (Step, bool) {
	if slices.Contains(b.Posted(posting.Section), posting.Instructor) {
		return b.step("Fix {who} for {section}", posting.Section, posting.Instructor, func(p *timetable.Project) { edit.NameChosen(p, b.Index, posting) }), true
	}
	step := b.step("Let a solve replace {who} in {section}", posting.Section, posting.Instructor, func(p *timetable.Project) { edit.Unname(p, b.Index, posting) })
	return step, edit.CanUnname(b.Section(posting.Section))
}

// Begin returns the step that starts staffing from who teaches now. Each may teach their present courses, up to their present load, and a solve may replace them.
func (b *Board) Begin() Step {
	return Step{message.New("Start staffing from who teaches now"), func(p *timetable.Project) error {
		var postings []timetable.Posting
		for i := range b.Project.Sections {
			for _, id := range b.Named(&b.Project.Sections[i]) {
				if edit.CanUnname(&b.Project.Sections[i]) {
					postings = append(postings, timetable.Posting{Section: b.Project.Sections[i].ID, Instructor: id})
				}
			}
		}
		known := len(p.Abilities)
		edit.Unname(p, b.Index, postings...)
		for i := known; i < len(p.Abilities); i++ {
			p.Abilities[i].LastTime = true
		}
		for i := range p.Instructors {
			if instructor := &p.Instructors[i]; !instructor.MostLoad.IsSet && b.Load(instructor.ID) > 0 {
				instructor.MostLoad = timetable.Some(max(instructor.LeastLoad, b.Load(instructor.ID)+instructor.Release))
			}
		}
		return nil
	}}
}

// Replaceable returns whose post a handover of the section is about unless the user says: a vacancy, or else a chosen one's, or else a named one's.
func (b *Board) Replaceable(id timetable.SectionID) timetable.InstructorID {
	section, posted := b.Section(id), b.Posted(id)
	switch {
	case len(posted) < b.StaffNeeded(section) || len(section.Instructors) == 0:
		return 0
	case len(posted) > 0:
		return posted[0]
	}
	return section.Instructors[0]
}

// Obstacle is the first thing that a glance shows to stand in a person's way, the slightest first.
type Obstacle uint8

// The obstacles.
const (
	Free Obstacle = iota
	Reluctant
	Full
	Busy
)

// Offer is someone who could be given a section.
type Offer struct {
	*Person
	// Ability is nil unless they are listed as able to teach it.
	Ability  *timetable.Ability
	Obstacle Obstacle
	Why      message.Text
}

// Offers lists everyone who does not teach the section: the able first, then the free, then those who want it most and have the most room.
func (b *Board) Offers(from Handover) (offers []Offer) {
	for i := range b.People {
		if person := &b.People[i]; !slices.Contains(b.Section(from.Section).Instructors, person.ID) {
			offers = append(offers, b.offer(from, person))
		}
	}
	rank := func(o Offer) (unable, cost int) {
		if o.Ability == nil {
			return 1, 0
		}
		return 0, o.Ability.Cost
	}
	slices.SortStableFunc(offers, func(one, other Offer) int {
		unable, cost := rank(one)
		otherUnable, otherCost := rank(other)
		return cmp.Or(unable-otherUnable, cmp.Compare(one.Obstacle, other.Obstacle), cost-otherCost, cmp.Compare(one.Load-one.Least, other.Load-other.Least))
	})
	return offers
}

func (b *Board) offer(from Handover, person *Person) Offer {
	section := b.Section(from.Section)
	o := Offer{Person: person, Ability: b.Ability(person.ID, section), Why: message.New("free")}
	hinder := func(obstacle Obstacle, why message.Text) {
		if obstacle > o.Obstacle {
			o.Obstacle, o.Why = obstacle, why
		}
	}
	if person.Most.IsSet && section.Duty() > 0 && person.Load+section.Duty() > person.Most.Value {
		hinder(Full, message.New("free, but has a full load"))
	}
	for meeting, at := range b.placed(section) {
		if !meeting.Instructors.IsEmpty() && !slices.Contains(meeting.TaughtBy(), from.From) {
			continue
		}
		extent := b.Extent(meeting, at)
		excludes := func(strength timetable.Strength) bool {
			return !meeting.TimeIsPreset() && slices.ContainsFunc(b.ExcludedExtents(person.ID.Holder(), strength), extent.Overlaps)
		}
		if other := b.teachesDuring(person, extent); other != nil {
			hinder(Busy, message.New("teaches {section} then", message.With("section", b.SectionName(other.ID))))
		} else if booking := b.BookingAt(person.ID.Holder(), extent); booking != nil {
			hinder(Busy, message.New("is booked for {booking} then", message.With("booking", booking.Caption())))
		} else if excludes(timetable.Forbidden) {
			hinder(Busy, message.New("is not available then"))
		} else if excludes(timetable.Undesirable) {
			hinder(Reluctant, message.New("free, but would rather not teach then"))
		}
	}
	return o
}

func (b *Board) teachesDuring(person *Person, extent timetable.Extent) *timetable.Section {
	for _, duty := range person.Duties {
		for meeting, at := range b.placed(duty.Section) {
			if slices.Contains(meeting.TaughtBy(), person.ID) && b.Extent(meeting, at).Overlaps(extent) {
				return duty.Section
			}
		}
	}
	return nil
}

// Outcome is what a handover would do, by every rule.
type Outcome struct {
	// Breaks and Costs are the hard and the weighted violations that it adds.
	Breaks, Costs []message.Text
	Change        timetable.Cost
	// Names is true when the new instructor would be named, because they are not listed as able to teach it.
	Names bool
}

// scoreTeaching leaves out the students, whom no handover concerns and who take most of the time.
func scoreTeaching(entered *timetable.Project) timetable.Report {
	p := *entered
	p.Students, p.Enrolments, p.Requests, p.Demand, p.Choices.Enrolments = nil, nil, nil, nil, nil
	return timetable.Score(&p, p.Timetable)
}

// Try scores a handover without making it.
func (b *Board) Try(h Handover) Outcome {
	p := *b.Project.AsEntered()
	p.Sections, p.Choices.Postings = slices.Clone(p.Sections), slices.Clone(p.Choices.Postings)
	i := slices.IndexFunc(p.Sections, func(s timetable.Section) bool { return s.ID == h.Section })
	p.Sections[i] = p.Sections[i].Clone()
	h.Apply(&p, b.Index)
	before, after := b.baseline(), scoreTeaching(&p)
	o := Outcome{Change: timetable.Cost{Hard: after.Cost.Hard - before.Cost.Hard, Soft: after.Cost.Soft - before.Cost.Soft}}
	o.Names = h.To != 0 && b.Ability(h.To, b.Section(h.Section)) == nil && !slices.Contains(b.Named(b.Section(h.Section)), h.From)

	// A violation that only shrinks, such as an overload, changes its words but is no news.
	type subject struct {
		rule   timetable.RuleID
		holder timetable.Holder
	}
	growth, known := map[subject]int{}, map[message.Text]bool{}
	for _, v := range before.Violations {
		growth[subject{v.Rule, v.Holder}] -= v.Count
		known[v.Say()] = true
	}
	for _, v := range after.Violations {
		growth[subject{v.Rule, v.Holder}] += v.Count
	}
	for _, v := range after.Violations {
		switch {
		case known[v.Say()] || growth[subject{v.Rule, v.Holder}] <= 0:
		case v.Hard:
			o.Breaks = append(o.Breaks, v.Say())
		default:
			o.Costs = append(o.Costs, v.Say())
		}
	}
	return o
}

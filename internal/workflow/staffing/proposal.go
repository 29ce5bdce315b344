package staffing

import (
	"context"
	"slices"
	"time"

	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// searchTime bounds a search that the user waits for. Most end far sooner.
const searchTime = 6 * time.Second

// Proposal is a change of who teaches that is not yet the project's.
type Proposal struct {
	Step
	Before, After timetable.Cost
	// Changes lists the sections with other instructors, and Moves any meetings that make way for them.
	Changes []describe.Rechoice
	Moves   []describe.Move
	// Vacant lists the sections that would lack instructors.
	Vacant []timetable.SectionID
}

func (b *Board) propose(label message.Text, after *timetable.Project) Proposal {
	after.UseChoiceRules(b.Project.AsEntered())
	x := timetable.NewIndex(after)
	p := Proposal{Before: b.Cost(b.Project.Timetable), After: x.Cost(after.Timetable), Moves: describe.Moves(x, b.Project.Timetable, after.Timetable)}
	p.Step = Step{label, func(project *timetable.Project) error { *project = *after.Clone(); return nil }}
	p.Changes, _ = describe.Rechosen(x, teaching(b.Index), teaching(x))
	for _, vacancy := range Vacancies(x) {
		p.Vacant = append(p.Vacant, vacancy.ID)
	}
	return p
}

// teaching lists the named instructors with the chosen.
func teaching(x *timetable.Index) (all timetable.Choices) {
	for _, section := range x.Project.Sections {
		for _, id := range section.Instructors {
			all.Postings = append(all.Postings, timetable.Posting{Section: section.ID, Instructor: id})
		}
	}
	return all
}

// staffOnly moves at most the meetings given.
func staffOnly(movable ...timetable.MeetingID) solver.Options {
	return solver.Options{Time: searchTime, Seed: 1, Only: append([]timetable.MeetingID{}, movable...), KeepStudents: true}
}

// Choose chooses all instructors anew for the present times. Where the fewest changes do as well, it proposes those.
func (b *Board) Choose(ctx context.Context) (Proposal, error) {
	best, err := solver.Solve(ctx, b.Project.AsEntered(), staffOnly())
	if err == nil && len(b.Project.Choices.Postings) > 0 {
		var mended *solver.Result
		if mended, err = solver.Repair(ctx, b.Project.AsEntered(), staffOnly()); err == nil && !best.Cost.Less(mended.Cost) {
			best = mended
		}
	}
	return b.proposePostings(ctx, message.New("Choose instructors"), best, err)
}

// Fill staffs what lacks an instructor, or has one who cannot stay, and changes as little else as it can.
func (b *Board) Fill(ctx context.Context) (Proposal, error) {
	result, err := solver.Repair(ctx, b.Project.AsEntered(), staffOnly())
	return b.proposePostings(ctx, message.New("Fill the vacancies"), result, err)
}

func (b *Board) proposePostings(ctx context.Context, label message.Text, result *solver.Result, err error) (Proposal, error) {
	if err != nil {
		return Proposal{}, err
	}
	after := b.Project.Clone()
	after.Choices.Postings = result.Choices.Postings
	return b.propose(label, after), ctx.Err()
}

// Leave proposes who takes all an instructor's sections, with the fewest changes. A named one's successor is named. It
// moves their meetings only if more are then staffed. The instructor stays in the project, with nothing that they can teach.
func (b *Board) Leave(ctx context.Context, id timetable.InstructorID) (Proposal, error) {
	label, open := message.New("Hand over the sections of {who}", message.With("who", b.Name(id.Holder()))), b.vacated(id)
	result, err := solver.Repair(ctx, open, staffOnly())
	if err != nil {
		return Proposal{}, err
	}
	proposal := b.propose(label, b.succeeded(id, result))
	var movable []timetable.MeetingID
	for _, section := range b.Teaching(id) {
		for meeting := range b.placed(section) {
			movable = append(movable, meeting.ID)
		}
	}
	if len(proposal.Vacant) > len(b.Vacancies) && len(movable) > 0 {
		if result, err = solver.Repair(ctx, open, staffOnly(movable...)); err != nil {
			return Proposal{}, err
		}
		if moved := b.propose(label, b.succeeded(id, result)); len(moved.Vacant) < len(proposal.Vacant) && moved.After.Hard < proposal.After.Hard {
			proposal = moved
		}
	}
	return proposal, ctx.Err()
}

// without returns a copy of the project in which the instructor is chosen for nothing and cannot be. Their sections still need as many people.
func (b *Board) without(id timetable.InstructorID) *timetable.Project {
	p := b.Project.Clone()
	p.Abilities = slices.DeleteFunc(p.Abilities, func(a timetable.Ability) bool { return a.Instructor == id })
	p.Choices.Postings = slices.DeleteFunc(p.Choices.Postings, func(posting timetable.Posting) bool { return posting.Instructor == id })
	p.Instructors[slices.IndexFunc(p.Instructors, func(i timetable.Instructor) bool { return i.ID == id })].LeastLoad = 0
	for i := range p.Sections {
		own := b.Section(p.Sections[i].ID)
		if able := b.Candidates(own); len(able) == 1 && able[0].Instructor == id && b.StaffNeeded(own) > 0 {
			p.Sections[i].StaffNeeded = timetable.Some(b.StaffNeeded(own))
		}
	}
	return p
}

// vacated returns the project to repair: its only vacancies are the instructor's, and whoever teaches one of those courses can take them.
func (b *Board) vacated(id timetable.InstructorID) *timetable.Project {
	p, courses := b.without(id), map[timetable.CourseID]bool{}
	for i := range p.Sections {
		section := &p.Sections[i]
		section.StaffNeeded = timetable.Some(len(b.Posted(section.ID)))
		if !slices.Contains(section.Instructors, id) {
			continue
		}
		courses[section.Course] = true
		section.StaffNeeded.Value++
		for n, meeting := range section.Meetings {
			if slices.Contains(meeting.Instructors.IDs(), id) {
				section.Meetings[n].Instructors = timetable.InstructorSet{}
			}
		}
		edit.ReplaceNamed(section, id, 0)
	}
	for i := range b.Project.Sections {
		section := &b.Project.Sections[i]
		for _, other := range section.Instructors {
			ability := timetable.Ability{Instructor: other, Course: section.Course, Part: section.Part}
			if courses[section.Course] && other != id && b.Ability(other, section) == nil && !slices.Contains(p.Abilities, ability) {
				p.Abilities = append(p.Abilities, ability)
			}
		}
	}
	if !slices.ContainsFunc(p.Rules, func(rule timetable.Rule) bool { return rule.Kind == timetable.CanTeach && rule.Weight != timetable.Off }) {
		p.AddRule(timetable.CanTeach, timetable.Hard)
	}
	return p
}

// succeeded returns the project with the repair's successors. One who is not listed as able to teach the section is named for it.
func (b *Board) succeeded(id timetable.InstructorID, repaired *solver.Result) *timetable.Project {
	p, posted := b.without(id), map[timetable.SectionID][]timetable.InstructorID{}
	for _, posting := range repaired.Choices.Postings {
		posted[posting.Section] = append(posted[posting.Section], posting.Instructor)
	}
	p.Timetable, p.Choices.Postings = repaired.Timetable, nil
	for i := range p.Sections {
		section, own := &p.Sections[i], b.Section(p.Sections[i].ID)
		people, needed := posted[section.ID], b.StaffNeeded(own)
		if slices.Contains(section.Instructors, id) {
			var heir timetable.InstructorID
			if k := slices.IndexFunc(people, func(other timetable.InstructorID) bool { return !slices.Contains(own.Instructors, other) }); k >= 0 {
				heir = people[k]
				people = slices.Delete(people, k, k+1)
			} else {
				needed++
			}
			edit.ReplaceNamed(section, id, heir)
		}
		for _, other := range people {
			if b.Ability(other, own) == nil {
				section.Instructors, needed = append(section.Instructors, other), needed-1
			} else {
				p.Choices.Postings = append(p.Choices.Postings, timetable.Posting{Section: section.ID, Instructor: other})
			}
		}
		if needed != b.StaffNeeded(own) {
			section.StaffNeeded = timetable.Some(needed)
		}
	}
	return p
}

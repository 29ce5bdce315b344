package sectioning

import (
	"context"
	"slices"
	"sync"

	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// RemedyKind is what a remedy changes. Its values are those of the command line's JSON.
type RemedyKind string

// The kinds of remedy.
const (
	PlaceStudents RemedyKind = "place-students"
	RaiseLimits   RemedyKind = "raise-limit"
	LargerRooms   RemedyKind = "larger-room"
	OpenToAll     RemedyKind = "open-to-all"
	MoveSection   RemedyKind = "move-section"
	AddSection    RemedyKind = "add-section"
)

// Remedy is a change that was tried on a copy of the project. It breaks no further hard rule about times or rooms.
type Remedy struct {
	Kind RemedyKind
	// Course is zero for PlaceStudents.
	Course timetable.CourseID
	// Label is a command, such as "Raise the limit of CHM101-1 from 30 to 36".
	Label message.Text
	Effect
	change  func(*timetable.Project)
	choices timetable.Choices
}

// Apply is the edit that makes the change, in the project that it was tried on, and gives the students the sections that were found.
func (r Remedy) Apply(p *timetable.Project) error {
	r.change(p)
	p.Choices.Enrolments = slices.Clone(r.choices.Enrolments)
	return nil
}

// SayGain gives "frees 23 students".
func (r Remedy) SayGain() message.Text {
	return message.New("frees {count, plural, one {# student} other {# students}}", message.With("count", r.Freed()))
}

// So many of the worst courses get remedies, unless some are asked for.
const remediedCourses = 6

// trials holds one search for remedies.
type trials struct {
	*Report
	ctx      context.Context
	follower *Follower
	firm     *timetable.Index
	advisor  func() *solver.Advisor
	broken   func() int
	found    []Remedy
}

// Remedies tries changes for the courses, or with none for those that fail most students, and returns those that help, the best first.
// When the context ends it returns what it has so far.
func (r *Report) Remedies(ctx context.Context, courses ...timetable.CourseID) []Remedy {
	troubled := r.Troubled()
	if len(troubled) == 0 || len(r.Project.Timetable) == 0 {
		return nil
	}
	t := &trials{Report: r, ctx: ctx, follower: NewFollower(r.Index, r.Project.Timetable), firm: Firm(r.Index)}
	t.advisor = sync.OnceValue(func() *solver.Advisor { return solver.NewAdvisor(t.firm, r.Project.Timetable) })
	t.broken = sync.OnceValue(func() int { return brokenIn(r.Project) })
	if len(courses) == 0 {
		courses = troubled[:min(len(troubled), remediedCourses)]
		t.keep(Remedy{Kind: PlaceStudents, Label: message.New("Place the students again"), change: func(*timetable.Project) {}}, t.follower.placer.Place(), 0)
	}
	// While most students wait to be placed, any change would seem to work wonders.
	if len(r.Project.Choices.Enrolments) == 0 && len(t.found) > 0 {
		return t.found
	}
	for _, course := range courses {
		t.tryCourse(course)
	}
	slices.SortStableFunc(t.found, func(a, b Remedy) int { return b.Freed() - a.Freed() })
	return t.found
}

// trial is the search for one course.
type trial struct {
	*trials
	course timetable.CourseID
	// hurt are the students who lack the course or have a clash in it.
	hurt []timetable.StudentID
	// anyway is how many are freed by other sections alone, which a remedy must beat.
	anyway int
}

func (t *trials) tryCourse(course timetable.CourseID) {
	if t.ctx.Err() != nil || len(t.Ways(course)) == 0 {
		return
	}
	one := &trial{trials: t, course: course, anyway: effectOf(t.follower.now, placeFor(t.follower.placer, t.Index, course)).Freed()}
	for _, u := range t.Unmet {
		if covers(*u.Request, course) {
			one.hurt = append(one.hurt, u.Student)
		}
	}
	for _, e := range t.Project.Enrolments {
		if section := t.Section(e.Section); section.Course == course && t.Clashes(e.Student, section) != nil {
			one.hurt = withNew(one.hurt, e.Student)
		}
	}
	for _, family := range []func(){one.raiseLimits, one.openToAll, one.addSection, one.moveSection} {
		if t.ctx.Err() == nil {
			family()
		}
	}
}

// placeFor seeks better sections for those who have or want the course.
func placeFor(placer *solver.Placer, x *timetable.Index, course timetable.CourseID) solver.Placing {
	for id, at := range x.Project.Timetable {
		if section := x.Section(id.Section); section != nil && section.Course == course {
			return placer.PlaceAfter(timetable.Timetable{id: at})
		}
	}
	return placer.Place()
}

// changed makes a change on a copy. It reports false if that leaves the project invalid, or breaks a further hard rule.
func (t *trial) changed(change func(*timetable.Project)) (*timetable.Project, bool) {
	p := t.Project.Clone()
	change(p)
	return p, timetable.Invalid(p.Validate()) == nil && brokenIn(p) <= t.broken()
}

// measure places the course's students after a change that is sound.
func (t *trial) measure(change func(*timetable.Project)) (solver.Placing, bool) {
	if t.ctx.Err() != nil {
		return solver.Placing{}, false
	}
	p, sound := t.changed(change)
	if !sound {
		return solver.Placing{}, false
	}
	x := timetable.NewIndex(p)
	return placeFor(solver.NewPlacer(x), x, t.course), true
}

// try returns how many students a remedy frees, and offers it if that is more than the least.
func (t *trial) try(remedy Remedy, least int) int {
	placing, sound := t.measure(remedy.change)
	if !sound {
		return 0
	}
	remedy.Course = t.course
	return t.keep(remedy, placing, max(least, t.anyway))
}

func (t *trials) keep(remedy Remedy, placing solver.Placing, least int) int {
	remedy.Effect = effectOf(t.follower.now, placing)
	isKnown := slices.ContainsFunc(t.found, func(other Remedy) bool { return other.Label == remedy.Label })
	if remedy.Freed() > max(0, least) && !isKnown {
		remedy.choices = placing.Choices()
		t.found = append(t.found, remedy)
	}
	return remedy.Freed()
}

// brokenIn counts the hard violations that no choice of sections or instructors would end.
func brokenIn(p *timetable.Project) int {
	p = p.With(timetable.Choices{Postings: p.Choices.Postings})
	p.Rules = slices.DeleteFunc(slices.Clone(p.Rules), func(rule timetable.Rule) bool {
		subject := rule.Kind.Info().Subject
		return rule.Weight == timetable.Hard && rule.Kind != timetable.DemandClash && (subject == timetable.Sectioning || subject == timetable.Staffing)
	})
	return timetable.NewIndex(p).Cost(p.Timetable).Hard
}

func changeSection(p *timetable.Project, id timetable.SectionID, change func(*timetable.Section)) {
	change(&p.Sections[slices.IndexFunc(p.Sections, func(section timetable.Section) bool { return section.ID == id })])
}

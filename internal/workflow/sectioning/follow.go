package sectioning

import (
	"slices"
	"sync"

	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Firm returns the index without the chosen enrolments that may change, and so without the clashes that another section would end.
// Each section needs the seats that it needs now.
func Firm(x *timetable.Index) *timetable.Index {
	choices := x.Project.Choices.Clone()
	choices.Enrolments = slices.DeleteFunc(choices.Enrolments, func(e timetable.Enrolment) bool { return !x.Student(e.Student).Pinned })
	p := x.Project.With(choices)
	p.Sections = slices.Clone(p.Sections)
	for i := range p.Sections {
		p.Sections[i].Size = x.Size(&p.Sections[i])
	}
	return timetable.NewIndex(p)
}

// Effect is what a change does to the students, once they have been given other sections.
type Effect struct {
	// Unmet and Clashing are the growth in unmet requests and in students with a clash. Moved counts those who leave a section.
	Unmet, Clashing, Moved int
}

func effectOf(before, after solver.Placing) Effect {
	return Effect{after.Unmet - before.Unmet, after.Clashing - before.Clashing, after.Moved}
}

// Freed counts the students who gain a course or lose their clash, less those to whom the opposite happens.
func (e Effect) Freed() int { return -e.Unmet - e.Clashing }

// Say gives the counts that are not zero.
func (e Effect) Say() message.Text {
	var parts []message.Text
	add := func(count int, pattern message.Pattern) {
		if count > 0 {
			parts = append(parts, message.New(pattern, message.With("count", count)))
		}
	}
	add(-e.Unmet, "{count, plural, one {# more request is} other {# more requests are}} met.")
	add(e.Unmet, "{count, plural, one {# more request goes} other {# more requests go}} unmet.")
	add(-e.Clashing, "{count, plural, one {# student fewer has} other {# students fewer have}} a clash.")
	add(e.Clashing, "{count, plural, one {# more student has} other {# more students have}} a clash.")
	add(e.Moved, "The sections of {count, plural, one {# student} other {# students}} change.")
	return message.Join(" ", parts...)
}

// Follower gives students other sections when meetings move. It is safe for concurrent use.
type Follower struct {
	mutex  sync.Mutex
	from   timetable.Timetable
	placer *solver.Placer
	now    solver.Placing
}

// NewFollower starts from a timetable, with the index's choices.
func NewFollower(x *timetable.Index, t timetable.Timetable) *Follower {
	x = new(*x)
	x.Project = new(*x.Project)
	x.Project.Timetable = t
	placer := solver.NewPlacer(x)
	return &Follower{from: t, placer: placer, now: placer.AsItIs()}
}

// Follow returns the students' sections under a timetable in which a few meetings have moved. It gives the same answer every time.
func (f *Follower) Follow(after timetable.Timetable) (timetable.Choices, Effect) {
	moved := timetable.Timetable{}
	for id := range f.from {
		if _, placed := after[id]; !placed {
			moved[id] = timetable.Placement{Day: timetable.Open}
		}
	}
	for id, at := range after {
		if was, placed := f.from[id]; !placed || !was.Same(at) {
			moved[id] = at
		}
	}
	placing := f.placeAfter(moved)
	return placing.Choices(), effectOf(f.now, placing)
}

func (f *Follower) placeAfter(moved timetable.Timetable) solver.Placing {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	return f.placer.PlaceAfter(moved)
}

package solver

import (
	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/enrol"
	"github.com/termweave/termweave/timetable"
)

// Placer gives students other sections after a change, quickly and without moving a meeting. It moves a student only for a gain,
// and gives the same answer every time. It belongs to one goroutine.
type Placer struct {
	index  *timetable.Index
	random *engine.Random
	state  *enrol.State
	home   []int32
}

// Placing is how the students stand.
type Placing struct {
	// Choices has the students' sections, and the project's own postings.
	Choices func() timetable.Choices
	// Unmet counts requests. Clashing counts the students with a clash, and Moved those who have left a chosen section.
	Unmet, Clashing, Moved int
}

// placingWork bounds the search for one answer to about a second.
const placingWork = 1_000_000_000

// NewPlacer starts from the timetable and the choices of a valid project. A request whose chosen sections are no whole enrolment counts as unmet.
func NewPlacer(index *timetable.Index) *Placer {
	p := &Placer{index: index, random: engine.NewRandom(0, 0)}
	p.state = enrol.Compile(index, enrol.Options{}).NewState(p.random)
	p.state.Read(index.Project.Timetable)
	p.state.LoadHome()
	p.home = append(p.home, p.state.Taken()...)
	return p
}

// AsItIs moves nobody.
func (p *Placer) AsItIs() Placing { return p.placing() }

// Place seeks better sections for everyone who has a clash, an unmet request or another cost, as after a change to the data.
func (p *Placer) Place() Placing { return p.settle(nil) }

// PlaceAfter seeks them for the students of some meetings' courses, were those meetings placed so.
func (p *Placer) PlaceAfter(moved timetable.Timetable) Placing {
	put := func(placements timetable.Timetable) {
		for id := range moved {
			if m := int32(p.index.Position(id)); m >= 0 {
				at, rooms := p.state.Map.Read(m, placements)
				p.state.Put(m, at, rooms)
			}
		}
	}
	put(moved)
	defer put(p.index.Project.Timetable)
	concerned := make([]bool, len(p.index.Project.Students))
	for id := range moved {
		if m := p.index.Position(id); m >= 0 {
			p.state.Concern(concerned, int32(m))
		}
	}
	return p.settle(concerned)
}

func (p *Placer) settle(concerned []bool) Placing {
	defer p.state.Restart(p.home)
	*p.random = *engine.NewRandom(0, 0)
	p.state.Admit()
	p.state.Fill(concerned)
	end := p.state.Work + placingWork
	p.state.Settle(concerned, func() bool { return p.state.Work > end })
	return p.placing()
}

func (p *Placer) placing() Placing {
	standing, taken, students := p.state.Standing(), append([]int32{}, p.state.Taken()...), p.state.Problem
	return Placing{Unmet: standing.Unmet, Clashing: standing.Clashing, Moved: standing.Moved, Choices: func() timetable.Choices {
		return timetable.Choices{Enrolments: students.Enrolments(taken), Postings: p.index.Project.Choices.Clone().Postings}
	}}
}

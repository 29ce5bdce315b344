// Package displace changes a timetable by chains of displacement: a meeting takes
// a place, whatever was in its way takes another, and so on. Repair and Suggest both walk such chains.
package displace

import (
	"context"
	"slices"

	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/search"
)

const none = engine.None

// walker searches chains depth first. Within one chain a meeting is placed at most once.
type walker struct {
	*engine.State
	ctx context.Context
	// home is the timetable that the user has.
	home engine.Solution

	// chain lists the meetings taken up; the first placed of them have a place again.
	chain  []int32
	placed int
	// held marks the meetings that the chain may not take up: its own, and those it has chosen to leave.
	held []bool

	// lifted is the drift that the chain's meetings had when they were taken up.
	lifted standing
	// stepCost is what a step of distance from home costs.
	stepCost engine.Cost
	// keepsTimes lets a meeting that has a time at home take no other.
	keepsTimes bool
	// longest bounds the chain, and spare how many more meetings it may take from their homes.
	longest, spare int
	// until is the work at which the search gives up.
	until int64
	// watched lists meetings outside the chain whose violations it must mend too.
	watched []int32
	// arrive is called whenever all of the chain is placed, and reports whether to go on mending what is broken.
	arrive func() bool
}

func newWalker(ctx context.Context, problem *engine.Problem) *walker {
	w := &walker{State: problem.NewState(), ctx: ctx, home: problem.Read(problem.Index.Project.Timetable), held: make([]bool, len(problem.Meetings))}
	w.Stop = search.Ended(ctx)
	w.Load(w.home)
	return w
}

func (w *walker) spent() bool { return w.Work > w.until || w.Stopped() }

func (w *walker) atHome(m int32) bool {
	return w.Start(m) == w.home.Start[m] && slices.Equal(w.RoomsOf(m), w.RoomsIn(w.home, m))
}

// away reports whether a meeting that had a place has lost it.
func (w *walker) away(m int32) bool { return w.home.Start[m] != none && !w.atHome(m) }

func (w *walker) free(m int32) bool { return !w.held[m] && !w.Meetings[m].Fixed }

// toll returns how many of the meetings would leave their homes, and whether the chain may take them all up.
func (w *walker) toll(meetings []int32) (n int, ok bool) {
	for _, m := range meetings {
		if !w.free(m) {
			return 0, false
		}
		if w.Start(m) != none && w.atHome(m) {
			n++
		}
	}
	return n, n <= w.spare && len(w.chain)+len(meetings) <= w.longest
}

// taking takes the meetings up while then runs, if it may.
func (w *walker) taking(meetings []int32, then func()) {
	toll, ok := w.toll(meetings)
	if !ok {
		return
	}
	mark, lifted := w.Mark(), w.lifted
	w.lifted = lifted.plus(w.drift(meetings...))
	for _, m := range meetings {
		w.Remove(m)
		w.held[m] = true
	}
	w.chain, w.spare = append(w.chain, meetings...), w.spare-toll
	then()
	w.chain, w.spare = w.chain[:len(w.chain)-len(meetings)], w.spare+toll
	for _, m := range meetings {
		w.held[m] = false
	}
	w.lifted = lifted
	w.Undo(mark)
}

// walk tries every way of going on, and leaves the state as it found it.
func (w *walker) walk() {
	if w.Work += 50; w.placed == len(w.chain) {
		if w.arrive() {
			w.mendOne()
		}
		return
	}
	m := w.chain[w.placed]
	for _, start := range w.starts(m) {
		if w.spent() {
			return
		}
		w.walkFrom(m, start)
	}
}

// starts lists those that the meeting can afford, the least disturbing and then the cheapest first.
func (w *walker) starts(m int32) []int32 {
	type option struct {
		start int32
		cost  engine.Cost
	}
	var options []option
	var way []int32
	for _, start := range w.Meetings[m].Starts {
		if home := w.home.Start[m]; w.keepsTimes && home != none && start != home || w.Stopped() {
			continue
		}
		way = w.inTheWay(way[:0], m, start)
		if toll, ok := w.toll(way); ok {
			options = append(options, option{start, engine.Cost(toll+len(way))*engine.HardUnit + w.PriceEntry(m, start) + w.distanceCost(m, start)})
		}
	}
	slices.SortStableFunc(options, func(a, b option) int { return int(max(-1, min(1, a.cost-b.cost))) })
	starts := make([]int32, len(options))
	for i, o := range options {
		starts[i] = o.start
	}
	return starts
}

func (w *walker) inTheWay(meetings []int32, m, start int32) []int32 {
	return w.AppendTied(w.AppendBlockers(meetings, m, start), m, start)
}

// walkFrom gives the chain's next meeting the start, in each choice of rooms.
func (w *walker) walkFrom(m, start int32) {
	w.taking(w.inTheWay(nil, m, start), func() {
		for rooms := range w.seatings(m, start) {
			if w.Work += 20; w.spent() {
				return
			}
			w.seat(m, start, rooms)
		}
	})
}

func (w *walker) seat(m, start int32, rooms []int32) {
	w.taking(w.occupants(m, start, rooms), func() {
		w.Put(m, start, rooms)
		w.placed++
		w.walk()
		w.placed--
	})
}

// mendOne finds a hard violation, and tries taking up each of its meetings.
func (w *walker) mendOne() {
	culprits := w.culprits()
	for _, m := range culprits {
		if !w.spent() {
			w.taking([]int32{m}, w.walk)
		}
		// Every chain that moves it has now been tried.
		w.held[m] = true
	}
	for _, m := range culprits {
		w.held[m] = false
	}
}

// culprits returns the free meetings of the first violation that has any.
func (w *walker) culprits() []int32 {
	for _, meetings := range [...][]int32{w.chain, w.watched} {
		for _, m := range meetings {
			if free := w.freeCulprits(m); len(free) > 0 {
				return free
			}
		}
	}
	return nil
}

func (w *walker) freeCulprits(m int32) []int32 {
	for meetings := range w.Violations(m) {
		if free := slices.DeleteFunc(slices.Clone(meetings), func(other int32) bool { return !w.free(other) }); len(free) > 0 {
			return free
		}
	}
	return nil
}

func (w *walker) violates(m int32) bool {
	for range w.Violations(m) {
		return true
	}
	return false
}

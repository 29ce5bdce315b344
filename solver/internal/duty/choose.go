package duty

import (
	"math"
	"slices"

	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/timetable"
)

// The moves that annealing makes for each post, and at least and at most.
const (
	movesAPost = 3000
	leastMoves = 50_000
	mostMoves  = 4_000_000
)

// Choose returns duties for the timetable of the index's project, with as many as it can of those to keep.
// Nobody gets two at once or breaks a hard rule about possible duties: a post that cannot be filled stays vacant.
// When stop says so it returns the best so far, which is at least a greedy roster.
func Choose(index *timetable.Index, keep []timetable.Duty, seed uint64, stop func() bool) []timetable.Duty {
	p := index.Project
	if p.Invigilation == (timetable.Invigilation{}) && !slices.ContainsFunc(p.Rules, func(rule timetable.Rule) bool { return rule.Kind == timetable.InstructorPresent }) {
		return nil
	}
	c := chooser{roster: newRoster(index, index.Seating(p.Timetable), keep), random: engine.NewRandom(seed, 0)}
	c.restore(keep)
	c.fill()
	c.anneal(len(keep) > 0, stop)
	c.fill()
	c.release()
	return c.duties()
}

type chooser struct {
	*roster
	random *engine.Random
	// journal has the posts that the move has changed, with who held them.
	journal []holding
}

type holding struct {
	post   int32
	holder int
}

func (c *chooser) give(p int32, holder int) {
	c.journal = append(c.journal, holding{p, c.posts[p].holder})
	c.assign(p, holder)
}

// finish keeps the move if the cost is now at most the limit.
func (c *chooser) finish(limit int64) {
	if c.share(); c.cost > limit {
		for _, was := range slices.Backward(c.journal) {
			c.assign(was.post, was.holder)
		}
		c.share()
	}
	c.journal = c.journal[:0]
}

func (c *chooser) isFull(i int) bool {
	p := &c.people[i]
	return p.excess >= hardUnit && len(p.posts) >= p.most
}

func (c *chooser) canTake(i int, p int32) bool {
	return i != nobody && c.posts[p].costs[i] < hardUnit && !c.isFull(i) && c.busyIn(i, c.posts[p].sitting) == nobody
}

func (c *chooser) restore(keep []timetable.Duty) {
	kept := make(map[timetable.Duty]bool, len(keep))
	for _, duty := range keep {
		kept[duty] = true
	}
	for p := int32(0); len(keep) > 0 && int(p) < len(c.posts); p++ {
		for i := range c.people {
			if c.posts[p].holder == nobody && kept[c.duty(c.posts[p].hall, i)] && c.canTake(i, p) {
				c.assign(p, i)
			}
		}
	}
	c.share()
}

// fill gives each vacant post to whoever costs least in it, and of equals has fewest duties.
func (c *chooser) fill() {
	for p := range int32(len(c.posts)) {
		post := &c.posts[p]
		if post.holder != nobody {
			continue
		}
		best, bestCost := nobody, c.cost
		for _, i := range post.able {
			if c.canTake(int(i), p) {
				c.assign(p, int(i))
				if c.cost < bestCost || c.cost == bestCost && best != nobody && len(c.people[i].posts)-1 < len(c.people[best].posts) {
					best, bestCost = int(i), c.cost
				}
				c.assign(p, nobody)
			}
		}
		c.assign(p, best)
		c.share()
	}
}

// release ends the duties that nothing asks for.
func (c *chooser) release() {
	for p := range int32(len(c.posts)) {
		if limit := c.cost; c.posts[p].vacancy == 0 {
			c.give(p, nobody)
			c.finish(limit)
		}
	}
}

// anneal cools through each level of cost in turn: hard violations, changes, wishes.
func (c *chooser) anneal(hasChanges bool, stop func() bool) {
	holders := func(into []int) []int {
		for _, post := range c.posts {
			into = append(into, post.holder)
		}
		return into
	}
	lightest, heaviest := float64(timetable.MaxWeight), 1.0
	for _, rule := range c.index.Project.Rules {
		if rule.Weight > 0 && rule.Kind.NeedsSittings() && rule.Kind.Info().Subject.IsChoice() {
			lightest, heaviest = min(lightest, float64(rule.Weight)), max(heaviest, float64(rule.Weight))
		}
	}
	best, bestCost := holders(nil), c.cost
	levels := []struct {
		unit      int64
		hot, cold float64
	}{{hardUnit, 0.15 * hardUnit, 0.05 * hardUnit}, {changeUnit, 0.6 * changeUnit, 0.1 * changeUnit}, {1, heaviest / 2, min(lightest, heaviest) / 12}}
	moves := min(mostMoves, max(leastMoves, movesAPost*len(c.posts))) * int(oneIf(len(c.posts) > 0))
	for _, level := range levels {
		if level.unit == changeUnit && !hasChanges {
			continue
		}
		const batch = 1000
		for done := 0; done < moves && bestCost >= level.unit && !stop(); done += batch {
			temperature := level.hot * math.Pow(level.cold/level.hot, float64(done)/float64(moves))
			for range batch {
				if c.move(c.cost + int64(temperature*c.random.Exponential())); c.cost < bestCost {
					best, bestCost = holders(best[:0]), c.cost
				}
			}
		}
		for p := range best {
			c.assign(int32(p), nobody)
		}
		for p, holder := range best {
			c.assign(int32(p), holder)
		}
		c.share()
	}
}

// move gives a post to someone else, who may give up one of theirs, which goes to the one displaced or to a third.
func (c *chooser) move(limit int64) {
	p := int32(c.random.Below(len(c.posts)))
	post := &c.posts[p]
	if len(post.able) == 0 {
		return
	}
	taker, displaced := int(c.random.Pick(post.able)), post.holder
	if len(post.awaited) > 0 && c.random.Below(2) == 0 {
		if own := c.awaited[post.awaited[c.random.Below(len(post.awaited))]].own; len(own) > 0 {
			taker = own[c.random.Below(len(own))]
		}
	}
	c.give(p, nobody)
	if taker == displaced {
		c.finish(limit)
		return
	}
	given := c.busyIn(taker, post.sitting)
	if own := c.people[taker].posts; given == nobody && len(own) > 0 && (c.isFull(taker) || c.random.Below(2) == 0) {
		given = c.random.Pick(own)
	}
	if given != nobody {
		c.give(given, nobody)
	}
	if !c.canTake(taker, p) {
		c.finish(math.MinInt64)
		return
	}
	if c.give(p, taker); given != nobody {
		if !c.canTake(displaced, given) || c.random.Below(4) == 0 {
			displaced = int(c.random.Pick(c.posts[given].able))
		}
		if c.canTake(displaced, given) {
			c.give(given, displaced)
		}
	}
	c.finish(limit)
}

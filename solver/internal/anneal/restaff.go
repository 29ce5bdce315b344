package anneal

import (
	"slices"

	"github.com/termweave/termweave/solver/internal/engine"
)

// A change of instructors is a chain too: a post takes a person, who gives up what clashes with it or overloads them, and
// each post given up takes another in turn. Where times are free, a clash may instead lift a meeting, which is placed last.

const (
	// The most posts in a chain, and the most meetings that it lifts.
	longestRestaffing, mostRetimed = 10, 6
	// A post tries so many busy or full people before it stays vacant.
	contestedPeople = 3
	// These are the shares of the chains that may lift meetings; of those, that lift the first post's even without a clash;
	// that only vacate it; and of the overloads that are ended by what the first post's last holder could take in exchange.
	retimeShare, loosenShare, vacateShare, exchangeShare = 0.5, 0.3, 0.05, 0.7
)

// restaffer is the memory of one such chain, and of where to begin the next.
type restaffer struct {
	vacated          []vacated
	retimes, loosens bool
	// vacant and troubled list the posts most worth a try, until the work reaches postsSurveyAt.
	vacant, troubled []int32
	postsSurveyAt    int64
	// staffWaits holds these moves back, and onlyTroubled keeps them from posts that need no change.
	staffWaits, onlyTroubled bool
	// people, busy and held are scratch space.
	people, busy, held []int32
}

// vacated is a post of the chain, with the holder that it had.
type vacated struct {
	post, holder int32
}

func (a *Annealer) surveyPosts() {
	s, least := a.state, engine.Cost(1)
	if a.onlyTroubled {
		least = engine.AnchorCost
	} else if s.Cost().Hard() > s.Floor.Hard() {
		least = engine.HardUnit
	}
	began := s.Work
	a.troubled, a.vacant = s.AppendTroubledPosts(a.troubled[:0], least), a.vacant[:0]
	for _, post := range a.troubled {
		if s.Holder(post) == none {
			a.vacant = append(a.vacant, post)
		}
	}
	a.postsSurveyAt = s.Work + 10*(s.Work-began)
}

// pickPost returns None when there is nothing to try.
func (a *Annealer) pickPost() int32 {
	s := a.state
	if s.Work >= a.postsSurveyAt {
		a.surveyPosts()
	}
	for len(a.vacant) > 0 && a.random.Float() < focusShare {
		i, last := a.random.Below(len(a.vacant)), len(a.vacant)-1
		if s.Holder(a.vacant[i]) == none {
			return a.vacant[i]
		}
		a.vacant[i], a.vacant = a.vacant[last], a.vacant[:last]
	}
	switch {
	case len(a.troubled) > 0 && (a.onlyTroubled || a.random.Float() < focusShare):
		return a.random.Pick(a.troubled)
	case a.onlyTroubled:
		return none
	}
	return int32(a.random.Below(len(s.Posts())))
}

func (a *Annealer) restaff() bool {
	s := a.state
	s.Work += 40
	a.lifted, a.vacated = a.lifted[:0], a.vacated[:0]
	first := a.pickPost()
	if first == none || a.staffWaits || a.awaitsTime(first) {
		return false
	}
	ceiling := s.Cost() + a.limit()
	a.retimes = len(s.Movable) > 0 && a.random.Float() < retimeShare
	a.loosens = a.retimes && a.random.Float() < loosenShare
	a.vacate(first)
	done := a.vacated[0].holder != none && a.random.Float() < vacateShare && s.Cost() <= ceiling
	for next := 0; !done && next < len(a.vacated); next++ {
		own := a.vacated[next]
		done = (a.takeFreePerson(own, ceiling, next == len(a.vacated)-1) || a.takeContestedPerson(own)) && a.costOncePlaced() <= ceiling
		a.loosens = false
	}
	if !done || len(a.lifted) > 0 && !a.placeLifted(ceiling, reach{longestShove, 1 + a.random.Below(2)}, true) {
		s.Undo(0)
		return false
	}
	for _, own := range a.vacated {
		if own.holder != none && s.Holder(own.post) == none {
			a.vacant = append(a.vacant, own.post)
		}
	}
	return true
}

// costOncePlaced is the cost if the lifted meetings find places that cost nothing.
func (a *Annealer) costOncePlaced() engine.Cost {
	return a.state.Cost() - engine.HardUnit*engine.Cost(len(a.lifted))
}

// awaitsTime reports whether a meeting of the post has yet to be placed. An instructor would only make that harder.
func (a *Annealer) awaitsTime(post int32) bool {
	s := a.state
	return slices.ContainsFunc(s.Posts()[post].Meetings, func(m int32) bool {
		return s.Start(m) == none && !s.Meetings[m].Fixed && !slices.ContainsFunc(a.lifted, func(own lifted) bool { return own.meeting == m })
	})
}

func (a *Annealer) vacate(post int32) {
	a.vacated = append(a.vacated, vacated{post, a.state.Holder(post)})
	a.state.Assign(post, none)
}

func (a *Annealer) mayVacate(post int32) bool {
	return len(a.vacated) < longestRestaffing && !slices.ContainsFunc(a.vacated, func(own vacated) bool { return own.post == post })
}

// drawPerson takes a random one of the people from their list.
func (a *Annealer) drawPerson() int32 {
	i, last := a.random.Below(len(a.people)), len(a.people)-1
	person := a.people[i]
	a.people[i], a.people = a.people[last], a.people[:last]
	return person
}

// listPeople lists the post's candidates who would have to give up nothing for it, or else the others.
func (a *Annealer) listPeople(own vacated, free bool) {
	s := a.state
	opening := s.Posts()[own.post].Opening
	a.people = a.people[:0]
	for _, person := range opening.Candidates {
		if s.Work += 6; person != own.holder && !slices.Contains(s.Holders(opening), person) && a.isFree(person, own.post) == free {
			a.people = append(a.people, person)
		}
	}
}

func (a *Annealer) isFree(person, post int32) bool {
	s := a.state
	return s.HasRoom(person, post) && !slices.ContainsFunc(s.Posts()[post].Meetings, func(m int32) bool {
		a.busy = s.AppendBusy(a.busy[:0], person, m)
		return len(a.busy) > 0 && (!a.retimes || s.Meetings[m].Fixed)
	})
}

// takeFreePerson gives the post to the first such person, in random order, with whom the chain can end or, unless it is the last, go on.
func (a *Annealer) takeFreePerson(own vacated, ceiling engine.Cost, isLast bool) bool {
	if a.listPeople(own, true); !isLast && len(a.people) > 0 {
		ceiling = max(ceiling, a.costOncePlaced())
	}
	for len(a.people) > 0 {
		if a.attempt(func() bool { return a.give(own.post, a.drawPerson()) && a.costOncePlaced() <= ceiling }) {
			return true
		}
	}
	return false
}

func (a *Annealer) takeContestedPerson(own vacated) bool {
	a.listPeople(own, false)
	for tries := 0; tries < contestedPeople && len(a.people) > 0; tries++ {
		if a.attempt(func() bool { return a.give(own.post, a.drawPerson()) }) {
			return true
		}
	}
	return false
}

// attempt takes back a step of the chain if it fails.
func (a *Annealer) attempt(step func() bool) bool {
	mark, posts, meetings := a.state.Mark(), len(a.vacated), len(a.lifted)
	if step() {
		return true
	}
	a.state.Undo(mark)
	a.vacated, a.lifted = a.vacated[:posts], a.lifted[:meetings]
	return false
}

// give hands the post to the person, and clears the way: they have no clash, forbidden time or overload by it.
func (a *Annealer) give(post, person int32) bool {
	s, objections := a.state, 0
	meetings, hasRoom := s.Posts()[post].Meetings, s.HasRoom(person, post)
	for _, m := range meetings {
		objections += s.Objections(m)
	}
	s.Assign(post, person)
	for _, m := range meetings {
		if a.mayRetime(m) && (a.loosens || s.Objections(m) > 0) {
			a.lift(m)
		}
		objections -= s.Objections(m)
	}
	if objections < 0 || slices.ContainsFunc(meetings, func(m int32) bool { return !a.clearTime(person, m) }) {
		return false
	}
	for !hasRoom && s.Overloaded(person) {
		given := a.postToGiveUp(person)
		if given == none {
			return false
		}
		a.vacate(given)
	}
	return true
}

func (a *Annealer) mayRetime(m int32) bool {
	return a.retimes && !a.state.Meetings[m].Fixed && a.state.Start(m) != none && len(a.lifted) < mostRetimed
}

// clearTime ends the person's clashes with the meeting.
func (a *Annealer) clearTime(person, m int32) bool {
	s := a.state
	for a.busy = s.AppendBusy(a.busy[:0], person, m); len(a.busy) > 0; a.busy = s.AppendBusy(a.busy[:0], person, m) {
		other := a.busy[0]
		post := s.PostAt(person, other)
		mayGiveUp, turn := post != none && a.mayVacate(post), a.random.Below(4)
		switch {
		case a.mayRetime(m) && (turn < 2 || !mayGiveUp && !a.mayRetime(other)):
			a.lift(m)
		case a.mayRetime(other) && (turn < 3 || !mayGiveUp):
			a.lift(other)
		case mayGiveUp:
			a.vacate(post)
		default:
			return false
		}
	}
	return true
}

func (a *Annealer) postToGiveUp(person int32) int32 {
	s, idle := a.state, a.vacated[0].holder
	a.held = append(a.held[:0], s.Held(person)...)
	a.held = slices.DeleteFunc(a.held, func(post int32) bool { return !a.mayVacate(post) })
	if len(a.held) == 0 {
		return none
	}
	a.random.Shuffle(a.held)
	if idle != none && a.random.Float() < exchangeShare {
		return a.held[max(0, slices.IndexFunc(a.held, func(post int32) bool { return s.CanHold(idle, post) }))]
	}
	return a.held[0]
}

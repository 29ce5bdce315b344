package enrol

import (
	"slices"

	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/timetable"
)

// State is the students' sections under search. Changes are journalled until Commit. A State belongs to one goroutine.
type State struct {
	*Problem
	// Work grows as the engine's does.
	Work int64
	// Sittings is where each meeting is. A caller who changes one calls Reseat before any student moves.
	Sittings []engine.Sitting
	// Share, unless nil, is told at each Commit that two meetings have one student more or fewer in common.
	Share func(a, b, more int32)

	random         *engine.Random
	prices         Prices
	clash, journey Energy
	// reach is zero unless journeys cost something.
	reach int32
	diary *engine.Diary

	// taken is the section in each place, and shared what Share has been told of.
	taken, shared []int32
	// enrolled counts each section's students, and seats is the most that may be chosen to bring it to.
	enrolled, seats []int32
	// members lists the requests' places that each section is in, and rank is each place's position there.
	members [][]int32
	rank    []int32
	cohorts []int32
	// splits holds all the rooms of each meeting that needs several.
	splits  map[int32][]int32
	journal []change

	chooser
	troubled, meetings []int32
	attended           []int
}

// change is what a place had.
type change struct{ place, section int32 }

// NewState returns a state in which no meeting is placed and no request is met.
func (p *Problem) NewState(random *engine.Random) *State {
	s := &State{
		Problem: p, Sittings: make([]engine.Sitting, len(p.sectionOf)), random: random,
		taken: slices.Clone(p.fixed), shared: slices.Repeat([]int32{none}, len(p.fixed)), rank: make([]int32, len(p.fixed)),
		enrolled: make([]int32, len(p.sections)), seats: make([]int32, len(p.sections)), members: make([][]int32, len(p.sections)),
		cohorts: make([]int32, p.cohortCounts), splits: map[int32][]int32{},
	}
	if p.diary != nil {
		s.diary = p.diary.Fork()
	}
	for place, section := range s.taken {
		if section != none {
			s.count(section, p.ownerOf[place].student, 1)
		}
	}
	for number := range p.sections {
		s.seats[number] = p.sections[number].most
	}
	s.SetPrices(Level)
	return s
}

// SetPrices changes how costs are weighed.
func (s *State) SetPrices(prices Prices) {
	s.prices, s.clash, s.journey = prices, prices.Of(s.Clash), prices.Of(s.Journey)
	s.reach = s.Reach * int32(oneIf(s.Journey > 0))
}

// Put gives a meeting a sitting and its rooms, of which any may be None.
func (s *State) Put(m int32, at engine.Sitting, rooms []int32) {
	if s.Sittings[m] = at; s.index.Meetings[m].RoomCount > 1 {
		s.splits[m] = append(s.splits[m][:0], rooms...)
	}
	s.Reseat(m)
}

// Read puts every meeting where a timetable has it.
func (s *State) Read(placements timetable.Timetable) {
	for m := range int32(len(s.Sittings)) {
		at, rooms := s.Map.Read(m, placements)
		s.Put(m, at, rooms)
	}
}

// Taken returns the section in each place. The caller must not change it.
func (s *State) Taken() []int32 { return s.taken }

// Load gives the places other sections, which Taken returned, and commits.
func (s *State) Load(taken []int32) {
	for place, section := range taken {
		s.set(int32(place), section)
	}
	s.Commit()
}

// Restart is Load that also forgets the order in which students came, so that a search from here repeats itself.
func (s *State) Restart(taken []int32) {
	s.Load(taken)
	for _, members := range s.members {
		slices.Sort(members)
		for i, place := range members {
			s.rank[place] = int32(i)
		}
	}
}

// LoadHome gives the students the whole enrolments that the project has for them.
func (s *State) LoadHome() { s.Load(s.home) }

// Mark returns the point that Undo goes back to.
func (s *State) Mark() int { return len(s.journal) }

// Undo takes back every change since the mark.
func (s *State) Undo(mark int) {
	for i := len(s.journal) - 1; i >= mark; i-- {
		s.write(s.journal[i].place, s.journal[i].section)
	}
	s.journal = s.journal[:mark]
}

// Commit forgets the journal, and tells Share what has changed.
func (s *State) Commit() {
	for i := 0; s.Share != nil && i < len(s.journal); i++ {
		s.tell(s.journal[i].place)
	}
	s.journal = s.journal[:0]
}

// ShareAll makes share the state's Share, and tells it of every student.
func (s *State) ShareAll(share func(a, b, more int32)) {
	s.Share = share
	for place := range s.taken {
		s.tell(int32(place))
	}
}

func (s *State) tell(place int32) {
	was, now := s.shared[place], s.taken[place]
	if was == now {
		return
	}
	s.shared[place] = none
	// Two given sections are the engine's concern, and those come first.
	if own := &s.students[s.ownerOf[place].student]; place >= own.held {
		s.tellPairs(was, s.shared[own.first:own.after], -1)
		s.tellPairs(now, s.shared[own.first:own.after], 1)
	}
	s.shared[place] = now
}

func (s *State) tellPairs(number int32, others []int32, more int32) {
	if number == none {
		return
	}
	own := &s.sections[number]
	for m := own.first; m < own.after; m++ {
		for sibling := own.first; sibling < m; sibling++ {
			s.Share(m, sibling, more)
		}
		for _, other := range others {
			if other != none {
				for n := s.sections[other].first; n < s.sections[other].after; n++ {
					s.Share(m, n, more)
				}
			}
		}
	}
}

func (s *State) set(place, section int32) {
	if s.taken[place] != section {
		s.journal = append(s.journal, change{place, s.taken[place]})
		s.write(place, section)
	}
}

func (s *State) write(place, section int32) {
	student := s.ownerOf[place].student
	if old := s.taken[place]; old != none {
		members := s.members[old]
		last := members[len(members)-1]
		members[s.rank[place]], s.rank[last] = last, s.rank[place]
		s.members[old] = members[:len(members)-1]
		s.count(old, student, -1)
	}
	if s.taken[place] = section; section != none {
		s.rank[place], s.members[section] = int32(len(s.members[section])), append(s.members[section], place)
		s.count(section, student, 1)
	}
	s.Work += 15
}

// count adds a student to a section's counts, or with -1 takes them out.
func (s *State) count(number, student, more int32) {
	if s.enrolled[number] += more; s.cohortCounts == 0 {
		return
	}
	own, term := &s.parts[s.sections[number].part], s.students[student].term
	if own.together > 0 && term != none {
		s.cohortOf(own, term)[slices.Index(own.sections, number)] += more
	}
}

func (s *State) picksOf(r *request) []int32 { return s.taken[r.first:r.after] }

package engine

import (
	"slices"

	"github.com/termweave/termweave/timetable"
)

// Post is a place for one chosen instructor. A section has one for each that it needs, or that can teach it if those are fewer.
type Post struct {
	*Opening
}

// Opening is a section that has posts.
type Opening struct {
	Section *timetable.Section
	// Candidates are the people who can hold its posts, and Meetings those that they would teach.
	Candidates, Meetings []int32
	// FirstPost and Posts give its run of posts.
	FirstPost, Posts int32

	duty timetable.Load
	// abilities follows Candidates.
	abilities []*timetable.Ability
	// checks are those that a change of its holders can change. vacancies is the one among them that counts who is lacking.
	checks    []int32
	vacancies int32
}

// person is an instructor who is a candidate for some post.
type person struct {
	*timetable.Instructor
	// named lists the meetings that the data gives them, and namedLoad adds up those sections.
	named     []int32
	namedLoad timetable.Load
	wishes    [timetable.Favoured + 1][]span
	booked    []span
	// posts are those that they can hold.
	posts []int32
	// most is the load that no choice may take them beyond. exclusive is true when a hard rule forbids them a clash.
	most      timetable.Optional[timetable.Load]
	exclusive bool
	// timeChecks follow their meetings; dutyChecks do not. shortfalls are those of the latter that more teaching can satisfy.
	timeChecks             []followingCheck
	dutyChecks, shortfalls []int32
}

// followingCheck is a check that each meeting of a person has, while it is theirs.
type followingCheck struct {
	id     int32
	traits checkTraits
}

// staffTables is the part of a Problem that chooses instructors.
type staffTables struct {
	posts    []Post
	people   []person
	personOf map[timetable.InstructorID]int32
	// openingOf gives each meeting the opening whose holders teach it, or nil.
	openingOf []*Opening
	// objections prices, for each such meeting, what its holders' exclusions and scopes add to its own cost; nil where nothing can.
	objections []func(*State) Cost
	// shared is the problem as compiled, whose lists a state's own begin as.
	shared *Problem
	// leastShortfall bounds Shortfall from below.
	leastShortfall int
}

// staffState is the part of a State that holds the postings.
type staffState struct {
	holder  []int32
	persons []personState
	// ownsTables is true once the state has copied the lists that postings change.
	ownsTables bool
	tryout     *tryout
	// counted is scratch space.
	counted []int32
}

type personState struct {
	// meetings has the named ones first.
	posts, meetings []int32
	load            timetable.Load
	// weekKinds are those that their meetings tell apart; empty until it is asked for.
	weekKinds []uint64
}

// posted stands for the booking in a journal entry that holds a post and its former holder.
const posted = -2

// Posts lists the places for which the search chooses instructors.
func (p *Problem) Posts() []Post {
	if p.staff == nil {
		return nil
	}
	return p.staff.posts
}

// OpeningOf returns the opening whose holders teach the meeting, or nil.
func (p *Problem) OpeningOf(m int32) *Opening { return p.staff.openingOf[m] }

// CanHold reports whether the person is a candidate for the post.
func (p *Problem) CanHold(person, post int32) bool {
	_, found := slices.BinarySearch(p.staff.people[person].posts, post)
	return found
}

func (t *staffTables) newState() (s staffState) {
	if t == nil {
		return s
	}
	s.holder, s.persons = filled(len(t.posts), None), make([]personState, len(t.people))
	for i := range t.people {
		s.persons[i] = personState{meetings: slices.Clone(t.people[i].named), load: t.people[i].namedLoad}
	}
	return s
}

// Holder returns the person who has the post, or None.
func (s *State) Holder(post int32) int32 { return s.holder[post] }

// Holders returns those of all an opening's posts. The caller must not change the slice.
func (s *State) Holders(o *Opening) []int32 { return s.holder[o.FirstPost:][:o.Posts] }

// Held lists the person's posts. The caller must not change the slice.
func (s *State) Held(person int32) []int32 { return s.persons[person].posts }

// Assign gives the post to one of its candidates who holds no other of that section, or to None. It bears clashes and overloads.
func (s *State) Assign(post, person int32) {
	if s.holder[post] != person {
		s.journal = append(s.journal, change{post, posted, s.holder[post], None})
		s.beforeChange(None)
		s.hand(post, person)
	}
}

// loadHolders is Load for the posts. No holders leave all vacant.
func (s *State) loadHolders(holders []int32) {
	if s.staff == nil {
		return
	}
	for post := range s.holder {
		if len(holders) == 0 || holders[post] != s.holder[post] {
			s.hand(int32(post), None)
		}
	}
	for post, person := range holders {
		s.hand(int32(post), person)
	}
}

// hand changes a post's holder and every list that depends on it.
func (s *State) hand(post, to int32) {
	from := s.holder[post]
	if from == to {
		return
	}
	s.ownTables()
	if s.holder[post] = to; from != None {
		s.relieve(from, post)
	}
	if to != None {
		s.engage(to, post)
	}
	s.spoil(s.staff.posts[post].checks...)
	s.Work += 40
}

// ownTables lets postings edit the lists that every move reads, so that no move needs a case for chosen instructors.
func (s *State) ownTables() {
	if s.ownsTables {
		return
	}
	own, exact := *s.Problem, *s.exact
	own.Meetings, own.checks, own.exact, exact.units = slices.Clone(own.Meetings), slices.Clone(own.checks), &exact, slices.Clone(exact.units)
	for m := range own.Meetings {
		meeting, unit := &own.Meetings[m], &exact.units[m]
		meeting.checks, meeting.priced = slices.Clone(meeting.checks), slices.Clone(meeting.priced)
		unit.barred, unit.roomChecks = slices.Clone(unit.barred), slices.Clone(unit.roomChecks)
	}
	s.Problem, s.ownsTables = &own, true
}

func (s *State) engage(person, post int32) {
	own, opening := &s.persons[person], s.staff.posts[post].Opening
	own.posts, own.load = append(own.posts, post), own.load+opening.duty
	for _, m := range opening.Meetings {
		s.editLists(person, m, func(list []int32, item int32) []int32 { return append(list, item) })
		own.meetings = append(own.meetings, m)
	}
	s.spoilPerson(person)
}

func (s *State) relieve(person, post int32) {
	own, opening := &s.persons[person], s.staff.posts[post].Opening
	own.posts, own.load = withoutLast(own.posts, post), own.load-opening.duty
	for _, m := range opening.Meetings {
		own.meetings = withoutLast(own.meetings, m)
		s.editLists(person, m, withoutLast)
	}
	s.spoilPerson(person)
}

// editLists adds to, or takes from, a meeting's lists what it has by being the person's.
func (s *State) editLists(person, m int32, edit func(list []int32, item int32) []int32) {
	who, meeting, units := &s.staff.people[person], &s.Meetings[m], s.exact.units
	for _, check := range who.timeChecks {
		if meeting.checks = edit(meeting.checks, check.id); check.traits&implied == 0 {
			meeting.priced = edit(meeting.priced, check.id)
		}
		if check.traits&readsRooms != 0 {
			units[m].roomChecks = edit(units[m].roomChecks, check.id)
		}
	}
	if !who.exclusive {
		return
	}
	for _, other := range s.persons[person].meetings {
		if _, already := slices.BinarySearch(s.staff.shared.exact.units[m].barred, other); !already {
			units[m].barred, units[other].barred = edit(units[m].barred, other), edit(units[other].barred, m)
		}
		s.Work += 12
	}
}

func withoutLast(list []int32, item int32) []int32 {
	i, last := len(list)-1, len(list)-1
	for list[i] != item {
		i--
	}
	list[i] = list[last]
	return list[:last]
}

func (s *State) spoilPerson(person int32) {
	who, own := &s.staff.people[person], &s.persons[person]
	own.weekKinds = own.weekKinds[:0]
	for _, check := range who.timeChecks {
		s.checks[check.id].meetings = own.meetings
		s.spoil(check.id)
	}
	s.spoil(who.dutyChecks...)
}

// spoil makes checks stale.
func (s *State) spoil(checks ...int32) {
	for _, c := range checks {
		if !s.isStale[c] {
			s.isStale[c], s.stale = true, append(s.stale, c)
		}
	}
}

// HasRoom reports whether the person can take the post within a hard most load.
func (s *State) HasRoom(person, post int32) bool {
	most, duty := s.staff.people[person].most, s.staff.posts[post].duty
	return !most.IsSet || duty == 0 || s.persons[person].load+duty <= most.Value
}

// Overloaded reports whether the person is beyond a hard most load.
func (s *State) Overloaded(person int32) bool {
	most := s.staff.people[person].most
	return most.IsSet && s.persons[person].load > most.Value
}

// IsBusyFor reports whether a meeting of the post would be in a hard clash as the person's.
func (s *State) IsBusyFor(person, post int32) bool {
	return slices.ContainsFunc(s.staff.posts[post].Meetings, func(m int32) bool { return len(s.AppendBusy(s.counted[:0], person, m)) > 0 })
}

// AppendBusy adds those of the person's meetings that a hard rule keeps from overlapping the meeting, and that do.
func (s *State) AppendBusy(busy []int32, person, m int32) []int32 {
	if !s.staff.people[person].exclusive {
		return busy
	}
	for _, other := range s.persons[person].meetings {
		if other != m && s.held[m].overlaps(&s.held[other]) {
			busy = appendNew(busy, other)
		}
		s.Work += 3
	}
	return busy
}

// PostAt returns the post by which the person teaches a meeting, or None if they are named for it.
func (s *State) PostAt(person, m int32) int32 {
	if opening := s.staff.openingOf[m]; opening != nil {
		if i := slices.Index(s.Holders(opening), person); i >= 0 {
			return opening.FirstPost + int32(i)
		}
	}
	return None
}

// Objections counts the hard rules about one meeting that it breaks because of who teaches it.
func (s *State) Objections(m int32) int {
	if price := s.staff.objections[m]; price != nil {
		return price(s).Hard()
	}
	return 0
}

// violations counts the hard violations of checks, without stress.
func (s *State) violations(checks ...int32) (n int) {
	for _, c := range checks {
		if check := &s.checks[c]; check.weight > 0 {
			n += (s.checkCost[c] / check.weight * (check.weight - check.stress)).Hard()
		}
	}
	return n
}

// ShortfallOf counts the hard violations that consist in a post's section lacking instructors, or a person lacking teaching.
func (s *State) ShortfallOf(post, person int32) int {
	s.Cost()
	return s.violations(s.staff.posts[post].vacancies) + s.violations(s.staff.people[person].shortfalls...)
}

// FallsShort reports whether there are more such violations in all than counting shows there must be.
func (s *State) FallsShort() bool {
	s.Cost()
	n := 0
	for post, own := range s.staff.posts {
		if int32(post) == own.FirstPost {
			n += s.violations(own.vacancies)
		}
	}
	for i := range s.staff.people {
		n += s.violations(s.staff.people[i].shortfalls...)
	}
	return n > s.staff.leastShortfall
}

// AppendTroubledPosts adds, some more than once, the posts whose change could end a violation that costs at least least.
func (s *State) AppendTroubledPosts(posts []int32, least Cost) []int32 {
	s.Cost()
	costly := func(c int32) bool { return s.checkCost[c] >= least }
	for post, own := range s.staff.posts {
		if slices.ContainsFunc(own.checks, costly) {
			posts = append(posts, int32(post))
		}
	}
	for i := range s.staff.people {
		who := &s.staff.people[i]
		if slices.ContainsFunc(who.shortfalls, costly) {
			posts = append(posts, who.posts...)
		} else if slices.ContainsFunc(who.dutyChecks, costly) || slices.ContainsFunc(who.timeChecks, func(c followingCheck) bool { return costly(c.id) }) {
			posts = append(posts, s.persons[i].posts...)
		}
	}
	s.Work += 12 * int64(len(s.staff.posts)+len(s.staff.people))
	return posts
}

// ReadPostings returns the holders that postings give the posts. It passes over those who are no candidates, or one too many.
func (p *Problem) ReadPostings(postings []timetable.Posting) []int32 {
	holders, posts := filled(len(p.Posts()), None), map[timetable.SectionID]*Opening{}
	for _, post := range p.Posts() {
		posts[post.Section.ID] = post.Opening
	}
	for _, posting := range postings {
		opening := posts[posting.Section]
		if opening == nil {
			continue
		}
		person, known := p.staff.personOf[posting.Instructor]
		own := holders[opening.FirstPost:][:opening.Posts]
		if i := slices.Index(own, None); known && i >= 0 && p.CanHold(person, opening.FirstPost) && !slices.Contains(own, person) {
			own[i] = person
		}
	}
	return holders
}

// postings names a solution's holders as the project does. A problem without posts has those that it was compiled with.
func (p *Problem) postings(solution Solution) []timetable.Posting {
	postings := slices.Clone(p.Index.Project.Choices.Postings)
	for post, person := range solution.Holder {
		if person != None {
			postings = append(postings, timetable.Posting{Section: p.staff.posts[post].Section.ID, Instructor: p.staff.people[person].ID})
		}
	}
	return postings
}

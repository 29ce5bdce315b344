package diagnose

import (
	"cmp"
	"context"
	"slices"

	"github.com/termweave/termweave/solver/internal/allot"
	"github.com/termweave/termweave/solver/internal/feasible"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// staffChecker counts what any choice of instructors must satisfy. It numbers people as the project lists them.
type staffChecker struct {
	*checker
	rules    []timetable.Rule
	position map[timetable.InstructorID]int
	// bounded and exclusive mark those under a hard rule of loads and of clashes, and excluded and booked the meetings under one of forbidden times and of bookings.
	bounded, exclusive, excluded, booked []bool
	// vacancies are the sections that have posts. One that is named in a finding is passed over after that.
	vacancies []*vacancy
}

type vacancy struct {
	*timetable.Section
	needed int
	// required is true when a hard rule wants it staffed.
	required bool
	// able lists who can teach it, and free those of them who are not ruled out by its times.
	able, free []int
	// fixed holds the times of its meetings that can have only one.
	fixed    []timetable.Extent
	reported bool
}

// checkStaff follows the checks on times, which have found what each meeting can have. The rules are all the project's.
func (c *checker) checkStaff(rules []timetable.Rule) {
	people := c.Project.Instructors
	s := &staffChecker{
		checker: c, rules: rules, position: make(map[timetable.InstructorID]int, len(people)),
		bounded: make([]bool, len(people)), exclusive: make([]bool, len(people)), excluded: make([]bool, len(c.Meetings)), booked: make([]bool, len(c.Meetings)),
	}
	for i := range people {
		s.position[people[i].ID] = i
	}
	s.listVacancies(s.readRules())
	for _, check := range []func(){s.checkNamedLoads, s.checkAble, s.checkRoomByCount, s.checkRoomByLoad, s.checkLeastLoads, s.checkFixedTimes} {
		if !c.stopped() {
			check()
		}
	}
}

// readRules returns the sections that must be staffed.
func (s *staffChecker) readRules() map[*timetable.Section]bool {
	required := map[*timetable.Section]bool{}
	for _, rule := range s.rules {
		scope := &rule.Scope
		switch {
		case rule.Weight != timetable.Hard:
		case rule.Kind == timetable.CanTeach:
			for _, section := range s.PickedSections(scope) {
				required[section] = true
			}
		case rule.Kind == timetable.KeepExclusion:
			for _, m := range s.Picked(scope) {
				s.excluded[m] = !s.Meetings[m].TimeIsPreset()
			}
		case rule.Kind == timetable.KeepBookings:
			for _, m := range s.Picked(scope) {
				s.booked[m] = true
			}
		case rule.Kind == timetable.KeepLoad:
			for _, instructor := range s.PickedInstructors(scope) {
				s.bounded[s.position[instructor.ID]] = true
			}
		// Whom a scope of sections picks depends on who is chosen.
		case rule.Kind == timetable.InstructorClash && len(scope.Terms)+len(scope.Sections)+len(scope.Meetings) == 0:
			for _, instructor := range s.PickedInstructors(scope) {
				s.exclusive[s.position[instructor.ID]] = true
			}
		}
	}
	return required
}

// extents lists the times that a meeting can have. It is empty for one that an earlier finding has given up.
func (s *staffChecker) extents(m int) (extents []timetable.Extent) {
	for i := 0; s.state != nil && !s.hopeless[m] && i < len(s.open[m]); i++ {
		extents = append(extents, s.Extent(&s.Meetings[m], s.state.Placement(int32(m), s.open[m][i])))
	}
	return extents
}

func (s *staffChecker) listVacancies(required map[*timetable.Section]bool) {
	taken := make([][]timetable.Extent, len(s.Project.Instructors))
	for m := range s.Meetings {
		for _, id := range s.Meetings[m].TaughtBy() {
			if i := s.position[id]; s.exclusive[i] && len(s.open[m]) == 1 {
				taken[i] = append(taken[i], s.extents(m)...)
			}
		}
	}
	for i := range s.Project.Sections {
		section := &s.Project.Sections[i]
		v := &vacancy{Section: section, needed: s.StaffNeeded(section), required: required[section]}
		if v.needed == 0 {
			continue
		}
		for _, ability := range s.Candidates(section) {
			v.able = append(v.able, s.position[ability.Instructor])
		}
		v.free, s.vacancies = slices.Clone(v.able), append(s.vacancies, v)
		for _, m := range s.taughtMeetings(section) {
			extents := s.extents(int(m))
			if len(extents) == 1 {
				v.fixed = append(v.fixed, extents[0])
			}
			v.free = slices.DeleteFunc(v.free, func(i int) bool { return len(extents) > 0 && !s.hasTime(i, m, extents, taken[i]) })
		}
	}
}

// taughtMeetings lists those of a section that a chosen instructor teaches.
func (c *checker) taughtMeetings(section *timetable.Section) (meetings []int32) {
	for n, meeting := range section.Meetings {
		if meeting.Instructors.IsEmpty() {
			meetings = append(meetings, int32(c.Position(timetable.MeetingID{Section: section.ID, Number: n + 1})))
		}
	}
	return meetings
}

func (s *staffChecker) hasTime(person int, m int32, extents, taken []timetable.Extent) bool {
	var forbidden []timetable.Extent
	holder := s.Project.Instructors[person].ID.Holder()
	if s.excluded[m] {
		forbidden = s.ExcludedExtents(holder, timetable.Forbidden)
	}
	if s.booked[m] {
		forbidden = slices.Concat(forbidden, s.BookedExtents(holder))
	}
	return slices.ContainsFunc(extents, func(at timetable.Extent) bool {
		return !slices.ContainsFunc(forbidden, at.Overlaps) && !slices.ContainsFunc(taken, at.Overlaps)
	})
}

// reportStaff adds {sections}, {count}, {who} and {people} to the sentence.
func (s *staffChecker) reportStaff(vacancies []*vacancy, people []int, pattern message.Pattern, values ...message.Value) {
	f := Finding{Table: timetable.AbilityTable}
	var meetings []int32
	for _, v := range vacancies {
		v.reported, f.Sections, meetings = true, append(f.Sections, v.ID), append(meetings, s.taughtMeetings(v.Section)...)
	}
	for _, i := range slices.Compact(slices.Sorted(slices.Values(people))) {
		f.Instructors = append(f.Instructors, s.Project.Instructors[i].ID)
	}
	if len(f.Instructors) == 1 {
		f.Holder = f.Instructors[0].Holder()
	}
	slices.Sort(f.Sections)
	s.report(f, meetings, message.New(pattern, append(values,
		message.With("sections", sectionNames(s.Index, f.Sections)), message.With("count", len(f.Sections)),
		message.With("who", peopleNames(s.Index, f.Instructors)), message.With("people", len(f.Instructors)))...))
}

func sectionNames(x *timetable.Index, ids []timetable.SectionID) message.Text {
	var names []string
	for _, id := range ids {
		names = append(names, x.SectionName(id))
	}
	return listOf(names)
}

func peopleNames(x *timetable.Index, ids []timetable.InstructorID) message.Text {
	var names []string
	for _, id := range ids {
		names = append(names, x.Name(id.Holder()))
	}
	return listOf(names)
}

// spare returns the load that the person has room for besides their named sections.
func (s *staffChecker) spare(person int) (load timetable.Load, bounded bool) {
	instructor := &s.Project.Instructors[person]
	_, most := instructor.LoadBounds()
	return most.Value - s.Load(instructor.ID), s.bounded[person] && most.IsSet
}

func (s *staffChecker) checkNamedLoads() {
	for i := range s.Project.Instructors {
		if spare, bounded := s.spare(i); bounded && spare < 0 {
			id := s.Project.Instructors[i].ID
			var named []*vacancy
			for _, section := range s.Teaching(id) {
				named = append(named, &vacancy{Section: section})
			}
			s.reportStaff(named, []int{i}, "{who} is named for {sections}, a load of {load}, but may have at most {most}.",
				message.With("load", s.Load(id).Say()), message.With("most", (s.Load(id)+spare).Say()))
		}
	}
}

// checkAble takes together the sections of a course that fail alike.
func (s *staffChecker) checkAble() {
	for _, first := range s.vacancies {
		if !first.required || first.reported || len(first.free) >= first.needed {
			continue
		}
		alike := slices.DeleteFunc(slices.Clone(s.vacancies), func(v *vacancy) bool {
			return v.Course != first.Course || !v.required || v.needed != first.needed || !slices.Equal(v.able, first.able) || !slices.Equal(v.free, first.free)
		})
		needed := message.With("needed", first.needed)
		switch {
		case len(first.able) == 0:
			s.reportStaff(alike, nil, "{sections} {count, plural, one {needs} other {each need}} {needed, plural, one {an instructor} other {# instructors}}, but nobody is listed as able to teach {count, plural, one {it} other {them}}.", needed)
		case len(first.able) < first.needed:
			s.reportStaff(alike, first.able, "{sections} {count, plural, one {needs} other {each need}} {needed, plural, one {an instructor} other {# instructors}}, but only {who} can teach {count, plural, one {it} other {them}}.", needed)
		case len(first.free) == 0:
			s.reportStaff(alike, first.able, "{sections} can be taught only by {who}, who {people, plural, one {is} other {are}} not free at any time that {count, plural, one {it} other {they}} can have.")
		default:
			s.reportStaff(alike, first.able, "{sections} {count, plural, one {needs} other {each need}} {needed, plural, one {an instructor} other {# instructors}}, but of {who} only {free, plural, one {# is} other {# are}} ever free to teach {count, plural, one {it} other {them}}.",
				needed, message.With("free", len(first.free)))
		}
	}
}

// pressing lists the vacancies that must be filled, and that no finding has named.
func (s *staffChecker) pressing() []*vacancy {
	return slices.DeleteFunc(slices.Clone(s.vacancies), func(v *vacancy) bool { return !v.required || v.reported })
}

// understaffed is sections that those who are free for them cannot fill. Need and room are in one unit.
type understaffed struct {
	vacancies  []*vacancy
	people     []int
	need, room int
}

// shortages shares out the vacancies, where each of a vacancy's posts takes so much of a person's room.
func shortages(vacancies []*vacancy, room []int, size func(*vacancy) int) (found []understaffed) {
	need, edges := make([]int, len(vacancies)), make([][]allot.Edge, len(vacancies))
	for i, v := range vacancies {
		need[i] = v.needed * size(v)
		for _, person := range v.free {
			edges[i] = append(edges[i], allot.Edge{Giver: person, Most: size(v)})
		}
	}
	for _, short := range allot.Shortages(need, room, edges) {
		own := understaffed{room: -short.Lack}
		for _, i := range short.Demands {
			own.vacancies, own.people = append(own.vacancies, vacancies[i]), append(own.people, vacancies[i].free...)
			own.need, own.room = own.need+need[i], own.room+need[i]
		}
		found = append(found, own)
	}
	return found
}

func oneEach(*vacancy) int { return 1 }

func (s *staffChecker) checkRoomByCount() {
	vacancies := s.pressing()
	room, duties := make([]int, len(s.bounded)), make([][]timetable.Load, len(s.bounded))
	for _, v := range vacancies {
		for _, person := range v.free {
			duties[person] = append(duties[person], v.Duty())
		}
	}
	for person, own := range duties {
		room[person] = len(own)
		if spare, bounded := s.spare(person); bounded {
			room[person] = allot.MostThatFit(own, spare)
		}
	}
	for _, short := range shortages(vacancies, room, oneEach) {
		pattern := message.Pattern("{count, plural, one {This section} other {These # sections}} can be taught only by {people, plural, one {one person, who has} other {these # people, who have}} room for {room, plural, =0 {none} other {#}}: {sections}, by {who}.")
		if short.need > len(short.vacancies) {
			pattern = "{count, plural, one {This section has} other {These # sections have}} {posts} posts, and can be taught only by {people, plural, one {one person, who has} other {these # people, who have}} room for {room, plural, =0 {none} other {#}}: {sections}, by {who}."
		}
		s.reportStaff(short.vacancies, short.people, pattern, message.With("room", short.room), message.With("posts", short.need))
	}
}

func (s *staffChecker) checkRoomByLoad() {
	room := make([]int, len(s.bounded))
	for person := range room {
		room[person] = int(timetable.MaxLoad) * 1000
		if spare, bounded := s.spare(person); bounded {
			room[person] = int(max(0, spare))
		}
	}
	for _, short := range shortages(s.pressing(), room, func(v *vacancy) int { return int(v.Duty()) }) {
		s.reportStaff(short.vacancies, short.people,
			"{count, plural, one {This section is} other {These # sections are}} a load of {load}, and can be taught only by {people, plural, one {one person, who has} other {these # people, who have}} room for {room}: {sections}, by {who}.",
			message.With("load", timetable.Load(short.need).Say()), message.With("room", timetable.Load(short.room).Say()))
	}
}

// checkLeastLoads needs every section to keep to its posts and its list of who can teach it. Without that rule anyone could take any.
func (s *staffChecker) checkLeastLoads() {
	people := s.Project.Instructors
	need, supply, edges := make([]int, len(people)), make([]int, len(s.vacancies)), make([][]allot.Edge, len(people))
	for i := range people {
		if least, _ := people[i].LoadBounds(); s.bounded[i] {
			need[i] = int(max(0, least-s.Load(people[i].ID)))
		}
	}
	for n, v := range s.vacancies {
		supply[n] = v.needed * int(v.Duty())
		for _, person := range v.free {
			edges[person] = append(edges[person], allot.Edge{Giver: n, Most: int(v.Duty())})
		}
	}
	for _, short := range allot.Shortages(need, supply, edges) {
		var least timetable.Load
		for _, i := range short.Demands {
			own, _ := people[i].LoadBounds()
			least += own
		}
		s.reportStaff(nil, short.Demands,
			"{who} must have a load of at least {least}{people, plural, one {} other { between them}}, but the sections that they are named for, or are able and free to teach, give them at most {most}.",
			message.With("least", least.Say()), message.With("most", (least-timetable.Load(short.Lack)).Say()))
	}
}

// checkFixedTimes looks at each minute at which a meeting must start, on each of its days and in each kind of week.
func (s *staffChecker) checkFixedTimes() {
	vacancies, room := s.pressing(), make([]int, len(s.exclusive))
	for person, exclusive := range s.exclusive {
		if room[person] = 1; !exclusive {
			room[person] = len(vacancies)
		}
	}
	vacancies = slices.DeleteFunc(vacancies, func(v *vacancy) bool { return len(v.fixed) == 0 })
	kinds, seen := s.NumberedKinds(s.Picked(&timetable.Scope{})), map[timetable.Extent]bool{}
	for _, v := range vacancies {
		for _, at := range v.fixed {
			for day := range at.Days.All() {
				for _, weeks := range kinds {
					if point := (timetable.Extent{Days: timetable.DaysOf(day), Start: at.Start, End: at.Start + 1, Weeks: weeks}); weeks&at.Weeks != 0 && !seen[point] && !s.stopped() {
						seen[point] = true
						s.checkPoint(point, vacancies, room)
					}
				}
			}
		}
	}
}

func (s *staffChecker) checkPoint(point timetable.Extent, vacancies []*vacancy, room []int) {
	together := slices.DeleteFunc(slices.Clone(vacancies), func(v *vacancy) bool { return v.reported || !slices.ContainsFunc(v.fixed, point.Overlaps) })
	for _, short := range shortages(together, room, oneEach) {
		s.reportStaff(short.vacancies, short.people,
			"{sections} must all meet on {when} and need {needed} instructors, but only {who} {people, plural, one {is} other {are}} able and free to teach them.",
			message.With("when", s.sayPoint(point, short.vacancies[0])), message.With("needed", short.need))
	}
}

func (s *staffChecker) sayPoint(point timetable.Extent, v *vacancy) message.Text {
	day := point.Days.First()
	if s.week.Timed() {
		return message.New("{day} at {time}", message.With("day", s.week.Days[day].Name), message.With("time", point.Start.String()))
	}
	probe := &timetable.MeetingInfo{Meeting: timetable.Meeting{Length: 1}, Section: &timetable.Section{Course: v.Course}}
	period := 0
	for period < len(s.week.Periods)-1 && s.Extent(probe, timetable.Placement{Start: period}).End <= point.Start {
		period++
	}
	return s.week.SayWhen(day, period, 1)
}

// InvestigateStaff searches a project whose times are possible for instructors too. If it finds none, it names what the best that it saw lacks.
func InvestigateStaff(ctx context.Context, index *timetable.Index) (finding Finding, found bool) {
	broken, found := feasible.Staff(ctx, index, 10*firstWork)
	if found {
		return finding, true
	}
	finding.Table = timetable.AbilityTable
	var complaints []message.Text
	for _, v := range broken {
		complaints, finding.Meetings = append(complaints, v.Say()), append(finding.Meetings, v.Meetings...)
		if !slices.Contains(finding.Rules, v.Rule) && v.Rule != 0 {
			finding.Rules = append(finding.Rules, v.Rule)
		}
		if v.Holder.Kind == timetable.InstructorHolder {
			finding.Instructors = append(finding.Instructors, timetable.InstructorID(v.Holder.ID))
		}
	}
	for _, id := range finding.Meetings {
		finding.Sections = append(finding.Sections, id.Section)
	}
	finding.Sections = slices.Compact(slices.Sorted(slices.Values(finding.Sections)))
	bare := feasible.Unstaffed(index)
	for _, id := range finding.Sections {
		for _, ability := range bare.Candidates(bare.Section(id)) {
			finding.Instructors = append(finding.Instructors, ability.Instructor)
		}
	}
	finding.Instructors = slices.Compact(slices.Sorted(slices.Values(finding.Instructors)))
	const mostComplaints = 4
	finding.Text = message.New("The times are possible, but no choice of instructors was found that keeps every hard rule. The nearest leaves this: {violations}",
		message.With("violations", cmp.Or(message.Join(" ", complaints[:min(len(complaints), mostComplaints)]...), message.New("Some meetings have no time."))))
	return finding, false
}

package page

import (
	"cmp"
	"slices"
	"strings"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// The changes that concern a section as a whole.
const (
	cancelled     message.Pattern = "Cancelled"
	newSection    message.Pattern = "New section"
	newInstructor message.Pattern = "Instructor"
)

// change is one difference within a section.
type change struct {
	kind     message.Pattern
	was, now string
	// meeting is the one that it is about, or 0 for several.
	meeting int
	// before and after are the meetings that it touches, as they were and are.
	before, after []standing
}

// changedSection is a section, as it is or last was, with its changes.
type changedSection struct {
	offering
	changes []change
}

// compare returns the sections that differ: the cancelled, the new, and then the others.
func (s *Source) compare(earlier Earlier) []changedSection {
	var listed map[timetable.SectionID]*offering
	var gone []*offering
	roster := earlier.Roster
	if roster != nil {
		listed, gone = s.listedOfferings(earlier)
	}
	var ended, added, altered []changedSection
	for _, o := range gone {
		ended = append(ended, changedSection{*o, []change{{kind: cancelled, was: s.schedule(o.standings), before: o.standings}}})
	}
	for i := range s.Project.Sections {
		section := &s.Project.Sections[i]
		now, was := s.offering(section, s.Project.Timetable), listed[section.ID]
		if roster == nil {
			was = new(s.offering(section, earlier.Timetable))
		}
		if was != nil {
			if changes := s.differences(was.standings, now.standings, roster == nil || !roster.OmitsInstructors); changes != nil {
				altered = append(altered, changedSection{now, changes})
			}
		} else if len(section.Meetings) > 0 || !roster.OmitsUntimed {
			added = append(added, changedSection{now, []change{{kind: newSection, now: s.schedule(now.standings), after: now.standings}}})
		}
	}
	return slices.Concat(ended, added, altered)
}

func (s *Source) schedule(standings []standing) string {
	places := make([]string, len(standings))
	for i, st := range standings {
		places[i] = s.where(st, false)
	}
	return strings.Join(slices.Compact(places), "; ")
}

// pairing is a meeting as it was and is. One side is nil for a meeting that was added or dropped.
type pairing struct{ was, now *standing }

// pair matches a section's meetings by their times before their numbers, because
// two that trade places, or are renumbered when another goes, have not moved for anyone.
func (s *Source) pair(before, after []standing) []pairing {
	pairs, taken := make([]pairing, len(after)), make([]bool, len(before))
	alike := func(a, b standing) bool { return s.sameTime(a, b) && (a.kind == b.kind || len(before) != len(after)) }
	for _, matches := range []func(a, b standing) bool{
		func(a, b standing) bool { return alike(a, b) && sameRooms(a, b) && a.taughtBy == b.taughtBy },
		alike,
		func(a, b standing) bool { return a.number == b.number },
		func(a, b standing) bool { return a.number != 0 && b.number != 0 },
	} {
		for n := range after {
			pairs[n].now = &after[n]
			for i := 0; pairs[n].was == nil && i < len(before); i++ {
				if !taken[i] && matches(before[i], after[n]) {
					pairs[n].was, taken[i] = &before[i], true
				}
			}
		}
	}
	for i := range before {
		if !taken[i] {
			pairs = append(pairs, pairing{was: &before[i]})
		}
	}
	return pairs
}

func (s *Source) sameTime(a, b standing) bool {
	return a.when == b.when && (a.when == "" || s.Weeks(a.weeks) == s.Weeks(b.weeks))
}

func sameRooms(a, b standing) bool {
	return a.rooms == b.rooms || slices.Equal(namesIn(a.rooms), namesIn(b.rooms))
}

func (s *Source) differences(before, after []standing, knowsInstructors bool) (changes []change) {
	pairs := s.pair(before, after)
	for _, p := range pairs {
		if c := s.move(p); c.kind != "" {
			changes = append(changes, c)
		}
	}
	if !knowsInstructors {
		return changes
	}
	return append(changes, s.handovers(pairs)...)
}

// move has no kind for a meeting that keeps its time and rooms.
func (s *Source) move(p pairing) change {
	switch {
	case p.was == nil && p.now.number == 0, p.now == nil && p.was.number == 0:
		return change{}
	case p.was == nil:
		return change{kind: "Meeting added", now: s.where(*p.now, false), meeting: p.now.number, after: []standing{*p.now}}
	case p.now == nil:
		return change{kind: "Meeting dropped", was: s.where(*p.was, false), meeting: p.was.number, before: []standing{*p.was}}
	}
	was, now := *p.was, *p.now
	var kind message.Pattern
	switch keepsTime, keepsRooms := s.sameTime(was, now), sameRooms(was, now); {
	case keepsTime && keepsRooms:
		return change{}
	case was.when == "":
		kind = "Newly placed"
	case now.when == "":
		kind = "Taken out"
	case keepsTime:
		kind = "Room"
	case keepsRooms:
		kind = "Time"
	default:
		kind = "Time and room"
	}
	withWeeks := was.weeks != now.weeks
	return change{kind, s.where(was, withWeeks), s.where(now, withWeeks), now.number, []standing{was}, []standing{now}}
}

// handovers has one change when all the meetings pass from the same instructors to the same others, and else one for each meeting.
func (s *Source) handovers(pairs []pairing) (changes []change) {
	whole, nobody := change{kind: newInstructor}, s.Say("Nobody")
	pairs = slices.DeleteFunc(slices.Clone(pairs), func(p pairing) bool { return p.was == nil || p.now == nil })
	for _, p := range pairs {
		if p.was.taughtBy != p.now.taughtBy {
			whole.was, whole.now = cmp.Or(p.was.instructors, nobody), cmp.Or(p.now.instructors, nobody)
			whole.before, whole.after = append(whole.before, *p.was), append(whole.after, *p.now)
			changes = append(changes, change{newInstructor, whole.was, whole.now, p.now.number, []standing{*p.was}, []standing{*p.now}})
		}
	}
	if len(changes) > 0 && len(changes) == len(pairs) && !slices.ContainsFunc(changes, func(c change) bool { return c.was != whole.was || c.now != whole.now }) {
		return []change{whole}
	}
	return changes
}

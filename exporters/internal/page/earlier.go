package page

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Earlier is what a report of changes compares with. Without a roster, the sections are taken to have been as they are.
type Earlier struct {
	Timetable timetable.Timetable
	Roster    *timetable.Roster
	// Choices is nil when the students' earlier sections are not known.
	Choices *timetable.Choices
}

// standing is a meeting as it is or was, in the words by which it is compared.
type standing struct {
	// number is 0 for a section without meetings, which has one standing for its instructors.
	number int
	kind   timetable.MeetingKind
	// when is empty for a meeting that is not placed.
	when, rooms string
	weeks       timetable.AnyWeeks
	instructors string
	taughtBy    timetable.InstructorSet
}

// offering is a section as it is or was.
type offering struct {
	// section is nil for one that the project lacks.
	section                        *timetable.Section
	name, title, terms, department string
	standings                      []standing
}

func (s *Source) offering(section *timetable.Section, tt timetable.Timetable) offering {
	o := offering{section: section, name: s.codes(section), title: s.Title(section), terms: names(s, section.Terms)}
	for _, meeting := range s.meetingsOf(section) {
		o.standings = append(o.standings, s.standing(meeting, tt))
	}
	if len(section.Meetings) == 0 {
		o.standings = []standing{{instructors: names(s, section.Instructors), taughtBy: timetable.NewInstructorSet(section.Instructors...)}}
	}
	return o
}

func (s *Source) standing(meeting *timetable.MeetingInfo, tt timetable.Timetable) standing {
	at, placed := s.placement(tt, s.Position(meeting.ID))
	st := standing{
		number: meeting.ID.Number, kind: meeting.Kind, weeks: s.StatedWeeks(meeting, at),
		instructors: names(s, meeting.TaughtBy()), taughtBy: timetable.NewInstructorSet(meeting.TaughtBy()...),
	}
	if placed {
		st.rooms = names(s, slices.DeleteFunc(slices.Clone(at.Rooms), func(room timetable.RoomID) bool { return s.Room(room) == nil }))
		at.Rooms, at.Exact.Weeks = nil, timetable.AnyWeeks{}
		st.when = s.SayWhere(meeting.ID, at).For(s.Reader)
	}
	return st
}

// listedOfferings returns the roster's sections that the project still has, and those that it lacks.
func (s *Source) listedOfferings(earlier Earlier) (kept map[timetable.SectionID]*offering, gone []*offering) {
	type identity struct {
		id   timetable.SectionID
		name string
	}
	kept = map[timetable.SectionID]*offering{}
	lacking := map[identity]*offering{}
	for _, l := range earlier.Roster.Listings {
		key, section := identity{l.Meeting.Section, l.Section}, s.Section(l.Meeting.Section)
		o := kept[key.id]
		if section == nil {
			o = lacking[key]
		}
		if o == nil {
			o = &offering{section: section, name: l.Section, title: l.Title, terms: l.Terms, department: l.Department}
			if section == nil {
				lacking[key], gone = o, append(gone, o)
			} else {
				kept[key.id] = o
			}
		}
		o.standings = append(o.standings, s.listedStanding(l, earlier))
	}
	return kept, gone
}

// listedStanding uses today's names wherever the earlier placement still means what was listed, so that renaming changes nothing.
func (s *Source) listedStanding(l timetable.Listing, earlier Earlier) standing {
	st := standing{number: l.Meeting.Number, when: l.When, rooms: l.Rooms, weeks: l.Weeks, instructors: l.Instructors, taughtBy: l.TaughtBy}
	meeting := s.Meeting(l.Meeting)
	if meeting == nil {
		return st
	}
	today := s.standing(meeting, earlier.Timetable)
	if st.kind = today.kind; earlier.Roster.OmitsWeeks {
		st.weeks = today.weeks
	}
	if today.when == "" {
		return st
	}
	if extent := s.Extent(meeting, earlier.Timetable[meeting.ID]); l.End == 0 || extent.Start == l.Start && extent.End == l.End {
		st.when = today.when
	}
	// What a list has in place of an online meeting's room is no room.
	if len(namesIn(today.rooms)) >= len(namesIn(l.Rooms)) || meeting.Section.Online && s.namesNoRoom(l.Rooms) {
		st.rooms = today.rooms
	}
	return st
}

// namesIn divides joined names, and sorts them.
func namesIn(joined string) []string {
	if joined == "" {
		return nil
	}
	return slices.Sorted(strings.SplitSeq(joined, timetable.ListingSeparator))
}

// where words a standing's time and rooms. Off the grid it has the weeks too, as a section may differ from some week on.
func (s *Source) where(st standing, withWeeks bool) string {
	where := st.when
	switch {
	case st.number == 0:
		return s.Say(noSetTime)
	case where == "":
		return s.Say(notPlaced)
	case st.rooms != "":
		where = s.Say("{when} in {rooms}", message.With("when", where), message.With("rooms", message.And(message.Names(strings.Split(st.rooms, timetable.ListingSeparator))...)))
	}
	if st.weeks.IsEvery() || s.Dated() || s.OnGrid() && !withWeeks {
		return where
	}
	return s.Say("{when} ({weeks})", message.With("when", where), message.With("weeks", st.weeks.Say()))
}

func (s *Source) namesNoRoom(joined string) bool {
	return !slices.ContainsFunc(s.Project.Rooms, func(room timetable.Room) bool { return slices.Contains(namesIn(joined), room.Name) })
}

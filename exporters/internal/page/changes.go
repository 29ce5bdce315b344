package page

import (
	"slices"
	"strconv"
	"strings"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

const changesChapter message.Pattern = "Changes"

// change is a meeting whose time or rooms differ between two timetables.
type change struct {
	kind, was, now string
}

// Changes has a page of the focus's meetings that differ from an earlier
// timetable, and one of those whom they affect. Students are counted, and with
// nameStudents also listed.
func (s *Source) Changes(before timetable.Timetable, focus timetable.Holder, nameStudents bool) []Page {
	before = s.stillPossible(before)
	earlier := s.Index.Grids(before)
	either := func(holder timetable.Holder) []int {
		return slices.Compact(slices.Sorted(slices.Values(slices.Concat(earlier.Meetings(holder), s.Grids().Meetings(holder)))))
	}
	table := Table{
		Columns: []Field{
			{Title: s.Say("Course")}, {Title: s.Say("Meeting"), Holds: Number, DataOnly: true}, {Title: s.Say("Title")}, {Title: s.Say("Change")}, {Title: s.Say("Was")}, {Title: s.Say("Now")},
			{Title: s.Say("Instructors")}, {Title: s.Say("Terms")}, {Title: s.Say("Students"), Holds: Number}, {Title: s.Say("Problem"), Holds: Problem},
		},
		Empty: s.Say("Nothing has changed."),
	}
	var compared, differing []timetable.MeetingID
	changes := map[int]change{}
	for _, m := range either(focus) {
		meeting := &s.Meetings[m]
		compared = append(compared, meeting.ID)
		c, changed := s.change(meeting, before)
		if !changed {
			continue
		}
		changes[m], differing = c, append(differing, meeting.ID)
		table.Rows = append(table.Rows, []string{
			s.codes(meeting.Section), strconv.Itoa(s.sittings()[m][0].number), s.Title(meeting.Section), c.kind, c.was, c.now,
			names(s, meeting.TaughtBy()), names(s, meeting.Section.Terms), countOrNothing(meeting.Size), s.Grids().Problem(m),
		})
	}
	moved := s.listPage("What moved", focus, table)
	moved.Chapter, moved.Summary = s.Say(changesChapter), s.Say(s.ofTally("{changed} of {count, plural, one {# meeting} other {# meetings}} changed", "{changed} of {count, plural, one {# exam} other {# exams}} changed",
		"{changed} of {count, plural, one {# section} other {# sections}} changed"),
		message.With("changed", s.tally(differing)), message.With("count", s.tally(compared)))
	if len(changes) == 0 {
		return []Page{moved}
	}
	return []Page{moved, s.affected(changes, either, focus, nameStudents)}
}

func (s *Source) affected(changes map[int]change, meetingsOf func(timetable.Holder) []int, focus timetable.Holder, nameStudents bool) Page {
	table := Table{Columns: []Field{{Title: s.Say("Who")}, {Title: s.Say("Kind"), DataOnly: true}, {Title: s.Say("Course")}, {Title: s.Say("Was")}, {Title: s.Say("Now")}}}
	var counts []string
	for _, kind := range []timetable.HolderKind{timetable.InstructorHolder, timetable.TermHolder, timetable.RoomHolder, timetable.StudentHolder} {
		count, one, several := 0, s.Say(kinds[kind].one), s.Say(kinds[kind].several)
		for _, holder := range s.Views(kind) {
			own := slices.DeleteFunc(meetingsOf(holder), func(m int) bool { return changes[m] == change{} })
			count += min(len(own), 1)
			if kind == timetable.StudentHolder && !nameStudents {
				continue
			}
			for _, m := range own {
				table.Bands = append(table.Bands, several)
				table.Rows = append(table.Rows, []string{
					s.Name(holder), one, s.codes(s.Meetings[m].Section), changes[m].was, changes[m].now,
				})
			}
		}
		if count > 0 {
			counts = append(counts, s.holderCount(kind, count))
		}
	}
	table.Empty = s.Say("No instructor, term or room is affected.")
	page := s.listPage("Who is affected", focus, table)
	page.Chapter, page.Summary = s.Say(changesChapter), strings.Join(counts, " · ")
	return page
}

func (s *Source) change(meeting *timetable.MeetingInfo, before timetable.Timetable) (c change, changed bool) {
	was, wasPlaced := before[meeting.ID]
	now, isPlaced := s.placement(s.Project.Timetable, s.Position(meeting.ID))
	sameTime := !wasPlaced || !isPlaced || s.Extent(meeting, was) == s.Extent(meeting, now)
	sameRooms := slices.Equal(slices.Sorted(slices.Values(was.Rooms)), slices.Sorted(slices.Values(now.Rooms)))
	switch {
	case wasPlaced == isPlaced && sameTime && sameRooms:
		return c, false
	case !wasPlaced:
		return change{s.Say("Newly placed"), s.Say(notPlaced), s.where(meeting, now)}, true
	case !isPlaced:
		return change{s.Say("Taken out"), s.where(meeting, was), s.Say(notPlaced)}, true
	case sameTime:
		c.kind = s.Say("Room")
	case sameRooms:
		c.kind = s.Say("Time")
	default:
		c.kind = s.Say("Time and room")
	}
	return change{c.kind, s.where(meeting, was), s.where(meeting, now)}, true
}

// where names a placement. Off the grid it has the meeting's weeks too, as a section may differ from some week on.
func (s *Source) where(meeting *timetable.MeetingInfo, at timetable.Placement) string {
	weeks := s.StatedWeeks(meeting, at)
	if s.OnGrid() || weeks.IsEvery() {
		return s.SayWhere(meeting.ID, at).For(s.Reader)
	}
	at.Exact.Weeks = timetable.AnyWeeks{}
	return s.Say("{when} ({weeks})", message.With("when", s.SayWhere(meeting.ID, at)), message.With("weeks", weeks.Say()))
}

// stillPossible drops from an old timetable the meetings, times and rooms that the project no longer has.
func (s *Source) stillPossible(old timetable.Timetable) timetable.Timetable {
	possible := make(timetable.Timetable, len(old))
	for id, at := range old {
		m := s.Position(id)
		if m < 0 {
			continue
		}
		if _, fits := s.placement(old, m); fits {
			at.Rooms = slices.DeleteFunc(slices.Clone(at.Rooms), func(room timetable.RoomID) bool { return s.Room(room) == nil })
			possible[id] = at
		}
	}
	return possible
}

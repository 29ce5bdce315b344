package page

import (
	"slices"

	"github.com/termweave/termweave/timetable"
)

// sitting is a meeting on one of its days. A section at a standard time has several, and a meeting without a time has one.
type sitting struct {
	*timetable.MeetingInfo
	// position is the meeting's in the index, and number counts the section's sittings from 1.
	position, number int
	at               timetable.Placement
	// day is Open for a meeting without a time, whose extent has only weeks.
	day    int
	extent timetable.Extent
	// own is set when the rooms and the end are those of one student.
	own *ownSeat
}

func (t *sitting) placed() bool { return t.day != timetable.Open }

// placement returns where the timetable has the meeting at that position, if it does and the time still exists.
func (s *Source) placement(tt timetable.Timetable, m int) (timetable.Placement, bool) {
	at, placed := tt[s.Meetings[m].ID]
	if _, fits := s.Fit(&s.Meetings[m], at); !placed || !fits {
		return timetable.Placement{}, false
	}
	return at, true
}

// listSittings gives each meeting's sittings. They are numbered in the week's order, one run of weeks after another.
func (s *Source) listSittings() [][]sitting {
	all, number := make([][]sitting, len(s.Meetings)), 0
	for m := range s.Meetings {
		meeting := &s.Meetings[m]
		if meeting.ID.Number == 1 {
			number = 0
		}
		days, extent := []int{timetable.Open}, timetable.Extent{Weeks: s.Weeks(meeting.AnyWeeks())}
		at, placed := s.placement(s.Project.Timetable, m)
		if placed {
			extent = s.Extent(meeting, at)
			days = slices.Collect(extent.Days.All())
		}
		for _, day := range days {
			number++
			all[m] = append(all[m], sitting{meeting, m, number, at, day, extent, nil})
		}
	}
	return all
}

// sittingsOf lists the sittings of the meetings at those positions.
func (s *Source) sittingsOf(meetings ...int) []*sitting {
	all, found := s.sittings(), make([]*sitting, 0, len(meetings))
	for _, m := range meetings {
		for i := range all[m] {
			found = append(found, &all[m][i])
		}
	}
	return found
}

// ends names a placed sitting's start and end: clock times, or the labels of periods that have none.
func (s *Source) ends(t *sitting) (start, end string) {
	if t.IsExact(t.at) || s.HasSittings() {
		return s.listedClock(t.extent.Start), s.listedClock(t.extent.End)
	}
	first, last := s.Project.Week.Periods[t.at.Start], s.Project.Week.Periods[t.at.Start+t.Length-1]
	if first.Timed() && last.Timed() {
		return s.listedClock(first.Start), s.listedClock(last.End)
	}
	return first.StartText(), last.EndText()
}

func (s *Source) sittingHours(t *sitting) string {
	if t.IsExact(t.at) || s.HasSittings() {
		return s.clockHours(t.extent.Start, t.extent.End)
	}
	return s.hours(t.at.Start, t.Length)
}

// problem says what is wrong with the sitting. A clash on another of the section's days is not its own.
func (s *Source) problem(t *sitting) string {
	if !t.placed() {
		return s.Say(notPlaced)
	}
	if t.own != nil {
		return s.sayAny(t.own.problem)
	}
	block := timetable.Block{Card: timetable.Card{Meeting: t.ID}, Clashes: s.Grids().ClashesOn(t.position, t.day), LacksRoom: t.LacksRoom(len(t.at.Rooms))}
	return s.warning(&block)
}

// weeksCell is for a column headed Weeks, and reads as the workbook's does. An exam is held once, so only its data have weeks.
func (s *Source) weeksCell(t *sitting) string {
	if s.listsForReading && s.Dated() {
		return ""
	}
	weeks := s.StatedWeeks(t.MeetingInfo, t.at)
	if weeks.Numbers != 0 {
		return weeks.Numbers.String()
	}
	return s.weeksOrNothing(weeks.Kind)
}

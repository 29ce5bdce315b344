// Package itcfile holds what the reader and the writer of the 2019 International
// Timetabling Competition's files share. A class is the section named by its id,
// and a room and a student are named by their ids too.
package itcfile

import "github.com/termweave/termweave/timetable"

// Slot is the files' unit of time.
const Slot timetable.Clock = 5

// SlotsPerDay is the only ruling that the files use.
const SlotsPerDay = 288

// Fits reports whether a solution file can name the project's classes: each
// section has a name of its own, and one meeting at a standard time in at most one room.
func Fits(p *timetable.Project) bool {
	names := make(map[string]bool, len(p.Sections))
	for i := range p.Sections {
		section := &p.Sections[i]
		if names[section.Name] || section.StandardTimes == 0 || len(section.Meetings) != 1 || section.SplitOver > 1 {
			return false
		}
		names[section.Name] = true
	}
	return len(names) > 0
}

// When is a time as a solution gives it, which leaves the length to the problem.
type When struct {
	Days  timetable.DaySet
	Start timetable.Clock
	Weeks timetable.WeekNumbers
}

// Meaning returns the standard time that a solution means, which is the meeting's first to match.
func Meaning(x *timetable.Index, meeting *timetable.MeetingInfo, when When) (timetable.Placement, bool) {
	for _, option := range x.Options(meeting) {
		if taken := x.Extent(meeting, option.Placement); when == (When{taken.Days, taken.Start, taken.Weeks}) {
			return option.Placement, true
		}
	}
	return timetable.Placement{}, false
}

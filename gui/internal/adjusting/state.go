package adjusting

import (
	"slices"
	"sync"

	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

// state is a timetable with what the screen has worked out about it. It never
// changes, so background work may read it.
type state struct {
	*timetable.Index
	timetable timetable.Timetable
	report    *timetable.Report
	grids     *timetable.Grids
	// broken holds the meetings in a hard violation, and moved those that a preview changes.
	broken, moved map[timetable.MeetingID]bool
	advisor       func() *solver.Advisor
}

func newState(index *timetable.Index, t timetable.Timetable, report *timetable.Report) *state {
	s := &state{Index: index, timetable: t, report: report, grids: index.Grids(t), broken: map[timetable.MeetingID]bool{}}
	s.advisor = sync.OnceValue(func() *solver.Advisor { return solver.NewAdvisor(index, t) })
	for _, violation := range report.Violations {
		if !violation.Hard {
			break
		}
		for _, id := range violation.Meetings {
			s.broken[id] = true
		}
	}
	return s
}

// meetings lists what the holder's view shows, placed or not.
func (s *state) meetings(holder timetable.Holder) []timetable.MeetingID {
	positions := s.grids.Meetings(holder)
	ids := make([]timetable.MeetingID, len(positions))
	for i, m := range positions {
		ids[i] = s.Meetings[m].ID
	}
	return ids
}

func (s *state) shows(holder timetable.Holder, id timetable.MeetingID) bool {
	_, found := slices.BinarySearch(s.grids.Meetings(holder), s.Position(id))
	return found
}

func (s *state) placed(id timetable.MeetingID) bool {
	_, placed := s.timetable[id]
	return placed
}

// views lists the terms, instructors and rooms in whose weeks a meeting is seen, and last its department.
func (s *state) views(id timetable.MeetingID) []timetable.Holder {
	section := s.Section(id.Section)
	var holders []timetable.Holder
	for _, attending := range section.Terms {
		if holder := attending.Term.Holder(); !slices.Contains(holders, holder) {
			holders = append(holders, holder)
		}
	}
	for _, instructor := range section.Instructors {
		holders = append(holders, instructor.Holder())
	}
	for _, room := range s.timetable[id].Rooms {
		holders = append(holders, room.Holder())
	}
	if department := s.Course(section.Course).Department; department != 0 {
		return append(holders, department.Holder())
	}
	return append(holders, timetable.Holder{})
}

// bestView returns the first view that shows the most of the meetings, trying the preferred ones first.
func (s *state) bestView(meetings []timetable.MeetingID, preferred ...timetable.Holder) timetable.Holder {
	var best timetable.Holder
	most := 0
	own := s.views(meetings[0])
	for i, holder := range slices.Concat(preferred, own) {
		// A department shows nearly everything, so it is only the last resort.
		if i == len(preferred)+len(own)-1 && most > 0 {
			break
		}
		if n := countFunc(meetings, func(id timetable.MeetingID) bool { return s.shows(holder, id) }); n > most {
			best, most = holder, n
		}
	}
	return best
}

// allLocked reports whether some of the meetings are placed, and all of those locked.
func (s *state) allLocked(meetings []timetable.MeetingID) bool {
	placed := countFunc(meetings, s.placed)
	return placed > 0 && placed == countFunc(meetings, func(id timetable.MeetingID) bool { return s.timetable[id].Locked })
}

// called names one meeting by its section, and counts several.
func (s *state) called(meetings []timetable.MeetingID) string {
	if len(meetings) == 1 {
		return s.SectionName(meetings[0].Section)
	}
	return timetable.Plural(len(meetings), "meeting")
}

func countFunc[T any](items []T, counts func(T) bool) (n int) {
	for _, item := range items {
		if counts(item) {
			n++
		}
	}
	return n
}

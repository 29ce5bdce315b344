package adjusting

import (
	"slices"
	"sync"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow/adjust"
	"github.com/termweave/termweave/internal/workflow/dating"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// state is a timetable with what the screen has worked out about it. It never
// changes, so background work may read it.
type state struct {
	*adjust.Board
	grids *timetable.Grids
	// diary returns nil if the project has no dates.
	diary func() *dating.Diary
	// moved holds the meetings that a preview changes.
	moved map[timetable.MeetingID]bool
}

func newState(index *timetable.Index, t timetable.Timetable, report *timetable.Report) *state {
	return &state{Board: adjust.NewBoard(index, t, report), grids: index.Grids(t).For(ui.Reader), diary: sync.OnceValue(func() *dating.Diary { return dating.With(index, t) })}
}

// meetings lists what the holder's view shows, placed or not.
func (s *state) meetings(holder timetable.Holder) []timetable.MeetingID {
	positions := s.grids.Meetings(holderOf(holder))
	ids := make([]timetable.MeetingID, len(positions))
	for i, m := range positions {
		ids[i] = s.Meetings[m].ID
	}
	return ids
}

func (s *state) shows(holder timetable.Holder, id timetable.MeetingID) bool {
	_, found := slices.BinarySearch(s.grids.Meetings(holderOf(holder)), s.Position(id))
	return found
}

// name says whose view it is.
func (s *state) name(holder timetable.Holder) string {
	if isBoard(holder) {
		return ui.Say(boards[holder.Kind].name)
	}
	return ui.Render(s.SayName(holder))
}

// heading is name with an instructor's title.
func (s *state) heading(holder timetable.Holder) string {
	if instructor := s.Instructor(timetable.InstructorID(holder.ID)); instructor != nil && holder.Kind == timetable.InstructorHolder {
		return instructor.TitledName()
	}
	return s.name(holder)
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
	for _, instructor := range s.Meeting(id).TaughtBy() {
		holders = append(holders, instructor.Holder())
	}
	for _, room := range s.Timetable[id].Rooms {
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

// called names one meeting by its section, and counts several.
func (s *state) called(meetings []timetable.MeetingID) string {
	if len(meetings) == 1 {
		return s.SectionName(meetings[0].Section)
	}
	return ui.Say("{count, plural, one {# meeting} other {# meetings}}", message.With("count", len(meetings)))
}

func countFunc[T any](items []T, counts func(T) bool) (n int) {
	for _, item := range items {
		if counts(item) {
			n++
		}
	}
	return n
}

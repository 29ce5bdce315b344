package page

import (
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// faults are the meetings that keep a page from being final. One may be listed for each of its days.
type faults struct {
	clashing, unplaced, roomless, overfull []timetable.MeetingID
}

// Draft says what keeps the whole timetable from being final, or nothing.
func (s *Source) Draft() string { return s.draft().For(s.Reader) }

func (s *Source) findDraft() message.Text {
	if faults := s.sayFaults(s.faultsAmong(s.Grids().Meetings(timetable.Holder{}))); !faults.IsZero() {
		return message.New("Draft. In the whole timetable, {faults}.", message.With("faults", faults))
	}
	if s.Cost(s.Project.Timetable).Hard > 0 {
		return message.New("Draft. The timetable breaks a hard rule.")
	}
	return message.Text{}
}

func (s *Source) notFinal(faults message.Text) string {
	if faults.IsZero() {
		return ""
	}
	return s.Say("Not final: {faults}.", message.With("faults", faults))
}

func (s *Source) alert(meetings []int) string {
	return s.notFinal(s.sayFaults(s.faultsAmong(meetings)))
}

func (s *Source) faultsAmong(meetings []int) (f faults) {
	for _, m := range meetings {
		t := &s.sittings()[m][0]
		if !t.placed() {
			f.unplaced = append(f.unplaced, t.ID)
			continue
		}
		if len(s.Grids().Clashes(m)) > 0 {
			f.clashing = append(f.clashing, t.ID)
		}
		if t.LacksRoom(len(t.at.Rooms)) {
			f.roomless = append(f.roomless, t.ID)
		}
		if s.plan().seatless[m] > 0 {
			f.overfull = append(f.overfull, t.ID)
		}
	}
	return f
}

func faultsIn(grids ...*timetable.Grid) (f faults) {
	for _, grid := range grids {
		for i := range grid.Blocks {
			block := &grid.Blocks[i]
			if len(block.Clashes) > 0 {
				f.clashing = append(f.clashing, block.Meeting)
			}
			if block.LacksRoom {
				f.roomless = append(f.roomless, block.Meeting)
			}
		}
		for i := range grid.Unplaced {
			f.unplaced = append(f.unplaced, grid.Unplaced[i].Meeting)
		}
	}
	return f
}

func (s *Source) sayFaults(f faults) message.Text {
	var said []message.Text
	add := func(meetings []timetable.MeetingID, ofMeetings, ofExams, ofSections message.Pattern) {
		if len(meetings) > 0 {
			said = append(said, message.New(s.ofTally(ofMeetings, ofExams, ofSections), message.With("count", s.tally(meetings))))
		}
	}
	add(f.clashing, "{count, plural, one {# meeting is} other {# meetings are}} in a clash", "{count, plural, one {# exam is} other {# exams are}} in a clash",
		"{count, plural, one {# section is} other {# sections are}} in a clash")
	add(f.unplaced, "{count, plural, one {# meeting is} other {# meetings are}} not placed", "{count, plural, one {# exam is} other {# exams are}} not placed",
		"{count, plural, one {# section is} other {# sections are}} not placed")
	add(f.roomless, "{count, plural, one {# meeting has} other {# meetings have}} no room", "{count, plural, one {# exam has} other {# exams have}} no room",
		"{count, plural, one {# section has} other {# sections have}} no room")
	if len(f.overfull) > 0 {
		said = append(said, message.New("{count, plural, one {# exam has} other {# exams have}} too few seats", message.With("count", s.tally(f.overfull))))
	}
	return message.And(said...)
}

// tally counts the different meetings. With standard times it counts sections, which move and clash whole.
func (s *Source) tally(meetings []timetable.MeetingID) int {
	distinct := make(map[timetable.MeetingID]bool, len(meetings))
	for _, id := range meetings {
		if s.standard {
			id.Number = 0
		}
		distinct[id] = true
	}
	return len(distinct)
}

// ofTally picks the words for what tally counts.
func (s *Source) ofTally(ofMeetings, ofExams, ofSections message.Pattern) message.Pattern {
	if s.standard {
		return ofSections
	}
	return s.either(ofMeetings, ofExams)
}

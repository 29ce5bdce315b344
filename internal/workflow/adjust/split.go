package adjust

import (
	"slices"

	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/timetable"
)

// SplitWeeks lists the weeks from which a placed meeting could have another time or room: all of its own but the first.
func (b *Board) SplitWeeks(id timetable.MeetingID) []int {
	weeks := slices.Collect((b.Takes(id).Weeks & b.Project.TeachingWeeks()).All())
	if !b.Placed(id) || !Recurs(b.Project) || len(weeks) == 0 || len(b.Options(b.Meeting(id))) == 0 {
		return nil
	}
	return weeks[1:]
}

// Split works out what another time or room from some week on would do. It never changes, so background work may use it.
type Split struct {
	From int
	// Later is the meeting that takes the weeks from then on.
	Later timetable.MeetingID

	board   *Board
	meeting timetable.MeetingID
	// divided is the project with both parts in the old place.
	divided *timetable.Index
}

// NewSplit divides a meeting of the project's own timetable before a week.
func NewSplit(b *Board, id timetable.MeetingID, from int) (*Split, error) {
	p := b.Project.Clone()
	later, _, err := edit.SplitMeeting(p, id, from)
	if err != nil {
		return nil, err
	}
	return &Split{From: from, Later: later, board: b, meeting: id, divided: timetable.NewIndex(p)}, nil
}

// Rooms judges every room for the later part at a placement's time.
func (s *Split) Rooms(at timetable.Placement) []RoomOffer {
	t := s.divided.Project.Timetable.Clone()
	t[s.Later] = at
	return OfferRooms(s.divided, t, s.Later)
}

// Judge scores the later part at a placement.
func (s *Split) Judge(at timetable.Placement) *Outcome {
	p := s.divided.Project.Clone()
	s.place(p, at)
	return s.board.compare(timetable.NewIndex(p).Score(p.Timetable), s.Later)
}

// Edit returns the edit that divides the meeting, and puts the later part at a placement.
func (s *Split) Edit(at timetable.Placement) func(*timetable.Project) error {
	return func(p *timetable.Project) error {
		_, _, err := edit.SplitMeeting(p, s.meeting, s.From)
		if err == nil {
			s.place(p, at)
		}
		return err
	}
}

// place also moves whatever the later part's preset fixes, which would otherwise call it back.
func (s *Split) place(p *timetable.Project, at timetable.Placement) {
	p.Timetable[s.Later] = at
	i := slices.IndexFunc(p.Presets, func(preset timetable.Preset) bool { return preset.Meeting == s.Later })
	if i < 0 {
		return
	}
	old, moved := p.Presets[i], presetAt(s.divided, s.Later, at)
	if old.Day == timetable.Open {
		moved.Day, moved.Days = timetable.Open, 0
	}
	if old.Start == timetable.Open {
		moved.Start, moved.At = timetable.Open, 0
	}
	if old.Room == 0 {
		moved.Room = 0
	}
	if old.Weeks.IsEvery() {
		moved.Weeks = old.Weeks
	}
	p.Presets[i] = moved
}

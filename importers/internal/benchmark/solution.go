package benchmark

import (
	"io"
	"strings"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// ReadSln reads the solution of a .tim problem: "slot room" for each of the
// project's meetings in order, with -1 for one that is unplaced. A session with sittings has its own form.
func ReadSln(r io.Reader, p *timetable.Project) (timetable.Timetable, error) {
	if p.Week.HasSittings() {
		return readSessionSln(r, p)
	}
	in, meetings := newLines(r), timetable.NewIndex(p).Meetings
	periods := len(p.Week.Periods)
	placed, events := timetable.Timetable{}, 0
	for ; in.next() && in.has("slot", "room"); events++ {
		slot := in.whole(in.words[0], message.New("the slot"), -1, len(p.Week.Days)*periods-1)
		room := in.whole(in.words[1], message.New("the room"), -1, len(p.Rooms)-1)
		if events >= len(meetings) || slot < 0 || room < 0 && meetings[events].RoomCount > 0 {
			continue
		}
		placement := timetable.Placement{Day: slot / periods, Start: slot % periods}
		if room >= 0 {
			placement.Rooms = []timetable.RoomID{p.Rooms[room].ID}
		}
		in.place(p, placed, &meetings[events], placement)
	}
	if in.err != nil {
		return nil, in.err
	}
	if events != len(meetings) {
		return nil, message.Error("the file has {lines, plural, one {# line} other {# lines}} but the problem has {events, plural, one {# event} other {# events}}; is it the solution of another problem?",
			message.With("lines", events), message.With("events", len(meetings)))
	}
	return placed, nil
}

// ReadSol reads the solution of a .ctt problem ("course room day period") or of
// a .stu problem ("exam period"). Meetings that it does not list are unplaced.
func ReadSol(r io.Reader, p *timetable.Project) (timetable.Timetable, error) {
	s := solReader{lines: newLines(r), project: p, waiting: map[string][]*timetable.MeetingInfo{}, rooms: map[string]timetable.RoomID{}}
	x := timetable.NewIndex(p)
	read, key := s.lecture, func(code string) string { return code }
	if len(p.Rooms) == 0 {
		// Solutions number exam 0001 as 1.
		read, key = s.exam, func(code string) string { return strings.TrimLeft(code, "0") }
	}
	for m := range x.Meetings {
		code := key(x.Course(x.Meetings[m].Section.Course).Code)
		s.waiting[code] = append(s.waiting[code], &x.Meetings[m])
	}
	for _, room := range p.Rooms {
		s.rooms[room.Name] = room.ID
	}
	placed := timetable.Timetable{}
	for s.next() {
		placement, isPlaced := read()
		code := key(s.words[0])
		switch waiting, known := s.waiting[code]; {
		case !known:
			s.fail("the problem has no course or exam {code, quoted}; is this the solution of another problem?", message.With("code", shortened(s.words[0])))
		case len(waiting) == 0:
			s.fail("{code, quoted} is listed more often than it meets", message.With("code", shortened(s.words[0])))
		case isPlaced:
			s.place(p, placed, waiting[0], placement)
			s.waiting[code] = waiting[1:]
		}
	}
	if s.err != nil {
		return nil, s.err
	}
	return placed, nil
}

type solReader struct {
	*lines
	project *timetable.Project
	// waiting holds, by course, the meetings that no line has placed yet.
	waiting map[string][]*timetable.MeetingInfo
	rooms   map[string]timetable.RoomID
}

func (s solReader) lecture() (timetable.Placement, bool) {
	if !s.has("course", "room", "day", "period") {
		return timetable.Placement{}, false
	}
	room, week := s.rooms[s.words[1]], s.project.Week
	if room == 0 {
		s.fail("the problem has no room {room, quoted}", message.With("room", shortened(s.words[1])))
	}
	return timetable.Placement{
		Day:   s.whole(s.words[2], message.New("the day"), 0, len(week.Days)-1),
		Start: s.whole(s.words[3], message.New("the period"), 0, len(week.Periods)-1),
		Rooms: []timetable.RoomID{room},
	}, true
}

func (s solReader) exam() (timetable.Placement, bool) {
	if !s.has("exam", "period") {
		return timetable.Placement{}, false
	}
	daily := len(s.project.Week.Periods)
	period := s.whole(s.words[1], message.New("the period"), -1, len(s.project.Week.Days)*daily-1)
	return timetable.Placement{Day: period / daily, Start: period % daily}, period >= 0
}

func (l *lines) place(p *timetable.Project, placed timetable.Timetable, meeting *timetable.MeetingInfo, at timetable.Placement) {
	if at.Start+meeting.Length > len(p.Week.Periods) {
		l.fail("a meeting of {length} periods would run past the end of its day", message.With("length", meeting.Length))
	}
	if meeting.RoomCount == 0 {
		at.Rooms = nil
	}
	placed[meeting.ID] = at
}

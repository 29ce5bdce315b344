package benchmark

import (
	"fmt"
	"io"
	"strings"

	"github.com/termweave/termweave/timetable"
)

// ReadSln reads the solution of a .tim problem: "slot room" for each of the
// project's meetings in order, with -1 for one that is unplaced.
func ReadSln(r io.Reader, p *timetable.Project) (timetable.Timetable, error) {
	in, meetings := newLines(r), timetable.NewIndex(p).Meetings
	periods := len(p.Week.Periods)
	placed, events := timetable.Timetable{}, 0
	for ; in.next() && in.has("slot", "room"); events++ {
		slot := in.whole(in.words[0], "the slot", -1, len(p.Week.Days)*periods-1)
		room := in.whole(in.words[1], "the room", -1, len(p.Rooms)-1)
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
		return nil, fmt.Errorf("the file has %s but the problem has %s; is it the solution of another problem?",
			timetable.Plural(events, "line"), timetable.Plural(len(meetings), "event"))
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
			s.failf("the problem has no course or exam %s; is this the solution of another problem?", quote(s.words[0]))
		case len(waiting) == 0:
			s.failf("%s is listed more often than it meets", quote(s.words[0]))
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
		s.failf("the problem has no room %s", quote(s.words[1]))
	}
	return timetable.Placement{
		Day:   s.whole(s.words[2], "the day", 0, len(week.Days)-1),
		Start: s.whole(s.words[3], "the period", 0, len(week.Periods)-1),
		Rooms: []timetable.RoomID{room},
	}, true
}

func (s solReader) exam() (timetable.Placement, bool) {
	if !s.has("exam", "period") {
		return timetable.Placement{}, false
	}
	daily := len(s.project.Week.Periods)
	period := s.whole(s.words[1], "the period", -1, len(s.project.Week.Days)*daily-1)
	return timetable.Placement{Day: period / daily, Start: period % daily}, period >= 0
}

func (l *lines) place(p *timetable.Project, placed timetable.Timetable, meeting *timetable.MeetingInfo, at timetable.Placement) {
	if at.Start+meeting.Length > len(p.Week.Periods) {
		l.failf("a meeting of %d periods would run past the end of its day", meeting.Length)
	}
	if meeting.RoomCount == 0 {
		at.Rooms = nil
	}
	placed[meeting.ID] = at
}

// Package benchmark writes a timetable as the solution file of a .tim, .exam, .ctt or .stu problem.
package benchmark

import (
	"bufio"
	"fmt"
	"io"
	"strings"
	"unicode"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// WriteSln writes "slot room" for each meeting in the project's order, and
// "-1 -1" for one that lacks its time or its room. A session with sittings has "period, room", and numbers only those.
func WriteSln(w io.Writer, x *timetable.Index) error {
	p := x.Project
	if err := checkMeetings(x, ".sln"); err != nil {
		return err
	}
	numbers := make(map[timetable.RoomID]int, len(p.Rooms))
	for number, room := range p.Rooms {
		numbers[room.ID] = number
	}
	out := bufio.NewWriter(w)
	for _, meeting := range x.Meetings {
		slot, room := -1, -1
		if at, placed := p.Timetable[meeting.ID]; placed && len(at.Rooms) >= meeting.RoomCount {
			slot = at.Day*len(p.Week.Periods) + at.Start
			if p.Week.HasSittings() {
				slot = p.Week.SittingAt(at.Day, at.Start)
			}
			if len(at.Rooms) > 0 {
				room = numbers[at.Rooms[0]]
			}
		}
		if p.Week.HasSittings() {
			fmt.Fprintf(out, "%d, %d\n", slot, room)
		} else {
			fmt.Fprintln(out, slot, room)
		}
	}
	return out.Flush()
}

// WriteSol writes "course room day period" for each placed meeting or, for a
// project without rooms, "exam period".
func WriteSol(w io.Writer, x *timetable.Index) error {
	p := x.Project
	if err := checkMeetings(x, ".sol"); err != nil {
		return err
	}
	out := bufio.NewWriter(w)
	for _, meeting := range x.Meetings {
		at, placed := p.Timetable[meeting.ID]
		if !placed || len(at.Rooms) < meeting.RoomCount {
			continue
		}
		code, room := x.Course(meeting.Section.Course).Code, ""
		if len(at.Rooms) > 0 {
			room = x.Room(at.Rooms[0]).Name
		}
		for _, name := range []string{code, room} {
			if strings.ContainsFunc(name, unicode.IsSpace) {
				return message.Error("a .sol file separates its columns by spaces, so it cannot hold the name {name, quoted}; export a .csv file instead", message.With("name", name))
			}
		}
		switch {
		case len(p.Rooms) == 0:
			fmt.Fprintln(out, code, at.Day*len(p.Week.Periods)+at.Start)
		case room == "":
			return message.Error("a .sol file gives every lecture a room, but {course} needs none; export a .csv file instead", message.With("course", code))
		default:
			fmt.Fprintln(out, code, room, at.Day, at.Start)
		}
	}
	return out.Flush()
}

func checkMeetings(x *timetable.Index, ending string) error {
	for _, meeting := range x.Meetings {
		if meeting.Length > 1 || meeting.RoomCount > 1 || meeting.MostRooms > 1 && len(x.Project.Timetable[meeting.ID].Rooms) > 1 {
			return message.Error("a {ending} file gives a meeting one period and one room, but {course} needs more; export a .csv file instead",
				message.With("ending", ending), message.With("course", x.Course(meeting.Section.Course).Code))
		}
	}
	return nil
}

package places

import (
	"github.com/termweave/termweave/importers/internal/layout"
	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Earlier reads a timetable's list that may be older than the project's data.
// The warnings name the meetings, times and rooms that are gone, which it leaves out.
// Nothing is mended to suit today's presets or lengths, since the list says what was.
func Earlier(p *timetable.Project, list *layout.List) (timetable.Timetable, []message.Text, error) {
	m := core.NewState(p, []*layout.List{list}, core.Options{})
	x, numbers := clockOf(p), newNumbering(m)
	placed, first := timetable.Timetable{}, map[timetable.MeetingID]core.Row{}
	var standard standardRows
	rows := m.RowsOf(wb.Timetable)
	for _, r := range rows {
		section := earlierSection(r)
		if section == nil {
			continue
		}
		switch id := numbers.next(r, section); {
		case section.StandardTimes != 0:
			weeks, _ := core.FindWeeks(r.Text(wb.Weeks))
			standard.add(section, dayRow{r, id.Number, r.FindDays(wb.Day), r.FindStart(), earlierRooms(r, section), weeks})
		case !exists(section, id):
			noticeGone(r, section, id)
		default:
			notRepeated(r, id, first)
			if at, possible := earlierPlacement(x, r, infoOf(section, id)); possible {
				placed[id] = at
			}
		}
	}
	for _, section := range standard.sections {
		placeEarlier(x, section, standard.rows[section.ID], placed)
	}
	if m.FaultCount() > 0 {
		return nil, nil, m.Err()
	}
	if len(rows) > 0 && len(first)+len(standard.sections) == 0 {
		return nil, nil, message.Error("{list} has none of the project's meetings; is it the timetable of another project?", message.With("list", rows[0].SayName()))
	}
	for _, warning := range m.SayNotices() {
		m.Warnings = append(m.Warnings, message.New("{list}: {warning}", message.With("list", m.Sources[0].SayName()), message.With("warning", warning)))
	}
	return placed, m.Warnings, nil
}

func earlierSection(r core.Row) *timetable.Section {
	code, ok := r.Needed(wb.Course)
	if !ok {
		return nil
	}
	section, _, _ := r.State.FindSection(code, r.NameIn(wb.Section))
	if section == nil {
		if name := r.NameIn(wb.Section); name != "" {
			code += "-" + name
		}
		r.State.Notice("These sections are no longer in the project, so they count as cancelled", code)
	}
	return section
}

func noticeGone(r core.Row, section *timetable.Section, id timetable.MeetingID) {
	r.State.NoticeOf(message.New("These meetings are no longer in the project"), meetingName(r, section, id))
}

func noticeOutside(r core.Row, section *timetable.Section, id timetable.MeetingID) {
	r.State.NoticeOf(message.New("The week no longer holds these meetings at their earlier times"),
		message.New("{meeting} ({day} {start})", message.With("meeting", meetingName(r, section, id)), message.With("day", r.NameIn(wb.Day)), message.With("start", r.NameIn(wb.Start))))
}

func earlierPlacement(x *timetable.Index, r core.Row, meeting *timetable.MeetingInfo) (at timetable.Placement, possible bool) {
	if r.Text(wb.Day) == "" {
		return at, false
	}
	if _, ok := r.Needed(wb.Start); !ok {
		return at, false
	}
	week, start := x.Project.Week, r.FindStart()
	at.Day, at.Start = r.State.Clock.Day(r.NameIn(wb.Day), r.Language), start.Period
	possible = start.OnPeriod && week.Holds(at.Day, at.Start, meeting.Length)
	if !possible && at.Day >= 0 && start.Period >= 0 && week.Timed() {
		// Off the periods, it was at that minute only if it has not changed its length since.
		at = x.PlaceAt(meeting, at.Day, start.At)
		possible = at.Exact.End <= words.WholeDay.To && (at.Exact.End == r.FindEnd() || !start.OnPeriod && r.Text(wb.End) == "")
	}
	if !possible {
		noticeOutside(r, meeting.Section, meeting.ID)
		return at, false
	}
	at.Rooms = earlierRooms(r, meeting.Section)
	return at, true
}

func placeEarlier(x *timetable.Index, section *timetable.Section, rows []dayRow, placed timetable.Timetable) {
	for _, s := range sittingsOf(x, section, rows) {
		if s.Text(wb.Day) == "" {
			continue
		}
		if s.id.Number == 0 {
			noticeGone(s.Row, section, timetable.MeetingID{Section: section.ID, Number: s.number})
			continue
		}
		meeting := infoOf(section, s.id)
		t := s.time(x, meeting, s.choices(x, meeting, s.State.Project.Timetable[s.id].Exact))
		if t.Days == 0 || s.start.Period < 0 {
			noticeOutside(s.Row, section, s.id)
			continue
		}
		at := x.Project.Week.Place(t)
		at.Rooms = s.rooms
		placed[s.id] = at
	}
}

func earlierRooms(r core.Row, section *timetable.Section) (rooms []timetable.RoomID) {
	for _, name := range roomNames(r, section) {
		if position, found := r.State.RoomAt.Find(core.Named(name)); found {
			rooms = core.Union(rooms, r.State.Project.Rooms[position].ID)
		} else {
			r.State.Notice("These rooms are no longer in the project", name)
		}
	}
	return rooms
}

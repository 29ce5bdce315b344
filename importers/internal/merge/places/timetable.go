package places

import (
	"cmp"
	"maps"
	"slices"

	"github.com/termweave/termweave/importers/internal/layout"
	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Timetable merges the places of meetings.
type Timetable struct {
	*core.State
	given map[timetable.MeetingID]bool
}

// Merge applies the rows.
func (m *Timetable) Merge(rows []core.Row) {
	x, numbers, first := clockOf(m.Project), newNumbering(m.State), map[timetable.MeetingID]core.Row{}
	var standard standardRows
	for _, r := range rows {
		section := r.ReadSection()
		if section != nil && section.StandardTimes != 0 {
			one := dayRow{Row: r, number: numbers.next(r, section).Number, days: r.Days(wb.Day), start: r.Start(), rooms: roomList(r, section), weeks: r.Weeks()}
			standard.add(section, one)
			continue
		}
		var id timetable.MeetingID
		weeks, givesWeeks := m.weeksOf(r)
		sound := section != nil && !m.Broken[section.ID]
		if sound {
			id = numbers.meeting(r, section, weeks)
		}
		day, start := r.Day(), r.Start()
		at := timetable.Placement{Day: day, Start: start.Period, Rooms: roomList(r, section), Locked: r.Yes(wb.Locked)}
		if r.Text(wb.Day) == "" && (at.Start >= 0 || at.Rooms != nil) {
			m.NoticeEvery("Meetings with no day are not placed, so their start and room were not kept", r.Where())
		}
		if !sound || !exists(section, id) {
			continue
		}
		if givesWeeks && !r.Failed() {
			id = numbers.giveWeeks(r, section, id, weeks)
		} else if listed, ok := core.FindWeeks(r.Text(wb.Weeks)); ok && !listed.IsEvery() && listed != section.Meetings[id.Number-1].AnyWeeks() {
			m.NoticeOf(message.New("Meetings that are listed with other weeks keep their own"), meetingName(r, section, id))
		}
		if notRepeated(r, id, first); !r.Has(wb.Locked) {
			at.Locked = m.Project.Timetable[id].Locked
		}
		switch {
		case r.Failed() || m.WeekBroken:
		case at.Day < 0:
			r.Done(m.unplace(id))
		case start.Period < 0:
			r.Needed(wb.Start)
		case m.settleTime(x, r, section, id, start, &at):
			r.Done(m.Put(id, at), message.Text{})
		}
	}
	for _, section := range standard.sections {
		m.placeStandard(x, section, standard.rows[section.ID])
	}
}

// clockOf indexes only the week and its standard times, since the rest of the project is not known to be valid yet.
func clockOf(p *timetable.Project) *timetable.Index {
	semester := timetable.Semester{Length: p.TeachingWeeks().Last(), Recess: p.Semester.Recess}
	return timetable.NewIndex(&timetable.Project{Week: p.Week, Semester: semester, StandardTimes: p.StandardTimes})
}

func infoOf(section *timetable.Section, id timetable.MeetingID) *timetable.MeetingInfo {
	return &timetable.MeetingInfo{ID: id, Section: section, Meeting: section.Meetings[id.Number-1]}
}

// mayChangeMeetings is false for a list of meetings, whose further columns only repeat what the project said when it was written.
func (m *Timetable) mayChangeMeetings(r core.Row) bool {
	isDataSheet := layout.TableNamed(r.Sheet) == wb.Timetable && !slices.Contains(r.Fields, "")
	return !m.OnlyPlaces && (isDataSheet || !slices.Contains(r.Header, string(wb.InstructorList)))
}

func (m *Timetable) weeksOf(r core.Row) (weeks timetable.AnyWeeks, given bool) {
	if r.Text(wb.Weeks) == "" || !m.mayChangeMeetings(r) {
		return weeks, false
	}
	return r.Weeks(), true
}

func (m *Timetable) unplace(id timetable.MeetingID) (core.Action, message.Text) {
	if _, wasPlaced := m.Project.Timetable[id]; !wasPlaced {
		return core.Unchanged, message.Text{}
	}
	delete(m.Project.Timetable, id)
	return core.Changed, message.New("unplaced")
}

// settleTime checks an ordinary meeting's start and end, and gives the placement an exact time if the periods cannot say them.
func (m *Timetable) settleTime(x *timetable.Index, r core.Row, section *timetable.Section, id timetable.MeetingID, start core.Moment, at *timetable.Placement) bool {
	week, meeting := m.Project.Week, infoOf(section, id)
	if week.HasSittings() {
		return fitsSitting(r, at.Day, start, meeting.Minutes)
	}
	endsOnPeriod := r.Text(wb.End) == "" || m.Clock.End(r.NameIn(wb.End)) >= 0
	if !week.Timed() || start.OnPeriod && endsOnPeriod && meeting.Minutes == 0 {
		return fitsDay(r, *at, meeting.Length)
	}
	end, exact := r.FindEnd(), x.PlaceAt(meeting, at.Day, start.At)
	switch usual := x.Extent(meeting, exact).End; {
	case r.Text(wb.End) == "" && usual > words.WholeDay.To:
		r.Fault(wb.Start, "{cell} is too late: the meeting would run past midnight")
	case r.Text(wb.End) == "" || end == usual:
	case end <= start.At:
		r.Fault(wb.End, "{cell} is not a time of day after {from}; write it like 10:50 or 3:50 PM", message.With("from", start.At.String()))
	case meeting.Minutes != 0 || !m.mayChangeMeetings(r):
		r.Fault(wb.End, "{cell} should be {end}, since the meeting lasts {count, plural, one {# minute} other {# minutes}}; correct it, leave it empty, or change the section's True minutes",
			message.With("end", usual.String()), message.With("count", int(usual-start.At)))
	default:
		meeting.Minutes = int(end - start.At)
		section.Meetings[id.Number-1], exact = meeting.Meeting, x.PlaceAt(meeting, at.Day, start.At)
		m.NoticeOf(message.New("Meetings last as many minutes as their rows say"), meetingName(r, section, id))
	}
	if old, placed := m.Project.Timetable[id]; placed && old.Day == at.Day && old.Exact.Start == start.At && !old.Exact.IsZero() {
		exact = old
	}
	at.Start, at.Exact = exact.Start, exact.Exact
	return !r.Failed()
}

// fitsSitting takes the sitting's end as well as the exam's own.
func fitsSitting(r core.Row, day int, start core.Moment, minutes int) bool {
	sitting, found := r.Sitting(day, start)
	own := sitting.Start + timetable.Clock(cmp.Or(minutes, sitting.Minutes))
	if end := r.FindEnd(); found && r.Text(wb.End) != "" && end != own && end != sitting.End() && end != r.State.Project.Week.Periods[start.Period].End {
		r.Fault(wb.End, "{cell} should be {end}, since the exam lasts {count, plural, one {# minute} other {# minutes}}; correct it, leave it empty, or change the exam's minutes",
			message.With("end", own.String()), message.With("count", int(own-sitting.Start)))
	}
	return !r.Failed()
}

func fitsDay(r core.Row, at timetable.Placement, length int) bool {
	week := r.State.Project.Week
	switch last := at.Start + length - 1; {
	case last >= len(week.Periods):
		r.Fault(wb.Start, "{cell} is too late: the meeting's {count, plural, one {# period} other {# periods}} would run past the end of the day", message.With("count", length))
	case r.Text(wb.End) != "" && r.NameIn(wb.End) != week.Periods[last].EndText() && r.State.Clock.End(r.NameIn(wb.End)) != last:
		r.Fault(wb.End, "{cell} should be {end}, since the meeting has {count, plural, one {# period} other {# periods}}; correct it, or leave it empty",
			message.With("end", week.Periods[last].EndText()), message.With("count", length))
	}
	return !r.Failed()
}

// notRepeated finds fault with a meeting that an earlier row gives differently.
func notRepeated(r core.Row, id timetable.MeetingID, first map[timetable.MeetingID]core.Row) {
	if earlier, repeated := first[id]; repeated && earlier.List == r.List && !readsLike(r, earlier) {
		r.Refuse("meeting {meeting} of {course, quoted} is also in row {row}; keep one of the rows",
			message.With("meeting", id.Number), message.With("course", r.NameIn(wb.Course)), message.With("row", earlier.Number))
	}
	first[id] = r
}

// readsLike lets a list repeat a meeting for each of those who attend it.
func readsLike(r core.Row, other core.Row) bool {
	for column, field := range r.Fields {
		if field != "" && r.Cell(column) != other.Cell(column) {
			return false
		}
	}
	return true
}

func roomList(r core.Row, section *timetable.Section) []timetable.RoomID {
	var rooms []timetable.RoomID
	for _, name := range roomNames(r, section) {
		rooms = core.Union(rooms, r.RoomNamed(wb.Room, name))
	}
	return rooms
}

// Put places the meeting.
func (m *Timetable) Put(id timetable.MeetingID, at timetable.Placement) core.Action {
	if m.given == nil {
		m.given = map[timetable.MeetingID]bool{}
	}
	old, found := m.Project.Timetable[id]
	m.Project.Timetable[id], m.given[id] = at, true
	switch {
	case !found:
		return core.Added
	case !old.Same(at) || old.Locked != at.Locked:
		return core.Changed
	}
	return core.Unchanged
}

// UnplaceOld unplaces those of the section's meetings that this merge has not placed, and reports whether there were any.
func (m *Timetable) UnplaceOld(section *timetable.Section) (found bool) {
	for i := range section.Meetings {
		if id := (timetable.MeetingID{Section: section.ID, Number: i + 1}); !m.given[id] {
			action, _ := m.unplace(id)
			found = found || action == core.Changed
		}
	}
	return found
}

// Prune unplaces the meetings that the files do not place.
func (m *Timetable) Prune() {
	maps.DeleteFunc(m.Project.Timetable, func(id timetable.MeetingID, _ timetable.Placement) bool { return !m.given[id] })
}

package courses

import (
	"slices"

	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/merge/slots"

	"github.com/termweave/termweave/timetable/message"

	"github.com/termweave/termweave/importers/internal/fit"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// placed is a sitting in the week's periods.
type placed struct {
	sitting
	dayAt, start, length int
	// minutes is its true length, where the periods do not say it.
	minutes int
	// time is set when it does not start with a period, or is a standard time.
	time timetable.Time
}

// inPeriods puts the sittings into the week. It joins those that repeat, or follow one another as with a row per hour.
func (m *Merger) inPeriods(o *offering) []placed {
	var meetings []placed
	for _, s := range m.acrossWeeks(o) {
		next := m.inWeek(s)
		same := func(p placed) bool {
			return p.day == s.day && p.weeks == s.weeks && (p.kind == s.kind || o.members != nil && p.Span == s.Span) && p.number == s.number
		}
		if at := slices.IndexFunc(meetings, func(p placed) bool { return same(p) && p.From <= s.From && s.To <= p.To }); at >= 0 {
			meetings[at].absorb(s)
			continue
		}
		at := slices.IndexFunc(meetings, func(p placed) bool {
			isNext := p.start >= 0 && p.start+p.length == next.start && p.minutes+next.minutes == 0
			return same(p) && p.held == nil && p.runsInto(s) && (isNext || m.keepsMinutes() && p.To <= s.From)
		})
		if at < 0 {
			meetings = append(meetings, next)
			continue
		}
		joined := &meetings[at]
		if joined.length, joined.To = joined.length+next.length, s.To; m.keepsMinutes() && !joined.open {
			*joined = m.inWeek(joined.sitting)
		}
	}
	return meetings
}

// acrossWeeks joins the sittings that differ only in their numbered weeks, as with a row per week or per stretch of dates.
func (m *Merger) acrossWeeks(o *offering) (sittings []sitting) {
	for _, s := range o.sittings {
		at := slices.IndexFunc(sittings, func(t sitting) bool {
			if t.when() != s.when() || t.number != s.number {
				return false
			}
			if o.members != nil && m.calendar.numbers(t.weeks)&m.calendar.numbers(s.weeks) != 0 {
				return true
			}
			return t.setting() == s.setting() && t.kind == s.kind && (t.weeks.Numbers != 0 || s.weeks.Numbers != 0)
		})
		if at < 0 {
			sittings = append(sittings, s)
			continue
		}
		sittings[at].weeks = m.calendar.either(sittings[at].weeks, s.weeks)
		sittings[at].absorb(s)
	}
	return sittings
}

// keepsMinutes reports whether times off the periods come in as they are.
func (m *Merger) keepsMinutes() bool { return !m.Round && m.Project.Week.Timed() }

func (m *Merger) inWeek(s sitting) placed {
	week := m.Project.Week
	start, length, exact := fit.Periods(week, s.Span)
	at := placed{sitting: s, dayAt: m.Clock.Weekday(s.day), start: start, length: length}
	if exact && at.dayAt >= 0 || s.open && at.dayAt >= 0 && start >= 0 && week.Periods[start].Start == s.From {
		return at
	}
	switch {
	case m.Exact:
		s.row.Refuse("{day} {hours} does not fit the week; change the week, or let it be changed or rounded to{remedy, aside}", message.With("day", s.day.String()), message.With("hours", s.String()),
			core.Remedies(message.Remedy{Option: "week", Value: "fit"}, message.Remedy{Option: "week", Value: "round"}))
	case m.keepsMinutes():
		if !exact {
			at.toTheMinute(week)
		}
		if at.dayAt < 0 {
			m.Notice("Times outside the week give only a meeting's length", s.day.String()+" "+s.String())
		}
	case at.dayAt < 0 || start < 0:
		m.Notice("Times outside the week give only a meeting's length", s.day.String()+" "+s.String())
	default:
		m.NoticeOf(message.New("Times were rounded to whole periods"), core.ReadAs(s.String(), week.SayHours(start, length)))
	}
	return at
}

// toTheMinute keeps the start and the length that the periods cannot say.
func (p *placed) toTheMinute(week timetable.Week) {
	p.start, _ = week.Touched(p.From, p.From+1)
	p.length = min(fit.Length(week, p.To-p.From), len(week.Periods))
	lasts := func(first int) timetable.Clock {
		last := min(first+p.length, len(week.Periods)) - 1
		return week.Periods[last].End - week.Periods[last-p.length+1].Start
	}
	if !p.open && (lasts(0) != p.To-p.From || lasts(p.start) != p.To-p.From) {
		p.minutes = int(p.To - p.From)
	}
	if p.dayAt >= 0 && (week.Periods[p.start].Start != p.From || !week.Holds(p.dayAt, p.start, p.length)) {
		p.time = timetable.Time{Days: timetable.DaysOf(p.dayAt), Start: p.From, End: p.To}
	}
}

func keepingTimes() message.Value {
	return core.Remedies(message.Remedy{Option: "times", Value: "presets"}, message.Remedy{Option: "times", Value: "timetable"})
}

// placeSittings gives the section its meetings, and keeps their days and times if that is asked for.
func (m *Merger) placeSittings(o *offering, section *timetable.Section) {
	if o.namesSet() && o.regular.IsZero() {
		o.saying(wb.StandardSet).Fault(wb.StandardSet, "{cell} cannot go with days that differ in time, weeks, room or instructor, or that the week lacks; empty the cell")
		return
	} else if o.namesSet() {
		o.standard = section.StandardTimes
	}
	inWeek := o.meetings
	if o.standard != 0 {
		inWeek = []placed{m.asOne(o)}
	}
	m.setStandardTimes(o, section)
	m.setTimedMeetings(o, section, inWeek)
	if len(o.sittings) == 0 {
		return
	}
	for _, at := range o.meetings {
		m.Times = append(m.Times, core.ListedTime{Section: section.ID, Day: at.day, Span: at.Span, Weeks: at.weeks, Room: slots.LineOf(at.rooms, 0)})
	}
	m.changeDates(o, section, o.meetings)
	// Solving would scatter the meetings of a section that no one standard time describes.
	staysPut := m.StandardTimes && o.standard == 0 && !m.Presets
	if staysPut {
		m.Notice("Sections that no one standard time describes keep their days and times as presets", m.SectionName(section, m.Project.Courses[o.course].Code))
	} else if !m.Presets && !m.Placements && o.standard == 0 {
		m.NoticeOf(message.New("Days and times gave the meetings' lengths only; they can also be kept{remedy, aside}", keepingTimes()), message.Text{})
	}
	for i, at := range inWeek {
		if at.dayAt < 0 || at.start < 0 {
			continue
		}
		if o.standard == 0 && (at.minutes != 0 || !at.time.IsZero() && (m.Presets || m.Placements)) {
			m.OffPeriods++
			m.NoticeOf(message.New("Times that do not start and end with periods were kept to the minute; they can also be rounded{remedy, aside}",
				core.Remedies(message.Remedy{Option: "week", Value: "round"})), message.Verbatim(at.String()))
		}
		if (m.Presets || m.Placements || m.StandardTimes) && m.keepTime(o, timetable.MeetingID{Section: section.ID, Number: i + 1}, at, staysPut) && !slices.Contains(o.Fields, "time") {
			o.Note(wb.Time)
		}
	}
}

// setStandardTimes unplaces a section that gains or loses them, since its meetings then mean something else.
func (m *Merger) setStandardTimes(o *offering, section *timetable.Section) {
	if (section.StandardTimes == 0) != (o.standard == 0) {
		for i := range section.Meetings {
			delete(m.Project.Timetable, timetable.MeetingID{Section: section.ID, Number: i + 1})
		}
	}
	if section.StandardTimes != o.standard {
		section.OnlyTimes, section.TimeCosts = nil, nil
	}
	core.Set(&o.Changes, wb.StandardSet, &section.StandardTimes, o.standard)
}

// setTimedMeetings keeps what the list does not speak of: a meeting's source id, weeks and own instructors.
func (m *Merger) setTimedMeetings(o *offering, section *timetable.Section, inWeek []placed) {
	meetings := make([]timetable.Meeting, len(inWeek))
	for i, at := range inWeek {
		meeting := &meetings[i]
		if i < len(section.Meetings) {
			*meeting = section.Meetings[i]
		}
		meeting.Length, meeting.Minutes = at.length, at.minutes
		if at.row.Use(wb.Weeks); at.row.Has(wb.Weeks, wb.PartOfTerm) || at.dates != (words.Stretch{}) && m.calendar.hasDates() {
			meeting.SetWeeks(at.weeks)
		}
		if o.staffed {
			meeting.Instructors = timetable.InstructorSet{}
		}
		if own := o.instructorsOf(at.sitting); len(own) > 0 && len(own) < len(section.Instructors) && o.standard == 0 {
			meeting.Instructors = timetable.NewInstructorSet(own...)
			m.Notice("Meetings whose rows name other instructors than the rest of their section have their own", m.SectionName(section, m.Project.Courses[o.course].Code))
		}
	}
	readSourceIDs(o.saying(wb.SourceIDs), meetings)
	core.SetAll(&o.Changes, wb.Meetings, &section.Meetings, meetings)
}

// keepTime makes a preset or a placement of the meeting, and reports whether that changes anything.
func (m *Merger) keepTime(o *offering, id timetable.MeetingID, at placed, staysPut bool) (changed bool) {
	room := m.roomOf(at.sitting)
	if !at.time.IsZero() {
		at.dayAt = at.time.Days.First()
	}
	if m.Presets || staysPut {
		preset := timetable.Preset{Meeting: id, Day: at.dayAt, Start: at.start}
		if m.Presets {
			preset.Room = room
		}
		if !at.time.IsZero() && at.From != m.Project.Week.Periods[at.start].Start {
			preset.At = at.From
		}
		if o.standard != 0 {
			preset.Days = at.time.Days
		}
		changed = m.PresetList.Put(at.row, preset) != core.Unchanged
	}
	if !m.Placements {
		return changed
	}
	old := m.Project.Timetable[id]
	placement := timetable.Placement{Day: at.dayAt, Start: at.start, Rooms: old.Rooms, Locked: old.Locked, Exact: at.time}
	if room != 0 {
		placement.Rooms = []timetable.RoomID{room}
	}
	return m.Timetable.Put(id, placement) != core.Unchanged || changed
}

func (m *Merger) roomOf(s sitting) timetable.RoomID {
	if s.rooms == nil {
		return 0
	}
	if len(s.rooms) > 1 {
		m.Notice("Meetings listed in several rooms at once got the first", s.row.Code())
	}
	at, added := m.ObtainRoom(m.RoomAt.Find, s.rooms[0])
	room := &m.Project.Rooms[at]
	s.row.Use(wb.Room, wb.Building)
	// A list of rooms knows them better, so a meeting's row only fills in what is missing.
	if len(s.row.Lines(wb.RoomSeats)) == 1 && len(s.row.Lines(wb.Room)) == 1 {
		seats := s.row.Count(wb.RoomSeats, timetable.AnySize)
		if room.Capacity == timetable.AnySize {
			room.Capacity = seats
		}
		if room.Capacity == seats {
			s.row.Use(wb.RoomSeats)
		} else if seats != timetable.AnySize {
			m.Notice("Rooms that are listed with another capacity keep the one that they had", room.Name)
		}
	}
	if buildings := slices.Compact(buildingsOf(s.row)); len(buildings) == 1 && room.Building == 0 {
		room.Building = m.Building(buildings[0])
	}
	if added {
		m.Notice("Rooms named by the meetings were created", room.Name)
	}
	return room.ID
}

// buildingsOf has an empty line for each "TBA".
func buildingsOf(r core.Row) []string {
	lines := r.Lines(wb.Building)
	for i, line := range lines {
		if words.NoPlace(line) {
			lines[i] = ""
		}
	}
	return lines
}

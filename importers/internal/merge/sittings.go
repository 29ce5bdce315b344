package merge

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/termweave/termweave/importers/internal/fit"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// sitting is one meeting as an export gives it, by the clock.
type sitting struct {
	day words.Weekday
	words.Span
	// open is set when the end is only assumed.
	open  bool
	weeks timetable.Weeks
	rooms []string
	kind  string
	// number is that of its meeting, or 0 when the list numbers none.
	number int
	row    row
}

func (r row) sittings() []sitting {
	var sittings []sitting
	rooms, buildings := r.lines(wb.Room), r.buildings()
	if r.ownList && r.says(wb.Start) && !words.HasClock(r.text(wb.Start)) {
		r.fault(wb.Start, "is a period's label, which only the project that this list came from knows; import that project's data instead")
		return nil
	}
	slots := r.slots(wb.Start, wb.End)
	for _, s := range slots {
		if !s.ticked {
			continue
		}
		if s.Span == words.WholeDay || s.Span == (words.Span{}) {
			r.noteMidnight()
			continue
		}
		if s.List == nil {
			r.m.notice("Times with no day were left out", r.code())
		}
		if s.MayBeRange {
			r.m.notice("Two days joined by a dash were read as those two, not as a range", s.List[0].String()+"-"+s.List[1].String())
		}
		one := sitting{Span: s.Span, kind: r.text(wb.Type), number: r.meetingNumber(), row: r}
		if s.To == 0 && r.says(wb.Duration) {
			r.use(wb.Duration)
			minutes, ok := words.Minutes(r.text(wb.Duration))
			if one.To = s.From + timetable.Clock(minutes); !ok || one.To > words.WholeDay.To {
				r.fault(wb.Duration, "is not a length of time within the day; write it like 80 or 1:20")
			}
		}
		if r.isMistyped(one.Span) {
			continue
		}
		var ok bool
		if one.weeks, ok = words.Weeks(lineOf(r.lines(wb.Weeks), s.line)); !ok {
			r.fault(wb.Weeks, "does not say which weeks; write every week, odd weeks, even weeks, first half or second half")
		}
		if room := nameIn(lineOf(rooms, s.line)); !words.NoPlace(room) && !words.Remote(room) {
			if _, known := r.m.roomAt.exact[owned{0, room}]; !known {
				room = roomName(lineOf(buildings, s.line), room)
			}
			one.rooms = []string{room}
			if slots[len(slots)-1].line == 0 {
				one.rooms = append(one.rooms, slices.DeleteFunc(slices.Clone(rooms[1:]), words.NoPlace)...)
			}
		}
		for _, one.day = range s.List {
			r.use(wb.Day)
			sittings = append(sittings, one)
		}
	}
	if r.failed() {
		return nil
	}
	return sittings
}

// timeOfferings reads every offering's sittings, and settles the week that is to hold them.
func (m *merger) timeOfferings(offerings []*offering) {
	steps := map[timetable.Clock]int{}
	for _, o := range offerings {
		taught := slices.ContainsFunc(o.rows, func(r row) bool { return !words.IsExam(r.text(wb.Type)) })
		for _, r := range o.rows {
			if taught && words.IsExam(r.text(wb.Type)) {
				m.notice("The times of a section's exams were left out of its week", r.code())
				continue
			}
			o.sittings = append(o.sittings, r.sittings()...)
		}
		slices.SortStableFunc(o.sittings, func(a, b sitting) int { return cmp.Or(cmp.Compare(a.day, b.day), cmp.Compare(a.From, b.From)) })
		for i := 1; i < len(o.sittings); i++ {
			if a, b := o.sittings[i-1], o.sittings[i]; a.day == b.day && a.To == 0 && a.From < b.From && b.From-a.From <= 120 {
				steps[b.From-a.From]++
			}
		}
	}
	var spans []words.Span
	var days []words.Weekday
	step := fit.Commonest(steps, 60)
	for _, o := range offerings {
		for i := range o.sittings {
			if s := &o.sittings[i]; s.To == 0 {
				s.To, s.open = min(s.From+step, words.WholeDay.To), true
				m.notice(fmt.Sprintf("The list gives starts but no ends, so each row was read as one period of up to %d minutes", step), "")
			}
			spans, days = append(spans, o.sittings[i].Span), union(days, o.sittings[i].day)
		}
	}
	if len(spans) > 0 {
		m.HasTimes = true
		m.fitWeek(days, spans)
	}
}

func (m *merger) fitWeek(days []words.Weekday, spans []words.Span) {
	fitted, better := fit.Week(m.p.Week, days, spans)
	if !better || len(m.faults) > 0 {
		return
	}
	inUse := m.holds(wb.Week) || len(m.p.Exclusions) > 0 || slices.ContainsFunc(m.p.Sections, func(s timetable.Section) bool { return len(s.Meetings) > 0 })
	if m.KeepWeek || inUse && !m.FitWeek {
		m.Offer = fit.Describe(fitted).String()
		m.notice("The times do not fit the project's week. One that fits (--week fit) is "+m.Offer, "")
		return
	}
	m.notice("The times did not fit the week, so it is now "+fit.Describe(fitted).String(), "")
	m.recutWeek(fitted)
}

// placed is a sitting in the week's periods.
type placed struct {
	sitting
	dayAt, start, length int
}

// inPeriods puts the sittings into the week, and joins those that follow one another, as with a row per hour.
func (m *merger) inPeriods(o *offering) []placed {
	var meetings []placed
	for _, s := range o.sittings {
		next := m.inWeek(s)
		same := func(p placed) bool {
			return p.day == s.day && p.weeks == s.weeks && p.kind == s.kind && p.number == s.number
		}
		if at := slices.IndexFunc(meetings, func(p placed) bool { return same(p) && p.From <= s.From && s.To <= p.To }); at >= 0 {
			meetings[at].rooms = union(slices.Clip(meetings[at].rooms), s.rooms...)
			continue
		}
		at := slices.IndexFunc(meetings, func(p placed) bool {
			return same(p) && p.start >= 0 && p.start+p.length == next.start && s.From-p.To <= fit.LongestBreak && (s.rooms == nil || slices.Contains(p.rooms, s.rooms[0]))
		})
		if at < 0 {
			meetings = append(meetings, next)
		} else {
			meetings[at].length, meetings[at].To = meetings[at].length+next.length, s.To
		}
	}
	return meetings
}

func (m *merger) inWeek(s sitting) placed {
	week := m.p.Week
	start, length, exact := fit.Periods(week, s.Span)
	at := placed{s, m.clock.weekday(s.day), start, length}
	if exact && at.dayAt >= 0 || s.open && at.dayAt >= 0 && start >= 0 && week.Periods[start].Start == s.From {
		return at
	}
	switch {
	case m.Exact:
		s.row.faultf("%s %s does not fit the week; change the week, or let it be changed or rounded to (--week fit, --week round)", s.day, s.Span)
	case at.dayAt < 0 || start < 0:
		m.notice("Times outside the week give only a meeting's length", s.day.String()+" "+s.String())
	default:
		m.notice("Times were rounded to whole periods", s.String()+" as "+week.Hours(start, length))
	}
	return at
}

func (m *merger) placeSittings(o *offering, section *timetable.Section) {
	inWeek := m.inPeriods(o)
	if o.isNumbered() {
		inWeek = m.withUnplaced(o, section, inWeek)
	}
	meetings := make([]timetable.Meeting, len(inWeek))
	for i, at := range inWeek {
		meetings[i] = timetable.Meeting{Length: at.length, Weeks: at.weeks}
		if at.row.use(wb.Weeks); i < len(section.Meetings) {
			if meetings[i].SourceID = section.Meetings[i].SourceID; !at.row.Has(wb.Weeks) {
				meetings[i].Weeks = section.Meetings[i].Weeks
			}
		}
	}
	o.saying(wb.SourceIDs).readSourceIDs(meetings)
	setAll(&o.changes, wb.Meetings, &section.Meetings, meetings)
	if len(o.sittings) == 0 {
		return
	}
	if !m.Presets && !m.Placements {
		m.notice("Days and times gave the meetings' lengths only; they can also be kept (--times presets, --times timetable)", "")
		return
	}
	for i, at := range inWeek {
		if at.dayAt < 0 || at.start < 0 {
			continue
		}
		id, room := timetable.MeetingID{Section: section.ID, Number: i + 1}, m.roomOf(at.sitting)
		var changed bool
		if m.Presets {
			changed = m.putPreset(at.row, timetable.Preset{Meeting: id, Day: at.dayAt, Start: at.start, Room: room}) != Unchanged
		} else if old := m.p.Timetable[id]; room != 0 {
			changed = m.putPlacement(id, timetable.Placement{Day: at.dayAt, Start: at.start, Rooms: []timetable.RoomID{room}, Locked: old.Locked}) != Unchanged
		} else {
			changed = m.putPlacement(id, timetable.Placement{Day: at.dayAt, Start: at.start, Rooms: old.Rooms, Locked: old.Locked}) != Unchanged
		}
		if changed && !slices.Contains(o.fields, "time") {
			o.note(wb.Time)
		}
	}
}

func (m *merger) roomOf(s sitting) timetable.RoomID {
	if s.rooms == nil {
		return 0
	}
	if len(s.rooms) > 1 {
		m.notice("Meetings listed in several rooms at once got the first", s.row.code())
	}
	at, added := m.obtainRoom(m.roomAt.find, s.rooms[0])
	room := &m.p.Rooms[at]
	s.row.use(wb.Room, wb.Building)
	// A list of rooms knows them better, so a meeting's row only fills in what is missing.
	if len(s.row.lines(wb.RoomSeats)) == 1 && len(s.row.lines(wb.Room)) == 1 {
		seats := s.row.count(wb.RoomSeats, timetable.AnySize)
		if room.Capacity == timetable.AnySize {
			room.Capacity = seats
		}
		if room.Capacity == seats {
			s.row.use(wb.RoomSeats)
		} else if seats != timetable.AnySize {
			m.notice("Rooms that are listed with another capacity keep the one that they had", room.Name)
		}
	}
	if buildings := slices.Compact(s.row.buildings()); len(buildings) == 1 && room.Building == 0 {
		room.Building = m.building(buildings[0])
	}
	if added {
		m.notice("Rooms named by the meetings were created", room.Name)
	}
	return room.ID
}

// buildings has an empty line for each "TBA".
func (r row) buildings() []string {
	lines := r.lines(wb.Building)
	for i, line := range lines {
		if words.NoPlace(line) {
			lines[i] = ""
		}
	}
	return lines
}

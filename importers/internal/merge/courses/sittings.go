package courses

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/importers/internal/fit"
	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/merge/slots"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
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
	row    core.Row
}

func sittingsOf(r core.Row) []sitting {
	var sittings []sitting
	rooms, buildings := r.Lines(wb.Room), buildingsOf(r)
	if r.OwnList && r.Says(wb.Start) && !words.HasClock(r.Text(wb.Start)) {
		r.Fault(wb.Start, "{cell} is a period's label, which only the project that this list came from knows; import that project's data instead")
		return nil
	}
	given := slots.Of(r, wb.Start, wb.End)
	for _, s := range given {
		if !s.Ticked {
			continue
		}
		if s.Span == words.WholeDay || s.Span == (words.Span{}) {
			noteMidnight(r)
			continue
		}
		if s.List == nil {
			r.State.Notice("Times with no day were left out", r.Code())
		}
		if s.MayBeRange {
			r.State.Notice("Two days joined by a dash were read as those two, not as a range", s.List[0].String()+"-"+s.List[1].String())
		}
		one := sitting{Span: s.Span, kind: r.Text(wb.Type), number: meetingNumber(r), row: r}
		if s.To == 0 && r.Says(wb.Duration) {
			r.Use(wb.Duration)
			minutes, ok := words.Minutes(r.Text(wb.Duration))
			if one.To = s.From + timetable.Clock(minutes); !ok || one.To > words.WholeDay.To {
				r.Fault(wb.Duration, "{cell} is not a length of time within the day; write it like 80 or 1:20")
			}
		}
		if isMistyped(r, one.Span) {
			continue
		}
		var ok bool
		if one.weeks, ok = words.Weeks(slots.LineOf(r.Lines(wb.Weeks), s.Line)); !ok {
			r.Fault(wb.Weeks, "{cell} does not say which weeks; write every week, odd weeks, even weeks, first half or second half")
		}
		if room := core.NameIn(slots.LineOf(rooms, s.Line)); !words.NoPlace(room) && !words.Remote(room) {
			if _, known := r.State.RoomAt.Exact[core.Named(room)]; !known {
				room = core.RoomName(slots.LineOf(buildings, s.Line), room)
			}
			one.rooms = []string{room}
			if given[len(given)-1].Line == 0 {
				one.rooms = append(one.rooms, slices.DeleteFunc(slices.Clone(rooms[1:]), words.NoPlace)...)
			}
		}
		for _, one.day = range s.List {
			r.Use(wb.Day)
			sittings = append(sittings, one)
		}
	}
	if r.Failed() {
		return nil
	}
	return sittings
}

// timeOfferings reads every offering's sittings, and settles the week that is to hold them.
func (m *Merger) timeOfferings(offerings []*offering) {
	steps := map[timetable.Clock]int{}
	for _, o := range offerings {
		taught := slices.ContainsFunc(o.rows, func(r core.Row) bool { return !words.IsExam(r.Text(wb.Type)) })
		for _, r := range o.rows {
			if taught && words.IsExam(r.Text(wb.Type)) {
				m.Notice("The times of a section's exams were left out of its week", r.Code())
				continue
			}
			o.sittings = append(o.sittings, sittingsOf(r)...)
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
				m.NoticeOf(message.New("The list gives starts but no ends, so each row was read as one period of up to {minutes} minutes", message.With("minutes", int(step))), message.Text{})
			}
			spans, days = append(spans, o.sittings[i].Span), core.Union(days, o.sittings[i].day)
		}
	}
	if len(spans) > 0 {
		m.HasTimes = true
		m.fitWeek(days, spans)
	}
}

func (m *Merger) fitWeek(days []words.Weekday, spans []words.Span) {
	fitted, better := fit.Week(m.Project.Week, days, spans)
	if !better || m.FaultCount() > 0 {
		return
	}
	inUse := m.Holds(wb.Week) || len(m.Project.Exclusions) > 0 || slices.ContainsFunc(m.Project.Sections, func(s timetable.Section) bool { return len(s.Meetings) > 0 })
	if m.KeepWeek || inUse && !m.FitWeek {
		m.Offer = fit.Describe(fitted)
		m.NoticeOf(message.New("The times do not fit the project's week. One that fits{remedy, aside} is {week}",
			core.Remedies(message.Remedy{Option: "week", Value: "fit"}), message.With("week", m.Offer)), message.Text{})
		return
	}
	m.NoticeOf(message.New("The times did not fit the week, so it is now {week}", message.With("week", fit.Describe(fitted))), message.Text{})
	m.RecutWeek(fitted)
}

// placed is a sitting in the week's periods.
type placed struct {
	sitting
	dayAt, start, length int
}

// inPeriods puts the sittings into the week, and joins those that follow one another, as with a row per hour.
func (m *Merger) inPeriods(o *offering) []placed {
	var meetings []placed
	for _, s := range o.sittings {
		next := m.inWeek(s)
		same := func(p placed) bool {
			return p.day == s.day && p.weeks == s.weeks && p.kind == s.kind && p.number == s.number
		}
		if at := slices.IndexFunc(meetings, func(p placed) bool { return same(p) && p.From <= s.From && s.To <= p.To }); at >= 0 {
			meetings[at].rooms = core.Union(slices.Clip(meetings[at].rooms), s.rooms...)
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

func (m *Merger) inWeek(s sitting) placed {
	week := m.Project.Week
	start, length, exact := fit.Periods(week, s.Span)
	at := placed{s, m.Clock.Weekday(s.day), start, length}
	if exact && at.dayAt >= 0 || s.open && at.dayAt >= 0 && start >= 0 && week.Periods[start].Start == s.From {
		return at
	}
	switch {
	case m.Exact:
		s.row.Refuse("{day} {hours} does not fit the week; change the week, or let it be changed or rounded to{remedy, aside}", message.With("day", s.day.String()), message.With("hours", s.Span.String()),
			core.Remedies(message.Remedy{Option: "week", Value: "fit"}, message.Remedy{Option: "week", Value: "round"}))
	case at.dayAt < 0 || start < 0:
		m.Notice("Times outside the week give only a meeting's length", s.day.String()+" "+s.String())
	default:
		m.NoticeOf(message.New("Times were rounded to whole periods"), core.ReadAs(s.String(), week.SayHours(start, length)))
	}
	return at
}

func (m *Merger) placeSittings(o *offering, section *timetable.Section) {
	inWeek := m.inPeriods(o)
	if o.isNumbered() {
		inWeek = m.withUnplaced(o, section, inWeek)
	}
	meetings := make([]timetable.Meeting, len(inWeek))
	for i, at := range inWeek {
		meetings[i] = timetable.Meeting{Length: at.length, Weeks: at.weeks}
		if at.row.Use(wb.Weeks); i < len(section.Meetings) {
			if meetings[i].SourceID = section.Meetings[i].SourceID; !at.row.Has(wb.Weeks) {
				meetings[i].Weeks = section.Meetings[i].Weeks
			}
		}
	}
	readSourceIDs(o.saying(wb.SourceIDs), meetings)
	core.SetAll(&o.Changes, wb.Meetings, &section.Meetings, meetings)
	if len(o.sittings) == 0 {
		return
	}
	if !m.Presets && !m.Placements {
		m.NoticeOf(message.New("Days and times gave the meetings' lengths only; they can also be kept{remedy, aside}",
			core.Remedies(message.Remedy{Option: "times", Value: "presets"}, message.Remedy{Option: "times", Value: "timetable"})), message.Text{})
		return
	}
	for i, at := range inWeek {
		if at.dayAt < 0 || at.start < 0 {
			continue
		}
		id, room := timetable.MeetingID{Section: section.ID, Number: i + 1}, m.roomOf(at.sitting)
		var changed bool
		if m.Presets {
			changed = m.PresetList.Put(at.row, timetable.Preset{Meeting: id, Day: at.dayAt, Start: at.start, Room: room}) != core.Unchanged
		} else if old := m.Project.Timetable[id]; room != 0 {
			changed = m.Timetable.Put(id, timetable.Placement{Day: at.dayAt, Start: at.start, Rooms: []timetable.RoomID{room}, Locked: old.Locked}) != core.Unchanged
		} else {
			changed = m.Timetable.Put(id, timetable.Placement{Day: at.dayAt, Start: at.start, Rooms: old.Rooms, Locked: old.Locked}) != core.Unchanged
		}
		if changed && !slices.Contains(o.Fields, "time") {
			o.Note(wb.Time)
		}
	}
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

package sendback

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/importers/internal/fit"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// wanted returns the section's meetings that have a time, one for each day, and counts those that have none.
// A preset time stands for a meeting that is not placed.
func (r *reading) wanted(section *timetable.Section) (meetings []*meeting, unplaced int) {
	x := r.x
	for number := range section.Meetings {
		info := x.Meeting(timetable.MeetingID{Section: section.ID, Number: number + 1})
		at, placed := x.Project.Timetable[info.ID]
		isPreset := !placed && info.TimeIsPreset() && section.StandardTimes == 0
		if isPreset {
			if at, placed = (timetable.Placement{Day: info.Preset.Day, Start: info.Preset.Start}), true; info.Preset.At != 0 {
				at = x.PlaceAt(info, info.Preset.Day, info.Preset.At)
			}
			at.Rooms = []timetable.RoomID{info.Preset.Room}
		}
		at, fits := x.Fit(info, at)
		if !placed || !fits || !r.canTell {
			unplaced++
			continue
		}
		extent := x.Extent(info, at)
		one := meeting{slot: slot{Span: words.Span{From: extent.Start, To: extent.End}, weeks: x.StatedWeeks(info, at)}, onGrid: !info.IsExact(at), teachers: info.TaughtBy()}
		one.start, one.length = x.Touched(info, at)
		one.anyRoom = isPreset && at.Rooms == nil
		for _, id := range at.Rooms {
			room := placeOf(x.Project, x.Room(id))
			if known, found := r.places[wb.Key(room.name)]; found {
				room.name = known.name
			}
			one.rooms = append(one.rooms, room)
		}
		for day := range extent.Days.All() {
			onDay := one
			onDay.days = dayOf(r.weekdays[day])
			meetings = append(meetings, &onDay)
		}
	}
	return meetings, unplaced
}

// sameTime reports whether the file's meeting already has the time of the project's.
func (r *reading) sameTime(old, now *meeting) bool {
	switch {
	case old.days != now.days:
		return false
	case old.open:
		// The file's end is only assumed, and says nothing unless each period has a row.
		last := old.pieces()[len(old.pieces())-1]
		endsAlike := old.length == now.length || 2*max(old.To-now.To, now.To-old.To) <= last.To-last.From || !old.atoms[0].row.form.hourly && last.From == old.From
		return old.From == now.From && endsAlike || r.isRounded(old, now)
	}
	return old.Span == now.Span || r.isRounded(old, now)
}

func (r *reading) isRounded(old, now *meeting) bool {
	start, length, _ := fit.Periods(r.x.Project.Week, old.Span)
	return r.Rounded && now.onGrid && start == now.start && length == now.length
}

// sameRoom lets a meeting keep the further rooms that the importer passed over, and any room while the project has none.
func (r *reading) sameRoom(old, now *meeting) bool {
	return len(r.x.Project.Rooms) == 0 || now.anyRoom || sameRooms(old.rooms, now.rooms) || len(now.rooms) == 1 && len(old.rooms) > 1 && sameRooms(old.rooms[:1], now.rooms)
}

func (r *reading) sameWeeks(old, now *meeting) bool {
	return r.x.Weeks(old.weeks) == r.x.Weeks(now.weeks)
}

// runTogether joins the project's meetings that the file has as one, as the importer would.
func (r *reading) runTogether(old, now []*meeting) []*meeting {
	now = slices.Clone(now)
	for i := 0; i < len(now); i++ {
		next := slices.IndexFunc(now, func(m *meeting) bool {
			within := func(whole *meeting) bool {
				return whole.days == m.days && whole.From <= now[i].From && m.From < whole.To
			}
			follows := m.days == now[i].days && m.From >= now[i].To && m.From-now[i].To <= fit.LongestBreak
			return follows && m.weeks == now[i].weeks && (m.rooms == nil || sameRooms(m.rooms, now[i].rooms)) && m.teachers.equal(now[i].teachers) && slices.ContainsFunc(old, within)
		})
		if next >= 0 {
			joined := *now[i]
			joined.To, joined.length = now[next].To, now[next].start+now[next].length-joined.start
			now[i] = &joined
			now, i = slices.Delete(now, next, next+1), -1
		}
	}
	return now
}

// pair gives each of the project's meetings the file's that is most like it, or nil.
func (r *reading) pair(old, now []*meeting) []*meeting {
	type match struct{ old, now, score int }
	var matches []match
	for i, a := range old {
		for j, b := range now {
			same := r.sameTime(a, b)
			likeness := []bool{i == j, a.days == b.days, same, sameRooms(a.rooms, b.rooms), a.teachers.equal(b.teachers), same || a.To-a.From == b.To-b.From, r.sameWeeks(a, b)}
			score := 0
			for at, weight := range []int{1, 2, 6, 4, 4, 12, 8} {
				if likeness[at] {
					score += weight
				}
			}
			matches = append(matches, match{i, j, score})
		}
	}
	slices.SortStableFunc(matches, func(a, b match) int { return cmp.Compare(b.score, a.score) })
	pairs := make([]*meeting, len(now))
	for _, m := range matches {
		if pairs[m.now] == nil && !slices.Contains(pairs, old[m.old]) {
			pairs[m.now] = old[m.old]
		}
	}
	return pairs
}

// comparison is a section's meetings in the file and in the project.
type comparison struct {
	old, now []*meeting
	// pairs has the old meeting of each of the project's.
	pairs    []*meeting
	unplaced int
	// times, rooms, weeks and teachers are set for what differs.
	times, rooms, weeks, teachers bool
}

func (r *reading) compare(section *timetable.Section) comparison {
	entries := r.entriesOf[section.ID]
	c := comparison{old: r.listed(entries), teachers: !teachersOf(entries).equal(section.Instructors)}
	c.now, c.unplaced = r.wanted(section)
	c.old = slices.DeleteFunc(c.old, func(m *meeting) bool { return m.atoms == nil })
	for _, m := range c.old {
		// What the project cannot hold, or has not yet been asked to place, stays as the file has it.
		rounded, _, _ := fit.Periods(r.x.Project.Week, m.Span)
		isOutside := m.start < 0 || r.Rounded && rounded < 0 || !slices.Contains(r.weekdays, m.days.list()[0])
		isWaiting := !r.hasTimes() || !r.canTell
		if c.unplaced > 0 && (isOutside || isWaiting) && !slices.ContainsFunc(c.now, func(now *meeting) bool { return r.sameTime(m, now) }) {
			kept := *m
			if c.teachers {
				kept.teachers = section.Instructors
			}
			c.now = append(c.now, &kept)
			if section.StandardTimes == 0 {
				c.unplaced--
			}
		}
	}
	c.now = r.runTogether(c.old, c.now)
	c.pairs, c.times = r.pair(c.old, c.now), len(c.old) != len(c.now)
	for i, now := range c.now {
		if old := c.pairs[i]; old != nil {
			c.times, c.rooms, c.weeks = c.times || !r.sameTime(old, now), c.rooms || !r.sameRoom(old, now), c.weeks || !r.sameWeeks(old, now)
			c.teachers = c.teachers || !old.teachers.equal(now.teachers)
		} else {
			c.rooms = c.rooms || now.rooms != nil
		}
	}
	return c
}

func (r *reading) hasTimes() bool { return len(r.x.Project.Timetable) > 0 }

package fet

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/timetable"
)

// rounding is a project off the grid made into one of whole periods and single days, which is all that FET knows.
type rounding struct {
	// stated is the project as the user has it.
	stated  *timetable.Index
	project *timetable.Project
	// parts gives, for each stated meeting, the meetings that it has become: one for each of its days.
	parts [][]timetable.MeetingID
	// shapes gives each stated meeting's time: where it is placed, or else the one that it is written for. It may have no days.
	shapes []timetable.Extent
}

func round(x *timetable.Index) *rounding {
	r := &rounding{stated: x, project: x.Project.Clone(), parts: make([][]timetable.MeetingID, len(x.Meetings)), shapes: make([]timetable.Extent, len(x.Meetings))}
	p := r.project
	p.Timetable, p.Presets = timetable.Timetable{}, nil
	m := 0
	for i := range p.Sections {
		section := &p.Sections[i]
		count := len(section.Meetings)
		section.Meetings, section.StandardTimes, section.Alternatives = nil, 0, ""
		for end := m + count; m < end; m++ {
			r.add(section, m)
		}
	}
	for i := range p.Rules {
		var named []timetable.MeetingID
		for _, id := range p.Rules[i].Scope.Meetings {
			named = append(named, r.parts[x.Position(id)]...)
		}
		p.Rules[i].Scope.Meetings = named
	}
	return r
}

func (r *rounding) placement(meeting *timetable.MeetingInfo) (timetable.Placement, bool) {
	at, placed := r.stated.Project.Timetable[meeting.ID]
	_, fits := r.stated.Fit(meeting, at)
	return at, placed && fits
}

// add gives the section a meeting for each day of the stated one at that position.
func (r *rounding) add(section *timetable.Section, m int) {
	meeting := &r.stated.Meetings[m]
	at, placed := r.placement(meeting)
	known := placed
	if !placed {
		at, known = r.likelyTime(meeting)
	}
	start, length, days := at.Start, meeting.Length, []int{at.Day}
	if known {
		r.shapes[m] = r.stated.Extent(meeting, at)
		days = slices.Collect(r.shapes[m].Days.All())
	}
	if known && meeting.IsExact(at) {
		start, length = r.periods(r.shapes[m].Start, r.shapes[m].End, placed)
	}
	for i, day := range days {
		part := timetable.Meeting{Length: length, Instructors: meeting.Instructors, Kind: meeting.Kind, Features: meeting.Features, NoRoom: meeting.NoRoom}
		if i == 0 {
			part.SourceID = meeting.SourceID
		}
		section.Meetings = append(section.Meetings, part)
		id := timetable.MeetingID{Section: section.ID, Number: len(section.Meetings)}
		r.parts[m] = append(r.parts[m], id)
		if placed {
			r.project.Timetable[id] = timetable.Placement{Day: day, Start: start, Rooms: at.Rooms, Locked: at.Locked}
		}
		if meeting.Preset != nil {
			r.project.Presets = append(r.project.Presets, r.preset(m, i, length, placed))
		}
	}
}

// periods returns the whole periods for a stretch of the day. A meeting that FET is to place gets all that it touches.
// A placed one gets those that start within it, so that two which do not clash share none when they are locked.
func (r *rounding) periods(start, end timetable.Clock, placed bool) (first, length int) {
	week := r.stated.Project.Week
	first, length = week.Touched(start, end)
	if placed && length > 1 && week.Periods[first].Start < start {
		return first + 1, length - 1
	}
	return first, length
}

// likelyTime picks for a meeting without a time the cheapest that its preset allows, if its days or minutes depend on that.
func (r *rounding) likelyTime(meeting *timetable.MeetingInfo) (at timetable.Placement, found bool) {
	if meeting.Section.StandardTimes == 0 && (meeting.Preset == nil || meeting.Preset.At == 0) {
		return at, false
	}
	options := r.stated.Options(meeting)
	if allowed := slices.DeleteFunc(slices.Clone(options), func(o timetable.Option) bool { return !r.keepsPreset(meeting, o.Placement) }); len(allowed) > 0 {
		options = allowed
	}
	if len(options) == 0 {
		return at, false
	}
	return slices.MinFunc(options, func(a, b timetable.Option) int { return a.Cost - b.Cost }).Placement, true
}

func (r *rounding) keepsPreset(meeting *timetable.MeetingInfo, at timetable.Placement) bool {
	preset, extent := meeting.Preset, r.stated.Extent(meeting, at)
	return preset == nil || (preset.Day == timetable.Open || extent.Days.Has(preset.Day)) && (preset.Days == 0 || preset.Days == extent.Days) &&
		(preset.Start == timetable.Open || r.presetStart(preset) == extent.Start)
}

func (r *rounding) presetStart(preset *timetable.Preset) timetable.Clock {
	return cmp.Or(preset.At, r.stated.Project.Week.Periods[preset.Start].Start)
}

// preset is the stated meeting's preset for one of its parts.
func (r *rounding) preset(m, part, length int, placed bool) timetable.Preset {
	meeting, shape := &r.stated.Meetings[m], r.shapes[m]
	stated := meeting.Preset
	preset := timetable.Preset{Meeting: r.parts[m][part], Day: stated.Day, Start: stated.Start, Room: stated.Room}
	if meeting.Section.StandardTimes != 0 && stated.Day != timetable.Open {
		days := stated.Days
		if days == 0 && shape.Days.Has(stated.Day) {
			days = shape.Days
		}
		if all := slices.Collect(cmp.Or(days, timetable.DaysOf(stated.Day)).All()); part < len(all) {
			preset.Day = all[part]
		} else {
			preset.Day = timetable.Open
		}
	}
	if stated.Start != timetable.Open {
		if start := r.presetStart(stated); stated.At != 0 && shape.Days != 0 {
			preset.Start, _ = r.periods(start, start+shape.End-shape.Start, placed)
		}
		preset.Start = min(preset.Start, len(r.project.Week.Periods)-length)
	}
	return preset
}

package adjust

import (
	"slices"

	"github.com/termweave/termweave/timetable"
)

// PresetInPlace is the edit that makes the time and room of each placed one among the meetings its preset.
func PresetInPlace(meetings []timetable.MeetingID) func(*timetable.Project) error {
	return func(p *timetable.Project) error {
		x := timetable.NewIndex(p)
		for _, id := range meetings {
			at, placed := p.Timetable[id]
			if !placed {
				continue
			}
			preset := presetAt(x, id, at)
			if i := slices.IndexFunc(p.Presets, func(old timetable.Preset) bool { return old.Meeting == id }); i >= 0 {
				p.Presets[i] = preset
			} else {
				p.Presets = append(p.Presets, preset)
			}
		}
		return nil
	}
}

func presetAt(x *timetable.Index, id timetable.MeetingID, at timetable.Placement) timetable.Preset {
	preset := timetable.Preset{Meeting: id, Day: at.Day, Start: at.Start}
	if len(at.Rooms) > 0 {
		preset.Room = at.Rooms[0]
	}
	if !at.Exact.IsZero() && at.Exact.Start != x.Project.Week.Periods[at.Start].Start {
		preset.At = at.Exact.Start
	}
	if x.Section(id.Section).StandardTimes != 0 {
		preset.Days, preset.Weeks = at.Exact.Days, at.Exact.Weeks
	}
	return preset
}

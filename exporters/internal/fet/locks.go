//wording:fixed FET's tags, and the names that its files give things.

package fet

import (
	"github.com/termweave/termweave/internal/ground/fetfile"
	"github.com/termweave/termweave/timetable"
)

// writePresets writes presets as FET's permanent locks.
func (w *writer) writePresets(rule *timetable.Rule) {
	for _, m := range w.Picked(&rule.Scope) {
		preset := w.Meetings[m].Preset
		if preset == nil {
			continue
		}
		switch {
		case preset.FixesTime():
			w.time.Add(w.timeLock(m, rule.Weight, preset.Day, preset.Start, true))
		case preset.Day != timetable.Open:
			w.writeTimes(startingTimes, rule.Weight, []int{m}, w.week.Cover(timetable.Times{Day: preset.Day, To: len(w.hours) - 1}))
		case preset.Start != timetable.Open:
			w.writeTimes(startingTimes, rule.Weight, []int{m}, w.week.Cover(timetable.Times{Day: timetable.EveryDay, From: preset.Start, To: preset.Start}))
		}
		if preset.Room != 0 {
			w.writeRooms(rule.Weight, []int{m}, []timetable.RoomID{preset.Room})
		}
	}
}

// writePlacements locks each placed meeting, where its preset does not already, in
// the way that FET saves a timetable and can unlock it again.
func (w *writer) writePlacements() {
	keepsPreset := w.hardFor(timetable.KeepPreset)
	for m, meeting := range w.Meetings {
		at, placed := w.Project.Timetable[meeting.ID]
		if !placed {
			continue
		}
		preset := timetable.Preset{Day: timetable.Open}
		if keepsPreset[m] && meeting.Preset != nil {
			preset = *meeting.Preset
		}
		if preset.Day != at.Day || preset.Start != at.Start {
			w.time.Add(w.timeLock(m, timetable.Hard, at.Day, at.Start, false))
		}
		if meeting.RoomCount > 0 && len(at.Rooms) > 0 && preset.Room != at.Rooms[0] && (preset.Room == 0 || meeting.RoomCount == 1) {
			w.space.Add(constraint("ActivityPreferredRoom", timetable.Hard,
				fetfile.Number("Activity_Id", w.ids[m]), fetfile.Text("Room", w.Room(at.Rooms[0]).Name), fetfile.Flag("Permanently_Locked", false)))
		}
	}
}

func (w *writer) timeLock(m int, weight timetable.Weight, day, start int, permanent bool) *element {
	return constraint("ActivityPreferredStartingTime", weight, fetfile.Number("Activity_Id", w.ids[m]),
		fetfile.Text("Preferred_Day", w.week.Days[day].Name), fetfile.Text("Preferred_Hour", w.hours[start]), fetfile.Flag("Permanently_Locked", permanent))
}

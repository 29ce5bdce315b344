// Package places merges presets and timetables.
package places

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/importers/internal/merge/core"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Presets merges the fixed days, starts and rooms of meetings.
type Presets struct {
	*core.State
	// presetAt holds the position of each meeting's preset, once one is put.
	presetAt map[timetable.MeetingID]int
	given    map[timetable.MeetingID]bool
}

// Merge applies the rows.
func (m *Presets) Merge(rows []core.Row) {
	first := map[timetable.MeetingID]core.Row{}
	for _, preset := range m.gather(rows) {
		r, id := preset.rows[0], preset.Meeting
		action := m.Put(r, preset.whole(m.Project))
		if earlier, repeated := first[id]; repeated && action != core.Unchanged && earlier.List == r.List {
			r.Refuse("meeting {meeting} of {course, quoted} has another preset in row {row}; keep one of the rows",
				message.With("meeting", id.Number), message.With("course", r.NameIn(wb.Course)), message.With("row", earlier.Number))
		}
		first[id] = r
		for _, r := range preset.rows {
			r.Done(action, message.Text{})
		}
	}
}

// gather reads the sound rows, and joins those that a list has for the days of one standard time.
func (m *Presets) gather(rows []core.Row) (presets []*listedPreset) {
	numbers, standard := newNumbering(m.State), map[timetable.MeetingID]*listedPreset{}
	for _, r := range rows {
		section := r.ReadSection()
		preset := readPreset(r, section)
		switch {
		case section == nil || m.Broken[section.ID]:
		case section.StandardTimes != 0:
			if preset.Meeting = numbers.run(r, section); r.Failed() {
				continue
			}
			if known := standard[preset.Meeting]; known == nil || known.rows[0].List != r.List {
				standard[preset.Meeting] = &listedPreset{Preset: preset, set: section.StandardTimes}
				presets = append(presets, standard[preset.Meeting])
			}
			standard[preset.Meeting].add(r, preset)
		default:
			if preset.Meeting = numbers.meeting(r, section, preset.Weeks); r.Failed() {
				continue
			}
			if r.Text(wb.Weeks) != "" {
				preset.Meeting, preset.Weeks = numbers.giveWeeks(r, section, preset.Meeting, preset.Weeks), timetable.AnyWeeks{}
			}
			if !r.Failed() {
				presets = append(presets, &listedPreset{Preset: preset, rows: []core.Row{r}})
			}
		}
	}
	return presets
}

// readPreset reads all but the meeting. The section may be nil.
func readPreset(r core.Row, section *timetable.Section) timetable.Preset {
	preset, atStandardTimes := timetable.Preset{Day: timetable.Open}, section != nil && section.StandardTimes != 0
	if !atStandardTimes {
		if preset.Day = r.Day(); section != nil && r.Text(wb.Days) != "" {
			r.Fault(wb.Days, "{cell} chooses among standard times, but the section has none; name each meeting's day under Day")
		}
	} else if named := r.Days(wb.Day); r.Text(wb.Days) != "" || named.Count() > 1 {
		if preset.Days = cmp.Or(r.Days(wb.Days), named); named&^preset.Days != 0 {
			r.Fault(wb.Day, "{cell} is not among the row's Days; correct it, or leave it empty")
		}
		preset.Day = preset.Days.First()
	} else if named != 0 {
		preset.Day = named.First()
	}
	start := r.Start()
	if preset.Start, preset.Weeks = start.Period, r.Weeks(); r.Yes(wb.ToTheMinute) || !start.OnPeriod {
		preset.At = start.At
	}
	if start.Period >= 0 && !start.OnPeriod && start.At == 0 {
		r.Fault(wb.Start, "{cell} is midnight, at which no preset can start; correct it, or leave it empty")
	}
	if week := r.State.Project.Week; week.HasSittings() && preset.Day >= 0 && start.Period >= 0 && (!start.OnPeriod || !week.Holds(preset.Day, start.Period, 1)) {
		r.State.NoticeEvery("Presets at which no sitting starts cannot be kept", r.Where())
	}
	if name := r.NameIn(wb.Room); name != "" {
		preset.Room = r.RoomNamed(wb.Room, name)
	}
	return preset
}

// listedPreset is a preset with its row. That of a section at standard times may have one for each of its days.
type listedPreset struct {
	timetable.Preset
	set  timetable.StandardTimesID
	rows []core.Row
	days timetable.DaySet
}

func (p *listedPreset) add(r core.Row, one timetable.Preset) {
	if one.Day != timetable.Open && p.Day != timetable.Open && one.Days == 0 {
		p.days, one.Day = p.days|timetable.DaysOf(one.Day), p.Day
	}
	if one != p.Preset {
		r.Refuse("{course, quoted} is at standard times, so all its days have one start and one room, but row {row} gives others; make the rows agree",
			message.With("course", r.NameIn(wb.Course)), message.With("row", p.rows[0].Number))
	}
	p.rows = append(p.rows, r)
}

// whole takes the days of several rows for a choice's days, or for part of the only choice that has them all.
func (p *listedPreset) whole(project *timetable.Project) timetable.Preset {
	if p.days.Count() < 2 {
		return p.Preset
	}
	var fitting []timetable.DaySet
	for _, set := range project.StandardTimes {
		for _, choice := range set.Choices {
			if set.ID == p.set && p.days&^choice.Days == 0 {
				fitting = core.Union(fitting, choice.Days)
			}
		}
	}
	preset := p.Preset
	if preset.Days = p.days; len(fitting) == 1 {
		preset.Days = fitting[0]
	}
	preset.Day = preset.Days.First()
	return preset
}

// sameMinute reports whether the presets differ at most in that the old one gives a period's start as a time.
func (m *Presets) sameMinute(old, preset timetable.Preset) bool {
	if old.At != 0 && preset.At == 0 && preset.Start >= 0 {
		preset.At = m.Project.Week.Periods[preset.Start].Start
	}
	return old == preset
}

// Put adds the preset, or replaces the one that its meeting has.
func (m *Presets) Put(r core.Row, preset timetable.Preset) core.Action {
	if m.presetAt == nil {
		m.given = map[timetable.MeetingID]bool{}
		m.presetAt = make(map[timetable.MeetingID]int, len(m.Project.Presets))
		for i, old := range m.Project.Presets {
			m.presetAt[old.Meeting] = i
		}
	}
	m.given[preset.Meeting] = true
	at, found := m.presetAt[preset.Meeting]
	switch {
	case !found:
		m.presetAt[preset.Meeting], m.Project.Presets = len(m.Project.Presets), append(m.Project.Presets, preset)
		r.Gave(timetable.PresetTable, len(m.Project.Presets)-1)
		return core.Added
	case !m.sameMinute(m.Project.Presets[at], preset):
		m.Project.Presets[at] = preset
		return core.Changed
	}
	return core.Unchanged
}

// Prune deletes those that the files do not give.
func (m *Presets) Prune() {
	m.Project.Presets = slices.DeleteFunc(m.Project.Presets, func(preset timetable.Preset) bool { return !m.given[preset.Meeting] })
}

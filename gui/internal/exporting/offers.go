package exporting

import (
	"cmp"
	"maps"
	"slices"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// suits reports whether the format is worth offering.
func (d *dialog) suits(format exporters.Format) bool {
	if d.before != nil {
		return slices.Contains(format.Views(), exporters.Changes)
	}
	if format == exporters.Sln || format == exporters.Sol {
		return len(d.index.Meetings) > 0 && !slices.ContainsFunc(d.index.Meetings, func(m timetable.MeetingInfo) bool { return m.Length > 1 })
	}
	return true
}

// views lists what the format can show of this project, after its usual content.
func (d *dialog) views() []exporters.View {
	if d.before != nil {
		return []exporters.View{exporters.Changes}
	}
	p, format := d.project, d.format.value()
	counts := map[exporters.View]int{
		exporters.Terms: len(p.Terms), exporters.Groups: len(p.Groups), exporters.Students: len(p.Students),
		exporters.Instructors: len(p.Instructors), exporters.Loads: len(p.Instructors), exporters.Review: len(p.Instructors),
		exporters.Rooms: len(p.Rooms), exporters.RoomUse: len(p.Rooms),
		exporters.Departments: len(p.Departments) + len(p.Terms), exporters.Changes: len(d.run.values),
	}
	views := slices.DeleteFunc(format.Views(), func(view exporters.View) bool {
		count, needsSome := counts[view]
		return needsSome && count == 0 || format == exporters.Calendar && view == exporters.Exams
	})
	if format == exporters.CSV || format == exporters.Calendar {
		return append([]exporters.View{exporters.List}, slices.DeleteFunc(views, func(view exporters.View) bool { return view == exporters.List })...)
	}
	if len(views) == 1 {
		return views
	}
	return append([]exporters.View{""}, views...)
}

// holderKinds lists what the export can be narrowed to.
func (d *dialog) holderKinds() []timetable.HolderKind {
	view := d.view.value()
	switch kind := view.Holders(); {
	case view == exporters.Data || len(d.format.value().Views()) == 1:
		return nil
	case kind == timetable.DepartmentHolder:
		return []timetable.HolderKind{kind}
	case kind != timetable.Everyone:
		return []timetable.HolderKind{timetable.DepartmentHolder, kind}
	}
	return []timetable.HolderKind{
		timetable.DepartmentHolder, timetable.TermHolder, timetable.GroupHolder, timetable.InstructorHolder, timetable.RoomHolder, timetable.StudentHolder,
	}
}

// offerRuns lists the runs from the latest, and prefers the latest that the timetable differs from.
func (d *dialog) offerRuns() {
	var ids []timetable.RunID
	names := map[timetable.RunID]string{}
	for _, run := range slices.Backward(d.host.Session.Runs()) {
		ids = append(ids, run.ID)
		names[run.ID] = ui.Say("Run {number} · {name}", message.With("number", int(run.ID)),
			message.With("name", cmp.Or(message.Verbatim(run.Name), describe.Date(run.Started.Local(), "{day} {shortMonth} {clock}"))))
	}
	var preferred timetable.RunID
	if len(ids) > 1 {
		if latest, err := d.host.Session.Run(ids[0]); err == nil && maps.EqualFunc(latest.Timetable, d.project.Timetable, timetable.Placement.Same) {
			preferred = ids[1]
		}
	}
	d.run.offer(ids, func(id timetable.RunID) string { return names[id] }, preferred)
}

package edit

import "github.com/termweave/termweave/timetable"

// CarryTimetable translates a timetable of one project for another. Meetings
// are matched by course, section and number; days, periods and rooms by name, and exact times by their minutes.
// What has no match, or no longer fits its day, is left unplaced.
func CarryTimetable(from *timetable.Project, t timetable.Timetable, to *timetable.Project) timetable.Timetable {
	source, target := timetable.NewIndex(from), timetable.NewIndex(to)
	key := func(x *timetable.Index, section *timetable.Section) [2]string {
		return [2]string{timetable.Fold(x.Name(section.Course.Holder())), timetable.Fold(section.Name)}
	}
	sections, rooms := map[[2]string]timetable.SectionID{}, map[string]timetable.RoomID{}
	for i := range to.Sections {
		sections[key(target, &to.Sections[i])] = to.Sections[i].ID
	}
	for _, room := range to.Rooms {
		rooms[timetable.Fold(room.Name)] = room.ID
	}
	carried, change := timetable.Timetable{}, newWeekChange(from.Week, to.Week)
	for _, old := range source.Meetings {
		at, placed := t[old.ID]
		meeting := target.Meeting(timetable.MeetingID{Section: sections[key(source, old.Section)], Number: old.ID.Number})
		if !placed || meeting == nil || !from.Week.Holds(at.Day, at.Start, 1) {
			continue
		}
		if (old.Section.StandardTimes == 0) != (meeting.Section.StandardTimes == 0) {
			continue
		}
		was := at.Rooms
		at.Rooms = nil
		for _, room := range was {
			at.Rooms = append(at.Rooms, rooms[timetable.Fold(source.Name(room.Holder()))])
		}
		if moved, fits := change.placement(target, meeting, at); fits {
			carried[meeting.ID] = moved
		}
	}
	return carried
}

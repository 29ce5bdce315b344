package page

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/timetable"
)

// changeAt locates a change among the changed sections.
type changeAt struct{ section, change int }

// audience tells whom the changes concern.
type audience struct {
	*Source
	// ofMeeting is for those who have a meeting, and ofHolder for those who had one, or have a section without any.
	ofMeeting map[int][]changeAt
	ofHolder  map[timetable.Holder][]changeAt
	byName    map[holderName]timetable.Holder
}

type holderName struct {
	kind timetable.HolderKind
	name string
}

func (s *Source) audience(sections []changedSection) *audience {
	a := &audience{s, map[int][]changeAt{}, map[timetable.Holder][]changeAt{}, map[holderName]timetable.Holder{}}
	for _, kind := range []timetable.HolderKind{timetable.TermHolder, timetable.GroupHolder, timetable.RoomHolder, timetable.DepartmentHolder} {
		for _, holder := range s.Views(kind) {
			a.byName[holderName{kind, s.Name(holder)}] = holder
		}
	}
	for i, section := range sections {
		for n, c := range section.changes {
			for _, m := range s.touched(section, c) {
				a.ofMeeting[m] = append(a.ofMeeting[m], changeAt{i, n})
			}
			for _, holder := range a.named(section, c) {
				a.ofHolder[holder] = append(a.ofHolder[holder], changeAt{i, n})
			}
		}
	}
	return a
}

// touched returns the positions of the meetings that a change is about. For a dropped one, the section's others stand in.
func (s *Source) touched(section changedSection, c change) (positions []int) {
	standings := c.after
	if standings == nil {
		standings = section.standings
	}
	for _, st := range standings {
		if section.section != nil && st.number != 0 {
			positions = append(positions, s.Position(timetable.MeetingID{Section: section.section.ID, Number: st.number}))
		}
	}
	return positions
}

// named returns the holders that a change names on either side.
func (a *audience) named(section changedSection, c change) []timetable.Holder {
	holders := []timetable.Holder{{}}
	add := func(kind timetable.HolderKind, joined string) {
		for _, name := range append(namesIn(joined), joined) {
			if holder, found := a.byName[holderName{kind, name}]; found {
				holders = append(holders, holder)
			}
		}
	}
	add(timetable.TermHolder, section.terms)
	add(timetable.GroupHolder, section.terms)
	// A term's groups attend with it, and a group's term and its department show it.
	for _, holder := range slices.Clone(holders[1:]) {
		if holder.Kind == timetable.GroupHolder {
			holders = append(holders, a.Group(timetable.GroupID(holder.ID)).Term.Holder())
		} else {
			for _, group := range a.Groups(timetable.TermID(holder.ID)) {
				holders = append(holders, group.ID.Holder())
			}
		}
		holders = append(holders, a.HomeDepartment(holder).Holder())
	}
	if add(timetable.DepartmentHolder, section.department); section.section != nil {
		holders = append(holders, section.section.Course.Holder(), a.Course(section.section.Course).Department.Holder())
	}
	for _, st := range slices.Concat(c.before, c.after) {
		add(timetable.RoomHolder, st.rooms)
		for _, id := range st.taughtBy.IDs() {
			holders = append(holders, id.Holder())
		}
	}
	return holders
}

// changes lists those that concern the holder, in the report's order.
func (a *audience) changes(holder timetable.Holder) []changeAt {
	found := slices.Clone(a.ofHolder[holder])
	if holder.Kind != timetable.RoomHolder && holder.Kind != timetable.InstructorHolder {
		for _, m := range a.Grids().Meetings(holder) {
			found = append(found, a.ofMeeting[m]...)
		}
	}
	slices.SortFunc(found, func(x, y changeAt) int {
		return slices.Compare([]int{x.section, x.change}, []int{y.section, y.change})
	})
	return slices.Compact(found)
}

// narrowed keeps, of the sections and their changes, those that concern the holder.
func (a *audience) narrowed(sections []changedSection, holder timetable.Holder) (own []changedSection) {
	last := -1
	for _, at := range a.changes(holder) {
		c := sections[at.section].changes[at.change]
		if holder.Kind == timetable.RoomHolder && c.kind == newInstructor {
			continue
		}
		if at.section != last {
			own, last = append(own, changedSection{offering: sections[at.section].offering}), at.section
		}
		own[len(own)-1].changes = append(own[len(own)-1].changes, c)
	}
	return own
}

func (s *Source) affected(sections []changedSection, focus timetable.Holder, nameStudents bool) Page {
	table := Table{Columns: []Field{
		{Title: s.Say("Who")}, {Title: s.Say("Kind"), DataOnly: true}, {Title: s.Say("Course")}, {Title: s.Say("Was")}, {Title: s.Say("Now")}, {Title: s.Say("Change")},
	}}
	var counts []string
	audience := s.audience(sections)
	for _, kind := range []timetable.HolderKind{timetable.InstructorHolder, timetable.TermHolder, timetable.RoomHolder, timetable.StudentHolder} {
		count, one, several := 0, s.Say(kinds[kind].one), s.Say(kinds[kind].several)
		for _, holder := range s.Views(kind) {
			own := audience.narrowed(sections, holder)
			count += min(len(own), 1)
			if kind == timetable.StudentHolder && !nameStudents {
				continue
			}
			for _, section := range own {
				what, was, now := s.inShort(section)
				table.Bands, table.Rows = append(table.Bands, several), append(table.Rows, []string{s.Name(holder), one, section.name, was, now, what})
			}
		}
		if count > 0 {
			counts = append(counts, s.holderCount(kind, count))
		}
	}
	table.Empty = s.Say("No instructor, term or room is affected.")
	page := s.listPage("Who is affected", focus, table)
	page.Chapter, page.Summary = s.Say(changesChapter), strings.Join(counts, " · ")
	return page
}

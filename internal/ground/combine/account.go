package combine

import (
	"fmt"
	"slices"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// tally says how a list has changed, unless it has not. The pattern has the {changes}.
func tally[T any, ID comparable](j *joining, pattern message.Pattern, before, after []T, id func(T) ID) {
	old := make(map[ID]T, len(before))
	for _, thing := range before {
		old[id(thing)] = thing
	}
	added, changed := 0, 0
	for _, thing := range after {
		if was, known := old[id(thing)]; !known {
			added++
		} else if fmt.Sprint(was) != fmt.Sprint(thing) {
			changed++
		}
	}
	var changes []message.Text
	note := func(pattern message.Pattern, count int) {
		if count > 0 {
			changes = append(changes, message.New(pattern, message.With("count", count)))
		}
	}
	note("{count, number} added", added)
	note("{count, number} changed", changed)
	note("{count, number} deleted", len(before)+added-len(after))
	if changes != nil {
		j.Changes = append(j.Changes, message.New(pattern, message.With("changes", message.Join(", ", changes...))))
	}
}

func (j *joining) account() {
	file, source := message.With("file", j.file.Name), message.With("source", j.name)
	if j.Headline = message.New("{file} updates {source}.", file, source); j.first {
		j.Headline = message.New("{file} adds {source}.", file, source)
	}
	a, b, rest := j.before, j.p, j.Changes
	j.Changes = nil
	tally(j, "Sections: {changes}", a.Sections, b.Sections, func(s timetable.Section) timetable.SectionID { return s.ID })
	tally(j, "Terms: {changes}", a.Terms, b.Terms, func(t timetable.Term) timetable.TermID { return t.ID })
	tally(j, "Instructors: {changes}", a.Instructors, b.Instructors, func(i timetable.Instructor) timetable.InstructorID { return i.ID })
	tally(j, "Rooms: {changes}", a.Rooms, b.Rooms, func(r timetable.Room) timetable.RoomID { return r.ID })
	tally(j, "Students: {changes}", a.Students, b.Students, func(s timetable.Student) timetable.StudentID { return s.ID })
	tally(j, "Enrolments: {changes}", a.Enrolments, b.Enrolments, itself)
	tally(j, "Requests: {changes}", a.Requests, b.Requests, func(r timetable.Request) [2]int32 { return [2]int32{int32(r.Student), int32(r.Course)} })
	tally(j, "Exclusions: {changes}", a.Exclusions, b.Exclusions, func(e timetable.Exclusion) timetable.ExclusionID { return e.ID })
	tally(j, "Rules: {changes}", a.Rules, b.Rules, func(r timetable.Rule) timetable.RuleID { return r.ID })
	tally(j, "Date changes: {changes}", a.DateChanges, b.DateChanges, func(c timetable.DateChange) timetable.DateChangeID { return c.ID })
	tally(j, "Bookings: {changes}", a.Bookings, b.Bookings, func(b timetable.Booking) timetable.BookingID { return b.ID })
	tally(j, "Meetings on the timetable: {changes}", placedIn(a), placedIn(b), func(p placed) timetable.MeetingID { return p.meeting })
	j.Changes = append(j.Changes, rest...)
	x, left := timetable.NewIndex(a), setOf(each(b.Sections, func(s timetable.Section) timetable.SectionID { return s.ID }))
	gone := only(a.Sections, func(s timetable.Section) bool { return !left[s.ID] })
	j.warnOf("This copy lacks {names}, which {count, plural, one {is} other {are}} deleted.", each(gone, func(s timetable.Section) string { return x.SectionName(s.ID) }))
}

// placed is a placement in terms that outlast a change of the week.
type placed struct {
	meeting    timetable.MeetingID
	day, start string
	exact      timetable.Clock
	rooms      []timetable.RoomID
}

func placedIn(p *timetable.Project) (all []placed) {
	for id, at := range p.Timetable {
		all = append(all, placed{id, p.Week.Days[at.Day].Name, p.Week.Periods[at.Start].StartText(), at.Exact.Start, at.Rooms})
	}
	return all
}

func (j *joining) accountForBookings(bookings []timetable.Booking, added, deleted int) {
	file, source := message.With("file", j.file.Name), message.With("source", j.name)
	if added+deleted == 0 && len(bookings) > 0 {
		j.Headline = message.New("{file} has the bookings of {source} that the project already has. Nothing changes.", file, source)
		return
	}
	j.Headline = message.New("{file} gives {count, plural, one {# booking} other {# bookings}} of {source}.", file, source, message.With("count", len(bookings)))
	tally(j, "Bookings: {changes}", j.before.Bookings, j.p.Bookings, func(b timetable.Booking) timetable.BookingID { return b.ID })
	x, taken := timetable.NewIndex(j.p), map[timetable.HolderKind][]string{}
	for _, holder := range distinct(each(bookings, func(b timetable.Booking) []timetable.Holder { return b.Holders })...) {
		kind := holder.Kind
		if kind == timetable.GroupHolder {
			kind = timetable.TermHolder
		}
		taken[kind] = append(taken[kind], x.Name(holder))
	}
	list := func(pattern message.Pattern, kind timetable.HolderKind) {
		if names := taken[kind]; names != nil {
			slices.SortFunc(names, timetable.CompareNames)
			j.Changes = append(j.Changes, message.New(pattern, message.With("names", some(names))))
		}
	}
	list("Shared rooms: {names}", timetable.RoomHolder)
	list("Shared instructors: {names}", timetable.InstructorHolder)
	list("Shared terms: {names}", timetable.TermHolder)
}

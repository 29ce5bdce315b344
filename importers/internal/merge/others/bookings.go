// Package others merges the sheets about other departments: bookings, sources and the answers about their names.
package others

import (
	"reflect"
	"slices"

	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/internal/ground/edit"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Bookings merges bookings. The rows of a source replace those that it had.
type Bookings struct{ *core.State }

// Merge applies the rows.
func (m Bookings) Merge(rows []core.Row) {
	p, named, given := m.Project, map[string]bool{}, map[timetable.BookingID]bool{}
	first := len(p.Bookings) == 0
	byCaption := map[string][]int{}
	for at := range p.Bookings {
		byCaption[p.Bookings[at].Caption()] = append(byCaption[p.Bookings[at].Caption()], at)
	}
	for _, r := range rows {
		b := m.read(r)
		if r.Failed() {
			continue
		}
		alike := byCaption[b.Caption()]
		i := slices.IndexFunc(alike, func(at int) bool {
			b.ID = p.Bookings[at].ID
			return !given[b.ID] && reflect.DeepEqual(b, p.Bookings[at])
		})
		if i < 0 {
			b.ID = timetable.NewID[timetable.BookingID](p)
			p.Bookings = append(p.Bookings, b)
			r.Done(core.Added, message.Text{})
		} else {
			r.Done(core.Unchanged, message.Text{})
		}
		named[b.Source], given[core.Use(m.State, b.ID)] = true, true
	}
	p.Bookings = slices.DeleteFunc(p.Bookings, func(b timetable.Booking) bool { return named[b.Source] && !given[b.ID] })
	if first && len(p.Bookings) > 0 && (!m.Blank || !m.EveryRule) {
		edit.NeedRule(p, timetable.KeepBookings)
	}
}

func (m Bookings) read(r core.Row) timetable.Booking {
	b := timetable.Booking{Source: r.NameIn(wb.Source), Label: r.NameIn(wb.Label), Day: r.NameIn(wb.Day), From: r.NameIn(wb.From), To: r.NameIn(wb.To), Weeks: r.Weeks()}
	r.Needed(wb.Day)
	week := m.Project.Week
	if _, isWeekday := (timetable.Week{Days: []timetable.Day{{Name: b.Day}}}).Weekdays(); b.Day != "" && !isWeekday && week.DayNamed(b.Day) < 0 {
		m.Notice("Bookings on days that the week lacks block nothing", b.Day)
	}
	isLabel := func(name string) bool {
		return slices.ContainsFunc(week.Periods, func(p timetable.Period) bool { return name != "" && p.Label == name })
	}
	if !isLabel(b.From) || !isLabel(b.To) {
		start, hasStart := core.Minute(b.From)
		end, hasEnd := core.Minute(b.To)
		switch {
		case !hasStart:
			r.NotATime(wb.From)
		case !hasEnd || end <= start:
			r.Fault(wb.To, "{cell} is not a time of day after {from}; write it like 10:50 or 3:50 PM", message.With("from", start.String()))
		}
		b.Start, b.End, b.From, b.To = start, end, "", ""
	}
	take := func(holder timetable.Holder) {
		if holder.ID != 0 && !slices.Contains(b.Holders, holder) {
			b.Holders = append(b.Holders, holder)
		}
	}
	for _, name := range r.Items(wb.RoomList) {
		take(r.RoomNamed(wb.RoomList, core.NameIn(name)).Holder())
	}
	for _, id := range m.InstructorsNamed(r.Items(wb.InstructorList), 0) {
		take(id.Holder())
	}
	for _, term := range r.WrittenTerms(wb.TermList, 0) {
		take(term.Holder())
	}
	if len(b.Holders) == 0 && !r.Failed() {
		r.Refuse("the booking takes nothing; give it a room, an instructor or a term")
	}
	return b
}

// Prune deletes those that the files do not give.
func (m Bookings) Prune() {
	core.DeleteUnlisted(m.State, &m.Project.Bookings, func(b timetable.Booking) timetable.BookingID { return b.ID })
}

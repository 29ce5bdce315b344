package page

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/internal/ground/dates"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// announcement is a line of a notice. A class that moves to another day has one on each.
type announcement struct {
	at dates.Booking
	// class is zero for a holiday.
	class dates.Class
}

// Notice lists, day by day, how the focus's classes within the span differ from the weekly timetable.
func (s *Source) Notice(schedule *dates.Schedule, span dates.Span, focus timetable.Holder) Page {
	table := Table{
		Columns: []Field{
			{Title: s.Say("Time")}, {Title: s.Say("Course")}, {Title: s.Say("Title")}, {Title: s.Say("Change")}, {Title: s.Say("Room")},
			{Title: s.Say("Instructors")}, {Title: s.Say("Terms")}, {Title: s.Say("Note")}, {Title: s.Say("Problem"), Holds: Problem},
		},
		Empty: s.Say("There are no changes."),
	}
	clashing := 0
	for _, a := range announcements(schedule, span, focus) {
		row := []string{"", "", "", s.Say("Holiday: the usual classes are not held"), "", "", "", "", ""}
		if c := a.class; c.Meeting != nil {
			section, room, problem := c.Meeting.Section, "", ""
			if a.at.Date == c.Held.Date {
				room = s.roomsOrOnline(c.Meeting.Section, c.Held.Rooms)
				if schedule.Worst(c) == dates.Clash {
					problem, clashing = dates.Clash.Say().For(s.Reader), clashing+1
				}
			}
			row = []string{
				s.clockHours(a.at.Start, a.at.End), s.codes(section), s.Title(section), schedule.SayChangeOn(c, a.at.Date).For(s.Reader), room,
				names(s, a.at.Instructors), names(s, section.Terms), c.Note(), problem,
			}
		}
		table.Bands, table.Rows = append(table.Bands, s.dateTitle(schedule, a.at.Date)), append(table.Rows, row)
	}
	page := s.listPage("Changes to the timetable", focus, table)
	page.Flat, page.Chapter, page.Summary = false, s.Say(changesChapter), s.sayDays(schedule, span)
	if clashing > 0 {
		page.Alert = s.notFinal(message.New("{count, plural, one {# class is} other {# classes are}} in a clash", message.With("count", clashing)))
	}
	if len(table.Rows) > 0 {
		page.Notes = []string{s.Say("Everything else is held as usual.")}
	}
	if recess := schedule.RecessIn(span); recess != 0 {
		page.Notes = append(page.Notes, s.Say("Recess, without the usual classes: {weeks}.", message.With("weeks", timetable.AnyWeeks{Numbers: recess}.Say())))
	}
	return page
}

func announcements(schedule *dates.Schedule, span dates.Span, focus timetable.Holder) (all []announcement) {
	for _, date := range schedule.Holidays() {
		if span.Has(date) && len(schedule.Due(date)) > 0 {
			all = append(all, announcement{at: dates.Booking{Date: date}})
		}
	}
	for _, c := range schedule.Changed() {
		section := c.Meeting.Section
		if !schedule.Concerns(focus, section, c.Usual) && !schedule.Concerns(focus, section, c.Held) || c.SayChange().IsZero() {
			continue
		}
		if span.Has(c.Held.Date) {
			all = append(all, announcement{c.Held, c})
		}
		if span.Has(c.Usual.Date) && c.Usual.Date != c.Held.Date {
			all = append(all, announcement{c.Usual, c})
		}
	}
	slices.SortStableFunc(all, func(a, b announcement) int {
		return cmp.Or(dates.Compare(a.at.Date, b.at.Date), int(a.at.Start-b.at.Start))
	})
	return all
}

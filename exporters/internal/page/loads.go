package page

import (
	"slices"
	"strconv"

	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Loads has a row for each instructor, with their teaching in all and on each day.
// With standard times it is all in hours, since such a section has no periods.
// A project with a measure of its own, or kinds of meeting, gets further columns and a second page.
func (s *Source) Loads(focus timetable.Holder) []Page {
	week := &s.Project.Week
	table := Table{Columns: []Field{{Title: s.Say("Instructor")}, {Title: s.Say("Department")}}, Empty: s.Say("There are no instructors.")}
	titles, note := []message.Pattern{"Sections", "Meetings", "Periods", "Hours placed", "Days"}, s.Say("The days' columns give periods. Hours run from each meeting's start to its end.")
	if s.standard {
		titles, note = []message.Pattern{"Sections", "Meetings", "Hours placed", "Days"}, s.Say("The days' columns give hours, from each meeting's start to its end.")
	}
	for _, title := range titles {
		table.Columns = append(table.Columns, Field{Title: s.Say(title), Holds: Number})
	}
	staffed := describe.UsesStaffing(s.Project)
	for i := 0; staffed && i < len(dutyTitles); i++ {
		table.Columns = append(table.Columns, Field{Title: s.Say(dutyTitles[i]), Holds: Number})
	}
	for _, day := range week.Days {
		table.Columns = append(table.Columns, Field{Title: day.Name, Holds: Number, DataOnly: len(week.Days) > longestWeek})
	}
	table.Columns = append(table.Columns, Field{Title: s.Say("Problem"), Holds: Problem})
	instructors := s.Within(timetable.InstructorHolder, focus)
	for _, instructor := range instructors {
		table.Rows = append(table.Rows, s.load(instructor, staffed))
	}
	page := s.listPage("Instructor loads", focus, table)
	page.Summary = s.holderCount(timetable.InstructorHolder, len(table.Rows))
	page.Notes = []string{join(" ", note, s.shareNote())}
	if own := s.ownMeasure(); own != nil {
		shares := own.extend(&page, instructors, focus)
		return []Page{page, shares}
	}
	return []Page{page}
}

// dutyTitles head the columns of a project that uses staffing, which duty fills.
var dutyTitles = []message.Pattern{"Sections chosen", "Load", "Least load", "Most load"}

func (s *Source) duty(id timetable.InstructorID) []string {
	chosen, units := 0, func(load timetable.Load) string { return load.Say().For(s.Reader) }
	for _, section := range s.Teaching(id) {
		if slices.Contains(s.Posted(section.ID), id) {
			chosen++
		}
	}
	least, most := s.Instructor(id).LoadBounds()
	cells := []string{strconv.Itoa(chosen), units(s.Load(id)), "", ""}
	if least > 0 {
		cells[2] = units(least)
	}
	if most.IsSet {
		cells[3] = units(most.Value)
	}
	return cells
}

func (s *Source) load(instructor timetable.Holder, staffed bool) []string {
	meetings := s.Grids().Meetings(instructor)
	sittings := s.sittingsOf(meetings...)
	sections, daily := map[timetable.SectionID]bool{}, make([]float64, len(s.Project.Week.Days))
	var periods, minutes float64
	for _, t := range sittings {
		share := s.share(s.countedWeeks(t))
		sections[t.ID.Section] = true
		periods += share * float64(t.Length)
		if !t.placed() {
			continue
		}
		taught := share * float64(s.minutesOf(t))
		if minutes += taught; s.standard {
			daily[t.day] += taught / hour
		} else {
			daily[t.day] += share * float64(t.Length)
		}
	}
	var duty []string
	if id := timetable.InstructorID(instructor.ID); staffed {
		duty = s.duty(id)
		for _, section := range s.Teaching(id) {
			sections[section.ID] = true
		}
	}
	days, perDay, hours := 0, make([]string, len(daily)), ""
	for day, busy := range daily {
		if perDay[day] = decimal(busy); busy > 0 {
			days++
		}
	}
	if minutes > 0 {
		hours = decimal(minutes / hour)
	}
	row := []string{s.Name(instructor), s.Name(s.HomeDepartment(instructor).Holder()), strconv.Itoa(len(sections)), strconv.Itoa(len(sittings))}
	if !s.standard {
		row = append(row, decimal(periods))
	}
	return slices.Concat(row, []string{hours, strconv.Itoa(days)}, duty, perDay, []string{s.alert(meetings)})
}

// minutesOf is how long a placed sitting lasts, with the breaks within it.
// Periods without clock times add nothing at its ends.
func (s *Source) minutesOf(t *sitting) timetable.Clock {
	if t.IsExact(t.at) || s.HasSittings() {
		return t.extent.End - t.extent.Start
	}
	periods := s.Project.Week.Periods[t.at.Start : t.at.Start+t.Length]
	timed := slices.DeleteFunc(slices.Clone(periods), func(period timetable.Period) bool { return !period.Timed() })
	if len(timed) == 0 {
		return 0
	}
	return timed[len(timed)-1].End - timed[0].Start
}

package page

import (
	"slices"
	"strconv"
	"strings"

	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/timetable"
)

// Reviews has a page for each instructor with what the project says of them, to be checked before solving.
func (s *Source) Reviews(instructors []timetable.Holder) []Page {
	rules := s.rulesByInstructor()
	pages := make([]Page, len(instructors))
	for i, instructor := range instructors {
		courses, periods := s.taught(instructor)
		pages[i] = Page{
			Chapter: "Review sheets", Kind: "Review sheet", Title: s.Name(instructor), Department: s.Name(s.HomeDepartment(instructor).Holder()),
			Summary: timetable.Plural(len(courses.Rows), "section") + " · " + periods + " a week",
			Tables:  []Table{courses, s.wishes(instructor), s.ruleTable(rules[timetable.InstructorID(instructor.ID)])},
			Notes:   []string{"Please check this sheet, and tell the scheduler what is wrong or missing before the timetable is made."},
		}
	}
	return pages
}

func (s *Source) taught(instructor timetable.Holder) (table Table, periods string) {
	table = Table{
		Caption: "Courses", Empty: "You teach no course.",
		Columns: []Field{
			{Title: "Course"}, {Title: "Title"}, {Title: "Periods"}, {Title: "Terms"}, {Title: "Students", Holds: Number},
			{Title: "With"}, {Title: "Room needs"}, {Title: "Presets"},
		},
	}
	total := 0.0
	for _, section := range s.sectionsByInstructor()[timetable.InstructorID(instructor.ID)] {
		var lengths, presets []string
		for n, meeting := range section.Meetings {
			total += share(meeting.Weeks) * float64(meeting.Length)
			length := strconv.Itoa(meeting.Length)
			if meeting.Weeks != timetable.EveryWeek {
				length += " (" + meeting.Weeks.String() + ")"
			}
			lengths = append(lengths, length)
			if info := s.Meeting(timetable.MeetingID{Section: section.ID, Number: n + 1}); info.Preset != nil {
				presets = append(presets, s.preset(info))
			}
		}
		others := slices.DeleteFunc(slices.Clone(section.Instructors), func(id timetable.InstructorID) bool { return id.Holder() == instructor })
		table.Rows = append(table.Rows, []string{
			s.SectionName(section.ID), s.Title(section), strings.Join(lengths, " + "), names(s, section.Terms), countOrNothing(s.Size(section)),
			names(s, others), strings.Join(section.Features, "; "), strings.Join(presets, "; "),
		})
	}
	if total == 1 {
		return table, "1 period"
	}
	return table, decimal(total) + " periods"
}

func (s *Source) instructorsSections() map[timetable.InstructorID][]*timetable.Section {
	sections := map[timetable.InstructorID][]*timetable.Section{}
	for i, section := range s.Project.Sections {
		for _, id := range section.Instructors {
			sections[id] = append(sections[id], &s.Project.Sections[i])
		}
	}
	return sections
}

func (s *Source) preset(meeting *timetable.MeetingInfo) string {
	week, preset := &s.Project.Week, meeting.Preset
	var number, day, hours, room string
	if len(meeting.Section.Meetings) > 1 {
		number = "Meeting " + strconv.Itoa(meeting.ID.Number) + ":"
	}
	if preset.Day != timetable.Open {
		day = week.Days[preset.Day].Name
	}
	if preset.Start != timetable.Open {
		hours = week.Hours(preset.Start, meeting.Length)
	}
	if preset.Room != 0 {
		room = "in " + s.Name(preset.Room.Holder())
	}
	return join(" ", number, day, hours, room)
}

func (s *Source) wishes(instructor timetable.Holder) Table {
	week := &s.Project.Week
	table := Table{Caption: "Exclusions", Columns: []Field{{Title: "What"}, {Title: "When"}}, Empty: "You are down as free at all times."}
	add := func(wish string, days []timetable.PeriodSet) {
		if times := week.Stretches(days); len(times) > 0 {
			table.Rows = append(table.Rows, []string{wish, week.Describe(times...)})
		}
	}
	add("You cannot teach", s.Excluded(instructor, timetable.Forbidden))
	add("You would rather not teach", s.Excluded(instructor, timetable.Undesirable))
	add("You favour", s.Excluded(instructor, timetable.Favoured))
	add("Nobody teaches", s.Excluded(timetable.Holder{}, timetable.Forbidden))
	return table
}

func (s *Source) ruleTable(rules []*timetable.Rule) Table {
	table := Table{Caption: "Rules", Columns: []Field{{Title: "Rule"}, {Title: "Kept"}}, Empty: "No rule applies to you in particular."}
	for _, rule := range rules {
		kept := "Always"
		if rule.Weight != timetable.Hard {
			kept = "If possible (weight " + strconv.Itoa(int(rule.Weight)) + ")"
		}
		table.Rows = append(table.Rows, []string{describe.Rule(s.Index, rule).String(), kept})
	}
	return table
}

// instructorsRules lists, for each instructor, the rules about their own week
// and those that single out meetings of theirs.
func (s *Source) instructorsRules() map[timetable.InstructorID][]*timetable.Rule {
	found := map[timetable.InstructorID][]*timetable.Rule{}
	for i := range s.Project.Rules {
		rule := &s.Project.Rules[i]
		add := func(id timetable.InstructorID) {
			if own := found[id]; len(own) == 0 || own[len(own)-1] != rule {
				found[id] = append(own, rule)
			}
		}
		aboutAttendees := rule.Kind.Info().Subject == timetable.EachAttendee
		switch {
		case rule.Weight == timetable.Off:
		case aboutAttendees && rule.Attendees() == timetable.InstructorHolder:
			for _, a := range s.PickedAttendees(rule) {
				add(timetable.InstructorID(s.Attendees()[a].Holder.ID))
			}
		case !aboutAttendees && !rule.Scope.Everything():
			for _, m := range s.Picked(&rule.Scope) {
				for _, id := range s.Meetings[m].Section.Instructors {
					add(id)
				}
			}
		}
	}
	return found
}

package page

import (
	"slices"
	"strconv"
	"strings"

	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Reviews has a page for each instructor with what the project says of them, to be checked before solving.
func (s *Source) Reviews(instructors []timetable.Holder) []Page {
	rules := s.rulesByInstructor()
	pages := make([]Page, len(instructors))
	for i, instructor := range instructors {
		courses, periods := s.taught(instructor)
		pages[i] = Page{
			Chapter: s.Say("Review sheets"), Kind: s.Say("Review sheet"), Title: s.Name(instructor), Department: s.Name(s.HomeDepartment(instructor).Holder()),
			Summary: s.Say("{sections, plural, one {# section} other {# sections}} · {periods, plural, one {{periods} period} other {{periods} periods}} a week",
				message.With("sections", len(courses.Rows)), message.With("periods", rounded(periods))),
			Tables: []Table{courses, s.wishes(instructor), s.ruleTable(rules[timetable.InstructorID(instructor.ID)])},
			Notes:  []string{s.Say("Please check this sheet, and tell the scheduler what is wrong or missing before the timetable is made.")},
		}
	}
	return pages
}

func (s *Source) taught(instructor timetable.Holder) (table Table, periods float64) {
	table = Table{
		Caption: s.Say("Courses"), Empty: s.Say("You teach no course."),
		Columns: []Field{
			{Title: s.Say("Course")}, {Title: s.Say("Title")}, {Title: s.Say("Periods")}, {Title: s.Say("Terms")}, {Title: s.Say("Students"), Holds: Number},
			{Title: s.Say("With")}, {Title: s.Say("Room needs")}, {Title: s.Say("Presets")},
		},
	}
	for _, section := range s.sectionsByInstructor()[timetable.InstructorID(instructor.ID)] {
		var lengths, presets []string
		for n, meeting := range section.Meetings {
			periods += share(meeting.Weeks) * float64(meeting.Length)
			length := strconv.Itoa(meeting.Length)
			if meeting.Weeks != timetable.EveryWeek {
				length += " (" + s.weeksOrNothing(meeting.Weeks) + ")"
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
	return table, periods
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
	var day, hours string
	if preset.Day != timetable.Open {
		day = week.Days[preset.Day].Name
	}
	if preset.Start != timetable.Open {
		hours = s.hours(preset.Start, meeting.Length)
	}
	fixed := join(" ", day, hours)
	if room := message.With("room", s.Name(preset.Room.Holder())); preset.Room != 0 && fixed == "" {
		fixed = s.Say("in {room}", room)
	} else if preset.Room != 0 {
		fixed = s.Say("{when} in {room}", message.With("when", fixed), room)
	}
	if len(meeting.Section.Meetings) == 1 {
		return fixed
	}
	return s.Say("Meeting {number}: {preset}", message.With("number", meeting.ID.Number), message.With("preset", fixed))
}

func (s *Source) wishes(instructor timetable.Holder) Table {
	week := &s.Project.Week
	table := Table{Caption: s.Say("Exclusions"), Columns: []Field{{Title: s.Say("What")}, {Title: s.Say("When")}}, Empty: s.Say("You are down as free at all times.")}
	add := func(wish message.Pattern, days []timetable.PeriodSet) {
		if times := week.Stretches(days); len(times) > 0 {
			table.Rows = append(table.Rows, []string{s.Say(wish), week.SayTimes(times...).For(s.Reader)})
		}
	}
	add("You cannot teach", s.Excluded(instructor, timetable.Forbidden))
	add("You would rather not teach", s.Excluded(instructor, timetable.Undesirable))
	add("You favour", s.Excluded(instructor, timetable.Favoured))
	add("Nobody teaches", s.Excluded(timetable.Holder{}, timetable.Forbidden))
	return table
}

func (s *Source) ruleTable(rules []*timetable.Rule) Table {
	table := Table{Caption: s.Say("Rules"), Columns: []Field{{Title: s.Say("Rule")}, {Title: s.Say("Kept")}}, Empty: s.Say("No rule applies to you in particular.")}
	for _, rule := range rules {
		kept := s.Say("Always")
		if rule.Weight != timetable.Hard {
			kept = s.Say("If possible (weight {weight})", message.With("weight", int(rule.Weight)))
		}
		table.Rows = append(table.Rows, []string{describe.Rule(s.Index, rule).For(s.Reader), kept})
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

package page

import (
	"slices"

	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Reviews has a page for each instructor with what the project says of them, to be checked before solving.
func (s *Source) Reviews(instructors []timetable.Holder) []Page {
	rules := s.rulesByInstructor()
	pages := make([]Page, len(instructors))
	for i, instructor := range instructors {
		courses, own := s.taught(instructor)
		pages[i] = Page{
			Chapter: s.Say("Review sheets"), Kind: s.Say("Review sheet"), Title: s.formalName(instructor), Department: s.Name(s.HomeDepartment(instructor).Holder()),
			Summary: s.teachingSummary(len(courses.Rows), own),
			Tables:  []Table{courses, s.wishes(instructor), s.ruleTable(rules[timetable.InstructorID(instructor.ID)])},
			Notes:   []string{s.Say("Please check this sheet, and tell the scheduler what is wrong or missing before the timetable is made.")},
		}
	}
	return pages
}

func (s *Source) wishes(instructor timetable.Holder) Table {
	week := &s.Project.Week
	table := Table{Caption: s.Say("Exclusions"), Columns: []Field{{Title: s.Say("What")}, {Title: s.Say("When")}}, Empty: s.Say("You are down as free at all times.")}
	add := func(wish message.Pattern, holder timetable.Holder, strength timetable.Strength) {
		var labels []string
		var said []message.Text
		periods := map[string][]timetable.Times{}
		for _, e := range s.ExclusionsOf(holder, strength) {
			if !e.OnGrid() {
				said = append(said, withLabel(week.SayExclusion(e), e.Label))
			} else if periods[e.Label] = append(periods[e.Label], e.Times); len(periods[e.Label]) == 1 {
				labels = append(labels, e.Label)
			}
		}
		for i, label := range labels {
			said = slices.Insert(said, i, withLabel(week.SayTimes(periods[label]...), label))
		}
		if said != nil {
			table.Rows = append(table.Rows, []string{s.Say(wish), message.Join("; ", said...).For(s.Reader)})
		}
	}
	add("You cannot teach", instructor, timetable.Forbidden)
	add("You would rather not teach", instructor, timetable.Undesirable)
	add("You favour", instructor, timetable.Favoured)
	add("Nobody teaches", timetable.Holder{}, timetable.Forbidden)
	return table
}

func withLabel(when message.Text, label string) message.Text {
	if label == "" {
		return when
	}
	return message.New("{when} ({label})", message.With("when", when), message.With("label", label))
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
				for _, id := range s.Meetings[m].TaughtBy() {
					add(id)
				}
			}
		}
	}
	return found
}

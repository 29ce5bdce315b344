package page

import (
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

const noSetTime message.Pattern = "No set time"

// untimed lists an instructor's or a student's sections that have no meetings, such as a thesis. Other holders have none.
func (s *Source) untimed(holder timetable.Holder) (sections []*timetable.Section) {
	var own []*timetable.Section
	switch holder.Kind {
	case timetable.InstructorHolder:
		own = s.sectionsByInstructor()[timetable.InstructorID(holder.ID)]
	case timetable.StudentHolder:
		own = s.Taken(timetable.StudentID(holder.ID))
	default:
	}
	for _, section := range own {
		if len(section.Meetings) == 0 {
			sections = append(sections, section)
		}
	}
	return sections
}

// untimedNote names them under the holder's week.
func (s *Source) untimedNote(holder timetable.Holder) []string {
	var named string
	for _, section := range s.untimed(holder) {
		named = join("; ", named, s.untimedName(section))
	}
	if named == "" {
		return nil
	}
	return []string{s.Say("No set time: {sections}.", message.With("sections", named))}
}

func (s *Source) untimedName(section *timetable.Section) string {
	name := s.codes(section)
	if title := s.Title(section); title != s.Course(section.Course).Code {
		name = join(" ", name, title)
	}
	if section.Online {
		return s.Say("{section} (online)", message.With("section", name))
	}
	return name
}

// studentsUntimed is untimed for a student, in whose lists and calendar they stand too. Other holders get none.
func (s *Source) studentsUntimed(holder timetable.Holder) []*timetable.Section {
	if holder.Kind != timetable.StudentHolder {
		return nil
	}
	return s.untimed(holder)
}

// UntimedEvents words, for a calendar, the holder's sections that have no meetings.
func (s *Source) UntimedEvents(holder timetable.Holder) (sections []*timetable.Section, events []Event) {
	for _, section := range s.studentsUntimed(holder) {
		summary := s.Say("{section}: no set time", message.With("section", s.untimedName(section)))
		sections, events = append(sections, section), append(events, Event{Summary: OneLine(summary), Place: s.onlineOrNothing(section)})
	}
	return sections, events
}

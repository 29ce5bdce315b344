package page

import (
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

const noSetTime message.Pattern = "No set time"

// untimed lists an instructor's sections that have no meetings, such as a thesis. Other holders have none.
func (s *Source) untimed(holder timetable.Holder) (sections []*timetable.Section) {
	if holder.Kind != timetable.InstructorHolder {
		return nil
	}
	for _, section := range s.sectionsByInstructor()[timetable.InstructorID(holder.ID)] {
		if len(section.Meetings) == 0 {
			sections = append(sections, section)
		}
	}
	return sections
}

// untimedNote names them under the instructor's week.
func (s *Source) untimedNote(holder timetable.Holder) []string {
	var named string
	for _, section := range s.untimed(holder) {
		named = join("; ", named, join(" ", s.codes(section), s.Title(section)))
	}
	if named == "" {
		return nil
	}
	return []string{s.Say("No set time: {sections}.", message.With("sections", named))}
}

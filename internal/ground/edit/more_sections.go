package edit

import (
	"cmp"

	"github.com/termweave/termweave/timetable"
)

// AddSectionsLike adds a section like each of the models, for anyone who asks for the course, at any of its times and with no instructor yet.
// One that goes with another model goes with that model's copy.
func AddSectionsLike(p *timetable.Project, models []*timetable.Section) {
	first, copies := len(p.Sections), map[timetable.SectionID]timetable.SectionID{}
	for _, model := range models {
		section := copySection(*model)
		section.ID, section.Name = timetable.NewID[timetable.SectionID](p), NextSectionName(p, model.Course)
		section.Instructors, section.Terms, section.KeptFor, section.OnlyTimes = nil, nil, nil, nil
		for i := range section.Meetings {
			section.Meetings[i].Instructors = timetable.InstructorSet{}
		}
		p.Sections, copies[model.ID] = append(p.Sections, section), section.ID
	}
	for i := first; i < len(p.Sections); i++ {
		p.Sections[i].GoesWith = cmp.Or(copies[p.Sections[i].GoesWith], p.Sections[i].GoesWith)
	}
}

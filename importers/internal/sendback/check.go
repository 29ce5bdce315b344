package sendback

import (
	"slices"

	"github.com/termweave/termweave/timetable"
)

// Check reads the amended file as the importer would, and warns of all that it does not say as the project does.
func (r *Result) Check(amended File) {
	back := read(r.x, amended)
	for _, f := range back.forms {
		f.studyHours()
	}
	for i := range r.x.Project.Sections {
		section := &r.x.Project.Sections[i]
		if r.excused[section.ID] {
			continue
		}
		c, name := back.compare(section), r.x.SectionName(section.ID)
		switch {
		case back.entriesOf[section.ID] == nil:
			r.warn("Read back, the file does not give these sections; add them by hand", name)
			continue
		case c.times && r.says&timeParts == 0:
			r.warn("The file has no columns for days and times, so it does not say when these sections meet; a list with columns of your own can", name)
		case c.times:
			r.warn("Read back, the file does not give these sections the project's days and times; correct them by hand", name)
		case c.rooms && r.says&(roomPart|numberPart) == 0:
			r.warn("The file has no column for rooms, so it does not say where these sections meet", name)
		case c.rooms:
			r.warn("Read back, the file does not give these sections the project's rooms; correct them by hand", name)
		}
		if c.weeks {
			r.warn("The file does not give these sections the project's weeks; correct their weeks or dates by hand", name)
		}
		if c.teachers && !r.names {
			r.warn("The file has no column for instructors, so it does not say who teaches these sections", name)
		} else if c.teachers {
			r.warn("Read back, the file does not give these sections the project's instructors; correct them by hand", name)
		}
	}
	for _, change := range r.x.Project.DateChanges {
		if !slices.ContainsFunc(back.state.Project.DateChanges, func(c timetable.DateChange) bool {
			return c.Section == change.Section && c.Date == change.Date && c.Kind == change.Kind && c.NewDate == change.NewDate && c.Start == change.Start && c.Room == change.Room
		}) {
			r.warn("These changes of a single date are not in the file", r.x.SectionName(change.Section)+" "+change.Date.String())
		}
	}
}

package output

import (
	"slices"

	"github.com/termweave/termweave/timetable"
)

// WithDesign returns the same source with another page design, which it does not save.
func (s *Source) WithDesign(design timetable.PageDesign) *Source {
	project, designed := *s.Project, *s
	project.Design, designed.Project = design, &project
	return &designed
}

// Sample is one page, on which a design can be seen quickly however large the project is.
type Sample struct {
	View View
	For  timetable.Holder
}

// Samples lists a page of each kind that the project has. Of its own kind it takes the preferred holder.
func (s *Source) Samples(preferred timetable.Holder) (samples []Sample) {
	grids := s.Index.Grids(s.Project.Timetable)
	for _, view := range []View{Departments, Terms, Instructors, Rooms} {
		holders := s.Index.Views(view.Holders())
		busy := slices.IndexFunc(holders, func(h timetable.Holder) bool { return len(grids.Meetings(h)) > 0 })
		switch {
		case preferred.Kind == view.Holders():
			samples = append(samples, Sample{view, preferred})
		case busy >= 0:
			samples = append(samples, Sample{view, holders[busy]})
		case view == Departments && len(s.Project.Terms) > 0:
			samples = append(samples, Sample{View: view})
		}
	}
	if samples == nil {
		return []Sample{{View: List}}
	}
	return samples
}

// TermsToPick lists the names of the terms that the view can be narrowed to: a department's own, or else all.
func (s *Source) TermsToPick(view View, within timetable.Holder) (names []string) {
	if view != Departments && view != Terms {
		return nil
	}
	for _, term := range s.Index.Views(timetable.TermHolder) {
		if within.Kind != timetable.DepartmentHolder || s.Index.HomeDepartment(term).Holder() == within {
			names = append(names, s.Index.Name(term))
		}
	}
	return names
}

package combining

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/internal/ground/combine"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Department is one that has sections in the project.
type Department struct {
	timetable.Department
	Sections int
	// File is the one that it came from, if any.
	File string
}

// Departments lists those that can be handed back, by name.
func Departments(p *timetable.Project) (departments []Department) {
	of, sections := map[timetable.CourseID]timetable.DepartmentID{}, map[timetable.DepartmentID]int{}
	for _, course := range p.Courses {
		of[course.ID] = course.Department
	}
	for i := range p.Sections {
		sections[of[p.Sections[i].Course]]++
	}
	for _, d := range combine.Teaching(p) {
		department := Department{Department: d, Sections: sections[d.ID]}
		if at := slices.IndexFunc(p.Sources, func(s timetable.Source) bool { return s.Name == d.Name }); at >= 0 {
			department.File = p.Sources[at].File
		}
		departments = append(departments, department)
	}
	slices.SortFunc(departments, func(a, b Department) int { return timetable.CompareNames(a.Name, b.Name) })
	return departments
}

// Booked is the bookings of one source.
type Booked struct {
	Source string
	Count  int
}

// Bookings counts the project's bookings by their sources.
func Bookings(p *timetable.Project) (all []Booked) {
	for _, b := range p.Bookings {
		at := slices.IndexFunc(all, func(known Booked) bool { return known.Source == b.Source })
		if at < 0 {
			at, all = len(all), append(all, Booked{Source: b.Source})
		}
		all[at].Count++
	}
	return all
}

// Unbook is the edit that deletes the bookings of one source.
func Unbook(p *timetable.Project, source string) { combine.Unbook(p, source) }

// HandBack writes one department of the project at a path as a project or a workbook of its own, with the others as bookings.
// A project that is in the way is backed up first.
func HandBack(p *timetable.Project, from, department, path string) (warnings []message.Text, err error) {
	departments := Departments(p)
	at := slices.IndexFunc(departments, func(d Department) bool { return d.Name == department })
	if at < 0 {
		at = slices.IndexFunc(departments, func(d Department) bool { return timetable.Fold(d.Name) == timetable.Fold(department) })
	}
	switch {
	case len(departments) == 0:
		return nil, message.Error("{path} has no department with sections; give its courses their departments", message.With("path", from))
	case at < 0:
		var names []string
		for _, d := range departments {
			names = append(names, d.Name)
		}
		return nil, message.Error("{name, quoted} is not a department with sections; choose {names}", message.With("name", department), message.With("names", message.Or(message.Names(names)...)))
	case !slices.Contains(Endings(), strings.ToLower(filepath.Ext(path))):
		return nil, message.Error("{path} is neither a project nor a workbook; end its name in {endings}", message.With("path", path), message.With("endings", message.Or(message.Names(Endings())...)))
	}
	if err := workflow.InputsOf(from).Spare(path); err != nil {
		return nil, err
	}
	part, warnings := combine.HandBack(p, departments[at].ID)
	if !workflow.IsProject(path) {
		more, err := workflow.Export(path, part, exporters.Options{Views: []exporters.View{exporters.Data}})
		return append(warnings, more...), err
	}
	session, err := workflow.Replace(path, part)
	if err != nil {
		return nil, err
	}
	return warnings, session.Close()
}

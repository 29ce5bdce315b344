package output

import (
	"maps"
	"slices"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/internal/ground/dates"
	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/internal/ground/itcfile"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/internal/workflow/adjust"
	"github.com/termweave/termweave/timetable"
)

// Source is what an open project offers for export: its timetable, or what changed between two.
type Source struct {
	Project *timetable.Project
	Index   *timetable.Index
	// Before is set when only the changes since it are exported.
	Before  timetable.Timetable
	session *workflow.Session
	spared  workflow.Inputs
	// roster says who taught Before, where other instructors have been chosen since.
	roster *timetable.Roster
}

// Current offers the project as it stands.
func Current(session *workflow.Session) *Source {
	return &Source{Project: session.Project(), Index: timetable.NewIndex(session.Project()), session: session}
}

// Between offers what a run would change in a timetable that has the project's choices.
func Between(session *workflow.Session, before timetable.Timetable, after timetable.Run) *Source {
	project := session.Project().Clone()
	project.Timetable, project.Choices = after.Timetable.Clone(), after.Choices.Clone()
	// A run may be older than the project's data.
	edit.Mend(project)
	source := &Source{Project: project, Index: timetable.NewIndex(project), Before: present(before), session: session}
	if !slices.Equal(project.Choices.Postings, session.Project().Choices.Postings) {
		source.roster = &timetable.Roster{Listings: session.Index().Listings(before)}
	}
	return source
}

// present copies a timetable, so that an empty one is not taken for none.
func present(t timetable.Timetable) timetable.Timetable {
	copied := timetable.Timetable{}
	maps.Copy(copied, t)
	return copied
}

// Formats lists the formats that are worth offering.
func (s *Source) Formats() []Format {
	return slices.DeleteFunc(Formats(), func(format Format) bool { return !s.suits(format) })
}

// suits reports whether the format is worth offering.
func (s *Source) suits(format Format) bool {
	if s.Before != nil {
		return slices.Contains(format.Views(), Changes)
	}
	if format == FET {
		return !s.Project.Week.HasSittings()
	}
	if format == exporters.XML {
		return itcfile.Fits(s.Project)
	}
	if format == exporters.Sln || format == exporters.Sol {
		return len(s.Index.Meetings) > 0 && s.Index.OnGrid() && !slices.ContainsFunc(s.Index.Meetings, func(m timetable.MeetingInfo) bool { return m.Length > 1 })
	}
	return true
}

// Views lists what the format can show of this project, after its usual content.
func (s *Source) Views(format Format) []View {
	if s.Before != nil {
		return []View{Changes}
	}
	p := s.Project
	students := len(slices.DeleteFunc(slices.Clone(p.Students), func(student timetable.Student) bool { return student.StandIn }))
	counts := map[View]int{
		Terms: len(p.Terms), Groups: len(p.Groups), Students: students, ClassRosters: min(students, len(s.Index.Project.Enrolments)), Enrolments: len(s.Index.Project.Enrolments),
		Instructors: len(p.Instructors), Loads: len(p.Instructors), Review: len(p.Instructors),
		Rooms: len(p.Rooms), RoomUse: len(p.Rooms),
		Departments: len(p.Departments) + len(p.Terms), Changes: len(s.session.Runs()) + len(p.Timetable),
	}
	views := slices.DeleteFunc(format.Views(), func(view View) bool {
		if ByDate(view) {
			return !dates.Wanted(p)
		}
		count, needsSome := counts[view]
		return needsSome && count == 0 || format == Calendar && view == Exams
	})
	if p.Week.HasSittings() {
		views = s.sessionViews(format, views)
	}
	if format == CSV || format == Excel {
		views = slices.Insert(views, slices.Index(views, List)+1, OwnList)
	}
	if format == CSV || format == Calendar {
		return append([]View{List}, slices.DeleteFunc(views, func(view View) bool { return view == List })...)
	}
	if len(views) == 1 {
		return views
	}
	return append([]View{""}, views...)
}

// sessionViews puts an exam office's views first, and drops those about teaching.
func (s *Source) sessionViews(format Format, others []View) []View {
	p := s.Project
	invigilated := p.Invigilation != timetable.Invigilation{} || len(p.Choices.Duties) > 0
	offered := map[View]bool{
		Doors: len(p.Rooms) > 0, Signatures: len(p.Rooms) > 0, Seats: len(p.Rooms) > 0 && len(p.Enrolments) > 0,
		Duties: invigilated && len(p.Instructors) > 0, Roster: invigilated, WorstOff: len(p.Enrolments)+len(p.Terms) > 0,
	}
	views := slices.DeleteFunc(format.SessionViews(), func(view View) bool { return !offered[view] })
	if slices.Contains(others, Exams) {
		views = slices.Insert(views, 0, Exams)
	}
	return append(views, slices.DeleteFunc(others, func(view View) bool {
		return view == Exams || view == Loads || view == Notice && len(p.DateChanges) == 0
	})...)
}

// HolderKinds lists what the export can be narrowed to.
func HolderKinds(format Format, view View) []timetable.HolderKind {
	switch kind := view.Holders(); {
	case view == Data || len(format.Views()) == 1:
		return nil
	case kind == timetable.DepartmentHolder:
		return []timetable.HolderKind{kind}
	case view == ClassRosters:
		return []timetable.HolderKind{timetable.DepartmentHolder, kind, timetable.InstructorHolder}
	case kind != timetable.Everyone:
		return []timetable.HolderKind{timetable.DepartmentHolder, kind}
	}
	return []timetable.HolderKind{
		timetable.DepartmentHolder, timetable.TermHolder, timetable.GroupHolder, timetable.InstructorHolder, timetable.RoomHolder, timetable.StudentHolder,
	}
}

// ByDate reports whether the view can be bounded by a first and last day.
func ByDate(view View) bool {
	return slices.Contains([]View{Dates, Notice, Seats, Doors, Signatures, Roster}, view)
}

// Unbound drops a bound that only repeats the semester's, so that a class moved beyond the semester is not cut off.
func (s *Source) Unbound(options *Options) {
	if options.From == s.Project.Semester.First {
		options.From = timetable.Date{}
	}
	if options.To == s.Project.Semester.Last {
		options.To = timetable.Date{}
	}
}

// OnPaper reports whether the export is made of pages.
func OnPaper(format Format, view View) bool {
	return view != Data && view != OwnList && (format == Excel || format == PDF || format == HTML)
}

// LikelyEarlier returns the run that changes are most likely wanted since: the one before
// the latest if that is the current timetable, and otherwise zero, for the latest.
func (s *Source) LikelyEarlier() timetable.RunID {
	runs := s.session.Runs()
	if len(runs) < 2 {
		return 0
	}
	latest, err := s.session.Run(runs[len(runs)-1].ID)
	if err != nil || !workflow.InUse(s.Project, latest) {
		return 0
	}
	return runs[len(runs)-2].ID
}

// Weeks lists the weeks that the export can show alone, after 0 for the usual week.
// It is empty when the view cannot, and for a plain week that is the same all semester.
func (s *Source) Weeks(format Format, view View) (weeks []int) {
	possible := format.WeekViews()
	wanted := adjust.WeeksDiffer(s.Index) || (!s.Index.OnGrid() || ByDate(view)) && adjust.Recurs(s.Project)
	if !wanted || possible == nil || view != "" && !slices.Contains(possible, view) {
		return nil
	}
	last := s.Project.TeachingWeeks().Last()
	if schedule, err := dates.New(s.Index); err == nil {
		last = max(last, schedule.LastWeek())
	}
	for week := range last + 1 {
		weeks = append(weeks, week)
	}
	return weeks
}

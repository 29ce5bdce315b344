package exporters

import (
	"slices"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// WeekViews lists the views that a file of this format can show for one week alone.
func (f Format) WeekViews() []View {
	if f == Excel || f == PDF || f == HTML {
		return []View{Terms, Groups, Instructors, Rooms, Students, Departments, Dates, Notice}
	}
	if f == CSV {
		return []View{Dates}
	}
	return nil
}

// narrowToWeek checks Options.Week against the project and the views. Of the usual views, it keeps those that can show one week.
func (j *job) narrowToWeek(usual bool) error {
	if j.Week == 0 {
		return nil
	}
	p, possible := j.source.Project, j.format.WeekViews()
	last := (p.TeachingWeeks() | p.Semester.Recess).Last()
	if schedule, err := j.classes(); err == nil && !schedule.IsSession() {
		last = max(last, schedule.LastWeek())
	}
	unfit := func(view View) bool { return !slices.Contains(possible, view) }
	switch at := slices.IndexFunc(j.Views, unfit); {
	case j.source.IsExams():
		return misuse("an exam session has no weeks to choose from")
	case j.Week < 0 || j.Week > last:
		return misuse("the semester has no week {week}: choose one from 1 to {last}", message.With("week", j.Week), message.With("last", last))
	case possible == nil || j.format == CSV && at >= 0:
		return misuse("a {format} file cannot show one week alone: choose {choices}", j.ending(), message.With("choices", anyOf([]Format{Excel, PDF, HTML})))
	case at >= 0 && !usual:
		return misuse("the {view} view cannot show one week alone: choose {choices}", message.With("view", string(j.Views[at])), message.With("choices", anyOf(possible)))
	}
	if j.Views = slices.DeleteFunc(slices.Clone(j.Views), unfit); len(j.Views) == 0 {
		if j.For.Kind == timetable.CourseHolder || len(p.Rooms) == 0 {
			return misuse("one week alone needs a view: choose {choices}", message.With("choices", anyOf(possible)))
		}
		j.Views = []View{Rooms}
	}
	j.source = j.source.InWeek(j.Week)
	return nil
}

// Package merge applies lists to a project: it adds and updates, and deletes only on request.
// Each table has a merger of its own in a package below, and they share only package core.
package merge

import (
	"slices"

	"github.com/termweave/termweave/importers/internal/layout"
	"github.com/termweave/termweave/importers/internal/merge/choices"
	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/merge/courses"
	"github.com/termweave/termweave/importers/internal/merge/dates"
	"github.com/termweave/termweave/importers/internal/merge/enrolments"
	"github.com/termweave/termweave/importers/internal/merge/exclusions"
	"github.com/termweave/termweave/importers/internal/merge/others"
	"github.com/termweave/termweave/importers/internal/merge/people"
	"github.com/termweave/termweave/importers/internal/merge/places"
	"github.com/termweave/termweave/importers/internal/merge/rules"
	"github.com/termweave/termweave/importers/internal/merge/session"
	"github.com/termweave/termweave/importers/internal/merge/settings"
	"github.com/termweave/termweave/importers/internal/merge/standard"
	"github.com/termweave/termweave/importers/internal/merge/things"
	"github.com/termweave/termweave/internal/ground/edit"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// merger applies the lists of one table. It is used only if there is such a list.
type merger interface {
	// Merge gets the sound rows of all the lists at once.
	Merge(rows []core.Row)
	// Prune deletes what the lists leave out. It is called under Replace, once every table is merged with no fault,
	// and after the tables that refer to this one.
	Prune()
}

// mergers gives each table its merger. They run in the order of workbook.Tables.
func mergers(s *core.State) map[wb.Table]merger {
	staff, presets, placements := people.NewDirectory(s), &places.Presets{State: s}, &places.Timetable{State: s}
	asked := &enrolments.Requests{State: s}
	return map[wb.Table]merger{
		wb.Sittings:      session.Sittings{State: s},
		wb.Duties:        &session.Duties{State: s},
		wb.Week:          settings.Week{State: s},
		wb.Project:       settings.Project{State: s},
		wb.Departments:   things.Departments{State: s},
		wb.Terms:         things.Terms{State: s},
		wb.Groups:        things.Groups{State: s},
		wb.Instructors:   things.Instructors{State: s, People: staff},
		wb.Buildings:     things.Buildings{State: s},
		wb.Journeys:      &things.Journeys{State: s},
		wb.Rooms:         things.Rooms{State: s},
		wb.RoomJourneys:  &things.RoomJourneys{State: s},
		wb.StandardTimes: standard.Merger{State: s},
		wb.Catalogue:     things.Catalogue{State: s},
		wb.Courses:       &courses.Merger{State: s, People: staff, PresetList: presets, Timetable: placements},
		wb.Students:      things.Students{State: s},
		wb.Enrolments:    &enrolments.Merger{State: s, Asked: asked},
		wb.Requests:      asked,
		wb.Demand:        &choices.Demand{State: s},
		wb.CanTeach:      &choices.Abilities{State: s, People: staff},
		wb.Choices:       &choices.Chosen{State: s},
		wb.Presets:       presets,
		wb.Exclusions:    &exclusions.Merger{State: s, People: staff, Table: wb.Exclusions},
		wb.Wishes:        &exclusions.Merger{State: s, People: staff, Table: wb.Wishes},
		wb.Availability:  &exclusions.Merger{State: s, People: staff, Table: wb.Availability},
		wb.Rules:         rules.Merger{State: s},
		wb.Timetable:     placements,
		wb.Bookings:      others.Bookings{State: s},
		wb.Sources:       others.Sources{State: s},
		wb.SameNames:     others.SameNames{State: s},
		wb.DateChanges:   dates.Merger{State: s},
	}
}

// Into returns the base with the lists applied. The base is not changed.
func Into(base *timetable.Project, lists []*layout.List, options Options) (*Result, error) {
	s := core.NewState(base, lists, options)
	all := mergers(s)
	var used []merger
	for _, table := range wb.Tables() {
		if table == wb.Rules {
			session.UseExamRules(s, base)
		}
		if s.Holds(table) {
			all[table].Merge(s.RowsOf(table))
			used = append(used, all[table])
		}
	}
	choices.PostFromTimetable(s)
	unused := findUnused(s)
	keepOtherColumns(s, unused)
	if s.Replace && s.FaultCount() == 0 {
		for _, m := range slices.Backward(used) {
			m.Prune()
		}
		s.ForgetOrigins()
	}
	if (!s.Blank || s.Replace) && s.FaultCount() == 0 {
		s.Consequences("The import also does this", edit.Mend(s.Project))
	}
	costElectives(s, base)
	choices.Settle(s, base)
	result, err := s.Finish()
	if err != nil {
		return nil, err
	}
	return &Result{*result, unused}, nil
}

// Trace applies lists of courses whatever their faults, for what the state then says of each section's rows.
func Trace(base *timetable.Project, lists []*layout.List, options Options) *core.State {
	options.Trace = true
	s := core.NewState(base, lists, options)
	mergers(s)[wb.Courses].Merge(s.RowsOf(wb.Courses))
	return s
}

// costElectives adds the rule that keeps a project's first electives from overlapping freely,
// unless the project comes whole from a workbook that lists all its rules.
func costElectives(s *core.State, base *timetable.Project) {
	isElective := func(section timetable.Section) bool { return section.Elective }
	first := !slices.ContainsFunc(base.Sections, isElective) && slices.ContainsFunc(s.Project.Sections, isElective)
	if first && (!s.Blank || !s.EveryRule) && edit.NeedRule(s.Project, timetable.ElectiveClash) {
		s.Notice("Electives may overlap each other, and a rule was added for what that costs", string(timetable.ElectiveClash))
	}
}

// Earlier reads a timetable's list that may be older than the project's data, as places.Earlier says.
func Earlier(p *timetable.Project, list *layout.List) (timetable.Timetable, []message.Text, error) {
	return places.Earlier(p, list)
}

// Roster says what such a list offered.
func Roster(p *timetable.Project, list *layout.List) *timetable.Roster { return places.Roster(p, list) }

// RosterOf says what an earlier copy of the project offered.
func RosterOf(p, earlier *timetable.Project) *timetable.Roster { return places.RosterOf(p, earlier) }

// SameWeek reports whether the weeks are equal.
func SameWeek(a, b timetable.Week) bool { return core.SameWeek(a, b) }

// Result is the merged project and an account of it.
type Result struct {
	core.Result
	Unused []Unused
}

type (
	// Options are the user's choices.
	Options = core.Options
	// Outcome is what became of one row of a list.
	Outcome = core.Outcome
)

// The actions of an Outcome.
const (
	Unchanged = core.Unchanged
	Added     = core.Added
	Changed   = core.Changed
	Skipped   = core.Skipped
)

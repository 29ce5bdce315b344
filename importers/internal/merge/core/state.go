// Package core is what the mergers of all tables share: the project being changed, its things by name, the
// reading of a row's cells, and the account of the rows.
package core

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/importers/internal/cells"
	"github.com/termweave/termweave/importers/internal/layout"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Options are the user's choices.
type Options struct {
	Replace     bool
	SkipUnknown bool
	// Semester, unless empty, leaves out the rows of other semesters.
	Semester string
	// Presets and Placements say what an export's days and times become, besides lengths.
	Presets, Placements bool
	// FitWeek changes even a week that is in use; KeepWeek changes none; Exact refuses to round.
	FitWeek, KeepWeek, Exact bool
	// OnlyPlaces says that only the timetable is wanted, so that its rows must not change their meetings.
	OnlyPlaces bool
	// Round puts a schedule's times on whole periods, rather than keep them to the minute.
	Round bool
	// StandardTimes infers them from a schedule, and KeepApart joins no sections.
	StandardTimes, KeepApart bool
	// Pattern is for sections that have no time or hours.
	Pattern []timetable.Meeting
	// AsRequests leaves enrolments with no section to the solver. StandIns takes all for an earlier year's, and Ranked takes a student's courses to be in order of priority.
	AsRequests, StandIns, Ranked bool
	// Trace fills in all of each Listed.
	Trace bool
}

// Action is what became of a row.
type Action uint8

// The actions, in rising order of interest.
const (
	Unchanged Action = iota
	Added
	Changed
	Skipped
)

// Outcome is what became of one row of a list.
type Outcome struct {
	List   *layout.List
	Row    *cells.Row
	Action Action
	Note   message.Text
}

// Result is the merged project and an account of it.
type Result struct {
	Project  *timetable.Project
	Outcomes []Outcome
	Warnings []message.Text
	// Untimed counts the listed sections that have no meetings for want of times or hours.
	Untimed int
	// Offer describes a week that would fit the times better than the one used.
	Offer message.Text
	// HasTimes is set when a list of courses gave days and times.
	HasTimes bool
	// OffPeriods counts the meetings kept to the minute, Joint the sections that are taught with others, and Regular those that a standard time describes.
	OffPeriods, Joint, Regular int
	// Unknown counts the enrolments' courses and sections that the project lacked.
	Unknown int
	// Enrolled counts the enrolments that were read, Unsectioned those that name no section, and Unranked the requests whose order could be their priority.
	Enrolled, Unsectioned, Unranked int
	// NamedIDs holds the identifiers of what the files name, so that it can be counted, and Replace can delete the rest.
	NamedIDs IDs
	// Times holds the meetings of other people's schedules as they are listed, whether or not their times are kept.
	Times []ListedTime
}

// State is what every table's merger works on.
type State struct {
	Result
	Options
	// Blank is set when the project had no sections, so that nothing of it needs sparing.
	Blank bool
	names
	Clock *Clock
	// Broken holds the sections whose meetings could not be read, and weekBroken says that the week could not, to spare faults that only follow from that.
	Broken     map[timetable.SectionID]bool
	WeekBroken bool
	// EveryRule is set when the workbook says that only its own rules hold.
	EveryRule bool
	Lists     []*layout.List
	Sources   []*Source
	Listed    []Listed

	faults []Fault
	// origins says which row gave a thing, for the faults that validation finds.
	origins map[timetable.Table][]Row
	notices []*notice
}

// NewState starts a merge into a copy of the project.
func NewState(base *timetable.Project, lists []*layout.List, options Options) *State {
	m := &State{
		Options: options, Blank: len(base.Sections) == 0, Lists: lists, Clock: NewClock(base.Week),
		origins: map[timetable.Table][]Row{}, Broken: map[timetable.SectionID]bool{},
	}
	m.Project = base.Clone()
	m.indexNames()
	total := 0
	for _, l := range lists {
		total += len(l.Rows) + len(l.Skipped)
	}
	m.Outcomes = make([]Outcome, 0, total)
	return m
}

// Holds reports whether some list is of the table.
func (m *State) Holds(table wb.Table) bool {
	return slices.ContainsFunc(m.Lists, func(l *layout.List) bool { return l.Table == table })
}

// Finish validates the project, and puts the account in the order of the lists.
func (m *State) Finish() (*Result, error) {
	m.Warnings = m.SayNotices()
	read := len(m.faults)
	for _, problem := range m.Project.Validate() {
		switch r, found := m.origin(problem.Table, problem.Row); {
		case problem.Warning:
			m.Warnings = append(m.Warnings, m.withCause(problem))
		case found && len(m.faults) > 0 && r.Failed():
		case found && problem.Field == timetable.GoesWithField && r.Has(wb.GoesWith):
			r.Fault(wb.GoesWith, "{cell}: {problem}", message.With("problem", problem.Say()))
		case found:
			r.faultOf(invalid(problem), NoColumn, problem.Say())
		default:
			m.faults = append(m.faults, Fault{List: m.Lists[0], Kind: invalid(problem), Column: NoColumn, Reason: problem.Say()})
		}
	}
	for i := read; i < len(m.faults); i++ {
		m.faults[i].OfWhole = true
	}
	if len(m.faults) > 0 {
		return nil, m.Err()
	}
	position := m.positions()
	slices.SortStableFunc(m.Outcomes, func(a, b Outcome) int {
		if a.List == b.List {
			return cmp.Compare(a.Row.Number, b.Row.Number)
		}
		return cmp.Compare(position[a.List], position[b.List])
	})
	return &m.Result, nil
}

// Package merge applies lists to a project: it adds and updates, and deletes only on request.
package merge

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/cells"
	"github.com/termweave/termweave/importers/internal/layout"
	"github.com/termweave/termweave/internal/ground/edit"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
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
	// Pattern is for sections that have no time or hours.
	Pattern []timetable.Meeting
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
	Note   string
}

// Result is the merged project and an account of it.
type Result struct {
	Project  *timetable.Project
	Outcomes []Outcome
	Warnings []string
	// Untimed counts the listed sections that have no meetings for want of times or hours.
	Untimed int
	// Offer describes a week that would fit the times better than the one used.
	Offer string
	// HasTimes is set when a list of courses gave days and times.
	HasTimes bool
	// Unknown counts the enrolments' courses and sections that the project lacked.
	Unknown int
	Unused  []Unused
}

type merger struct {
	Result
	Options
	p *timetable.Project
	// blank is set when the project had no sections, so that nothing of it needs sparing.
	blank bool
	names
	clock  *clock
	faults []fault
	// origins says which row gave a thing, for the faults that validation finds.
	origins map[timetable.Table][]row
	notices []*notice
	listed  listed
	// broken holds the sections whose meetings could not be read, to spare faults that only follow from that.
	broken     map[timetable.SectionID]bool
	weekBroken bool
	lists      []*layout.List
	presetAt   map[timetable.MeetingID]int
	sources    []*source
	directory  *directory
}

// Into returns the base with the lists applied. The base is not changed.
func Into(base *timetable.Project, lists []*layout.List, options Options) (*Result, error) {
	p := base.Clone()
	m := &merger{
		Options: options, p: p, blank: len(p.Sections) == 0, lists: lists, listed: newListed(),
		origins: map[timetable.Table][]row{}, broken: map[timetable.SectionID]bool{},
	}
	m.indexNames()
	m.clock = newClock(p.Week)
	total := 0
	for _, l := range lists {
		total += len(l.Rows) + len(l.Skipped)
	}
	m.Outcomes = make([]Outcome, 0, total)
	steps := map[wb.Table]func([]row){
		wb.Week: m.week, wb.Project: m.settings, wb.Departments: m.departments, wb.Terms: m.terms, wb.Groups: m.groups,
		wb.Instructors: m.instructors, wb.Buildings: m.buildings, wb.Journeys: m.journeys, wb.Rooms: m.rooms,
		wb.Catalogue: m.catalogue, wb.Courses: m.courses, wb.Students: m.students, wb.Enrolments: m.enrolments,
		wb.Presets: m.presets, wb.Exclusions: m.exclusions, wb.Wishes: m.exclusions, wb.Availability: m.exclusions,
		wb.Rules: m.rules, wb.Timetable: m.placements,
	}
	for _, table := range wb.Tables() {
		if m.holds(table) {
			steps[table](m.rowsOf(table))
		}
	}
	m.findUnused()
	m.dropUnlistedRules()
	if m.Replace && len(m.faults) == 0 {
		m.deleteUnlisted()
	}
	if (!m.blank || m.Replace) && len(m.faults) == 0 {
		m.consequences("The import", edit.Mend(p))
	}
	return m.finish()
}

func (m *merger) holds(table wb.Table) bool {
	return slices.ContainsFunc(m.lists, func(l *layout.List) bool { return l.Table == table })
}

func (m *merger) finish() (*Result, error) {
	for _, n := range m.notices {
		m.Warnings = append(m.Warnings, n.String())
	}
	for _, problem := range m.p.Validate() {
		switch r, found := m.origin(problem.Table, problem.Row); {
		case problem.Warning:
			m.Warnings = append(m.Warnings, problem.Message)
		case found && len(m.faults) > 0 && r.failed():
		case found:
			r.faultf("%s", strings.TrimSuffix(problem.Message, "."))
		default:
			m.faults = append(m.faults, fault{list: m.lists[0], text: m.lists[0].File + ": " + problem.Message})
		}
	}
	if len(m.faults) > 0 {
		return nil, m.err()
	}
	m.Project = m.p
	position := m.positions()
	slices.SortStableFunc(m.Outcomes, func(a, b Outcome) int {
		if a.List == b.List {
			return cmp.Compare(a.Row.Number, b.Row.Number)
		}
		return cmp.Compare(position[a.List], position[b.List])
	})
	return &m.Result, nil
}

// origin counts positions from -1, which stands for the whole table.
func (m *merger) origin(table timetable.Table, position int) (row, bool) {
	if rows := m.origins[table]; position+1 < len(rows) {
		return rows[position+1], rows[position+1].source != nil
	}
	return row{}, false
}

func (m *merger) positions() map[*layout.List]int {
	position := make(map[*layout.List]int, len(m.lists))
	for i, l := range m.lists {
		position[l] = i
	}
	return position
}

type fault struct {
	list *layout.List
	row  int
	text string
}

// mostFaults keeps a file that is wrong in every row from burying the first faults.
const mostFaults = 500

func (m *merger) err() error {
	position := m.positions()
	slices.SortStableFunc(m.faults, func(a, b fault) int {
		return cmp.Or(cmp.Compare(position[a.list], position[b.list]), cmp.Compare(a.row, b.row))
	})
	var lines []string
	for _, f := range m.faults[:min(len(m.faults), mostFaults)] {
		lines = append(lines, f.text)
	}
	if more := len(m.faults) - mostFaults; more > 0 {
		lines = append(lines, "… and "+timetable.Plural(more, "more fault")+".")
	}
	return errors.New(strings.Join(slices.Compact(lines), "\n"))
}

// notice is one warning about any number of things.
type notice struct {
	text     string
	examples []string
	seen     map[string]bool
	// shown is how many of the examples are named.
	shown int
}

// notice adds a thing to the warning with that text.
func (m *merger) notice(text, example string) {
	at := slices.IndexFunc(m.notices, func(n *notice) bool { return n.text == text })
	if at < 0 {
		at, m.notices = len(m.notices), append(m.notices, &notice{text: text, seen: map[string]bool{}, shown: 6})
	}
	if n := m.notices[at]; example != "" && !n.seen[example] {
		n.seen[example], n.examples = true, append(n.examples, example)
	}
}

// noticeEvery is notice for things that must each be looked at, such as rows to correct.
func (m *merger) noticeEvery(text, example string) {
	m.notice(text, example)
	m.notices[slices.IndexFunc(m.notices, func(n *notice) bool { return n.text == text })].shown = 50
}

func (n *notice) String() string {
	shown := n.shown
	switch count := len(n.examples); {
	case count == 0:
		return n.text + "."
	case count > shown:
		return fmt.Sprintf("%s: %s; and %d more, %d in all.", n.text, strings.Join(n.examples[:shown], "; "), count-shown, count)
	}
	return n.text + ": " + strings.Join(n.examples, "; ") + "."
}

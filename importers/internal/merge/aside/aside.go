// Package aside takes faulty rows out of their lists, with the rows that would mean something else without them.
package aside

import (
	"slices"

	"github.com/termweave/termweave/importers/internal/layout"
	"github.com/termweave/termweave/importers/internal/merge/core"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// The reasons for which a row is set aside.
var (
	Faulty      = message.New("skipped row|at fault")
	WithFaulty  = message.New("part of a section or other whole that has a row at fault")
	OfItsCourse = message.New("enrolment in a section that was skipped")
)

// IsReason reports whether a row that was skipped for the reason was set aside here.
func IsReason(reason message.Text) bool {
	return reason == Faulty || reason == WithFaulty || reason == OfItsCourse
}

// Earliest picks the faults that cannot merely follow from the others: those of the table that is merged first,
// and those of the whole project only when the rows have none.
func Earliest(faults []core.Fault) []core.Fault {
	tables := wb.Tables()
	stage := func(f core.Fault) int {
		if f.OfWhole {
			return len(tables)
		}
		return slices.Index(tables, f.List.Table)
	}
	first := len(tables)
	for _, f := range faults {
		first = min(first, stage(f))
	}
	return slices.DeleteFunc(slices.Clone(faults), func(f core.Fault) bool { return stage(f) != first })
}

// Set moves the faults' rows to their lists' Skipped, and counts the rows that it moved. The faults get copies of their rows.
func Set(base *timetable.Project, lists []*layout.List, faults []core.Fault) (moved int) {
	faulty := make(map[*layout.Row]bool, len(faults))
	affected := map[wb.Table]bool{}
	for _, f := range faults {
		faulty[f.Row], affected[f.List.Table] = true, true
	}
	affected[wb.Enrolments] = affected[wb.Enrolments] || affected[wb.Courses]
	state := core.NewState(base, lists, core.Options{})
	wholes, broken := map[*layout.List][]whole{}, map[whole]bool{}
	var sources []*core.Source
	for _, l := range lists {
		if !affected[l.Table] {
			continue
		}
		source := state.NewSource(l)
		sources, wholes[l] = append(sources, source), wholesOf(source)
		for i, w := range wholes[l] {
			if faulty[&l.Rows[i]] && w != (whole{}) {
				broken[w] = true
			}
		}
	}
	for i, f := range faults {
		row := *f.Row
		faults[i].Row = &row
	}
	lost := lostSections(state, wholes, broken)
	for _, source := range sources {
		l := source.List
		kept := make([]layout.Row, 0, len(l.Rows))
		for i, row := range l.Rows {
			var reason message.Text
			switch {
			case faulty[&l.Rows[i]]:
				reason = Faulty
			case broken[wholes[l][i]]:
				reason = WithFaulty
			case l.Table == wb.Enrolments && lost[sectionNamed(source.At(i))]:
				reason = OfItsCourse
			default:
				kept = append(kept, row)
				continue
			}
			l.Skipped, moved = append(l.Skipped, layout.Skipped{Row: row.Row, Reason: reason}), moved+1
		}
		l.Rows = kept
	}
	return moved
}

// lostSections lists the sections that are set aside and that the project lacks, which their enrolments would create empty.
// A course of which nothing is left is listed with no section too.
func lostSections(state *core.State, wholes map[*layout.List][]whole, broken map[whole]bool) map[[2]string]bool {
	lost, left := map[[2]string]bool{}, map[string]bool{}
	for l, ofRows := range wholes {
		for _, w := range ofRows {
			if l.Table == wb.Courses && !broken[w] {
				left[w.name] = true
			}
		}
	}
	for w := range broken {
		if w.table != wb.Courses || w.name == "" {
			continue
		}
		section, _, hasCourse := state.FindSection(w.name, w.section)
		if section == nil && (w.section != "" || !hasCourse) {
			lost[[2]string{w.name, w.section}] = true
		}
		if !hasCourse && !left[w.name] {
			lost[[2]string{w.name, ""}] = true
		}
	}
	return lost
}

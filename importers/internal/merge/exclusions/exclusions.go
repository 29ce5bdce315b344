// Package exclusions merges exclusions, wishes and lists of free times.
package exclusions

import (
	"slices"

	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/merge/people"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// heldTimes is an exclusion without its identifier and label.
type heldTimes timetable.Exclusion

func heldBy(e timetable.Exclusion) heldTimes {
	e.ID, e.Label = 0, ""
	return heldTimes(e)
}

// Merger merges one of the tables of times: exclusions, wishes or availability. It doubles none.
type Merger struct {
	*core.State
	People *people.Directory
	Table  wb.Table
	// byMinutes is set when some meeting starts or ends off the periods, so that the minutes of a break matter.
	byMinutes bool
	// at holds positions in the project, and given those that a row has stood for.
	at    map[heldTimes][]int
	given map[int]bool
}

// add finds the exclusion with the row's label, or else relabels one at those times that no row has given.
func (m *Merger) add(r core.Row, c *core.Changes, held heldTimes) {
	label, labels, alike := r.NameIn(wb.Label), r.Says(wb.Label), m.at[held]
	i := slices.IndexFunc(alike, func(at int) bool { return !labels || m.Project.Exclusions[at].Label == label })
	if i < 0 {
		i = slices.IndexFunc(alike, func(at int) bool { return !m.given[at] })
	}
	at := len(m.Project.Exclusions)
	if i < 0 {
		m.at[held], c.Added = append(alike, at), true
		held.ID, held.Label = timetable.NewID[timetable.ExclusionID](m.Project), label
		m.Project.Exclusions = append(m.Project.Exclusions, timetable.Exclusion(held))
		r.Gave(timetable.ExclusionTable, at)
	} else if at = alike[i]; labels {
		core.Set(c, wb.Label, &m.Project.Exclusions[at].Label, label)
	}
	m.given[at] = true
	core.Use(m.State, m.Project.Exclusions[at].ID)
}

// availability is what a list of free times says about one holder.
type availability struct {
	holder     timetable.Holder
	free, busy []timetable.Times
	// listsFree is set once a row gives free times, even if they lie outside the week.
	listsFree bool
	rows      []core.Row
}

// Prune deletes the times of its own kind that the files do not give.
func (m *Merger) Prune() {
	m.Project.Exclusions = slices.DeleteFunc(m.Project.Exclusions, func(x timetable.Exclusion) bool {
		own := m.Table == wb.Wishes
		if x.Strength == timetable.Forbidden {
			own = m.Table == wb.Exclusions || m.Table == wb.Availability && x.Holder.Kind == timetable.InstructorHolder
		}
		return own && !core.IsListed(m.State, x.ID)
	})
}

// Merge applies the rows.
func (m *Merger) Merge(rows []core.Row) {
	m.at, m.given = make(map[heldTimes][]int, len(m.Project.Exclusions)+len(rows)), map[int]bool{}
	for i, old := range m.Project.Exclusions {
		m.at[heldBy(old)] = append(m.at[heldBy(old)], i)
	}
	m.Project.Exclusions = slices.Grow(m.Project.Exclusions, len(rows))
	m.byMinutes = hasExactTimes(m.Project)
	m.People.Learn(rows, people.ListedInstructor)
	var holders []*availability
	byHolder := map[timetable.Holder]*availability{}
	var above core.Row
	for _, r := range rows {
		// Under merged or blank cells, a row goes on with the person above.
		if _, name := HolderName(r); name != "" || r.Standard || r.Source != above.Source {
			above = r
		}
		if isNobodys(above) {
			r.Skip("not a person")
			continue
		}
		holder, known := m.holder(above)
		yes, no := m.excludedTimes(r)
		strength, weeks := strengthOf(r), r.Weeks()
		switch {
		case !known || r.Failed() || m.WeekBroken:
		case r.Table == wb.Availability:
			a := byHolder[holder]
			if a == nil {
				a = &availability{holder: holder}
				byHolder[holder], holders = a, append(holders, a)
			}
			a.free, a.busy, a.rows = append(a.free, yes.times...), append(a.busy, no.times...), append(a.rows, r)
			a.listsFree = a.listsFree || yes.named
		case denies(r):
			r.Skip("free")
		case yes.times == nil:
			r.Skip("no time within the week")
		default:
			var c core.Changes
			for _, times := range yes.times {
				m.add(r, &c, heldTimes{Holder: holder, Times: times, Strength: strength, Start: yes.exact.From, End: yes.exact.To, Weeks: weeks, ForCourses: isForCourses(above)})
			}
			r.Report(c)
		}
	}
	m.excludeTheRest(holders)
}

// excludeTheRest turns free times into exclusions. They are a holder's whole story, so they replace the old ones.
func (m *Merger) excludeTheRest(holders []*availability) {
	week := m.Project.Week
	current, covered := map[heldTimes]bool{}, map[timetable.Holder]*core.Changes{}
	for _, a := range holders {
		if !a.listsFree && a.busy == nil {
			m.Notice("Those with no times at all were left as they are", a.rows[0].Cells[0])
			for _, r := range a.rows {
				r.Skip("no times")
			}
			continue
		}
		c := &core.Changes{}
		covered[a.holder] = c
		free, busy := week.Cover(a.free...), week.Cover(a.busy...)
		for day := range week.Days {
			if a.listsFree {
				busy[day] |= timetable.Span(0, len(week.Periods)) &^ free[day]
			}
			for start, length := range busy[day].Runs() {
				held := heldTimes{Holder: a.holder, Times: timetable.Times{Day: day, From: start, To: start + length - 1}}
				current[held] = true
				m.add(a.rows[0], c, held)
			}
		}
	}
	m.Project.Exclusions = slices.DeleteFunc(m.Project.Exclusions, func(x timetable.Exclusion) bool {
		c := covered[x.Holder]
		stale := c != nil && x.Strength == timetable.Forbidden && !current[heldBy(x)]
		if stale {
			*c = core.Changes{Fields: []string{"exclusions"}}
			m.Notice("Free times replaced the earlier exclusions of those who are listed", "")
		}
		return stale
	})
	for _, a := range holders {
		for i := 0; covered[a.holder] != nil && i < len(a.rows); i++ {
			a.rows[i].Report(*covered[a.holder])
		}
	}
}

//wording:fixed It reads the workbook's words.
func strengthOf(r core.Row) timetable.Strength {
	if r.Text(wb.Strength) == "" && r.Table == wb.Wishes {
		return timetable.Undesirable
	}
	for strength := timetable.Forbidden; strength <= timetable.Favoured; strength++ {
		if text := words.Squash(r.Text(wb.Strength)); text == "" || text == strength.String() || text == "favored" && strength == timetable.Favoured {
			return strength
		}
	}
	r.Fault(wb.Strength, "{cell} must be forbidden, undesirable or favoured")
	return timetable.Forbidden
}

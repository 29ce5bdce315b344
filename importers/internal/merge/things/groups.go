package things

import (
	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/internal/ground/fields"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Groups merges terms' groups.
type Groups struct{ *core.State }

// Merge applies the rows.
func (m Groups) Merge(rows []core.Row) {
	details := fields.Groups.Without(wb.Term, wb.Group, wb.Members)
	positions, made := make([]int, len(rows)), make([]core.Changes, len(rows))
	for _, r := range rows {
		if at, found := m.TermAt.Exact[core.Named(r.NameIn(wb.Term))]; found {
			m.GroupAt.Claim(core.Within(m.Project.Terms[at].ID, r.NameIn(wb.Group)))
		}
	}
	for i, r := range rows {
		term, hasTerm := r.Needed(wb.Term)
		if name, hasName := r.Needed(wb.Group); hasTerm && hasName {
			positions[i], made[i].Added = m.ObtainGroup(m.GroupAt.Declare, m.ObtainTermGroup(term, "", 0).Term, name)
		}
	}
	for i, r := range rows {
		if r.Failed() {
			continue
		}
		group := &m.Project.Groups[positions[i]]
		r.Gave(timetable.GroupTable, positions[i])
		core.Fill(r, &made[i], details, group)
		var members []timetable.GroupID
		for _, name := range r.Items(wb.Members) {
			if at, found := m.GroupAt.Find(core.Within(group.Term, name)); found {
				members = append(members, m.Project.Groups[at].ID)
			} else {
				r.Fault(wb.Members, "{cell} names {name, quoted}, which is not a group of this term; give it a row of its own", message.With("name", name))
			}
		}
		if r.Says(wb.Members) {
			core.SetAll(&made[i], wb.Members, &group.Members, members)
		}
		r.Report(made[i])
	}
}

// Prune deletes those that the files do not name.
func (m Groups) Prune() {
	core.DeleteUnlisted(m.State, &m.Project.Groups, func(t timetable.Group) timetable.GroupID { return t.ID })
}

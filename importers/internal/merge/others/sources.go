package others

import (
	"slices"

	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/words"
	"github.com/termweave/termweave/internal/ground/datasheets"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Sources merges what says which file each thing came from. The rows of a source replace those that it had.
type Sources struct{ *core.State }

// Merge applies the rows.
func (m Sources) Merge(rows []core.Row) {
	p := m.Project
	// Things can be named only in a sound project, and a faulty one is refused anyway.
	if m.FaultCount() > 0 || timetable.Invalid(p.Validate()) != nil {
		return
	}
	ids := map[datasheets.Thing][]int32{}
	for _, thing := range datasheets.Things(timetable.NewIndex(p)) {
		key := datasheets.Thing{Kind: thing.Kind, Name: thing.Name}
		ids[key] = append(ids[key], thing.ID)
	}
	taken := map[string]map[int32]bool{}
	for _, r := range rows {
		name := r.NameIn(wb.Source)
		if _, ok := r.Needed(wb.Source); !ok {
			continue
		}
		at := slices.IndexFunc(p.Sources, func(s timetable.Source) bool { return s.Name == name })
		if at < 0 {
			at, p.Sources = len(p.Sources), append(p.Sources, timetable.Source{ID: timetable.NewID[timetable.SourceID](p), Name: name})
		}
		source := &p.Sources[at]
		if core.Use(m.State, source.ID); taken[name] == nil {
			taken[name], source.Origins = map[int32]bool{}, nil
		}
		alike := ids[datasheets.Thing{Kind: r.Text(wb.Kind), Name: r.NameIn(wb.Name)}]
		switch i := slices.IndexFunc(alike, func(id int32) bool { return !taken[name][id] }); {
		case r.Text(wb.Kind) == wb.FileKind:
			source.File, source.Digest = r.NameIn(wb.Name), r.NameIn(wb.Digest)
		case i < 0:
			r.Skip("not in the project")
			continue
		default:
			taken[name][alike[i]] = true
			source.Origins = append(source.Origins, timetable.Origin{ID: alike[i], Name: r.NameIn(wb.TheirName), Brought: r.Yes(wb.Brought), Placed: r.NameIn(wb.Digest)})
		}
		r.Done(core.Unchanged, message.Text{})
	}
}

// Prune forgets the sources that the files do not give.
func (m Sources) Prune() {
	core.DeleteUnlisted(m.State, &m.Project.Sources, func(s timetable.Source) timetable.SourceID { return s.ID })
}

// SameNames merges the answers about names that are nearly alike.
type SameNames struct{ *core.State }

// Merge applies the rows.
func (m SameNames) Merge(rows []core.Row) {
	p, kinds := m.Project, []timetable.HolderKind{timetable.InstructorHolder, timetable.RoomHolder, timetable.TermHolder}
	for _, r := range rows {
		kind := slices.IndexFunc(kinds, func(k timetable.HolderKind) bool { return k.String() == words.Squash(r.Text(wb.Kind)) }) //wording:fixed The workbook's words.
		if kind < 0 {
			r.Fault(wb.Kind, "{cell} must be instructor, room or term")
			continue
		}
		theirs, ours := r.NameIn(wb.TheirName), r.NameIn(wb.Name)
		at := slices.IndexFunc(p.Answers, func(a timetable.NameAnswer) bool {
			return a.Kind == kinds[kind] && a.Theirs == theirs && a.Ours == ours
		})
		c := core.Changes{Added: at < 0}
		if at < 0 {
			at, p.Answers = len(p.Answers), append(p.Answers, timetable.NameAnswer{ID: timetable.NewID[timetable.AnswerID](p), Kind: kinds[kind], Theirs: theirs, Ours: ours})
		}
		core.Use(m.State, p.Answers[at].ID)
		core.Set(&c, wb.Same, &p.Answers[at].Same, r.Yes(wb.Same))
		r.Report(c)
	}
}

// Prune forgets the answers that the files do not give.
func (m SameNames) Prune() {
	core.DeleteUnlisted(m.State, &m.Project.Answers, func(a timetable.NameAnswer) timetable.AnswerID { return a.ID })
}

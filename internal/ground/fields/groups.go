package fields

import (
	"slices"

	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func writeMembers(x *timetable.Index, g *group) string {
	return wb.List(each(g.Members, func(id timetable.GroupID) string { return x.Group(id).Name }))
}

func readMembers(in Finder, g *group, text string) error {
	groups := in.Project().Groups
	g.Members = nil
	for _, name := range wb.Names(text, wb.ListSeparators) {
		at := slices.IndexFunc(groups, func(other group) bool { return other.Term == g.Term && other.Name == name })
		if at < 0 {
			at = slices.IndexFunc(groups, func(other group) bool {
				return other.Term == g.Term && timetable.Fold(other.Name) == timetable.Fold(name)
			})
		}
		if at < 0 || groups[at].ID == g.ID {
			return message.Error("This term has no other group “{group}”; add that group first.", message.With("group", name))
		}
		g.Members, g.Split = append(g.Members, groups[at].ID), ""
	}
	return nil
}

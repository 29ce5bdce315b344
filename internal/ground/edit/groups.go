package edit

import (
	"slices"

	"github.com/termweave/termweave/timetable"
)

func groupsOf(p *timetable.Project, term timetable.TermID) []timetable.Group {
	return slices.DeleteFunc(slices.Clone(p.Groups), func(g timetable.Group) bool { return g.Term != term })
}

// EnsureGroup finds a term's group by its name, or else adds it. It then joins the term's split, if there is just one.
func EnsureGroup(p *timetable.Project, term timetable.TermID, name string) (id timetable.GroupID, added bool) {
	var splits []string
	for _, g := range groupsOf(p, term) {
		if g.Name == name || id == 0 && timetable.Fold(g.Name) == timetable.Fold(name) {
			id = g.ID
		}
		if len(g.Members) == 0 && !slices.Contains(splits, g.Split) {
			splits = append(splits, g.Split)
		}
	}
	if id != 0 {
		return id, false
	}
	group := timetable.Group{ID: timetable.NewID[timetable.GroupID](p), Term: term, Name: name}
	if len(splits) == 1 {
		group.Split = splits[0]
	}
	p.Groups = append(p.Groups, group)
	return group.ID, true
}

// FollowGroup keeps the sections and rules that name a group with it when it moves to another term.
func FollowGroup(p *timetable.Project, g *timetable.Group) {
	follow := func(named []timetable.TermGroup) {
		for i := range named {
			if named[i].Group == g.ID {
				named[i].Term = g.Term
			}
		}
	}
	for i := range p.Sections {
		follow(p.Sections[i].Terms)
	}
	for i := range p.Rules {
		follow(p.Rules[i].Scope.Terms)
		follow(p.Rules[i].Scope.Only.Terms)
	}
}

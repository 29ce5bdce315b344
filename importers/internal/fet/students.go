package fet

import (
	"slices"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// studentSet is one of FET's years, groups or subgroups. The same set may be
// listed under several years or groups, which is how FET crosses them.
type studentSet struct {
	name     string
	size     int
	element  *element
	children []*studentSet
	// leaves are the sets beneath it that are not divided further, or else itself.
	leaves []*studentSet
	// home is the term of a leaf: the first year that lists it.
	home *term
	// parts are the terms and groups that together make the set.
	parts []timetable.TermGroup
}

type term struct {
	id     timetable.TermID
	leaves int
}

// levels are the elements of the students list, outermost first.
var levels = []string{yearTag, groupTag, subgroupTag}

// readStudents makes each year a term, each undivided set a smallest group of the
// first year that lists it, and every other set a union of those.
func (r *reader) readStudents() {
	r.studentSets = map[string]*studentSet{}
	var sets []*studentSet
	var read func(parent *element, level int) []*studentSet
	read = func(parent *element, level int) (children []*studentSet) {
		for e := range parent.All(levels[level]) {
			name := r.need(e, nameTag).Text
			set := r.studentSets[name]
			if set == nil {
				set = &studentSet{name: shown(name, studentsKind, len(sets)+1), size: r.optional(e, "Number_of_Students", timetable.MaxSeats, 0), element: e}
				r.studentSets[name], sets = set, append(sets, set)
			} else if set.element.Name != e.Name {
				r.fail(e, "{name, quoted} is both a {first} and a {second}; give each its own name",
					message.With("name", shortened(name)), message.With("first", set.element.Name), message.With("second", e.Name))
				continue
			}
			if level+1 < len(levels) {
				set.children = append(set.children, read(e, level+1)...)
			}
			children = append(children, set)
		}
		return children
	}
	for _, year := range read(r.root.Child("Students_List"), 0) {
		r.addTerm(year)
	}
	for _, set := range sets {
		if set.parts == nil && r.err == nil {
			r.addGroups(set)
		}
	}
}

func (r *reader) findLeaves(set *studentSet) []*studentSet {
	if set.leaves != nil {
		return set.leaves
	}
	if len(set.children) == 0 {
		set.leaves = []*studentSet{set}
	}
	seen := map[*studentSet]bool{}
	for _, child := range set.children {
		if !r.spend(set.element, len(r.findLeaves(child))) {
			break
		}
		for _, leaf := range child.leaves {
			if !seen[leaf] {
				seen[leaf], set.leaves = true, append(set.leaves, leaf)
			}
		}
	}
	return set.leaves
}

// addTerm gives the year a term of those of its leaves that have none yet.
func (r *reader) addTerm(year *studentSet) {
	p := r.project
	own := slices.DeleteFunc(slices.Clone(r.findLeaves(year)), func(leaf *studentSet) bool { return leaf.home != nil })
	if len(own) == 0 {
		return
	}
	home := &term{id: timetable.NewID[timetable.TermID](p), leaves: len(own)}
	p.Terms = append(p.Terms, timetable.Term{ID: home.id, Name: year.name})
	for _, leaf := range own {
		leaf.home, leaf.parts = home, []timetable.TermGroup{{Term: home.id}}
		if leaf != year {
			leaf.parts[0] = r.addGroup(home, leaf.name, nil)
		}
	}
}

// addGroups finds or makes the set's part of each term in which it has leaves.
func (r *reader) addGroups(set *studentSet) {
	var homes []*term
	members := map[*term][]timetable.GroupID{}
	for _, leaf := range r.findLeaves(set) {
		if members[leaf.home] == nil {
			homes = append(homes, leaf.home)
		}
		members[leaf.home] = append(members[leaf.home], leaf.parts[0].Group)
	}
	for _, home := range homes {
		part := timetable.TermGroup{Term: home.id}
		isTerm := slices.ContainsFunc(r.project.Terms, func(t timetable.Term) bool { return t.ID == home.id && t.Name == set.name })
		switch spread := len(homes) > 1; {
		case isTerm, spread && len(members[home]) == home.leaves:
		case spread && len(members[home]) == 1:
			part.Group = members[home][0]
		default:
			part = r.addGroup(home, set.name, members[home])
		}
		set.parts = append(set.parts, part)
	}
}

func (r *reader) addGroup(home *term, name string, members []timetable.GroupID) timetable.TermGroup {
	group := timetable.Group{ID: timetable.NewID[timetable.GroupID](r.project), Term: home.id, Name: name, Members: members}
	r.project.Groups = append(r.project.Groups, group)
	return timetable.TermGroup{Term: home.id, Group: group.ID}
}

func (r *reader) students(name *element) *studentSet {
	if set := find(r, r.studentSets, studentsKind, name); set != nil {
		return set
	}
	return &studentSet{}
}

// sharing returns a test of whether an activity has a student of any of the sets.
func (r *reader) sharing(at *element, sets ...*studentSet) func(*activity) bool {
	leaves, related := map[*studentSet]bool{}, map[*studentSet]bool{}
	for _, set := range sets {
		r.spend(at, len(set.leaves))
		for _, leaf := range set.leaves {
			leaves[leaf] = true
		}
	}
	return func(a *activity) bool {
		return slices.ContainsFunc(a.students, func(set *studentSet) bool {
			shares, known := related[set]
			if !known && r.spend(at, len(set.leaves)) {
				shares = slices.ContainsFunc(set.leaves, func(leaf *studentSet) bool { return leaves[leaf] })
				related[set] = shares
			}
			return shares
		})
	}
}

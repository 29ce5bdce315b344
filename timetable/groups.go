package timetable

import "slices"

// Groups returns the term's groups.
func (x *Index) Groups(term TermID) []*Group { return x.termGroups[term] }

// SmallestGroups returns every combination of one group from each of the
// term's splits. A term without groups has one, the empty combination.
func (x *Index) SmallestGroups(term TermID) [][]GroupID {
	var names []string
	splits := map[string][]GroupID{}
	for _, group := range x.termGroups[term] {
		if len(group.Members) > 0 {
			continue
		}
		if splits[group.Split] == nil {
			names = append(names, group.Split)
		}
		splits[group.Split] = append(splits[group.Split], group.ID)
	}
	smallest := [][]GroupID{nil}
	for _, name := range names {
		var crossed [][]GroupID
		for _, chosen := range smallest {
			for _, id := range splits[name] {
				crossed = append(crossed, append(slices.Clip(chosen), id))
			}
		}
		smallest = crossed
	}
	return smallest
}

// Includes reports whether the smallest group is part of the group, both of
// one term. The zero group is the whole term.
func (x *Index) Includes(group GroupID, smallest []GroupID) bool {
	return group == 0 || slices.ContainsFunc(smallest, func(id GroupID) bool {
		return id == group || slices.Contains(x.groups[group].Members, id)
	})
}

// Overlap reports whether two terms or groups have students in common.
func (x *Index) Overlap(a, b TermGroup) bool {
	if a.Term != b.Term || a.Group == 0 || b.Group == 0 {
		return a.Term == b.Term
	}
	for _, one := range x.members(a.Group) {
		for _, other := range x.members(b.Group) {
			if one == other || x.groups[one].Split != x.groups[other].Split {
				return true
			}
		}
	}
	return false
}

func (x *Index) members(id GroupID) []GroupID {
	if members := x.groups[id].Members; len(members) > 0 {
		return members
	}
	return []GroupID{id}
}

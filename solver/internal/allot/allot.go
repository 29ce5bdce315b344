// Package allot shares out demands among those who have room for them, as far as any sharing can.
// It bounds what a choice of instructors can achieve, and names who falls short.
package allot

import "slices"

// Edge lets a giver meet up to Most of a demand.
type Edge struct {
	Giver, Most int
}

// Shortage is demands that together ask more than all their givers can meet, by Lack.
type Shortage struct {
	Demands, Givers []int
	Lack            int
}

type arc struct{ demand, giver, most, used int }

type network struct {
	need, room        []int
	ofDemand, ofGiver [][]*arc
	// A demand or giver is seen in the search of that number. One that a failed search saw is stuck for good.
	demandSeen, giverSeen []int
	search                int
	reachedBy, leftBy     []*arc
}

const stuck = -1

// Shortages meets as much of each demand's need as the givers' room allows. It returns the separate groups that fall short.
func Shortages(need, room []int, edges [][]Edge) []Shortage {
	n := &network{
		need: slices.Clone(need), room: slices.Clone(room), ofDemand: make([][]*arc, len(need)), ofGiver: make([][]*arc, len(room)),
		demandSeen: make([]int, len(need)), giverSeen: make([]int, len(room)), reachedBy: make([]*arc, len(room)), leftBy: make([]*arc, len(need)),
	}
	for demand, own := range edges {
		for _, edge := range own {
			a := &arc{demand: demand, giver: edge.Giver, most: edge.Most}
			n.ofDemand[demand], n.ofGiver[a.giver] = append(n.ofDemand[demand], a), append(n.ofGiver[a.giver], a)
		}
	}
	for demand := range need {
		for n.need[demand] > 0 && n.demandSeen[demand] != stuck {
			n.augment(demand)
		}
	}
	return n.groups()
}

// augment meets some more of a demand by the shortest path to a giver with room, or marks all that it reaches as stuck.
func (n *network) augment(first int) {
	n.search++
	demands, givers := []int{first}, []int(nil)
	n.demandSeen[first], n.leftBy[first] = n.search, nil
	for i := 0; i < len(demands); i++ {
		for _, a := range n.ofDemand[demands[i]] {
			if seen := n.giverSeen[a.giver]; a.used == a.most || seen == n.search || seen == stuck {
				continue
			}
			n.giverSeen[a.giver], n.reachedBy[a.giver], givers = n.search, a, append(givers, a.giver)
			if n.room[a.giver] > 0 {
				n.push(first, a.giver)
				return
			}
			for _, back := range n.ofGiver[a.giver] {
				if seen := n.demandSeen[back.demand]; back.used > 0 && seen != n.search && seen != stuck {
					n.demandSeen[back.demand], n.leftBy[back.demand], demands = n.search, back, append(demands, back.demand)
				}
			}
		}
	}
	for _, demand := range demands {
		n.demandSeen[demand] = stuck
	}
	for _, giver := range givers {
		n.giverSeen[giver] = stuck
	}
}

func (n *network) push(first, last int) {
	walk := func(visit func(a *arc, sign int)) {
		for giver := last; ; {
			a := n.reachedBy[giver]
			if visit(a, 1); a.demand == first {
				return
			}
			visit(n.leftBy[a.demand], -1)
			giver = n.leftBy[a.demand].giver
		}
	}
	amount := min(n.need[first], n.room[last])
	walk(func(a *arc, sign int) {
		if sign > 0 {
			amount = min(amount, a.most-a.used)
		} else {
			amount = min(amount, a.used)
		}
	})
	walk(func(a *arc, sign int) { a.used += sign * amount })
	n.need[first] -= amount
	n.room[last] -= amount
}

// groups divides the stuck demands by the stuck givers that they share.
func (n *network) groups() (groups []Shortage) {
	for first := range n.need {
		if n.demandSeen[first] != stuck {
			continue
		}
		group := Shortage{Demands: []int{first}}
		n.demandSeen[first] = 0
		for i := 0; i < len(group.Demands); i++ {
			group.Lack += n.need[group.Demands[i]]
			for _, a := range n.ofDemand[group.Demands[i]] {
				if n.giverSeen[a.giver] != stuck {
					continue
				}
				n.giverSeen[a.giver], group.Givers = 0, append(group.Givers, a.giver)
				for _, other := range n.ofGiver[a.giver] {
					if n.demandSeen[other.demand] == stuck {
						n.demandSeen[other.demand], group.Demands = 0, append(group.Demands, other.demand)
					}
				}
			}
		}
		if group.Lack > 0 {
			groups = append(groups, group)
		}
	}
	return groups
}

// Lack adds up what the shortages lack.
func Lack(shortages []Shortage) (lack int) {
	for _, shortage := range shortages {
		lack += shortage.Lack
	}
	return lack
}

// MostThatFit is how many of the sizes can be taken within the room. Those of no size always can.
func MostThatFit[Size ~int](sizes []Size, room Size) (n int) {
	for _, size := range slices.Sorted(slices.Values(sizes)) {
		if room -= size; size > 0 && room < 0 {
			break
		}
		n++
	}
	return n
}

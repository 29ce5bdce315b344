package exam

import "slices"

// HasTime reports whether no hard rule keeps an exam from a sitting, whatever its rooms.
func (p *Problem) HasTime(e, sitting int32) bool { return p.allows(e, sitting) }

// Need is the seats that an exam's rooms must have.
func (p *Problem) Need(e int32) int { return int(p.exams[e].need) }

// MustSeat reports whether an exam must have rooms, and a seat for everyone.
func (p *Problem) MustSeat(e int32) bool {
	x := &p.exams[e]
	return x.most > 0 && !x.optionalRoom && !x.mayOverflow()
}

// Seats is the most that an exam could have in a sitting, or -1 if it needs a room and none is open to it.
func (p *Problem) Seats(e, sitting int32) int { return int(p.seatsFor(e, sitting)) }

// OpenRooms lists the seats of each room that an exam may use in a sitting, the largest first.
func (p *Problem) OpenRooms(e, sitting int32) (seats []int) {
	for _, r := range slices.Backward(p.exams[e].usable) {
		if p.roomCost(&p.exams[e], sitting, r) < hardUnit {
			seats = append(seats, int(p.rooms[r].seats))
		}
	}
	return seats
}

// RoomUse is what a room can give to the exams that must be seated.
type RoomUse struct {
	// Room is its position in the project.
	Room, Seats int
	// Sittings counts those in which some of them may use it.
	Sittings int
	// IsExclusive is true if it holds one of them at a time.
	IsExclusive bool
}

// RoomUses describes the rooms, the smallest first.
func (p *Problem) RoomUses() []RoomUse {
	uses := make([]RoomUse, len(p.rooms))
	var seated []*exam
	for e := range int32(len(p.exams)) {
		if p.MustSeat(e) {
			seated = append(seated, &p.exams[e])
		}
	}
	allCrowd := p.crowding >= hardUnit && !slices.ContainsFunc(seated, func(x *exam) bool { return !x.crowds })
	for i := range p.index.Project.Rooms {
		r := int32(slices.IndexFunc(p.rooms, func(own room) bool { return own.Room == &p.index.Project.Rooms[i] }))
		uses[r] = RoomUse{Room: i, Seats: int(p.rooms[r].seats), IsExclusive: allCrowd && !p.rooms[r].Shared}
		for s := range p.sittings {
			for e := range int32(len(p.exams)) {
				if p.MustSeat(e) && p.allows(e, s) && p.roomCost(&p.exams[e], s, r) < hardUnit {
					uses[r].Sittings++
					break
				}
			}
		}
	}
	return uses
}

// Rivals lists, rising, the exams with which one may not share a sitting.
func (p *Problem) Rivals(e int32) (rivals []int32) {
	p.eachBarred(e, func(other int32) { rivals = append(rivals, other) })
	slices.Sort(rivals)
	return slices.Compact(rivals)
}

// Contradiction strikes from each exam's open sittings those that leave another exam none, and so on.
// If an exam loses them all, it returns the exams that had a part in that. It passes over those that have none to begin with.
func (p *Problem) Contradiction(open [][]int32) []int32 {
	if stuck := p.joinedRivals(); stuck != nil {
		return stuck
	}
	open = slices.Clone(open)
	causes, waiting, isWaiting := make([][]int32, len(open)), []int32{}, make([]bool, len(open))
	for e := range int32(len(open)) {
		if isWaiting[e] = len(open[e]) > 0; isWaiting[e] {
			waiting = append(waiting, e)
		}
	}
	emptied := int32(none)
	strike := func(by, e int32, isBarred func(sitting int32) bool) {
		if emptied != none || !slices.ContainsFunc(open[e], isBarred) {
			return
		}
		open[e], causes[e] = slices.DeleteFunc(slices.Clone(open[e]), isBarred), append(causes[e], by)
		if len(open[e]) == 0 {
			emptied = e
		} else if !isWaiting[e] {
			waiting, isWaiting[e] = append(waiting, e), true
		}
	}
	for ; len(waiting) > 0 && emptied == none; waiting = waiting[1:] {
		e := waiting[0]
		if isWaiting[e] = false; len(open[e]) == 1 {
			p.eachBarred(e, func(other int32) { strike(e, other, func(sitting int32) bool { return sitting == open[e][0] }) })
		}
		for _, c := range p.exams[e].contacts {
			if c.hard != nil {
				strike(e, c.other, func(sitting int32) bool {
					return !slices.ContainsFunc(open[e], func(own int32) bool { return c.hard[own*p.stride+sitting] == 0 })
				})
			}
		}
	}
	if emptied == none {
		return nil
	}
	return reachedFrom(emptied, func(e int32) []int32 { return causes[e] })
}

// joinedRivals returns some exams that must share a sitting, if two of them may not.
func (p *Problem) joinedRivals() []int32 {
	seen := make([]bool, len(p.exams))
	for first := range int32(len(p.exams)) {
		if seen[first] {
			continue
		}
		joined := reachedFrom(first, func(e int32) (others []int32) {
			for _, c := range p.exams[e].contacts {
				if c.joins && c.hard != nil {
					others = append(others, c.other)
				}
			}
			return others
		})
		for _, e := range joined {
			if seen[e] = true; len(joined) > 1 && slices.ContainsFunc(p.Rivals(e), func(other int32) bool { return slices.Contains(joined, other) }) {
				return joined
			}
		}
	}
	return nil
}

func reachedFrom(first int32, next func(int32) []int32) []int32 {
	reached := []int32{first}
	for i := 0; i < len(reached); i++ {
		for _, e := range next(reached[i]) {
			if !slices.Contains(reached, e) {
				reached = append(reached, e)
			}
		}
	}
	return reached
}

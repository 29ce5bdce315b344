package timetable

import (
	"cmp"
	"maps"
	"slices"
)

// ColourBy says what the blocks of one colour have in common.
type ColourBy uint8

// The ways to colour. A meeting with several instructors goes by its first.
const (
	ColourByCourse ColourBy = iota
	ColourByKind
	ColourByInstructor
	ColourByDepartment
)

// ColourKey names what has a colour. ID is that of a course, instructor or department, or a MeetingKind; zero is for meetings with none.
type ColourKey struct {
	By ColourBy
	ID int32
}

// ChosenColour is a hue that the user has picked.
type ChosenColour struct {
	ColourKey
	Colour Colour
}

// Colouring is how every view colours its blocks. What has no chosen colour gets one that its neighbours lack.
type Colouring struct {
	By     ColourBy
	Chosen []ChosenColour
}

// ColourKey returns what gives the meeting its colour.
func (x *Index) ColourKey(meeting *MeetingInfo) ColourKey {
	key := ColourKey{By: x.Project.Colouring.By}
	switch key.By {
	case ColourByKind:
		key.ID = int32(meeting.Kind)
	case ColourByInstructor:
		if teaching := meeting.TaughtBy(); len(teaching) > 0 {
			key.ID = int32(teaching[0])
		}
	case ColourByDepartment:
		key.ID = int32(x.courses[meeting.Section.Course].Department)
	default:
		key.ID = int32(meeting.Section.Course)
	}
	return key
}

func (v *validator) colouring() {
	unknown := func(c ChosenColour) bool { return c.By > ColourByDepartment || c.Colour >= Colours }
	if v.Colouring.By > ColourByDepartment || slices.ContainsFunc(v.Colouring.Chosen, unknown) {
		v.whole(SemesterTable).fault("", "{row} has a colour or a way of colouring that does not exist; choose the colours again.")
	}
}

// palette gives each key's hue, by its ID. It follows from the data alone, so that a solve or a move leaves it as it is.
type palette struct {
	hues map[int32]Colour
	// fixed marks the hues that no view may change.
	fixed map[int32]bool
}

func (x *Index) palette() palette {
	colouring := x.Project.Colouring
	p := palette{hues: map[int32]Colour{0: slate}, fixed: map[int32]bool{0: true}}
	fix := func(id int32, hue Colour) { p.hues[id], p.fixed[id] = hue, true }
	if colouring.By == ColourByKind {
		fix(int32(Theory), blue)
		fix(int32(Practice), amber)
		fix(int32(Lab), green)
	}
	for _, chosen := range colouring.Chosen {
		if chosen.By == colouring.By {
			fix(chosen.ID, chosen.Colour%Colours)
		}
	}
	// The fixed ones go first, and then the oldest, so that a new course changes no other's hue.
	weeks, used := x.weeksOfKeys(), map[Holder]hueCounts{}
	for _, id := range slices.SortedFunc(maps.Keys(weeks), func(a, b int32) int { return cmp.Or(count(p.fixed[b])-count(p.fixed[a]), cmp.Compare(a, b)) }) {
		if !p.fixed[id] {
			var near hueCounts
			for holder := range weeks[id] {
				for hue, n := range used[holder] {
					near[hue] += n
				}
			}
			p.hues[id] = near.rarest(CourseID(id).Colour())
		}
		for holder := range weeks[id] {
			counts := used[holder]
			counts[p.hues[id]]++
			used[holder] = counts
		}
	}
	return p
}

// weeksOfKeys gives, for each key's ID, the holders in whose weeks it should stand out.
func (x *Index) weeksOfKeys() map[int32]map[Holder]bool {
	weeks := map[int32]map[Holder]bool{}
	add := func(id int32, section *Section, others ...Holder) {
		if weeks[id] == nil {
			weeks[id] = map[Holder]bool{}
		}
		for _, attending := range section.Terms {
			weeks[id][attending.Term.Holder()] = true
		}
		for _, holder := range others {
			weeks[id][holder] = true
		}
	}
	for i := range x.Project.Sections {
		switch section := &x.Project.Sections[i]; x.Project.Colouring.By {
		case ColourByCourse:
			add(int32(section.Course), section, each(section.Instructors, InstructorID.Holder)...)
		case ColourByInstructor:
			for _, id := range section.Instructors {
				add(int32(id), section)
			}
		case ColourByDepartment:
			add(int32(x.courses[section.Course].Department), section, Holder{})
		default:
		}
	}
	return weeks
}

// hueCounts says how often each hue is in use nearby.
type hueCounts [Colours]int

// rarest returns the wanted hue if it is free, and else the least used that looks least like the used ones.
func (near hueCounts) rarest(wanted Colour) Colour {
	if near[wanted] == 0 {
		return wanted
	}
	var alike hueCounts
	for _, pair := range likeHues {
		alike[pair[0]] += near[pair[1]]
		alike[pair[1]] += near[pair[0]]
	}
	best := wanted
	for step := range Colour(Colours) {
		if hue := (wanted + step) % Colours; cmp.Or(near[hue]-near[best], alike[hue]-alike[best]) < 0 {
			best = hue
		}
	}
	return best
}

// mostParted bounds partNeighbours, which compares pairs. A fuller week has more neighbours than there are hues.
const mostParted = 300

// partNeighbours gives another hue, in this view only, to a key whose block touches another's of the same hue.
// That happens where the palette did not look, as in a room's week, or had too few hues.
func (g *Grids) partNeighbours(blocks []Block) {
	if len(blocks) > mostParted {
		return
	}
	keyOf := func(b *Block) int32 { return g.x.ColourKey(g.x.Meeting(b.Meeting)).ID }
	touch := func(a, b *Block) bool {
		apart := max(a.Day-b.Day, b.Day-a.Day)
		return apart <= 1 && a.Start+apart <= b.End() && b.Start+apart <= a.End()
	}
	for i := range blocks {
		block := &blocks[i]
		twin := slices.IndexFunc(blocks[:i], func(other Block) bool {
			return other.Colour == block.Colour && touch(block, &other) && keyOf(&other) != keyOf(block)
		})
		if twin < 0 {
			continue
		}
		// The newer gives way, so that it is the same one wherever the two meet.
		key, other := max(keyOf(block), keyOf(&blocks[twin])), min(keyOf(block), keyOf(&blocks[twin]))
		if g.palette().fixed[key] {
			key = other
		}
		if g.palette().fixed[key] {
			continue
		}
		var own []*Block
		for j := range blocks {
			if keyOf(&blocks[j]) == key {
				own = append(own, &blocks[j])
			}
		}
		var near hueCounts
		for j := range blocks {
			if near[blocks[j].Colour]++; slices.ContainsFunc(own, func(b *Block) bool { return touch(b, &blocks[j]) }) {
				near[blocks[j].Colour] += mostParted
			}
		}
		hue := near.rarest(block.Colour)
		for _, b := range own {
			b.Colour = hue
		}
	}
}

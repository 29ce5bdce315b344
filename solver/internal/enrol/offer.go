package enrol

import (
	"slices"

	"github.com/termweave/termweave/timetable"
)

// offer is the ways in which a course can be taken. Each lists the parts that are left to choose from.
type offer struct {
	course timetable.CourseID
	ways   [][]stage
}

// stage is one part of a way.
type stage struct {
	part    int32
	options []option
}

// option is a section with the one that must be picked beside it, or none, and that one's part.
type option struct {
	section, partner, partnerPart int32
}

// offerTo returns the course's offer to a student, or nil, and whether their fixed sections are a whole enrolment already.
func (c *compiler) offerTo(of *student, course timetable.CourseID) (own *offer, isWhole bool) {
	if course == 0 {
		return nil, false
	}
	var fixed, held []int32
	for place := of.first; place < of.asked; place++ {
		if section := c.fixed[place]; c.sections[section].data.Course == course {
			if fixed = append(fixed, section); place >= of.held {
				held = append(held, section)
			}
		}
	}
	if known, ok := c.offers[course]; ok && fixed == nil {
		return known, false
	}
	own, parts := &offer{course: course}, c.partsOf[course]
	for _, way := range c.index.Ways(course) {
		stages, possible := c.stagesOf(parts[:len(way.Parts)], fixed, held)
		if possible && len(stages) == 0 {
			return nil, true
		}
		if parts = parts[len(way.Parts):]; possible {
			own.ways = append(own.ways, stages)
		}
	}
	if own.ways == nil {
		own = nil
	}
	if fixed == nil {
		c.offers[course] = own
	}
	return own, false
}

// stagesOf lists what a student with some sections of the course has left to choose in one way, by the terms of Index.TakesWhole.
func (c *compiler) stagesOf(parts, fixed, held []int32) (stages []stage, possible bool) {
	fixedIn := func(part int32) (n int) {
		for _, section := range fixed {
			n += oneIf(c.sections[section].part == part)
		}
		return n
	}
	if slices.ContainsFunc(held, func(section int32) bool {
		return !slices.Contains(parts, c.sections[section].part) || fixedIn(c.sections[section].part) > 1
	}) {
		return nil, false
	}
	open := slices.DeleteFunc(slices.Clone(parts), func(part int32) bool { return fixedIn(part) > 0 })
	if len(open)+len(held) == 0 {
		return nil, true
	}
	var needed []int32
	for _, section := range fixed {
		if own, fits := c.optionOf(section, fixed, open); !fits {
			return nil, false
		} else if own.partner != none {
			needed = append(needed, own.partner)
		}
	}
	for _, part := range open {
		own := stage{part: part}
		for _, section := range c.parts[part].sections {
			displaced := slices.ContainsFunc(needed, func(other int32) bool { return other != section && c.sections[other].part == part })
			if made, fits := c.optionOf(section, fixed, open); fits && !displaced {
				own.options = append(own.options, made)
			}
		}
		if own.options == nil {
			return nil, false
		}
		stages = append(stages, own)
	}
	// The smaller parts are those that others go with, and narrow the search most.
	slices.SortStableFunc(stages, func(a, b stage) int { return len(a.options) - len(b.options) })
	return stages, true
}

// optionOf reports too whether the section's partner is among the fixed sections, or in an open part.
func (c *compiler) optionOf(section int32, fixed, open []int32) (option, bool) {
	partner, has := c.numberOf[c.sections[section].data.GoesWith]
	if !has || slices.Contains(fixed, partner) {
		return option{section, none, none}, true
	}
	return option{section, partner, c.sections[partner].part}, slices.Contains(open, c.sections[partner].part)
}

// match returns the picks that a student's chosen sections of the course make, or nil if they are no whole enrolment.
func (o *offer) match(p *Problem, chosen []int32) []int32 {
	ofCourse := 0
	for _, section := range chosen {
		ofCourse += oneIf(p.sections[section].data.Course == o.course)
	}
	for _, way := range o.ways {
		if len(way) != ofCourse {
			continue
		}
		var picks []int32
		for _, own := range way {
			if i := slices.IndexFunc(own.options, func(one option) bool {
				return slices.Contains(chosen, one.section) && (one.partner == none || slices.Contains(chosen, one.partner))
			}); i >= 0 {
				picks = append(picks, own.options[i].section)
			}
		}
		if len(picks) == len(way) {
			return picks
		}
	}
	return nil
}

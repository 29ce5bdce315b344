package printed

import (
	"cmp"
	"slices"
	"strings"

	wb "github.com/termweave/termweave/internal/ground/workbook"
)

// classesOf reads the boxes in order, and joins the periods of each long class.
func (k *known) classesOf(boxes []*box, holders map[*box][]holder, l legend) (all []*class) {
	latest := map[track][]*class{}
	for _, b := range boxes {
		before := slices.DeleteFunc(latest[b.track], func(c *class) bool { return !c.goesOnIn(b) })
		var now []*class
		if !slices.ContainsFunc(b.cells, func(c *cell) bool { return !isDitto(c.text) }) && len(before) > 0 {
			for _, c := range before {
				c.extendTo(b)
			}
			latest[b.track] = before
			continue
		}
		if len(b.parts) == 0 {
			b.grid.skip(b)
		}
		for _, part := range b.parts {
			c, left := classOf(b, part)
			isNameless := c.code == "" && (c.title == "" || saysAvailability(c.title) || isDitto(c.title) || wb.IsError(c.title) || len(strings.Fields(c.title)) > 12)
			switch {
			case isNameless && len(b.parts) == 1 && len(before) == 1 && c.title == "" && left == nil && before[0].takes(c):
				before[0].extendTo(b)
				now = before
				continue
			case c.code == "" && len(b.parts) == 1 && len(before) == 1 && left == nil && before[0].isBare() && !isNameless && k.codes[wb.Key(c.title)] == "" && l[wb.Key(c.title)] == nil:
				b.grid.guess(piece{text: c.title, role: title})
				before[0].title = c.title
				before[0].takes(c)
				before[0].extendTo(b)
				now = before
				continue
			case isNameless || c.time.isZero():
				b.grid.skip(b)
				continue
			}
			c.code = cmp.Or(c.code, k.codes[wb.Key(c.title)])
			l.spellOut(c)
			c.hold(holders[b])
			l.complete(c)
			c.code = cmp.Or(c.code, c.title)
			b.grid.leave(b, left)
			if at := slices.IndexFunc(before, func(first *class) bool { return first.last != b && first.isRepeatedBy(c) }); at >= 0 {
				before[at].extendTo(b)
				now = append(now, before[at])
			} else {
				all, now = append(all, c), append(now, c)
			}
		}
		latest[b.track] = now
	}
	return all
}

// isBare reports whether the class has only a code so far.
func (c *class) isBare() bool { return c.title == "" && c.teachers == nil && c.rooms == nil }

// takes adds the instructor or room that stands alone in the next period, if the class has none.
func (c *class) takes(rest *class) bool {
	fits := func(own, more []string) bool { return own == nil || more == nil || slices.Equal(own, more) }
	if rest.teachers == nil && rest.rooms == nil || !fits(c.teachers, rest.teachers) || !fits(c.rooms, rest.rooms) {
		return false
	}
	c.teachers, c.rooms = union(c.teachers, rest.teachers...), union(c.rooms, rest.rooms...)
	c.section, c.kind, c.weeks = cmp.Or(c.section, rest.section), cmp.Or(c.kind, rest.kind), cmp.Or(c.weeks, rest.weeks)
	return true
}

package printed

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/termweave/termweave/importers/internal/fit"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
)

// class is one meeting.
type class struct {
	// box is where it starts, and last where it ends.
	box, last                                *box
	code, title, section, group, kind, weeks string
	teachers, rooms, terms                   []string
	time                                     timeLabel
	// ownTime is set when the cell gives the time.
	ownTime bool
	// repeats is set when another grid, or another lane, has given it already.
	repeats bool
}

// classOf returns the pieces that it has no place for, too.
func classOf(b *box, part []piece) (c *class, left []string) {
	c = &class{box: b, last: b, time: b.frame.slots[b.step].time}
	set := func(field *string, text string) {
		if *field == "" {
			*field = text
		} else if *field != text {
			left = append(left, text)
		}
	}
	for _, p := range part {
		switch p.role {
		case code:
			set(&c.code, p.text)
		case title:
			set(&c.title, p.text)
		case section:
			set(&c.section, p.text)
		case group:
			set(&c.group, p.text)
		case kind:
			set(&c.kind, p.text)
		case weeks:
			set(&c.weeks, p.text)
		case teacher:
			c.teachers = union(c.teachers, p.text)
		case room:
			c.rooms = union(c.rooms, p.text)
		case term:
			c.terms = union(c.terms, p.text)
		case hours:
			if span, ok := words.Range(p.text); ok && !c.ownTime {
				c.time, c.ownTime = timeLabel{Span: span}, true
			} else {
				left = append(left, p.text)
			}
		case unknown:
			left = append(left, p.text)
		case remark:
		}
	}
	c.section = cmp.Or(c.section, c.group)
	return c, left
}

// hold adds what the grid's title and labels say. A group in the cell is one of the term's.
func (c *class) hold(holders []holder) {
	for _, h := range holders {
		switch {
		case h.role == teacher && !slices.ContainsFunc(c.teachers, func(name string) bool { return words.ShareAName(name, h.name) }):
			c.teachers = union(c.teachers, h.name)
		case h.role == room && c.rooms == nil:
			c.rooms = []string{h.name}
		case h.role == term:
			c.terms = union(c.terms, strings.NewReplacer(",", "", ";", "", "|", "").Replace(h.name))
		}
	}
	for i, name := range c.terms {
		if c.group != "" && !strings.Contains(name, "/") {
			c.terms[i] += "/" + c.group
		}
	}
}

func (c *class) course() string { return wb.Key(c.code) }

func keyOf(names []string, key func(string) string) string {
	keys := make([]string, len(names))
	for i, name := range names {
		keys[i] = key(name)
	}
	slices.Sort(keys)
	return strings.Join(keys, "\n")
}

func (c *class) staff() string { return keyOf(c.teachers, words.PersonKey) }
func (c *class) place() string { return keyOf(c.rooms, wb.Key) }

// goesOnIn reports whether the next box may hold more of the class: it follows with no more than a break, or shares a merged cell.
func (c *class) goesOnIn(b *box) bool {
	if c.last.track != b.track || c.last.step+1 != b.step {
		return false
	}
	next := b.frame.slots[b.step].time
	return c.ownTime || !next.isClock() || next.From-c.time.To <= fit.LongestBreak || slices.Contains(c.last.cells, b.cells[0])
}

// isRepeatedBy allows the later period to leave out what the first has said.
func (c *class) isRepeatedBy(next *class) bool {
	return c.course() == next.course() && c.section == next.section && c.kind == next.kind && c.weeks == next.weeks && (!c.ownTime && !next.ownTime || c.time == next.time) &&
		(next.teachers == nil || c.staff() == next.staff()) && (next.rooms == nil || c.place() == next.place())
}

func (c *class) extendTo(b *box) {
	if c.last = b; !c.ownTime {
		end := b.frame.slots[b.step].time
		c.time.To, c.time.last = end.To, end.last
	}
}

// joinShared makes one class of those that several grids show.
func joinShared(classes []*class) {
	type when struct {
		course, section, weeks string
		day                    words.Weekday
		time                   timeLabel
	}
	seen := map[when][]*class{}
	for _, c := range classes {
		key := when{c.course(), c.section, c.weeks, c.box.day, c.time}
		at := slices.IndexFunc(seen[key], func(first *class) bool {
			samePlace, sameStaff := first.place() == c.place(), first.staff() == c.staff()
			return samePlace && c.rooms != nil || sameStaff && c.teachers != nil || (samePlace || first.rooms == nil || c.rooms == nil) && (sameStaff || first.teachers == nil || c.teachers == nil)
		})
		if at < 0 {
			seen[key] = append(seen[key], c)
			continue
		}
		first := seen[key][at]
		if first.staff() != c.staff() {
			first.teachers = union(first.teachers, c.teachers...)
		}
		first.rooms, first.terms, first.title, c.repeats = union(first.rooms, c.rooms...), union(first.terms, c.terms...), cmp.Or(first.title, c.title), true
	}
}

func (c *class) overlaps(other *class) bool {
	return c != other && c.box.day == other.box.day && (c.weeks == other.weeks || c.weeks == "" || other.weeks == "") &&
		(c.time.From < other.time.To && other.time.From < c.time.To || !c.time.isClock() && c.time.first <= other.time.last && other.time.first <= c.time.last)
}

// nameSections divides the classes of one course that name no section, and reports whether that gave several.
// Those of the same terms are one section, unless they are held at once.
func nameSections(ofCourse []*class) (divided bool) {
	var taken []string
	var unnamed []*class
	for _, c := range ofCourse {
		if taken = append(taken, strings.TrimLeft(c.section, "0")); c.section == "" {
			unnamed = append(unnamed, c)
		}
	}
	students := func(c *class) string { return keyOf(c.terms, wb.Key) }
	atOnce := slices.ContainsFunc(unnamed, func(c *class) bool {
		return slices.ContainsFunc(unnamed, func(other *class) bool { return c.overlaps(other) && students(c) == students(other) })
	})
	var sections [][]*class
	for _, c := range unnamed {
		at := slices.IndexFunc(sections, func(s []*class) bool {
			staffDivides := (atOnce || c.terms == nil && c.kind == s[0].kind) && c.teachers != nil && s[0].teachers != nil
			return students(s[0]) == students(c) && !slices.ContainsFunc(s, c.overlaps) && (!staffDivides || s[0].staff() == c.staff()) && (!atOnce || s[0].kind == c.kind)
		})
		if at < 0 {
			at, sections = len(sections), append(sections, nil)
		}
		sections[at] = append(sections[at], c)
	}
	if len(sections) <= 1 && (len(unnamed) == len(ofCourse) || unnamed == nil) {
		return false
	}
	number := 0
	for _, s := range sections {
		for number++; slices.Contains(taken, strconv.Itoa(number)); {
			number++
		}
		for _, c := range s {
			c.section = strconv.Itoa(number)
		}
	}
	return true
}

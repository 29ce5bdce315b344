package printed

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
)

// entry is a row of a legend: a course with its title and instructor, or a person's initials and name.
type entry struct {
	key, title, section string
	teachers, rooms     []string
	// short is what the grid may write for the course, and initials what it may write for its instructor.
	short, initials string
	grid            *Grid
	cells           []*cell
	used            bool
}

var withInitials = regexp.MustCompile(`^(.+?) ?\((\p{Lu}{2,4})\)$`)

var keyed = regexp.MustCompile(`^([\pL\d.-]{2,12}(?: \d{3,5})?) ?(?:[=:]| [-–—] ) ?(.+)$`)

// legendOf reads the cells outside the frames as entries, wherever they could be.
func (k *known) legendOf(g *Grid) (all []*entry) {
	headings := map[int]role{}
	for _, row := range g.outside() {
		if 2*count(row, isHeading) > len(row) && len(row) > 1 {
			clear(headings)
			for _, c := range row {
				r, ok := headingOf(c.text)
				if headings[c.column] = r; !ok {
					headings[c.column] = remark
				}
				g.used[c] = true
			}
			continue
		}
		// Legends may stand side by side, or be a line each.
		for len(row) > 0 {
			n := 1
			for n < len(row) && !startsEntry(row[n], row[0], headings) {
				n++
			}
			if n > 1 {
				all = append(all, k.entryOf(g, row[:n], textsOf(row[:n]), headings))
			}
			for line := range strings.FieldsFuncSeq(row[0].text, func(r rune) bool { return n == 1 && (r == '\n' || r == ';') }) {
				line = strings.TrimSpace(line)
				if parts := keyed.FindStringSubmatch(line); parts != nil && n == 1 {
					all = append(all, k.entryOf(g, row[:1], parts[1:], nil))
				} else if from, to, found := words.FindCode(line); found && from == 0 && n == 1 && to < len(line) {
					all = append(all, k.entryOf(g, row[:1], []string{line[:to], line[to:]}, nil))
				}
			}
			row = row[n:]
		}
	}
	return all
}

func startsEntry(c, first *cell, headings map[int]role) bool {
	if r, isHeaded := headings[c.column]; isHeaded {
		next, hasNext := headings[c.column+1]
		return r == headings[first.column] && r != unknown && r != remark && hasNext && next == headings[first.column+1]
	}
	return words.IsCode(c.text) && words.IsCode(first.text) || keyed.MatchString(c.text) && keyed.MatchString(first.text)
}

func (k *known) entryOf(g *Grid, row []*cell, texts []string, headings map[int]role) *entry {
	e := &entry{grid: g, cells: row}
	var pieces []piece
	for i, text := range texts {
		r := unknown
		if len(row) == len(texts) {
			r = headings[row[i].column]
		}
		switch text = oneLine(text); {
		case r == remark || !hasLetter(text) && len(text) < 3 && r != section && r != group:
		case e.key == "" && (r == code || r == unknown && i < 2 && len(pieces) == 0):
			e.key = text
		case r == code:
			e.short = text
		case r == teacher && withInitials.MatchString(text):
			parts := withInitials.FindStringSubmatch(text)
			e.initials, pieces = parts[2], append(pieces, piece{text: parts[1], role: r})
		case r != unknown:
			pieces = append(pieces, piece{text: text, role: r})
		case len(row) > 1 && !looksLikePerson(text) && !looksLikeRoom(text) && k.roleOf(text) == unknown:
			pieces = append(pieces, piece{text: text})
		default:
			pieces = append(pieces, k.piecesOf(text, 0)...)
		}
	}
	keyIsTitle := len(e.key) > 8 && !hasDigit(e.key) || looksLikeTitle(e.key) && e.key != strings.ToUpper(e.key)
	for _, p := range pieces {
		switch isFree := p.role == unknown; {
		case p.role == title || isFree && e.title == "" && !keyIsTitle && (len(pieces) > 1 || !areInitialsOf(e.key, p.text) || looksLikeTitle(p.text)):
			e.title = p.text
		case p.role == teacher || isFree && e.teachers == nil:
			e.teachers = append(e.teachers, p.text)
		case p.role == room:
			e.rooms = append(e.rooms, p.text)
		case p.role == section || p.role == group:
			e.section = p.text
		case p.role == code && keyIsTitle:
			e.key, e.title = p.text, e.key
		}
	}
	e.key = cmp.Or(e.key, e.title)
	return e
}

func areInitialsOf(short, name string) bool {
	var letters []rune
	for _, word := range slices.DeleteFunc(wordsOf(name), honorifics.has) {
		letters = append(letters, []rune(word)[0])
	}
	return len(letters) > 1 && words.Squash(short) == string(letters)
}

// isPerson reports whether the entry only spells out a person's short name.
func (e *entry) isPerson() bool {
	return e.title == "" && len(e.teachers) == 1 && !hasDigit(e.key) && len(e.key) <= 6 && (areInitialsOf(e.key, e.teachers[0]) || !looksLikeTitle(e.key) && len(e.key) <= 3 || e.cells == nil)
}

// legend holds the entries by their keys and titles.
type legend map[string][]*entry

func (k *known) learnLegend(entries []*entry) legend {
	l := legend{}
	for _, e := range entries {
		if _, isHeading := headingOf(e.key); e.key == "" || isHeading || e.title == "" && e.teachers == nil {
			continue
		}
		l[wb.Key(e.key)] = append(l[wb.Key(e.key)], e)
		if e.short != "" {
			l[wb.Key(e.short)] = append(l[wb.Key(e.short)], e)
			k.learn(e.short, code)
		}
		if e.initials != "" {
			l[wb.Key(e.initials)] = append(l[wb.Key(e.initials)], &entry{key: e.initials, teachers: e.teachers[:1], grid: e.grid})
			k.learn(e.initials, teacher)
		}
		switch {
		case e.isPerson():
			k.learn(e.key, teacher)
		case e.title == "" && !hasDigit(e.key) && len(e.key) > 6 || e.title == e.key:
			k.learn(e.key, title)
		default:
			k.learn(e.key, code)
			k.learnTitle(e.title, e.key)
		}
		for _, name := range e.teachers {
			k.learn(name, teacher)
		}
	}
	return l
}

// find prefers the legend of the class's own sheet, and the entry of its section.
func (l legend) find(key, section string, g *Grid) (best *entry) {
	most := -1
	for _, e := range l[wb.Key(key)] {
		score := 0
		if e.section == section {
			score += 2
		}
		if e.grid == g {
			score++
		}
		if e.used = true; score > most {
			best, most = e, score
		}
	}
	return best
}

// spellOut replaces the initials of a class's instructors.
func (l legend) spellOut(c *class) {
	for i, name := range c.teachers {
		if e := l.find(name, "", c.box.grid); e != nil && e.isPerson() {
			c.teachers[i] = e.teachers[0]
		}
	}
}

// complete gives a class what its cell leaves to the legend.
func (l legend) complete(c *class) {
	e := l.find(cmp.Or(c.code, c.title), c.section, c.box.grid)
	if e == nil || e.isPerson() {
		return
	}
	if c.title = cmp.Or(e.title, c.title); hasDigit(e.key) {
		c.code = e.key
	} else if hasDigit(e.short) {
		c.code = e.short
	}
	if c.teachers == nil {
		c.teachers = e.teachers
	}
	if c.rooms == nil {
		c.rooms = e.rooms
	}
}

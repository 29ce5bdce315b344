package printed

import (
	"slices"
	"strings"

	wb "github.com/termweave/termweave/internal/ground/workbook"
)

// cut fills in the box's parts.
func (k *known) cut(b *box) {
	b.parts = [][]piece{nil}
	if slices.ContainsFunc(b.roles, func(r role) bool { return r != unknown }) {
		k.cutHeaded(b)
		return
	}
	line := 0
	for _, c := range b.cells {
		for i, text := range betweenClasses.Split(c.text, -1) {
			if i > 0 {
				b.parts = append(b.parts, nil)
			}
			last := &b.parts[len(b.parts)-1]
			*last, line = append(*last, k.piecesOf(text, line)...), line+1+strings.Count(text, "\n")
		}
	}
	b.parts = slices.DeleteFunc(b.parts, func(part []piece) bool { return part == nil })
}

// cutHeaded reads cells under headings. Where the codes take several lines, each line is a class.
func (k *known) cutHeaded(b *box) {
	first, lines := 0, 1
	for i, c := range b.cells {
		r := b.roles[i]
		if i > 0 && r == b.roles[0] && (c.row != b.cells[i-1].row || c.column != b.cells[i-1].column) && r != unknown {
			first, lines = len(b.parts), 1
			b.parts = append(b.parts, nil)
		}
		texts := strings.Split(c.text, "\n")
		if r == code && len(b.parts) == first+1 && b.parts[first] == nil {
			lines = len(texts)
			b.parts = append(b.parts, make([][]piece, lines-1)...)
		}
		for n := range lines {
			text := c.text
			if len(texts) == lines {
				text = texts[n]
			}
			b.parts[first+n] = append(b.parts[first+n], k.headed(text, r, i)...)
		}
	}
}

func (k *known) headed(text string, r role, line int) (all []piece) {
	switch r {
	case unknown, code, title:
		all = k.piecesOf(text, line)
		if r == title && !slices.ContainsFunc(all, func(p piece) bool { return p.role != unknown && p.role != room && p.role != section }) || r == code && len(all) == 1 {
			return []piece{{text: oneLine(text), role: r, sure: true, line: line}}
		}
		for i := range all {
			if all[i].sure = true; all[i].role == unknown && r == title {
				all[i].role = title
			}
		}
	case room:
		for name := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == '\n' || r == ',' || r == '/' }) {
			all = append(all, piece{text: k.roomName(strings.TrimSpace(name)), role: room, sure: true, line: line})
		}
	default:
		for name := range strings.SplitSeq(text, "\n") {
			all = append(all, piece{text: name, role: r, sure: true, line: line})
		}
	}
	return all
}

func positionsOf(part []piece, r role) (at []int) {
	for i, p := range part {
		if p.role == r {
			at = append(at, i)
		}
	}
	return at
}

// tellRoomsFromCodes finds the rooms, such as ENG 204, that look like courses. A grid has
// fewer rooms than courses, and its rooms keep to one place in their cells.
func tellRoomsFromCodes(boxes []*box) {
	var firsts, seconds, titles, titled []string
	leads, parts, pairs := map[string]bool{}, 0, 0
	for _, b := range boxes {
		for _, part := range b.parts {
			at := positionsOf(part, code)
			if at == nil {
				continue
			}
			first := part[at[0]].text
			parts, leads[prefixOf(first)] = parts+1, true
			if len(at) == 2 && prefixOf(first) != prefixOf(part[at[1]].text) && (at[0] == 0 && at[1] == len(part)-1 || at[1]-at[0] == 1 || len(part) <= 4) {
				pairs, firsts, seconds = pairs+1, union(firsts, first), union(seconds, part[at[1]].text)
			}
			if len(at) == 1 && at[0] > 0 && part[0].role == unknown {
				titles, titled = union(titles, part[0].text), union(titled, first)
			}
		}
	}
	rooms := map[string]bool{}
	var named []string
	switch arePaired := 2*pairs >= parts && pairs > 1; {
	case arePaired && len(firsts) < len(seconds):
		named = firsts
	case arePaired:
		named = seconds
	case 4*len(titled) <= 3*len(titles):
		named = titled
	}
	for _, name := range named {
		rooms[prefixOf(name)] = len(firsts) < len(seconds) || len(firsts) == 0 || !leads[prefixOf(name)]
	}
	for _, b := range boxes {
		for _, part := range b.parts {
			for n, at := range positionsOf(part, code) {
				p := &part[at]
				closes := n > 0 && at == len(part)-1 && part[at-1].role != code && !leads[prefixOf(p.text)] && positionsOf(part, room) == nil && part[0].role == code
				if !p.sure && (rooms[prefixOf(p.text)] || closes) {
					p.role = room
				}
			}
		}
	}
}

// tellNumbersFromRooms finds the codes that are bare numbers: each stands before a title of its own.
func tellNumbersFromRooms(boxes []*box) {
	var found []*piece
	titles, besideRooms := map[string][]string{}, false
	for _, b := range boxes {
		for _, part := range b.parts {
			if len(part) > 1 && part[0].role == room && !part[0].sure && !hasLetter(part[0].text) && part[1].role <= title && positionsOf(part, code) == nil {
				found, titles[part[0].text] = append(found, &part[0]), union(titles[part[0].text], part[1].text)
				besideRooms = besideRooms || len(positionsOf(part, room)) > 1
			}
		}
	}
	isShared := slices.ContainsFunc(found, func(p *piece) bool { return len(titles[p.text]) > 1 })
	for _, p := range found {
		if besideRooms || !isShared && len(titles) > 3 {
			p.role = code
		}
	}
}

func isMain(p piece) bool { return p.role <= room }

// shapeOf is equal for cells that are laid out alike.
func shapeOf(part []piece) string {
	var shape []byte
	for _, p := range part {
		switch {
		case p.role == code:
			shape = append(shape, 'c')
		case p.role == room:
			shape = append(shape, 'r')
		case isMain(p):
			shape = append(shape, 'w')
		}
	}
	return string(shape)
}

// splitClasses divides the parts that hold several classes.
func splitClasses(boxes []*box) {
	shapes, leads := map[string]int{}, map[string]bool{}
	for _, b := range boxes {
		for _, part := range b.parts {
			if shapes[shapeOf(part)]++; len(part) > 1 && (part[0].role == unknown || part[0].role == title) {
				leads[wb.Key(part[0].text)] = true
			}
		}
	}
	for _, b := range boxes {
		var all [][]piece
		for _, part := range b.parts {
			classes := splitAt(part, code)
			if positionsOf(part, code) == nil && len(positionsOf(part, hours)) > 1 {
				classes = splitAt(part, hours)
			} else if positionsOf(part, code) == nil {
				classes = splitAtTitles(part, shapes, leads)
			}
			for _, class := range classes {
				all = append(all, splitAtSections(class)...)
			}
		}
		b.parts = all
	}
}

// splitAt divides a part at the pieces of which each class has one.
func splitAt(part []piece, r role) (classes [][]piece) {
	at, from := positionsOf(part, r), 0
	for n := 1; n < len(at); n++ {
		start := max(at[n-1]+1, at[n]-at[0])
		if line := part[at[n]].line; line != part[at[n-1]].line && part[at[0]].line == part[0].line {
			// A line that starts with the room of the class before is not all this one's.
			if first := slices.IndexFunc(part, func(p piece) bool { return p.line == line }); at[0] > 0 || !slices.ContainsFunc(part[first:at[n]], isMain) {
				start = max(first, at[n-1]+1)
			}
		}
		classes, from = append(classes, part[from:start]), start
	}
	classes = append(classes, part[from:])
	// In "CS101 / SE101", what follows goes for both, or for each in turn.
	for last := len(classes) - 1; last > 0; last-- {
		first := last
		for first > 0 && len(classes[first-1]) == 1 && classes[first-1][0].line == classes[last][0].line {
			first--
		}
		details, n := classes[last][1:], last-first+1
		inTurn := len(positionsOf(details, room)) == n
		for i := first; i <= last && n > 1; i++ {
			classes[i] = classes[i][:1:1]
			for d, p := range details {
				alike := slices.DeleteFunc(positionsOf(details, p.role), func(at int) bool { return details[at].line != p.line })
				if !inTurn || len(alike) != n || alike[i-first] == d {
					classes[i] = append(classes[i], p)
				}
			}
		}
		last = first
	}
	return classes
}

// splitAtTitles starts a class where the usual shape repeats, or at a text that starts other cells.
func splitAtTitles(part []piece, shapes map[string]int, leads map[string]bool) (classes [][]piece) {
	shape, unit := shapeOf(part), 0
	for n := 2; n <= len(shape)/2 && unit == 0; n++ {
		if shape == strings.Repeat(shape[:n], len(shape)/n) && (shapes[shape[:n]] >= shapes[shape] || strings.Contains(shape, "r")) {
			unit = n
		}
	}
	from, mains := 0, 0
	for i, p := range part {
		if !isMain(p) {
			continue
		}
		isTitle := p.role == title || p.role == unknown && (leads[wb.Key(p.text)] || looksLikeTitle(p.text) && (part[max(i-1, 0)].role == room || part[max(i-1, 0)].role == teacher))
		startsAlike := part[from].role != teacher && part[from].role != room
		if mains > 0 && (mains == unit || unit == 0 && isTitle && startsAlike && (mains > 1 || p.line != part[from].line && leads[wb.Key(p.text)] || p.after == "/")) {
			start := i
			for !isMain(part[start-1]) && part[start-1].line == p.line && (!isMain(part[0]) || p.line != part[from].line) {
				start--
			}
			classes, from, mains = append(classes, part[from:start]), start, 0
		}
		mains++
	}
	return append(classes, part[from:])
}

// splitAtSections makes two classes of "CS101, Group A Lee, Group B Roy".
func splitAtSections(class []piece) (classes [][]piece) {
	at := append(positionsOf(class, group), positionsOf(class, section)...)
	if len(at) < 2 || class[at[0]].role != class[at[len(at)-1]].role {
		return [][]piece{class}
	}
	// Groups that are only listed share all the rest.
	if at[len(at)-1]-at[0] == len(at)-1 {
		for _, own := range at {
			classes = append(classes, slices.Concat(class[:at[0]], class[own:own+1], class[at[len(at)-1]+1:]))
		}
		return classes
	}
	for n, from := range at {
		to := len(class)
		if n+1 < len(at) {
			to = at[n+1]
		}
		classes = append(classes, slices.Concat(class[:at[0]], class[from:to]))
	}
	return classes
}

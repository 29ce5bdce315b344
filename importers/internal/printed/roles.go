package printed

import (
	"slices"
	"strings"

	wb "github.com/termweave/termweave/internal/ground/workbook"
)

// place is a position among the main pieces of the cells of one shape.
type place struct {
	shape string
	at    int
}

// guesser tells titles from names where a text does not say which it is.
type guesser struct {
	*known
	// votes is above zero where the texts in a place are mostly titles, and below where they are people.
	votes map[place]int
	// beside holds the courses with which a text stands. A title has only one.
	beside map[string][]string
}

func eachMain(part []piece, do func(p *piece, at place)) {
	at := place{shape: strings.ReplaceAll(shapeOf(part), "r", "")}
	for i := range part {
		if isMain(part[i]) && part[i].role != room {
			do(&part[i], at)
			at.at++
		}
	}
}

func newGuesser(k *known, boxes []*box) *guesser {
	g := &guesser{k, map[place]int{}, map[string][]string{}}
	for _, b := range boxes {
		for _, part := range b.parts {
			for _, p := range part {
				if at := positionsOf(part, code); at != nil && p.role == unknown {
					g.beside[wb.Key(p.text)] = union(g.beside[wb.Key(p.text)], wb.Key(part[at[0]].text))
				}
			}
		}
	}
	type ballot struct {
		place
		text string
	}
	cast := map[ballot]bool{}
	for _, b := range boxes {
		for _, part := range b.parts {
			eachMain(part, func(p *piece, at place) {
				if !cast[ballot{at, p.text}] {
					cast[ballot{at, p.text}], g.votes[at] = true, g.votes[at]+g.leaning(*p)
				}
			})
		}
	}
	return g
}

// leaning is what a piece says by itself, in votes.
func (g *guesser) leaning(p piece) int {
	switch {
	case p.role == title:
		return 3
	case p.role == teacher:
		return -3
	case p.role != unknown:
		return 0
	case looksLikeTitle(p.text):
		return 2
	case len(g.beside[wb.Key(p.text)]) > 1 || strings.Contains(p.text, ","):
		return -2
	}
	return 0
}

// assign gives the part's other pieces their roles, as far as there are roles left. It returns those for which nothing spoke.
func (g *guesser) assign(part []piece, hasTitle bool, own role) (guessed []piece) {
	type open struct {
		*piece
		score int
	}
	var all []open
	eachMain(part, func(p *piece, at place) {
		if p.role == unknown {
			all = append(all, open{p, 2*g.leaning(*p) + min(max(g.votes[at], -3), 3)})
		}
	})
	has := func(r role) bool { return positionsOf(part, r) != nil || own == r }
	hasCode := has(code)
	if !has(title) && len(all) > 0 {
		best := 0
		for i, o := range all {
			if o.score > all[best].score {
				best = i
			}
		}
		o := all[best]
		isNeeded := !hasCode || !hasTitle && (len(all) > 1 && o.score >= 0 || has(teacher) && o.score >= 0 && (o.after != "/" || o.line == part[0].line))
		// Beside a code and nothing else, one to three plain words are more often a person.
		if isNeeded || o.score > 0 && (!hasTitle || g.leaning(*o.piece) > 0) || !hasTitle && o.score == 0 && len(strings.Fields(o.text)) > 3 {
			if o.role, all = title, slices.Delete(all, best, best+1); o.score == 0 && hasCode && !has(teacher) {
				guessed = append(guessed, *o.piece)
			}
		}
	}
	for _, o := range all {
		at := slices.IndexFunc(part, func(p piece) bool { return p == *o.piece })
		follows := func(r role) bool { return at > 0 && part[at-1].role == r }
		isListed := follows(teacher) && part[at-1].line == o.line && (o.after == "/" || o.after == "," || o.after == "+" || o.after == ";") && (has(room) || o.line != part[0].line)
		switch isPlace := roomWords.within(o.text); {
		case isPlace && !has(room) && (has(teacher) || kindWords.within(o.text)):
			o.role = room
		case follows(teacher) && !has(room) && at == len(part)-1 && g.leaning(*o.piece) > 0 && !strings.Contains(o.text, " ") && hasCode:
			o.role, guessed = room, append(guessed, piece{text: o.text, role: room})
		case follows(title) && g.leaning(*o.piece) > 0:
			part[at-1].text, part[at-1].role, o.text, o.role = "", remark, part[at-1].text+" "+o.text, title
		case g.leaning(*o.piece) > 0 || hasDigit(o.text) && has(room) || len(strings.Fields(o.text)) > 6 || o.text == strings.ToLower(o.text) && part[0].text != strings.ToLower(part[0].text):
		case hasDigit(o.text):
			o.role, guessed = room, append(guessed, piece{text: o.text, role: room})
		case !has(teacher) || isListed:
			if o.role = teacher; o.score >= 0 {
				guessed = append(guessed, *o.piece)
			}
		case !has(room):
			o.role, guessed = room, append(guessed, piece{text: o.text, role: room})
		}
	}
	return guessed
}

func (k *known) assignRoles(boxes []*box, holders map[*box][]holder, l legend) {
	guesser := newGuesser(k, boxes)
	for i, b := range boxes {
		own := unknown
		for _, h := range holders[b] {
			if h.role == teacher || h.role == room {
				own = h.role
			}
		}
		for _, part := range b.parts {
			at := positionsOf(part, code)
			hasTitle := at != nil && slices.ContainsFunc(l[wb.Key(part[at[0]].text)], func(e *entry) bool { return e.title != "" })
			if at == nil && i > 0 && guesser.goesOn(boxes[i-1], b) {
				continue
			}
			for _, p := range guesser.assign(part, hasTitle, own) {
				b.grid.guess(p)
			}
			if titles := positionsOf(part, title); at != nil && titles != nil {
				k.learnTitle(part[titles[0]].text, part[at[0]].text)
			}
		}
	}
}

// goesOn recognises a class whose title or instructor is written in the period after its code, and gives that its role.
func (g *guesser) goesOn(before, b *box) bool {
	if before.track != b.track || before.step+1 != b.step || len(before.parts) != 1 || len(b.parts) != 1 || positionsOf(b.parts[0], title) != nil {
		return false
	}
	part := b.parts[0]
	open := positionsOf(part, unknown)
	isStart := positionsOf(before.parts[0], code) != nil && positionsOf(before.parts[0], teacher) == nil && positionsOf(before.parts[0], room) == nil
	if !isStart || len(open) != 1 || looksLikeTitle(part[open[0]].text) || positionsOf(part, teacher) != nil {
		return false
	}
	part[open[0]].role = teacher
	b.grid.guess(part[open[0]])
	return true
}

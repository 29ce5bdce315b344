package printed

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/words"
)

// nameFrames finds whom each frame is for, in its captions or its sheet's name.
func (k *known) nameFrames(grids []*Grid) map[*frame]holder {
	holders := map[*frame]holder{}
	uses, frames := map[string]int{}, 0
	for _, g := range grids {
		for _, f := range g.frames {
			frames++
			for _, caption := range union(nil, f.captions...) {
				uses[caption]++
			}
		}
	}
	sheetsOf := map[holder][]*Grid{}
	for _, g := range grids {
		var ofSheet holder
		if !words.IsBlankSheetName(g.name) && !isDayName(g.name) && !words.HeadsSemester(g.name) {
			if ofSheet = k.holderIn(g.name); ofSheet.role == unknown && len(grids) == 1 {
				ofSheet = holder{}
			}
		}
		own := map[*frame]holder{}
		var distinct []holder
		for _, f := range g.frames {
			own[f] = k.holderOf(f, func(caption string) bool { return uses[caption] < frames })
			distinct = union(distinct, own[f])
		}
		for _, f := range g.frames {
			h := own[f]
			switch isAlone := len(distinct) == 1; {
			case h.role == group && ofSheet.name != "":
				h = holder{term, ofSheet.name + "/" + h.name}
			case h.name == "" && isAlone, isAlone && ofSheet.name != "" && (h.role == unknown || ofSheet.role == term):
				h = ofSheet
			case h.role == term && ofSheet.role == unknown && ofSheet.name != "":
				sheetsOf[h] = union(sheetsOf[h], g)
			}
			holders[f] = h
		}
	}
	// The first years of two programmes are different students.
	for _, g := range grids {
		for _, f := range g.frames {
			if h := holders[f]; len(sheetsOf[h]) > 1 {
				holders[f] = holder{term, g.name + " " + h.name}
			}
		}
	}
	return holders
}

// holderOf takes a caption that does not say what it names only if it tells the frame from others.
func (k *known) holderOf(f *frame, differs func(string) bool) (found holder) {
	for i, caption := range f.captions {
		if strings.HasSuffix(caption, ":") && i+1 < len(f.captions) {
			caption += " " + f.captions[i+1]
		}
		_, isHeading := headingOf(caption)
		switch h := k.holderIn(caption); {
		case isHeading || h.name == "" || periodWords.has(caption) || sideWords.has(caption):
		case h.role == term && found.role == group:
			return holder{term, h.name + "/" + found.name}
		case h.role == group && found.name == "":
			found = h
		case h.role == room && found.role == unknown:
			found = h
		case h.role != unknown && h.role != room && (differs(caption) || found.name == "" || found.role == room):
			return h
		case found.name == "" && differs(caption) && len(h.name) <= longestName:
			found = h
		}
	}
	return found
}

// homeRooms finds the room that a title gives beside the term, for the classes that name none.
func (k *known) homeRooms(grids []*Grid, ofFrame map[*frame]holder) map[*frame][]holder {
	homes := map[*frame][]holder{}
	for _, g := range grids {
		for _, f := range g.frames {
			for _, caption := range f.captions {
				if h := k.holderIn(caption); h.role == room && ofFrame[f].role != room {
					homes[f] = append(homes[f], h)
				}
			}
		}
	}
	return homes
}

const longestName = 60

var sideWords = listed("grid-sides")

// holdersOf lists those of a box: its frame's, and those that its labels name.
func (k *known) holdersOf(b *box, ofFrame holder) (all []holder) {
	if ofFrame.name != "" {
		all = append(all, ofFrame)
	}
	for _, label := range b.labels {
		h := k.holderIn(label)
		if h.name == "" {
			h.name = label
		}
		last := len(all) - 1
		ofStudents := last >= 0 && (all[last].role == term || all[last].role == unknown)
		switch {
		case ofStudents && (h.role == group || h.role == unknown && len(h.name) <= 2 && all[last].role == term):
			all[last] = holder{term, all[last].name + "/" + h.name}
		case h.role == group:
			all = append(all, holder{term, label})
		case ofStudents && (h.role == term || h.role == unknown):
			all[last] = holder{term, all[last].name + " " + h.name}
		case h.role == unknown && (shortName.MatchString(h.name) || slices.Contains(romans, strings.ToLower(h.name))):
			all = append(all, holder{term, h.name})
		default:
			all = append(all, h)
		}
	}
	return all
}

// guessHolders says what the names that do not say it themselves stand for: that which the cells leave out.
func guessHolders(boxes []*box, holders map[*box][]holder) {
	var names []string
	var parts [][]piece
	for _, b := range boxes {
		for _, h := range holders[b] {
			if h.role == unknown {
				names, parts = union(names, h.name), append(parts, b.parts...)
			}
		}
	}
	mostly := func(test func([]piece) bool) bool { return 2*count(parts, test) > len(parts) }
	namesRooms := mostly(func(part []piece) bool { return positionsOf(part, room) != nil })
	namesPeople := mostly(func(part []piece) bool {
		return positionsOf(part, teacher) != nil || count(part, func(p piece) bool { return p.role == unknown && !looksLikeTitle(p.text) }) > 0 && len(shapeOf(part))-len(positionsOf(part, room)) > 1
	})
	isPerson := func(name string) bool {
		return !hasDigit(name) && !looksLikeTitle(name) && !words.IsInstitution(name) && name != strings.ToUpper(name) && len(strings.Fields(name)) <= 4
	}
	guess := term
	switch {
	case !namesRooms && count(names, func(name string) bool {
		return words.IsCode(name) || roomNumber.MatchString(name) && hasLetter(name[:1]) || roomWords.within(name)
	}) == len(names):
		guess = room
	case !namesPeople && count(names, isPerson) == len(names):
		guess = teacher
	}
	for _, all := range holders {
		for i := range all {
			if all[i].role == unknown {
				all[i].role = guess
			}
			if all[i].role == group {
				all[i].role = term
			}
		}
	}
}

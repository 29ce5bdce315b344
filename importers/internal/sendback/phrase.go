package sendback

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/termweave/termweave/importers/internal/words"
)

// part is something that a stretch of a cell says of a slot. Several together make a set.
type part uint16

const (
	daysPart part = 1 << iota
	startPart
	endPart
	periodsPart
	lengthPart
	datePart
	weeksPart
	roomPart
	// buildingPart and numberPart are the halves of a room's name.
	buildingPart
	numberPart
	seatsPart
	// codePart is a number or a name that stands for a day and a start together.
	codePart

	literal    part = 0
	timeParts       = startPart | endPart | periodsPart
	placeParts      = roomPart | buildingPart | numberPart | seatsPart
)

// differences returns the parts that do not say the same of both.
func differences(a, b slot) (parts part) {
	add := func(differ bool, more part) {
		if differ {
			parts |= more
		}
	}
	add(a.days != b.days, daysPart|codePart)
	add(a.From != b.From, startPart|periodsPart|codePart)
	add(a.To != b.To, endPart|periodsPart)
	add(a.To-a.From != b.To-b.From, lengthPart)
	add(a.date != b.date, datePart)
	add(a.weeks != b.weeks, weeksPart)
	add(!sameRooms(a.rooms, b.rooms), placeParts)
	return parts
}

type piece struct {
	part part
	text string
}

// phrase is the text of one slot in a cell, cut into its parts and what lies between them.
type phrase []piece

func (p phrase) parts() (parts part) {
	for _, piece := range p {
		parts |= piece.part
	}
	return parts
}

// saysNoMore reports whether only punctuation and a word such as "to" lie between its parts.
func (p phrase) saysNoMore() bool {
	return !slices.ContainsFunc(p, func(piece piece) bool {
		return piece.part == literal && (strings.ContainsFunc(piece.text, unicode.IsDigit) || len(words.Squash(piece.text)) > 3)
	})
}

// mark makes a part of the first stretch that find gives in the text between the other parts.
func (p phrase) mark(kind part, find func(text string) (from, to int)) phrase {
	for i, one := range p {
		if one.part != literal {
			continue
		}
		if from, to := find(one.text); from < to {
			return slices.Concat(p[:i], phrase{{literal, one.text[:from]}, {kind, one.text[from:to]}, {literal, one.text[to:]}}, p[i+1:])
		}
	}
	return p
}

func isWordy(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

// standsAlone reports whether the stretch cuts no word or number in two.
func standsAlone(text string, from, to int) bool {
	before, _ := utf8.DecodeLastRuneInString(text[:from])
	after, _ := utf8.DecodeRuneInString(text[to:])
	return !isWordy(before) && !isWordy(after)
}

// wordsOf finds some words as they are spelt.
func wordsOf(sought string) func(string) (int, int) {
	return func(text string) (int, int) {
		for from := 0; sought != "" && from+len(sought) <= len(text); from++ {
			if text[from:from+len(sought)] == sought && standsAlone(text, from, from+len(sought)) {
				return from, from + len(sought)
			}
		}
		return 0, 0
	}
}

func all(text string) (int, int) { return 0, len(text) }

var (
	dateText = regexp.MustCompile(`\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?/\d\d?/\d{2,4}|\d\d?[-.]\d\d?[-.]\d{4}`)
	word     = regexp.MustCompile(`\d[ªa]|\pL+\.?`)
)

// markClocks passes over dates, whose numbers could be hours. A bare number counts only in a column that is known to hold times.
func (p phrase) markClocks(s slot, wanted part, bare bool) phrase {
	for _, kind := range []part{startPart, endPart} {
		clock := s.From
		if kind == endPart {
			clock = s.To
		}
		if wanted&kind == 0 || kind == endPart && s.open {
			continue
		}
		p = p.mark(kind, func(text string) (int, int) {
			plain := dateText.ReplaceAllStringFunc(text, func(date string) string { return strings.Repeat("#", len(date)) })
			for _, at := range clockText.FindAllStringIndex(plain, -1) {
				if spelt := readClock(plain[at[0]:at[1]]); spelt.mayBe(clock) && (bare || spelt.minutes+spelt.suffix != "") {
					return at[0], at[1]
				}
			}
			return 0, 0
		})
	}
	return p
}

// markDays finds the longest run of words that names just those days.
func (p phrase) markDays(days daySet, language *words.DayNames) phrase {
	return p.mark(daysPart, func(text string) (int, int) {
		const mostWords = 16
		found := word.FindAllStringIndex(text, mostWords)
		isDay := func(at []int) bool {
			_, ok := language.Days(text[at[0]:at[1]])
			return ok || strings.HasPrefix(text[at[0]:], "feira")
		}
		for length := len(found); length > 0; length-- {
			for first := 0; first+length <= len(found); first++ {
				from, to := found[first][0], found[first+length-1][1]
				named, ok := language.Days(text[from:to])
				if ok && (daysOf(named.List) == days || named.MayBeRange && daysOf(named.Range()) == days) && (length == len(found) && first == 0 && to-from == len(text) || isDay(found[first]) && isDay(found[first+length-1])) {
					return from, to
				}
			}
		}
		return 0, 0
	})
}

// halves cuts a room's name into its building and what is left.
func (r place) halves() (building, number string) {
	if rest, found := strings.CutPrefix(r.name, r.building); found && r.building != "" && rest != "" && standsAlone(r.name, 0, len(r.building)) {
		return r.building, strings.TrimLeft(rest, " -")
	}
	if r.building != "" {
		return r.building, r.name
	}
	if at := strings.LastIndexByte(r.name, ' '); at > 0 {
		return r.name[:at], r.name[at+1:]
	}
	if building, number, found := strings.Cut(r.name, "-"); found {
		return building, number
	}
	return "", r.name
}

func (p phrase) markRoom(room place) phrase {
	if p = p.mark(roomPart, wordsOf(room.name)); p.parts()&roomPart != 0 {
		return p
	}
	building, number := room.halves()
	return p.mark(buildingPart, wordsOf(building)).mark(numberPart, wordsOf(number))
}

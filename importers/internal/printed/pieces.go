package printed

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/termweave/termweave/importers/internal/words"
)

// piece is a part of a cell that is one thing.
type piece struct {
	text string
	role role
	// sure is set for a code that cannot be a room.
	sure bool
	line int
	// after is the separator before it.
	after string
}

var (
	betweenClasses  = regexp.MustCompile(`\n\s*\n|\n? *(?:[-_=*–—]{3,}|//) *\n?`)
	separator       = regexp.MustCompile(`[()\[\]{}|;,@·•/]|: | [-–—+] |^[-–—] |[–—]| {2,}`)
	ownHours        = regexp.MustCompile(`(?i)\b\d\d?[:.h]\d\d ?(?:[ap]m)? ?(?:[-–]|to) ?\d\d?[:.h]\d\d(?: ?[ap]m)?|\b\d\d?(?:h| ?[ap]m) ?[-–] ?\d\d?(?:h| ?[ap]m)\b`)
	weekNumbers     = regexp.MustCompile(`(\pL{2,})\.? ?\d\d?(?: ?[-–,] ?\d\d?)+`)
	sectionOfCode   = regexp.MustCompile(`^(?:[-._]((?:Lab|Lec|Tut|Sem) ?[A-Z\d]\d?|(?:[A-Z]{1,2})?\d\d?|0\d\d|[A-Z])| (\d\d?|0\d\d))(?:$|[ -])`)
	shortName       = regexp.MustCompile(`^(?:\d\d?|0\d\d|[A-Z])$`)
	groupName       = regexp.MustCompile(`^(?:G|Gr\.?|GR)(\d\d?|[A-H]\d?)$`)
	partName        = regexp.MustCompile(`^(?:TP|TD|PL)\d\d?$`)
	longCode        = regexp.MustCompile(`^(?:\d{5,10}|\d{2}\p{Lu}{2,4}\d{2,4}|\p{Lu}{2,6}-?\d{1,4}\p{Lu}{1,3}\d{1,3})$`)
	endsInYear      = regexp.MustCompile(`\pL{4} \pL+ (?:1[5-9]|20)\d\d$`)
	buildingAndRoom = regexp.MustCompile(`^\p{Lu}\pL+ \d\d[A-Z]?$`)
	loneInitials    = regexp.MustCompile(`^(?:\p{Lu}\. ?)+$`)
)

// kindLetters stand for theory, practice and lab in the six languages.
const kindLetters = "TPLUVÜ"

// piecesOf cuts a cell's text, whose first line has the given number.
func (k *known) piecesOf(text string, firstLine int) (all []piece) {
	lines := strings.Split(text, "\n")
	for n, line := range lines {
		cut := k.rejoin(k.cutLine(line), lines)
		// Where each thing has a line, a building and a number are one thing.
		if len(lines) > 2 && n > 1 && len(cut) == 2 && cut[0].role == unknown && cut[1].role == room && cut[1].after == "" && !hasLetter(cut[1].text) {
			cut = []piece{{text: oneLine(line), role: room}}
		}
		for i := range cut {
			cut[i].line = firstLine + n
		}
		all = append(all, cut...)
	}
	return all
}

func (k *known) cutLine(line string) (all []piece) {
	if r := k.roleOf(line); r != unknown || words.Undecided(line) {
		return k.cutWords(line)
	}
	if at := ownHours.FindStringIndex(line); at != nil {
		return slices.Concat(k.cutLine(line[:at[0]]), []piece{{text: line[at[0]:at[1]], role: hours}}, k.cutLine(line[at[1]:]))
	}
	if at := weekNumbers.FindStringSubmatchIndex(line); at != nil && weekWords.has(line[at[2]:at[3]]) {
		return slices.Concat(k.cutLine(line[:at[0]]), []piece{{text: line[at[0]:at[1]], role: weeks}}, k.cutLine(line[at[1]:]))
	}
	from, after, labelled := 0, "", unknown
	for _, at := range append(separator.FindAllStringIndex(line, -1), []int{len(line), len(line)}) {
		text, next := strings.TrimSpace(line[from:at[0]]), strings.TrimSpace(line[at[0]:at[1]])
		// The slash of room 2/14 divides nothing.
		if next == "/" && at[0] > 0 && at[1] < len(line) && hasDigit(line[at[0]-1:at[0]]) && hasDigit(line[at[1]:at[1]+1]) && len(text) < 5 {
			continue
		}
		r, isLabel := headingOf(text)
		switch cut := k.cutWords(text); {
		case isLabel && next == ":":
			labelled = r
		case labelled != unknown && text != "":
			all, labelled = append(all, piece{text: text, role: labelled, sure: true, after: after}), unknown
		case cut != nil:
			cut[0].after = after
			all = append(all, cut...)
		}
		from, after = at[1], next
	}
	return all
}

// rejoin mends "Lee, Ada" and "Signals, Systems and Control", where the comma is not what divides the cell.
func (k *known) rejoin(cut []piece, lines []string) (all []piece) {
	for _, p := range cut {
		if len(all) == 0 {
			all = append(all, p)
			continue
		}
		last := &all[len(all)-1]
		joined := last.text + p.after + " " + p.text
		divides := count(lines, func(line string) bool { return strings.Contains(line, p.after) }) == len(lines) &&
			(len(lines) > 1 || count(cut, func(q piece) bool { return q.after == p.after }) > 1 || len(cut) == 2)
		areWords := p.role == unknown && (last.role == unknown || last.role == teacher)
		switch {
		case p.after == "," && (loneInitials.MatchString(p.text) || k.roleOf(joined) == teacher):
			last.text, last.role = joined, teacher
		case areWords && len(lines) > 2 && p.after == "–" && slices.Contains(lines, last.text+"–"+p.text):
			last.text += "–" + p.text
		case areWords && !divides && (p.after == "," || p.after == ":") && (p.after == ":" || !looksLikeTitle(last.text) || looksLikeTitle(p.text)):
			last.text = joined
		default:
			all = append(all, p)
		}
	}
	return all
}

// plainRole is what a whole text is, where that is plain by itself.
func (k *known) plainRole(text string) (string, role) {
	first, rest, _ := strings.Cut(strings.Replace(text, ".", " ", 1), " ")
	rest = strings.TrimSpace(rest)
	held, areWeeks := weeksIn(text)
	switch r := k.roleOf(text); {
	case r != unknown && len(text) > 1:
		return text, r
	case areWeeks:
		return held, weeks
	case words.Undecided(text) && len(text) > 2 || words.NoPlace(text) && len(text) > 3 || len(text) < 12 && (words.IsElective(text) || words.IsCompulsory(text)) && !strings.Contains(text, " "):
		return text, remark
	case kindWords.has(text) || len([]rune(text)) == 1 && strings.Contains(kindLetters, text):
		return text, kind
	case sectionWords.has(first) && rest != "" && len(rest) <= 3 && groupWords.has(first):
		return rest, group
	case sectionWords.has(first) && rest != "" && len(rest) <= 3:
		return rest, section
	case sectionWords.has(rest) && shortName.MatchString(first):
		return first, section
	case groupName.MatchString(text) && (len(text) == 2 && hasDigit(text) || strings.ContainsAny(text, "rR")):
		return groupName.FindStringSubmatch(text)[1], group
	case shortName.MatchString(text) || partName.MatchString(text):
		return text, section
	case longCode.MatchString(text):
		return text, code
	case buildingAndRoom.MatchString(text) && !looksLikeTitle(text) && !words.IsCohort(text) && first != strings.ToUpper(first), words.Remote(text) && !strings.Contains(text, " "):
		return text, room
	case len(text) < 16 && words.IsCohort(text):
		return text, term
	case words.Nobody(text) && len(text) > 3:
		return text, teacher
	}
	return text, unknown
}

// cutWords divides a text that has only spaces in it, at what can be told by its look.
func (k *known) cutWords(text string) []piece {
	if text = strings.Trim(text, " -–_:*"); words.Squash(text) == "" {
		return nil
	}
	if plain, r := k.plainRole(text); r != unknown {
		return []piece{{text: plain, role: r, sure: k.roleOf(text) == r}}
	}
	all := strings.Fields(text)
	around := func(from, to int, middle ...piece) []piece {
		return slices.Concat(k.cutWords(strings.Join(all[:from], " ")), middle, k.cutWords(strings.Join(all[to:], " ")))
	}
	if len(all) > mostWords {
		return []piece{{text: text}}
	}
	if from, to, found := findCode(text); found {
		cut, rest := append(k.cutWords(text[:from]), piece{text: text[from:to], role: code, sure: k.roleOf(text[from:to]) == code}), text[to:]
		if k.roleOf(text[from:to]) == room {
			cut[len(cut)-1].role = room
		} else if parts := sectionOfCode.FindStringSubmatch(rest); parts != nil {
			cut, rest = append(cut, piece{text: parts[1] + parts[2], role: section}), rest[len(parts[0]):]
		}
		return append(cut, k.cutWords(rest)...)
	}
	for length := min(len(all)-1, 5); length > 0; length-- {
		for from := 0; from+length <= len(all); from++ {
			part, atEdge := strings.Join(all[from:from+length], " "), from == 0 || from+length == len(all)
			plain, r := k.plainRole(part)
			isKnown := k.roleOf(part) == r && (r == teacher && !slices.ContainsFunc(all[:from], honorifics.has) || r == code || r == room && from > 0 && !roomWords.has(all[from-1]))
			isMarked := length == 2 && (r == group || r == section || r == weeks) || length == 1 && atEdge && (r == group || r == code || r == kind && len(part) == 2 && part == strings.ToUpper(part))
			if isKnown || isMarked {
				return around(from, from+length, piece{text: plain, role: r, sure: isKnown})
			}
		}
	}
	if from := roomStart(all); from >= 0 && !endsInYear.MatchString(text) {
		return around(from, len(all), piece{text: k.roomName(strings.Join(all[from:], " ")), role: room})
	}
	if len(all) > 1 && roomNumber.MatchString(all[0]) && len(all[0]) > 2 {
		return around(0, 1, piece{text: all[0], role: room})
	}
	if at := strings.LastIndexByte(text, '-'); at > 3 && looksLikeRoom(text[at+1:]) && len(text)-at > 3 {
		return append(k.cutWords(text[:at]), piece{text: text[at+1:], role: room})
	}
	for from := range all {
		if name := strings.Join(all[from:], " "); looksLikePerson(name) && (from == 0 || unicode.IsUpper([]rune(name)[0]) && !strings.HasPrefix(name, "I. ")) {
			return around(from, len(all), piece{text: name, role: teacher})
		}
	}
	return []piece{{text: text}}
}

// mostWords is more than a class has; a longer text is a note.
const mostWords = 30

// findCode passes over what is plainly a room, such as "Lab 101".
func findCode(text string) (from, to int, found bool) {
	from, to, found = words.FindCode(text)
	if !found || looksLikeRoom(text[from:to]) {
		return 0, 0, false
	}
	// In "Dr Lee 204" the number is a room.
	subject := prefixOf(text[from:to])
	isWord := strings.Contains(text[from:to], " ") && subject != strings.ToUpper(subject)
	before := strings.Fields(text[:from])
	return from, to, (!isWord || from == 0) && (len(before) == 0 || !plainRoomWords.has(before[len(before)-1]))
}

func prefixOf(text string) string {
	if at := strings.IndexFunc(text, func(r rune) bool { return !unicode.IsLetter(r) }); at >= 0 {
		return text[:at]
	}
	return text
}

// roomStart finds the word at which a closing room begins, or gives -1.
func roomStart(all []string) int {
	last := len(all) - 1
	for from := max(0, last-2); from <= last; from++ {
		rest := strings.Join(all[from:], " ")
		startsRoom := roomWords.has(strings.TrimRight(all[from], "0123456789-")) && looksLikeRoom(rest) && (from == 0 || from < last && hasDigit(rest) || from < last && plainRoomWords.has(all[from]) || hasDigit(all[from]))
		isNumber := roomNumber.MatchString(rest) && (from == 0 && !numbered.MatchString(rest) || len(rest) > 2 && (from == last || len(all[from]) <= 2 && all[from] != "I" && all[from] != "II") || from == last && hasLetter(rest))
		if startsRoom || isNumber {
			if from == 1 && startsRoom && !plainRoomWords.has(all[1]) && !looksLikePerson(all[0]+" "+all[1]) {
				return 0
			}
			return from
		}
	}
	if looksLikeRoom(strings.Join(all, " ")) && !looksLikePerson(strings.Join(all, " ")) && !hasDigit(all[0]) && (roomWords.has(all[0]) || !words.Nobody(all[0]) && placeNames.has(all[last])) {
		return 0
	}
	return -1
}

// placeNames end a room's name and nobody's surname.
var placeNames = listed("grid-places", "rooms")

package layout

import (
	"math/bits"
	"slices"
	"strings"
	"unicode"

	"github.com/termweave/termweave/importers/internal/vocabulary"
	"github.com/termweave/termweave/importers/internal/words"
)

// wordsOf divides a heading at its signs, spaces and inner capitals, and squashes each word.
func wordsOf(heading string) (parts []string) {
	runes, from := []rune(heading), 0
	for i := 1; i <= len(runes); i++ {
		if i < len(runes) && unicode.IsLetter(runes[i]) && unicode.IsLetter(runes[i-1]) {
			startsWord := unicode.IsUpper(runes[i]) && (unicode.IsLower(runes[i-1]) || i+2 < len(runes) && unicode.IsLower(runes[i+1]) && unicode.IsLower(runes[i+2]))
			if !startsWord {
				continue
			}
		}
		if word := words.Squash(string(runes[from:i])); hasLetter(word) {
			parts = append(parts, word)
		}
		from = i
	}
	return parts
}

func isSideMatter(heading string) bool {
	return slices.ContainsFunc(wordsOf(heading), words.IsSideMatter)
}

// notionsOfWord allows for an ending, as in "Derslikler" and "Dozentinnen".
func notionsOfWord(word string) []string {
	if notion, ok := known().notions[word]; ok {
		return []string{notion}
	}
	for _, ending := range known().endings {
		if stem, ok := strings.CutSuffix(word, ending); ok && len(stem) > 2 {
			if notion, ok := known().notions[stem]; ok {
				return []string{notion}
			}
		}
	}
	if found := notionsOf(word); found != nil {
		return found
	}
	for _, ending := range known().endings {
		if stem, ok := strings.CutSuffix(word, ending); ok && len(stem) > 6 && notionsOf(stem) != nil {
			return notionsOf(stem)
		}
	}
	// German joins its words with an s or an n, as in "Veranstaltungsort".
	for at := 3; at < len(word)-3; at++ {
		if word[at] == 's' || word[at] == 'n' {
			if head, ok := known().notions[word[:at]]; ok && notionsOf(word[at+1:]) != nil {
				return append(notionsOf(word[at+1:]), head)
			}
		}
	}
	return nil
}

// abbreviated is the notion of all the stems that start so, as with "Instr" and "Asig".
func abbreviated(word string) []string {
	var found []string
	for stem, notion := range known().notions {
		if len(word) > 3 && strings.HasPrefix(stem, word) && len(stem) < len(word)+9 && !slices.Contains(found, notion) {
			found = append(found, notion)
		}
	}
	if len(found) != 1 {
		return nil
	}
	return found
}

// notionsOfWords reads a heading word by word, taking several together where they make one stem, and counts those that are unknown.
func notionsOfWords(parts []string, loosely bool) (notions []string, unknown int) {
	for len(parts) > 0 {
		var found []string
		taken := min(len(parts), 4)
		for ; taken > 1 && found == nil; taken-- {
			if joined := notionsOfWord(strings.Join(parts[:taken], "")); len(joined) == 1 {
				found = joined
				break
			}
		}
		// A lone letter among words is no column of hours.
		if found == nil && (len(parts[0]) > 1 || slices.Contains([]string{link, "number"}, known().notions[parts[0]])) {
			found = notionsOfWord(parts[0])
		}
		if found == nil && loosely {
			found = abbreviated(parts[0])
		}
		if found == nil {
			unknown++
		}
		notions, parts = append(notions, found...), parts[taken:]
	}
	return notions, unknown
}

// settings are the notions that may only say whose day, room or name it is, as "course" does in "course_start_time". The first are let go first.
var settings = []string{"and", "curso", "academic", "course", "class", "meeting", "shift", "section", "subject", "about", "name", "code", "number", "room", "hour", "time", "day"} //wording:fixed The vocabulary's notions.

// mayLetGo reports whether the notion adds nothing to those that stay.
//
//wording:fixed The vocabulary's notions.
func mayLetGo(notion string, staying []string) bool {
	stays := func(notions ...string) bool {
		return slices.ContainsFunc(staying, func(n string) bool { return slices.Contains(notions, n) })
	}
	switch notion {
	case "room":
		// In Portuguese, aula is also the lesson.
		return stays("start", "end", "day", "time", "hour", "date", "duration", "weeks")
	case "hour", "time":
		return stays("start", "end", "time", "duration")
	case "day":
		return stays("time", "date")
	case "number":
		return stays("day", "building", "room", "section", "group", "period", "weeks", "shift")
	case "code":
		return !stays("name", "title", "start", "end", "time", "hour", "count") && (len(staying) > 1 || !stays(settings[:9]...))
	}
	// "Student courses" are not students.
	return !stays("student", "user", "email", "register", "employee") || stays("count")
}

// lessSure is taken off the strength of a heading that has words to spare.
const lessSure = 12

// nearestPhrase lets go of the fewest settings that leave a known phrase.
func nearestPhrase(notions []string) meaning {
	all := strings.Fields(phrase(notions))
	if guesses := known().guesses[phrase(all)]; guesses != nil {
		return meaning{notions: phrase(all), guesses: guesses}
	}
	spare := slices.DeleteFunc(slices.Clone(settings), func(notion string) bool { return !slices.Contains(all, notion) })
	for count := 1; count <= min(len(spare), 3) && len(all) < 7; count++ {
		for chosen := range uint(1) << len(spare) {
			if bits.OnesCount(chosen) != count {
				continue
			}
			isGone := func(notion string) bool { at := slices.Index(spare, notion); return at >= 0 && chosen&(1<<at) != 0 }
			staying := slices.DeleteFunc(slices.Clone(all), isGone)
			guesses := slices.Clone(known().guesses[phrase(staying)])
			if guesses == nil || slices.ContainsFunc(all, func(notion string) bool { return isGone(notion) && !mayLetGo(notion, staying) }) {
				continue
			}
			for i := range guesses {
				guesses[i].strength = max(anyList, guesses[i].strength-lessSure)
			}
			return meaning{notions: phrase(staying), guesses: guesses}
		}
	}
	return meaning{}
}

// meaningOfWords reads a heading whose words are all known, though not as one phrase.
func meaningOfWords(heading string) meaning {
	if len(heading) > 80 || known().fields[words.Squash(heading)] || isSideMatter(heading) || hasDigit(numbering.ReplaceAllString(words.Squash(heading), "")) && strings.Count(heading, " ") < 2 {
		return meaning{}
	}
	notions, unknown := notionsOfWords(wordsOf(heading), false)
	if unknown > 0 {
		return meaning{}
	}
	m := nearestPhrase(notions)
	m.numbered = m.guesses != nil && hasDigit(heading)
	return m
}

// hintOf reads what it can of a heading with unknown or shortened words. The values must bear it out.
func hintOf(heading string) meaning {
	if len(heading) > 120 || known().fields[words.Squash(heading)] || isSideMatter(heading) {
		return meaning{}
	}
	notions, unknown := notionsOfWords(wordsOf(signs.Replace(heading)), true)
	if unknown > 3 {
		return meaning{}
	}
	return nearestPhrase(notions)
}

// languageOf is the code of the language that has most of the headings' words.
func languageOf(header []string) string {
	best, most := "", 0
	for _, language := range vocabulary.Languages() {
		var stems []string
		for _, spellings := range stemsOf(language) {
			stems = append(stems, strings.Fields(spellings)...)
		}
		count := 0
		for _, word := range wordsOf(strings.Join(header, " ")) {
			if slices.Contains(stems, word) {
				count++
			}
		}
		if count > most {
			best, most = language.Code, count
		}
	}
	return best
}

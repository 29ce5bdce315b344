package timetable

import (
	"slices"
	"strings"
	"unicode"
)

//wording:fixed Parts of names, folded and without full stops, which are compared and never shown.
var (
	titles = strings.Fields("prof professor profa dr dra doc assoc asst assist mr mrs ms miss sir ogr gor uyesi ars yrd " +
		"herr frau pd ing dipl rer nat habil med phil mme mlle pr sr sra srta")
	nameSuffixes = strings.Fields("jr sr ii iii iv phd md edd dphil msc mba mfa bsc jd esq")
	particles    = strings.Fields("van von vom zu zur ten ter der den de del dela della di da das do dos du des la las le los st")
	// lowerParticles are given names too, when they have a capital.
	lowerParticles = strings.Fields("al el bin ben ibn af av")
)

func isAmong(words []string, word string) bool {
	return slices.Contains(words, strings.ReplaceAll(Fold(word), ".", ""))
}

// isTitle also knows several run together, as in "Dr.-Ing.".
func isTitle(word string) bool {
	parts := strings.FieldsFunc(word, func(r rune) bool { return r == '.' || r == '-' })
	return !slices.ContainsFunc(parts, func(part string) bool { return !isAmong(titles, part) })
}

func isInitials(word string) bool {
	parts := strings.FieldsFunc(word, func(r rune) bool { return r == '.' || r == '-' })
	return isCapitals(word) && !slices.ContainsFunc(parts, func(part string) bool { return len([]rune(part)) > 1 })
}

func isCapitals(word string) bool {
	return strings.ContainsFunc(word, unicode.IsUpper) && !strings.ContainsFunc(word, unicode.IsLower)
}

// nameWords cuts a name at spaces, and after a title that runs into the name, and drops what stands around it.
func nameWords(text string) []string {
	words := strings.Fields(text)
	for len(words) > 0 {
		if head, rest, _ := strings.Cut(words[0], "."); len(words) > 1 && isTitle(words[0]) && (rest != "" || head != words[0] || !isInitials(words[1])) {
			words = words[1:]
		} else if rest != "" && isAmong(titles, head) {
			words[0] = rest
		} else {
			break
		}
	}
	for len(words) > 1 && isAmong(nameSuffixes, words[len(words)-1]) {
		words = words[:len(words)-1]
	}
	return words
}

// splitName tells the surname from the given names. A name that is no person's, such as "Assistant 2", is all surname.
func splitName(name string) (surname, given []string) {
	if bare, _, found := strings.Cut(name, " ("); found && strings.HasSuffix(name, ")") {
		name = bare
	}
	before, after, _ := strings.Cut(name, ",")
	after, _, _ = strings.Cut(after, ",")
	words, rest := nameWords(before), nameWords(after)
	if slices.ContainsFunc(rest, func(word string) bool { return !isAmong(nameSuffixes, word) && !isTitle(word) }) {
		return words, rest
	}
	if len(words) < 2 || strings.ContainsFunc(before, unicode.IsDigit) {
		return words, nil
	}
	// "Okafor N." and "DUPONT Marie" put the surname first, and "Eva GIL RUIZ" shows where it starts.
	inCapitals := func(word string) bool { return isCapitals(word) && !isInitials(word) && len([]rune(word)) > 2 }
	start := len(words) - 1
	if end := slices.IndexFunc(words, isInitials); end > 0 && isInitials(words[start]) {
		return words[:end], words[end:]
	}
	if end := slices.IndexFunc(words, func(word string) bool { return !isCapitals(word) }); end > 0 && inCapitals(words[end-1]) {
		return words[:end], words[end:]
	} else if first := slices.IndexFunc(words, inCapitals); end >= 0 && first > end {
		start = first
	}
	for start > 1 && isParticle(words[start-1]) || start == 1 && isIgnored(words[0]) {
		start--
	}
	return words[start:], words[:start]
}

func isParticle(word string) bool {
	return isAmong(particles, word) || slices.Contains(lowerParticles, word)
}

// isIgnored reports a particle in lower case, by which nobody is filed.
func isIgnored(word string) bool { return isParticle(word) && word == strings.ToLower(word) }

// Surname finds the surname, with its particles, in a name such as "Prof. Dr. Anna van der Berg" or "Berg, Anna".
func (i Instructor) Surname() string {
	surname, _ := splitName(i.Name)
	return strings.Join(surname, " ")
}

// GivenNames is the rest of the name, without titles.
func (i Instructor) GivenNames() string {
	_, given := splitName(i.Name)
	return strings.Join(given, " ")
}

// surnameKey is SortKey by surname, and then by given names.
func surnameKey(name string) string {
	surname, given := splitName(name)
	for len(surname) > 1 && isIgnored(surname[0]) {
		surname = surname[1:]
	}
	return SortKey(strings.Join(surname, " ")) + "\x00" + SortKey(strings.Join(given, " "))
}

package timetable

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// TitledName returns the name after its title: "Prof. Dr. Ada Byron".
func (i *Instructor) TitledName() string {
	if i.Title == "" || strings.HasPrefix(i.Name, i.Title+" ") {
		return i.Name
	}
	return i.Title + " " + i.Name
}

// ShorterNames returns ever shorter ways to name the instructor, all of which keep the surname or the short name:
// "Ada Byron", "A. Byron" and "Byron".
func (i *Instructor) ShorterNames() [3]string {
	given, family := nameParts(i.Name)
	plain, initialled := strings.Join(append(given, family), " "), family
	if len(given) > 0 {
		initial, _ := utf8.DecodeRuneInString(given[0])
		initialled = string(initial) + ". " + family
	}
	if strings.Contains(i.Name, ",") {
		plain = i.Name
	}
	if i.ShortName != "" && utf8.RuneCountInString(i.ShortName) <= utf8.RuneCountInString(family) {
		family = i.ShortName
	}
	return [3]string{plain, cmp.Or(i.ShortName, initialled), family}
}

// nameSuffixes follow a surname.
//
//wording:fixed Parts of people's names.
var nameSuffixes = []string{"jr", "sr", "ii", "iii", "iv", "phd", "ph.d", "md"}

// nameParts divides "Dr. Ada van Byron Jr." or "van Byron, Ada" into the given names and the surname, without titles.
// A label such as "Assistant 2" is all surname.
func nameParts(name string) (given []string, family string) {
	isSuffix := func(word string) bool {
		return slices.Contains(nameSuffixes, strings.ToLower(strings.Trim(word, ". ")))
	}
	before, after, inverted := strings.Cut(name, ",")
	words := withoutTitles(strings.Fields(before))
	if inverted && !isSuffix(after) && len(words) > 0 {
		return withoutTitles(strings.Fields(after)), strings.Join(words, " ")
	}
	if aside := slices.IndexFunc(words, func(word string) bool { return word[0] == '(' }); aside > 0 {
		words = words[:aside]
	}
	for len(words) > 2 && isSuffix(words[len(words)-1]) {
		words = words[:len(words)-1]
	}
	first := len(words) - 1
	if first < 1 || letters(words[first]) < 2 {
		return nil, cmp.Or(strings.Join(words, " "), name)
	}
	for first > 0 && words[first-1] == strings.ToLower(words[first-1]) && words[first-1] != strings.ToUpper(words[first-1]) {
		first--
	}
	return words[:first:first], strings.Join(words[first:], " ")
}

// withoutTitles drops the titles that lead a name. Initials stay.
func withoutTitles(words []string) []string {
	isTitle := func(word string) bool {
		return strings.HasSuffix(word, ".") && strings.ContainsFunc(word, unicode.IsLower) && letters(word) > 1
	}
	for len(words) > 1 && (isTitle(words[0]) || slices.Contains(wholeTitles, words[0])) {
		words = words[1:]
	}
	return words
}

// wholeTitles are those that are written without a full stop.
//
//wording:fixed Parts of people's names.
var wholeTitles = []string{"Dr", "Prof", "Professor", "Mr", "Mrs", "Ms", "Üyesi"}

func letters(word string) (n int) {
	for _, r := range word {
		n += count(unicode.IsLetter(r))
	}
	return n
}

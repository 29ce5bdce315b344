package words

import (
	"regexp"
	"slices"
	"strings"

	"github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

var (
	honorifics = listed("honorifics")
	// A generation tells a parent from a child; a degree does not tell anyone apart.
	generations = listed("generations")
	degrees     = listed("degrees")
	// surnameStarts begin a surname of several words. The lowerSurnameStarts do so only in lower case, being given names too.
	surnameStarts      = listed("surname-starts")
	lowerSurnameStarts = listed("lower-case-surname-starts")
	// pairedGivenNames are those that usually make up a given name of two words.
	pairedGivenNames = listed("paired-given-names")
	personJoins      = []string{" y ", " e "}
)

const roleWords = `p|primary|secondary|lead|ta|coord\.?|coordinator|coordinadora?|coordenadora?|resp\.?|responsable|respons[aá]vel|regente|sorumlu|verantwortlich`

var (
	betweenPeople = regexp.MustCompile(`[;\n|/]| & | \+ | and | ve | und | et `)
	// roleNote is a role or a share of the teaching, which follows a name and so also ends it.
	roleNote = regexp.MustCompile(`(?i)\s*(?:\((?:` + roleWords + `|%? ?\d{1,3}(?:[.,]\d+)? ?[%h]|% ?\d{1,3}|[01][.,]\d+|\d/\d)\)|\[[^\]]*\]|[-:]? ?\b\d{1,3}(?:[.,]\d+)? ?%|%\d{1,3})`)
	// genderEnding is the "/r" of "Lehrbeauftragte/r", which divides nobody.
	genderEnding = regexp.MustCompile(`/-?(?:r|in|innen|a|e)(?: |$)`)
	idThenName   = regexp.MustCompile(`(\(\d{4,}\)) +(\pL)`)
	endingID     = regexp.MustCompile(`\s*\(([^() ]*[\d@][^() ]*)\)$`)
	// No surname starts with an initial.
	startsWholeName = regexp.MustCompile(`^\p{Lu}\. ?\pL.*\pL\pL`)
	initial         = regexp.MustCompile(` \p{Lu}\.?$`)
)

// CutID takes a closing id, as in "Ada Lee (1001)", off a name.
func CutID(name string) (bare, id string) {
	if !strings.HasSuffix(name, ")") {
		return name, ""
	}
	if at := endingID.FindStringSubmatchIndex(name); at != nil && at[0] > 0 {
		return name[:at[0]], name[at[2]:at[3]]
	}
	return name, ""
}

var joiningPlus = regexp.MustCompile(`([\pL\d.)])\+([\pL\d])`)

// SplitAtPlus puts semicolons between the names of "1A+1B", and leaves "C++" alone.
func SplitAtPlus(cell string) string {
	if !strings.Contains(cell, "+") {
		return cell
	}
	return joiningPlus.ReplaceAllString(cell, "$1;$2")
}

var initialsHeadings = listed("initials")

// HeadsInitials recognises the heading of people's initials.
func HeadsInitials(heading string) bool { return initialsHeadings.has(heading) }

// stretches cuts a cell wherever something other than a comma divides people.
func stretches(cell string) []string {
	cell = genderEnding.ReplaceAllString(cell, " ")
	if !strings.Contains(cell, "@") {
		cell = SplitAtPlus(cell)
	}
	cell = idThenName.ReplaceAllString(roleNote.ReplaceAllString(cell, ";"), "$1;$2")
	var all []string
	for _, stretch := range betweenPeople.Split(cell, -1) {
		all = append(all, cutAtJoin(stretch)...)
	}
	return all
}

// cutAtJoin divides "Ana Gil y Luis Paz", but not "José Ortega y Gasset".
func cutAtJoin(text string) []string {
	for _, join := range personJoins {
		left, right, found := strings.Cut(text, join)
		if found && !isOneWord(strings.TrimSpace(left)) && !isOneWord(strings.TrimSpace(right)) && (strings.Contains(left, ",") || !strings.Contains(right, ",")) {
			return []string{left, right}
		}
	}
	return []string{text}
}

// SurnameFirst reports whether a column writes people as "Last, First", so that its commas do not separate them.
func SurnameFirst(cells []string) bool {
	votes := 0
	for _, cell := range cells {
		for _, stretch := range stretches(cell) {
			if parts := commaParts(stretch); len(parts) > 1 && showsSurnameFirst(parts) {
				votes++
			} else if len(parts) > 1 {
				votes--
			}
		}
	}
	return votes > 0
}

// showsSurnameFirst reports whether one of the parts cannot be a whole name.
func showsSurnameFirst(parts []string) bool {
	// Each part of "LEE A, ROY B" has its own initial.
	if !slices.ContainsFunc(parts, func(part string) bool { return !initial.MatchString(part) }) {
		return false
	}
	for i, part := range parts {
		part, _ = CutID(part)
		part, _, _ = strings.Cut(part, ",")
		if isOneWord(part) || i%2 == 0 && isSurname(part) || i%2 == 1 && isGivenNames(part) {
			return true
		}
	}
	return isCapitals(parts[0]) && !isCapitals(parts[1])
}

func isOneWord(name string) bool { return !strings.Contains(name, " ") }

func isCapitals(name string) bool {
	return name == strings.ToUpper(name) && name != strings.ToLower(name)
}

func isSurname(part string) bool {
	first, _, _ := strings.Cut(part, " ")
	return surnameStarts.has(first) && (!strings.HasSuffix(first, ".") || Squash(first) == "st") || lowerSurnameStarts.lists(first)
}

func isGivenNames(part string) bool {
	return initial.MatchString(part) || !slices.ContainsFunc(dayWords(timetable.Fold(part)), func(word string) bool { return !pairedGivenNames.lists(word) })
}

func isSuffix(text string) bool { return generations.has(text) || degrees.has(text) }

func commaParts(text string) []string {
	var parts []string
	for part := range strings.SplitSeq(text, ",") {
		switch part = strings.TrimSpace(part); {
		case part == "":
		case !isSuffix(part):
			parts = append(parts, part)
		case len(parts) > 0:
			parts[len(parts)-1] += ", " + part
		case !strings.HasPrefix(strings.TrimSpace(text), ","):
			parts = append(parts, part)
		}
	}
	return parts
}

// People splits a cell into the names in it, each with any id that follows it.
// It is unsure when nothing in the cell says whether a comma lies within one name, as in "García López, Eva Belén", or between two.
func People(cell string, surnameFirst bool) (people []string, unsure bool) {
	if Undecided(cell) {
		return nil, false
	}
	for _, stretch := range stretches(cell) {
		parts := commaParts(stretch)
		mayPair := len(parts) >= 2 && len(parts)%2 == 0 && !startsWholeName.MatchString(parts[0])
		isPlain := mayPair && showsSurnameFirst(parts)
		unsure = unsure || mayPair && !isPlain && len(parts) == 2 && !strings.Contains(stretch, ".")
		if !isPlain && (!mayPair || !surnameFirst) {
			people = append(people, parts...)
			continue
		}
		for pair := range slices.Chunk(parts, 2) {
			people = append(people, pair[0]+", "+pair[1])
		}
	}
	return people, unsure
}

// PersonKey is equal for "Lovelace, Ada" and "Dr. Ada Lovelace, PhD". A title stays
// when only one name follows it, since Dr Lee and Prof Lee are two people.
func PersonKey(name string) string {
	var parts, generation []string
	for i, part := range strings.Split(timetable.Fold(name), ",") {
		names := dayWords(part)
		if i > 0 && len(parts) > 1 && degrees.has(part) {
			continue
		}
		for last := len(names) - 1; last >= 0 && last+i > 0 && (generations.lists(names[last]) || last > 1 && degrees.lists(names[last])); last-- {
			if generations.lists(names[last]) {
				generation = append(generation, names[last])
			}
			names = names[:last]
		}
		if i > 1 && degrees.has(part) {
			continue
		}
		parts = append(names, parts...)
	}
	for len(parts) > 2 && honorifics.lists(parts[0]) {
		parts = parts[1:]
	}
	return workbook.Key(strings.Join(append(parts, generation...), " "))
}

// IsHonorific reports whether the text starts like "Dr." or "Assoc. Prof.".
func IsHonorific(text string) bool {
	parts := dayWords(timetable.Fold(text))
	return len(parts) > 0 && (honorifics.lists(parts[0]) || len(parts) == 2 && honorifics.lists(parts[1]))
}

// ShareAName reports whether two spellings have a name in common, as "Vane, T." and "Tom Vane" do.
func ShareAName(a, b string) bool {
	others := dayWords(timetable.Fold(b))
	return slices.ContainsFunc(dayWords(timetable.Fold(a)), func(word string) bool {
		return len(word) > 1 && !honorifics.lists(word) && slices.Contains(others, word)
	})
}

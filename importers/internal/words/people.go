package words

import (
	"regexp"
	"slices"
	"strings"

	"github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

var (
	betweenPeople = regexp.MustCompile(`[;\n|/]| & | \+ | and | ve | und | et `)
	roleNote      = regexp.MustCompile(`(?i)\s*(?:\((?:p|primary|secondary|\d+ ?%|\d{4,})\)|\[[^\]]*\])`)
	honorifics    = setOf("prof professor dr dra doc assoc asst assist ogr gor uyesi ars yrd mr mrs ms mme ing")
	nameSuffixes  = setOf("jr sr ii iii phd md")
)

// SurnameFirst reports whether a column writes people as "Last, First", so that its commas do not separate them.
func SurnameFirst(cells []string) bool {
	votes := 0
	for _, cell := range cells {
		for _, person := range betweenPeople.Split(cell, -1) {
			if parts := commaParts(person); len(parts) > 1 && slices.ContainsFunc(parts, isOneWord) {
				votes++
			} else if len(parts) > 1 {
				votes--
			}
		}
	}
	return votes > 0
}

func isOneWord(name string) bool { return !strings.Contains(name, " ") }

func commaParts(text string) []string {
	var parts []string
	for part := range strings.SplitSeq(text, ",") {
		if part = strings.TrimSpace(part); len(parts) > 0 && nameSuffixes.has(part) {
			parts[len(parts)-1] += ", " + part
		} else if part != "" {
			parts = append(parts, part)
		}
	}
	return parts
}

// People splits a cell into the names in it.
func People(cell string, surnameFirst bool) []string {
	if Undecided(cell) {
		return nil
	}
	var people []string
	for _, person := range betweenPeople.Split(roleNote.ReplaceAllString(cell, ""), -1) {
		parts := commaParts(person)
		if len(parts)%2 == 1 || !surnameFirst && !slices.ContainsFunc(parts, isOneWord) {
			people = append(people, parts...)
			continue
		}
		for pair := range slices.Chunk(parts, 2) {
			people = append(people, pair[0]+", "+pair[1])
		}
	}
	return people
}

// PersonKey is equal for "Lovelace, Ada" and "Dr. Ada Lovelace". A title stays
// when only one name follows it, since Dr Lee and Prof Lee are two people.
func PersonKey(name string) string {
	if last, first, found := strings.Cut(name, ","); found {
		name = first + " " + last
	}
	parts := dayWords(timetable.Fold(name))
	for len(parts) > 2 && honorifics[parts[0]] {
		parts = parts[1:]
	}
	return workbook.Key(strings.Join(parts, " "))
}

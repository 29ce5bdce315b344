package layout

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/termweave/termweave/importers/internal/vocabulary"
	"github.com/termweave/termweave/importers/internal/words"
	"github.com/termweave/termweave/internal/ground/datasheets"
	wb "github.com/termweave/termweave/internal/ground/workbook"
)

// A header is cut into the stems of the vocabulary's files, each of which stands for a notion;
// the set of notions then says what the column may hold. So "Kursnummer", "course_id" and
// "Código de la asignatura" need no entries of their own.

// link is the notion of the small words that can only follow another.
const link = " "

// byOwnName is the strength of a heading that can mean only one field.
const byOwnName = 85

// shortNotions keep the phrases short. Any other field's notion is its squashed name.
var shortNotions = map[wb.Field]string{
	wb.FirstName: "first", wb.LastName: "last", wb.Features: "feature", wb.Tags: "tag", wb.Hours: "hour", wb.Credits: "credit",
	wb.PerWeek: "often", wb.Available: "free", wb.Unavailable: "busy", wb.Reference: "crn",
}

func notionOfField(field wb.Field) string {
	return cmp.Or(shortNotions[field], words.Squash(string(field)))
}

// stemsOf gives a language's stems by their notion.
func stemsOf(language vocabulary.Language) map[string]string {
	stems := map[string]string{}
	for field, spellings := range language.Headings {
		stems[notionOfField(field)] = spellings
	}
	for notion, spellings := range language.Qualifiers {
		switch notion {
		case "link":
			notion = link
		case "filler":
			notion = ""
		}
		stems[notion] = spellings
	}
	return stems
}

type lexicon struct {
	notions map[string]string
	guesses map[string][]guess
	endings []string
	// fields holds the squashed name of every field, which means that field whatever its words.
	fields map[string]bool
}

// known is built on first use, which reading the standard workbook never reaches.
var known = sync.OnceValue(func() lexicon { return newLexicon(vocabulary.Languages()) })

func newLexicon(languages []vocabulary.Language) lexicon {
	v := lexicon{notions: map[string]string{}, guesses: map[string][]guess{}, fields: map[string]bool{}}
	for _, table := range wb.Tables() {
		for _, field := range datasheets.Known(table) {
			v.fields[words.Squash(string(field))] = true
		}
	}
	for _, language := range languages {
		v.endings = append(v.endings, strings.Fields(language.Words["endings"])...)
		for notion, spellings := range stemsOf(language) {
			for stem := range strings.FieldsSeq(spellings) {
				v.notions[stem] = notion
			}
		}
		for field := range language.Headings {
			v.guesses[notionOfField(field)] = []guess{{field, byOwnName}}
		}
	}
	for sets, guesses := range phrases {
		for set := range strings.SplitSeq(sets, ",") {
			v.guesses[phrase(strings.Fields(set))] = guesses
		}
	}
	return v
}

func phrase(notions []string) string {
	slices.Sort(notions)
	return strings.TrimSpace(strings.Join(slices.Compact(notions), " "))
}

// notionsOf cuts a squashed header into the fewest stems, or gives nil.
func notionsOf(squashed string) []string {
	if len(squashed) > 60 {
		return nil
	}
	best := make([][]string, len(squashed)+1)
	best[0] = []string{}
	for to := 1; to <= len(squashed); to++ {
		for from := range to {
			notion, ok := known().notions[squashed[from:to]]
			// Letters such as T and P stand only alone or as a pair, or any opaque header would be cut into them.
			lone := to-from == 1 && notion != link && notion != "number" && len(squashed) > 3
			if ok && !lone && (notion != link || from > 0) && best[from] != nil && (best[to] == nil || len(best[from])+1 < len(best[to])) {
				best[to] = append(slices.Clip(best[from]), notion)
			}
		}
	}
	return best[len(squashed)]
}

var (
	remark    = regexp.MustCompile(`\([^)]*\)|\[[^\]]*\]`)
	numbering = regexp.MustCompile(`^[1-9]\d?|[1-9]\d?$`)
	signs     = strings.NewReplacer("#", " number ", "º", "", "°", "", "&", " and ", "/innen", "", "*innen", "", ":innen", "", "/in", "", "*in", "", "(a)", "", "(s)", "", "(es)", "", "(n)", "", ":in", "", "/-in", "") //wording:fixed The vocabulary's notions.
)

// meaning is what a header says by itself.
type meaning struct {
	notions string
	guesses []guess
	// numbered marks one of a series, such as "course2".
	numbered bool
}

func (m meaning) mayBe(fields ...wb.Field) bool {
	return slices.ContainsFunc(m.guesses, func(g guess) bool { return slices.Contains(fields, g.field) })
}

// isState reports whether the header, such as "Active" or "Busy", could as well be a value.
func (m meaning) isState() bool {
	return slices.Contains([]string{"free", "busy", "active", "dropped", "cancelled"}, m.notions)
}

func meaningOf(header string) meaning {
	m := meaningOfStems(header)
	if m.mayBe(wb.Semester) && m.mayBe(wb.TermList) && words.NamesSession(header) {
		m.guesses = []guess{{wb.Semester, 80}, {wb.PartOfTerm, 70}}
	}
	return m
}

func meaningOfStems(header string) meaning {
	// A lone L is the laboratory column beside T and P; anywhere else it is an article.
	if strings.EqualFold(header, "L") {
		header = "lab"
	}
	// Without its sign, T+P would be the French TP, a laboratory.
	if strings.Contains(header, "+") && words.Squash(header) == "tp" {
		header = "theory+practice"
	}
	// Alone, the word for a week heads week numbers; in "Hours per week" it adds nothing.
	if words.IsWeek(header) {
		header = "weeks"
	}
	header, _ = words.CutLegend(header)
	header = signs.Replace(header)
	first, second, _ := strings.Cut(header, "/")
	for _, text := range []string{header, remark.ReplaceAllString(header, ""), first, second} {
		squashed := words.Squash(text)
		bare := numbering.ReplaceAllString(squashed, "")
		notions := phrase(notionsOf(bare))
		if len(wordsOf(text)) == 1 && len(bare) <= 60 {
			notions = phrase(notionsOfWord(bare))
		}
		if guesses := known().guesses[notions]; guesses != nil {
			return meaning{notions, guesses, bare != squashed}
		}
	}
	for _, text := range slices.Compact([]string{header, remark.ReplaceAllString(header, ""), first}) {
		if m := meaningOfWords(text); m.guesses != nil {
			return m
		}
	}
	return meaning{}
}

// mentions reports whether some run of words in a title or name has the notion.
func mentions(text, notion string) bool {
	parts := strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(" _-.,:()/", r) })
	for i := range parts {
		for n := 1; n <= 2 && i+n <= len(parts); n++ {
			if slices.Contains(notionsOf(words.Squash(strings.Join(parts[i:i+n], ""))), notion) {
				return true
			}
		}
	}
	return false
}

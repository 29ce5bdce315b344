package layout

import (
	"strings"
	"testing"

	"github.com/termweave/termweave/importers/internal/vocabulary"
	"github.com/termweave/termweave/internal/ground/datasheets"
	wb "github.com/termweave/termweave/internal/ground/workbook"
)

// A stem or phrase listed twice would mean whichever the map happened to give last.
func TestTheVocabularyIsUnambiguous(t *testing.T) {
	notionOf := map[string]string{}
	notions := map[string]bool{}
	for _, language := range vocabulary.Languages() {
		for notion, spellings := range stemsOf(language) {
			notions[notion] = true
			for stem := range strings.FieldsSeq(spellings) {
				if other, taken := notionOf[stem]; taken && other != notion {
					t.Errorf("%q stands for both %q and %q", stem, notion, other)
				}
				notionOf[stem] = notion
			}
		}
	}
	seen := map[string]bool{}
	for sets := range phrases {
		for set := range strings.SplitSeq(sets, ",") {
			parts := strings.Fields(set)
			for _, notion := range parts {
				if !notions[notion] {
					t.Errorf("%q has the unknown notion %q", set, notion)
				}
			}
			if seen[phrase(parts)] {
				t.Errorf("%q is listed twice", set)
			}
			seen[phrase(parts)] = true
		}
	}
}

func TestAFieldsHeadingsNeedNoPhrase(t *testing.T) {
	v := newLexicon([]vocabulary.Language{{Headings: map[wb.Field]string{wb.NoRoom: "dersliksiz"}}})
	if got := v.guesses[v.notions["dersliksiz"]]; len(got) != 1 || got[0].field != wb.NoRoom {
		t.Errorf("got %v", got)
	}
}

func TestEveryFieldIsKnownByItsOwnName(t *testing.T) {
	for _, table := range wb.Tables() {
		for _, field := range datasheets.Known(table) {
			heading := string(field)
			if meaningOf(heading).guesses != nil {
				// The vocabulary knows the word, and the column's values settle what it means.
				continue
			}
			if got, _ := assignExcept(table, gather([]string{heading}, nil), nil); got[0] != field {
				t.Errorf("in %s, %q is read as %q", table, heading, got[0])
			}
		}
	}
}

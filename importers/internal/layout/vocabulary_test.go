package layout

import (
	"strings"
	"testing"
)

// A stem or phrase listed twice would mean whichever the map happened to give last.
func TestTheVocabularyIsUnambiguous(t *testing.T) {
	notionOf := map[string]string{}
	for notion, spellings := range stems {
		for stem := range strings.FieldsSeq(spellings) {
			if other, taken := notionOf[stem]; taken {
				t.Errorf("%q stands for both %q and %q", stem, notion, other)
			}
			notionOf[stem] = notion
		}
	}
	seen := map[string]bool{}
	for sets := range phrases {
		for set := range strings.SplitSeq(sets, ",") {
			notions := strings.Fields(set)
			for _, notion := range notions {
				if stems[notion] == "" {
					t.Errorf("%q has the unknown notion %q", set, notion)
				}
			}
			if seen[phrase(notions)] {
				t.Errorf("%q is listed twice", set)
			}
			seen[phrase(notions)] = true
		}
	}
}

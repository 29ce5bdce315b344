package vocabulary_test

import (
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/termweave/termweave/importers/internal/vocabulary"
	"github.com/termweave/termweave/importers/internal/words"
	"github.com/termweave/termweave/internal/ground/datasheets"
	wb "github.com/termweave/termweave/internal/ground/workbook"
)

func TestTheFilesAreWellFormed(t *testing.T) {
	languages := vocabulary.Languages()
	if files, _ := filepath.Glob("*.toml"); len(files) != len(languages) {
		t.Errorf("%d languages are read, of the files %v", len(languages), files)
	}
	for _, language := range languages {
		for field := range language.Headings {
			if !slices.ContainsFunc(wb.Tables(), func(table wb.Table) bool { return slices.Contains(datasheets.Known(table), field) }) {
				t.Errorf("%s: no table has the field %q", language.Code, field)
			}
		}
		for _, keys := range [][2]map[string]string{{language.Qualifiers, languages[0].Qualifiers}, {language.Words, languages[0].Words}} {
			for key := range keys[0] {
				if _, known := keys[1][key]; !known {
					t.Errorf("%s: the English file has no key %q", language.Code, key)
				}
			}
		}
		if slices.Contains(language.Days[:], "") {
			t.Errorf("%s: a day has no name", language.Code)
		}
		lists := slices.AppendSeq(slices.AppendSeq(slices.Collect(maps.Values(language.Headings)), maps.Values(language.Qualifiers)), maps.Values(language.Words))
		for _, list := range append(lists, strings.Join(language.Days[:], " ")) {
			all := strings.Fields(list)
			for i, word := range all {
				if word != words.Squash(word) || slices.Contains(all[:i], word) {
					t.Errorf("%s: %q must be listed once, as %q", language.Code, word, words.Squash(word))
				}
			}
		}
	}
}

// Package vocabulary holds the words of other people's lists, in a file for each language.
// A list may mix languages, so all are known at once. en.toml explains the format.
package vocabulary

import (
	"embed"
	"fmt"
	"strings"
	"sync"

	"github.com/BurntSushi/toml"

	"github.com/termweave/termweave/internal/ground/workbook"
)

//go:embed *.toml
var files embed.FS

// codes are in the order that settles a tie, as between the M of Monday and that of martes.
var codes = []string{"en", "de", "es", "fr", "pt", "tr"}

// Language is one file. Each value is squashed words, divided by spaces.
type Language struct {
	Code string `toml:"-"`
	// Days starts with Monday.
	Days       [7]string
	Headings   map[workbook.Field]string
	Qualifiers map[string]string
	Words      map[string]string
}

// Languages returns every language, English first.
var Languages = sync.OnceValue(func() []Language {
	all := make([]Language, len(codes))
	for i, code := range codes {
		all[i].Code = code
		if read, err := toml.DecodeFS(files, code+".toml", &all[i]); err != nil || len(read.Undecoded()) > 0 {
			panic(fmt.Sprintf("%s.toml is malformed: %v %v", code, err, read.Undecoded()))
		}
	}
	return all
})

// Words returns the list of that name, in all languages.
func Words(name string) []string {
	if _, exists := Languages()[0].Words[name]; !exists {
		panic("en.toml has no words called " + name)
	}
	var words []string
	for _, language := range Languages() {
		words = append(words, strings.Fields(language.Words[name])...)
	}
	return words
}

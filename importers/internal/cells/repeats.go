package cells

import (
	"hash/maphash"
	"strings"
)

// repeats lets the cells of a long list share the texts that recur, such as
// its courses' codes. It forgets a text when another falls in its place.
type repeats struct {
	seed  maphash.Seed
	texts []string
	calls int
}

const (
	rememberedTexts = 1 << 17
	// A short list is not worth the table.
	textsBeforeSharing = 1 << 13
)

// keep returns the text in memory of its own, so that the file's can be freed.
func (r *repeats) keep(text string) string {
	if r.texts == nil {
		if r.calls++; r.calls < textsBeforeSharing {
			return strings.Clone(text)
		}
		r.seed, r.texts = maphash.MakeSeed(), make([]string, rememberedTexts)
	}
	known := &r.texts[maphash.String(r.seed, text)%rememberedTexts]
	if *known != text {
		*known = strings.Clone(text)
	}
	return *known
}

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
	// lasting is the latest text that is known to have memory of its own.
	lasting string
}

const (
	rememberedTexts = 1 << 17
	// Looking a text up is slower than copying it, and only the longest lists need the memory.
	textsBeforeSharing = 1 << 21
)

// keep returns the text in memory of its own, so that the file's can be freed.
func (r *repeats) keep(text string) string {
	if text == r.lasting {
		return r.lasting
	}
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

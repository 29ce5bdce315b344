package words

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/termweave/termweave/importers/internal/vocabulary"
	"github.com/termweave/termweave/internal/ground/wishform"
	"github.com/termweave/termweave/timetable"
)

// Phrases is a list of the vocabulary.
type Phrases struct{ all set }

// PhrasesOf returns the list of that name.
func PhrasesOf(name string) Phrases { return Phrases{listed(name)} }

// Is reports whether the whole text is listed.
func (p Phrases) Is(text string) bool { return p.all.has(text) }

// In reports whether up to three of the text's words in a row are.
func (p Phrases) In(text string) bool { return p.all.inRun(text) }

// tones are tried in order, since "would prefer not to" has the words of three.
var tones = []struct {
	words set
	wish  wishform.Wish
}{
	{listed("wish-indifferent"), wishform.Can}, {listed("wish-rather-not"), wishform.RatherNot}, {listed("wish-cannot"), wishform.Cannot},
	{listed("wish-likes"), wishform.Likes}, {listed("wish-can"), wishform.Can},
}

// WishIn reads how much a question or an answer says that something is wanted.
func WishIn(text string) (wishform.Wish, bool) {
	for _, tone := range tones {
		if tone.words.inRun(text) {
			return tone.wish, true
		}
	}
	return wishform.Can, false
}

var (
	beforeWords, afterWords, timeFillers = listed("wish-before"), listed("wish-after"), listed("wish-fillers")

	spokenTime = sync.OnceValue(func() *regexp.Regexp {
		anyOf := func(lists ...string) string {
			var all []string
			for _, list := range lists {
				all = append(all, vocabulary.Words(list)...)
			}
			return strings.Join(all, "|")
		}
		return regexp.MustCompile(`(?:\b(` + anyOf("wish-before", "wish-after") + `) )?` + spanPattern.String() + `|\b(` + anyOf("morning", "afternoon", "evening") + `)\b`)
	})
)

// Spoken reads times as people answer a question: "MWF mornings, Tue 9-12 and after 4", "afternoons on Friday".
// A slot with no days is for all, and one with no end is a moment.
func (n *DayNames) Spoken(text string) (slots []Slot, ok bool) {
	line := strings.Join(slices.DeleteFunc(strings.Fields(dashes.Replace(timetable.Fold(text))), timeFillers.has), " ")
	line = strings.NewReplacer("all day", "", "whole day", "").Replace(line) //wording:fixed The words are read, not shown.
	var days Days
	done := 0
	for _, at := range spokenTime().FindAllStringSubmatchIndex(line, -1) {
		if isOrdinalDay(line[at[0]:at[1]]) {
			continue
		}
		group := func(i int) string { return line[max(at[2*i], 0):max(at[2*i+1], 0)] }
		span, ok := spokenSpan(group(1), group(2), group(3), group(4))
		if before := line[done:at[0]]; ok && !onlyJoins(before) {
			var whole []Slot
			whole, days, ok = n.daysBefore(before, len(slots) > 0 && days.List == nil)
			slots = append(slots, whole...)
		}
		if !ok {
			return nil, false
		}
		slots, done = append(slots, Slot{days, span}), at[1]
	}
	rest := line[done:]
	if onlyJoins(rest) && (len(slots) > 0 || rest != "f") {
		if len(slots) == 0 {
			slots = []Slot{{Span: WholeDay}}
		}
		return slots, true
	}
	after, ok := n.Days(rest)
	if len(slots) == 0 || days.List != nil || strings.HasPrefix(rest, ",") {
		return append(slots, Slot{after, WholeDay}), ok
	}
	for i := range slots {
		slots[i].Days = after
	}
	return slots, ok
}

// daysBefore reads the days that a time follows. In "Fridays, Monday mornings" the order shows that Friday is whole.
// After a time with no day, they could belong to either, unless a comma divides them from it.
func (n *DayNames) daysBefore(text string, afterUndated bool) (whole []Slot, days Days, ok bool) {
	if at := strings.LastIndex(text, ","); at > 0 && !afterUndated {
		head, headOK := n.Days(text[:at])
		if tail, tailOK := n.Days(text[at:]); headOK && tailOK && head.List[len(head.List)-1] >= tail.List[0] {
			return []Slot{{head, WholeDay}}, tail, true
		}
	}
	days, ok = n.Days(text)
	return nil, days, ok && (!afterUndated || strings.HasPrefix(text, ","))
}

func spokenSpan(side, start, end, partOfDay string) (Span, bool) {
	for _, part := range partsOfDay {
		if part.names.lists(partOfDay) {
			return part.span, true
		}
	}
	span, ok := Between(start, end)
	switch {
	case end == "" && beforeWords.lists(side):
		span = Span{0, span.From}
	case end == "" && afterWords.lists(side):
		span.To = midnight
	}
	return span, ok
}

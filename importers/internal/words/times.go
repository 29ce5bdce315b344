package words

import (
	"math"
	"regexp"
	"strconv"
	"strings"

	"github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

const (
	noon     timetable.Clock = 12 * 60
	midnight timetable.Clock = 24 * 60
	// No class starts before this, so an earlier "2:30" is in the afternoon.
	dawn timetable.Clock = 7 * 60

	clockText = `(?:0[.,]\d{3,}|\d{1,2}[:.h]\d\d(?::\d\d)?|\d{1,4}|\bnoon)(?: ?(?:[ap]\.? ?m\b\.?|uhr\b|h(?:rs|s)?\b)|[ap]\b)?`
)

var (
	dashes       = strings.NewReplacer("–", "-", "—", "-", "−", "-", "‐", "-", "‑", "-", "~", "-")
	clockPattern = regexp.MustCompile(clockText)
	spanPattern  = regexp.MustCompile(`(` + clockText + `)(?: ?(?:-+|to|until|as|a|ate|bis) ?(` + clockText + `))?`)
	datePrefix   = regexp.MustCompile(`^(?:\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./]\d{4})[ t]`)
	aside        = regexp.MustCompile(`\([^)]*\)|\b[cs]\. ?t\b\.?`)
)

// Span is a stretch of a day. To is zero when only the start is known.
type Span struct{ From, To timetable.Clock }

func (s Span) String() string {
	if s.To == 0 {
		return s.From.String()
	}
	return s.From.String() + "-" + s.To.String()
}

// WholeDay is the span of a day named with no time.
var WholeDay = Span{0, midnight}

// reading is a time of day, and whether its text settles which half of the day it is in.
type reading struct {
	clock   timetable.Clock
	settled bool
}

func readClock(text string) (reading, bool) {
	text = strings.TrimSpace(datePrefix.ReplaceAllString(timetable.Fold(workbook.WholeNumber(text)), ""))
	// A database writes parts of a second.
	if whole, parts, found := strings.Cut(text, "."); found && strings.Count(whole, ":") == 2 && strings.Trim(parts, "0") == "" {
		text = whole
	}
	if text == "noon" {
		return reading{noon, true}, true
	}
	if len(text) > 2 && text[0] == '0' && (text[1] == '.' || text[1] == ',') {
		fraction, err := strconv.ParseFloat("0."+text[2:], 64)
		return reading{timetable.Clock(math.Round(fraction * float64(midnight))), true}, err == nil && fraction >= 0 && fraction < 1
	}
	for _, unit := range []string{"uhr", "hrs", "hs", "h"} {
		text = strings.TrimSpace(strings.TrimSuffix(text, unit))
	}
	clock, err := timetable.ParseClock(text)
	return reading{clock, strings.ContainsAny(text, "ap") || strings.HasPrefix(text, "0") || clock > noon+59}, err == nil
}

func (r reading) inTeachingHours() timetable.Clock {
	if !r.settled && r.clock < dawn {
		return r.clock + noon
	}
	return r.clock
}

// Clock reads "2:00 p.m.", "1245", "14h30" or a spreadsheet's "0.3333".
func Clock(text string) (timetable.Clock, bool) {
	r, ok := readClock(text)
	return r.inTeachingHours(), ok
}

var plainClock = regexp.MustCompile(`(?i)\d[:h]\d\d|\d ?[ap]\.?m\b|\d\.\d\d ?- ?\d|^\d{4} ?- ?\d\d[0-5][05]$`)

// HasClock reports whether the text has what can only be a time of day, unlike a bare number.
func HasClock(text string) bool { return plainClock.MatchString(text) }

// Between reads a start and an end, which may be empty. Either may leave "PM" to the other.
func Between(start, end string) (Span, bool) {
	from, ok := readClock(start)
	if end == "" || !ok {
		return Span{From: from.inTeachingHours()}, ok
	}
	to, ok := readClock(end)
	span := Span{from.inTeachingHours(), to.inTeachingHours()}
	switch {
	case span.To <= span.From && !to.settled && span.To < noon && span.To+noon-span.From <= 10*60:
		span.To += noon
	case span.To <= span.From && !from.settled && from.clock < to.clock:
		span.From = from.clock
	case !strings.ContainsAny(start, "aA") && strings.ContainsAny(end, "pP") && span.From+noon < span.To:
		span.From += noon
	case span.To == 0:
		span.To = midnight
	}
	return span, ok && span.From < span.To
}

// Range reads a cell that is one range of times and nothing else.
func Range(text string) (Span, bool) {
	folded := dashes.Replace(timetable.Fold(text))
	parts := spanPattern.FindStringSubmatch(folded)
	if parts == nil || parts[0] != folded || parts[2] == "" {
		return Span{}, false
	}
	return Between(parts[1], parts[2])
}

// Slot is some days at one time. Either may be missing: no days, or WholeDay.
type Slot struct {
	Days
	Span
}

var partsOfDay = []struct {
	names set
	span  Span
}{
	{listed("morning"), Span{0, noon}},
	{listed("afternoon"), Span{noon, 18 * 60}},
	{listed("evening"), Span{18 * 60, midnight}},
	{listed("all-day"), WholeDay},
}

// Slots reads days and times written together: "MW 10:00-11:20; F 9-10", "Tue morning".
func (n *DayNames) Slots(text string) ([]Slot, bool) {
	var slots []Slot
	for part := range strings.FieldsFuncSeq(aside.ReplaceAllString(text, " "), func(r rune) bool { return r == ';' || r == '\n' || r == '|' }) {
		found, ok := n.slotsOfLine(datePrefix.ReplaceAllString(dashes.Replace(timetable.Fold(part)), ""))
		if !ok {
			return nil, false
		}
		slots = append(slots, found...)
	}
	return slots, len(slots) > 0
}

func (n *DayNames) slotsOfLine(line string) ([]Slot, bool) {
	var slots []Slot
	var days Days
	done := 0
	for _, at := range spanPattern.FindAllStringSubmatchIndex(line, -1) {
		if isOrdinalDay(line[at[0]:at[1]]) {
			continue
		}
		end := ""
		if at[4] >= 0 {
			end = line[at[4]:at[5]]
		}
		span, ok := Between(line[at[2]:at[3]], end)
		if before := line[done:at[0]]; ok && !onlyJoins(before) {
			// A time with no day cannot come before one that has its own.
			undated := len(slots) > 0 && days.List == nil
			days, ok = n.Days(before)
			ok = ok && !undated
		}
		if !ok {
			return nil, false
		}
		slots, done = append(slots, Slot{days, span}), at[1]
	}
	rest := line[done:]
	switch {
	case len(slots) == 0:
		return n.slotsInWords(rest)
	case onlyJoins(rest):
		return slots, true
	}
	after, ok := n.Days(rest)
	slots[0].Days = after
	return slots, ok && len(slots) == 1 && days.List == nil
}

func onlyJoins(text string) bool {
	for _, word := range dayWords(text) {
		if !dayJoins.lists(word) || word == "f" {
			return false
		}
	}
	return true
}

// slotsInWords reads days with at most a part of the day after them.
func (n *DayNames) slotsInWords(line string) ([]Slot, bool) {
	if days, ok := n.Days(line); ok {
		return []Slot{{days, WholeDay}}, true
	}
	if first, rest, several := strings.Cut(line, ","); several {
		head, headOK := n.slotsInWords(first)
		tail, tailOK := n.slotsInWords(rest)
		return append(head, tail...), headOK && tailOK
	}
	for at := 0; at < min(len(line), 80); at++ {
		for _, part := range partsOfDay {
			if (at == 0 || line[at-1] == ' ') && part.names.has(line[at:]) {
				days, ok := n.Days(line[:at])
				return []Slot{{days, part.span}}, ok || at == 0
			}
		}
	}
	return nil, false
}

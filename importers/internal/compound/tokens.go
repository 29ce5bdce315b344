package compound

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/termweave/termweave/importers/internal/words"
)

type class uint8

const (
	other class = iota
	// sign is punctuation, and join a word such as "and" or "from".
	sign
	join
	newLine
	day
	clocks
	periods
	shift
	lessons
	dates
	weeks
)

type token struct {
	Span
	class class
	// first and second are a time's start and end, or the days and periods of 24M12.
	first, second Span
}

func (t token) isTime() bool {
	return t.class == clocks || t.class == periods || t.class == shift || t.class == lessons
}

const (
	dash  = `[-–—−‐‑~]`
	clock = `(?:\d{1,2}[:.h]\d\d(?::\d\d)?|\d{1,4}|noon)(?: ?(?:[ap]\.? ?m\b\.?|uhr\b|h(?:rs|s)?\b)|[ap]\b)?`
	until = `(?: *(?:` + dash + `+|/|à|às|até) *| +(?:to|until|as|a|ate|bis|hasta) +)`
	date  = `(?:\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?/\d\d?/(?:\d{4}|\d\d)|\d\d?[-.]\d\d?[-.]20\d\d|\d\d\.\d\d\.[2-4]\d|` +
		`\d\d?\.?[ -]\pL{3,9}\.?[ -]20\d\d|\d\d?-\pL{3}-\d\d|\pL{3,9}\.? \d\d?, 20\d\d)\b`
	numberList = `\d{1,2}(?:(?: *(?:` + dash + `|[,+&]) *| +)\d{1,2})*\b`
)

var (
	clockRange = regexp.MustCompile(`(?i)^(` + clock + `)` + until + `(` + clock + `)(?: ?[cs]\. ?t\b\.?)?`)
	clockPair  = regexp.MustCompile(`^(\d\d?:\d\d(?::00)?) +(\d\d?:\d\d(?::00)?)\b`)
	loneClock  = regexp.MustCompile(`(?i)^(` + clock + `)`)
	plainClock = regexp.MustCompile(`(?i)\d(?::\d\d|h|\.\d\d| ?uhr| ?[ap]\.? ?m\b)|noon`)
	dateRun    = regexp.MustCompile(`(?i)^` + date + `(?:(?:` + until + `| au | al |, ?)` + date + `)*`)
	shiftCode  = regexp.MustCompile(`^([1-7]{1,7})([MTN][1-7]{1,7})\b`)
	lessonCode = regexp.MustCompile(`^([2-7])\.([0-2]\d[0-5]\d)-[1-9]\b`)
	periodList = regexp.MustCompile(`^\d{1,2}\.?(?:(?: *(?:` + dash + `|[,+&]) *| +)\d{1,2}\b\.?)*`)
	weekList   = regexp.MustCompile(`^(\pL+)\.?:? ?` + numberList)
	weekWords  = regexp.MustCompile(`^[\pL\d]+(?:[- ]\pL+)?(?: \pL+)?`)
	word       = regexp.MustCompile(`^(?:[2-6][ªa]|\pL+|\d+)`)
)

type scanner struct {
	text    string
	days    *words.DayNames
	numbers Numbers
	// hasClocks tells that 2M12 is a room, and "2" no period.
	hasClocks bool
	tokens    []token
}

func scan(text string, days *words.DayNames, numbers Numbers) []token {
	s := scanner{text: text, days: days, numbers: numbers, hasClocks: words.HasClock(text)}
	for at := 0; at < len(text); {
		if text[at] == ' ' {
			at++
			continue
		}
		t := s.tokenAt(at)
		s.tokens, at = append(s.tokens, t), t.To
	}
	return s.tokens
}

func (s *scanner) tokenAt(at int) token {
	rest := s.text[at:]
	first, size := utf8.DecodeRuneInString(rest)
	switch {
	case first == '\n' || first == ';':
		return token{Span: Span{at, at + size}, class: newLine}
	case !unicode.IsLetter(first) && (first < '0' || first > '9'):
		return token{Span: Span{at, at + size}, class: sign}
	}
	if !s.continuesName(at) {
		for _, find := range []func(int) (token, bool){s.datesAt, s.weeksAt, s.timeAt} {
			if t, found := find(at); found {
				return t
			}
		}
	}
	name := word.FindString(rest)
	if next, _ := utf8.DecodeRuneInString(rest[len(name):]); first <= '9' && unicode.IsLetter(next) && strings.HasSuffix(name, "a") {
		name = name[:1]
	}
	t := token{Span: Span{at, at + len(name)}}
	if _, isDay := s.days.Days(name); isDay && !s.continuesName(at) {
		t.class = day
	} else if words.JoinsDays(name) {
		t.class = join
	}
	return t
}

// continuesName reports whether the position lies within a name such as "B2.10-11".
func (s *scanner) continuesName(at int) bool {
	for i := len(s.tokens) - 1; i >= 0 && s.tokens[i].To == at; i-- {
		t := s.tokens[i]
		if t.class != sign || !strings.Contains("-._", t.In(s.text)) {
			return t.class == other
		}
		at = t.From
	}
	return false
}

func (s *scanner) datesAt(at int) (token, bool) {
	run := dateRun.FindString(s.text[at:])
	return token{Span: Span{at, at + len(run)}, class: dates}, run != "" && words.AreDates(run)
}

func (s *scanner) weeksAt(at int) (token, bool) {
	rest := s.text[at:]
	if match := weekList.FindStringSubmatch(rest); match != nil && words.IsWeek(match[1]) && !strings.HasPrefix(rest[len(match[0]):], ":") {
		return token{Span: Span{at, at + len(match[0])}, class: weeks}, true
	}
	for phrase := weekWords.FindString(rest); len(phrase) > 2; phrase = phrase[:max(0, strings.LastIndexAny(phrase, "- "))] {
		if words.SaysWhichWeeks(phrase) {
			return token{Span: Span{at, at + len(phrase)}, class: weeks}, true
		}
	}
	return token{}, false
}

// expectsTime reports whether bare numbers at this point can only be a time: after days, or at the start of a line.
func (s *scanner) expectsTime() (afterDays, atStart bool) {
	for i := len(s.tokens) - 1; i >= 0; i-- {
		switch t := s.tokens[i]; t.class {
		case sign, join, weeks, dates:
		case day:
			// In "Mon 9-10 R 101-102", the R is part of a room.
			return i == 0 || len(t.In(s.text)) > 1 || !s.tokens[i-1].isTime() || !s.hasClocks, false
		default:
			return false, t.class == newLine || t.isTime() && !s.hasClocks
		}
	}
	return false, true
}

func (s *scanner) timeAt(at int) (token, bool) {
	rest := s.text[at:]
	afterDays, atStart := s.expectsTime()
	found := func(class class, match []int) token {
		t := token{Span: group(match, 0, at), class: class}
		if len(match) > 2 {
			t.first = group(match, 1, at)
		}
		if len(match) > 4 {
			t.second = group(match, 2, at)
		}
		return t
	}
	if match := lessonCode.FindStringSubmatchIndex(rest); match != nil {
		return found(lessons, match), true
	}
	if match := shiftCode.FindStringSubmatchIndex(rest); match != nil && !s.hasClocks {
		return found(shift, match), true
	}
	if match := periodList.FindStringSubmatchIndex(rest); match != nil && s.numbers == Periods && !s.hasClocks && (afterDays || len(s.tokens) == 0) && endsWord(rest, match[1]) {
		return found(periods, match), true
	}
	for _, pattern := range []*regexp.Regexp{clockRange, clockPair} {
		if match := pattern.FindStringSubmatchIndex(rest); match != nil && endsWord(rest, match[1]) {
			t := found(clocks, match)
			from, to := t.first.In(s.text), t.second.In(s.text)
			isPlain := plainClock.MatchString(from) || plainClock.MatchString(to)
			isPair := strings.Contains(t.In(s.text), "/") && (len(from) < 4 || len(to) < 4)
			if _, ok := words.Between(from, to); ok && !isPair && (isPlain || afterDays || atStart) {
				return t, true
			}
			return token{}, false
		}
	}
	if match := loneClock.FindStringSubmatchIndex(rest); match != nil && endsWord(rest, match[1]) {
		text := rest[:match[1]]
		_, ok := words.Clock(text)
		return found(clocks, match), ok && (words.HasClock(text) || afterDays && plainClock.MatchString(text) && !s.hasClocks)
	}
	return token{}, false
}

func endsWord(text string, at int) bool {
	next, _ := utf8.DecodeRuneInString(text[at:])
	return !unicode.IsDigit(next) && (next != ':' || !strings.ContainsAny(text[at:min(at+2, len(text))], "0123456789")) && (!unicode.IsLetter(next) || text[at-1] > '9')
}

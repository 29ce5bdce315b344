package timetable

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Plural counts a regular noun: "1 room", "2 clashes", "24,000 meetings".
func Plural(n int, noun string) string {
	switch {
	case n == 1:
	case strings.HasSuffix(noun, "sh") || strings.HasSuffix(noun, "ch") || strings.HasSuffix(noun, "s"):
		noun += "es"
	default:
		noun += "s"
	}
	return thousands(n) + " " + noun
}

func thousands(n int) string {
	digits := strconv.Itoa(n)
	for at := len(digits) - 3; at > 0 && digits[at-1] != '-'; at -= 3 {
		digits = digits[:at] + "," + digits[at:]
	}
	return digits
}

// List joins names for a sentence: "A, B and C". A long list ends in "and 12 more".
func List(names []string) string { return joinWith("and", names) }

// Choice joins names as List does, with "or".
func Choice(names []string) string { return joinWith("or", names) }

const longestList = 6

func joinWith(conjunction string, names []string) string {
	if len(names) > longestList {
		return strings.Join(names[:longestList-1], ", ") + " " + conjunction + " " + thousands(len(names)-longestList+1) + " more"
	}
	if last := len(names) - 1; last > 0 {
		return strings.Join(names[:last], ", ") + " " + conjunction + " " + names[last]
	}
	return strings.Join(names, "")
}

func capitalised(text string) string {
	first, size := utf8.DecodeRuneInString(text)
	if size == 0 {
		return text
	}
	return string(unicode.ToUpper(first)) + text[size:]
}

func each[From, To any](items []From, convert func(From) To) []To {
	converted := make([]To, len(items))
	for i, item := range items {
		converted[i] = convert(item)
	}
	return converted
}

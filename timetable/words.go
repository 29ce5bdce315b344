package timetable

import (
	"strings"

	"github.com/termweave/termweave/timetable/message"
)

// Plural counts a regular English noun: "1 room", "2 clashes", "24,000 meetings".
// It serves outside programs. Termweave's own sentences are messages.
func Plural(n int, noun string) string {
	switch {
	case n == 1:
	case strings.HasSuffix(noun, "sh") || strings.HasSuffix(noun, "ch") || strings.HasSuffix(noun, "s"):
		noun += "es"
	default:
		noun += "s"
	}
	return message.New("{count, number}", message.With("count", n)).String() + " " + noun
}

// List joins names for a sentence: "A, B and C". A long list ends in "and 12 more".
func List(names []string) string { return message.And(message.Names(names)...).String() }

// Choice joins names as List does, with "or".
func Choice(names []string) string { return message.Or(message.Names(names)...).String() }

// listOf lists things by their names.
func listOf[T any](things []T, name func(T) string) message.Text {
	return message.And(message.Names(each(things, name))...)
}

func each[From, To any](items []From, convert func(From) To) []To {
	converted := make([]To, len(items))
	for i, item := range items {
		converted[i] = convert(item)
	}
	return converted
}

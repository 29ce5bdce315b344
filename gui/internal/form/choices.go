package form

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/timetable"
)

// choices is a field's names, folded once for all the keys typed.
type choices struct {
	names, folded []string
}

func (c *choices) has(name string) bool { return slices.Contains(c.folded, timetable.Fold(name)) }

// matches is the names that fit what was typed, best first.
type matches struct {
	names []string
	// exact says that the first is the very name typed, and likely that it, or a word of it, begins so.
	exact, likely bool
}

func (c *choices) match(typed string) matches {
	wanted := timetable.Fold(typed)
	var same, begin, word, within []string
	for i, folded := range c.folded {
		name := c.names[i]
		switch {
		case !strings.Contains(folded, wanted):
		case folded == wanted:
			same = append(same, name)
		case strings.HasPrefix(folded, wanted):
			begin = append(begin, name)
		case hasWordBeginning(name, wanted):
			word = append(word, name)
		default:
			within = append(within, name)
		}
	}
	// Folding can make two names alike; the one spelt as typed is the one meant.
	if i := slices.Index(same, typed); i > 0 {
		same[0], same[i] = same[i], same[0]
	}
	return matches{slices.Concat(same, begin, word, within), len(same) > 0, len(same)+len(begin)+len(word) > 0}
}

func hasWordBeginning(name, folded string) bool {
	for i, r := range name {
		if (r == ' ' || r == '/') && strings.HasPrefix(timetable.Fold(name[i+1:]), folded) {
			return true
		}
	}
	return false
}

package page

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Namer hands out names for sheets or files that differ even where case and accents are ignored.
type Namer struct {
	// Longest is the most that a name may measure by Length.
	Longest int
	Length  func(string) int
	// Forbidden characters become hyphens, and Trimmed ones are dropped from both ends.
	Forbidden, Trimmed string
	// Reader words the name of what has none.
	Reader message.Reader

	taken map[string]bool
	// repeats remembers where the numbering of a much-used name has got to.
	repeats map[string]int
}

// Name returns the nearest free name to the wanted one.
func (n *Namer) Name(wanted string) string {
	if n.taken == nil {
		n.taken, n.repeats = map[string]bool{}, map[string]int{}
	}
	wanted = n.Clean(wanted)
	first := n.shorten(wanted, n.Longest)
	name := first
	for n.taken[timetable.Fold(name)] {
		n.repeats[first]++
		suffix := " (" + strconv.Itoa(n.repeats[first]+1) + ")"
		name = n.shorten(wanted, n.Longest-len(suffix)) + suffix
	}
	n.taken[timetable.Fold(name)] = true
	return name
}

// Clean returns the name without what it may not hold.
func (n *Namer) Clean(name string) string {
	name = strings.Map(func(r rune) rune {
		if strings.ContainsRune(n.Forbidden, r) {
			return '-'
		}
		return r
	}, OneLine(name))
	return cmp.Or(strings.Trim(name, n.Trimmed), n.Reader.Say("Unnamed"))
}

// shorten cuts from the middle, because long names tend to differ at the end.
func (n *Namer) shorten(name string, longest int) string {
	if n.Length(name) <= longest {
		return name
	}
	letters := []rune(name)
	for kept := min(len(letters), longest) - 1; ; kept-- {
		tail := kept / 3
		short := strings.TrimSpace(string(letters[:kept-tail])) + "…" + strings.TrimSpace(string(letters[len(letters)-tail:]))
		if n.Length(short) <= longest {
			return short
		}
	}
}

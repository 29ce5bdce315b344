package words

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/timetable"
)

var (
	nobody  = listed("nobody")
	unnamed = listed("unnamed")
	// posts name a kind of teacher, or a body of them, where a person's name would stand.
	posts = listed("posts")
	// aroundPosts may stand beside a post without making it anyone's name.
	aroundPosts = listed("around-posts")
	disciplines = listed("disciplines")
	bodies      = listed("bodies")
)

// Nobody reports whether the text stands where an instructor's name would, as "Staff", "Math Adjunct" and "Docente a contratar" do.
func Nobody(text string) bool {
	if squashed := Squash(text); Undecided(text) || nobody.lists(squashed) {
		return true
	}
	// With a number, as in "TBA 2", it stands for one person who is yet to be named.
	if strings.ContainsAny(text, "0123456789") {
		return false
	}
	first, _, qualified := strings.Cut(text, " - ")
	return unnamed.within(text) || qualified && nobody.has(first) || namesOnlyAPost(text)
}

func namesOnlyAPost(text string) bool {
	parts := dayWords(timetable.Fold(text))
	if !slices.ContainsFunc(parts, func(word string) bool { return posts.lists(word) }) {
		return false
	}
	rest := slices.DeleteFunc(slices.Clone(parts), func(word string) bool { return posts.lists(word) || aroundPosts.lists(word) })
	switch first, last := parts[0], parts[len(parts)-1]; {
	case len(rest) == 0:
		// "Do, Ta" is a name, though each half could be something else.
		return len(parts) == 1 || slices.ContainsFunc(parts, func(word string) bool { return posts.lists(word) && len(word) > 2 }) || !strings.Contains(text, ",") && strings.Contains(text, "TA")
	case len(parts) == 2 && posts.lists(first) && !bodies.lists(first) && first != "adjunct":
		// Professor Law is a person.
		return false
	case len(rest) == 1 && bodies.lists(last) && !strings.ContainsAny(text, ",(-."):
		return true
	}
	return !slices.ContainsFunc(rest, func(word string) bool { return !disciplines.lists(word) && !isSubjectCode(word, text) })
}

// isSubjectCode recognises the "CS" of "CS Adjunct".
func isSubjectCode(word, text string) bool {
	return len(word) > 1 && len(word) <= 4 && !isCapitals(text) && strings.HasPrefix(text, strings.ToUpper(word)+" ")
}

var (
	roomWords = listed("rooms")
	lacking   = listed("lacking")
)

// NoPlace reports whether the text stands where a room's name would, as "Room TBA" and "Sin aula" do.
func NoPlace(text string) bool {
	if Undecided(text) {
		return true
	}
	parts := dayWords(timetable.Fold(text))
	rest := slices.DeleteFunc(slices.Clone(parts), func(word string) bool { return roomWords.lists(word) })
	isLack := !slices.ContainsFunc(rest, func(word string) bool { return !lacking.lists(word) && !undecided.lists(word) })
	return len(rest) > 0 && (isLack || undecided.lists(strings.Join(rest, "")) || untimed.has(text))
}

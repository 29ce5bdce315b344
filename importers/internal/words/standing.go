package words

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/timetable"
)

// Standing is what a status or role says about its row.
type Standing uint8

// The standings.
const (
	Unclear Standing = iota
	Current
	Gone
	Waiting
	Staff
)

var standings = []struct {
	standing Standing
	words    set
}{
	{Gone, listed("gone")},
	{Waiting, listed("waiting")},
	{Staff, listed("staff")},
	{Current, listed("current")},
}

var negations = listed("not")

// StandingOf reads a status such as "Dropped" or a role such as "teacher".
func StandingOf(text string) Standing {
	if text == "" {
		return Current
	}
	parts := dayWords(timetable.Fold(text))
	for _, s := range standings {
		if !s.words.has(text) && !slices.ContainsFunc(parts, func(word string) bool { return len(word) > 1 && s.words.lists(word) }) {
			continue
		}
		switch {
		case !negations.within(text):
			return s.standing
		case s.standing == Current:
			return Gone
		}
		return Current
	}
	return Unclear
}

var (
	cancelled = listed("cancelled")
	exams     = listed("exams")
	free      = listed("free")
	busy      = listed("busy")
)

// IsCancelled reports whether a cell says "Cancelled" and no more.
func IsCancelled(text string) bool {
	return len(text) >= len("iptal") && len(text) < 24 && cancelled.has(text)
}

// MarksCancelled recognises a title such as "CANCELLED - Logic" or "Logic (cancelled)".
func MarksCancelled(title string) bool {
	return slices.ContainsFunc(strings.FieldsFunc(title, func(r rune) bool { return strings.ContainsRune("*-:()[]", r) }), IsCancelled)
}

// IsExam reports whether a kind of meeting is an exam, which is not held every week.
func IsExam(kind string) bool { return exams.has(kind) }

// Free reads "Available" or "Busy", which unlike a tick mean the same in any list.
func Free(text string) (isFree, ok bool) { return free.has(text), free.has(text) || busy.has(text) }

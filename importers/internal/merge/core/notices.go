package core

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// notice is one warning about any number of things.
type notice struct {
	text     message.Text
	examples []message.Text
	seen     map[message.Text]bool
	// shown is how many of the examples are named.
	shown int
}

// Notice adds a name, which may be empty, to a warning. The pattern is a sentence without its full stop.
func (m *State) Notice(pattern message.Pattern, name string) {
	m.NoticeOf(message.New(pattern), message.Verbatim(name))
}

// NoticeOf is notice for a warning or an example that has values.
func (m *State) NoticeOf(text, example message.Text) { m.addNotice(text, example, 6) }

// NoticeEvery is notice for things that must each be looked at, such as rows to correct.
func (m *State) NoticeEvery(pattern message.Pattern, example message.Text) {
	m.addNotice(message.New(pattern), example, 50)
}

func (m *State) addNotice(text, example message.Text, shown int) {
	at := slices.IndexFunc(m.notices, func(n *notice) bool { return n.text == text })
	if at < 0 {
		at, m.notices = len(m.notices), append(m.notices, &notice{text: text, seen: map[message.Text]bool{}, shown: shown})
	}
	if n := m.notices[at]; !example.IsZero() && !n.seen[example] {
		n.seen[example], n.examples = true, append(n.examples, example)
	}
}

// SayNotices gives a sentence for each warning.
func (m *State) SayNotices() (sentences []message.Text) {
	for _, n := range m.notices {
		count := len(n.examples)
		warning, examples := message.With("warning", n.text), message.With("examples", message.Join("; ", n.examples[:min(count, n.shown)]...))
		switch {
		case count == 0:
			sentences = append(sentences, message.New("{warning}.", warning))
		case count > n.shown:
			sentences = append(sentences, message.New("{warning}: {examples}; and {more} more, {count} in all.", warning, examples, message.With("more", count-n.shown), message.With("count", count)))
		default:
			sentences = append(sentences, message.New("{warning}: {examples}.", warning, examples))
		}
	}
	return sentences
}

// Remedies is a pattern's {remedy}: the choices that would each mend what it reports.
func Remedies(choices ...message.Remedy) message.Value {
	texts := make([]message.Text, len(choices))
	for i, choice := range choices {
		texts[i] = message.New("{remedy}", message.With("remedy", choice))
	}
	return message.With("remedy", message.Join(", ", texts...))
}

// ReadAs is an example of what was made of some text.
func ReadAs(text string, taken message.Text) message.Text {
	return message.New("{text} as {taken}", message.With("text", text), message.With("taken", taken))
}

// NoteUntimed counts a section that is left with no meetings.
func (m *State) NoteUntimed(section *timetable.Section, code string) {
	m.Untimed++
	m.NoticeOf(message.New("Sections with no time or hours have no meetings yet; give them a pattern such as 2+1{remedy, aside}", Remedies(message.Remedy{Option: "pattern"})),
		message.Verbatim(strings.TrimSpace(code+" "+section.Name)))
}

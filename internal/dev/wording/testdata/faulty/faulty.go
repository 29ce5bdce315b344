package faulty

import (
	"fmt"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func placed(pattern message.Pattern, values ...message.Value) message.Text {
	return message.New(pattern, append(values, message.With("place", "A1"))...)
}

func sound() []message.Text {
	return []message.Text{
		message.New("verb|Open"),
		placed("{place} has {n, plural, one {# row} other {# rows}}.", message.With("n", 1)),
		message.Verbatim("Course code"), //wording:fixed A heading of a format.
		message.Verbatim(fmt.Sprintf("%s: %d", "key", 1)),
	}
}

func faulty(name string, tail message.Pattern) []message.Text {
	return []message.Text{
		message.Verbatim("No rooms"),
		message.New("{room} is full."),
		placed("It is full.", message.With("room", name)),
		message.New("{room is full."),
		message.New(message.Pattern(name)),
		message.New("It is" + tail),
		message.Verbatim(timetable.Plural(2, "room")),
		message.Verbatim(message.New("Full").String()),
	}
}

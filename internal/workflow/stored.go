package workflow

import "github.com/termweave/termweave/timetable/message"

// Author is the reader for whom the words that a project file stores are rendered:
// the labels of undo steps and the names of runs. It is set before any project is opened.
var Author message.Reader

// Stored renders a message that a project file will keep as words.
func Stored(pattern message.Pattern, values ...message.Value) string {
	return Author.Say(pattern, values...)
}

package ui

import "github.com/termweave/termweave/timetable/message"

// Reader is who the window speaks to. It is set before any widget is made.
var Reader = message.Reader{InWindow: true}

// Say renders a new message for the window.
func Say(pattern message.Pattern, values ...message.Value) string {
	return Reader.Say(pattern, values...)
}

// Render renders a text from a lower floor.
func Render(text message.Text) string { return text.For(Reader) }

// RenderError renders what an error says.
func RenderError(err error) string { return Render(message.Of(err)) }

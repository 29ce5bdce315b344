package solver

import "github.com/termweave/termweave/timetable/message"

// Say returns Message as a message.
func (f Finding) Say() message.Text { return message.Verbatim(f.Message) }

// Say returns Label as a message.
func (r Relaxation) Say() message.Text { return message.Verbatim(r.Label) }

// SayName returns Name as a message.
func (l Load) SayName() message.Text { return message.Verbatim(l.Name) }

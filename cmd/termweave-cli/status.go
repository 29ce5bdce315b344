package main

import (
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable/message"
)

// status is the program's exit status.
type status int

const (
	done status = iota
	failed
	misused
	// broken is for a timetable that breaks a hard rule or is incomplete, and for impossible data.
	broken
)

func misuse(pattern message.Pattern, values ...message.Value) error {
	return workflow.Misuse(message.Error(pattern, values...))
}

func statusOf(err error) status {
	if workflow.IsMisuse(err) {
		return misused
	}
	return failed
}

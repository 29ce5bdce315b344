package search

import "github.com/termweave/termweave/timetable"

// ProjectChecker is a Solver with settings that do not suit every project.
type ProjectChecker interface {
	// CheckProject says, in sentences for the user, why it cannot solve the project.
	CheckProject(*timetable.Project) error
}

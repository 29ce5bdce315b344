package workflow

import (
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/store"
)

// The lower floors' types that screens and commands show.
type (
	// Result is a finished solve.
	Result = solver.Result
	// Progress is how a solve stands.
	Progress = solver.Progress
	// Backup is a copy of a project as it once was.
	Backup = store.Backup
)

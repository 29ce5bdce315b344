package runs

import (
	"github.com/termweave/termweave/gui/internal/batch"
	"github.com/termweave/termweave/gui/internal/ui"
)

// extraButtons stand beneath the list of runs, and beside Solve while there is none.
var extraButtons = []struct {
	label string
	run   func(*ui.Host)
}{
	{"Compare methods…", batch.Show},
}

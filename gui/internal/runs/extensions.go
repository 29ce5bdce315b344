package runs

import (
	"github.com/termweave/termweave/gui/internal/batch"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/timetable/message"
)

// extraButtons stand beneath the list of runs, and beside Solve while there is none.
var extraButtons = []struct {
	label message.Pattern
	run   func(*ui.Host)
}{
	{"Compare methods…", batch.Show},
}

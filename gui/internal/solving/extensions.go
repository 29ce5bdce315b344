package solving

import (
	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/gui/internal/explaining"
	"github.com/termweave/termweave/gui/internal/tradeoff"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable/message"
)

// beforeSolve is called as the settings open. Each may, then or later, put advice above them.
var beforeSolve = []func(host *ui.Host, dialog *ui.Dialog, show func(advice fyne.CanvasObject)){explaining.Advise}

// afterSolve lists the buttons beside a result. One is there when it applies, and closes the dialog.
var afterSolve = []struct {
	label   message.Pattern
	applies func(*workflow.Result) bool
	run     func(*ui.Host, *workflow.Result)
}{
	{"Choose a trade-off…", tradeoff.Applies, tradeoff.Show},
	{"Find out why…", explaining.Unsound, explaining.Explain},
}

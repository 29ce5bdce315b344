package solving

import (
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/internal/workflow/tuning"
)

// Choose places students or chooses instructors on the timetable as it is. It asks nothing, since no meeting moves.
func Choose(host *ui.Host, choosing workflow.Choosing) {
	options := tuning.Options{Seed: uint64(len(host.Session.Runs())) + 1}
	err := host.Session.ReadOnly()
	if err == nil {
		err = choosing.Narrow(host.Session.Project(), &options)
	}
	if err != nil {
		host.ShowError(ui.Say("Nothing was changed"), err)
		return
	}
	solveFor(host, choosing, options, func() { Choose(host, choosing) })
}

package explain

import (
	"context"
	"sync"
	"time"

	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

// Causes says why a solve cannot succeed. It costs a solve that succeeds quickly nothing.
type Causes struct {
	findings func() []Finding
	warned   bool
}

// NewCauses diagnoses the project only once it is asked.
func NewCauses(ctx context.Context, p *timetable.Project) *Causes {
	return &Causes{findings: sync.OnceValue(func() []Finding {
		// The solve has its own limit, which a large project's explanation must not stretch by much.
		ctx, cancel := context.WithTimeout(ctx, 2*time.Second)
		defer cancel()
		return solver.DiagnoseUntil(ctx, timetable.NewIndex(p)).Findings
	})}
}

// Findings returns what the instant checks find.
func (c *Causes) Findings() []Finding { return c.findings() }

// Warning returns a cause, once, for a search that is still unsound after a second, so that nobody waits for it in vain.
func (c *Causes) Warning(now workflow.Progress) (Finding, bool) {
	if c.warned || now.Cost.Hard == 0 || now.Elapsed < time.Second {
		return Finding{}, false
	}
	if c.warned = true; len(c.findings()) == 0 {
		return Finding{}, false
	}
	return c.findings()[0], true
}

package compare

import (
	"context"
	"errors"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/internal/workflow/tuning"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

func TestABatchGoesSeedBySeedAndDropsARunCutShort(t *testing.T) {
	p := testproject.New()
	p.Section("A", "1").Terms("T")
	var entrants []*Entrant
	for _, method := range tuning.Methods()[:2] {
		e, err := NewEntrant(method, "", time.Minute)
		if err != nil {
			t.Fatal(err)
		}
		entrants = append(entrants, e)
	}
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	b := NewBatch(p.Project, entrants, 3)
	for more := true; more; {
		run, err := b.Solve(ctx, func(float64) {})
		if err != nil {
			t.Fatal(err)
		}
		if len(b.Runs) == 3 {
			stop()
		}
		more = b.Add(ctx, run)
	}
	var names []string
	for _, run := range b.Runs {
		names = append(names, run.Name)
	}
	if want := []string{"memetic, seed 1", "tedi, seed 1", "memetic, seed 2"}; !slices.Equal(names, want) || len(entrants[0].Runs) != 2 {
		t.Errorf("runs %q", names)
	}
}

func TestAKeptTradeOffIsNotKeptAgain(t *testing.T) {
	p := testproject.New()
	id := p.Section("A", "1").Meeting(1)
	session, err := workflow.Create(filepath.Join(t.TempDir(), "a.termweave"), p.Project)
	if err != nil {
		t.Fatal(err)
	}
	defer session.Close()
	options := NewTradeOffs(session, &workflow.Result{TradeOffs: []solver.TradeOff{{Timetable: timetable.Timetable{id: {}}}, {Timetable: timetable.Timetable{id: {Day: 1}}}}})
	if err := errors.Join(options.Adopt(0), options.KeepAll(), options.Adopt(1)); err != nil || len(session.Runs()) != 3 || options.InUse() != 1 {
		t.Errorf("%d runs, option %d in use: %v", len(session.Runs()), options.InUse(), err)
	}
}

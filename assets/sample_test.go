package assets_test

import (
	"bytes"
	"image/png"
	"testing"

	"github.com/termweave/termweave/assets"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

func TestSampleHasNoProblemOrWarning(t *testing.T) {
	for _, problem := range assets.Sample().Validate() {
		t.Error(problem.Message)
	}
}

func TestSampleSolves(t *testing.T) {
	p := assets.Sample()
	result, err := solver.Solve(t.Context(), p, solver.Options{Seed: 1, Threads: 1, Iterations: 20})
	if err != nil {
		t.Fatal(err)
	}
	if report := timetable.Score(p, result.Timetable); report.Cost.Hard > 0 {
		t.Errorf("cost %+v: %v", report.Cost, report.ByRule)
	}
}

func TestIconIsAPicture(t *testing.T) {
	icon, err := png.Decode(bytes.NewReader(assets.Icon))
	if err != nil || icon.Bounds().Dx() != 256 || icon.Bounds().Dy() != 256 {
		t.Errorf("the icon is not a PNG of 256 by 256: %v", err)
	}
}

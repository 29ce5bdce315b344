package importers_test

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/timetable"
)

func TestAWholeProblemKeepsAnEmptyProjectsPageDesign(t *testing.T) {
	path := filepath.Join(t.TempDir(), "tiny.tim")
	// One event, one room of five seats, no features and one student who attends.
	if err := os.WriteFile(path, []byte("1 1 0 1\n5\n1\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	base := timetable.New()
	base.Design.Paper = "Letter"
	plan, err := importers.Import(base, []string{path}, importers.Options{})
	if err != nil {
		t.Fatal(err)
	}
	if len(plan.Project.Sections) != 1 || plan.Project.Design.Paper != "Letter" {
		t.Errorf("the project has %d sections and the design %+v", len(plan.Project.Sections), plan.Project.Design)
	}
}

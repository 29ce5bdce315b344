package fet_test

import (
	"bytes"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/termweave/termweave/importers/internal/fet"
	"github.com/termweave/termweave/internal/dev/fetcl"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

// examples returns the paths of FET's example files that contain any of the texts.
func examples(t testing.TB, texts ...string) []string {
	t.Helper()
	var paths []string
	err := filepath.WalkDir(fetcl.Examples, func(path string, _ fs.DirEntry, err error) error {
		for _, text := range texts {
			if strings.HasSuffix(path, ".fet") && strings.Contains(path, text) {
				paths = append(paths, path)
			}
		}
		return err
	})
	if err != nil {
		t.Skip("FET's examples (Debian's fet-data) are not installed")
	}
	return paths
}

func load(t testing.TB, path string) []byte {
	t.Helper()
	file, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func TestEveryOfficialExampleIsRead(t *testing.T) {
	for _, path := range examples(t, "-official/") {
		if _, notes, err := fet.Read(bytes.NewReader(load(t, path))); err != nil || strings.Contains(strings.Join(english(notes), " "), "unknown") {
			t.Errorf("%s: %v %q", path, err, notes)
		}
	}
}

func TestFETAcceptsOurTimetablesForRealUniversities(t *testing.T) {
	paths := examples(t, "/ET2012-2013-S", "Anna-University", "REVA-University", "St-Marys-College", "Sharif-University", "Computers-Craiova.fet")
	if !fetcl.Installed() {
		t.Skip("fet-cl is not installed")
	}
	equal(t, "files", len(paths), 7)
	for _, path := range paths {
		original := load(t, path)
		p, notes := read(t, original)
		if all := strings.Join(notes, "\n"); strings.Contains(all, "100%") {
			t.Errorf("%s: %s", path, all)
		}
		// Without its wishes the solver stops at the first complete timetable.
		compulsory := p.Clone()
		for i, rule := range compulsory.Rules {
			if rule.Weight != timetable.Hard {
				compulsory.Rules[i].Weight = timetable.Off
			}
		}
		result, err := solver.Solve(t.Context(), compulsory, solver.Options{Time: time.Minute, Seed: 1, Threads: 1})
		if err != nil {
			t.Fatal(err)
		}
		p.Timetable = result.Timetable
		equal(t, path+": hard violations", timetable.Score(p, p.Timetable).Cost.Hard, 0)
		exported := export(t, p)
		locked, err := fetcl.Lock(original, exported)
		if err != nil {
			t.Fatal(err)
		}
		for _, file := range [][]byte{locked, exported} {
			if err := fetcl.Accepts(t.Context(), file, 30*time.Second); err != nil {
				t.Errorf("%s: %v", path, err)
			}
		}
	}
}

func BenchmarkReadUniversity(b *testing.B) {
	file := load(b, examples(b, "REVA-University")[0])
	b.SetBytes(int64(len(file)))
	for b.Loop() {
		read(b, file)
	}
}

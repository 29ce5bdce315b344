package output

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func TestPaperFollowsTheRegion(t *testing.T) {
	for locale, want := range map[string]Paper{"en-US-Latn": exporters.Letter, "fr-CA": exporters.Letter, "tr-TR": exporters.A4, "en": exporters.A4} {
		if got := LocalPaper(locale); got != want {
			t.Errorf("%s uses %s", locale, got)
		}
	}
}

func TestOnlyWhatTheProjectHasIsOffered(t *testing.T) {
	p := testproject.New()
	p.Section("A", "2").Terms("T")
	session, err := workflow.Create(filepath.Join(t.TempDir(), "a.termweave"), p.Project)
	if err != nil {
		t.Fatal(err)
	}
	defer session.Close()
	source := Current(session)
	views := source.Views(PDF)
	if !slices.Contains(views, Terms) || slices.Contains(views, Rooms) || slices.Contains(views, Changes) || slices.Contains(source.Formats(), exporters.Sol) {
		t.Errorf("%q of %q", views, source.Formats())
	}
	if views := Between(session, nil, timetable.Run{}).Views(PDF); !slices.Equal(views, []View{Changes}) {
		t.Errorf("changes are offered as %q", views)
	}
}

func TestARequestWritesAFileForEachAndWarnsOfNoTimetable(t *testing.T) {
	p := testproject.New()
	p.Section("A", "1").Instructors("Ada", "Emmy")
	request := Request{Path: filepath.Join(t.TempDir(), "x.csv"), Each: true, Options: Options{Views: []View{Instructors}}}
	var warnings []message.Text
	var written []string
	err := request.Write(t.Context(), &workflow.Input{Path: "a.xlsx", Project: p.Project},
		func(more ...message.Text) { warnings = append(warnings, more...) }, func(path string) { written = append(written, filepath.Base(path)) })
	if err != nil || !slices.Equal(written, []string{"Ada.csv", "Emmy.csv"}) || !strings.Contains(fmt.Sprint(warnings), "a.xlsx has no timetable yet") {
		t.Errorf("wrote %q with %v: %v", written, warnings, err)
	}
}

func TestOnlyClassesAtStandardTimesAreOfferedAsACompetitionSolution(t *testing.T) {
	b := testproject.New()
	b.Section("CS1", "1").Standard("Twice", "Mon/Wed 09:00-10:15")
	offered := func() []Format { return (&Source{Project: b.Project, Index: timetable.NewIndex(b.Project)}).Formats() }
	if formats := offered(); !slices.Contains(formats, exporters.XML) || slices.Contains(formats, exporters.Sol) {
		t.Errorf("it offers %q", formats)
	}
	if b.Section("CS2", "1"); slices.Contains(offered(), exporters.XML) {
		t.Error("an ordinary section is offered too")
	}
}

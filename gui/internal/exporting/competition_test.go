package exporting

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/termweave/termweave/gui/internal/importing"
	"github.com/termweave/termweave/gui/internal/uitest"
	"github.com/termweave/termweave/timetable"
)

func TestACompetitionProblemComesInAndItsSolutionGoesOut(t *testing.T) {
	const problem = `<problem name="dale" nrDays="5" slotsPerDay="288" nrWeeks="2"><optimization time="1" room="1" distribution="1" student="1"/>
<courses><course id="1"><config id="1"><subpart id="1"><class id="7" limit="9" room="false">
<time days="01010" start="114" length="15" weeks="01" penalty="0"/></class></subpart></config></course></courses>
<students><student id="1"><course id="1"/></student></students></problem>`
	in, out := filepath.Join(t.TempDir(), "dale.xml"), filepath.Join(t.TempDir(), "solved.xml")
	if err := os.WriteFile(in, []byte(problem), 0o600); err != nil {
		t.Fatal(err)
	}
	w := uitest.New(t, timetable.New())
	importing.Show(w.Host, in)
	w.Settle()
	w.Press("Import")
	w.Settle()
	if err := w.Session.Edit("Place", func(p *timetable.Project) error {
		x := timetable.NewIndex(p)
		p.Timetable[x.Meetings[0].ID] = x.Options(&x.Meetings[0])[0].Placement
		p.Choices.Enrolments = []timetable.Enrolment{{Student: p.Students[0].ID, Section: p.Sections[0].ID}}
		return nil
	}); err != nil {
		t.Fatal(err)
	}
	ShowExport(w.Host)
	choose(w, t, "Benchmark solution (.xml)")
	exportTo(w, out)
	if got := read(t, out); !strings.Contains(got, `<class id="7" days="01010" start="114" weeks="01">`) || !strings.Contains(got, `<student id="1">`) {
		t.Errorf("it wrote %s", got)
	}
}

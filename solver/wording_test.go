package solver

import (
	"testing"

	"github.com/termweave/termweave/internal/dev/pseudo"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func TestDiagnosesSayNothingOutsideTheCatalogue(t *testing.T) {
	findings, remedies := 0, 0
	for seed := range uint64(60) {
		p := testproject.Random(seed)
		if seed%2 == 1 {
			p = testproject.RandomOffGrid(seed)
		}
		p.Timetable = testproject.RandomTimetable(p, seed)
		// A remedy names the day or period that it would add, which is data.
		known, x := append(pseudo.Names(p), "Mon Tue Wed Thu Fri Sat Sun Saturday Sunday Day Period Jan Feb Mar"), timetable.NewIndex(p)
		judge := func(text message.Text, english string) {
			if escapes := pseudo.Escapes(text.For(pseudo.Reader()), known...); len(escapes) > 0 || text.String() != english {
				t.Errorf("seed %d: %q escape from %q", seed, escapes, english)
			}
		}
		d := Diagnose(x)
		for _, load := range d.Loads {
			judge(load.SayName(), load.Name)
		}
		for _, finding := range d.Findings {
			judge(finding.Say(), finding.Message)
			findings++
		}
		if len(d.Findings) > 0 && seed < 15 {
			for _, remedy := range Relax(t.Context(), x, d.Findings[0]) {
				judge(remedy.Say(), remedy.Label)
				remedies++
			}
		}
	}
	if findings == 0 || remedies == 0 {
		t.Errorf("only %d findings and %d remedies were read", findings, remedies)
	}
}

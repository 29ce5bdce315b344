package importers_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/internal/dev/testproject"
	tt "github.com/termweave/termweave/timetable"
)

const smallProblem = `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE problem SYSTEM "absent.dtd">
<problem name="hill" nrDays="5" slotsPerDay="288" nrWeeks="4">
<optimization time="3" room="2" distribution="7" student="1"/>
<rooms>
<room id="8" capacity="10"><travel room="9" value="3"/><unavailable days="00001" start="0" length="288" weeks="0011"/></room>
<room id="9" capacity="50"/>
</rooms>
<courses><course id="4"><config id="1"><subpart id="1">
<class id="21" limit="30"><room id="8" penalty="5"/>
<time days="10100" start="102" length="15" weeks="1111" penalty="1"/><time days="00001" start="102" length="30" weeks="0110" penalty="0"/></class>
<class id="22" limit="30"><room id="9" penalty="0"/><time days="10000" start="119" length="10" weeks="1110" penalty="0"/></class>
<class id="23" limit="30" room="false"><time days="10000" start="119" length="10" weeks="1110" penalty="0"/></class>
</subpart></config></course></courses>
<distributions>
<distribution type="SameAttendees" penalty="2000"><class id="21"/><class id="22"/></distribution>
<distribution type="MaxDayLoad(20)" penalty="1"><class id="21"/><class id="23"/></distribution>
<distribution type="DifferentTime" required="true"/>
</distributions>
<students/>
</problem>`

const smallSolution = `<solution name="hill">
<class id="21" days="10100" start="102" weeks="1111" room="8"/>
<class id="22" days="10000" start="119" weeks="1110" room="9"/>
<class id="23" days="10000" start="119" weeks="1110"/>
</solution>`

func xmlFile(t *testing.T, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "file.xml")
	if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
		t.Fatal(err)
	}
	return path
}

// solved2019 returns the problem with the solution as its timetable, and the warnings of both.
func solved2019(t *testing.T, problem, solution string) (*tt.Project, []string) {
	t.Helper()
	plan, err := importers.Import(nil, []string{problem}, importers.Options{})
	if err != nil {
		t.Fatal(err)
	}
	placed, choices, said, err := importers.ReadSolution(solution, plan.Project)
	if err != nil {
		t.Fatal(err)
	}
	plan.Project.Timetable, plan.Project.Choices = placed, choices
	for _, warning := range said {
		plan.Warnings = append(plan.Warnings, warning.String())
	}
	return plan.Project, plan.Warnings
}

func written2019(t *testing.T, p *tt.Project) (path string, warnings []string) {
	t.Helper()
	var file bytes.Buffer
	warnings, err := exporters.Write(&file, exporters.XML, p, exporters.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return xmlFile(t, file.String()), warnings
}

func TestACompetitionProblemIsAnOrdinaryProject(t *testing.T) {
	problem := xmlFile(t, smallProblem)
	p, warnings := solved2019(t, problem, xmlFile(t, smallSolution))
	// The load is 5 slots too high in 3 of 4 weeks, and 15/4 is rounded down.
	want := map[tt.RuleKind]int{tt.TimeCost: 3, tt.RoomCost: 10, tt.SameAttendees: 14000, tt.MostMinutesADay: 3 * 7}
	if got := tt.Score(p, p.Timetable).ByRule; !maps.Equal(got, want) || len(warnings) > 0 || len(p.StandardTimes) != 2 {
		t.Errorf("got %v with %d sets and %q; want %v with 2 and no warning", got, len(p.StandardTimes), warnings, want)
	}
	solution, warnings := written2019(t, p)
	if again, _ := solved2019(t, problem, solution); !maps.EqualFunc(again.Timetable, p.Timetable, tt.Placement.Same) || len(warnings) > 0 {
		t.Errorf("the solution came back as %v, with %q", again.Timetable, warnings)
	}
	for _, c := range []struct {
		old, new string
		kind     tt.RuleKind
	}{
		{`days="10100" start="102" weeks="1111"`, `days="00001" start="102" weeks="0110"`, tt.KeepExclusion},
		{`start="102"`, `start="103"`, tt.NotPlaced},
		{`room="8"`, `room="9"`, tt.UnlistedRoom},
		{`room="8"`, `room="77"`, tt.MissingRoom},
	} {
		p, _ := solved2019(t, problem, xmlFile(t, strings.Replace(smallSolution, c.old, c.new, 1)))
		if report := tt.Score(p, p.Timetable); report.Cost.Hard != 1 || report.ByRule[c.kind] != 1 {
			t.Errorf("%s gives %v, want one %s", c.new, report.ByRule, c.kind)
		}
	}
}

func TestACompetitionsStudentsAreRequests(t *testing.T) {
	problem := strings.NewReplacer(
		"<students/>", `<students><student id="a"><course id="4"/></student><student id="b"><course id="4"/></student></students>`,
		`student="1"`, `student="6"`, `<class id="22" limit="30"`, `</subpart><subpart id="2"><class id="22" limit="1" parent="21"`,
	).Replace(smallProblem)
	enrolled := func(lecture, first, second string) *tt.Project {
		p, _ := solved2019(t, xmlFile(t, problem), xmlFile(t, strings.NewReplacer(
			`room="8"/>`, `room="8">`+lecture+"</class>", `room="9"/>`, `room="9">`+first+"</class>", `weeks="1110"/>`, `weeks="1110">`+second+"</class>",
		).Replace(smallSolution)))
		return p
	}
	const a, b = `<student id="a"/>`, `<student id="b"/>`
	p := enrolled(a+b, a, b)
	if got := tt.Score(p, p.Timetable); got.Cost.Hard != 0 || got.ByRule[tt.StudentJourneys] != 6 || p.Sections[1].GoesWith != p.Sections[0].ID {
		t.Errorf("got %v; want one hurried journey at 6", got.ByRule)
	}
	solution, warnings := written2019(t, p)
	if again, _ := solved2019(t, xmlFile(t, problem), solution); !slices.Equal(again.Choices.Enrolments, p.Choices.Enrolments) || len(warnings) > 0 {
		t.Errorf("the students came back as %v, with %q", again.Choices, warnings)
	}
	for kind, broken := range map[tt.RuleKind]*tt.Project{tt.SectionLimit: enrolled(a+b, a+b, ""), tt.MeetRequests: enrolled(b, a, b)} {
		if got := tt.Score(broken, broken.Timetable); got.Cost.Hard != 1 || got.ByRule[kind] != 1 {
			t.Errorf("got %v; want one %s", got.ByRule, kind)
		}
	}
	_, _, _, err := importers.ReadSolution(xmlFile(t, strings.Replace(smallSolution, `room="9"/>`, `room="9"><student id="c"/></class>`, 1)), p)
	if err == nil || !strings.Contains(err.Error(), `line 3, <student>: the problem has nothing of this kind with the id "c"`) {
		t.Errorf("an unknown student gives %v", err)
	}
}

func TestASolutionLeavesOutWhatItCannotName(t *testing.T) {
	p, _ := solved2019(t, xmlFile(t, smallProblem), xmlFile(t, smallSolution))
	first := tt.MeetingID{Section: p.Sections[0].ID, Number: 1}
	at := p.Timetable[first]
	at.Exact.End += 5
	p.Timetable[first] = at
	if _, warnings := written2019(t, p); len(warnings) != 1 || !strings.Contains(warnings[0], "Class 21") {
		t.Errorf("it warns %q", warnings)
	}
	if err := exporters.Check(exporters.XML, testproject.Random(1), exporters.Options{}); err == nil {
		t.Error("an ordinary project can be written as a solution")
	}
}

func TestFaultyCompetitionFilesNameThePlace(t *testing.T) {
	for _, c := range [][3]string{
		{`nrWeeks="4"`, `nrWeeks="65"`, `line 3, <problem>: nrWeeks is "65"`},
		{`slotsPerDay="288"`, `slotsPerDay="96"`, "line 3, <problem>: only slots of five minutes"},
		{`<optimization`, `<optimisation`, "line 3, <problem>: it needs one optimization"},
		{`travel room="9"`, `travel room="5"`, `line 6, <travel>: the problem has nothing of this kind with the id "5"`},
		{`<room id="9" capacity`, `<room id="8" capacity`, `line 7, <room>: the id "8" is listed twice`},
		{`days="10100"`, `days="101"`, `line 11, <time>: days is "101"; write 5 digits`},
		{`weeks="1111"`, `weeks="0000"`, "line 11, <time>: it has no day or no week"},
		{`start="102" length="15"`, `start="280" length="15"`, "line 11, <time>: it runs past midnight"},
		{`penalty="5"`, `penalty="-5"`, `line 10, <room>: penalty is "-5"`},
		{` room="false"`, ``, "line 13, <class>: it needs a room but lists none"},
		{`<subpart id="1">`, `<class id="1"/><subpart id="1">`, "line 9, <class>: it is outside a subpart"},
		{`MaxDayLoad(20)`, `MaxDayLoad`, `line 17, <distribution>: "MaxDayLoad" takes 1 whole number`},
		{`SameAttendees`, `SamePeople`, `line 16, <distribution>: "SamePeople" is none`},
		{` penalty="2000"`, ``, `line 16, <distribution>: it lacks "penalty"`},
		{`<students/>`, `<students><student id="1"><course id="5"/></student></students>`, `line 20, <course>: the problem has nothing of this kind with the id "5"`},
		{`<class id="22"`, `<class id="22" parent="7"`, `line 12, <class>: the problem has nothing of this kind with the id "7"`},
		{`</rooms>`, `</room>`, "line 8: this is not well-formed XML"},
		{`</problem>`, ``, "line 21: the file is cut short"},
		{`</problem>`, `</problem><problem/>`, "line 21: more data follows"},
		{smallProblem, smallSolution, "is a solution, not a problem"},
	} {
		_, err := importers.Import(nil, []string{xmlFile(t, strings.Replace(smallProblem, c[0], c[1], 1))}, importers.Options{})
		if err == nil || !strings.Contains(err.Error(), c[2]) || !strings.Contains(err.Error(), "file.xml") {
			t.Errorf("got %v, want %s", err, c[2])
		}
	}
	p, _ := solved2019(t, xmlFile(t, smallProblem), xmlFile(t, smallSolution))
	for _, c := range [][3]string{
		{`id="22"`, `id="21"`, `line 3, <class>: the id "21" is listed twice`},
		{`id="22"`, `id="99"`, `line 3, <class>: the problem has nothing`},
		{`weeks="1111"`, `weeks="11111"`, `line 2, <class>: weeks is "11111"`},
		{smallSolution, smallProblem, "is a problem, not a timetable"},
	} {
		if _, _, err := importers.ReadTimetable(xmlFile(t, strings.Replace(smallSolution, c[0], c[1], 1)), p); err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("got %v, want %s", err, c[2])
		}
	}
}

func TestPublishedSolutionsOf2019HaveTheirCosts(t *testing.T) {
	for name, want := range map[string]int{"tg-fal17": 4215, "lums-spr18": 95, "mary-spr17": 14910, "muni-fi-spr16": 3752, "pu-cs-fal07": 200, "wbg-fal10": 36} {
		p, warnings := solved2019(t, testproject.Shared(t, "data", "itc2019", name+".xml"), testproject.Shared(t, "data", "itc2019", name+".solution.xml"))
		if got := tt.Score(p, p.Timetable).Cost; got != (tt.Cost{Soft: want}) || len(warnings) > 0 {
			t.Errorf("%s costs %v, with %q; want %d", name, got, warnings, want)
		}
	}
}

// distributionTypes has a # for each number.
var distributionTypes = []string{
	"SameStart", "SameTime", "DifferentTime", "SameDays", "DifferentDays", "SameWeeks", "DifferentWeeks", "Overlap", "NotOverlap", "SameRoom",
	"DifferentRoom", "SameAttendees", "Precedence", "WorkDay(#)", "MinGap(#)", "MaxDays(#)", "MaxDayLoad(#)", "MaxBreaks(#,#)", "MaxBlock(#,#)",
}

// randomProblem2019 is so crowded that times often touch and overlap. It has every distribution weighted, and one type required.
func randomProblem2019(seed int) (problem, solution string) {
	r := rand.New(rand.NewPCG(uint64(seed), 2019))
	const days, classes, rooms = 3, 5, 4
	weeks := 1 + r.IntN(5)
	bits := func(count int) string { return fmt.Sprintf("%0*b", count, 1+r.IntN(1<<count-1)) }
	when := func() string {
		return fmt.Sprintf(`days="%s" start="%d" weeks="%s"`, bits(days), 100+3*r.IntN(12), bits(weeks))
	}
	var p, s strings.Builder
	fmt.Fprintf(&p, `<problem name="r" nrDays="%d" slotsPerDay="288" nrWeeks="%d"><optimization time="%d" room="2" distribution="3" student="0"/><rooms>`, days, weeks, r.IntN(3))
	for room := range rooms {
		fmt.Fprintf(&p, `<room id="%d" capacity="5"><travel room="%d" value="%d"/>`, room, (room+1+r.IntN(rooms-1))%rooms, r.IntN(7))
		if r.IntN(3) == 0 {
			fmt.Fprintf(&p, `<unavailable %s length="%d"/>`, when(), 1+r.IntN(4))
		}
		p.WriteString("</room>")
	}
	p.WriteString(`</rooms><courses><course id="1"><config id="1"><subpart id="1">`)
	for class := range classes {
		chosen, room := when(), r.IntN(rooms)
		fmt.Fprintf(&p, `<class id="%d" limit="9" room="%t"><room id="%d" penalty="%d"/>`, class, r.IntN(4) > 0, room, r.IntN(4))
		for _, time := range []string{when(), chosen, chosen} {
			fmt.Fprintf(&p, `<time %s length="%d" penalty="%d"/>`, time, 3*(1+r.IntN(4)), r.IntN(4))
		}
		p.WriteString("</class>")
		fmt.Fprintf(&s, `<class id="%d" %s room="%d"/>`, class, chosen, room)
	}
	p.WriteString("</subpart></config></course></courses><distributions>")
	distribute := func(kind, weight string, members int) {
		if strings.HasPrefix(kind, "MaxDays") || strings.HasPrefix(kind, "MaxBreaks") {
			kind = strings.Replace(kind, "#", fmt.Sprint(r.IntN(3)), 1)
		}
		for strings.Contains(kind, "#") {
			kind = strings.Replace(kind, "#", fmt.Sprint(3*r.IntN(7)), 1)
		}
		fmt.Fprintf(&p, `<distribution type="%s" %s>`, kind, weight)
		for _, class := range r.Perm(classes)[:members] {
			fmt.Fprintf(&p, `<class id="%d"/>`, class)
		}
		p.WriteString("</distribution>")
	}
	for _, kind := range distributionTypes {
		distribute(kind, fmt.Sprintf(`penalty="%d"`, r.IntN(6)), 1+r.IntN(classes))
	}
	distribute(distributionTypes[seed%len(distributionTypes)], `required="true"`, 2+r.IntN(2))
	return p.String() + "</distributions></problem>", "<solution>" + s.String() + "</solution>"
}

func TestCostsOf2019AgreeWithTheReferee(t *testing.T) {
	tools := filepath.Dir(testproject.Shared(t, "tools", "referee_itc2019.py"))
	if _, err := exec.LookPath("python3"); err != nil {
		t.Skip("the referee needs python3")
	}
	const script = "import sys, json; from referee_itc2019 import score; print(json.dumps([score(*pair) for pair in zip(sys.argv[1::2], sys.argv[2::2])]))"
	var ours []tt.Cost
	arguments := []string{"-B", "-c", script}
	for seed := range 30 * len(distributionTypes) {
		problemText, solutionText := randomProblem2019(seed)
		problem, solution := xmlFile(t, problemText), xmlFile(t, solutionText)
		p, _ := solved2019(t, problem, solution)
		if seed%2 == 0 {
			solution, _ = written2019(t, p)
		}
		ours, arguments = append(ours, tt.Score(p, p.Timetable).Cost), append(arguments, problem, solution)
	}
	referee := exec.Command("python3", arguments...)
	referee.Dir = tools
	output, err := referee.Output()
	var theirs []tt.Cost
	if err != nil || json.Unmarshal(output, &theirs) != nil || len(theirs) != len(ours) {
		t.Fatalf("the referee gave %.200s: %v", output, err)
	}
	feasible := 0
	for seed, cost := range ours {
		if cost.Soft != theirs[seed].Soft || (cost.Hard == 0) != (theirs[seed].Hard == 0) {
			t.Errorf("seed %d: found %v, and the referee %v", seed, cost, theirs[seed])
		}
		if cost.Hard == 0 {
			feasible++
		}
	}
	if feasible < len(ours)/5 || feasible > len(ours)*4/5 {
		t.Errorf("%d of %d are feasible, which tests one side too little", feasible, len(ours))
	}
}

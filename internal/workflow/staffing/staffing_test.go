package staffing

import (
	"slices"
	"strings"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/timetable"
)

func boardOf(t *testing.T, p *timetable.Project) *Board {
	t.Helper()
	if err := timetable.Invalid(p.Validate()); err != nil {
		t.Fatal(err)
	}
	x := timetable.NewIndex(p)
	return NewBoard(x, new(x.Score(p.Timetable)))
}

func after(t *testing.T, b *Board, step Step) *Board {
	t.Helper()
	p := b.Project.Clone()
	if err := step.Change(p); err != nil {
		t.Fatal(err)
	}
	p.UseChoiceRules(b.Project.AsEntered())
	p.Choices = p.FitChoices(p.Choices)
	return boardOf(t, p)
}

// whoTeaches writes each person's sections, with a star for those that they are named for.
func whoTeaches(b *Board) string {
	var words []string
	for _, person := range b.People {
		words = append(words, person.Name+":")
		for _, duty := range person.Duties {
			words = append(words, b.SectionName(duty.ID)+map[bool]string{true: "*"}[duty.Named])
		}
	}
	for _, vacancy := range b.Vacancies {
		words = append(words, "?"+b.SectionName(vacancy.ID))
	}
	return strings.Join(words, " ")
}

// small has A and B at one time. Ada is chosen for A and named for N; Bo has B; Cy has C and is full.
func small() testproject.Builder {
	b := testproject.Bare(2, 2)
	b.UseRuleSet(timetable.DepartmentWeek)
	b.Section("A", "1").Place(1, 0, 0).Posted("Ada")
	b.Section("B", "1").Place(1, 0, 0).Posted("Bo")
	b.Section("C", "1").Place(1, 1, 0).Posted("Cy")
	b.Section("N", "1").Place(1, 1, 1).Instructors("Ada")
	b.Able("Ada", 0, "A")
	b.Able("Bo", 0, "A", "B", "C", "N")
	b.Able("Cy", 0, "A", "C")
	b.Instructors[2].MostLoad = timetable.Some(timetable.OneLoad)
	b.UseChoiceRules(nil)
	return b
}

func TestAHandoverDoesWhatWasForetold(t *testing.T) {
	p := small()
	b, ada, bo, cy := boardOf(t, p.Project), p.Instructor("Ada"), p.Instructor("Bo"), p.Instructor("Cy")
	a, c, n := p.Sections[0].ID, p.Sections[2].ID, p.Sections[3].ID
	for _, trial := range []struct {
		Handover
		want, breaks string
	}{
		{Handover{Section: a, From: ada, To: bo}, "Ada: N* Bo: A B Cy: C", "at once"},
		{Handover{Section: a, From: ada, To: cy}, "Ada: N* Bo: B Cy: A C", "the most is 1"},
		{Handover{Section: c, From: cy, To: ada}, "Ada: A C* N* Bo: B Cy:", ""},
		{Handover{Section: n, From: ada, To: bo}, "Ada: A Bo: B N* Cy: C", ""},
		{Handover{Section: n, From: ada}, "Ada: A Bo: B Cy: C ?N", "still needs"},
	} {
		outcome, next := b.Try(trial.Handover), after(t, b, b.Hand(trial.Handover))
		if got := whoTeaches(next); got != trial.want || outcome.Change != next.Cost(p.Timetable) {
			t.Errorf("want %q, got %q, for which %v was foretold", trial.want, got, outcome.Change)
		}
		if len(outcome.Breaks) > 0 != (trial.breaks != "") || trial.breaks != "" && !strings.Contains(outcome.Breaks[0].String(), trial.breaks) {
			t.Errorf("%s: want %q, got %v", trial.want, trial.breaks, outcome.Breaks)
		}
	}
	if offers := b.Offers(Handover{Section: a, From: ada}); offers[0].Obstacle != Full || offers[1].Why.String() != "teaches B then" {
		t.Errorf("the offers are %+v", offers)
	}
}

func TestNamingAndUnnamingKeepTheSectionStaffed(t *testing.T) {
	p := small()
	b := boardOf(t, p.Project)
	for _, want := range []string{"Ada: A* N Bo: B Cy: C", "Ada: A N* Bo: B Cy: C"} {
		for _, i := range []int{0, 3} {
			step, _ := b.ToggleNamed(timetable.Posting{Section: p.Sections[i].ID, Instructor: p.Instructor("Ada")})
			b = after(t, b, step)
		}
		if got := whoTeaches(b); got != want || b.Cost(p.Timetable).Hard > 0 {
			t.Errorf("want %q, got %q", want, got)
		}
	}
}

func TestWhoLeavesIsSucceededWithTheFewestChanges(t *testing.T) {
	p := small()
	p.Section("OTHER", "").Posted("Bo")
	p.Able("Bo", 3, "OTHER")
	p.Able("Cy", 0, "OTHER")
	b := boardOf(t, p.Project)
	proposal, err := b.Leave(t.Context(), p.Instructor("Ada"))
	if err != nil {
		t.Fatal(err)
	}
	// Only Cy is free for A, and must give up C for it.
	if got := whoTeaches(after(t, b, proposal.Step)); got != "Ada: Bo: B C N* OTHER Cy: A" || len(proposal.Changes) != 3 || len(proposal.Moves) > 0 {
		t.Errorf("got %q by %v and %v", got, proposal.Changes, proposal.Moves)
	}
}

func TestWithoutStaffingAColleagueOfTheCourseSucceeds(t *testing.T) {
	p := testproject.Bare(2, 2)
	p.UseRuleSet(timetable.DepartmentWeek)
	p.Section("A-1", "1").Place(1, 0, 0).Instructors("Ada")
	p.Section("A-2", "1").Place(1, 0, 0).Instructors("Bo")
	p.Section("OWN", "1").Place(1, 1, 0).Instructors("Ada")
	b := boardOf(t, p.Project)
	proposal, err := b.Leave(t.Context(), p.Instructor("Ada"))
	if err != nil {
		t.Fatal(err)
	}
	next := after(t, b, proposal.Step)
	if len(next.Teaching(p.Instructor("Bo"))) != 2 || len(proposal.Moves) != 1 || !slices.Equal(proposal.Vacant, []timetable.SectionID{p.Sections[2].ID}) || len(next.Project.Abilities) > 0 {
		t.Errorf("got %q by %v", whoTeaches(next), proposal.Moves)
	}
	if begun := after(t, b, b.Begin()); strings.Contains(whoTeaches(begun), "*") || len(begun.Vacancies) > 0 || begun.Cost(p.Timetable).Hard > 0 || !Wanted(begun.Project) || Wanted(p.Project) {
		t.Errorf("staffing begins as %q", whoTeaches(begun))
	}
}

func TestFillingNeedsNoTimetableAndKeepsWhatIsChosen(t *testing.T) {
	p := small()
	p.Timetable, p.Choices.Postings = nil, p.Choices.Postings[2:]
	b := boardOf(t, p.Project)
	proposal, err := b.Fill(t.Context())
	if err != nil || len(proposal.Vacant) > 0 || len(proposal.Changes) != 2 || len(proposal.Moves) > 0 {
		t.Errorf("got %+v, %v", proposal, err)
	}
}

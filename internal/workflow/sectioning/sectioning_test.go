package sectioning

import (
	"maps"
	"slices"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

func reportOf(p *timetable.Project) *Report { return NewReport(timetable.NewIndex(p)) }

func edited(t *testing.T, p *timetable.Project, change func(*timetable.Project) error) *timetable.Index {
	t.Helper()
	p = p.Clone()
	if err := change(p); err != nil {
		t.Fatal(err)
	}
	if err := timetable.Invalid(p.Validate()); err != nil {
		t.Fatal(err)
	}
	return timetable.NewIndex(p)
}

func TestEachUnmetRequestHasItsCause(t *testing.T) {
	b := testproject.SmallCollege()
	b.Ask("NEW900", "Hal")
	b.Ask("BIO101", "Ida")
	r, reasons := reportOf(b.Project), map[string]string{}
	for _, u := range r.Unmet {
		reasons[r.Student(u.Student).Code] = r.SayWhy(u).String()
	}
	want := map[string]string{
		"Eve": "ART100 is full.", "Fay": "Every free section of GEO200 clashes with HIS300.",
		"Gus": "The sections of LAT400 are kept for other terms.", "Hal": "NEW900 has no section.",
		"Ida": "There is a seat in BIO101-A and BIO101-A1: placing students gives it, unless another hard rule forbids that.",
	}
	if !maps.Equal(reasons, want) {
		t.Errorf("the reasons are %q", reasons)
	}
	if got, want := r.Demands[0], (Demand{b.Course("ART100"), timetable.Some(2), 3, 2, 1}); got != want {
		t.Errorf("the worst course is %+v, not %+v", got, want)
	}
	if want := []Pair{{b.Course("GEO200"), b.Course("HIS300"), 0, 1}}; !slices.Equal(r.Pairs, want) {
		t.Errorf("the pairs are %+v", r.Pairs)
	}
}

func TestEachCauseHasARemedy(t *testing.T) {
	labels := map[RemedyKind][]string{}
	for _, remedy := range reportOf(testproject.SmallCollege().Project).Remedies(t.Context()) {
		labels[remedy.Kind] = append(labels[remedy.Kind], remedy.Label.String())
	}
	if !slices.Equal(labels[RaiseLimits], []string{"Raise the limit of ART100 from 2 to 3"}) || !slices.Equal(labels[OpenToAll], []string{"Open LAT400 to all terms"}) ||
		len(labels[MoveSection]) != 1 || len(labels[AddSection]) != 3 || len(labels) != 4 {
		t.Errorf("the remedies are %q", labels)
	}
}

func TestALimitRisesNoFurtherThanARoomAllows(t *testing.T) {
	b := testproject.SmallCollege()
	b.Ask("ART100", "Hal", "Ida", "Jo")
	freed := map[string]int{}
	for _, remedy := range reportOf(b.Project).Remedies(t.Context(), b.Course("ART100")) {
		freed[remedy.Label.String()] = remedy.Freed()
	}
	if freed["Raise the limit of ART100 from 2 to 4"] != 2 || freed["Move ART100 to Hall and raise its limit from 2 to 6"] != 4 {
		t.Errorf("the remedies free %v", freed)
	}
}

func TestRemediesDoWhatTheyPromise(t *testing.T) {
	tried := 0
	for seed := range uint64(20) {
		p := testproject.WithChoices(testproject.Random(seed), seed)
		p.Rules, p.Abilities, p.Exclusions = nil, nil, nil
		for _, kind := range []timetable.RuleKind{timetable.StudentClash, timetable.RoomClash, timetable.RoomFit, timetable.InstructorClash} {
			p.AddRule(kind, timetable.Hard)
		}
		p.UseChoiceRules(nil)
		solved, err := solver.Solve(t.Context(), p, solver.Options{Iterations: 20, Threads: 1, Seed: 1})
		if err != nil {
			t.Fatal(seed, err)
		}
		p.Timetable, p.Choices = solved.Timetable, solved.Choices
		r := reportOf(p)
		before := describe.TallyOf(r.Index, p.Timetable)
		for _, remedy := range r.Remedies(t.Context()) {
			tried++
			x := edited(t, p, remedy.Apply)
			after := describe.TallyOf(x, x.Project.Timetable)
			if freed := after.Met - before.Met + before.Clashing - after.Clashing; freed != remedy.Freed() || brokenIn(x.Project) > brokenIn(p) {
				t.Errorf("seed %d: %q promises %d and frees %d, with %d hard violations after %d", seed, remedy.Label, remedy.Freed(), freed, brokenIn(x.Project), brokenIn(p))
			}
		}
	}
	if tried < 10 {
		t.Errorf("only %d remedies were found", tried)
	}
}

func offerOf(c *Campus, student timetable.StudentID, course timetable.CourseID, name string) Offer {
	offers := c.Offers(c.NeedFor(student, course))
	return offers[slices.IndexFunc(offers, func(o Offer) bool { return c.SectionName(o.Section.ID) == name })]
}

func TestALabTakesItsLectureAlong(t *testing.T) {
	b := testproject.SmallCollege()
	c, bob := reportOf(b.Project).Campus, b.Student("Bob")
	offer := offerOf(c, bob, b.Course("BIO101"), "BIO101-B1")
	if got := c.SayOffer(offer).String(); got != "With BIO101-B." || !offer.Fits() {
		t.Errorf("the offer says %q", got)
	}
	after := NewCampus(edited(t, b.Project, c.Pick(offer, true)))
	if got := after.SayNames(after.Taken(bob)).String(); got != "ART100, BIO101-B and BIO101-B1" || !after.Student(bob).Pinned || len(after.Project.AsEntered().Enrolments) > 0 {
		t.Errorf("Bob has %s, pinned %v", got, after.Student(bob).Pinned)
	}
}

func TestAGivenSectionIsReplacedByAGivenOne(t *testing.T) {
	b := testproject.SmallCollege()
	b.Section("MUS100-1", "1").Students("Hal")
	other := b.Section("MUS100-2", "1")
	c, hal := reportOf(b.Project).Campus, b.Student("Hal")
	after := edited(t, b.Project, c.Pick(offerOf(c, hal, b.Course("MUS100"), "MUS100-2"), false))
	if got := after.Project.AsEntered().Enrolments; !slices.Equal(got, []timetable.Enrolment{{Student: hal, Section: other.ID}}) {
		t.Errorf("the given enrolments are %v", got)
	}
}

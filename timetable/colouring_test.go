package timetable_test

import (
	"fmt"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/timetable"
)

// sameHomeHue makes courses whose identifiers all lead to one hue.
func sameHomeHue(b testproject.Builder, courses int) (codes []string) {
	for i := range courses {
		b.LastID += timetable.Colours - b.LastID%timetable.Colours
		codes = append(codes, fmt.Sprint("C", i))
		b.Course(codes[i])
	}
	return codes
}

func huesIn(p *timetable.Project, holder timetable.Holder) map[string]timetable.Colour {
	hues := map[string]timetable.Colour{}
	for _, block := range timetable.NewIndex(p).Grid(p.Timetable, holder).Blocks {
		hues[block.Code] = block.Colour
	}
	return hues
}

func TestATermsCoursesAllDifferInColour(t *testing.T) {
	b := testproject.New()
	for i, code := range sameHomeHue(b, timetable.Colours) {
		b.Section(code, "1").Terms("Y1").Place(1, i%5, i/5*2)
	}
	seen := map[timetable.Colour]bool{}
	for _, hue := range huesIn(b.Project, b.Term("Y1").Holder()) {
		seen[hue] = true
	}
	if len(seen) != timetable.Colours {
		t.Fatalf("%d courses have %d hues", timetable.Colours, len(seen))
	}
}

func TestNeighboursInARoomDifferUnlessTheirColoursWereChosen(t *testing.T) {
	b := testproject.New()
	room := b.Room("Hall", 9).Holder()
	for i, code := range sameHomeHue(b, 3) {
		b.Section(code, "1").Terms(code).Place(1, i/2, i%2, "Hall")
	}
	if hues := huesIn(b.Project, room); hues["C0"] == hues["C1"] || hues["C0"] == hues["C2"] {
		t.Errorf("the hues are %v", hues)
	}
	for _, code := range []string{"C0", "C1"} {
		b.Colouring.Chosen = append(b.Colouring.Chosen, timetable.ChosenColour{ColourKey: timetable.ColourKey{ID: int32(b.Course(code))}, Colour: 1})
	}
	if hues := huesIn(b.Project, room); hues["C0"] != 1 || hues["C1"] != 1 || hues["C2"] == 1 {
		t.Errorf("with two chosen, the hues are %v", hues)
	}
	if b.Colouring.Chosen[0].Colour = timetable.Colours; timetable.Invalid(b.Validate()) == nil {
		t.Error("a hue that does not exist is valid")
	}
}

func TestColoursFollowWhatIsChosen(t *testing.T) {
	b := testproject.New()
	b.Section("A", "1").Terms("Y1").Instructors("Ada").Place(1, 0, 0).Data().Meetings[0].Kind = timetable.Lab
	b.Section("B", "1").Terms("Y1").Instructors("Bob").Place(1, 1, 0).Data().Meetings[0].Kind = timetable.Lab
	b.Section("C", "1").Terms("Y1").Instructors("Ada").Place(1, 2, 0).Data().Meetings[0].Kind = timetable.Theory
	for i, name := range []string{"Arts", "Law", "Law"} {
		b.Courses[i].Department = b.Department(name)
	}
	// Whether A and B, A and C, and B and C are alike.
	for by, want := range map[timetable.ColourBy][3]bool{
		timetable.ColourByCourse: {}, timetable.ColourByKind: {0: true}, timetable.ColourByInstructor: {1: true}, timetable.ColourByDepartment: {2: true},
	} {
		b.Colouring.By = by
		if h := huesIn(b.Project, b.Term("Y1").Holder()); want != [3]bool{h["A"] == h["B"], h["A"] == h["C"], h["B"] == h["C"]} {
			t.Errorf("way %d gives %v", by, h)
		}
	}
}

func TestShorterNamesKeepTheSurname(t *testing.T) {
	for name, want := range map[string][3]string{
		"Prof. Dr. Jürgen Weißmüller":  {"Jürgen Weißmüller", "J. Weißmüller", "Weißmüller"},
		"Dr. Öğr. Üyesi Ayşe Nur Işık": {"Ayşe Nur Işık", "A. Işık", "Işık"},
		"Anneke van der Meer":          {"Anneke van der Meer", "A. van der Meer", "van der Meer"},
		"Okafor, Amara":                {"Okafor, Amara", "A. Okafor", "Okafor"},
		"J.R. Hale Jr.":                {"J.R. Hale", "J. Hale", "Hale"},
		"Tom Hale (visiting)":          {"Tom Hale", "T. Hale", "Hale"},
		"Assistant 2":                  {"Assistant 2", "Assistant 2", "Assistant 2"},
		"王芳":                           {"王芳", "王芳", "王芳"},
		",":                            {",", ",", ","},
	} {
		if got := (&timetable.Instructor{Name: name}).ShorterNames(); got != want {
			t.Errorf("%q gives %q, want %q", name, got, want)
		}
	}
}

func TestACardSaysKindAndTitleAndHasShorterWords(t *testing.T) {
	b := testproject.New()
	b.Section("A", "1").Terms("Y1/A").Instructors("Ada Byron", "Bob Stone").Weeks(timetable.FirstHalf).Place(1, 0, 0).Data().Meetings[0].Kind = timetable.Lab
	b.Instructors[0].Title, b.Instructors[1].ShortName = "Prof.", "BS"
	card := timetable.NewIndex(b.Project).Grid(b.Timetable, b.Term("Y1").Holder()).Blocks[0].Card
	got := fmt.Sprintf("%q %q %q %q", card.Kind, card.Instructors, card.ShorterInstructors, card.ShorterNotes)
	if want := `"Lab" "Prof. Ada Byron; Bob Stone" ["Ada Byron; Bob Stone" "A. Byron; BS" "Byron; BS"] ["A · 1st half" "A"]`; got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

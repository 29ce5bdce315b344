package message

import (
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/language"
)

const seats = "{room} has {seats, plural, =0 {no seats} one {# seat} other {# seats}}."

func seated[T int | float64](n T) Text { return New(seats, With("room", "B12"), With("seats", n)) }

func TestEnglish(t *testing.T) {
	letters := Names(strings.Split("ABCDEFGH", ""))
	for want, text := range map[string]Text{
		"":                            New(""),
		"B12 has no seats.":           seated(0),
		"B12 has 1 seat.":             seated(1),
		"B12 has 1.5 seats.":          seated(1.5),
		"B12 has -240,000 seats.":     seated(-240000),
		"2027 and 1,234.5":            New("{year} and {n, number}", With("year", 2027), With("n", 1234.5)),
		"A":                           And(letters[0]),
		"A or B":                      Or(letters[:2]...),
		"A, B, C, D, E and F":         And(letters[:6]...),
		"A, B, C, D, E and 3 more":    And(letters...),
		"A · B":                       Join(" · ", letters[0], Text{}, letters[1]),
		`"a\tb" isn't 'x' {or} #`:     New("{cell, quoted} isn't ''{x}'' '{or}' #", With("cell", "a\tb"), With("x", "x")),
		"Open":                        New("verb|Open"),
		"It rains, so stay.":          New("{fact, clause}, so stay.", With("fact", New("It rains."))),
		"Élan":                        Capitalised(Verbatim("élan")),
		"2 rooms":                     New("{n, plural, other {{kind, select, room {# rooms} other {#}}}}", With("n", 2), With("kind", "room")),
		"{name} {x, plural} \xff\x01": New("{a} {b}", With("a", "{name} {x, plural}"), With("b", "\xff\x01")),
	} {
		if got := text.String(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

type translations map[Pattern]Pattern

func (t translations) Translate(english Pattern) Pattern { return t[english] }

func TestEachLanguageHasItsOwnPluralsNumbersAndCapitals(t *testing.T) {
	polish := Reader{Language: language.Polish, Catalogue: translations{seats: "{seats, plural, one {# miejsce} few {# miejsca} many {# miejsc} other {# miejsca}} w {room}."}}
	french := Reader{Language: language.French, Catalogue: translations{seats: "{seats, plural, one {# place} other {# places}}"}}
	german := Reader{Language: language.German, Catalogue: translations{seats: "{seats, plural, one {", "{first} and {last}": "{first} und {last}"}}
	for _, c := range []struct{ got, want string }{
		{seated(1).For(polish), "1 miejsce w B12."},
		{seated(22).For(polish), "22 miejsca w B12."},
		{seated(12).For(polish), "12 miejsc w B12."},
		{seated(0).For(french), "0 place"},
		{seated(1.5).For(french), "1,5 place"},
		{french.Say("{n, plural, one {# room} other {# rooms}}", With("n", 0)), "0 rooms"},
		{And(seated(24000), Verbatim("x")).For(german), "B12 has 24.000 seats. und x"},
		{Capitalised(Verbatim("iki")).For(Reader{Language: language.Turkish}), "İki"},
	} {
		if c.got != c.want {
			t.Errorf("got %q, want %q", c.got, c.want)
		}
	}
}

func TestTextsThatSayTheSameAreEqual(t *testing.T) {
	counts := map[Text]int{}
	for _, n := range []int{3, 4, 3} {
		counts[seated(n)]++
	}
	if len(counts) != 2 || counts[seated(3)] != 2 {
		t.Errorf("counted %v", counts)
	}
}

func TestARemedyIsAFlagOnlyOnTheCommandLine(t *testing.T) {
	fit, replace := Remedy{"week", "fit"}, Remedy{Option: "replace"}
	text := Join(" ", New("Fit the week{remedy, aside}.", With("remedy", fit)), Either(New("Add {remedy}.", With("remedy", replace)), New("Tick the box.")))
	if got := text.String(); got != "Fit the week (--week fit). Add --replace." {
		t.Errorf("the command line reads %q", got)
	}
	if got := text.For(Reader{InWindow: true}); got != "Fit the week. Tick the box." {
		t.Errorf("the window reads %q", got)
	}
	if got := text.Remedies(); !slices.Equal(got, []Remedy{fit, replace}) {
		t.Errorf("the remedies are %v", got)
	}
}

func TestErrorsKeepTheirMessagesAndCauses(t *testing.T) {
	err := Error("Cannot read it: {cause}", Cause("cause", fs.ErrNotExist))
	if !errors.Is(err, fs.ErrNotExist) || err.Error() != "Cannot read it: file does not exist" {
		t.Errorf("got %v", err)
	}
	reader := Reader{Catalogue: translations{"Cannot read it: {cause}": "Okunamadı: {cause}"}}
	if got := Of(errors.Join(fmt.Errorf("%w", err), errors.New("EOF"))).For(reader); got != "Okunamadı: file does not exist\nEOF" {
		t.Errorf("joined errors read %q", got)
	}
	if got := Of(fmt.Errorf("outer: %w", err)).String(); got != "outer: "+err.Error() {
		t.Errorf("the outer words were lost: %q", got)
	}
}

func TestMalformedPatternsAreRefused(t *testing.T) {
	for _, pattern := range []Pattern{"{", "}", "{}", "{a", "{a, colour}", "{a, plural, one {x}}", "{a, plural, lots {x} other {y}}", "{a, select, other {{b}"} {
		if _, err := pattern.Placeholders(); err == nil {
			t.Errorf("%q passed", pattern)
		}
	}
	if names, err := Pattern(seats).Placeholders(); err != nil || !slices.Equal(names, []string{"room", "seats"}) {
		t.Errorf("got %v, %v", names, err)
	}
}

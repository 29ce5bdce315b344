package timetable_test

import (
	"strings"
	"testing"

	"github.com/termweave/termweave/timetable"
)

func TestAFaultyDesignIsInvalid(t *testing.T) {
	for want, design := range map[string]timetable.PageDesign{
		"not a PNG picture":            {Logo: "GIF89a"},
		"6 title lines":                {Titles: make([]string, 6)},
		"a footnote of 601 characters": {Footnote: strings.Repeat("ş", 601)},
		"a fact twice":                 {Facts: []timetable.Fact{timetable.CodeFact, timetable.CodeFact}},
		"does not exist":               {Date: timetable.Date{Year: 2027, Month: 2, Day: 30}},
		"choose A4, Letter or A3":      {Paper: "B5"},
	} {
		p := timetable.New()
		p.Design = design
		if problems := p.Validate(); len(problems) != 1 || !strings.HasPrefix(problems[0].Message, "The page design") || !strings.Contains(problems[0].Message, want) {
			t.Errorf("instead of %q: %v", want, problems)
		}
	}
}

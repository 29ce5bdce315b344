package fields

import (
	"math"
	"slices"
	"strconv"
	"strings"

	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// The fields by which students are given sections.
var (
	partField = Field[section]{
		Name: wb.Part, Further: true, Serves: Sectioning, Value: Text[section](func(s *section) *string { return &s.Part }),
		Title: "Part", Placeholder: "e.g. lecture", Help: "Any word, such as lecture or lab. A student who asks for the course gets one section of each part.",
	}
	goesWithField = Field[section]{
		Name: wb.GoesWith, Further: true, Serves: Sectioning, Value: Notation[section]{Write: writeGoesWith, Read: readGoesWith},
		Title: "Goes with", Placeholder: "any section", Help: "The section of the same course that its students must also take, such as a lab's lecture.",
	}
	limitField = Field[section]{
		Name: wb.Limit, Further: true, Serves: Sectioning, Value: optionalCount(func(s *section) *timetable.Optional[int] { return &s.Limit }, timetable.MaxSeats),
		Title: "students|Limit", Placeholder: "any number", Help: "The most students that it takes. With 0, nobody is placed in it.",
	}
	wayField = Field[section]{
		Name: wb.Way, Further: true, Serves: Sectioning, Value: Text[section](func(s *section) *string { return &s.Way }),
		Title: "Way", Placeholder: "optional", Help: "For a course that is offered in several ways, such as day and evening. A student takes all the parts of one way.",
	}
	keptForField = Field[section]{
		Name: wb.KeptFor, Further: true, Serves: Sectioning, Value: Notation[section]{Write: writeKeptFor, Read: readKeptFor, Choices: termNames, List: true},
		Title: "Kept for", Placeholder: "every term", Help: "The only terms whose students may be placed in it. Separate several with ;",
	}
	onlineField = Field[section]{
		Name: wb.Online, Further: true, Serves: Sectioning, Value: Tick[section]{func(s *section) *bool { return &s.Online }, "Taught online"},
		Title: "Online", Help: "It needs no room, and its students no journey.",
	}
	cohortField = Field[student]{
		Name: wb.Term, Further: true, Serves: Sectioning, Value: Term[student](func(s *student) *timetable.TermID { return &s.Term }),
		Title: "Term", Placeholder: "optional", Help: "Their cohort, for sections that are kept for some terms, and for keeping cohorts together.",
	}
	pinnedField = Field[student]{
		Name: wb.Pinned, Further: true, Serves: Sectioning, Value: Tick[student]{func(s *student) *bool { return &s.Pinned }, "Keeps their sections"},
		Title: "Pinned", Help: "Solving does not change the sections that were chosen for them.",
	}
	standInField = Field[student]{
		Name: wb.StandIn, Further: true, Serves: Sectioning, Value: Tick[student]{func(s *student) *bool { return &s.StandIn }, "Only stands for the demand"},
		Title: "Stand-in", Help: "A student of an earlier year, who is in no roster and goes when real requests come.",
	}
)

// The fields by which instructors are given sections.
var (
	staffNeededField = Field[section]{
		Name: wb.StaffNeeded, Further: true, Serves: Staffing, Value: optionalCount(func(s *section) *timetable.Optional[int] { return &s.StaffNeeded }, timetable.MaxStaffNeeded),
		Title: "Staff needed", Placeholder: "1 if none is named", Help: "How many instructors solving chooses for it, besides those that it names.",
	}
	loadField = Field[section]{
		Name: wb.Load, Further: true, Serves: Staffing, Value: optionalLoad(func(s *section) *timetable.Optional[timetable.Load] { return &s.Load }),
		Title: "Adds to load", Placeholder: "1", Help: "What it adds to the load of each of its instructors, in your own unit, like 3 or 1.5.",
	}
	leastLoadField = Field[instructor]{
		Name: wb.LeastLoad, Further: true, Serves: Staffing, Value: load(func(i *instructor) *timetable.Load { return &i.LeastLoad }),
		Title: "Least load", Placeholder: "0", Help: "The least that their sections must add up to. A section counts 1 unless it says otherwise.",
	}
	mostLoadField = Field[instructor]{
		Name: wb.MostLoad, Further: true, Serves: Staffing, Value: optionalLoad(func(i *instructor) *timetable.Optional[timetable.Load] { return &i.MostLoad }),
		Title: "Most load", Placeholder: "no bound", Help: "The most that their sections may add up to.",
	}
	releaseField = Field[instructor]{
		Name: wb.Release, Further: true, Serves: Staffing, Value: load(func(i *instructor) *timetable.Load { return &i.Release }),
		Title: "Release", Placeholder: "0", Help: "Duty other than teaching, which is taken off both bounds.",
	}
)

func optionalCount[R any](at func(*R) *timetable.Optional[int], most int) Notation[R] {
	return Notation[R]{
		Numeric: true,
		Write: func(_ *timetable.Index, row *R) string {
			if !at(row).IsSet {
				return ""
			}
			return strconv.Itoa(at(row).Value)
		},
		Read: func(_ Finder, row *R, text string) error {
			n, err := strconv.Atoi(wb.WholeNumber(text))
			if text != "" && (err != nil || n < 0 || n > most) {
				return message.Error("“{text}” will not do; write a whole number from {least} to {most}.", message.With("text", text), message.With("least", 0), message.With("most", most))
			}
			*at(row) = timetable.Optional[int]{Value: n, IsSet: text != ""}
			return nil
		},
	}
}

func optionalLoad[R any](at func(*R) *timetable.Optional[timetable.Load]) Notation[R] {
	return Notation[R]{
		Numeric: true,
		Write: func(_ *timetable.Index, row *R) string {
			if !at(row).IsSet {
				return ""
			}
			return at(row).Value.String() //wording:fixed A number, as the workbook holds it.
		},
		Read: func(_ Finder, row *R, text string) error {
			value, err := parseLoad(text)
			if err == nil {
				*at(row) = timetable.Optional[timetable.Load]{Value: value, IsSet: text != ""}
			}
			return err
		},
	}
}

func load[R any](at func(*R) *timetable.Load) Notation[R] {
	return Notation[R]{
		Numeric: true,
		Write: func(_ *timetable.Index, row *R) string {
			if *at(row) == 0 {
				return ""
			}
			return at(row).String() //wording:fixed A number, as the workbook holds it.
		},
		Read: func(_ Finder, row *R, text string) error {
			value, err := parseLoad(text)
			if err == nil {
				*at(row) = value
			}
			return err
		},
	}
}

// parseLoad takes a decimal point or comma, and rounds to hundredths.
func parseLoad(text string) (timetable.Load, error) {
	if text == "" {
		return 0, nil
	}
	units, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	if hundredths := math.Round(units * float64(timetable.OneLoad)); err == nil && units >= 0 && hundredths <= float64(timetable.MaxLoad) {
		return timetable.Load(hundredths), nil
	}
	return 0, message.Error("“{text}” is not a load; write a number from 0 to {most}, like 3 or 1.5.", message.With("text", text), message.With("most", timetable.MaxLoad.Say()))
}

// Unnamed stands in Goes with for a section that has no name.
const Unnamed = `""`

func writeGoesWith(x *timetable.Index, s *section) string {
	switch other := x.Section(s.GoesWith); {
	case other == nil:
		return ""
	case other.Name == "":
		return Unnamed
	default:
		return wb.Quote(other.Name)
	}
}

func readGoesWith(in Finder, s *section, text string) error {
	if text == "" {
		s.GoesWith = 0
		return nil
	}
	name := wb.Unquote(text)
	if text == Unnamed {
		name = ""
	}
	var others []section
	for _, other := range in.Project().Sections {
		if other.Course == s.Course && other.ID != s.ID {
			others = append(others, other)
		}
	}
	at := slices.IndexFunc(others, func(other section) bool { return other.Name == name })
	if at < 0 {
		at = slices.IndexFunc(others, func(other section) bool { return timetable.Fold(other.Name) == timetable.Fold(name) })
	}
	switch {
	case len(others) == 0:
		return message.Error("The course has no other section to go with; add that one first.")
	case at < 0:
		return message.Error("The course has no other section “{name}”; it has {sections}.", message.With("name", name),
			message.With("sections", message.And(message.Names(each(others, func(other section) string { return other.Name }))...)))
	}
	s.GoesWith = others[at].ID
	return nil
}

func termNames(p *timetable.Project) []string {
	return each(p.Terms, func(t term) string { return t.Name })
}

func writeKeptFor(x *timetable.Index, s *section) string { return NamesCell(x, s.KeptFor) }

func readKeptFor(in Finder, s *section, text string) error {
	terms := in.Project().Terms
	return readEach(&s.KeptFor, text, func(item string) (timetable.TermID, error) {
		name := wb.ItemName(item)
		at := slices.IndexFunc(terms, func(t term) bool { return t.Name == name })
		if at < 0 {
			at = slices.IndexFunc(terms, func(t term) bool { return wb.Key(t.Name) == wb.Key(name) })
		}
		if at < 0 {
			return 0, message.Error("There is no term “{name}”; check its spelling, or add it first.", message.With("name", name))
		}
		return terms[at].ID, nil
	})
}

package entering

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/termweave/termweave/gui/internal/form"
	"github.com/termweave/termweave/timetable"
)

// field ties a form's field to a row of type R. Typed and pasted text go through the same set.
type field[R any] struct {
	form.Field
	get     func(*snapshot, *R) string
	set     func(c *change, r *R, text string) error
	choices func(*snapshot) []string
	// faults are the fields of validation problems that are shown here.
	faults []timetable.Field
	// aliases are other headings of a pasted column. Several columns are joined in their order, by joiner.
	aliases []string
	joiner  string
	// identifies says that the field tells a row from the others, so a pasted row that repeats it is an update.
	identifies bool
	// single fields cannot be given to several rows at once.
	single bool
	// always fields are set even when unchanged, as others alter what their text means.
	always bool
	// needed fields refuse empty text.
	needed bool
	// sticky fields keep their text from one added row to the next.
	sticky bool
	// follows gives the text that other fields imply, until the user types their own.
	follows func(*snapshot) (text string, implied bool)
	applies func() bool
	// original is the text that the rows gave.
	original string
}

func newField[R any](label string, get func(*snapshot, *R) string, set func(*change, *R, string) error) *field[R] {
	return &field[R]{
		Field: form.Field{Label: label}, get: get, set: set, joiner: " ",
		faults: []timetable.Field{timetable.Field(strings.ToLower(label))},
	}
}

func (f *field[R]) hint(placeholder, hint string) *field[R] {
	f.Placeholder, f.Hint = placeholder, hint
	return f
}

func (f *field[R]) under(heading string) *field[R] {
	f.Heading = heading
	return f
}

func (f *field[R]) alias(headings ...string) *field[R] {
	f.aliases = headings
	return f
}

func (f *field[R]) shows(faults ...timetable.Field) *field[R] {
	f.faults = faults
	return f
}

func (f *field[R]) identifying() *field[R] {
	f.identifies, f.single = true, true
	return f
}

func (f *field[R]) kept() *field[R] {
	f.sticky = true
	return f
}

func (f *field[R]) when(applies func() bool) *field[R] {
	f.applies = applies
	return f
}

func (f *field[R]) offering(choices func(*snapshot) []string) *field[R] {
	f.choices = choices
	return f
}

// suggesting offers choices without pressing them: what is typed stays unless one is picked.
func (f *field[R]) suggesting(choices func(*snapshot) []string) *field[R] {
	f.UsuallyNew = true
	return f.offering(choices)
}

func (f *field[R]) required() *field[R] {
	set := f.set
	f.needed = true
	f.set = func(c *change, r *R, text string) error {
		if text == "" {
			return fmt.Errorf("This cannot be left empty; fill in “%s”.", f.Label)
		}
		return set(c, r, text)
	}
	return f
}

// then adds a step that follows a successful set.
func (f *field[R]) then(step func(*change, *R) error) *field[R] {
	set := f.set
	f.set = func(c *change, r *R, text string) error {
		if err := set(c, r, text); err != nil {
			return err
		}
		return step(c, r)
	}
	return f
}

func (f *field[R]) column() column[R] { return column[R]{title: f.Label, text: f.get, field: f} }

func plain[R any](label string, at func(*R) *string) *field[R] {
	return newField(label, func(_ *snapshot, r *R) string { return *at(r) }, func(_ *change, r *R, text string) error {
		*at(r) = text
		return nil
	})
}

func nameField[R any](label string, at func(*R) *string) *field[R] {
	return plain(label, at).required().identifying().shows(timetable.NameField, timetable.CodeField)
}

func departmentField[R any](at func(*R) *timetable.DepartmentID) *field[R] {
	return one("Department", departmentsOrNew, at).kept().alias("Dept").hint("optional", "A new name makes the department.")
}

var groupedDigits = regexp.MustCompile(`^\d{1,3}([,. \x{a0}]\d{3})+$`)

func parseNumber(text string, least, most int) (int, error) {
	digits := text
	if groupedDigits.MatchString(text) {
		digits = strings.NewReplacer(",", "", ".", "", " ", "", "\u00a0", "").Replace(text)
	}
	n, err := strconv.Atoi(digits)
	if err != nil || n < least || n > most {
		return 0, fmt.Errorf("“%s” will not do; write a whole number from %d to %d.", text, least, most)
	}
	return n, nil
}

// neverBlank is the blank value of a number that is always shown.
const neverBlank = -2

// number is a field whose empty text stands for the blank value.
func number[R any](label string, blank, most int, at func(*R) *int) *field[R] {
	f := newField(label,
		func(_ *snapshot, r *R) string {
			if *at(r) == blank {
				return ""
			}
			return strconv.Itoa(*at(r))
		},
		func(_ *change, r *R, text string) (err error) {
			if *at(r) = blank; text != "" {
				*at(r), err = parseNumber(text, 0, most)
			}
			return err
		})
	if blank == neverBlank {
		f.required()
	}
	return f
}

func tick[R any](label, words string, at func(*R) *bool) *field[R] {
	f := newField(label,
		func(_ *snapshot, r *R) string {
			if *at(r) {
				return form.Yes
			}
			return ""
		},
		func(_ *change, r *R, text string) error {
			folded := timetable.Fold(text)
			*at(r) = slices.Contains([]string{form.Yes, "y", "true", "1", "x"}, folded)
			if !*at(r) && !slices.Contains([]string{"", "no", "n", "false", "0"}, folded) {
				return fmt.Errorf("“%s” will not do; write yes or no.", text)
			}
			return nil
		})
	f.Tick = words
	return f
}

// choice is a field that takes one of a few values. Empty text stands for the first.
func choice[R any, V comparable](label string, values []V, name func(V) string, at func(*R) *V) *field[R] {
	names := each(values, name)
	return newField(label, func(_ *snapshot, r *R) string { return name(*at(r)) }, func(_ *change, r *R, text string) error {
		i := indexOfName(names, cmp.Or(text, names[0]))
		if i < 0 {
			return fmt.Errorf("Choose from %s.", timetable.List(names))
		}
		*at(r) = values[i]
		return nil
	}).offering(func(*snapshot) []string { return names })
}

// indexOfName finds the name spelt so, or else in another case, or else the only one that begins so.
func indexOfName(names []string, text string) int {
	if i := slices.Index(names, text); i >= 0 {
		return i
	}
	folded, wanted := each(names, timetable.Fold), timetable.Fold(text)
	if i := slices.Index(folded, wanted); i >= 0 {
		return i
	}
	begins := func(name string) bool { return wanted != "" && strings.HasPrefix(name, wanted) }
	if i := slices.IndexFunc(folded, begins); i >= 0 && !slices.ContainsFunc(folded[i+1:], begins) {
		return i
	}
	return -1
}

package entering

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/termweave/termweave/gui/internal/form"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/fields"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// field ties a form's field to a row of type R.
type field[R any] struct {
	form.Field
	get     func(*snapshot, *R) string
	set     func(c *change, r *R, text string) error
	choices func(*snapshot) []string
	// faults are the fields of validation problems that are shown here.
	faults []timetable.Field
	// heading is the workbook's column that the field stands for, and declared says that it is the table of fields' own.
	heading  wb.Field
	declared bool
	// beyondSheet fields are copied although the list's sheet lacks them.
	beyondSheet bool
	// unpasted fields have no column of their own in pasted rows.
	unpasted bool
	// further fields are less often needed.
	further bool
	// listed fields get a column by themselves, and numeric ones align it to the right.
	listed, numeric bool
	// single fields cannot be given to several rows at once.
	single bool
	// always fields are set even when unchanged, as others alter what their text means.
	always bool
	// sticky fields keep their text from one added row to the next.
	sticky bool
	// follows gives the text that other fields imply, until the user types their own.
	follows func(*snapshot) (text string, implied bool)
	applies func() bool
	// needs says whether the project has what the field is about.
	needs func(*snapshot) bool
	// serves is the solver's choice that the field is for, if any.
	serves fields.Purpose
	// original is the text that the rows gave.
	original string
}

func newField[R any](label message.Pattern, get func(*snapshot, *R) string, set func(*change, *R, string) error) *field[R] {
	return &field[R]{
		Field: form.Field{Label: ui.Say(label)}, get: get, set: set,
		faults: []timetable.Field{timetable.Field(strings.ToLower(string(label)))},
	}
}

func (f *field[R]) hint(placeholder, hint message.Pattern) *field[R] {
	f.Placeholder, f.Hint = ui.Say(placeholder), ui.Say(hint)
	return f
}

func (f *field[R]) under(heading message.Pattern) *field[R] {
	f.Heading = ui.Say(heading)
	return f
}

func (f *field[R]) headed(heading wb.Field) *field[R] {
	f.heading = heading
	return f
}

func (f *field[R]) shows(faults ...timetable.Field) *field[R] {
	f.faults = faults
	return f
}

func (f *field[R]) identifying() *field[R] {
	f.single = true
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
	f.set = func(c *change, r *R, text string) error {
		if text == "" {
			return message.Error("This cannot be left empty; fill in “{field}”.", message.With("field", f.Label))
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

func (f *field[R]) column() column[R] {
	c := column[R]{title: f.Label, text: f.get, field: f, number: f.numeric}
	if f.Tick != "" {
		c.text = func(v *snapshot, r *R) string {
			if f.get(v, r) == "" {
				return ""
			}
			return ui.Say("yes")
		}
	}
	return c
}

// folded keeps the fields out of sight, under a heading that unfolds them, while they are empty.
func folded[R any](heading message.Pattern, fields ...*field[R]) []*field[R] {
	for _, f := range fields {
		f.Folded = true
	}
	fields[0].under(heading)
	return fields
}

// button stands among the fields, and leads elsewhere.
func button[R any](words message.Pattern, action func()) *field[R] {
	f := newField("", func(*snapshot, *R) string { return "" }, func(*change, *R, string) error { return nil }).hint(words, "").shows()
	f.Action = action
	return f
}

func plain[R any](label message.Pattern, at func(*R) *string) *field[R] {
	return newField(label, func(_ *snapshot, r *R) string { return *at(r) }, func(_ *change, r *R, text string) error {
		*at(r) = text
		return nil
	})
}

func nameField[R any](label message.Pattern, at func(*R) *string) *field[R] {
	return plain(label, at).required().identifying().shows(timetable.NameField, timetable.CodeField)
}

var groupedDigits = regexp.MustCompile(`^\d{1,3}([,. \x{a0}]\d{3})+$`)

func parseNumber(text string, least, most int) (int, error) {
	digits := text
	if groupedDigits.MatchString(text) {
		digits = strings.NewReplacer(",", "", ".", "", " ", "", "\u00a0", "").Replace(text)
	}
	n, err := strconv.Atoi(digits)
	if err != nil || n < least || n > most {
		return 0, message.Error("“{text}” will not do; write a whole number from {least} to {most}.", message.With("text", text), message.With("least", least), message.With("most", most))
	}
	return n, nil
}

// number is a field whose empty text stands for the blank value.
func number[R any](label message.Pattern, blank, most int, at func(*R) *int) *field[R] {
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
	if blank == fields.NeverBlank {
		f.required()
	}
	return f
}

func ticked(on bool) string {
	if on {
		return form.Yes
	}
	return ""
}

func tick[R any](label, words message.Pattern, at func(*R) *bool) *field[R] {
	f := newField(label,
		func(_ *snapshot, r *R) string { return ticked(*at(r)) },
		func(_ *change, r *R, text string) error {
			*at(r) = text != ""
			return nil
		})
	f.Tick = ui.Say(words)
	return f
}

// choice is a field that takes one of a few values. Empty text stands for the first.
func choice[R any, V comparable](label message.Pattern, values []V, name func(V) string, at func(*R) *V) *field[R] {
	names := each(values, name)
	return newField(label, func(_ *snapshot, r *R) string { return name(*at(r)) }, func(_ *change, r *R, text string) error {
		i := indexOfName(names, cmp.Or(text, names[0]))
		if i < 0 {
			return message.Error("Choose from {choices}.", message.With("choices", message.And(message.Names(names)...)))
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

package search

import (
	"slices"
	"strconv"
	"strings"

	"github.com/termweave/termweave/timetable/message"
)

// Method describes a way of solving.
type Method struct {
	Name        string
	Title, Help message.Pattern
	// Step says what an iteration is.
	Step message.Pattern
	// OffGrid is true if it can solve a project that is off the grid.
	OffGrid bool
	// New returns a solver with the default settings.
	New func() Solver
}

// Solver is a method with its settings.
type Solver interface {
	// Parameters describes the settings, each bound to one of the solver's fields.
	Parameters() []Parameter
	// Solve offers timetables until the run is over.
	Solve(*Run)
}

// Parameter is one setting: one of Choices, a number from Min to Max, or free text when it has neither.
type Parameter struct {
	Key, Default string
	Help         message.Pattern
	Choices      []string
	Min, Max     float64
	Whole        bool
	// Rules is true for text that lists kinds of rule.
	Rules bool
	// Set stores the value, or says as a noun phrase what it should have been.
	Set func(value string) error
}

// Number binds a real number. As with every binding, the field's present value is the default.
func Number(field *float64, key string, least, most float64, help message.Pattern) Parameter {
	text := func(n float64) string { return strconv.FormatFloat(n, 'f', -1, 64) }
	return Parameter{Key: key, Help: help, Default: text(*field), Min: least, Max: most, Set: func(value string) error {
		n, err := strconv.ParseFloat(strings.Replace(value, ",", ".", 1), 64)
		if inRange := n >= least && n <= most; err != nil || !inRange {
			return message.Error("a number from {least} to {most}", message.With("least", least), message.With("most", most))
		}
		*field = n
		return nil
	}}
}

// Whole binds a whole number.
func Whole(field *int, key string, least, most int, help message.Pattern) Parameter {
	return Parameter{Key: key, Help: help, Default: strconv.Itoa(*field), Min: float64(least), Max: float64(most), Whole: true, Set: func(value string) error {
		n, err := strconv.Atoi(value)
		if err != nil || n < least || n > most {
			return message.Error("a whole number from {least} to {most}", message.With("least", least), message.With("most", most))
		}
		*field = n
		return nil
	}}
}

// Choice binds an enumeration, whose values count from 0 in the order of the names.
func Choice[Option ~int | ~uint8](field *Option, key string, names []string, help message.Pattern) Parameter {
	return oneOf(key, names, int(*field), help, func(chosen int) { *field = Option(chosen) })
}

// Switch binds a choice of on or off.
func Switch(field *bool, key string, help message.Pattern) Parameter {
	current := 1
	if *field {
		current = 0
	}
	return oneOf(key, []string{"on", "off"}, current, help, func(chosen int) { *field = chosen == 0 })
}

func oneOf(key string, names []string, current int, help message.Pattern, set func(int)) Parameter {
	return Parameter{Key: key, Help: help, Default: names[current], Choices: names, Set: func(value string) error {
		chosen := slices.IndexFunc(names, func(name string) bool { return strings.EqualFold(name, value) })
		if chosen < 0 {
			return message.Error("one of {choices}", message.With("choices", strings.Join(names, ", ")))
		}
		set(chosen)
		return nil
	}}
}

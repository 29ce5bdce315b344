package solver

import (
	"fmt"
	"slices"
	"strings"

	"github.com/termweave/termweave/solver/internal/search"
	"github.com/termweave/termweave/timetable"
)

// Method describes a way of solving, for the window, the command line and the docs.
type Method struct {
	Name, Title string
	// Help says in a sentence or two what it is and where it comes from.
	Help string
	// Step is what Options.Iterations counts.
	Step       string
	Parameters []Parameter
}

// Parameter is one of a method's settings: one of Choices, a number from Min
// to Max, or free text when it has neither.
type Parameter struct {
	Key, Help, Default string
	Choices            []string
	Min, Max           float64
	Whole              bool
	// Rules is true for text that is either Default or kinds of rule separated by commas.
	Rules bool
}

// Methods lists the methods, the default first.
func Methods() []Method {
	var described []Method
	for _, m := range registry() {
		method := Method{Name: m.Name, Title: m.Title, Help: m.Help, Step: m.Step}
		for _, p := range m.New().Parameters() {
			method.Parameters = append(method.Parameters, Parameter{p.Key, p.Help, p.Default, slices.Clone(p.Choices), p.Min, p.Max, p.Whole, p.Rules})
		}
		described = append(described, method)
	}
	return described
}

func findMethod(name string) (search.Method, error) {
	var names []string
	for _, method := range registry() {
		if name == "" || strings.EqualFold(name, method.Name) {
			return method, nil
		}
		names = append(names, method.Name)
	}
	return search.Method{}, fmt.Errorf("There is no method %q. Use one of %s.", name, strings.Join(names, ", "))
}

// configure returns the method's solver with the settings applied, and the value of every one of its parameters.
func configure(method search.Method, settings []timetable.Setting) (search.Solver, []timetable.Setting, error) {
	solver := method.New()
	parameters := solver.Parameters()
	var keys []string
	var values []timetable.Setting
	for _, p := range parameters {
		keys, values = append(keys, p.Key), append(values, timetable.Setting{Key: p.Key, Value: p.Default})
	}
	for _, setting := range settings {
		i := slices.Index(keys, strings.ToLower(strings.TrimSpace(setting.Key)))
		if i < 0 {
			return nil, nil, fmt.Errorf("The method %s has no parameter %q. It has %s.", method.Name, setting.Key, timetable.List(keys))
		}
		values[i].Value = strings.TrimSpace(setting.Value)
		if err := parameters[i].Set(values[i].Value); err != nil {
			return nil, nil, fmt.Errorf("The parameter %s is %q but must be %w.", keys[i], setting.Value, err)
		}
	}
	return solver, values, nil
}

package solver

import (
	"cmp"
	"slices"
	"strings"

	"github.com/termweave/termweave/solver/internal/search"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Method describes a way of solving, for the window, the command line and the docs.
type Method struct {
	Name, Title string
	// Help says in a sentence or two what it is and where it comes from.
	Help string
	// Step is what Options.Iterations counts.
	Step       string
	Parameters []Parameter

	title, help, step message.Text
}

// SayTitle returns Title as a message.
func (m Method) SayTitle() message.Text { return cmp.Or(m.title, message.Verbatim(m.Title)) }

// SayHelp returns Help as a message.
func (m Method) SayHelp() message.Text { return cmp.Or(m.help, message.Verbatim(m.Help)) }

// SayStep returns Step as a message.
func (m Method) SayStep() message.Text { return cmp.Or(m.step, message.Verbatim(m.Step)) }

// Parameter is one of a method's settings: one of Choices, a number from Min
// to Max, or free text when it has neither.
type Parameter struct {
	Key, Help, Default string
	Choices            []string
	Min, Max           float64
	Whole              bool
	// Rules is true for text that is either Default or kinds of rule separated by commas.
	Rules bool

	help message.Text
}

// SayHelp returns Help as a message.
func (p Parameter) SayHelp() message.Text { return cmp.Or(p.help, message.Verbatim(p.Help)) }

// Methods lists the methods, the default first.
func Methods() []Method {
	var described []Method
	for _, m := range registry() {
		method := Method{Name: m.Name, title: message.New(m.Title), help: message.New(m.Help), step: message.New(m.Step)}
		method.Title, method.Help, method.Step = method.title.String(), method.help.String(), method.step.String()
		for _, p := range m.New().Parameters() {
			help := message.New(p.Help)
			method.Parameters = append(method.Parameters, Parameter{p.Key, help.String(), p.Default, slices.Clone(p.Choices), p.Min, p.Max, p.Whole, p.Rules, help})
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
	return search.Method{}, message.Error("There is no method {name, quoted}. Use one of {methods}.", message.With("name", name), message.With("methods", strings.Join(names, ", ")))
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
			return nil, nil, message.Error("The method {method} has no parameter {key, quoted}. It has {keys}.", message.With("method", method.Name), message.With("key", setting.Key), message.With("keys", message.And(message.Names(keys)...)))
		}
		values[i].Value = strings.TrimSpace(setting.Value)
		if err := parameters[i].Set(values[i].Value); err != nil {
			return nil, nil, message.Error("The parameter {key} is {value, quoted} but must be {wanted}.", message.With("key", keys[i]), message.With("value", setting.Value), message.Cause("wanted", err))
		}
	}
	return solver, values, nil
}

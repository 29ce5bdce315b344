// Package tuning turns what a user chooses and types into the options of a solve.
package tuning

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable/message"
)

type (
	// Method describes a way of solving.
	Method = solver.Method
	// Options steers a solve.
	Options = solver.Options
)

// DefaultTime is how long a solve lasts unless the user says otherwise.
const DefaultTime = solver.DefaultTime

// Methods lists the methods, the default first.
func Methods() []Method { return solver.Methods() }

// Named returns the method of that name. With an error it returns the default one.
func Named(name string) (Method, error) {
	methods := Methods()
	found := slices.IndexFunc(methods, func(m Method) bool { return strings.EqualFold(m.Name, name) })
	return methods[max(0, found)], Options{Method: name}.Check()
}

// Title returns what a run's method is called, even one that this version lacks.
func Title(name string) message.Text {
	for _, method := range Methods() {
		if method.Name == name {
			return method.SayTitle()
		}
	}
	if name == "repair" {
		return message.New("Repair")
	}
	return message.Capitalised(message.Verbatim(name))
}

package main

import (
	"context"

	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

// impossibilities lists, for check, why the project can have no timetable.
func impossibilities(*timetable.Project) []string { return nil }

// repair is the solver of solve --repair.
func repair(context.Context, *timetable.Project, solver.Options) (*solver.Result, error) {
	return nil, misuse("this version cannot repair a timetable: lock what must stay, and solve")
}

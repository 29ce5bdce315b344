package tuning

import (
	"errors"
	"math/rand/v2"
	"slices"
	"strconv"
	"time"

	"github.com/termweave/termweave/timetable"
)

// Form is a solve's options as the user left them. An empty value takes its default.
type Form struct {
	Method Method
	// Time is the limit unless Iterations is given.
	Time                      time.Duration
	Seed, Threads, Iterations string
	// Values follows the method's parameters.
	Values []string
}

// Options returns what the form asks for, or everything that is wrong with it.
func (f Form) Options() (Options, error) {
	var faults []error
	read := func(p Parameter, typed string) string {
		value, err := p.Read(typed)
		faults = append(faults, err)
		return value
	}
	// Each is either empty, which parses as zero, or a number, or among the faults.
	options := Options{Method: f.Method.Name}
	options.Seed, _ = strconv.ParseUint(read(Seed(), f.Seed), 10, 64)
	options.Threads, _ = strconv.Atoi(read(Threads(), f.Threads))
	options.Iterations, _ = strconv.ParseInt(read(Iterations(f.Method), f.Iterations), 10, 64)
	if f.Seed == "" {
		options.Seed = 1 + rand.Uint64N(999_999)
	}
	if options.Iterations == 0 {
		options.Time = f.Time
	}
	for i, p := range Parameters(f.Method)[:len(f.Values)] {
		if value := read(p, f.Values[i]); value != "" && value != p.Default {
			options.Settings = append(options.Settings, timetable.Setting{Key: p.Key, Value: value})
		}
	}
	if err := errors.Join(faults...); err != nil {
		return Options{}, err
	}
	return options, options.Check()
}

// WeightedKinds lists the kinds of rule that a parameter of rules may name.
func WeightedKinds(p *timetable.Project) (kinds []timetable.RuleKind) {
	for _, rule := range p.Rules {
		if rule.Weight > timetable.Off && !slices.Contains(kinds, rule.Kind) {
			kinds = append(kinds, rule.Kind)
		}
	}
	return kinds
}

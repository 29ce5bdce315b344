package tuning

import (
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/termweave/termweave/timetable"
)

func TestSettingsAreReadAsPeopleTypeThem(t *testing.T) {
	got, err := ParseSettings(" population = 10; objectives=term-gaps, instructor-gaps ")
	if want := []timetable.Setting{{Key: "population", Value: "10"}, {Key: "objectives", Value: "term-gaps,instructor-gaps"}}; err != nil || !slices.Equal(got, want) {
		t.Errorf("settings %v: %v", got, err)
	}
}

func TestEveryParameterHasALabel(t *testing.T) {
	for _, method := range Methods() {
		for _, p := range append(Parameters(method), Seed(), Threads(), Iterations(method)) {
			if labels[p.Key] == "" {
				t.Errorf("%s's %s is not in labels.go", method.Name, p.Key)
			}
		}
	}
}

func TestAFormBecomesOptions(t *testing.T) {
	method, _ := Named("tabu-memetic")
	form := Form{Method: method, Time: time.Minute, Values: []string{method.Parameters[0].Default, "0,25"}}
	options, err := form.Options()
	if want := []timetable.Setting{{Key: "crossover-rate", Value: "0.25"}}; err != nil || !slices.Equal(options.Settings, want) || options.Seed == 0 || options.Time != time.Minute {
		t.Errorf("%+v: %v", options, err)
	}
	form.Iterations = "9"
	if options, _ = form.Options(); options.Time != 0 || options.Iterations != 9 {
		t.Errorf("iterations do not replace the time: %+v", options)
	}
	form.Seed, form.Threads = "x", "1.5"
	if _, err = form.Options(); fmt.Sprint(err) != "Seed must be a whole number, 0 or more.\nThreads must be a whole number from 1 to 256." {
		t.Error(err)
	}
}

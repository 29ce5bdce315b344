package tuning

import (
	"slices"
	"testing"

	"github.com/termweave/termweave/timetable"
)

func TestSettingsAreReadAsPeopleTypeThem(t *testing.T) {
	got, err := ParseSettings(" population = 10; objectives=term-gaps, instructor-gaps ")
	if want := []timetable.Setting{{Key: "population", Value: "10"}, {Key: "objectives", Value: "term-gaps,instructor-gaps"}}; err != nil || !slices.Equal(got, want) {
		t.Errorf("settings %v: %v", got, err)
	}
}

package timetable_test

import (
	"slices"
	"testing"

	"github.com/termweave/termweave/timetable"
)

func TestStretchesUndoCover(t *testing.T) {
	week := timetable.DefaultWeek()
	want := []timetable.Times{{Day: 0, From: 0, To: 2}, {Day: timetable.EveryDay, From: 7, To: 8}, {Day: 3, From: 0, To: 1}, {Day: 3, From: 4, To: 4}}
	if got := week.Stretches(week.Cover(want...)); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

package timetable_test

import (
	"math"
	"math/rand/v2"
	"reflect"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	tt "github.com/termweave/termweave/timetable"
)

// numbers collects every number that can be set in place, however deep.
func numbers(v reflect.Value, found []reflect.Value) []reflect.Value {
	switch {
	case v.Kind() == reflect.Struct:
		for i := range v.NumField() {
			found = numbers(v.Field(i), found)
		}
	case v.Kind() == reflect.Slice:
		for i := range v.Len() {
			found = numbers(v.Index(i), found)
		}
	case v.CanInt() || v.CanUint():
		found = append(found, v)
	}
	return found
}

func set(number reflect.Value, value int64) {
	if number.CanInt() {
		number.SetInt(value)
	} else {
		number.SetUint(uint64(value))
	}
}

// A project file can hold any number anywhere. Whatever passes validation must be safe to use.
func TestDamagedProjectsAreRefusedOrScored(t *testing.T) {
	refused, scored := 0, 0
	for seed := range uint64(3000) {
		p, random := testproject.Random(seed), rand.New(rand.NewPCG(seed, 0))
		p.Timetable = testproject.RandomTimetable(p, seed)
		all, values := numbers(reflect.ValueOf(p).Elem(), nil), []int64{math.MinInt64, -2, -1, 0, 1, 2, 5, 64, math.MaxInt64, random.Int64N(60)}
		set(all[random.IntN(len(all))], values[random.IntN(len(values))])
		if tt.Invalid(p.Validate()) != nil {
			refused++
		} else if cost := tt.Score(p, p.Timetable).Cost; cost.Hard < 0 || cost.Soft < 0 {
			t.Fatalf("seed %d: cost %+v", seed, cost)
		} else {
			scored++
		}
	}
	if refused == 0 || scored == 0 {
		t.Errorf("%d were refused and %d scored, want some of each", refused, scored)
	}
}

func TestACloneSharesNothingThatCanBeChanged(t *testing.T) {
	for seed := range uint64(200) {
		p := testproject.Random(seed)
		clone := p.Clone()
		if !reflect.DeepEqual(p, clone) {
			t.Fatalf("seed %d: the clone differs", seed)
		}
		for _, number := range numbers(reflect.ValueOf(clone).Elem(), nil) {
			set(number, 77)
		}
		for _, section := range clone.Sections {
			clear(section.Tags)
			clear(section.Features)
		}
		clone.Timetable[tt.MeetingID{}] = tt.Placement{}
		if !reflect.DeepEqual(p, testproject.Random(seed)) {
			t.Fatalf("seed %d: changing the clone changed the project", seed)
		}
	}
}

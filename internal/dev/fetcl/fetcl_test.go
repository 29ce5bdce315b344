package fetcl_test

import (
	"bytes"
	"slices"
	"testing"

	"github.com/termweave/termweave/internal/dev/fetcl"
	"github.com/termweave/termweave/internal/ground/fetfile"
)

func TestOnlyWeightedDailyLimitsAreDropped(t *testing.T) {
	constraint := func(kind, percentage string) string {
		return "<" + kind + "><Weight_Percentage>" + percentage + "</Weight_Percentage></" + kind + ">"
	}
	text, err := fetcl.WithoutWeightedDailyLimits([]byte(`<fet version="6.8.5"><Time_Constraints_List>` +
		constraint("ConstraintStudentsMaxHoursDaily", "99.5") +
		constraint("ConstraintTeacherMaxHoursDaily", "100") +
		constraint("ConstraintMinDaysBetweenActivities", "95") +
		`</Time_Constraints_List></fet>`))
	if err != nil {
		t.Fatal(err)
	}
	file, err := fetfile.Parse(bytes.NewReader(text))
	if err != nil {
		t.Fatal(err)
	}
	var kept []string
	for _, c := range file.Root.Child("Time_Constraints_List").Children {
		kept = append(kept, c.Name)
	}
	if want := []string{"ConstraintTeacherMaxHoursDaily", "ConstraintMinDaysBetweenActivities"}; !slices.Equal(kept, want) {
		t.Errorf("kept %v, want %v", kept, want)
	}
}

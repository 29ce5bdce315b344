package fetfile

import (
	"math"

	"github.com/termweave/termweave/internal/ground/traits"
	"github.com/termweave/termweave/timetable"
)

// MostSeats is FET's largest capacity, which it gives a room whose seats nobody entered.
const MostSeats = 30_000

// Constraint is one of FET's that has a rule of the same meaning.
type Constraint struct {
	traits.Constraint
	Kind timetable.RuleKind
}

// A Load is a family of constraints on the days of teachers or students, and a Link is a constraint between activities.
type (
	Load = Constraint
	Link = Constraint
)

// Loads and Links list those that the table of traits names.
var Loads, Links = constraintsOf(traits.AsLoad), constraintsOf(traits.AsActivityLink)

func constraintsOf(form traits.Form) (all []Constraint) {
	for _, info := range timetable.Kinds() {
		if fet := traits.Of(info.Kind).FET; fet.Form == form {
			for _, constraint := range fet.Constraints {
				all = append(all, Constraint{constraint, info.Kind})
			}
		}
	}
	return all
}

// MinDays is the name of the Link that also keeps activities on one day together, and at most two of them.
const MinDays = traits.MinDaysConstraint

// Ordinals name the activities of a Link that has an Arity.
var Ordinals = []string{"First_Activity_Id", "Second_Activity_Id", "Third_Activity_Id"}

// WeightOf turns a percentage into its odds: 50% weighs 1, 95% 19 and 99% 99.
func WeightOf(percentage float64) timetable.Weight {
	switch {
	case percentage >= 100:
		return timetable.Hard
	case percentage <= 0:
		return timetable.Off
	}
	return timetable.Weight(min(max(1, math.Round(percentage/(100-percentage))), float64(timetable.MaxWeight)))
}

// PercentageOf is the inverse of WeightOf.
func PercentageOf(weight timetable.Weight) float64 {
	if weight == timetable.Hard {
		return 100
	}
	return math.Round(1e9*float64(weight)/float64(weight+1)) / 1e7
}

// RoomListComment marks an activity tag that only gathers the activities of one list of rooms, and is no tag of a section.
//
//wording:fixed It is recognised when the file is read back.
const RoomListComment = "Termweave: these activities share a list of rooms"

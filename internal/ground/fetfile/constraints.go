package fetfile

import (
	"math"

	"github.com/termweave/termweave/timetable"
)

// MostSeats is FET's largest capacity, which it gives a room whose seats nobody entered.
const MostSeats = 30_000

// Load is a family of constraints on the days of teachers or students. Its name
// follows ConstraintTeacher, ConstraintTeachers, ConstraintStudentsSet or ConstraintStudents.
type Load struct {
	Name string
	Kind timetable.RuleKind
	// Limit names the element that holds N.
	Limit string
	// Tagged ones count only the activities with a tag.
	Tagged bool
	// Space ones are listed among the space constraints.
	Space bool
	// Soft ones may weigh less than 100%.
	Soft bool
	// Only is set when FET has the constraint for only teachers or only students.
	Only timetable.HolderKind
}

// Loads lists every Load that has a rule of the same meaning.
var Loads = []Load{
	{Name: "MaxHoursDaily", Kind: timetable.MostPeriodsADay, Limit: "Maximum_Hours_Daily", Soft: true},
	{Name: "ActivityTagMaxHoursDaily", Kind: timetable.MostPeriodsADay, Limit: "Maximum_Hours_Daily", Soft: true, Tagged: true},
	{Name: "MaxHoursContinuously", Kind: timetable.MostInARow, Limit: "Maximum_Hours_Continuously", Soft: true},
	{Name: "ActivityTagMaxHoursContinuously", Kind: timetable.MostInARow, Limit: "Maximum_Hours_Continuously", Soft: true, Tagged: true},
	{Name: "MinHoursDaily", Kind: timetable.FewestPeriodsADay, Limit: "Minimum_Hours_Daily"},
	{Name: "ActivityTagMinHoursDaily", Kind: timetable.FewestPeriodsADay, Limit: "Minimum_Hours_Daily", Tagged: true},
	{Name: "MaxDaysPerWeek", Kind: timetable.MostDays, Limit: "Max_Days_Per_Week"},
	{Name: "MinDaysPerWeek", Kind: timetable.FewestDays, Limit: "Minimum_Days_Per_Week", Only: timetable.InstructorHolder},
	{Name: "MaxGapsPerDay", Kind: timetable.MostGapsADay, Limit: "Max_Gaps"},
	{Name: "MaxGapsPerWeek", Kind: timetable.MostGapsAWeek, Limit: "Max_Gaps"},
	{Name: "EarlyMaxBeginningsAtSecondHour", Kind: timetable.EarlyStart, Limit: "Max_Beginnings_At_Second_Hour", Only: timetable.TermHolder},
	{Name: "IntervalMaxDaysPerWeek", Kind: timetable.MostDaysInStretch, Limit: "Max_Days_Per_Week"},
	{Name: "MinGapsBetweenBuildingChanges", Kind: timetable.Travel, Limit: "Min_Gaps_Between_Building_Changes", Space: true},
	{Name: "MaxBuildingChangesPerDay", Kind: timetable.MostBuildingChangesADay, Limit: "Max_Building_Changes_Per_Day", Space: true},
	{Name: "MaxBuildingChangesPerWeek", Kind: timetable.MostBuildingChangesAWeek, Limit: "Max_Building_Changes_Per_Week", Space: true},
}

// Link is a constraint between activities. Its name follows "Constraint".
type Link struct {
	Name string
	Kind timetable.RuleKind
	// Limit names the element that holds N, if there is one.
	Limit string
	// Arity is 2 or 3 when the activities are named by Ordinals, and 0 when they are a list.
	Arity int
	// Space ones are listed among the space constraints, and must weigh 100%.
	Space bool
}

// MinDays is the name of the Link that also keeps activities on one day together, and at most two of them.
const MinDays = "MinDaysBetweenActivities"

// Links lists every Link that has a rule of the same meaning.
var Links = []Link{
	{Name: "ActivitiesSameStartingTime", Kind: timetable.SameStart},
	{Name: "ActivitiesSameStartingDay", Kind: timetable.SameDay},
	{Name: "ActivitiesSameStartingHour", Kind: timetable.SameTime},
	{Name: "ActivitiesNotOverlapping", Kind: timetable.NotOverlapping},
	{Name: MinDays, Kind: timetable.MinDaysApart, Limit: "MinDays"},
	{Name: "MaxDaysBetweenActivities", Kind: timetable.MaxDaysApart, Limit: "MaxDays"},
	{Name: "MinGapsBetweenActivities", Kind: timetable.PeriodsApart, Limit: "MinGaps"},
	{Name: "TwoActivitiesOrdered", Kind: timetable.Before, Arity: 2},
	{Name: "TwoActivitiesOrderedIfSameDay", Kind: timetable.BeforeIfSameDay, Arity: 2},
	{Name: "TwoActivitiesConsecutive", Kind: timetable.DirectlyAfter, Arity: 2},
	{Name: "TwoActivitiesGrouped", Kind: timetable.Adjacent, Arity: 2},
	{Name: "ThreeActivitiesGrouped", Kind: timetable.Adjacent, Arity: 3},
	{Name: "ActivitiesOccupyMaxDifferentRooms", Kind: timetable.MostRooms, Limit: "Max_Number_of_Different_Rooms", Space: true},
	{Name: "ActivitiesSameRoomIfConsecutive", Kind: timetable.SameRoomIfAdjacent, Space: true},
}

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
const RoomListComment = "Termweave: these activities share a list of rooms"

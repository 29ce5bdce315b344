package fet_test

import (
	"bytes"
	"errors"
	"flag"
	"strings"
	"testing"
	"time"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/internal/dev/fetcl"
	"github.com/termweave/termweave/timetable"
)

const (
	anyRoom = "SubjectPreferredRooms Subject=Maths Preferred_Room=R1,R2; SubjectPreferredRooms Subject=Physics Preferred_Room=R1,R2,R3; "
	inNorth = "1:Mon1@R1 2:Tue1@R1 3:Wed1@R1 4:Mon2@R1 5:Tue2@R3 "
	apart95 = "MinDaysBetweenActivities Weight_Percentage=95 Activity_Id=1,2,3 MinDays=1 "
	tagGaps = "StudentsMinGapsBetweenOrderedPairOfActivityTags MinGaps=1 "
)

// Each case has constraints, moves from the usual timetable that keep them, and moves that break them.
var meanings = []struct{ constraints, keeps, breaks string }{
	{"", "5:Mon4", "5:Mon3"},
	{"", "6:Mon2", "4:Wed1"},
	{"BreakTimes Break_Time=Mon4,Tue4,Wed4,Thu4", "", "4:Mon3"},
	{"BreakTimes Break_Time=Thu2", "", "6:Thu2"},
	{"TeacherNotAvailableTimes Teacher=Zoë Not_Available_Time=Mon4,Thu1", "", "4:Mon3"},
	{"StudentsSetNotAvailableTimes Students=A2 Not_Available_Time=Tue2", "", "2:Tue2 5:Tue3"},
	{anyRoom + "RoomNotAvailableTimes Room=R2 Not_Available_Time=Mon3", inNorth, inNorth + "4:Mon2@R2"},
	{anyRoom + "RoomNotAvailableTimes Room=R2 Not_Available_Time=Mon3; ActivityPreferredStartingTime Activity_Id=4 Preferred_Day=Mon Preferred_Hour=2",
		inNorth, inNorth + "4:Mon2@R2"},

	{"ActivityPreferredStartingTime Activity_Id=6 Preferred_Day=Thu Preferred_Hour=1 Permanently_Locked=true", "", "6:Thu2"},
	{"ActivityPreferredStartingTimes Activity_Id=4 Preferred_Starting_Time=Mon2,Thu5", "4:Thu5", "4:Mon3"},
	{"ActivityPreferredTimeSlots Activity_Id=4 Preferred_Time_Slot=Mon2,Mon3,Thu5", "", "4:Thu5"},
	{"ActivitiesPreferredStartingTimes Students_Name=A1 Preferred_Starting_Time=Mon1,Mon2,Tue1,Wed1", "", "3:Wed2"},
	{"ActivitiesPreferredTimeSlots Teacher_Name=Zoë Duration=1 Preferred_Time_Slot=Tue2", "", "5:Tue3"},
	{"SubactivitiesPreferredStartingTimes Component_Number=2 Subject_Name=Maths Preferred_Starting_Time=Tue1", "", "2:Wed1 3:Tue1"},

	{"ActivitiesSameStartingTime Activity_Id=4,6,7", "6:Mon2", "6:Mon3"},
	{"ActivitiesSameStartingDay Activity_Id=4,6", "6:Mon6", ""},
	{"ActivitiesSameStartingHour Activity_Id=1,2,3", "", "3:Wed2"},
	{"ActivitiesNotOverlapping Activity_Id=4,6", "6:Mon4", "6:Mon3"},
	{"MinDaysBetweenActivities Activity_Id=1,3 MinDays=2", "", "3:Tue4"},
	{apart95 + "Consecutive_If_Same_Day=true", "3:Tue2 5:Tue3", "3:Tue3"},
	{apart95 + "Consecutive_If_Same_Day=false", "3:Tue4", "1:Tue5 3:Tue4"},
	{"MinDaysBetweenActivities Weight_Percentage=0 Activity_Id=1,2,3 MinDays=1 Consecutive_If_Same_Day=true", "3:Tue2 5:Tue3", "3:Tue3"},
	{"MaxDaysBetweenActivities Activity_Id=1,3 MaxDays=2", "", "3:Thu2"},
	{"MinGapsBetweenActivities Activity_Id=4,6 MinGaps=2", "6:Mon6", "6:Mon5"},
	{"TwoActivitiesOrdered First_Activity_Id=3 Second_Activity_Id=2", "2:Wed2", ""},
	{"TwoActivitiesOrderedIfSameDay First_Activity_Id=6 Second_Activity_Id=4", "", "6:Mon5"},
	{"TwoSetsOfActivitiesOrdered First_Activities_Ids_Set=1,4 Second_Activities_Ids_Set=3,6", "", "4:Wed2"},
	{"TwoActivitiesConsecutive First_Activity_Id=4 Second_Activity_Id=6", "6:Mon4", "4:Mon3 6:Mon2"},
	{"TwoActivitiesGrouped First_Activity_Id=4 Second_Activity_Id=6", "4:Mon3 6:Mon2", "6:Mon5"},
	{"ThreeActivitiesGrouped First_Activity_Id=1 Second_Activity_Id=6 Third_Activity_Id=4", "6:Mon4", "6:Mon5"},
	{"ActivityEndsStudentsDay Activity_Id=5", "", "3:Tue5"},
	{"ActivitiesEndStudentsDay Activity_Tag_Name=lab", "6:Mon6", "3:Mon6"},
	{"ActivityBeginsTeachersDay Activity_Id=6", "6:Wed2 3:Wed3", "6:Wed2"},
	{tagGaps + "First_Activity_Tag=talk Second_Activity_Tag=lab; " + tagGaps + "First_Activity_Tag=lab Second_Activity_Tag=talk", "4:Mon3 5:Tue3", "4:Mon3"},

	{"TeacherMaxHoursDaily Teacher_Name=Zoë Maximum_Hours_Daily=2", "", "5:Mon6"},
	{"TeachersMaxHoursContinuously Maximum_Hours_Continuously=2", "5:Mon5", "5:Mon4"},
	{"TeachersActivityTagMaxHoursDaily Activity_Tag_Name=talk Maximum_Hours_Daily=1", "6:Wed2", "2:Wed2"},
	{"StudentsActivityTagMaxHoursContinuously Activity_Tag=talk Maximum_Hours_Continuously=1", "2:Wed3", "2:Wed2"},
	{"TeacherMinHoursDaily Teacher_Name=Zoë Minimum_Hours_Daily=2 Allow_Empty_Days=true", "5:Mon6", ""},
	{"StudentsSetMinHoursDaily Students=B Minimum_Hours_Daily=1 Allow_Empty_Days=false", "5:Thu2", ""},
	{"StudentsSetMinHoursDaily Students=B Minimum_Hours_Daily=2 Allow_Empty_Days=true", "1:Wed2", ""},
	{"TeacherMaxDaysPerWeek Teacher_Name=Ada Max_Days_Per_Week=3", "6:Wed2", ""},
	{"TeacherMinDaysPerWeek Teacher_Name=Zoë Minimum_Days_Per_Week=2", "", "5:Mon6"},
	{"StudentsSetMaxGapsPerDay Students=Y1 Max_Gaps=1", "4:Mon3 5:Tue3", "4:Mon4"},
	{"StudentsMaxGapsPerWeek Max_Gaps=0; StudentsSetNotAvailableTimes Students=B Not_Available_Time=Tue2", "5:Tue3", "5:Tue4"},
	{"TeachersMaxGapsPerWeek Max_Gaps=0; BreakTimes Break_Time=Mon4", "5:Mon5", "5:Mon6"},
	{"StudentsSetEarlyMaxBeginningsAtSecondHour Students=Y2 Max_Beginnings_At_Second_Hour=1; StudentsSetMaxGapsPerWeek Students=Y2 Max_Gaps=0", "6:Thu2", "6:Thu3"},
	{"TeacherIntervalMaxDaysPerWeek Teacher_Name=Ada Interval_Start_Hour=4 Interval_End_Hour=6 Max_Days_Per_Week=1", "3:Wed5 6:Thu6", "3:Wed5 6:Thu4"},
	{"StudentsIntervalMaxDaysPerWeek Interval_Start_Hour=5 Interval_End_Hour= Max_Days_Per_Week=1", "3:Wed6", "3:Wed6 4:Mon4"},

	{anyRoom, inNorth, inNorth + "4:Mon2@R3"},
	{"ActivityPreferredRoom Activity_Id=6 Room=R3 Permanently_Locked=true", "6:Thu1@R3", "6:Thu1@R1"},
	{"ActivityTagPreferredRooms Activity_Tag=lab Preferred_Room=R1,R2; ActivityPreferredRooms Activity_Id=5 Preferred_Room=R2,R3", "4:Mon2@R1 5:Tue2@R2", "4:Mon2@R1 5:Tue2@R3"},
	{anyRoom + "ActivitiesOccupyMaxDifferentRooms Activity_Id=1,2,3 Max_Number_of_Different_Rooms=1", inNorth, inNorth + "3:Wed1@R2"},
	{anyRoom + "ActivitiesSameRoomIfConsecutive Activity_Id=1,4", inNorth + "4:Mon3@R2", inNorth + "4:Mon2@R2"},
	{anyRoom + "StudentsMinGapsBetweenBuildingChanges Min_Gaps_Between_Building_Changes=1", inNorth + "4:Mon3@R2", inNorth + "4:Mon2@R2"},
	{anyRoom + "TeacherMaxBuildingChangesPerDay Teacher=Zoë Max_Building_Changes_Per_Day=0", inNorth + "5:Mon6@R3", inNorth + "5:Mon6@R2"},
	{anyRoom + "StudentsMaxBuildingChangesPerWeek Max_Building_Changes_Per_Week=1", inNorth + "4:Mon2@R2", inNorth + "4:Mon2@R2 3:Mon6@R1"},
}

func split(constraints string) []string {
	return strings.FieldsFunc(strings.TrimSpace(constraints), func(r rune) bool { return r == ';' })
}

func write(t testing.TB, p *timetable.Project) (file []byte, warnings []string) {
	t.Helper()
	var out bytes.Buffer
	warnings, err := exporters.Write(&out, exporters.FET, p, exporters.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return out.Bytes(), warnings
}

// export writes a project of which FET can hold everything.
func export(t testing.TB, p *timetable.Project) []byte {
	t.Helper()
	file, warnings := write(t, p)
	if len(warnings) > 0 {
		t.Errorf("the export warns: %q", warnings)
	}
	return file
}

func TestConstraintsKeepTheirMeaningThereAndBack(t *testing.T) {
	for _, c := range meanings {
		there, notes := read(t, collegeWith(t, split(c.constraints)...))
		if len(notes) != 1 {
			t.Errorf("%s: notes %q, want only the activity that is off", c.constraints, notes)
		}
		back, _ := read(t, export(t, there))
		for _, p := range []*timetable.Project{there, back} {
			if report := timetable.Score(p, placed(p, c.keeps)); report.Cost.Hard != 0 {
				t.Errorf("%s: %q breaks %v", c.constraints, c.keeps, report.ByRule)
			}
			if timetable.Score(p, placed(p, c.breaks)).Cost.Hard == 0 {
				t.Errorf("%s: %q breaks nothing", c.constraints, c.breaks)
			}
		}
	}
}

var thorough = flag.Bool("thorough", false, "have FET judge every case in full, which takes minutes: it refuses by running out of time")

// FET itself judges the timetables of the cases above, in the original file and in our export.
func TestFETAgreesWithEachCase(t *testing.T) {
	if !fetcl.Installed() {
		t.Skip("fet-cl is not installed")
	}
	for i, c := range meanings {
		original := collegeWith(t, split(c.constraints)...)
		p, _ := read(t, original)
		for moves, want := range map[string]error{c.keeps: nil, c.breaks: fetcl.ErrRefused} {
			limit := 30 * time.Second
			if want != nil {
				limit = time.Second
			}
			p.Timetable = placed(p, moves)
			exported := export(t, p)
			locked, err := fetcl.Lock(original, exported)
			if err != nil {
				t.Fatal(err)
			}
			for name, file := range map[string][]byte{"the original": locked, "our export": exported} {
				if !*thorough && i > 0 && (want != nil || name == "the original") {
					continue
				}
				if err := fetcl.Accepts(t.Context(), file, limit); !errors.Is(err, want) {
					t.Errorf("%s, with %q locked into %s: got %v, want %v", c.constraints, moves, name, err, want)
				}
			}
		}
	}
}

// FET's lock on a room displaces home rooms, so it cannot judge these.
func TestHomeRooms(t *testing.T) {
	const zoe = "TeacherHomeRooms Teacher=Zoë Preferred_Room=R1,R2"
	for _, c := range []struct{ constraints, keeps, breaks string }{
		{zoe, "4:Mon2@R1 5:Tue2@R2", "4:Mon2@R1 5:Tue2@R3"},
		{zoe + "; ActivityPreferredRooms Activity_Id=5 Preferred_Room=R1,R3", "4:Mon2@R1 5:Tue2@R3", "4:Mon2@R1 5:Tue2@R2"},
		{zoe + "; StudentsSetHomeRooms Students=B Preferred_Room=R2,R3", "4:Mon2@R1 5:Tue2@R2", "4:Mon2@R1 5:Tue2@R3"},
		{"StudentsSetHomeRoom Students=A Room=R2", "4:Mon2@R2", "4:Mon2@R1"},
	} {
		p, _ := read(t, collegeWith(t, split(c.constraints)...))
		if keeps, breaks := timetable.Score(p, placed(p, c.keeps)), timetable.Score(p, placed(p, c.breaks)); keeps.Cost.Hard != 0 || breaks.Cost.Hard != 1 {
			t.Errorf("%s: got %v and %v, want no violation and one", c.constraints, keeps.ByRule, breaks.ByRule)
		}
	}
}

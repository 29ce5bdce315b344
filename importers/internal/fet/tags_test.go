package fet_test

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"github.com/termweave/termweave/timetable"
)

func TestFET7ReadsAsFET6Does(t *testing.T) {
	earlier := collegeWith(t,
		"TeacherActivityTagMaxHoursDaily Teacher_Name=Ada Activity_Tag_Name=talk Maximum_Hours_Daily=2",
		"ActivityPreferredStartingTime Activity_Id=6 Preferred_Day=Thu Preferred_Hour=2",
		"ActivitiesPreferredTimeSlots Subject_Name=Physics Students_Name=A Preferred_Time_Slot=Mon2,Mon3",
		"ActivitiesPreferredStartingTimes Teacher_Name=Ada Preferred_Starting_Time=Thu2,Tue1")
	earlier = bytes.Replace(earlier, []byte("<Id>6</Id>"), []byte("<Id>6</Id><Number_Of_Students>77</Number_Of_Students>"), 1)
	later := strings.NewReplacer(`"6.8.5"`, `"7.10.0"`, "Number_Of_", "Number_of_", "Teacher_Name>", "Teacher>", "Students_Name>", "Students>", "Subject_Name>", "Subject>",
		"Tag_Name>", "Tag>", "Preferred_Day>", "Day>", "Preferred_Hour>", "Hour>", "Preferred_Starting_Day>", "Day>", "Preferred_Starting_Hour>", "Hour>",
		"</Name>", "</Name><Long_Name></Long_Name>", "<Year>", "<Year><Code></Code><First_Category_Is_Permanent>false</First_Category_Is_Permanent>").Replace(string(earlier))
	want, wantNotes := read(t, earlier)
	got, notes := read(t, []byte(later))
	equal(t, "project", got, want)
	equal(t, "notes", notes, wantNotes)
	if !slices.ContainsFunc(got.Sections, func(s timetable.Section) bool { return s.Size == 77 }) {
		t.Error("the activity's own number of students is lost")
	}
}

func TestUnknownTagsAreNamed(t *testing.T) {
	file := string(collegeWith(t, "TeacherMaxDaysPerWeek Teacher=Ada Max_Days_Per_Week=3 Max_Gaps=1", "BreakTimes Break_Time=Mon6"))
	file = strings.NewReplacer("<Id>", "<Head_Count>9</Head_Count><Id>", "<Break_Time>", "<Break_Time><Week>2</Week>", "<Rooms_List>", "<Campuses_List/><Rooms_List><Hall/>").Replace(file)
	_, notes := read(t, []byte(file))
	for _, want := range []string{
		"7 unknown tags <Head_Count> in <Activity>, first on line ", "<Max_Gaps> in <ConstraintTeacherMaxDaysPerWeek>", "<Week> in <Break_Time>", "<Campuses_List> in <fet>", "<Hall> in <Rooms_List>",
	} {
		if !strings.Contains(strings.Join(notes, "\n"), want) {
			t.Errorf("%q is missing from %q", want, notes)
		}
	}
}

package edit_test

import (
	"slices"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/ground/edit"
	tt "github.com/termweave/termweave/timetable"
)

func TestRemovingADay(t *testing.T) {
	b := testproject.New()
	section := b.Section("CS1", "3x1").Preset(1, wed, 0, "").Preset(2, wed, 1, "R1").Preset(3, fri, 2, "").Place(1, wed, 0).Place(3, fri, 2)
	b.Exclude(b.Instructor("Ada").Holder(), tt.Forbidden, wed, 0, 8)
	b.Exclude(b.Instructor("Ada").Holder(), tt.Forbidden, thu, 0, 1)
	b.AddRule(tt.DayPattern, 1).Patterns = [][]int{{mon, wed, fri}, {tue, thu}}
	week := b.Week.Clone()
	week.Days = slices.Delete(week.Days, wed, wed+1)
	expect(t, b.Project, edit.SetWeek(b.Project, week),
		"Deletes the preset of CS1 (meeting 1) on Wed at 09:00.",
		"Keeps only the room of the preset of CS1 (meeting 2) on Wed at 10:00 in R1.",
		"Deletes the exclusion of Ada, Wed all day.",
		"Changes the rule “The meetings of each section are at one time of day on Mon/Wed/Fri or Tue/Thu”.",
		"Takes 1 meeting off the timetable.")
	same(t, tt.NewIndex(b.Project).PresetText(b.Presets[1]), "on Fri at 11:00")
	same(t, week.Describe(b.Exclusions[0].Times), "Thu 09:00–10:50")
	same(t, week.DescribePatterns(b.Rules[len(b.Rules)-1].Patterns), "Tue/Thu")
	same(t, b.Timetable, tt.Timetable{section.Meeting(3): {Day: 3, Start: 2}})
}

func TestStartingTheDayAnHourEarlierKeepsClockTimes(t *testing.T) {
	b := testproject.New()
	section := b.Section("CS1", "2+2").Preset(1, mon, 0, "").Preset(2, tue, 7, "").Place(1, mon, 0)
	b.Exclude(tt.Holder{}, tt.Forbidden, fri, 0, 8)
	b.Exclude(tt.Holder{}, tt.Forbidden, thu, 6, 8)
	week := testproject.Bare(5, 9).Week
	expect(t, b.Project, edit.SetWeek(b.Project, week),
		"Makes the preset of CS1 (meeting 2) on Tue at 16:00 run past the day's end.",
		"Changes the exclusion of Everyone, Thu 15:00–17:50, to Thu 15:00–16:50.")
	same(t, week.Describe(b.Exclusions[0].Times), "Fri all day")
	same(t, b.Timetable, tt.Timetable{section.Meeting(1): {Start: 1}})
}

func TestRenamedDaysAndRetimedPeriodsKeepTheirPlace(t *testing.T) {
	b := testproject.New()
	section := b.Section("CS1", "1").Preset(1, tue, 2, "").Place(1, tue, 2)
	week := b.Week.Clone()
	week.Days[mon].Name, week.Days[tue].Name = "Monday", "Tuesday"
	for i, period := range week.Periods {
		week.Periods[i] = tt.Period{Start: period.Start - 30, End: period.End - 30}
	}
	expect(t, b.Project, edit.SetWeek(b.Project, week), "Moves the preset of CS1 on Tue at 11:00 to 10:30.")
	same(t, b.Timetable, tt.Timetable{section.Meeting(1): {Day: tue, Start: 2}})
}

func TestMovingLunchOntoAPreset(t *testing.T) {
	b := testproject.New()
	b.Section("CS1", "2").Preset(1, tue, 2, "")
	week := b.Week.Clone()
	week.Lunch = 3
	expect(t, b.Project, edit.SetWeek(b.Project, week), "Makes the preset of CS1 on Tue at 11:00 run over lunch.")
}

func TestDatesAreNotNewNamesForDays(t *testing.T) {
	june := func(day int) tt.Week {
		week, date := tt.DefaultWeek(), tt.Date{Year: 2027, Month: 6, Day: day}
		week.Days = []tt.Day{{Name: date.Time().Format("Mon 2 Jan"), Date: date}}
		return week
	}
	for _, c := range []struct {
		from tt.Week
		want []string
	}{
		{tt.DefaultWeek(), []string{"Deletes the preset of CS101 on Mon at 09:00.", "Deletes the exclusion of Ada, Mon all day."}},
		{june(1), []string{"Moves the preset of CS101 on Tue 1 Jun at 09:00 to 2027-06-09.", "Changes the exclusion of Ada, Tue 1 Jun all day, to Wed 9 Jun all day."}},
	} {
		b := testproject.New()
		b.Week = c.from
		b.Section("CS101", "1").Preset(1, 0, 0, "")
		b.Exclude(b.Instructor("Ada").Holder(), tt.Forbidden, 0, 0, 8)
		expect(t, b.Project, edit.SetWeek(b.Project, june(9)), c.want...)
	}
}

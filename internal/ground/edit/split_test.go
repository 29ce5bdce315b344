package edit_test

import (
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/ground/edit"
	tt "github.com/termweave/termweave/timetable"
)

func TestAMeetingSplitsFromAWeekOnAndJoinsAgain(t *testing.T) {
	b := testproject.New()
	b.Semester.First = tt.Date{Year: 2027, Month: 2, Day: 1}
	section := b.Section("CS1", "2+2").Preset(2, thu, 0, "").Place(1, mon, 0).Place(2, thu, 0)
	b.AddRule(tt.SameTime, 1).Scope.Meetings = []tt.MeetingID{section.Meeting(2), b.Section("CS2", "1").Meeting(1)}
	b.DateChanges = []tt.DateChange{{ID: tt.NewID[tt.DateChangeID](b.Project), Section: section.ID, Meeting: 2, Date: tt.Date{Year: 2027, Month: 4, Day: 1}}}
	before := b.Clone()
	for _, week := range []int{1, 15} {
		if _, _, err := edit.SplitMeeting(b.Project, section.Meeting(2), week); err == nil {
			t.Errorf("it was split at week %d", week)
		}
	}
	same(t, edit.CanJoinMeetings(b.Project, section.Meeting(2)), false)

	later, said, err := edit.SplitMeeting(b.Project, section.Meeting(2), 8)
	same(t, []any{later, len(said), err}, []any{section.Meeting(3), 1, nil})
	same(t, section.Data().Meetings[1:], []tt.Meeting{{Length: 2, Numbers: tt.WeekRange(1, 7)}, {Length: 2, Numbers: tt.WeekRange(8, 14)}})
	same(t, []int{len(b.Presets), len(b.Timetable), len(b.Rules) - len(before.Rules), b.DateChanges[0].Meeting}, []int{2, 3, 1, 3})

	b.Timetable[later] = tt.Placement{Day: fri}
	said, err = edit.JoinMeetings(b.Project, section.Meeting(2))
	same(t, []any{len(said), err}, []any{2, nil})
	before.LastID = b.LastID
	same(t, b.Project, before)
}

func TestSectionsTaughtTogetherBecomeOne(t *testing.T) {
	b := testproject.New()
	kept := b.Section("CS1", "2+1").Instructors("Ada").Terms("CS").Students("s1", "s2").Place(1, mon, 0)
	other := b.Section("EE1", "1+2").Instructors("Ada").Terms("EE").Students("s2").Size(20).Place(1, tue, 3).Place(2, mon, 0)
	unlike := b.Section("ME1", "3")
	b.AddRule(tt.SameStart, tt.Hard).Scope.Sections = []tt.SectionID{kept.ID, other.ID}
	b.AddRule(tt.Before, 1).Scope.Meetings = []tt.MeetingID{other.Meeting(1), unlike.Meeting(1)}
	before := b.Clone()
	if _, err := edit.JoinSections(b.Project, kept.ID, other.ID, unlike.ID); err == nil {
		t.Error("unlike sections were joined")
	}
	same(t, b.Project, before)

	_, err := edit.JoinSections(b.Project, kept.ID, other.ID)
	same(t, err, nil)
	joined := kept.Data()
	same(t, joined.OtherCodes, []string{"EE1"})
	same(t, []int{len(b.Courses), len(b.Sections), len(joined.Instructors), len(joined.Terms), len(b.Enrolments), joined.Size}, []int{2, 2, 1, 2, 2, 22})
	same(t, b.Timetable, tt.Timetable{kept.Meeting(1): {}, kept.Meeting(2): {Day: tue, Start: 3}})
	same(t, len(b.Rules), len(before.Rules)-1)
	same(t, b.Rules[len(b.Rules)-1].Scope.Meetings, []tt.MeetingID{kept.Meeting(2), unlike.Meeting(1)})
}

package edit_test

import (
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/ground/edit"
	tt "github.com/termweave/termweave/timetable"
)

func TestAMeetingIsFollowedByItsLength(t *testing.T) {
	b := testproject.New()
	section := b.Section("CS1", "2+1").Preset(1, mon, 0, "").Preset(2, tue, 3, "").Place(1, mon, 0).Place(2, tue, 3)
	section.Data().Meetings[1].SourceID = 42
	other := b.Section("CS2", "1")
	b.AddRule(tt.Before, 1).Scope.Meetings = []tt.MeetingID{section.Meeting(2), other.Meeting(1)}
	expect(t, b.Project, edit.SetMeetings(b.Project, section.ID, []tt.Meeting{{Length: 1}}), "Deletes 1 preset.", "Takes 1 meeting off the timetable.")
	same(t, section.Data().Meetings, []tt.Meeting{{Length: 1, SourceID: 42}})
	same(t, b.Presets, []tt.Preset{{Meeting: section.Meeting(1), Day: tue, Start: 3}})
	same(t, b.Timetable, tt.Timetable{section.Meeting(1): {Day: tue, Start: 3}})
	same(t, b.Rules[len(b.Rules)-1].Scope.Meetings, []tt.MeetingID{section.Meeting(1), other.Meeting(1)})
}

func TestALongerMeetingStaysWhereItFits(t *testing.T) {
	b := testproject.New()
	section := b.Section("CS1", "1+1").Place(1, mon, 0).Place(2, tue, 8)
	expect(t, b.Project, edit.SetMeetings(b.Project, section.ID, []tt.Meeting{{Length: 2}, {Length: 2}}), "Takes 1 meeting off the timetable.")
	same(t, b.Timetable, tt.Timetable{section.Meeting(1): {}})
}

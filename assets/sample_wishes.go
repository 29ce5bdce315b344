//wording:fixed the sample's data

package assets

import "github.com/termweave/termweave/timetable"

// The days and periods of the default week.
const (
	monday = iota
	tuesday
	wednesday
	thursday
	friday
)

const (
	nine = iota
	ten
	eleven
	noon
	_
	two
	three
	four
	five
)

func (s *sample) addPresets() {
	preset := func(code string, meeting, day, start int, room string) {
		s.Presets = append(s.Presets, timetable.Preset{
			Meeting: timetable.MeetingID{Section: s.lectures[code], Number: meeting}, Day: day, Start: start, Room: s.rooms[room],
		})
	}
	preset("MA102", 1, monday, nine, "Great Hall")
	preset("MA102", 2, wednesday, nine, "Great Hall")
	preset("EN402", 1, tuesday, two, "M101")
	preset("CS402", 1, friday, timetable.Open, "")
	preset("ME402", 1, timetable.Open, timetable.Open, "F10")
}

func (s *sample) addExclusions() {
	exclude := func(holder timetable.Holder, strength timetable.Strength, day, from, to int) {
		s.Exclusions = append(s.Exclusions, timetable.Exclusion{
			ID: timetable.NewID[timetable.ExclusionID](s.Project), Holder: holder, Strength: strength, Times: timetable.Times{Day: day, From: from, To: to},
		})
	}
	instructor := func(name string) timetable.Holder { return s.instructors[name].Holder() }
	exclude(timetable.Holder{}, timetable.Forbidden, wednesday, four, five)
	exclude(timetable.Holder{}, timetable.Undesirable, timetable.EveryDay, five, five)
	exclude(instructor("Amara Okafor"), timetable.Forbidden, monday, nine, noon)
	exclude(instructor("Selin Aydın"), timetable.Forbidden, friday, nine, five)
	exclude(instructor("Henrik Solberg"), timetable.Forbidden, thursday, two, five)
	exclude(instructor("Margaret O’Rourke"), timetable.Forbidden, monday, nine, five)
	exclude(instructor("Priya Raman"), timetable.Undesirable, timetable.EveryDay, nine, nine)
	exclude(instructor("Ingrid Bauer"), timetable.Favoured, timetable.EveryDay, nine, noon)
	exclude(s.terms["CS Year 4"].Holder(), timetable.Forbidden, monday, nine, five)
	exclude(s.terms["ME Year 3"].Holder(), timetable.Forbidden, friday, two, five)
	exclude(s.rooms["Workshop"].Holder(), timetable.Forbidden, monday, nine, noon)
	exclude(s.rooms["Great Hall"].Holder(), timetable.Forbidden, friday, two, five)
}

func (s *sample) addRules() {
	partTime := s.AddRule(timetable.MostDays, timetable.Hard)
	partTime.Scope.Tags, partTime.Limit = []string{"part-time"}, 2
	s.AddRule(timetable.MostPeriodsADay, timetable.Hard).Limit = 6
	termDay := s.AddRule(timetable.MostPeriodsADay, 2)
	termDay.Who, termDay.Limit = timetable.TermHolder, 6
	lectures := s.AddRule(timetable.AllowedRooms, 1)
	for _, room := range sampleRooms {
		if room.features == "" || room.features == "projector" {
			lectures.Rooms = append(lectures.Rooms, s.rooms[room.name])
		}
	}
	lectures.Scope.Tags = []string{"lecture"}
	s.AddRule(timetable.SameStart, 3).Scope.Meetings = []timetable.MeetingID{
		{Section: s.lectures["CS412"], Number: 1}, {Section: s.lectures["CS414"], Number: 1},
	}
}

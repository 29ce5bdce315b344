package timetable

import "github.com/termweave/termweave/timetable/message"

func (m *sitting) building() BuildingID {
	if len(m.rooms) == 0 {
		return 0
	}
	return m.rooms[0].Building
}

// buildingChanges returns each pair of successive meetings in different
// buildings, passing over those that are in none.
func (d day) buildingChanges() [][2]*sitting {
	var changes [][2]*sitting
	var previous *sitting
	for _, m := range d.sittings {
		if m.building() == 0 {
			continue
		}
		if previous != nil && previous.building() != m.building() {
			changes = append(changes, [2]*sitting{previous, m})
		}
		previous = m
	}
	return changes
}

// travel looks at each two successive meetings, passing over those in a room that has neither a building nor a journey.
func (s *scorer) travel(a *agenda) {
	for _, d := range a.days {
		stops := filter(d.sittings, func(m *sitting) bool { return m.building() != 0 || s.journeyEnds[m.room()] })
		for i := 1; i < len(stops); i++ {
			from, to := stops[i-1], stops[i]
			changesBuilding := from.building() != to.building() && from.building() != 0 && to.building() != 0
			rushed := !s.hasTimeToTravel(from, to) || changesBuilding && between(from, to) < s.rule.Limit
			s.has(a, count(rushed), stops[i-1:i+1], func() complaint {
				place := func(m *sitting) string {
					if changesBuilding {
						return s.Building(m.building()).Name
					}
					return m.rooms[0].Name
				}
				return complain("{who} {people, plural, one {has} other {have}} too little time to get from {first} in {from} to {second} in {to} on {when}",
					message.With("first", s.sectionOf(from)), message.With("from", place(from)),
					message.With("second", s.sectionOf(to)), message.With("to", place(to)), message.With("when", s.when(to)))
			})
		}
	}
}

// hasTimeToTravel is for two meetings of one day, the earlier first.
func (s *scorer) hasTimeToTravel(from, to *sitting) bool {
	minutes := s.Journey(from.room(), to.room())
	if s.timed {
		return minutes == 0 || int(to.extent.Start-from.extent.End) >= minutes
	}
	return s.week.leavesTime(minutes, from.end-1, to.start)
}

func (s *scorer) mostBuildingChangesADay(a *agenda) {
	for _, d := range a.days {
		changes := len(d.buildingChanges())
		s.has(a, changes-s.rule.Limit, d.sittings, func() complaint {
			return complain("{who} {people, plural, one {has} other {have}} {count, plural, one {# change} other {# changes}} of building on {day}; the limit is {limit, number}",
				message.With("count", changes), s.on(d), s.limit())
		})
	}
}

func (s *scorer) mostBuildingChangesAWeek(a *agenda) {
	changes := 0
	for _, d := range a.days {
		changes += len(d.buildingChanges())
	}
	s.has(a, changes-s.rule.Limit, a.sittings, func() complaint {
		return complain("{who} {people, plural, one {has} other {have}} {count, plural, one {# change} other {# changes}} of building in the week; the limit is {limit, number}",
			message.With("count", changes), s.limit())
	})
}

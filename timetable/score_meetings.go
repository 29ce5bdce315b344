package timetable

import (
	"fmt"
	"slices"
	"strings"
)

var meetingRules = map[RuleKind]func(*scorer, *sitting){
	KeepPreset:       (*scorer).keepPreset,
	KeepExclusion:    (*scorer).keepExclusion,
	KeepLunch:        (*scorer).keepLunch,
	AvoidUndesirable: (*scorer).avoidUndesirable,
	UseFavoured:      (*scorer).useFavoured,
	AllowedStarts:    (*scorer).allowedStarts,
	AllowedTimes:     (*scorer).allowedTimes,
	RoomFit:          (*scorer).roomFit,
	RoomSeats:        (*scorer).roomSeats,
	AllowedRooms:     (*scorer).allowedRooms,
	HomeRooms:        (*scorer).homeRooms,
}

// breaks records n violations by one meeting, whose name starts the sentence.
func (s *scorer) breaks(m *sitting, n int, holder Holder, what func() string) {
	s.found(n, holder, []*sitting{m}, func() string { return s.named(m) + " " + what() })
}

func (s *scorer) missingRooms() {
	for _, m := range s.sittings {
		if m != nil && len(m.rooms) < m.RoomCount {
			s.breaks(m, 1, Holder{}, func() string {
				if m.RoomCount == 1 {
					return "has no room"
				}
				return fmt.Sprintf("has %d of its %d rooms", len(m.rooms), m.RoomCount)
			})
		}
	}
}

func (s *scorer) keepPreset(m *sitting) {
	preset := m.Preset
	if preset == nil {
		return
	}
	wrongTime := preset.Day != Open && preset.Day != m.day || preset.Start != Open && preset.Start != m.start
	wrongRoom := preset.Room != 0 && m.RoomCount > 0 && !slices.Contains(m.rooms, s.Room(preset.Room))
	s.breaks(m, count(wrongTime || wrongRoom), Holder{}, func() string { return "is preset to be " + s.PresetText(*preset) })
}

// PresetText says what a preset fixes: "on Mon at 09:00 in B12".
func (x *Index) PresetText(preset Preset) string {
	var parts []string
	if preset.Day != Open {
		parts = append(parts, "on "+x.Project.Week.dayName(preset.Day))
	}
	if preset.Start != Open {
		parts = append(parts, "at "+x.Project.Week.Periods[preset.Start].StartText())
	}
	if preset.Room != 0 {
		parts = append(parts, "in "+x.roomName(preset.Room))
	}
	return strings.Join(parts, " ")
}

// bound lists the holders and rooms whose exclusions apply to the meeting.
func (s *scorer) bound(m *sitting) []Holder {
	if m.TimeIsPreset() || len(s.Project.Exclusions) == 0 {
		return nil
	}
	if m.holders == nil {
		m.holders = s.Holders(m.Section)
		for _, room := range m.rooms {
			m.holders = append(m.holders, room.ID.Holder())
		}
	}
	return m.holders
}

func (s *scorer) keepExclusion(m *sitting) {
	barred := filter(s.bound(m), func(holder Holder) bool {
		forbidden := s.Excluded(holder, Forbidden)
		return forbidden != nil && forbidden[m.day]&m.periods != 0
	})
	if len(barred) > 0 {
		s.breaks(m, 1, barred[0], func() string { return "is at a time forbidden to " + List(each(barred, s.object)) })
	}
}

func (s *scorer) keepLunch(m *sitting) {
	s.breaks(m, count(!m.TimeIsPreset() && m.periods.Has(s.week.Lunch)), Holder{}, func() string { return "runs over lunch" })
}

func (s *scorer) avoidUndesirable(m *sitting) {
	for _, holder := range s.bound(m) {
		if undesirable := s.Excluded(holder, Undesirable); undesirable != nil {
			s.breaks(m, (m.periods & undesirable[m.day]).Count(), holder, func() string {
				return "is at a time that is undesirable for " + s.object(holder)
			})
		}
	}
}

func (s *scorer) useFavoured(m *sitting) {
	for _, holder := range s.bound(m) {
		if favoured := s.Excluded(holder, Favoured); favoured != nil {
			s.breaks(m, (m.periods &^ favoured[m.day]).Count(), holder, func() string {
				return "is outside the times favoured for " + s.object(holder)
			})
		}
	}
}

func (s *scorer) allowedStarts(m *sitting) {
	s.breaks(m, count(!s.window[m.day].Has(m.start)), Holder{}, func() string { return "does not start at one of its allowed times" })
}

func (s *scorer) allowedTimes(m *sitting) {
	s.breaks(m, count(m.periods&^s.window[m.day] != 0), Holder{}, func() string { return "is outside its allowed times" })
}

// Fits reports whether the room has the seats and features that the meeting needs.
func (r *Room) Fits(m *MeetingInfo) bool {
	return r.seatsShort(m.SeatsPerRoom()) == 0 && len(r.lacks(m.Section.Features)) == 0
}

func (r *Room) seatsShort(needed int) int {
	if r.Capacity == AnySize {
		return 0
	}
	return max(0, needed-r.Capacity)
}

func (r *Room) lacks(features []string) []string {
	return filter(features, func(feature string) bool { return !slices.Contains(r.Features, feature) })
}

func (s *scorer) roomFit(m *sitting) {
	for _, room := range m.rooms {
		s.breaks(m, count(!room.Fits(m.MeetingInfo)), room.ID.Holder(), func() string {
			var faults []string
			if room.seatsShort(m.SeatsPerRoom()) > 0 {
				faults = append(faults, "has "+Plural(room.Capacity, "seat")+" for "+Plural(m.SeatsPerRoom(), "student"))
			}
			if lacking := room.lacks(m.Section.Features); len(lacking) > 0 {
				faults = append(faults, "lacks "+List(lacking))
			}
			return "is in " + room.Name + ", which " + List(faults)
		})
	}
}

func (s *scorer) roomSeats(m *sitting) {
	for _, room := range m.rooms {
		standing := room.seatsShort(m.SeatsPerRoom())
		s.breaks(m, standing, room.ID.Holder(), func() string {
			return "leaves " + Plural(standing, "student") + " without a seat in " + room.Name
		})
	}
}

func (s *scorer) allowedRooms(m *sitting) { s.keepToRooms(m, s.rule.Rooms) }

func (s *scorer) homeRooms(m *sitting) {
	if s.homes == nil {
		s.findHomes()
	}
	if homes := s.homes[m]; homes != nil && len(m.Section.Features) == 0 && (m.Preset == nil || m.Preset.Room == 0) {
		s.keepToRooms(m, homes)
	}
}

func (s *scorer) keepToRooms(m *sitting, allowed []RoomID) {
	for _, room := range m.rooms {
		s.breaks(m, count(!slices.Contains(allowed, room.ID)), room.ID.Holder(), func() string {
			return "is in " + room.Name + " instead of " + Choice(each(allowed, s.roomName))
		})
	}
}

// findHomes pools the home rooms of each meeting that has no allowed-rooms rule.
func (s *scorer) findHomes() {
	s.homes = map[*sitting][]RoomID{}
	eachPicked := func(kind RuleKind, visit func(*Rule, *sitting)) {
		for i := range s.Project.Rules {
			if rule := &s.Project.Rules[i]; rule.Kind == kind && rule.Weight != Off {
				for _, m := range s.placed(s.Picked(&rule.Scope)) {
					visit(rule, m)
				}
			}
		}
	}
	eachPicked(HomeRooms, func(rule *Rule, m *sitting) {
		s.homes[m] = append(s.homes[m], filter(rule.Rooms, func(id RoomID) bool { return !slices.Contains(s.homes[m], id) })...)
	})
	eachPicked(AllowedRooms, func(_ *Rule, m *sitting) { delete(s.homes, m) })
}

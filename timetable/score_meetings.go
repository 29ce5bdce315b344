package timetable

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/timetable/message"
)

var meetingRules = map[RuleKind]func(*scorer, *sitting){
	KeepPreset:       (*scorer).keepPreset,
	KeepExclusion:    (*scorer).keepExclusion,
	KeepLunch:        (*scorer).keepLunch,
	AvoidUndesirable: (*scorer).avoidUndesirable,
	UseFavoured:      (*scorer).useFavoured,
	AllowedStarts:    (*scorer).allowedStarts,
	AllowedTimes:     (*scorer).allowedTimes,
	KeepBookings:     (*scorer).keepBookings,
	KeptRooms:        (*scorer).keptRooms,
	RoomFit:          (*scorer).roomFit,
	RoomSeats:        (*scorer).roomSeats,
	AllowedRooms:     (*scorer).allowedRooms,
	HomeRooms:        (*scorer).homeRooms,
}

// breaks records n violations by one meeting.
func (s *scorer) breaks(m *sitting, n int, holder Holder, sentence func() message.Text) {
	s.found(n, holder, []*sitting{m}, sentence)
}

func (s *scorer) subject(m *sitting) message.Value { return message.With("meeting", s.named(m)) }

func (s *scorer) missingRooms() {
	for _, m := range s.sittings {
		if m != nil && m.LacksRoom(len(m.rooms)) {
			s.breaks(m, 1, Holder{}, func() message.Text {
				if m.RoomCount == 1 {
					return message.New("{meeting} has no room", s.subject(m))
				}
				return message.New("{meeting} has {count} of its {needed, plural, one {# room} other {# rooms}}", s.subject(m), message.With("count", len(m.rooms)), message.With("needed", m.RoomCount))
			})
		}
	}
}

func (s *scorer) keepPreset(m *sitting) {
	preset := m.Preset
	if preset == nil {
		return
	}
	wrongTime := !s.KeepsPreset(preset, m.extent)
	wrongRoom := preset.Room != 0 && m.RoomCount > 0 && !slices.Contains(m.rooms, s.Room(preset.Room))
	s.breaks(m, count(wrongTime || wrongRoom), Holder{}, func() message.Text {
		return message.New("{meeting} is preset to be {preset}", s.subject(m), message.With("preset", s.SayPreset(*preset)))
	})
}

// KeepsPreset reports whether an extent has the preset's days, start and weeks.
func (x *Index) KeepsPreset(preset *Preset, extent Extent) bool {
	onDay := preset.Day == Open || extent.Days.Has(preset.Day)
	onDays := preset.Days == 0 || preset.Days == extent.Days
	atStart := preset.Start == Open || extent.Start == cmp.Or(preset.At, x.ruling[preset.Start].Start)
	return onDay && onDays && atStart && extent.Weeks&^x.Weeks(preset.Weeks) == 0
}

// bound lists the holders and rooms whose exclusions apply to the meeting.
func (s *scorer) bound(m *sitting) []Holder {
	if m.TimeIsPreset() || len(s.exclusions) == 0 {
		return nil
	}
	if m.holders == nil {
		m.holders = s.MeetingHolders(m.MeetingInfo)
		for _, room := range m.rooms {
			m.holders = append(m.holders, room.ID.Holder())
		}
	}
	return m.holders
}

func (s *scorer) keepExclusion(m *sitting) {
	barred := filter(s.bound(m), func(holder Holder) bool { return s.periodsExcluded(m, holder, Forbidden) > 0 })
	if len(barred) > 0 {
		s.breaks(m, 1, barred[0], func() message.Text {
			return message.New("{meeting} is at a time forbidden to {holders}", s.subject(m), message.With("holders", message.And(each(barred, s.object)...)))
		})
	}
}

func (s *scorer) keepLunch(m *sitting) {
	s.breaks(m, count(!m.TimeIsPreset() && m.periods.Has(s.MeetingLunch(m.MeetingInfo))), Holder{}, func() message.Text {
		return message.New("{meeting} runs over lunch", s.subject(m))
	})
}

func (s *scorer) avoidUndesirable(m *sitting) {
	for _, holder := range s.bound(m) {
		if periods := s.periodsExcluded(m, holder, Undesirable); periods > 0 {
			s.breaks(m, periods, holder, func() message.Text {
				return message.New("{meeting} is at a time that is undesirable for {holder}", s.subject(m), message.With("holder", s.object(holder)))
			})
		}
	}
}

func (s *scorer) useFavoured(m *sitting) {
	for _, holder := range s.bound(m) {
		if periods := s.periodsUnfavoured(m, holder); periods > 0 {
			s.breaks(m, periods, holder, func() message.Text {
				return message.New("{meeting} is outside the times favoured for {holder}", s.subject(m), message.With("holder", s.object(holder)))
			})
		}
	}
}

func (s *scorer) allowedStarts(m *sitting) {
	s.breaks(m, count(m.onSomeDay(func(day int) bool { return !s.window[day].Has(m.start) })), Holder{}, func() message.Text {
		return message.New("{meeting} does not start at one of its allowed times", s.subject(m))
	})
}

func (s *scorer) allowedTimes(m *sitting) {
	s.breaks(m, count(m.onSomeDay(func(day int) bool { return m.periods&^s.window[day] != 0 })), Holder{}, func() message.Text {
		return message.New("{meeting} is outside its allowed times", s.subject(m))
	})
}

// Fits reports whether the room has the seats and features that the meeting needs.
func (r *Room) Fits(m *MeetingInfo) bool {
	return r.seatsShort(m.SeatsPerRoom()) == 0 && len(r.lacks(m.Needs())) == 0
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
	if m.inSitting {
		s.examRoomsFit(m)
		return
	}
	for _, room := range m.rooms {
		s.breaks(m, count(!room.Fits(m.MeetingInfo)), room.ID.Holder(), func() message.Text {
			lacking := room.lacks(m.Needs())
			pattern := message.Pattern("{meeting} is in {room}, which has {seats, plural, one {# seat} other {# seats}} for {students, plural, one {# student} other {# students}} and lacks {features}")
			switch {
			case len(lacking) == 0:
				pattern = "{meeting} is in {room}, which has {seats, plural, one {# seat} other {# seats}} for {students, plural, one {# student} other {# students}}"
			case room.seatsShort(m.SeatsPerRoom()) == 0:
				pattern = "{meeting} is in {room}, which lacks {features}"
			}
			return message.New(pattern, s.subject(m), message.With("room", room.Name), message.With("seats", room.Capacity),
				message.With("students", m.SeatsPerRoom()), message.With("features", message.And(message.Names(lacking)...)))
		})
	}
}

func (s *scorer) roomSeats(m *sitting) {
	if m.inSitting {
		s.leavesUnseated(m, s.seated().Unseated[m.ID])
		return
	}
	for _, room := range m.rooms {
		standing := room.seatsShort(m.SeatsPerRoom())
		s.breaks(m, standing, room.ID.Holder(), func() message.Text {
			return message.New("{meeting} leaves {count, plural, one {# student} other {# students}} without a seat in {room}",
				s.subject(m), message.With("count", standing), message.With("room", room.Name))
		})
	}
}

func (s *scorer) allowedRooms(m *sitting) { s.keepToRooms(m, s.rule.Rooms) }

func (s *scorer) homeRooms(m *sitting) {
	if s.homes == nil {
		s.findHomes()
	}
	if homes := s.homes[m.position]; homes != nil && len(m.Needs()) == 0 && (m.Preset == nil || m.Preset.Room == 0) {
		s.keepToRooms(m, homes)
	}
}

func (s *scorer) keepToRooms(m *sitting, allowed []RoomID) {
	if len(m.rooms) == 0 && s.rule.Weight != Hard && m.RoomIsOptional() {
		s.breaks(m, 1, Holder{}, func() message.Text {
			return message.New("{meeting} has no room instead of {allowed}", s.subject(m), message.With("allowed", message.Or(message.Names(each(allowed, s.roomName))...)))
		})
	}
	for _, room := range m.rooms {
		s.breaks(m, count(!slices.Contains(allowed, room.ID)), room.ID.Holder(), func() message.Text {
			return message.New("{meeting} is in {room} instead of {allowed}",
				s.subject(m), message.With("room", room.Name), message.With("allowed", message.Or(message.Names(each(allowed, s.roomName))...)))
		})
	}
}

// findHomes pools the home rooms of each meeting that has no allowed-rooms rule.
func (s *scorer) findHomes() {
	s.homes = map[int][]RoomID{}
	eachPicked := func(kind RuleKind, visit func(*Rule, int)) {
		for i := range s.Project.Rules {
			if rule := &s.Project.Rules[i]; rule.Kind == kind && rule.Weight != Off {
				for _, m := range s.Picked(&rule.Scope) {
					visit(rule, m)
				}
			}
		}
	}
	eachPicked(HomeRooms, func(rule *Rule, m int) {
		s.homes[m] = append(s.homes[m], filter(rule.Rooms, func(id RoomID) bool { return !slices.Contains(s.homes[m], id) })...)
	})
	eachPicked(AllowedRooms, func(_ *Rule, m int) { delete(s.homes, m) })
}

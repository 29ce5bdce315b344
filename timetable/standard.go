package timetable

import "slices"

// StandardTimesID identifies a set of standard times.
type StandardTimesID int32

// StandardTimes is a named set of choices. A section takes one choice whole, in one room.
type StandardTimes struct {
	ID      StandardTimesID
	Name    string
	Choices []TimeChoice
}

// TimeChoice is one standard time. Its weeks, if it has any, narrow the section's.
type TimeChoice struct {
	Time
	Cost int
}

// TimePattern picks standard times: those on exactly the Days, that start from From to To.
// Zero Days are any days, and a zero To is any start.
type TimePattern struct {
	Days     DaySet
	From, To Clock
}

// Picks reports whether the time fits the pattern.
func (p TimePattern) Picks(t Time) bool {
	return (p.Days == 0 || p.Days == t.Days) && (p.To == 0 || p.From <= t.Start && t.Start <= p.To)
}

// CostedTimes adds a cost to the standard times that its pattern picks.
type CostedTimes struct {
	TimePattern
	Cost int
}

// CostedRoom is a room that a section can have, and what each meeting there costs.
type CostedRoom struct {
	Room RoomID
	Cost int
}

// RoomJourney is the travel time between two rooms, in either direction. It replaces that of their buildings.
type RoomJourney struct {
	From, To RoomID
	Minutes  int
}

// Option is a time that a meeting can be given, as a placement without rooms.
type Option struct {
	Placement
	// Cost is that of a standard time, for this section.
	Cost int
}

// StandardTimes returns the set, or nil.
func (x *Index) StandardTimes(id StandardTimesID) *StandardTimes { return x.standardTimes[id] }

// Options lists the times that the solver chooses from for the meeting, whatever the rules say of them: its
// section's standard times, or else on each day the periods' starts, or its department's, and the minute that its preset names.
func (x *Index) Options(meeting *MeetingInfo) (options []Option) {
	if meeting.inSitting {
		return x.examOptions(meeting)
	}
	week := x.Project.Week
	if set := x.standardTimes[meeting.Section.StandardTimes]; set != nil {
		for _, choice := range set.Choices {
			if cost, offered := x.offer(meeting, choice); offered {
				options = append(options, Option{week.Place(choice.Time), cost})
			}
		}
		return options
	}
	var own []Clock
	if x.timed {
		own, _ = x.DepartmentOf(meeting).Starts.Clocks()
	}
	for day := range week.Days {
		for _, start := range own {
			if at, fits := x.Fit(meeting, x.PlaceAt(meeting, day, start)); fits {
				options = append(options, Option{Placement: at})
			}
		}
		if preset := meeting.Preset; own != nil && preset != nil && preset.At == 0 && preset.Start != Open && !slices.Contains(own, x.ruling[preset.Start].Start) {
			if at, fits := x.Fit(meeting, Placement{Day: day, Start: preset.Start}); fits {
				options = append(options, Option{Placement: at})
			}
		}
		for start := 0; own == nil && start+meeting.Length <= len(week.Periods); start++ {
			if at, fits := x.Fit(meeting, Placement{Day: day, Start: start}); fits {
				options = append(options, Option{Placement: at})
			}
		}
		if preset := meeting.Preset; preset != nil && preset.At != 0 {
			if at, fits := x.Fit(meeting, x.PlaceAt(meeting, day, preset.At)); fits && !at.Exact.IsZero() {
				options = append(options, Option{Placement: at})
			}
		}
	}
	return options
}

// offer returns what a choice costs the meeting, and whether the meeting can have it.
func (x *Index) offer(meeting *MeetingInfo, choice TimeChoice) (cost int, offered bool) {
	section := meeting.Section
	for _, costed := range section.TimeCosts {
		if costed.Picks(choice.Time) {
			cost += costed.Cost
		}
	}
	wanted := len(section.OnlyTimes) == 0 || slices.ContainsFunc(section.OnlyTimes, func(p TimePattern) bool { return p.Picks(choice.Time) })
	return choice.Cost + cost, wanted && x.Weeks(meeting.AnyWeeks())&x.Weeks(choice.Weeks) != 0
}

// timeCost returns the cost of the cheapest choice that is this time, and whether the meeting has one.
func (x *Index) timeCost(meeting *MeetingInfo, t Time) (least int, found bool) {
	for _, choice := range x.standardTimes[meeting.Section.StandardTimes].Choices {
		if choice.Time != t {
			continue
		}
		if cost, offered := x.offer(meeting, choice); offered && (!found || cost < least) {
			least, found = cost, true
		}
	}
	return least, found
}

// RoomCost returns what a meeting of the section costs in the room, and whether the section can have it.
func (s *Section) RoomCost(room RoomID) (cost int, listed bool) {
	for _, own := range s.Rooms {
		if own.Room == room {
			return own.Cost, true
		}
	}
	return 0, len(s.Rooms) == 0
}

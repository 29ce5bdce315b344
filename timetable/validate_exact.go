package timetable

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/timetable/message"
)

func (r row) needsClock(field Field) {
	if !r.v.Week.Timed() {
		r.fault(field, "{row} counts in minutes, but some of the week's periods have no clock times; give every period its times.")
	}
}

func (r row) stretch(field Field, start, end Clock) {
	switch {
	case min(start, end) < 0 || max(start, end) > endOfDay:
		r.fault(field, "{row} lies outside the day; keep it between 00:00 and 24:00.")
	case end <= start:
		r.fault(field, "{row} starts at {start} and ends at {end}; it must end after it starts.", message.With("start", start.String()), message.With("end", end.String()))
	}
}

func (r row) days(field Field, days DaySet) {
	if beyond := days >> len(r.v.Week.Days) << len(r.v.Week.Days); beyond != 0 {
		r.unknownDay(field, beyond.First())
	}
}

func (r row) weeks(weeks AnyWeeks) {
	if weeks.Kind > SecondHalf {
		r.fault(WeeksField, "{row} has unknown weeks; choose every week, odd, even, first half, second half or some numbers.")
	}
	if weeks.Numbers == 0 {
		return
	}
	if stated := r.v.weekCount(); stated > 0 && weeks.Numbers.Last() > stated {
		r.warn(WeeksField, "{row} names week {week}, but the semester has {count, plural, one {# week} other {# weeks}}; correct one or the other.",
			message.With("week", weeks.Numbers.Last()), message.With("count", stated))
	} else if weeks.Numbers&^r.v.Semester.Recess == 0 {
		r.warn(WeeksField, "{row} has only weeks of the recess, so it never applies; give it a teaching week.")
	}
}

func (r row) meetingTime(meeting Meeting) {
	r.weeks(AnyWeeks{Numbers: meeting.Numbers})
	if meeting.Minutes != 0 {
		r.needsClock(MinutesField)
		r.within(MinutesField, "a length in minutes", meeting.Minutes, 1, int(endOfDay))
	}
}

func (r row) presetTime(preset Preset) {
	r.weeks(preset.Weeks)
	r.days(DayField, preset.Days)
	if preset.Days != 0 && preset.Days.First() != preset.Day {
		r.fault(DayField, "{row} names a day that is not the first of its days; choose the days again.")
	}
	if preset.At != 0 {
		r.needsClock(StartField)
		if preset.At < 0 || preset.At >= endOfDay || preset.Start == Open {
			r.fault(StartField, "{row} lies outside the day; keep it between 00:00 and 24:00.")
		}
	}
	position, found := find(r.v, SectionTable, preset.Meeting.Section)
	if found && r.v.Sections[position].StandardTimes == 0 && (preset.Days != 0 || !preset.Weeks.IsEvery()) {
		r.fault(DayField, "{row} chooses among standard times, but the section has none; name one day, and give the weeks to the section.")
	}
}

// presetPlacement returns where a preset that fixes the time puts its meeting, if that is a time that it can have.
func (x *Index) presetPlacement(meeting *MeetingInfo) (Placement, bool) {
	preset := meeting.Preset
	switch {
	case meeting.Section.StandardTimes != 0:
		return x.presetChoice(meeting)
	case preset.At != 0:
		return x.PlaceAt(meeting, preset.Day, preset.At), true
	}
	return Placement{Day: preset.Day, Start: preset.Start}, true
}

func (x *Index) presetChoice(meeting *MeetingInfo) (Placement, bool) {
	for _, option := range x.Options(meeting) {
		if x.KeepsPreset(meeting.Preset, x.Extent(meeting, option.Placement)) {
			return option.Placement, true
		}
	}
	return Placement{}, false
}

func (v *validator) standardTimes() {
	for i, set := range v.StandardTimes {
		r := at(v, StandardTimesTable, i, set.ID)
		r.atMost(len(set.Choices), MaxChoices, "{count, plural, one {# choice} other {# choices}}")
		for _, choice := range set.Choices {
			if choice.Days == 0 {
				r.fault(ChoicesField, "{row} has a choice without days; give it at least one.")
			}
			r.days(ChoicesField, choice.Days)
			r.stretch(ChoicesField, choice.Start, choice.End)
			r.weeks(choice.Weeks)
			r.within(CostField, "a cost", choice.Cost, 0, MaxCost)
		}
		if len(set.Choices) > 0 {
			r.needsClock(ChoicesField)
		}
	}
}

func (r row) sectionChoices(section *Section) {
	mayRefer(r, StandardTimesField, StandardTimesTable, section.StandardTimes)
	if section.StandardTimes != 0 && len(section.Meetings) == 0 {
		r.fault(MeetingsField, "{row} has standard times but no meeting to take one; give it one meeting.")
	}
	for _, pattern := range section.OnlyTimes {
		r.timePattern(pattern)
	}
	for _, costed := range section.TimeCosts {
		r.timePattern(costed.TimePattern)
		r.within(CostField, "a cost", costed.Cost, 0, MaxCost)
	}
	refersOnceToEach(r, RoomsField, RoomTable, each(section.Rooms, func(own CostedRoom) RoomID { return own.Room }))
	for _, own := range section.Rooms {
		r.within(CostField, "a cost", own.Cost, 0, MaxCost)
	}
}

func (r row) timePattern(pattern TimePattern) {
	r.days(TimesField, pattern.Days)
	if pattern.From < 0 || pattern.To < pattern.From || pattern.To > endOfDay {
		r.fault(TimesField, "{row} picks starts from {from} to {to}; write the earlier first, within the day.",
			message.With("from", pattern.From.String()), message.With("to", pattern.To.String()))
	}
}

// choices warns of sections that have no standard time left to take.
func (v *validator) choices() {
	for i := range v.Sections {
		section := &v.Sections[i]
		for n := 0; section.StandardTimes != 0 && n < len(section.Meetings); n++ {
			x := v.index()
			meeting, set := x.Meeting(MeetingID{section.ID, n + 1}), x.StandardTimes(section.StandardTimes)
			if !slices.ContainsFunc(set.Choices, func(choice TimeChoice) bool { _, offered := x.offer(meeting, choice); return offered }) {
				at(v, SectionTable, i, section.ID).warn(StandardTimesField,
					"{row} can take none of the standard times “{set}”; widen its times or weeks, or add a choice to the set.", message.With("set", set.Name))
				break
			}
		}
	}
}

func (v *validator) roomJourneys() {
	seen := make(map[[2]RoomID]bool, len(v.RoomJourneys))
	for i, journey := range v.RoomJourneys {
		checkJourney(at(v, RoomJourneyTable, i, int32(0)), RoomField, RoomTable, journey.From, journey.To, journey.Minutes, seen)
	}
}

func (v *validator) dateChanges() {
	for i, change := range v.DateChanges {
		r := at(v, DateChangeTable, i, change.ID)
		if change.Meeting != 0 {
			r.meeting(MeetingField, MeetingID{change.Section, change.Meeting})
		} else {
			refers(r, SectionField, SectionTable, change.Section)
		}
		if change.Date.IsZero() {
			r.fault(DateField, "{row} has no date; give it one.")
		}
		r.date(DateField, change.Date)
		r.date(DateField, change.NewDate)
		if change.Kind > Extra {
			r.fault(KindField, "{row} must be cancelled, moved or extra.")
		}
		r.stretch(StartField, change.Start, cmp.Or(change.End, endOfDay))
		mayRefer(r, RoomField, RoomTable, change.Room)
		refersOnceToEach(r, InstructorsField, InstructorTable, change.Instructors)
	}
}

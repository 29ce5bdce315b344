package timetable

import (
	"cmp"
	"slices"
	"strings"
	"time"
)

func (v *validator) semester() {
	r, s := v.whole(SemesterTable), v.Semester
	r.date(FirstField, s.First)
	r.date(LastField, s.Last)
	for _, holiday := range s.Holidays {
		if holiday.IsZero() {
			r.fault(HolidaysField, "has a holiday without a date; remove it")
		}
		r.date(HolidaysField, holiday)
	}
	if !s.First.IsZero() && !s.Last.IsZero() && s.Last.Time().Before(s.First.Time()) {
		r.fault(LastField, "ends on %s, before it starts on %s; correct one of the dates", s.Last, s.First)
	}
	// Only a warning: another computer may know the zone.
	if _, err := time.LoadLocation(s.TimeZone); err != nil {
		r.warn(TimeZoneField, "has the unknown time zone %q; write it like Europe/Istanbul", s.TimeZone)
	}
}

func (r row) date(field Field, d Date) {
	if !d.IsZero() && (d.Year < 1 || d.Year > 9999 || DateOf(d.Time()) != d) {
		r.fault(field, "has the date %d-%02d-%02d, which is not in the calendar; correct it", d.Year, d.Month, d.Day)
	}
}

func (v *validator) week() {
	week := v.Week
	if len(week.Days) == 0 {
		v.whole(DayTable).fault("", "has no days; add one")
	}
	if len(week.Periods) == 0 {
		v.whole(PeriodTable).fault("", "has no periods; add one")
	}
	v.whole(DayTable).atMost(len(week.Days), MaxDays, "day")
	v.whole(PeriodTable).atMost(len(week.Periods), MaxPeriods, "period")
	if week.Lunch < NoLunch || week.Lunch >= len(week.Periods) {
		v.whole(PeriodTable).fault(LunchField, "has lunch in period %d of %d; choose one of its periods, or none", week.Lunch+1, len(week.Periods))
	}
	for i, day := range week.Days {
		at(v, DayTable, i, int32(0)).date(DateField, day.Date)
	}
	var previousEnd Clock
	starts := map[string]bool{}
	for i, period := range week.Periods {
		switch r := at(v, PeriodTable, i, int32(0)); {
		case min(period.Start, period.End) < 0 || max(period.Start, period.End) > endOfDay:
			r.fault(StartField, "lies outside the day; keep it between 00:00 and 24:00")
		case !period.Timed() && period.Start != 0:
			r.fault(EndField, "starts at %s and ends at %s; it must end after it starts", period.Start, period.End)
		case !period.Timed() && strings.TrimSpace(period.Label) == "":
			r.fault(StartField, "has neither clock times nor a label; give it one or the other")
		case period.Timed() && period.Start < previousEnd:
			r.fault(StartField, "starts before the period above it ends at %s; periods must follow one another", previousEnd)
		case starts[period.StartText()]:
			r.fault(StartField, "is listed twice; give each its own label")
		}
		starts[period.StartText()] = true
		if period.Timed() {
			previousEnd = period.End
		}
	}
}

func (r row) times(t Times) {
	week := r.v.Week
	switch {
	case t.Day < EveryDay || t.Day >= len(week.Days):
		r.fault(TimesField, "names day %d, but the week has %s; choose one of them", t.Day+1, Plural(len(week.Days), "day"))
	case min(t.From, t.To) < 0 || max(t.From, t.To) >= len(week.Periods):
		r.fault(TimesField, "names periods %d to %d, but a day has %d; choose times within the day", t.From+1, t.To+1, len(week.Periods))
	case t.To < t.From:
		r.fault(TimesField, "ends at %s, before it starts at %s; swap the two", week.Periods[t.To].EndText(), week.Periods[t.From].StartText())
	}
}

// meeting returns the meeting that the row names, or reports a fault and returns nil.
func (r row) meeting(field Field, id MeetingID) *Meeting {
	position, found := find(r.v, SectionTable, id.Section)
	if !found {
		refers(r, field, SectionTable, id.Section)
		return nil
	}
	meetings := r.v.Sections[position].Meetings
	if id.Number < 1 || id.Number > len(meetings) {
		r.fault(field, "names meeting %d, but %s has %s; choose one that it has", id.Number, r.v.nameOf(SectionTable, int32(id.Section)), Plural(len(meetings), "meeting"))
		return nil
	}
	return &meetings[id.Number-1]
}

func (v *validator) presets() {
	seen := make(map[MeetingID]bool, len(v.Presets))
	for i, preset := range v.Presets {
		r := at(v, PresetTable, i, preset.Meeting.Section)
		if r.meeting(MeetingField, preset.Meeting) != nil && seen[preset.Meeting] {
			r.fault(MeetingField, "is listed twice; a meeting can have one preset")
		}
		seen[preset.Meeting] = true
		if preset.Day < Open || preset.Day >= len(v.Week.Days) {
			r.fault(DayField, "names day %d, but the week has %s; choose one of them", preset.Day+1, Plural(len(v.Week.Days), "day"))
		}
		if preset.Start < Open || preset.Start >= len(v.Week.Periods) {
			r.fault(StartField, "names period %d, but a day has %d; choose one of them", preset.Start+1, len(v.Week.Periods))
		}
		mayRefer(r, RoomField, RoomTable, preset.Room)
		if preset.Day == Open && preset.Start == Open && preset.Room == 0 {
			r.warn(DayField, "fixes nothing; give it a day, a start or a room")
		}
		if position, found := find(v, SectionTable, preset.Meeting.Section); found && preset.Room != 0 && v.Sections[position].NoRoom {
			r.warn(RoomField, "names a room, which is ignored because the section needs none")
		}
	}
}

func (v *validator) presetOverrides() {
	for i, preset := range v.Presets {
		if !preset.FixesTime() {
			continue
		}
		x, r := v.index(), at(v, PresetTable, i, preset.Meeting.Section)
		meeting := x.Meeting(preset.Meeting)
		periods, when := Span(preset.Start, meeting.Length), v.Week.When(preset.Day, preset.Start, meeting.Length)
		if periods&v.Week.lunch() != 0 {
			r.warn(StartField, "overrides lunch on %s", when)
		}
		if len(v.Exclusions) == 0 {
			continue
		}
		for _, holder := range append(x.Holders(meeting.Section), preset.Room.Holder()) {
			if forbidden := x.Excluded(holder, Forbidden); forbidden != nil && forbidden[preset.Day]&periods != 0 {
				r.warn(StartField, "overrides an exclusion of %s on %s", x.object(holder), when)
			}
		}
	}
}

// excludable holds the table of each kind of holder that can have exclusions, besides everyone.
var excludable = map[HolderKind]Table{
	TermHolder: TermTable, GroupHolder: GroupTable, InstructorHolder: InstructorTable, RoomHolder: RoomTable, CourseHolder: CourseTable,
}

func (v *validator) exclusions() {
	for i, exclusion := range v.Exclusions {
		r := at(v, ExclusionTable, i, exclusion.ID)
		if table, ok := excludable[exclusion.Holder.Kind]; ok {
			refers(r, HolderField, table, exclusion.Holder.ID)
		} else if exclusion.Holder != (Holder{}) {
			r.fault(HolderField, "must belong to an instructor, term, group, course or room, or to everyone")
		}
		r.times(exclusion.Times)
		if exclusion.Strength > Favoured {
			r.fault(StrengthField, "must be forbidden, undesirable or favoured")
		}
	}
}

func (v *validator) placements() {
	before := len(v.problems)
	for id, placement := range v.Timetable {
		r := at(v, PlacementTable, -1, id.Section)
		if meeting := r.meeting(MeetingField, id); meeting != nil && !v.Week.Holds(placement.Day, placement.Start, max(1, meeting.Length)) {
			r.fault(StartField, "puts meeting %d outside the week, on day %d from period %d for %s; move it or take it off the timetable",
				id.Number, placement.Day+1, placement.Start+1, Plural(meeting.Length, "period"))
		}
		refersOnceToEach(r, RoomField, RoomTable, placement.Rooms)
	}
	slices.SortFunc(v.problems[before:], func(a, b Problem) int { return cmp.Or(cmp.Compare(a.ID, b.ID), cmp.Compare(a.Message, b.Message)) })
}

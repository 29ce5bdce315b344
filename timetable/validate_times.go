package timetable

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/termweave/termweave/timetable/message"
)

func (v *validator) semester() {
	r, s := v.whole(SemesterTable), v.Semester
	r.date(FirstField, s.First)
	r.date(LastField, s.Last)
	for _, holiday := range s.Holidays {
		if holiday.IsZero() {
			r.fault(HolidaysField, "{row} has a holiday without a date; remove it.")
		}
		r.date(HolidaysField, holiday)
	}
	if !s.First.IsZero() && !s.Last.IsZero() && s.Last.Time().Before(s.First.Time()) {
		r.fault(LastField, "{row} ends on {last}, before it starts on {first}; correct one of the dates.", message.With("last", s.Last.String()), message.With("first", s.First.String()))
	}
	r.within(WeeksField, "a number of weeks", s.Length, 0, MaxWeeks)
	if s.Recess != 0 && v.TeachingWeeks() == 0 {
		r.fault(WeeksField, "{row} is all recess; leave at least one week for teaching.")
	}
	v.loadMeasure()
	// Only a warning: another computer may know the zone.
	if _, err := time.LoadLocation(s.TimeZone); err != nil {
		r.warn(TimeZoneField, "{row} has the unknown time zone {zone, quoted}; write it like Europe/Istanbul.", message.With("zone", s.TimeZone))
	}
}

func (r row) date(field Field, d Date) {
	if !d.IsZero() && (d.Year < 1 || d.Year > 9999 || DateOf(d.Time()) != d) {
		r.fault(field, "{row} has the date {date}, which is not in the calendar; correct it.", message.With("date", fmt.Sprintf("%d-%02d-%02d", d.Year, d.Month, d.Day)))
	}
}

func (v *validator) week() {
	week := v.Week
	if len(week.Days) == 0 {
		v.whole(DayTable).fault("", "{row} has no days; add one.")
	}
	if len(week.Periods) == 0 {
		v.whole(PeriodTable).fault("", "{row} has no periods; add one.")
	}
	v.whole(DayTable).atMost(len(week.Days), MaxDays, "{count, plural, one {# day} other {# days}}")
	v.whole(PeriodTable).atMost(len(week.Periods), MaxPeriods, "{count, plural, one {# period} other {# periods}}")
	if week.Lunch < NoLunch || week.Lunch >= len(week.Periods) {
		v.whole(PeriodTable).fault(LunchField, "{row} has lunch in period {period} of {count}; choose one of its periods, or none.",
			message.With("period", week.Lunch+1), message.With("count", len(week.Periods)))
	}
	for i, day := range week.Days {
		at(v, DayTable, i, int32(0)).date(DateField, day.Date)
	}
	var previousEnd Clock
	starts := map[string]bool{}
	for i, period := range week.Periods {
		switch r := at(v, PeriodTable, i, int32(0)); {
		case min(period.Start, period.End) < 0 || max(period.Start, period.End) > endOfDay:
			r.fault(StartField, "{row} lies outside the day; keep it between 00:00 and 24:00.")
		case !period.Timed() && period.Start != 0:
			r.fault(EndField, "{row} starts at {start} and ends at {end}; it must end after it starts.",
				message.With("start", period.Start.String()), message.With("end", period.End.String()))
		case !period.Timed() && strings.TrimSpace(period.Label) == "":
			r.fault(StartField, "{row} has neither clock times nor a label; give it one or the other.")
		case period.Timed() && period.Start < previousEnd:
			r.fault(StartField, "{row} starts before the period above it ends at {end}; periods must follow one another.", message.With("end", previousEnd.String()))
		case starts[period.StartText()]:
			r.fault(StartField, "{row} is listed twice; give each its own label.")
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
		r.unknownDay(TimesField, t.Day)
	case min(t.From, t.To) < 0 || max(t.From, t.To) >= len(week.Periods):
		r.fault(TimesField, "{row} names periods {from} to {to}, but a day has {count}; choose times within the day.",
			message.With("from", t.From+1), message.With("to", t.To+1), message.With("count", len(week.Periods)))
	case t.To < t.From:
		r.fault(TimesField, "{row} ends at {end}, before it starts at {start}; swap the two.",
			message.With("end", week.Periods[t.To].EndText()), message.With("start", week.Periods[t.From].StartText()))
	}
}

func (r row) unknownDay(field Field, day int) {
	r.fault(field, "{row} names day {day}, but the week has {count, plural, one {# day} other {# days}}; choose one of them.", message.With("day", day+1), message.With("count", len(r.v.Week.Days)))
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
		r.fault(field, "{row} names meeting {number}, but {section} has {count, plural, one {# meeting} other {# meetings}}; choose one that it has.",
			message.With("number", id.Number), message.With("section", r.v.nameOf(SectionTable, int32(id.Section))), message.With("count", len(meetings)))
		return nil
	}
	return &meetings[id.Number-1]
}

func (v *validator) presets() {
	seen := make(map[MeetingID]bool, len(v.Presets))
	for i, preset := range v.Presets {
		r := at(v, PresetTable, i, preset.Meeting.Section)
		if r.meeting(MeetingField, preset.Meeting) != nil && seen[preset.Meeting] {
			r.fault(MeetingField, "{row} is listed twice; a meeting can have one preset.")
		}
		seen[preset.Meeting] = true
		if preset.Day < Open || preset.Day >= len(v.Week.Days) {
			r.unknownDay(DayField, preset.Day)
		}
		if preset.Start < Open || preset.Start >= len(v.Week.Periods) {
			r.fault(StartField, "{row} names period {period}, but a day has {count}; choose one of them.", message.With("period", preset.Start+1), message.With("count", len(v.Week.Periods)))
		}
		mayRefer(r, RoomField, RoomTable, preset.Room)
		r.presetTime(preset)
		if preset.Day == Open && preset.Start == Open && preset.Room == 0 && preset.Weeks.IsEvery() {
			r.warn(DayField, "{row} fixes nothing; give it a day, a start or a room.")
		}
		if position, found := find(v, SectionTable, preset.Meeting.Section); found && preset.Room != 0 && v.Sections[position].NoRoom {
			r.warn(RoomField, "{row} names a room, which is ignored because the section needs none.")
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
		placement, found := x.presetPlacement(meeting)
		if !found {
			continue
		}
		periods, when := Span(x.Touched(meeting, placement)), x.SayWhere(meeting.ID, placement)
		if periods.Has(x.MeetingLunch(meeting)) {
			r.warn(StartField, "{row} overrides lunch on {when}.", message.With("when", when))
		}
		if len(x.exclusions) == 0 {
			continue
		}
		for _, holder := range append(x.MeetingHolders(meeting), preset.Room.Holder()) {
			if slices.ContainsFunc(x.ExcludedExtents(holder, Forbidden), x.Extent(meeting, placement).Overlaps) {
				r.warn(StartField, "{row} overrides an exclusion of {holder} on {when}.", message.With("holder", x.object(holder)), message.With("when", when))
			}
		}
	}
}

// excludable holds the table of each kind of holder that can have exclusions, besides everyone.
var excludable = map[HolderKind]Table{
	TermHolder: TermTable, GroupHolder: GroupTable, InstructorHolder: InstructorTable, RoomHolder: RoomTable, CourseHolder: CourseTable,
	DepartmentHolder: DepartmentTable,
}

func (v *validator) exclusions() {
	for i, exclusion := range v.Exclusions {
		r := at(v, ExclusionTable, i, exclusion.ID)
		if table, ok := excludable[exclusion.Holder.Kind]; ok {
			refers(r, HolderField, table, exclusion.Holder.ID)
		} else if exclusion.Holder != (Holder{}) {
			r.fault(HolderField, "{row} must belong to an instructor, term, group, course, room or department, or to everyone.")
		}
		if exclusion.ForCourses && exclusion.Holder.Kind != DepartmentHolder {
			r.fault(HolderField, "{row} is for a department's courses, so it must belong to a department.")
		}
		r.times(exclusion.Times)
		r.weeks(exclusion.Weeks)
		if exclusion.Start != 0 || exclusion.End != 0 {
			r.needsClock(TimesField)
			r.stretch(TimesField, exclusion.Start, exclusion.End)
		}
		if exclusion.Strength > Favoured {
			r.fault(StrengthField, "{row} must be forbidden, undesirable or favoured.")
		}
	}
}

func (v *validator) placements() {
	before := len(v.problems)
	for id, placement := range v.Timetable {
		r := at(v, PlacementTable, -1, id.Section)
		if meeting := r.meeting(MeetingField, id); meeting != nil && !v.Week.holds(placement, max(1, meeting.Length)) {
			r.fault(StartField, "{row} puts meeting {number} outside the week, on day {day} from period {start} for {length, plural, one {# period} other {# periods}}; move it or take it off the timetable.",
				message.With("number", id.Number), message.With("day", placement.Day+1), message.With("start", placement.Start+1), message.With("length", meeting.Length))
		}
		if !placement.Exact.IsZero() {
			r.needsClock(StartField)
		}
		refersOnceToEach(r, RoomField, RoomTable, placement.Rooms)
	}
	slices.SortFunc(v.problems[before:], func(a, b Problem) int { return cmp.Or(cmp.Compare(a.ID, b.ID), cmp.Compare(a.Message, b.Message)) })
}

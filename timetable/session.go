package timetable

import (
	"cmp"
	"slices"
	"time"
)

// Sitting is a time at which exams can be held.
type Sitting struct {
	Date    Date
	Start   Clock
	Minutes int
	// Cost is added for each exam in it.
	Cost int
}

// End returns when it is over.
func (s Sitting) End() Clock { return s.Start + Clock(s.Minutes) }

// Compare orders sittings by date and start.
func (s Sitting) Compare(other Sitting) int {
	return cmp.Or(cmp.Compare(s.Date.Year, other.Date.Year), cmp.Compare(s.Date.Month, other.Date.Month), cmp.Compare(s.Date.Day, other.Date.Day), cmp.Compare(s.Start, other.Start))
}

// Begins returns its start on a clock that runs through the days.
func (s Sitting) Begins() time.Time { return s.Date.Time().Add(time.Duration(s.Start) * time.Minute) }

// SessionWeek lays sittings out as a week, with a day for each date and a period for each time at which some start.
// A period lasts as long as its longest sitting, or until the next period.
func SessionWeek(sittings []Sitting, dayName func(Date) string) Week {
	week := Week{Lunch: NoLunch, Sittings: slices.SortedStableFunc(slices.Values(sittings), Sitting.Compare)}
	for _, sitting := range week.Sittings {
		if last := len(week.Days) - 1; last < 0 || week.Days[last].Date != sitting.Date {
			week.Days = append(week.Days, Day{Name: dayName(sitting.Date), Date: sitting.Date})
		}
		period, known := slices.BinarySearchFunc(week.Periods, sitting.Start, func(p Period, start Clock) int { return cmp.Compare(p.Start, start) })
		if !known {
			week.Periods = slices.Insert(week.Periods, period, Period{Start: sitting.Start})
		}
		week.Periods[period].End = max(week.Periods[period].End, sitting.End())
	}
	for i := 1; i < len(week.Periods); i++ {
		week.Periods[i-1].End = min(week.Periods[i-1].End, week.Periods[i].Start)
	}
	return week
}

// HasSittings reports whether the week is an exam session whose exams each take one sitting.
func (w Week) HasSittings() bool { return len(w.Sittings) > 0 }

// SittingAt returns the position in Sittings of the one in a day's period, or -1.
func (w Week) SittingAt(day, period int) int {
	if day < 0 || day >= len(w.Days) || period < 0 || period >= len(w.Periods) {
		return -1
	}
	if position, found := slices.BinarySearchFunc(w.Sittings, Sitting{Date: w.Days[day].Date, Start: w.Periods[period].Start}, Sitting.Compare); found {
		return position
	}
	return -1
}

// SittingsOverlap reports whether two positions in Sittings share a minute, as one does with itself.
func (w Week) SittingsOverlap(a, b int) bool {
	first, second := w.Sittings[min(a, b)], w.Sittings[max(a, b)]
	return first.Date == second.Date && second.Start < first.End()
}

// PlaceOf returns the placement, without rooms, of an exam in the sitting. Its day or start is -1 if the week lacks it.
func (w Week) PlaceOf(sitting Sitting) Placement {
	return Placement{
		Day:   slices.IndexFunc(w.Days, func(day Day) bool { return day.Date == sitting.Date }),
		Start: slices.IndexFunc(w.Periods, func(period Period) bool { return period.Start == sitting.Start }),
	}
}

// asExam makes a meeting take one sitting, whatever its periods and weeks, and as many rooms as its section allows.
func (m *MeetingInfo) asExam() {
	m.inSitting, m.Length, m.Weeks, m.Numbers = true, 1, EveryWeek, 0
	if m.RoomCount > 0 {
		m.RoomCount, m.MostRooms = 1, cmp.Or(m.Section.SplitOver, MaxSplitOver)
	}
}

// examExtent is from the sitting's start for the exam's own minutes, or else to the sitting's end.
func (x *Index) examExtent(meeting *MeetingInfo, at Placement) Extent {
	week := x.Project.Week
	period := week.Periods[at.Start]
	if position := week.SittingAt(at.Day, at.Start); position >= 0 {
		period.End = period.Start + Clock(cmp.Or(meeting.Minutes, week.Sittings[position].Minutes))
	}
	return Extent{DaysOf(at.Day), period.Start, min(period.End, endOfDay), x.teaching}
}

// examOptions lists the sittings that are long enough for the exam.
func (x *Index) examOptions(meeting *MeetingInfo) (options []Option) {
	week := x.Project.Week
	for _, sitting := range week.Sittings {
		if meeting.Minutes <= sitting.Minutes {
			options = append(options, Option{week.PlaceOf(sitting), sitting.Cost})
		}
	}
	return options
}

// Invigilation says how many invigilators each room in use needs: the more of the two that it asks for.
type Invigilation struct {
	PerRoom int
	// OneFor, when not zero, asks for one for every so many students, or part of that.
	OneFor int
}

// Needed returns the invigilators for a room with so many students.
func (i Invigilation) Needed(students int) int {
	if i.OneFor == 0 {
		return i.PerRoom
	}
	return max(i.PerRoom, (students+i.OneFor-1)/i.OneFor)
}

// Duty is an instructor who invigilates a room in the sitting of a day's period.
type Duty struct {
	Day, Start int
	Room       RoomID
	Instructor InstructorID
}

// MinutesFor returns how long the student has for an exam of so many minutes.
func (s *Student) MinutesFor(minutes int) int { return minutes + (minutes*s.ExtraTime+99)/100 }

package fet

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/internal/fetfile"
	"github.com/termweave/termweave/timetable"
)

// slotList holds the names of the elements in one of FET's lists of slots.
type slotList struct {
	// constraint follows "Activity" or "Activities" in the name of those that pick activities.
	constraint             string
	count, item, day, hour string
}

var (
	startingTimes = slotList{"PreferredStartingTimes", "Number_of_Preferred_Starting_Times", "Preferred_Starting_Time", "Preferred_Starting_Day", "Preferred_Starting_Hour"}
	timeSlots     = slotList{"PreferredTimeSlots", "Number_of_Preferred_Time_Slots", "Preferred_Time_Slot", "Preferred_Day", "Preferred_Hour"}
	breakTimes    = slotList{"BreakTimes", "Number_of_Break_Times", "Break_Time", "Day", "Hour"}
	notAvailable  = slotList{"NotAvailableTimes", "Number_of_Not_Available_Times", "Not_Available_Time", "Day", "Hour"}
)

// slots is a set of periods for each day. Nil has none.
type slots []timetable.PeriodSet

func (s slots) on(day int) timetable.PeriodSet {
	if s == nil {
		return 0
	}
	return s[day]
}

func (s slots) empty() bool {
	return !slices.ContainsFunc(s, func(periods timetable.PeriodSet) bool { return periods != 0 })
}

// eachDay returns the slots that a function gives, cut to the day's length.
func (w *writer) eachDay(periods func(day int) timetable.PeriodSet) slots {
	days := make(slots, len(w.week.Days))
	for day := range days {
		days[day] = periods(day) & timetable.Span(0, len(w.hours))
	}
	return days
}

func (w *writer) others(s slots) slots {
	return w.eachDay(func(day int) timetable.PeriodSet { return ^s.on(day) })
}

func (w *writer) slotElements(list slotList, days slots) []*element {
	var items []*element
	for day, periods := range days {
		for hour, name := range w.hours {
			if periods.Has(hour) {
				items = append(items, fetfile.New(list.item, fetfile.Text(list.day, w.week.Days[day].Name), fetfile.Text(list.hour, name)))
			}
		}
	}
	return counted(list.count, items)
}

// writeTimes keeps the meetings to the slots.
func (w *writer) writeTimes(list slotList, weight timetable.Weight, meetings []int, days slots) {
	items := w.slotElements(list, days)
	for _, pick := range w.picks(meetings) {
		name, filter := "Activity", []*element{fetfile.Number("Activity_Id", pick.id)}
		if pick.id == 0 {
			name, filter = "Activities", []*element{fetfile.Text("Subject_Name", pick.subject), fetfile.Text("Activity_Tag_Name", pick.tag)}
		}
		w.time.Add(constraint(name+list.constraint, weight, append(filter, items...)...))
	}
}

// writeExclusions writes lunch and the forbidden times, where they bind everyone.
// FET lets no lock override them, so the times that a preset overrides are left open
// for its own holders. A break that is opened closes for each of the others instead.
func (w *writer) writeExclusions() {
	p, opened := w.Project, w.overridden()
	forbidden := func(holder timetable.Holder) slots { return nil }
	if w.alwaysKept(timetable.KeepExclusion) {
		forbidden = func(holder timetable.Holder) slots { return w.Excluded(holder, timetable.Forbidden) }
	}
	var lunch timetable.PeriodSet
	if w.week.Lunch != timetable.NoLunch && w.alwaysKept(timetable.KeepLunch) {
		lunch = timetable.Span(w.week.Lunch, 1)
	}
	var everyone timetable.Holder
	closed := w.eachDay(func(day int) timetable.PeriodSet { return lunch | forbidden(everyone).on(day) })
	write := func(list *element, holder timetable.Holder, name string, kind slotList, who ...*element) {
		days := w.eachDay(func(day int) timetable.PeriodSet {
			own := forbidden(holder).on(day)
			switch holder.Kind {
			case timetable.Everyone:
				own = closed[day]
			case timetable.TermHolder, timetable.InstructorHolder, timetable.CourseHolder:
				own |= closed[day] & opened[everyone].on(day)
			default:
			}
			return own &^ opened[holder].on(day)
		})
		if kind == timeSlots && !days.empty() {
			list.Add(constraint(name+kind.constraint, timetable.Hard, append(who, w.slotElements(kind, w.others(days))...)...))
		} else if !days.empty() {
			list.Add(constraint(name+kind.constraint, timetable.Hard, append(who, w.slotElements(kind, days)...)...))
		}
	}
	write(w.time, everyone, "", breakTimes)
	for _, instructor := range p.Instructors {
		write(w.time, instructor.ID.Holder(), "Teacher", notAvailable, fetfile.Text("Teacher", instructor.Name))
	}
	for _, term := range p.Terms {
		write(w.time, term.ID.Holder(), "StudentsSet", notAvailable, fetfile.Text("Students", w.students.holders[term.ID.Holder()]))
	}
	for _, group := range p.Groups {
		write(w.time, group.ID.Holder(), "StudentsSet", notAvailable, fetfile.Text("Students", w.students.holders[group.ID.Holder()]))
	}
	for _, course := range p.Courses {
		write(w.time, course.ID.Holder(), "Activities", timeSlots, fetfile.Text("Subject_Name", course.Code))
	}
	for _, room := range p.Rooms {
		write(w.space, room.ID.Holder(), "Room", notAvailable, fetfile.Text("Room", room.Name))
	}
}

// overridden returns the times in which each holder or room has a meeting whose time is preset.
func (w *writer) overridden() map[timetable.Holder]slots {
	opened := map[timetable.Holder]slots{}
	for m := range w.Meetings {
		meeting := &w.Meetings[m]
		if !meeting.TimeIsPreset() {
			continue
		}
		holders, preset := w.Holders(meeting.Section), meeting.Preset
		if placed := w.Project.Timetable[meeting.ID].Rooms; preset.Room != 0 || len(placed) > 0 {
			holders = append(holders, cmp.Or(append([]timetable.RoomID{preset.Room}, placed...)...).Holder())
		}
		for _, holder := range holders {
			if opened[holder] == nil {
				opened[holder] = w.week.Cover()
			}
			opened[holder][preset.Day] |= timetable.Span(preset.Start, min(meeting.Length, timetable.MaxPeriods))
		}
	}
	return opened
}

// writeWishes writes a rule about lunch or exclusions as preferred times, which
// are all that FET lets weigh less than 100% or bind only some activities.
func (w *writer) writeWishes(rule *timetable.Rule) {
	strength := map[timetable.RuleKind]timetable.Strength{timetable.AvoidUndesirable: timetable.Undesirable, timetable.UseFavoured: timetable.Favoured}[rule.Kind]
	unwanted := func(holder timetable.Holder) slots {
		own := w.Excluded(holder, strength)
		switch {
		case rule.Kind == timetable.KeepLunch && (holder.Kind != timetable.Everyone || w.week.Lunch == timetable.NoLunch):
			return nil
		case rule.Kind == timetable.KeepLunch:
			return w.week.Cover(timetable.Times{Day: timetable.EveryDay, From: w.week.Lunch, To: w.week.Lunch})
		case own != nil && strength == timetable.Favoured:
			return w.others(own)
		}
		return own
	}
	var holders []timetable.Holder
	bound := map[timetable.Holder][]int{}
	for _, m := range w.Picked(&rule.Scope) {
		for _, holder := range w.Holders(w.Meetings[m].Section) {
			if w.Meetings[m].TimeIsPreset() || unwanted(holder).empty() {
				continue
			}
			if bound[holder] == nil {
				holders = append(holders, holder)
			}
			bound[holder] = append(bound[holder], m)
		}
	}
	for _, holder := range holders {
		w.writeTimes(timeSlots, rule.Weight, bound[holder], w.others(unwanted(holder)))
	}
	for _, room := range w.Project.Rooms {
		switch days := unwanted(room.ID.Holder()); {
		case days.empty():
		case rule.Scope.Everything():
			w.space.Add(constraint("Room"+notAvailable.constraint, rule.Weight, append([]*element{fetfile.Text("Room", room.Name)}, w.slotElements(notAvailable, days)...)...))
		default:
			w.omit(1, "set", "of a room's exclusions that bind only some sections")
		}
	}
}

//wording:fixed FET's tags, and the names that its files give things.

package fet

import (
	"slices"

	"github.com/termweave/termweave/internal/ground/fetfile"
	"github.com/termweave/termweave/timetable"
)

// slotList holds the names of the elements in one of FET's lists of slots.
type slotList struct {
	// constraint ends the names of the constraints that hold such a list.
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
	for _, pick := range w.picks(meetings) {
		name, filter := "Activity", []*element{fetfile.Number("Activity_Id", pick.id)}
		if pick.id == 0 {
			name, filter = "Activities", []*element{fetfile.Text("Subject_Name", pick.subject), fetfile.Text("Activity_Tag_Name", pick.tag)}
		}
		w.addSlots(w.time, name, list, weight, days, filter...)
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
	// barred gives a holder's own forbidden times, with the opened breaks if it is to stand in for them.
	barred := func(holder timetable.Holder, standsIn bool) slots {
		return w.eachDay(func(day int) timetable.PeriodSet {
			own := forbidden(holder).on(day)
			if standsIn {
				own |= closed[day] & opened[everyone].on(day)
			}
			return own &^ opened[holder].on(day)
		})
	}
	w.addSlots(w.time, "", breakTimes, timetable.Hard, w.eachDay(func(day int) timetable.PeriodSet { return closed[day] &^ opened[everyone].on(day) }))
	for _, instructor := range p.Instructors {
		w.addSlots(w.time, "Teacher", notAvailable, timetable.Hard, barred(instructor.ID.Holder(), true), fetfile.Text("Teacher", instructor.Name))
	}
	students := func(holder timetable.Holder) {
		w.addSlots(w.time, "StudentsSet", notAvailable, timetable.Hard, barred(holder, holder.Kind == timetable.TermHolder), fetfile.Text("Students", w.students.holders[holder]))
	}
	for _, term := range p.Terms {
		students(term.ID.Holder())
	}
	for _, group := range p.Groups {
		students(group.ID.Holder())
	}
	for _, room := range p.Rooms {
		w.addSlots(w.space, "Room", notAvailable, timetable.Hard, barred(room.ID.Holder(), false), fetfile.Text("Room", room.Name))
	}
	// FET refuses a constraint on a subject that has no activities.
	meets, unattended := map[timetable.CourseID]bool{}, map[timetable.CourseID]bool{}
	for _, meeting := range w.Meetings {
		section := meeting.Section
		meets[section.Course] = true
		unattended[section.Course] = unattended[section.Course] || len(section.Terms)+len(meeting.TaughtBy()) == 0
	}
	for _, course := range p.Courses {
		if days := barred(course.ID.Holder(), unattended[course.ID]); meets[course.ID] && !days.empty() {
			w.addSlots(w.time, "Activities", timeSlots, timetable.Hard, w.others(days), fetfile.Text("Subject_Name", course.Code))
		}
	}
}

// addSlots adds a constraint that lists slots after its other fields, unless there are none.
func (w *writer) addSlots(to *element, prefix string, list slotList, weight timetable.Weight, days slots, fields ...*element) {
	if !days.empty() {
		to.Add(constraint(prefix+list.constraint, weight, append(fields, w.slotElements(list, days)...)...))
	} else if list == timeSlots || list == startingTimes {
		w.omit(1, "{count, plural, one {# restriction} other {# restrictions}} that would leave meetings no time at all")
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
		holders, preset := w.MeetingHolders(meeting), meeting.Preset
		at, placed := w.Project.Timetable[meeting.ID]
		if !placed {
			at = timetable.Placement{Day: preset.Day, Start: preset.Start}
		}
		for _, room := range append([]timetable.RoomID{preset.Room}, at.Rooms...) {
			holders = append(holders, room.Holder())
		}
		for _, holder := range holders {
			if opened[holder] == nil {
				opened[holder] = w.week.Cover()
			}
			opened[holder][at.Day] |= timetable.Span(at.Start, min(meeting.Length, timetable.MaxPeriods))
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
		for _, holder := range w.MeetingHolders(&w.Meetings[m]) {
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
			w.addSlots(w.space, "Room", notAvailable, rule.Weight, days, fetfile.Text("Room", room.Name))
		default:
			w.omit(1, "{count, plural, one {# set} other {# sets}} of a room's exclusions that bind only some sections")
		}
	}
}

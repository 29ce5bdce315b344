//wording:fixed FET's tags, and the names that its files give things.

package fet

import (
	"slices"

	"github.com/termweave/termweave/internal/ground/fetfile"
	"github.com/termweave/termweave/internal/ground/traits"
	"github.com/termweave/termweave/timetable"
)

// writeLoad writes a rule about attendees, and reports whether FET can express it.
func (w *writer) writeLoad(rule timetable.Rule) bool {
	picked, who := w.countedAttendees(&rule), rule.Attendees()
	if rule.Kind.Info().Takes&timetable.TakesWho == 0 {
		rule.Counting = ""
	}
	emptyDays := true
	traits.Of(rule.Kind).FET.SameAs.Apply(&rule)
	if rule.Kind == timetable.FewestDays && who != timetable.InstructorHolder && rule.Limit == len(w.week.Days) {
		rule.Kind, rule.Limit, emptyDays = timetable.FewestPeriodsADay, 1, false
	}
	if len(picked) == 0 || emptyDays && w.asksNothing(&rule) {
		return true
	}
	i := slices.IndexFunc(fetfile.Loads, func(load fetfile.Load) bool {
		return load.Kind == rule.Kind && load.Tagged == (rule.Counting != "") && (load.Soft || rule.Weight == timetable.Hard) &&
			(load.Only == timetable.Everyone || (load.Only == timetable.InstructorHolder) == (who == timetable.InstructorHolder))
	})
	if i < 0 || refusesLimit(&rule) || who == timetable.StudentHolder && w.students.enrolled == "" {
		return false
	}
	load, list := fetfile.Loads[i], w.time
	fields, expressible := w.loadFields(load, &rule, who, emptyDays)
	if !expressible {
		return false
	}
	if load.Space {
		list = w.space
	}
	// FET holds even those without activities to a least number of days.
	prefix, holders := w.loadHolders(load, &rule, who, picked, emptyDays && rule.Kind != timetable.FewestDays)
	for _, holder := range holders {
		list.Add(constraint(prefix+load.Name, rule.Weight, append(holder, fields...)...))
	}
	return true
}

// countedAttendees returns the attendees that the rule picks and that have a meeting which it counts.
func (w *writer) countedAttendees(rule *timetable.Rule) []int {
	return slices.DeleteFunc(w.PickedAttendees(rule), func(i int) bool { return len(w.Counted(rule, &w.Attendees()[i])) == 0 })
}

func (w *writer) loadFields(load fetfile.Load, rule *timetable.Rule, who timetable.HolderKind, emptyDays bool) (fields []*element, expressible bool) {
	limit := rule.Limit
	if load.Tagged && who == timetable.InstructorHolder {
		fields = append(fields, fetfile.Text("Activity_Tag_Name", rule.Counting))
	} else if load.Tagged {
		fields = append(fields, fetfile.Text("Activity_Tag", rule.Counting))
	}
	switch rule.Kind {
	case timetable.EarlyStart:
		limit = min(limit, len(w.week.Days))
	case timetable.FewestPeriodsADay:
		fields = append(fields, fetfile.Flag("Allow_Empty_Days", emptyDays))
	case timetable.MostDaysInStretch:
		stretches := w.week.Stretches(w.week.Cover(rule.Times...))
		if len(stretches) != 1 || stretches[0].Day != timetable.EveryDay {
			return nil, false
		}
		// The interval ends before its end hour, or with the day when it has none.
		ends := append(slices.Clone(w.hours[1:]), "")
		fields = append(fields, fetfile.Text("Interval_Start_Hour", w.hours[stretches[0].From]), fetfile.Text("Interval_End_Hour", ends[stretches[0].To]))
	default:
	}
	return append(fields, fetfile.Number(load.Limit, limit)), true
}

// loadHolders returns how the constraints' names start, and the elements that say whom each is about.
func (w *writer) loadHolders(load fetfile.Load, rule *timetable.Rule, who timetable.HolderKind, picked []int, sparesIdle bool) (prefix string, holders [][]*element) {
	everyone, scope := rule.Scope.Everything() && sparesIdle, rule.Scope
	scope.Terms = nil
	prefix, field := "StudentsSet", "Students"
	var sets []string
	switch {
	case who == timetable.InstructorHolder && everyone:
		return "Teachers", [][]*element{nil}
	case who == timetable.InstructorHolder:
		prefix, field = "Teacher", "Teacher_Name"
		if load.Space {
			field = "Teacher"
		}
		for _, i := range picked {
			sets = append(sets, w.Name(w.Attendees()[i].Holder))
		}
	case who == timetable.StudentHolder && everyone:
		sets = []string{w.students.enrolled}
	case everyone && w.students.enrolled == "":
		return "Students", [][]*element{nil}
	case who == timetable.TermHolder && sparesIdle && len(rule.Scope.Terms) > 0 && scope.Everything():
		for _, part := range rule.Scope.Terms {
			sets = append(sets, w.students.holders[part.Holder()])
		}
	default:
		for _, i := range picked {
			sets = append(sets, w.students.of(&w.Attendees()[i]))
		}
	}
	for _, name := range slices.Compact(sets) {
		holders = append(holders, []*element{fetfile.Text(field, name)})
	}
	return prefix, holders
}

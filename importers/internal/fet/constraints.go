package fet

import (
	"slices"
	"strconv"
	"strings"

	"github.com/termweave/termweave/internal/ground/fetfile"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// constraint is an active constraint of the file.
type constraint struct {
	*element
	// kind is its name without "Constraint".
	kind   string
	weight timetable.Weight
}

// earlyNames gives today's name of the constraints that FET 5 renamed.
var earlyNames = map[string]string{
	"MinNDaysBetweenActivities": fetfile.MinDays,
	"2ActivitiesConsecutive":    "TwoActivitiesConsecutive",
	"2ActivitiesGrouped":        "TwoActivitiesGrouped",
	"3ActivitiesGrouped":        "ThreeActivitiesGrouped",
	"2ActivitiesOrdered":        "TwoActivitiesOrdered",
	"ActivityPreferredTime":     "ActivityPreferredStartingTime",
	"ActivityPreferredTimes":    "ActivityPreferredStartingTimes",
}

func (r *reader) readConstraints() {
	var all []constraint
	for list := range r.root.All("Time_Constraints_List", "Space_Constraints_List") {
		for e := range list.All() {
			if !r.flag(e, activeTag, true) {
				r.omit("{count, plural, one {# constraint} other {# constraints}} that FET has switched off", "")
				continue
			}
			c := constraint{element: e, kind: strings.TrimPrefix(e.Name, "Constraint"), weight: r.weight(e)} //wording:fixed FET's own words.
			if today, renamed := earlyNames[c.kind]; renamed {
				c.kind = today
			}
			// Even at 0%, FET keeps the further demands of a constraint on days apart.
			if c.weight == timetable.Off && c.kind != fetfile.MinDays {
				r.omit("{count, plural, one {# constraint} other {# constraints}} of 0%", "")
				continue
			}
			all = append(all, c)
		}
	}
	var tagGaps []constraint
	for _, c := range all {
		switch {
		case r.err != nil:
			return
		case strings.HasSuffix(c.kind, "MinGapsBetweenOrderedPairOfActivityTags"), strings.HasSuffix(c.kind, "MinGapsBetweenActivityTag"):
			tagGaps, r.carried = append(tagGaps, c), append(r.carried, c)
		case r.readConstraint(c):
			r.carried = append(r.carried, c)
		default:
			r.omitConstraint(c)
		}
	}
	r.readTagGaps(tagGaps)
}

func (r *reader) weight(e *element) timetable.Weight {
	text := r.need(e, "Weight_Percentage")
	percentage, err := strconv.ParseFloat(strings.TrimSpace(text.Text), 64)
	if inRange := percentage >= 0 && percentage <= 100; err != nil || !inRange {
		r.fail(text, "<Weight_Percentage> is {found, quoted}; it must be a number from 0 to 100, such as 99.5", message.With("found", shortened(text.Text)))
		return timetable.Off
	}
	return fetfile.WeightOf(percentage)
}

// readConstraint reports whether the project can express the constraint.
func (r *reader) readConstraint(c constraint) bool {
	switch c.kind {
	case "BasicCompulsoryTime", "BasicCompulsorySpace":
	case "BreakTimes":
		r.exclude(c, timetable.Holder{})
	case "TeacherNotAvailableTimes":
		r.exclude(c, find(r, r.teachers, teacherKind, r.need(c.element, teacherTag)).Holder())
	case "StudentsSetNotAvailableTimes":
		for _, part := range r.students(r.need(c.element, studentsTag)).parts {
			r.exclude(c, part.Holder())
		}
	case "RoomNotAvailableTimes":
		r.exclude(c, find(r, r.rooms, roomKind, r.need(c.element, roomTag)).Holder())
	case "ActivityPreferredStartingTime", "ActivityPreferredDay":
		r.readStart(c)
	case "ActivityPreferredStartingTimes", "ActivitiesPreferredStartingTimes", "SubactivitiesPreferredStartingTimes":
		r.readTimes(c, timetable.AllowedStarts)
	case "ActivityPreferredTimeSlots", "ActivitiesPreferredTimeSlots", "SubactivitiesPreferredTimeSlots":
		r.readTimes(c, timetable.AllowedTimes)
	case "ActivityPreferredRoom", "ActivityPreferredRooms", "SubjectPreferredRoom", "SubjectPreferredRooms",
		"ActivityTagPreferredRoom", "ActivityTagPreferredRooms", "SubjectActivityTagPreferredRoom", "SubjectActivityTagPreferredRooms":
		r.readPreferredRooms(c)
	case "TeacherHomeRoom", "TeacherHomeRooms", "StudentsSetHomeRoom", "StudentsSetHomeRooms":
		r.readHomeRooms(c)
	case "ActivityEndsStudentsDay", "ActivitiesEndStudentsDay", "ActivityEndsTeachersDay", "ActivitiesEndTeachersDay",
		"ActivityBeginsStudentsDay", "ActivitiesBeginStudentsDay", "ActivityBeginsTeachersDay", "ActivitiesBeginTeachersDay":
		r.readEndOfDay(c)
	case "TwoSetsOfActivitiesOrdered":
		r.readOrderedSets(c)
	default:
		if i := slices.IndexFunc(fetfile.Links, func(link fetfile.Link) bool { return link.Name == c.kind }); i >= 0 {
			r.readLink(c, fetfile.Links[i])
			return true
		}
		return r.readLoad(c)
	}
	return true
}

// readLoad reads a constraint on the days of teachers or students, if it is one of fetfile.Loads.
func (r *reader) readLoad(c constraint) bool {
	who, scope, name := r.attendees(c)
	i := slices.IndexFunc(fetfile.Loads, func(load fetfile.Load) bool { return load.Name == name })
	if i < 0 {
		return false
	}
	load, week := fetfile.Loads[i], r.project.Week
	rule := timetable.Rule{Kind: load.Kind, Weight: c.weight, Who: who, Limit: r.limit(c, load.Limit)}
	if load.Tagged {
		rule.Counting = r.tag(r.need(c.element, "Activity_Tag"))
	}
	if load.Kind == timetable.MostDaysInStretch {
		stretch := timetable.Times{Day: timetable.EveryDay, From: find(r, r.hours, hourKind, r.need(c.element, "Interval_Start_Hour")), To: len(week.Periods) - 1}
		if c.Value("Interval_End_Hour") != "" {
			stretch.To = find(r, r.hours, hourKind, c.Child("Interval_End_Hour")) - 1
		}
		if stretch.To < stretch.From {
			r.fail(c.element, "the interval ends before it starts; correct its hours")
		}
		rule.Times = []timetable.Times{stretch}
	}
	r.draft(rule, nil, scope)
	if load.Kind == timetable.FewestPeriodsADay {
		days := r.optional(c.element, "Minimum_Days_With_Tag", len(week.Days), 0)
		if c.Child("Minimum_Days_With_Tag") == nil && !r.flag(c.element, "Allow_Empty_Days", who == timetable.InstructorHolder) {
			days = len(week.Days)
		}
		if rule.Kind, rule.Limit = timetable.FewestDays, days; days > 0 {
			r.draft(rule, nil, scope)
		}
	}
	return true
}

// attendees reads whom a constraint's name and elements say it is about, and returns the rest of its name.
func (r *reader) attendees(c constraint) (who timetable.HolderKind, scope *timetable.Scope, rest string) {
	if rest, found := strings.CutPrefix(c.kind, "Teachers"); found { //wording:fixed FET's own words.
		return timetable.InstructorHolder, &timetable.Scope{}, rest
	}
	if rest, found := strings.CutPrefix(c.kind, "Teacher"); found && c.Child(teacherTag) != nil { //wording:fixed FET's own words.
		id := find(r, r.teachers, teacherKind, c.Child(teacherTag))
		return timetable.InstructorHolder, &timetable.Scope{Instructors: []timetable.InstructorID{id}}, rest
	}
	if rest, found := strings.CutPrefix(c.kind, "StudentsSet"); found && c.Child(studentsTag) != nil {
		return timetable.TermHolder, &timetable.Scope{Terms: r.students(c.Child(studentsTag)).parts}, rest
	}
	if rest, found := strings.CutPrefix(c.kind, "Students"); found { //wording:fixed FET's own words.
		return timetable.TermHolder, &timetable.Scope{}, rest
	}
	return timetable.Everyone, nil, ""
}

// limit reads a constraint's N. One beyond the week's size means the same as that size.
func (r *reader) limit(c constraint, name string) int {
	return min(r.whole(r.need(c.element, name), 0, timetable.MaxSeats), timetable.MaxDays*timetable.MaxPeriods)
}

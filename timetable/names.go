package timetable

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
)

// Name returns what the user calls the holder, or "" when the project lacks
// it. A group is named with its term, as "CS-2/A".
func (x *Index) Name(holder Holder) string {
	switch holder.Kind {
	case Everyone:
		return "Everyone"
	case TermHolder:
		return orZero(x.Term(TermID(holder.ID))).Name
	case GroupHolder:
		if group := x.Group(GroupID(holder.ID)); group != nil {
			return x.Name(group.Term.Holder()) + "/" + group.Name
		}
	case InstructorHolder:
		return orZero(x.Instructor(InstructorID(holder.ID))).Name
	case StudentHolder:
		student := orZero(x.Student(StudentID(holder.ID)))
		if student.Name != "" {
			return student.Name + " (" + student.Code + ")"
		}
		return student.Code
	case RoomHolder:
		return orZero(x.Room(RoomID(holder.ID))).Name
	case CourseHolder:
		return orZero(x.Course(CourseID(holder.ID))).Code
	case DepartmentHolder:
		return orZero(x.Department(DepartmentID(holder.ID))).Name
	}
	return ""
}

func orZero[T any](found *T) (value T) {
	if found != nil {
		value = *found
	}
	return value
}

// SectionName returns the course's code, with the section's name when the
// course has several: "CS101" or "CS101-2".
func (x *Index) SectionName(id SectionID) string {
	section := x.Section(id)
	if section == nil {
		return ""
	}
	code := x.Name(section.Course.Holder())
	if section.Name == "" || x.sectionCounts[section.Course] == 1 {
		return code
	}
	return code + "-" + section.Name
}

// Title returns the section's own title, or else its course's.
func (x *Index) Title(section *Section) string {
	return cmp.Or(section.Title, orZero(x.Course(section.Course)).Title)
}

// MeetingName returns the section's name, with the meeting's number when it
// has several: "CS101 (meeting 2)".
func (x *Index) MeetingName(id MeetingID) string {
	if section := x.Section(id.Section); section != nil && len(section.Meetings) > 1 {
		return x.SectionName(id.Section) + " (meeting " + strconv.Itoa(id.Number) + ")"
	}
	return x.SectionName(id.Section)
}

// AttendeeName names an attendee's holder and smallest group: "CS-2/A+X".
func (x *Index) AttendeeName(a *Attendee) string { return x.groupsName(a.Holder, a.Groups) }

func (x *Index) groupsName(holder Holder, groups []GroupID) string {
	if len(groups) == 0 {
		return x.Name(holder)
	}
	return x.Name(holder) + "/" + strings.Join(each(groups, func(id GroupID) string { return x.Group(id).Name }), "+")
}

func (x *Index) roomName(id RoomID) string { return x.Name(id.Holder()) }

// Where says when and in which rooms a meeting is placed: "Mon 09:00–10:50 in B12".
func (x *Index) Where(id MeetingID, at Placement) string {
	when := x.Project.Week.When(at.Day, at.Start, max(1, orZero(x.Meeting(id)).Length))
	if len(at.Rooms) == 0 {
		return when
	}
	return when + " in " + List(each(at.Rooms, x.roomName))
}

// When names length periods from start on a day, or on EveryDay: "Mon 09:00–10:50".
func (w Week) When(day, start, length int) string {
	return w.dayName(day) + " " + w.Hours(start, length)
}

// Hours names length periods from start: "09:00–10:50". It stops at the day's end.
func (w Week) Hours(start, length int) string {
	if start < 0 || start >= len(w.Periods) {
		return "period " + strconv.Itoa(start+1)
	}
	from, to := w.Periods[start].StartText(), w.Periods[min(start+max(1, length), len(w.Periods))-1].EndText()
	if from == to {
		return from
	}
	return from + "–" + to
}

func (w Week) dayName(day int) string {
	switch {
	case day == EveryDay:
		return "every day"
	case day < 0 || day >= len(w.Days):
		return "day " + strconv.Itoa(day+1)
	}
	return w.Days[day].Name
}

// Describe names the times as briefly as it can: "Mon and Wed 09:00–10:50; Fri all day".
func (w Week) Describe(times ...Times) string {
	cover := w.Cover(slices.DeleteFunc(slices.Clone(times), func(t Times) bool { return t.From < 0 || t.To < t.From })...)
	var parts []string
	for day, periods := range cover {
		if periods == 0 || slices.Index(cover, periods) < day {
			continue
		}
		var days, hours []string
		for other := range cover {
			if cover[other] == periods {
				days = append(days, w.dayName(other))
			}
		}
		if len(days) == len(cover) && len(days) > 1 {
			days = []string{w.dayName(EveryDay)}
		}
		for start, length := range periods.Runs() {
			hours = append(hours, w.Hours(start, length))
		}
		if periods == Span(0, len(w.Periods)) {
			hours = []string{"all day"}
		}
		parts = append(parts, List(days)+" "+List(hours))
	}
	return strings.Join(parts, "; ")
}

// object names a holder in the middle of a sentence.
func (x *Index) object(holder Holder) string {
	if holder.Kind == Everyone {
		return "everyone"
	}
	return x.Name(holder)
}

// DescribePatterns names sets of days: "Mon/Wed/Fri or Tue/Thu".
func (w Week) DescribePatterns(patterns [][]int) string {
	return Choice(each(patterns, func(days []int) string { return strings.Join(each(days, w.dayName), "/") }))
}

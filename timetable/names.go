package timetable

import (
	"cmp"
	"strings"

	"github.com/termweave/termweave/timetable/message"
)

// Name returns what the user calls the holder, or "" when the project lacks
// it. A group is named with its term, as "CS-2/A".
func (x *Index) Name(holder Holder) string {
	switch holder.Kind {
	case Everyone:
		return x.SayName(holder).String()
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

// SayName returns Name for any reader.
func (x *Index) SayName(holder Holder) message.Text {
	if holder.Kind == Everyone {
		return message.New("Everyone")
	}
	return message.Verbatim(x.Name(holder))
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
func (x *Index) MeetingName(id MeetingID) string { return x.SayMeeting(id).String() }

// SayMeeting returns MeetingName for any reader.
func (x *Index) SayMeeting(id MeetingID) message.Text {
	if section := x.Section(id.Section); section != nil && len(section.Meetings) > 1 {
		return message.New("{section} (meeting {number})", message.With("section", x.SectionName(id.Section)), message.With("number", id.Number))
	}
	return message.Verbatim(x.SectionName(id.Section))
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

// object names a holder in the middle of a sentence.
func (x *Index) object(holder Holder) message.Text {
	if holder.Kind == Everyone {
		return Everyone.Say()
	}
	return message.Verbatim(x.Name(holder))
}

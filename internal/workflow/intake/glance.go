package intake

import "github.com/termweave/termweave/timetable/message"

// Figure is a count, and the word for what it counts.
type Figure struct {
	Count int
	Label message.Text
	// whole says both.
	whole message.Text
}

// Figures lists the counts that say something. Where there are sections, it matters that they have no meetings or instructors.
func Figures(g Glance) (figures []Figure) {
	for _, one := range []struct {
		count        int
		label, whole message.Pattern
		always       bool
	}{
		{g.Courses, "{count, plural, one {course} other {courses}}", "{count, plural, one {# course} other {# courses}}", false},
		{g.Sections, "{count, plural, one {section} other {sections}}", "{count, plural, one {# section} other {# sections}}", false},
		{g.Meetings, "{count, plural, one {meeting} other {meetings}}", "{count, plural, one {# meeting} other {# meetings}}", g.Sections > 0 && g.Students == 0},
		{g.Instructors, "{count, plural, one {instructor} other {instructors}}", "{count, plural, one {# instructor} other {# instructors}}", g.Sections > 0 && g.Students == 0},
		{g.Students, "{count, plural, one {student} other {students}}", "{count, plural, one {# student} other {# students}}", false},
		{g.Answered, "{count, plural, one {instructor's wishes} other {instructors' wishes}}", "{count, plural, one {# instructor's wishes} other {# instructors' wishes}}", false},
		{g.Rooms, "{count, plural, one {room} other {rooms}}", "{count, plural, one {# room} other {# rooms}}", false},
	} {
		if one.count > 0 || one.always {
			figures = append(figures, Figure{one.count, message.New(one.label, message.With("count", one.count)), message.New(one.whole, message.With("count", one.count))})
		}
	}
	return figures
}

// SayGlance gives a line of figures, and one for each day of the sample week.
func SayGlance(g Glance) (lines []message.Text) {
	var counted []message.Text
	for _, f := range Figures(g) {
		counted = append(counted, f.whole)
	}
	if counted != nil {
		lines = append(lines, message.New("Read {figures}", message.With("figures", message.Join(", ", counted...))))
	}
	if len(g.Week.Meetings) > 0 {
		lines = append(lines, g.Week.Title)
	}
	for day, name := range g.Week.Days {
		var held []message.Text
		for _, m := range g.Week.Meetings {
			if m.Day == day {
				held = append(held, message.Join(" ", message.Verbatim(m.Start.String()+"–"+m.End.String()), message.Verbatim(m.Name), inRoom(m.Room)))
			}
		}
		if held != nil {
			lines = append(lines, message.Join("  ", message.Verbatim("  "+name), message.Join(" · ", held...)))
		}
	}
	return lines
}

func inRoom(room string) message.Text {
	if room == "" {
		return message.Text{}
	}
	return message.Verbatim("(" + room + ")")
}

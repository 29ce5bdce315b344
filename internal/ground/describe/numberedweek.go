package describe

import (
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// NumberedWeek names one week of the semester, with its dates if it has any: "Week 3, 25 Jan – 29 Jan".
func NumberedWeek(p *timetable.Project, week int) message.Text {
	number := message.With("number", week)
	calendar, dated := p.Calendar()
	if !dated {
		return message.New("Week {number}", number)
	}
	date := func(day int) message.Text { return Date(calendar.Date(week, day).Time(), "{day} {shortMonth}") }
	return message.New("Week {number}, {first} – {last}", number, message.With("first", date(0)), message.With("last", date(len(p.Week.Days)-1)))
}

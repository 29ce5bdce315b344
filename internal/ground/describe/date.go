package describe

import (
	"time"

	"github.com/termweave/termweave/timetable/message"
)

var (
	weekdays      = [...]message.Pattern{"Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"}
	shortWeekdays = [...]message.Pattern{"Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"}
	months        = [...]message.Pattern{"January", "February", "March", "April", "May", "June", "July", "August", "September", "October", "November", "December"}
	shortMonths   = [...]message.Pattern{"Jan", "Feb", "Mar", "Apr", "short|May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"}
)

// Date words a moment by a layout, which each language can reorder. The layout may have
// {weekday}, {shortWeekday}, {day}, {month}, {shortMonth}, {year} and {clock}.
func Date(at time.Time, layout message.Pattern, values ...message.Value) message.Text {
	return message.New(layout, append(values,
		message.With("weekday", message.New(weekdays[at.Weekday()])), message.With("shortWeekday", message.New(shortWeekdays[at.Weekday()])),
		message.With("month", message.New(months[at.Month()-1])), message.With("shortMonth", message.New(shortMonths[at.Month()-1])),
		message.With("day", at.Day()), message.With("year", at.Year()), message.With("clock", at.Format("15:04")))...)
}

package entering

import (
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// loadFields set the measure of the instructors' loads.
func loadFields() []*field[calendar] {
	units := []timetable.LoadUnit{timetable.UsualUnit, timetable.InPeriods, timetable.InHours}
	names := []string{"", ui.Say("periods"), ui.Say("hours")}
	unit := newField("Loads in", func(_ *snapshot, c *calendar) string { return names[c.loads.Unit] }, func(_ *change, c *calendar, text string) error {
		i := indexOfName(names, text)
		if i < 0 {
			return message.Error("Choose from {choices}.", message.With("choices", message.And(message.Names(names[1:])...)))
		}
		c.loads.Unit = units[i]
		return nil
	}).offering(func(*snapshot) []string { return names[1:] })
	evening := newField("Evening from", func(_ *snapshot, c *calendar) string {
		if c.loads.Evening == 0 {
			return ""
		}
		return c.loads.Evening.String()
	}, func(_ *change, c *calendar, text string) (err error) {
		if c.loads.Evening = 0; text != "" {
			c.loads.Evening, err = timetable.ParseClock(text)
		}
		if err == nil && c.loads.Evening >= edit.WholeDay {
			return message.Error("The evening must begin before midnight; write a time like 17:00.")
		}
		return err
	})
	return folded("Instructor loads",
		unit.hint("periods or hours", "What the exported loads count. With any of these set, they also give each section and each co-teacher's share."),
		evening.hint("no evening", "Teaching from this time on counts as evening teaching, like 17:00."),
		tick("Co-teachers", "Each counts in full", func(c *calendar) *bool { return &c.loads.InFull }).
			hint("", "Otherwise those who teach a meeting together get equal shares of it."))
}

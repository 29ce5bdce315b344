package exporters

import (
	"io"
	"strings"

	"github.com/termweave/termweave/exporters/internal/calendar"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func (j *job) schedule() (*calendar.Schedule, error) {
	schedule, err := calendar.NewSchedule(j.source, j.span())
	return schedule, blameOptions(err)
}

// writeCalendar writes each meeting that the views show, once.
func (j *job) writeCalendar(w io.Writer) (warnings []message.Text, err error) {
	schedule, err := j.schedule()
	if err != nil {
		return nil, err
	}
	var holders []timetable.Holder
	for _, view := range j.Views {
		if view.Holders() == timetable.Everyone {
			holders = append(holders, j.For)
		} else {
			holders = append(holders, j.holders(view)...)
		}
	}
	name := j.Reader.Say("Timetable")
	if j.For != (timetable.Holder{}) {
		name = j.source.Name(j.For)
	}
	name = strings.TrimSuffix(name+" · "+j.source.Project.Semester.Name, " · ")
	return schedule.Write(w, name, holders, j.Now)
}

package exporters

import (
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/termweave/termweave/exporters/internal/calendar"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func (j *job) schedule() (*calendar.Schedule, error) {
	schedule, err := calendar.NewSchedule(j.source, j.From, j.To)
	if errors.Is(err, calendar.ErrNoDates) || errors.Is(err, calendar.ErrBadDates) {
		return nil, usageError(message.Of(err))
	}
	return schedule, err
}

// writeCalendar writes each meeting that the views show, once.
func (j *job) writeCalendar(w io.Writer) (warnings []message.Text, err error) {
	schedule, err := j.schedule()
	if err != nil {
		return nil, err
	}
	var meetings []int
	for _, view := range j.Views {
		holders := []timetable.Holder{j.For}
		if view.Holders() != timetable.Everyone {
			holders = j.holders(view)
		}
		for _, holder := range holders {
			meetings = append(meetings, j.source.Grids().Meetings(holder)...)
		}
	}
	slices.Sort(meetings)
	name := j.Reader.Say("Timetable")
	if j.For != (timetable.Holder{}) {
		name = j.source.Name(j.For)
	}
	name = strings.TrimSuffix(name+" · "+j.source.Project.Semester.Name, " · ")
	return schedule.Write(w, name, slices.Compact(meetings), j.Now)
}

package datasheets

import (
	"strconv"

	"github.com/termweave/termweave/timetable"
)

func (w writer) sittings() [][]string {
	return each(w.p.Week.Sittings, func(s timetable.Sitting) []string {
		return []string{s.Date.String(), s.Start.String(), strconv.Itoa(s.Minutes), number(s.Cost, 0), ""}
	})
}

func (w writer) duties() [][]string {
	return each(w.p.Choices.Duties, func(d timetable.Duty) []string {
		return []string{w.day(d.Day), w.start(d.Start), w.name(d.Room.Holder()), w.name(d.Instructor.Holder())}
	})
}

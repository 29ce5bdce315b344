package calendar

import (
	"crypto/sha256"
	"fmt"

	"github.com/termweave/termweave/internal/ground/dates"
	"github.com/termweave/termweave/timetable"
)

// addExam writes an exam in a sitting. A calendar of one student has their own room, seat and end.
func (w *writer) addExam(id string, c dates.Class) {
	var viewer timetable.Holder
	if len(w.holders) == 1 {
		viewer = w.holders[0]
	}
	held, shown := w.source.ExamEvent(w.classes, c, viewer)
	show(w.addTimes(id, held), shown)
}

// addDuties numbers each person's duties, so that a later export moves their events and does not add to them.
func (w *writer) addDuties() {
	p, written := w.source.Project, map[timetable.Holder]bool{}
	for _, holder := range w.holders {
		for n, duty := range w.source.DutyEvents(holder) {
			if !written[holder] && w.shown.Has(duty.Date) {
				sum := sha256.Sum256(fmt.Appendf(nil, "%q %q %q %d%s", p.Institution, p.Semester.Name, w.source.Name(holder), n, w.series))
				show(w.addTimes(fmt.Sprintf("%x@termweave", sum[:16]), duty.Booking), duty.Event)
			}
		}
		written[holder] = true
	}
}

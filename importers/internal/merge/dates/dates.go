// Package dates merges the Date changes sheet.
package dates

import (
	"slices"
	"time"

	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Merger merges date changes.
type Merger struct{ *core.State }

// occasion is what a change is about, so that a later import corrects the change rather than doubling it.
type occasion struct {
	meeting timetable.MeetingID
	date    timetable.Date
	extra   bool
}

func occasionOf(c timetable.DateChange) occasion {
	return occasion{timetable.MeetingID{Section: c.Section, Number: c.Meeting}, c.Date, c.Kind == timetable.Extra}
}

func same(a, b timetable.DateChange) bool {
	return occasionOf(a) == occasionOf(b) && a.Kind == b.Kind && a.NewDate == b.NewDate && a.Start == b.Start && a.End == b.End &&
		a.Room == b.Room && slices.Equal(a.Instructors, b.Instructors) && a.Note == b.Note
}

// Merge applies the rows. Each matches at most one of the project's changes: an equal one before one that is merely for its occasion.
func (m Merger) Merge(rows []core.Row) {
	changes := &m.Project.DateChanges
	known, taken := map[occasion][]int{}, map[int]bool{}
	for at, change := range *changes {
		known[occasionOf(change)] = append(known[occasionOf(change)], at)
	}
	equal := func(change timetable.DateChange) int {
		return find(known[occasionOf(change)], func(at int) bool { return same((*changes)[at], change) })
	}
	read := make([]timetable.DateChange, len(rows))
	for i, r := range rows {
		read[i] = m.read(r)
		taken[equal(read[i])] = true
	}
	for i, r := range rows {
		if r.Failed() || read[i].Section == 0 {
			continue
		}
		change, key := read[i], occasionOf(read[i])
		at, action := equal(change), core.Unchanged
		if at < 0 {
			at, action = find(known[key], func(at int) bool { return !taken[at] }), core.Changed
		}
		if at < 0 {
			if !key.extra && known[key] != nil {
				m.NoticeEvery("Dates that are changed in several rows keep every change; if one is meant, keep one of the rows", r.Where())
			}
			at, action = len(*changes), core.Added
			known[key], *changes = append(known[key], at), append(*changes, timetable.DateChange{ID: timetable.NewID[timetable.DateChangeID](m.Project)})
		}
		change.ID = core.Use(m.State, (*changes)[at].ID)
		if taken[at] = true; action != core.Unchanged {
			(*changes)[at] = change
		}
		r.Gave(timetable.DateChangeTable, at)
		r.Done(action, message.Text{})
	}
}

func find(positions []int, fits func(at int) bool) int {
	if i := slices.IndexFunc(positions, fits); i >= 0 {
		return positions[i]
	}
	return -1
}

// kinds has the workbook's words, and their near forms.
var kinds = map[string]timetable.ChangeKind{
	"cancelled": timetable.Cancelled, "canceled": timetable.Cancelled, "cancel": timetable.Cancelled,
	"moved": timetable.Moved, "move": timetable.Moved, "extra": timetable.Extra,
}

// read gives a change of no section when the section's own row is at fault.
func (m Merger) read(r core.Row) timetable.DateChange {
	section := r.ReadSection()
	r.Needed(wb.Date)
	change := timetable.DateChange{
		Date: readDate(r, wb.Date), NewDate: readDate(r, wb.NewDate), Start: readClock(r, wb.Start), End: readClock(r, wb.End),
		Meeting: r.Count(wb.Meeting, 0), Note: r.NameIn(wb.Note), Instructors: m.InstructorsNamed(r.Items(wb.InstructorList), 0),
	}
	if word, ok := r.Needed(wb.Change); ok {
		if change.Kind, ok = kinds[words.Squash(word)]; !ok {
			r.Fault(wb.Change, "{cell} must be cancelled, moved or extra; for another room or a substitute, write moved")
		}
	}
	if change.End != 0 && change.End <= change.Start {
		r.Fault(wb.End, "{cell} is not a time of day after {from}; write it like 10:50 or 3:50 PM", message.With("from", change.Start.String()))
	}
	if name := r.NameIn(wb.Room); name != "" {
		change.Room = r.RoomNamed(wb.Room, name)
	}
	if section != nil && !m.Broken[section.ID] {
		change.Section = section.ID
	}
	return change
}

func readDate(r core.Row, field wb.Field) timetable.Date {
	day, err := time.Parse(time.DateOnly, r.Text(field))
	if err == nil {
		return timetable.DateOf(day)
	}
	if r.Text(field) != "" {
		r.Fault(field, "{cell} is not a date; write it like 2027-02-01")
	}
	return timetable.Date{}
}

func readClock(r core.Row, field wb.Field) timetable.Clock {
	at, ok := core.Minute(r.Text(field))
	if !ok && r.Text(field) != "" {
		r.NotATime(field)
		return 0
	}
	return at
}

// Prune deletes those that the files do not give.
func (m Merger) Prune() {
	core.DeleteUnlisted(m.State, &m.Project.DateChanges, func(c timetable.DateChange) timetable.DateChangeID { return c.ID })
}

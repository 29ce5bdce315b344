// Package dating is what a user does with date changes: reviewing them, entering one, and making up a holiday.
package dating

import (
	"cmp"
	"maps"
	"slices"
	"time"

	"github.com/termweave/termweave/internal/ground/dates"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// The lower floor's types that screens show.
type (
	// Class is a meeting on one date.
	Class = dates.Class
	// Booking is when, where and by whom a class is taught.
	Booking = dates.Booking
)

// mostMakeUps is as many as a list shows without scrolling.
const mostMakeUps = 9

// Wanted reports whether the project has anything to do with dates.
func Wanted(p *timetable.Project) bool { return dates.Wanted(p) }

// Diary is a project's classes and date changes. It never changes.
type Diary struct {
	*dates.Schedule
}

// Open lays the timetable over the semester, or says what the project lacks for that.
func Open(index *timetable.Index) (*Diary, error) {
	schedule, err := dates.New(index)
	if err != nil {
		return nil, err
	}
	return &Diary{schedule}, nil
}

// With is Open for any timetable of the project. It returns nil if the project lacks dates.
func With(index *timetable.Index, t timetable.Timetable) *Diary {
	p := *index.Project
	if !maps.EqualFunc(p.Timetable, t, timetable.Placement.Same) {
		p.Timetable = t
		index = timetable.NewIndex(&p)
	}
	diary, _ := Open(index)
	return diary
}

// Troubled counts the changes that clash or have no effect.
func (d *Diary) Troubled() int {
	troubled := map[timetable.DateChangeID]bool{}
	for _, problem := range d.Problems() {
		for _, change := range problem.Changes {
			if problem.Severity > dates.Caution {
				troubled[change.ID] = true
			}
		}
	}
	return len(troubled)
}

// Entry is a date change with what comes of it.
type Entry struct {
	timetable.DateChange
	// What names the change. Usual and Instead say when and where.
	What, Usual, Instead message.Text
	Worst                dates.Severity
	Problems             []message.Text
}

// Entries lists the date changes by date.
func (d *Diary) Entries() []Entry {
	changes := d.Index().Project.DateChanges
	entries, of := make([]Entry, len(changes)), map[timetable.DateChangeID]*Entry{}
	for i, change := range changes {
		entries[i], of[change.ID] = Entry{DateChange: change, What: message.Capitalised(change.Kind.Say())}, &entries[i]
	}
	for _, c := range d.Changed() {
		for _, change := range c.Changes {
			entry := of[change.ID]
			entry.Usual = message.Join("; ", entry.Usual, d.SayPlace(c.Usual))
			if change.Kind != timetable.Cancelled && !c.Held.IsZero() {
				entry.What, entry.Instead = cmp.Or(c.SayChange(), message.New("As usual")), message.Join("; ", entry.Instead, d.SayBooking(c.Held))
			}
		}
	}
	for _, problem := range d.Problems() {
		for _, change := range problem.Changes {
			entry := of[change.ID]
			entry.Worst, entry.Problems = max(entry.Worst, problem.Severity), append(entry.Problems, problem.Text)
		}
	}
	slices.SortStableFunc(entries, func(a, b Entry) int { return dates.Compare(a.Date, b.Date) })
	return entries
}

// FreeTimes lists make-up times for the class, best first. Until the semester is over, none is in the past.
func (d *Diary) FreeTimes(c Class, now time.Time) []Booking {
	today := timetable.DateOf(now)
	if !d.Span.Has(today) {
		today = timetable.Date{}
	}
	return d.MakeUps(c, today, mostMakeUps)
}

// WeekToPrint is the week of the date, or else the present one. It is 0 if the semester has neither.
func (d *Diary) WeekToPrint(date timetable.Date, now time.Time) int {
	if week := d.WeekOf(cmp.Or(date, timetable.DateOf(now))); !d.IsSession() && week >= 1 && week <= d.LastWeek() {
		return week
	}
	return 0
}

// Edit is one undoable step.
type Edit struct {
	Label message.Text
	Apply func(*timetable.Project) error
}

// Delete removes the changes, so that their classes are as usual.
func Delete(ids ...timetable.DateChangeID) Edit {
	return Edit{message.New("Delete {count, plural, one {# date change} other {# date changes}}", message.With("count", len(ids))), func(p *timetable.Project) error {
		p.DateChanges = slices.DeleteFunc(p.DateChanges, func(change timetable.DateChange) bool { return slices.Contains(ids, change.ID) })
		return nil
	}}
}

// Restore makes the class as the weekly timetable has it.
func (d *Diary) Restore(c Class) Edit {
	return Edit{d.label("Restore {section} on {date}", c), d.replace(c)}
}

// Cancel calls the class off. An extra one is simply removed.
func (d *Diary) Cancel(c Class) Edit {
	edit := Edit{d.label("Cancel {section} on {date}", c), d.replace(c)}
	if !c.Usual.IsZero() {
		edit.Apply = d.replace(c, d.ChangeTo(c, Booking{}))
	}
	return edit
}

// Move has the class held at one of its free times.
func (d *Diary) Move(c Class, to Booking) Edit {
	c.Held = to
	return Edit{d.label("Move {section} to {date}", c), d.replace(c, d.ChangeTo(c, to))}
}

func (d *Diary) label(pattern message.Pattern, c Class) message.Text {
	return message.New(pattern, message.With("section", d.Index().SectionName(c.Meeting.ID.Section)), message.With("date", dates.SayDay(c.Listed().Date)))
}

// replace takes the class's changes away, and adds others. A change that it shares with another class goes on holding for that one.
func (d *Diary) replace(c Class, with ...timetable.DateChange) func(*timetable.Project) error {
	return func(p *timetable.Project) error {
		var added []timetable.DateChange
		for _, other := range d.Changed() {
			for _, change := range other.Changes {
				if other.Key() != c.Key() && slices.Contains(c.Changes, change) {
					own := change.Clone()
					own.Meeting = other.Meeting.ID.Number
					added = append(added, own)
				}
			}
		}
		p.DateChanges = slices.DeleteFunc(p.DateChanges, func(change timetable.DateChange) bool {
			return slices.ContainsFunc(c.Changes, func(own *timetable.DateChange) bool { return own.ID == change.ID })
		})
		for _, change := range append(added, with...) {
			change.ID = timetable.NewID[timetable.DateChangeID](p)
			p.DateChanges = append(p.DateChanges, change)
		}
		return nil
	}
}

package exams

import (
	"cmp"
	"slices"
	"time"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Burden is how closely a student's exams follow one another. A term stands for the students who are not listed.
type Burden struct {
	Holder timetable.Holder
	// Exams are the placed ones, in order of time.
	Exams []timetable.MeetingID
	// Clashes, InARow and InADay count the pairs in one sitting, in neighbouring sittings of a day, and further apart on a day.
	Clashes, InARow, InADay int
	// In24Hours is the most that start within 24 hours.
	In24Hours int
	// Rest is the shortest time from the end of one exam to the start of the next.
	Rest time.Duration
}

// IsHeavy reports whether two of the exams fall on one day, or three within 24 hours.
func (b Burden) IsHeavy() bool { return b.Clashes+b.InARow+b.InADay > 0 || b.In24Hours > 2 }

// Say tells what is hard about it.
func (b Burden) Say() message.Text {
	var parts []message.Text
	add := func(pattern message.Pattern, count, least int) {
		if count >= least {
			parts = append(parts, message.New(pattern, message.With("count", count)))
		}
	}
	add("{count, plural, one {two exams at once} other {two exams at once, # times}}", b.Clashes, 1)
	add("{count, plural, one {# exam} other {# exams}} in 24 hours", b.In24Hours, 3)
	add("{count, plural, one {two in a row} other {two in a row, # times}}", b.InARow, 1)
	add("{count, plural, one {two in a day} other {two in a day, # times}}", b.InADay, 1)
	if parts == nil {
		return message.New("{hours, plural, one {# hour} other {# hours}} between the closest exams", message.With("hours", int(b.Rest.Hours())))
	}
	return message.Join("; ", parts...)
}

// WorstOff lists everyone in a session who has two placed exams or more, the worst off first.
func WorstOff(x *timetable.Index, t timetable.Timetable) (all []Burden) {
	if !x.Project.Week.HasSittings() {
		return nil
	}
	add := func(holder timetable.Holder, meetings []int) {
		if b := burdenOf(x, t, holder, meetings); len(b.Exams) > 1 {
			all = append(all, b)
		}
	}
	for _, student := range x.Project.Students {
		var meetings []int
		for _, section := range x.Taken(student.ID) {
			for n := range section.Meetings {
				meetings = append(meetings, x.Position(timetable.MeetingID{Section: section.ID, Number: n + 1}))
			}
		}
		add(student.ID.Holder(), meetings)
	}
	unlisted := termsWithoutLists(x.Project)
	for _, attendee := range x.Attendees() {
		if holder := attendee.Holder; holder.Kind == timetable.TermHolder && slices.Contains(unlisted, timetable.TermGroup{Term: timetable.TermID(holder.ID)}) {
			add(holder, attendee.Meetings)
		}
	}
	slices.SortStableFunc(all, func(a, b Burden) int {
		return cmp.Or(b.Clashes-a.Clashes, max(2, b.In24Hours)-max(2, a.In24Hours), b.InARow-a.InARow, b.InADay-a.InADay, cmp.Compare(a.Rest, b.Rest), len(b.Exams)-len(a.Exams))
	})
	// A term is listed once, for the worst off of its groups.
	listed := map[timetable.Holder]bool{}
	return slices.DeleteFunc(all, func(b Burden) bool {
		repeated := listed[b.Holder]
		listed[b.Holder] = true
		return repeated
	})
}

func burdenOf(x *timetable.Index, t timetable.Timetable, holder timetable.Holder, meetings []int) Burden {
	type held struct {
		id           timetable.MeetingID
		day, sitting int
		begins, ends time.Time
	}
	week := x.Project.Week
	var own []held
	for _, m := range meetings {
		exam := &x.Meetings[m]
		at, placed := t[exam.ID]
		if sitting := week.SittingAt(at.Day, at.Start); placed && sitting >= 0 {
			begins, minutes := week.Sittings[sitting].Begins(), cmp.Or(exam.Minutes, week.Sittings[sitting].Minutes)
			own = append(own, held{exam.ID, at.Day, sitting, begins, begins.Add(time.Duration(minutes) * time.Minute)})
		}
	}
	slices.SortStableFunc(own, func(a, b held) int { return a.sitting - b.sitting })
	b := Burden{Holder: holder}
	for i, first := range own {
		b.Exams = append(b.Exams, first.id)
		within := 1
		for _, later := range own[i+1:] {
			if later.begins.Sub(first.begins) < 24*time.Hour {
				within++
			}
			switch {
			case later.day != first.day:
			case later.sitting == first.sitting:
				b.Clashes++
			case later.sitting == first.sitting+1:
				b.InARow++
			default:
				b.InADay++
			}
		}
		b.In24Hours = max(b.In24Hours, within)
		if i > 0 {
			if rest := max(0, first.begins.Sub(own[i-1].ends)); i == 1 || rest < b.Rest {
				b.Rest = rest
			}
		}
	}
	return b
}

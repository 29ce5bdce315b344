package places

import (
	"slices"

	"github.com/termweave/termweave/importers/internal/merge/core"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// numbering tells which of its section's meetings each row of a table is about.
type numbering struct {
	*core.State
	counted map[timetable.SectionID]int
	// runs holds, for each meeting that rows have given weeks, the meetings that it has become.
	runs map[timetable.MeetingID][]weekRun
	// named marks the meetings that some row is about.
	named map[timetable.MeetingID]bool
}

type weekRun struct {
	id    timetable.MeetingID
	weeks timetable.AnyWeeks
	row   int
}

func newNumbering(s *core.State) *numbering {
	return &numbering{s, map[timetable.SectionID]int{}, map[timetable.MeetingID][]weekRun{}, map[timetable.MeetingID]bool{}}
}

// next reads the Meeting column. With no number, a section's rows are its meetings in order.
func (n *numbering) next(r core.Row, section *timetable.Section) timetable.MeetingID {
	n.counted[section.ID]++
	return timetable.MeetingID{Section: section.ID, Number: r.Count(wb.Meeting, n.counted[section.ID])}
}

func exists(section *timetable.Section, id timetable.MeetingID) bool {
	return id.Number >= 1 && id.Number <= len(section.Meetings)
}

func (n *numbering) check(r core.Row, section *timetable.Section, id timetable.MeetingID) timetable.MeetingID {
	if !exists(section, id) {
		r.Fault(wb.Meeting, "{cell} is not a meeting of {section}, which has {count, plural, one {# meeting} other {# meetings}}, counted from 1",
			message.With("section", n.SectionName(section, r.NameIn(wb.Course))), message.With("count", len(section.Meetings)))
	}
	return id
}

// meeting is next for a meeting that must exist. An unnumbered row beyond the last, with weeks, is a further run of the last.
func (n *numbering) meeting(r core.Row, section *timetable.Section, weeks timetable.AnyWeeks) timetable.MeetingID {
	id := n.next(r, section)
	if r.Text(wb.Meeting) == "" && !weeks.IsEvery() && len(section.Meetings) > 0 {
		id.Number = min(id.Number, len(section.Meetings))
	}
	return n.check(r, section, id)
}

// run is meeting for a section at standard times. If it has one run of weeks, rows may number its days.
func (n *numbering) run(r core.Row, section *timetable.Section) timetable.MeetingID {
	id := n.next(r, section)
	if len(section.Meetings) == 1 {
		id.Number = 1
	}
	return n.check(r, section, id)
}

// giveWeeks gives an ordinary meeting the row's weeks, and returns it. Rows that give one meeting different weeks split it.
func (n *numbering) giveWeeks(r core.Row, section *timetable.Section, id timetable.MeetingID, weeks timetable.AnyWeeks) timetable.MeetingID {
	all := timetable.WeekRange(1, timetable.MaxWeeks)
	if weeks.Kind >= timetable.FirstHalf || slices.ContainsFunc(n.runs[id], func(run weekRun) bool { return run.weeks.Kind != timetable.EveryWeek }) {
		all = n.Project.TeachingWeeks()
	}
	for _, run := range n.runs[id] {
		if run.weeks == weeks {
			return run.id
		}
		if run.weeks.Among(all)&weeks.Among(all) != 0 {
			r.Fault(wb.Weeks, "{cell} shares a week with row {row}, which is for the same meeting; give each week to one row", message.With("row", run.row))
			return run.id
		}
	}
	own, meeting := id, section.Meetings[id.Number-1]
	meeting.SetWeeks(weeks)
	if n.runs[id] != nil {
		// An earlier import of these rows may have split it already.
		meeting.SourceID = 0
		for own.Number++; exists(section, own) && (n.named[own] || section.Meetings[own.Number-1] != meeting); {
			own.Number++
		}
	}
	if !exists(section, own) {
		section.Meetings = append(section.Meetings, meeting)
		n.Notice("Meetings with rows for different weeks became a meeting for each", n.SectionName(section, r.NameIn(wb.Course)))
	} else if section.Meetings[own.Number-1] != meeting {
		section.Meetings[own.Number-1] = meeting
		n.NoticeOf(message.New("Meetings are held only in the weeks that their rows give"), meetingName(r, section, own))
	}
	n.runs[id], n.named[own] = append(n.runs[id], weekRun{own, weeks, r.Number}), true
	return own
}

func meetingName(r core.Row, section *timetable.Section, id timetable.MeetingID) message.Text {
	return message.New("{section}, meeting {number}", message.With("section", r.State.SectionName(section, r.NameIn(wb.Course))), message.With("number", id.Number))
}

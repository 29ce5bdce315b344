package courses

import (
	"slices"

	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/internal/ground/fields"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// The details are the fields that mean the same in any list, and need no reading of their own.
var (
	courseDetails  = fields.Courses.Without(wb.Course, wb.Title, wb.Department)
	sectionDetails = fields.Sections.Without(wb.Section, wb.SectionTitle, wb.Meetings, wb.Weeks, wb.SourceIDs, wb.InstructorList, wb.TermList, wb.Size, wb.Tags,
		wb.TrueMinutes, wb.TaughtBy, wb.MeetingKinds, wb.MeetingNeeds, wb.Elective, wb.GoesWith, wb.KeptFor)
	offeringDetails = sectionDetails.Without(wb.Reference)
	// meetingDetails are read once the section has its meetings and instructors.
	meetingDetails = fields.Table[timetable.Section]{
		fields.Sections.Named(wb.TrueMinutes), fields.Sections.Named(wb.MeetingKinds), fields.Sections.Named(wb.MeetingNeeds), fields.Sections.Named(wb.TaughtBy),
	}
	kindlessDetails = meetingDetails.Without(wb.MeetingKinds)
	standardSet     = fields.Sections.Named(wb.StandardSet)
)

// setDetails takes each detail from the first of the section's rows that gives it. Their lists of words are joined.
func (o *offering) setDetails(details fields.Table[timetable.Section], section *timetable.Section) {
	for i := range details {
		f := &details[i]
		first := o.saying(f.Name)
		if !first.Says(f.Name) {
			continue
		}
		if list, isList := f.Value.(fields.Words[timetable.Section]); isList {
			var joined []string
			for _, r := range o.rows {
				joined = core.Union(joined, r.Items(f.Name)...)
			}
			core.SetAll(&o.Changes, f.Name, list.At(section), joined)
			continue
		}
		for _, r := range o.rows {
			if r == first {
				core.FillField(r, &o.Changes, f, section)
			} else if r.Says(f.Name) {
				// A bad cell is a fault even where it would not count.
				spare := *section
				core.FillField(r, &core.Changes{}, f, &spare)
			}
		}
	}
}

// saying returns the first of the offering's rows that sets the field, or else its first row.
func (o *offering) saying(field wb.Field) core.Row {
	return o.rows[max(0, slices.IndexFunc(o.rows, func(r core.Row) bool { return r.Says(field) }))]
}

// setUntimedMeetings gives a section with no times its meetings, with the weeks and source ids of whichever rows have them.
func (m *Merger) setUntimedMeetings(o *offering, section *timetable.Section, meetings []timetable.Meeting) {
	weeks := o.saying(wb.Weeks)
	meetings = fields.WithLengths(section.Meetings, meetings)
	if len(o.rows) == len(meetings) && len(meetings) > 1 && !slices.ContainsFunc(o.rows, func(r core.Row) bool { return len(r.Lines(wb.Weeks)) > 1 }) && o.differ(wb.Weeks) {
		for i, r := range o.rows {
			readWeeks(r, meetings[i:i+1])
		}
	} else if readWeeks(weeks, meetings); o.differ(wb.Weeks) {
		weeks.State.Notice("Of a section's rows with different weeks, the first was taken", weeks.Code())
	}
	for i := range meetings {
		if part, said := m.untimedWeeks(o); said && weeks.Says(wb.Weeks) {
			meetings[i].SetWeeks(m.calendar.both(meetings[i].AnyWeeks(), part))
		} else if said {
			meetings[i].SetWeeks(part)
		}
	}
	if r := o.saying(wb.Duration); r.Says(wb.Duration) && m.Project.Week.HasSittings() {
		r.Use(wb.Duration)
		for i := range meetings {
			meetings[i].Minutes = r.ExamMinutes(wb.Duration)
		}
	}
	readSourceIDs(o.saying(wb.SourceIDs), meetings)
	core.SetAll(&o.Changes, wb.Meetings, &section.Meetings, meetings)
}

// differ reports whether the rows give the field several values.
func (o *offering) differ(field wb.Field) bool {
	first := o.saying(field).Text(field)
	return slices.ContainsFunc(o.rows, func(r core.Row) bool {
		return r.Text(field) != first && (r.Says(field) || r.Says(wb.Hours) || r.Says(wb.Meetings))
	})
}

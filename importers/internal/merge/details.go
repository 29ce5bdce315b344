package merge

import (
	"slices"

	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// saying returns the first of the offering's rows that sets the field, or else its first row.
func (o *offering) saying(field wb.Field) row {
	return o.rows[max(0, slices.IndexFunc(o.rows, func(r row) bool { return r.says(field) }))]
}

// setDetails takes each detail from whichever of the section's rows gives it. Their lists are joined.
func (o *offering) setDetails(section *timetable.Section) {
	given := *section
	var features, codes []string
	for _, r := range slices.Backward(o.rows) {
		r.setDetails(&changes{}, &given)
	}
	for _, r := range o.rows {
		features, codes = union(features, r.items(wb.RoomFeatures)...), union(codes, r.items(wb.OtherCodes)...)
	}
	if o.saying(wb.RoomFeatures).says(wb.RoomFeatures) {
		setAll(&o.changes, wb.RoomFeatures, &section.Features, features)
	}
	if codes != nil {
		setAll(&o.changes, wb.OtherCodes, &section.OtherCodes, codes)
	}
	set(&o.changes, wb.NoRoom, &section.NoRoom, given.NoRoom)
	set(&o.changes, "Split over", &section.SplitOver, given.SplitOver)
	set(&o.changes, "Minimum days", &section.MinDays, given.MinDays)
}

// setUntimedMeetings gives a section with no times its meetings, with the weeks and source ids of whichever rows have them.
func (o *offering) setUntimedMeetings(section *timetable.Section, meetings []timetable.Meeting) {
	weeks := o.saying(wb.Weeks)
	for i := range min(len(meetings), len(section.Meetings)) {
		meetings[i].Weeks, meetings[i].SourceID = section.Meetings[i].Weeks, section.Meetings[i].SourceID
	}
	if len(o.rows) == len(meetings) && len(meetings) > 1 && !slices.ContainsFunc(o.rows, func(r row) bool { return len(r.lines(wb.Weeks)) > 1 }) && o.differ(wb.Weeks) {
		for i, r := range o.rows {
			r.readWeeks(meetings[i : i+1])
		}
	} else if weeks.readWeeks(meetings); o.differ(wb.Weeks) {
		weeks.m.notice("Of a section's rows with different weeks, the first was taken", weeks.code())
	}
	o.saying(wb.SourceIDs).readSourceIDs(meetings)
	setAll(&o.changes, wb.Meetings, &section.Meetings, meetings)
}

// differ reports whether the rows give the field several values.
func (o *offering) differ(field wb.Field) bool {
	first := o.saying(field).text(field)
	return slices.ContainsFunc(o.rows, func(r row) bool {
		return r.text(field) != first && (r.says(field) || r.says(wb.Hours) || r.says(wb.Meetings))
	})
}

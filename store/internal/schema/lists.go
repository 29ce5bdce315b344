//wording:fixed The names of tables and columns.

package schema

import (
	"github.com/termweave/termweave/store/internal/rows"
	"github.com/termweave/termweave/timetable"
)

var savedLists = rows.Slice(rows.NewTable("saved_lists", "project position", "name per_meeting"),
	func(p *timetable.Project) *[]timetable.SavedList { return &p.Lists },
	func(r *rows.Record, l *timetable.SavedList) {
		rows.Text(r, &l.Name)
		rows.Flag(r, &l.PerMeeting)
	},
	rows.Slice(rows.NewTable("saved_list_columns", "project list position", "name heading"),
		func(l *timetable.SavedList) *[]timetable.ListColumn { return &l.Columns },
		func(r *rows.Record, c *timetable.ListColumn) {
			rows.Text(r, &c.Name)
			rows.Text(r, &c.Heading)
		}))

var fileLayouts = rows.Slice(rows.NewTable("file_layouts", "project position", "header semester encoding rounded"),
	func(p *timetable.Project) *[]timetable.FileLayout { return &p.FileLayouts },
	func(r *rows.Record, l *timetable.FileLayout) {
		rows.Text(r, &l.Key)
		rows.Text(r, &l.Semester)
		rows.Text(r, &l.Encoding)
		rows.Flag(r, &l.Rounded)
	},
	rows.Slice(rows.NewTable("file_layout_fields", "project layout position", "field"),
		func(l *timetable.FileLayout) *[]string { return &l.Fields }, rows.Text),
	rows.Slice(rows.NewTable("file_layout_answers", "project layout position", "heading value text fingerprint"),
		func(l *timetable.FileLayout) *[]timetable.CellAnswer { return &l.Answers },
		func(r *rows.Record, a *timetable.CellAnswer) {
			rows.Text(r, &a.Column)
			rows.Text(r, &a.Value)
			rows.Text(r, &a.Text)
			rows.Text(r, &a.Fingerprint)
		}))

var otherColumns = rows.Slice(rows.NewTable("section_other_columns", "section position", "heading value"),
	func(s *timetable.Section) *[]timetable.OtherColumn { return &s.OtherColumns },
	func(r *rows.Record, c *timetable.OtherColumn) {
		rows.Text(r, &c.Heading)
		rows.Text(r, &c.Value)
	})

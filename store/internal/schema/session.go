//wording:fixed The names of tables and columns.

package schema

import (
	"github.com/termweave/termweave/store/internal/rows"
	"github.com/termweave/termweave/timetable"
)

var sittings = rows.Slice(rows.NewTable("sittings", "project position", "date start_minute minutes cost"),
	func(p *timetable.Project) *[]timetable.Sitting { return &p.Week.Sittings },
	func(r *rows.Record, s *timetable.Sitting) {
		date(r, &s.Date)
		rows.Number(r, &s.Start)
		rows.Number(r, &s.Minutes)
		rows.Number(r, &s.Cost)
	})

func duty(r *rows.Record, d *timetable.Duty) {
	rows.Number(r, &d.Day)
	rows.Number(r, &d.Start)
	rows.Number(r, &d.Room)
	rows.Number(r, &d.Instructor)
}

func dutiesPiece() piece {
	return list(rows.NewTable("duties", "day start room instructor", "position"),
		func(p *timetable.Project) *[]timetable.Duty { return &p.Choices.Duties }, duty, same)
}

var runDuties = rows.Slice(rows.NewTable("run_duties", "run position", "day start room instructor"),
	func(run *timetable.Run) *[]timetable.Duty { return &run.Choices.Duties }, duty)

//wording:fixed The names of tables and columns.

package schema

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/store/internal/rows"
	"github.com/termweave/termweave/timetable"
)

// RunSummary is a run without its timetable.
var RunSummary = rows.Shape[timetable.Run]{
	Table: rows.NewTable("runs", "id", "name kept method seed threads started nanoseconds iterations hard soft"),
	Fields: func(r *rows.Record, run *timetable.Run) {
		rows.Number(r, &run.ID)
		rows.Text(r, &run.Name)
		rows.Flag(r, &run.Kept)
		rows.Text(r, &run.Method)
		rows.Number(r, &run.Seed)
		rows.Number(r, &run.Threads)
		instant(r, &run.Started)
		rows.Number(r, &run.Duration)
		rows.Number(r, &run.Iterations)
		cost(r, &run.Cost)
	},
	Parts: []rows.Part[timetable.Run]{
		rows.Slice(rows.NewTable("run_settings", "run position", "key value"),
			func(run *timetable.Run) *[]timetable.Setting { return &run.Settings },
			func(r *rows.Record, s *timetable.Setting) {
				rows.Text(r, &s.Key)
				rows.Text(r, &s.Value)
			}),
		rows.Slice(rows.NewTable("run_curve", "run position", "nanoseconds hard soft"),
			func(run *timetable.Run) *[]timetable.CurvePoint { return &run.Curve },
			func(r *rows.Record, point *timetable.CurvePoint) {
				rows.Number(r, &point.Elapsed)
				cost(r, &point.Cost)
			}),
	},
}

// Run is a whole run.
var Run = rows.Shape[timetable.Run]{
	Table:  RunSummary.Table,
	Fields: RunSummary.Fields,
	Parts: append(slices.Clip(RunSummary.Parts),
		rows.Owned(placements("run_placements", "run_placement_rooms", "run"), 1,
			func(run *timetable.Run) []placed { return listOf(run.Timetable) },
			func(run *timetable.Run, found []placed) { run.Timetable = timetableOf(found) })),
}

// placed is an entry of a timetable.
type placed struct {
	meeting timetable.MeetingID
	timetable.Placement
}

func placements(table, roomTable, owner string) rows.Shape[placed] {
	return rows.Shape[placed]{
		Table: rows.NewTable(table, owner+" section meeting", "day start locked"),
		Fields: func(r *rows.Record, p *placed) {
			meetingID(r, &p.meeting)
			rows.Number(r, &p.Day)
			rows.Number(r, &p.Start)
			rows.Flag(r, &p.Locked)
		},
		Parts: []rows.Part[placed]{
			rows.Slice(rows.NewTable(roomTable, owner+" section meeting position", "room"),
				func(p *placed) *[]timetable.RoomID { return &p.Rooms }, rows.Number),
		},
	}
}

func byMeeting(a, b placed) int {
	return cmp.Or(cmp.Compare(a.meeting.Section, b.meeting.Section), cmp.Compare(a.meeting.Number, b.meeting.Number))
}

// listOf sorts, because SQLite appends rows in key order fastest.
func listOf(tt timetable.Timetable) []placed {
	list := make([]placed, 0, len(tt))
	for id, placement := range tt {
		list = append(list, placed{id, placement})
	}
	slices.SortFunc(list, byMeeting)
	return list
}

func timetableOf(list []placed) timetable.Timetable {
	tt := make(timetable.Timetable, len(list))
	for _, p := range list {
		tt[p.meeting] = p.Placement
	}
	return tt
}

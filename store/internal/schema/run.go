//wording:fixed The names of tables and columns.

package schema

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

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
		rows.Owned(placements("run_placement", "run"), 1,
			func(run *timetable.Run) []placed { return listOf(run.Timetable) },
			func(run *timetable.Run, found []placed) { run.Timetable = timetableOf(found) }),
		runChoices, runDuties,
		rows.Slice(rows.NewTable("run_listings", "run position", "section meeting name title department instructors terms rooms instructor_ids time start_minute end_minute weeks week_numbers"),
			func(run *timetable.Run) *[]timetable.Listing { return &run.Listings }, listing)),
}

func listing(r *rows.Record, l *timetable.Listing) {
	meetingID(r, &l.Meeting)
	for _, text := range []*string{&l.Section, &l.Title, &l.Department, &l.Instructors, &l.Terms, &l.Rooms} {
		rows.Text(r, text)
	}
	rows.Formatted(r, (*instructorIDs)(&l.TaughtBy), instructorIDs.String, parseInstructorIDs)
	rows.Text(r, &l.When)
	rows.Number(r, &l.Start)
	rows.Number(r, &l.End)
	anyWeeks(r, &l.Weeks)
}

// instructorIDs are kept in one cell, with spaces between them.
type instructorIDs timetable.InstructorSet

func (set instructorIDs) IsZero() bool { return timetable.InstructorSet(set).IsEmpty() }

func (set instructorIDs) String() string {
	return strings.Trim(fmt.Sprint(timetable.InstructorSet(set).IDs()), "[]")
}

func parseInstructorIDs(text string) (instructorIDs, error) {
	var ids []timetable.InstructorID
	for word := range strings.FieldsSeq(text) {
		id, err := strconv.ParseInt(word, 10, 32)
		if err != nil {
			return instructorIDs{}, err
		}
		ids = append(ids, timetable.InstructorID(id))
	}
	return instructorIDs(timetable.NewInstructorSet(ids...)), nil
}

// placed is an entry of a timetable.
type placed struct {
	meeting timetable.MeetingID
	timetable.Placement
}

// placements names its tables after the stem. The owner is the column that their keys start with, if any.
func placements(stem, owner string) rows.Shape[placed] {
	key := owner + " section meeting"
	return rows.Shape[placed]{
		Table: rows.NewTable(stem+"s", key, "day start locked"),
		Fields: func(r *rows.Record, p *placed) {
			meetingID(r, &p.meeting)
			rows.Number(r, &p.Day)
			rows.Number(r, &p.Start)
			rows.Flag(r, &p.Locked)
		},
		Parts: []rows.Part[placed]{
			rows.Slice(rows.NewTable(stem+"_rooms", key+" position", "room"),
				func(p *placed) *[]timetable.RoomID { return &p.Rooms }, rows.Number),
			rows.Owned(rows.Shape[timetable.Time]{Table: rows.NewTable(stem+"_times", key, "days start_minute end_minute weeks week_numbers"), Fields: exactTime},
				len(strings.Fields(key)), (*placed).exactTimes, (*placed).setExactTimes),
		},
	}
}

// exactTimes has none for a placement on the periods, so that those take no more room.
func (p *placed) exactTimes() []timetable.Time {
	if p.Exact.IsZero() {
		return nil
	}
	return []timetable.Time{p.Exact}
}

func (p *placed) setExactTimes(found []timetable.Time) {
	if len(found) > 0 {
		p.Exact = found[0]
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

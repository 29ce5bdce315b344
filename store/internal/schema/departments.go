//wording:fixed The names of tables and columns.

package schema

import (
	"github.com/termweave/termweave/store/internal/rows"
	"github.com/termweave/termweave/timetable"
)

func bookingsPiece() piece {
	return list(rows.NewTable("bookings", "id", "source label day start_minute end_minute first_period last_period weeks week_numbers position"),
		func(p *timetable.Project) *[]timetable.Booking { return &p.Bookings },
		func(r *rows.Record, b *timetable.Booking) {
			rows.Number(r, &b.ID)
			rows.Text(r, &b.Source)
			rows.Text(r, &b.Label)
			rows.Text(r, &b.Day)
			rows.Number(r, &b.Start)
			rows.Number(r, &b.End)
			rows.Text(r, &b.From)
			rows.Text(r, &b.To)
			anyWeeks(r, &b.Weeks)
		}, deeplySame,
		rows.Slice(rows.NewTable("booking_holders", "booking position", "holder_kind holder"),
			func(b *timetable.Booking) *[]timetable.Holder { return &b.Holders },
			func(r *rows.Record, h *timetable.Holder) {
				rows.Choice(r, &h.Kind, holderKinds)
				rows.Number(r, &h.ID)
			}))
}

func sourcesPiece() piece {
	return list(rows.NewTable("sources", "id", "name file digest position"),
		func(p *timetable.Project) *[]timetable.Source { return &p.Sources },
		func(r *rows.Record, s *timetable.Source) {
			rows.Number(r, &s.ID)
			rows.Text(r, &s.Name)
			rows.Text(r, &s.File)
			rows.Text(r, &s.Digest)
		}, deeplySame,
		rows.Slice(rows.NewTable("origins", "source position", "thing name brought placed"),
			func(s *timetable.Source) *[]timetable.Origin { return &s.Origins },
			func(r *rows.Record, o *timetable.Origin) {
				rows.Number(r, &o.ID)
				rows.Text(r, &o.Name)
				rows.Flag(r, &o.Brought)
				rows.Text(r, &o.Placed)
			}))
}

func answersPiece() piece {
	return list(rows.NewTable("name_answers", "id", "holder_kind theirs ours same position"),
		func(p *timetable.Project) *[]timetable.NameAnswer { return &p.Answers },
		func(r *rows.Record, a *timetable.NameAnswer) {
			rows.Number(r, &a.ID)
			rows.Choice(r, &a.Kind, holderKinds)
			rows.Text(r, &a.Theirs)
			rows.Text(r, &a.Ours)
			rows.Flag(r, &a.Same)
		}, same)
}

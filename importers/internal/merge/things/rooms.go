package things

import (
	"cmp"

	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/words"
	"github.com/termweave/termweave/internal/ground/fields"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// Rooms merges rooms.
type Rooms struct{ *core.State }

// Merge applies the rows.
func (m Rooms) Merge(rows []core.Row) {
	details := fields.Rooms.Without(wb.Room, wb.Capacity, wb.Features, wb.Cost)
	buildingOf, shared := map[string]string{}, map[string]bool{}
	for _, r := range rows {
		name, building := r.NameIn(wb.Room), cmp.Or(r.NameIn(wb.Building), r.Under.Other)
		if other, seen := buildingOf[name]; seen && other != building {
			shared[name] = true
		}
		buildingOf[name] = building
	}
	nameOf := func(r core.Row) (string, bool) {
		name, ok := r.Needed(wb.Room)
		switch {
		case r.Standard && !shared[name] || !ok:
			return name, ok
		case shared[name]:
			return cmp.Or(r.NameIn(wb.Building), r.Under.Other) + " " + name, true
		}
		// An export of courses may already have named the room with its building.
		if _, known := m.RoomAt.Similar(core.Named(core.RoomName(r.NameIn(wb.Building), name))); known {
			return core.RoomName(r.NameIn(wb.Building), name), true
		}
		return name, true
	}
	declareAll(rows, m.RoomAt, timetable.RoomTable, nameOf, m.ObtainRoom, func(r core.Row, at int, c *core.Changes) {
		room := &m.Project.Rooms[at]
		if r.Says(wb.Capacity) {
			core.Set(c, wb.Capacity, &room.Capacity, r.Count(wb.Capacity, timetable.AnySize))
		} else if c.Added && !r.Says(wb.ExamSeats) {
			m.Notice("Rooms with no capacity hold any number", room.Name)
		}
		if r.Says(wb.Features) || r.Says(wb.Type) {
			features := r.Items(wb.Features)
			if !r.Standard {
				features = core.Union(features, r.Items(wb.Type)...)
			}
			core.SetAll(c, wb.Features, &room.Features, features)
		}
		core.Fill(r, c, details, room)
		// In other people's lists of teaching rooms, a cost may well be a price.
		session := m.Project.Week.HasSittings()
		if _, whole := words.Count(r.Text(wb.Cost)); r.Says(wb.Cost) && (whole || session || r.Text(wb.Cost) == "") {
			core.Set(c, wb.Cost, &room.Cost, r.Count(wb.Cost, 0))
		} else if r.Says(wb.Cost) {
			m.Notice("Costs that are not whole numbers were left out", room.Name)
		}
		if session && room.ExamSeats.IsSet {
			room.Capacity, room.ExamSeats = room.ExamSeats.Value, timetable.Optional[int]{}
		}
	})
}

// Prune deletes those that the files do not name.
func (m Rooms) Prune() {
	core.DeleteUnlisted(m.State, &m.Project.Rooms, func(t timetable.Room) timetable.RoomID { return t.ID })
}

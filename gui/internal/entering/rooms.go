package entering

import (
	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/timetable"
)

func roomSubject() *subject[timetable.Room, timetable.RoomID] {
	type row = timetable.Room
	name := nameField("Room", func(r *row) *string { return &r.Name }).alias("Name").hint("e.g. B12", "")
	capacity := number("Capacity", timetable.AnySize, timetable.MaxSeats, func(r *row) *int { return &r.Capacity }).alias("Seats", "Size").
		hint("any size", "The number of seats. Leave it empty if they need not be counted.")
	featured := many("Features", features, func(r *row) *[]string { return &r.Features }).
		hint("optional", "What sections can ask of a room, such as lab; projector.")
	building := one("Building", buildingsOrNew, func(r *row) *timetable.BuildingID { return &r.Building }).kept().
		hint("optional", "Needed only for travel between buildings.")
	shared := tick("Shared", "Several meetings at once", func(r *row) *bool { return &r.Shared }).
		hint("", "As for exams: meetings share the room while its seats last.")
	return &subject[row, timetable.RoomID]{
		table: timetable.RoomTable, icon: ui.RoomIcon,
		advice: "Add rooms with their seats and features, and each meeting gets one that fits. Without rooms, only times are assigned.",
		rows:   func(p *timetable.Project) *[]row { return &p.Rooms },
		key:    func(r *row) timetable.RoomID { return r.ID },
		name:   name.get, fields: []*field[row]{name, capacity, featured, building, shared},
		columns: []column[row]{
			name.column(), capacity.column().numeric(), featured.column().optional(), building.column().optional(), shared.column().optional(),
		},
		blank:    row{Capacity: timetable.AnySize},
		id:       func(r *row) *int32 { return (*int32)(&r.ID) },
		identity: func(r *row) identity { return named(r.Name) },
		duplicate: func(c *change, r *row, original timetable.RoomID) {
			*r = r.Clone()
			r.Name = copyName(r.Name, c.Rooms, func(r row) string { return r.Name })
			copyExclusions(c, original.Holder(), r.ID.Holder())
		},
		remove: removing(func(ids []timetable.RoomID) edit.Selection { return edit.Selection{Rooms: ids} }),
		picks:  func(r *row, at ui.Place) bool { return at.Holder == r.ID.Holder() },
		links:  func(r *row) []link { return holderLinks(r.ID.Holder()) },
	}
}

func buildingSubject() *subject[timetable.Building, timetable.BuildingID] {
	type row = timetable.Building
	key := func(b *row) timetable.BuildingID { return b.ID }
	name := nameField("Building", func(b *row) *string { return &b.Name }).alias("Name").hint("e.g. Main building", "")
	return &subject[row, timetable.BuildingID]{
		table: timetable.BuildingTable, icon: theme.HomeIcon(),
		advice: "Buildings matter when it takes time to get from one to another. Add them here, or just name them as you enter rooms.",
		rows:   func(p *timetable.Project) *[]row { return &p.Buildings },
		key:    key, name: name.get, fields: []*field[row]{name},
		columns:  []column[row]{name.column(), usesColumn("Rooms", timetable.RoomTable, key)},
		id:       func(b *row) *int32 { return (*int32)(&b.ID) },
		identity: func(b *row) identity { return named(b.Name) },
		duplicate: func(c *change, b *row, _ timetable.BuildingID) {
			b.Name = copyName(b.Name, c.Buildings, func(b row) string { return b.Name })
		},
		remove: removing(func(ids []timetable.BuildingID) edit.Selection { return edit.Selection{Buildings: ids} }),
	}
}

func journeySubject() *subject[timetable.Journey, identity] {
	type row = timetable.Journey
	const minutesInADay = 24 * 60
	key := func(j *row) identity {
		return identity{owner: int32(min(j.From, j.To)), part: int32(max(j.From, j.To))}
	}
	from := one("From", buildingsOrNew, func(j *row) *timetable.BuildingID { return &j.From }).required().identifying().kept().hint("a building", "")
	to := one("To", buildingsOrNew, func(j *row) *timetable.BuildingID { return &j.To }).required().identifying().
		shows(timetable.BuildingField).hint("another building", "One journey serves both directions.")
	minutes := number("Minutes", neverBlank, minutesInADay, func(j *row) *int { return &j.Minutes }).
		hint("e.g. 15", "Meetings in the two buildings are kept at least this far apart.")
	return &subject[row, identity]{
		table: timetable.JourneyTable, icon: ui.SwapIcon,
		advice: "Say how long it takes to get from one building to another, and terms and instructors will be given that time.",
		rows:   func(p *timetable.Project) *[]row { return &p.Journeys },
		key:    key, identity: key, blank: row{Minutes: neverBlank},
		name:    func(v *snapshot, j *row) string { return from.get(v, j) + " – " + to.get(v, j) },
		fields:  []*field[row]{from, to, minutes},
		columns: []column[row]{from.column(), to.column(), minutes.column().numeric()},
		added: func(c *change, _ *row) {
			if c.needRule(timetable.Travel, timetable.Hard) {
				c.AddRule(timetable.Travel, timetable.Hard).Who = timetable.InstructorHolder
			}
		},
	}
}

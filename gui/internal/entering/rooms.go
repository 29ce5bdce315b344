package entering

import (
	"slices"

	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/internal/ground/fields"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

func roomSubject() *subject[timetable.Room, timetable.RoomID] {
	type row = timetable.Room
	all := declare(fields.Rooms)
	name, examSeats := all.named(wb.Room), all.named(wb.ExamSeats)
	examSeats.needs = func(v *snapshot) bool {
		return slices.ContainsFunc(v.Project.Rooms, func(r row) bool { return r.ExamSeats.IsSet })
	}
	return &subject[row, timetable.RoomID]{
		table: timetable.RoomTable, sheet: wb.Rooms, words: roomWords, icon: ui.RoomIcon,
		advice: "Add rooms with their seats and features, and each meeting gets one that fits. Without rooms, only times are assigned.",
		rows:   func(p *timetable.Project) *[]row { return &p.Rooms },
		key:    func(r *row) timetable.RoomID { return r.ID },
		name:   name.get, fields: all,
		columns:   []column[row]{name.column(), all.named(wb.Capacity).column()},
		blank:     row{Capacity: timetable.AnySize},
		id:        func(r *row) *int32 { return (*int32)(&r.ID) },
		duplicate: edit.Copier.Room,
		remove:    removing(func(ids []timetable.RoomID) edit.Selection { return edit.Selection{Rooms: ids} }),
		picks:     func(r *row, at ui.Place) bool { return at.Holder == r.ID.Holder() },
		links:     func(r *row) []link { return holderLinks(r.ID.Holder()) },
	}
}

func buildingSubject() *subject[timetable.Building, timetable.BuildingID] {
	type row = timetable.Building
	key := func(b *row) timetable.BuildingID { return b.ID }
	all := declare(fields.Buildings)
	name := all.named(wb.Building)
	return &subject[row, timetable.BuildingID]{
		table: timetable.BuildingTable, sheet: wb.Buildings, words: buildingWords, icon: theme.HomeIcon(),
		advice: "Buildings matter when it takes time to get from one to another. Add them here, or just name them as you enter rooms.",
		rows:   func(p *timetable.Project) *[]row { return &p.Buildings },
		key:    key, name: name.get, fields: all,
		columns:   []column[row]{name.column(), usesColumn("Rooms", timetable.RoomTable, key)},
		id:        func(b *row) *int32 { return (*int32)(&b.ID) },
		duplicate: edit.Copier.Building,
		remove:    removing(func(ids []timetable.BuildingID) edit.Selection { return edit.Selection{Buildings: ids} }),
	}
}

func journeySubject(host *ui.Host) *subject[timetable.Journey, [2]timetable.BuildingID] {
	type row = timetable.Journey
	key := func(j *row) [2]timetable.BuildingID {
		return [2]timetable.BuildingID{min(j.From, j.To), max(j.From, j.To)}
	}
	all := declare(fields.Journeys)
	from, to := all.named(wb.From), all.named(wb.To)
	to.sticky = false
	all = append(all, folded("Less often needed", button[row]("Between two rooms…", func() {
		host.Go(PlaceOf(timetable.Place{Table: timetable.RoomJourneyTable, Row: -1}))
	}))...)
	return &subject[row, [2]timetable.BuildingID]{
		table: timetable.JourneyTable, sheet: wb.Journeys, words: journeyWords, icon: ui.SwapIcon,
		advice: "Say how long it takes to get from one building to another, and terms and instructors will be given that time.",
		rows:   func(p *timetable.Project) *[]row { return &p.Journeys },
		key:    key, blank: row{Minutes: fields.NeverBlank},
		name: from.get, other: to.get, fields: all,
		columns: []column[row]{from.column(), to.column(), all.named(wb.Minutes).column()},
		added:   func(c *change, _ *row) { c.needRule(timetable.Travel) },
	}
}

func roomJourneySubject() *subject[timetable.RoomJourney, [2]timetable.RoomID] {
	type row = timetable.RoomJourney
	all := declare(fields.RoomJourneys)
	from, to := all.named(wb.FromRoom).kept(), all.named(wb.ToRoom)
	return &subject[row, [2]timetable.RoomID]{
		table: timetable.RoomJourneyTable, sheet: wb.RoomJourneys, words: roomJourneyWords, icon: ui.SwapIcon,
		advice: "Where two rooms are nearer or further apart than their buildings say, give them a journey of their own.",
		rows:   func(p *timetable.Project) *[]row { return &p.RoomJourneys },
		key:    func(j *row) [2]timetable.RoomID { return [2]timetable.RoomID{min(j.From, j.To), max(j.From, j.To)} },
		blank:  row{Minutes: fields.NeverBlank},
		name:   from.get, other: to.get, fields: all,
		columns: []column[row]{from.column(), to.column(), all.named(wb.Minutes).column()},
		added:   func(c *change, _ *row) { c.needRule(timetable.Travel) },
	}
}

package things

import (
	"slices"

	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/internal/ground/fields"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// Journeys merges the travel times between buildings.
type Journeys struct {
	*core.State
	given map[[2]timetable.BuildingID]bool
}

// Merge applies the rows.
func (m *Journeys) Merge(rows []core.Row) {
	m.given = map[[2]timetable.BuildingID]bool{}
	details := fields.Journeys.Without(wb.From, wb.To, wb.Minutes)
	for _, r := range rows {
		from, _ := r.Needed(wb.From)
		to, _ := r.Needed(wb.To)
		r.Needed(wb.Minutes)
		minutes := r.Count(wb.Minutes, 0)
		if r.Failed() {
			continue
		}
		journey := timetable.Journey{From: m.Building(from), To: m.Building(to)}
		at := slices.IndexFunc(m.Project.Journeys, func(j timetable.Journey) bool { return journeyEnds(j) == journeyEnds(journey) })
		c := core.Changes{Added: at < 0}
		if c.Added {
			at, m.Project.Journeys = len(m.Project.Journeys), append(m.Project.Journeys, journey)
		}
		core.Set(&c, wb.Minutes, &m.Project.Journeys[at].Minutes, minutes)
		core.Fill(r, &c, details, &m.Project.Journeys[at])
		m.given[journeyEnds(journey)] = true
		r.Gave(timetable.JourneyTable, at)
		r.Report(c)
	}
}

// Prune deletes those that the files do not name.
func (m *Journeys) Prune() {
	m.Project.Journeys = slices.DeleteFunc(m.Project.Journeys, func(j timetable.Journey) bool { return !m.given[journeyEnds(j)] })
}

func journeyEnds(j timetable.Journey) [2]timetable.BuildingID {
	return [2]timetable.BuildingID{min(j.From, j.To), max(j.From, j.To)}
}

// RoomJourneys merges the travel times between rooms.
type RoomJourneys struct {
	*core.State
	given map[[2]timetable.RoomID]bool
}

func roomEnds(j timetable.RoomJourney) [2]timetable.RoomID {
	return [2]timetable.RoomID{min(j.From, j.To), max(j.From, j.To)}
}

// Merge applies the rows.
func (m *RoomJourneys) Merge(rows []core.Row) {
	m.given = map[[2]timetable.RoomID]bool{}
	positions := map[[2]timetable.RoomID]int{}
	for at, journey := range m.Project.RoomJourneys {
		positions[roomEnds(journey)] = at
	}
	details := fields.RoomJourneys.Without(wb.FromRoom, wb.ToRoom)
	for _, r := range rows {
		var journey timetable.RoomJourney
		for _, f := range fields.RoomJourneys {
			if _, ok := r.Needed(f.Name); ok {
				core.FillField(r, &core.Changes{}, &f, &journey)
			}
		}
		if r.Failed() {
			continue
		}
		at, known := positions[roomEnds(journey)]
		if !known {
			at, m.Project.RoomJourneys = len(m.Project.RoomJourneys), append(m.Project.RoomJourneys, journey)
		}
		c := core.Changes{Added: !known}
		core.Fill(r, &c, details, &m.Project.RoomJourneys[at])
		if m.given[roomEnds(journey)] && c.Fields != nil {
			r.Refuse("these rooms have another time in an earlier row; one journey serves both directions, so keep one of the rows")
		}
		positions[roomEnds(journey)], m.given[roomEnds(journey)] = at, true
		r.Gave(timetable.RoomJourneyTable, at)
		r.Report(c)
	}
}

// Prune deletes those that the files do not name.
func (m *RoomJourneys) Prune() {
	m.Project.RoomJourneys = slices.DeleteFunc(m.Project.RoomJourneys, func(j timetable.RoomJourney) bool { return !m.given[roomEnds(j)] })
}

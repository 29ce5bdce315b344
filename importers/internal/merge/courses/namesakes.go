package courses

import (
	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/merge/slots"
	wb "github.com/termweave/termweave/internal/ground/workbook"
)

// roomIn names a room with its building, if its own name does not tell it from the list's other rooms.
func (m *Merger) roomIn(list *core.Source, building, room string) string {
	if building == "" {
		return room
	}
	if m.namesakes[list] == nil {
		m.namesakes[list] = roomsInSeveralBuildings(list)
	}
	if m.namesakes[list][wb.Key(room)] {
		return building + " " + room
	}
	return core.RoomName(building, room)
}

func roomsInSeveralBuildings(list *core.Source) map[string]bool {
	first, several := map[string]string{}, map[string]bool{}
	for i := range list.Rows {
		r := list.At(i)
		buildings := buildingsOf(r)
		for line, room := range r.Lines(wb.Room) {
			key, building := wb.Key(core.NameIn(room)), wb.Key(slots.LineOf(buildings, line))
			if first[key] == "" {
				first[key] = building
			} else if building != "" && building != first[key] {
				several[key] = true
			}
		}
	}
	return several
}

package engine

import "github.com/termweave/termweave/timetable"

// NeedsExactTimes reports whether a project's data, rules or timetable take it off the grid.
func NeedsExactTimes(index *timetable.Index) bool {
	return !index.OnGrid() || !index.Project.Timetable.OnGrid()
}

// CompileOffGrid is CompileUntil that takes the general case even for a project on the grid, so that AddStart can give a meeting any time.
func CompileOffGrid(stop func() bool, index *timetable.Index, fixed func(timetable.MeetingID) bool) *Problem {
	return compile(stop, index, fixed, compiling{offGrid: true, growing: true})
}

// exactStages lists what compiles a project off the grid, once its meetings and rooms are listed.
func (c *compiler) exactStages() []func() {
	c.grant(DayTables, 0, c.Periods <= longestTabledDay)
	c.exact.units, c.exact.eitherWay = make([]unit, len(c.Meetings)), c.Index.OnGrid()
	for m := range c.Meetings {
		info := &c.Index.Meetings[m]
		if at, placed := c.Index.Project.Timetable[info.ID]; placed && c.Meetings[m].Fixed && !at.Exact.IsZero() {
			_, fits := c.Index.Fit(info, at)
			c.exact.eitherWay = c.exact.eitherWay && !fits
		}
	}
	c.exact.weekKinds = c.Index.NumberedKinds(c.Index.Picked(&timetable.Scope{}))
	menus := c.newMenuMaker()
	c.menus = menus
	return []func(){
		c.listJourneys, menus.listMenus, c.addRules, c.addStaffChecks, c.finishTracks, c.seatInTracks, c.addStressChecks, c.mergeContacts, menus.priceMenus,
		c.priceRooms, menus.addRoomTimes, c.rankRooms, c.finishMeetings, c.settleStaffing, func() { c.prune(c.stopsAfter) },
	}
}

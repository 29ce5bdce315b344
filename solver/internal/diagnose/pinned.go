package diagnose

import (
	"slices"

	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/solver/internal/feasible"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// checkPinned places the meetings that have only one start, and reports what they break and whom they shut out.
func (c *checker) checkPinned() {
	s, pinned := c.state, timetable.Timetable{}
	for m := range int32(len(c.Meetings)) {
		id := c.Meetings[m].ID
		switch {
		case c.hopeless[m] || len(c.open[m]) != 1:
		case feasible.Locked(c.Index, m):
			pinned[id] = c.Project.Timetable[id]
		default:
			at := s.Placement(m, c.open[m][0])
			if rooms := s.UsableRooms(m); len(rooms) == 1 {
				at.Rooms = s.RoomIDs(rooms)
			}
			pinned[id] = at
		}
	}
	if len(pinned) == 0 {
		return
	}
	for _, v := range s.Index.Score(pinned).Violations {
		// Only a lock fixes all the rooms, so only then is a fault certain that the lack of a room could cause.
		readsLack := v.Kind.Info().Subject == timetable.EachMeeting || v.Kind == timetable.ShareRoom || v.Kind == timetable.DifferentRooms
		unlocked := slices.ContainsFunc(v.Meetings, func(id timetable.MeetingID) bool { return !pinned[id].Locked })
		if uncertain := readsLack && unlocked; v.Hard && len(v.Meetings) > 0 && !uncertain {
			c.reportPinned(&v)
		}
	}
	s.Load(s.Read(pinned))
	for m := range int32(len(c.Meetings)) {
		if !c.hopeless[m] && s.Start(m) == engine.None && !c.stopped() {
			c.checkShutOut(m)
		}
	}
	s.Reset()
}

func (c *checker) reportPinned(v *timetable.Violation) {
	var meetings []int32
	for _, id := range v.Meetings {
		meetings = append(meetings, int32(c.Position(id)))
	}
	finding, pins := c.pins(meetings)
	if v.Rule != 0 {
		finding.Rules = []timetable.RuleID{v.Rule}
	}
	c.report(finding, meetings, message.New("{violation, clause}, because of {pins}.", message.With("pins", pins), message.With("violation", v.Say())))
	for _, m := range meetings {
		c.hopeless[m] = true
	}
}

// pins says what holds the meetings in place, and where to change it.
func (c *checker) pins(meetings []int32) (Finding, message.Text) {
	var locks, presets int
	for _, m := range meetings {
		if feasible.Locked(c.Index, m) {
			locks++
		} else if c.Meetings[m].Preset != nil {
			presets++
		}
	}
	var parts []message.Text
	var finding Finding
	if locks+presets < len(meetings) {
		parts, finding.Table = []message.Text{message.New("a lack of other starts")}, timetable.ExclusionTable
	}
	if presets > 0 {
		parts, finding.Table = append(parts, message.New("{count, plural, one {a preset} other {# presets}}", message.With("count", presets))), timetable.PresetTable
	}
	if locks > 0 {
		parts, finding.Table = append(parts, message.New("{count, plural, one {a lock} other {# locks}}", message.With("count", locks))), timetable.PlacementTable
	}
	return finding, message.And(parts...)
}

func (c *checker) checkShutOut(m int32) {
	s := c.state
	var blockers []int32
	for _, start := range s.Meetings[m].Starts {
		if !s.Blocked(m, start) {
			return
		}
		blockers = s.AppendBlockers(blockers, m, start)
	}
	if c.anyNamed(blockers) {
		return
	}
	finding, pins := c.pins(blockers)
	pattern := message.Pattern("{meeting} has no start left: it clashes everywhere with {others}, which cannot move because of {pins}.")
	if c.Meetings[m].Section.StandardTimes != 0 {
		pattern = "{meeting} has no standard time left: it clashes at each with {others}, which cannot move because of {pins}."
	}
	c.report(finding, slices.Concat(blockers, []int32{m}),
		message.New(pattern, message.With("meeting", c.SayMeeting(c.Meetings[m].ID)), message.With("others", meetingNames(c.Index, blockers)), message.With("pins", pins)))
}

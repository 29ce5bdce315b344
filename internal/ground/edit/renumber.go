package edit

import (
	"slices"

	"github.com/termweave/termweave/timetable"
)

// lift takes a section's presets and placements out of the project, for an edit that gives it
// other meetings. They stay in the index from before. It returns where the presets stood.
func (m *mender) lift(section *timetable.Section) (position int) {
	own := func(preset timetable.Preset) bool { return preset.Meeting.Section == section.ID }
	position = slices.IndexFunc(m.Presets, own)
	if drop(&m.Presets, own) == 0 {
		position = len(m.Presets)
	}
	for n := range section.Meetings {
		delete(m.Timetable, meetingOf(section, n))
	}
	return position
}

// meetingOf names the section's meeting at a position from 0.
func meetingOf(section *timetable.Section, position int) timetable.MeetingID {
	return timetable.MeetingID{Section: section.ID, Number: position + 1}
}

// renumber points rules and date changes at the heirs of each of the section's old meetings, which are positions from 0.
// A link takes only the first heir, because it would set the heirs against each other. What has none is left for mend.
func (m *mender) renumber(section timetable.SectionID, heirs [][]int) {
	for i := range m.Rules {
		rule := &m.Rules[i]
		if !slices.ContainsFunc(rule.Scope.Meetings, func(id timetable.MeetingID) bool { return id.Section == section }) {
			continue
		}
		var named []timetable.MeetingID
		for _, id := range rule.Scope.Meetings {
			if id.Section != section {
				named = append(named, id)
				continue
			}
			own := heirs[id.Number-1]
			if len(own) == 0 {
				own = []int{gone}
			} else if len(own) > 1 && isLink(rule) {
				own, m.touched[rule.ID] = own[:1], true
			}
			for _, position := range own {
				named = append(named, timetable.MeetingID{Section: section, Number: position + 1})
			}
		}
		if rule.Scope.Meetings = distinct(named); len(rule.Scope.Meetings) < len(named) && isLink(rule) {
			m.touched[rule.ID] = true
		}
	}
	for i := range m.DateChanges {
		if change := &m.DateChanges[i]; change.Section == section && change.Meeting != 0 {
			switch own := heirs[change.Meeting-1]; len(own) {
			case 0:
				change.Meeting = gone
			case 1:
				change.Meeting = own[0] + 1
			default:
				// The heirs are on different dates, so the date tells which is meant.
				change.Meeting = 0
			}
		}
	}
}

func isLink(rule *timetable.Rule) bool { return rule.Kind.Info().Subject == timetable.Linked }

// distinct joins the lists, with each item once.
func distinct[T comparable](lists ...[]T) (items []T) {
	seen := map[T]bool{}
	for _, item := range slices.Concat(lists...) {
		if !seen[item] {
			seen[item], items = true, append(items, item)
		}
	}
	return items
}

// taughtByAll returns the own instructors of one meeting that stands for all of these. It is empty when that is the section's whole staff.
func taughtByAll(staff []timetable.InstructorID, meetings ...*timetable.MeetingInfo) timetable.InstructorSet {
	var ids []timetable.InstructorID
	for _, meeting := range meetings {
		ids = distinct(ids, meeting.TaughtBy())
	}
	if len(ids) == len(staff) {
		return timetable.InstructorSet{}
	}
	return timetable.NewInstructorSet(ids...)
}

package fet

import (
	"slices"

	"github.com/termweave/termweave/timetable"
)

func (w *writer) writeRules() {
	w.writeExclusions()
	w.writeHomeRooms()
	links := linkList{writer: w}
	for i := range w.Project.Rules {
		if rule := &w.Project.Rules[i]; rule.Weight != timetable.Off && !w.writeRule(rule, &links) {
			if rule.Weight == timetable.Hard {
				w.omitRule(rule.Kind, "{count, plural, one {# hard rule} other {# hard rules}} {rule}")
			} else {
				w.omitRule(rule.Kind, "{count, plural, one {# weighted rule} other {# weighted rules}} {rule}")
			}
		}
	}
	links.writeDaysApart()
	for _, kind := range []timetable.RuleKind{timetable.TermClash, timetable.InstructorClash, timetable.RoomClash} {
		if !w.alwaysKept(kind) {
			w.omitRule(kind, "{count, plural, one {# exception} other {# exceptions}} to {rule}, which FET always keeps")
		}
	}
}

// writeRule reports whether FET can express the rule.
func (w *writer) writeRule(rule *timetable.Rule, links *linkList) bool {
	switch rule.Kind {
	case timetable.TermClash, timetable.InstructorClash, timetable.StudentClash, timetable.RoomClash, timetable.HomeRooms:
	case timetable.RoomFit:
		return rule.Weight == timetable.Hard
	case timetable.KeepPreset:
		w.writePresets(rule)
	case timetable.KeepLunch, timetable.KeepExclusion:
		if !keptByAll(rule) {
			w.writeWishes(rule)
		}
	case timetable.AvoidUndesirable, timetable.UseFavoured:
		w.writeWishes(rule)
	case timetable.AllowedStarts:
		w.writeTimes(startingTimes, rule.Weight, w.Picked(&rule.Scope), w.week.Cover(rule.Times...))
	case timetable.AllowedTimes:
		w.writeTimes(timeSlots, rule.Weight, w.Picked(&rule.Scope), w.week.Cover(rule.Times...))
	case timetable.AllowedRooms:
		w.writeRoomRule(rule.Weight, w.Picked(&rule.Scope), rule.Rooms)
	default:
		if rule.Kind.Info().Subject == timetable.EachAttendee {
			return w.writeLoad(*rule)
		}
		return links.write(*rule)
	}
	return true
}

func keptByAll(rule *timetable.Rule) bool {
	return rule.Weight == timetable.Hard && rule.Scope.Everything()
}

// alwaysKept reports whether a hard rule of the kind holds for the whole project.
func (w *writer) alwaysKept(kind timetable.RuleKind) bool {
	return slices.ContainsFunc(w.Project.Rules, func(rule timetable.Rule) bool { return rule.Kind == kind && keptByAll(&rule) })
}

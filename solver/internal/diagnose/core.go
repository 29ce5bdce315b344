package diagnose

import (
	"context"
	"slices"

	"github.com/termweave/termweave/internal/ground/traits"
	"github.com/termweave/termweave/solver/internal/feasible"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// core is meetings and rules for which there is no timetable, or none was found.
type core struct {
	ctx      context.Context
	index    *timetable.Index
	meetings []int32
	rules    []*timetable.Rule
	proved   bool
	// decide judges each smaller core, with so much work.
	decide func(*feasible.Prover, []int32, int64) feasible.Answer
	work   int64
}

// fails reports whether the meetings can stand for the core. A proof is never given up for a mere failure to find.
func (c *core) fails(prover *feasible.Prover, meetings []int32) bool {
	if len(meetings) == 0 || c.ctx.Err() != nil {
		return false
	}
	answer := c.decide(prover, meetings, c.work)
	c.proved = c.proved || answer == feasible.No
	return answer == feasible.No || answer == feasible.Unknown && !c.proved && c.ctx.Err() == nil
}

// shrink drops the meetings, and then the rules, that the failure does not need.
func (c *core) shrink(prover *feasible.Prover) {
	c.meetings = shrinkUntil(c.ctx, c.meetings, func(some []int32) bool { return c.fails(prover, some) })
	c.rules = shrinkUntil(c.ctx, rulesOver(c.index, c.meetings), func(some []*timetable.Rule) bool {
		return c.fails(c.proverUnder(some), c.meetings)
	})
}

func (c *core) proverUnder(rules []*timetable.Rule) *feasible.Prover {
	kept := make(map[timetable.RuleID]bool, len(rules))
	for _, rule := range rules {
		kept[rule.ID] = true
	}
	return feasible.NewProver(c.ctx, c.index, func(rule *timetable.Rule) bool { return kept[rule.ID] })
}

// rulesOver lists the hard rules that apply to any of the meetings.
func rulesOver(x *timetable.Index, meetings []int32) (rules []*timetable.Rule) {
	chosen := make([]bool, len(x.Meetings))
	for _, m := range meetings {
		chosen[m] = true
	}
	touches := func(some []int) bool { return slices.ContainsFunc(some, func(m int) bool { return chosen[m] }) }
	for i := range x.Project.Rules {
		switch rule := &x.Project.Rules[i]; {
		case rule.Weight != timetable.Hard:
		case rule.Kind.Info().Subject == timetable.EachAttendee:
			if slices.ContainsFunc(x.PickedAttendees(rule), func(a int) bool { return touches(concerning(&x.Attendees()[a])) }) {
				rules = append(rules, rule)
			}
		case touches(x.Picked(&rule.Scope)):
			rules = append(rules, rule)
		}
	}
	return rules
}

func (c *core) finding() Finding {
	x := c.index
	f := Finding{Table: timetable.SectionTable}
	var causes []message.Text
	for _, rule := range c.rules {
		causes = append(causes, c.ruleText(rule))
		if f.Rules = append(f.Rules, rule.ID); !isBasic(rule.Kind) && f.Table != timetable.RuleTable {
			// The rule to open comes first.
			f.Table, f.Rules[0], f.Rules[len(f.Rules)-1] = timetable.RuleTable, rule.ID, f.Rules[0]
		}
	}
	var locked []int32
	for _, m := range slices.Sorted(slices.Values(c.meetings)) {
		if f.Meetings = append(f.Meetings, x.Meetings[m].ID); feasible.Locked(x, m) {
			locked, f.Table = append(locked, m), timetable.PlacementTable
		}
	}
	if len(locked) > 0 {
		causes = append(causes, message.New("the lock on {meetings}", message.With("meetings", meetingNames(x, locked))))
	}
	var pattern message.Pattern
	switch {
	case c.proved && len(causes) > 0:
		pattern = "There is no way to place {meetings} while keeping {causes}."
	case c.proved:
		pattern = "There is no way to place {meetings}."
	case len(causes) > 0:
		pattern = "No timetable was found for {meetings} while keeping {causes}."
	default:
		pattern = "No timetable was found for {meetings}."
	}
	f.Text = message.New(pattern, message.With("meetings", meetingNames(x, c.meetings)), message.With("causes", message.And(causes...)))
	return f
}

// concerning returns a new list of the attendee's meetings, with those that it chooses from.
func concerning(a *timetable.Attendee) []int {
	meetings := slices.Clone(a.Meetings)
	for _, set := range a.Person.Alternatives {
		meetings = append(meetings, slices.Concat(set...)...)
	}
	return meetings
}

// isBasic reports whether the kind only enforces the data, so that the data is what to change.
func isBasic(kind timetable.RuleKind) bool {
	return traits.Of(kind).Eased == traits.ByData
}

// ruleText names a rule by the people and data through which it binds the core.
func (c *core) ruleText(rule *timetable.Rule) message.Text {
	x := c.index
	var names []message.Text
	switch counted(rule) {
	case traits.AtPreset:
		preset := slices.DeleteFunc(slices.Clone(c.meetings), func(m int32) bool { return x.Meetings[m].Preset == nil })
		return message.New("the preset of {meetings}", message.With("meetings", meetingNames(x, preset)))
	case traits.OutsideForbidden:
		for _, holder := range excludedHolders(x, c.meetings) {
			names = append(names, holderName(x, holder))
		}
		return message.New("the times forbidden to {holders}", message.With("holders", message.And(names...)))
	case traits.OneAtATime:
		if rule.Attendees() == timetable.StudentHolder {
			break
		}
		inCore, listed := map[int]bool{}, map[string]bool{}
		for _, m := range c.meetings {
			inCore[int(m)] = true
		}
		for _, position := range x.PickedAttendees(rule) {
			a := &x.Attendees()[position]
			own := slices.DeleteFunc(concerning(a), func(m int) bool { return !inCore[m] })
			if name := x.Name(a.Holder); len(own) > 1 && !listed[name] {
				names, listed[name] = append(names, message.Verbatim(name)), true
			}
		}
		if len(names) > 0 {
			return message.New("{holders} free of clashes", message.With("holders", message.And(names...)))
		}
	case traits.OneInARoom:
		return message.New("rooms free of clashes")
	default:
	}
	return quoted(x, rule)
}

// excludedHolders lists those whose forbidden times bind the meetings, and then such rooms as fit any.
func excludedHolders(x *timetable.Index, meetings []int32) (holders []timetable.Holder) {
	listed := map[timetable.Holder]bool{}
	add := func(holder timetable.Holder) {
		if isEverForbidden(x, holder) && !listed[holder] {
			holders, listed[holder] = append(holders, holder), true
		}
	}
	for _, m := range meetings {
		for _, holder := range x.MeetingHolders(&x.Meetings[m]) {
			add(holder)
		}
	}
	for i := range x.Project.Rooms {
		room := &x.Project.Rooms[i]
		fits := func(m int32) bool { return x.Meetings[m].RoomCount > 0 && room.Fits(&x.Meetings[m]) }
		if isEverForbidden(x, room.ID.Holder()) && slices.ContainsFunc(meetings, fits) {
			add(room.ID.Holder())
		}
	}
	return holders
}

package timetable

import "github.com/termweave/termweave/timetable/message"

func (v *validator) rules() {
	v.whole(RuleTable).atMost(len(v.Rules), MaxRules, "{count, plural, one {# rule} other {# rules}}")
	for i := range v.Rules {
		rule := &v.Rules[i]
		r, info := at(v, RuleTable, i, rule.ID), rule.Kind.Info()
		if info.Kind == "" {
			r.fault(KindField, "{row} is not a kind of rule that this version knows; check its spelling.")
		}
		if rule.Weight != Hard {
			r.within(WeightField, "a weight", int(rule.Weight), 0, int(MaxWeight))
		}
		if who := rule.Who; who > DepartmentHolder || info.Takes&TakesWho != 0 && who != TermHolder && who != InstructorHolder && who != StudentHolder {
			r.fault(WhoField, "{row} must be about terms, instructors or students; choose one.")
		}
		r.within(LimitField, "a number", rule.Limit, 0, rule.Kind.MaxLimit())
		r.within(GapField, "a gap in minutes", rule.Gap, 0, int(endOfDay))
		r.within(FactorField, "a factor", rule.Factor, 0, int(MaxWeight))
		if rule.Gap != 0 || rule.Kind == WorkDay || info.Takes&TakesFactor != 0 {
			r.needsClock(KindField)
		}
		if rule.Kind.NeedsSittings() && rule.Weight != Off && !v.Week.HasSittings() {
			r.warn(KindField, "{row} counts only in an exam session with sittings, so it has no effect here.")
		}
		r.scope(&rule.Scope)
		r.narrowing(&rule.Scope.Only, info.Subject)
		for _, times := range rule.Times {
			r.times(times)
		}
		refersToEach(r, RoomsField, RoomTable, rule.Rooms)
		for _, pattern := range rule.Patterns {
			r.pattern(pattern)
		}
		if info.Kind != "" {
			r.ignoredValues(rule, info.Takes)
		}
		if rule.Kind == KeptRooms && rule.Scope.Everything() {
			r.warn(ScopeField, "{row} keeps its rooms for everyone, which changes nothing; choose the departments that they belong to.")
		}
		switch {
		case info.Takes&TakesTimes != 0 && len(rule.Times) == 0 && rule.Kind != KeptRooms:
			r.fault(TimesField, "{row} has no times; choose at least one period.")
		case info.Takes&TakesRooms != 0 && len(rule.Rooms) == 0:
			r.fault(RoomsField, "{row} has no rooms; choose at least one.")
		case info.Takes&TakesPatterns != 0 && len(rule.Patterns) == 0:
			r.fault(PatternsField, "{row} has no pattern; choose at least one set of days.")
		}
	}
}

func (r row) scope(scope *Scope) {
	refersToEach(r, ScopeField, DepartmentTable, scope.Departments)
	refersToEach(r, ScopeField, InstructorTable, scope.Instructors)
	refersToEach(r, ScopeField, SectionTable, scope.Sections)
	for _, named := range scope.Terms {
		r.termGroup(ScopeField, named)
	}
	for _, id := range scope.Meetings {
		r.meeting(ScopeField, id)
	}
}

func (r row) pattern(days []int) {
	sound, previous := len(days) > 0, -1
	for _, day := range days {
		sound, previous = sound && day > previous && day < len(r.v.Week.Days), day
	}
	if !sound {
		r.fault(PatternsField, "{row} has a pattern that is not a list of the week's days; name each day once, in order.")
	}
}

func (v *validator) linkSizes() {
	meetings := 0
	for i := range v.Sections {
		meetings += len(v.Sections[i].Meetings)
	}
	for i := 0; meetings > MaxLinked && i < len(v.Rules); i++ {
		rule := &v.Rules[i]
		if pairRules[rule.Kind].breaks == nil || rule.EachSection || rule.Weight == Off {
			continue
		}
		if linked := len(v.index().Picked(&rule.Scope)); linked > MaxLinked {
			at(v, RuleTable, i, rule.ID).fault(ScopeField, "{row} links {count, plural, one {# meeting} other {# meetings}}; the limit is {most, number}, so choose fewer or apply it to each section.",
				message.With("count", linked), message.With("most", MaxLinked))
		}
	}
}

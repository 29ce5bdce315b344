package timetable

// ignoredValues warns of what a rule holds and its kind does not read. Stored projects may have such rules, so it is no fault.
func (r row) ignoredValues(rule *Rule, takes Takes) {
	if len(rule.Times) > 0 && takes&TakesTimes == 0 {
		r.warn(TimesField, "{row} has times, which its kind does not take, so it holds all week.")
	}
	if len(rule.Rooms) > 0 && takes&TakesRooms == 0 {
		r.warn(RoomsField, "{row} has rooms, which its kind does not take, so it holds in every room.")
	}
	if len(rule.Patterns) > 0 && takes&TakesPatterns == 0 {
		r.warn(PatternsField, "{row} has patterns, which its kind does not take, so they have no effect.")
	}
	if rule.Counting != "" && takes&TakesWho == 0 {
		r.warn(ScopeField, "{row} has a tag to count, which its kind does not take, so it counts every section.")
	}
}

package diagnose

import (
	"slices"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func isEverForbidden(x *timetable.Index, holder timetable.Holder) bool {
	return len(x.ExcludedExtents(holder, timetable.Forbidden)) > 0
}

// exactExclusions lists all the holder's exclusions of that strength, or none if whole periods of every week can say them.
func exactExclusions(x *timetable.Index, holder timetable.Holder, strength timetable.Strength) (own []timetable.Exclusion) {
	if x.OnGrid() {
		return nil
	}
	for _, e := range x.Project.Exclusions {
		if e.Holder == holder && e.Strength == strength {
			own = append(own, e)
		}
	}
	if !slices.ContainsFunc(own, func(e timetable.Exclusion) bool { return !e.OnGrid() }) {
		return nil
	}
	return own
}

func sayExclusions(week timetable.Week, exclusions []timetable.Exclusion) message.Text {
	var texts []message.Text
	for _, e := range exclusions {
		texts = append(texts, week.SayExclusion(e))
	}
	return message.And(texts...)
}

func periodsIn(week timetable.Week, exclusions []timetable.Exclusion) (n int) {
	for _, e := range exclusions {
		n += times(week.Cover(e.Times)).count()
	}
	return n
}

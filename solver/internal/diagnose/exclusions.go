package diagnose

import (
	"slices"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func isEverForbidden(x *timetable.Index, holder timetable.Holder) bool {
	return len(x.ExcludedExtents(holder, timetable.Forbidden)) > 0
}

// listedExclusions lists those that bind the holder and are rows of the project: its own and its department's, but not a term's hours.
func listedExclusions(x *timetable.Index, holder timetable.Holder, strength timetable.Strength) []timetable.Exclusion {
	return slices.DeleteFunc(x.ExclusionsOf(holder, strength), func(e timetable.Exclusion) bool { return e.ID == 0 })
}

// exactExclusions is listedExclusions, or none if whole periods of every week can say them.
func exactExclusions(x *timetable.Index, holder timetable.Holder, strength timetable.Strength) []timetable.Exclusion {
	listed := listedExclusions(x, holder, strength)
	if !slices.ContainsFunc(listed, func(e timetable.Exclusion) bool { return !e.OnGrid() }) {
		return nil
	}
	return listed
}

// termWithHours returns the holder's term if it is one and has hours of its own.
func termWithHours(x *timetable.Index, holder timetable.Holder) *timetable.Term {
	if holder.Kind != timetable.TermHolder {
		return nil
	}
	if i := slices.IndexFunc(x.Project.Terms, func(term timetable.Term) bool { return term.ID.Holder() == holder && term.To != 0 }); i >= 0 {
		return &x.Project.Terms[i]
	}
	return nil
}

// tableOfTimes is where the times that bind the holder are changed.
func tableOfTimes(x *timetable.Index, holder timetable.Holder, strength timetable.Strength) timetable.Table {
	if termWithHours(x, holder) != nil && len(listedExclusions(x, holder, strength)) == 0 {
		return timetable.TermTable
	}
	return timetable.ExclusionTable
}

func coverOf(week timetable.Week, exclusions []timetable.Exclusion) times {
	all := make(times, len(week.Days))
	for _, e := range exclusions {
		all.add(week.Cover(e.Times))
	}
	return all
}

func sayHours(from, to timetable.Clock) string { return from.String() + "–" + to.String() }

func isShared(e timetable.Exclusion) bool { return e.Holder.Kind == timetable.DepartmentHolder }

// withSources adds to a clause about someone's times which of them are a department's.
func withSources(x *timetable.Index, clause message.Text, exclusions []timetable.Exclusion) message.Text {
	var sources []message.Text
	for _, e := range exclusions {
		if !isShared(e) {
			continue
		}
		whose := message.With("department", x.SayName(e.Holder))
		source := message.New("an exclusion of {department}", whose)
		if e.Label != "" {
			source = message.New("“{label}” of {department}", message.With("label", e.Label), whose)
		}
		if !slices.Contains(sources, source) {
			sources = append(sources, source)
		}
	}
	if sources == nil {
		return clause
	}
	return message.New("{clause} (counting {sources})", message.With("clause", clause), message.With("sources", message.And(sources...)))
}

func sayExclusions(week timetable.Week, exclusions []timetable.Exclusion) message.Text {
	var texts []message.Text
	for _, e := range exclusions {
		texts = append(texts, week.SayExclusion(e))
	}
	return message.And(texts...)
}

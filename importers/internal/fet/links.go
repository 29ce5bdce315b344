package fet

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/internal/ground/fetfile"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func (r *reader) readLink(c constraint, link fetfile.Link) {
	ids := slices.Collect(c.All("Activity_Id"))
	for _, name := range fetfile.Ordinals[:link.Arity] {
		ids = append(ids, r.need(c.element, name))
	}
	linked := r.named(ids...)
	if len(linked) < max(2, link.Arity) {
		return
	}
	rule := timetable.Rule{Kind: link.Kind, Weight: c.weight}
	if link.Limit != "" {
		rule.Limit = r.limit(c, link.Limit)
	}
	r.draft(rule, linked, nil)
	// Whatever its weight, FET never lets activities that should be days apart
	// come three to a day, nor apart on one day if it is told so.
	switch {
	case link.Name != fetfile.MinDays || c.weight == timetable.Hard && rule.Limit > 0:
	case r.flag(c.element, "Consecutive_If_Same_Day", false):
		r.draft(timetable.Rule{Kind: timetable.AdjacentIfSameDay, Weight: timetable.Hard}, linked, nil)
	case len(linked) > 2:
		r.draft(timetable.Rule{Kind: timetable.MostOnOneDay, Weight: timetable.Hard, Limit: 2}, linked, nil)
	}
}

func (r *reader) readOrderedSets(c constraint) {
	set := func(name string) []*activity {
		return r.named(slices.Collect(r.need(c.element, name).All("Activity_Id"))...)
	}
	r.linkPairs(c, timetable.Rule{Kind: timetable.Before, Weight: c.weight}, set("First_Activities_Ids_Set"), set("Second_Activities_Ids_Set"),
		func(a, b *activity) bool { return true })
}

// readEndOfDay puts the activities after, or before, every other that their students or teachers have on the day.
func (r *reader) readEndOfDay(c constraint) {
	picked, _ := r.selected(c)
	meet := r.sameStudents(c, nil)
	if strings.HasSuffix(c.kind, "TeachersDay") {
		meet = sameTeacher(0)
	}
	before := len(r.drafts)
	r.linkPairs(c, timetable.Rule{Kind: timetable.BeforeIfSameDay, Weight: c.weight}, picked, r.activities, meet)
	if strings.Contains(c.kind, "End") { //wording:fixed FET's own words.
		for _, d := range r.drafts[before:] {
			slices.Reverse(d.activities)
		}
	}
}

// linkPairs drafts the rule for each related pair of a first and a second activity.
func (r *reader) linkPairs(c constraint, rule timetable.Rule, firsts, seconds []*activity, related func(a, b *activity) bool) {
	for _, a := range firsts {
		if !r.spend(c.element, len(seconds)) {
			return
		}
		for _, b := range seconds {
			if a != b && related(a, b) {
				r.draft(rule, []*activity{a, b}, nil)
			}
		}
		if len(r.drafts) > timetable.MaxRules {
			r.fail(c.element, "this constraint takes the project past the limit of {limit} rules; apply it to fewer activities", message.With("limit", timetable.MaxRules))
		}
	}
}

// tagGap is a constraint that keeps an activity with the second tag from closely following one with the first.
type tagGap struct {
	// holder is the teacher or students set that it names, if any.
	kind, holder  string
	first, second string
	gaps          int
	weight        timetable.Weight
}

// readTagGaps carries over the constraints that hold in both orders of their
// tags, as only then is the order of no account.
func (r *reader) readTagGaps(constraints []constraint) {
	gaps, listed := make([]tagGap, len(constraints)), map[tagGap]bool{}
	for i, c := range constraints {
		gaps[i] = tagGap{
			kind: c.kind, holder: c.Value(studentsTag, teacherTag), gaps: r.limit(c, "MinGaps"), weight: c.weight,
			first: r.tag(r.need(c.element, "First_Activity_Tag", "Activity_Tag")), second: r.tag(r.need(c.element, "Second_Activity_Tag", "Activity_Tag")),
		}
		listed[gaps[i]] = true
	}
	for i, c := range constraints {
		gap, mirror := gaps[i], gaps[i]
		mirror.first, mirror.second = gap.second, gap.first
		if !listed[mirror] {
			r.omitConstraint(c)
		} else if gap.first <= gap.second {
			meet := r.attendedTogether(c)
			r.linkPairs(c, timetable.Rule{Kind: timetable.PeriodsApart, Weight: c.weight, Limit: gap.gaps}, r.bearing[label{tag: gap.first}], r.bearing[label{tag: gap.second}],
				func(a, b *activity) bool { return (gap.first != gap.second || a.id < b.id) && meet(a, b) })
		}
	}
}

// attendedTogether returns a test of whether one of the teachers or students that the constraint is about has both activities.
func (r *reader) attendedTogether(c constraint) func(a, b *activity) bool {
	switch name := c.Child(studentsTag, teacherTag); {
	case strings.HasPrefix(c.kind, "Teacher") && name != nil: //wording:fixed FET's own words.
		return sameTeacher(find(r, r.teachers, teacherKind, name))
	case strings.HasPrefix(c.kind, "Teacher"): //wording:fixed FET's own words.
		return sameTeacher(0)
	case name != nil:
		return r.sameStudents(c, r.students(name))
	}
	return r.sameStudents(c, nil)
}

// sameTeacher returns a test of whether two activities share the teacher, or any when it is zero.
func sameTeacher(only timetable.InstructorID) func(a, b *activity) bool {
	return func(a, b *activity) bool {
		return slices.ContainsFunc(a.teachers, func(id timetable.InstructorID) bool {
			return (only == 0 || id == only) && slices.Contains(b.teachers, id)
		})
	}
}

// sameStudents returns a test of whether two activities share a student of the set, or any when it is nil.
// It is quick while the first activity stays the same.
func (r *reader) sameStudents(c constraint, only *studentSet) func(a, b *activity) bool {
	var last *activity
	var shares func(*activity) bool
	return func(a, b *activity) bool {
		if a != last {
			var leaves []*studentSet
			for _, set := range a.students {
				leaves = append(leaves, set.leaves...)
			}
			if only != nil && r.spend(c.element, len(leaves)*len(only.leaves)) {
				leaves = slices.DeleteFunc(leaves, func(leaf *studentSet) bool { return !slices.Contains(only.leaves, leaf) })
			}
			last, shares = a, r.sharing(c.element, leaves...)
		}
		return shares(b)
	}
}

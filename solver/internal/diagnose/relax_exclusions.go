package diagnose

import (
	"slices"

	"github.com/termweave/termweave/solver/internal/feasible"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// freeing is a change that opens forbidden times, with how many periods of the week it opens.
type freeing struct {
	Relaxation
	achieved outcome
	periods  int
}

// freeTimes offers, for each holder, the fewest forbidden periods whose freeing is enough. The holder who needs fewest comes first.
func (r *relaxer) freeTimes() {
	holders := excludedHolders(r.Index, r.meetings)
	if own := slices.Index(holders, r.finding.Holder); own > 0 {
		holders[0], holders[own] = holders[own], holders[0]
	}
	var found []freeing
	add := func(f freeing) {
		// Several instructors may be bound by one exclusion of their department.
		if f.achieved != useless && !slices.ContainsFunc(found, func(known freeing) bool { return known.Label == f.Label }) {
			found = append(found, f)
		}
	}
	for _, holder := range holders[:min(len(holders), mostTried)] {
		listed := listedExclusions(r.Index, holder, timetable.Forbidden)
		own := slices.DeleteFunc(slices.Clone(listed), isShared)
		shared := slices.DeleteFunc(slices.Clone(listed), func(e timetable.Exclusion) bool { return !isShared(e) })
		ownAlone, sharedAlone := r.freeFewest(own), r.freeFewest(shared)
		add(ownAlone)
		add(sharedAlone)
		if len(own) > 0 && len(shared) > 0 && ownAlone.achieved == useless && sharedAlone.achieved == useless {
			add(r.freeFewest(listed))
		}
		if term := termWithHours(r.Index, holder); term != nil {
			add(r.widenHours(term))
		}
	}
	slices.SortStableFunc(found, func(a, b freeing) int { return a.periods - b.periods })
	for _, f := range found {
		r.offer(f.Relaxation, f.achieved)
	}
}

// freeFewest frees the fewest periods of the exclusions, or the fewest whole ones where some are in minutes or weeks.
func (r *relaxer) freeFewest(exclusions []timetable.Exclusion) freeing {
	week := r.Project.Week
	if len(exclusions) == 0 {
		return freeing{}
	}
	if slices.ContainsFunc(exclusions, func(e timetable.Exclusion) bool { return !e.OnGrid() }) {
		some, achieved := fewest(r, exclusions, nil, r.dropExclusions)
		return freeing{r.dropExclusions(some), achieved, coverOf(week, some).count()}
	}
	change := func(slots []int32) Relaxation { return r.freeSlots(exclusions, slots) }
	slots, achieved := fewest(r, coverOf(week, exclusions).slots(len(week.Periods)), r.nearMisses(exclusions), change)
	return freeing{change(slots), achieved, len(slots)}
}

func (r *relaxer) dropExclusions(some []timetable.Exclusion) Relaxation {
	label := r.freeingLabel(some, func(own []timetable.Exclusion) message.Text { return sayExclusions(r.Project.Week, own) })
	return Relaxation{Label: label, Apply: func(p *timetable.Project) {
		p.Exclusions = slices.DeleteFunc(p.Exclusions, func(e timetable.Exclusion) bool { return slices.Contains(some, e) })
	}}
}

func (r *relaxer) freeSlots(exclusions []timetable.Exclusion, slots []int32) Relaxation {
	week := r.Project.Week
	freedOf := func(some ...timetable.Exclusion) times {
		freed, forbidden := make(times, len(week.Days)), coverOf(week, some)
		for _, slot := range slots {
			day := int(slot) / len(week.Periods)
			freed[day] |= forbidden[day] & timetable.Span(int(slot)%len(week.Periods), 1)
		}
		return freed
	}
	cut := slices.DeleteFunc(slices.Clone(exclusions), func(e timetable.Exclusion) bool { return freedOf(e).count() == 0 })
	label := r.freeingLabel(cut, func(own []timetable.Exclusion) message.Text { return week.SayTimes(week.Stretches(freedOf(own...))...) })
	return Relaxation{Label: label, Apply: func(p *timetable.Project) { free(p, cut, freedOf(cut...)) }}
}

// freeingLabel says whose exclusions give way, when, and what they were for.
func (r *relaxer) freeingLabel(exclusions []timetable.Exclusion, when func(own []timetable.Exclusion) message.Text) message.Text {
	var parts []message.Text
	for len(exclusions) > 0 {
		var own, others []timetable.Exclusion
		var labels []string
		for _, e := range exclusions {
			if e.Holder != exclusions[0].Holder {
				others = append(others, e)
			} else if own = append(own, e); e.Label != "" && !slices.Contains(labels, e.Label) {
				labels = append(labels, e.Label)
			}
		}
		pattern := message.Pattern("Make {who} free {times}")
		if isShared(own[0]) {
			pattern = "Make the instructors of {who} free {times}"
		}
		part := message.New(pattern, message.With("who", holderName(r.Index, own[0].Holder)), message.With("times", when(own)))
		if labels != nil {
			part = message.New("{change} ({labels})", message.With("change", part), message.With("labels", listOf(labels)))
		}
		parts, exclusions = append(parts, part), others
	}
	return message.Join(" · ", parts...)
}

// widenHours takes the fewest further periods into a term's hours or, if no periods will do, lifts them.
func (r *relaxer) widenHours(term *timetable.Term) freeing {
	week, name := r.Project.Week, message.With("term", r.SayName(term.ID.Holder()))
	set := func(label message.Text, from, to timetable.Clock) Relaxation {
		return Relaxation{Label: label, Apply: func(p *timetable.Project) {
			if i := slices.IndexFunc(p.Terms, func(own timetable.Term) bool { return own.ID == term.ID }); i >= 0 {
				p.Terms[i].From, p.Terms[i].To = from, to
			}
		}}
	}
	lift := set(message.New("Let {term} meet at any hour", name), 0, 0)
	outside := slices.DeleteFunc(slices.Clone(week.Periods), func(period timetable.Period) bool { return term.From <= period.Start && period.End <= term.To })
	most := r.try(lift)
	if most == useless {
		return freeing{}
	}
	// Each widening takes in a run of the periods before the hours and a run of those after them.
	before := len(slices.DeleteFunc(slices.Clone(outside), func(period timetable.Period) bool { return period.Start >= term.From }))
	for added := 1; added <= len(outside); added++ {
		for earlier := max(0, added-(len(outside)-before)); earlier <= min(added, before); earlier++ {
			from, to := min(term.From, outside[before-earlier].Start), max(term.To, outside[before-earlier+added-1].End)
			label := message.New("Widen the hours of {term} from {old} to {new}", name, message.With("old", sayHours(term.From, term.To)), message.With("new", sayHours(from, to)))
			if change := set(label, from, to); r.try(change) >= most {
				return freeing{change, most, added * len(week.Days)}
			}
		}
	}
	return freeing{lift, most, len(outside) * len(week.Days)}
}

// nearMisses lists the sets of the exclusions' slots that alone keep one of the finding's meetings from a start, the smallest first.
func (r *relaxer) nearMisses(exclusions []timetable.Exclusion) (misses [][]int32) {
	if r.Project.Week.HasSittings() {
		return nil
	}
	freed := *r.Project
	freed.Exclusions = slices.DeleteFunc(slices.Clone(freed.Exclusions), func(e timetable.Exclusion) bool { return slices.Contains(exclusions, e) })
	s := feasible.EmptyState(r.ctx, feasible.HardOnly(timetable.NewIndex(&freed), feasible.IsLasting))
	if s == nil {
		return nil
	}
	type miss struct {
		days         timetable.DaySet
		first, after int32
	}
	forbidden, seen := coverOf(r.Project.Week, exclusions), map[miss]bool{}
	for _, m := range r.meetings {
		for _, start := range s.Meetings[m].Starts {
			var own miss
			if own.days, own.first, own.after = s.PeriodsAt(m, start); seen[own] {
				continue
			}
			missed := make(times, s.Days)
			for day := range own.days.All() {
				missed[day] = forbidden[day] & timetable.Span(int(own.first), int(own.after-own.first))
			}
			slots := missed.slots(int(s.Periods))
			if seen[own] = true; len(slots) > 0 && !slices.ContainsFunc(misses, func(known []int32) bool { return slices.Equal(known, slots) }) {
				misses = append(misses, slots)
			}
		}
	}
	slices.SortStableFunc(misses, func(a, b []int32) int { return len(a) - len(b) })
	return misses
}

// free cuts the times out of the exclusions.
func free(p *timetable.Project, exclusions []timetable.Exclusion, freed times) {
	var kept []timetable.Exclusion
	for _, e := range p.Exclusions {
		if !slices.Contains(exclusions, e) {
			kept = append(kept, e)
			continue
		}
		rest := times(p.Week.Cover(e.Times))
		for day := range rest {
			rest[day] &^= freed[day]
		}
		for i, stretch := range p.Week.Stretches(rest) {
			if e.Times = stretch; i > 0 {
				e.ID = timetable.NewID[timetable.ExclusionID](p)
			}
			kept = append(kept, e)
		}
	}
	p.Exclusions = kept
}

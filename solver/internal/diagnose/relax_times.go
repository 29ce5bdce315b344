package diagnose

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/termweave/termweave/solver/internal/feasible"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func (r *relaxer) meetingsWhere(keep func(int32) bool) []int32 {
	return slices.DeleteFunc(slices.Clone(r.meetings), func(m int32) bool { return !keep(m) })
}

func (r *relaxer) unlock() {
	offerFewest(r, r.meetingsWhere(func(m int32) bool { return feasible.Locked(r.Index, m) }), func(some []int32) Relaxation {
		return Relaxation{Label: message.New("Unlock {what}", message.With("what", meetingNames(r.Index, some))), Apply: func(p *timetable.Project) {
			for _, m := range some {
				if at, placed := p.Timetable[r.Meetings[m].ID]; placed {
					at.Locked = false
					p.Timetable[r.Meetings[m].ID] = at
				}
			}
		}}
	})
}

// dropPresets offers a second choice when there is one, since which of two clashing presets gives way is the user's to say.
func (r *relaxer) dropPresets() {
	preset, before := r.meetingsWhere(func(m int32) bool { return r.Meetings[m].Preset != nil }), len(r.offered)
	drop := func(some []int32) Relaxation {
		return Relaxation{Label: message.New("Remove the preset of {meetings}", message.With("meetings", meetingNames(r.Index, some))), Apply: func(p *timetable.Project) {
			p.Presets = slices.DeleteFunc(p.Presets, func(preset timetable.Preset) bool {
				return slices.ContainsFunc(some, func(m int32) bool { return r.Meetings[m].ID == preset.Meeting })
			})
		}}
	}
	if offerFewest(r, preset, drop); len(r.offered) == before || len(preset) == 1 {
		return
	}
	slices.Reverse(preset)
	offerFewest(r, preset, drop)
	r.offered = slices.CompactFunc(r.offered, func(a, b Relaxation) bool { return a.Label == b.Label })
}

// freeTimes offers, for each holder, the fewest forbidden periods whose freeing is enough. The holder who needs fewest comes first.
func (r *relaxer) freeTimes() {
	week, holders := r.Project.Week, excludedHolders(r.Index, r.meetings)
	if own := slices.Index(holders, r.finding.Holder); own > 0 {
		holders[0], holders[own] = holders[own], holders[0]
	}
	first, periods := len(r.offered), map[message.Text]int{}
	for _, holder := range holders[:min(len(holders), mostTried)] {
		if exact := exactExclusions(r.Index, holder, timetable.Forbidden); exact != nil {
			change := func(some []timetable.Exclusion) Relaxation { return r.dropExclusions(holder, some) }
			if some, achieved := fewest(r, exact, nil, change); achieved != useless {
				r.offer(change(some), achieved)
				periods[change(some).Label] = periodsIn(week, some)
			}
			continue
		}
		change := func(slots []int32) Relaxation {
			freed := make(times, len(week.Days))
			for _, slot := range slots {
				freed[int(slot)/len(week.Periods)] |= timetable.Span(int(slot)%len(week.Periods), 1)
			}
			label := message.New("Make {who} free {times}", message.With("who", holderName(r.Index, holder)), message.With("times", week.SayTimes(week.Stretches(freed)...)))
			return Relaxation{Label: label, Apply: func(p *timetable.Project) { free(p, holder, freed) }}
		}
		forbidden := times(r.Excluded(holder, timetable.Forbidden)).slots(len(week.Periods))
		if slots, achieved := fewest(r, forbidden, r.nearMisses(holder), change); achieved != useless {
			r.offer(change(slots), achieved)
			periods[change(slots).Label] = len(slots)
		}
	}
	slices.SortStableFunc(r.offered[first:], func(a, b Relaxation) int { return periods[a.Label] - periods[b.Label] })
}

// nearMisses lists the sets of the holder's forbidden slots that alone keep one of the finding's meetings from a start, the smallest first.
func (r *relaxer) nearMisses(holder timetable.Holder) (misses [][]int32) {
	freed := *r.Project
	freed.Exclusions = slices.DeleteFunc(slices.Clone(freed.Exclusions), func(e timetable.Exclusion) bool {
		return e.Holder == holder && e.Strength == timetable.Forbidden
	})
	s := feasible.EmptyState(r.ctx, feasible.HardOnly(timetable.NewIndex(&freed), feasible.IsLasting))
	if s == nil {
		return nil
	}
	type miss struct {
		days         timetable.DaySet
		first, after int32
	}
	forbidden, seen := r.Excluded(holder, timetable.Forbidden), map[miss]bool{}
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

// free cuts the times out of the holder's forbidden ones.
func free(p *timetable.Project, holder timetable.Holder, freed times) {
	var kept []timetable.Exclusion
	for _, e := range p.Exclusions {
		rest := times(p.Week.Cover(e.Times))
		whole := rest.count()
		for day := range rest {
			rest[day] &^= freed[day]
		}
		if e.Holder != holder || e.Strength != timetable.Forbidden || rest.count() == whole {
			kept = append(kept, e)
			continue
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

func (r *relaxer) lengthenWeek() {
	week := r.Project.Week
	period, day := nextPeriod(week.Periods), nextDay(week.Days)
	r.offerFirst(
		Relaxation{Label: message.New("Add a period to every day: {start}", message.With("start", period.StartText())), Apply: func(p *timetable.Project) { p.Week.Periods = append(p.Week.Periods, period) }},
		Relaxation{Label: message.New("Add a day to the week: {day}", message.With("day", day.Name)), Apply: func(p *timetable.Project) { p.Week.Days = append(p.Week.Days, day) }},
	)
}

//wording:fixed the name becomes the project's own data
func nextPeriod(periods []timetable.Period) timetable.Period {
	last := periods[len(periods)-1]
	if !last.Timed() {
		return timetable.Period{Label: fmt.Sprint("Period ", len(periods)+1)}
	}
	step := last.End - last.Start
	if len(periods) > 1 {
		step += max(0, last.Start-periods[len(periods)-2].End)
	}
	return timetable.Period{Start: last.Start + step, End: last.End + step}
}

//wording:fixed the name becomes the project's own data
func nextDay(days []timetable.Day) timetable.Day {
	last := days[len(days)-1]
	if !last.Date.IsZero() {
		next := last.Date.Time().AddDate(0, 0, 1)
		return timetable.Day{Name: next.Format("Mon 2 Jan"), Date: timetable.DateOf(next)}
	}
	for day := time.Monday; day <= time.Saturday; day++ {
		if len(last.Name) >= 3 && strings.HasPrefix(day.String(), last.Name) {
			name := ((day + 1) % 7).String()
			if len(last.Name) == 3 {
				name = name[:3]
			}
			return timetable.Day{Name: name}
		}
	}
	return timetable.Day{Name: fmt.Sprint("Day ", len(days)+1)}
}

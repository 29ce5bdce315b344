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

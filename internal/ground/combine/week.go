package combine

import (
	"slices"
	"time"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// uniteWeeks gives the project and the file one week that holds the days and periods of both.
func (j *joining) uniteWeeks() error {
	p, f := j.p, j.f
	usesTimes := slices.ContainsFunc(p.Rules, func(r timetable.Rule) bool { return len(r.Times)+len(r.Patterns) > 0 })
	if len(p.Sections)+len(p.Exclusions)+len(p.StandardTimes) == 0 && !usesTimes && (f.Week.Timed() || !slices.ContainsFunc(p.Terms, func(t timetable.Term) bool { return t.To != 0 })) {
		p.Week = f.Week.Clone()
		return nil
	}
	if p.Week.HasSittings() || f.Week.HasSittings() {
		if !slices.Equal(p.Week.Sittings, f.Week.Sittings) {
			return message.Error("an exam session combines only with one that has the same sittings; give both the same, or take its timetable as bookings")
		}
		return nil
	}
	if err := j.compareRulings(); err != nil {
		return err
	}
	days, err := uniteDays(p.Week, f.Week)
	if err != nil {
		return err
	}
	week := timetable.Week{Days: days, Periods: unitePeriods(p.Week, f.Week), Lunch: timetable.NoLunch}
	if len(week.Days) > timetable.MaxDays || len(week.Periods) > timetable.MaxPeriods {
		return message.Error("the two weeks together have more than {most} days or periods", message.With("most", timetable.MaxPeriods))
	}
	if p.Week.Lunch != timetable.NoLunch {
		week.Lunch = periodIn(week, p.Week.Periods[p.Week.Lunch])
	}
	if added := without(week.Days, p.Week.Days); len(added) > 0 {
		j.Changes = append(j.Changes, message.New("The week gains {days}.", message.With("days", some(each(added, func(d timetable.Day) string { return d.Name })))))
	}
	if added := without(week.Periods, p.Week.Periods); len(added) > 0 {
		j.Changes = append(j.Changes, message.New("The day gains {count, plural, one {the period} other {the periods}} {starts}.", message.With("count", len(added)), message.With("starts", some(each(added, timetable.Period.StartText)))))
	}
	known := len(p.Exclusions)
	newRefit(p, week).apply(without(teachingIDs(p), j.own))
	for _, e := range p.Exclusions[known:] {
		j.credit(timetable.DepartmentID(e.Holder.ID), int32(e.ID))
	}
	theirs := newRefit(f, week)
	if !theirs.aligned {
		j.warn("Its periods have other clock times than the project's. Its meetings keep their own starts and minutes, and rules that count periods count the project's.")
	}
	theirs.apply(only(teachingIDs(f), func(id timetable.DepartmentID) bool { return slices.Contains(without(j.own, j.divided), ours(j, id)) }))
	return nil
}

// dayIn returns the position in a week of another week's day, or -1.
func dayIn(week, other timetable.Week, day int) int {
	if date := other.Days[day].Date; !date.IsZero() && !week.Days[0].Date.IsZero() {
		return slices.IndexFunc(week.Days, func(d timetable.Day) bool { return d.Date == date })
	}
	if at := slices.IndexFunc(week.Days, func(d timetable.Day) bool { return d.Name == other.Days[day].Name }); at >= 0 {
		return at
	}
	own, known := weekdays(week)
	if theirs, alsoKnown := weekdays(other); known && alsoKnown {
		return slices.Index(own, theirs[day])
	}
	return week.DayNamed(other.Days[day].Name)
}

// weekdays fails for a week that has one twice.
func weekdays(week timetable.Week) ([]time.Weekday, bool) {
	days, known := week.Weekdays()
	return days, known && len(distinct(days)) == len(days)
}

func uniteDays(own, theirs timetable.Week) ([]timetable.Day, error) {
	days := slices.Clone(own.Days)
	ownDays, known := weekdays(own)
	theirDays, alsoKnown := weekdays(theirs)
	dated := !own.Days[0].Date.IsZero() && !theirs.Days[0].Date.IsZero()
	rank := map[string]int{}
	for day := range ownDays {
		rank[own.Days[day].Name] = int(ownDays[day])
	}
	for day, added := range theirs.Days {
		if dayIn(own, theirs, day) >= 0 {
			continue
		}
		if known && alsoKnown && !dated {
			added.Name = own.DayName(theirDays[day], added.Name)
			rank[added.Name] = int(theirDays[day])
		}
		added.Name = freeName(added.Name, added.Date.String(), func(name string) bool {
			return slices.ContainsFunc(days, func(d timetable.Day) bool { return d.Name == name })
		})
		days = append(days, added)
	}
	switch {
	case len(days) == len(own.Days):
	case dated:
		slices.SortStableFunc(days, func(a, b timetable.Day) int { return a.Date.Time().Compare(b.Date.Time()) })
	case known && alsoKnown:
		first := firstWeekday(ownDays, theirDays)
		slices.SortStableFunc(days, func(a, b timetable.Day) int { return (rank[a.Name]-first+7)%7 - (rank[b.Name]-first+7)%7 })
	case len(days) == len(own.Days)+len(theirs.Days):
		return nil, errNoCommonDay(own, theirs)
	}
	return days, nil
}

func errNoCommonDay(own, theirs timetable.Week) error {
	return message.Error("its days, such as {theirs}, cannot be matched with the project's, such as {ours}; give both weeks the same names for their days",
		message.With("theirs", theirs.Days[0].Name), message.With("ours", own.Days[0].Name))
}

// firstWeekday is where the united week starts: where the other does if that is earlier and keeps the order of both.
func firstWeekday(own, theirs []time.Weekday) int {
	span := func(first time.Weekday) (days int) {
		since := func(day time.Weekday) int { return (int(day-first) + 7) % 7 }
		if !slices.IsSorted(each(own, since)) {
			return 8
		}
		if !slices.IsSorted(each(theirs, since)) {
			return 7
		}
		return slices.Max(each(slices.Concat(own, theirs), since))
	}
	if span(theirs[0]) < span(own[0]) {
		return int(theirs[0])
	}
	return int(own[0])
}

// periodIn returns the position in a week of the very same period, or -1.
func periodIn(week timetable.Week, period timetable.Period) int {
	if week.Timed() {
		return slices.IndexFunc(week.Periods, func(p timetable.Period) bool { return p.Start == period.Start && p.End == period.End })
	}
	return slices.IndexFunc(week.Periods, func(p timetable.Period) bool {
		return timetable.Fold(p.StartText()) == timetable.Fold(period.StartText())
	})
}

// compareRulings makes the periods of the two weeks comparable, when not both have clock times: by their labels, or else by their order.
func (j *joining) compareRulings() error {
	if j.p.Week.Timed() && j.f.Week.Timed() {
		return nil
	}
	bare, model := &j.f.Week, &j.p.Week
	if j.f.Week.Timed() {
		bare, model = model, bare
	}
	positions := each(bare.Periods, func(period timetable.Period) int {
		return slices.IndexFunc(model.Periods, func(p timetable.Period) bool {
			return timetable.Fold(period.StartText()) == timetable.Fold(p.Label) || period.StartText() == p.StartText()
		})
	})
	if slices.Max(positions) >= 0 && !model.Timed() {
		return nil
	}
	if slices.Min(positions) < 0 || !slices.IsSorted(positions) {
		if len(bare.Periods) > len(model.Periods) {
			return message.Error("its periods cannot be matched with the project's, since they have neither clock times nor labels in common; give both weeks clock times")
		}
		j.warn("The two weeks have neither clock times nor labels in common, so their periods are matched in order: the first with the first, and so on.")
		for i := range positions {
			positions[i] = i
		}
	}
	for i, at := range positions {
		if bare.Periods[i].Start, bare.Periods[i].End = model.Periods[at].Start, model.Periods[at].End; !model.Timed() {
			bare.Periods[i].Label = model.Periods[at].Label
		}
	}
	return nil
}

// unitePeriods keeps the project's periods, and adds those of the other week that overlap none of them.
func unitePeriods(own, theirs timetable.Week) []timetable.Period {
	united, next := timetable.Week{Periods: slices.Clone(own.Periods)}, 0
	for _, period := range theirs.Periods {
		at := periodIn(united, period)
		switch {
		case at >= 0:
			next = at + 1
		case !own.Timed():
			united.Periods, next = slices.Insert(united.Periods, next, period), next+1
		case !slices.ContainsFunc(own.Periods, func(p timetable.Period) bool { return p.Start < period.End && period.Start < p.End }):
			// Its label would count within another day.
			period.Label = ""
			united.Periods = append(united.Periods, period)
		}
	}
	if own.Timed() {
		slices.SortFunc(united.Periods, func(a, b timetable.Period) int { return int(a.Start - b.Start) })
	}
	return united.Periods
}

// alignWeeks renumbers the file's weeks, when its semester starts in another week or has other teaching weeks than the project's.
func (j *joining) alignWeeks() {
	states := func(s timetable.Semester) bool { return s.Length > 0 || !s.First.IsZero() && !s.Last.IsZero() }
	offset := 0
	own, known := j.p.Calendar()
	if theirs, alsoKnown := j.f.Calendar(); known && alsoKnown {
		offset = own.WeekOf(j.f.Semester.First) - theirs.WeekOf(j.f.Semester.First)
	}
	ownWeeks, theirWeeks := j.p.TeachingWeeks(), j.f.TeachingWeeks()
	if offset == 0 && (!states(j.p.Semester) || !states(j.f.Semester) || ownWeeks == theirWeeks) {
		return
	}
	shift := func(weeks timetable.WeekNumbers) timetable.WeekNumbers {
		return weeks << max(0, offset) >> max(0, -offset)
	}
	changed := false
	align := func(weeks timetable.AnyWeeks) timetable.AnyWeeks {
		numbers := shift(weeks.Among(theirWeeks))
		if weeks.IsEvery() || numbers == 0 || numbers&ownWeeks == weeks.Among(ownWeeks)&shift(theirWeeks) {
			return weeks
		}
		changed = true
		return timetable.AnyWeeks{Numbers: numbers}
	}
	eachWeeks(j.f, align)
	if changed {
		j.warn("Its semester has other weeks than the project's, so its odd, even and numbered weeks are given by the project's numbers.")
	}
}

func eachWeeks(p *timetable.Project, change func(timetable.AnyWeeks) timetable.AnyWeeks) {
	for i := range p.Sections {
		for n := range p.Sections[i].Meetings {
			p.Sections[i].Meetings[n].SetWeeks(change(p.Sections[i].Meetings[n].AnyWeeks()))
		}
	}
	for _, set := range p.StandardTimes {
		for i := range set.Choices {
			set.Choices[i].Weeks = change(set.Choices[i].Weeks)
		}
	}
	for i := range p.Presets {
		p.Presets[i].Weeks = change(p.Presets[i].Weeks)
	}
	for i := range p.Exclusions {
		p.Exclusions[i].Weeks = change(p.Exclusions[i].Weeks)
	}
	for i := range p.Bookings {
		p.Bookings[i].Weeks = change(p.Bookings[i].Weeks)
	}
	for id, at := range p.Timetable {
		at.Exact.Weeks = change(at.Exact.Weeks)
		p.Timetable[id] = at
	}
}

package combine

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/timetable"
)

const endOfDay timetable.Clock = 24 * 60

// refit moves a project to a week that has all its days, so that everything keeps its true time.
type refit struct {
	p        *timetable.Project
	old      *timetable.Index
	from, to timetable.Week
	days     []int
	// first and last give, for each old period, the new ones that it touches. aligned says that the new week has them all.
	first, last []int
	aligned     bool
}

func newRefit(p *timetable.Project, to timetable.Week) *refit {
	r := &refit{p: p, old: timetable.NewIndex(p.Clone()), from: p.Week, to: to, aligned: true}
	for day := range r.from.Days {
		r.days = append(r.days, dayIn(to, r.from, day))
	}
	for _, period := range r.from.Periods {
		first, length := periodIn(to, period), 1
		if first < 0 {
			first, length = to.Touched(period.Start, period.End)
			r.aligned = false
		}
		r.first, r.last = append(r.first, first), append(r.last, first+length-1)
	}
	return r
}

// apply also keeps the departments to the days, hours and lunch that they had.
func (r *refit) apply(departments []timetable.DepartmentID) {
	p := r.p
	p.Week = r.to.Clone()
	r.meetings()
	for i := range p.Presets {
		r.preset(&p.Presets[i])
	}
	for i := range p.Exclusions {
		r.exclusion(&p.Exclusions[i])
	}
	for i := range p.Rules {
		rule := &p.Rules[i]
		rule.Times = each(rule.Times, r.times)
		for k, pattern := range rule.Patterns {
			rule.Patterns[k] = slices.Collect(r.daySet(timetable.DaysOf(pattern...)).All())
		}
	}
	for _, set := range p.StandardTimes {
		for i := range set.Choices {
			set.Choices[i].Days = r.daySet(set.Choices[i].Days)
		}
	}
	for i, b := range p.Bookings {
		if day := r.from.DayNamed(b.Day); day >= 0 {
			p.Bookings[i].Day = r.to.Days[r.days[day]].Name
		}
	}
	closed := r.closedTimes()
	for i := range p.Departments {
		if department := &p.Departments[i]; slices.Contains(departments, department.ID) {
			for _, e := range slices.Concat(closed, r.bells(department)) {
				e.ID = timetable.NewID[timetable.ExclusionID](p)
				p.Exclusions = append(p.Exclusions, forCourses(e, department.ID))
			}
		}
	}
}

func (r *refit) daySet(days timetable.DaySet) (moved timetable.DaySet) {
	for day := range days.All() {
		moved |= timetable.DaysOf(r.days[day])
	}
	return moved
}

func (r *refit) times(t timetable.Times) timetable.Times {
	if t.Day != timetable.EveryDay {
		t.Day = r.days[t.Day]
	}
	if t.From == 0 && t.To == len(r.from.Periods)-1 {
		return timetable.Times{Day: t.Day, To: len(r.to.Periods) - 1}
	}
	return timetable.Times{Day: t.Day, From: min(r.first[t.From], r.last[t.To]), To: max(r.first[t.From], r.last[t.To])}
}

// exactly is an exclusion of every day, to the minute.
func (r *refit) exactly(start, end timetable.Clock) timetable.Exclusion {
	first, length := r.to.Touched(start, end)
	return timetable.Exclusion{Times: timetable.Times{Day: timetable.EveryDay, From: first, To: first + length - 1}, Start: start, End: end}
}

func (r *refit) exclusion(e *timetable.Exclusion) {
	if wholeDay := e.From == 0 && e.To == len(r.from.Periods)-1; e.End == 0 && !r.aligned && !wholeDay {
		e.Start, e.End = r.from.Periods[e.From].Start, r.from.Periods[e.To].End
	}
	if e.Times = r.times(e.Times); e.End != 0 {
		touched := r.exactly(e.Start, e.End)
		e.From, e.To = touched.From, touched.To
	}
}

func (r *refit) preset(preset *timetable.Preset) {
	if preset.Days = r.daySet(preset.Days); preset.Days != 0 {
		preset.Day = preset.Days.First()
	} else if preset.Day != timetable.Open {
		preset.Day = r.days[preset.Day]
	}
	switch {
	case preset.Start == timetable.Open:
	case r.aligned && (preset.At == 0 || len(r.to.Periods) == len(r.from.Periods)):
		preset.Start = r.first[preset.Start]
	default:
		preset.At = cmp.Or(preset.At, r.from.Periods[preset.Start].Start)
		if preset.Start, _ = r.to.Touched(preset.At, preset.At+1); r.to.Periods[preset.Start].Start == preset.At && r.old.Section(preset.Meeting.Section).StandardTimes == 0 && !r.aligned {
			preset.At = 0
		}
	}
}

func (r *refit) meetings() {
	ruling := timetable.NewIndex(&timetable.Project{Week: r.to})
	for i := range r.p.Sections {
		section := &r.p.Sections[i]
		for k := range section.OnlyTimes {
			section.OnlyTimes[k].Days = r.daySet(section.OnlyTimes[k].Days)
		}
		for k := range section.TimeCosts {
			section.TimeCosts[k].Days = r.daySet(section.TimeCosts[k].Days)
		}
		for n := range section.Meetings {
			r.meeting(ruling, r.old.Meeting(timetable.MeetingID{Section: section.ID, Number: n + 1}), &section.Meetings[n])
		}
	}
}

// meeting gives a meeting its true minutes where the new periods would make it longer or shorter, and moves its placement.
func (r *refit) meeting(ruling *timetable.Index, old *timetable.MeetingInfo, meeting *timetable.Meeting) {
	at, placed := r.p.Timetable[old.ID]
	samePeriods := r.aligned && len(r.to.Periods) == len(r.from.Periods)
	if old.Section.StandardTimes != 0 || samePeriods || !r.to.Timed() {
		if placed {
			at.Day, at.Start, at.Exact.Days = r.days[at.Day], r.first[at.Start], r.daySet(at.Exact.Days)
			if !at.Exact.IsZero() && !samePeriods {
				at.Start = r.to.Place(at.Exact).Start
			}
			if !at.Exact.IsZero() {
				at.Day = at.Exact.Days.First()
			}
			r.p.Timetable[old.ID] = at
		}
		return
	}
	if !placed && old.Preset != nil && old.Preset.Start != timetable.Open {
		at.Start = old.Preset.Start
	}
	was := r.old.Extent(old, at)
	moved := func() (timetable.Placement, timetable.Extent) {
		info := &timetable.MeetingInfo{Meeting: *meeting, Section: old.Section}
		now := ruling.PlaceAt(info, r.days[at.Day], was.Start)
		return now, ruling.Extent(info, now)
	}
	if _, is := moved(); old.Length <= len(r.from.Periods) && (!r.aligned || is.End != was.End && (placed || old.TimeIsPreset())) {
		meeting.Minutes = int(was.End - was.Start)
		_, meeting.Length = r.to.Touched(was.Start, was.End)
	}
	if now, _ := moved(); placed {
		now.Rooms, now.Locked = at.Rooms, at.Locked
		r.p.Timetable[old.ID] = now
	}
}

// reached lists the stretches of the day that standard times and exact placements take, also outside the periods.
func (r *refit) reached() (stretches []timetable.Time) {
	for _, set := range r.old.Project.StandardTimes {
		stretches = append(stretches, each(set.Choices, func(c timetable.TimeChoice) timetable.Time { return c.Time })...)
	}
	for id, at := range r.old.Project.Timetable {
		if meeting := r.old.Meeting(id); meeting.IsExact(at) {
			extent := r.old.Extent(meeting, at)
			stretches = append(stretches, timetable.Time{Start: extent.Start, End: extent.End})
		}
	}
	return stretches
}

// closedTimes are the days and periods that the old week did not have.
func (r *refit) closedTimes() (closed []timetable.Exclusion) {
	for day := range r.to.Days {
		if !slices.Contains(r.days, day) {
			closed = append(closed, timetable.Exclusion{Times: timetable.Times{Day: day, To: len(r.to.Periods) - 1}})
		}
	}
	reached := r.reached()
	if !r.aligned {
		start, end := r.from.Periods[0].Start, r.from.Periods[len(r.from.Periods)-1].End
		for _, t := range reached {
			start, end = min(start, t.Start), max(end, t.End)
		}
		if r.to.Periods[0].Start < start {
			closed = append(closed, r.exactly(0, start))
		}
		if end < endOfDay {
			closed = append(closed, r.exactly(end, endOfDay))
		}
		return closed
	}
	var foreign timetable.PeriodSet
	for at, period := range r.to.Periods {
		if !slices.Contains(r.first, at) && !slices.ContainsFunc(reached, func(t timetable.Time) bool { return t.Start < period.End && period.Start < t.End }) {
			foreign |= timetable.Span(at, 1)
		}
	}
	for start, length := range foreign.Runs() {
		closed = append(closed, timetable.Exclusion{Times: timetable.Times{Day: timetable.EveryDay, From: start, To: start + length - 1}})
	}
	return closed
}

// bells gives a department its own lunch and starts where the new week's differ. A lunch that is no period of that week is returned as an exclusion.
func (r *refit) bells(department *timetable.Department) []timetable.Exclusion {
	lunch := r.old.Lunch(department.ID)
	if !r.aligned && department.Starts == "" {
		department.Starts = timetable.NewStartList(each(r.from.Periods, func(p timetable.Period) timetable.Clock { return p.Start })...)
	}
	switch {
	case department.Lunch != "" && r.aligned:
	case lunch != timetable.NoLunch && r.aligned && r.first[lunch] != r.to.Lunch:
		department.Lunch = r.to.Periods[r.first[lunch]].StartText()
	case lunch != timetable.NoLunch && r.aligned || r.to.Lunch == timetable.NoLunch:
		department.Lunch = ""
	default:
		department.Lunch = timetable.WithoutLunch
	}
	at := slices.IndexFunc(r.p.Rules, func(rule timetable.Rule) bool {
		return rule.Kind == timetable.KeepLunch && rule.Weight != timetable.Off
	})
	if r.aligned || lunch == timetable.NoLunch || at < 0 {
		return nil
	}
	e := r.exactly(r.from.Periods[lunch].Start, r.from.Periods[lunch].End)
	e.Label = "Lunch" //wording:fixed A label is the project's own data.
	if r.p.Rules[at].Weight != timetable.Hard {
		e.Strength = timetable.Undesirable
	}
	return []timetable.Exclusion{e}
}

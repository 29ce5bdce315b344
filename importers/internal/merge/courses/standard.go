package courses

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

const (
	eveningBegins timetable.Clock = 17 * 60
	saturday      words.Weekday   = 5
	// leastToOffer is how many sections must meet on several days at one time, for a warning to offer standard times.
	leastToOffer = 3
	// leastToJudge is how many sections a set needs, for hours that only one of them has to count as an exception.
	leastToJudge = 12
)

// regularTime returns the one time at which all the offering's meetings are held, if they can be taken whole.
func (m *Merger) regularTime(o *offering) (t timetable.Time) {
	if len(o.meetings) == 0 || !m.Project.Week.Timed() {
		return t
	}
	first := o.meetings[0]
	for _, at := range o.meetings {
		sameWeeks := at.weeks == first.weeks || at.held == nil && at.dates == first.dates && at.dates != words.Stretch{} && at.row == first.row
		sameRoom := at.setting().room == first.setting().room || !m.Presets && !m.Placements
		if at.dayAt < 0 || at.Span != first.Span || t.Days.Has(at.dayAt) || !sameWeeks || !sameRoom || at.teachers != first.teachers && at.teachers != "" {
			return timetable.Time{}
		}
		t.Days |= timetable.DaysOf(at.dayAt)
	}
	t.Start, t.End = first.From, first.To
	return t
}

// setName is equal for times that a registrar would swap: MWF for 50 minutes with TR for 75,
// but neither with one long sitting, an evening or a weekend.
//
//wording:fixed The name becomes the project's own data.
func setName(o *offering) string {
	t := o.regular
	name := fmt.Sprintf("%d minutes a week", t.Days.Count()*int(t.End-t.Start))
	if t.Days.Count() == 1 {
		name = fmt.Sprintf("%d minutes at once", int(t.End-t.Start))
	}
	if o.meetings[0].day >= saturday {
		return name + " (weekend)"
	} else if t.Start >= eveningBegins {
		return name + " (evening)"
	}
	return name
}

// inferStandardTimes makes sets of the times that the lists use, or offers to.
// A section that has standard times already goes on having them.
func (m *Merger) inferStandardTimes(offerings []*offering) {
	var regular []*offering
	severalDays, timed := 0, 0
	for _, o := range offerings {
		if len(o.sittings) > 0 {
			timed++
		}
		if o.regular = m.regularTime(o); o.namesSet() {
			continue
		}
		if !o.regular.IsZero() {
			regular = append(regular, o)
		}
		if o.regular.Days.Count() > 1 && m.Project.Sections[o.section].StandardTimes == 0 && !o.rows[0].OwnList {
			severalDays++
		}
	}
	if severalDays > 0 || m.StandardTimes {
		m.Regular = len(regular)
	}
	if !m.StandardTimes && severalDays >= leastToOffer && 2*len(regular) > timed {
		m.NoticeOf(message.New("{count, plural, one {# section keeps} other {# sections keep}} to one time on all their days; take these as standard times{remedy, aside}, or solving will place each day's meeting by itself",
			message.With("count", len(regular)), core.Remedies(message.Remedy{Option: "standard-times"})), message.Text{})
	}
	for _, alike := range groupBy(regular, setName) {
		uses := map[words.Span]int{}
		for _, o := range alike {
			uses[o.meetings[0].Span]++
		}
		for _, o := range alike {
			name := setName(o)
			if len(alike) >= leastToJudge && uses[o.meetings[0].Span] == 1 {
				name += " at " + o.regular.Start.String() //wording:fixed The name becomes the project's own data.
			}
			if had := m.Project.Sections[o.section].StandardTimes; m.StandardTimes || had != 0 {
				o.standard = core.Use(m.State, m.setFor(o.regular, had, name))
			}
		}
	}
}

func (o *offering) namesSet() bool { return o.saying(wb.StandardSet).Says(wb.StandardSet) }

// setFor returns the section's own set if that has the time, and else adds the time to the set of that name.
func (m *Merger) setFor(t timetable.Time, had timetable.StandardTimesID, name string) timetable.StandardTimesID {
	sets := &m.Project.StandardTimes
	offers := func(set timetable.StandardTimes) bool {
		return slices.ContainsFunc(set.Choices, func(choice timetable.TimeChoice) bool { return choice.Time == t })
	}
	if slices.ContainsFunc(*sets, func(set timetable.StandardTimes) bool { return set.ID == had && offers(set) }) {
		return had
	}
	at := slices.IndexFunc(*sets, func(set timetable.StandardTimes) bool { return wb.Key(set.Name) == wb.Key(name) })
	if at < 0 {
		at, *sets = len(*sets), append(*sets, timetable.StandardTimes{ID: timetable.NewID[timetable.StandardTimesID](m.Project), Name: name})
	}
	set := &(*sets)[at]
	if !offers(*set) {
		set.Choices = append(set.Choices, timetable.TimeChoice{Time: t})
		slices.SortStableFunc(set.Choices, func(a, b timetable.TimeChoice) int {
			return cmp.Or(cmp.Compare(a.Days.First(), b.Days.First()), cmp.Compare(a.Days, b.Days), cmp.Compare(a.Start, b.Start))
		})
		m.Notice("The list's times became sets of standard times", name)
	}
	return set.ID
}

// asOne is the one meeting of a section at a standard time. It has the weeks in which most of its days are held.
func (m *Merger) asOne(o *offering) placed {
	one := o.meetings[0]
	one.start, one.length = m.Project.Week.Touched(one.From, one.To)
	one.minutes, one.time = 0, o.regular
	if slices.ContainsFunc(o.meetings, func(p placed) bool { return p.weeks != one.weeks }) {
		var weeks timetable.WeekNumbers
		for week := range m.calendar.teaching.All() {
			if held := slices.DeleteFunc(slices.Clone(o.meetings), func(p placed) bool { return !m.calendar.numbers(p.weeks).Has(week) }); 2*len(held) > len(o.meetings) {
				weeks |= timetable.WeekRange(week, week)
			}
		}
		one.weeks = m.calendar.named(cmp.Or(weeks, m.calendar.numbers(one.weeks)))
	}
	return one
}

// seatRooms gives each new room of unknown size the seats of its largest class, so that solving puts no larger one there.
func (m *Merger) seatRooms(offerings []*offering, firstNew int) {
	largest := map[int]int{}
	for _, o := range offerings {
		for _, s := range o.meetings {
			if len(s.rooms) == 0 {
				continue
			}
			if at, found := m.RoomAt.Find(core.Named(s.rooms[0])); found {
				largest[at] = max(largest[at], m.Project.Sections[o.section].Size)
			}
		}
	}
	for at := firstNew; at < len(m.Project.Rooms); at++ {
		if room := &m.Project.Rooms[at]; room.Capacity == timetable.AnySize && largest[at] > 0 {
			room.Capacity = largest[at]
			m.Notice("New rooms of unknown size were given the seats of their largest class; correct those that hold more", room.Name)
		}
	}
}

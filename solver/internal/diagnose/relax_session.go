package diagnose

import (
	"slices"
	"time"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// trySession judges a changed session, in which the instant checks find no more than before.
func (r *relaxer) trySession(x *timetable.Index, after []Finding) outcome {
	switch {
	case slices.ContainsFunc(after, func(f Finding) bool {
		return slices.Equal(f.Meetings, r.finding.Meetings) && f.Holder == r.finding.Holder
	}):
		return useless
	case len(after) > 0:
		return removesCause
	case searchSession(r.ctx, x, remedySteps).Cost.Hard == 0:
		return givesTimetable
	case r.before > 0:
		return removesCause
	}
	return useless
}

func (r *relaxer) sessionFamilies() []func() {
	return []func(){
		r.unlock, r.dropPresets, r.lengthenSitting, r.freeSplits, r.widenRooms, r.freeTimes, r.changeLimits, r.easeInvigilation, r.shareRooms, r.addDate, r.easeRoomNeeds, r.addRoom, r.softenRules,
	}
}

// lengthenSitting offers to make a sitting long enough for the finding's exams, where the next leaves time.
func (r *relaxer) lengthenSitting() {
	week, minutes := r.Project.Week, 0
	for _, m := range r.meetings {
		minutes = max(minutes, r.Meetings[m].Minutes)
	}
	var changes []Relaxation
	for s, sitting := range week.Sittings {
		end := sitting.Start + timetable.Clock(minutes)
		if hasRoom := s == len(week.Sittings)-1 || week.Sittings[s+1].Date != sitting.Date || week.Sittings[s+1].Start >= end; !hasRoom || sitting.Minutes >= minutes {
			continue
		}
		at := week.PlaceOf(sitting)
		changes = append(changes, Relaxation{
			Label: message.New("Lengthen the sitting on {when} to {minutes, plural, one {# minute} other {# minutes}}", message.With("when", week.SayWhen(at.Day, at.Start, 1)), message.With("minutes", minutes)),
			Apply: func(p *timetable.Project) {
				p.Week.Sittings[s].Minutes = minutes
				if period := &p.Week.Periods[at.Start]; at.Start == len(week.Periods)-1 {
					period.End = max(period.End, end)
				} else {
					period.End = min(max(period.End, end), week.Periods[at.Start+1].Start)
				}
			},
		})
	}
	r.offerFirst(changes...)
}

// addDate offers further weekdays after the session, each with the sittings of its fullest day.
func (r *relaxer) addDate() {
	week := r.Project.Week
	var fullest []timetable.Sitting
	for _, day := range week.Days {
		if own := slices.DeleteFunc(slices.Clone(week.Sittings), func(s timetable.Sitting) bool { return s.Date != day.Date }); len(own) > len(fullest) {
			fullest = own
		}
	}
	var changes []Relaxation
	for day := week.Days[len(week.Days)-1]; len(changes) < mostTried; {
		day = nextDay([]timetable.Day{day})
		if weekday := day.Date.Time().Weekday(); weekday == time.Saturday || weekday == time.Sunday {
			continue
		}
		week.Days, week.Sittings = append(slices.Clip(week.Days), day), slices.Clip(week.Sittings)
		for _, sitting := range fullest {
			sitting.Date = day.Date
			week.Sittings = append(week.Sittings, sitting)
		}
		longer := week
		changes = append(changes, Relaxation{
			Label: message.New("{count, plural, one {Add a day of sittings: {day}} other {Add # days of sittings, up to {day}}}", message.With("count", len(changes)+1), message.With("day", day.Name)),
			Apply: func(p *timetable.Project) { p.Week = longer.Clone() },
		})
	}
	r.offerFirst(changes...)
}

func (r *relaxer) freeSplits() {
	if r.aboutRooms() {
		r.widen(func(s *timetable.Section) bool { return s.SplitOver != 0 }, func(s *timetable.Section) { s.SplitOver = 0 },
			func(sections message.Value) message.Text {
				return message.New("Let {sections} use as many rooms as needed", sections)
			})
	}
}

func (r *relaxer) shareRooms() {
	if r.finding.Holder.Kind == timetable.RoomHolder && slices.ContainsFunc(r.Project.Rooms, func(room timetable.Room) bool { return !room.Shared }) {
		r.offerFirst(Relaxation{Label: message.New("Let exams share rooms"), Apply: func(p *timetable.Project) {
			for i := range p.Rooms {
				p.Rooms[i].Shared = true
			}
		}})
	}
}

// easeInvigilation offers a higher most of duties, and fewer invigilators for a room.
func (r *relaxer) easeInvigilation() {
	if !slices.ContainsFunc(r.suspects(), func(rule *timetable.Rule) bool { return rule.Kind == timetable.Invigilators }) {
		return
	}
	asked := r.Project.Invigilation
	var more, fewer []Relaxation
	for step := 1; step <= mostTried; step++ {
		more = append(more, Relaxation{Label: message.New("Raise each invigilator's most duties by {count}", message.With("count", step)), Apply: func(p *timetable.Project) {
			for i := range p.Instructors {
				if most := &p.Instructors[i].MostDuties; most.IsSet && most.Value > 0 {
					most.Value += step
				}
			}
		}})
		eased := timetable.Invigilation{PerRoom: max(min(1, asked.PerRoom), asked.PerRoom-step), OneFor: asked.OneFor + asked.OneFor*step/2}
		label := message.New("Ask for {count, plural, one {# invigilator} other {# invigilators}} in a room", message.With("count", eased.PerRoom))
		if eased.OneFor > 0 {
			label = message.New("Ask for one invigilator for every {students, plural, one {student} other {# students}}, and at least {count} in a room", message.With("students", eased.OneFor), message.With("count", max(1, eased.PerRoom)))
		}
		fewer = append(fewer, Relaxation{Label: label, Apply: func(p *timetable.Project) { p.Invigilation = eased }})
	}
	r.offerFirst(more...)
	r.offerFirst(fewer...)
}

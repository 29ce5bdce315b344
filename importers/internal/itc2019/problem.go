package itc2019

import (
	"slices"

	"github.com/termweave/termweave/internal/ground/itcfile"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

const (
	slot     = itcfile.Slot
	wholeDay = itcfile.SlotsPerDay
)

// reader holds what later parts of a problem refer to.
type reader struct {
	values
	project *timetable.Project
	weights struct{ time, room, distribution int }
	// optimization is the element that has the weights.
	optimization *element
	courseIDs    map[string]timetable.CourseID
	rooms        map[string]timetable.RoomID
	classes      map[string]timetable.SectionID
	// sets finds a set of standard times by its choices.
	sets map[string]timetable.StandardTimesID
}

// ReadProblem reads a problem.
func ReadProblem(data []byte) (p *timetable.Project, warnings []message.Text, err error) {
	root, err := parse(data)
	if err != nil {
		return nil, nil, err
	}
	p = &timetable.Project{Timetable: timetable.Timetable{}}
	r := &reader{project: p, courseIDs: map[string]timetable.CourseID{}, rooms: map[string]timetable.RoomID{}, classes: map[string]timetable.SectionID{}, sets: map[string]timetable.StandardTimesID{}}
	for _, part := range []func(*element){r.header, r.roomList, r.courses, r.ruling, r.unavailability, r.distributions, r.students, r.validate} {
		if part(root); r.err != nil {
			return nil, nil, r.err
		}
	}
	return p, warnings, nil
}

func (r *reader) header(root *element) {
	p, week := r.project, timetable.Week{Lunch: timetable.NoLunch}
	//wording:fixed A project's day names are its own data.
	weekdays := []string{"Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"}
	for _, name := range weekdays[:r.whole(root, "nrDays", 1, len(weekdays))] {
		week.Days = append(week.Days, timetable.Day{Name: name})
	}
	p.Week, p.Semester = week, timetable.Semester{Name: root.get("name"), Length: r.whole(root, "nrWeeks", 1, timetable.MaxWeeks)}
	if r.whole(root, "slotsPerDay", 1, 24*60) != wholeDay {
		r.fail(root, "only slots of five minutes can be read; slotsPerDay must be {slots}", message.With("slots", wholeDay))
	}
	weights := slices.Collect(root.all("optimization"))
	if len(weights) != 1 {
		r.fail(root, "it needs one optimization element, with the weights of time, room and distribution")
		return
	}
	r.optimization = weights[0]
	weight := func(name string) int { return r.whole(weights[0], name, 0, int(timetable.MaxWeight)) }
	r.weights.time, r.weights.room, r.weights.distribution = weight("time"), weight("room"), weight("distribution")
}

// cost is an element's penalty times its weight.
func (r *reader) cost(e *element, weight int) int {
	return r.whole(e, "penalty", 0, timetable.MaxCost/max(1, weight)) * weight
}

// time reads days, weeks and a stretch of the day, and reports whether it has any date.
func (r *reader) time(e *element) (t timetable.Time, held bool) {
	p, start := r.project, r.whole(e, "start", 0, wholeDay-1)
	weeks := timetable.WeekNumbers(r.bits(e, "weeks", p.Semester.Length))
	t.Days = timetable.DaySet(r.bits(e, "days", len(p.Week.Days)))
	t.Start, t.End = timetable.Clock(start)*slot, timetable.Clock(start+r.whole(e, "length", 1, wholeDay))*slot
	if weeks.Count() < p.Semester.Length {
		t.Weeks.Numbers = weeks
	}
	return t, t.Days != 0 && weeks != 0
}

// ruling gives the week a period for each hour from the first class to the last.
func (r *reader) ruling(root *element) {
	const hour = 60
	p, first, last := r.project, wholeDay*slot, timetable.Clock(0)
	for _, set := range p.StandardTimes {
		for _, choice := range set.Choices {
			first, last = min(first, choice.Start), max(last, choice.End)
		}
	}
	if last == 0 {
		r.fail(root, "it has no classes; add them under courses, course, config and subpart")
	}
	for start := first / hour * hour; start < last; start += hour {
		p.Week.Periods = append(p.Week.Periods, timetable.Period{Start: start, End: start + hour})
	}
}

// validate catches what is beyond a project's limits.
func (r *reader) validate(*element) {
	for _, problem := range r.project.Validate() {
		if !problem.Warning {
			r.err = problem.Say().Err()
			return
		}
	}
}

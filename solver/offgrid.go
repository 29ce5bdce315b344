package solver

import (
	"slices"

	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/solver/internal/search"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// CheckFor returns the error with which Solve would refuse the index's project, because the method cannot solve it.
func (o Options) CheckFor(index *timetable.Index) error {
	method, err := findMethod(o.Method)
	if err == nil && !method.OffGrid {
		_, err = onTheGrid(index, method, o.fixed(index.Project))
	}
	return err
}

// onTheGrid returns the index for a method that knows only periods, or says why it cannot solve the project.
// Such a method can do without an exact time that is only the present place of a meeting which it will place anew.
func onTheGrid(index *timetable.Index, method search.Method, fixed func(timetable.MeetingID) bool) (*timetable.Index, error) {
	if usual := registry()[0]; index.Project.Week.HasSittings() {
		return nil, message.Error("The method {method} knows nothing of an exam session's sittings and seats. Use the method {usual}{remedy, aside}, which solves every project.",
			message.With("method", called(method)), message.With("usual", called(usual)), message.With("remedy", message.Remedy{Option: "method", Value: usual.Name}))
	}
	if index.OnGrid() && index.Project.Timetable.OnGrid() {
		return index, nil
	}
	refuse := func(cause message.Text) error {
		usual := registry()[0]
		return message.Error("The method {method} works only with whole periods, but {cause}. Use the method {usual}{remedy, aside}, which solves every project.",
			message.With("method", called(method)), message.With("cause", cause), message.With("usual", called(usual)), message.With("remedy", message.Remedy{Option: "method", Value: usual.Name}))
	}
	if !index.OnGrid() {
		return nil, refuse(offGridCause(index))
	}
	project := *index.Project
	project.Timetable = project.Timetable.Clone()
	for m := range index.Meetings {
		id := index.Meetings[m].ID
		if at := project.Timetable[id]; !at.Exact.IsZero() && fixed(id) {
			return nil, refuse(message.New("{meeting} must stay at {time}", message.With("meeting", index.SayMeeting(id)), message.With("time", project.Week.SayTime(at.Exact))))
		}
	}
	for id, at := range project.Timetable {
		if !at.Exact.IsZero() {
			delete(project.Timetable, id)
		}
	}
	return timetable.NewIndex(&project), nil
}

// called names a method as the reader chooses it.
func called(method search.Method) message.Text {
	return message.Either(message.Verbatim(method.Name), message.New("“{title}”", message.With("title", message.New(method.Title))))
}

// offGridCause names the first thing in the data or rules that takes the project off the grid, as a clause.
func offGridCause(index *timetable.Index) message.Text {
	p := index.Project
	if len(p.Requests) > 0 {
		return message.New("the project has students' requests")
	}
	if len(p.Demand) > 0 {
		return message.New("the project has head counts of demand")
	}
	for i := range p.Sections {
		section := &p.Sections[i]
		name := message.With("section", index.SectionName(section.ID))
		switch {
		case section.StandardTimes != 0:
			return message.New("{section} meets at standard times", name)
		case slices.ContainsFunc(section.Meetings, func(m timetable.Meeting) bool { return m.Minutes != 0 }):
			return message.New("{section} has its length in minutes", name)
		case slices.ContainsFunc(section.Meetings, func(m timetable.Meeting) bool { return m.Numbers != 0 }):
			return message.New("{section} meets in numbered weeks", name)
		case len(section.Rooms) > 0:
			return message.New("{section} lists its own rooms", name)
		case section.Elective:
			return message.New("the project has electives, such as {section}", name)
		case section.Alternatives != "":
			return message.New("{section} is one of several alternatives", name)
		}
	}
	if p.LeavesStaffOpen() {
		return message.New("the project has instructors to choose")
	}
	for _, department := range p.Departments {
		if department.Starts != "" {
			return message.New("{department} has starting times of its own", message.With("department", department.Name))
		}
	}
	for _, preset := range p.Presets {
		if preset.At != 0 || preset.Days != 0 || !preset.Weeks.IsEvery() {
			return message.New("{meeting} is preset {preset}", message.With("meeting", index.SayMeeting(preset.Meeting)), message.With("preset", index.SayPreset(preset)))
		}
	}
	for _, e := range p.Exclusions {
		if !e.OnGrid() {
			return message.New("an exclusion is given in minutes or weeks: {time}", message.With("time", p.Week.SayExclusion(e)))
		}
	}
	for i := range p.Rules {
		if rule := &p.Rules[i]; rule.Weight != timetable.Off && (!rule.Kind.OnGrid() || rule.Gap != 0) {
			return message.New("the project has the rule “{rule}”", message.With("rule", describe.Rule(index, rule)))
		}
	}
	return message.New("the project has journeys between rooms")
}

package solver

import (
	"context"
	"slices"
	"time"

	"github.com/termweave/termweave/timetable"
)

// mending is one way to repair a project with requests, and what it disturbs.
type mending struct {
	*Result
	unplaced, retimed, moved, students int
}

func (m mending) rank() []int {
	return []int{m.unplaced, m.Cost.Hard, m.retimed, m.moved, m.students, m.Cost.Soft}
}

// repairWithStudents first moves students alone. If a hard rule is still broken, it repairs the meetings around some of the
// enrolments in turn, lets the students follow, and takes the best outcome.
func repairWithStudents(ctx context.Context, project *timetable.Project, options Options, started time.Time) *Result {
	index := timetable.NewIndex(project)
	run := timetable.Run{Method: repairMethod, Seed: options.Seed, Threads: 1, Started: started, Choices: index.Project.Choices}
	run.Timetable = kept(index, func(timetable.MeetingID) bool { return true })
	best := followed(index, &Result{Run: run})
	// Each repair's own progress would lack the students who are to follow, and patience is for the last.
	hurried := options
	hurried.OnProgress, hurried.Time, options.OnProgress = nil, 0, nil
	settled, wished := best.Choices, wishedFor(index, best.Choices)
	attempts := [][]timetable.Enrolment{firmAmong(index, wished), index.Project.Choices.Enrolments, wished, nil}
	for i, enrolments := range attempts {
		// Once all is mended, only a repair around the students as they were may move fewer of them.
		isLast := i == len(attempts)-1
		if ctx.Err() != nil || best.Cost.Hard == 0 && (i != 1 || best.students == 0) {
			break
		}
		if slices.ContainsFunc(attempts[:i], func(earlier []timetable.Enrolment) bool { return slices.Equal(earlier, enrolments) }) && !isLast {
			continue
		}
		around, steering := project.With(timetable.Choices{Enrolments: enrolments, Postings: settled.Postings}), hurried
		if isLast {
			steering = options
		}
		if tried := followed(index, repairMeetings(ctx, around, steering, started)); slices.Compare(tried.rank(), best.rank()) < 0 {
			best = tried
		}
	}
	best.Duration = time.Since(started)
	best.Curve = []timetable.CurvePoint{{Elapsed: best.Duration, Cost: best.Cost}}
	return best.Result
}

// followed gives the result the project's students, moved as far as its timetable needs.
func followed(index *timetable.Index, result *Result) mending {
	project := index.Project
	after := project.With(timetable.Choices{Enrolments: project.Choices.Enrolments, Postings: result.Choices.Postings})
	after.Timetable = result.Timetable
	placing := NewPlacer(timetable.NewIndex(after)).Place()
	result.Choices = placing.Choices()
	result.Cost = index.With(result.Choices).Cost(result.Timetable)
	m := mending{Result: result, unplaced: len(index.Meetings) - len(result.Timetable), students: placing.Moved}
	for id, at := range result.Timetable {
		if was, placed := project.Timetable[id]; placed && !was.Same(at) {
			m.moved++
			if at.Rooms = was.Rooms; !was.Same(at) {
				m.retimed++
			}
		}
	}
	return m
}

// wishedFor returns the chosen enrolments, and for each request that they leave unmet those that it had, or else those that it cannot do without.
func wishedFor(index *timetable.Index, choices timetable.Choices) []timetable.Enrolment {
	wished, after := slices.Clone(choices.Enrolments), index.With(choices)
	for i := range after.Project.Requests {
		request := &after.Project.Requests[i]
		if after.Met(request) != 0 {
			continue
		}
		for _, way := range index.Ways(request.Course) {
			for _, part := range way.Parts {
				for _, section := range part.Sections {
					enrolment := timetable.Enrolment{Student: request.Student, Section: section.ID}
					hasRoom := after.Enrolled(section.ID) < section.Limit.Or(timetable.MaxSeats)
					if hasRoom && (index.IsChosen(enrolment) || isSole(index, section)) {
						wished = append(wished, enrolment)
					}
				}
			}
		}
	}
	return wished
}

// firmAmong keeps the enrolments that no other section can replace.
func firmAmong(index *timetable.Index, enrolments []timetable.Enrolment) []timetable.Enrolment {
	return slices.DeleteFunc(slices.Clone(enrolments), func(e timetable.Enrolment) bool {
		return !index.Student(e.Student).Pinned && !isSole(index, index.Section(e.Section))
	})
}

func isSole(index *timetable.Index, section *timetable.Section) bool {
	ways := index.Ways(section.Course)
	return len(ways) == 1 && slices.ContainsFunc(ways[0].Parts, func(part timetable.Part) bool { return len(part.Sections) == 1 && part.Sections[0].ID == section.ID })
}

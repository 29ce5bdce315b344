package exporters_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/termweave/termweave/assets"
	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/timetable"
)

// sitting is a meeting as a reader finds it on a page: its code, its day's column, and its first and last row's labels.
type sitting struct {
	code        string
	day         int
	first, last string
}

// week is what one holder's page must show.
type week struct {
	title    string
	sittings []sitting
}

var weekViews = []exporters.View{exporters.Terms, exporters.Instructors, exporters.Rooms}

// expectedWeeks works out the pages of weekViews from the project's data, without the grid model.
func expectedWeeks(p *timetable.Project) []week {
	x := timetable.NewIndex(p)
	var weeks []week
	for _, view := range weekViews {
		for _, holder := range x.Views(view.Holders()) {
			w := week{title: x.Name(holder)}
			for _, meeting := range x.Meetings {
				at, placed := p.Timetable[meeting.ID]
				if placed && (slices.ContainsFunc(meeting.Section.Terms, func(t timetable.TermGroup) bool { return t.Term.Holder() == holder }) ||
					slices.ContainsFunc(meeting.Section.Instructors, func(id timetable.InstructorID) bool { return id.Holder() == holder }) ||
					slices.ContainsFunc(at.Rooms, func(id timetable.RoomID) bool { return id.Holder() == holder })) {
					w.sittings = append(w.sittings, sitting{
						x.SectionName(meeting.ID.Section), at.Day, p.Week.Hours(at.Start, 1), p.Week.Hours(at.Start+meeting.Length-1, 1),
					})
				}
			}
			weeks = append(weeks, w)
		}
	}
	return weeks
}

func sameSittings(t *testing.T, want week, got []sitting) {
	t.Helper()
	listed := func(sittings []sitting) (all []string) {
		for _, s := range sittings {
			all = append(all, fmt.Sprint(s))
		}
		return slices.Sorted(slices.Values(all))
	}
	if !slices.Equal(listed(got), listed(want.sittings)) {
		t.Errorf("%s shows\n%v\nbut has\n%v", want.title, listed(got), listed(want.sittings))
	}
}

// scrambled gives the project a timetable full of clashes and gaps.
func scrambled(p *timetable.Project, seed uint64) *timetable.Project {
	p.Timetable = testproject.RandomTimetable(p, seed)
	return p
}

// eachProject runs a read-back test on the hand-made projects and on some random ones.
func eachProject(t *testing.T, random uint64, test func(*testing.T, *timetable.Project)) {
	run := func(name string, p *timetable.Project) { t.Run(name, func(t *testing.T) { test(t, p) }) }
	run("small", smallProject().Project)
	run("unfinished", unfinishedProject().Project)
	run("crowded", crowdedProject(3, 4).Project)
	run("dense", crowdedProject(1, 1).Project)
	run("sample", scrambled(assets.Sample(), 1))
	for seed := range random {
		p := scrambled(testproject.Random(seed), seed)
		// Exam sessions have tests of their own.
		for i := range p.Week.Days {
			p.Week.Days[i].Date = timetable.Date{}
		}
		if len(p.Terms) > 0 {
			run(fmt.Sprint("random ", seed), p)
		}
	}
}

package workflow

import (
	"context"
	"path/filepath"
	"slices"
	"testing"

	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/solver"
	"github.com/termweave/termweave/timetable"
)

// withChoices has two students who ask for a course of two sections, which one person can teach.
func withChoices(t *testing.T) *Session {
	t.Helper()
	p := timetable.New()
	p.LastID += 100
	meetings := []timetable.Meeting{{Length: 1}}
	p.Courses, p.Instructors = []timetable.Course{{ID: 51, Code: "GEO1"}}, []timetable.Instructor{{ID: 52, Name: "Ida"}}
	p.Sections = []timetable.Section{{ID: 61, Course: 51, Name: "1", Meetings: meetings}, {ID: 62, Course: 51, Name: "2", Meetings: meetings}}
	p.Students = []timetable.Student{{ID: 71, Code: "a"}, {ID: 72, Code: "b"}}
	p.Requests, p.Abilities = []timetable.Request{{Student: 71, Course: 51}, {Student: 72, Course: 51}}, []timetable.Ability{{Instructor: 52, Course: 51}}
	p.Choices = bothIn(61)
	s, err := Replace(filepath.Join(t.TempDir(), "autumn"+Extension), p)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = s.Close() })
	return s
}

func bothIn(section timetable.SectionID) timetable.Choices {
	return timetable.Choices{
		Enrolments: []timetable.Enrolment{{Student: 71, Section: section}, {Student: 72, Section: section}},
		Postings:   []timetable.Posting{{Section: section, Instructor: 52}},
	}
}

func wantPlaces(t *testing.T, s *Session, err error, want ...timetable.Enrolment) {
	t.Helper()
	if p := s.Project(); err != nil || !slices.Equal(p.Choices.Enrolments, want) || len(p.Enrolments) > 0 {
		t.Fatalf("got %v, given %v and chosen %v; want chosen %v", err, p.Enrolments, p.Choices.Enrolments, want)
	}
}

func TestChoicesFollowRunsPinsAndDeletions(t *testing.T) {
	s := withChoices(t)
	_, err := s.SolveWith(t.Context(), "Solve", func(context.Context, *timetable.Project, solver.Options) (*solver.Result, error) {
		pinned := s.Edit("Pin", func(p *timetable.Project) error { p.Students[0].Pinned = true; return nil })
		return &solver.Result{Run: timetable.Run{Choices: bothIn(62)}}, pinned
	}, solver.Options{})
	wantPlaces(t, s, err, timetable.Enrolment{Student: 72, Section: 62}, timetable.Enrolment{Student: 71, Section: 61})
	wantPlaces(t, s, s.Undo(), bothIn(61).Enrolments...)
	if err := s.Redo(); err != nil {
		t.Fatal(err)
	}
	err = s.Edit("Delete", func(p *timetable.Project) error {
		edit.Remove(p, edit.Selection{Students: []timetable.StudentID{72}})
		return nil
	})
	wantPlaces(t, s, err, timetable.Enrolment{Student: 71, Section: 61})
	wantPlaces(t, s, s.RestoreRun(s.Runs()[0].ID), timetable.Enrolment{Student: 71, Section: 62})
	err = s.Edit("Join", func(p *timetable.Project) error { _, err := edit.JoinSections(p, 61, 62); return err })
	wantPlaces(t, s, err, timetable.Enrolment{Student: 71, Section: 61})
	if p := s.Project(); !slices.Equal(p.Choices.Postings, bothIn(61).Postings) || len(p.Sections[0].Instructors) > 0 {
		t.Errorf("joining leaves %v chosen and %v named", p.Choices.Postings, p.Sections[0].Instructors)
	}
}

func TestNextSemesterRemembersWhoTaughtAndWhatWasTaken(t *testing.T) {
	next, err := withChoices(t).NextSemester(filepath.Join(t.TempDir(), "spring"+Extension), Carry{StandIns: true})
	if err != nil {
		t.Fatal(err)
	}
	defer next.Close()
	if p := next.Project(); !p.Abilities[0].LastTime || !p.Choices.IsEmpty() || len(p.Requests) != 2 || edit.HasRealRequests(p) {
		t.Errorf("got %v, %v, %v and %v", p.Abilities, p.Choices, p.Requests, p.Students)
	}
}

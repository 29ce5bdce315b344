package combine

import (
	"errors"
	"flag"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/ground/datasheets"
	"github.com/termweave/termweave/internal/ground/edit"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	tt "github.com/termweave/termweave/timetable"
)

var seeds = flag.Int("seeds", 30, "how many random projects to split and to combine")

func into(t testing.TB, base *tt.Project, options Options, files ...File) *Result {
	t.Helper()
	result, err := Into(base, files, options)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

// contents is a project's workbook as sorted lines, which is all its data whatever the identifiers and the order.
func contents(p *tt.Project) (lines []string) {
	for _, sheet := range datasheets.Of(p) {
		for _, row := range sheet.Rows {
			line := string(sheet.Table)
			for i, cell := range row {
				if cell != "" {
					line += fmt.Sprintf(" | %s=%s", sheet.Columns[i], cell)
				}
			}
			// These two sheets are written only when the order of their rows needs it.
			if sheet.Table != wb.Sources && sheet.Table != wb.Catalogue && sheet.Table != wb.Students {
				lines = append(lines, line)
			}
		}
	}
	x := tt.NewIndex(p)
	for _, c := range p.Courses {
		lines = append(lines, fmt.Sprint("course ", c.Code, c.Title, x.Name(c.Department.Holder())))
	}
	for _, s := range p.Students {
		term := x.Name(s.Term.Holder())
		s.ID, s.Term = 0, 0
		lines = append(lines, fmt.Sprint("student ", s, term))
	}
	for _, r := range p.Requests {
		lines = append(lines, fmt.Sprint("request ", x.Student(r.Student).Code, x.Name(r.Course.Holder()), r.Priority, x.Name(r.Alternative.Holder())))
	}
	for _, d := range p.Demand {
		lines = append(lines, fmt.Sprint("demand ", x.Name(d.First.Holder()), x.Name(d.Second.Holder()), d.Students))
	}
	for _, a := range p.Abilities {
		lines = append(lines, fmt.Sprint("can teach ", x.Name(a.Instructor.Holder()), x.Name(a.Course.Holder()), a.Part, a.Cost, a.LastTime))
	}
	for _, e := range p.Choices.Enrolments {
		lines = append(lines, fmt.Sprint("chosen ", x.Student(e.Student).Code, x.SectionName(e.Section)))
	}
	for _, posting := range p.Choices.Postings {
		lines = append(lines, fmt.Sprint("posted ", x.Name(posting.Instructor.Holder()), x.SectionName(posting.Section)))
	}
	slices.Sort(lines)
	return lines
}

// surplus lists the first few lines that one list has more often than the other.
func surplus(lines, other []string) []string {
	lines = slices.Clone(lines)
	for _, line := range other {
		if at := slices.Index(lines, line); at >= 0 {
			lines = slices.Delete(lines, at, at+1)
		}
	}
	return lines[:min(len(lines), 4)]
}

func mustEqual(t *testing.T, what string, got, want *tt.Project) {
	t.Helper()
	a, b := contents(got), contents(want)
	if !slices.Equal(a, b) {
		t.Fatalf("%s has %d lines for %d. It lacks\n%s\nand adds\n%s", what, len(a), len(b), strings.Join(surplus(b, a), "\n"), strings.Join(surplus(a, b), "\n"))
	}
	if a, b := tt.Score(got, got.Timetable), tt.Score(want, want.Timetable); a.Cost != b.Cost || !maps.Equal(a.ByRule, b.ByRule) {
		maps.DeleteFunc(a.ByRule, func(kind tt.RuleKind, cost int) bool { return b.ByRule[kind] == cost })
		t.Fatalf("%s costs %v, with %v, and not %v", what, a.Cost, a.ByRule, b.Cost)
	}
}

// faculty is a random project in which everything belongs to a department that has sections.
func faculty(seed uint64) *tt.Project {
	p := []func(uint64) *tt.Project{testproject.Random, testproject.RandomOffGrid}[seed%2](seed)
	for len(p.Departments) < 3 {
		p.Departments = append(p.Departments, tt.Department{ID: tt.NewID[tt.DepartmentID](p), Name: fmt.Sprint("School ", len(p.Departments))})
	}
	if seed%3 == 0 {
		testproject.WithOwnTerms(p, seed)
	}
	if seed%4 == 1 {
		testproject.WithChoices(p, seed)
	}
	if seed%5 == 0 {
		testproject.WithBookings(p, seed)
	}
	p.Timetable = testproject.RandomTimetable(p, seed)
	testproject.AddRandomDateChanges(p, seed)
	for i := range p.Courses {
		p.Courses[i].Department = p.Departments[i%len(p.Departments)].ID
	}
	teaching := teachingIDs(p)
	for i := 0; len(teaching) > 0 && i < len(p.Terms); i++ {
		p.Terms[i].Department = teaching[i%len(teaching)]
	}
	for i := 0; len(teaching) > 0 && i < len(p.Instructors); i++ {
		p.Instructors[i].Department = teaching[i%len(teaching)]
	}
	used := usedBy(p, func(tt.SectionID) bool { return true }, func(tt.CourseID) bool { return true })
	var idle edit.Selection
	idle.Departments = without(each(p.Departments, func(d tt.Department) tt.DepartmentID { return d.ID }), teaching)
	for _, course := range only(p.Courses, func(c tt.Course) bool { return slices.Contains(idle.Departments, c.Department) }) {
		idle.Courses = append(idle.Courses, course.ID)
	}
	for _, student := range only(p.Students, func(s tt.Student) bool { return !used[int32(s.ID)] && s.Term == 0 }) {
		idle.Students = append(idle.Students, student.ID)
	}
	edit.Remove(p, idle)
	return p
}

func handBackAll(t *testing.T, p *tt.Project) (files []File) {
	for _, department := range Teaching(p) {
		part, _ := HandBack(p, department.ID)
		if err := tt.Invalid(part.Validate()); err != nil {
			t.Fatal(err)
		}
		files = append(files, File{department.Name + ".termweave", part})
	}
	return files
}

func TestAProjectThatIsSplitByDepartmentCombinesWithNothingLost(t *testing.T) {
	for seed := range uint64(*seeds) {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			whole := faculty(seed)
			mustEqual(t, "the project that took its parts back", into(t, whole, Options{}, handBackAll(t, whole)...).Project, whole)

			// No part can hold a rule that names sections of two, so only the project itself keeps those.
			x := tt.NewIndex(whole.Clone())
			whole.Rules = only(whole.Rules, func(rule tt.Rule) bool {
				if isForAllBookings(rule) && len(whole.Bookings) == 0 {
					return false
				}
				sections := append(each(rule.Scope.Meetings, func(id tt.MeetingID) tt.SectionID { return id.Section }), rule.Scope.Sections...)
				return len(distinctBy(sections, func(id tt.SectionID) tt.DepartmentID { return x.Course(x.Section(id).Course).Department })) < 2 &&
					(len(sections) == 0 || namesOnlySections(&rule.Scope) && rule.Kind != tt.KeptRooms)
			})
			// A new project lists its sections file by file, and links such as "in order" follow that order.
			order := teachingIDs(whole)
			slices.SortStableFunc(whole.Sections, func(a, b tt.Section) int {
				return slices.Index(order, x.Course(a.Course).Department) - slices.Index(order, x.Course(b.Course).Department)
			})
			parts := handBackAll(t, whole)
			combined := into(t, tt.New(), Options{}, parts...).Project
			mustEqual(t, "a new project of the parts", combined, whole)
			if again := into(t, combined, Options{}, parts...).Project; !reflect.DeepEqual(again.Clone(), combined.Clone()) {
				t.Error("the same copies changed the project")
			}
		})
	}
}

// Projects that have nothing to do with each other have any weeks, and the same names for different things.
func TestUnrelatedProjectsKeepEveryMeetingAtItsTrueTime(t *testing.T) {
	joined := 0
	for seed := range uint64(*seeds) {
		host, other := faculty(seed), faculty(seed+1001)
		for i := range other.Departments {
			other.Departments[i].Name += " abroad"
		}
		other.Semester = host.Semester
		result, err := Into(host, []File{{"other.termweave", other}}, Options{Name: "home"})
		if _, invalid := errors.AsType[*tt.InvalidError](err); invalid {
			t.Fatalf("seed %d: %v", seed, err)
		} else if err != nil {
			continue
		}
		joined++
		p := result.Project
		if len(p.Timetable) != len(host.Timetable)+len(other.Timetable) || len(p.Sections) != len(host.Sections)+len(other.Sections) {
			t.Fatalf("seed %d: %d meetings are placed, not %d and %d", seed, len(p.Timetable), len(host.Timetable), len(other.Timetable))
		}
		if got, want := trueTimes(p), append(trueTimes(host), trueTimes(other)...); host.Week.Timed() && other.Week.Timed() && !maps.Equal(setOf(got), setOf(want)) {
			t.Fatalf("seed %d: the times %v became %v", seed, without(want, got), without(got, want))
		}
	}
	if joined < *seeds/2 {
		t.Errorf("only %d pairs could be combined", joined)
	}
}

func trueTimes(p *tt.Project) []string {
	return each(bookingsOf(tt.NewIndex(p), func(*tt.Section) bool { return true }), func(b tt.Booking) string { return fmt.Sprint(b.Source, b.Day, b.Start, b.End) })
}

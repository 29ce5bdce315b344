package entering

import (
	"fmt"
	"testing"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/gui/internal/uitest"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/internal/ground/fields"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// retype writes out each row and reads the text into a blank one, which must come out the same.
// A field added to the model and to the random projects, but to no form, fails here.
func retype[R any, K comparable](t *testing.T, v *snapshot, s *subject[R, K], tidy func(R) R) {
	t.Helper()
	for _, row := range *s.rows(v.Project) {
		c, typed := newChange(v.Project.Clone(), v.Index), s.blank
		if s.id != nil {
			*s.id(&typed) = *s.id(&row)
		}
		for _, f := range s.fields {
			if err := f.set(c, &typed, f.get(v, &row)); err != nil {
				t.Fatalf("%s of %+v: %v", f.Label, row, err)
			}
		}
		equal(t, fmt.Sprintf("%+v", typed), fmt.Sprintf("%+v", tidy(row)))
	}
}

func same[R any](row R) R { return row }

func TestEveryFieldOfTheModelCanBeTyped(t *testing.T) {
	w := uitest.Blank(t)
	seen := map[timetable.RuleKind]bool{}
	for seed := range uint64(120) {
		p := testproject.Random(seed / 2)
		if seed%2 == 1 {
			p = testproject.RandomOffGrid(seed / 2)
		}
		if seed%4 > 1 {
			testproject.WithOwnTerms(p, seed)
		}
		v := &snapshot{Index: timetable.NewIndex(p), taken: func() map[timetable.StudentID][]timetable.SectionID { return sectionsTaken(p) }}
		retype(t, v, daySubject(w.Host), func(d dayRow) dayRow { d.position.lean = -1; return d })
		retype(t, v, periodSubject(), func(p periodRow) periodRow { p.position.lean, p.wasLunch = -1, false; return p })
		retype(t, v, departmentSubject(), same)
		retype(t, v, termSubject(), same)
		retype(t, v, groupSubject(), same)
		retype(t, v, instructorSubject(), same)
		retype(t, v, buildingSubject(), same)
		retype(t, v, journeySubject(w.Host), same)
		retype(t, v, roomSubject(), same)
		retype(t, v, roomJourneySubject(), same)
		retype(t, v, choiceSubject(w.Host), func(r edit.ChoiceRow) edit.ChoiceRow { r.Set = 0; return r })
		retype(t, v, courseSubject(), same)
		retype(t, v, sectionSubject(w.Host), func(s timetable.Section) timetable.Section {
			s = s.Clone()
			for i := range s.Meetings {
				s.Meetings[i].SourceID = 0
			}
			return s
		})
		retype(t, v, studentSubject(), same)
		retype(t, v, enrolmentSubject(), same)
		retype(t, v, presetSubject(), func(preset timetable.Preset) timetable.Preset {
			if preset.At != 0 {
				edit.PresetAt(p.Week, &preset, preset.At)
			}
			if preset.Day != timetable.Open && preset.Days.Count() <= 1 {
				if preset.Days = timetable.DaysOf(preset.Day); !meetsOnJust(v.Index, preset.Meeting, preset.Days) {
					preset.Days = 0
				}
			}
			return preset
		})
		retype(t, v, exclusionSubject(), same)
		retype(t, v, ruleSubject(w.Host), func(r timetable.Rule) timetable.Rule { seen[r.Kind] = true; return r })
	}
	equal(t, len(seen), len(testproject.TimeKinds()))
}

func TestTimesAmongAwkwardNames(t *testing.T) {
	week := timetable.Week{
		Days:    []timetable.Day{{Name: "Day 1"}, {Name: "Day 10"}},
		Periods: []timetable.Period{{Label: "8-9"}, {Label: "9-10"}, {Label: "1"}, {Label: "late"}},
	}
	times := []timetable.Times{{Day: 0, From: 0, To: 1}, {Day: 1, From: 2, To: 2}, {Day: 1, From: 0, To: 3}, {Day: timetable.EveryDay, From: 1, To: 1}}
	read, err := parseTimes(week, formatTimes(week, times))
	equal(t, err, nil)
	equal(t, read, times)
}

func TestAnImportedNameMayHoldTheSeparator(t *testing.T) {
	b := testproject.New()
	want := []timetable.InstructorID{b.Instructor("Byron; Ada"), b.Instructor("Bob")}
	found, err := instructors.findAll(newChange(b.Project, timetable.NewIndex(b.Project)), "Byron; Ada; bob;; Bob")
	equal(t, err, nil)
	equal(t, found, want)
}

func TestAFieldAddedToTheTableGetsAFormAndAColumn(t *testing.T) {
	sections, courses := fields.Sections, fields.Courses
	t.Cleanup(func() { fields.Sections, fields.Courses = sections, courses })
	fields.Sections = append(sections.Without(wb.SectionTitle), fields.Field[timetable.Section]{
		Name: "Remark", Title: "Remark", Help: "For the office.", Value: sections.Named(wb.SectionTitle).Value,
	})
	fields.Courses = append(courses.Without(), fields.Field[timetable.Course]{Name: "School", Title: "School", Value: courses.Named(wb.Department).Value})
	d := open(t, ui.CoursesScreen, timetable.New())
	d.fill("Course", "CS101", "School", "Arts", "Remark", "evenings")
	d.Expect("For the office.")
	d.keys("\n")
	equal(t, d.cells("Remark")+" "+d.cells("School"), "evenings Arts")
	d.tab("Courses")
	equal(t, d.cells("School"), "Arts")
}

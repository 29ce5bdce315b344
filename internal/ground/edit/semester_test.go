package edit_test

import (
	"testing"

	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/internal/ground/edit"
	tt "github.com/termweave/termweave/timetable"
)

func TestNextSemesterCarriesWhatIsAskedFor(t *testing.T) {
	b := testproject.New()
	section := b.Section("CS1", "1").Students("s1").Preset(1, tue, 0, "")
	b.Timetable[section.Meeting(1)] = tt.Placement{Day: tue, Locked: true}
	b.Exclude(tt.Holder{}, tt.Forbidden, fri, 0, 8)
	b.Semester = tt.Semester{Name: "Autumn", First: tt.Date{Year: 2026, Month: 9, Day: 1}, TimeZone: "UTC", Length: 12, Recess: tt.WeekRange(5, 5)}
	b.DateChanges = []tt.DateChange{{Section: section.ID, Date: b.Semester.First}}
	before := b.Clone()
	sizes := func(p *tt.Project) []int {
		return []int{len(p.Sections), len(p.Students), len(p.Enrolments), len(p.Presets), len(p.Exclusions), len(p.Timetable)}
	}

	bare := edit.NextSemester(b.Project, edit.Carry{Name: "Spring"})
	same(t, sizes(bare), []int{1, 0, 0, 0, 0, 0})
	same(t, bare.Semester, tt.Semester{Name: "Spring", TimeZone: "UTC", Length: 12})

	full := edit.NextSemester(b.Project, edit.Carry{Enrolments: true, Presets: true, Exclusions: true, Timetable: true})
	same(t, sizes(full), []int{1, 1, 1, 1, 1, 1})
	same(t, full.Timetable, tt.Timetable{section.Meeting(1): {Day: tue}})
	same(t, len(full.DateChanges), 0)
	same(t, b.Project, before)
}

package importers_test

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// FuzzImport feeds any text, as any table, to a project that has something of everything.
func FuzzImport(f *testing.F) {
	base := project(f, twoSections+"\nCS102|1|2+1", "Rooms\nRoom|Capacity\nB1|30", "Groups\nTerm|Group\nT|A", "Enrolments\nStudent|Course|Section\n1|CS101|A",
		"Exclusions\nKind|Name|Day\nRoom|B1|Mon", "Timetable\nCourse|Section|Meeting|Day|Start|Room\nCS102|1|1|Tue|09:00|B1", "Rules\nRule|Importance|Times|Meetings\nallowed-times|2|Mon 09:00-10:50|CS102/1/2")
	for _, seed := range []string{
		eightyMinutes, "Student,CS101,ART100\n1,B,1\n2,A,", "Student,Courses,Status\n1,CS101; X9,dropped\n2,CS101,", "Course,Students\nCS101,9", "Course,T,P,L\nCS101,2,1,0",
		"Instructor,Mon,Tue,Available\nAda,9-12,x,yes", "Setting,Value\nDays,Mon-Fri\nPeriods,\"8-9, 9-10\"\nLunch,9", "Term,Group,Split,Members\nT,B,,A\nT,A,Labs,",
		"Rule,Importance,Who,Limit,Times,Patterns,Meetings,Terms\nday-pattern,hard,term,2,Mon,Mon/Tue,CS102/1/1,T/A", "Kind,Name,Day,From,To\nTerm,T/A,Mon,09:00,12:00",
		"Course,Section,Meeting,Day,Start,End,Room\nCS102,1,2,Mon,09:00,09:50,B1", "Course,Section,Meetings,Weeks,Split over\nCS102,1,3x2,odd,2", "Room,Capacity,Building,Lab\nB1,5,Main,X",
	} {
		f.Add(seed, uint8(0), uint8(0))
		f.Add(seed, uint8(0), uint8(7))
	}
	path := filepath.Join(f.TempDir(), "list.csv")
	f.Fuzz(func(t *testing.T, text string, table, flags uint8) {
		must(0, os.WriteFile(path, []byte(text), 0o600))
		options := importers.Options{Replace: flags&1 != 0}
		if tables := importers.Tables(); table%2 == 1 {
			options.As = tables[int(table/2)%len(tables)]
		}
		if flags&2 != 0 {
			options.Times = importers.AsTimetable
		}
		if flags&4 != 0 {
			options.Week = importers.FitWeek
		}
		if plan, err := importers.Import(base, []string{path}, options); err == nil {
			must(0, timetable.Invalid(plan.Project.Validate()))
		}
	})
}

func FuzzNames(f *testing.F) {
	for i, name := range awkward {
		f.Add(name, awkward[(i+1)%len(awkward)])
	}
	f.Fuzz(func(t *testing.T, a, b string) {
		equal(t, workbook.Unquote(workbook.WholeNumber(workbook.Clean(workbook.Quote(a)))), a)
		items := workbook.Split(workbook.Clean(workbook.Path(a, b)+"; "+workbook.List([]string{b})), workbook.ListSeparators)
		if len(items) != 2 {
			t.Fatalf("got %q", items)
		}
		if path := workbook.Names(items[0], "/"); len(path) != 2 || path[0] != a || path[1] != b || workbook.ItemName(items[1]) != b {
			t.Errorf("got %q", items)
		}
	})
}

package importers_test

import (
	"bytes"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/termweave/termweave/assets"
	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/timetable"
)

func exported(t testing.TB, p *timetable.Project, format exporters.Format, view exporters.View) string {
	t.Helper()
	var data bytes.Buffer
	if _, err := exporters.Write(&data, format, p, exporters.Options{Views: []exporters.View{view}}); err != nil {
		t.Fatal(err)
	}
	return file(t, "export"+string(format), data.String())
}

// canonical prints every field of a project, with identifiers replaced by
// positions. It goes by reflection, so a field added to the model is covered too.
func canonical(p *timetable.Project) string {
	p = p.Clone()
	// Wishes travel on a sheet of their own, after the exclusions.
	slices.SortStableFunc(p.Exclusions, func(a, b timetable.Exclusion) int { return int(min(a.Strength, 1)) - int(min(b.Strength, 1)) })
	p.LastID = 0
	// Postings travel with their sections.
	position := func(posting timetable.Posting) int {
		return slices.IndexFunc(p.Sections, func(s timetable.Section) bool { return s.ID == posting.Section })
	}
	slices.SortStableFunc(p.Choices.Postings, func(a, b timetable.Posting) int { return position(a) - position(b) })
	// Among standard times, a period's start and its minute are one preset.
	for i, preset := range p.Presets {
		if preset.At != 0 && preset.At == p.Week.Periods[preset.Start].Start && timetable.NewIndex(p).Section(preset.Meeting.Section).StandardTimes != 0 {
			p.Presets[i].At = 0
		}
	}
	names := map[int64]string{0: "none"}
	whole := reflect.ValueOf(p).Elem()
	for field, list := range whole.Fields() {
		for i := 0; list.Kind() == reflect.Slice && i < list.Len(); i++ {
			if id := list.Index(i).FieldByName("ID"); id.IsValid() {
				names[id.Int()] = fmt.Sprint(field.Name, i)
			}
		}
	}
	var write func(v reflect.Value) string
	write = func(v reflect.Value) string {
		var parts []string
		if set, isSet := v.Interface().(timetable.InstructorSet); isSet {
			return write(reflect.ValueOf(set.IDs()))
		}
		if set, isSet := v.Interface().(timetable.FeatureSet); isSet {
			return write(reflect.ValueOf(set.Names()))
		}
		switch v.Kind() {
		case reflect.Struct:
			for field, value := range v.Fields() {
				if field.IsExported() {
					parts = append(parts, field.Name+":"+write(value))
				}
			}
			return "\n{" + strings.Join(parts, " ") + "}"
		case reflect.Slice:
			for i := range v.Len() {
				parts = append(parts, write(v.Index(i)))
			}
		case reflect.Map:
			for key, value := range v.Seq2() {
				parts = append(parts, write(key)+write(value))
			}
			slices.Sort(parts)
		case reflect.Int32:
			return names[v.Int()]
		default:
			return fmt.Sprintf("%#v", v.Interface())
		}
		return "[" + strings.Join(parts, " ") + "]"
	}
	return write(whole)
}

var awkward = []string{
	"a;b", "a,b", "a/b", `"quoted"`, `say "hi"`, " padded ", "two\nlines", "tab\tbed", "001", "1", "01", "1.0", "1e5", "2E+11", "=1+1", "-", "+", "@x", "'x", "TBA", "Staff",
	"Total", "total:", "Term", "Department", "Course", "Room", "Student", "cs101", "CS 101", "CS-101", "İı", "ii", "e\u0301", "é", "#N/A", "_x000D_", "<b>&amp;", "日本語", "😀",
	"Mon", "mon", "Mon-Fri", "Every day", "9-10", "09:00", "e.g. this", "a\\b", "1. Sınıf", "a - b", "x\u00a0y", "Lee, Ada", "Ada Lee", "yes", "Kind", "[a]", "a|b", "noon-1",
}

// rename gives the project's things names that a careless format would mangle or confuse.
func rename(p *timetable.Project, seed int) {
	next := seed * 7
	name := func(i int) string {
		if i >= len(awkward) {
			return fmt.Sprint(awkward[i%len(awkward)], "~", i)
		}
		return awkward[(next+i)%len(awkward)]
	}
	each := func(count int, set func(i int, name string)) {
		for i := range count {
			set(i, name(i))
		}
		next += 5
	}
	each(len(p.Week.Days), func(i int, name string) { p.Week.Days[i].Name = name })
	each(len(p.Week.Periods), func(i int, name string) {
		if period := &p.Week.Periods[i]; (!period.Timed() || i%2 == 0) && name != "09:00" {
			period.Label = name
		}
	})
	each(len(p.Departments), func(i int, name string) { p.Departments[i].Name = name })
	each(len(p.Terms), func(i int, name string) { p.Terms[i].Name = name })
	each(len(p.Groups), func(i int, name string) { p.Groups[i].Name = name })
	each(len(p.Instructors), func(i int, name string) { p.Instructors[i].Name, p.Instructors[i].Tags = name, []string{name, "b"} })
	each(len(p.Buildings), func(i int, name string) { p.Buildings[i].Name = name })
	each(len(p.Rooms), func(i int, name string) { p.Rooms[i].Name, p.Rooms[i].Features = name, []string{name} })
	each(len(p.Courses), func(i int, name string) { p.Courses[i].Code, p.Courses[i].Title = name, []string{"", name}[i%2] })
	each(len(p.Sections), func(i int, name string) {
		s := &p.Sections[i]
		if s.Name, s.Title = name, []string{"", name, "x"}[i%3]; i == 0 {
			s.Name, s.OtherCodes = "", []string{name, "b"}
		}
		for n := range s.Meetings {
			s.Meetings[n].SourceID = (i + n) % 3 * (i*10 + n)
		}
	})
	each(len(p.Students), func(i int, name string) { p.Students[i].Code, p.Students[i].Name = name, []string{"", name}[i*seed%2] })
	each(len(p.StandardTimes), func(i int, name string) { p.StandardTimes[i].Name = name })
	each(len(p.DateChanges), func(i int, name string) { p.DateChanges[i].Note = name })
	p.Institution, p.Semester.Name = name(1), name(2)
	p.Semester.First, p.Semester.Last = timetable.Date{Year: 2027, Month: 2, Day: 1}, timetable.Date{Year: 2027, Month: 5, Day: 28}
	p.Semester.Holidays, p.Semester.TimeZone = []timetable.Date{p.Semester.First, p.Semester.Last}, "UTC"
	p.Week.Days[0].Date = p.Semester.First
}

// A repeated exclusion means no more than one, and is not doubled.
func dropRepeatedExclusions(p *timetable.Project) {
	var distinct []timetable.Exclusion
	for _, e := range p.Exclusions {
		if !slices.ContainsFunc(distinct, func(d timetable.Exclusion) bool { d.ID = e.ID; return d == e }) {
			distinct = append(distinct, e)
		}
	}
	p.Exclusions = distinct
}

func checkRoundTrip(t *testing.T, p *timetable.Project) {
	t.Helper()
	path := exported(t, p, exporters.Excel, exporters.Data)
	got, want := strings.Split(canonical(imported(t, nil, importers.Options{}, path).Project), "\n"), strings.Split(canonical(p), "\n")
	for i := range min(len(got), len(want)) {
		if got[i] != want[i] {
			t.Fatalf("got  %s\nwant %s", got[i], want[i])
		}
	}
	if len(got) != len(want) {
		t.Fatalf("got %d things, want %d", len(got), len(want))
	}
	if plan := imported(t, p, importers.Options{Replace: true}, path); canonical(plan.Project) != canonical(p) {
		t.Errorf("a project's own workbook changes it: %v", plan.Summary())
	}
}

func TestExportThenImportLosesNothing(t *testing.T) {
	tried := map[timetable.RuleKind]bool{}
	for seed := range 60 {
		p := testproject.Random(uint64(seed))
		for _, rule := range p.Rules {
			tried[rule.Kind] = true
		}
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			p.Timetable = testproject.RandomTimetable(p, uint64(seed))
			if dropRepeatedExclusions(p); seed%4 > 0 {
				rename(p, seed)
			}
			must(0, timetable.Invalid(p.Validate()))
			checkRoundTrip(t, p)
		})
	}
	for _, info := range testproject.GridKinds() {
		if !tried[info.Kind] {
			t.Errorf("no project has a %s rule", info.Kind)
		}
	}
	t.Run("sample", func(t *testing.T) { checkRoundTrip(t, assets.Sample()) })
	t.Run("named by a dash", func(t *testing.T) {
		p := assets.Sample()
		p.Students[0].Code, p.Students[0].Name = "—", "—"
		checkRoundTrip(t, p)
	})
	t.Run("empty", func(t *testing.T) { checkRoundTrip(t, timetable.New()) })
}

func TestExportedTimetableReadsBack(t *testing.T) {
	for seed := range uint64(30) {
		p := testproject.Random(seed)
		p.Timetable = testproject.RandomTimetable(p, seed)
		read, _, err := importers.ReadTimetable(exported(t, p, exporters.CSV, exporters.List), p)
		if err != nil {
			t.Fatal(seed, err)
		}
		back := p.Clone()
		if back.Timetable = read; canonical(back) != canonical(p) {
			t.Errorf("seed %d: got %v, want %v", seed, read, p.Timetable)
		}
	}
}

func TestTemplate(t *testing.T) {
	var data bytes.Buffer
	must(0, exporters.WriteTemplate(&data))
	blank := imported(t, nil, importers.Options{}, file(t, "template.xlsx", data.String()))
	if blank.Changed || len(blank.Warnings) > 0 {
		t.Errorf("the untouched template does something:\n%s", account(blank))
	}

	book := must(excelize.OpenReader(&data))
	if lists := must(book.GetDataValidations("Exclusions")); len(lists) != 5 {
		t.Errorf("Exclusions has %d drop-down lists, want those of Kind, Day, From, To and To the minute", len(lists))
	}
	for _, sheet := range book.GetSheetList()[1:] {
		for i, row := range must(book.GetRows(sheet)) {
			must(0, book.SetCellStr(sheet, fmt.Sprint("A", i+1), strings.TrimPrefix(row[0], "e.g. ")))
		}
	}
	examples := imported(t, nil, importers.Options{}, file(t, "examples.xlsx", must(book.WriteToBuffer()).String()))
	holds(t, account(examples), "Sections: 3 added", "Standard times: 1 added", "Date changes: 1 added", "Groups: 2 added", "Presets: 1 added", "Exclusions: 4 added", "Rules: 1 added")
	holds(t, rows(examples.Project, "rules", "Rule", "Limit", "Tags"), "most-days|2|part-time")
}

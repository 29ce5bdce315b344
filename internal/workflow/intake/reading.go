package intake

import (
	"cmp"
	"errors"
	"path/filepath"
	"slices"
	"strings"

	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Files are opened files, which can be read with any options, one reading at a time.
type Files struct {
	opened *importers.Files
	paths  []string
}

// Open reports every file that cannot be read.
func Open(paths ...string) (*Files, error) {
	opened, err := importers.Open(paths...)
	if err != nil {
		return nil, err
	}
	return &Files{opened, paths}, nil
}

// Name is that of the only file, or else counts them.
func Name(paths []string) message.Text {
	if len(paths) == 1 {
		return message.Verbatim(filepath.Base(paths[0]))
	}
	return message.New("{count, plural, one {# file} other {# files}}", message.With("count", len(paths)))
}

// NeedsPeriods reports whether a file leaves the number of exam periods to the user.
func (f *Files) NeedsPeriods() bool {
	return slices.ContainsFunc(f.paths, func(path string) bool { return strings.EqualFold(filepath.Ext(path), ".stu") })
}

// Reading is the result of reading the files with one set of options. It has either a Plan or an Err.
type Reading struct {
	Base     *timetable.Project
	Previews []Preview
	Plan     *importers.Plan
	Err      error
	// Glance is the Plan's, and Faults are those of Err that lie in rows.
	Glance Glance
	Faults []Fault
}

// Read works out what importing into the base would do.
func (f *Files) Read(base *timetable.Project, options Options) Reading {
	r := Reading{Base: base}
	if r.Previews, r.Err = f.opened.Preview(base, options); r.Err == nil {
		r.Plan, r.Err = f.opened.Plan(base, options)
	}
	if r.Faults = FaultsIn(r.Err); r.Plan != nil {
		r.Glance = r.Plan.Glance()
	}
	return r
}

// Adopt is the edit that makes the import, of the project that it was read into.
func (r Reading) Adopt(p *timetable.Project) error {
	*p = *r.Plan.Project.Clone()
	return nil
}

// Notes has a line for each fault, or else for each warning.
func (r Reading) Notes() message.Text {
	if r.Err != nil {
		return message.Of(r.Err)
	}
	return message.Join("\n", r.Plan.SayWarnings()...)
}

// Reasons says of each sheet why it is taken for its table.
func (r Reading) Reasons() (reasons []message.Text) {
	for _, v := range r.toRead() {
		list, why := message.With("list", v.SayName()), message.With("reasons", message.Join("\n  ", v.SayReasons()...))
		if v.Table == "" {
			reasons = append(reasons, message.New("{list} is taken for no table:\n  {reasons}", list, why))
		} else {
			reasons = append(reasons, message.New("{list} is taken for {table}:\n  {reasons}", list, message.With("table", string(v.Table)), why))
		}
	}
	return reasons
}

func (r Reading) toRead() []Preview {
	return slices.DeleteFunc(slices.Clone(r.Previews), func(v Preview) bool { return v.Passed != "" })
}

// Semesters lists those that the rows name.
func (r Reading) Semesters() (semesters []string) {
	for _, v := range r.toRead() {
		for _, name := range v.Semesters {
			if !slices.Contains(semesters, name) {
				semesters = append(semesters, name)
			}
		}
	}
	return semesters
}

// OtherSemester names the files' semester, if what stops the import is that it is not the project's.
func (r Reading) OtherSemester() string {
	if other, ok := errors.AsType[*importers.OtherSemesterError](r.Err); ok {
		return other.Semester
	}
	return ""
}

// HiddenRows counts the rows of data that the spreadsheets hide.
func (r Reading) HiddenRows() (rows int) {
	for _, v := range r.toRead() {
		rows += v.Hidden
	}
	return rows
}

// WeekChoice says what the plan did with times off the periods, given what was asked for, and whether it had any.
func (r Reading) WeekChoice(asked WeekChoice) (done WeekChoice, matters bool) {
	matters = r.refitted() || r.Plan.BetterWeek != "" || r.Plan.OffPeriods > 0 || r.Plan.HasTimes && asked != ""
	if asked == "" && r.refitted() && r.Plan.OffPeriods == 0 {
		return FitWeek, matters
	}
	return cmp.Or(asked, ExactTimes), matters
}

func (r Reading) refitted() bool {
	week := r.Plan.Project.Week
	return r.Plan.HasTimes && (!slices.Equal(week.Periods, r.Base.Week.Periods) || !slices.Equal(week.Days, r.Base.Week.Days))
}

// MainSheet is the position of the preview to show first.
func (r Reading) MainSheet() int {
	return max(0, slices.IndexFunc(r.Previews, func(v Preview) bool { return v.Table == Table(workbook.Courses) }))
}

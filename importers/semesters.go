package importers

import (
	"slices"
	"strconv"

	"github.com/termweave/termweave/importers/internal/layout"
	"github.com/termweave/termweave/importers/internal/words"
	"github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable/message"
)

// OtherSemesterError says that a file is for another semester than the project.
// It is merged once Options.Semester names the file's.
type OtherSemesterError struct {
	File string
	// Semester is the file's, and Current the project's.
	Semester, Current string
}

func (e *OtherSemesterError) Error() string { return e.Say().String() }

// Say is Error as a message.
func (e *OtherSemesterError) Say() message.Text {
	return message.New("{file} is for {semester}, but the project is for {current}; import it into a project of its own, or say that it is to be merged all the same{remedy, aside}",
		message.With("file", e.File), message.With("semester", e.Semester), message.With("current", e.Current), message.With("remedy", message.Remedy{Option: "semester", Value: strconv.Quote(e.Semester)}))
}

// Unwrap makes it a UsageError, since an option settles it.
func (e *OtherSemesterError) Unwrap() error { return misused(e.Say()) }

// SameSemester reports whether two names stand for one semester, as "Fall 2027" and "2027 Autumn" do.
func SameSemester(a, b string) bool { return words.SameSemester(a, b) }

// checkSemester keeps the lists of another semester out of the project, unless that semester was asked for.
func (p *Plan) checkSemester(lists []*layout.List, taken, chosen string) error {
	current := p.Project.Semester.Name
	if current == "" {
		return nil
	}
	for _, l := range lists {
		other := otherSemester(l, taken, current)
		// The settings alone merge nothing: they name the project.
		if other == "" || l.Table == workbook.Project && (len(lists) == 1 || isEmpty(p.Project)) {
			continue
		}
		if chosen == "" || !words.SameSemester(chosen, other) && words.SameSemester(chosen, current) {
			return &OtherSemesterError{l.File, other, current}
		}
		p.warnOnce(message.New("{file} is for {semester}, and was merged into the project for {current}.",
			message.With("file", l.File), message.With("semester", other), message.With("current", current)))
	}
	return nil
}

// semesterTables are those whose rows hold for one semester only, unlike rooms or people.
var semesterTables = []workbook.Table{workbook.Courses, workbook.Enrolments, workbook.Requests, workbook.Timetable, workbook.Presets, workbook.Availability, workbook.Exclusions, workbook.Wishes}

// otherSemester is the list's semester by its rows, its settings, or its title or name, unless that is the current one.
func otherSemester(l *layout.List, taken, current string) string {
	named := l.SemesterSetting()
	if slices.ContainsFunc(l.Rows, func(row layout.Row) bool { return l.Semester(row) != "" }) {
		named = taken
	}
	if named != "" {
		if words.SameSemester(named, current) {
			return ""
		}
		return named
	}
	for _, caption := range l.Captions() {
		if slices.Contains(semesterTables, l.Table) && words.NamesOtherSemester(caption, current) {
			return words.SemesterIn(caption)
		}
	}
	return ""
}

// semestersIn lists the semesters that the rows name, in order of appearance.
func semestersIn(lists []*layout.List) []string {
	var semesters []string
	seen := map[string]bool{}
	for _, l := range lists {
		for _, row := range l.Rows {
			if name := l.Semester(row); name != "" && !seen[name] {
				seen[name] = true
				if !slices.ContainsFunc(semesters[:min(len(semesters), 100)], sameName(name)) && !words.Undecided(name) {
					semesters = append(semesters, name)
				}
			}
		}
	}
	return semesters
}

func sameName(name string) func(string) bool {
	return func(other string) bool { return workbook.Key(other) == workbook.Key(name) }
}

// chooseSemester returns the one to import, or "" when the lists name none.
func chooseSemester(lists []*layout.List, chosen, current string) (string, error) {
	semesters := semestersIn(lists)
	if len(semesters) == 0 {
		return chosen, nil
	}
	names := message.And(message.Names(semesters[:min(len(semesters), 20)])...)
	switch {
	case chosen != "" && !slices.ContainsFunc(semesters, sameName(chosen)):
		return "", misuse("{file} has no semester {chosen, quoted}; it has {semesters}",
			message.With("file", lists[0].File), message.With("chosen", chosen), message.With("semesters", names))
	case chosen != "":
		return semesters[slices.IndexFunc(semesters, sameName(chosen))], nil
	case len(semesters) == 1:
		return semesters[0], nil
	}
	if at := slices.IndexFunc(semesters, func(name string) bool { return words.SameSemester(name, current) }); at >= 0 {
		return semesters[at], nil
	}
	return "", misuse("{file} holds {count, plural, one {# semester} other {# semesters}}: {semesters}; choose one{remedy, aside}",
		message.With("file", lists[0].File), message.With("count", len(semesters)), message.With("semesters", names), message.With("remedy", message.Remedy{Option: "semester"}))
}

package importers

import (
	"bytes"
	"slices"

	"github.com/termweave/termweave/importers/internal/benchmark"
	"github.com/termweave/termweave/importers/internal/layout"
	"github.com/termweave/termweave/importers/internal/merge"
	"github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// ReadTimetable reads a timetable of the project: a list with a row per
// meeting, or a benchmark problem's .sln, .sol or .xml solution.
func ReadTimetable(path string, p *timetable.Project) (t timetable.Timetable, warnings []string, err error) {
	return inEnglish(SayTimetable(path, p))
}

// ReadEarlierTimetable is ReadTimetable for a draft to compare with. The warnings
// name the sections, meetings, times and rooms of a list that the project has lost since.
func ReadEarlierTimetable(path string, p *timetable.Project) (t timetable.Timetable, warnings []string, err error) {
	return inEnglish(SayEarlierTimetable(path, p))
}

// SayTimetable is ReadTimetable with its warnings as messages.
func SayTimetable(path string, p *timetable.Project) (timetable.Timetable, []message.Text, error) {
	return readTimetable(path, p, placements)
}

// ReadSolution is SayTimetable with the choices that go with the timetable. Those are the project's own, unless the file enrols students itself.
func ReadSolution(path string, p *timetable.Project) (timetable.Timetable, timetable.Choices, []message.Text, error) {
	files, err := Open(path)
	if err != nil {
		return nil, timetable.Choices{}, nil, err
	}
	if f := files.files[0]; f.isSolution2019() {
		t, choices, warnings, err := f.solution2019(p)
		choices.Postings = slices.Clone(p.Choices.Postings)
		return t, choices, warnings, err
	}
	t, warnings, err := files.files[0].anyTimetable(p, placements)
	return t, p.Choices.Clone(), warnings, err
}

// SayEarlierTimetable is ReadEarlierTimetable with its warnings as messages.
func SayEarlierTimetable(path string, p *timetable.Project) (timetable.Timetable, []message.Text, error) {
	return readTimetable(path, p, merge.Earlier)
}

// ReadEarlier is SayEarlierTimetable with what the file says was offered then. The roster is nil for a benchmark's solution.
func ReadEarlier(path string, p *timetable.Project) (t timetable.Timetable, roster *timetable.Roster, warnings []message.Text, err error) {
	var isDataSheet bool
	t, warnings, err = readTimetable(path, p, func(p *timetable.Project, list *layout.List) (timetable.Timetable, []message.Text, error) {
		roster, isDataSheet = merge.Roster(p, list), layout.TableNamed(list.Sheet) == workbook.Timetable
		return merge.Earlier(p, list)
	})
	if err != nil {
		return nil, nil, nil, err
	}
	// The data workbook says on its other sheets who taught what. If they cannot be read, the Timetable sheet must do.
	if isDataSheet {
		if whole, unread := Import(nil, []string{path}, Options{}); unread == nil {
			roster = merge.RosterOf(p, whole.Project)
		}
	}
	return t, roster, warnings, nil
}

func inEnglish(t timetable.Timetable, warnings []message.Text, err error) (timetable.Timetable, []string, error) {
	return t, english(warnings), err
}

// listReader makes a timetable of a list's rows.
type listReader func(*timetable.Project, *layout.List) (timetable.Timetable, []message.Text, error)

func readTimetable(path string, p *timetable.Project, read listReader) (t timetable.Timetable, warnings []message.Text, err error) {
	files, err := Open(path)
	if err != nil {
		return nil, nil, err
	}
	return files.files[0].anyTimetable(p, read)
}

func (f *file) anyTimetable(p *timetable.Project, read listReader) (t timetable.Timetable, warnings []message.Text, err error) {
	if f.isSolution2019() {
		t, _, warnings, err = f.solution2019(p)
		return t, warnings, err
	}
	switch f.ending() {
	case ".sln":
		t, err = benchmark.ReadSln(bytes.NewReader(f.data), p)
	case ".sol":
		t, err = benchmark.ReadSol(bytes.NewReader(f.data), p)
	default:
		return f.timetable(p, read)
	}
	if err != nil {
		return nil, nil, message.Error("{file}: {cause}", message.With("file", f.name), message.Cause("cause", err))
	}
	return t, nil, nil
}

func (f *file) timetable(p *timetable.Project, read listReader) (timetable.Timetable, []message.Text, error) {
	if f.isProject() {
		return nil, nil, misuse("{file} is a problem, not a timetable; give a .csv, .xlsx, .sln or .sol file, or an .xml solution", message.With("file", f.name))
	}
	book, err := f.spreadsheet("")
	if err != nil {
		return nil, nil, err
	}
	sheets, err := sheetsOf(f.name, book, p, &Options{As: Table(workbook.Timetable)})
	if err != nil {
		return nil, nil, err
	}
	if !slices.ContainsFunc(sheets, func(s sheet) bool { return s.report.IsZero() }) {
		return nil, nil, notReadBack(sheets)
	}
	// Presets have a timetable's columns, but are not one.
	sheets = slices.DeleteFunc(sheets, func(s sheet) bool {
		named := layout.TableNamed(s.Sheet)
		return !s.report.IsZero() || named != "" && named != workbook.Timetable && !s.IsOwnList()
	})
	if len(sheets) == 0 {
		return nil, nil, message.Error("{file} holds a project's data but no Timetable sheet; solve the project, and export it again", message.With("file", f.name))
	}
	s := sheets[max(0, slices.IndexFunc(sheets, func(s sheet) bool { return s.Problem == nil }))]
	if s.Problem != nil {
		return nil, nil, message.Error("{place}: this is not a timetable; it needs the columns Course, Section, Meeting, Day, Start, End and Room", message.With("place", atHeader(s.List)))
	}
	return read(p, s.List)
}

func placements(p *timetable.Project, list *layout.List) (timetable.Timetable, []message.Text, error) {
	unplaced := *p
	unplaced.Timetable = nil
	result, err := merge.Into(&unplaced, []*layout.List{list}, merge.Options{OnlyPlaces: true})
	if err != nil {
		return nil, nil, err
	}
	known := p.Validate()
	return result.Project.Timetable, slices.DeleteFunc(result.Warnings, func(warning message.Text) bool {
		return slices.ContainsFunc(known, func(problem timetable.Problem) bool { return problem.Say() == warning })
	}), nil
}

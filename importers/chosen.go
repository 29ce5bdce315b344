package importers

import (
	"slices"

	"github.com/termweave/termweave/importers/internal/layout"
	"github.com/termweave/termweave/importers/internal/merge"
	"github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// ReadChoices returns the project's choices as a list of meetings or a data workbook changes them: its Instructors are
// the chosen ones of the sections that need some, and its Choices sheet, if it has one, places the students.
// A benchmark's solution changes nothing.
func ReadChoices(path string, p *timetable.Project) (timetable.Choices, error) {
	chosen := p.Choices
	files, err := Open(path)
	if err != nil || len(p.Requests) == 0 && !p.LeavesStaffOpen() || slices.Contains([]string{".sln", ".sol"}, files.files[0].ending()) || files.files[0].isSolution2019() {
		return chosen, err
	}
	book, err := files.files[0].spreadsheet("")
	if err != nil {
		return chosen, err
	}
	for _, raw := range book.Sheets {
		if layout.TableNamed(raw.Name) == workbook.Choices && len(raw.Rows) > 0 {
			result, err := merge.Into(p.With(timetable.Choices{}), []*layout.List{layout.Read(files.files[0].name, raw, layout.Choice{})}, merge.Options{})
			if err != nil {
				return chosen, err
			}
			chosen = result.Project.Choices
		}
	}
	_, _, err = files.files[0].timetable(p, func(p *timetable.Project, list *layout.List) (timetable.Timetable, []message.Text, error) {
		result, err := merge.Into(p.With(chosen), []*layout.List{list}, merge.Options{OnlyPlaces: true})
		if err == nil {
			chosen = result.Project.Choices
		}
		return nil, nil, err
	})
	return chosen, err
}

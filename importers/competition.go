package importers

import (
	"github.com/termweave/termweave/importers/internal/itc2019"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// An .xml file may also be a spreadsheet, so its root tells.
func (f *file) isProblem2019() bool  { return f.ending() == ".xml" && itc2019.IsProblem(f.data) }
func (f *file) isSolution2019() bool { return f.ending() == ".xml" && itc2019.IsSolution(f.data) }

func (f *file) solution2019(p *timetable.Project) (timetable.Timetable, timetable.Choices, []message.Text, error) {
	t, choices, warnings, err := itc2019.ReadSolution(f.data, p)
	if err != nil {
		return nil, choices, nil, message.Error("{file}: {cause}", message.With("file", f.name), message.Cause("cause", err))
	}
	return t, choices, warnings, nil
}

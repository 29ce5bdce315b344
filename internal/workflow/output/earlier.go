package output

import (
	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Earlier is what the changes view compares with.
type Earlier struct {
	// Warnings name what a file has that the project lacks.
	Warnings  []message.Text
	timetable timetable.Timetable
	roster    *timetable.Roster
	read      workflow.Inputs
	choices   *timetable.Choices
}

// Apply makes the options compare with it.
func (e Earlier) Apply(options *Options) {
	options.Before, options.Roster, options.ChosenBefore = present(e.timetable), e.roster, e.choices
}

func earlierRun(session *workflow.Session, id timetable.RunID) (Earlier, error) {
	run, err := session.Run(id)
	earlier := Earlier{timetable: run.Timetable, choices: &run.Choices}
	if len(run.Listings) > 0 {
		earlier.roster = &timetable.Roster{Listings: run.Listings}
	}
	return earlier, err
}

func earlierFile(path string, p *timetable.Project) (Earlier, error) {
	placements, roster, warnings, err := importers.ReadEarlier(path, p)
	return Earlier{warnings, placements, roster, workflow.InputsOf(path), nil}, err
}

// Earlier returns Before if there is one, and else the run.
func (s *Source) Earlier(id timetable.RunID) (Earlier, error) {
	if s.Before != nil {
		return Earlier{timetable: s.Before, roster: s.roster, choices: &s.session.Project().Choices}, nil
	}
	return earlierRun(s.session, id)
}

// EarlierFile reads a list or workbook that was exported before.
func (s *Source) EarlierFile(path string) (Earlier, error) { return earlierFile(path, s.Project) }

// Spare keeps exports from writing over the file that was read.
func (s *Source) Spare(e Earlier) { s.spared = e.read }

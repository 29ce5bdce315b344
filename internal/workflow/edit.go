package workflow

import (
	"slices"

	"github.com/termweave/termweave/store"
	"github.com/termweave/termweave/timetable"
)

// Edit lets change work on a copy of the project, and saves the outcome as one
// step that Undo takes back. Placements and choices that no longer fit are dropped. If
// change fails or leaves the project invalid (a *timetable.InvalidError),
// nothing is changed. It must not call the session, except to read.
func (s *Session) Edit(label string, change func(*timetable.Project) error) error {
	return s.withFile(func(file *store.File) error {
		p, err := edited(file, change)
		if err != nil {
			return err
		}
		return file.Save(store.Change{Label: label, Project: p})
	})
}

func edited(file *store.File, change func(*timetable.Project) error) (*timetable.Project, error) {
	if err := file.ReadOnly(); err != nil {
		return nil, err
	}
	p := file.Project().Clone()
	if err := change(p); err != nil {
		return nil, err
	}
	// A project swapped in whole must not reuse the ids that runs remember.
	p.LastID = max(p.LastID, file.Project().LastID)
	p.UseChoiceRules(file.Project())
	return p, fit(p)
}

// fit trims the timetable and its choices to the data, and reports what is invalid.
func fit(p *timetable.Project) error {
	dropMisfits(p)
	// Trimming the choices takes valid data, and leaves them valid.
	if err := timetable.Invalid(p.With(timetable.Choices{}).Validate()); err != nil {
		return err
	}
	p.Choices = p.FitChoices(p.Choices)
	return nil
}

// dropMisfits takes off the timetable the meetings and rooms that the project
// no longer has, and what no longer lies within the week.
func dropMisfits(p *timetable.Project) {
	if len(p.Timetable) == 0 {
		p.Timetable = timetable.Timetable{}
		return
	}
	meetings := make(map[timetable.SectionID][]timetable.Meeting, len(p.Sections))
	for i := range p.Sections {
		meetings[p.Sections[i].ID] = p.Sections[i].Meetings
	}
	rooms := make(map[timetable.RoomID]bool, len(p.Rooms))
	for i := range p.Rooms {
		rooms[p.Rooms[i].ID] = true
	}
	gone := func(id timetable.RoomID) bool { return !rooms[id] }
	for id, at := range p.Timetable {
		own := meetings[id.Section]
		if id.Number < 1 || id.Number > len(own) || !liesWithin(p.Week, at, own[id.Number-1]) {
			delete(p.Timetable, id)
		} else if slices.ContainsFunc(at.Rooms, gone) {
			at.Rooms = slices.DeleteFunc(slices.Clone(at.Rooms), gone)
			p.Timetable[id] = at
		}
	}
}

// liesWithin needs no index, which a project that may be invalid cannot have.
func liesWithin(week timetable.Week, at timetable.Placement, meeting timetable.Meeting) bool {
	if at.Exact.IsZero() {
		return week.Holds(at.Day, at.Start, max(1, meeting.Length))
	}
	return week.Holds(at.Day, at.Start, 1) && week.Timed() && at.Exact.Days>>len(week.Days) == 0
}

// UndoLabel names the step that Undo would take back, or is "" when there is none.
func (s *Session) UndoLabel() string { return s.state.Load().undo }

// RedoLabel names the step that Redo would repeat, or is "" when there is none.
func (s *Session) RedoLabel() string { return s.state.Load().redo }

// Undo takes the last step back, even one made before the project was last closed.
func (s *Session) Undo() error { return s.withFile((*store.File).Undo) }

// Redo repeats the last step undone.
func (s *Session) Redo() error { return s.withFile((*store.File).Redo) }

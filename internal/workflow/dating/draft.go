package dating

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/internal/ground/dates"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Draft is a date change that is being entered. Its ID is zero if it is new.
type Draft struct {
	timetable.DateChange
	// Substitutes replace the change's Instructors. A name that the project lacks makes a new instructor.
	Substitutes []string
	// class, if it has a meeting, is the class whose changes the draft replaces.
	class Class
}

// DraftOf starts from a change as it stands.
func (d *Diary) DraftOf(change timetable.DateChange) Draft {
	draft := Draft{DateChange: change}
	for _, id := range change.Instructors {
		draft.Substitutes = append(draft.Substitutes, d.Index().Name(id.Holder()))
	}
	return draft
}

// DraftFor starts a move of the class from where its changes have put it.
func (d *Diary) DraftFor(c Class) Draft {
	change := d.ChangeTo(c, c.Listed())
	if c.Held.IsZero() {
		change.NewDate = timetable.Date{}
	}
	draft := d.DraftOf(change)
	draft.class = c
	return draft
}

// SectionNames lists the sections as FindSection knows them.
func (d *Diary) SectionNames() (names []string) {
	for i := range d.Index().Project.Sections {
		names = append(names, d.Index().SectionName(d.Index().Project.Sections[i].ID))
	}
	return names
}

// Names lists the rooms' or instructors' names.
func (d *Diary) Names(kind timetable.HolderKind) (names []string) {
	for _, holder := range d.Index().Views(kind) {
		names = append(names, d.Index().Name(holder))
	}
	return names
}

// find prefers the exact spelling to one that differs in case or accents.
func find(names []string, name string) int {
	if i := slices.Index(names, name); i >= 0 {
		return i
	}
	folded := timetable.Fold(name)
	return slices.IndexFunc(names, func(other string) bool { return timetable.Fold(other) == folded })
}

// FindSection returns the section of that name.
func (d *Diary) FindSection(name string) (timetable.SectionID, error) {
	if i := find(d.SectionNames(), name); i >= 0 {
		return d.Index().Project.Sections[i].ID, nil
	}
	if name == "" {
		return 0, message.Error("choose a course")
	}
	return 0, message.Error("there is no section called “{name}”; choose one from the list", message.With("name", name))
}

// FindRoom returns the room of that name, or zero for no name.
func (d *Diary) FindRoom(name string) (timetable.RoomID, error) {
	if name == "" {
		return 0, nil
	}
	if i := find(d.Names(timetable.RoomHolder), name); i >= 0 {
		return timetable.RoomID(d.Index().Views(timetable.RoomHolder)[i].ID), nil
	}
	return 0, message.Error("there is no room called “{name}”; choose one from the list", message.With("name", name))
}

// Save adds the draft to the project, in place of the change or changes that it came from.
func (d *Diary) Save(draft Draft) Edit {
	patterns := [...]message.Pattern{timetable.Cancelled: "Cancel {section} on {date}", timetable.Moved: "Change {section} on {date}", timetable.Extra: "Add {section} on {date}"}
	label := message.New(patterns[draft.Kind], message.With("section", d.Index().SectionName(draft.Section)), message.With("date", dates.SayDay(draft.Date)))
	return Edit{label, func(p *timetable.Project) error {
		_, err := d.save(p, draft)
		return err
	}}
}

func (d *Diary) save(p *timetable.Project, draft Draft) (timetable.DateChangeID, error) {
	change := draft.DateChange
	change.Instructors = instructorsNamed(p, draft.Substitutes)
	if i := slices.IndexFunc(p.DateChanges, func(old timetable.DateChange) bool { return old.ID == change.ID }); i >= 0 {
		p.DateChanges[i] = change
		return change.ID, nil
	}
	err := d.replace(draft.class, change)(p)
	return p.DateChanges[len(p.DateChanges)-1].ID, err
}

func instructorsNamed(p *timetable.Project, wanted []string) (ids []timetable.InstructorID) {
	var names []string
	for _, instructor := range p.Instructors {
		names = append(names, instructor.Name)
	}
	for _, name := range wanted {
		i := find(names, name)
		if i < 0 {
			i, names = len(names), append(names, name)
			p.Instructors = append(p.Instructors, timetable.Instructor{ID: timetable.NewID[timetable.InstructorID](p), Name: name})
		}
		if id := p.Instructors[i].ID; !slices.Contains(ids, id) {
			ids = append(ids, id)
		}
	}
	return ids
}

// Trial is what saving a draft would come to.
type Trial struct {
	Entry
	// After is the diary with the draft saved, and Classes those that the draft changes there.
	After   *Diary
	Classes []Class
}

// Try works out a draft's effect, and changes nothing.
func (d *Diary) Try(draft Draft) (Trial, error) {
	p := *d.Index().Project
	p.DateChanges, p.Instructors = slices.Clone(p.DateChanges), slices.Clone(p.Instructors)
	id, err := d.save(&p, draft)
	after, unopened := Open(timetable.NewIndex(&p))
	if err = cmp.Or(err, unopened); err != nil {
		return Trial{}, err
	}
	entries := after.Entries()
	return Trial{
		entries[slices.IndexFunc(entries, func(entry Entry) bool { return entry.ID == id })], after,
		slices.DeleteFunc(after.Changed(), func(c Class) bool {
			return !slices.ContainsFunc(c.Changes, func(change *timetable.DateChange) bool { return change.ID == id })
		}),
	}, nil
}

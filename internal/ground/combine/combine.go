// Package combine puts several departments' projects into one, takes a project only as bookings, and cuts a department out again.
package combine

import (
	"slices"

	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// File is another project, which is only read.
type File struct {
	// Name is the file's, without its folder.
	Name    string
	Project *timetable.Project
}

// Options are the user's choices.
type Options struct {
	// Name is given to the project's own department, if its courses have none.
	Name string
	// Answers are remembered, in place of earlier ones about the same names.
	Answers []timetable.NameAnswer
	// AsBookings takes only the files' timetables, as bookings.
	AsBookings bool
}

// Result is the combined project, with an account of each file.
type Result struct {
	Project  *timetable.Project
	Accounts []Account
	// Questions are the names that are nearly alike, answered or not. Those without an answer are kept apart.
	Questions []Question
}

// Account says what one file does to the project.
type Account struct {
	Headline message.Text
	Changes  []message.Text
	Warnings []message.Text
}

// Question asks whether a file's name and one of the project's stand for the same instructor, room or term.
type Question struct {
	timetable.NameAnswer
	File     string
	Answered bool
}

// Into works out what taking the files, one after another, makes of the project. It changes neither. An error names the file at fault.
func Into(base *timetable.Project, files []File, options Options) (*Result, error) {
	r := &Result{Project: base.Clone()}
	for _, answer := range options.Answers {
		remember(r.Project, answer)
	}
	var booked []string
	for _, file := range files {
		j := newJoining(r.Project, file, options)
		var err error
		if options.AsBookings {
			err = j.book(booked)
			booked = append(booked, j.name)
		} else {
			err = j.join()
		}
		if err == nil {
			err = timetable.Invalid(j.p.Validate())
		}
		if err != nil {
			return nil, message.Error("{file} cannot be combined with the project: {cause}", message.With("file", file.Name), message.Cause("cause", err))
		}
		r.Project, r.Accounts = j.p, append(r.Accounts, j.Account)
		for _, q := range j.questions {
			if !slices.ContainsFunc(r.Questions, func(asked Question) bool { return aboutSameNames(asked.NameAnswer, q.NameAnswer) }) {
				r.Questions = append(r.Questions, q)
			}
		}
	}
	return r, nil
}

// joining is one file on its way into a project.
type joining struct {
	Account
	options Options
	file    File
	// before is the project as it was. p is its copy, and f the file's; both are changed.
	before, p, f *timetable.Project
	questions    []Question

	// name is the source's. It is new to the project when first is set.
	name  string
	first bool
	// own are the departments that the file speaks for, and others the project's further ones that have sections.
	own, others []timetable.DepartmentID
	// divided are those of its own that also have sections from another file, and so the hours of both.
	divided []timetable.DepartmentID
	// ids turns the file's identifiers into the project's.
	ids map[int32]int32
	// had is what the source's last copy had, claims what this one has, and shared what other sources have.
	had     map[int32]timetable.Origin
	claims  []timetable.Origin
	claimed map[int32]int
	shared  map[int32]bool
	// handed marks what the department was handed back as its own.
	handed map[int32]bool
	// governed marks the project's courses and sections for which the file has the last word.
	governed map[int32]bool
	// rematched is set when an answer has given a name of the last copy another meaning.
	rematched bool
	// placed holds a digest of each of the file's sections' times, rooms and chosen people.
	placed map[timetable.SectionID]string
}

func newJoining(p *timetable.Project, file File, options Options) *joining {
	return &joining{
		options: options, file: file, before: p, p: p.Clone(), f: file.Project.Clone(), ids: map[int32]int32{},
		had: map[int32]timetable.Origin{}, claimed: map[int32]int{}, shared: map[int32]bool{}, handed: map[int32]bool{}, governed: map[int32]bool{},
	}
}

func (j *joining) warn(pattern message.Pattern, values ...message.Value) {
	j.Warnings = append(j.Warnings, message.New(pattern, values...))
}

// warnOf warns of some {names}, which are {count} in all, unless there are none.
func (j *joining) warnOf(pattern message.Pattern, names []string) {
	if len(names) > 0 {
		j.warn(pattern, message.With("names", some(names)), message.With("count", len(names)))
	}
}

func (j *joining) join() error {
	if len(j.f.Sections) == 0 && len(j.f.Courses)+len(j.f.Rooms)+len(j.f.Instructors)+len(j.f.Terms) == 0 {
		return message.Error("it is empty")
	}
	digest := digestOf(j.f)
	j.placed = digestPlacements(j.f)
	j.identify()
	j.house()
	j.departments()
	j.settings()
	if err := j.uniteWeeks(); err != nil {
		return err
	}
	j.ownTimes()
	j.places()
	j.people()
	j.standardTimes()
	j.courses()
	j.sections()
	j.demands()
	j.exclusions()
	j.rules()
	j.bookings()
	j.colours()
	j.release()
	j.Warnings = append(j.Warnings, edit.Mend(j.p)...)
	if at := sourceNamed(j.before, j.name); at >= 0 && j.before.Sources[at].Digest == digest && !j.rematched {
		j.p, j.Account = j.before, Account{Headline: message.New("{file} is the copy of {source} that the project already has. Nothing changes.", message.With("file", j.file.Name), message.With("source", j.name))}
		return nil
	}
	j.record(digest)
	j.account()
	return nil
}

// ours turns one of the file's identifiers into the project's. Zero stays zero.
func ours[ID ~int32](j *joining, id ID) ID { return ID(j.ids[int32(id)]) }

func eachOurs[ID ~int32](j *joining, ids []ID) []ID {
	return each(ids, func(id ID) ID { return ours(j, id) })
}

// allOurs lists each once, since two of the file's names may stand for one thing.
func allOurs[ID ~int32](j *joining, ids []ID) []ID { return distinct(eachOurs(j, ids)) }

func (j *joining) termGroups(named []timetable.TermGroup) []timetable.TermGroup {
	return each(named, func(t timetable.TermGroup) timetable.TermGroup {
		return timetable.TermGroup{Term: ours(j, t.Term), Group: ours(j, t.Group)}
	})
}

func (j *joining) meeting(id timetable.MeetingID) timetable.MeetingID {
	return timetable.MeetingID{Section: ours(j, id.Section), Number: id.Number}
}

func (j *joining) holder(h timetable.Holder) timetable.Holder {
	return timetable.Holder{Kind: h.Kind, ID: ours(j, h.ID)}
}

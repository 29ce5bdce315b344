package combine

import (
	"fmt"
	"slices"
	"strings"

	"github.com/termweave/termweave/timetable"
)

func (j *joining) courses() {
	var renamed []string
	taught := setOf(each(j.f.Sections, func(s timetable.Section) timetable.CourseID { return s.Course }))
	r := newRoll(j, &j.p.Courses, func(c *timetable.Course) (*int32, *string) { return (*int32)(&c.ID), &c.Code })
	for i, theirs := range j.f.Courses {
		theirs.Department = ours(j, theirs.Department)
		// A course that the file only mentions is whichever the project has under its code.
		own, added := r.take(&theirs, r.find(theirs.Code, func(own *timetable.Course) bool {
			return own.Department == theirs.Department || own.Department == 0 || !taught[j.f.Courses[i].ID] && (j.isHandedBack() || theirs.Title == "" || theirs.Title == own.Title)
		}))
		if added && own.Code != j.f.Courses[i].Code {
			renamed = append(renamed, own.Code)
		}
		if added || own.Department == 0 && taught[j.f.Courses[i].ID] || j.governs(int32(own.ID), theirs.Department, own.Department) {
			*own, j.governed[int32(own.ID)] = theirs, true
		}
	}
	j.warnOf("Courses whose codes another department has are called {names}.", renamed)
}

// sections takes the file's sections, with all that hangs on those that it governs. Another department's section only gains its terms and students.
func (j *joining) sections() {
	p, positions := j.p, map[owned]int{}
	for at := range p.Sections {
		positions[owned{int32(p.Sections[at].Course), p.Sections[at].Name}] = at
	}
	for _, theirs := range j.f.Sections {
		key := owned{ours(j, int32(theirs.Course)), theirs.Name}
		_, found := positions[key]
		if !found {
			positions[key], p.Sections = len(p.Sections), append(p.Sections, timetable.Section{ID: timetable.NewID[timetable.SectionID](p)})
		}
		id := int32(p.Sections[positions[key]].ID)
		j.ids[int32(theirs.ID)], j.governed[id] = id, !found || j.governed[key.owner] || j.isSole(id)
		j.claim(id, theirs.Name, !found)
		j.claims[j.claimed[id]].Placed = j.placed[theirs.ID]
	}
	moved, elsewhere := map[timetable.SectionID]bool{}, []string(nil)
	x := timetable.NewIndex(j.f)
	for _, theirs := range j.f.Sections {
		section := j.section(theirs)
		own := &p.Sections[positions[owned{int32(section.Course), section.Name}]]
		if !j.governed[int32(own.ID)] {
			own.Terms, elsewhere = distinct(own.Terms, section.Terms), append(elsewhere, x.SectionName(theirs.ID))
			continue
		}
		// The terms that other files have sent to the section stay.
		section.Terms = distinct(section.Terms, only(own.Terms, func(t timetable.TermGroup) bool {
			_, had := j.had[int32(t.Term)]
			return !had && !j.hasClaimed(int32(t.Term)) && j.shared[int32(own.ID)]
		}))
		moved[own.ID] = j.placed[theirs.ID] != j.had[int32(own.ID)].Placed
		j.place(theirs, own, moved[own.ID])
		*own = section
	}
	j.warnOf("It also lists {names}, for which the project keeps the times and instructors of their own department.", elsewhere)
	j.presetsAndDates()
	j.enrolments()
	j.choices(moved)
}

// section gives one of the file's sections the project's identifiers.
func (j *joining) section(s timetable.Section) timetable.Section {
	s = s.Clone()
	s.ID, s.Course, s.StandardTimes, s.GoesWith = ours(j, s.ID), ours(j, s.Course), ours(j, s.StandardTimes), ours(j, s.GoesWith)
	s.Instructors, s.Terms, s.KeptFor = allOurs(j, s.Instructors), distinct(j.termGroups(s.Terms)), allOurs(j, s.KeptFor)
	for i := range s.Meetings {
		s.Meetings[i].Instructors = timetable.NewInstructorSet(allOurs(j, s.Meetings[i].Instructors.IDs())...)
	}
	for i := range s.Rooms {
		s.Rooms[i].Room = ours(j, s.Rooms[i].Room)
	}
	s.Rooms = distinctBy(s.Rooms, func(r timetable.CostedRoom) timetable.RoomID { return r.Room })
	return s
}

// place takes a section's times and rooms from the file if its department has moved it since the last copy.
// Otherwise the project's own stand, which may come of solving all departments together.
func (j *joining) place(theirs timetable.Section, own *timetable.Section, moved bool) {
	alike := own.StandardTimes == ours(j, theirs.StandardTimes) && slices.EqualFunc(own.Meetings, theirs.Meetings, func(a, b timetable.Meeting) bool {
		return a.Length == b.Length && a.Minutes == b.Minutes
	})
	for n := range max(len(own.Meetings), len(theirs.Meetings)) {
		id := timetable.MeetingID{Section: own.ID, Number: n + 1}
		if !alike {
			delete(j.p.Timetable, id)
		}
		_, placedHere := j.p.Timetable[id]
		if at, placed := j.f.Timetable[timetable.MeetingID{Section: theirs.ID, Number: n + 1}]; placed && (moved || !placedHere) {
			at.Rooms = allOurs(j, at.Rooms)
			j.p.Timetable[id] = at
		}
	}
}

func (j *joining) governsSection(id timetable.SectionID) bool { return j.governed[int32(id)] }
func (j *joining) governsCourse(id timetable.CourseID) bool   { return j.governed[int32(id)] }

func (j *joining) presetsAndDates() {
	p := j.p
	presets := each(j.f.Presets, func(preset timetable.Preset) timetable.Preset {
		preset.Meeting, preset.Room = j.meeting(preset.Meeting), ours(j, preset.Room)
		return preset
	})
	governed := func(preset timetable.Preset) bool { return j.governsSection(preset.Meeting.Section) }
	p.Presets = replace(p.Presets, only(presets, governed), func(preset timetable.Preset) timetable.MeetingID { return preset.Meeting }, governed)

	content := func(c timetable.DateChange) string { c.ID = 0; return fmt.Sprint(c) }
	known, kept := map[string][]timetable.DateChangeID{}, map[timetable.DateChangeID]bool{}
	for _, change := range p.DateChanges {
		known[content(change)] = append(known[content(change)], change.ID)
	}
	for _, change := range j.f.DateChanges {
		change.Section, change.Room, change.Instructors = ours(j, change.Section), ours(j, change.Room), allOurs(j, change.Instructors)
		switch key := content(change); {
		case !j.governsSection(change.Section):
		case len(known[key]) > 0:
			kept[known[key][0]], known[key] = true, known[key][1:]
		default:
			change.ID = timetable.NewID[timetable.DateChangeID](p)
			kept[change.ID], p.DateChanges = true, append(p.DateChanges, change)
		}
	}
	p.DateChanges = slices.DeleteFunc(p.DateChanges, func(c timetable.DateChange) bool { return j.governsSection(c.Section) && !kept[c.ID] })
}

func (j *joining) enrolment(e timetable.Enrolment) timetable.Enrolment {
	return timetable.Enrolment{Student: ours(j, e.Student), Section: ours(j, e.Section)}
}

// knows reports whether this copy or the last has the thing. What a file never knew of, it has not deleted.
func knows[ID ~int32](j *joining, id ID) bool {
	_, had := j.had[int32(id)]
	return had || j.hasClaimed(int32(id))
}

func (j *joining) enrolments() {
	j.p.Enrolments = replace(j.p.Enrolments, each(j.f.Enrolments, j.enrolment), itself, func(e timetable.Enrolment) bool {
		return !j.first && knows(j, e.Student) && (j.governsSection(e.Section) || knows(j, e.Section) && j.isSole(int32(e.Student)))
	})
}

// choices takes what was chosen for the sections that the department has moved. Students go course by course, or one could end in two sections.
func (j *joining) choices(moved map[timetable.SectionID]bool) {
	course := map[timetable.SectionID]timetable.CourseID{}
	for i := range j.p.Sections {
		course[j.p.Sections[i].ID] = j.p.Sections[i].Course
	}
	enrolments, chosenAnew := each(j.f.Choices.Enrolments, j.enrolment), map[timetable.CourseID]bool{}
	for _, e := range enrolments {
		chosenAnew[course[e.Section]] = chosenAnew[course[e.Section]] || moved[e.Section]
	}
	isAnew := func(e timetable.Enrolment) bool { return chosenAnew[course[e.Section]] && knows(j, e.Student) }
	j.p.Choices.Enrolments = replace(j.p.Choices.Enrolments, only(enrolments, isAnew), itself, isAnew)

	postings := only(each(j.f.Choices.Postings, func(posting timetable.Posting) timetable.Posting {
		return timetable.Posting{Section: ours(j, posting.Section), Instructor: ours(j, posting.Instructor)}
	}), func(posting timetable.Posting) bool { return moved[posting.Section] })
	staffed := setOf(each(postings, func(posting timetable.Posting) timetable.SectionID { return posting.Section }))
	j.p.Choices.Postings = replace(j.p.Choices.Postings, postings, itself, func(posting timetable.Posting) bool { return staffed[posting.Section] })

	j.duties(moved)
}

// duties takes the invigilators of the rooms in which moved exams are held.
func (j *joining) duties(moved map[timetable.SectionID]bool) {
	anew := watchedRooms(j.p.Timetable, func(id timetable.SectionID) bool { return moved[id] })
	duties := each(j.f.Choices.Duties, func(duty timetable.Duty) timetable.Duty {
		duty.Room, duty.Instructor = ours(j, duty.Room), ours(j, duty.Instructor)
		return duty
	})
	if duties = only(duties, anew); len(duties) > 0 {
		j.p.Choices.Duties = replace(j.p.Choices.Duties, duties, itself, anew)
	}
}

// watchedRooms tells the duties that are at the exams of some sections.
func watchedRooms(t timetable.Timetable, picks func(timetable.SectionID) bool) func(timetable.Duty) bool {
	held := map[timetable.Duty]bool{}
	for id, at := range t {
		for _, room := range at.Rooms {
			if picks(id.Section) {
				held[timetable.Duty{Day: at.Day, Start: at.Start, Room: room}] = true
			}
		}
	}
	return func(duty timetable.Duty) bool {
		return held[timetable.Duty{Day: duty.Day, Start: duty.Start, Room: duty.Room}]
	}
}

// demands takes the requests, the head counts and who can teach what.
func (j *joining) demands() {
	p := j.p
	requests := each(j.f.Requests, func(r timetable.Request) timetable.Request {
		r.Student, r.Course, r.Alternative = ours(j, r.Student), ours(j, r.Course), ours(j, r.Alternative)
		return r
	})
	asked := func(r timetable.Request) timetable.Request {
		return timetable.Request{Student: r.Student, Course: r.Course}
	}
	p.Requests = replace(p.Requests, requests, asked, func(r timetable.Request) bool {
		return !j.first && knows(j, r.Student) && (j.governsCourse(r.Course) && j.had[int32(r.Course)].Brought || knows(j, r.Course) && j.isSole(int32(r.Student)))
	})
	all := setOf(each(p.Requests, asked))
	for i, r := range p.Requests {
		if all[timetable.Request{Student: r.Student, Course: r.Alternative}] {
			p.Requests[i].Alternative = 0
		}
	}
	demand := each(j.f.Demand, func(d timetable.Demand) timetable.Demand {
		return timetable.Demand{First: ours(j, d.First), Second: ours(j, d.Second), Students: d.Students}
	})
	p.Demand = replace(p.Demand, demand, func(d timetable.Demand) [2]timetable.CourseID { return ends(d.First, d.Second) }, func(d timetable.Demand) bool {
		return !j.first && (j.governsCourse(d.First) && knows(j, d.Second) || j.governsCourse(d.Second) && knows(j, d.First))
	})
	abilities := each(j.f.Abilities, func(a timetable.Ability) timetable.Ability {
		a.Instructor, a.Course = ours(j, a.Instructor), ours(j, a.Course)
		return a
	})
	p.Abilities = replace(p.Abilities, abilities, func(a timetable.Ability) timetable.Ability {
		return timetable.Ability{Instructor: a.Instructor, Course: a.Course, Part: strings.ToLower(a.Part)}
	}, func(a timetable.Ability) bool { return !j.first && j.governsCourse(a.Course) && knows(j, a.Instructor) })
}

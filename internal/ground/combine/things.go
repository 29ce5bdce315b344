package combine

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// house gives a department to whatever has none, here and in the file, so that rules can stay with their own.
func (j *joining) house() {
	if j.isHandedBack() {
		// Its homeless terms and instructors are the larger project's.
		for i := range j.f.Courses {
			if j.f.Courses[i].Department == 0 && slices.ContainsFunc(j.f.Sections, func(s timetable.Section) bool { return s.Course == j.f.Courses[i].ID }) {
				j.f.Courses[i].Department = departmentNamed(j.f, j.f.HandedBack.Department)
			}
		}
		return
	}
	if len(j.f.Sections) > 0 {
		j.houseIn(j.f, j.name)
	}
	if j.first && len(j.p.Sections) > 0 {
		j.houseIn(j.p, freeName(cmp.Or(j.options.Name, stem(j.file.Name)), "", func(name string) bool { return departmentNamed(j.f, name) != 0 }))
	}
}

// houseIn uses the project's one department. If it has none or several, it makes one of that name.
func (j *joining) houseIn(p *timetable.Project, name string) {
	var homeless []*timetable.DepartmentID
	note := func(department *timetable.DepartmentID) {
		if *department == 0 {
			homeless = append(homeless, department)
		}
	}
	for i := range p.Courses {
		note(&p.Courses[i].Department)
	}
	teaching, courses := Teaching(p), len(homeless)
	for i := range p.Terms {
		note(&p.Terms[i].Department)
	}
	for i := range p.Instructors {
		note(&p.Instructors[i].Department)
	}
	if len(homeless) == 0 {
		return
	}
	if len(teaching) == 1 || len(teaching) > 1 && courses == 0 {
		name = teaching[0].Name
	} else if len(teaching) > 1 && p == j.f {
		name = stem(j.file.Name)
	}
	home := departmentNamed(p, name)
	if home == 0 {
		home = timetable.NewID[timetable.DepartmentID](p)
		p.Departments = append(p.Departments, timetable.Department{ID: home, Name: name})
	}
	for _, department := range homeless {
		*department = home
	}
	if p == j.p {
		j.warn("The project's own courses, terms and instructors that had no department are put in {department}.", message.With("department", name))
	} else {
		j.warn("Its courses, terms and instructors that have no department are put in {department}.", message.With("department", name))
	}
}

// departments also settles which the file speaks for: its main one, and the others with sections that nobody else has sections of.
func (j *joining) departments() {
	x, elsewhere := timetable.NewIndex(j.p), map[timetable.DepartmentID]bool{}
	for _, section := range j.p.Sections {
		if !j.had[int32(section.ID)].Brought {
			department := x.Course(section.Course).Department
			elsewhere[department] = true
			if !slices.Contains(j.divided, department) && (j.first || j.shared[int32(section.ID)]) {
				j.divided = append(j.divided, department)
			}
		}
	}
	r := newRoll(j, &j.p.Departments, func(d *timetable.Department) (*int32, *string) { return (*int32)(&d.ID), &d.Name })
	main, teaching := departmentNamed(j.f, mainName(j.f)), teachingIDs(j.f)
	for _, theirs := range j.f.Departments {
		id := theirs.ID
		if own, _ := r.take(&theirs, r.find(theirs.Name, nil)); id == main || slices.Contains(teaching, id) && !elsewhere[own.ID] {
			j.own = append(j.own, own.ID)
		}
	}
	j.others = only(without(teachingIDs(j.p), j.own), func(id timetable.DepartmentID) bool { return elsewhere[id] })
}

// ownTimes takes the lunch and starts of the file's departments, once the weeks are united.
func (j *joining) ownTimes() {
	for _, theirs := range j.f.Departments {
		at := slices.IndexFunc(j.p.Departments, func(d timetable.Department) bool { return d.ID == ours(j, theirs.ID) })
		if own := &j.p.Departments[at]; slices.Contains(without(j.own, j.divided), own.ID) {
			own.Lunch, own.Starts = theirs.Lunch, theirs.Starts
		}
	}
}

// governs reports whether the file has the last word on one of the project's things, which each side puts in a department.
func (j *joining) governs(id int32, theirs, own timetable.DepartmentID) bool {
	return j.isSole(id) || slices.Contains(j.own, theirs) && (own == theirs || j.had[id].Brought)
}

// settings takes the file's where the project has none. An empty project takes them all.
func (j *joining) settings() {
	p, f := j.p, j.f
	p.Institution, p.Invigilation = cmp.Or(p.Institution, f.Institution), cmp.Or(p.Invigilation, f.Invigilation)
	j.alignWeeks()
	s := &p.Semester
	if s.First.IsZero() && s.Last.IsZero() && s.Length == 0 || len(j.others) == 0 && !j.first && !j.isHandedBack() && len(p.Sources) == 1 {
		s.First, s.Last, s.Length, s.Recess = f.Semester.First, f.Semester.Last, f.Semester.Length, cmp.Or(f.Semester.Recess, s.Recess)
	}
	s.Name, s.TimeZone = cmp.Or(s.Name, f.Semester.Name), cmp.Or(s.TimeZone, f.Semester.TimeZone)
	if len(s.Holidays) == 0 {
		s.Holidays = f.Semester.Holidays
	}
	j.warnOf("The project's holidays hold for all, and lack its {names}.", each(without(f.Semester.Holidays, s.Holidays), timetable.Date.String))
	if len(j.before.Sections) == 0 {
		p.Loads, p.Colouring.By = cmp.Or(p.Loads, f.Loads), cmp.Or(p.Colouring.By, f.Colouring.By)
		if p.Design.IsPlain() {
			p.Design = f.Design
		}
	}
	p.Lists = distinctBy(append(p.Lists, f.Lists...), func(l timetable.SavedList) string { return timetable.Fold(l.Name) })
	p.FileLayouts = distinctBy(append(p.FileLayouts, f.FileLayouts...), func(l timetable.FileLayout) string { return l.Key })
	for _, answer := range f.Answers {
		if !slices.ContainsFunc(p.Answers, func(a timetable.NameAnswer) bool { return aboutSameNames(a, answer) }) {
			remember(p, answer)
		}
	}
	// A project that takes in another department is no longer one department's share.
	if j.first {
		p.HandedBack = timetable.HandedBack{}
	}
}

func (j *joining) buildingRoll() *roll[timetable.Building] {
	return newRoll(j, &j.p.Buildings, func(b *timetable.Building) (*int32, *string) { return (*int32)(&b.ID), &b.Name })
}

func (j *joining) places() {
	buildings := j.buildingRoll()
	for _, theirs := range j.f.Buildings {
		buildings.take(&theirs, buildings.find(theirs.Name, nil))
	}
	var resized []string
	rooms, positions := j.matchRooms()
	for i, theirs := range j.f.Rooms {
		theirs.Building = ours(j, theirs.Building)
		own, added := rooms.take(&theirs, positions[i])
		if added || j.isSole(int32(own.ID)) && !j.isHandedBack() {
			*own = theirs
			continue
		}
		if own.Capacity == timetable.AnySize {
			own.Capacity = theirs.Capacity
		} else if theirs.Capacity != timetable.AnySize && theirs.Capacity != own.Capacity {
			resized = append(resized, own.Name)
		}
		own.ExamSeats, own.Cost, own.Separate = cmp.Or(own.ExamSeats, theirs.ExamSeats), cmp.Or(own.Cost, theirs.Cost), own.Separate || theirs.Separate
		own.Building, own.Features = cmp.Or(own.Building, theirs.Building), append(own.Features, without(theirs.Features, own.Features)...)
	}
	j.warnOf("It gives other numbers of seats for {names}. The project's are kept.", resized)
	if len(j.before.Sections) > 0 && len(j.f.Sections) > 0 && (len(j.before.Rooms) == 0) != (len(j.f.Rooms) == 0) {
		j.warn("Only one of the two has rooms. The other's meetings need rooms too from here on, which Solve gives them.")
	}
	journeys := each(j.f.Journeys, func(t timetable.Journey) timetable.Journey {
		return timetable.Journey{From: ours(j, t.From), To: ours(j, t.To), Minutes: t.Minutes}
	})
	j.p.Journeys = replace(j.p.Journeys, journeys, func(t timetable.Journey) [2]timetable.BuildingID { return ends(t.From, t.To) },
		func(t timetable.Journey) bool { return j.isSole(int32(t.From)) && j.isSole(int32(t.To)) })
	between := each(j.f.RoomJourneys, func(t timetable.RoomJourney) timetable.RoomJourney {
		return timetable.RoomJourney{From: ours(j, t.From), To: ours(j, t.To), Minutes: t.Minutes}
	})
	j.p.RoomJourneys = replace(j.p.RoomJourneys, only(between, func(t timetable.RoomJourney) bool { return t.From != t.To }),
		func(t timetable.RoomJourney) [2]timetable.RoomID { return ends(t.From, t.To) },
		func(t timetable.RoomJourney) bool { return j.isSole(int32(t.From)) && j.isSole(int32(t.To)) })
}

func ends[ID ~int32](a, b ID) [2]ID { return [2]ID{min(a, b), max(a, b)} }

func (j *joining) people() {
	var renamed []string
	terms, positions := j.matchTerms()
	for i, theirs := range j.f.Terms {
		theirs.Department = ours(j, theirs.Department)
		own, added := terms.take(&theirs, positions[i])
		if added && own.Name != j.f.Terms[i].Name {
			renamed = append(renamed, own.Name)
		}
		if j.governed[int32(own.ID)] = added || j.governs(int32(own.ID), theirs.Department, own.Department); j.governed[int32(own.ID)] {
			*own = theirs
		}
	}
	j.groups()
	instructors, positions := j.matchInstructors()
	for i, theirs := range j.f.Instructors {
		theirs.Department = ours(j, theirs.Department)
		own, added := instructors.take(&theirs, positions[i])
		if added && own.Name != j.f.Instructors[i].Name {
			renamed = append(renamed, own.Name)
		}
		if added || j.governs(int32(own.ID), theirs.Department, own.Department) {
			*own = theirs
		} else {
			fillInstructor(own, theirs)
		}
	}
	students := newRoll(j, &j.p.Students, func(s *timetable.Student) (*int32, *string) { return (*int32)(&s.ID), &s.Code })
	for i, theirs := range j.f.Students {
		theirs.Term = ours(j, theirs.Term)
		// Departments that number their own students give one number to different people.
		own, added := students.take(&theirs, students.find(theirs.Code, func(own *timetable.Student) bool {
			a, b := words(own.Name), words(theirs.Name)
			return j.isHandedBack() || len(a) == 0 || len(b) == 0 || isPart(a, b) || isPart(b, a)
		}))
		if added && own.Code != j.f.Students[i].Code {
			renamed = append(renamed, own.Code)
		}
		if j.isSole(int32(own.ID)) {
			*own = theirs
		}
		own.ExtraTime, own.SeparateRoom = max(own.ExtraTime, theirs.ExtraTime), own.SeparateRoom || theirs.SeparateRoom
		own.Name, own.Term, own.Pinned, own.StandIn = cmp.Or(own.Name, theirs.Name), cmp.Or(own.Term, theirs.Term), own.Pinned || theirs.Pinned, own.StandIn && theirs.StandIn
	}
	j.warnOf("Terms and people that the project has others of the same name for are called {names}.", renamed)
}

// fillInstructor adds what another department knows of one of ours.
func fillInstructor(own *timetable.Instructor, theirs timetable.Instructor) {
	own.Title, own.ShortName, own.Email = cmp.Or(own.Title, theirs.Title), cmp.Or(own.ShortName, theirs.ShortName), cmp.Or(own.Email, theirs.Email)
	own.Tags, own.MostDuties = append(own.Tags, without(theirs.Tags, own.Tags)...), cmp.Or(own.MostDuties, theirs.MostDuties)
	if own.LeastLoad == 0 && own.Release == 0 && !own.MostLoad.IsSet {
		own.LeastLoad, own.MostLoad, own.Release = theirs.LeastLoad, theirs.MostLoad, theirs.Release
	}
}

// owned is the name of a group or a section, within its term or course.
type owned struct {
	owner int32
	name  string
}

func (j *joining) groups() {
	positions := map[owned]int{}
	for at, group := range j.p.Groups {
		positions[owned{int32(group.Term), group.Name}] = at
	}
	var rewritten []int
	for _, theirs := range j.f.Groups {
		key := owned{ours(j, int32(theirs.Term)), theirs.Name}
		at, found := positions[key]
		if !found {
			at, positions[key] = len(j.p.Groups), len(j.p.Groups)
			j.p.Groups = append(j.p.Groups, timetable.Group{ID: timetable.NewID[timetable.GroupID](j.p), Term: ours(j, theirs.Term), Name: theirs.Name})
		}
		own := &j.p.Groups[at]
		if (!found || j.governed[key.owner]) && !slices.Contains(rewritten, at) {
			own.Split, own.Members, rewritten = theirs.Split, theirs.Members, append(rewritten, at)
		}
		j.ids[int32(theirs.ID)] = int32(own.ID)
		j.claim(int32(own.ID), theirs.Name, !found)
	}
	for _, at := range rewritten {
		j.p.Groups[at].Members = allOurs(j, j.p.Groups[at].Members)
	}
}

// standardTimes shares a set only while its choices are the same, so that a department never changes another's times.
func (j *joining) standardTimes() {
	var renamed []string
	x, elsewhere := timetable.NewIndex(j.p), map[timetable.StandardTimesID]bool{}
	for _, section := range j.p.Sections {
		if !slices.Contains(j.own, x.Course(section.Course).Department) {
			elsewhere[section.StandardTimes] = true
		}
	}
	r := newRoll(j, &j.p.StandardTimes, func(s *timetable.StandardTimes) (*int32, *string) { return (*int32)(&s.ID), &s.Name })
	for i, theirs := range j.f.StandardTimes {
		at := r.find(theirs.Name, nil)
		if at >= 0 {
			own := j.p.StandardTimes[at]
			if isOurs := j.had[int32(own.ID)].Brought && !elsewhere[own.ID]; !isOurs && !slices.Equal(own.Choices, theirs.Choices) {
				at = -1
			}
		}
		own, added := r.take(&theirs, at)
		if *own = theirs; added && own.Name != j.f.StandardTimes[i].Name {
			renamed = append(renamed, own.Name)
		}
	}
	j.warnOf("Its standard times differ from the project's of the same name, and are called {names}.", renamed)
}

func (j *joining) colours() {
	for _, chosen := range j.f.Colouring.Chosen {
		if chosen.By != timetable.ColourByKind && chosen.ID != 0 {
			if chosen.ID = ours(j, chosen.ID); chosen.ID == 0 {
				continue
			}
		}
		if !slices.ContainsFunc(j.p.Colouring.Chosen, func(own timetable.ChosenColour) bool { return own.ColourKey == chosen.ColourKey }) {
			j.p.Colouring.Chosen = append(j.p.Colouring.Chosen, chosen)
		}
	}
}

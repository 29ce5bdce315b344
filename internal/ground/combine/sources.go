package combine

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/termweave/termweave/timetable"
)

func hash(text string) string {
	sum := sha256.Sum256([]byte(text))
	// The letter keeps a spreadsheet from reading it as a number.
	return "d" + hex.EncodeToString(sum[:8])
}

func digestOf(p *timetable.Project) string {
	content := *p
	content.LastID = 0
	return hash(fmt.Sprint(content))
}

// digestPlacements goes by names, so that a project and its workbook agree.
func digestPlacements(p *timetable.Project) map[timetable.SectionID]string {
	x, facts := timetable.NewIndex(p), map[timetable.SectionID][]string{}
	for id, at := range p.Timetable {
		rooms := each(at.Rooms, func(room timetable.RoomID) string { return x.Name(room.Holder()) })
		facts[id.Section] = append(facts[id.Section], fmt.Sprint(id.Number, p.Week.Days[at.Day].Name, p.Week.Periods[at.Start].StartText(), at.Exact, rooms, at.Locked))
	}
	for _, posting := range p.Choices.Postings {
		facts[posting.Section] = append(facts[posting.Section], x.Name(posting.Instructor.Holder()))
	}
	for _, e := range p.Choices.Enrolments {
		facts[e.Section] = append(facts[e.Section], x.Student(e.Student).Code)
	}
	digests := make(map[timetable.SectionID]string, len(facts))
	for id, own := range facts {
		slices.Sort(own)
		digests[id] = hash(strings.Join(own, "\n"))
	}
	return digests
}

func sourceNamed(p *timetable.Project, name string) int {
	return slices.IndexFunc(p.Sources, func(s timetable.Source) bool { return s.Name == name })
}

func stem(file string) string {
	return cmp.Or(strings.TrimSpace(strings.TrimSuffix(file, filepath.Ext(file))), file)
}

// mainName is that of the file's largest department, or of the one that it was handed back to. It may be empty.
func mainName(f *timetable.Project) string {
	teaching := Teaching(f)
	switch {
	case f.HandedBack.LastID != 0 && departmentNamed(f, f.HandedBack.Department) != 0:
		return f.HandedBack.Department
	case len(teaching) > 0:
		return teaching[0].Name
	}
	return ""
}

// EarlierCopy returns the position of the source of which the file is another copy, or -1. File names change and
// course codes recur, so it goes by the courses: of the same department, or else with the same titles and instructors.
func EarlierCopy(p *timetable.Project, file File) int {
	x, theirs, digest := timetable.NewIndex(p), timetable.NewIndex(file.Project), digestOf(file.Project.Clone())
	main, staff := mainName(file.Project), each(file.Project.Instructors, func(i timetable.Instructor) string { return timetable.Fold(i.Name) })
	if at := slices.IndexFunc(p.Sources, func(s timetable.Source) bool { return s.Digest == digest }); at >= 0 {
		return at
	}
	key := func(x *timetable.Index, code string, course *timetable.Course) string {
		if main != "" {
			return timetable.Fold(code + "\n" + x.Name(course.Department.Holder()))
		}
		return timetable.Fold(code + "\n" + course.Title)
	}
	taught := setOf(each(file.Project.Sections, func(s timetable.Section) timetable.CourseID { return s.Course }))
	courses := each(only(file.Project.Courses, func(c timetable.Course) bool { return taught[c.ID] }), func(c timetable.Course) string { return key(theirs, c.Code, &c) })
	return slices.IndexFunc(p.Sources, func(s timetable.Source) bool {
		var had, hadStaff []string
		runsMain, teaches := false, map[timetable.CourseID]bool{}
		for _, origin := range s.Origins {
			if section := x.Section(timetable.SectionID(origin.ID)); section != nil && origin.Brought {
				teaches[section.Course] = true
			}
		}
		for _, origin := range s.Origins {
			if course := x.Course(timetable.CourseID(origin.ID)); course != nil && teaches[course.ID] {
				had = append(had, key(x, origin.Name, course))
				runsMain = runsMain || main != "" && course.Department == departmentNamed(p, main)
			} else if x.Instructor(timetable.InstructorID(origin.ID)) != nil {
				hadStaff = append(hadStaff, timetable.Fold(origin.Name))
			}
		}
		sameFile, sameName := stem(s.File) == stem(file.Name), timetable.Fold(s.Name) == timetable.Fold(main)
		if file.Project.HandedBack.LastID != 0 {
			return sameName
		}
		if main == "" {
			return overlaps(had, courses) && (overlaps(hadStaff, staff) || len(hadStaff) == 0 && len(staff) == 0 || sameFile && len(hadStaff)*len(staff) == 0) ||
				sameFile && (overlaps(hadStaff, staff) || len(had)+len(courses) == 0)
		}
		// A department may list a course or two of another, so a small share of a source does not make it a copy.
		return sameName && sameFile || runsMain && overlaps(had, courses) && (sameName || 2*len(had) >= len(courses) && 2*len(courses) >= len(had))
	})
}

// identify names the source, and finds what its last copy had.
func (j *joining) identify() {
	at, main := EarlierCopy(j.p, j.file), mainName(j.f)
	for i, source := range j.p.Sources {
		for _, origin := range source.Origins {
			if i == at {
				j.had[origin.ID] = origin
			} else {
				j.shared[origin.ID] = true
			}
		}
	}
	if j.first = at < 0; j.first {
		j.name = freeName(cmp.Or(main, stem(j.file.Name)), "", func(name string) bool {
			return sourceNamed(j.p, name) >= 0 || main == "" && slices.Contains(teachingIDs(j.p), departmentNamed(j.p, name))
		})
	} else {
		j.name = j.p.Sources[at].Name
	}
	if department := departmentNamed(j.p, main); j.isHandedBack() && slices.Contains(teachingIDs(j.p), department) {
		j.adopt(department)
	}
}

func (j *joining) isHandedBack() bool { return j.f.HandedBack.LastID != 0 }

// adopt counts what a department was handed as its last copy, so that what it has deleted since is deleted here.
func (j *joining) adopt(department timetable.DepartmentID) {
	j.first = false
	for id, sole := range shareOf(timetable.NewIndex(j.before), department).things {
		if id <= j.f.HandedBack.LastID {
			origin := j.had[id]
			origin.ID, origin.Brought = id, origin.Brought || sole
			j.had[id], j.handed[id] = origin, sole
		}
	}
}

// claim notes that the source has one of the project's things.
func (j *joining) claim(id int32, name string, brought bool) {
	if _, known := j.claimed[id]; !known {
		j.claimed[id] = len(j.claims)
		j.claims = append(j.claims, timetable.Origin{ID: id, Name: name, Brought: brought || j.had[id].Brought})
	}
}

func (j *joining) hasClaimed(id int32) bool {
	_, claimed := j.claimed[id]
	return claimed
}

// isSole reports whether the project has the thing for this source alone.
func (j *joining) isSole(id int32) bool { return j.had[id].Brought && !j.shared[id] }

// credit lets the source that brought a department answer for something that was made for the department.
func (j *joining) credit(department timetable.DepartmentID, id int32) {
	for i := range j.p.Sources {
		source := &j.p.Sources[i]
		if source.Name == j.name && slices.Contains(j.own, department) {
			continue
		}
		if departmentNamed(j.p, source.Name) == department || slices.ContainsFunc(source.Origins, func(o timetable.Origin) bool { return o.ID == int32(department) && o.Brought }) {
			source.Origins = append(source.Origins, timetable.Origin{ID: id, Brought: true})
			return
		}
	}
}

// release deletes what the last copy brought and this one lacks, unless another source has it or the rest of the project uses it.
func (j *joining) release() {
	p := j.p
	dropped := func(id int32) bool { return j.had[id].Brought && !j.hasClaimed(id) }
	for i := range p.Sources {
		for k, origin := range p.Sources[i].Origins {
			p.Sources[i].Origins[k].Brought = origin.Brought || dropped(origin.ID)
		}
	}
	// What a handed-back department deletes is its own, whoever else was shown it.
	gone := func(id int32) bool { return dropped(id) && (!j.shared[id] || j.handed[id]) }
	p.Sections = slices.DeleteFunc(p.Sections, func(s timetable.Section) bool { return gone(int32(s.ID)) })
	p.Exclusions = slices.DeleteFunc(p.Exclusions, func(e timetable.Exclusion) bool { return gone(int32(e.ID)) })
	left := setOf(each(p.Sections, func(s timetable.Section) timetable.SectionID { return s.ID }))
	taught := setOf(each(p.Sections, func(s timetable.Section) timetable.CourseID { return s.Course }))
	p.Courses = slices.DeleteFunc(p.Courses, func(c timetable.Course) bool { return gone(int32(c.ID)) && !taught[c.ID] })
	offered := setOf(each(p.Courses, func(c timetable.Course) timetable.CourseID { return c.ID }))
	used := usedBy(p, func(id timetable.SectionID) bool { return left[id] }, func(id timetable.CourseID) bool { return offered[id] })
	for id, at := range p.Timetable {
		for _, room := range at.Rooms {
			used[int32(room)] = used[int32(room)] || left[id.Section] && !j.governed[int32(id.Section)]
		}
	}
	unused := func(id int32) bool { return gone(id) && !used[id] }
	p.Students = slices.DeleteFunc(p.Students, func(s timetable.Student) bool { return unused(int32(s.ID)) })
	p.Groups = slices.DeleteFunc(p.Groups, func(g timetable.Group) bool { return unused(int32(g.ID)) })
	p.Terms = slices.DeleteFunc(p.Terms, func(t timetable.Term) bool { return unused(int32(t.ID)) })
	p.Instructors = slices.DeleteFunc(p.Instructors, func(i timetable.Instructor) bool { return unused(int32(i.ID)) })
	p.Rooms = slices.DeleteFunc(p.Rooms, func(r timetable.Room) bool { return unused(int32(r.ID)) })
	p.StandardTimes = slices.DeleteFunc(p.StandardTimes, func(s timetable.StandardTimes) bool { return unused(int32(s.ID)) })
	homes := homesIn(p)
	p.Buildings = slices.DeleteFunc(p.Buildings, func(b timetable.Building) bool { return gone(int32(b.ID)) && !homes[int32(b.ID)] })
	p.Departments = slices.DeleteFunc(p.Departments, func(d timetable.Department) bool { return gone(int32(d.ID)) && !homes[int32(d.ID)] })
}

// usedBy marks the people, terms, groups, sets of standard times and rooms that the data of some sections and courses name.
func usedBy(p *timetable.Project, section func(timetable.SectionID) bool, course func(timetable.CourseID) bool) map[int32]bool {
	used := map[int32]bool{}
	for i := range p.Sections {
		if s := &p.Sections[i]; section(s.ID) {
			mark(used, s.StandardTimes)
			mark(used, s.Instructors...)
			mark(used, s.KeptFor...)
			mark(used, each(s.Rooms, func(r timetable.CostedRoom) timetable.RoomID { return r.Room })...)
			markTerms(used, s.Terms)
		}
	}
	for _, e := range slices.Concat(p.Enrolments, p.Choices.Enrolments) {
		used[int32(e.Student)] = used[int32(e.Student)] || section(e.Section)
	}
	for _, r := range p.Requests {
		used[int32(r.Student)] = used[int32(r.Student)] || course(r.Course)
	}
	for _, posting := range p.Choices.Postings {
		used[int32(posting.Instructor)] = used[int32(posting.Instructor)] || section(posting.Section)
	}
	for _, a := range p.Abilities {
		used[int32(a.Instructor)] = used[int32(a.Instructor)] || course(a.Course)
	}
	for _, preset := range p.Presets {
		used[int32(preset.Room)] = used[int32(preset.Room)] || section(preset.Meeting.Section)
	}
	for _, change := range p.DateChanges {
		if section(change.Section) {
			mark(used, change.Room)
			mark(used, change.Instructors...)
		}
	}
	for _, student := range p.Students {
		used[int32(student.Term)] = used[int32(student.Term)] || used[int32(student.ID)]
	}
	return used
}

// homesIn marks the departments and buildings that something belongs to.
func homesIn(p *timetable.Project) map[int32]bool {
	homes := map[int32]bool{}
	mark(homes, each(p.Terms, func(t timetable.Term) timetable.DepartmentID { return t.Department })...)
	mark(homes, each(p.Instructors, func(i timetable.Instructor) timetable.DepartmentID { return i.Department })...)
	mark(homes, each(p.Courses, func(c timetable.Course) timetable.DepartmentID { return c.Department })...)
	mark(homes, each(p.Rooms, func(r timetable.Room) timetable.BuildingID { return r.Building })...)
	return homes
}

func mark[ID ~int32](set map[int32]bool, ids ...ID) {
	for _, id := range ids {
		set[int32(id)] = true
	}
}

func markTerms(set map[int32]bool, named []timetable.TermGroup) {
	for _, t := range named {
		set[int32(t.Term)], set[int32(t.Group)] = true, true
	}
}

func (j *joining) record(digest string) {
	at := sourceNamed(j.p, j.name)
	if at < 0 {
		at, j.p.Sources = len(j.p.Sources), append(j.p.Sources, timetable.Source{ID: timetable.NewID[timetable.SourceID](j.p), Name: j.name})
	}
	source := &j.p.Sources[at]
	source.File, source.Digest, source.Origins = j.file.Name, digest, j.claims
}

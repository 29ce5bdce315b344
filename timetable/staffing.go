package timetable

import (
	"slices"
	"strconv"
	"strings"

	"github.com/termweave/termweave/timetable/message"
)

// Load is a share of an instructor's duty, in hundredths of the institution's own unit.
type Load int

// The unit of loads, and the most that one can be.
const (
	OneLoad Load = 100
	MaxLoad      = 10_000 * OneLoad
)

// String writes it in units, as "3" or "1.5".
func (l Load) String() string { return strconv.FormatFloat(float64(l)/float64(OneLoad), 'f', -1, 64) }

// Say returns String for any reader.
func (l Load) Say() message.Text { return message.Verbatim(l.String()) }

// Units rounds a positive load up to whole units. Any other is zero.
func (l Load) Units() int { return int(max(0, l+OneLoad-1) / OneLoad) }

// Ability says that an instructor can be chosen for a course.
type Ability struct {
	Instructor InstructorID
	Course     CourseID
	// Part, when not empty, is the only part that it is for.
	Part string
	// Cost is added for each section; the lower, the more they want it.
	Cost int
	// LastTime says that they taught it when it was last given.
	LastTime bool
}

// Covers reports whether the ability is for the section.
func (a *Ability) Covers(section *Section) bool {
	return a.Course == section.Course && (a.Part == "" || strings.EqualFold(a.Part, section.Part))
}

// Duty returns what the section adds to the load of each of its instructors: one unit, unless it says otherwise.
func (s *Section) Duty() Load { return s.Load.Or(OneLoad) }

// LoadBounds returns the least and the most that the instructor is to teach, which release time lowers.
func (i *Instructor) LoadBounds() (least Load, most Optional[Load]) {
	if most = i.MostLoad; most.IsSet {
		most.Value = max(0, most.Value-i.Release)
	}
	return max(0, i.LeastLoad-i.Release), most
}

// LeavesStaffOpen reports whether the project has instructors to choose, or sections to choose them for.
func (p *Project) LeavesStaffOpen() bool {
	return len(p.Abilities) > 0 || slices.ContainsFunc(p.Sections, func(s Section) bool { return s.StaffNeeded.Value > 0 })
}

// staffTables is what an Index knows of staffing.
type staffTables struct {
	ofCourse     map[CourseID][]*Ability
	ofInstructor map[InstructorID][]*Ability
	posted       map[SectionID][]InstructorID
	teaching     map[InstructorID][]*Section
}

func (x *Index) lookUpStaff() *staffTables {
	p := x.Project
	t := &staffTables{map[CourseID][]*Ability{}, map[InstructorID][]*Ability{}, map[SectionID][]InstructorID{}, map[InstructorID][]*Section{}}
	for i, ability := range p.Abilities {
		t.ofCourse[ability.Course] = append(t.ofCourse[ability.Course], &p.Abilities[i])
		t.ofInstructor[ability.Instructor] = append(t.ofInstructor[ability.Instructor], &p.Abilities[i])
	}
	for _, posting := range p.Choices.Postings {
		t.posted[posting.Section] = append(t.posted[posting.Section], posting.Instructor)
	}
	for i, section := range p.Sections {
		for _, id := range section.Instructors {
			t.teaching[id] = append(t.teaching[id], &p.Sections[i])
		}
	}
	return t
}

// Ability returns what lets the instructor teach the section, or nil. One for its part goes before one for the whole course.
func (x *Index) Ability(instructor InstructorID, section *Section) (found *Ability) {
	for _, ability := range x.staffTables().ofInstructor[instructor] {
		if ability.Covers(section) && (found == nil || ability.Part != "") {
			found = ability
		}
	}
	return found
}

// Candidates lists who can be chosen for the section, each once. Its named instructors are not among them.
func (x *Index) Candidates(section *Section) []*Ability {
	named := x.Named(section)
	return filter(x.staffTables().ofCourse[section.Course], func(ability *Ability) bool {
		return x.Ability(ability.Instructor, section) == ability && !slices.Contains(named, ability.Instructor)
	})
}

// Posted lists the instructors chosen for the section.
func (x *Index) Posted(section SectionID) []InstructorID { return x.staffTables().posted[section] }

// Named lists the instructors that the data gives the section.
func (x *Index) Named(section *Section) []InstructorID {
	return filter(section.Instructors, func(id InstructorID) bool { return !slices.Contains(x.Posted(section.ID), id) })
}

// StaffNeeded returns how many instructors are to be chosen for the section, besides the named ones.
// Unless it says so itself, that is one if it names nobody and somebody can teach it.
func (x *Index) StaffNeeded(section *Section) int {
	if section.StaffNeeded.IsSet || len(x.Project.Abilities) == 0 {
		return section.StaffNeeded.Value
	}
	return count(len(x.Named(section)) == 0 && len(x.Candidates(section)) > 0)
}

// Teaching lists the instructor's sections, named and chosen.
func (x *Index) Teaching(instructor InstructorID) []*Section {
	return x.staffTables().teaching[instructor]
}

// Load adds up the instructor's sections, named and chosen.
func (x *Index) Load(instructor InstructorID) (load Load) {
	for _, section := range x.Teaching(instructor) {
		load += section.Duty()
	}
	return load
}

// IsUnwanted reports whether the ability costs more than the instructor's most wanted one.
func (x *Index) IsUnwanted(ability *Ability) bool {
	return slices.ContainsFunc(x.staffTables().ofInstructor[ability.Instructor], func(other *Ability) bool { return other.Cost < ability.Cost })
}

// TaughtLastTime reports whether anybody is marked as having taught the section's course or part last time.
func (x *Index) TaughtLastTime(section *Section) bool {
	return slices.ContainsFunc(x.staffTables().ofCourse[section.Course], func(a *Ability) bool { return a.LastTime && a.Covers(section) })
}

// Lecture returns the sections with one of which same-instructor wants the section to share an instructor:
// the one that it goes with, or else the sections of its way's first part. A section of that part has none.
func (x *Index) Lecture(section *Section) []*Section {
	if section.GoesWith != 0 {
		return []*Section{x.sections[section.GoesWith]}
	}
	for _, way := range x.Ways(section.Course) {
		if first := way.Parts[0].Sections; strings.EqualFold(way.Name, section.Way) && !slices.Contains(first, section) {
			return first
		}
	}
	return nil
}

// FairShares divides the teaching among those of the instructors who can be chosen for something: all that they are named for,
// and all that is open to one of them. Shares follow the most loads if each has one, and are otherwise equal, less release time.
// They do not depend on who has been chosen.
func (x *Index) FairShares(instructors []*Instructor) map[InstructorID]Load {
	pool := filter(instructors, func(i *Instructor) bool { return len(x.staffTables().ofInstructor[i.ID]) > 0 })
	shares := make(map[InstructorID]Load, len(pool))
	var total, released, capacity Load
	allBounded := true
	for _, instructor := range pool {
		_, most := instructor.LoadBounds()
		shares[instructor.ID], released, capacity, allBounded = 0, released+instructor.Release, capacity+most.Value, allBounded && most.IsSet
	}
	inPool := func(id InstructorID) bool { _, in := shares[id]; return in }
	for i := range x.Project.Sections {
		section := &x.Project.Sections[i]
		able := filter(x.Candidates(section), func(a *Ability) bool { return inPool(a.Instructor) })
		total += section.Duty() * Load(len(filter(x.Named(section), inPool))+min(len(able), x.StaffNeeded(section)))
	}
	for _, instructor := range pool {
		if _, most := instructor.LoadBounds(); allBounded && capacity > 0 {
			shares[instructor.ID] = total * most.Value / capacity
		} else {
			shares[instructor.ID] = max(0, (total+released)/Load(len(pool))-instructor.Release)
		}
	}
	return shares
}

// Unfairness is what fair-loads counts for a load beside its share: whole units of the difference, beyond the tolerance.
func Unfairness(load, share Load, tolerance int) int {
	return max(0, int(max(load-share, share-load)/OneLoad)-tolerance)
}

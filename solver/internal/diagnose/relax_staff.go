package diagnose

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/termweave/termweave/solver/internal/feasible"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// staffFamilies lists the changes that may end a finding about instructors, the mildest first.
func (r *relaxer) staffFamilies() []func() {
	return []func(){r.unlock, r.raiseLoads, r.lowerLoads, r.widenAbilities, r.freeInstructors, r.dropPresets, r.detach, r.hire, r.leaveUnstaffed, r.softenRules}
}

// isSameShortage reports whether a finding after a change is still about the relaxer's sections, or about its people alone.
func (r *relaxer) isSameShortage(after Finding) bool {
	if len(after.Sections) == 0 && len(r.finding.Sections) == 0 {
		return slices.ContainsFunc(after.Instructors, func(id timetable.InstructorID) bool { return slices.Contains(r.finding.Instructors, id) })
	}
	return slices.ContainsFunc(after.Sections, func(id timetable.SectionID) bool { return slices.Contains(r.finding.Sections, id) })
}

// tryStaff judges a changed project in which the instant checks find so many other causes.
func (r *relaxer) tryStaff(x *timetable.Index, others int) outcome {
	if others == 0 {
		if _, sound := feasible.Staff(r.ctx, x, trialWork+firstWork*int64(min(len(x.Project.Sections), 100))/100); sound {
			return givesTimetable
		}
	}
	// What only a search has found, only a search can show to be gone.
	if r.before == 0 {
		return useless
	}
	return removesCause
}

func changeInstructor(p *timetable.Project, id timetable.InstructorID, change func(*timetable.Instructor)) {
	if i := slices.IndexFunc(p.Instructors, func(i timetable.Instructor) bool { return i.ID == id }); i >= 0 {
		change(&p.Instructors[i])
	}
}

func (r *relaxer) peopleWhere(test func(*timetable.Instructor) bool) []timetable.InstructorID {
	return slices.DeleteFunc(slices.Clone(r.finding.Instructors), func(id timetable.InstructorID) bool { return r.Instructor(id) == nil || !test(r.Instructor(id)) })
}

// offerLeastStep offers the change by the fewest units that serve, for the fewest of the people.
func (r *relaxer) offerLeastStep(people []timetable.InstructorID, change func([]timetable.InstructorID, timetable.Load) Relaxation) {
	const mostUnits = 12
	for by, before := timetable.OneLoad, len(r.offered); by <= mostUnits*timetable.OneLoad && len(r.offered) == before; by += timetable.OneLoad {
		offerFewest(r, people, func(some []timetable.InstructorID) Relaxation { return change(some, by) })
	}
}

func (r *relaxer) raiseLoads() {
	r.offerLeastStep(r.peopleWhere(func(i *timetable.Instructor) bool { return i.MostLoad.IsSet }), func(some []timetable.InstructorID, by timetable.Load) Relaxation {
		return Relaxation{
			Label: message.New("Raise the most load of {who} by {load}", message.With("who", peopleNames(r.Index, some)), message.With("load", by.Say())),
			Apply: func(p *timetable.Project) {
				for _, id := range some {
					changeInstructor(p, id, func(i *timetable.Instructor) { i.MostLoad.Value += by })
				}
			},
		}
	})
}

func (r *relaxer) lowerLoads() {
	r.offerLeastStep(r.peopleWhere(func(i *timetable.Instructor) bool { return i.LeastLoad > 0 }), func(some []timetable.InstructorID, by timetable.Load) Relaxation {
		return Relaxation{
			Label: message.New("Lower the least load of {who} by {load}", message.With("who", peopleNames(r.Index, some)), message.With("load", by.Say())),
			Apply: func(p *timetable.Project) {
				for _, id := range some {
					changeInstructor(p, id, func(i *timetable.Instructor) { i.LeastLoad = max(0, i.LeastLoad-by) })
				}
			},
		}
	})
}

// openSections lists the finding's sections that have posts.
func (r *relaxer) openSections() []timetable.SectionID {
	return slices.DeleteFunc(slices.Clone(r.finding.Sections), func(id timetable.SectionID) bool { return r.Section(id) == nil || r.StaffNeeded(r.Section(id)) == 0 })
}

func (r *relaxer) coursesOf(sections []timetable.SectionID) (courses []timetable.CourseID) {
	for _, id := range sections {
		if course := r.Section(id).Course; !slices.Contains(courses, course) {
			courses = append(courses, course)
		}
	}
	return courses
}

func (r *relaxer) courseNames(courses []timetable.CourseID) message.Text {
	var names []string
	for _, id := range courses {
		names = append(names, r.Name(id.Holder()))
	}
	return listOf(names)
}

func enable(p *timetable.Project, id timetable.InstructorID, courses []timetable.CourseID) {
	for _, course := range courses {
		if !slices.ContainsFunc(p.Abilities, func(a timetable.Ability) bool { return a.Instructor == id && a.Course == course && a.Part == "" }) {
			p.Abilities = append(p.Abilities, timetable.Ability{Instructor: id, Course: course})
		}
	}
}

// widenAbilities lets a colleague teach the courses that lack people, or people who lack teaching take further courses.
func (r *relaxer) widenAbilities() {
	people, courses := r.finding.Instructors, r.coursesOf(r.openSections())
	if len(r.finding.Sections) > 0 {
		people = r.colleagues(courses)
	} else {
		for i := range r.Project.Sections {
			if section := &r.Project.Sections[i]; r.StaffNeeded(section) > 0 && len(courses) < mostGuesses && !slices.Contains(courses, section.Course) {
				courses = append(courses, section.Course)
			}
		}
	}
	for i, before := 0, len(r.offered); i < min(len(people), mostTried) && len(r.offered) == before; i++ {
		offerFewest(r, courses, func(some []timetable.CourseID) Relaxation {
			return Relaxation{
				Label: message.New("Let {who} teach {courses}", message.With("who", r.Name(people[i].Holder())), message.With("courses", r.courseNames(some))),
				Apply: func(p *timetable.Project) { enable(p, people[i], some) },
			}
		})
	}
}

// colleagues lists the instructors outside the finding: those of the courses' departments first, and then those with the most room.
func (r *relaxer) colleagues(courses []timetable.CourseID) (ids []timetable.InstructorID) {
	type colleague struct {
		id       timetable.InstructorID
		stranger int
		spare    timetable.Load
	}
	var all []colleague
	for i := range r.Project.Instructors {
		instructor := &r.Project.Instructors[i]
		_, most := instructor.LoadBounds()
		own := colleague{id: instructor.ID, spare: most.Or(timetable.MaxLoad) - r.posted.Load(instructor.ID)}
		if !slices.ContainsFunc(courses, func(id timetable.CourseID) bool { return r.Course(id).Department == instructor.Department }) {
			own.stranger = 1
		}
		if !slices.Contains(r.finding.Instructors, own.id) {
			all = append(all, own)
		}
	}
	slices.SortStableFunc(all, func(a, b colleague) int { return cmp.Or(a.stranger-b.stranger, cmp.Compare(b.spare, a.spare)) })
	for _, own := range all {
		ids = append(ids, own.id)
	}
	return ids
}

// freeInstructors offers to make the fewest of the people's own forbidden times only undesirable.
func (r *relaxer) freeInstructors() {
	forbidden := slices.DeleteFunc(slices.Clone(r.Project.Exclusions), func(e timetable.Exclusion) bool {
		return e.Strength != timetable.Forbidden || e.Holder.Kind != timetable.InstructorHolder || !slices.Contains(r.finding.Instructors, timetable.InstructorID(e.Holder.ID))
	})
	offerFewest(r, forbidden, func(some []timetable.Exclusion) Relaxation {
		var times []message.Text
		for _, e := range some {
			times = append(times, message.New("{who} ({when})", message.With("who", r.Name(e.Holder)), message.With("when", r.Project.Week.SayExclusion(e))))
		}
		return Relaxation{Label: message.New("Make a forbidden time only undesirable: {times}", message.With("times", message.And(times...))), Apply: func(p *timetable.Project) {
			for i, own := range p.Exclusions {
				if slices.ContainsFunc(some, func(e timetable.Exclusion) bool { return e.ID == own.ID }) {
					p.Exclusions[i].Strength = timetable.Undesirable
				}
			}
		}}
	})
}

func (r *relaxer) hire() {
	name := "To be hired" //wording:fixed A name that the project keeps as its own data.
	for n, first := 2, name; slices.ContainsFunc(r.Project.Instructors, func(i timetable.Instructor) bool { return timetable.Fold(i.Name) == timetable.Fold(name) }); n++ {
		name = first + " " + strconv.Itoa(n)
	}
	offerFewest(r, r.coursesOf(r.openSections()), func(some []timetable.CourseID) Relaxation {
		label := message.New("Add an instructor, “{name}”, who can teach {courses}", message.With("name", name), message.With("courses", r.courseNames(some)))
		return Relaxation{Label: label, Apply: func(p *timetable.Project) {
			id := timetable.NewID[timetable.InstructorID](p)
			p.Instructors = append(p.Instructors, timetable.Instructor{ID: id, Name: name, Department: r.Course(some[0]).Department})
			enable(p, id, some)
		}}
	})
}

func (r *relaxer) leaveUnstaffed() {
	offerFewest(r, r.openSections(), func(some []timetable.SectionID) Relaxation {
		return Relaxation{Label: message.New("Choose one instructor fewer for {sections}", message.With("sections", sectionNames(r.Index, some))), Apply: func(p *timetable.Project) {
			for _, id := range some {
				changeSection(id, func(s *timetable.Section) { s.StaffNeeded = timetable.Some(r.StaffNeeded(r.Section(id)) - 1) })(p)
			}
		}}
	})
}

// Package staffing is the work of settling who teaches what: the board, a handover by hand and what it would break, and proposals.
package staffing

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Wanted reports whether the project uses staffing.
func Wanted(p *timetable.Project) bool { return describe.UsesStaffing(p) }

// Board is who teaches what in one state of a project.
type Board struct {
	*timetable.Index
	// People are in the order of their names.
	People    []Person
	Vacancies []Vacancy
	// baseline scores what a handover can change, before any.
	baseline func() timetable.Report
}

// Person is an instructor with their teaching.
type Person struct {
	*timetable.Instructor
	Load, Least timetable.Load
	Most        timetable.Optional[timetable.Load]
	Duties      []Duty
	// Troubles are the hard violations that are theirs.
	Troubles []message.Text
}

// Duty is a section that someone teaches.
type Duty struct {
	*timetable.Section
	// Troubled is true when it has a part in a clash or the like of theirs.
	Named, Troubled bool
}

// Vacancy is a section that lacks instructors.
type Vacancy struct {
	*timetable.Section
	Lacking int
}

// NewBoard takes the index with the report on its timetable.
func NewBoard(x *timetable.Index, report *timetable.Report) *Board {
	b := &Board{Index: x, Vacancies: Vacancies(x)}
	b.baseline = sync.OnceValue(func() timetable.Report { return scoreTeaching(x.Project.AsEntered()) })
	troubles, troubled := map[timetable.Holder][]message.Text{}, map[timetable.Posting]bool{}
	for _, v := range report.Violations {
		if v.Hard && v.Holder.Kind == timetable.InstructorHolder {
			troubles[v.Holder] = append(troubles[v.Holder], v.Say())
			for i := 0; v.Kind.Info().Subject != timetable.EachInstructor && i < len(v.Meetings); i++ {
				troubled[timetable.Posting{Section: v.Meetings[i].Section, Instructor: timetable.InstructorID(v.Holder.ID)}] = true
			}
		}
	}
	for i := range x.Project.Instructors {
		instructor := &x.Project.Instructors[i]
		person := Person{Instructor: instructor, Load: x.Load(instructor.ID), Troubles: troubles[instructor.ID.Holder()]}
		person.Least, person.Most = instructor.LoadBounds()
		for _, section := range x.Teaching(instructor.ID) {
			named := !slices.Contains(x.Posted(section.ID), instructor.ID)
			person.Duties = append(person.Duties, Duty{section, named, troubled[timetable.Posting{Section: section.ID, Instructor: instructor.ID}]})
		}
		b.People = append(b.People, person)
	}
	slices.SortStableFunc(b.People, func(one, other Person) int {
		return timetable.CompareNames(one.Name, other.Name)
	})
	return b
}

// Vacancies lists the sections that lack instructors to be chosen, and those that have no instructor and do not say that they need none.
func Vacancies(x *timetable.Index) (vacancies []Vacancy) {
	for i := range x.Project.Sections {
		section := &x.Project.Sections[i]
		if lacking := x.StaffNeeded(section) - len(x.Posted(section.ID)); lacking > 0 || len(section.Instructors) == 0 && !section.StaffNeeded.IsSet {
			vacancies = append(vacancies, Vacancy{section, max(1, lacking)})
		}
	}
	return vacancies
}

// IsOver reports whether the person teaches more than their most.
func (p *Person) IsOver() bool { return p.Load > p.Most.Or(p.Load) }

// IsUnder reports whether the person teaches less than their least.
func (p *Person) IsUnder() bool { return p.Load < p.Least }

// SayLoad gives the load with its bounds, as "3 of 2–4".
func (p *Person) SayLoad() message.Text {
	load, least, most := message.With("load", p.Load.Say()), message.With("least", p.Least.Say()), message.With("most", p.Most.Value.Say())
	switch {
	case p.Most.IsSet && p.Least == p.Most.Value:
		return message.New("{load} of {most}", load, most)
	case p.Most.IsSet:
		return message.New("{load} of {least}–{most}", load, least, most)
	case p.Least > 0:
		return message.New("{load} of {least} or more", load, least)
	}
	return p.Load.Say()
}

// Summary says how far the work is.
func (b *Board) Summary() message.Text {
	outside := 0
	for i := range b.People {
		if b.People[i].IsOver() || b.People[i].IsUnder() {
			outside++
		}
	}
	all := len(b.Project.Sections)
	staffed := message.New("{staffed, number} of {all, plural, one {# section} other {# sections}} staffed", message.With("staffed", all-len(b.Vacancies)), message.With("all", all))
	if outside == 0 {
		return staffed
	}
	return message.Join(" · ", staffed, message.New("{count, plural, one {# person is} other {# people are}} over or under their load", message.With("count", outside)))
}

// Matching lists the people whose name, department or sections hold the text.
func (b *Board) Matching(text string) (people []*Person) {
	wanted := timetable.Fold(text)
	holds := func(name string) bool { return strings.Contains(timetable.Fold(name), wanted) }
	for i := range b.People {
		person := &b.People[i]
		inDepartment := func() bool { return person.Department != 0 && holds(b.Name(person.Department.Holder())) }
		if wanted == "" || holds(person.Name) || inDepartment() || slices.ContainsFunc(person.Duties, func(d Duty) bool { return holds(b.SectionName(d.ID)) }) {
			people = append(people, person)
		}
	}
	return people
}

// When says in brief when a section meets, as "Mon/Wed 09:00".
func (b *Board) When(section *timetable.Section) message.Text {
	week := b.Project.Week
	var times []message.Text
	var starts []timetable.Clock
	days := map[timetable.Clock]timetable.DaySet{}
	for meeting, at := range b.placed(section) {
		extent := b.Extent(meeting, at)
		if !week.Timed() {
			times = append(times, week.SayWhen(at.Day, at.Start, 1))
		} else if days[extent.Start] |= extent.Days; !slices.Contains(starts, extent.Start) {
			starts = append(starts, extent.Start)
		}
	}
	slices.SortFunc(starts, func(one, other timetable.Clock) int {
		return cmp.Or(days[one].First()-days[other].First(), int(one-other))
	})
	for _, start := range starts {
		var names []string
		for day := range days[start].All() {
			names = append(names, week.Days[day].Name)
		}
		times = append(times, message.Verbatim(strings.Join(names, "/")+" "+start.String()))
	}
	switch {
	case len(section.Meetings) == 0:
		return message.New("no meetings")
	case len(times) == 0:
		return message.New("no time yet")
	}
	return message.Join(", ", times...)
}

// placed yields the section's meetings that have a time.
func (b *Board) placed(section *timetable.Section) func(func(*timetable.MeetingInfo, timetable.Placement) bool) {
	return func(yield func(*timetable.MeetingInfo, timetable.Placement) bool) {
		for n := range section.Meetings {
			meeting := b.Meeting(timetable.MeetingID{Section: section.ID, Number: n + 1})
			at, placed := b.Project.Timetable[meeting.ID]
			if at, fits := b.Fit(meeting, at); placed && fits && !yield(meeting, at) {
				return
			}
		}
	}
}

// SayAbilities names the courses that an instructor can teach.
func (b *Board) SayAbilities(id timetable.InstructorID) message.Text {
	var courses []string
	for _, ability := range b.Project.Abilities {
		if name := b.Name(ability.Course.Holder()); ability.Instructor == id && !slices.Contains(courses, name) {
			courses = append(courses, name)
		}
	}
	if len(courses) == 0 {
		return message.New("No course is listed that they can teach.")
	}
	return message.New("Can teach {courses}.", message.With("courses", message.And(message.Names(courses)...)))
}

// SayCandidates names who can teach a section.
func (b *Board) SayCandidates(section *timetable.Section) message.Text {
	var names []string
	for _, ability := range b.Candidates(section) {
		names = append(names, b.Name(ability.Instructor.Holder()))
	}
	if len(names) == 0 {
		return message.New("Nobody is listed as able to teach it.")
	}
	return message.New("{who} can teach it.", message.With("who", message.And(message.Names(names)...)))
}

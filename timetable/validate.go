package timetable

import (
	"slices"
	"strings"
	"sync"

	"github.com/termweave/termweave/timetable/message"
)

// Validate lists everything that is malformed or beyond a limit, with warnings
// of what is merely odd. Data that is well formed but has no timetable is valid.
func (p *Project) Validate() []Problem {
	p = p.AsEntered()
	v := &validator{Project: p, weekCount: sync.OnceValue(p.statedWeeks)}
	v.identifiers()
	v.semester()
	v.colouring()
	v.week()
	v.session()
	v.names()
	v.termsAndGroups()
	v.roomsAndBuildings()
	v.coursesAndSections()
	v.enrolments()
	v.requests()
	v.abilities()
	v.chosen()
	v.presets()
	v.exclusions()
	v.rules()
	v.placements()
	v.standardTimes()
	v.roomJourneys()
	v.dateChanges()
	v.design()
	v.bookings()
	v.departmentsAndSources()
	v.savedLists()
	if Invalid(v.problems) == nil {
		v.attendances()
	}
	if Invalid(v.problems) == nil {
		v.index = sync.OnceValue(func() *Index { return NewIndex(p) })
		v.linkSizes()
		v.presetOverrides()
		v.choices()
		v.seatsForRequests()
	}
	return v.problems
}

type validator struct {
	*Project
	problems  []Problem
	places    map[int32]tableRow
	weekCount func() int
	// index is set only once the project is known to be sound.
	index func() *Index
}

type tableRow struct {
	table Table
	row   int
}

// row reports the problems of one row of a table.
type row struct {
	v *validator
	tableRow
	id int32
}

func at[ID ~int32](v *validator, table Table, position int, id ID) row {
	return row{v, tableRow{table, position}, int32(id)}
}

func (v *validator) whole(table Table) row { return row{v, tableRow{table, -1}, 0} }

// fault reports a sentence, in which {row} is the row's name.
func (r row) fault(field Field, pattern message.Pattern, values ...message.Value) {
	text := message.New(pattern, append(values, message.With("row", message.Capitalised(r.v.label(r.tableRow, r.id))))...)
	r.v.problems = append(r.v.problems, Problem{Place: Place{r.table, r.row, r.id, field}, Message: text.String(), text: text})
}

func (r row) warn(field Field, pattern message.Pattern, values ...message.Value) {
	r.fault(field, pattern, values...)
	r.v.problems[len(r.v.problems)-1].Warning = true
}

// within checks a number. What it is, such as "a weight", is a pattern without placeholders.
func (r row) within(field Field, what message.Pattern, value, least, most int) {
	if value < least || value > most {
		r.fault(field, "{row} has {what} of {value, number}; it must be from {least} to {most, number}.",
			message.With("what", message.New(what)), message.With("value", value), message.With("least", least), message.With("most", most))
	}
}

// atMost checks a count, which the pattern gives with its noun.
func (r row) atMost(count, most int, counted message.Pattern) {
	if count > most {
		r.fault("", "{row} has {counted}; the limit is {most, number}.", message.With("counted", message.New(counted, message.With("count", count))), message.With("most", most))
	}
}

// find returns the position of an identifier's row in the table.
func find[ID ~int32](v *validator, table Table, id ID) (int, bool) {
	place := v.places[int32(id)]
	return place.row, place.table == table
}

// refers reports whether the identifier is in the table, and a fault if not.
func refers[ID ~int32](r row, field Field, table Table, id ID) bool {
	_, found := find(r.v, table, id)
	switch {
	case found:
	case id == 0:
		r.fault(field, "{row} has no {table}; choose one.", message.With("table", table.noun()))
	default:
		r.fault(field, "{row} names {table} #{id}, which is not in the project; choose another.", message.With("table", table.noun()), message.With("id", int(id)))
	}
	return found
}

func mayRefer[ID ~int32](r row, field Field, table Table, id ID) {
	if id != 0 {
		refers(r, field, table, id)
	}
}

func refersToEach[ID ~int32](r row, field Field, table Table, ids []ID) {
	for _, id := range ids {
		refers(r, field, table, id)
	}
}

// refersOnceToEach is for the lists in which a repeat would count twice.
func refersOnceToEach[ID ~int32](r row, field Field, table Table, ids []ID) {
	for i, id := range ids {
		if refers(r, field, table, id) && slices.Contains(ids[:i], id) {
			r.fault(field, "{row} lists {thing} twice; remove one.", message.With("thing", r.v.label(r.v.places[int32(id)], int32(id))))
		}
	}
}

func (v *validator) identifiers() {
	v.places = make(map[int32]tableRow, len(v.Courses)+len(v.Sections)+len(v.Students)+len(v.Instructors)+len(v.Exclusions)+len(v.Rules))
	register(v, DepartmentTable, v.Departments, func(d *Department) DepartmentID { return d.ID })
	register(v, TermTable, v.Terms, func(t *Term) TermID { return t.ID })
	register(v, GroupTable, v.Groups, func(g *Group) GroupID { return g.ID })
	register(v, InstructorTable, v.Instructors, func(i *Instructor) InstructorID { return i.ID })
	register(v, BuildingTable, v.Buildings, func(b *Building) BuildingID { return b.ID })
	register(v, RoomTable, v.Rooms, func(r *Room) RoomID { return r.ID })
	register(v, CourseTable, v.Courses, func(c *Course) CourseID { return c.ID })
	register(v, SectionTable, v.Sections, func(s *Section) SectionID { return s.ID })
	register(v, StudentTable, v.Students, func(s *Student) StudentID { return s.ID })
	register(v, ExclusionTable, v.Exclusions, func(e *Exclusion) ExclusionID { return e.ID })
	register(v, StandardTimesTable, v.StandardTimes, func(s *StandardTimes) StandardTimesID { return s.ID })
	register(v, DateChangeTable, v.DateChanges, func(c *DateChange) DateChangeID { return c.ID })
	register(v, BookingTable, v.Bookings, func(b *Booking) BookingID { return b.ID })
	register(v, SourceTable, v.Sources, func(s *Source) SourceID { return s.ID })
	register(v, AnswerTable, v.Answers, func(a *NameAnswer) AnswerID { return a.ID })
	register(v, RuleTable, v.Rules, func(r *Rule) RuleID { return r.ID })
}

func register[T any, ID ~int32](v *validator, table Table, items []T, idOf func(*T) ID) {
	for i := range items {
		r := at(v, table, i, idOf(&items[i]))
		if other, taken := v.places[r.id]; taken {
			r.fault(IDField, "{row} has the identifier of {other}; each needs its own.", message.With("other", v.label(other, r.id)))
			continue
		}
		if r.id < 1 || r.id > v.LastID {
			r.fault(IDField, "{row} has identifier {id}, which the project never gave out.", message.With("id", int(r.id)))
		}
		if r.id != 0 {
			v.places[r.id] = r.tableRow
		}
	}
}

func (v *validator) names() {
	distinct(v, DayTable, NameField, v.Week.Days, func(d *Day) (int32, int32, string) { return 0, 0, d.Name })
	distinct(v, DepartmentTable, NameField, v.Departments, func(d *Department) (DepartmentID, int32, string) { return d.ID, 0, d.Name })
	distinct(v, TermTable, NameField, v.Terms, func(t *Term) (TermID, int32, string) { return t.ID, 0, t.Name })
	distinct(v, GroupTable, NameField, v.Groups, func(g *Group) (GroupID, int32, string) { return g.ID, int32(g.Term), g.Name })
	distinct(v, InstructorTable, NameField, v.Instructors, func(i *Instructor) (InstructorID, int32, string) { return i.ID, 0, i.Name })
	distinct(v, BuildingTable, NameField, v.Buildings, func(b *Building) (BuildingID, int32, string) { return b.ID, 0, b.Name })
	distinct(v, RoomTable, NameField, v.Rooms, func(r *Room) (RoomID, int32, string) { return r.ID, 0, r.Name })
	distinct(v, CourseTable, CodeField, v.Courses, func(c *Course) (CourseID, int32, string) { return c.ID, 0, c.Code })
	distinct(v, SectionTable, NameField, v.Sections, func(s *Section) (SectionID, int32, string) { return s.ID, int32(s.Course), s.Name })
	distinct(v, StandardTimesTable, NameField, v.StandardTimes, func(s *StandardTimes) (StandardTimesID, int32, string) { return s.ID, 0, s.Name })
	distinct(v, StudentTable, CodeField, v.Students, func(s *Student) (StudentID, int32, string) { return s.ID, 0, s.Code })
}

// distinct checks that the rows of each owner have names, and different ones.
// Only a section may go without.
func distinct[T any, ID ~int32](v *validator, table Table, field Field, items []T, read func(*T) (id ID, owner int32, name string)) {
	type owned struct {
		owner int32
		name  string
	}
	seen := make(map[owned]bool, len(items))
	for i := range items {
		id, owner, name := read(&items[i])
		switch {
		case table != SectionTable && strings.TrimSpace(name) == "":
			at(v, table, i, id).fault(field, "{row} has no {field, select, code {code} other {name}}; give it one.", message.With("field", string(field)))
		case seen[owned{owner, name}]:
			at(v, table, i, id).fault(field, "{row} is listed twice; give each its own {field, select, code {code} other {name}}.", message.With("field", string(field)))
		}
		seen[owned{owner, name}] = true
	}
}

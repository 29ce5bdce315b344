package workbook

import (
	"slices"
	"strconv"
	"strings"

	"github.com/termweave/termweave/timetable"
)

// Sheet is one table of a project as text.
type Sheet struct {
	Table   Table
	Columns []Field
	Rows    [][]string
}

// Sheets writes out a valid project so that reading it back loses nothing. A
// further sheet or column appears only when it has something to say.
func Sheets(p *timetable.Project) []Sheet {
	w := writer{timetable.NewIndex(p), p}
	rows := map[Table][][]string{
		Week: w.week(), Project: w.settings(), Departments: w.departments(), Terms: w.terms(), Groups: w.groups(),
		Instructors: w.instructors(), Buildings: w.buildings(), Journeys: w.journeys(), Rooms: w.rooms(), Catalogue: w.catalogue(),
		Courses: w.sections(), Students: w.students(), Enrolments: w.enrolments(), Presets: w.presets(),
		Exclusions: w.exclusions(true), Wishes: w.exclusions(false), Rules: w.rules(), Timetable: w.placements(),
	}
	var sheets []Sheet
	for _, table := range SheetOrder() {
		if len(rows[table]) > 0 || slices.Contains(basicTables, table) || table == Rules {
			sheets = append(sheets, withoutEmptyColumns(table, rows[table]))
		}
	}
	return sheets
}

var basicTables = []Table{Week, Terms, Instructors, Rooms, Courses, Presets, Exclusions, Enrolments}

// SheetOrder lists the tables that are written, the everyday ones first.
func SheetOrder() []Table {
	return append(slices.Clip(basicTables), Wishes, Groups, Rules, Departments, Buildings, Journeys, Catalogue, Students, Timetable, Project)
}

func withoutEmptyColumns(table Table, rows [][]string) Sheet {
	sheet := Sheet{table, table.Columns(), rows}
	for column := len(sheet.Columns) - 1; column >= len(shapes[table].always); column-- {
		if !slices.ContainsFunc(rows, func(row []string) bool { return row[column] != "" }) {
			sheet.Columns = slices.Delete(sheet.Columns, column, column+1)
			for i := range rows {
				rows[i] = slices.Delete(rows[i], column, column+1)
			}
		}
	}
	return sheet
}

// writer's rows have a cell for each of their table's Columns.
type writer struct {
	x *timetable.Index
	p *timetable.Project
}

func each[T, U any](items []T, convert func(T) U) []U {
	converted := make([]U, len(items))
	for i, item := range items {
		converted[i] = convert(item)
	}
	return converted
}

func number(n, blank int) string {
	if n == blank {
		return ""
	}
	return strconv.Itoa(n)
}

func yesOrBlank(yes bool) string {
	if yes {
		return Yes
	}
	return ""
}

func (w writer) name(holder timetable.Holder) string { return Quote(w.x.Name(holder)) }

func namesOf[ID interface{ Holder() timetable.Holder }](w writer, ids []ID) string {
	return List(each(ids, func(id ID) string { return w.x.Name(id.Holder()) }))
}

func (w writer) termGroup(named timetable.TermGroup) string {
	if named.Group == 0 {
		return Path(w.x.Term(named.Term).Name)
	}
	return Path(w.x.Term(named.Term).Name, w.x.Group(named.Group).Name)
}

func joined[T any](items []T, write func(T) string) string {
	return strings.Join(each(items, write), "; ")
}

func (w writer) departments() [][]string {
	return each(w.p.Departments, func(d timetable.Department) []string { return []string{Quote(d.Name)} })
}

func (w writer) terms() [][]string {
	return each(w.p.Terms, func(t timetable.Term) []string { return []string{Quote(t.Name), w.name(t.Department.Holder())} })
}

func (w writer) groups() [][]string {
	return each(w.p.Groups, func(g timetable.Group) []string {
		members := each(g.Members, func(id timetable.GroupID) string { return w.x.Group(id).Name })
		return []string{w.name(g.Term.Holder()), Quote(g.Name), Quote(g.Split), List(members)}
	})
}

func (w writer) instructors() [][]string {
	return each(w.p.Instructors, func(i timetable.Instructor) []string {
		return []string{Quote(i.Name), w.name(i.Department.Holder()), List(i.Tags)}
	})
}

func (w writer) building(id timetable.BuildingID) string {
	if id == 0 {
		return ""
	}
	return Quote(w.x.Building(id).Name)
}

func (w writer) buildings() [][]string {
	return each(w.p.Buildings, func(b timetable.Building) []string { return []string{Quote(b.Name)} })
}

func (w writer) journeys() [][]string {
	return each(w.p.Journeys, func(j timetable.Journey) []string {
		return []string{w.building(j.From), w.building(j.To), strconv.Itoa(j.Minutes)}
	})
}

func (w writer) rooms() [][]string {
	return each(w.p.Rooms, func(r timetable.Room) []string {
		return []string{Quote(r.Name), number(r.Capacity, timetable.AnySize), List(r.Features), w.building(r.Building), yesOrBlank(r.Shared)}
	})
}

// implied reports whether the things would come back, in order and apart, from the rows that merely name them.
func implied[T any, ID comparable](things []T, identify func(T) (id ID, key string), mentions []ID) bool {
	keys, seen, next := map[string]bool{}, map[ID]bool{}, 0
	for _, id := range mentions {
		if seen[id] {
			continue
		}
		own, key := identify(things[next])
		if own != id || keys[key] {
			return false
		}
		seen[id], keys[key], next = true, true, next+1
	}
	return next == len(things)
}

func (w writer) catalogue() [][]string {
	mentions := each(w.p.Sections, func(s timetable.Section) timetable.CourseID { return s.Course })
	if implied(w.p.Courses, func(c timetable.Course) (timetable.CourseID, string) { return c.ID, Key(c.Code) }, mentions) {
		return nil
	}
	return each(w.p.Courses, func(c timetable.Course) []string {
		return []string{w.name(c.Department.Holder()), Quote(c.Code), Quote(c.Title)}
	})
}

func (w writer) sections() [][]string {
	return each(w.p.Sections, func(s timetable.Section) []string {
		course := w.x.Course(s.Course)
		weeks := perMeeting(s.Meetings, timetable.EveryWeek.String(), func(m timetable.Meeting) string { return m.Weeks.String() })
		ids := perMeeting(s.Meetings, "0", func(m timetable.Meeting) string { return strconv.Itoa(m.SourceID) })
		return []string{
			w.name(course.Department.Holder()), Quote(course.Code), Quote(s.Name), Quote(course.Title), timetable.FormatMeetings(s.Meetings),
			namesOf(w, s.Instructors), joined(s.Terms, w.termGroup), number(s.Size, 0), List(s.Features),
			weeks, List(s.Tags), Quote(s.Title), List(s.OtherCodes), yesOrBlank(s.NoRoom), number(s.SplitOver, 0), number(s.MinDays, 0), ids,
		}
	})
}

// perMeeting writes one value when all the meetings share it, and nothing when that is the usual one.
func perMeeting(meetings []timetable.Meeting, usual string, write func(timetable.Meeting) string) string {
	values := each(meetings, write)
	switch distinct := slices.Compact(slices.Clone(values)); {
	case len(distinct) > 1:
		return strings.Join(values, "; ")
	case len(distinct) == 1 && distinct[0] != usual:
		return distinct[0]
	}
	return ""
}

func (w writer) students() [][]string {
	mentions := each(w.p.Enrolments, func(e timetable.Enrolment) timetable.StudentID { return e.Student })
	if !slices.ContainsFunc(w.p.Students, func(s timetable.Student) bool { return s.Name != "" }) &&
		implied(w.p.Students, func(s timetable.Student) (timetable.StudentID, string) { return s.ID, timetable.Fold(s.Code) }, mentions) {
		return nil
	}
	return each(w.p.Students, func(s timetable.Student) []string { return []string{Quote(s.Code), Quote(s.Name)} })
}

func (w writer) section(id timetable.SectionID) (code, name string) {
	section := w.x.Section(id)
	return w.x.Course(section.Course).Code, section.Name
}

func (w writer) enrolments() [][]string {
	return each(w.p.Enrolments, func(e timetable.Enrolment) []string {
		code, name := w.section(e.Section)
		return []string{Quote(w.x.Student(e.Student).Code), Quote(code), Quote(name)}
	})
}

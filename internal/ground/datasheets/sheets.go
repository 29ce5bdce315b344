package datasheets

import (
	"slices"
	"strconv"
	"strings"

	"github.com/termweave/termweave/internal/ground/fields"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// Sheet is one table of a project as text.
type Sheet struct {
	Table   wb.Table
	Columns []wb.Field
	Rows    [][]string
}

// Of writes out a valid project so that reading it back loses nothing. A
// further sheet or column appears only when it has something to say.
func Of(p *timetable.Project) []Sheet {
	p = p.AsEntered()
	x := timetable.NewIndex(p)
	w := writer{x, p}
	rows := map[wb.Table][][]string{
		wb.Week: w.week(), wb.Project: w.settings(), wb.Departments: rowsOf(x, wb.Departments, fields.Departments, p.Departments), wb.Terms: rowsOf(x, wb.Terms, fields.Terms, p.Terms),
		wb.Groups: rowsOf(x, wb.Groups, fields.Groups, p.Groups), wb.Instructors: rowsOf(x, wb.Instructors, fields.Instructors, p.Instructors),
		wb.Buildings: rowsOf(x, wb.Buildings, fields.Buildings, p.Buildings), wb.Journeys: rowsOf(x, wb.Journeys, fields.Journeys, p.Journeys),
		wb.Rooms: rowsOf(x, wb.Rooms, fields.Rooms, p.Rooms), wb.Catalogue: w.catalogue(),
		wb.Courses: w.sections(), wb.Students: w.students(), wb.Enrolments: w.enrolments(), wb.Presets: w.presets(),
		wb.Exclusions: w.exclusions(true), wb.Wishes: w.exclusions(false), wb.Rules: w.rules(), wb.Timetable: w.placements(),
		wb.StandardTimes: w.standardTimes(), wb.RoomJourneys: rowsOf(x, wb.RoomJourneys, fields.RoomJourneys, p.RoomJourneys), wb.DateChanges: w.dateChanges(),
		wb.Requests: w.requests(), wb.Demand: w.demand(), wb.CanTeach: w.abilities(), wb.Choices: w.choices(),
		wb.Bookings: w.bookings(), wb.Sources: w.sources(), wb.SameNames: w.sameNames(), wb.Sittings: w.sittings(), wb.Duties: w.duties(),
	}
	var sheets []Sheet
	for _, table := range Order() {
		if len(rows[table]) > 0 || slices.Contains(basicTables, table) || table == wb.Rules {
			sheets = append(sheets, withoutEmptyColumns(table, rows[table]))
		}
	}
	return sheets
}

var basicTables = []wb.Table{wb.Week, wb.Terms, wb.Instructors, wb.Rooms, wb.Courses, wb.Presets, wb.Exclusions, wb.Enrolments}

// Order lists the tables that are written, the everyday ones first.
func Order() []wb.Table {
	return append(slices.Clip(basicTables), wb.Sittings, wb.Requests, wb.Demand, wb.CanTeach, wb.StandardTimes, wb.Wishes, wb.Groups, wb.Rules, wb.Departments, wb.Buildings, wb.Journeys, wb.RoomJourneys,
		wb.Catalogue, wb.Students, wb.Timetable, wb.Duties, wb.Choices, wb.DateChanges, wb.Bookings, wb.Sources, wb.SameNames, wb.Project)
}

func withoutEmptyColumns(table wb.Table, rows [][]string) Sheet {
	sheet := Sheet{table, Columns(table), rows}
	for column := len(sheet.Columns) - 1; column >= shapes[table].everyday; column-- {
		if !slices.ContainsFunc(rows, func(row []string) bool { return row[column] != "" }) {
			sheet.Columns = slices.Delete(sheet.Columns, column, column+1)
			for i := range rows {
				rows[i] = slices.Delete(rows[i], column, column+1)
			}
		}
	}
	return sheet
}

// writer's rows have a cell for each of their table's Columns. Data come from p, since the index mixes the choices in.
type writer struct {
	x *timetable.Index
	p *timetable.Project
}

func rowsOf[R any](x *timetable.Index, sheet wb.Table, table fields.Table[R], things []R) [][]string {
	rows, at := make([][]string, len(things)), positions(sheet, table)
	for i := range things {
		rows[i] = make([]string, len(shapes[sheet].columns))
		fill(rows[i], at, x, table, &things[i])
	}
	return rows
}

// positions finds each field's column in a sheet.
func positions[R any](sheet wb.Table, table fields.Table[R]) []int {
	columns := Columns(sheet)
	return each(table, func(f fields.Field[R]) int { return slices.Index(columns, f.Name) })
}

func fill[R any](row []string, positions []int, x *timetable.Index, table fields.Table[R], thing *R) {
	for i, column := range positions {
		row[column] = table[i].Value.Cell(x, thing)
	}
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
		return wb.Yes
	}
	return ""
}

func (w writer) name(holder timetable.Holder) string { return wb.Quote(w.x.Name(holder)) }

func joined[T any](items []T, write func(T) string) string {
	return strings.Join(each(items, write), "; ")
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
	if implied(w.p.Courses, func(c timetable.Course) (timetable.CourseID, string) { return c.ID, wb.Key(c.Code) }, mentions) {
		return nil
	}
	return rowsOf(w.x, wb.Catalogue, fields.Courses, w.p.Courses)
}

// sections gives each section's row its course's cells too.
func (w writer) sections() [][]string {
	ofCourse, own := positions(wb.Courses, fields.Courses), positions(wb.Courses, fields.Sections)
	rows := make([][]string, len(w.p.Sections))
	for i := range rows {
		rows[i] = make([]string, len(ofCourse)+len(own))
		fill(rows[i], ofCourse, w.x, fields.Courses, w.x.Course(w.p.Sections[i].Course))
		fill(rows[i], own, w.x, fields.Sections, &w.p.Sections[i])
	}
	return rows
}

func (w writer) students() [][]string {
	mentions := each(w.p.Enrolments, func(e timetable.Enrolment) timetable.StudentID { return e.Student })
	mentions = append(mentions, each(w.p.Requests, func(r timetable.Request) timetable.StudentID { return r.Student })...)
	if !slices.ContainsFunc(w.p.Students, func(s timetable.Student) bool { return s != timetable.Student{ID: s.ID, Code: s.Code} }) &&
		implied(w.p.Students, func(s timetable.Student) (timetable.StudentID, string) { return s.ID, timetable.Fold(s.Code) }, mentions) {
		return nil
	}
	return rowsOf(w.x, wb.Students, fields.Students, w.p.Students)
}

func (w writer) section(id timetable.SectionID) (code, name string) {
	section := w.x.Section(id)
	return w.x.Course(section.Course).Code, section.Name
}

func (w writer) enrolments() [][]string {
	return each(w.p.Enrolments, func(e timetable.Enrolment) []string {
		code, name := w.section(e.Section)
		return []string{wb.Quote(w.x.Student(e.Student).Code), wb.Quote(code), wb.Quote(name)}
	})
}

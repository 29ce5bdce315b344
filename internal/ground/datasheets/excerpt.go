package datasheets

import (
	"github.com/termweave/termweave/internal/ground/fields"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// Excerpt writes some rows of one table, for the clipboard. The part is the indexed
// project with that table's list cut down to those rows. Exclusions include wishes.
func Excerpt(x *timetable.Index, part *timetable.Project, table wb.Table) Sheet {
	w := writer{x, part}
	var rows [][]string
	switch table {
	case wb.Catalogue:
		rows = rowsOf(x, table, fields.Courses, part.Courses)
	case wb.Students:
		rows = rowsOf(x, table, fields.Students, part.Students)
	case wb.Exclusions:
		rows = append(w.exclusions(true), w.exclusions(false)...)
	default:
		rows = w.rows(table)
	}
	// A copy is not the section or meeting that another program numbered.
	for column, field := range Columns(table) {
		for i := 0; i < len(rows) && (field == wb.SourceIDs || field == wb.Reference); i++ {
			rows[i][column] = ""
		}
	}
	return withoutEmptyColumns(table, rows)
}

func (w writer) rows(table wb.Table) [][]string {
	switch table {
	case wb.Departments:
		return rowsOf(w.x, table, fields.Departments, w.p.Departments)
	case wb.Terms:
		return rowsOf(w.x, table, fields.Terms, w.p.Terms)
	case wb.Groups:
		return rowsOf(w.x, table, fields.Groups, w.p.Groups)
	case wb.Instructors:
		return rowsOf(w.x, table, fields.Instructors, w.p.Instructors)
	case wb.Buildings:
		return rowsOf(w.x, table, fields.Buildings, w.p.Buildings)
	case wb.Journeys:
		return rowsOf(w.x, table, fields.Journeys, w.p.Journeys)
	case wb.Rooms:
		return rowsOf(w.x, table, fields.Rooms, w.p.Rooms)
	case wb.RoomJourneys:
		return rowsOf(w.x, table, fields.RoomJourneys, w.p.RoomJourneys)
	case wb.StandardTimes:
		return w.standardTimes()
	case wb.Courses:
		return w.sections()
	case wb.Enrolments:
		return w.enrolments()
	case wb.Requests:
		return w.requests()
	case wb.Demand:
		return w.demand()
	case wb.CanTeach:
		return w.abilities()
	case wb.Sittings:
		return w.sittings()
	case wb.Presets:
		return w.presets()
	case wb.Rules:
		return w.rules()
	default:
		return nil
	}
}

package importers

import (
	"slices"

	"github.com/termweave/termweave/importers/internal/printed"
	"github.com/termweave/termweave/importers/internal/words"
	"github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// grid is the table of a timetable laid out by days and times, which is read as a list of courses.
const grid Table = "grid"

// ofRows is the table that the rows belong to.
func (t Table) ofRows() workbook.Table {
	if t == grid {
		return workbook.Courses
	}
	return workbook.Table(t)
}

// table is what the user would choose for the sheet.
func (s sheet) table() Table {
	if s.Grid != nil {
		return grid
	}
	if s.survey != nil {
		return survey
	}
	return Table(s.Table)
}

// layoutOf is what the user has said of a sheet's table and columns.
func (o *Options) layoutOf(s sheet) Layout {
	if at := slices.IndexFunc(o.Layouts, func(l Layout) bool { return l.Key == s.Key() }); at >= 0 {
		return o.Layouts[at]
	}
	return Layout{Table: o.As}
}

// readGrids puts the list of its classes in the place of each of a file's sheets that is a printed grid.
func readGrids(sheets []sheet, base *timetable.Project, o *Options) {
	reader := printed.NewReader(base)
	found := make([]*printed.Grid, len(sheets))
	// A sheet that is passed over, or is of another semester, shares no class with the rest.
	type batch struct {
		semester string
		passed   bool
	}
	batches := map[batch][]*printed.Grid{}
	for i, s := range sheets {
		chosen := o.layoutOf(s).Table
		mayBe := chosen == "" && !s.Standard && s.report.IsZero() && !s.HeadsCoursesAndDays() || chosen == Table(workbook.Courses) && s.Problem != nil
		if chosen != grid && !mayBe || s.survey != nil {
			continue
		}
		if found[i] = reader.Find(s.raw, chosen == grid); found[i] != nil {
			key := batch{passed: !s.passed.IsZero()}
			if words.HeadsSemester(s.Sheet) {
				key.semester = s.Sheet
			}
			batches[key] = append(batches[key], found[i])
		} else if chosen == grid && (s.Problem != nil || len(sheets) == 1 || o.As != grid) {
			s.Table, s.Problem = "", message.Error("no grid of classes is found; it needs days along one edge and times or period numbers along the other, or days and times down the side")
		}
	}
	for _, grids := range batches {
		reader.Read(grids)
	}
	for i, g := range found {
		if s := &sheets[i]; g != nil {
			s.List = s.AsGrid(g, o.choice().Pairs, convert[workbook.Field](o.layoutOf(*s).Fields))
			if s.hidden = len(s.HiddenRows()); o.SkipHidden {
				s.SkipHidden()
			}
		}
	}
}

// describeGrid shows one class as it was read, and all that the reading is unsure of.
func (p *Plan) describeGrid(s sheet) {
	list := message.With("list", s.SayName())
	if len(s.Rows) > 0 {
		var parts []message.Text
		for column, text := range s.Rows[0].Cells {
			if text != "" && s.Fields[column] != "" {
				parts = append(parts, message.New("{field}={columns}", message.With("field", string(s.Fields[column])), message.With("columns", text)))
			}
		}
		p.warn(message.New("{list} was read as a grid of {count, plural, one {# class} other {# classes}}. Cell {cell}, for example, gave {parts}.",
			list, message.With("count", len(s.Rows)), message.With("cell", s.SayCells([]int{s.Rows[0].Number}, 1)), message.With("parts", message.Join(", ", parts...))))
	}
	for _, note := range s.Grid.Notes {
		p.warn(message.New("{list}: {warning}.", list, message.With("warning", note)))
	}
}

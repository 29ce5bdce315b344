package settings

import (
	"reflect"
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/internal/ground/fields"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// mergeRepeated applies the settings that may have several rows, and returns the other rows.
func (m Project) mergeRepeated(rows []core.Row) (others []core.Row) {
	for _, r := range rows {
		switch setting := r.Text(wb.Setting); {
		case strings.EqualFold(setting, wb.ListSetting):
			if list, ok := fields.ReadListCell(r.Text(wb.Value)); ok {
				put(r, &m.Project.Lists, list, func(l timetable.SavedList) bool { return timetable.Fold(l.Name) == timetable.Fold(list.Name) })
			} else if r.Text(wb.Value) != "" {
				r.Fault(wb.Value, "{cell} is not a list's name, rows and columns; write them like Office; per section; Course; Days")
			}
		case strings.EqualFold(setting, wb.FileLayoutSetting):
			if layout, ok := fields.ReadFileLayoutCell(r.Text(wb.Value)); ok {
				put(r, &m.Project.FileLayouts, layout, func(l timetable.FileLayout) bool { return l.Key == layout.Key })
			} else if r.Text(wb.Value) != "" {
				r.Fault(wb.Value, "{cell} is not a file's layout as Termweave wrote it; delete the row")
			}
		default:
			others = append(others, r)
		}
	}
	return others
}

func put[T any](r core.Row, all *[]T, one T, isSame func(T) bool) {
	var c core.Changes
	if at := slices.IndexFunc(*all, isSame); at < 0 {
		*all, c.Added = append(*all, one), true
	} else if !reflect.DeepEqual((*all)[at], one) {
		(*all)[at] = one
		c.Note(wb.Value)
	}
	r.Report(c)
}

package merge

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/termweave/termweave/importers/internal/cells"
	"github.com/termweave/termweave/importers/internal/merge/core"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// scheduleFields are not kept even when nothing came of them, since the timetable would soon contradict them.
var scheduleFields = []wb.Field{wb.Day, wb.Time, wb.Start, wb.End, wb.Period, wb.Duration, wb.Room, wb.Building, wb.RoomSeats, wb.Weeks, wb.Date, wb.SourceIDs}

// longestOther is the most characters that are kept of a column, so that all of a section's fit one cell of the workbook.
const longestOther = 1000

type headedColumn struct {
	at      int
	heading string
}

// keepOtherColumns gives each listed section what its rows say in the columns of which nothing else came.
func keepOtherColumns(s *core.State, unused []Unused) {
	columns, changed := map[*core.Source][]headedColumn{}, map[*cells.Row]bool{}
	for _, source := range s.Sources {
		if source.Table == wb.Courses && !source.Pasted && !source.OwnList {
			columns[source] = unreadColumns(source, unused)
		}
	}
	for _, listed := range s.Listed {
		section := &s.Project.Sections[listed.Section]
		kept := section.OtherColumns
		for _, source := range sourcesOf(listed.Rows) {
			for _, column := range columns[source] {
				kept = withOther(kept, timetable.OtherColumn{Heading: column.heading, Value: valuesIn(listed.Rows, source, column.at)})
			}
		}
		if slices.Equal(kept, section.OtherColumns) {
			continue
		}
		section.OtherColumns = append([]timetable.OtherColumn(nil), kept...)
		for _, r := range listed.Rows {
			changed[&r.Row.Row] = true
		}
	}
	for i, outcome := range s.Outcomes {
		if outcome.Action == core.Unchanged && changed[outcome.Row] {
			s.Outcomes[i].Action, s.Outcomes[i].Note = core.Changed, message.Verbatim(strings.ToLower(string(wb.OtherColumns)))
		}
	}
}

func sourcesOf(rows []core.Row) (sources []*core.Source) {
	for _, r := range rows {
		sources = core.Union(sources, r.Source)
	}
	return sources
}

// unreadColumns gives each a heading of its own. A status is among them, since only its "cancelled" is acted on.
func unreadColumns(source *core.Source, unused []Unused) (columns []headedColumn) {
	for at, field := range source.Fields {
		isIdle := !slices.Contains(scheduleFields, field) && slices.ContainsFunc(unused, func(u Unused) bool { return u.List == source.List && u.Field == field })
		if field != "" && field != wb.Status && !isIdle || len(columns) == timetable.MaxListColumns {
			continue
		}
		name := cmp.Or(strings.Join(strings.Fields(source.Header[at]), " "), cells.ColumnName(at))
		heading := name
		for n := 2; slices.ContainsFunc(columns, func(c headedColumn) bool { return c.heading == heading }); n++ {
			heading = name + " " + strconv.Itoa(n)
		}
		columns = append(columns, headedColumn{at, heading})
	}
	return columns
}

// valuesIn joins the different values of a section's rows.
func valuesIn(rows []core.Row, source *core.Source, column int) string {
	var values []string
	for _, r := range rows {
		if text := r.Cell(column); r.Source == source && text != "" && text != cells.Uncalculated {
			values = core.Union(values, strings.ReplaceAll(text, "\n", "; "))
		}
	}
	joined := strings.Join(values, "; ")
	if len(joined) > longestOther {
		if letters := []rune(joined); len(letters) > longestOther {
			return string(letters[:longestOther]) + "…"
		}
	}
	return joined
}

// withOther leaves the given slice as it is. An empty value removes the column.
func withOther(all []timetable.OtherColumn, one timetable.OtherColumn) []timetable.OtherColumn {
	switch at := slices.IndexFunc(all, func(c timetable.OtherColumn) bool { return c.Heading == one.Heading }); {
	case at < 0 && one.Value != "" && len(all) < timetable.MaxListColumns:
		return append(slices.Clip(all), one)
	case at < 0 || all[at] == one:
		return all
	case one.Value == "":
		return slices.Delete(slices.Clone(all), at, at+1)
	default:
		return slices.Replace(slices.Clone(all), at, at+1, one)
	}
}

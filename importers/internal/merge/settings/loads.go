package settings

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// withLoadSetting returns the measure with one of its settings read from the row.
func withLoadSetting(r core.Row, measure timetable.LoadMeasure, setting, value string) timetable.LoadMeasure {
	refuse := func(one, other string) {
		r.Fault(wb.Value, "{cell} must be {one} or {other}, or empty", message.With("one", one), message.With("other", other))
	}
	switch word := strings.ToLower(value); setting {
	case wb.LoadUnitSetting:
		units := wb.LoadUnits()
		if unit := slices.Index(units, word); unit >= 0 {
			measure.Unit = timetable.LoadUnit(unit)
		} else {
			refuse(units[timetable.InPeriods], units[timetable.InHours])
		}
	case wb.EveningSetting:
		if clock, ok := core.MinuteOrHour(value); value == "" {
			measure.Evening = 0
		} else if ok && clock < words.WholeDay.To {
			measure.Evening = clock
		} else {
			r.Fault(wb.Value, "{cell} is not a time of day; write it like 17:00")
		}
	default:
		if measure.InFull = word == wb.InFull; !measure.InFull && word != "" && word != wb.EqualShares {
			refuse(wb.EqualShares, wb.InFull)
		}
	}
	return measure
}

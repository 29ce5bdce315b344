package settings

import (
	"strconv"
	"strings"

	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Project merges the institution's name, the semester and the measure of loads.
type Project struct{ *core.State }

// Merge applies the rows.
func (m Project) Merge(rows []core.Row) {
	semester := &m.Project.Semester
	for setting, r := range settingRows(m.mergeRepeated(rows), wb.ProjectSettings()...) {
		var c core.Changes
		switch value := r.NameIn(wb.Value); setting {
		case wb.InstitutionSetting:
			core.Set(&c, wb.Value, &m.Project.Institution, value)
		case wb.SemesterSetting:
			core.Set(&c, wb.Value, &semester.Name, value)
		case wb.FirstDaySetting:
			core.Set(&c, wb.Value, &semester.First, r.Date(value))
		case wb.LastDaySetting:
			core.Set(&c, wb.Value, &semester.Last, r.Date(value))
			r.Gave(timetable.SemesterTable, -1)
		case wb.TimeZoneSetting:
			core.Set(&c, wb.Value, &semester.TimeZone, value)
		case wb.WeeksSetting:
			core.Set(&c, wb.Value, &semester.Length, r.Count(wb.Value, 0))
			if semester.Length > timetable.MaxWeeks {
				r.Fault(wb.Value, "{cell} is more than the {most} weeks that a semester can have", message.With("most", timetable.MaxWeeks))
				semester.Length = 0
			}
		case wb.RecessSetting:
			weeks, ok := r.WeeksIn(wb.Value, value)
			if ok && weeks.Numbers == 0 && !words.Undecided(value) {
				r.Fault(wb.Value, "{cell} does not number the weeks without classes; write them like 8 or 8-9")
			}
			core.Set(&c, wb.Value, &semester.Recess, weeks.Numbers)
		case wb.LoadUnitSetting, wb.EveningSetting, wb.CoTeachersSetting:
			core.Set(&c, wb.Value, &m.Project.Loads, withLoadSetting(r, m.Project.Loads, setting, value))
		case wb.PerRoomSetting:
			core.Set(&c, wb.Value, &m.Project.Invigilation.PerRoom, r.Count(wb.Value, 0))
		case wb.OneForSetting:
			core.Set(&c, wb.Value, &m.Project.Invigilation.OneFor, r.Count(wb.Value, 0))
		case wb.HandedBackSetting:
			// The mark is for a project made from the workbook. The one that it was cut from must not take it.
			if mark := handedBack(r); m.Blank {
				core.Set(&c, wb.Value, &m.Project.HandedBack, mark)
			}
		case wb.HolidaysSetting:
			var holidays []timetable.Date
			for _, item := range wb.Split(r.Text(wb.Value), wb.WeekSeparators) {
				if date := r.Date(item); !date.IsZero() {
					holidays = append(holidays, date)
				}
			}
			core.SetAll(&c, wb.Value, &semester.Holidays, holidays)
		default:
			if m.EveryRule = strings.EqualFold(value, wb.Off); value != "" && !m.EveryRule {
				r.Fault(wb.Value, "{cell} must be {off}, or empty to keep the usual rules", message.With("off", wb.Off))
			}
		}
		r.Report(c)
	}
}

func handedBack(r core.Row) timetable.HandedBack {
	if items := wb.Split(r.Text(wb.Value), wb.ListSeparators); len(items) == 2 {
		if id, err := strconv.ParseInt(items[1], 10, 32); err == nil {
			return timetable.HandedBack{Department: wb.Unquote(items[0]), LastID: int32(id)}
		}
	}
	if r.Text(wb.Value) != "" {
		r.Fault(wb.Value, "{cell} is not a department and a number, as Termweave wrote it; put that back, or delete the row")
	}
	return timetable.HandedBack{}
}

// Prune deletes nothing, since a setting that is not listed keeps its value.
func (Project) Prune() {}

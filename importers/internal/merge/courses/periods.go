package courses

import (
	"slices"

	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// lengthenDay gives a week that is not in use yet the further periods that the lists number, at the pace of its last.
func (m *Merger) lengthenDay(offerings []*offering) {
	most, week := 0, m.Project.Week.Clone()
	for _, o := range offerings {
		for _, r := range o.rows {
			for _, line := range r.Lines(wb.Period) {
				runs, _ := words.PeriodRuns(line)
				for _, run := range runs {
					most = max(most, run[1])
				}
			}
		}
	}
	count := len(week.Periods)
	if most <= count || count < 2 || !week.Timed() || m.KeepWeek || m.weekIsInUse() && !m.FitWeek {
		return
	}
	step := week.Periods[count-1].Start - week.Periods[count-2].Start
	for len(week.Periods) < most {
		last := week.Periods[len(week.Periods)-1]
		if last.End+step > words.WholeDay.To {
			return
		}
		week.Periods = append(week.Periods, timetable.Period{Start: last.Start + step, End: last.End + step})
	}
	m.NoticeOf(message.New("The list numbers {count} periods in a day, so the week was given that many", message.With("count", most)), message.Text{})
	m.RecutWeek(week)
}

func (m *Merger) weekIsInUse() bool {
	return m.Holds(wb.Week) || len(m.Project.Exclusions) > 0 || slices.ContainsFunc(m.Project.Sections, func(s timetable.Section) bool { return len(s.Meetings) > 0 })
}

package exporting

import (
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/dates"
	"github.com/termweave/termweave/internal/workflow/output"
	"github.com/termweave/termweave/timetable/message"
)

// The choices of days that are not a week.
const (
	wholeSemester = 0
	chosenDays    = -1
)

// ShowNotice is ShowPrint for the date changes of a week, or with 0 for all of them.
func ShowNotice(host *ui.Host, week int) {
	d := newDialog(host, output.Current(host.Session))
	d.view.offer([]output.View{output.Notice}, d.viewName, output.Notice)
	d.offerWeeks(week)
	d.showPrint()
}

func (d *dialog) offerWeeks(preferred int) {
	weeks, choices := d.source.Weeks(), []int{wholeSemester, chosenDays}
	for i := range weeks {
		choices = append(choices, i+1)
	}
	d.week.offer(choices, func(week int) string {
		switch week {
		case wholeSemester:
			return ui.Say("All days")
		case chosenDays:
			return ui.Say("Choose the days…")
		}
		return ui.Say("Week {number}, from {date}", message.With("number", week), message.With("date", dates.SayDay(weeks[week-1].First)))
	}, preferred)
}

// takesDays reports whether the first and last day are asked for.
func (d *dialog) takesDays() bool {
	return d.format.value() == output.Calendar || output.ByDate(d.view.value()) && d.week.value() == chosenDays
}

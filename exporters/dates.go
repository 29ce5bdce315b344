package exporters

import (
	"errors"
	"slices"

	"github.com/termweave/termweave/exporters/internal/calendar"
	"github.com/termweave/termweave/exporters/internal/page"
	"github.com/termweave/termweave/internal/ground/dates"
	"github.com/termweave/termweave/timetable/message"
)

func (v View) byDate() bool { return v == Dates || v == Notice }

func (j *job) span() dates.Span { return dates.Span{First: j.From, Last: j.To} }

// blameOptions makes a usage error of one that other bounds would mend.
func blameOptions(err error) error {
	if errors.Is(err, calendar.ErrNoDates) || errors.Is(err, dates.ErrNoDates) || errors.Is(err, dates.ErrBadDates) {
		return usageError(message.Of(err))
	}
	return err
}

// classes lays the timetable over the semester. The bounds stand in for the dates that it lacks.
func (j *job) classes() (*dates.Schedule, error) {
	schedule, err := j.source.Schedule(dates.SemesterSpan(j.source.Project).Or(j.span()))
	return schedule, blameOptions(err)
}

// settleDates turns a week into its days, and refuses an export that is all by date if the project has none.
func (j *job) settleDates() error {
	if !slices.ContainsFunc(j.Views, View.byDate) {
		return nil
	}
	if j.Week != 0 && j.span() != (dates.Span{}) {
		return misuse("give either a week, or a first and last day")
	}
	schedule, err := j.classes()
	switch {
	case err != nil && slices.ContainsFunc(j.Views, func(view View) bool { return !view.byDate() }):
		return nil
	case err == nil && j.Week != 0:
		week := schedule.Week(j.Week)
		j.From, j.To = week.First, week.Last
	}
	return err
}

// datedPage says why it is empty if the project has no dates, since the export's other views need none.
func (j *job) datedPage(view View) page.Page {
	schedule, err := j.classes()
	switch {
	case err != nil:
		return page.Page{Title: j.Reader.Say("Nothing to show"), Notes: []string{j.Reader.Say("{clause, capitalised}.", message.Cause("clause", err))}}
	case view == Notice:
		return j.source.Notice(schedule, j.span(), j.For)
	}
	return j.source.Dates(schedule, j.span(), j.For)
}

// unapplied warns of the date changes that pages by date, or of one week, leave out.
func (j *job) unapplied() []message.Text {
	if j.Week == 0 && !slices.ContainsFunc(j.Views, View.byDate) {
		return nil
	}
	schedule, err := j.classes()
	if err != nil {
		return nil
	}
	if j.Week != 0 {
		return j.source.Unapplied(schedule, schedule.Week(j.Week), j.For)
	}
	return j.source.Unapplied(schedule, j.span(), j.For)
}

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
	if j.Week != 0 {
		if err := j.boundByWeek(); err != nil {
			return err
		}
	}
	if len(j.Views) == 0 || slices.ContainsFunc(j.Views, func(view View) bool { return !view.byDate() }) {
		return nil
	}
	_, err := j.classes()
	return err
}

func (j *job) boundByWeek() error {
	switch {
	case len(j.Views) > 0:
	case j.format == CSV:
		j.Views = []View{Dates}
	case slices.Contains(j.format.Views(), Notice):
		j.Views = []View{Notice}
	}
	if j.format != Calendar && !slices.ContainsFunc(j.Views, View.byDate) {
		return misuse("a week can be chosen only for a calendar, or for the view {choices}", message.With("choices", anyOf([]View{Dates, Notice})))
	}
	if j.span() != (dates.Span{}) {
		return misuse("give either a week, or a first and last day")
	}
	schedule, err := j.classes()
	if err != nil {
		return err
	}
	if schedule.IsSession() {
		return misuse("an exam session has no numbered weeks: give a first and last day")
	}
	if last := schedule.LastWeek(); j.Week < 1 || j.Week > last {
		return misuse("there is no week {week}: choose one from 1 to {last}", message.With("week", j.Week), message.With("last", last))
	}
	week := schedule.Week(j.Week)
	j.From, j.To, j.Week = week.First, week.Last, 0
	return nil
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

// unapplied warns of the date changes that pages by date leave out.
func (j *job) unapplied() []message.Text {
	if !slices.ContainsFunc(j.Views, View.byDate) {
		return nil
	}
	schedule, err := j.classes()
	if err != nil {
		return nil
	}
	return j.source.Unapplied(schedule, j.span(), j.For)
}

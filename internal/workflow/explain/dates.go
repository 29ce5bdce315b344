package explain

import (
	"github.com/termweave/termweave/internal/ground/dates"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// CheckDates returns the hard rules that the date changes break, and warnings of the other problems that they have.
func CheckDates(index *timetable.Index) (clashes, warnings []message.Text) {
	if len(index.Project.DateChanges) == 0 {
		return nil, nil
	}
	schedule, err := dates.New(index)
	if err != nil {
		return nil, []message.Text{message.New("The date changes cannot be checked: {cause}.", message.Cause("cause", err))}
	}
	for _, problem := range schedule.Problems() {
		if problem.Severity == dates.Clash {
			clashes = append(clashes, problem.Text)
		} else {
			warnings = append(warnings, problem.Text)
		}
	}
	return clashes, warnings
}

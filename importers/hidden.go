package importers

import (
	"fmt"
	"strconv"

	"github.com/termweave/termweave/timetable"
)

// describeHidden says what was read though the spreadsheet does not show it.
func (p *Plan) describeHidden(s sheet) {
	if rows := s.HiddenRows(); rows != nil {
		numbers := make([]string, len(rows))
		for i, number := range rows {
			numbers[i] = strconv.Itoa(number)
		}
		p.warnOnce(fmt.Sprintf("%s has %s, read like the others: %s; hidden rows can be left out (--skip-hidden).",
			s.Name(), timetable.Plural(len(rows), "hidden row"), timetable.List(numbers)))
	}
	var headings []string
	for _, column := range s.Marks.HiddenColumns {
		if column < len(s.Fields) && s.Fields[column] != "" {
			headings = append(headings, s.Heading(column))
		}
	}
	if headings != nil {
		p.warnOnce(fmt.Sprintf("%s has %s, read like the others: %s; a column can be left unread (--map ignore=COLUMN).",
			s.Name(), timetable.Plural(len(headings), "hidden column"), timetable.List(headings)))
	}
}

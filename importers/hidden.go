package importers

import (
	"strconv"

	"github.com/termweave/termweave/timetable/message"
)

// describeHidden says what was read though the spreadsheet does not show it.
func (p *Plan) describeHidden(s sheet) {
	if rows := s.HiddenRows(); rows != nil {
		numbers := make([]string, len(rows))
		for i, number := range rows {
			numbers[i] = strconv.Itoa(number)
		}
		p.warnOnce(message.New("{list} has {count, plural, one {# hidden row} other {# hidden rows}}, read like the others: {rows}; hidden rows can be left out{remedy, aside}.",
			message.With("list", s.SayName()), message.With("count", len(rows)), message.With("rows", message.And(message.Names(numbers)...)), message.With("remedy", message.Remedy{Option: "skip-hidden"})))
	}
	var headings []message.Text
	for _, column := range s.Marks.HiddenColumns {
		if column < len(s.Fields) && s.Fields[column] != "" {
			headings = append(headings, s.SayHeading(column))
		}
	}
	if headings != nil {
		p.warnOnce(message.New("{list} has {count, plural, one {# hidden column} other {# hidden columns}}, read like the others: {columns}; a column can be left unread{remedy, aside}.",
			message.With("list", s.SayName()), message.With("count", len(headings)), message.With("columns", message.And(headings...)), message.With("remedy", message.Remedy{Option: "map", Value: "ignore=COLUMN"})))
	}
}

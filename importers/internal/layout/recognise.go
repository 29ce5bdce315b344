package layout

import (
	"slices"

	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable/message"
)

// verdict is how well a table suits a list, and why.
type verdict struct {
	table wb.Table
	// score adds the strengths of the headings to the weight of the clue.
	score int
	why   message.Text
}

// recognise picks the table that scores most, if any scores at all, and says why it and no other.
func (l *List) recognise(columns []evidence, fixed func(wb.Table) (map[int]wb.Field, bool)) (wb.Table, []message.Text) {
	var best verdict
	verdicts := make([]verdict, len(candidates))
	for i, c := range candidates {
		chosen, possible := fixed(c.table)
		if verdicts[i] = l.weigh(c, columns, chosen); !possible {
			verdicts[i] = verdict{c.table, ruledOut, message.New("it lacks a field that was chosen for a column")}
		}
		if verdicts[i].score > best.score {
			best = verdicts[i]
		}
	}
	var reasons []message.Text
	for _, v := range verdicts {
		table, why, score := message.With("table", string(v.table)), message.With("why", v.why), message.With("score", v.score)
		switch {
		case v.table == best.table:
			reasons = slices.Insert(reasons, 0, message.New("It suits {table} best, with {score, plural, one {# point} other {# points}} for its headings and because {why}.", table, why, score))
		case v.score > 0:
			reasons = append(reasons, message.New("It could be {table}, because {why}, but that has only {score, plural, one {# point} other {# points}}.", table, why, score))
		default:
			reasons = append(reasons, message.New("It is not {table}, because {why}.", table, why))
		}
	}
	return best.table, reasons
}

func (l *List) weigh(c candidate, columns []evidence, chosen map[int]wb.Field) verdict {
	fields, score := assign(c.table, columns, chosen)
	if field := lacks(c.table, fields); field != "" {
		return verdict{c.table, ruledOut, message.New("no column is recognised as {field}", message.With("field", string(field)))}
	}
	t := trial{l, fields, columns}
	first := c.clues[slices.IndexFunc(c.clues, func(c clue) bool { return c.holds(t) })]
	return verdict{c.table, score + first.weight, message.New(first.says)}
}

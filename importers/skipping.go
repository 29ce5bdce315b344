package importers

import (
	"slices"

	"github.com/termweave/termweave/importers/internal/layout"
	"github.com/termweave/termweave/importers/internal/merge"
	"github.com/termweave/termweave/importers/internal/merge/aside"
	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/timetable/message"
)

// leniency is what the user allows to be done about faults.
type leniency struct {
	answers []Answer
	skipAll bool
}

// mergeLeniently merges the lists as answered. It starts afresh whenever rows are set aside, so that nothing of them is left in the project.
func (p *Plan) mergeLeniently(lists []*layout.List, options merge.Options) (*merge.Result, error) {
	used, answers, replace := tallyOfAnswers{}, p.leniency.answers, options.Replace
	for _, l := range lists {
		if answers != nil {
			used.answer(l, answers)
		}
	}
	for {
		result, err := merge.Into(p.Project, lists, options)
		faults := faultsIn(err)
		if faults == nil {
			p.describeAnswers(answers, used)
			p.describeBadRows(lists, replace)
			return result, err
		}
		skipped := aside.Earliest(slices.DeleteFunc(slices.Clone(faults.All), func(f core.Fault) bool { return !p.leniency.skips(f) }))
		if len(skipped) == 0 || aside.Set(p.Project, lists, skipped) == 0 {
			return nil, &RowsError{Answered: used.inOrder(answers), faults: faults}
		}
		p.bad = append(p.bad, skipped...)
		for _, group := range core.Grouped(skipped) {
			for _, f := range group {
				if at := slices.IndexFunc(answers, func(a Answer) bool { return a.skips(f) }); at >= 0 {
					used[answers[at]]++
				}
			}
		}
		if !slices.ContainsFunc(lists, hasRows) {
			return nil, &RowsError{Answered: used.inOrder(answers), NothingLeft: true, faults: &core.Faults{All: p.bad}}
		}
		// What the skipped rows name is not to be deleted for seeming absent.
		options.Replace = false
	}
}

func (l leniency) skips(f core.Fault) bool {
	return f.Row != nil && (l.skipAll || slices.ContainsFunc(l.answers, func(a Answer) bool { return a.skips(f) }))
}

// describeBadRows counts and names the rows that were set aside.
func (p *Plan) describeBadRows(lists []*layout.List, replace bool) {
	const named = 100
	if p.bad == nil {
		return
	}
	for _, line := range core.Lines(p.bad, named) {
		p.warn(message.New("Skipped: {fault}", message.With("fault", line)))
	}
	for _, l := range lists {
		numbers := map[message.Text][]int{}
		for _, row := range badRowsOf(l) {
			numbers[row.Reason] = append(numbers[row.Reason], row.Number)
			p.BadRows++
		}
		if len(numbers) > 0 {
			p.badLists = append(p.badLists, l)
		}
		list := message.With("list", l.SayName())
		if rows := numbers[aside.WithFaulty]; rows != nil {
			p.warn(message.New("{list}: Skipped {count, plural, one {# sound row} other {# sound rows}} too, so that no section, set of times or person's availability comes in by half: {rows}.",
				list, message.With("count", len(rows)), message.With("rows", core.SayNumbers(rows, named))))
		}
		if rows := numbers[aside.OfItsCourse]; rows != nil {
			p.warn(message.New("{list}: Skipped {count, plural, one {# row} other {# rows}} of enrolments in the sections that were skipped: {rows}.", list, message.With("count", len(rows)), message.With("rows", core.SayNumbers(rows, named))))
		}
	}
	if replace {
		p.warn(message.New("Nothing was deleted, since the skipped rows may name what the others lack; mend them, and import the whole list again."))
	}
}

// badRowsOf lists the rows that were set aside, in their order.
func badRowsOf(l *layout.List) []layout.Skipped {
	rows := slices.DeleteFunc(slices.Clone(l.Skipped), func(s layout.Skipped) bool { return !aside.IsReason(s.Reason) })
	slices.SortStableFunc(rows, func(a, b layout.Skipped) int { return a.Number - b.Number })
	return rows
}

// rowIn names a row among several lists.
type rowIn struct {
	list   *layout.List
	number int
}

func (p *Plan) faultsByRow() map[rowIn][]core.Fault {
	byRow := map[rowIn][]core.Fault{}
	for _, group := range core.Grouped(p.bad) {
		for _, f := range group {
			at := rowIn{f.List, f.Row.Number}
			byRow[at] = append(byRow[at], f)
		}
	}
	return byRow
}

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
	var bad []core.Fault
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
			p.describeBadRows(lists, bad, replace)
			return result, err
		}
		faults = p.located(faults, lists, options)
		skipped := aside.Earliest(slices.DeleteFunc(slices.Clone(faults.All), func(f core.Fault) bool { return !p.leniency.skips(f) }))
		if len(skipped) == 0 || aside.Set(p.Project, lists, skipped) == 0 {
			return nil, &RowsError{Answered: used.inOrder(answers), faults: faults}
		}
		bad = append(bad, skipped...)
		for _, f := range slices.Concat(core.Grouped(skipped)...) {
			if at := slices.IndexFunc(answers, func(a Answer) bool { return a.skips(f) }); at >= 0 {
				used[answers[at]]++
			}
		}
		if !slices.ContainsFunc(lists, hasRows) {
			return nil, &RowsError{Answered: used.inOrder(answers), NothingLeft: true, faults: &core.Faults{All: bad}}
		}
		// What the skipped rows name is not to be deleted for seeming absent.
		options.Replace = false
	}
}

// located finds the rows of faults that came to light after things were deleted, when positions tell their rows no more.
func (p *Plan) located(faults *core.Faults, lists []*layout.List, options merge.Options) *core.Faults {
	hasRow := func(f core.Fault) bool { return f.Row != nil }
	if !options.Replace || slices.ContainsFunc(faults.All, hasRow) {
		return faults
	}
	options.Replace = false
	_, err := merge.Into(p.Project, lists, options)
	if others := faultsIn(err); others != nil && slices.ContainsFunc(others.All, hasRow) {
		return others
	}
	return faults
}

func (l leniency) skips(f core.Fault) bool {
	return f.Row != nil && (l.skipAll || slices.ContainsFunc(l.answers, func(a Answer) bool { return a.skips(f) }))
}

// describeBadRows counts and names the rows that were set aside.
func (p *Plan) describeBadRows(lists []*layout.List, bad []core.Fault, replace bool) {
	const named = 100
	if bad == nil {
		return
	}
	p.bad = append(p.bad, bad...)
	for _, line := range core.Lines(bad, named) {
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
		list, sayRows := message.With("list", l.SayName()), core.SayNumbers
		if l.Grid != nil {
			sayRows = l.SayCells
		}
		if rows := numbers[aside.WithFaulty]; rows != nil {
			p.warn(message.New("{list}: Skipped {count, plural, one {# sound row} other {# sound rows}} too, so that no section, set of times or person's availability comes in by half: {rows}.",
				list, message.With("count", len(rows)), message.With("rows", sayRows(rows, named))))
		}
		if rows := numbers[aside.OfItsCourse]; rows != nil {
			p.warn(message.New("{list}: Skipped {count, plural, one {# row} other {# rows}} of enrolments in the sections that were skipped: {rows}.", list, message.With("count", len(rows)), message.With("rows", sayRows(rows, named))))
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

package core

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"github.com/termweave/termweave/importers/internal/layout"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Kind tells faults of one cause from others, whatever their values. It is the key of their message, and is never shown.
type Kind string

// invalid is the kind of a fault that validation finds.
func invalid(problem timetable.Problem) Kind {
	return Kind(fmt.Sprint(problem.Table, "/", problem.Field))
}

// NoColumn is the column of a fault that lies in no one cell.
const NoColumn = -1

// Fault is one thing that is wrong with a row.
type Fault struct {
	List *layout.List
	// Row is nil when no row answers for it.
	Row    *layout.Row
	Kind   Kind
	Column int
	Reason message.Text
	// OfWhole is set when it was found in the merged project, and so may only follow from another.
	OfWhole bool
}

func (f Fault) number() int {
	if f.Row == nil {
		return 0
	}
	return f.Row.Number
}

// Value is the text of the cell at fault, if there is one.
func (f Fault) Value() string {
	if f.Row == nil {
		return ""
	}
	return f.Row.Cell(f.Column)
}

// Say names the place and the reason.
func (f Fault) Say() message.Text {
	if f.Row == nil {
		return message.New("{list}: {warning}", message.With("list", f.List.SayFile()), message.With("warning", f.Reason))
	}
	place := f.List.SayPlace(f.Row)
	return message.New("{place}: {fault, clause}.", message.With("place", place), message.With("fault", f.Reason))
}

// Faults is the error of a merge.
type Faults struct{ All []Fault }

func (f *Faults) Error() string { return f.Say().String() }

// mostLines keeps a file that is wrong in every way from burying the first faults.
const mostLines = 500

// Say has a line for each kind of fault.
func (f *Faults) Say() message.Text { return message.Join("\n", Lines(f.All, 10)...) }

// Lines says each kind of fault once, and names up to that many of its rows.
func Lines(faults []Fault, rows int) (lines []message.Text) {
	for _, group := range Grouped(faults) {
		lines = append(lines, group.lines(rows)...)
	}
	if more := len(lines) - mostLines; more > 0 {
		lines = append(lines[:mostLines], message.New("… and {count, plural, one {# more fault} other {# more faults}}.", message.With("count", more)))
	}
	return lines
}

// Group is the faults of one kind in one column of a list.
type Group []Fault

// Grouped keeps the order of the first of each. A fault that was found twice in a row is listed once.
func Grouped(faults []Fault) []Group {
	type key struct {
		list   *layout.List
		kind   Kind
		column int
		hasRow bool
	}
	seen := map[Fault]bool{}
	faults = slices.DeleteFunc(slices.Clone(faults), func(f Fault) bool {
		repeated := seen[f]
		seen[f] = true
		return repeated
	})
	return divide(faults, func(f Fault) key { return key{f.List, f.Kind, f.Column, f.Row != nil} })
}

func divide[Key comparable](faults []Fault, keyOf func(Fault) Key) (groups []Group) {
	position := map[Key]int{}
	for _, f := range faults {
		key := keyOf(f)
		if _, found := position[key]; !found {
			position[key], groups = len(groups), append(groups, nil)
		}
		groups[position[key]] = append(groups[position[key]], f)
	}
	return groups
}

// ByValue divides the group by what its cells hold, the commonest first.
func (g Group) ByValue() []Group {
	groups := divide(g, Fault.Value)
	slices.SortStableFunc(groups, func(a, b Group) int { return cmp.Compare(len(b), len(a)) })
	return groups
}

// mostReasons is how many faults of one kind are each spelt out, if they all differ.
const mostReasons = 5

func (g Group) lines(rows int) (lines []message.Text) {
	groups := divide(g, func(f Fault) message.Text { return f.Reason })
	if (len(groups) > mostReasons || len(groups) < len(g)) && g[0].Row != nil {
		groups = []Group{g}
	}
	for _, alike := range groups {
		lines = append(lines, alike.Say(rows))
	}
	return lines
}

// Numbers lists the group's rows.
func (g Group) Numbers() []int {
	numbers := make([]int, len(g))
	for i, f := range g {
		numbers[i] = f.number()
	}
	slices.Sort(numbers)
	return slices.Compact(numbers)
}

// Say gives the commonest fault, and counts the rows and the values that have one like it.
func (g Group) Say(rows int) message.Text {
	values, numbers := g.ByValue(), g.Numbers()
	first := values[0][0].Say()
	if len(numbers) == 1 {
		return first
	}
	also := message.New("{count, plural, one {# row has} other {# rows have}} this fault: {rows}.", message.With("count", len(numbers)), message.With("rows", SayNumbers(numbers, rows)))
	if list := g[0].List; list.Grid != nil {
		also = message.New("{count, plural, one {# class has} other {# classes have}} this fault: {cells}.", message.With("count", len(numbers)), message.With("cells", list.SayCells(numbers, rows)))
	}
	if len(values) == 1 {
		return message.Join(" ", first, also)
	}
	counted := make([]message.Text, len(values))
	for i, same := range values {
		counted[i] = message.New("{value, quoted} ({count, number})", message.With("value", shortened(same[0].Value())), message.With("count", len(same)))
	}
	return message.Join(" ", first, also, message.New("Their values are {values}.", message.With("values", message.And(counted...))))
}

// SayNumbers names the first rows, and counts the rest.
func SayNumbers(numbers []int, most int) message.Text {
	var named []message.Text
	for _, number := range numbers[:min(len(numbers), most)] {
		named = append(named, message.Verbatim(strconv.Itoa(number)))
	}
	if more := len(numbers) - most; more > 0 {
		return message.New("{rows} and {count, number} more", message.With("rows", message.Join(", ", named...)), message.With("count", more))
	}
	return message.Join(", ", named...)
}

package entering

import (
	"strconv"

	"github.com/termweave/termweave/gui/internal/table"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// column is a table.Column that reads from a snapshot.
type column[R any] struct {
	title  string
	text   func(*snapshot, *R) string
	rank   func(*snapshot, *R) int
	alert  func(*snapshot, *R) bool
	source func(*R) int32
	// field is where a double click leads.
	field                *field[R]
	number, sparse, wide bool
}

// optional leaves the column out while it is empty.
func (c column[R]) optional() column[R] {
	c.sparse = true
	return c
}

func (c column[R]) numeric() column[R] {
	c.number = true
	return c
}

func (c column[R]) ranked(rank func(*snapshot, *R) int) column[R] {
	c.rank = rank
	return c
}

// from names the thing that alone decides the column's text.
func (c column[R]) from(source func(*R) int32) column[R] {
	c.source = source
	return c
}

func (c column[R]) bind(view func() *snapshot) table.Column[R] {
	bound := table.Column[R]{Title: c.title, Source: c.source, Number: c.number, Sparse: c.sparse, Wide: c.wide}
	bound.Text = func(r *R) string { return c.text(view(), r) }
	if c.rank != nil {
		bound.Rank = func(r *R) int { return c.rank(view(), r) }
	}
	if c.alert != nil {
		bound.Alert = func(r *R) bool { return c.alert(view(), r) }
	}
	return bound
}

func countColumn[R any](title message.Pattern, count func(*snapshot, *R) int) column[R] {
	return column[R]{title: ui.Say(title), rank: count, number: true, text: func(v *snapshot, r *R) string { return strconv.Itoa(count(v, r)) }}
}

// usesColumn counts the rows of another table that belong to each row.
func usesColumn[R any, ID ~int32](title message.Pattern, by timetable.Table, id func(*R) ID) column[R] {
	return countColumn(title, func(v *snapshot, r *R) int { return v.uses()[use{int32(id(r)), by}] })
}

func loadColumn[R any](holder func(*R) timetable.Holder) column[R] {
	return column[R]{
		title: ui.Say("Load"),
		text:  func(v *snapshot, r *R) string { return ui.Render(v.loads()[holder(r)].Say()) },
		rank:  func(v *snapshot, r *R) int { return v.loads()[holder(r)].Periods },
		alert: func(v *snapshot, r *R) bool { return v.loads()[holder(r)].Overloaded() },
	}
}

func unlessZero(n int) string {
	if n == 0 {
		return ""
	}
	return strconv.Itoa(n)
}

package entering

import (
	"slices"

	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/edit"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// subject describes a list of rows of type R, told apart by a key K.
type subject[R any, K comparable] struct {
	table timetable.Table
	words words
	icon  fyne.Resource
	// advice is what an empty list says.
	advice message.Pattern
	// starter, if it has a label, is what an empty list offers first.
	starter command

	// rows returns the project's own list, or a new one that finish writes back.
	rows func(*timetable.Project) *[]R
	// inOrder, if set, gives the rows as they are listed.
	inOrder func(*snapshot) []R
	key     func(*R) K
	// name and other, which most rows lack, fill in words.one.
	name, other func(*snapshot, *R) string
	// columns are followed by one for each further field that the table of fields lists.
	columns []column[R]
	fields  []*field[R]

	// blank is what a new row starts as, and id where it keeps its identifier if it has one.
	blank R
	id    func(*R) *int32
	// sheet is the workbook's table that rows are copied from and pasted into. The week's days and periods have none.
	sheet wb.Table
	// excerpt cuts a project down to some rows, where rows does not give its own list.
	excerpt func(part *timetable.Project, rows []R)
	// duplicate makes a copy with a new identifier differ from its original. Without it, the copy waits in the form.
	duplicate func(c edit.Copier, copied *R, original K)
	// remove deletes the rows with all that goes with them. Without it, they are only taken off the list.
	remove func(c *change, keys []K)
	// prepare comes before the form is written into rows that exist.
	prepare func(c *change, keys []K)
	// join, if set, makes several rows into one, which it returns.
	join func(c *change, keys []K) (K, error)
	// added follows each new row, and finish each change as a whole.
	added  func(*change, *R)
	finish func(c *change, rows []R)

	// picks reports whether a place names the row; start gives the new row to offer when none is named.
	picks func(*R, ui.Place) bool
	start func(ui.Place) (R, bool)
	// belongs reports whether a row is part of the thing with that identifier, where a thing has several rows.
	belongs func(*R, int32) bool
	// links are the other screens that show a row.
	links func(*R) []link
	// remark is shown above the form, for a row as it is typed.
	remark func(*snapshot, *R) string
}

type command struct {
	label message.Pattern
	run   func()
}

type link struct {
	label message.Pattern
	place ui.Place
}

func holderLinks(holder timetable.Holder) []link {
	return []link{
		{"Availability", ui.Place{Screen: ui.ExclusionsScreen, Holder: holder}},
		{"Timetable", ui.Place{Screen: ui.TimetableScreen, Holder: holder}},
	}
}

// allColumns adds a column, shown once it has something to say, for each declared field that has none.
func (s *subject[R, K]) allColumns() []column[R] {
	columns := slices.Clone(s.columns)
	for _, f := range s.fields {
		if f.listed && !slices.ContainsFunc(s.columns, func(c column[R]) bool { return c.field == f }) {
			columns = append(columns, f.column().optional())
		}
	}
	return columns
}

// newRow returns a row like the given one, with an identifier of its own.
func (s *subject[R, K]) newRow(c *change, like R) R {
	if s.id != nil {
		*s.id(&like) = timetable.NewID[int32](c.Project)
	}
	return like
}

func (s *subject[R, K]) add(c *change, rows *[]R, row R) {
	*rows = append(*rows, row)
	if s.added != nil {
		s.added(c, &row)
	}
}

func (s *subject[R, K]) close(c *change, rows *[]R) {
	if s.finish != nil {
		s.finish(c, *rows)
	}
}

// removing returns a subject's remove, given where its keys go in a selection.
func removing[K comparable](selection func([]K) edit.Selection) func(*change, []K) {
	return func(c *change, keys []K) { c.lose(edit.Remove(c.Project, selection(keys))) }
}

package entering

import (
	"strconv"

	"fyne.io/fyne/v2"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/timetable"
)

// subject describes a list of rows of type R, told apart by a key K.
type subject[R any, K comparable] struct {
	table timetable.Table
	// tab replaces the plural of the table's name on the tab.
	tab  string
	icon fyne.Resource
	// advice is what an empty list says.
	advice string

	// rows returns the project's own list, or a new one that finish writes back.
	rows    func(*timetable.Project) *[]R
	key     func(*R) K
	name    func(*snapshot, *R) string
	columns []column[R]
	fields  []*field[R]

	// blank is what a new row starts as, and id where it keeps its identifier if it has one.
	blank R
	id    func(*R) *int32
	// identity is the same for a pasted row and the row that it updates. Without it, pasting always adds.
	identity func(*R) identity
	// duplicate makes a copy with a new identifier differ from its original. Without it, the copy waits in the form.
	duplicate func(c *change, copied *R, original K)
	// remove deletes the rows with all that goes with them. Without it, they are only taken off the list.
	remove func(c *change, keys []K)
	// added follows each new row, and finish each change as a whole.
	added  func(*change, *R)
	finish func(c *change, rows []R)

	// picks reports whether a place names the row; start gives the new row to offer when none is named.
	picks func(*R, ui.Place) bool
	start func(ui.Place) (R, bool)
	// links are the other screens that show a row.
	links func(*R) []link
	// remark is shown above the form, for a row as it is typed.
	remark func(*snapshot, *R) string
}

// identity is a row's folded name within what owns it.
type identity struct {
	owner, part int32
	name        string
}

func named(name string) identity { return identity{name: timetable.Fold(name)} }

type link struct {
	label string
	place ui.Place
}

func holderLinks(holder timetable.Holder) []link {
	return []link{
		{"Availability", ui.Place{Screen: ui.ExclusionsScreen, Holder: holder}},
		{"Timetable", ui.Place{Screen: ui.TimetableScreen, Holder: holder}},
	}
}

func (s *subject[R, K]) noun() string { return string(s.table) }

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

// copyName returns a name like the original that none of the rows has.
func copyName[R any](original string, rows []R, name func(R) string) string {
	taken := map[string]bool{}
	for _, row := range rows {
		taken[name(row)] = true
	}
	copied := original + " copy"
	for n := 2; taken[copied]; n++ {
		copied = original + " copy " + strconv.Itoa(n)
	}
	return copied
}

func copyExclusions(c *change, from, to timetable.Holder) {
	for _, exclusion := range c.Exclusions {
		if exclusion.Holder == from {
			exclusion.ID, exclusion.Holder = timetable.NewID[timetable.ExclusionID](c.Project), to
			c.Exclusions = append(c.Exclusions, exclusion)
		}
	}
}

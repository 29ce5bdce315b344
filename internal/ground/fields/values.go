package fields

import (
	"strconv"
	"strings"

	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Value is a field's type, with its place in a row. It is one of the types of this file.
type Value[R any] interface {
	// Cell writes it for the workbook, so that reading it back loses nothing.
	Cell(x *timetable.Index, row *R) string
}

// Text is a name, a code or a title.
type Text[R any] func(*R) *string

// Cell implements Value.
func (at Text[R]) Cell(_ *timetable.Index, row *R) string { return wb.Quote(*at(row)) }

// Number is a whole number from 0 to Most. An empty cell stands for Blank.
type Number[R any] struct {
	At          func(*R) *int
	Blank, Most int
}

// NeverBlank is the Blank of a number that must be given.
const NeverBlank = -2

// Cell implements Value.
func (n Number[R]) Cell(_ *timetable.Index, row *R) string {
	if *n.At(row) == n.Blank {
		return ""
	}
	return strconv.Itoa(*n.At(row))
}

// Tick is yes or no. Label stands beside its box.
type Tick[R any] struct {
	At    func(*R) *bool
	Label message.Pattern
}

// Cell implements Value.
func (t Tick[R]) Cell(_ *timetable.Index, row *R) string {
	if *t.At(row) {
		return wb.Yes
	}
	return ""
}

// Pool is a set of words that several fields share, and that a form offers.
type Pool uint8

// The pools.
const (
	NoPool Pool = iota
	FeaturePool
	TagPool
)

// Words is a list of words.
type Words[R any] struct {
	At   func(*R) *[]string
	Pool Pool
}

// Cell implements Value.
func (w Words[R]) Cell(_ *timetable.Index, row *R) string { return wb.List(*w.At(row)) }

// Department names a department, or none. As with the other types that name things, a new name makes one.
type Department[R any] func(*R) *timetable.DepartmentID

// Cell implements Value.
func (at Department[R]) Cell(x *timetable.Index, row *R) string {
	return wb.Quote(x.Name(at(row).Holder()))
}

// Building names a building, or none.
type Building[R any] func(*R) *timetable.BuildingID

// Cell implements Value.
func (at Building[R]) Cell(x *timetable.Index, row *R) string {
	if *at(row) == 0 {
		return ""
	}
	return wb.Quote(x.Building(*at(row)).Name)
}

// Term names a term.
type Term[R any] func(*R) *timetable.TermID

// Cell implements Value.
func (at Term[R]) Cell(x *timetable.Index, row *R) string { return wb.Quote(x.Name(at(row).Holder())) }

// InstructorList names any number of instructors.
type InstructorList[R any] func(*R) *[]timetable.InstructorID

// Cell implements Value.
func (at InstructorList[R]) Cell(x *timetable.Index, row *R) string { return NamesCell(x, *at(row)) }

// NamesCell lists things by their names.
func NamesCell[ID interface{ Holder() timetable.Holder }](x *timetable.Index, ids []ID) string {
	return wb.List(each(ids, func(id ID) string { return x.Name(id.Holder()) }))
}

// TermList names any number of terms and groups.
type TermList[R any] func(*R) *[]timetable.TermGroup

// Cell implements Value.
func (at TermList[R]) Cell(x *timetable.Index, row *R) string { return TermsCell(x, *at(row)...) }

// TermsCell lists terms, and groups with their terms.
func TermsCell(x *timetable.Index, terms ...timetable.TermGroup) string {
	return strings.Join(each(terms, func(named timetable.TermGroup) string {
		if named.Group == 0 {
			return wb.Path(x.Term(named.Term).Name)
		}
		return wb.Path(x.Term(named.Term).Name, x.Group(named.Group).Name)
	}), "; ")
}

// Notation is a value with a way of writing of its own, such as 2+1, which is the same in a cell and in a form.
type Notation[R any] struct {
	Write func(x *timetable.Index, row *R) string
	// Read takes empty text too. It finds the fields before it in the table already set, and gives the row new slices rather than changing the old.
	// Its error is a whole sentence.
	Read func(in Finder, row *R, text string) error
	// Choices, if set, gives what a form or a drop-down list offers.
	Choices func(p *timetable.Project) []string
	// List says that the text has items, with semicolons between them.
	List bool
	// Numeric says that the text is a number.
	Numeric bool
}

// Cell implements Value.
func (n Notation[R]) Cell(x *timetable.Index, row *R) string { return n.Write(x, row) }

// Finder finds things by name for a Notation, in the way of whoever is reading. It makes nothing.
type Finder interface {
	// Project is the project being changed.
	Project() *timetable.Project
	Room(name string) (id timetable.RoomID, found bool)
	Instructor(name string) (id timetable.InstructorID, found bool)
}

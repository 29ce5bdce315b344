package timetable

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/timetable/message"
)

// OtherColumn is what an imported list said of a section in a column that Termweave does not read.
type OtherColumn struct {
	Heading, Value string
}

// Other returns the section's value under one of its OtherColumns' headings, or "".
func (s *Section) Other(heading string) string {
	for _, column := range s.OtherColumns {
		if column.Heading == heading {
			return column.Value
		}
	}
	return ""
}

// References lists the section's reference numbers. It has several when it is listed under several codes.
func (s *Section) References() (numbers []string) {
	for number := range strings.SplitSeq(s.Reference, ";") {
		if number = strings.TrimSpace(number); number != "" {
			numbers = append(numbers, number)
		}
	}
	return numbers
}

// SavedList is a list of sections with columns of the user's choice.
type SavedList struct {
	Name string
	// PerMeeting gives it a row for each meeting on each of its days, rather than for each section.
	PerMeeting bool
	Columns    []ListColumn
}

// ListColumn is a column of a SavedList.
type ListColumn struct {
	// Name is the same in every language, or is the heading of an OtherColumn.
	Name string
	// Heading, unless empty, stands above it in place of its name.
	Heading string
}

// Clone returns a deep copy.
func (l SavedList) Clone() SavedList {
	l.Columns = slices.Clone(l.Columns)
	return l
}

// FileLayout holds what the user chose when importing a list of courses, so that the list is read alike when it is sent back.
type FileLayout struct {
	// Key stands for the list's header.
	Key string
	// Fields has what each column holds, or nothing when that was guessed.
	Fields []string
	// Semester is the one that was taken of several, and Encoding one that was chosen.
	Semester, Encoding string
	// Rounded says that its times were put on whole periods.
	Rounded bool
	Answers []CellAnswer
}

// CellAnswer is a text that was read in place of a value in a column: in every row, or in the one with that fingerprint.
type CellAnswer struct {
	Column, Value, Text, Fingerprint string
}

// Clone returns a deep copy.
func (l FileLayout) Clone() FileLayout {
	l.Fields, l.Answers = slices.Clone(l.Fields), slices.Clone(l.Answers)
	return l
}

// MaxListColumns is the most columns of a saved list, and the most other columns of a section.
const MaxListColumns = 200

// ListTable is the place of a saved list's problems.
const ListTable Table = "lists"

func (v *validator) savedLists() {
	r := v.whole(ListTable)
	for i, list := range v.Lists {
		name := message.With("name", list.Name)
		switch {
		case strings.TrimSpace(list.Name) == "":
			r.fault(NameField, "{row} has a list with no name; give it one.")
		case slices.ContainsFunc(v.Lists[:i], func(other SavedList) bool { return Fold(other.Name) == Fold(list.Name) }):
			r.fault(NameField, "{row} has two lists called {name, quoted}; rename one.", name)
		case len(list.Columns) == 0 || slices.ContainsFunc(list.Columns, func(c ListColumn) bool { return c.Name == "" }):
			r.fault("", "{row} has a list, {name, quoted}, that does not name its columns; choose some.", name)
		}
		r.atMost(len(list.Columns), MaxListColumns, "a list of {count, number} columns")
	}
}

func (r row) otherColumns(section *Section) {
	r.atMost(len(section.OtherColumns), MaxListColumns, "{count, number} other columns")
	for i, column := range section.OtherColumns[:min(len(section.OtherColumns), MaxListColumns)] {
		if column.Heading == "" || slices.ContainsFunc(section.OtherColumns[:i], func(c OtherColumn) bool { return c.Heading == column.Heading }) {
			r.fault("other columns", "{row} has other columns whose headings are empty or the same; give each its own.") //wording:fixed The field's name.
			return
		}
	}
}

// Package intake is an import while the user is still choosing how its files are read.
package intake

import (
	"slices"

	"github.com/termweave/termweave/importers"
)

// The importer's types that screens and commands show.
type (
	// Options says how to read files.
	Options = importers.Options
	// Preview is how a sheet would be read.
	Preview = importers.Preview
	// Layout is a choice of table and columns for a header.
	Layout = importers.Layout
	// Table is a kind of list.
	Table = importers.Table
	// Field is what a column holds.
	Field = importers.Field
	// Mapping takes a field from a column.
	Mapping = importers.Mapping
	// TimesUse says what days and times become.
	TimesUse = importers.TimesUse
	// EnrolmentUse says what a list of enrolments becomes.
	EnrolmentUse = importers.EnrolmentUse
	// WeekChoice says what becomes of times that lie off the periods.
	WeekChoice = importers.WeekChoice
	// Numbers says what those in a matrix are.
	Numbers = importers.Numbers
	// RowOutcome is what becomes of a row.
	RowOutcome = importers.RowOutcome
	// Action is what an import does with a row.
	Action = importers.Action
	// Answer is what the user has said about a fault.
	Answer = importers.Answer
	// Answered is an answer that was put to use.
	Answered = importers.Answered
	// Fault is all the faults of one kind.
	Fault = importers.Fault
	// FaultyRow is a row that has a fault.
	FaultyRow = importers.FaultyRow
	// Glance is what the files hold.
	Glance = importers.Glance
	// SampleWeek is some of their meetings.
	SampleWeek = importers.SampleWeek
	// SampleMeeting is one of those.
	SampleMeeting = importers.SampleMeeting
)

// The values of those types.
const (
	Lengths     = importers.Lengths
	AsPresets   = importers.AsPresets
	AsTimetable = importers.AsTimetable

	Spread     = importers.Spread
	AsRequests = importers.AsRequests
	AsStandIns = importers.AsStandIns

	AsTicks  = importers.AsTicks
	AsCosts  = importers.AsCosts
	AsRanks  = importers.AsRanks
	AsScores = importers.AsScores

	ExactTimes = importers.ExactTimes
	FitWeek    = importers.FitWeek
	RoundTimes = importers.RoundTimes
	KeepWeek   = importers.KeepWeek

	Unchanged = importers.Unchanged
	Added     = importers.Added
	Updated   = importers.Updated
	Skipped   = importers.Skipped
)

// Endings lists the endings of the files that can be imported.
func Endings() []string { return importers.Endings() }

// Encodings lists the usual encodings of text files.
func Encodings() []string { return importers.Encodings() }

// Tables lists every table.
func Tables() []Table { return importers.Tables() }

// ParseMapping reads FIELD=COLUMN.
func ParseMapping(text string) (Mapping, error) { return importers.ParseMapping(text) }

// WithField gives a column the field, and takes it from the column that had it unless the table allows it in several.
func WithField(l Layout, column int, field Field) Layout {
	l.Fields = slices.Clone(l.Fields)
	if old := slices.Index(l.Fields, field); old >= 0 && !l.Table.Repeats(field) {
		l.Fields[old] = ""
	}
	l.Fields[column] = field
	return l
}

// WithLayout replaces the choice for a header, and puts it first. One with no table only forgets it.
func WithLayout(layouts []Layout, chosen Layout) []Layout {
	layouts = slices.DeleteFunc(slices.Clone(layouts), func(l Layout) bool { return l.Key == chosen.Key })
	if chosen.Table == "" {
		return layouts
	}
	return slices.Insert(layouts, 0, chosen)
}

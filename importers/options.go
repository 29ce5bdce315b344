package importers

import (
	"cmp"
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/cells"
	"github.com/termweave/termweave/importers/internal/layout"
	"github.com/termweave/termweave/importers/internal/merge"
	"github.com/termweave/termweave/importers/internal/wishes"
	"github.com/termweave/termweave/internal/ground/datasheets"
	"github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Options says how to read files. The zero value guesses all that can be guessed.
type Options struct {
	// As is the table that every sheet holds.
	As Table
	// Map overrides the guess for single columns.
	Map []Mapping
	// Layouts override As, Map and all guesses for the sheets that they match.
	Layouts []Layout
	// Sheet, unless empty, is the only sheet to read. Without lists those not to read, by their own name or their Preview's.
	Sheet   string
	Without []string
	// SkipHidden leaves out the rows that a spreadsheet hides.
	SkipHidden bool
	// SkipBadRows leaves out the rows that are at fault, each with the rest of its section, rather than refuse the files.
	// Replace then deletes nothing.
	SkipBadRows bool
	// Answers settle single faults, or kinds of them.
	Answers []Answer
	// Encoding is that of text files.
	Encoding string
	// Semester picks one from a list that holds several.
	Semester string
	// Replace deletes what the files' tables lack.
	Replace bool
	// SkipUnknown skips enrolments in courses that the project lacks, rather than creating those.
	SkipUnknown bool
	// Enrolments says what a list of enrolments becomes. Ranked takes each student's requests to be in order of priority.
	Enrolments EnrolmentUse
	Ranked     bool
	Times      TimesUse
	Week       WeekChoice
	// StandardTimes makes sets of a schedule's own times, and gives each section the set that its time belongs to.
	StandardTimes bool
	// KeepApart leaves the sections that are taught together, or cross-listed, as sections of their own.
	KeepApart bool
	// Pattern, such as "2+1", gives meetings to the sections that have no time or hours.
	Pattern string
	// Periods is the number of exam periods of a Toronto .stu file.
	Periods int
	// Numbers says what those in a matrix of people and courses are.
	Numbers Numbers
	// OnlySkippedRows leaves the other rows out of Plan.Rows, which spares the memory of a long list.
	OnlySkippedRows bool
}

// Table is a kind of list, named as the workbook's sheet is, in lower case.
type Table string

// Tables lists every table.
func Tables() []Table { return append(convert[Table](workbook.Tables()), grid, survey) }

// Field is what a column holds. The empty Field is a column that is not read.
type Field string

// Fields lists what the table's columns can hold.
func (t Table) Fields() []Field {
	if t == survey {
		return convert[Field](wishes.Questions())
	}
	return convert[Field](datasheets.Known(t.ofRows()))
}

// Repeats reports whether several of the table's columns may hold the field, as with course1 and course2.
func (t Table) Repeats(field Field) bool {
	return t == survey || layout.Repeats(t.ofRows(), workbook.Field(field))
}

func convert[To, From ~string](items []From) []To {
	converted := make([]To, len(items))
	for i, item := range items {
		converted[i] = To(item)
	}
	return converted
}

// Mapping takes a field from the column with that header, letter or number. The field "ignore" leaves the column unread.
type Mapping struct{ Field, Column string }

// ParseMapping reads FIELD=COLUMN.
func ParseMapping(text string) (Mapping, error) {
	field, column, _ := strings.Cut(text, "=")
	mapping := Mapping{strings.TrimSpace(field), strings.TrimSpace(column)}
	if mapping.Field == "" || mapping.Column == "" {
		return Mapping{}, misuse("{text, quoted} is not a mapping; write FIELD=COLUMN, such as course=Code", message.With("text", text))
	}
	return mapping, nil
}

// Layout is a choice of table and columns that can be kept for files with the same header.
type Layout struct {
	// Key stands for the header.
	Key   string
	Table Table
	// Fields has one for each column, or none to have them guessed.
	Fields []Field
}

// TimesUse says what the days and times in a list of courses become.
type TimesUse string

// The uses of times. Each gives the meetings' lengths, and Lengths, the default, no more.
const (
	Lengths     TimesUse = "lengths"
	AsPresets   TimesUse = "presets"
	AsTimetable TimesUse = "timetable"
)

// EnrolmentUse says what a list of enrolments becomes.
type EnrolmentUse string

// The uses of enrolments.
const (
	// Spread, the default, deals those with no section out to the sections at once. AsRequests leaves that to the solver.
	Spread     EnrolmentUse = "spread"
	AsRequests EnrolmentUse = "requests"
	// AsStandIns takes the whole list for an earlier year's, which stands for the demand until there are requests.
	AsStandIns EnrolmentUse = "stand-ins"
)

// WeekChoice says what to do with times that do not fit the week. The default is ExactTimes.
type WeekChoice string

// The choices. Whatever is rounded is reported.
const (
	// ExactTimes keeps them to the minute. A project with no meetings or exclusions yet first gets a week that fits.
	ExactTimes WeekChoice = "exact"
	FitWeek    WeekChoice = "fit"
	RoundTimes WeekChoice = "round"
	// KeepWeek refuses times that do not fit.
	KeepWeek WeekChoice = "keep"
)

// Encodings lists the usual encodings of text files.
func Encodings() []string { return cells.Encodings() }

// UsageError says that the options, rather than the files, are at fault.
type UsageError struct {
	Message string

	text message.Text
}

func (e *UsageError) Error() string { return e.Message }

// Say is Message as a message.
func (e *UsageError) Say() message.Text { return cmp.Or(e.text, message.Verbatim(e.Message)) }

func misuse(pattern message.Pattern, values ...message.Value) error {
	return misused(message.New(pattern, values...))
}

func misused(text message.Text) error { return &UsageError{text.String(), text} }

func checkChoice[T ~string](refusal message.Pattern, chosen *T, choices ...T) error {
	if *chosen = T(strings.ToLower(string(*chosen))); *chosen == "" || slices.Contains(choices, *chosen) {
		return nil
	}
	return misuse(refusal, message.With("chosen", string(*chosen)), message.With("choices", strings.Join(convert[string](choices), ", ")))
}

// forMerging checks the options.
func (o *Options) forMerging() (merge.Options, error) {
	o.As = Table(strings.Replace(strings.ToLower(string(o.As)), "enroll", "enrol", 1))
	pattern, err := timetable.ParseMeetings(o.Pattern)
	if err != nil {
		return merge.Options{}, misused(message.Of(err))
	}
	for _, err := range []error{
		checkChoice("{chosen, quoted} is not a table; choose one of {choices}", &o.As, Tables()...),
		checkChoice("{chosen, quoted} is not a use of times; choose one of {choices}", &o.Times, Lengths, AsPresets, AsTimetable),
		checkChoice("{chosen, quoted} is not a use of enrolments; choose one of {choices}", &o.Enrolments, Spread, AsRequests, AsStandIns),
		checkChoice("{chosen, quoted} is not a kind of number; choose one of {choices}", &o.Numbers, AsCosts, AsRanks, AsScores, AsTicks),
		checkChoice("{chosen, quoted} is not a choice of week; choose one of {choices}", &o.Week, ExactTimes, FitWeek, RoundTimes, KeepWeek),
	} {
		if err != nil {
			return merge.Options{}, err
		}
	}
	if o.Encoding != "" && !cells.IsEncoding(o.Encoding) {
		return merge.Options{}, misuse("{name, quoted} is not an encoding; use one such as {encodings}",
			message.With("name", o.Encoding), message.With("encodings", strings.Join(Encodings(), ", ")))
	}
	return merge.Options{
		Replace: o.Replace, SkipUnknown: o.SkipUnknown, Pattern: pattern, Presets: o.Times == AsPresets, Placements: o.Times == AsTimetable,
		FitWeek: o.Week == FitWeek, KeepWeek: o.Week == KeepWeek || o.Week == RoundTimes, Exact: o.Week == KeepWeek,
		Round: o.Week != "" && o.Week != ExactTimes, StandardTimes: o.StandardTimes, KeepApart: o.KeepApart,
		AsRequests: o.Enrolments == AsRequests, StandIns: o.Enrolments == AsStandIns, Ranked: o.Ranked,
	}, nil
}

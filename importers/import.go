// Package importers reads spreadsheets, FET files and benchmark files into a
// project. The window and the command line share this one reading path.
package importers

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/cells"
	"github.com/termweave/termweave/importers/internal/glance"
	"github.com/termweave/termweave/importers/internal/layout"
	"github.com/termweave/termweave/importers/internal/merge"
	"github.com/termweave/termweave/internal/ground/datasheets"
	"github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Import opens the files and plans their import.
func Import(base *timetable.Project, paths []string, options Options) (*Plan, error) {
	files, err := Open(paths...)
	if err != nil {
		return nil, err
	}
	return files.Plan(base, options)
}

// Plan works out the project that importing into the base would give. The base
// is not changed, and nil stands for a new project. An error has a line for every fault.
func (f *Files) Plan(base *timetable.Project, options Options) (*Plan, error) {
	merging, err := options.forMerging()
	if err != nil {
		return nil, err
	}
	if base == nil {
		base = timetable.New()
	}
	plan := &Plan{Project: base, onlySkippedRows: options.OnlySkippedRows}
	sheets, err := f.sheets(base, &options)
	if err != nil {
		return nil, err
	}
	// An answer that is for any list is meant for the spreadsheets, and not for a whole project's tables.
	plan.leniency = leniency{slices.DeleteFunc(slices.Clone(options.Answers), func(a Answer) bool { return a.Key == "" }), options.SkipBadRows}
	for _, file := range f.files {
		if !file.isProject() {
			continue
		}
		if err := plan.addProject(file, options); err != nil {
			return nil, err
		}
	}
	plan.leniency.answers = options.Answers
	var lists, surveys []sheet
	for _, s := range sheets {
		if s.survey != nil && s.passed.IsZero() {
			surveys = append(surveys, s)
		} else {
			lists = append(lists, s)
		}
	}
	if surveys == nil || slices.ContainsFunc(lists, func(s sheet) bool { return s.passed.IsZero() }) {
		err = plan.addSheets(lists, options, merging)
	} else {
		err = plan.passOver(lists, surveys, options.Map)
	}
	if err == nil {
		err = plan.addWishes(f, surveys, options)
	}
	if err != nil {
		return nil, err
	}
	plan.compare(base)
	return plan, nil
}

// addProject merges a whole project by way of its workbook, so that it follows the same rules as any list.
func (p *Plan) addProject(f *file, options Options) error {
	read, notes, err := f.project(options.Periods)
	if err != nil {
		return err
	}
	p.warn(notes...)
	if base := p.Project; isEmpty(base) {
		if read.LastID = max(read.LastID, base.LastID); read.Institution == "" {
			read.Institution = base.Institution
		}
		if read.Semester.Name == "" {
			read.Semester = base.Semester
		}
		read.Design, read.Lists = base.Design.Clone(), base.Clone().Lists
		p.Project = read
		return nil
	}
	var lists []*layout.List
	for _, written := range datasheets.Of(read) {
		raw := cells.Sheet{Name: written.Table.Title(), Rows: []cells.Row{{Number: 1, Cells: convert[string](written.Columns)}}}
		for i, row := range written.Rows {
			raw.Rows = append(raw.Rows, cells.Row{Number: i + 2, Cells: row})
		}
		lists = append(lists, layout.Read(f.name, raw, layout.Choice{}))
	}
	return p.merge(lists, merge.Options{Replace: options.Replace}, nil)
}

func isEmpty(p *timetable.Project) bool {
	return len(p.Departments)+len(p.Terms)+len(p.Instructors)+len(p.Buildings)+len(p.Rooms)+len(p.Courses)+len(p.Students)+len(p.Exclusions) == 0
}

func (p *Plan) addSheets(sheets []sheet, options Options, merging merge.Options) error {
	var lists, sound []*layout.List
	var faults []error
	for _, s := range sheets {
		switch {
		case s.passed.IsZero() && s.Problem != nil:
			lists, faults = append(lists, s.List), append(faults, message.Error("{place}: {problem}.", message.With("place", atHeader(s.List)), message.Cause("problem", s.Problem)))
		case s.passed.IsZero():
			lists, sound = append(lists, s.List), append(sound, s.List)
		default:
			p.describePassed(s)
		}
	}
	if err := checkMap(lists, options.Map); err != nil || len(sheets) == 0 {
		return err
	}
	if len(lists) == 0 && !sheets[0].report.IsZero() {
		return notReadBack(sheets)
	}
	p.describeReports(sheets)
	if len(lists) == 0 {
		return message.Error("{file} has no sheet left to read; unhide or choose one", message.With("file", sheets[0].File))
	}
	// Without its courses, a workbook's other sheets would only show faults that follow from that.
	if len(sound) == 0 || slices.ContainsFunc(lists, func(l *layout.List) bool { return l.Problem != nil && l.Table == workbook.Courses }) {
		return errors.Join(faults...)
	}
	err := checkMeanings(lists, options.Answers)
	if err != nil {
		return err
	}
	if merging.Semester, err = chooseSemester(sound, options.Semester, p.Project.Semester.Name); err != nil {
		return err
	}
	if err := p.checkSemester(sound, merging.Semester, options.Semester); err != nil {
		return err
	}
	if err := errors.Join(append(faults, p.merge(sound, merging, sheets))...); err != nil {
		return err
	}
	p.keepLayouts(sound, options, merging.Semester)
	if name := &p.Project.Semester.Name; *name == "" {
		*name = merging.Semester
	}
	return nil
}

func (p *Plan) describePassed(s sheet) {
	if !s.quietly && s.report.IsZero() {
		p.warn(message.New("{list} was not read: {reason}.", message.With("list", s.SayName()), message.With("reason", s.passed)))
	}
}

// atHeader names a list, and shows its header if it has one.
func atHeader(l *layout.List) message.Text {
	if l.HeaderRow == 0 {
		return l.SayName()
	}
	const shown = 6
	header := slices.DeleteFunc(slices.Clone(l.Header), func(text string) bool { return text == "" })
	if len(header) > shown {
		header = append(header[:shown], "…")
	}
	return message.New("{list}, row {row} ({headings})",
		message.With("list", l.SayName()), message.With("row", l.HeaderRow), message.With("headings", fmt.Sprintf("%.200s", strings.Join(strings.Fields(strings.Join(header, ", ")), " "))))
}

// merge applies the lists, and says how each of the sheets was read.
func (p *Plan) merge(lists []*layout.List, options merge.Options, sheets []sheet) error {
	for i, s := range sheets {
		// The lists have their own rows by now, and merging is when memory is shortest.
		sheets[i].raw, sheets[i].book = cells.Sheet{}, &cells.Book{Encoding: s.book.Encoding, Guessed: s.book.Guessed}
	}
	result, err := p.mergeLeniently(lists, options)
	if err != nil {
		return err
	}
	for _, s := range sheets {
		if s.passed.IsZero() && s.Problem == nil {
			p.describe(s, result.Unused)
			p.describeHidden(s)
		}
	}
	p.Project = result.Project
	p.warn(result.Warnings...)
	p.doubt(glance.Given{Project: result.Project, Lists: lists, Listed: &result.NamedIDs, Times: result.Times})
	p.Untimed, p.Unknown, p.HasTimes, p.BetterWeek = result.Untimed, result.Unknown, result.HasTimes, result.Offer.String()
	p.Enrolled, p.Unsectioned, p.Unranked = result.Enrolled, result.Unsectioned, result.Unranked
	p.OffPeriods, p.Joint, p.Regular = result.OffPeriods, result.Joint, result.Regular
	if p.onlySkippedRows {
		result.Outcomes = slices.DeleteFunc(result.Outcomes, func(o merge.Outcome) bool { return o.Action != merge.Skipped })
	}
	p.Rows = slices.Grow(p.Rows, len(result.Outcomes))
	var list *layout.List
	var name string
	faults := p.faultsByRow()
	for _, o := range result.Outcomes {
		if o.List != list {
			list, name = o.List, o.List.Name()
		}
		var fault message.Text
		if own := faults[rowIn{list, o.Row.Number}]; own != nil {
			fault = own[0].Reason
		}
		p.Rows = append(p.Rows, RowOutcome{name, Row{o.Row.Number, o.Row.Cells}, Action(o.Action), o.Note.String(), o.Note, fault})
	}
	return nil
}

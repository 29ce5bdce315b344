package importers

import (
	"errors"
	"os"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/termweave/termweave/importers/internal/layout"
	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/wishes"
	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// survey is the table of instructors' answers: a survey's export, or a matrix of people and courses.
const survey Table = "survey"

// Numbers says what the numbers in a matrix of people and courses are.
type Numbers string

// The kinds of number. Unless they are costs, 0 means that someone cannot teach the course.
const (
	AsTicks = Numbers(wishes.Ticks)
	AsCosts = Numbers(wishes.Costs)
	// AsRanks has 1 for the most wanted, and AsScores the highest.
	AsRanks  = Numbers(wishes.Ranks)
	AsScores = Numbers(wishes.Scores)
)

// forms returns the instructors' forms that the file holds.
func (f *file) forms(encoding string) (forms []*wishes.Form) {
	if f.isProject() {
		return nil
	}
	book, err := f.spreadsheet(encoding)
	for i := 0; err == nil && i < len(book.Sheets); i++ {
		if form := wishes.FormIn(book.Sheets[i]); form != nil {
			forms = append(forms, form)
		}
	}
	return forms
}

func (f *Files) hasForms(encoding string) bool {
	return slices.ContainsFunc(f.files, func(one *file) bool { return one.forms(encoding) != nil })
}

// readSurveys marks those of a file's sheets that are surveys or matrices.
func readSurveys(sheets []sheet, base *timetable.Project, o *Options) {
	// Larger sheets are about students, and are spared the look.
	const mostRows, mostColumns = 20_000, 2000
	var reader *wishes.Reader
	for i := range sheets {
		s := &sheets[i]
		chosen := o.layoutOf(*s)
		mayBe := !s.Standard && s.report.IsZero() && (chosen.Table == "" || chosen.Key == "" && slices.Contains([]workbook.Table{workbook.CanTeach, workbook.Wishes}, workbook.Table(chosen.Table)))
		if chosen.Table != survey && (!mayBe || len(s.Rows) > mostRows || len(s.Header) > mostColumns) {
			continue
		}
		if reader == nil {
			reader = wishes.NewReader(base)
		}
		found := reader.Find(s.raw, []string{s.Sheet, s.File})
		if found.Why.IsZero() && chosen.Table != survey {
			continue
		}
		list := s.AsAnswers(found.Header, found.Rows, found.Why)
		if len(chosen.Fields) == len(found.Questions) {
			found.Questions = convert[wishes.Question](chosen.Fields)
		}
		if !mapQuestions(list, found, o.Map) && chosen.Table != survey {
			continue
		}
		list.Fields, s.List, s.survey = convert[workbook.Field](found.Questions), list, found
	}
}

// mapQuestions applies the mappings that name one of its columns, and reports whether a survey has all their fields.
func mapQuestions(list *layout.List, found *wishes.Survey, mappings []Mapping) bool {
	for _, m := range mappings {
		at := slices.IndexFunc(wishes.Questions(), func(q wishes.Question) bool { return workbook.Key(string(q)) == workbook.Key(m.Field) })
		switch column := list.Column(m.Column); {
		case column < 0:
		case at >= 0:
			found.Questions[column] = wishes.Questions()[at]
		case strings.EqualFold(m.Field, layout.Ignore):
			found.Questions[column] = ""
		default:
			list.Problem = misuse("the {table} table has no field {field, quoted}; its fields are {fields}",
				message.With("table", string(survey)), message.With("field", m.Field), message.With("fields", strings.Join(convert[string](wishes.Questions()), ", ")))
			return false
		}
	}
	return true
}

// passOver stands in for addSheets when only surveys are read.
func (p *Plan) passOver(others, surveys []sheet, mappings []Mapping) error {
	for _, s := range others {
		p.describePassed(s)
	}
	for _, m := range mappings {
		if !slices.ContainsFunc(surveys, func(s sheet) bool { return s.Column(m.Column) >= 0 }) {
			return checkMap([]*layout.List{surveys[0].List}, []Mapping{m})
		}
	}
	return nil
}

// addWishes applies the surveys and then the forms, after any lists, whose people and courses they may be about.
func (p *Plan) addWishes(f *Files, surveys []sheet, o Options) error {
	reader := wishes.NewReader(p.Project)
	var replies []*wishes.Reply
	var accounts []message.Text
	for _, s := range surveys {
		if s.Problem != nil {
			return s.Problem
		}
		if !slices.ContainsFunc(s.survey.Questions, func(q wishes.Question) bool {
			return slices.Contains([]wishes.Question{wishes.Person, wishes.LastName, wishes.Email, wishes.Course}, q)
		}) {
			return message.Error("{list}: no column is recognised as {field}; head one so, or choose it{remedy, aside}",
				message.With("list", s.SayName()), message.With("field", string(wishes.Person)), message.With("remedy", message.Remedy{Option: "map", Value: "instructor=COLUMN"}))
		}
		answers := reader.Answers(s.survey, s.Name(), s.SayName(), wishes.Numbers(o.Numbers))
		if replies, accounts = append(replies, answers.Replies...), append(accounts, answers.Warnings...); answers.Numbers != "" {
			p.Numbers = Numbers(answers.Numbers)
		}
	}
	forms, err := f.readForms(reader, p.Project.Semester.Name, o)
	if replies = append(replies, forms...); err != nil || len(replies)+len(surveys) == 0 {
		return err
	}
	if err := p.applyReplies(replies); err != nil {
		return err
	}
	answered, doubts := wishes.Turnout(p.Project, replies)
	doubts = append(doubts, wishes.Warnings(replies)...)
	if strays := slices.Concat(f.strays, f.unread); strays != nil {
		doubts = append(doubts, message.New("These are not wish forms, and were not read: {files}.", message.With("files", message.Join("; ", strays...))))
	}
	if p.given.Listed == nil && !slices.ContainsFunc(f.files, (*file).isProject) {
		p.given.Listed = new(core.IDs)
	}
	p.answered, p.doubts = answered, slices.Concat(doubts, p.doubts)
	p.Warnings, p.warnings = append(english(doubts), p.Warnings...), slices.Concat(doubts, p.warnings)
	p.warn(accounts...)
	return nil
}

// readForms leaves out the forms of another semester, unless that was asked for, and refuses them if there are no others.
func (f *Files) readForms(reader *wishes.Reader, semester string, o Options) (replies []*wishes.Reply, err error) {
	current := 0
	for _, one := range f.files {
		var saved time.Time
		if info, err := os.Stat(one.path); err == nil {
			saved = info.ModTime()
		}
		for _, form := range one.forms(o.Encoding) {
			reply := reader.Read(form, one.name, saved)
			if replies = append(replies, reply); semester == "" || form.Semester == "" || SameSemester(form.Semester, semester) || o.Semester != "" && SameSemester(form.Semester, o.Semester) {
				current++
				continue
			}
			form.Refuse(reply, message.Remedy{Option: "semester", Value: strconv.Quote(form.Semester)})
			err = &OtherSemesterError{one.name, form.Semester, semester}
		}
	}
	if wishes.KeepLatest(replies); current > 0 {
		return replies, nil
	}
	return nil, err
}

func (p *Plan) applyReplies(replies []*wishes.Reply) error {
	before, after := p.Project, p.Project.Clone()
	for _, reply := range replies {
		reply.Apply(after)
		row := RowOutcome{Sheet: reply.Sheet, Row: Row{reply.Row.Number, reply.Row.Cells}}
		if !reply.Skipped.IsZero() {
			row.Action, row.note = Skipped, reply.Skipped
		} else if !reply.Change.IsZero() {
			row.Action, row.note = Updated, reply.Change
		}
		if row.Note = row.note.String(); row.Action == Skipped || !p.onlySkippedRows {
			p.Rows = append(p.Rows, row)
		}
	}
	for _, line := range edit.Mend(after) {
		p.warn(message.New("The import also does this: {change}.", message.With("change", line)))
	}
	after.Choices = after.FitChoices(after.Choices)
	after.UseChoiceRules(before)
	var faults []error
	for _, problem := range after.Validate() {
		if !problem.Warning {
			faults = append(faults, problem.Say().Err(nil))
		}
	}
	p.Project = after
	return errors.Join(faults...)
}

package output

import (
	"bytes"
	"encoding/csv"
	"slices"
	"strings"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/internal/ground/fields"
	"github.com/termweave/termweave/internal/ground/formula"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// OwnList stands among the views for a list with columns of the user's choice.
const OwnList View = "own-list"

// ListColumn is a column that such a list can have.
type ListColumn = exporters.ListColumn

// ListColumns lists those of the project.
func ListColumns(p *timetable.Project) []ListColumn { return exporters.ListColumns(p) }

// UsualList is where a new list starts. It has reference numbers, credits and limits if the project does.
//
//wording:fixed The columns' names.
func UsualList(p *timetable.Project) (list timetable.SavedList) {
	lacking := func(has func(timetable.Section) bool) bool { return !slices.ContainsFunc(p.Sections, has) }
	unused := map[string]bool{
		"Reference number": lacking(func(s timetable.Section) bool { return s.Reference != "" }),
		"Credits":          lacking(func(s timetable.Section) bool { return s.Credits != "" }),
		"Limit":            lacking(func(s timetable.Section) bool { return s.Limit.IsSet }),
	}
	for _, name := range []string{"Reference number", "Course", "Section", "Title", "Credits", "Days", "Start", "End", "Room", "Instructors", "Limit"} {
		if !unused[name] {
			list.Columns = append(list.Columns, timetable.ListColumn{Name: name})
		}
	}
	return list
}

// SaveList puts the list in the place of the one that was called so, or adds it.
func SaveList(p *timetable.Project, was string, list timetable.SavedList) {
	if at := findList(p, was); at >= 0 {
		p.Lists[at] = list.Clone()
	} else {
		p.Lists = append(p.Lists, list.Clone())
	}
}

// DeleteList removes the list of that name.
func DeleteList(p *timetable.Project, name string) {
	if at := findList(p, name); at >= 0 {
		p.Lists = slices.Delete(p.Lists, at, at+1)
	}
}

func findList(p *timetable.Project, name string) int {
	return slices.IndexFunc(p.Lists, func(l timetable.SavedList) bool { return timetable.Fold(l.Name) == timetable.Fold(name) })
}

// ListRows returns the list's header and rows, as a CSV file has them.
func (s *Source) ListRows(options Options) ([][]string, error) {
	var file bytes.Buffer
	if _, err := exporters.Write(&file, CSV, s.Project, options); err != nil {
		return nil, err
	}
	rows, err := csv.NewReader(strings.NewReader(strings.TrimPrefix(file.String(), "\ufeff"))).ReadAll()
	for _, row := range rows {
		for i := range row {
			row[i] = formula.Unguard(row[i])
		}
	}
	return rows, err
}

// ListRequest is a list as the command line asks for it.
type ListRequest struct {
	// Name is that of a saved list, and SaveAs the name to save this one under.
	Name, SaveAs string
	// Columns are NAME or HEADING=NAME, with commas between them.
	Columns []string
	// Per is "section", "meeting" or empty.
	Per string
}

func (r ListRequest) isEmpty() bool { return r.Name+r.SaveAs+r.Per == "" && r.Columns == nil }

func misuse(pattern message.Pattern, values ...message.Value) error {
	text := message.New(pattern, values...)
	return text.Err(&exporters.UsageError{Message: text.For(message.Reader{})})
}

func (r ListRequest) list(p *timetable.Project) (*timetable.SavedList, error) {
	list := UsualList(p)
	if r.Name != "" {
		var names []string
		for _, saved := range p.Lists {
			names = append(names, saved.Name)
		}
		at := findList(p, r.Name)
		if names == nil {
			return nil, misuse("the project has no saved lists; choose columns{remedy, aside}", message.With("remedy", message.Remedy{Option: "columns"}))
		} else if at < 0 {
			return nil, misuse("there is no list called {name, quoted}: choose {choices}", message.With("name", r.Name), message.With("choices", message.Or(message.Names(names)...)))
		}
		list = p.Lists[at].Clone()
	}
	if !slices.Contains([]string{"", "section", "meeting"}, r.Per) {
		return nil, misuse("a list cannot have a row per {thing, quoted}: choose {choices}", message.With("thing", r.Per), message.With("choices", message.Or(message.Names([]string{"section", "meeting"})...)))
	}
	if list.PerMeeting = r.Per == "meeting" || r.Per == "" && list.PerMeeting; r.Columns != nil {
		list.Columns = nil
	}
	if r.SaveAs != "" {
		list.Name = r.SaveAs
	}
	var known []string
	for _, column := range ListColumns(p) {
		known = append(known, column.Name)
	}
	for _, item := range wb.Split(strings.Join(r.Columns, ","), ",") {
		column := fields.ListColumnOf(item)
		at := slices.IndexFunc(known, func(name string) bool { return wb.Key(name) == wb.Key(column.Name) })
		if at < 0 {
			return nil, misuse("there is no column {name, quoted}; the project has {columns}", message.With("name", column.Name), message.With("columns", strings.Join(known, ", ")))
		}
		if !slices.Contains(known, column.Name) {
			column.Name = known[at]
		}
		list.Columns = append(list.Columns, column)
	}
	return &list, nil
}

func (r ListRequest) save(in *workflow.Input, list *timetable.SavedList) error {
	if r.SaveAs == "" {
		return nil
	}
	return in.Session.Edit(message.New("Save the list {name}", message.With("name", r.SaveAs)).For(workflow.Author), func(p *timetable.Project) error {
		SaveList(p, r.SaveAs, *list)
		return nil
	})
}

package exporters

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"github.com/termweave/termweave/exporters/internal/page"
	"github.com/termweave/termweave/timetable"
)

// job is an export whose options are checked and whose defaults are filled in.
type job struct {
	Options
	format Format
	source *page.Source
}

func newJob(format Format, source *page.Source, options Options) (*job, error) {
	j := &job{Options: options, format: format, source: source}
	if err := j.checkViews(); err != nil {
		return nil, err
	}
	var err error
	if j.Paper, err = ParsePaper(string(cmp.Or(j.Paper, A4))); err != nil {
		return nil, err
	}
	if !j.From.IsZero() && !j.To.IsZero() && j.To.Time().Before(j.From.Time()) {
		return nil, misuse("the last day, %s, comes before the first, %s", j.To, j.From)
	}
	if j.For == (timetable.Holder{}) && j.Only != "" {
		if j.For, err = j.find(j.Only); err != nil {
			return nil, err
		}
	}
	if j.source.Name(j.For) == "" {
		return nil, misuse("the project has no such %s: choose another", j.For.Kind)
	}
	if len(j.Views) == 0 {
		j.Views = j.usualViews()
	}
	if j.Now.IsZero() {
		j.Now = time.Now()
	}
	return j, nil
}

func (j *job) checkViews() error {
	possible := j.format.Views()
	if possible == nil {
		return misuse("there is no format %q: choose %s", j.format, anyOf(Formats()))
	}
	for _, view := range j.Views {
		if !slices.Contains(possible, view) {
			return misuse("a %s file cannot hold the %s view: choose %s", j.format, view, anyOf(possible))
		}
		if len(j.Views) > 1 && (view == Data || j.format == CSV && view.Holders() == timetable.Everyone) {
			return misuse("the %s view needs a %s file to itself", view, j.format)
		}
	}
	narrowed := j.Only != "" || j.For != timetable.Holder{}
	if narrowed && (len(possible) == 1 || slices.Contains(j.Views, Data)) {
		return misuse("this %s file holds the whole project, and cannot be narrowed to a part of it", j.format)
	}
	if slices.Contains(j.Views, Changes) && j.Before == nil {
		return misuse("the changes view needs an earlier timetable to compare with")
	}
	return nil
}

// ownViews are the views that a name can be looked up in, in the order of search.
var ownViews = []View{Terms, Instructors, Rooms, Groups, Students, Departments}

// find returns the holder of that name, among those that the views can be narrowed to.
func (j *job) find(name string) (timetable.Holder, error) {
	var kinds []timetable.HolderKind
	for _, view := range j.Views {
		kinds = append(kinds, view.Holders())
	}
	if len(kinds) == 0 || slices.Contains(kinds, timetable.Everyone) {
		kinds = nil
		for _, view := range ownViews {
			kinds = append(kinds, view.Holders())
		}
	}
	if slices.Contains(kinds, timetable.TermHolder) || slices.Contains(kinds, timetable.GroupHolder) {
		kinds = append(kinds, timetable.GroupHolder, timetable.TermHolder)
	}
	found, similar := j.source.Find(name, append(kinds, timetable.DepartmentHolder))
	if len(found) == 1 {
		return found[0], nil
	}
	if len(found) > 1 {
		return timetable.Holder{}, misuse("%q could mean %s: give the name exactly, or a student's code", name, anyOf(j.quoted(found)))
	}
	sought := "nothing"
	if len(j.Views) == 1 && j.Views[0].Holders() != timetable.Everyone {
		sought = "no " + j.Views[0].Holders().String()
	}
	if len(similar) > 0 {
		return timetable.Holder{}, misuse("the project has %s called %q: did you mean %s?", sought, name, anyOf(j.quoted(similar)))
	}
	return timetable.Holder{}, misuse("the project has %s called %q: give the name as the project spells it", sought, name)
}

func (j *job) quoted(holders []timetable.Holder) []string {
	const most = 5
	var names []string
	for _, holder := range holders[:min(len(holders), most)] {
		names = append(names, `"`+strings.TrimSpace(j.source.Name(holder))+`"`)
	}
	return names
}

func (j *job) usualViews() []View {
	p := j.source.Project
	switch j.format {
	case CSV, Calendar, Sln, Sol:
		return []View{List}
	case FET:
		return []View{Data}
	default:
	}
	if kind := j.For.Kind; kind != timetable.Everyone && kind != timetable.DepartmentHolder {
		if own := slices.IndexFunc(ownViews, func(v View) bool { return v.Holders() == kind }); own >= 0 {
			return []View{ownViews[own]}
		}
		return []View{List}
	}
	var views []View
	add := func(view View, wanted bool) {
		if wanted {
			views = append(views, view)
		}
	}
	exams, cohorts := j.source.IsExams(), len(p.Terms)+len(p.Instructors) > 0
	add(Exams, exams)
	add(Terms, len(p.Terms) > 0)
	add(Instructors, len(p.Instructors) > 0)
	add(Rooms, len(p.Rooms) > 0 && (j.format == HTML || !cohorts))
	add(Departments, j.format == Excel && len(p.Terms) > 0 && !exams)
	add(List, j.format == Excel || len(views) == 0)
	add(Loads, j.format == Excel && len(p.Instructors) > 0)
	add(RoomUse, j.format == Excel && len(p.Rooms) > 0)
	return views
}

// holders lists those who get a page in the view.
func (j *job) holders(view View) []timetable.Holder {
	holders := j.source.Within(view.Holders(), j.For)
	if j.SkipEmpty && j.For.Kind != view.Holders() {
		holders = slices.DeleteFunc(holders, func(h timetable.Holder) bool { return len(j.source.Grids().Meetings(h)) == 0 })
	}
	return holders
}

package exporters

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"github.com/termweave/termweave/exporters/internal/page"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// job is an export whose options are checked and whose defaults are filled in.
type job struct {
	Options
	format Format
	source *page.Source
	frame  page.Frame
	// terms are those that Options.Terms names.
	terms []timetable.Holder
}

func newJob(format Format, source *page.Source, options Options) (*job, error) {
	if format == CSV {
		// Scripts read these files.
		options.Reader = message.Reader{}
	}
	j := &job{Options: options, format: format, source: source.For(options.Reader)}
	if err := cmp.Or(j.checkSession(), j.checkViews(), j.checkList()); err != nil {
		return nil, err
	}
	var err error
	if format == Excel || format == PDF || format == HTML {
		j.source = j.source.Designed(format != Excel)
		if j.frame, err = j.source.Frame(); err != nil {
			return nil, err
		}
	}
	if j.Paper, err = ParsePaper(string(cmp.Or(j.Paper, Paper(source.Project.Design.Paper), A4))); err != nil {
		return nil, err
	}
	if !j.From.IsZero() && !j.To.IsZero() && j.To.Time().Before(j.From.Time()) {
		return nil, misuse("the last day, {last}, comes before the first, {first}", message.With("last", j.To.String()), message.With("first", j.From.String()))
	}
	if j.For == (timetable.Holder{}) && j.Only != "" {
		if j.For, err = j.find(j.Only); err != nil {
			return nil, err
		}
	}
	if j.source.Name(j.For) == "" {
		return nil, misuse(absences[j.For.Kind].gone)
	}
	if err := j.pickTerms(); err != nil {
		return nil, err
	}
	if len(j.Views) == 0 {
		j.Views = j.usualViews()
	}
	if err := j.narrowToWeek(len(options.Views) == 0); err != nil {
		return nil, err
	}
	if err := j.settleDates(); err != nil {
		return nil, err
	}
	if j.Now.IsZero() {
		j.Now = time.Now()
	}
	return j, nil
}

func (j *job) ending() message.Value { return message.With("format", string(j.format)) }

func (j *job) checkViews() error {
	possible := j.format.Views()
	if possible == nil {
		return misuse("there is no format {format, quoted}: choose {choices}", j.ending(), message.With("choices", anyOf(Formats())))
	}
	if j.source.HasSittings() {
		possible = append(possible, j.format.SessionViews()...)
	}
	for _, view := range j.Views {
		if !slices.Contains(possible, view) {
			return misuse("a {format} file cannot hold the {view} view: choose {choices}", j.ending(), message.With("view", string(view)), message.With("choices", anyOf(possible)))
		}
		if len(j.Views) > 1 && (view == Data || j.format == CSV && (view.Holders() == timetable.Everyone || view == Duties || view == ClassRosters)) {
			return misuse("the {view} view needs a {format} file to itself", message.With("view", string(view)), j.ending())
		}
	}
	narrowed := j.Only != "" || j.For != timetable.Holder{}
	if narrowed && (len(possible) == 1 || slices.Contains(j.Views, Data)) {
		return misuse("this {format} file holds the whole project, and cannot be narrowed to a part of it", j.ending())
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
	if slices.Contains(j.Views, ClassRosters) {
		kinds = append(kinds, timetable.CourseHolder, timetable.InstructorHolder)
	}
	found, similar := j.source.Find(name, append(kinds, timetable.DepartmentHolder))
	if len(found) == 1 {
		return found[0], nil
	}
	if len(found) > 1 {
		return timetable.Holder{}, misuse("{name, quoted} could mean {names}: give the name exactly, or a student's code", message.With("name", name), message.With("names", anyOf(j.quoted(found))))
	}
	sought := timetable.Everyone
	if len(j.Views) == 1 {
		sought = j.Views[0].Holders()
	}
	unknown := message.With("unknown", message.New(absences[sought].unknown, message.With("name", name)))
	if len(similar) > 0 {
		return timetable.Holder{}, misuse("{unknown}: did you mean {names}?", unknown, message.With("names", anyOf(j.quoted(similar))))
	}
	return timetable.Holder{}, misuse("{unknown}: give the name as the project spells it", unknown)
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
	case CSV, Calendar, Sln, Sol, XML:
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
	if j.source.HasSittings() {
		return j.officeViews()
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
	if view == ClassRosters {
		var courses []timetable.Holder
		for _, section := range j.source.Rostered(j.For) {
			courses = append(courses, section.Course.Holder())
		}
		return slices.Compact(courses)
	}
	holders := j.source.Within(view.Holders(), j.For)
	if view == Terms && j.terms != nil {
		holders = slices.Clone(j.terms)
	}
	if j.skipsEmpty(view) {
		holders = slices.DeleteFunc(holders, func(h timetable.Holder) bool { return !j.source.Shows(h) })
	}
	return holders
}

package exporters

import (
	"slices"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// pickTerms finds the terms that Options.Terms names, in that order. Without a view they get one sheet.
func (j *job) pickTerms() error {
	if len(j.Terms) == 0 {
		return nil
	}
	if len(j.Views) == 0 {
		if j.Views = []View{Departments}; !slices.Contains(j.format.Views(), Departments) {
			j.Views = []View{Terms}
		}
	}
	if slices.ContainsFunc(j.Views, func(view View) bool {
		return view != Terms && view != Departments || !slices.Contains(j.format.Views(), view)
	}) {
		return misuse("terms can be picked only for the view {choices}", message.With("choices", anyOf([]View{Departments, Terms})))
	}
	if j.For != (timetable.Holder{}) {
		return misuse("pick terms or narrow the export to {name}, but not both", message.With("name", j.source.Name(j.For)))
	}
	lookup := &job{Options: Options{Views: []View{Terms}}, source: j.source}
	for _, name := range j.Terms {
		term, err := lookup.find(name)
		if err != nil {
			return err
		}
		if term.Kind != timetable.TermHolder {
			return misuse("{name, quoted} is not a term: give a term's name", message.With("name", name))
		}
		if !slices.Contains(j.terms, term) {
			j.terms = append(j.terms, term)
		}
	}
	return nil
}

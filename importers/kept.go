package importers

import (
	"reflect"
	"slices"

	"github.com/termweave/termweave/importers/internal/layout"
	"github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// keepLayouts stores what the user chose for each list of courses, which sending it back could not guess.
func (p *Plan) keepLayouts(lists []*layout.List, o Options, semester string) {
	for _, l := range lists {
		if l.Table != workbook.Courses || l.Standard || l.Pasted || l.Grid != nil {
			continue
		}
		plain := timetable.FileLayout{Key: l.Key()}
		kept := timetable.FileLayout{Key: plain.Key, Encoding: o.Encoding, Rounded: p.HasTimes && o.Week != "" && o.Week != ExactTimes}
		if l.IsChosen() || o.As != "" {
			kept.Fields = convert[string](l.Fields)
		}
		if len(semestersIn(lists)) > 1 {
			kept.Semester = semester
		}
		for _, a := range p.Answered {
			if a.Kind != Skipping && a.columnsIn(l) != nil {
				kept.Answers = append(kept.Answers, timetable.CellAnswer{Column: a.Column, Value: a.Value, Text: a.Text, Fingerprint: a.Fingerprint})
			}
		}
		all := slices.DeleteFunc(slices.Clone(p.Project.FileLayouts), func(old timetable.FileLayout) bool { return old.Key == kept.Key })
		if !reflect.DeepEqual(kept, plain) {
			all = append(all, kept)
		}
		if !slices.ContainsFunc(p.Project.FileLayouts, func(old timetable.FileLayout) bool { return reflect.DeepEqual(old, kept) }) {
			p.Project.FileLayouts = append([]timetable.FileLayout(nil), all...)
		}
	}
}

func answersOf(kept timetable.FileLayout) (answers []Answer) {
	for _, a := range kept.Answers {
		answer := Answer{Kind: Meaning, Column: a.Column, Value: a.Value, Text: a.Text, Fingerprint: a.Fingerprint}
		if a.Fingerprint != "" {
			answer.Kind = Correction
		}
		answers = append(answers, answer)
	}
	return answers
}

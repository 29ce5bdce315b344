package sendback

import (
	"cmp"
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/amend"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
)

// cancel marks the sections that the project lacks. Those that it may never have had are left alone.
func (r *reading) cancel(result *Result) {
	subjects, used := map[string]bool{}, map[*form]bool{}
	subjectOf := func(code string) string { subject, _ := identity{code: code}.halves(); return strings.ToLower(subject) }
	for _, entries := range r.entriesOf {
		for _, e := range entries {
			subjects[subjectOf(e.code)], used[e.rows[0].form] = true, true
		}
	}
	for _, e := range r.strangers {
		f := e.rows[0].form
		at, mark := f.cancellation()
		switch {
		case !used[f]:
			result.warn("These sheets list none of the project's sections, and stay as they are", f.Sheet)
		case slices.ContainsFunc(e.rows, func(r *row) bool { return r.Failed() || r.Hidden }):
			result.warn("These sections are not in the project, but have rows that are hidden or cannot be read; they stay as they are", e.label())
		case mark != "" && !subjects[subjectOf(e.code)]:
			result.warn("These sections are of subjects that the project does not have, and stay as they are", e.label())
		case mark == "":
			result.warn(unmarked, e.label())
			result.Cancelled = append(result.Cancelled, e.label())
		default:
			for _, row := range e.rows {
				if row.form == f {
					f.changes.Edited[row.Number] = amend.Cells{at: {Text: mark}}
				}
			}
			result.Cancelled = append(result.Cancelled, e.label())
		}
	}
}

// cancelledWords gives the word of each language, by the name of its Monday.
//
//wording:fixed They go into the registrar's own file.
var cancelledWords = map[string]string{"montag": "Abgesagt", "lunes": "Cancelado", "lundi": "Annulé", "segunda": "Cancelado", "pazartesi": "İptal"}

// cancellation returns a column that can mark a row as cancelled, and the mark, which is the file's own if it has one.
//
//wording:fixed They go into the registrar's own file.
func (f *form) cancellation() (at int, mark string) {
	for _, field := range []wb.Field{wb.Status, wb.Cancelled, wb.Active} {
		if f.own(field) == nil {
			continue
		}
		at = f.own(field)[0]
		usual := f.naming.commonest(at)
		for i := range f.Rows {
			text := f.Rows[i].Cell(at)
			ticked, isMark := words.Mark(text)
			if text != "" && (field == wb.Status && words.IsCancelled(text) || field != wb.Status && isMark && ticked == (field == wb.Cancelled)) {
				return at, text
			}
		}
		mark = map[wb.Field]string{wb.Status: "Cancelled", wb.Cancelled: "Yes", wb.Active: "No"}[field]
		for _, monday := range f.Language[0] {
			if field == wb.Status {
				mark = cmp.Or(cancelledWords[monday], mark)
			}
		}
		if len(usual) == 1 && field != wb.Status {
			mark = cmp.Or(map[string]string{"0": "1", "1": "0"}[usual], mark[:1])
		}
		if len(usual) > 1 && usual == strings.ToUpper(usual) {
			mark = strings.ToUpper(mark)
		}
		return at, mark
	}
	return 0, ""
}

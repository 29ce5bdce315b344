package courses

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// termGroups gives the row's terms and groups, creating those that the project lacks.
func (m *Merger) termGroups(r core.Row, department timetable.DepartmentID) (terms []timetable.TermGroup) {
	if r.Standard || r.OwnList {
		return r.WrittenTerms(wb.TermList, department)
	}
	for _, name := range m.cohorts(r) {
		term, group := name, ""
		if head, tail, cut := strings.Cut(name, "/"); cut && (r.Grid != nil || !m.Groupless(name)) {
			term, group = head, tail
		}
		terms = core.Union(terms, m.ObtainTermGroup(term, group, department))
	}
	return terms
}

// cohorts names the row's terms. A bare year is named with its programme or
// department, since two programmes' first years are different students.
func (m *Merger) cohorts(r core.Row) (qualified []string) {
	names, owners := cohortNames(r), r.Items(wb.Programme)
	if owners == nil && m.habitsOf(r.Source).severalDepartments {
		owners = []string{r.NameIn(wb.Department)}
	}
	for i, name := range names {
		if owners == nil || !r.Says(wb.Programme) && !isYear(r, name) {
			qualified = core.Union(qualified, name)
			continue
		}
		r.Use(wb.Programme)
		if m.namesItsOwner(r, name, owners) {
			qualified = core.Union(qualified, name)
			continue
		}
		for _, owner := range m.ownersOf(r, names, i, owners) {
			qualified = core.Union(qualified, strings.TrimSpace(owner+" "+name))
		}
	}
	return qualified
}

// cohortNames keeps repeats, since "1, 1, 2" may go with three programmes.
func cohortNames(r core.Row) []string {
	names := r.Items(wb.TermList)
	if columns := r.Columns(wb.TermList); len(columns) == 1 && !r.Ticked[columns[0]] {
		text := r.Text(wb.TermList)
		if _, known := r.State.TermAt.Exact[core.Named(text)]; !known {
			text = words.SplitAtPlus(text)
		}
		names = slices.DeleteFunc(wb.Names(text, wb.ListSeparators+",|"), words.Undecided)
	}
	for i, name := range names {
		names[i] = wb.WholeNumber(name)
		if _, known := r.State.TermAt.Exact[core.Named(names[i])]; !known && len(names[i]) <= 3 && name[0] >= '0' && name[0] <= '9' {
			names[i] = r.Heading(r.Columns(wb.TermList)[0]) + " " + names[i]
			r.State.Notice("Numbers were read as terms, the students who follow one curriculum together", names[i])
		}
	}
	switch {
	case len(names) > 0:
		return names
	case r.Under.Term != "":
		return []string{r.Under.Term}
	case words.IsCohort(r.Sheet):
		return []string{r.Sheet}
	}
	return nil
}

func isYear(r core.Row, name string) bool {
	return words.IsCohort(name) || strings.HasPrefix(name, r.Heading(append(r.Columns(wb.TermList), 0)[0]))
}

// namesItsOwner recognises "GEO-A1", which says its programme by itself.
func (m *Merger) namesItsOwner(r core.Row, name string, owners []string) bool {
	if slices.ContainsFunc(owners, func(owner string) bool { return strings.Contains(name, owner) }) {
		return true
	}
	return slices.ContainsFunc(m.habitsOf(r.Source).programmes, func(programme string) bool {
		rest, found := strings.CutPrefix(name, programme)
		next, _ := utf8.DecodeRuneInString(rest)
		return found && len(programme) > 1 && !unicode.IsLetter(next)
	})
}

// ownersOf picks, among a row's programmes, those of one of its terms.
func (m *Merger) ownersOf(r core.Row, names []string, at int, owners []string) []string {
	if len(names) == 1 || len(owners) == 1 {
		return owners
	}
	isSeenWith := func(owner, name string) bool { return slices.Contains(m.habitsOf(r.Source).ofTerm[name], owner) }
	shown := slices.DeleteFunc(slices.Clone(owners), func(owner string) bool { return !isSeenWith(owner, names[at]) })
	if len(shown) == 0 {
		// It is left with the programmes that have none of the other terms.
		shown = slices.DeleteFunc(slices.Clone(owners), func(owner string) bool {
			return slices.ContainsFunc(names, func(name string) bool { return isSeenWith(owner, name) })
		})
	}
	inOrder := wb.Names(r.Text(wb.Programme), wb.ListSeparators+",|")
	switch {
	case len(shown) == 1 && !isYear(r, names[at]):
		return shown
	case len(inOrder) == len(names):
		r.State.Notice("Lists of programmes and of terms were paired in their order", r.Code())
		return inOrder[at : at+1]
	}
	r.State.Notice("Each of several terms was read as a term of each of several programmes; if that is wrong, give each programme a row", r.Code())
	return owners
}

// habits is what a list shows of its programmes and departments.
type habits struct {
	programmes []string
	// ofTerm holds the programmes that each term has in the rows that name only one.
	ofTerm map[string][]string
	// severalDepartments does not count a department that is only the prefix of its courses' codes.
	severalDepartments bool
}

func (m *Merger) habitsOf(s *core.Source) *habits {
	if found := m.habits[s]; found != nil {
		return found
	}
	found := &habits{ofTerm: map[string][]string{}, severalDepartments: len(s.Sample(wb.Department)) > 1 && s.Has(wb.Course, wb.Subject)}
	for i := range s.Rows {
		r := s.At(i)
		owners := r.Items(wb.Programme)
		if found.programmes = core.Union(found.programmes, owners...); len(owners) == 1 {
			for _, name := range r.Items(wb.TermList) {
				found.ofTerm[name] = core.Union(found.ofTerm[name], owners[0])
			}
		}
	}
	m.habits[s] = found
	return found
}

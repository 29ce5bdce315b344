package merge

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// termGroups gives the row's terms and groups, creating those that the project lacks.
func (r row) termGroups(department timetable.DepartmentID) (terms []timetable.TermGroup) {
	m := r.m
	if r.Standard || r.ownList {
		for _, item := range wb.Split(r.text(wb.TermList), wb.ListSeparators) {
			term, group := m.termGroupNames(wb.WholeNumber(item))
			terms = union(terms, m.obtainTermGroup(term, group, department))
		}
		return terms
	}
	for _, name := range r.cohorts() {
		term, group := name, ""
		if head, tail, cut := strings.Cut(name, "/"); cut && !m.groupless(name) {
			term, group = head, tail
		}
		terms = union(terms, m.obtainTermGroup(term, group, department))
	}
	return terms
}

// cohorts names the row's terms. A bare year is named with its programme or
// department, since two programmes' first years are different students.
func (r row) cohorts() (qualified []string) {
	names, owners := r.cohortNames(), r.items(wb.Programme)
	if owners == nil && r.severalDepartments() {
		owners = []string{r.name(wb.Department)}
	}
	for i, name := range names {
		if owners == nil || !r.says(wb.Programme) && !r.isYear(name) {
			qualified = union(qualified, name)
			continue
		}
		r.use(wb.Programme)
		if r.namesItsOwner(name, owners) {
			qualified = union(qualified, name)
			continue
		}
		for _, owner := range r.ownersOf(names, i, owners) {
			qualified = union(qualified, strings.TrimSpace(owner+" "+name))
		}
	}
	return qualified
}

// cohortNames keeps repeats, since "1, 1, 2" may go with three programmes.
func (r row) cohortNames() []string {
	names := r.items(wb.TermList)
	if columns := r.Columns(wb.TermList); len(columns) == 1 && !r.ticked[columns[0]] {
		names = slices.DeleteFunc(wb.Names(r.Cell(columns[0]), wb.ListSeparators+",|"), words.Undecided)
	}
	for i, name := range names {
		names[i] = wb.WholeNumber(name)
		if _, known := r.m.termAt.exact[owned{0, names[i]}]; !known && len(names[i]) <= 3 && name[0] >= '0' && name[0] <= '9' {
			names[i] = r.Heading(r.Columns(wb.TermList)[0]) + " " + names[i]
			r.m.notice("Numbers were read as terms, the students who follow one curriculum together", names[i])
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

func (r row) isYear(name string) bool {
	return words.IsCohort(name) || strings.HasPrefix(name, r.Heading(append(r.Columns(wb.TermList), 0)[0]))
}

// namesItsOwner recognises "GEO-A1", which says its programme by itself.
func (r row) namesItsOwner(name string, owners []string) bool {
	if slices.ContainsFunc(owners, func(owner string) bool { return strings.Contains(name, owner) }) {
		return true
	}
	return slices.ContainsFunc(r.programmes().names, func(programme string) bool {
		rest, found := strings.CutPrefix(name, programme)
		next, _ := utf8.DecodeRuneInString(rest)
		return found && len(programme) > 1 && !unicode.IsLetter(next)
	})
}

// ownersOf picks, among a row's programmes, those of one of its terms.
func (r row) ownersOf(names []string, at int, owners []string) []string {
	if len(names) == 1 || len(owners) == 1 {
		return owners
	}
	isSeenWith := func(owner, name string) bool { return slices.Contains(r.programmes().ofTerm[name], owner) }
	shown := slices.DeleteFunc(slices.Clone(owners), func(owner string) bool { return !isSeenWith(owner, names[at]) })
	if len(shown) == 0 {
		// It is left with the programmes that have none of the other terms.
		shown = slices.DeleteFunc(slices.Clone(owners), func(owner string) bool {
			return slices.ContainsFunc(names, func(name string) bool { return isSeenWith(owner, name) })
		})
	}
	inOrder := wb.Names(r.text(wb.Programme), wb.ListSeparators+",|")
	switch {
	case len(shown) == 1 && !r.isYear(names[at]):
		return shown
	case len(inOrder) == len(names):
		r.m.notice("Lists of programmes and of terms were paired in their order", r.code())
		return inOrder[at : at+1]
	}
	r.m.notice("Each of several terms was read as a term of each of several programmes; if that is wrong, give each programme a row", r.code())
	return owners
}

// programmes is what a list shows of its programmes.
type programmes struct {
	names []string
	// ofTerm holds the programmes that each term has in the rows that name only one.
	ofTerm map[string][]string
}

func (s *source) programmes() *programmes {
	if s.knownProgrammes != nil {
		return s.knownProgrammes
	}
	found := &programmes{ofTerm: map[string][]string{}}
	for i := range s.Rows {
		r := row{s, &s.Rows[i]}
		owners := r.items(wb.Programme)
		if found.names = union(found.names, owners...); len(owners) == 1 {
			for _, name := range r.items(wb.TermList) {
				found.ofTerm[name] = union(found.ofTerm[name], owners[0])
			}
		}
	}
	s.knownProgrammes = found
	return found
}

// severalDepartments does not count a department that is only the prefix of its courses' codes.
func (s *source) severalDepartments() bool {
	if s.departments == 0 {
		s.departments = max(1, len(s.Sample(wb.Department)))
	}
	return s.departments > 1 && s.Has(wb.Course, wb.Subject)
}

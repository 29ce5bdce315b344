package tedi

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/solver/internal/engine"
	"github.com/termweave/termweave/timetable"
)

// gene is the movable meetings of one section. Their starts are its allele.
type gene []int32

// span is a run of genes, from first up to end.
type span struct{ first, end int }

// chromosome is the order of the genes: by department, then term, then course.
type chromosome struct {
	genes []gene
	// terms divides the genes. A section of several terms lies in its first.
	terms []span
}

// Sections that have no term, such as exams, are grouped in runs about as long as a term.
const genesWithoutTerm = 10

// locus is where a section belongs, as positions in the project's lists.
type locus struct{ department, term, course int }

func newChromosome(problem *engine.Problem) (c chromosome) {
	project := problem.Index.Project
	departments, terms, courses := map[timetable.DepartmentID]int{}, map[timetable.TermID]locus{}, map[timetable.CourseID]locus{}
	for i, department := range project.Departments {
		departments[department.ID] = i
	}
	for i, term := range project.Terms {
		terms[term.ID] = locus{department: departments[term.Department], term: i}
	}
	for i, course := range project.Courses {
		courses[course.ID] = locus{departments[course.Department], len(project.Terms), i}
	}
	section := func(m int32) *timetable.Section { return problem.Index.Meetings[m].Section }
	locate := func(g gene) locus {
		own := section(g[0])
		at := courses[own.Course]
		if len(own.Terms) > 0 {
			term := terms[own.Terms[0].Term]
			at.department, at.term = term.department, term.term
		}
		return at
	}

	for i, m := range problem.Movable {
		if i == 0 || section(m) != section(problem.Movable[i-1]) {
			c.genes = append(c.genes, nil)
		}
		c.genes[len(c.genes)-1] = append(c.genes[len(c.genes)-1], m)
	}
	slices.SortStableFunc(c.genes, func(x, y gene) int {
		a, b := locate(x), locate(y)
		return cmp.Or(cmp.Compare(a.department, b.department), cmp.Compare(a.term, b.term), cmp.Compare(a.course, b.course))
	})
	for first := 0; first < len(c.genes); {
		at, end := locate(c.genes[first]), first+1
		for ; end < len(c.genes); end++ {
			if next := locate(c.genes[end]); next.department != at.department || next.term != at.term || at.term == len(project.Terms) && end-first == genesWithoutTerm {
				break
			}
		}
		c.terms, first = append(c.terms, span{first, end}), end
	}
	return c
}

func (c *chromosome) whole() span { return span{0, len(c.genes)} }

// similar reports whether two solutions have the same allele in at least a share of the genes.
func (c *chromosome) similar(a, b engine.Solution, share float64) bool {
	if share == 1 {
		return slices.Equal(a.Start, b.Start)
	}
	same := 0
	for _, g := range c.genes {
		if !slices.ContainsFunc(g, func(m int32) bool { return a.Start[m] != b.Start[m] }) {
			same++
		}
	}
	return float64(same) >= share*float64(len(c.genes))
}

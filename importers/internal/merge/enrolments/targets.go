package enrolments

import (
	"cmp"
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
)

// titled finds a course by its title, for lists that give no codes.
func (e *Merger) titled() map[string]int {
	if e.byTitle == nil {
		e.byTitle = map[string]int{}
		for i, course := range e.Project.Courses {
			if key := wb.Key(course.Title); key != "" {
				if _, taken := e.byTitle[key]; taken {
					i = core.Ambiguous
				}
				e.byTitle[key] = i
			}
		}
	}
	return e.byTitle
}

// findCourse also reads "CS101-2" and "CS101 Programming", and returns the section that the text names.
func (e *Merger) findCourse(text string) (at int, section string, found bool) {
	if at, found = e.CourseAt.Find(core.Named(text)); found {
		return at, "", true
	}
	if at, found = e.titled()[wb.Key(text)]; found && at != core.Ambiguous {
		return at, "", true
	}
	if code, rest, hasCode := words.CutCode(text); hasCode {
		if at, found = e.CourseAt.Find(core.Named(code)); found {
			return at, words.SectionIn(rest), true
		}
	}
	if cut := strings.LastIndexAny(text, "-._/ "); cut > 0 {
		if at, found = e.CourseAt.Similar(core.Named(text[:cut])); found {
			_, found = e.SectionAt.Similar(core.Within(e.Project.Courses[at].ID, text[cut+1:]))
			return at, text[cut+1:], found
		}
	}
	return 0, "", false
}

// lookUp gives a course of -1 when it is unknown, and a section of -2 when only that is.
func (e *Merger) lookUp(code, name string) target {
	if code == "" {
		code, name = name, ""
		if at, only := e.onlySectionNamed(code); only {
			return e.targetOf(at)
		}
	}
	course, named, found := e.findCourse(code)
	if at, joined := e.joinedSection(code, cmp.Or(name, named), course, found); joined {
		return e.targetOf(at)
	}
	if !found {
		if sections := e.crossListing(code); len(sections) > 0 {
			return e.targetOf(sections[max(0, slices.IndexFunc(sections, func(at int) bool { return core.SectionKey(e.Project.Sections[at].Name) == core.SectionKey(name) }))])
		}
		return unknownTarget
	}
	id := e.Project.Courses[course].ID
	if at, found := e.SectionAt.Exact[core.Within(id, cmp.Or(name, named))]; found {
		return target{course, at}
	}
	if _, name = core.SplitSection(e.Project.Courses[course].Code, cmp.Or(name, named), true); name == "" || words.Undecided(name) {
		return target{course, -1}
	}
	if at, found := e.SectionAt.Find(core.Within(id, name)); found {
		return target{course, at}
	}
	return target{course, unknownSection}
}

// joinedSection finds the section that another was joined to, unless the course has one of that name itself.
func (e *Merger) joinedSection(code, name string, course int, hasCourse bool) (int, bool) {
	if hasCourse {
		code = e.Project.Courses[course].Code
		hasSections := len(e.SectionsOf[e.Project.Courses[course].ID]) > 0
		if _, own := e.SectionAt.Similar(core.Within(e.Project.Courses[course].ID, name)); own || name == "" && hasSections {
			return 0, false
		}
	}
	if sections := e.crossListing(code + "-" + name); len(sections) > 0 {
		return sections[0], true
	}
	sections := e.crossListing(code)
	if at := slices.IndexFunc(sections, func(at int) bool { return core.SectionKey(e.Project.Sections[at].Name) == core.SectionKey(name) }); at >= 0 {
		return sections[at], true
	}
	return 0, false
}

const unknownSection = -2

func (e *Merger) targetOf(section int) target {
	for at := len(e.coursePositions); at < len(e.Project.Courses); at++ {
		e.coursePositions[e.Project.Courses[at].ID] = at
	}
	return target{e.coursePositions[e.Project.Sections[section].Course], section}
}

// onlySectionNamed serves exports whose section names are unique, and which leave the course empty.
func (e *Merger) onlySectionNamed(name string) (int, bool) {
	for ; e.sectionsIndexed < len(e.Project.Sections); e.sectionsIndexed++ {
		own := e.Project.Sections[e.sectionsIndexed].Name
		e.sectionsNamed[own] = append(e.sectionsNamed[own], e.sectionsIndexed)
	}
	if named := e.sectionsNamed[name]; len(named) == 1 {
		return named[0], true
	}
	return 0, false
}

func (e *Merger) crossListing(code string) []int {
	if e.crossListed == nil {
		e.crossListed = map[string][]int{}
		for i, section := range e.Project.Sections {
			for _, other := range section.OtherCodes {
				e.crossListed[wb.Key(other)] = append(e.crossListed[wb.Key(other)], i)
			}
		}
	}
	return e.crossListed[wb.Key(code)]
}

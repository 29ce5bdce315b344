package courses

import (
	"cmp"
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// anySection is the word of alternatives whose list does not say what part of the course they are.
const anySection = "any"

// findAlternatives marks the sections of one part of a course as alternatives where a term has two of them at once.
// A list that shows this also explains why a term's other sections overlap, if they have siblings.
func (m *Merger) findAlternatives(offerings []*offering) {
	attended := slices.DeleteFunc(slices.Clone(offerings), func(o *offering) bool {
		return len(o.sittings) == 0 || len(m.Project.Sections[o.section].Terms) == 0 || o.rows[0].Has(wb.Alternatives)
	})
	var parts [][]*offering
	for _, course := range groupBy(attended, func(o *offering) int { return o.course }) {
		byName := !slices.ContainsFunc(course, func(o *offering) bool { return letterPrefix(o.name) == "" })
		for _, o := range course {
			if o.part = o.types(); o.part == "" && byName {
				o.part = letterPrefix(o.name)
			}
		}
		parts = append(parts, groupBy(course, func(o *offering) string { return o.part })...)
	}
	if !slices.ContainsFunc(parts, func(part []*offering) bool { return m.anyCollide(part, part) }) {
		return
	}
	ofTerm := map[timetable.TermID][]*offering{}
	for _, o := range attended {
		for _, term := range m.Project.Sections[o.section].Terms {
			ofTerm[term.Term] = append(ofTerm[term.Term], o)
		}
	}
	for _, part := range parts {
		isInTheWay := func(o *offering) bool {
			return slices.ContainsFunc(m.Project.Sections[o.section].Terms, func(term timetable.TermGroup) bool { return m.anyCollide([]*offering{o}, ofTerm[term.Term]) })
		}
		if len(part) > 1 && slices.ContainsFunc(part, isInTheWay) {
			m.markAlternatives(part)
		}
	}
}

// markAlternatives keeps a word that one of the sections already has.
func (m *Merger) markAlternatives(part []*offering) {
	word := ""
	for _, o := range part {
		word = cmp.Or(word, m.Project.Sections[o.section].Alternatives)
	}
	for _, o := range part {
		if section := &m.Project.Sections[o.section]; section.Alternatives == "" {
			core.Set(&o.Changes, wb.Alternatives, &section.Alternatives, cmp.Or(word, o.part, anySection))
			m.Notice("A term has sections of one course side by side, so these courses' sections became alternatives, of which a term needs only one", m.Project.Courses[o.course].Code)
		}
	}
}

// types names what its rows say that the section is, such as "lab".
func (o *offering) types() string {
	var types []string
	for _, r := range o.rows {
		if kind := r.NameIn(wb.Type); r.Says(wb.Type) && !words.IsWayOfAttending(kind) && !words.IsExam(kind) {
			types = core.Union(types, strings.ToLower(kind))
		}
	}
	slices.Sort(types)
	return strings.Join(types, "+")
}

// letterPrefix is the "PL" of a section called PL01.
func letterPrefix(name string) string {
	if prefix := strings.TrimRight(name, "0123456789"); prefix != name {
		return strings.Trim(prefix, " -_")
	}
	return ""
}

// anyCollide reports whether the same students have one of each at once.
func (m *Merger) anyCollide(some, others []*offering) bool {
	return slices.ContainsFunc(some, func(a *offering) bool {
		return slices.ContainsFunc(others, func(b *offering) bool { return a != b && m.overlap(a, b) && m.shareStudents(a, b) })
	})
}

func (m *Merger) overlap(a, b *offering) bool {
	return slices.ContainsFunc(a.sittings, func(s sitting) bool {
		return slices.ContainsFunc(b.sittings, func(t sitting) bool {
			return s.day == t.day && s.From < t.To && t.From < s.To && m.calendar.numbers(s.weeks)&m.calendar.numbers(t.weeks) != 0
		})
	})
}

func (m *Merger) shareStudents(a, b *offering) bool {
	return slices.ContainsFunc(m.Project.Sections[a.section].Terms, func(s timetable.TermGroup) bool {
		return slices.ContainsFunc(m.Project.Sections[b.section].Terms, func(t timetable.TermGroup) bool {
			return s.Term == t.Term && (s.Group == t.Group || s.Group == 0 || t.Group == 0)
		})
	})
}

package courses

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/cells"
	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/words"
	"github.com/termweave/termweave/internal/ground/fields"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// partnered is a row's Goes with, which waits until every section is there.
type partnered struct {
	row     core.Row
	section int
}

// setOffer reads what a row says of other things by name.
func (m *Merger) setOffer(r core.Row, c *core.Changes, at int) {
	m.setKeptFor(r, c, &m.Project.Sections[at])
	if r.Says(wb.GoesWith) {
		m.partnered = append(m.partnered, partnered{r, at})
	}
}

func (m *Merger) setKeptFor(r core.Row, c *core.Changes, section *timetable.Section) {
	if !r.Says(wb.KeptFor) {
		return
	}
	var terms []timetable.TermID
	for _, name := range r.Items(wb.KeptFor) {
		terms = core.Union(terms, m.ObtainTermGroup(name, "", 0).Term)
	}
	core.SetAll(c, wb.KeptFor, &section.KeptFor, terms)
}

// limitOffering takes a registrar's capacity for the limit.
func (m *Merger) limitOffering(o *offering, section *timetable.Section) {
	if r := o.saying(wb.Capacity); r.Says(wb.Capacity) && !o.saying(wb.Limit).Says(wb.Limit) {
		r.Use(wb.Capacity)
		core.Set(&o.Changes, wb.Limit, &section.Limit, timetable.Some(min(o.count(wb.Capacity), timetable.MaxSeats)))
	}
	m.setKeptFor(o.saying(wb.KeptFor), &o.Changes, section)
	if r := o.saying(wb.GoesWith); r.Says(wb.GoesWith) {
		m.partnered = append(m.partnered, partnered{r, o.section})
	}
}

func (m *Merger) findPartners() {
	changed := map[*cells.Row]bool{}
	for _, one := range m.partnered {
		section := &m.Project.Sections[one.section]
		if partner, ok := m.partnerOf(one.row, section); ok && partner != section.GoesWith {
			section.GoesWith, changed[&one.row.Row.Row] = partner, true
		}
	}
	for i := 0; len(changed) > 0 && i < len(m.Outcomes); i++ {
		if outcome := &m.Outcomes[i]; outcome.Action == core.Unchanged && changed[outcome.Row] {
			outcome.Action, outcome.Note = core.Changed, message.Verbatim(strings.ToLower(string(wb.GoesWith)))
		}
	}
}

// partnerOf takes the section's name alone, with its course's code, or its reference number.
func (m *Merger) partnerOf(r core.Row, section *timetable.Section) (timetable.SectionID, bool) {
	name := r.NameIn(wb.GoesWith)
	switch name {
	case "":
		return 0, true
	case fields.Unnamed:
		name = ""
	}
	_, bare := core.SplitSection(r.Code(), name, true)
	for _, name := range []string{name, bare} {
		if at, found := m.SectionAt.Find(core.Within(section.Course, name)); found {
			return m.Project.Sections[at].ID, true
		}
	}
	var others []string
	for _, at := range m.SectionsOf[section.Course] {
		if other := &m.Project.Sections[at]; slices.Contains(other.References(), name) {
			return other.ID, true
		} else if other != section {
			others = append(others, other.Name)
		}
	}
	if others == nil {
		r.Fault(wb.GoesWith, "{cell} is not a section of this course, which has no other; add that section, or empty the cell")
	} else {
		r.Fault(wb.GoesWith, "{cell} is not a section of this course, whose others are {sections}; name one of those", message.With("sections", message.And(message.Names(others)...)))
	}
	return 0, false
}

// findParts gives a course parts when its sections are of several types, such as LEC and LAB.
// A section whose type is no part, such as Online, joins the course's first.
func (m *Merger) findParts(offerings []*offering) {
	for _, course := range groupBy(offerings, func(o *offering) int { return o.course }) {
		spellings, kinds := map[int]string{}, make([]int, len(course))
		for i, o := range course {
			kinds[i] = -1
			for _, r := range o.rows {
				if kind, found := words.PartOf(r.Text(wb.Type)); found && !r.Has(wb.Part) && (kinds[i] < 0 || kind < kinds[i]) {
					kinds[i] = kind
				}
			}
			if at := slices.IndexFunc(o.rows, func(r core.Row) bool { kind, _ := words.PartOf(r.Text(wb.Type)); return kind == kinds[i] }); kinds[i] >= 0 && spellings[kinds[i]] == "" {
				spellings[kinds[i]] = o.rows[at].NameIn(wb.Type)
			}
		}
		m.keepSpellings(m.Project.Courses[course[0].course].ID, spellings)
		if len(spellings) < 2 || slices.Max(kinds) < 0 {
			continue
		}
		first := slices.Min(slices.Collect(maps.Keys(spellings)))
		for i, o := range course {
			if section := &m.Project.Sections[o.section]; section.Part == "" {
				core.Set(&o.Changes, wb.Part, &section.Part, cmp.Or(spellings[kinds[i]], spellings[first]))
			}
		}
	}
}

// keepSpellings prefers the words for the parts that the course has already.
func (m *Merger) keepSpellings(course timetable.CourseID, spellings map[int]string) {
	for _, at := range m.SectionsOf[course] {
		if own := m.Project.Sections[at].Part; own != "" {
			if kind, found := words.PartOf(own); found {
				spellings[kind] = own
			}
		}
	}
}

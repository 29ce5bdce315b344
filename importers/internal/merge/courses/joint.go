package courses

import (
	"fmt"
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// label names an offering as its list does.
func (o *offering) label() string { return strings.TrimSuffix(o.code+"-"+o.name, "-") }

// times is equal for offerings that meet on the same days and hours. With settings, their rooms and
// instructors are the same too, and it is empty unless each meeting names both.
func (o *offering) times(withSettings bool) string {
	var parts []string
	for _, s := range o.sittings {
		part := fmt.Sprint(int(s.day), int(s.From), int(s.To))
		if at := s.setting(); withSettings {
			if at.room == "" || at.teachers == "" {
				return ""
			}
			part += " " + at.room + " " + at.teachers
		}
		parts = append(parts, part)
	}
	return strings.Join(slices.Compact(slices.Sorted(slices.Values(parts))), "\n")
}

// nests reports whether one offering's weeks lie within the other's. Those that only follow one another are not one class.
func (m *Merger) nests(a, b *offering) bool {
	inside := func(inner, outer *offering) bool {
		return !slices.ContainsFunc(inner.sittings, func(s sitting) bool {
			rest := m.calendar.numbers(s.weeks)
			for _, other := range outer.sittings {
				if other.when() == s.when() {
					rest &^= m.calendar.numbers(other.weeks)
				}
			}
			return rest != 0
		})
	}
	return inside(a, b) || inside(b, a)
}

// joinOfferings makes one of those that are taught together or cross-listed.
func (m *Merger) joinOfferings(offerings []*offering) []*offering {
	listed := slices.DeleteFunc(slices.Clone(offerings), func(o *offering) bool { return o.rows[0].OwnList })
	for _, alike := range groupBy(listed, func(o *offering) string { return o.times(true) }) {
		for i := 1; i < len(alike) && alike[0].times(true) != ""; i++ {
			if at := slices.IndexFunc(alike[:i], func(o *offering) bool { return m.nests(o, alike[i]) }); at >= 0 {
				link(alike[at], alike[i])
			}
		}
	}
	byCourse := map[string][]*offering{}
	for _, o := range listed {
		byCourse[wb.Key(o.code)] = append(byCourse[wb.Key(o.code)], o)
	}
	m.linkCrossListed(listed, byCourse)
	var joined []*offering
	for _, class := range groupBy(offerings, (*offering).leader) {
		joined = append(joined, m.join(class, byCourse)...)
	}
	if m.Presets || m.Placements {
		m.noticePartlyShared(joined)
	}
	return joined
}

// noticePartlyShared explains the clashes of sections that share a lecture, say, but not their labs.
func (m *Merger) noticePartlyShared(offerings []*offering) {
	type class struct {
		dayAndSpan
		setting
		weeks timetable.AnyWeeks
	}
	first := map[class]*offering{}
	for _, o := range offerings {
		for _, s := range o.sittings {
			switch key := (class{s.when(), s.setting(), s.weeks}); {
			case key.room == "" || key.teachers == "" || s.row.OwnList:
			case first[key] == nil:
				first[key] = o
			case first[key].leader() != o.leader():
				m.Notice("Sections that share only some of their meetings stay apart, and clash there; give the shared meetings a section of their own", first[key].label()+" + "+o.label())
			}
		}
	}
}

func (o *offering) leader() *offering {
	for o.follows != nil {
		o = o.follows
	}
	return o
}

func link(a, b *offering) {
	if a, b = a.leader(), b.leader(); a != b {
		b.follows = a
	}
}

// linkCrossListed reads a column that holds either the other courses' codes, or a mark that a group shares.
func (m *Merger) linkCrossListed(offerings []*offering, byCourse map[string][]*offering) {
	firstOfGroup := map[string]*offering{}
	for _, o := range offerings {
		var partners []*offering
		r := o.saying(wb.CrossListing)
		items := o.saying(wb.OtherCodes).Items(wb.OtherCodes)
		mark := r.NameIn(wb.CrossListing)
		switch _, _, namesCourse := words.FindCode(mark); {
		case !r.Says(wb.CrossListing) || mark == "0":
		case namesCourse && !marksGroups(r):
			items = append(items, r.Items(wb.CrossListing)...)
		case firstOfGroup[mark] != nil:
			partners = append(partners, firstOfGroup[mark])
		default:
			firstOfGroup[mark] = o
		}
		for _, item := range items {
			code, name := core.SplitSection(item, "", false)
			if partner := partnerOf(o, byCourse[wb.Key(code)], name); partner != nil {
				partners = append(partners, partner)
			} else if byCourse[wb.Key(code)] == nil && r.Says(wb.CrossListing) {
				o.otherCodes = core.Union(o.otherCodes, item)
				r.Use(wb.CrossListing)
			}
		}
		for _, partner := range partners {
			r.Use(wb.CrossListing)
			if a, b := o.times(false), partner.times(false); a == "" || b == "" || a == b && m.nests(o, partner) {
				link(partner, o)
			} else {
				m.Notice("Cross-listed sections that meet at different times stay apart", min(o.label(), partner.label())+" + "+max(o.label(), partner.label()))
			}
		}
	}
}

// marksGroups reports whether the column's heading says that it holds ids, however like codes they look.
func marksGroups(r core.Row) bool {
	heading := words.Squash(r.Header[r.Columns(wb.CrossListing)[0]])
	return strings.Contains(heading, "group") || strings.HasSuffix(heading, "id")
}

// partnerOf picks the section of another course that a cross-listing means, if any.
func partnerOf(o *offering, sections []*offering, name string) *offering {
	isNamed := func(name string) func(*offering) bool {
		return func(other *offering) bool { return core.SectionKey(other.name) == core.SectionKey(name) }
	}
	tests := []func(*offering) bool{isNamed(name)}
	if name == "" {
		tests = []func(*offering) bool{
			func(other *offering) bool { return other == o },
			func(other *offering) bool { return other.times(true) != "" && other.times(true) == o.times(true) },
			isNamed(o.name),
			func(*offering) bool { return len(sections) == 1 },
		}
	}
	for _, test := range tests {
		if at := slices.IndexFunc(sections, test); at >= 0 {
			return sections[at]
		}
	}
	return nil
}

// join gives the others' rows to the first of a class. The sections that the project already holds apart stay so.
func (m *Merger) join(class []*offering, byCourse map[string][]*offering) []*offering {
	if len(class) == 1 {
		return class
	}
	var labels []string
	var held []*offering
	for _, o := range class {
		if labels = append(labels, o.label()); m.holdsSection(o) {
			held = append(held, o)
		}
	}
	switch m.Joint += len(class); {
	case m.KeepApart:
		return class
	case len(held) > 1:
		m.Notice("Sections that are taught together stay apart, as the project has them; to join them, delete all but one and import again", strings.Join(labels, " + "))
		return class
	}
	lead := append(held, class[0])[0]
	lead.members = [][]core.Row{lead.rows}
	for _, o := range class {
		if o == lead {
			continue
		}
		lead.members, lead.otherCodes = append(lead.members, o.rows), core.Union(lead.otherCodes, o.otherCodes...)
		// A bare code must be enough to find this section again, as enrolments need to.
		sameName, sameCourse := core.SectionKey(o.name) == core.SectionKey(lead.name), wb.Key(o.code) == wb.Key(lead.code)
		if !sameCourse && (sameName || len(byCourse[wb.Key(o.code)]) == 1) {
			lead.otherCodes = core.Union(lead.otherCodes, o.code)
		} else if !sameCourse || !sameName {
			lead.otherCodes = core.Union(lead.otherCodes, o.label())
		}
		lead.take(o)
	}
	m.NoticeOf(message.New("Sections that are taught together or cross-listed became one, under all their codes; they can also be kept apart{remedy, aside}",
		core.Remedies(message.Remedy{Option: "keep-apart"})), message.Verbatim(strings.Join(labels, " + ")))
	return []*offering{lead}
}

func (m *Merger) holdsSection(o *offering) bool {
	course, found := m.CourseAt.Similar(core.Named(o.code))
	if !found {
		return false
	}
	id := m.Project.Courses[course].ID
	_, found = m.SectionAt.Similar(core.Within(id, o.name))
	return found || o.name == "" && len(m.SectionsOf[id]) > 0
}

// take adds the rows and times of another offering of the same section.
func (o *offering) take(other *offering) {
	o.rows, o.sittings = slices.Concat(o.rows, other.rows), slices.Concat(o.sittings, other.sittings)
	for _, one := range other.oneOffs {
		if !slices.ContainsFunc(o.oneOffs, func(s sitting) bool { return s.dates == one.dates && s.Span == one.Span }) {
			o.oneOffs = append(o.oneOffs, one)
		}
	}
	sortSittings(o.sittings)
}

// addOtherCodes leaves out the section's own code, which the rows of its partners name.
func (o *offering) addOtherCodes(section *timetable.Section, before []string) {
	if o.otherCodes == nil && o.members == nil {
		return
	}
	var codes []string
	for _, code := range slices.Concat(section.OtherCodes, o.otherCodes) {
		isSame := func(other string) bool { return wb.Key(other) == wb.Key(code) }
		if !isSame(o.code) && !isSame(o.label()) && !slices.ContainsFunc(codes, isSame) {
			codes = append(codes, code)
		}
	}
	o.Fields = slices.DeleteFunc(o.Fields, func(field string) bool { return strings.EqualFold(field, string(wb.OtherCodes)) })
	section.OtherCodes = before
	core.SetAll(&o.Changes, wb.OtherCodes, &section.OtherCodes, codes)
}

// joinedAway holds the keys of the sections that the project has only under another's code.
func (m *Merger) joinedAway() map[string]bool {
	keys := map[string]bool{}
	for _, section := range m.Project.Sections[:m.SectionAt.Old] {
		for _, code := range section.OtherCodes {
			keys[wb.Key(code)], keys[wb.Key(code+"-"+section.Name)] = true, true
		}
	}
	return keys
}

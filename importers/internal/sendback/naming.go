package sendback

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/termweave/termweave/importers/internal/amend"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// namingColumns is how a list says which section a row is.
type namingColumns struct {
	*form
	// course lists the columns without which a row goes on with the one above.
	course []int
	// names, once studied, has the columns that are made of a section's code, name or title.
	names map[int]bool
	// habits holds those of each column that has been asked about.
	habits map[int]*habit
}

func (f *form) studyNaming() {
	f.naming = &namingColumns{form: f, habits: map[int]*habit{}, course: slices.Concat(f.Columns(wb.Course), f.Columns(wb.Number))}
}

// identity is what tells a section from the others.
type identity struct{ code, name, title, reference string }

var codeHalves = regexp.MustCompile(`^(\pL+(?:[ &]\pL\pL+)*)[ _*.-]*(.*\d.*)$`)

// halves cuts "GEO 101" into its subject and its number.
func (i identity) halves() (subject, number string) {
	if found := codeHalves.FindStringSubmatch(i.code); found != nil {
		return found[1], found[2]
	}
	return "", i.code
}

func (e *entry) identity() identity {
	first := e.rows[0]
	return identity{e.code, e.name, first.NameIn(wb.Title), first.NameIn(wb.Reference)}
}

// renamed puts another section's title, code and name in a text, and returns too what is left of the text besides.
func renamed(text string, old, now identity) (changed, rest string) {
	oldSubject, oldNumber := old.halves()
	subject, number := now.halves()
	swap := func(find func(string) (int, int), to string) bool {
		from, end := find(text)
		if from < end {
			changed, rest, text = changed+text[:from]+to, rest+text[:from], text[end:]
		}
		return from < end
	}
	// The title may stand before the code, and may hold anything.
	titleFirst := strings.HasPrefix(text, old.title) && swap(wordsOf(old.title), now.title)
	if !swap(wordsOf(oldSubject+oldNumber), subject+number) {
		swap(wordsOf(oldSubject), subject)
		swap(wordsOf(oldNumber), number)
	}
	title := wordsOf(old.title)
	for _, pair := range [][2]string{{old.name, now.name}, {old.reference, now.reference}} {
		from, to := wordsOf(pair[0])(text)
		if start, end := title(text); from < to && (start == end || to <= start) {
			swap(wordsOf(pair[0]), pair[1])
		}
	}
	if !titleFirst {
		swap(title, now.title)
	}
	return changed + text, rest + text
}

func (n *namingColumns) studyNames() {
	n.names = map[int]bool{}
	for at, field := range n.Fields {
		made, filled := 0, 0
		for _, e := range n.entries {
			if text := e.rows[0].cell(at); text != "" && field == "" && e.rows[0].form == n.form {
				filled++
				if _, rest := renamed(text, e.identity(), identity{}); words.Squash(rest) == "" {
					made++
				}
			}
		}
		n.names[at] = mostly(made, filled) || slices.Contains([]wb.Field{wb.Course, wb.Section, wb.Subject, wb.Number, wb.Title}, field) ||
			field == wb.Department && !n.Has(wb.Subject, wb.Course)
	}
}

// tellsSections reports whether two sections of one course would be told apart.
func (n *namingColumns) tellsSections(model *entry) bool {
	return n.Has(wb.Section) || model.name != "" && !n.Has(wb.Reference)
}

// describe turns a copy of the model's first row into one for another section. It leaves empty what only the registrar knows.
func (n *namingColumns) describe(x *timetable.Index, section *timetable.Section, model *entry, changed amend.Cells) {
	if n.names == nil {
		n.studyNames()
	}
	r, course := model.rows[0], x.Course(section.Course)
	old, now := model.identity(), identity{course.Code, section.Name, x.Title(section), section.Reference}
	if number, err := strconv.Atoi(now.name); err == nil && strings.HasPrefix(old.name, "0") && strings.Trim(old.name, "0123456789") == "" {
		now.name = strings.Repeat("0", max(0, len(old.name)-len(strconv.Itoa(number)))) + strconv.Itoa(number)
	}
	isSibling := wb.Key(old.code) == wb.Key(now.code)
	for at, field := range n.Fields {
		if n.isScheduled(at) {
			continue
		}
		text := ""
		switch own := ownText(x, section, field); {
		case field == wb.Course && r.cell(at) == old.code && (isSibling || strings.Contains(old.code, " ") == strings.Contains(now.code, " ")):
			if text = now.code; isSibling {
				text = old.code
			}
		case field == wb.Section && (r.cell(at) == old.name || old.name == ""):
			text = now.name
		case field == wb.Title && (r.cell(at) == old.title || old.title == ""):
			text = now.title
		case n.names[at]:
			text, _ = renamed(r.cell(at), old, now)
		case section.Other(n.Header[at]) != "" && field != wb.Status && !n.isOfOneSection(at, section.Other(n.Header[at])):
			text = section.Other(n.Header[at])
		case own != "":
			text = own
		case field == wb.Status:
			// The commonest may be "Closed".
			text = cmp.Or(n.habitOf(at).open, n.commonest(at))
		case slices.Contains(ofTheList, field):
			text = n.commonest(at)
		case isSibling && slices.Contains(ofTheCourse, field):
			text = r.cell(at)
		case field == "" || slices.Contains(ofTheCourse, field):
			text = n.shared(at, model, isSibling)
		}
		r.set(at, text, changed)
	}
}

var (
	ofTheList   = []wb.Field{wb.Semester, wb.CalendarYear, wb.StartDate, wb.EndDate, wb.PartOfTerm, wb.Active, wb.Cancelled}
	ofTheCourse = []wb.Field{wb.Department, wb.Credits, wb.Hours, wb.Theory, wb.Practice, wb.Lab, wb.Meetings, wb.PerWeek, wb.Programme, wb.Type, wb.Elective}
)

func (n *namingColumns) isScheduled(at int) bool {
	_, isDetail := n.staff.details[at]
	return isDetail || slices.Contains(slices.Concat(n.staff.whole, n.staff.given, n.staff.surname), at) || slices.ContainsFunc(n.columns, func(c *column) bool { return c.at == at })
}

func ownText(x *timetable.Index, section *timetable.Section, field wb.Field) string {
	switch field {
	case wb.Reference:
		return section.Reference
	case wb.Credits:
		return section.Credits
	case wb.Department:
		return x.Name(x.Course(section.Course).Department.Holder())
	case wb.Size:
		return strings.TrimPrefix(strconv.Itoa(x.Size(section)), "0")
	case wb.Capacity, wb.Limit:
		if section.Limit.IsSet {
			return strconv.Itoa(section.Limit.Value)
		}
	case wb.TermList:
		var names []string
		for _, term := range section.Terms {
			names = append(names, x.Name(term.Holder()))
		}
		return strings.Join(names, "; ")
	}
	return ""
}

// habit is how a column's values go with the list's sections.
type habit struct {
	values tally[string]
	// open is the list's spelling of that status, if it has it.
	open string
	// byCourse is set when sections of one course agree, and there are such sections.
	byCourse bool
}

func (n *namingColumns) habitOf(at int) *habit {
	if h := n.habits[at]; h != nil {
		return h
	}
	h, ofCourse := &habit{byCourse: true}, map[string]string{}
	for _, e := range n.entries {
		text := e.rows[0].cell(at)
		if h.values.add(text); strings.EqualFold(text, "open") {
			h.open = text
		}
		first, seen := ofCourse[e.code]
		h.byCourse, ofCourse[e.code] = h.byCourse && (!seen || first == text), text
	}
	h.byCourse, n.habits[at] = h.byCourse && len(ofCourse) < len(n.entries), h
	return h
}

func (n *namingColumns) commonest(at int) string { return n.habitOf(at).values.best }

// isOfOneSection reports a value that a duplicate has brought along from a column in which no two sections agree, such as a link.
func (n *namingColumns) isOfOneSection(at int, value string) bool {
	counts := n.habitOf(at).values.counts
	return counts[value] > 0 && len(n.entries) > 2 && mostly(len(counts), len(n.entries))
}

// shared is what all the list's sections say in a column, or else what those of the course do in a column that always goes by course.
func (n *namingColumns) shared(at int, model *entry, isSibling bool) string {
	if h := n.habitOf(at); len(n.entries) > 1 && len(h.values.counts) == 1 || isSibling && h.byCourse {
		return model.rows[0].cell(at)
	}
	return ""
}

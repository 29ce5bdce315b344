package layout

import (
	"html"
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/compound"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
)

func isCodeWithTitle(text string) bool {
	name, ok := compound.Course(text)
	return ok && !name.Title.IsZero()
}

// readCourseNames takes apart courses and sections that are written like "GEO 100-A - Tides".
func (l *List) readCourseNames() {
	hadSections := l.Has(wb.Section)
	describes := l.Has(wb.Title) && !l.chosen && meaningOf(l.Header[l.columns[wb.Title][0]]).notions == "about"
	for _, field := range []wb.Field{wb.Course, wb.Section, wb.Title} {
		columns := l.columns[field]
		if len(columns) != 1 || l.Fields[columns[0]] != field {
			continue
		}
		// In a list of enrolments, each spelling is in many rows.
		parsed := map[string]compound.Name{}
		isCompound := func(text string) bool {
			name, ok := compound.Course(text)
			hasSection := !name.Section.IsZero() && (field != wb.Course || !hadSections)
			return ok && (!name.Title.IsZero() || !name.Reference.IsZero() || hasSection && l.Table == wb.Courses && isLongSection(text, name))
		}
		if values := sampleOf(l.Rows, columns[0]); !values.mostly(isCompound) || !slices.ContainsFunc(values, isCompound) {
			continue
		}
		for i := range l.Rows {
			row := &l.Rows[i]
			text := l.text(row, field)
			name, seen := parsed[text]
			if !seen {
				if found, ok := compound.Course(text); ok {
					name = found
				}
				parsed[text] = name
			}
			if !name.Code.IsZero() {
				l.readName(row, field, text, name, hadSections, describes)
			}
		}
	}
}

// isLongSection is false for "GEO-100-A", which the merger divides by itself.
func isLongSection(text string, name compound.Name) bool {
	return len(name.Section.In(text)) > 3 || strings.Contains(text, "*")
}

func (l *List) readName(row *Row, field wb.Field, text string, name compound.Name, hadSections, describes bool) {
	column, code := l.columns[field][0], strings.ReplaceAll(name.Code.In(text), "*", " ")
	own := l.text(row, wb.Course)
	if own == "" {
		own = l.text(row, wb.Subject) + " " + l.text(row, wb.Number)
	}
	isOwn := wb.Key(own) == wb.Key(code)
	switch {
	case field == wb.Course:
		row.read(wb.Course, code)
		if !name.Section.IsZero() && !hadSections {
			l.readPart(row, wb.Section, column, name.Section.In(text))
		}
	case field == wb.Section && !name.Section.IsZero() && (isOwn || !hasDigit(own) && strings.TrimSpace(own) != ""):
		row.read(wb.Section, name.Section.In(text))
		if !isOwn {
			l.readPart(row, wb.Course, column, code)
			l.readPart(row, wb.Title, column, own)
		}
	case field == wb.Title && isOwn && !name.Title.IsZero():
		row.read(wb.Title, name.Title.In(text))
		if !name.Section.IsZero() && !hadSections {
			l.readPart(row, wb.Section, column, name.Section.In(text))
		}
		return
	default:
		return
	}
	// A description is taken for the title only for want of one.
	if !name.Title.IsZero() && (l.text(row, wb.Title) == "" || describes) {
		l.readPart(row, wb.Title, column, name.Title.In(text))
	}
	if !name.Reference.IsZero() && l.Table == wb.Courses && l.text(row, wb.Reference) == "" {
		l.readPart(row, wb.Reference, column, name.Reference.In(text))
	}
}

// readSurnameLists serves a list that names instructors by their surnames alone, in which "Lee, Roy" are two.
func (l *List) readSurnameLists() {
	if len(l.columns[wb.InstructorList]) != 1 || l.Has(wb.FirstName, wb.LastName) {
		return
	}
	var alone, pairs []string
	for _, text := range l.Sample(wb.InstructorList) {
		switch {
		case words.Nobody(text):
		case strings.ContainsAny(text, ";\n"):
			return
		case strings.Contains(text, ","):
			pairs = append(pairs, text)
		case !strings.Contains(text, " "):
			alone = append(alone, text)
		}
	}
	// Many lone names show it, if one of them also stands where a given name would.
	followsComma := func(pair string) bool {
		return slices.ContainsFunc(wb.Split(pair, ",")[1:], func(name string) bool { return slices.Contains(alone, name) })
	}
	if len(alone) < 2 || 2*len(alone) < len(pairs) || len(alone) < 10 && !slices.ContainsFunc(pairs, followsComma) || pairs == nil {
		return
	}
	for i := range l.Rows {
		if text := l.text(&l.Rows[i], wb.InstructorList); strings.Contains(text, ",") {
			l.Rows[i].read(wb.InstructorList, strings.ReplaceAll(text, ",", ";"))
		}
	}
	l.note(l.columns[wb.InstructorList][0], "{list}: Many cells in {column} hold only a surname, so commas were read as dividing people: {examples}.", examples(pairs))
}

// readEscapedTitles serves a list that was taken from a web page, with its "&amp;".
func (l *List) readEscapedTitles() {
	for i := 0; l.Has(wb.Title) && i < len(l.Rows); i++ {
		if text := l.text(&l.Rows[i], wb.Title); strings.Contains(text, "&amp;") || strings.Contains(text, "&#") || strings.Contains(text, "&quot;") {
			l.Rows[i].read(wb.Title, html.UnescapeString(text))
		}
	}
}

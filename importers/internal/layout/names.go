package layout

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/compound"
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

package cells

import (
	"fmt"
	"html"
	"path"
	"strconv"
	"strings"
	"sync"
)

// xlsx holds what the sheets of a workbook share.
type xlsx struct {
	parts    archive
	strings  []string
	formats  []numberFormat
	from1904 bool
	budget   budget
}

func readXLSX(parts archive) (*Book, error) {
	x := &xlsx{parts: parts}
	targets, err := x.readRelations()
	if err != nil {
		return nil, err
	}
	content, err := parts.text("xl/workbook.xml")
	if err != nil {
		return nil, err
	}
	book := &Book{}
	var sources []string
	m := markup{rest: content}
	for m.next() {
		switch {
		case m.starts("workbookPr"):
			x.from1904 = m.attribute("date1904") == "1" || m.attribute("date1904") == "true"
		case m.starts("sheet"):
			id, state := m.attribute("id"), m.attribute("state")
			book.Sheets = append(book.Sheets, Sheet{Name: m.attribute("name"), Hidden: state != "" && state != "visible"})
			sources = append(sources, targets[id])
			// No part is unzipped twice, which would escape the limit.
			delete(targets, id)
		}
	}
	if err := m.err(); err != nil {
		return nil, err
	}
	return book, x.readSheets(book.Sheets, sources)
}

func (x *xlsx) readSheets(sheets []Sheet, sources []string) error {
	faults := make([]error, len(sheets))
	var readers sync.WaitGroup
	for i := range sheets {
		readers.Go(func() { sheets[i].Rows, faults[i] = x.readSheet(sources[i]) })
	}
	readers.Wait()
	for i, err := range faults {
		if err != nil {
			return fmt.Errorf("sheet %s: %w", sheets[i].Name, err)
		}
	}
	return nil
}

// readRelations loads the shared strings and the styles, and returns each other part's name by its id.
func (x *xlsx) readRelations() (map[string]string, error) {
	content, err := x.parts.text("xl/_rels/workbook.xml.rels")
	if err != nil {
		return nil, err
	}
	targets, seen := map[string]string{}, map[string]bool{}
	m := markup{rest: content}
	for m.next() && err == nil {
		if !m.starts("Relationship") {
			continue
		}
		target := m.attribute("Target")
		if !strings.HasPrefix(target, "/") && x.parts[partKey(target)] == nil {
			target = path.Join("xl", target)
		}
		if seen[partKey(target)] {
			continue
		}
		seen[partKey(target)] = true
		switch path.Base(m.attribute("Type")) {
		case "sharedStrings":
			err = x.readStrings(target)
		case "styles":
			err = x.readFormats(target)
		default:
			targets[m.attribute("Id")] = target
		}
	}
	if err != nil {
		return nil, err
	}
	return targets, m.err()
}

func (x *xlsx) readStrings(part string) error {
	content, err := x.parts.text(part)
	m := markup{rest: content}
	for m.next() && err == nil {
		if m.starts("si") {
			x.strings = append(x.strings, richText(&m))
			err = x.budget.spend(1)
		}
	}
	if err != nil || content == "" {
		return err
	}
	return m.err()
}

// richText joins the runs of the string that has just opened, without their phonetic guides.
func richText(m *markup) string {
	text := ""
	if m.closes {
		return text
	}
	for outside := m.depth - 1; m.depth > outside && m.next(); {
		if m.starts("rPh") {
			m.skip()
		} else if m.name == "t" && !m.opens && len(text) <= maxCellLength {
			text += m.text
		}
	}
	return unescapeCell(text)
}

// unescapeCell undoes XML's escapes and Excel's own, such as _x000D_. Its
// result shares no memory with the part, which can then be freed.
func unescapeCell(text string) string {
	text = html.UnescapeString(text)
	if !strings.Contains(text, "_x") {
		return strings.Clone(text)
	}
	var plain strings.Builder
	for i := 0; i < len(text); i++ {
		if rest := text[i:]; len(rest) >= 7 && strings.HasPrefix(rest, "_x") && rest[6] == '_' {
			if code, err := strconv.ParseUint(rest[2:6], 16, 16); err == nil {
				plain.WriteRune(rune(code))
				i += 6
				continue
			}
		}
		plain.WriteByte(text[i])
	}
	return plain.String()
}

func (x *xlsx) readFormats(part string) error {
	content, err := x.parts.text(part)
	own := map[string]numberFormat{}
	inCellFormats := false
	for m := (markup{rest: content}); m.next(); {
		switch {
		case m.starts("numFmt"):
			own[m.attribute("numFmtId")] = parseNumberFormat(m.attribute("formatCode"))
		case m.name == "cellXfs":
			inCellFormats = !m.closes
		case inCellFormats && m.starts("xf"):
			id := m.attribute("numFmtId")
			format, ok := own[id]
			if !ok {
				format = builtInFormat(id)
			}
			x.formats = append(x.formats, format)
		}
	}
	return err
}

func (x *xlsx) readSheet(part string) ([]Row, error) {
	content, err := x.parts.text(part)
	if err != nil {
		return nil, err
	}
	b := builder{budget: &x.budget}
	number, column := 0, 0
	m := markup{rest: content}
	for b.err == nil && m.next() {
		switch {
		case m.starts("c"):
			var text string
			column, text = x.readCell(&m, column)
			b.set(number, column, text)
			column++
		case m.name == "row":
			if m.opens {
				stated, _ := strconv.Atoi(m.attribute("r"))
				number, column = max(number+1, stated), 0
			}
			if m.closes {
				b.endRow(number)
			}
		case m.starts("mergeCell"):
			from, to, _ := strings.Cut(m.attribute("ref"), ":")
			left, top := ColumnNumber(from)
			right, bottom := ColumnNumber(to)
			b.merged = append(b.merged, area{count(top), left, count(bottom), right})
		}
	}
	if b.err == nil {
		b.err = m.err()
	}
	return b.finish()
}

// Uncalculated stands for a formula that was saved without its result.
const Uncalculated = "#UNCALCULATED!"

// readCell reads the cell that has just opened, which lies in the given column unless it says otherwise.
func (x *xlsx) readCell(m *markup, column int) (int, string) {
	var kind, style, value string
	for rest := m.attributes; rest != ""; {
		var name, text string
		switch name, text, rest = nextAttribute(rest); name {
		case "r":
			column, _ = ColumnNumber(text)
		case "t":
			kind = text
		case "s":
			style = text
		}
	}
	if m.closes {
		return column, ""
	}
	if text, plain := m.takeWhole("<v>", "</v></c>"); plain {
		return column, x.cellText(kind, style, text)
	}
	if text, plain := m.takeWhole("<is><t>", "</t></is></c>"); plain {
		return column, unescapeCell(text)
	}
	formula := false
	for outside := m.depth - 1; m.depth > outside && m.next(); {
		switch {
		case m.starts("is"):
			kind, value = "inlineStr", richText(m)
		case m.name == "v" && !m.opens:
			value = m.text
		case m.name == "f":
			formula = true
		}
	}
	if formula && value == "" && kind != "str" {
		return column, Uncalculated
	}
	return column, x.cellText(kind, style, value)
}

func (x *xlsx) cellText(kind, style, value string) string {
	switch {
	case value == "" || kind == "inlineStr":
		return value
	case kind == "s":
		if i, err := strconv.Atoi(value); err == nil && i >= 0 && i < len(x.strings) {
			return x.strings[i]
		}
		return "#REF!"
	case kind == "b":
		return strings.ToUpper(strconv.FormatBool(value != "0"))
	case kind == "d":
		return isoText(value)
	case kind == "str" || kind == "e":
		return unescapeCell(value)
	}
	var format numberFormat
	if style != "" {
		if i, err := strconv.Atoi(style); err == nil && i >= 0 && i < len(x.formats) {
			format = x.formats[i]
		}
	}
	return format.text(value, x.from1904)
}

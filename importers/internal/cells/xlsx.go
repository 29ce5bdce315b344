package cells

import (
	"html"
	"path"
	"strconv"
	"strings"
	"sync"

	"github.com/termweave/termweave/timetable/message"
)

// xlsx holds what the sheets of a workbook share.
type xlsx struct {
	parts    archive
	strings  []string
	formats  []numberFormat
	from1904 bool
	// stale is set when the file does not vouch for its formulas' results.
	stale         bool
	decoratesText bool
	budget        budget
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
		case m.starts("extLst"):
			// Extensions reuse names such as workbookPr, in namespaces of their own.
			m.skip()
		case m.starts("workbookPr"):
			x.from1904 = x.from1904 || isTrue(m.attribute("date1904"))
		case m.starts("calcPr"):
			x.stale = asksForCalculation(&m)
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
		readers.Go(func() { faults[i] = x.readSheet(&sheets[i], sources[i]) })
	}
	readers.Wait()
	for i, err := range faults {
		if err != nil {
			return message.Error("sheet {sheet}: {cause}", message.With("sheet", sheets[i].Name), message.Cause("cause", err))
		}
	}
	return nil
}

// readRelations loads the shared strings and the styles, and returns each other part's name by its id.
//
//wording:fixed The format's own names.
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
			x.strings = append(x.strings, strings.Clone(richText(&m)))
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

// unescapeCell undoes XML's escapes and Excel's own, such as _x000D_.
func unescapeCell(text string) string {
	text = html.UnescapeString(text)
	if !strings.Contains(text, "_x") {
		return text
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
		case m.starts("dxfs") || m.starts("extLst"):
			m.skip()
		case m.starts("numFmt"):
			own[m.attribute("numFmtId")] = parseNumberFormat(m.attribute("formatCode"))
		case m.name == "cellXfs":
			inCellFormats = !m.closes
		case inCellFormats && m.starts("xf"):
			id := m.attribute("numFmtId")
			format, ok := own[id]
			if !ok {
				format = builtInFormat(id)
				own[id] = format
			}
			x.decoratesText = x.decoratesText || format.aroundText != [2]string{}
			x.formats = append(x.formats, format)
		}
	}
	return err
}

func isTrue(attribute string) bool { return attribute == "1" || attribute == "true" }

// asksForCalculation reads the calcPr element that has just opened.
func asksForCalculation(m *markup) bool {
	isOff := func(name string) bool { return m.attribute(name) != "" && !isTrue(m.attribute(name)) }
	return isTrue(m.attribute("fullCalcOnLoad")) || isOff("calcCompleted") || m.attribute("calcMode") == "manual" && isOff("calcOnSave")
}

package cells

import (
	"cmp"
	"strconv"
	"strings"
)

// xlsxSheet reads one sheet of a workbook.
type xlsxSheet struct {
	*xlsx
	*builder
	markup
	number, column int
}

func (x *xlsx) readSheet(sheet *Sheet, part string) error {
	return readJudgingFormulas(sheet, &x.budget, x.stale, func(b *builder) {
		s := xlsxSheet{xlsx: x, builder: b}
		err := x.parts.eachStretch(part, func(stretch string) bool {
			s.rest = stretch
			s.walk()
			return b.err == nil
		})
		b.err = cmp.Or(err, b.err, s.markup.err())
	})
}

func (s *xlsxSheet) walk() {
	for s.builder.err == nil && s.next() {
		switch {
		case s.starts("c"):
			text := s.readCell()
			s.set(s.number, s.column, text)
			s.column++
		case s.name == "row":
			if s.opens {
				s.startRow()
			}
			if s.closes {
				s.endRow(s.number)
			}
		case s.starts("col") && isTrue(s.attribute("hidden")):
			s.marks.hideColumns(count(s.attribute("min"))-1, count(s.attribute("max"))-1)
		case s.starts("mergeCell"):
			from, to, _ := strings.Cut(s.attribute("ref"), ":")
			left, top := ColumnNumber(from)
			right, bottom := ColumnNumber(to)
			s.merged = append(s.merged, area{count(top), left, count(bottom), right})
		}
	}
}

func (s *xlsxSheet) startRow() {
	s.number, s.column, s.hidden = s.number+1, 0, false
	for rest := s.attributes; rest != ""; {
		var name, text string
		switch name, text, rest = nextAttribute(rest); name {
		case "r":
			stated, _ := strconv.Atoi(text)
			s.number = max(s.number, stated)
		case "hidden":
			s.hidden = s.hidden || isTrue(text)
		case "ht":
			s.hidden = s.hidden || text == "0"
		}
	}
}

// readCell reads the cell that has just opened, and moves to its column if it names one.
func (s *xlsxSheet) readCell() string {
	var kind, style, value string
	for rest := s.attributes; rest != ""; {
		var name, text string
		switch name, text, rest = nextAttribute(rest); name {
		case "r":
			s.column, _ = ColumnNumber(text)
		case "t":
			kind = text
		case "s":
			style = text
		}
	}
	if s.closes {
		return ""
	}
	if text, plain := s.takeWhole("<v>", "</v></c>"); plain {
		return s.cellText(kind, style, text)
	}
	if text, plain := s.takeWhole("<is><t>", "</t></is></c>"); plain {
		return s.decorated(style, unescapeCell(text))
	}
	formula, saved := false, false
	for outside := s.depth - 1; s.depth > outside && s.next(); {
		switch {
		case s.starts("is"):
			kind, value, saved = "inlineStr", richText(&s.markup), true
		case s.name == "v":
			if saved = true; !s.opens {
				value = s.text
			}
		case s.name == "f":
			formula = true
		case s.starts("extLst"):
			s.skip()
		}
	}
	text := s.cellText(kind, style, value)
	if !formula {
		return text
	}
	// Only a text can be empty, and even that is saved as an empty value.
	if isText := kind == "str" || kind == "inlineStr"; !saved || value == "" && !isText {
		return Uncalculated
	}
	if kind == "s" || kind == "b" {
		value = text
	}
	if !s.accepts(s.number, s.column, value) {
		return Uncalculated
	}
	return text
}

func (s *xlsxSheet) cellText(kind, style, value string) string {
	switch {
	case value == "":
		return ""
	case kind == "s":
		if i, err := strconv.Atoi(value); err == nil && i >= 0 && i < len(s.strings) {
			s.repeats.lasting = s.strings[i]
			return s.decorated(style, s.strings[i])
		}
		return "#REF!"
	case kind == "inlineStr":
		return s.decorated(style, value)
	case kind == "str":
		return s.decorated(style, unescapeCell(value))
	case kind == "e":
		return unescapeCell(value)
	case kind == "b":
		return strings.ToUpper(strconv.FormatBool(value != "0" && value != "false"))
	case kind == "d":
		s.marks.noteTemporal(s.column)
		return isoText(value)
	}
	return s.numberText(s.column, s.format(style), value, s.from1904)
}

var general numberFormat

func (x *xlsx) format(style string) *numberFormat {
	if style != "" {
		if i, err := strconv.Atoi(style); err == nil && i >= 0 && i < len(x.formats) {
			return &x.formats[i]
		}
	}
	return &general
}

func (x *xlsx) decorated(style, text string) string {
	if !x.decoratesText {
		return text
	}
	return x.format(style).decorated(text)
}

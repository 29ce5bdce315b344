package amend

import (
	"bytes"
	"maps"
	"slices"
	"strings"

	"golang.org/x/text/encoding/htmlindex"

	"github.com/termweave/termweave/importers/internal/cells"
	"github.com/termweave/termweave/internal/ground/formula"
	"github.com/termweave/termweave/timetable/message"
)

// textFile is a delimited file, cut into the bytes of its rows.
type textFile struct {
	encoding  string
	separator byte
	// head is the byte order mark, and any line that names the separator.
	head []byte
	// rows and ends are counted from 0. The last row may have no end.
	rows, ends [][]byte
	// quotes has a vote for each column: above 0 when it quotes even what does not need it.
	quotes map[int]int
}

// Text amends a delimited file. The rows that do not change keep their bytes.
func Text(data []byte, encoding string, c *Changes) ([]byte, error) {
	f, err := cutText(data, encoding)
	if err != nil {
		return nil, err
	}
	var rows, ends [][]byte
	for i := range f.rows {
		row, number := f.rows[i], i+1
		if c.Edited[number] != nil {
			if row, err = f.edit(row, c.Edited[number]); err != nil {
				return nil, err
			}
		}
		if !c.Dropped[number] {
			rows, ends = append(rows, row), append(ends, f.ends[i])
		}
		for _, added := range c.Added[number] {
			if row, err = f.edit(f.rows[added.Like-1], added.Cells); err != nil {
				return nil, err
			}
			rows, ends = append(rows, row), append(ends, f.ends[i])
		}
	}
	out := bytes.NewBuffer(slices.Clone(f.head))
	for i, row := range rows {
		out.Write(row)
		switch {
		case i == len(rows)-1:
			out.Write(f.ends[len(f.ends)-1])
		case len(ends[i]) > 0:
			out.Write(ends[i])
		case len(f.ends[0]) > 0:
			out.Write(f.ends[0])
		default:
			end, _ := f.encode("\n")
			out.Write(end)
		}
	}
	return out.Bytes(), nil
}

func cutText(data []byte, encoding string) (*textFile, error) {
	f := &textFile{encoding: encoding, quotes: map[int]int{}}
	if mark, err := f.encode("\ufeff"); err == nil && bytes.HasPrefix(data, mark) {
		f.head, data = mark, data[len(mark):]
	}
	text, err := cells.Decode(data, encoding)
	if err != nil {
		return nil, err
	}
	var linesBefore int
	var lines []int
	f.separator, linesBefore, lines = cells.Records(text)
	feed, _ := f.encode("\n")
	back, _ := f.encode("\r")
	line, end := cutLines(data, linesBefore, back, feed)
	f.head, data = slices.Concat(f.head, line, end), data[len(line)+len(end):]
	for _, count := range lines {
		line, end = cutLines(data, count, back, feed)
		f.rows, f.ends, data = append(f.rows, line), append(f.ends, end), data[len(line)+len(end):]
	}
	const sampled = 200
	for _, row := range f.rows[min(1, len(f.rows)-1):min(sampled, len(f.rows))] {
		for column, field := range f.fields(row) {
			if inner, quoted := unquote(field); quoted && !f.needsQuotes(inner) {
				f.quotes[column]++
			} else if !quoted && inner != "" {
				f.quotes[column]--
			}
		}
	}
	return f, nil
}

// cutLines returns the first few lines, and apart from them the end of the last.
func cutLines(data []byte, count int, back, feed []byte) (lines, end []byte) {
	for at, unit := 0, len(feed); count > 0 && at+unit <= len(data); at += unit {
		from := at
		switch rest := data[at:]; {
		case bytes.HasPrefix(rest, back) && bytes.HasPrefix(rest[unit:], feed):
			at += unit
		case !bytes.HasPrefix(rest, back) && !bytes.HasPrefix(rest, feed):
			continue
		}
		if count--; count == 0 {
			return data[:from], data[from : at+unit]
		}
	}
	if count == 0 {
		return nil, nil
	}
	return data, nil
}

func (f *textFile) fields(row []byte) []string {
	// The whole file has been decoded already.
	text, _ := cells.Decode(row, f.encoding)
	return cells.Fields(text, f.separator)
}

func (f *textFile) encode(text string) ([]byte, error) {
	encoding, err := htmlindex.Get(f.encoding)
	if err != nil {
		return nil, err
	}
	return encoding.NewEncoder().Bytes([]byte(text))
}

func (f *textFile) edit(row []byte, changed Cells) ([]byte, error) {
	fields := f.fields(row)
	for _, column := range slices.Sorted(maps.Keys(changed)) {
		for len(fields) <= column {
			fields = append(fields, "")
		}
		text := changed[column].Text
		if _, err := f.encode(text); err != nil {
			return nil, message.Error("{text, quoted} has letters that the file's encoding, {encoding}, lacks; spell it without them, or write an .xlsx file",
				message.With("text", text), message.With("encoding", f.encoding))
		}
		fields[column] = f.field(text, fields[column], column)
	}
	return f.encode(strings.Join(fields, string(f.separator)))
}

// field writes the text with the quotation marks, leading spaces and line ends of the field that it replaces.
func (f *textFile) field(text, old string, column int) string {
	inner, quoted := unquote(old)
	lead := old[:len(old)-len(strings.TrimLeft(old, " "))]
	if strings.HasPrefix(inner, `="`) && text != "" && !f.needsQuotes(text) {
		// It keeps a spreadsheet from dropping zeros.
		if text = `="` + text + `"`; !quoted {
			return lead + text
		}
	} else {
		// Empty lines only hold the places of other meetings.
		rest := strings.TrimLeft(text, "\n")
		text = text[:len(text)-len(rest)] + formula.Guard(rest)
	}
	if strings.Contains(old, "\r\n") {
		text = strings.ReplaceAll(text, "\n", "\r\n")
	}
	if inner == "" && !quoted || f.needsQuotes(inner) {
		quoted = f.quotes[column] > 0
	}
	if quoted || f.needsQuotes(text) || text == "" && f.separator == ' ' {
		text = `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
	}
	if inner == "" {
		return text
	}
	return lead + text
}

func (f *textFile) needsQuotes(text string) bool {
	return strings.ContainsAny(text, "\"\r\n"+string(f.separator))
}

func unquote(field string) (inner string, quoted bool) {
	if field = strings.Trim(field, " "); len(field) > 1 && field[0] == '"' && field[len(field)-1] == '"' {
		return field[1 : len(field)-1], true
	}
	return field, false
}

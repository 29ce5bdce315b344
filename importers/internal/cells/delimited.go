package cells

import (
	"fmt"
	"strings"

	"github.com/termweave/termweave/internal/ground/formula"
	"github.com/termweave/termweave/timetable/message"
)

// readDelimited reads CSV and its kin. encoding/csv must either refuse the
// stray quotes that real exports have, or let an unclosed one swallow the rest of the file.
func readDelimited(text string) ([]Row, error) {
	separator, text, _ := findSeparator(text)
	b := builder{budget: &budget{}, rows: make([]Row, 0, min(strings.Count(text, "\n")+1, maxRows+headingRows))}
	var fields []string
	for number := 1; text != "" && b.err == nil; number++ {
		var closed bool
		if fields, text, closed = nextRecord(text, separator, fields[:0]); !closed {
			open := fields[len(fields)-1]
			if len(b.rows) == 0 {
				return nil, message.Error("row {row} opens a quotation mark that is never closed, at {text, quoted}; close or remove it",
					message.With("row", number), message.With("text", fmt.Sprintf("%.30s", open)))
			}
			// The fault stays within its line, so that the other rows can be read.
			open, text, _ = strings.Cut(open, "\n")
			fields = append(fields[:len(fields)-1], strings.Split(open, string(separator))...)
		}
		if isFence := strings.HasPrefix(fields[0], "```"); !isFence {
			for column, field := range fields {
				b.set(number, column, unguard(field))
			}
		}
		if b.endRow(number); !closed {
			b.rows[len(b.rows)-1].Unclosed = true
		}
	}
	return b.finish()
}

// findSeparator also returns the rows with plain line ends, and counts the lines before them.
func findSeparator(text string) (separator byte, rows string, linesBefore int) {
	text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
	if first, rest, _ := strings.Cut(text, "\n"); len(strings.Trim(first, `"`)) == 5 && strings.EqualFold(strings.Trim(first, `"`)[:4], "sep=") {
		return strings.Trim(first, `"`)[4], rest, 1
	}
	return guessSeparator(text), text, 0
}

// unguard undoes the two ways in which exports keep a spreadsheet from calculating text.
func unguard(field string) string {
	if len(field) >= 3 && strings.HasPrefix(field, `="`) && strings.HasSuffix(field, `"`) {
		return field[2 : len(field)-1]
	}
	return formula.Unguard(field)
}

// nextRecord appends the first record's fields, of which there is at least one.
func nextRecord(text string, separator byte, fields []string) (_ []string, rest string, closed bool) {
	for {
		text = strings.TrimLeft(text, " ")
		field, quoted := "", false
		if strings.HasPrefix(text, `"`) {
			end := closingQuote(text)
			if end < 0 {
				return append(fields, text), "", false
			}
			after := text[end+1:]
			if separator != ' ' {
				after = strings.TrimLeft(after, " ")
			}
			switch quoted = after == "" || after[0] == separator || after[0] == '\n'; {
			case quoted:
				field, text = strings.ReplaceAll(text[1:end], `""`, `"`), after
			case strings.Contains(text[:end], "\n"):
				return append(fields, text), "", false
			}
		}
		end := 0
		for end < len(text) && text[end] != separator && text[end] != '\n' {
			end++
		}
		if !quoted {
			field = text[:end]
		}
		fields = append(fields, field)
		if end == len(text) {
			return fields, "", true
		}
		if text[end] == '\n' {
			return fields, text[end+1:], true
		}
		text = text[end+1:]
	}
}

func closingQuote(text string) int {
	for i := 1; i < len(text); i++ {
		if text[i] != '"' {
			continue
		}
		if !strings.HasPrefix(text[i+1:], `"`) {
			return i
		}
		i++
	}
	return -1
}

// guessSeparator picks the one that gives most of the first rows the same number of fields.
func guessSeparator(text string) byte {
	best, bestScore := byte(','), 0
	for _, separator := range []byte("\t;,| ") {
		widths := map[int]int{}
		records, split, withDigits := 0, 0, 0
		for rest := text[:min(len(text), 1<<18)]; rest != "" && records < 60; {
			var fields []string
			if fields, rest, _ = nextRecord(rest, separator, nil); len(fields) == 1 && fields[0] == "" {
				continue
			}
			records++
			if len(fields) > 1 {
				widths[len(fields)]++
				split++
			}
			if strings.ContainsAny(fields[0], "0123456789") {
				withDigits++
			}
		}
		// Spaces also lie within names, so they separate only columns of codes.
		if separator == ' ' && (bestScore > 0 || split < records || withDigits < records-1) {
			continue
		}
		for width, rows := range widths {
			if score := (2*split+rows)*100 + min(width, 99); score > bestScore {
				best, bestScore = separator, score
			}
		}
	}
	return best
}

package cells

import "strings"

// Decode turns the bytes of a text file into text, as Read does.
func Decode(data []byte, encoding string) (string, error) { return decode(data, encoding) }

// Records returns a delimited text's separator, the lines before its first row, and the lines that each row takes.
func Records(text string) (separator byte, linesBefore int, lines []int) {
	separator, text, linesBefore = findSeparator(text)
	for text != "" {
		fields, rest, closed := nextRecord(text, separator, nil)
		if !closed {
			// As in reading, a quotation mark that is never closed ends with its line.
			_, rest, _ = strings.Cut(fields[len(fields)-1], "\n")
		}
		lines, text = append(lines, 1+strings.Count(strings.TrimSuffix(text[:len(text)-len(rest)], "\n"), "\n")), rest
	}
	return separator, linesBefore, lines
}

// Fields cuts one row at its separators. The fields keep their quotation marks and spaces.
func Fields(row string, separator byte) (fields []string) {
	from := 0
	for at := range len(row) {
		if row[at] != separator || separator == ' ' && strings.Trim(row[from:at], " ") == "" {
			continue
		}
		if _, _, closed := nextRecord(row[from:at], separator, nil); closed {
			fields, from = append(fields, row[from:at]), at+1
		}
	}
	return append(fields, row[from:])
}

package entering

import (
	"regexp"
	"slices"
	"strings"
)

// A spreadsheet quotes a cell only when it must, so a quote elsewhere is the user's own.
var quotedCell = regexp.MustCompile(`^"((?:[^"]|"")*)"(?:[\t\n]|$)`)

// readCells reads the clipboard's text as spreadsheets write it. Blank rows stay, so that rows keep their numbers.
func readCells(text string) [][]string {
	text = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\ufeff", "").Replace(text)
	var rows [][]string
	var row []string
	for text != "" {
		end := strings.IndexAny(text, "\t\n") + 1
		if end == 0 {
			end = len(text)
		}
		cell := text[:end]
		if text[0] == '"' {
			if quoted := quotedCell.FindStringSubmatch(text); quoted != nil && strings.ContainsAny(quoted[1], "\t\n\"") {
				cell, end = strings.ReplaceAll(quoted[1], `""`, `"`), len(quoted[0])
			}
		}
		row = append(row, strings.Join(strings.Fields(cell), " "))
		if text[end-1] != '\t' || end == len(text) {
			rows, row = append(rows, row), nil
		}
		text = text[end:]
	}
	return rows
}

func isBlank(row []string) bool {
	return !slices.ContainsFunc(row, func(cell string) bool { return cell != "" })
}

// writeCells is the inverse of readCells. A space keeps a spreadsheet from taking a name for a formula.
func writeCells(rows [][]string) string {
	var text strings.Builder
	for _, row := range rows {
		text.WriteString(strings.Join(each(row, func(cell string) string {
			if cell != "" && strings.ContainsRune("=+-@", rune(cell[0])) {
				cell = " " + cell
			}
			if strings.ContainsAny(cell, "\t\r\n\"") {
				return `"` + strings.ReplaceAll(cell, `"`, `""`) + `"`
			}
			return cell
		}), "\t"))
		text.WriteByte('\n')
	}
	return text.String()
}

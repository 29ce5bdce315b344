package cells

import (
	"regexp"
	"strings"
)

// A spreadsheet quotes a copied cell only when it must, so a quote elsewhere is the user's own.
var quotedCell = regexp.MustCompile(`^"((?:[^"]|"")*)"(?:[\t\n]|$)`)

// ReadClipboard reads cells as spreadsheets copy them: divided by tabs alone, so that a name keeps its commas.
func ReadClipboard(text string) ([]Row, error) {
	text = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\ufeff", "").Replace(text)
	b := builder{budget: &budget{}}
	for number, column := 1, 0; text != "" && b.err == nil; {
		end := strings.IndexAny(text, "\t\n") + 1
		if end == 0 {
			end = len(text)
		}
		cell := strings.TrimRight(text[:end], "\t\n")
		if text[0] == '"' {
			if quoted := quotedCell.FindStringSubmatch(text); quoted != nil && strings.ContainsAny(quoted[1], "\t\n\"") {
				cell, end = strings.ReplaceAll(quoted[1], `""`, `"`), len(quoted[0])
			}
		}
		b.set(number, column, cell)
		if column++; text[end-1] != '\t' || end == len(text) {
			b.endRow(number)
			number, column = number+1, 0
		}
		text = text[end:]
	}
	return b.finish()
}

package importers

import (
	"slices"
	"strconv"
	"strings"

	"github.com/termweave/termweave/importers/internal/layout"
	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable/message"
)

// Answer is what the user has said about a fault. It can be kept for files with the same header. The files are never changed.
type Answer struct {
	Kind AnswerKind
	// Key is that of the Layout for which it holds, or empty for every list that has the column.
	Key string
	// Column is a heading, a letter, a number or a field.
	Column string
	// Value is what the cells hold. An answer that skips rows may leave it empty, for any value.
	Value string
	// Text is what is read in its place.
	Text string
	// Row and Fingerprint are those of the FaultyRow that a correction is for. It is found again wherever it has moved, as long as it is unchanged.
	Row         int
	Fingerprint string
	// Fault is the Kind of the Fault whose rows are skipped.
	Fault string
}

// AnswerKind is what an Answer does.
type AnswerKind string

// The kinds of answer.
const (
	// Meaning reads Text wherever the column has Value.
	Meaning AnswerKind = "meaning"
	// Correction reads Text in one cell.
	Correction AnswerKind = "correction"
	// Skipping leaves out the rows that have a fault, as Options.SkipBadRows does for all.
	Skipping AnswerKind = "skipping"
)

// ParseMeaning reads COLUMN:VALUE=MEANING. The meaning may be empty.
func ParseMeaning(text string) (Answer, error) {
	column, rest, _ := strings.Cut(text, ":")
	at := strings.LastIndexByte(rest, '=')
	if strings.TrimSpace(column) == "" || at < 0 || strings.TrimSpace(rest[:at]) == "" {
		return Answer{}, misuse("{text, quoted} does not say what a value means; write COLUMN:VALUE=MEANING, such as Day:Mnday=Mon", message.With("text", text))
	}
	return Answer{Kind: Meaning, Column: strings.TrimSpace(column), Value: workbook.Clean(rest[:at]), Text: rest[at+1:]}, nil
}

// Say describes the answer.
func (a Answer) Say() message.Text {
	column, value, text := message.With("column", a.Column), message.With("value", a.Value), message.With("text", a.Text)
	switch {
	case a.Kind == Meaning && a.Text == "":
		return message.New("{column} {value, quoted} is read as empty", column, value)
	case a.Kind == Meaning:
		return message.New("{column} {value, quoted} is read as {text, quoted}", column, value, text)
	case a.Kind == Correction:
		return message.New("{column} {value, quoted} is corrected to {text, quoted}", column, value, text)
	case a.Value != "":
		return message.New("Rows with {column} {value, quoted} are skipped", column, value)
	case a.Column != "":
		return message.New("Rows with a fault in {column} are skipped", column)
	}
	return message.New("Rows with a fault of one kind are skipped")
}

// Answered is an answer that was put to use.
type Answered struct {
	Answer
	// Rows counts those that it was used for.
	Rows int
}

// tallyOfAnswers counts the rows for which each answer is used.
type tallyOfAnswers map[Answer]int

func (t tallyOfAnswers) inOrder(answers []Answer) (used []Answered) {
	for _, a := range answers {
		if t[a] > 0 && !slices.Contains(used, Answered{a, t[a]}) {
			used = append(used, Answered{a, t[a]})
		}
	}
	return used
}

func (a Answer) columnsIn(l *layout.List) []int {
	if a.Key != "" && a.Key != l.Key() {
		return nil
	}
	if column := l.Column(a.Column); column >= 0 {
		return []int{column}
	}
	return l.Columns(layout.FieldOf(l.Table, a.Column))
}

// columnName is how an answer names a column: by its heading, unless that would find another.
func columnName(l *layout.List, column int) string {
	if column == core.NoColumn {
		return ""
	}
	if column < len(l.Header) && l.Header[column] != "" && l.Column(l.Header[column]) == column {
		return l.Header[column]
	}
	return strconv.Itoa(column + 1)
}

// answer changes the list's cells as the user has said. A correction comes last, since it is about that very row.
func (t tallyOfAnswers) answer(l *layout.List, answers []Answer) {
	var byFingerprint map[string][]*layout.Row
	for _, a := range answers {
		for _, column := range a.columnsIn(l) {
			for i := 0; a.Kind == Meaning && i < len(l.Rows); i++ {
				if text, found := a.meant(l.Rows[i].Cell(column)); found {
					l.Answer(&l.Rows[i], column, text)
					t[a]++
				}
			}
		}
	}
	for _, a := range answers {
		columns := a.columnsIn(l)
		if a.Kind != Correction || columns == nil {
			continue
		}
		if byFingerprint == nil {
			byFingerprint = map[string][]*layout.Row{}
			for i := range l.Rows {
				key := l.Fingerprint(&l.Rows[i])
				byFingerprint[key] = append(byFingerprint[key], &l.Rows[i])
			}
		}
		if alike := byFingerprint[a.Fingerprint]; alike != nil {
			at := slices.IndexFunc(alike, func(row *layout.Row) bool { return row.Number == a.Row })
			l.Answer(alike[max(at, 0)], columns[0], workbook.Clean(a.Text))
			t[a]++
		}
	}
	l.Rows = slices.DeleteFunc(l.Rows, func(row layout.Row) bool {
		if len(row.Cells) == 0 {
			l.Skipped = append(l.Skipped, layout.Skipped{Row: row.Row, Reason: message.New("emptied by an answer")})
		}
		return len(row.Cells) == 0
	})
	l.Reread()
}

// meant replaces the value where it is the whole cell, or a whole line of it.
func (a Answer) meant(cell string) (text string, found bool) {
	if a.Value != "" && strings.EqualFold(cell, a.Value) {
		return workbook.Clean(a.Text), true
	} else if !strings.Contains(cell, "\n") {
		return "", false
	}
	lines := strings.Split(cell, "\n")
	for i, line := range lines {
		if a.Value != "" && strings.EqualFold(strings.TrimSpace(line), a.Value) {
			lines[i], found = a.Text, true
		}
	}
	return workbook.Clean(strings.Join(lines, "\n")), found
}

func (a Answer) skips(f core.Fault) bool {
	return a.Kind == Skipping && a.Fault == string(f.Kind) && (a.Value == "" || strings.EqualFold(a.Value, f.Value())) &&
		(a.Key == "" || a.Key == f.List.Key()) && a.Column == columnName(f.List, f.Column)
}

// checkMeanings makes sure that a column was found for every answer that is for any list.
func checkMeanings(lists []*layout.List, answers []Answer) error {
	for _, a := range answers {
		if a.Kind == Meaning && a.Key == "" && !slices.ContainsFunc(lists, func(l *layout.List) bool { return a.columnsIn(l) != nil }) {
			return misuse("{list} has no column {column, quoted}; its columns are {columns}",
				message.With("list", lists[0].SayName()), message.With("column", a.Column), message.With("columns", strings.Join(lists[0].Header, ", ")))
		}
	}
	return nil
}

// describeAnswers says which cells were not read as they stand, and which answers found none.
func (p *Plan) describeAnswers(answers []Answer, used tallyOfAnswers) {
	p.Answered = used.inOrder(answers)
	for _, a := range answers {
		switch {
		case a.Kind != Skipping && used[a] > 0:
			p.warnOnce(message.New("{answer}, in {count, plural, one {# row} other {# rows}}.", message.With("answer", a.Say()), message.With("count", used[a])))
		case a.Kind == Meaning && a.Key == "":
			p.warnOnce(message.New("No row has {column} {value, quoted}, so its meaning was not used; check its spelling.", message.With("column", a.Column), message.With("value", a.Value)))
		}
	}
}

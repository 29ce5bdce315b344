package fields

import (
	"slices"
	"strconv"
	"strings"

	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// pair writes "left = right" as one item of a list.
func pair(left, right string) string {
	return wb.Item(left, wb.ListSeparators+"=") + " = " + wb.Item(right, wb.ListSeparators)
}

// cutPair reads what pair wrote. An item with no sign is all right.
func cutPair(item string) (left, right string, paired bool) {
	parts := wb.Split(item, "=")
	if len(parts) == 0 || !strings.HasPrefix(item, parts[0]) {
		return "", wb.ItemName(item), false
	}
	rest, paired := strings.CutPrefix(strings.TrimSpace(item[len(parts[0]):]), "=")
	if !paired {
		return "", wb.ItemName(item), false
	}
	return wb.ItemName(parts[0]), wb.ItemName(strings.TrimSpace(rest)), true
}

func writeOtherColumns(_ *timetable.Index, s *section) string {
	return strings.Join(each(s.OtherColumns, func(c timetable.OtherColumn) string { return pair(c.Heading, c.Value) }), "; ")
}

func readOtherColumns(_ Finder, s *section, text string) error {
	return readEach(&s.OtherColumns, text, func(item string) (timetable.OtherColumn, error) {
		heading, value, paired := cutPair(item)
		if !paired {
			return timetable.OtherColumn{}, message.Error("“{text}” has no heading; write one before it, like Campus = North.", message.With("text", item))
		}
		return timetable.OtherColumn{Heading: heading, Value: value}, nil
	})
}

// ListColumnOf reads NAME or HEADING=NAME.
func ListColumnOf(item string) timetable.ListColumn {
	heading, name, _ := cutPair(item)
	return timetable.ListColumn{Name: name, Heading: heading}
}

// ListCell writes a saved list as its name, what it has a row for, and its columns.
func ListCell(list timetable.SavedList) string {
	items := []string{wb.Item(list.Name, wb.ListSeparators), wb.PerSection}
	if list.PerMeeting {
		items[1] = wb.PerMeeting
	}
	for _, column := range list.Columns {
		if column.Heading == "" {
			items = append(items, wb.Item(column.Name, wb.ListSeparators+"="))
		} else {
			items = append(items, pair(column.Heading, column.Name))
		}
	}
	return strings.Join(items, "; ")
}

// ReadListCell reads what ListCell wrote.
func ReadListCell(text string) (list timetable.SavedList, ok bool) {
	items := wb.Split(text, wb.ListSeparators)
	if len(items) < 3 {
		return list, false
	}
	list = timetable.SavedList{Name: wb.ItemName(items[0]), PerMeeting: strings.EqualFold(items[1], wb.PerMeeting), Columns: each(items[2:], ListColumnOf)}
	return list, list.PerMeeting || strings.EqualFold(items[1], wb.PerSection)
}

// FileLayoutCell writes a layout as its key, semester, encoding, whether it was rounded, the number of its fields, those, and its answers.
func FileLayoutCell(l timetable.FileLayout) string {
	rounded := ""
	if l.Rounded {
		rounded = wb.Yes
	}
	items := append([]string{l.Key, l.Semester, l.Encoding, rounded, strconv.Itoa(len(l.Fields))}, l.Fields...)
	for _, a := range l.Answers {
		items = append(items, a.Column, a.Value, a.Text, a.Fingerprint)
	}
	return wb.List(items)
}

// ReadFileLayoutCell reads what FileLayoutCell wrote.
func ReadFileLayoutCell(text string) (timetable.FileLayout, bool) {
	items := wb.Names(text, wb.ListSeparators)
	if len(items) < 5 {
		return timetable.FileLayout{}, false
	}
	l, rest := timetable.FileLayout{Key: items[0], Semester: items[1], Encoding: items[2], Rounded: items[3] == wb.Yes}, items[5:]
	count, err := strconv.Atoi(items[4])
	if err != nil || count < 0 || count > len(rest) || (len(rest)-count)%4 != 0 {
		return l, false
	}
	l.Fields = append(l.Fields, rest[:count]...)
	for a := range slices.Chunk(rest[count:], 4) {
		l.Answers = append(l.Answers, timetable.CellAnswer{Column: a[0], Value: a[1], Text: a[2], Fingerprint: a[3]})
	}
	return l, true
}

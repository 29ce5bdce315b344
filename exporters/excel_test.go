package exporters_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/internal/dev/testproject"
	"github.com/termweave/termweave/timetable"
)

// sittings finds the blocks, which are the cells with several styles of text, under their day and beside their periods.
func (s *worksheet) sittings(t *testing.T, days int) []sitting {
	header := 2
	for s.text[position{1, header}] != "" || s.text[position{2, header}] == "" {
		header++
	}
	var starts []int
	for column := 2; len(starts) < days; column = s.end(position{column, header}).column + 1 {
		starts = append(starts, column)
	}
	dayOf := func(at position) int {
		after, _ := slices.BinarySearch(starts, at.column+1)
		return after - 1
	}
	var found []sitting
	for _, c := range s.Cells {
		if c.Runs == nil {
			continue
		}
		from := positionOf(c.At)
		to := s.end(from)
		if dayOf(from) != dayOf(to) || s.fill[from] == "" {
			t.Errorf("%s!%s runs into another day, or has no colour", s.name, c.At)
		}
		code, _, _ := strings.Cut(strings.TrimSpace(c.Runs[0]), " / ")
		found = append(found, sitting{code, dayOf(from), s.text[position{1, from.row}], s.text[position{1, to.row}]})
	}
	return found
}

// Excel calls a file with overlapping merges damaged.
func (s *worksheet) checkMerges(t *testing.T) {
	taken := map[position]bool{}
	for _, merge := range s.Merges {
		from, to := merge.corners()
		for column := from.column; column <= to.column; column++ {
			for row := from.row; row <= to.row; row++ {
				if taken[position{column, row}] {
					t.Fatalf("%s!%s overlaps another block", s.name, merge.Ref)
				}
				taken[position{column, row}] = true
			}
		}
	}
}

func TestExcelHasEveryMeetingInItsPlace(t *testing.T) {
	eachProject(t, 25, func(t *testing.T, p *timetable.Project) {
		weeks := expectedWeeks(p)
		sheets := readWorkbook(t, export(t, exporters.Excel, p, views(append(slices.Clip(weekViews), exporters.Departments, exporters.Review, exporters.List)...)))
		for _, s := range sheets {
			s.checkMerges(t)
		}
		for i, want := range weeks {
			s := sheets[i+1]
			if s.row(1) != want.title {
				t.Fatalf("the sheet for %s is headed %q", want.title, s.row(1))
			}
			sameSittings(t, want, s.sittings(t, len(p.Week.Days)))
			onePage := s.Fit.ToPage && s.Page.Wide == "1" && s.Page.Tall == "1"
			if s.Page.Orientation != "landscape" || !onePage && s.Page.Scale < 75 {
				t.Errorf("%s prints neither on one landscape page nor on readable ones: %+v", s.name, s.Page)
			}
		}
	})
}

func TestTheUsualWorkbook(t *testing.T) {
	sheets := readWorkbook(t, export(t, exporters.Excel, smallProject().Project, exporters.Options{Paper: exporters.Letter}))
	byName := map[string]*worksheet{}
	var names []string
	for _, s := range sheets {
		names, byName[s.name] = append(names, s.name), s
		if s.Page.Paper != 1 {
			t.Errorf("%s is on paper %d", s.name, s.Page.Paper)
		}
	}
	want := []string{"Contents", "CS-1", "MA-2", "Ada Byron", "Mina Okafor", "Kurt Weiss", "Computing", "Other terms", "All meetings", "Instructor loads", "Room use"}
	if !slices.Equal(names, want) {
		t.Fatalf("the sheets are %q", names)
	}
	contains(t, byName["CS-1"].all(), "Northfield College · Computing · Spring 2027 · Issued 18 January 2027", "Monday", "Lunch",
		"CS110\nLogic Lab\nGroup A\nAda Byron; Kurt Weiss\nLab 1", "MA202\nGeometry\nEven weeks")
	contains(t, byName["Computing"].all(), "|CS-1", "Tuesday|09:00–09:50", "CS111\nCircuits Lab\nGroup B\nMina Okafor\nLab 2")
	list := byName["All meetings"]
	contains(t, list.row(1), "Course|Section|Meeting|Day|Start|End|Room|Title")
	contains(t, list.row(3), "|2|Wed|14:00|14:50|Hall|Programming|Ada Byron|CS-1|Computing|2")
	if from, to := list.Filter.corners(); from != (position{1, 1}) || to.row != 7 {
		t.Errorf("the list's filter covers %q", list.Filter.Ref)
	}
	// Kurt Weiss teaches two periods on Tuesday, and one on Friday in odd and in even weeks.
	contains(t, byName["Instructor loads"].all(), "Kurt Weiss||3|3|3|2.67|2|0|2|0|0|1")
	// The hall is used for 4 of 40 periods, and 2 of its 40 seats for three of those.
	contains(t, byName["Room use"].all(), "Hall|40|4|4|40|10|4")
	for _, c := range byName["Room use"].Cells {
		if c.At == "B2" && (c.Type != "" || c.Value != "40") {
			t.Errorf("the hall's seats are no number: %+v", c)
		}
	}
}

func TestEveryNameGetsALinkedSheet(t *testing.T) {
	long := strings.Repeat("Mühendislik ", 5)
	names := []string{
		long + "A", long + "B", "X" + long + "1" + long, "X" + long + "2" + long, "a/b", "a?b", "A:B", "'quoted'", "O'Neil", "Contents", "history", "All meetings",
		"Sheet1", "[]", "'", strings.Repeat("😀", 40), "İz", "iz",
	}
	b := testproject.New()
	for _, name := range names {
		b.Instructor(name)
	}
	sheets := readWorkbook(t, export(t, exporters.Excel, b.Project, views(exporters.Instructors, exporters.List)))
	if len(sheets) != len(names)+2 || len(sheets[0].Links) != len(names)+1 || sheets[len(sheets)-1].name != "All meetings" {
		t.Fatalf("%d sheets and %d links for %d names", len(sheets), len(sheets[0].Links), len(names))
	}
	seen := map[string]bool{"HISTORY": true}
	for i, s := range sheets[1 : len(names)+1] {
		if seen[strings.ToUpper(s.name)] || len(utf16.Encode([]rune(s.name))) > 31 || strings.ContainsAny(s.name, `:\/?*[]`) {
			t.Errorf("Excel would refuse the name %q", s.name)
		}
		seen[strings.ToUpper(s.name)] = true
		link := sheets[0].Links[i]
		if link.Location != "'"+strings.ReplaceAll(s.name, "'", "''")+"'!A1" || sheets[0].text[positionOf(link.Ref)] != s.row(1) {
			t.Errorf("the link to %q is %+v", s.name, link)
		}
	}
}

func TestExcelKeepsTextAsText(t *testing.T) {
	b := awkwardProject()
	titled(b.Section("X3", "1"), "a_x000D_b\x01").Terms("CS-1").Place(1, 3, 3)
	sheets := readWorkbook(t, export(t, exporters.Excel, b.Project, views(exporters.Terms, exporters.List)))
	for _, s := range []*worksheet{sheets[1], sheets[3]} {
		contains(t, s.all(), formulaTitle, scriptTitle, "@X1", "+Annex", "a_x005F_x000D_b")
	}
	contains(t, sheets[3].Header, "Arts &&Design")
}

func TestExcelSaysWhatIsUnfinished(t *testing.T) {
	sheets := readWorkbook(t, export(t, exporters.Excel, unfinishedProject().Project, views(exporters.Terms)))
	contains(t, sheets[1].all(), unfinishedWords...)
	contains(t, sheets[2].Footer, "Draft")
}

func TestManyStudentsShareOneList(t *testing.T) {
	b := examProject()
	exam := b.Section("EN100", "1").Place(1, 1, 2, "Gym")
	for i := range 400 {
		exam.Students(fmt.Sprint("t", i))
	}
	sheets := readWorkbook(t, export(t, exporters.Excel, b.Project, views(exporters.Students)))
	if len(sheets) != 1 {
		t.Fatalf("%d sheets", len(sheets))
	}
	contains(t, sheets[0].all(), "t399|Tuesday 8 June 2027|15:00–17:00|EN100||Gym")
}

// Each new style costs more than the last to add, so their number must not follow the mixes of neighbouring colours.
func TestACrowdedWorkbookHasFewStyles(t *testing.T) {
	file := export(t, exporters.Excel, crowdedProject(3, 3).Project, exporters.Options{})
	archive, err := zip.NewReader(bytes.NewReader(file), int64(len(file)))
	if err != nil {
		t.Fatal(err)
	}
	styles, err := fs.ReadFile(archive, "xl/styles.xml")
	if err != nil {
		t.Fatal(err)
	}
	if count := bytes.Count(styles, []byte("<xf ")); count < timetable.Colours || count > 100 {
		t.Errorf("the workbook has %d styles", count)
	}
}

package databook

import (
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/termweave/termweave/internal/ground/datasheets"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// guide is one sheet of the template: what it is for, and rows of examples with | between their cells.
type guide struct {
	table    wb.Table
	purpose  message.Pattern
	examples []string
}

//wording:fixed The examples are data, which go with the workbook's fixed headings.
var guides = []guide{
	{wb.Week, "The days, the periods and the start of the lunch period. Change them to yours.", nil},
	{wb.Courses, "The only sheet that you need: a row per section. Meetings are lengths in periods, so 2+1 is a double and a single; 2 theory + 2 lab also says their kinds. " +
		"Terms, instructors and departments named here are created. Leave Students empty to use the number enrolled.", []string{
		"Computing|CS101|1|Programming|2+1|Ada Marsh|CS-1|60|projector",
		"Computing|CS101L|A|Programming lab|3|Ben Okafor; Cem Aydın|CS-1/A|20|computers||odd weeks|lab",
		"Computing|CS210|1|Databases||Ben Okafor|CS-2|40||3 hours|1-8",
	}},
	{wb.Terms, "The students who follow one curriculum together. A term's meetings never overlap.", []string{"CS-1|Computing"}},
	{wb.Instructors, "Tags let a rule pick several instructors at once.", []string{"Ada Marsh|Computing|part-time"}},
	{wb.Rooms, "With no rooms, only times are assigned. An empty Capacity holds any number.", []string{"B12|80|projector; whiteboard|Main"}},
	{wb.Presets, "A meeting's fixed day, start or room, or only some of the three. Meeting counts from 1. Start may be any minute.", []string{"CS101|1|1|Mon|09:00|B12"}},
	{wb.Exclusions, "Times that someone or something cannot have. Empty From and To mean the whole day, and empty Weeks every week; weeks are written like 3-6, 9.", []string{
		"Instructor|Ada Marsh|Fri", "Term|CS-1|Wed|14:00|17:50", "Department|Computing|Wed|11:00|11:50|||Board meeting",
	}},
	{wb.Enrolments, "A row per student and course. With no Section, students are spread over the course's sections.", []string{"00123|CS101|1"}},
	{wb.StandardTimes, "Only for sections that meet at set times, such as Mon/Wed/Fri on the hour. Rows with one Name are the choices of one set. " +
		"Name the set under Standard times in Courses, and leave Meetings empty.", []string{
		"3 hours|Mon/Wed/Fri|09:00, 10:00, 11:00|50", "3 hours|Tue/Thu|09:30, 11:00|75", "3 hours|Tue/Thu|08:00|75|5",
	}},
	{wb.Wishes, "Times that someone would rather not have, or favours.", []string{"Instructor|Ben Okafor|Every day|09:00|09:50|undesirable"}},
	{wb.Groups, "Parts of a term. The groups of one split, such as Labs, may meet at the same time.", []string{"CS-1|A|Labs", "CS-1|B|Labs"}},
	{wb.Rules, "Rules besides the usual ones. Importance is hard, off, or the cost of one violation. Each rule is described below.", []string{
		"most-days|hard|instructor|2|||||||||||part-time",
	}},
	{wb.Sittings, "Only for an exam session, where it takes the place of Week: a row for each time at which exams can be held, like 2027-05-03, 09:00 and 180. " +
		"Each row of Courses is then an exam, with 1 under Meetings and its length under True minutes.", nil},
	{wb.DateChanges, "One date's change: cancelled, moved or extra. An empty cell keeps the usual value, so a row that is moved may give only a room or a substitute.", []string{
		"CS101|1|2027-03-01|moved|2027-03-06|10:00|11:50|B12||Make-up class",
	}},
}

// WriteTemplate writes the sheets that people fill in, with example rows that an import skips.
func WriteTemplate(w io.Writer, reader message.Reader) error {
	p := timetable.New()
	sheets, examples := []datasheets.Sheet{datasheets.Of(p)[0]}, map[wb.Table]int{}
	for _, g := range guides[1:] {
		sheet := datasheets.Sheet{Table: g.table}
		for _, field := range datasheets.Columns(g.table) {
			if !datasheets.Describe(g.table, field).Internal {
				sheet.Columns = append(sheet.Columns, field)
			}
		}
		for _, example := range g.examples {
			row := make([]string, len(sheet.Columns))
			copy(row, strings.Split(wb.ExampleMark+example, "|"))
			sheet.Rows = append(sheet.Rows, row)
		}
		sheets, examples[g.table] = append(sheets, sheet), len(g.examples)
	}
	b := newBook(sheets, p)
	defer b.file.Close()
	b.examples = examples
	b.addHelp(reader)
	for _, sheet := range sheets {
		b.add(sheet)
	}
	return b.finish(w)
}

// The help sheet has an introduction, a row for each guide, and then the rules.
const introductionRows = 4

func firstRuleRow() int { return introductionRows + len(guides) + 3 }

func ruleNameCells() string {
	return fmt.Sprintf("'%s'!$A$%d:$A$%d", wb.HelpSheet, firstRuleRow(), firstRuleRow()+len(timetable.Kinds())-1)
}

func (b *book) addHelp(reader message.Reader) {
	b.newSheet(wb.HelpSheet)
	wrapped := b.style(excelize.Style{Alignment: &excelize.Alignment{WrapText: true, Vertical: "top"}})
	put := func(row, style int, first, second string) {
		n := strconv.Itoa(row)
		b.check(b.file.SetSheetRow(wb.HelpSheet, "A"+n, &[]string{first, second}))
		b.check(b.file.SetCellStyle(wb.HelpSheet, "A"+n, "B"+n, style))
	}
	put(1, b.header, reader.Say("Termweave workbook"), "")
	put(2, wrapped, reader.Say("How to use it"), reader.Say("Fill in Courses, and any other sheet that you need; then import this file. Separate several names in a cell with a semicolon. "+
		"The grey rows that start with “{mark}” are examples: an import skips them, so write below them.", message.With("mark", strings.TrimSpace(wb.ExampleMark))))
	put(introductionRows, b.header, reader.Say("Sheet"), reader.Say("What it holds"))
	for i, g := range guides {
		put(introductionRows+1+i, wrapped, g.table.Title(), reader.Say(g.purpose))
	}
	put(firstRuleRow()-1, b.header, reader.Say("Rule"), reader.Say("One violation is (N is the rule's Limit)"))
	for i, kind := range timetable.Kinds() {
		put(firstRuleRow()+i, wrapped, string(kind.Kind), kind.Violation)
	}
	b.check(b.file.SetColWidth(wb.HelpSheet, "A", "A", 30))
	b.check(b.file.SetColWidth(wb.HelpSheet, "B", "B", 100))
}

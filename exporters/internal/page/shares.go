package page

import (
	"slices"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// figure is a column of numbers about teaching.
type figure struct {
	title  message.Pattern
	wanted bool
	of     func(teaching) float64
}

func ownLoad(t teaching) float64 { return t.own.total() }

func ofKind(kind timetable.MeetingKind) func(teaching) float64 {
	return func(t teaching) float64 {
		if t.kind != kind {
			return 0
		}
		return t.own.total()
	}
}

func (m *measure) loadFigure() figure {
	if m.inHours {
		return figure{"Load in hours", true, ownLoad}
	}
	return figure{"Load in periods", true, ownLoad}
}

func (m *measure) timeFigures() []figure {
	return []figure{
		{"Daytime", m.evening != 0, func(t teaching) float64 { return t.own.daytime }},
		{"Evening", m.evening != 0, func(t teaching) float64 { return t.own.evening }},
		{notPlaced, true, func(t teaching) float64 { return t.own.unplaced }},
	}
}

// addFigures adds columns to a table, each of whose rows sums some teachings. A zero is left empty, except in the first.
func (m *measure) addFigures(table *Table, rows [][]teaching, figures ...figure) {
	for i, f := range slices.DeleteFunc(figures, func(f figure) bool { return !f.wanted }) {
		table.Columns = append(table.Columns, Field{Title: m.Say(f.title), Holds: Number})
		for r, teachings := range rows {
			sum, cell := 0.0, ""
			for _, t := range teachings {
				sum += f.of(t)
			}
			if sum > 0 || i == 0 {
				cell = decimal(sum)
			}
			table.Rows[r] = append(table.Rows[r], cell)
		}
	}
}

// extend adds the measure's columns to the page of loads, and returns the page that gives them section by section.
func (m *measure) extend(loads *Page, instructors []timetable.Holder, focus timetable.Holder) Page {
	table, rows := &loads.Tables[0], make([][]teaching, len(instructors))
	for i, instructor := range instructors {
		rows[i] = m.teachings(instructor)
	}
	// On paper, totals in another measure would only mislead.
	const namesAndSections = 3
	for i := namesAndSections; i < len(table.Columns); i++ {
		table.Columns[i].DataOnly = true
	}
	m.addFigures(table, rows, slices.Concat([]figure{
		m.loadFigure(), {"Theory", m.hasKinds, ofKind(timetable.Theory)}, {"Practice", m.hasKinds, ofKind(timetable.Practice)},
		{"Lab", m.hasKinds, ofKind(timetable.Lab)}, {"Kind not given", m.hasKinds, ofKind(timetable.UnsaidKind)},
	}, m.timeFigures(), []figure{{"Co-taught", true, func(t teaching) float64 { return t.coTaught }}})...)
	table.Columns = append(table.Columns, Field{Title: m.Say(noSetTime)})
	for i, instructor := range instructors {
		var untimed string
		for _, section := range m.untimed(instructor) {
			untimed = join("; ", untimed, m.codes(section))
		}
		table.Rows[i] = append(table.Rows[i], untimed)
	}
	loads.Notes, loads.Alert = []string{m.note()}, m.alert(m.Grids().Meetings(focus))
	shares := m.listPage("Loads by section", focus, m.shareTable(instructors, rows))
	shares.Summary, shares.Notes, shares.Alert = loads.Summary, loads.Notes, loads.Alert
	return shares
}

func (m *measure) shareTable(instructors []timetable.Holder, teachings [][]teaching) Table {
	table := Table{
		Columns: []Field{{Title: m.Say("Instructor"), DataOnly: true}, {Title: m.Say("Course")}, {Title: m.Say("Title")}, {Title: m.Say("Kind")}, {Title: m.Say("With")}},
		Empty:   m.Say("Nobody teaches a section."),
	}
	var rows [][]teaching
	for i, instructor := range instructors {
		for _, t := range teachings[i] {
			kind := t.kind.Say().For(m.Reader)
			if len(t.section.Meetings) == 0 {
				kind = m.Say("no set time")
			}
			rows, table.Bands = append(rows, []teaching{t}), append(table.Bands, m.Name(instructor))
			table.Rows = append(table.Rows, []string{m.Name(instructor), m.codes(t.section), m.Title(t.section), kind, names(m.Source, t.colleagues)})
		}
	}
	m.addFigures(&table, rows, slices.Concat([]figure{m.loadFigure(), {"Before sharing", !m.inFull, func(t teaching) float64 {
		if t.coTaught == 0 {
			return 0
		}
		return t.whole
	}}}, m.timeFigures())...)
	return table
}

// note says how the figures are counted.
func (m *measure) note() string {
	unit, evening, sharing := m.Say("Loads are periods a week."), "", m.Say("Those who teach a meeting together have equal shares of it.")
	if m.inHours {
		unit = m.Say("Loads are hours a week, from each meeting's start to its end.")
	} else if m.standard {
		unit = m.Say("Loads are periods a week. At standard times, a period is {count, plural, one {# minute} other {# minutes}}.", message.With("count", int(m.period)))
	}
	if m.evening != 0 {
		evening = m.Say("The evening begins at {time}.", message.With("time", m.clock(m.evening)))
	}
	if m.inFull {
		sharing = m.Say("A meeting counts in full for each of its instructors.")
	}
	return join(" ", unit, evening, sharing, m.shareNote())
}

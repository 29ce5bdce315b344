package page

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// longestWeek is the most days that a holder's page shows as a board in an exam session.
const longestWeek = 7

// Week is the holder's own timetable. In an exam session a student's is a list,
// as is everyone's when the days are too many for a board.
func (s *Source) Week(holder timetable.Holder) Page {
	grid, kind := s.grid(holder), kinds[holder.Kind]
	page := Page{
		Chapter: s.Say(kind.several), Kind: s.Say(s.either(kind.timetable, kind.examTimetable)), Title: grid.Title, Department: grid.Department,
		Summary: join(" · ", s.WeekName(), s.meetingCount(len(grid.Blocks)+len(grid.Unplaced))), Alert: s.notFinal(s.sayFaults(faultsIn(grid))),
	}
	if holder.Kind == timetable.InstructorHolder {
		page.Title = s.formalName(holder)
	}
	if room := s.Room(timetable.RoomID(holder.ID)); room != nil && holder.Kind == timetable.RoomHolder {
		page.Department = s.buildingName(room.Building)
		if room.Capacity != timetable.AnySize {
			page.Summary += " · " + s.Say("{count, plural, one {# seat} other {# seats}}", message.With("count", room.Capacity))
		}
	}
	if s.HasSittings() {
		return s.sessionPage(page, grid)
	}
	if s.IsExams() && (holder.Kind == timetable.StudentHolder || len(s.Project.Week.Days) > longestWeek) {
		page.Tables = []Table{s.ownExams(grid)}
		return page
	}
	page.Board, page.Legend = s.board("", s.daysOf(grid)), s.legend(grid)
	if s.hasOwnHours(holder) {
		page.Board = page.Board.opened()
	}
	if s.design.Days == timetable.DaysAsRows {
		page.Turned = page.Board.turned(s.Say(Lunch))
	}
	page.Notes = slices.Concat(s.changeNotes(grid), s.unplacedNote(grid.Unplaced), s.untimedNote(holder), s.unmetNote(holder), s.closedNotes(page.Board, grid))
	return page
}

func (s *Source) daysOf(grid *timetable.Grid) []dayColumn {
	columns := make([]dayColumn, len(s.Project.Week.Days))
	for day := range columns {
		columns[day] = dayColumn{s.dayHeading(day), grid, day}
	}
	return columns
}

// hasOwnHours reports whether the holder is a term, or a group of one, that keeps to a part of the day.
func (s *Source) hasOwnHours(holder timetable.Holder) bool {
	if holder.Kind == timetable.GroupHolder {
		holder = s.Group(timetable.GroupID(holder.ID)).Term.Holder()
	}
	return holder.Kind == timetable.TermHolder && s.Term(timetable.TermID(holder.ID)).To != 0
}

// dayColumn is one day of a grid, to be a column of a board.
type dayColumn struct {
	title string
	grid  *timetable.Grid
	day   int
}

func (c dayColumn) blocks() (blocks []*timetable.Block) {
	for i := range c.grid.Blocks {
		if block := &c.grid.Blocks[i]; block.Day == c.day {
			blocks = append(blocks, block)
		}
	}
	return blocks
}

// lunchOf is the lunch period that all the columns have, since a department may have its own.
func (s *Source) lunchOf(columns []dayColumn) int {
	if len(columns) == 0 {
		return s.Project.Week.Lunch
	}
	if slices.ContainsFunc(columns, func(c dayColumn) bool { return c.grid.Lunch != columns[0].grid.Lunch }) {
		return timetable.NoLunch
	}
	return columns[0].grid.Lunch
}

// board sets days side by side: in periods, or to scale when the timetable has times that they cannot tell.
func (s *Source) board(band string, columns []dayColumn) *Board {
	if s.HasSittings() {
		return s.sessionBoard(band, columns)
	}
	if s.Grids().ToScale() || s.changes.ToScale() {
		return s.boardToScale(band, columns)
	}
	week, board := &s.Project.Week, &Board{}
	for period := range week.Periods {
		board.Rows = append(board.Rows, Row{Band: band, Label: s.hours(period, 1), Lunch: period == s.lunchOf(columns)})
	}
	for i, column := range columns {
		closed := column.grid.Forbidden[column.day] | s.outsideHours(column.grid)
		if s.dayOff(column.day) != "" {
			closed = timetable.Span(0, len(week.Periods))
		}
		board.Columns = append(board.Columns, Column{Title: column.title, Closed: s.closedPeriods(closed)})
		for _, block := range column.blocks() {
			board.Tiles = append(board.Tiles, s.tile(block, column.grid.Holder, i))
		}
	}
	s.addLabels(board, columns, func(e *timetable.Exclusion) []bool { return s.closedPeriods(timetable.Span(e.From, e.To-e.From+1)) })
	return board
}

func (s *Source) boardToScale(band string, columns []dayColumn) *Board {
	var busy []stretch
	closed := make([][]stretch, len(columns))
	for i, column := range columns {
		for _, block := range column.blocks() {
			busy = append(busy, stretch{block.From, block.To})
		}
		if closed[i] = s.closedStretches(column.grid, column.day); s.dayOff(column.day) != "" {
			closed[i] = []stretch{{0, endOfDay}}
		}
	}
	ruler := s.ruler(busy, slices.Concat(closed...), s.lunchOf(columns))
	board := &Board{Rows: ruler.rows(band, s.clock)}
	for i, column := range columns {
		board.Columns = append(board.Columns, Column{Title: column.title, Closed: ruler.within(closed[i])})
		for _, block := range column.blocks() {
			tile := s.tile(block, column.grid.Holder, i)
			tile.Row, tile.Span = ruler.locate(block)
			tile.Timed = true
			board.Tiles = append(board.Tiles, tile)
		}
	}
	board.widenShortTiles()
	s.addLabels(board, columns, func(e *timetable.Exclusion) []bool { return ruler.within([]stretch{s.excludedStretch(e)}) })
	return board
}

func (s *Source) blockHours(block *timetable.Block) string {
	if block.Exact || s.HasSittings() {
		return s.clockHours(block.From, block.To)
	}
	return s.hours(block.Start, block.Length)
}

func (s *Source) unplacedNote(cards []timetable.Card) []string {
	if len(cards) == 0 {
		return nil
	}
	var sections []string
	for rest := cards; len(rest) > 0; {
		var meetings []*timetable.MeetingInfo
		for len(meetings) < len(rest) && rest[len(meetings)].Meeting.Section == rest[0].Meeting.Section {
			meetings = append(meetings, s.Meeting(rest[len(meetings)].Meeting))
		}
		sections = append(sections, join(" ", rest[0].Code, rest[0].Title, "("+s.lengths(meetings)+")"))
		rest = rest[len(meetings):]
	}
	return []string{s.Say("Not placed: {sections}.", message.With("sections", strings.Join(sections, "; ")))}
}

// lengths says how long some meetings of one section are.
func (s *Source) lengths(meetings []*timetable.MeetingInfo) string {
	inPeriods, each := make([]timetable.Meeting, len(meetings)), make([]string, len(meetings))
	for i, meeting := range meetings {
		inPeriods[i], each[i] = timetable.Meeting{Length: meeting.Length}, s.length(meeting)
	}
	switch {
	case meetings[0].Section.StandardTimes != 0:
		return each[0]
	case len(meetings) == 1 || s.HasSittings() || slices.ContainsFunc(meetings, func(m *timetable.MeetingInfo) bool { return m.Minutes != 0 }):
		return strings.Join(each, " + ")
	}
	return s.Say("{lengths} periods", message.With("lengths", timetable.FormatMeetings(inPeriods)))
}

// length is the name of the meeting's standard times, or its minutes, or its periods.
func (s *Source) length(meeting *timetable.MeetingInfo) string {
	if set := s.StandardTimes(meeting.Section.StandardTimes); set != nil {
		return set.Name
	}
	if meeting.Minutes != 0 {
		return s.Say("{count, plural, one {# minute} other {# minutes}}", message.With("count", meeting.Minutes))
	}
	if s.HasSittings() {
		return s.Say("a whole sitting")
	}
	return s.Say("{count, plural, one {# period} other {# periods}}", message.With("count", meeting.Length))
}

func (s *Source) buildingName(id timetable.BuildingID) string {
	if building := s.Building(id); building != nil {
		return building.Name
	}
	return ""
}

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
	grid := s.Grids().Grid(holder)
	meetings := s.Grids().Meetings(holder)
	kind := kinds[holder.Kind]
	page := Page{
		Chapter: s.Say(kind.several), Kind: s.Say(s.either(kind.timetable, kind.examTimetable)), Title: grid.Title, Department: grid.Department,
		Summary: s.meetingCount(len(meetings)), Alert: s.alertOf(grid.Clashing(), len(grid.Unplaced), lackingRooms(grid.Blocks)),
	}
	if room := s.Room(timetable.RoomID(holder.ID)); room != nil && holder.Kind == timetable.RoomHolder {
		page.Department = s.buildingName(room.Building)
		if room.Capacity != timetable.AnySize {
			page.Summary += " · " + s.Say("{count, plural, one {# seat} other {# seats}}", message.With("count", room.Capacity))
		}
	}
	if s.IsExams() && (holder.Kind == timetable.StudentHolder || len(s.Project.Week.Days) > longestWeek) {
		page.Tables = []Table{s.ownExams(&grid)}
		return page
	}
	page.Board = s.weekBoard(&grid)
	page.Notes = append(s.unplacedNote(grid.Unplaced), s.shadingNote(page.Board)...)
	return page
}

func (s *Source) shadingNote(board *Board) []string {
	if slices.ContainsFunc(board.Columns, func(column Column) bool { return slices.Contains(column.Closed, true) }) {
		return []string{s.Say("Shaded periods are not available.")}
	}
	return nil
}

func (s *Source) weekBoard(grid *timetable.Grid) *Board {
	board := &Board{Rows: s.periodRows("")}
	for day := range s.Project.Week.Days {
		board.Columns = append(board.Columns, Column{s.DayTitle(day), s.closed(grid.Forbidden[day])})
	}
	for i := range grid.Blocks {
		block := &grid.Blocks[i]
		board.Tiles = append(board.Tiles, s.tile(block, block.Day, block.Start,
			Line{block.Title, Plain}, Line{block.Note, Strong}, Line{block.Instructors, Detail}, Line{block.Terms, Detail}, Line{block.Rooms, Strong}))
	}
	return board
}

func (s *Source) periodRows(band string) []Row {
	week := &s.Project.Week
	rows := make([]Row, len(week.Periods))
	for period := range rows {
		rows[period] = Row{Band: band, Label: s.hours(period, 1), Lunch: period == week.Lunch}
	}
	return rows
}

func (s *Source) closed(periods timetable.PeriodSet) []bool {
	closed := make([]bool, len(s.Project.Week.Periods))
	for period := range closed {
		closed[period] = periods.Has(period)
	}
	return closed
}

// tile puts the block's code before the details, and its warning after them.
func (s *Source) tile(block *timetable.Block, column, row int, details ...Line) Tile {
	lines := slices.Concat([]Line{{block.Code, Strong}}, details, []Line{{block.SayWarning().For(s.Reader), Warning}})
	for i := range lines {
		lines[i].Text = OneLine(lines[i].Text)
	}
	return Tile{
		Column: column, Row: row, Span: block.Length, Lane: block.Lane, Width: block.Width, Lanes: block.Lanes, Colour: block.Colour,
		Lines:   append(lines[:1], slices.DeleteFunc(lines[1:], func(line Line) bool { return line.Text == "" })...),
		When:    OneLine(s.hours(block.Start, block.Length)),
		Clashes: len(block.Clashes) > 0,
	}
}

func (s *Source) unplacedNote(cards []timetable.Card) []string {
	if len(cards) == 0 {
		return nil
	}
	var sections []string
	for rest := cards; len(rest) > 0; {
		var meetings []timetable.Meeting
		for len(meetings) < len(rest) && rest[len(meetings)].Meeting.Section == rest[0].Meeting.Section {
			meetings = append(meetings, timetable.Meeting{Length: rest[len(meetings)].Length})
		}
		length := s.Say("{lengths} periods", message.With("lengths", timetable.FormatMeetings(meetings)))
		if len(meetings) == 1 {
			length = s.Say("{count, plural, one {# period} other {# periods}}", message.With("count", rest[0].Length))
		}
		sections = append(sections, join(" ", rest[0].Code, rest[0].Title, "("+length+")"))
		rest = rest[len(meetings):]
	}
	return []string{s.Say("Not placed: {sections}.", message.With("sections", strings.Join(sections, "; ")))}
}

func lackingRooms(blocks []timetable.Block) int {
	count := 0
	for i := range blocks {
		if blocks[i].LacksRoom {
			count++
		}
	}
	return count
}

func (s *Source) buildingName(id timetable.BuildingID) string {
	if building := s.Building(id); building != nil {
		return building.Name
	}
	return ""
}

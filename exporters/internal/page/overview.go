package page

import (
	"slices"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Overviews has a page for each department within the focus, with its terms
// side by side and the whole week running down. Terms of no department share a last page.
func (s *Source) Overviews(focus timetable.Holder) []Page {
	var pages []Page
	for _, department := range s.Within(timetable.DepartmentHolder, focus) {
		if terms := s.termsByDepartment()[timetable.DepartmentID(department.ID)]; len(terms) > 0 {
			pages = append(pages, s.overview(s.Name(department), terms))
		} else {
			page := s.Week(department)
			page.Chapter = s.Say(overviewsChapter)
			pages = append(pages, page)
		}
	}
	if rest := s.termsByDepartment()[0]; len(rest) > 0 && focus.Kind == timetable.Everyone {
		title := s.Say("Other terms")
		if len(pages) == 0 {
			title = s.Say("All terms")
		}
		pages = append(pages, s.overview(title, rest))
	}
	return pages
}

const overviewsChapter message.Pattern = "Overviews"

func (s *Source) departmentsTerms() map[timetable.DepartmentID][]timetable.Holder {
	terms := map[timetable.DepartmentID][]timetable.Holder{}
	for _, term := range s.Views(timetable.TermHolder) {
		home := s.HomeDepartment(term)
		terms[home] = append(terms[home], term)
	}
	return terms
}

func (s *Source) overview(title string, terms []timetable.Holder) Page {
	week := &s.Project.Week
	board := &Board{}
	for day := range week.Days {
		board.Rows = append(board.Rows, s.periodRows(s.DayTitle(day))...)
	}
	var meetings []int
	var unplaced []timetable.Card
	for column, term := range terms {
		grid := s.Grids().Grid(term)
		meetings = append(meetings, s.Grids().Meetings(term)...)
		var closed []bool
		for _, periods := range grid.Forbidden {
			closed = append(closed, s.closed(periods)...)
		}
		board.Columns = append(board.Columns, Column{grid.Title, closed})
		for i := range grid.Blocks {
			block := &grid.Blocks[i]
			board.Tiles = append(board.Tiles, s.tile(block, column, block.Day*len(week.Periods)+block.Start,
				Line{block.Note, Plain}, Line{block.Rooms, Plain}, Line{block.Instructors, Detail}))
		}
		for _, card := range grid.Unplaced {
			if !slices.ContainsFunc(unplaced, func(c timetable.Card) bool { return c.Meeting == card.Meeting }) {
				unplaced = append(unplaced, card)
			}
		}
	}
	slices.Sort(meetings)
	meetings = slices.Compact(meetings)
	return Page{
		Chapter: s.Say(overviewsChapter), Kind: s.Say("Department overview"), Title: title, Board: board, Alert: s.alert(meetings),
		Notes:   append(s.unplacedNote(unplaced), s.shadingNote(board)...),
		Summary: s.holderCount(timetable.TermHolder, len(terms)) + " · " + s.meetingCount(len(meetings)),
	}
}

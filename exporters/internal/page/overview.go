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
	board, grids := &Board{}, make([]*timetable.Grid, len(terms))
	for i, term := range terms {
		grids[i] = s.grid(term)
		board.Columns = append(board.Columns, Column{Title: grids[i].Title})
	}
	for day := range s.Project.Week.Days {
		board.stack(s.overviewDay(grids, day))
	}
	type shown struct {
		meeting timetable.MeetingID
		day     int
	}
	var unplaced []timetable.Card
	sittings := map[shown]bool{}
	for _, grid := range grids {
		for i := range grid.Blocks {
			sittings[shown{grid.Blocks[i].Meeting, grid.Blocks[i].Day}] = true
		}
		for _, card := range grid.Unplaced {
			if key := (shown{card.Meeting, timetable.Open}); !sittings[key] {
				sittings[key], unplaced = true, append(unplaced, card)
			}
		}
	}
	faults := faultsIn(grids...)
	// A clash that is only a cost is marked in its term's column, and leaves the department's page final.
	faults.clashing = slices.DeleteFunc(faults.clashing, func(id timetable.MeetingID) bool { return len(s.Grids().Clashes(s.Position(id))) == 0 })
	return Page{
		Chapter: s.Say(overviewsChapter), Kind: s.Say("Department overview"), Title: title, Board: board, Alert: s.notFinal(s.sayFaults(faults)),
		Notes:   slices.Concat(s.changeNotes(grids...), s.unplacedNote(unplaced), s.closedNotes(board, grids...)),
		Summary: join(" · ", s.WeekName(), s.holderCount(timetable.TermHolder, len(terms)), s.meetingCount(len(sittings))),
	}
}

// overviewDay is one band of an overview. To scale, it has only the hours in use, as empty ones would take as much paper.
func (s *Source) overviewDay(grids []*timetable.Grid, day int) *Board {
	columns := make([]dayColumn, len(grids))
	for i, grid := range grids {
		columns[i] = dayColumn{grid.Title, grid, day}
	}
	board := s.board(s.dayHeading(day), columns, func(block *timetable.Block) []Line {
		return []Line{{block.Note, Plain}, {block.Rooms, Plain}, {block.Instructors, Detail}}
	})
	if board.ToScale() {
		return board.Trimmed()
	}
	return board
}

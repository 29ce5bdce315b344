package page

import (
	"slices"

	"github.com/termweave/termweave/exporters/internal/fit"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Overviews has a page for each department within the focus, with the whole week
// of all its terms. Terms of no department share a last page.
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

// OverviewOf is one page for just those terms, headed by their department if they share one.
func (s *Source) OverviewOf(terms []timetable.Holder) Page {
	home := s.HomeDepartment(terms[0])
	if home == 0 || slices.ContainsFunc(terms, func(term timetable.Holder) bool { return s.HomeDepartment(term) != home }) {
		return s.overview(s.Say("Terms"), terms)
	}
	return s.overview(s.Name(home.Holder()), terms)
}

const overviewsChapter message.Pattern = "Overviews"

func (s *Source) departmentsTerms() map[timetable.DepartmentID][]timetable.Holder {
	terms := map[timetable.DepartmentID][]timetable.Holder{}
	all := s.Views(timetable.TermHolder)
	// Evening programmes come after the others, whatever their names.
	late := func(term timetable.Holder) int { return min(1, int(s.Term(timetable.TermID(term.ID)).From/noon)) }
	slices.SortStableFunc(all, func(a, b timetable.Holder) int { return late(a) - late(b) })
	for _, term := range all {
		home := s.HomeDepartment(term)
		terms[home] = append(terms[home], term)
	}
	return terms
}

func (s *Source) overview(title string, terms []timetable.Holder) Page {
	grids := make([]*timetable.Grid, len(terms))
	for i, term := range terms {
		grids[i] = s.grid(term)
	}
	board := s.sheet(grids)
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
	notes := s.closedNotes(board, grids...)
	if s.HasSittings() {
		var meetings []int
		for _, term := range terms {
			meetings = append(meetings, s.Grids().Meetings(term)...)
		}
		notes, faults.overfull = s.splitNote(meetings), s.faultsAmong(meetings).overfull
	}
	return Page{
		Chapter: s.Say(overviewsChapter), Kind: s.Say("Department overview"), Title: title, Board: board, Legend: s.legend(grids...), Alert: s.notFinal(s.sayFaults(faults)),
		Notes:   slices.Concat(s.changeNotes(grids...), s.unplacedNote(unplaced), notes),
		Summary: join(" · ", s.WeekName(), s.holderCount(timetable.TermHolder, len(terms)), s.meetingCount(len(sittings))),
	}
}

// sheet sets the terms' weeks on one board, with days as rows or as columns.
// Left to itself it has them as rows, unless columns take far fewer cells, as beside an evening programme.
func (s *Source) sheet(grids []*timetable.Grid) *Board {
	byDay, byTerm := make([]*Board, len(s.Project.Week.Days)), make([]*Board, len(grids))
	for day := range byDay {
		columns := make([]dayColumn, len(grids))
		for i, grid := range grids {
			columns[i] = dayColumn{grid.Title, grid, day}
		}
		byDay[day] = s.board(s.dayHeading(day), columns)
	}
	for i, grid := range grids {
		byTerm[i] = s.board(grid.Title, s.daysOf(grid))
	}
	asRows, asColumns := stacked(byDay), stacked(byTerm)
	cells := func(b *Board) float64 { return fit.Sum(b.Weights()) * fit.Sum(b.Shares()) }
	if s.HasSittings() && len(byDay) > longestWeek {
		return asRows
	}
	if days := s.design.Days; days == timetable.DaysAsColumns || days == timetable.DaysAsFit && len(asRows.Rows) > rowsAtEase && cells(asColumns) < 0.9*cells(asRows) {
		return asColumns
	}
	return asRows
}

// rowsAtEase is how many rows a sheet holds with room to spare.
const rowsAtEase = 30

// stacked sets bands below each other. Each has only the hours in use, as empty ones would take as much paper.
func stacked(bands []*Board) *Board {
	board := &Board{}
	for _, column := range bands[0].Columns {
		board.Columns = append(board.Columns, Column{Title: column.Title})
	}
	for _, band := range bands {
		board.stack(band.Trimmed())
	}
	board.shareByText()
	return board
}

// shareByText gives each column the width that its fullest tile asks for, which may be a short meeting as well as one of several side by side.
func (b *Board) shareByText() {
	// A period's height in a column of the usual width holds about this much text, measured in the size of its type.
	const usualText, leastForLane = 28, 0.55
	weights := b.Weights()
	for i := range b.Columns {
		b.Columns[i].share = 0.8
	}
	for i := range b.Tiles {
		tile := &b.Tiles[i]
		wanted := fit.Roughly(Joined(tile.In(Shortened)), false) / usualText / fit.Sum(weights[tile.Row:tile.Row+tile.Span])
		column, lanes := &b.Columns[tile.Column], float64(tile.Lanes)/float64(tile.Width)
		// One very full tile does not squeeze all the other columns.
		column.share = max(column.share, min(max(wanted, leastForLane)*lanes, 0.7+0.6*lanes))
	}
}

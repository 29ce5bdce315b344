package page

import (
	"slices"
	"strconv"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// sessionPage fills a holder's page in a session. Terms and groups have a board while the days are few, and all else is a list.
func (s *Source) sessionPage(page Page, grid *timetable.Grid) Page {
	holder := grid.Holder
	meetings := s.MeetingsOf(holder)
	page.Summary = s.meetingCount(len(meetings))
	if page.Alert == "" {
		page.Alert = s.alert(meetings)
	}
	switch {
	case holder.Kind == timetable.StudentHolder:
		s.studentExams(&page, holder)
	case holder.Kind == timetable.InstructorHolder:
		s.instructorExams(&page, grid)
	case holder.Kind == timetable.RoomHolder:
		s.roomExams(&page, holder)
	case len(s.Project.Week.Days) > longestWeek:
		page.Tables, page.Notes = []Table{s.ownExams(grid)}, s.splitNote(meetings)
	default:
		page.Board, page.Legend = s.sessionBoard("", s.daysOf(grid)), s.legend(grid)
		if s.design.Days == timetable.DaysAsRows {
			page.Turned = page.Board.turned(s.Say(Lunch))
		}
		page.Notes = slices.Concat(s.unplacedNote(grid.Unplaced), s.splitNote(meetings))
	}
	return page
}

// splitNote explains the numbers beside rooms, if any of the exams has them.
func (s *Source) splitNote(meetings []int) []string {
	if !slices.ContainsFunc(meetings, func(m int) bool { return len(s.plan().ofExam[m]) > 1 && s.Meetings[m].Size > 0 }) {
		return nil
	}
	return []string{s.Say("Where an exam has several rooms, the number after each is how many students sit there.")}
}

// sessionBoard has a row for each time at which one of the days has a sitting, and says where a day has none.
func (s *Source) sessionBoard(band string, columns []dayColumn) *Board {
	week, board := &s.Project.Week, &Board{}
	var periods []int
	for period := range week.Periods {
		var ends []timetable.Clock
		for _, column := range columns {
			if at := week.SittingAt(column.day, period); at >= 0 {
				ends = append(ends, week.Sittings[at].End())
			}
		}
		if ends == nil {
			continue
		}
		label := s.clock(week.Periods[period].Start)
		if slices.Min(ends) == slices.Max(ends) {
			label = s.clockHours(week.Periods[period].Start, ends[0])
		}
		periods, board.Rows = append(periods, period), append(board.Rows, Row{Band: band, Label: label})
	}
	for i, column := range columns {
		closed := make([]bool, len(periods))
		for row, period := range periods {
			if closed[row] = week.SittingAt(column.day, period) < 0; closed[row] {
				label := labelTile(s.Say("No sitting"), i, row, 1)
				label.When = s.clock(week.Periods[period].Start)
				board.Tiles = append(board.Tiles, label)
			}
		}
		board.Columns = append(board.Columns, Column{Title: column.title, Closed: closed})
		for _, block := range column.blocks() {
			tile := s.tile(block, column.grid.Holder, i)
			tile.Row = slices.Index(periods, block.Start)
			board.Tiles = append(board.Tiles, tile)
		}
	}
	board.sortTiles()
	return board
}

// roomExams fills a room's page with its share of each exam.
func (s *Source) roomExams(page *Page, holder timetable.Holder) {
	room := s.Room(timetable.RoomID(holder.ID))
	table := Table{
		Columns: []Field{
			{Title: s.Say("Day")}, {Title: s.Say("Time")}, {Title: s.Say("Course")}, {Title: s.Say("Title")}, {Title: s.Say("Also in")},
			{Title: s.Say("Students"), Holds: Number}, {Title: s.Say("Invigilators")}, {Title: s.Say("Problem"), Holds: Problem},
		},
		Empty: s.Say("There are no exams."),
	}
	for _, h := range s.plan().ofRoom[room.ID] {
		for _, share := range h.Shares {
			t := s.exam(share.Exam)
			table.Rows = append(table.Rows, []string{
				s.DayTitle(h.Day), s.sittingHours(t), s.codes(t.Section), s.examTitle(t.Section), s.otherRooms(share.Exam, func(other *hall) bool { return other == h }),
				headCount(share), s.instructorNames(h.invigilators, (*timetable.Instructor).TitledName), s.problem(t),
			})
		}
	}
	for _, t := range s.sittingsOf(s.Grids().Meetings(holder)...) {
		if !t.placed() {
			table.Rows = append(table.Rows, []string{"", "", s.codes(t.Section), s.examTitle(t.Section), "", countOrNothing(t.Size), "", s.problem(t)})
		}
	}
	if page.Tables = []Table{table}; room.Capacity != timetable.AnySize {
		page.Summary += " · " + s.Say("{count, plural, one {# seat} other {# seats}}", message.With("count", room.Capacity))
	}
}

// bySitting is ByDate for a session: each sitting's exams by code, which is what students look for.
func (s *Source) bySitting(focus timetable.Holder, table Table) Page {
	table.Columns = append(table.Columns, s.sessionColumns(s.seatsOne(focus))...)
	week, exams := &s.Project.Week, s.inOrderOfTime(s.sittingsFor(focus))
	for _, t := range exams {
		date, day, hours, rooms, band := "", "", "", names(s, t.at.Rooms), s.Say(notPlaced)
		if t.placed() {
			date, day, hours, band = week.Days[t.day].Date.String(), week.Days[t.day].Name, s.sittingHours(t), s.sittingTitle(t.day, t.at.Start)
		}
		if s.listsForReading {
			rooms = s.examRooms(t)
		}
		table.Bands = append(table.Bands, band)
		table.Rows = append(table.Rows, append([]string{
			date, day, hours, rooms, s.codes(t.Section), s.Title(t.Section), countOrNothing(t.Size), names(s, t.TaughtBy()), names(s, t.Section.Terms), "", s.problem(t),
		}, s.sessionCells(t, s.seatsOne(focus))...))
	}
	if s.listsForReading {
		// The code is looked for first, and so comes before the rooms.
		const room, afterTitle = 3, 6
		moveToEnd(table.Columns[room:afterTitle])
		for _, row := range table.Rows {
			moveToEnd(row[room:afterTitle])
		}
	}
	page := s.listPage("Exams by date and room", focus, table)
	page.Summary, page.Alert = s.meetingCount(len(exams)), s.alert(s.MeetingsOf(focus))
	if s.listsForReading && !s.seatsOne(focus) {
		page.Notes = s.splitNote(s.MeetingsOf(focus))
	}
	return page
}

// moveToEnd puts the first of the items last.
func moveToEnd[T any](items []T) {
	first := items[0]
	items[copy(items, items[1:])] = first
}

// sessionColumns follow a list's usual ones in a session, with seats if the list is some student's.
func (s *Source) sessionColumns(seats bool) []Field {
	if !s.HasSittings() {
		return nil
	}
	columns := []Field{{Title: s.Say("Students by room"), DataOnly: true}}
	if seats {
		columns = append(columns, Field{Title: s.Say("Seat"), Holds: Number, Promised: true})
	}
	return columns
}

func (s *Source) sessionCells(t *sitting, seats bool) []string {
	switch {
	case !s.HasSittings():
		return nil
	case seats:
		return []string{s.byRoom(t), t.seat()}
	}
	return []string{s.byRoom(t)}
}

// roomUseInSittings is RoomUse for a session.
func (s *Source) roomUseInSittings(focus timetable.Holder) Page {
	table := Table{Columns: []Field{{Title: s.Say("Room")}, {Title: s.Say("Building")}}, Empty: s.Say("There are no rooms.")}
	for _, title := range []message.Pattern{"Seats", "Exams", "Sittings used", "Sittings open", "Time used %", "Seats filled %"} {
		table.Columns = append(table.Columns, Field{Title: s.Say(title), Holds: Number})
	}
	table.Columns = append(table.Columns, Field{Title: s.Say("Problem"), Holds: Problem})
	for _, holder := range s.Within(timetable.RoomHolder, focus) {
		room := s.Room(timetable.RoomID(holder.ID))
		halls, open, seated, filled := s.plan().ofRoom[room.ID], 0, 0, ""
		for sitting := range s.Project.Week.Sittings {
			closed := s.ExcludedDuring(holder, timetable.Forbidden, sitting) || s.ExcludedDuring(timetable.Holder{}, timetable.Forbidden, sitting)
			if !closed || slices.ContainsFunc(halls, func(h *hall) bool { return h.Sitting == sitting }) {
				open++
			}
		}
		for _, h := range halls {
			seated += h.Students()
		}
		if seated > 0 && room.Capacity > 0 {
			filled = percent(float64(seated), float64(len(halls)*room.Capacity))
		}
		table.Rows = append(table.Rows, []string{
			room.Name, s.buildingName(room.Building), countOrNothing(room.Capacity), strconv.Itoa(len(s.examsIn(halls...))),
			strconv.Itoa(len(halls)), strconv.Itoa(open), percent(float64(len(halls)), float64(open)), filled, s.alert(s.examsIn(halls...)),
		})
	}
	page := s.listPage("Room use", focus, table)
	page.Summary = s.holderCount(timetable.RoomHolder, len(table.Rows))
	page.Notes = []string{s.Say("Open sittings leave out those that an exclusion touches. Seats filled is the mean over the sittings used.")}
	return page
}

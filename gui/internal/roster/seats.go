package roster

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/gui/internal/table"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/exams"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func (s *Screen) roomsPage() *page {
	type row = *timetable.Hall
	v := func() *view { return s.viewOf(roomsTab) }
	grid := table.New(func(hall *row) hallKey { return keyOf(*hall) }, append(hallColumns(s, roomsTab, func(hall *row) row { return *hall }),
		table.Column[row]{Title: ui.Say("Exams"), Text: func(hall *row) string { return v().examsIn(*hall) }},
		numberColumn("Students", func(hall *row) int { return (*hall).Students() }),
		numberColumn("Exam seats", func(hall *row) int { return (*hall).Room.Capacity }),
		table.Column[row]{Title: ui.Say("Note"), Sparse: true, Text: func(hall *row) string {
			if (*hall).Separate {
				return ui.Say("separate room")
			}
			return ""
		}})...)
	open := func() {
		if selected := grid.Selected(); len(selected) == 1 {
			s.showSeats(*selected[0])
		} else {
			s.host.Notify(ui.Say("Select one room first."))
		}
	}
	grid.OnOpened = func(string) { open() }
	return newPage(grid, ui.Say("Search by room, exam or day"), func() ([]row, string) {
		unseated := 0
		for _, counts := range []map[timetable.MeetingID]int{v().seating.Unseated, v().seating.Unprovided} {
			for _, count := range counts {
				unseated += count
			}
		}
		return v().seating.Halls, ui.Say("{count, plural, =0 {Everyone in these rooms' exams has a seat.} one {# student has no seat.} other {# students have no seat.}}", message.With("count", unseated))
	}, ui.NewButtonWithIcon(ui.Say("Show its seats"), ui.PeopleIcon, open))
}

// showSeats turns to the seats of one hall, or with nil to all.
func (s *Screen) showSeats(hall *timetable.Hall) {
	s.hall, s.pages[seatsTab].filled = hall, nil
	s.pages[seatsTab].search.SetText("")
	s.tabs.Choose(seatsTab)
	s.turn(seatsTab)
}

func (s *Screen) seatsPage() *page {
	type row = timetable.Seat
	type key struct {
		hallKey
		number int
	}
	v := func() *view { return s.viewOf(seatsTab) }
	ofStudent := func(seat *row) int32 { return int32(seat.Student.ID) }
	grid := table.New(func(seat *row) key { return key{keyOf(seat.Hall), seat.Number} }, slices.Concat([]table.Column[row]{
		{Title: ui.Say("Student"), Source: ofStudent, Text: func(seat *row) string { return seat.Student.Code }},
		{Title: ui.Say("Name"), Source: ofStudent, Sparse: true, Text: func(seat *row) string { return seat.Student.Name }},
		{Title: ui.Say("Exam"), Source: func(seat *row) int32 { return int32(seat.Exam.ID.Section) }, Text: func(seat *row) string { return v().SectionName(seat.Exam.ID.Section) }},
	}, hallColumns(s, seatsTab, func(seat *row) *timetable.Hall { return seat.Hall }), []table.Column[row]{
		numberColumn("Seat", func(seat *row) int { return seat.Number }),
		{Title: ui.Say("Extra time"), Source: ofStudent, Sparse: true, Text: func(seat *row) string {
			if seat.Student.ExtraTime == 0 {
				return ""
			}
			return ui.Say("{percent, number}%", message.With("percent", seat.Student.ExtraTime))
		}},
	})...)
	grid.OnOpened = func(string) {
		if selected := grid.Selected(); len(selected) > 0 {
			s.host.Go(ui.Place{Screen: ui.TimetableScreen, Holder: selected[0].Student.ID.Holder()})
		}
	}
	all := ui.NewButton(ui.Say("Show every room"), func() { s.showSeats(nil) })
	return newPage(grid, ui.Say("Search by student, exam or room"), func() ([]row, string) {
		ui.SetEnabled(s.hall != nil, all)
		seats := slices.DeleteFunc(v().SeatNumbers(v().seating), func(seat row) bool { return s.hall != nil && seat.Hall != s.hall })
		if len(seats) == 0 {
			return nil, ui.Say("Seats go to the students who are listed under Enrolments. These exams have only head counts.")
		}
		return seats, ui.Say("{count, plural, one {# seat} other {# seats}}", message.With("count", len(seats)))
	}, all)
}

func (s *Screen) worstPage() *page {
	type row = exams.Burden
	v := func() *view { return s.viewOf(worstTab) }
	grid := table.New(func(b *row) timetable.Holder { return b.Holder },
		table.Column[row]{Title: ui.Say("Who"), Text: func(b *row) string { return v().Name(b.Holder) }},
		table.Column[row]{Title: ui.Say("What is hard"), Text: func(b *row) string { return ui.Render(message.Capitalised(b.Say())) }, Alert: func(b *row) bool { return b.IsHeavy() }},
		table.Column[row]{Title: ui.Say("Exams"), Wide: true, Text: func(b *row) string {
			names := make([]string, len(b.Exams))
			for i, id := range b.Exams {
				names[i] = v().SectionName(id.Section)
			}
			return strings.Join(names, ", ")
		}})
	open := func() {
		if selected := grid.Selected(); len(selected) > 0 {
			s.host.Go(ui.Place{Screen: ui.TimetableScreen, Holder: selected[0].Holder})
		} else {
			s.host.Notify(ui.Say("Select someone first."))
		}
	}
	grid.OnOpened = func(string) { open() }
	return newPage(grid, ui.Say("Search by student, term or exam"), func() ([]row, string) {
		all := exams.WorstOff(v().Index, v().Project.Timetable)
		heavy := slices.DeleteFunc(slices.Clone(all), func(b row) bool { return !b.IsHeavy() })
		return all, ui.Say("{count, plural, =0 {Nobody has} one {# has} other {# have}} two exams in a day or three in 24 hours. A term stands for students who are not listed.", message.With("count", len(heavy)))
	}, ui.NewButtonWithIcon(ui.Say("Show their timetable"), ui.GridIcon, open))
}

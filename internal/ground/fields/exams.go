package fields

import (
	"cmp"
	"strconv"
	"strings"

	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// The fields of exam sessions.
//
//wording:fixed A Name is a heading of the workbook. The patterns beside it are still messages.
var (
	examSeatsField = Field[room]{
		Name: wb.ExamSeats, Further: true, Serves: Examining, Value: optionalCount(func(r *room) *timetable.Optional[int] { return &r.ExamSeats }, timetable.MaxSeats),
		Title: "Exam seats", Placeholder: "its capacity", Help: "How many can sit an exam in it. An exam session takes this as the room's seats.",
	}
	roomCostField = Field[room]{
		Name: wb.Cost, Further: true, Serves: Examining, Value: Number[room]{At: func(r *room) *int { return &r.Cost }, Most: timetable.MaxCost},
		Title: "Cost", Placeholder: "none", Help: "What each exam in it adds to the timetable's cost, so that other rooms come first.",
	}
	separateField = Field[room]{
		Name: "Separate", Further: true, Serves: Examining, Value: Tick[room]{func(r *room) *bool { return &r.Separate }, "Kept for those who sit apart"},
		Title: "room|Separate", Help: "Students who need a separate room sit here. If no room is kept, they get the smallest that is free.",
	}
	mostDutiesField = Field[instructor]{
		Name: "Most duties", Further: true, Serves: Examining,
		Value: optionalCount(func(i *instructor) *timetable.Optional[int] { return &i.MostDuties }, timetable.MaxDays*timetable.MaxPeriods),
		Title: "Most duties", Placeholder: "a fair share", Help: "The most sittings that they invigilate. With 0 they get none.",
	}
	extraTimeField = Field[student]{
		Name: "Extra time", Further: true, Serves: Examining, Value: Notation[student]{Write: writeExtraTime, Read: readExtraTime, Numeric: true},
		Title: "Extra time", Placeholder: "none", Help: "In per cent of each exam's minutes, such as 25.",
	}
	separateRoomField = Field[student]{
		Name: "Separate room", Further: true, Serves: Examining, Value: Tick[student]{func(s *student) *bool { return &s.SeparateRoom }, "Sits exams apart"},
		Title: "Separate room", Help: "They get a seat away from the exam's own rooms.",
	}
)

func writeExtraTime(_ *timetable.Index, s *student) string {
	if s.ExtraTime == 0 {
		return ""
	}
	return strconv.Itoa(s.ExtraTime)
}

func readExtraTime(_ Finder, s *student, text string) error {
	percent, err := strconv.Atoi(wb.WholeNumber(strings.Trim(cmp.Or(text, "0"), "%+ ")))
	if err != nil || percent < 0 || percent > timetable.MaxExtraTime {
		return message.Error("“{text}” is not extra time; write a whole percentage up to {most}, such as 25.", message.With("text", text), message.With("most", timetable.MaxExtraTime))
	}
	s.ExtraTime = percent
	return nil
}

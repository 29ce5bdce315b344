package timetable

import "github.com/termweave/termweave/timetable/message"

func (v *validator) session() {
	week := v.Week
	for i, sitting := range week.Sittings {
		r := at(v, SittingTable, i, int32(0))
		r.stretch(MinutesField, sitting.Start, sitting.End())
		r.within(CostField, "a cost", sitting.Cost, 0, MaxCost)
		switch place := week.PlaceOf(sitting); {
		case sitting.Date.IsZero():
			r.fault(DateField, "{row} has no date; give it one.")
		case place.Day < 0 || place.Start < 0:
			r.fault(StartField, "{row} is not on one of the session's days and periods; set the sittings again.")
		case i == 0:
		case sitting.Compare(week.Sittings[i-1]) == 0:
			r.fault(StartField, "{row} is listed twice; remove one.")
		case sitting.Compare(week.Sittings[i-1]) < 0 || place.Day < week.PlaceOf(week.Sittings[i-1]).Day:
			r.fault(DateField, "{row} is out of order; list the sittings by date and start.")
		case week.SittingsOverlap(i-1, i):
			r.warn(StartField, "{row} starts before the one above it ends at {end}. Exams in the two are not taken to clash; correct the times if they would.",
				message.With("end", week.Sittings[i-1].End().String()))
		}
	}
	for i := 0; week.HasSittings() && i < len(v.Sections); i++ {
		if section := &v.Sections[i]; section.StandardTimes != 0 {
			at(v, SectionTable, i, section.ID).fault(StandardTimesField, "{row} has standard times, but an exam takes a sitting; give it a length in minutes instead.")
		}
	}
	whole := v.whole(SemesterTable)
	whole.within(InvigilatorsField, "a number of invigilators", v.Invigilation.PerRoom, 0, MaxStaffNeeded)
	whole.within(InvigilatorsField, "a number of students", v.Invigilation.OneFor, 0, MaxSeats)
	v.provisions()
	listed := make(map[Duty]bool, len(v.Choices.Duties))
	for _, duty := range v.Choices.Duties {
		r := v.whole(SittingTable)
		refers(r, RoomField, RoomTable, duty.Room)
		refers(r, InstructorsField, InstructorTable, duty.Instructor)
		if listed[duty] || week.SittingAt(duty.Day, duty.Start) < 0 {
			r.fault(StartField, "{row} has a duty of {instructor} twice, or outside the sittings; choose the invigilators again.", message.With("instructor", v.nameOf(InstructorTable, int32(duty.Instructor))))
		}
		listed[duty] = true
	}
}

func (v *validator) provisions() {
	for i, room := range v.Rooms {
		r := at(v, RoomTable, i, room.ID)
		r.within(ExamSeatsField, "a number of exam seats", room.ExamSeats.Value, 0, MaxSeats)
		r.within(CostField, "a cost", room.Cost, 0, MaxCost)
	}
	for i, student := range v.Students {
		at(v, StudentTable, i, student.ID).within(ExtraTimeField, "a percentage of extra time", student.ExtraTime, 0, MaxExtraTime)
	}
	for i, instructor := range v.Instructors {
		at(v, InstructorTable, i, instructor.ID).within(MostDutiesField, "a number of duties", instructor.MostDuties.Value, 0, MaxDays*MaxPeriods)
	}
}

package timetable

// LoadMeasure is how the institution counts an instructor's teaching. It changes reports, and no score.
type LoadMeasure struct {
	Unit LoadUnit
	// Evening, when not zero, is when evening teaching begins.
	Evening Clock
	// InFull credits each co-teacher with the whole of a meeting, and not with an equal share.
	InFull bool
}

// LoadUnit is what loads are counted in.
type LoadUnit uint8

// The units. The usual one is periods, or hours in a project with standard times.
const (
	UsualUnit LoadUnit = iota
	InPeriods
	InHours
)

//wording:fixed The keys by which a form finds the field at fault.
const (
	loadUnitField Field = "loads in"
	eveningField  Field = "evening from"
)

func (v *validator) loadMeasure() {
	r, measure := v.whole(SemesterTable), v.Loads
	if measure.Unit > InHours {
		r.fault(loadUnitField, "{row} counts loads in an unknown unit; choose periods or hours.")
	}
	if measure.Evening < 0 || measure.Evening >= endOfDay {
		r.fault(eveningField, "{row} has an evening that begins outside the day; write a time like 17:00.")
	}
	if (measure.Unit == InHours || measure.Evening != 0) && !v.Week.Timed() {
		r.warn(loadUnitField, "{row} counts loads by the clock, which its periods lack; give them clock times, or loads stay in periods with no evening.")
	}
}

// Package wishform is what the writer and the reader of an instructor's form share.
//
// A form says what it is in a hidden first row and column, so that none of its visible words matter.
// The corner holds Marker and a Head, the rest of that row names the days, and the column holds a Key for each row with answers.
package wishform

import (
	"slices"

	"github.com/termweave/termweave/timetable"
)

// Marker starts a form's first cell.
const Marker = "termweave-wish-form-1 " //wording:fixed It is what a form is known by.

// NoDay heads a column that no day needs.
const NoDay = "-"

// Head says whose form it is, and which words its lists offer.
type Head struct {
	Person   string                 `json:"person"`
	ID       timetable.InstructorID `json:"id"`
	Semester string                 `json:"semester,omitempty"`
	// Words and TimeWords go by Wish.
	Words     [Wishes]string `json:"words"`
	TimeWords [Wishes]string `json:"timeWords"`
}

// Kind is what a row asks.
type Kind string

// The kinds of row. An answer is in the last column, but a period has one under each day, and a name or remark is in the first.
const (
	Name        Kind = "name"
	Period      Kind = "period"
	LeastLoad   Kind = "least"
	MostLoad    Kind = "most"
	Course      Kind = "course"
	OtherCourse Kind = "other"
	Remark      Kind = "remark"
)

// Key says what a row asks about.
type Key struct {
	Kind Kind `json:"kind"`
	// Name is a course's code or a period's label.
	Name  string          `json:"name,omitempty"`
	Part  string          `json:"part,omitempty"`
	Start timetable.Clock `json:"start,omitempty"`
	End   timetable.Clock `json:"end,omitempty"`
	// Sent is what its answers were when the form was written.
	Sent []string `json:"sent,omitempty"`
}

// Wish is what someone says of a course or a time, the firmest objection last.
type Wish int

// The wishes, and their number.
const (
	Likes Wish = iota
	Can
	RatherNot
	Cannot
	Wishes
)

// Cost is that of an ability that is wanted so much.
func (w Wish) Cost() int { return [Wishes]int{Likes: 0, Can: 2, RatherNot: 5}[w] }

// OfCost returns the wish whose Cost is nearest.
func OfCost(cost int) Wish {
	switch {
	case cost == 0:
		return Likes
	case cost < 4:
		return Can
	}
	return RatherNot
}

// Strength is that of an exclusion for any wish but Can.
func (w Wish) Strength() timetable.Strength {
	return [Wishes]timetable.Strength{Likes: timetable.Favoured, RatherNot: timetable.Undesirable, Cannot: timetable.Forbidden}[w]
}

// Area is some periods of each day.
type Area []timetable.PeriodSet

// Week holds the periods of each wish.
type Week [Wishes]Area

// NewWeek has no periods.
func NewWeek(week timetable.Week) (w Week) {
	for wish := range w {
		w[wish] = week.Cover()
	}
	return w
}

// At returns the firmest wish for a period.
func (w Week) At(day, period int) Wish {
	for _, wish := range []Wish{Cannot, RatherNot, Likes} {
		if w[wish][day].Has(period) {
			return wish
		}
	}
	return Can
}

// Add gives the area to the wish too.
func (w Week) Add(wish Wish, area Area) {
	for day, periods := range area {
		w[wish][day] |= periods
	}
}

// WeekOf gathers those of an instructor's own exclusions that a form can show: whole periods of every week.
func WeekOf(week timetable.Week, exclusions []timetable.Exclusion, instructor timetable.InstructorID) Week {
	w := NewWeek(week)
	for _, e := range exclusions {
		if e.Holder != instructor.Holder() || !e.OnGrid() {
			continue
		}
		wishes := []Wish{Likes, RatherNot, Cannot}
		w.Add(wishes[slices.IndexFunc(wishes, func(wish Wish) bool { return wish.Strength() == e.Strength })], week.Cover(e.Times))
	}
	return w
}

package testproject

import (
	"math/rand/v2"
	"slices"

	"github.com/termweave/termweave/timetable"
)

// WithBookings gives a project bookings with their rule, and gives its departments lunches and exclusions of their own.
func WithBookings(p *timetable.Project, seed uint64) *timetable.Project {
	random, x := rand.New(rand.NewPCG(seed, 0xb00c)), timetable.NewIndex(p)
	holders := slices.Concat(x.Views(timetable.RoomHolder), x.Views(timetable.InstructorHolder), x.Views(timetable.TermHolder), x.Views(timetable.GroupHolder))
	weeks := []timetable.AnyWeeks{{}, {}, {Kind: timetable.OddWeeks}, {Kind: timetable.SecondHalf}, {Numbers: timetable.WeekRange(2, 2)}}
	periods := p.Week.Periods
	for range 2 * len(holders) {
		period := periods[random.IntN(len(periods))]
		b := timetable.Booking{
			ID: timetable.NewID[timetable.BookingID](p), Source: "Elsewhere", Label: "X1", Day: p.Week.Days[random.IntN(len(p.Week.Days))].Name,
			From: period.StartText(), To: period.StartText(), Weeks: weeks[random.IntN(len(weeks))], Holders: []timetable.Holder{holders[random.IntN(len(holders))]},
		}
		if p.Week.Timed() {
			b.From, b.To, b.Start, b.End = "", "", period.Start+timetable.Clock(random.IntN(2)), min(24*60, period.End+timetable.Clock(15*random.IntN(2)))
		}
		p.Bookings = append(p.Bookings, b)
	}
	p.AddRule(timetable.KeepBookings, []timetable.Weight{timetable.Hard, timetable.Hard, 7}[random.IntN(3)])
	for i, department := range p.Departments {
		at := random.IntN(len(periods))
		p.Departments[i].Lunch = []string{"", timetable.WithoutLunch, periods[at].StartText()}[random.IntN(3)]
		p.Exclusions = append(p.Exclusions, timetable.Exclusion{
			ID: timetable.NewID[timetable.ExclusionID](p), Holder: department.ID.Holder(), ForCourses: true,
			Times: timetable.Times{Day: random.IntN(len(p.Week.Days)), From: at, To: at}, Strength: timetable.Strength(random.IntN(2)),
		})
	}
	return p
}

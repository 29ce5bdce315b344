package glance

import (
	"cmp"
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Week is some of the meetings, at the times that the files give.
type Week struct {
	// Title says whose week it is.
	Title    message.Text
	Days     []string
	Meetings []Meeting
}

// Meeting is one day's meeting in a Week.
type Meeting struct {
	// Day is a position in the week's Days.
	Day        int
	Start, End timetable.Clock
	Name, Room string

	section *timetable.Section
}

// legible is the most meetings that a small drawing of a week can show.
const legible = 18

// Week picks the fullest week of a term or an instructor that is legible, or else that of the first sections.
// It has no meetings when the files give no times.
func (g Given) Week() Week {
	if len(g.Times) == 0 && (len(g.Project.Timetable) == 0 || g.Listed != nil && !g.holds(wb.Timetable) || !g.Project.Week.Timed()) {
		return Week{}
	}
	x := timetable.NewIndex(g.Project)
	week := g.listedWeek(x)
	if len(g.Times) == 0 {
		week = g.placedWeek(x)
	}
	var holders []timetable.Holder
	held := map[timetable.Holder][]Meeting{}
	for _, m := range week.Meetings {
		for _, holder := range holdersOf(m.section) {
			if held[holder] == nil {
				holders = append(holders, holder)
			}
			held[holder] = append(held[holder], m)
		}
	}
	var best []Meeting
	for _, holder := range holders {
		if own := held[holder]; len(own) > len(best) && len(own) <= legible {
			best, week.Title = own, message.New("Sample week: {name}", message.With("name", x.SayName(holder)))
		}
	}
	switch {
	case len(week.Meetings) <= legible:
		week.Title = message.New("The week as listed")
	case len(best) >= legible/4:
		week.Meetings = best
	default:
		week.Meetings, week.Title = firstSections(week.Meetings), message.New("Sample week: the first sections")
	}
	for i := range week.Meetings {
		week.Meetings[i].Name = x.SectionName(week.Meetings[i].section.ID)
	}
	slices.SortStableFunc(week.Meetings, func(a, b Meeting) int { return cmp.Or(cmp.Compare(a.Day, b.Day), cmp.Compare(a.Start, b.Start)) })
	return week
}

func holdersOf(s *timetable.Section) (holders []timetable.Holder) {
	for _, term := range s.Terms {
		if !slices.Contains(holders, term.Term.Holder()) {
			holders = append(holders, term.Term.Holder())
		}
	}
	for _, id := range s.Instructors {
		holders = append(holders, id.Holder())
	}
	return holders
}

// firstSections cuts between two sections, unless the first is too long by itself.
func firstSections(meetings []Meeting) []Meeting {
	end := legible
	for end > 0 && meetings[end].section == meetings[end-1].section {
		end--
	}
	return meetings[:cmp.Or(end, legible)]
}

func (g Given) listedWeek(x *timetable.Index) (week Week) {
	const friday = words.Weekday(4)
	last := friday
	for _, t := range g.Times {
		if section := x.Section(t.Section); section != nil {
			week.Meetings, last = append(week.Meetings, Meeting{Day: int(t.Day), Start: t.From, End: t.To, Room: t.Room, section: section}), max(last, t.Day)
		}
	}
	for day := range last + 1 {
		week.Days = append(week.Days, day.String())
	}
	return week
}

func (g Given) placedWeek(x *timetable.Index) Week {
	p := g.Project
	var week Week
	for _, day := range p.Week.Days {
		week.Days = append(week.Days, day.Name)
	}
	for _, section := range g.sections() {
		for i := range section.Meetings {
			id := timetable.MeetingID{Section: section.ID, Number: i + 1}
			at, placed := p.Timetable[id]
			if placed {
				at, placed = x.Fit(x.Meeting(id), at)
			}
			if !placed {
				continue
			}
			var rooms []string
			for _, room := range at.Rooms {
				rooms = append(rooms, x.Room(room).Name)
			}
			extent := x.Extent(x.Meeting(id), at)
			for day := range week.Days {
				if extent.Days&timetable.DaysOf(day) != 0 {
					week.Meetings = append(week.Meetings, Meeting{Day: day, Start: extent.Start, End: extent.End, Room: strings.Join(rooms, ", "), section: section})
				}
			}
		}
	}
	return week
}

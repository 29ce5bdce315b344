package page

import (
	"slices"
	"strconv"
	"strings"

	"github.com/termweave/termweave/internal/ground/exams"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// WorstOff ranks those who take the focus's exams by how closely their exams follow one another. When brief, it has only
// the top of the list, and those with the same exams share a row.
func (s *Source) WorstOff(focus timetable.Holder, brief bool) Page {
	shown := s.shownBy(focus)
	burdens := slices.DeleteFunc(exams.WorstOff(s.Index, s.Project.Timetable), func(b exams.Burden) bool {
		if focus.Kind == timetable.StudentHolder {
			return b.Holder != focus
		}
		return !slices.ContainsFunc(b.Exams, func(id timetable.MeetingID) bool { return shown[s.Position(id)] })
	})
	heavy, listed, rows := 0, 0, slices.Collect(slices.Chunk(burdens, 1))
	for _, b := range burdens {
		if b.IsHeavy() {
			heavy++
		}
	}
	if brief {
		rows = topBurdens(burdens)
	}
	table := Table{Columns: []Field{{Title: s.Say("Who")}, {Title: s.Say("What is hard")}, {Title: s.Say("Exams")}}, Empty: s.Say("Nobody has two exams that are placed.")}
	for _, title := range []message.Pattern{"At once", "Most in 24 hours", "In a row", "In a day", "Shortest rest in hours"} {
		table.Columns = append(table.Columns, Field{Title: s.Say(title), Holds: Number, DataOnly: true})
	}
	for _, alike := range rows {
		b := alike[0]
		listed += len(alike)
		table.Rows = append(table.Rows, []string{
			s.bearers(alike), message.Capitalised(b.Say()).For(s.Reader), s.examTimes(b.Exams),
			strconv.Itoa(b.Clashes), strconv.Itoa(b.In24Hours), strconv.Itoa(b.InARow), strconv.Itoa(b.InADay), decimal(b.Rest.Hours()),
		})
	}
	page := s.listPage("Who is worst off", focus, table)
	page.Alert, page.Upright = s.alert(s.MeetingsOf(focus)), true
	page.Summary = s.Say("{heavy, number} of {all, number} with two exams in a day or three in 24 hours", message.With("heavy", heavy), message.With("all", len(burdens)))
	if listed < len(burdens) {
		page.Notes = []string{s.Say("These are the worst cases. Excel and CSV list everyone who has two exams or more.")}
	}
	if slices.ContainsFunc(burdens, func(b exams.Burden) bool { return b.Holder.Kind == timetable.TermHolder }) {
		page.Notes = append(page.Notes, s.Say("A term stands for its students who are not listed by name."))
	}
	return page
}

// topBurdens gathers the students who have the same exams, and keeps the heavy cases, or the first few if there are hardly any.
func topBurdens(burdens []exams.Burden) (rows [][]exams.Burden) {
	const fewest, most = 10, 30
	for _, b := range burdens {
		at := slices.IndexFunc(rows, func(row []exams.Burden) bool {
			return row[0].Holder.Kind == b.Holder.Kind && slices.Equal(row[0].Exams, b.Exams)
		})
		if at >= 0 {
			rows[at] = append(rows[at], b)
		} else if len(rows) < fewest || len(rows) < most && b.IsHeavy() {
			rows = append(rows, []exams.Burden{b})
		}
	}
	return rows
}

func (s *Source) bearers(alike []exams.Burden) string {
	const mostNamed = 20
	var named []string
	for _, b := range alike[:min(len(alike), mostNamed)] {
		named = append(named, s.Name(b.Holder))
	}
	if len(alike) > mostNamed {
		return s.Say("{names} and {count, number} more", message.With("names", strings.Join(named, "; ")), message.With("count", len(alike)-mostNamed))
	}
	return strings.Join(named, "; ")
}

// examTimes names placed exams, which are in the order of time, day by day: "Mon 3 May: CS101 09:00, MA201 14:00".
func (s *Source) examTimes(ids []timetable.MeetingID) string {
	var days []string
	last := timetable.Open
	for _, id := range ids {
		t := s.exam(s.Meeting(id))
		if exam := s.SectionName(id.Section) + " " + s.listedClock(t.extent.Start); t.day == last {
			days[len(days)-1] += ", " + exam
		} else {
			days, last = append(days, s.Project.Week.Days[t.day].Name+": "+exam), t.day
		}
	}
	return strings.Join(days, "; ")
}

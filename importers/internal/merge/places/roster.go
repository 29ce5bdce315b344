package places

import (
	"cmp"
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/layout"
	"github.com/termweave/termweave/importers/internal/merge/core"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// Roster says what a list that Earlier has read offered, with whatever the project has lost since.
func Roster(p *timetable.Project, list *layout.List) *timetable.Roster {
	m := core.NewState(p, []*layout.List{list}, core.Options{})
	heads := func(heading wb.Field) bool { return slices.Contains(list.Header, string(heading)) }
	// The list of all meetings has columns for reading. Any other may give only placements, and no usual weeks.
	whole := slices.ContainsFunc([]wb.Field{wb.Title, wb.InstructorList, wb.TermList}, heads)
	roster := &timetable.Roster{OmitsInstructors: !heads(wb.InstructorList), OmitsWeeks: !whole || !list.Has(wb.Weeks), OmitsUntimed: true}
	x := clockOf(p)
	for _, rows := range bySection(m.RowsOf(wb.Timetable)) {
		section, others, _ := m.FindSection(rows.code, rows.name)
		name := rows.code
		if rows.name != "" && (rows.hasSiblings || len(others) > 0) {
			name += "-" + rows.name
		}
		for _, s := range listedSittings(x, section, rows.days) {
			l := listingOf(x, s)
			if l.Section = name; section != nil {
				l.Meeting.Section = section.ID
			}
			roster.Listings = append(roster.Listings, l)
		}
	}
	if !whole {
		roster.Listings = withUnplaced(p, roster.Listings)
	}
	return roster
}

// withUnplaced takes the meetings that are not listed to have been without a time.
func withUnplaced(p *timetable.Project, listings []timetable.Listing) []timetable.Listing {
	listed := map[timetable.MeetingID]bool{}
	for _, l := range listings {
		listed[l.Meeting] = true
	}
	for _, section := range p.Sections {
		for n := range section.Meetings {
			if id := (timetable.MeetingID{Section: section.ID, Number: n + 1}); !listed[id] {
				listings = append(listings, timetable.Listing{Meeting: id})
			}
		}
	}
	return listings
}

// sectionRows are the rows that name one section.
type sectionRows struct {
	code, name string
	// hasSiblings is set when the list has other sections of the course.
	hasSiblings bool
	days        []dayRow
}

func bySection(rows []core.Row) (sections []*sectionRows) {
	ofCourse := map[string][]*sectionRows{}
	for _, r := range rows {
		code, name := r.NameIn(wb.Course), r.NameIn(wb.Section)
		at := slices.IndexFunc(ofCourse[code], func(s *sectionRows) bool { return s.name == name })
		if at < 0 {
			at, sections = len(ofCourse[code]), append(sections, &sectionRows{code: code, name: name, hasSiblings: len(ofCourse[code]) > 0})
			ofCourse[code] = append(ofCourse[code], sections[len(sections)-1])
			ofCourse[code][0].hasSiblings = at > 0
		}
		s := ofCourse[code][at]
		weeks, _ := core.FindWeeks(r.Text(wb.Weeks))
		row := dayRow{Row: r, number: r.Count(wb.Meeting, len(s.days)+1), days: r.FindDays(wb.Day), start: r.FindStart(), weeks: weeks}
		// A view's list repeats a meeting for each who has it.
		if !slices.ContainsFunc(s.days, func(other dayRow) bool { return other.number == row.number && other.days == row.days }) {
			s.days = append(s.days, row)
		}
	}
	return sections
}

// listedSittings joins the days of a section at standard times. Any other has a sitting for each row.
func listedSittings(x *timetable.Index, section *timetable.Section, rows []dayRow) (sittings []*sitting) {
	if section != nil && section.StandardTimes != 0 {
		for i := range rows {
			rows[i].rooms = earlierRooms(rows[i].Row, section)
		}
		sittings = sittingsOf(x, section, rows)
		extra := len(section.Meetings)
		for _, s := range sittings {
			if s.id.Number == 0 {
				extra++
				s.id.Number = extra
			}
		}
		return sittings
	}
	for _, r := range rows {
		sittings = append(sittings, &sitting{dayRow: r, id: timetable.MeetingID{Number: max(1, r.number)}})
	}
	return sittings
}

func listingOf(x *timetable.Index, s *sitting) timetable.Listing {
	// These columns are only for reading, so the list gives them no field.
	cell := func(heading wb.Field) string {
		if column := slices.Index(s.Header, string(heading)); column >= 0 {
			return s.Cell(column)
		}
		return ""
	}
	l := timetable.Listing{
		Meeting: s.id, Title: cell(wb.Title), Department: cell(wb.Department), Terms: cell(wb.TermList), Instructors: cell(wb.InstructorList), Weeks: s.weeks,
	}
	l.TaughtBy = instructorsIn(s.State, l.Instructors)
	if s.Text(wb.Day) == "" {
		return l
	}
	var days []string
	for day := range s.days.All() {
		days = append(days, x.Project.Week.Days[day].Name)
	}
	hours := s.NameIn(wb.Start)
	if start, end := s.start.At, s.FindEnd(); x.Project.Week.Timed() && s.start.Period >= 0 && end > start {
		l.Start, l.End, hours = start, end, start.String()+"–"+end.String()
	} else if last := s.NameIn(wb.End); last != "" && last != hours {
		hours += "–" + last
	}
	l.When = cmp.Or(strings.Join(days, "/"), s.NameIn(wb.Day)) + " " + hours
	l.Rooms = strings.Join(roomNames(s.Row, nil), timetable.ListingSeparator)
	return l
}

// instructorsIn finds those whom a cell names. A name may itself hold the separator, so the longest that is known wins.
func instructorsIn(m *core.State, cell string) timetable.InstructorSet {
	var ids []timetable.InstructorID
	for rest := strings.Split(cell, ";"); len(rest) > 0; {
		taken, id := 1, timetable.InstructorID(0)
		for end := len(rest); end > 0 && id == 0; end-- {
			if at, found := m.InstructorAt.Find(core.Named(strings.TrimSpace(strings.Join(rest[:end], ";")))); found {
				taken, id = end, m.Project.Instructors[at].ID
			}
		}
		if id != 0 || strings.TrimSpace(rest[0]) != "" {
			ids = append(ids, id)
		}
		rest = rest[taken:]
	}
	return timetable.NewInstructorSet(ids...)
}

// RosterOf says what an earlier copy of the project offered, matching its sections and instructors by name.
func RosterOf(p, earlier *timetable.Project) *timetable.Roster {
	m, x := core.NewState(p, nil, core.Options{}), timetable.NewIndex(earlier)
	listings := x.Listings(earlier.Timetable)
	for i := range listings {
		l := &listings[i]
		old := x.Section(l.Meeting.Section)
		l.Meeting.Section, l.TaughtBy = 0, instructorsIn(m, l.Instructors)
		if section, _, _ := m.FindSection(x.Course(old.Course).Code, old.Name); section != nil {
			l.Meeting.Section = section.ID
		}
	}
	return &timetable.Roster{Listings: listings}
}

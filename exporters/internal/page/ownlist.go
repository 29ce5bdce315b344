package page

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// ListColumn is a column that a list of the user's own can have.
type ListColumn struct {
	// Name is the same in every language.
	Name  string
	Title message.Text
	holds Content
	// A column has one of these. ofTime gives a line for each of a row's times.
	ofSection func(*Source, *timetable.Section) string
	ofTime    func(*Source, []*sitting) string
	ofRow     func(*Source, listRow) string
}

// listRow is a section, or one of its meetings on one day.
type listRow struct {
	section  *timetable.Section
	sittings []*sitting
}

func sectionColumn(title message.Pattern, holds Content, cell func(*Source, *timetable.Section) string) ListColumn {
	return ListColumn{Name: message.New(title).String(), Title: message.New(title), holds: holds, ofSection: cell} //wording:fixed The English title names it.
}

// timeColumn's cell gets the sittings that differ only in their days.
func timeColumn(title message.Pattern, cell func(*Source, []*sitting) string) ListColumn {
	column := sectionColumn(title, Text, nil)
	column.ofTime = cell
	return column
}

func rowColumn(title message.Pattern, holds Content, cell func(*Source, listRow) string) ListColumn {
	column := sectionColumn(title, holds, nil)
	column.ofRow = cell
	return column
}

func eachOnce[T any](items []T, separator string, write func(T) string) string {
	var texts []string
	for _, item := range items {
		if text := write(item); text != "" && !slices.Contains(texts, text) {
			texts = append(texts, text)
		}
	}
	return strings.Join(texts, separator)
}

func (r listRow) instructors() []timetable.InstructorID {
	if len(r.sittings) == 1 && len(r.section.Meetings) > 1 {
		return r.sittings[0].TaughtBy()
	}
	return r.section.Instructors
}

func ownColumns() []ListColumn {
	type section = *timetable.Section
	return []ListColumn{
		sectionColumn("Reference number", Text, func(_ *Source, c section) string { return c.Reference }),
		sectionColumn("Course", Text, func(s *Source, c section) string { return s.Course(c.Course).Code }),
		sectionColumn("Section", Text, func(_ *Source, c section) string { return c.Name }),
		sectionColumn("Title", Text, func(s *Source, c section) string { return s.Title(c) }),
		sectionColumn("Credits", Text, func(_ *Source, c section) string { return c.Credits }),
		timeColumn("Days", func(s *Source, alike []*sitting) string {
			return eachOnce(alike, " ", func(t *sitting) string { return s.Project.Week.Days[t.day].Name })
		}),
		timeColumn("Start", func(s *Source, alike []*sitting) string { start, _ := s.ends(alike[0]); return start }),
		timeColumn("End", func(s *Source, alike []*sitting) string { _, end := s.ends(alike[0]); return end }),
		timeColumn("Time", func(s *Source, alike []*sitting) string { start, end := s.ends(alike[0]); return start + "-" + end }),
		timeColumn("Room", func(s *Source, alike []*sitting) string {
			rooms := eachOnce(alike[0].at.Rooms, " + ", func(id timetable.RoomID) string { return s.Room(id).Name })
			return cmp.Or(rooms, s.onlineOrNothing(alike[0].Section))
		}),
		timeColumn("Building", func(s *Source, alike []*sitting) string {
			return eachOnce(alike[0].at.Rooms, " + ", func(id timetable.RoomID) string {
				if building := s.Room(id).Building; building != 0 {
					return s.Building(building).Name
				}
				return ""
			})
		}),
		timeColumn("Room capacity", func(s *Source, alike []*sitting) string {
			seats := 0
			for _, id := range alike[0].at.Rooms {
				seats += max(0, s.Room(id).Capacity)
			}
			return countOrNothing(seats)
		}),
		timeColumn("Weeks", func(s *Source, alike []*sitting) string { return s.weeksCell(alike[0]) }),
		rowColumn("Instructors", Text, func(s *Source, r listRow) string { return names(s, r.instructors()) }),
		rowColumn("E-mail", Text, func(s *Source, r listRow) string {
			return eachOnce(r.instructors(), "; ", func(id timetable.InstructorID) string { return s.Instructor(id).Email })
		}),
		sectionColumn("Students", Number, func(s *Source, c section) string { return countOrNothing(s.Size(c)) }),
		sectionColumn("Limit", Number, func(_ *Source, c section) string {
			if !c.Limit.IsSet {
				return ""
			}
			return strconv.Itoa(c.Limit.Value)
		}),
		sectionColumn("Terms", Text, func(s *Source, c section) string { return names(s, c.Terms) }),
		sectionColumn("Department", Text, func(s *Source, c section) string { return s.Name(s.Course(c.Course).Department.Holder()) }),
		sectionColumn("Semester", Text, func(s *Source, _ section) string { return s.Project.Semester.Name }),
		rowColumn("Meeting", Text, func(_ *Source, r listRow) string {
			return eachOnce(r.sittings, "; ", func(t *sitting) string { return strconv.Itoa(t.number) })
		}),
		rowColumn("Kind", Text, func(s *Source, r listRow) string {
			return eachOnce(r.sittings, "; ", func(t *sitting) string { return t.Kind.Say().For(s.Reader) })
		}),
		sectionColumn("Part", Text, func(_ *Source, c section) string { return c.Part }),
		sectionColumn("Elective", Text, func(s *Source, c section) string { return s.yesOrNothing(c.Elective) }),
		sectionColumn("Other codes", Text, func(_ *Source, c section) string { return strings.Join(c.OtherCodes, "; ") }),
		sectionColumn("Tags", Text, func(_ *Source, c section) string { return strings.Join(c.Tags, "; ") }),
		rowColumn("Problem", Problem, func(s *Source, r listRow) string { return eachOnce(r.sittings, "; ", s.problem) }),
	}
}

// ListColumns lists the columns that a list of the project can have: our own, and then the imported ones in their order.
func ListColumns(p *timetable.Project) []ListColumn {
	columns, seen := ownColumns(), map[string]bool{}
	for i := range p.Sections {
		for _, other := range p.Sections[i].OtherColumns {
			if seen[other.Heading] {
				continue
			}
			seen[other.Heading] = true
			column := ListColumn{Name: other.Heading, ofSection: func(_ *Source, c *timetable.Section) string { return c.Other(other.Heading) }}
			if slices.ContainsFunc(columns, func(c ListColumn) bool { return fold(c.Name) == fold(other.Heading) }) {
				column.Name += " (imported)" //wording:fixed It is stored, as the column's name.
			}
			column.Title = message.Verbatim(column.Name)
			columns = append(columns, column)
		}
	}
	return columns
}

// FindColumn gives -1 for a name that no column has, in whatever case.
func FindColumn(columns []ListColumn, name string) int {
	if at := slices.IndexFunc(columns, func(c ListColumn) bool { return c.Name == name }); at >= 0 {
		return at
	}
	return slices.IndexFunc(columns, func(c ListColumn) bool { return fold(c.Name) == fold(name) })
}

// OwnList has the list's columns, also those that are empty or unknown, and a row even for a section with no time.
func (s *Source) OwnList(list timetable.SavedList, focus timetable.Holder) Page {
	known := ListColumns(s.Project)
	table, columns := Table{Empty: s.Say("There are no sections.")}, make([]ListColumn, len(list.Columns))
	for i, chosen := range list.Columns {
		columns[i] = ListColumn{Title: message.Verbatim(chosen.Name), ofSection: func(*Source, *timetable.Section) string { return "" }}
		if at := FindColumn(known, chosen.Name); at >= 0 {
			columns[i] = known[at]
		}
		field := Field{Title: chosen.Heading, Holds: columns[i].holds, Promised: true}
		if field.Title == "" {
			field.Title = columns[i].Title.For(s.Reader)
		}
		table.Columns = append(table.Columns, field)
	}
	for _, row := range s.listRows(list.PerMeeting, focus) {
		times, cells := timesOf(row.sittings), make([]string, len(columns))
		for i, column := range columns {
			cells[i] = column.cell(s, row, times)
		}
		table.Rows = append(table.Rows, cells)
	}
	page := s.listPage("List of sections", focus, table)
	if list.Name != "" {
		page.Title = list.Name
	}
	return page
}

func (c ListColumn) cell(s *Source, row listRow, times [][]*sitting) string {
	switch {
	case c.ofSection != nil:
		return c.ofSection(s, row.section)
	case c.ofRow != nil:
		return c.ofRow(s, row)
	}
	// The columns stay in step, so a time that lacks a value holds its place with a dash.
	lines, filled := make([]string, len(times)), false
	for i, alike := range times {
		if lines[i] = c.ofTime(s, alike); lines[i] == "" {
			lines[i] = "–"
		} else {
			filled = true
		}
	}
	if !filled {
		return ""
	}
	return strings.Join(lines, "; ")
}

// timesOf groups the placed sittings that differ only in their days, in the week's order.
func timesOf(sittings []*sitting) (times [][]*sitting) {
	placed := slices.DeleteFunc(slices.Clone(sittings), func(t *sitting) bool { return !t.placed() })
	slices.SortStableFunc(placed, func(a, b *sitting) int { return (a.day-b.day)*24*60 + int(a.extent.Start-b.extent.Start) })
	for _, t := range placed {
		at := slices.IndexFunc(times, func(alike []*sitting) bool {
			a, b := alike[0].extent, t.extent
			return a.Start == b.Start && a.End == b.End && a.Weeks == b.Weeks && slices.Equal(alike[0].at.Rooms, t.at.Rooms)
		})
		if at < 0 {
			at, times = len(times), append(times, nil)
		}
		times[at] = append(times[at], t)
	}
	return times
}

func (s *Source) listRows(perMeeting bool, focus timetable.Holder) (rows []listRow) {
	shown := map[timetable.SectionID][]*sitting{}
	for _, t := range s.sittingsFor(focus) {
		shown[t.Section.ID] = append(shown[t.Section.ID], t)
	}
	enrolled := map[timetable.SectionID]bool{}
	for _, enrolment := range s.Project.Enrolments {
		if enrolment.Student.Holder() == focus {
			enrolled[enrolment.Section] = true
		}
	}
	for i := range s.Project.Sections {
		switch section := &s.Project.Sections[i]; {
		case len(section.Meetings) == 0 && (enrolled[section.ID] || s.belongsTo(section, focus)), !perMeeting && shown[section.ID] != nil:
			rows = append(rows, listRow{section, shown[section.ID]})
		default:
			for _, t := range shown[section.ID] {
				rows = append(rows, listRow{section, []*sitting{t}})
			}
		}
	}
	return rows
}

// belongsTo is for a section with no meetings, which no week shows.
func (s *Source) belongsTo(section *timetable.Section, focus timetable.Holder) bool {
	attends := func(t timetable.TermGroup) bool {
		isWhole := focus.Kind == timetable.GroupHolder && t.Group == 0 && s.Group(timetable.GroupID(focus.ID)).Term == t.Term
		return t.Holder() == focus || t.Term.Holder() == focus || isWhole
	}
	return focus.Kind == timetable.Everyone || section.Course.Holder() == focus || s.Course(section.Course).Department.Holder() == focus ||
		slices.ContainsFunc(section.Terms, attends) || slices.ContainsFunc(section.Instructors, func(id timetable.InstructorID) bool { return id.Holder() == focus })
}

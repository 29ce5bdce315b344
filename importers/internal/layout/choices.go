package layout

import (
	"maps"
	"slices"

	"github.com/termweave/termweave/importers/internal/words"
	"github.com/termweave/termweave/internal/ground/datasheets"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable/message"
)

// refine tells requests from the enrolments, and who can teach from the courses, that they look like.
func (l *List) refine(table wb.Table, columns []evidence, fixed func(wb.Table) (map[int]wb.Field, bool)) wb.Table {
	for _, c := range []struct {
		table wb.Table
		from  []wb.Table
		holds func(trial) bool
		why   message.Pattern
	}{
		{wb.Demand, []wb.Table{"", wb.Enrolments, wb.Courses}, trial.pairsCourses, "It gives numbers for pairs of courses, which makes it demand."},
		{wb.Requests, []wb.Table{"", wb.Enrolments}, trial.asksForCourses, "It speaks of requests, priorities or alternatives, and names no sections, which makes it requests."},
		{wb.CanTeach, []wb.Table{"", wb.Courses, wb.Instructors, wb.Enrolments}, trial.listsWhoCanTeach, "It says who can teach each course, and not who does."},
	} {
		chosen, possible := fixed(c.table)
		if !possible || !slices.Contains(c.from, table) {
			continue
		}
		if fields, _ := assign(c.table, columns, chosen); lacks(c.table, fields) == "" && c.holds(trial{l, fields, columns}) {
			l.Reasons = append([]message.Text{message.New(c.why)}, l.Reasons...)
			return c.table
		}
	}
	return table
}

func (t trial) says(speaks func(string) bool) bool {
	return slices.ContainsFunc(t.list.Captions(), speaks) || slices.ContainsFunc(t.list.Header, speaks)
}

func (t trial) asksForCourses() bool {
	namesSections := slices.ContainsFunc(t.columns, func(c evidence) bool { return c.notions != "class" && c.mayBe(wb.Section) && len(c.values) > 0 })
	return !namesSections && t.namesPeople() && (t.fields.has(wb.Priority, wb.Alternative) || t.says(words.SpeaksOfRequests) || t.ranksCourses())
}

func (t trial) ranksCourses() bool {
	return slices.ContainsFunc(t.columns, func(c evidence) bool { return words.IsRanked(c.header) && !c.mayBe(wb.Course) }) && t.fields.has(wb.Course)
}

func (t trial) pairsCourses() bool {
	first := t.column(wb.Course)
	if !t.fields.has(wb.Size) {
		headed := func(code string) bool {
			return slices.ContainsFunc(t.list.Header, func(h string) bool { return sameHeader(h, code) })
		}
		return len(first.values) > 1 && first.values.mostly(words.IsCode) && slices.ContainsFunc(first.values, headed)
	}
	second := t.column(wb.OtherCourse)
	return len(t.columns) == 3 && len(second.values) > 0 && first.values.mostly(words.IsCode) && second.values.mostly(words.IsCode) &&
		(sameHeader(second.header, string(wb.OtherCourse)) || mentions(first.header, "course") && mentions(second.header, "course"))
}

// listsWhoCanTeach also holds for a bare list of pairs in which many a course has several people, or for one with costs.
func (t trial) listsWhoCanTeach() bool {
	schedules := slices.ContainsFunc(t.columns, func(c evidence) bool {
		return !slices.Contains([]string{"class", "name", "code", "number"}, c.notions) && c.mayBe(wb.Section, wb.Day, wb.Time, wb.Start, wb.Room) && len(c.values) > 0
	})
	if schedules || t.says(words.SpeaksOfAbility) {
		return !schedules
	}
	holds := func(fields ...wb.Field) bool {
		return slices.ContainsFunc(t.columns, func(c evidence) bool { return len(c.values) > 0 && c.notions != "course" && c.mayBe(fields...) })
	}
	if holds(wb.Hours, wb.Theory, wb.Practice, wb.Meetings, wb.PerWeek, wb.Credits, wb.Size, wb.Capacity, wb.TermList, wb.Date) || !t.column(wb.Instructor).mayBe(wb.InstructorList) {
		return false
	}
	course, person := slices.Index(t.fields, wb.Course), slices.Index(t.fields, wb.Instructor)
	first, shared := map[string]string{}, map[string]bool{}
	for _, row := range t.list.Rows {
		if known, seen := first[row.Cell(course)]; seen && known != row.Cell(person) {
			shared[row.Cell(course)] = true
		}
		first[row.Cell(course)] = row.Cell(person)
	}
	// Beside titles, a cost may be the course's fee.
	return t.fields.has(wb.Cost, wb.LastTime) && !holds(wb.Title) || len(shared) > 0 && (person < course || len(shared) > 1) && 3*len(shared) >= len(first)
}

// assignRequests reads them as enrolments, once their own columns are set apart.
func assignRequests(columns []evidence, fixed map[int]wb.Field) (mapping, int) {
	own := map[int]wb.Field{}
	for i, c := range columns {
		namesCourses := !c.values.mostly(isCount) || len(c.values) == 0
		switch ranked := words.IsRanked(c.header) || words.HeadsPriority(c.header); {
		case words.HeadsAlternative(c.header) && !c.values.all(isMark):
			own[i] = wb.Alternative
		case sameHeader(c.header, string(wb.Priority)), ranked && !namesCourses:
			own[i] = wb.Priority
		case ranked, words.SpeaksOfRequests(c.header) && len(c.values) > 0 && c.values.mostly(namesCourse):
			own[i] = wb.Course
		}
	}
	maps.Copy(own, fixed)
	fields, score := assign(wb.Enrolments, columns, own)
	known := datasheets.Known(wb.Requests)
	for i, field := range fields {
		if !slices.Contains(known, field) {
			fields[i] = ""
		}
	}
	return fields, score
}

// claim gives the field to the first free column that suits, unless a column has it.
func (m mapping) claim(field wb.Field, columns []evidence, fixed map[int]wb.Field, suits func(evidence) bool) {
	for i, c := range columns {
		if _, isFixed := fixed[i]; !isFixed && m[i] == "" && !m.has(field) && suits(c) {
			m[i] = field
		}
	}
}

// byName maps the fixed columns, and those that are headed as the workbook's are.
func byName(table wb.Table, columns []evidence, fixed map[int]wb.Field) mapping {
	fields := make(mapping, len(columns))
	for i, field := range fixed {
		fields[i] = field
	}
	for _, field := range datasheets.Columns(table) {
		fields.claim(field, columns, fixed, func(c evidence) bool { return sameHeader(c.header, string(field)) })
	}
	return fields
}

// assignAbilities takes a column headed "Can teach" for whichever of the courses and the people no other column holds.
func assignAbilities(columns []evidence, fixed map[int]wb.Field) mapping {
	fields := byName(wb.CanTeach, columns, fixed)
	able := func(c evidence) bool { return words.SpeaksOfAbility(c.header) }
	fields.claim(wb.Course, columns, fixed, func(c evidence) bool { return able(c) && len(c.values) > 0 && c.values.mostly(namesCourse) })
	fields.claim(wb.Instructor, columns, fixed, func(c evidence) bool { return c.mayBe(wb.InstructorList) && !c.values.mostly(hasDigit) })
	fields.claim(wb.Course, columns, fixed, func(c evidence) bool { return c.mayBe(wb.Course) && c.values.mostly(namesCourse) })
	fields.claim(wb.Course, columns, fixed, func(c evidence) bool { return c.mayBe(wb.Course) })
	fields.claim(wb.Instructor, columns, fixed, func(c evidence) bool { return able(c) && !c.values.all(isMark) })
	fields.claim(wb.Instructor, columns, fixed, func(c evidence) bool { return c.mayBe(wb.Instructor) })
	fields.claim(wb.Course, columns, fixed, able)
	fields.claim(wb.Cost, columns, fixed, func(c evidence) bool { return words.HeadsCost(c.header) && c.values.all(isCount) })
	fields.claim(wb.Part, columns, fixed, func(c evidence) bool {
		return c.mayBe(wb.Type) && c.values.all(func(text string) bool { _, isPart := words.PartOf(text); return isPart })
	})
	return fields
}

// assignDemand maps a row for each pair, or a matrix with the other courses as its headings.
func assignDemand(columns []evidence, fixed map[int]wb.Field) mapping {
	fields := byName(wb.Demand, columns, fixed)
	counts := func(c evidence) bool {
		return c.values.mostly(isCount) || c.values.all(func(text string) bool { return !hasLetter(text) })
	}
	names := func(c evidence) bool { return len(c.values) > 0 && !counts(c) }
	fields.claim(wb.Course, columns, fixed, names)
	for i, c := range columns {
		if _, isFixed := fixed[i]; !isFixed && fields[i] == "" && !fields.has(wb.Size) && c.guesses == nil && namesCourse(c.header) && counts(c) {
			fields[i] = wb.OtherCourse
		}
	}
	if !fields.has(wb.OtherCourse) || slices.ContainsFunc(columns, func(c evidence) bool { return sameHeader(c.header, string(wb.OtherCourse)) }) {
		fields.claim(wb.OtherCourse, columns, fixed, func(c evidence) bool { return names(c) && c.values.mostly(namesCourse) })
		fields.claim(wb.OtherCourse, columns, fixed, names)
		fields.claim(wb.Size, columns, fixed, func(c evidence) bool { return len(c.values) > 0 && counts(c) })
	}
	return fields
}

// suitsOwnName keeps another system's column from a field of ours that only shares its heading, such as a Part that is one of the term.
func (c evidence) suitsOwnName(field wb.Field) bool {
	switch field {
	case wb.Online, wb.Pinned, wb.StandIn:
		return c.values.all(isMark)
	case wb.Load, wb.LeastLoad, wb.MostLoad, wb.Release, wb.StaffNeeded:
		return c.values.mostly(func(text string) bool { return !hasLetter(text) && len(text) < len("2027-01") }) || len(c.values) == 0
	case wb.Part:
		return len(c.values) == 0 || !c.values.all(isCount)
	default:
		return true
	}
}

package layout

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/words"
	"github.com/termweave/termweave/internal/ground/datasheets"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable/message"
)

// lacks names a field without which the table cannot be read, if the mapping has none.
func lacks(table wb.Table, m mapping) wb.Field {
	needs := func(groups ...[]wb.Field) wb.Field {
		for _, group := range groups {
			if !m.has(group...) {
				return group[0]
			}
		}
		return ""
	}
	one := func(fields ...wb.Field) []wb.Field { return fields }
	course := one(wb.Course, wb.Number)
	switch table {
	case wb.Week, wb.Project:
		return needs(one(wb.Setting), one(wb.Value))
	case wb.Groups:
		return needs(one(wb.Term), one(wb.Group))
	case wb.Journeys:
		return needs(one(wb.From), one(wb.To), one(wb.Minutes))
	case wb.RoomJourneys:
		return needs(one(wb.FromRoom), one(wb.ToRoom), one(wb.Minutes))
	case wb.StandardTimes:
		return needs(one(wb.Name), one(wb.Days), one(wb.Starts), one(wb.Minutes))
	case wb.Sittings:
		return needs(one(wb.Date), one(wb.Start), one(wb.Minutes, wb.End, wb.Duration))
	case wb.Duties:
		return needs(one(wb.Day), one(wb.Start), one(wb.Room), one(wb.Instructor))
	case wb.Bookings:
		return needs(one(wb.Day), one(wb.From), one(wb.To))
	case wb.Sources:
		return needs(one(wb.Source), one(wb.Kind), one(wb.Name))
	case wb.SameNames:
		return needs(one(wb.Kind), one(wb.TheirName), one(wb.Name), one(wb.Same))
	case wb.DateChanges:
		return needs(course, one(wb.Date), one(wb.Change))
	case wb.Instructors:
		return needs(one(wb.Instructor, wb.LastName))
	case wb.Students:
		return needs(one(wb.Student, wb.Name, wb.LastName))
	case wb.Courses, wb.Catalogue:
		return needs(course)
	case wb.Enrolments:
		return needs(one(wb.Student, wb.Name, wb.LastName, wb.Size, wb.Course))
	case wb.Requests:
		return needs(one(wb.Student, wb.Name, wb.LastName, wb.Course))
	case wb.Demand:
		return needs(one(wb.Course), one(wb.OtherCourse))
	case wb.CanTeach:
		return needs(one(wb.Instructor), one(wb.Course))
	case wb.Choices:
		return needs(one(wb.Course), one(wb.Section), one(wb.Student, wb.Instructor))
	case wb.Presets:
		return needs(course, one(wb.Day, wb.Start, wb.Room))
	case wb.Timetable:
		return needs(course, one(wb.Day), one(wb.Start))
	case wb.Exclusions, wb.Wishes, wb.Availability:
		return needs(one(wb.Name, wb.Instructor, wb.LastName, wb.Room, wb.Term, wb.Course), one(wb.Day, wb.Time))
	default:
		return needs(datasheets.Columns(table)[:1])
	}
}

// TableNamed returns the table whose standard sheet has that name, if any.
func TableNamed(name string) wb.Table {
	key := strings.Replace(words.Squash(name), "enroll", "enrol", 1)
	for _, table := range wb.Tables() {
		if name := words.Squash(string(table)); key == name || key+"s" == name {
			return table
		}
	}
	return ""
}

// standardMapping maps a header made of the table's own columns, and counts the others.
func standardMapping(table wb.Table, header []string) (fields mapping, foreign int) {
	fields = make(mapping, len(header))
	for i, text := range header {
		if field := ownField(table, text); field != "" && !fields.has(field) {
			fields[i] = field
		} else if text != "" {
			foreign++
		}
	}
	return fields, foreign
}

// standardTable recognises a standard sheet that was saved under another name, such as a CSV file.
func standardTable(header []string) wb.Table {
	signatures := []struct {
		table  wb.Table
		fields []wb.Field
	}{
		{wb.Timetable, []wb.Field{wb.Course, wb.Meeting, wb.Day, wb.Start, wb.End}},
		{wb.Bookings, []wb.Field{wb.Source, wb.Label, wb.Day, wb.From, wb.To}},
		{wb.Sources, []wb.Field{wb.Source, wb.TheirName, wb.Brought}},
		{wb.SameNames, []wb.Field{wb.Kind, wb.TheirName, wb.Same}},
		{wb.DateChanges, []wb.Field{wb.Course, wb.Date, wb.Change}},
		{wb.Presets, []wb.Field{wb.Course, wb.Meeting}},
		{wb.Courses, []wb.Field{wb.Course, wb.Section, wb.Meetings}},
		{wb.Courses, []wb.Field{wb.Course, wb.Section, wb.StandardSet}},
		{wb.StandardTimes, []wb.Field{wb.Name, wb.Days, wb.Starts, wb.Minutes}},
		{wb.RoomJourneys, []wb.Field{wb.FromRoom, wb.ToRoom, wb.Minutes}},
		{wb.Exclusions, []wb.Field{wb.Kind, wb.Name, wb.Day}},
		{wb.Demand, []wb.Field{wb.Course, wb.OtherCourse, wb.Size}},
		{wb.Week, []wb.Field{wb.Setting, wb.Value}},
		{wb.Rules, []wb.Field{wb.Rule, wb.Importance}},
		{wb.Groups, []wb.Field{wb.Term, wb.Group, wb.SplitName}},
		{wb.Journeys, []wb.Field{wb.From, wb.To, wb.Minutes}},
	}
	for _, s := range signatures {
		if fields, _ := standardMapping(s.table, header); !slices.ContainsFunc(s.fields, func(f wb.Field) bool { return !fields.has(f) }) {
			return s.table
		}
	}
	return ""
}

func (l *List) mentions(notion string) bool {
	return slices.ContainsFunc(l.Captions(), func(text string) bool { return mentions(text, notion) })
}

func (l *List) namesCourse() bool {
	return slices.ContainsFunc(l.Captions(), func(text string) bool { _, _, found := words.CutCode(text); return found })
}

// freeOrBusy settles whether a list of times says when people can come or when they cannot.
func (l *List) freeOrBusy(columns []evidence, fields mapping) (wb.Table, error) {
	if fields.has(wb.Unavailable) {
		return wb.Exclusions, nil
	}
	inWords := slices.ContainsFunc(columns, func(c evidence) bool { return c.namesDay && slices.ContainsFunc(c.values, saysFree) })
	if fields.has(wb.Available) || inWords && !l.mentions("busy") {
		return wb.Availability, nil
	}
	inHeader := func(notion string) bool {
		return slices.ContainsFunc(columns, func(c evidence) bool { return strings.Contains(c.notions, notion) })
	}
	switch free, busy := inHeader("free"), inHeader("busy"); {
	case free && busy:
	case busy || !free && l.mentions("busy"):
		return wb.Exclusions, nil
	case free || l.mentions("free"):
		return wb.Availability, nil
	}
	return "", message.Error("nothing says whether these times are free or taken; choose the table availability or exclusions{remedy, aside}",
		message.With("remedy", message.Remedy{Option: "as"}))
}

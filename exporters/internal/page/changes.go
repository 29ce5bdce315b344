package page

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

const changesChapter message.Pattern = "Changes"

// Changes has a page with a row for each of the focus's sections that differs from an
// earlier timetable, one of those affected, and one of the students with other sections. Students are counted, and with nameStudents also listed.
func (s *Source) Changes(earlier Earlier, focus timetable.Holder, nameStudents bool) []Page {
	sections, table := s.changedFor(earlier, focus), s.changeTable()
	// The table by section has no meetings' numbers.
	table.Columns = slices.Delete(table.Columns, 1, 2)
	counts := map[message.Pattern]int{}
	for _, section := range sections {
		what, was, now := s.inShort(section)
		band := message.Pattern("Changed sections")
		switch kind := section.changes[0].kind; kind {
		case cancelled:
			band, counts[kind] = "Cancelled sections", counts[kind]+1
		case newSection:
			band, counts[kind] = "New sections", counts[kind]+1
		}
		table.Bands = append(table.Bands, s.Say(band))
		table.Rows = append(table.Rows, append([]string{section.name, section.title, what, was, now}, s.particulars(section, section.changes...)...))
	}
	if len(counts) == 0 {
		table.Bands = nil
	}
	moved := s.listPage("What moved", focus, table)
	moved.Chapter, moved.Notes = s.Say(changesChapter), s.unknownChanges(earlier)
	moved.Summary = s.Say(s.either("{count, plural, one {# section} other {# sections}} changed", "{count, plural, one {# exam} other {# exams}} changed"), message.With("count", len(sections)-counts[cancelled]-counts[newSection]))
	if len(counts) > 0 {
		moved.Summary = join(" · ", moved.Summary, s.Say("{added, number} new · {cancelled, number} cancelled", message.With("added", counts[newSection]), message.With("cancelled", counts[cancelled])))
	}
	pages := []Page{moved}
	if len(sections) > 0 {
		pages = append(pages, s.affected(sections, focus, nameStudents))
	}
	if len(sections) > 0 && s.HasSittings() && len(s.Project.Rooms) > 0 {
		pages[0].Notes = append(pages[0].Notes, s.Say("Seats and duties are not compared. They may differ in any sitting that an exam has left or joined, so print those lists again."))
	}
	if rows := s.resectioned(earlier, focus); len(rows) > 0 {
		pages[0].Tables[0].Empty = s.Say("No meeting has changed, but some students have other sections.")
		pages = append(pages, s.resectionedPage(rows, focus))
	}
	return pages
}

// EachChange is the table for scripts: a row for each change, section by section. One of a whole section has no meeting's number.
func (s *Source) EachChange(earlier Earlier, focus timetable.Holder) Table {
	table := s.changeTable()
	for _, section := range s.changedFor(earlier, focus) {
		for _, c := range section.changes {
			number := c.meeting
			if number != 0 && c.after != nil {
				number = s.sittings()[s.touched(section, c)[0]][0].number
			}
			table.Rows = append(table.Rows, append([]string{section.name, countOrNothing(number), section.title, s.Say(c.kind), c.was, c.now}, s.particulars(section, c)...))
		}
	}
	return s.withResectioned(table, s.resectioned(earlier, focus))
}

func (s *Source) changedFor(earlier Earlier, focus timetable.Holder) []changedSection {
	sections := s.compare(earlier)
	return s.audience(sections).narrowed(sections, focus)
}

func (s *Source) changeTable() Table {
	return Table{
		Columns: []Field{
			{Title: s.Say("Course")}, {Title: s.Say("Meeting"), Holds: Number}, {Title: s.Say("Title")}, {Title: s.Say("Change")}, {Title: s.Say("Was")}, {Title: s.Say("Now")},
			{Title: s.Say("Instructors")}, {Title: s.Say("Terms")}, {Title: s.Say("Students"), Holds: Number}, {Title: s.Say("Problem"), Holds: Problem},
		},
		Empty: s.Say("Nothing has changed."),
	}
}

// particulars are the instructors, terms, students and problems of the meetings that some changes touch.
func (s *Source) particulars(section changedSection, changes ...change) []string {
	var instructors, problems []string
	for _, c := range changes {
		standings := c.after
		if standings == nil {
			standings = c.before
		}
		for _, st := range standings {
			instructors = withNew(instructors, strings.Split(st.instructors, timetable.ListingSeparator)...)
		}
		for _, m := range s.touched(section, c) {
			problems = withNew(problems, s.Grids().Problem(m), s.seatProblem(m))
		}
	}
	var students string
	if section.section != nil {
		students = countOrNothing(s.Size(section.section))
	}
	return []string{strings.Join(instructors, "; "), section.terms, students, strings.Join(problems, "; ")}
}

// inShort gathers a section's changes into one row.
func (s *Source) inShort(section changedSection) (what, was, now string) {
	var all, before, after []string
	for _, c := range section.changes {
		if c.kind == newInstructor && c.meeting != 0 {
			which := message.With("meeting", message.New("meeting {number}", message.With("number", c.meeting)))
			if when := c.after[0].when; when != "" {
				which = message.With("meeting", when)
			}
			c.now = s.Say("{instructors} ({meeting})", message.With("instructors", c.now), which)
		}
		if c.kind == newInstructor && section.changes[0].kind != newInstructor {
			c.was, c.now = s.Say("taught by {instructors}", message.With("instructors", c.was)), s.Say("taught by {instructors}", message.With("instructors", c.now))
		}
		all, before, after = withNew(all, s.Say(c.kind)), withNew(before, c.was), withNew(after, c.now)
	}
	return strings.Join(all, "; "), strings.Join(before, "; "), strings.Join(after, "; ")
}

// withNew appends the texts that are neither empty nor there already.
func withNew(texts []string, more ...string) []string {
	for _, text := range more {
		if text != "" && !slices.Contains(texts, text) {
			texts = append(texts, text)
		}
	}
	return texts
}

// unknownChanges says what the earlier timetable cannot tell.
func (s *Source) unknownChanges(earlier Earlier) []string {
	if earlier.Roster != nil && earlier.Roster.OmitsInstructors && len(s.Project.Instructors) > 0 {
		return []string{s.Say("The earlier list names no instructors, so they are not compared.")}
	}
	if earlier.Roster != nil {
		return nil
	}
	deleted := map[timetable.SectionID]bool{}
	for id := range earlier.Timetable {
		if s.Section(id.Section) == nil {
			deleted[id.Section] = true
		}
	}
	return []string{s.Say("Only times and rooms are compared.{count, plural, =0 {} one { # section has been deleted since.} other { # sections have been deleted since.}}", message.With("count", len(deleted)))}
}

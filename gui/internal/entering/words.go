package entering

import (
	"strings"
	"unicode"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// words are what a list says of its rows. Each is whole, since a noun changes its form from one to the next in other languages.
type words struct {
	tab, search, none, fresh message.Pattern
	// add and paste complete "Undo …".
	add, paste message.Pattern
	// one names a row by its {name}, and the {other} that some have. count takes a {count}.
	one, count message.Pattern
}

func (w words) counted(n int) message.Text { return message.New(w.count, message.With("count", n)) }

var (
	choiceWords = words{
		tab: "Times", search: "Search standard times", none: "No standard times yet", fresh: "New standard times", add: "add standard times", paste: "paste standard times",
		one: "times of {name} on {other}", count: "{count, plural, one {# row of times} other {# rows of times}}",
	}
	setWords = words{
		tab: "Sets", search: "Search sets", none: "No sets yet", fresh: "New set", add: "add set", paste: "paste standard times",
		one: "set {name}", count: "{count, plural, one {# set} other {# sets}}",
	}
	roomJourneyWords = words{
		tab: "Between rooms", search: "Search journeys", none: "No journeys between rooms yet", fresh: "New journey between rooms", add: "add journey", paste: "paste journeys",
		one: "journey {name} – {other}", count: "{count, plural, one {# journey} other {# journeys}}",
	}
	dayWords = words{
		tab: "Days", search: "Search days", none: "No days yet", fresh: "New day", add: "add day", paste: "paste days",
		one: "day {name}", count: "{count, plural, one {# day} other {# days}}",
	}
	periodWords = words{
		tab: "Periods", search: "Search periods", none: "No periods yet", fresh: "New period", add: "add period", paste: "paste periods",
		one: "period {name}", count: "{count, plural, one {# period} other {# periods}}",
	}
	departmentWords = words{
		tab: "Departments", search: "Search departments", none: "No departments yet", fresh: "New department", add: "add department", paste: "paste departments",
		one: "department {name}", count: "{count, plural, one {# department} other {# departments}}",
	}
	termWords = words{
		tab: "Terms", search: "Search terms", none: "No terms yet", fresh: "New term", add: "add term", paste: "paste terms",
		one: "term {name}", count: "{count, plural, one {# term} other {# terms}}",
	}
	groupWords = words{
		tab: "Groups", search: "Search groups", none: "No groups yet", fresh: "New group", add: "add group", paste: "paste groups",
		one: "group {name}", count: "{count, plural, one {# group} other {# groups}}",
	}
	instructorWords = words{
		tab: "Instructors", search: "Search instructors", none: "No instructors yet", fresh: "New instructor", add: "add instructor", paste: "paste instructors",
		one: "instructor {name}", count: "{count, plural, one {# instructor} other {# instructors}}",
	}
	buildingWords = words{
		tab: "Buildings", search: "Search buildings", none: "No buildings yet", fresh: "New building", add: "add building", paste: "paste buildings",
		one: "building {name}", count: "{count, plural, one {# building} other {# buildings}}",
	}
	roomWords = words{
		tab: "Rooms", search: "Search rooms", none: "No rooms yet", fresh: "New room", add: "add room", paste: "paste rooms",
		one: "room {name}", count: "{count, plural, one {# room} other {# rooms}}",
	}
	courseWords = words{
		tab: "Courses", search: "Search courses", none: "No courses yet", fresh: "New course", add: "add course", paste: "paste courses",
		one: "course {name}", count: "{count, plural, one {# course} other {# courses}}",
	}
	sectionWords = words{
		tab: "Sections", search: "Search sections", none: "No sections yet", fresh: "New section", add: "add section", paste: "paste sections",
		one: "section {name}", count: "{count, plural, one {# section} other {# sections}}",
	}
	studentWords = words{
		tab: "Students", search: "Search students", none: "No students yet", fresh: "New student", add: "add student", paste: "paste students",
		one: "student {name}", count: "{count, plural, one {# student} other {# students}}",
	}
	journeyWords = words{
		tab: "Journeys", search: "Search journeys", none: "No journeys yet", fresh: "New journey", add: "add journey", paste: "paste journeys",
		one: "journey {name} – {other}", count: "{count, plural, one {# journey} other {# journeys}}",
	}
	enrolmentWords = words{
		tab: "Enrolments", search: "Search enrolments", none: "No enrolments yet", fresh: "New enrolment", add: "add enrolment", paste: "paste enrolments",
		one: "enrolment of {name} in {other}", count: "{count, plural, one {# enrolment} other {# enrolments}}",
	}
	presetWords = words{
		tab: "Presets", search: "Search presets", none: "No presets yet", fresh: "New preset", add: "add preset", paste: "paste presets",
		one: "preset of {name}", count: "{count, plural, one {# preset} other {# presets}}",
	}
	exclusionWords = words{
		tab: "noun|List", search: "Search exclusions", none: "No exclusions yet", fresh: "New exclusion", add: "add exclusion", paste: "paste exclusions",
		one: "exclusion of {name}", count: "{count, plural, one {# exclusion} other {# exclusions}}",
	}
	ruleWords = words{
		tab: "Rules", search: "Search rules", none: "No rules yet", fresh: "New rule", add: "add rule", paste: "paste rules",
		one: "rule “{name}”", count: "{count, plural, one {# rule} other {# rules}}",
	}
)

// means reports whether the text is the pattern's words, in the window's language or in English.
func means(text string, pattern message.Pattern) bool {
	folded := timetable.Fold(text)
	return folded == timetable.Fold(ui.Say(pattern)) || folded == timetable.Fold(message.Reader{}.Say(pattern))
}

// withoutUnit takes off the letters that stand around a number, such as "min". The example shows which those may be.
func withoutUnit(text, example string) string {
	letters := timetable.Fold(example) + " ."
	return strings.TrimFunc(timetable.Fold(text), func(r rune) bool { return !unicode.IsDigit(r) && strings.ContainsRune(letters, r) })
}

func bullets(lines []message.Text) message.Text {
	return message.Join("\n", each(lines, func(line message.Text) message.Text { return message.Join("  ", message.Verbatim("•"), line) })...)
}

// sentence gives an error a capital and a full stop.
func sentence(err error) string {
	return ui.Say("{sentence, clause}.", message.With("sentence", message.Capitalised(message.Of(err))))
}

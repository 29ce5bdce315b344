package entering

import (
	"github.com/termweave/termweave/gui/internal/ui"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func standingName(standing timetable.Standing) string {
	return ui.Say([...]message.Pattern{timetable.Compulsory: "Compulsory", timetable.Elective: "Elective"}[standing])
}

// narrowingFields are for the kinds of rule that are about meetings.
func narrowingFields(kind *field[timetable.Rule]) []*field[timetable.Rule] {
	type row = timetable.Rule
	const narrows message.Pattern = "Of the meetings picked above, the rule keeps only those that pass each of these fields."
	standing := optionalChoice("Courses", []timetable.Standing{timetable.Compulsory, timetable.Elective}, standingName,
		func(r *row) *timetable.Standing { return &r.Scope.Only.Standing }).hint("compulsory or elective", narrows)
	standing.follows = func(*snapshot) (string, bool) {
		return standingName(timetable.Compulsory), kind.Changed() && kindNamed(kind.Text()) == timetable.TermsApart
	}
	ofKind := optionalChoice("Kind of meeting", []timetable.MeetingKind{timetable.Theory, timetable.Practice, timetable.Lab},
		func(k timetable.MeetingKind) string { return ui.Render(message.Capitalised(k.Say())) },
		func(r *row) *timetable.MeetingKind { return &r.Scope.Only.Kind }).hint("any", narrows)
	// A rule about people shows this only when it has some, as one from another department's file may.
	ofDepartments := many("Of departments", departments, func(r *row) *[]timetable.DepartmentID { return &r.Scope.Only.Departments }).headed(wb.OnlyDepartments).hint("any", narrows)
	all := []*field[row]{
		standing, ofKind,
		many("Of terms", termsAndGroups, func(r *row) *[]timetable.TermGroup { return &r.Scope.Only.Terms }).headed(wb.OnlyTerms).hint("any", narrows),
		ofDepartments,
		many("With tags", tags, func(r *row) *[]string { return &r.Scope.Only.Tags }).headed(wb.OnlyTags).hint("any", narrows),
	}
	for _, f := range all {
		f.when(func() bool {
			typed := kindNamed(kind.Text())
			return typed == "" || f == ofDepartments && f.Text() != "" || !typed.Info().Subject.IsPeople()
		})
	}
	return folded("And of these only…", all...)
}

// optionalChoice is a choice whose empty text stands for the zero value.
func optionalChoice[R any, V comparable](label message.Pattern, values []V, name func(V) string, at func(*R) *V) *field[R] {
	f := choice(label, values, name, at)
	set := f.set
	f.set = func(c *change, r *R, text string) error {
		if text == "" {
			*at(r) = *new(V)
			return nil
		}
		return set(c, r, text)
	}
	return f
}

// repeatingWeight puts students who repeat a year before idle periods and electives, but lets a full week still be solved.
const repeatingWeight = 10

// startRepeating fills in the rule for students who repeat a year, but for its terms.
func startRepeating(rules *list[timetable.Rule, timetable.RuleID]) {
	rules.startFrom(&timetable.Rule{Kind: timetable.TermsApart, Weight: repeatingWeight, Scope: timetable.Scope{Only: timetable.Narrowing{Standing: timetable.Compulsory}}})
	rules.editor.Focus(rules.editor.Field(ui.Say("Terms")))
	rules.note.SetText(ui.Say("Under Terms, name the years to keep apart, such as the first and the second. Then press Add."))
	ui.Relayout(rules.panel)
}

package entering

import (
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2/theme"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/internal/ground/edit"
	"github.com/termweave/termweave/internal/ground/fields"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

var kinds = each(timetable.Kinds(), func(info timetable.KindInfo) timetable.RuleKind { return info.Kind })

// kindNamed takes a kind's title, or its name in files. It gives "" for any other text.
func kindNamed(text string) timetable.RuleKind {
	if kind := timetable.RuleKind(text); slices.Contains(kinds, kind) {
		return kind
	}
	if i := indexOfName(each(each(kinds, describe.Kind), ui.Render), text); i >= 0 {
		return kinds[i]
	}
	return ""
}

func ruleSubject(host *ui.Host) *subject[timetable.Rule, timetable.RuleID] {
	type row = timetable.Rule
	kind := newField("Rule", func(_ *snapshot, r *row) string { return ui.Render(describe.Kind(r.Kind)) }, setKind).required().shows(timetable.KindField).headed(wb.Rule).
		offering(func(v *snapshot) []string { return each(each(offeredKinds(v.Project), describe.Kind), ui.Render) }).
		hint("type, or press ↓", "Type a few words, such as most days, or press Down to browse every kind of rule.")
	kind.BrowseIcon = theme.ListIcon()
	kind.Browse = func() {
		pickKind(host, func(picked timetable.RuleKind) { kind.SetText(ui.Render(describe.Kind(picked))) })
	}
	importance := newField("Importance", func(_ *snapshot, r *row) string { return ui.Render(describe.Importance(r.Weight)) }, setImportance).
		shows(timetable.WeightField).headed(wb.Importance).
		suggesting(importances).hint("", "Hard is never broken. A weight, which can be any number, is the cost of breaking it once. Off is ignored.")
	all := slices.Concat([]*field[row]{kind, importance}, settingFields(host, kind), scopeFields(), narrowingFields(kind))
	sentence := func(v *snapshot, r *row) string { return ui.Render(describe.Rule(v.Index, r)) }
	return &subject[row, timetable.RuleID]{
		table: timetable.RuleTable, sheet: wb.Rules, words: ruleWords, icon: ui.RulesIcon,
		advice: "With no rules, meetings may even clash. Start from one of the ready rule sets, at the top right.",
		rows:   func(p *timetable.Project) *[]row { return &p.Rules },
		key:    func(r *row) timetable.RuleID { return r.ID },
		name:   func(_ *snapshot, r *row) string { return ui.Render(describe.Kind(r.Kind)) },
		fields: all,
		columns: []column[row]{
			{title: ui.Say("Rule"), wide: true, text: sentence, field: kind},
			importance.column().ranked(func(_ *snapshot, r *row) int {
				if r.Weight == timetable.Hard {
					return -int(timetable.MaxWeight) - 1
				}
				return -int(r.Weight)
			}),
			{title: ui.Say("Kind"), text: kind.get, field: kind},
			{title: ui.Say("Topic"), text: func(_ *snapshot, r *row) string { return ui.Render(describe.Topic(r.Kind)) }},
		},
		blank:     row{Weight: timetable.Hard},
		id:        func(r *row) *int32 { return (*int32)(&r.ID) },
		duplicate: edit.Copier.Rule,
		picks:     func(r *row, at ui.Place) bool { return at.Rule == r.ID },
		remark: func(v *snapshot, r *row) string {
			typed, c := r.Clone(), newChange(&timetable.Project{Week: v.Project.Week}, v.Index)
			for _, f := range all {
				if trial := typed.Clone(); f.Applies() && (r.ID == 0 || f.Changed()) && f.set(c, &trial, f.Text()) == nil {
					typed = trial
				}
			}
			if typed.Kind == "" {
				return ui.Say("Choose a kind of rule, and it is spelt out here.")
			}
			spelt := sentence(v, &typed)
			if !strings.HasSuffix(spelt, "…") {
				spelt += "."
			}
			return strings.TrimSpace(spelt + " " + ui.Render(describe.Reach(v.Index, &typed)))
		},
	}
}

func importances(*snapshot) []string {
	return each([]timetable.Weight{timetable.Hard, 100, 10, 5, 1, timetable.Off}, func(w timetable.Weight) string { return ui.Render(describe.Importance(w)) })
}

func setKind(_ *change, r *timetable.Rule, text string) error {
	kind := kindNamed(text)
	if kind == "" {
		return message.Error("There is no rule “{text}”; press Down to see every kind.", message.With("text", text))
	}
	edit.ChangeKind(r, kind)
	return nil
}

func setImportance(_ *change, r *timetable.Rule, text string) error {
	begins := func(weight timetable.Weight) bool {
		return text != "" && strings.HasPrefix(timetable.Fold(ui.Render(describe.Importance(weight))), timetable.Fold(text))
	}
	switch {
	case begins(timetable.Hard):
		r.Weight = timetable.Hard
	case begins(timetable.Off):
		r.Weight = timetable.Off
	default:
		weight, err := parseNumber(withoutUnit(text, ui.Render(describe.Importance(1))), 0, int(timetable.MaxWeight))
		if err != nil {
			return message.Error("Write Hard, Off, or a weight from 1 to {most}.", message.With("most", int(timetable.MaxWeight)))
		}
		r.Weight = timetable.Weight(weight)
	}
	return nil
}

// settingFields are those that only some kinds of rule take.
func settingFields(host *ui.Host, kind *field[timetable.Rule]) []*field[timetable.Rule] {
	type row = timetable.Rule
	typed := func() timetable.KindInfo { return kindNamed(kind.Text()).Info() }
	only := func(takes func(timetable.KindInfo) bool, f *field[row]) *field[row] {
		get, set := f.get, f.set
		f.get = func(v *snapshot, r *row) string {
			if !takes(r.Kind.Info()) {
				return ""
			}
			return get(v, r)
		}
		f.set = func(c *change, r *row, text string) error {
			if takes(r.Kind.Info()) {
				return set(c, r, text)
			}
			if text != "" {
				return message.Error("This kind of rule has no such setting; leave it empty.")
			}
			return nil
		}
		return f.when(func() bool { return takes(typed()) })
	}
	taking := func(setting timetable.Takes, f *field[row]) *field[row] {
		return only(func(info timetable.KindInfo) bool { return info.Takes&setting != 0 }, f)
	}

	attendees := []timetable.HolderKind{timetable.TermHolder, timetable.InstructorHolder, timetable.StudentHolder}
	plurals := map[timetable.HolderKind]message.Pattern{timetable.TermHolder: "Terms", timetable.InstructorHolder: "Instructors", timetable.StudentHolder: "Students"}
	attendeeName := func(who timetable.HolderKind) string { return ui.Say(plurals[who]) }
	who := choice("About", attendees, attendeeName, func(r *row) *timetable.HolderKind { return &r.Who }).shows(timetable.WhoField).headed(wb.Who).
		hint("", "Whose days the rule looks at.")
	who.follows = func(*snapshot) (string, bool) {
		return attendeeName(typed().Who), kind.Changed() && typed().Takes&timetable.TakesWho != 0
	}
	limit := number("Number", fields.NeverBlank, timetable.MaxSeats, func(r *row) *int { return &r.Limit }).shows(timetable.LimitField).headed(wb.Limit).
		hint("", "The number in the sentence above.")
	limit.follows = func(*snapshot) (string, bool) {
		return strconv.Itoa(typed().Limit), kind.Changed() && typed().Takes&timetable.TakesLimit != 0
	}
	times := newField("Times", func(v *snapshot, r *row) string { return formatTimes(v.Project.Week, r.Times) },
		func(c *change, r *row, text string) (err error) {
			r.Times, err = parseTimes(c.Week, text)
			return err
		}).headed(wb.Times).hint("type, or press ↓", "Like Mon 09:00–10:50; Fri, or 12:00–13:50 for every day. Press Down to paint them on a grid.")
	times.Browse = func() { pickTimes(host, &times.Field) }
	patterns := newField("Patterns", func(v *snapshot, r *row) string { return formatPatterns(v.Project.Week, r.Patterns) },
		func(c *change, r *row, text string) (err error) {
			r.Patterns, err = parsePatterns(c.Week, text)
			return err
		}).headed(wb.Patterns).hint("e.g. Mon/Wed/Fri; Tue/Thu", "The sets of days allowed, like Mon/Wed/Fri; Tue/Thu.")
	return []*field[row]{
		taking(timetable.TakesWho, who),
		taking(timetable.TakesLimit, limit),
		taking(timetable.TakesGap, number("Gap", 0, int(edit.WholeDay), func(r *row) *int { return &r.Gap }).headed(wb.Gap).
			hint("0 minutes", "The minutes between meetings in the sentence above.")),
		taking(timetable.TakesFactor, number("Factor", 0, int(timetable.MaxWeight), func(r *row) *int { return &r.Factor }).headed(wb.Factor).
			hint("1", "Multiplies what the rule counts over all dates, before that is divided by the teaching weeks.")),
		taking(timetable.TakesTimes, times),
		taking(timetable.TakesRooms, many("Rooms", rooms, func(r *row) *[]timetable.RoomID { return &r.Rooms }).headed(wb.RoomList).
			hint("e.g. B12; B14", "With Hard these rooms are required; with a weight, preferred.")),
		taking(timetable.TakesPatterns, patterns),
		taking(timetable.TakesWho, one("Counting", tags, func(r *row) *string { return &r.Counting }).headed(wb.Counting).
			hint("all sections", "A tag: the rule then sees only sections that have it, as in at most four lab periods in a row.")),
		only(func(info timetable.KindInfo) bool { return info.Subject == timetable.Linked },
			tick("Each section", "Link within each section", func(r *row) *bool { return &r.EachSection }).headed(wb.EachSection).
				hint("", "Links each section's own meetings to one another, not all the meetings picked together.")),
	}
}

func scopeFields() []*field[timetable.Rule] {
	type row = timetable.Rule
	const adds message.Pattern = "These fields add up: the rule applies to whatever any of them names."
	return []*field[row]{
		many("Instructors", instructors, func(r *row) *[]timetable.InstructorID { return &r.Scope.Instructors }).headed(wb.InstructorList).hint("", adds).under("Only for (leave empty for all)"),
		many("Terms", termsAndGroups, func(r *row) *[]timetable.TermGroup { return &r.Scope.Terms }).headed(wb.TermList).hint("", adds),
		many("Sections", sections, func(r *row) *[]timetable.SectionID { return &r.Scope.Sections }).headed(wb.SectionList).shows(timetable.ScopeField).
			hint("", "Where order matters, as in “directly after”, list them in that order."),
		many("Meetings", meetings, func(r *row) *[]timetable.MeetingID { return &r.Scope.Meetings }).headed(wb.Meetings).
			hint("", "Single meetings rather than whole sections, in order where that matters."),
		many("Tags", tags, func(r *row) *[]string { return &r.Scope.Tags }).headed(wb.Tags).hint("", "Picks the sections and instructors that have one of these tags."),
		many("Departments", departments, func(r *row) *[]timetable.DepartmentID { return &r.Scope.Departments }).headed(wb.DepartmentList).hint("", adds),
	}
}

package entering

import (
	"regexp"
	"slices"
	"strings"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/edit"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/internal/workflow"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

const addUSTimes message.Pattern = "Add the usual US times…"

func choiceSubject(host *ui.Host) *subject[edit.ChoiceRow, edit.ChoiceKey] {
	type row = edit.ChoiceRow
	name := newField("noun|Set", func(_ *snapshot, r *row) string { return r.Name }, setSetName).required().kept().headed(wb.Name).shows(timetable.NameField).
		suggesting(setNames).hint("e.g. 3 hours", "Rows with one name are the choices of one set. A section takes one choice whole, in one room.")
	days := newField("Days", func(v *snapshot, r *row) string { return sayDays(v.Project.Week, r.Days) }, func(c *change, r *row, text string) (err error) {
		r.Days, err = parseDays(c.Week, text)
		return err
	}).required().headed(wb.Days).hint("e.g. Mon/Wed/Fri", "All the days on which the section meets, like Tue/Thu, Mon-Thu or MWF.")
	starts := newField("Starts", func(_ *snapshot, r *row) string { return strings.Join(each(r.Starts, timetable.Clock.String), ", ") }, setStarts).
		required().headed(wb.Starts).shows(timetable.ChoicesField).hint("e.g. 08:00, 09:30", "Each start is a choice. They need not be the starts of periods.")
	minutes := newField("Minutes", func(_ *snapshot, r *row) string { return unlessZero(r.Minutes) }, func(_ *change, r *row, text string) (err error) {
		r.Minutes, err = parseNumber(withoutUnit(text, sayMinutes(1)+ui.Say("minutes")), 1, int(edit.WholeDay))
		return err
	}).required().headed(wb.Minutes).hint("e.g. 75", "How long the section meets on each of the days.")
	cost := number("Cost", 0, timetable.MaxCost, func(r *row) *int { return &r.Cost }).headed(wb.Cost).
		hint("none", "What each section at these times adds to the timetable's cost. Give an unpopular start a row of its own.")
	weeks := weeksField("A section that takes one of these choices meets only in these weeks, like 1-8.", func(r *row) *timetable.AnyWeeks { return &r.Weeks })
	shownStarts := starts.column()
	shownStarts.wide = true
	return &subject[row, edit.ChoiceKey]{
		table: timetable.StandardTimesTable, sheet: wb.StandardTimes, words: choiceWords, icon: ui.ClockIcon,
		advice:  "Where classes keep to fixed patterns, such as Mon/Wed/Fri for 50 minutes or Tue/Thu for 75, list them here. Give a section a set under Courses, and the solver chooses one of its times.",
		starter: command{addUSTimes, func() { askUSTimes(host) }},
		rows: func(p *timetable.Project) *[]row {
			rows := edit.ChoiceRows(p.StandardTimes...)
			return &rows
		},
		excerpt: func(part *timetable.Project, rows []row) { part.StandardTimes = edit.SetsOf(rows) },
		key:     func(r *row) edit.ChoiceKey { return r.ChoiceKey },
		name:    name.get, other: days.get, fields: []*field[row]{name, days, starts, minutes, cost, weeks},
		columns: []column[row]{
			name.column(), days.column(), minutes.column().numeric(), cost.column().numeric().optional(), weeks.column().optional(), shownStarts,
		},
		finish:  func(c *change, rows []row) { c.lose(edit.SetChoiceRows(c.Project, rows)) },
		belongs: func(r *row, id int32) bool { return int32(r.Set) == id },
		remark: func(v *snapshot, r *row) string {
			if r.Set == 0 {
				return ""
			}
			return ui.Say("{count, plural, =0 {No section has this set yet. Give it to some under Courses.} one {# section has this set.} other {# sections have this set.}}",
				message.With("count", v.uses()[use{int32(r.Set), timetable.SectionTable}]))
		},
	}
}

func setNames(v *snapshot) []string {
	return each(v.Project.StandardTimes, func(set timetable.StandardTimes) string { return set.Name })
}

// setSetName keeps the spelling of a set that has the name in another case.
func setSetName(c *change, r *edit.ChoiceRow, name string) error {
	r.Name = name
	for _, set := range c.StandardTimes {
		if timetable.Fold(set.Name) == timetable.Fold(name) {
			if r.Name = set.Name; set.Name == name {
				break
			}
		}
	}
	return nil
}

// Starts may have nothing but a space between them, and a space before am or pm.
var clockItem = regexp.MustCompile(`(?i)[^,;\s]+(\s*[ap]\.?m\.?)?`)

func setStarts(c *change, r *edit.ChoiceRow, text string) error {
	r.Starts = nil
	for _, item := range clockItem.FindAllString(text, -1) {
		start, err := parseMinute(c.Week, item)
		if err != nil {
			return err
		}
		r.Starts = append(r.Starts, start)
	}
	if r.Starts == nil {
		return message.Error("Write one start or more, like 08:00, 09:30.")
	}
	return nil
}

func setSubject() *subject[timetable.StandardTimes, timetable.StandardTimesID] {
	type row = timetable.StandardTimes
	key := func(s *row) timetable.StandardTimesID { return s.ID }
	name := nameField("noun|Set", func(s *row) *string { return &s.Name }).headed(wb.Name).hint("e.g. 3 hours", "Renaming a set keeps its sections. Its choices are under Times.")
	choices := countColumn("Choices", func(_ *snapshot, s *row) int { return len(s.Choices) })
	choices.alert = func(_ *snapshot, s *row) bool { return len(s.Choices) == 0 }
	return &subject[row, timetable.StandardTimesID]{
		table: timetable.StandardTimesTable, sheet: wb.StandardTimes, words: setWords, icon: ui.ClockIcon,
		advice: "A set is made when you enter its first times. Here you can rename, duplicate or delete it whole.",
		rows:   func(p *timetable.Project) *[]row { return &p.StandardTimes },
		key:    key, name: name.get, fields: []*field[row]{name},
		columns:   []column[row]{name.column(), choices, usesColumn("Sections", timetable.SectionTable, key)},
		id:        func(s *row) *int32 { return (*int32)(&s.ID) },
		duplicate: edit.Copier.StandardTimes,
		remove:    removing(func(ids []timetable.StandardTimesID) edit.Selection { return edit.Selection{StandardTimes: ids} }),
	}
}

// askUSTimes adds the ready sets that are ticked. One whose name the project has is not offered again.
func askUSTimes(host *ui.Host) {
	p := host.Session.Project()
	lines, ticks := container.New(layout.NewFormLayout()), make([]*ui.Check, len(edit.USTimes))
	for i, set := range edit.USTimes {
		ticks[i] = ui.NewCheck(ui.Say(set.Name), nil)
		ticks[i].Checked = !slices.ContainsFunc(p.StandardTimes, func(own timetable.StandardTimes) bool {
			return timetable.Fold(own.Name) == timetable.Fold(workflow.Stored(set.Name))
		})
		summary := ui.Say(set.Summary)
		if !ticks[i].Checked {
			ticks[i].Disable()
			summary = ui.Say("The project has a set of this name")
		}
		lines.Objects = append(lines.Objects, ticks[i], ui.Line(summary))
	}
	rule := ui.NewCheck(ui.Say("Make the periods match: hours from 08:00, with no lunch period"), nil)
	rule.Checked = !p.Week.Timed() || slices.Equal(p.Week.Periods, timetable.DefaultWeek().Periods)
	var dialog *ui.Dialog
	add := ui.Primary(ui.Say("Add"), nil, func() {
		var chosen []edit.ReadySet
		for i, set := range edit.USTimes {
			if ticks[i].Checked {
				chosen = append(chosen, set)
			}
		}
		if chosen == nil {
			dialog.Hide()
			return
		}
		request{label: ui.Say(choiceWords.add), action: ui.Say("Add"), work: func(c *change) error { return addReadySets(c, chosen, rule.Checked) }, done: func(c *change) {
			dialog.Hide()
			announce(host, ui.Say("Added {rows}", message.With("rows", setWords.counted(len(chosen)))), c)
		}}.commit(host)
	})
	note := ui.NewNote(ui.Say("You can change every day, start and length afterwards. A lunch period closes the times that touch it."))
	dialog = host.NewDialog(ui.Say("The usual US times"), container.NewVBox(lines, widget.NewSeparator(), rule, note), host.CancelButton(ui.Say("Cancel")), add)
	dialog.Show(620, 0)
}

func addReadySets(c *change, sets []edit.ReadySet, matchWeek bool) error {
	var added []edit.ChoiceRow
	for _, set := range sets {
		rows, err := set.Rows(c.Week, workflow.Stored(set.Name))
		if err != nil {
			return err
		}
		added = append(added, rows...)
	}
	all := append(edit.ChoiceRows(c.StandardTimes...), added...)
	if matchWeek {
		c.setWeek(edit.HourlyWeek(c.Week, all))
	}
	c.lose(edit.SetChoiceRows(c.Project, all))
	return nil
}

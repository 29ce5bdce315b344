package entering

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/termweave/termweave/gui/internal/form"
	"github.com/termweave/termweave/gui/internal/painter"
	"github.com/termweave/termweave/gui/internal/table"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/timetable"
)

// pickKind shows every kind of rule, with an example of each.
func pickKind(host *ui.Host, picked func(timetable.RuleKind)) {
	type row = timetable.Rule
	examples := &timetable.Project{Week: host.Session.Project().Week}
	var topics []string
	for _, kind := range kinds {
		examples.AddRule(kind, timetable.Hard)
		topics = append(topics, ui.Render(describe.Topic(kind)))
	}
	slices.SortStableFunc(examples.Rules, func(a, b row) int {
		return slices.Index(topics, ui.Render(describe.Topic(a.Kind))) - slices.Index(topics, ui.Render(describe.Topic(b.Kind)))
	})
	x := timetable.NewIndex(examples)
	grid := table.New(func(r *row) timetable.RuleKind { return r.Kind },
		table.Column[row]{Title: "Topic", Text: func(r *row) string { return ui.Render(describe.Topic(r.Kind)) }},
		table.Column[row]{Title: "Rule", Text: func(r *row) string { return ui.Render(describe.Kind(r.Kind)) }},
		table.Column[row]{Title: "For example", Wide: true, Text: func(r *row) string { return ui.Render(describe.Rule(x, r)) }},
	)
	grid.SetRows(examples.Rules)
	var dialog *ui.Dialog
	choose := func() {
		if selected := grid.Selected(); len(selected) > 0 {
			dialog.Hide()
			picked(selected[0].Kind)
		}
	}
	counts := ui.Paragraph("")
	// Two lines always, so that the list keeps its height from kind to kind.
	footer := container.NewVScroll(counts)
	footer.SetMinSize(fyne.NewSize(0, 56))
	grid.OnSelected = func() {
		if selected := grid.Selected(); len(selected) > 0 {
			counts.SetText(whatBreaks(selected[0].Kind.Info()))
		}
	}
	grid.OnOpened, grid.OnKey = func(string) { choose() }, dialogKeys(host, nil)
	search := newSearch("Search the kinds of rule", grid, grid.SelectCursor, grid)
	grid.SelectCursor()
	dialog = host.NewDialog("Kinds of rule", container.NewBorder(search, footer, nil, nil, grid), host.CancelButton("Cancel"), ui.Primary("Choose", nil, choose))
	dialog.Show(1000, 640)
	dialog.Focus(grid)
}

func whatBreaks(info timetable.KindInfo) string {
	text := "What counts against it: " + info.Violation + "."
	if info.Takes&timetable.TakesLimit != 0 {
		text += " N is the number that you give."
	}
	return text
}

// dialogKeys passes Escape and Enter on from a widget that has no use for them.
func dialogKeys(host *ui.Host, submit func()) func(*fyne.KeyEvent) {
	return func(key *fyne.KeyEvent) {
		if key.Name == fyne.KeyEscape {
			ui.Escape(host.Window.Canvas())
		} else if submit != nil && (key.Name == fyne.KeyReturn || key.Name == fyne.KeyEnter) {
			submit()
		}
	}
}

// pickTimes paints a field's times on a grid.
func pickTimes(host *ui.Host, times *form.Field) {
	week := host.Session.Project().Week
	typed, _ := parseTimes(week, times.Text())
	chosen, grid := week.Cover(typed...), painter.New()
	grid.Brush = painter.Chosen
	grid.OnPainted = func(area []timetable.PeriodSet, mark painter.Mark) {
		for day := range chosen {
			if chosen[day] &^= area[day]; mark == painter.Chosen {
				chosen[day] |= area[day]
			}
		}
	}
	grid.SetWeek(week, func(day, period int) painter.Cell {
		if chosen[day].Has(period) {
			return painter.Cell{Mark: painter.Chosen}
		}
		return lunchCell(week, period)
	})
	var dialog *ui.Dialog
	use := func() {
		dialog.Hide()
		times.SetText(formatTimes(week, week.Stretches(chosen)))
	}
	grid.OnKey = dialogKeys(host, use)
	help := ui.NewNote("Drag to choose, and again to clear. Click a day or a time to choose all of it.")
	dialog = host.NewDialog("Times", container.NewBorder(nil, help, nil, nil, grid.Content()), host.CancelButton("Cancel"), ui.Primary("Use these times", nil, use))
	dialog.Show(760, 560)
	dialog.Focus(grid)
}

func lunchCell(week timetable.Week, period int) painter.Cell {
	if period == week.Lunch {
		return painter.Cell{Note: "Lunch"}
	}
	return painter.Cell{}
}

// askRuleSet shows what each ready rule set would change, and applies the one chosen.
func askRuleSet(host *ui.Host) {
	names := each(timetable.RuleSets(), func(set timetable.RuleSet) string { return string(set) })
	changes := ui.Paragraph("")
	var chosen string
	choose := func(set int) {
		chosen = names[set]
		changes.SetText(ruleSetChanges(host.Session.Index(), timetable.RuleSet(chosen)))
	}
	sets := ui.NewTabs(choose, names...)
	choose(0)
	var dialog *ui.Dialog
	use := ui.Primary("Use this set", nil, func() {
		dialog.Hide()
		request{label: "use the rule set " + chosen, work: func(c *change) error {
			c.UseRuleSet(timetable.RuleSet(chosen))
			return nil
		}, done: func(c *change) { announce(host, "Using the rule set "+chosen, c) }}.commit(host)
	})
	note := ui.NewNote("Every set forbids clashes and keeps presets, exclusions and lunch. Rules that you made for particular terms, people or sections stay.")
	dialog = host.NewDialog("Ready rule sets", container.NewBorder(sets, note, nil, nil, container.NewVScroll(changes)), host.CancelButton("Cancel"), use)
	dialog.Show(640, 440)
}

func ruleSetChanges(x *timetable.Index, set timetable.RuleSet) string {
	after := timetable.Project{Rules: slices.Clone(x.Project.Rules)}
	after.UseRuleSet(set)
	spell := func(r timetable.Rule) string {
		return ui.Render(describe.Rule(x, &r)) + " (" + strings.ToLower(ui.Render(describe.Importance(r.Weight))) + ")"
	}
	was, now := each(x.Project.Rules, spell), each(after.Rules, spell)
	var parts []string
	tell := func(heading string, these, those []string) {
		shared := setOf(those)
		if own := slices.DeleteFunc(slices.Clone(these), func(s string) bool { return shared[s] }); len(own) > 0 {
			parts = append(parts, heading+"\n"+bullets(own))
		}
	}
	tell("Adds:", now, was)
	tell("Takes away:", was, now)
	if len(parts) == 0 {
		var alone timetable.Project
		alone.UseRuleSet(set)
		return "The project has this set already. Its rules are:\n" + bullets(each(alone.Rules, spell))
	}
	return strings.Join(parts, "\n\n")
}

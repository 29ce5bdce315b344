package entering

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/termweave/termweave/gui/internal/form"
	"github.com/termweave/termweave/gui/internal/painter"
	"github.com/termweave/termweave/gui/internal/table"
	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// pickKind shows every kind of rule, with an example of each.
func pickKind(host *ui.Host, picked func(timetable.RuleKind)) {
	type row = timetable.Rule
	examples := &timetable.Project{Week: host.Session.Project().Week}
	var topics []string
	for _, kind := range offeredKinds(host.Session.Project()) {
		examples.AddRule(kind, timetable.Hard)
		topics = append(topics, ui.Render(describe.Topic(kind)))
	}
	slices.SortStableFunc(examples.Rules, func(a, b row) int {
		return slices.Index(topics, ui.Render(describe.Topic(a.Kind))) - slices.Index(topics, ui.Render(describe.Topic(b.Kind)))
	})
	x := timetable.NewIndex(examples)
	grid := table.New(func(r *row) timetable.RuleKind { return r.Kind },
		table.Column[row]{Title: ui.Say("Topic"), Text: func(r *row) string { return ui.Render(describe.Topic(r.Kind)) }},
		table.Column[row]{Title: ui.Say("Rule"), Text: func(r *row) string { return ui.Render(describe.Kind(r.Kind)) }},
		table.Column[row]{Title: ui.Say("For example"), Wide: true, Text: func(r *row) string { return ui.Render(describe.Rule(x, r)) }},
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
	search := newSearch(ui.Say("Search the kinds of rule"), grid, grid.SelectCursor, grid)
	grid.SelectCursor()
	dialog = host.NewDialog(ui.Say("Kinds of rule"), container.NewBorder(search, footer, nil, nil, grid), host.CancelButton(ui.Say("Cancel")), ui.Primary(ui.Say("Choose"), nil, choose))
	dialog.Show(1000, 640)
	dialog.Focus(grid)
}

func whatBreaks(info timetable.KindInfo) string {
	text := message.New("What counts against it: {violation}.", message.With("violation", describe.Violation(info.Kind)))
	if info.Takes&timetable.TakesLimit != 0 {
		text = message.Join(" ", text, message.New("N is the number that you give."))
	}
	return ui.Render(text)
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
	help := ui.NewNote(ui.Say("Drag to choose, and again to clear. Click a day or a time to choose all of it."))
	dialog = host.NewDialog(ui.Say("Times"), container.NewBorder(nil, help, nil, nil, grid.Content()), host.CancelButton(ui.Say("Cancel")), ui.Primary(ui.Say("Use these times"), nil, use))
	dialog.Show(760, 560)
	dialog.Focus(grid)
}

func lunchCell(week timetable.Week, period int) painter.Cell {
	if period == week.Lunch {
		return painter.Cell{Note: ui.Say("Lunch")}
	}
	return painter.Cell{}
}

// askRuleSet shows what each ready rule set would change, and applies the one chosen.
func askRuleSet(host *ui.Host) {
	offered := timetable.RuleSets()
	if host.Session.Project().Week.HasSittings() {
		offered = []timetable.RuleSet{timetable.Exams}
	}
	names := each(each(offered, describe.RuleSet), ui.Render)
	changes := ui.Paragraph("")
	var chosen timetable.RuleSet
	choose := func(set int) {
		chosen = offered[set]
		changes.SetText(ui.Render(ruleSetChanges(host.Session.Index(), chosen)))
	}
	sets := ui.NewTabs(choose, names...)
	choose(0)
	var dialog *ui.Dialog
	use := ui.Primary(ui.Say("Use this set"), nil, func() {
		dialog.Hide()
		name := message.With("set", describe.RuleSet(chosen))
		request{label: ui.Say("use the rule set {set}", name), work: func(c *change) error {
			useRuleSet(c.Project, chosen)
			return nil
		}, done: func(c *change) { announce(host, ui.Say("Using the rule set {set}", name), c) }}.commit(host)
	})
	note := ui.NewNote(ui.Say("Every set forbids clashes and keeps presets, exclusions and lunch. Rules that you made for particular terms, people or sections stay."))
	dialog = host.NewDialog(ui.Say("Ready rule sets"), container.NewBorder(sets, note, nil, nil, container.NewVScroll(changes)), host.CancelButton(ui.Say("Cancel")), use)
	dialog.Show(640, 440)
}

func ruleSetChanges(x *timetable.Index, set timetable.RuleSet) message.Text {
	after := *x.Project
	after.Rules = slices.Clone(after.Rules)
	useRuleSet(&after, set)
	spell := func(r timetable.Rule) message.Text {
		rule := message.With("rule", describe.Rule(x, &r))
		switch r.Weight {
		case timetable.Hard:
			return message.New("{rule} (hard)", rule)
		case timetable.Off:
			return message.New("{rule} (off)", rule)
		}
		return message.New("{rule} (weight {weight, number})", rule, message.With("weight", int(r.Weight)))
	}
	was, now := each(x.Project.Rules, spell), each(after.Rules, spell)
	var parts []message.Text
	tell := func(heading message.Pattern, these, those []message.Text) {
		shared := setOf(those)
		if own := slices.DeleteFunc(slices.Clone(these), func(rule message.Text) bool { return shared[rule] }); len(own) > 0 {
			parts = append(parts, message.Join("\n", message.New(heading), bullets(own)))
		}
	}
	tell("Adds:", now, was)
	tell("Takes away:", was, now)
	if len(parts) == 0 {
		alone := after
		alone.Rules = nil
		useRuleSet(&alone, set)
		tell("The project has this set already. Its rules are:", each(alone.Rules, spell), nil)
	}
	return message.Join("\n\n", parts...)
}

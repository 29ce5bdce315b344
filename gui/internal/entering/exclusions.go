package entering

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/internal/ground/edit"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func exclusionSubject() *subject[timetable.Exclusion, timetable.ExclusionID] {
	type row = timetable.Exclusion
	holder := refer(newField("For", func(v *snapshot, e *row) string {
		if e.ID == 0 {
			return ""
		}
		return holders.name(v.Index, e.Holder)
	}, func(c *change, e *row, text string) (err error) {
		e.Holder, err = holders.find(c, text)
		return err
	}), holders).required().kept().shows(timetable.HolderField).headed(wb.Name).
		hint("a name", "An instructor, term, group, course or room; a department, for its instructors; or Everyone.")
	day := dayField(timetable.EveryDay, func(e *row) *int { return &e.Day }).hint(everyDay, "")
	from, to, exact := hoursFields()
	weeks := weeksField("Numbers like 3-6, 9, or odd weeks, even weeks or a half.", func(e *row) *timetable.AnyWeeks { return &e.Weeks })
	strength := choice("Strength", edit.Strengths, func(s timetable.Strength) string { return ui.Render(message.Capitalised(s.Say())) },
		func(e *row) *timetable.Strength { return &e.Strength }).kept().headed(wb.Strength).
		hint("Forbidden", "Forbidden times are never used, undesirable ones only at a cost, and favoured ones are preferred to all others.")
	label := plain("Label", func(e *row) *string { return &e.Label }).headed(wb.Label).hint("optional", "Says why, such as Board meeting. It shows in the week.")
	forCourses := tick("Its courses", "For the department's courses, not its instructors", func(e *row) *bool { return &e.ForCourses }).
		hint("", "For a department: its courses and terms cannot have these times, whoever teaches them.")
	forCourses.needs = func(v *snapshot) bool { return len(v.Project.Departments) > 1 }
	shownDay := day.column().ranked(func(_ *snapshot, e *row) int { return e.Day*timetable.MaxPeriods + e.From })
	shownDay.text = func(v *snapshot, e *row) string {
		if e.Day == timetable.EveryDay {
			return ui.Capitalise(ui.Say(everyDay))
		}
		return day.get(v, e)
	}
	return &subject[row, timetable.ExclusionID]{
		table: timetable.ExclusionTable, sheet: wb.Exclusions, words: exclusionWords, icon: ui.BarredIcon,
		advice: "Paint times on the grid, or type or paste them here.",
		rows:   func(p *timetable.Project) *[]row { return &p.Exclusions },
		key:    func(e *row) timetable.ExclusionID { return e.ID },
		name:   func(v *snapshot, e *row) string { return ui.Render(v.SayName(e.Holder)) },
		fields: append([]*field[row]{holder, day, from, to, strength, label}, folded("Less often needed", weeks, exact, forCourses)...),
		columns: []column[row]{
			holder.column(), shownDay, from.column().ranked(func(_ *snapshot, e *row) int { return e.From }),
			to.column().ranked(func(_ *snapshot, e *row) int { return e.To }), strength.column(), label.column().optional(), weeks.column().optional(), forCourses.column().optional(),
		},
		blank: row{Times: timetable.Times{Day: timetable.EveryDay, From: -1, To: -1}},
		id:    func(e *row) *int32 { return (*int32)(&e.ID) },
		added: func(c *change, e *row) { c.needRule(edit.RuleFor(e.Strength)) },
		picks: func(e *row, at ui.Place) bool { return at.Exclusion == e.ID },
		links: func(e *row) []link {
			return []link{{"Show on the grid", ui.Place{Screen: ui.ExclusionsScreen, Holder: e.Holder, Exclusion: e.ID}}}
		},
	}
}

// hoursFields take an exclusion's start and end. In a timed week they are read to the minute, and the tick then keeps them so or rounds them.
func hoursFields() (from, to, exact *field[timetable.Exclusion]) {
	type row = timetable.Exclusion
	from = newField("From", func(v *snapshot, e *row) string {
		if e.End != 0 {
			return e.Start.String()
		}
		return startText(v.Project.Week, e.From)
	}, setFrom).offering(starts).headed(wb.From).hint("the day's start", "A period's start, or any minute.")
	to = newField("To", func(v *snapshot, e *row) string {
		switch {
		case e.End != 0:
			return e.End.String()
		case e.To < 0:
			return ""
		}
		return v.Project.Week.Periods[e.To].EndText()
	}, setTo).offering(func(v *snapshot) []string { return each(v.Project.Week.Periods, timetable.Period.EndText) }).
		shows(timetable.TimesField).headed(wb.To).hint("the day's end", "A period's end, or any minute.")
	exact = newField("To the minute", func(_ *snapshot, e *row) string { return ticked(e.End != 0) }, func(c *change, e *row, text string) error {
		if e.End == 0 && text == "" {
			return nil
		}
		start, end := hoursOf(c.Week, e)
		if end <= start {
			// Validation says so, under To.
			e.From, e.To = 0, 0
			return nil
		}
		edit.Exclude(c.Week, e, start, end, text != "" || !exact.Changed() && edit.NeedsMinutes(c.before, start, end))
		return nil
	}).headed(wb.ToTheMinute).hint("", "Without this, it takes the whole of every period that it touches.")
	exact.Tick, exact.always = ui.Say("Keep these exact times"), true
	exact.needs = func(v *snapshot) bool { return v.Project.Week.Timed() }
	exact.follows = func(v *snapshot) (string, bool) {
		c, typed := newChange(v.Project, v.Index), row{}
		if !exact.Applies() || from.Mixed() || to.Mixed() || setFrom(c, &typed, from.Text()) != nil || setTo(c, &typed, to.Text()) != nil {
			return "", false
		}
		return ticked(typed.Start < typed.End && edit.NeedsMinutes(v.Index, typed.Start, typed.End)), from.Changed() || to.Changed()
	}
	return from, to, exact
}

// hoursOf gives a new exclusion, which has no periods yet, the whole day.
func hoursOf(week timetable.Week, e *timetable.Exclusion) (start, end timetable.Clock) {
	switch {
	case e.End != 0:
		return e.Start, e.End
	case e.To < 0:
		return 0, edit.WholeDay
	}
	return week.Periods[e.From].Start, week.Periods[e.To].End
}

func setFrom(c *change, e *timetable.Exclusion, text string) (err error) {
	period := 0
	if text != "" {
		period, err = parseFrom(c.Week, text)
	}
	if !c.Week.Timed() {
		e.From = period
		return err
	}
	_, e.End = hoursOf(c.Week, e)
	e.Start, err = minuteOr(c.Week, text, 0, c.Week.Periods[period].Start, err == nil)
	return err
}

func setTo(c *change, e *timetable.Exclusion, text string) (err error) {
	period := len(c.Week.Periods) - 1
	if text != "" {
		period, err = parseTo(c.Week, text)
	}
	if !c.Week.Timed() {
		e.To = period
		return err
	}
	e.Start, _ = hoursOf(c.Week, e)
	e.End, err = minuteOr(c.Week, text, edit.WholeDay, c.Week.Periods[period].End, err == nil)
	e.End = cmp.Or(e.End, edit.WholeDay)
	return err
}

// minuteOr reads a clock time. Empty text stands for blank, and the label of a period that was found for its edge.
func minuteOr(week timetable.Week, text string, blank, edge timetable.Clock, found bool) (timetable.Clock, error) {
	if text == "" {
		return blank, nil
	}
	labels := func(p timetable.Period) bool { return timetable.Fold(p.Label) == timetable.Fold(text) }
	clock, err := parseMinute(week, text)
	if err != nil && found && slices.ContainsFunc(week.Periods, labels) {
		return edge, nil
	}
	return clock, err
}

package entering

import (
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
		hint("a name", "An instructor, term, group, course or room; or Everyone.")
	day := dayField(timetable.EveryDay, func(e *row) *int { return &e.Day }).hint(everyDay, "")
	from := newField("From", func(v *snapshot, e *row) string { return startText(v.Project.Week, e.From) },
		func(c *change, e *row, text string) (err error) {
			if e.From = 0; text != "" {
				e.From, err = parseFrom(c.Week, text)
			}
			return err
		}).offering(starts).headed(wb.From).hint("the day's start", "")
	to := newField("To", func(v *snapshot, e *row) string {
		if e.To < 0 {
			return ""
		}
		return v.Project.Week.Periods[e.To].EndText()
	}, func(c *change, e *row, text string) (err error) {
		if e.To = len(c.Week.Periods) - 1; text != "" {
			e.To, err = parseTo(c.Week, text)
		}
		return err
	}).offering(func(v *snapshot) []string { return each(v.Project.Week.Periods, timetable.Period.EndText) }).
		shows(timetable.TimesField).headed(wb.To).hint("the day's end", "")
	strength := choice("Strength", edit.Strengths, func(s timetable.Strength) string { return ui.Render(message.Capitalised(s.Say())) },
		func(e *row) *timetable.Strength { return &e.Strength }).kept().headed(wb.Strength).
		hint("Forbidden", "Forbidden times are never used, undesirable ones only at a cost, and favoured ones are preferred to all others.")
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
		fields: []*field[row]{holder, day, from, to, strength},
		columns: []column[row]{
			holder.column(), shownDay, from.column().ranked(func(_ *snapshot, e *row) int { return e.From }),
			to.column().ranked(func(_ *snapshot, e *row) int { return e.To }), strength.column(),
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

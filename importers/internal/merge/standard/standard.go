// Package standard merges the Standard times sheet.
package standard

import (
	"slices"

	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Merger merges sets of standard times. The rows with one name are all of that set's choices.
type Merger struct{ *core.State }

// Merge applies the rows.
func (m Merger) Merge(rows []core.Row) {
	var names []string
	rowsOf := map[string][]core.Row{}
	for _, r := range rows {
		if name, ok := r.Needed(wb.Name); ok {
			if rowsOf[name] == nil {
				names = append(names, name)
			}
			rowsOf[name] = append(rowsOf[name], r)
		}
	}
	for _, name := range names {
		at, added := m.obtain(name, rowsOf)
		set, c := &m.Project.StandardTimes[at], core.Changes{Added: added}
		var choices []timetable.TimeChoice
		given := map[timetable.TimeChoice]bool{}
		for _, r := range rowsOf[name] {
			for _, choice := range readChoices(r) {
				if !given[choice] {
					given[choice], choices = true, append(choices, choice)
				}
			}
		}
		core.SetAll(&c, wb.Times, &set.Choices, choices)
		core.Use(m.State, set.ID)
		rowsOf[name][0].Gave(timetable.StandardTimesTable, at)
		for _, r := range rowsOf[name] {
			r.Report(c)
		}
	}
}

// obtain finds the set of that name, or one spelt much so that no row names, or else adds it.
func (m Merger) obtain(name string, named map[string][]core.Row) (at int, added bool) {
	sets := m.Project.StandardTimes
	if at = slices.IndexFunc(sets, func(set timetable.StandardTimes) bool { return set.Name == name }); at >= 0 {
		return at, false
	}
	if at = slices.IndexFunc(sets, func(set timetable.StandardTimes) bool {
		return named[set.Name] == nil && wb.Key(set.Name) == wb.Key(name)
	}); at >= 0 {
		m.Notice("Other spellings were matched", name+" = "+sets[at].Name)
		named[sets[at].Name] = named[name]
		return at, false
	}
	if slices.ContainsFunc(sets, func(set timetable.StandardTimes) bool { return wb.Key(set.Name) == wb.Key(name) }) {
		m.Notice("Standard times whose names differ only in spelling are separate sets; spell them alike if they are one", name)
	}
	m.Project.StandardTimes = append(sets, timetable.StandardTimes{ID: timetable.NewID[timetable.StandardTimesID](m.Project), Name: name})
	return len(sets), true
}

// readChoices gives a choice for each of the row's starts. A row with only a name has none.
func readChoices(r core.Row) (choices []timetable.TimeChoice) {
	if !slices.ContainsFunc([]wb.Field{wb.Days, wb.Starts, wb.Minutes, wb.Cost, wb.Weeks}, func(field wb.Field) bool { return r.Text(field) != "" }) {
		return nil
	}
	r.Needed(wb.Days)
	r.Needed(wb.Starts)
	r.Needed(wb.Minutes)
	choice := timetable.TimeChoice{Time: timetable.Time{Days: r.Days(wb.Days), Weeks: r.Weeks()}, Cost: r.Count(wb.Cost, 0)}
	minutes := r.Count(wb.Minutes, 1)
	if minutes == 0 || minutes > int(words.WholeDay.To) {
		r.Fault(wb.Minutes, "{cell} is not the length of a meeting; write its minutes, such as 75")
		return nil
	}
	if choice.Cost > timetable.MaxCost {
		r.Fault(wb.Cost, "{cell} is too high; the most is {most, number}", message.With("most", timetable.MaxCost))
	}
	for _, text := range wb.Split(r.Text(wb.Starts), wb.WeekSeparators) {
		start, ok := core.MinuteOrHour(text)
		switch choice.Start, choice.End = start, start+timetable.Clock(minutes); {
		case !ok:
			r.Fault(wb.Starts, "{cell} has {text, quoted}, which is not a time of day; write each start, like 08:00, 09:30", message.With("text", text))
		case choice.End > words.WholeDay.To:
			r.Fault(wb.Starts, "{cell} has {text, quoted}, from which the meeting would run past midnight; correct it, or Minutes", message.With("text", text))
		}
		choices = append(choices, choice)
	}
	if r.Failed() || choice.Days == 0 {
		return nil
	}
	return choices
}

// Prune deletes the sets that the files do not name, unless a section is still on them.
func (m Merger) Prune() {
	for i := range m.Project.Sections {
		core.Use(m.State, m.Project.Sections[i].StandardTimes)
	}
	core.DeleteUnlisted(m.State, &m.Project.StandardTimes, func(set timetable.StandardTimes) timetable.StandardTimesID { return set.ID })
}

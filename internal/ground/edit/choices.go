package edit

import (
	"slices"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// ChoiceKey is what the choices of one ChoiceRow share. Name is their set's.
type ChoiceKey struct {
	Name          string
	Days          timetable.DaySet
	Minutes, Cost int
	Weeks         timetable.AnyWeeks
}

// ChoiceRow is the choices of a set of standard times that differ only in their start.
type ChoiceRow struct {
	ChoiceKey
	Starts []timetable.Clock
	// Set is where the row came from, or zero for a new one.
	Set timetable.StandardTimesID
}

// ChoiceRows lists the sets' choices.
func ChoiceRows(sets ...timetable.StandardTimes) (rows []ChoiceRow) {
	positions := map[ChoiceKey]int{}
	for _, set := range sets {
		for _, choice := range set.Choices {
			key := ChoiceKey{set.Name, choice.Days, int(choice.End - choice.Start), choice.Cost, choice.Weeks}
			i, listed := positions[key]
			if !listed {
				i, positions[key], rows = len(rows), len(rows), append(rows, ChoiceRow{ChoiceKey: key, Set: set.ID})
			}
			if !slices.Contains(rows[i].Starts, choice.Start) {
				rows[i].Starts = append(rows[i].Starts, choice.Start)
			}
		}
	}
	return rows
}

// SetsOf gathers rows by their names into sets, which have no identifiers.
func SetsOf(rows []ChoiceRow) (sets []timetable.StandardTimes) {
	positions, seen := map[string]int{}, map[ChoiceKey][]timetable.Clock{}
	for _, row := range rows {
		i, listed := positions[row.Name]
		if !listed {
			i, positions[row.Name], sets = len(sets), len(sets), append(sets, timetable.StandardTimes{Name: row.Name})
		}
		for _, start := range row.Starts {
			if !slices.Contains(seen[row.ChoiceKey], start) {
				t := timetable.Time{Days: row.Days, Start: start, End: start + timetable.Clock(row.Minutes), Weeks: row.Weeks}
				sets[i].Choices = append(sets[i].Choices, timetable.TimeChoice{Time: t, Cost: row.Cost})
				seen[row.ChoiceKey] = append(seen[row.ChoiceKey], start)
			}
		}
	}
	return sets
}

// SetChoiceRows makes the rows the project's standard times. A set whose rows all take one
// new name is renamed, and keeps its sections. One that loses its last row is deleted.
func SetChoiceRows(p *timetable.Project, rows []ChoiceRow) []message.Text {
	wanted, namesOf := SetsOf(rows), map[timetable.StandardTimesID][]string{}
	for _, row := range rows {
		if !slices.Contains(namesOf[row.Set], row.Name) {
			namesOf[row.Set] = append(namesOf[row.Set], row.Name)
		}
	}
	choicesOf := map[string][]timetable.TimeChoice{}
	for _, set := range wanted {
		choicesOf[set.Name] = set.Choices
	}
	var emptied []timetable.StandardTimesID
	lines := MendAfter(p, func() {
		taken := map[string]bool{}
		for _, set := range p.StandardTimes {
			taken[set.Name] = true
		}
		for i := range p.StandardTimes {
			set := &p.StandardTimes[i]
			if names := namesOf[set.ID]; choicesOf[set.Name] == nil && len(names) == 1 && !taken[names[0]] {
				set.Name, taken[names[0]] = names[0], true
			}
			switch choices := choicesOf[set.Name]; {
			case choices == nil && len(set.Choices) > 0:
				emptied = append(emptied, set.ID)
			// An untouched set keeps the order of its choices.
			case choices != nil && (len(set.Choices) == 0 || !slices.Equal(choices, SetsOf(ChoiceRows(*set))[0].Choices)):
				set.Choices = choices
			}
		}
		for _, set := range wanted {
			if !taken[set.Name] {
				set.ID = timetable.NewID[timetable.StandardTimesID](p)
				p.StandardTimes = append(p.StandardTimes, set)
			}
		}
	})
	if emptied != nil {
		lines = append(lines, Remove(p, Selection{StandardTimes: emptied})...)
	}
	return lines
}

package printed

import (
	"slices"
	"strings"
)

// findUntimed looks for rows of days with no times at their side, where each class gives its own.
// Such a frame has one slot, of no time.
func (f *finder) findUntimed() {
	rows, columns := f.size()
	for top := range rows {
		header := f.across(top, 0, columns)
		days := daysOf(header)
		if days == nil {
			continue
		}
		first := 0
		for _, isDay := days[f.at(top, first)]; !isDay; _, isDay = days[f.at(top, first)] {
			first++
		}
		fr := &frame{table: f.table, axis: max(0, first-1), body: max(0, first-1), top: top, day: noDay, slots: []slot{{}}}
		var classes []*cell
		for row := top + 1; row < rows && daysOf(f.across(row, 0, columns)) == nil; row++ {
			all := f.across(row, first, columns)
			if slices.ContainsFunc(all, func(c *cell) bool { return ownHours.MatchString(c.text) }) {
				fr.slots[0].rows, classes = append(fr.slots[0].rows, row), append(classes, all...)
			}
		}
		isClass := func(c *cell) bool {
			rest := strings.TrimSpace(ownHours.ReplaceAllString(c.text, ""))
			return hasLetter(rest) && (f.forced || f.known.namesCourse(rest) || len(f.known.piecesOf(rest, 0)) > 1)
		}
		if 2*count(classes, isClass) <= len(classes) {
			continue
		}
		if fr.lanes = f.lanesUnder([]int{top}, fr, columns); len(fr.lanes) > 1 && !f.isList([]int{top}, fr) {
			f.claim(fr)
			f.frames = append(f.frames, fr)
		}
	}
}

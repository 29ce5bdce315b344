package printed

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/words"
)

// lane is a column of a frame, with what its header says of it.
type lane struct {
	column int
	day    words.Weekday
	// labels name whose classes these are, the uppermost first.
	labels []string
	// role is set under a heading such as "Room".
	role role
}

func (l lane) sameAs(other lane) bool {
	return l.day == other.day && slices.Equal(l.labels, other.labels)
}

func (f *frame) hasDays() bool { return f.lanes[0].day != noDay }

// daysOf reads a row that is mostly days, and gives nil for any other.
func daysOf(row []*cell) map[*cell]words.Weekday {
	if len(row) < 2 {
		return nil
	}
	if len(row) > 3 && isHeading(row[len(row)-1]) {
		row = slices.DeleteFunc(slices.Clone(row), isHeading)
	}
	language := words.DayLanguage(textsOf(row[:min(len(row), 12)]))
	days, before := map[*cell]words.Weekday{}, noDay
	var distinct []words.Weekday
	for i, c := range row {
		day, ok := dayOf(c.text, language)
		if !ok && i >= 6 && len(days) == 0 {
			return nil
		} else if !ok {
			continue
		}
		// M T W T F S S
		if len(c.text) == 1 && day == 1 && before == 2 || len(c.text) == 1 && day == 5 && before == 5 {
			day = before + 1
		}
		days[c], before, distinct = day, day, union(distinct, day)
	}
	isLetter := func(c *cell) bool { _, isDay := days[c]; return isDay && len(c.text) == 1 }
	// A legend or notes may follow the days.
	leadWithDays := len(distinct) > 1 && count(row[:len(days)], func(c *cell) bool { return isDayName(c.text) }) == len(days)
	if len(distinct) < 2 || 2*len(days) < len(row) && !leadWithDays || len(distinct) < 4 && slices.ContainsFunc(row, isLetter) {
		return nil
	}
	return days
}

// headerRows is the most rows that a header has: a programme, a term, a day and the parts of a class.
const headerRows = 4

// head gives the frame the lanes of its header, or else those of the frame above, and reports whether it has any.
func (f *finder) head(fr, above *frame) bool {
	first, end := fr.slots[0].rows[0], f.endOf(fr)
	var header []int
	for row := first - 1; row >= max(0, first-headerRows-1); row-- {
		all := f.across(row, fr.body, end)
		if slices.ContainsFunc(all, func(c *cell) bool { return f.used[c] }) || !timeOf(f.at(row, fr.axis)).isZero() {
			break
		}
		isLast := header != nil && daysOf(f.across(header[0], fr.body, end)) != nil && len(all) >= len(f.across(header[0], fr.body, end)) && all[0] != f.across(header[0], fr.body, end)[0]
		if header != nil && len(all) < 2 || isLast {
			break
		}
		if len(all) >= 2 {
			header = slices.Insert(header, 0, row)
		} else if first-row > 2 {
			break
		}
	}
	// Titles may be spread over cells too, but they do not start where lanes do.
	for ; len(header) > 0; header = header[1:] {
		if len(header) > 1 && !f.divides(header[0], header[1], fr.body, end) {
			continue
		}
		fr.top, fr.lanes = header[0], f.lanesUnder(header, fr, end)
		if f.isList(header, fr) {
			return false
		}
		if len(fr.lanes) > 1 && (len(fr.slots) > 1 || fr.day != noDay || fr.slots[0].time.To != 0) && (fr.hasDays() || above == nil && f.forced || f.areHolders(fr)) {
			return true
		}
	}
	if above == nil || above.body != fr.body || first-above.bottom() > longestGap || above.slots[0].time.isClock() != fr.slots[0].time.isClock() ||
		!fr.slots[0].time.isClock() && len(fr.slots) < 2 {
		return false
	}
	fr.top, fr.lanes, fr.shares = first, above.lanes, true
	return true
}

// divides reports whether a row of labels can head the one below it.
func (f *finder) divides(upper, lower, from, to int) bool {
	labels := f.across(upper, from, to)
	if daysOf(labels) != nil {
		return true
	}
	below := textsOf(f.across(lower, from, to))
	repeats := len(union(nil, below...)) < len(below)
	return repeats || len(labels) < len(below) && daysOf(f.across(lower, from, to)) == nil && !slices.ContainsFunc(labels, func(c *cell) bool { return strings.Contains(c.text, ":") })
}

// endOf is the column at which the times of a frame further right stand, or the header of a legend.
func (f *finder) endOf(fr *frame) int {
	_, columns := f.size()
	for column := fr.body + 1; column < columns; column++ {
		if f.turned && count(f.down(column), isHeading) > 1 {
			return column
		}
		isTime := func(s slot) bool { return timeOf(f.at(s.rows[0], column)).isClock() }
		first := timeOf(f.at(fr.slots[0].rows[0], column))
		if first.isClock() && 3*count(fr.slots, isTime) > 2*len(fr.slots) || !first.isZero() && first == fr.slots[0].time && len(fr.slots) > 1 &&
			timeOf(f.at(fr.slots[1].rows[0], column)) == fr.slots[1].time {
			return column
		}
	}
	return columns
}

func (f *finder) lanesUnder(header []int, fr *frame, end int) []lane {
	lanes := make([]lane, end-fr.body)
	for i := range lanes {
		lanes[i] = lane{column: fr.body + i, day: noDay}
	}
	// starts marks where a label of a higher row begins, past which no lower one reaches.
	starts, headed := make([]bool, len(lanes)), make([]bool, len(lanes))
	hasDays := false
	for _, row := range header {
		all := f.across(row, fr.body, end)
		days, areParts := daysOf(all), len(all) > 0 && isHeading(all[0]) && 2*count(all, isHeading) > len(all)
		hasDays = hasDays || days != nil
		for i, c := range f.spread(row, fr, end, starts, areParts) {
			if own := f.at(row, fr.body+i); own != nil && own != c {
				lanes[i].role, _ = headingOf(own.text)
			}
			day, isDay := days[c]
			f.lostMerges = f.lostMerges || c != nil && f.at(row, fr.body+i) == nil
			switch own := f.at(row, fr.body+i); {
			case c == nil || c == f.at(row-1, fr.body+i) && row > header[0] || words.IsDate(c.text) && !isDay:
			case isDay:
				lanes[i].day = day
			case areParts && own != nil:
				var isPart bool
				if lanes[i].role, isPart = headingOf(c.text); !isPart {
					lanes[i].role = remark
				}
			case days == nil && !areParts:
				label := oneLine(c.text)
				// A bare "II" is named by the heading beside it.
				if corner := f.at(row, fr.axis); corner != nil && len(label) <= 3 && (semesterWords.has(corner.text) || sectionWords.has(corner.text)) {
					label = corner.text + " " + label
				}
				lanes[i].labels, headed[i] = append(lanes[i].labels, label), true
			}
		}
	}
	return slices.DeleteFunc(lanes, func(l lane) bool {
		if hasDays {
			return l.day == noDay
		}
		return !headed[l.column-fr.body] || f.holdsDays(fr, l.column)
	})
}

// holdsDays recognises the side of the next frame.
func (f *finder) holdsDays(fr *frame, column int) bool {
	c := f.at(fr.slots[0].rows[0], column)
	return c != nil && isDayName(c.text)
}

// spread lets each label of a row cover the empty cells after it, as it did before its merge was lost.
// The last covers no more than the widest of the others.
func (f *finder) spread(row int, fr *frame, end int, starts []bool, areParts bool) []*cell {
	covering := make([]*cell, end-fr.body)
	var label *cell
	from, widest := 0, 1
	for i := range covering {
		switch c := f.at(row, fr.body+i); {
		case c != nil && label != nil && !areParts && !f.turned && isHeading(c):
			// In "Monday, Room, Tuesday, Room", each room is its day's.
		case c != nil && c != label:
			if label != nil {
				widest = max(widest, i-from)
			}
			label, from, starts[i] = c, i, true
		case c == nil && starts[i]:
			label = nil
		}
		covering[i] = label
	}
	isEmpty := func(column int) bool {
		turned := f.table
		turned.turned = !turned.turned
		return turned.across(column, row, fr.bottom()+1) == nil
	}
	isMerged := label != nil && f.at(row, fr.body+from+1) == label
	for i := from + 1; i < len(covering); i++ {
		if f.at(row, fr.body+i) == nil && (isMerged || i-from >= widest || f.turned && isEmpty(fr.body+i)) {
			clear(covering[i:])
			break
		}
	}
	return covering
}

// isList recognises the header of an ordinary schedule, which has one column of courses where a grid has none or several.
func (f *finder) isList(header []int, fr *frame) bool {
	_, columns := f.size()
	for _, row := range header {
		var seen []string
		ofCourses := false
		for _, c := range f.across(row, 0, columns) {
			r, ok := headingOf(c.text)
			if ok && slices.Contains(seen, c.text) {
				return false
			} else if ok && !periodWords.has(c.text) {
				seen, ofCourses = append(seen, c.text), ofCourses || r == unknown || r == code || r == title
			}
		}
		if ofCourses && !f.forced && (!f.turned || len(fr.lanes) == 0 || !fr.hasDays()) {
			return true
		}
	}
	return false
}

// areHolders reports whether the lanes belong to terms, rooms or people, and are not the columns of a list.
func (f *finder) areHolders(fr *frame) bool {
	var labels []string
	withClasses := 0
	for _, l := range fr.lanes {
		if labels = union(labels, strings.Join(l.labels, " ")); l.role != unknown {
			return !fr.lanes[0].sameAs(fr.lanes[len(fr.lanes)-1])
		}
		if slices.ContainsFunc(fr.slots, func(s slot) bool {
			c := f.at(s.rows[0], l.column)
			return c != nil && (f.known.namesCourse(c.text) && len(wordsOf(c.text)) > 2 || strings.Contains(c.text, "\n"))
		}) {
			withClasses++
		}
	}
	named := count(labels, func(label string) bool { return f.known.holderIn(label).role != unknown || words.IsCode(label) })
	isClass := func(label string) bool {
		return f.known.namesCourse(label) && len(wordsOf(label)) > 3 || readTime(label).isClock() && words.HasClock(label)
	}
	return len(labels) > 1 && !slices.ContainsFunc(labels, isClass) && (3*named > 2*len(labels) || withClasses > 1 && 2*withClasses >= len(labels))
}

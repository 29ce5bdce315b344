package printed

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/words"
)

// noDay is the day of a lane or frame that names none.
const noDay words.Weekday = -1

// frame is one run of rising times down the side of a table, with the columns beside it.
// A week with its days down the side is a frame for each day.
type frame struct {
	table
	// The times are in the columns from axis up to body.
	axis, body int
	// top is the first row of its header, or of its times when it shares the header of the frame above.
	top    int
	slots  []slot
	lanes  []lane
	shares bool
	day    words.Weekday
	// captions are the titles above it and the labels at its side, the nearest first.
	captions []string
}

// slot is the rows of one time.
type slot struct {
	time timeLabel
	rows []int
}

// finder looks for frames in a table, one way round.
type finder struct {
	table
	frames []*frame
	used   map[*cell]bool
	known  *known
	forced bool
	// lostMerges is set when a label has to stand for the empty cells after it.
	lostMerges bool
}

// longestGap is the most rows from one time to the next.
const longestGap = 12

func (f *finder) find() {
	rows, columns := f.size()
	for column := range columns {
		var above *frame
		for row := 0; row < rows; row++ {
			if c := f.at(row, column); f.used[c] || timeOf(c).isZero() {
				continue
			}
			next := f.frameAt(row, column)
			if f.head(next, above) {
				f.claim(next)
				f.frames, above = append(f.frames, next), next
			}
			if above == next || len(next.slots) > 2 {
				row = next.bottom()
			}
		}
	}
}

func (f *frame) bottom() int { return slices.Max(f.slots[len(f.slots)-1].rows) }
func (f *frame) right() int  { return f.lanes[len(f.lanes)-1].column + 1 }

// frameAt follows the times down from a cell.
func (f *finder) frameAt(row, column int) *frame {
	fr := &frame{table: f.table, axis: column, body: column + 1, top: row, day: noDay}
	for fr.body < column+3 && (timeOf(f.at(row, fr.body)).isClock() || f.at(row, fr.body) == f.at(row, column) || f.isDashBefore(row, fr.body)) {
		fr.body++
	}
	rows, _ := f.size()
	fr.slots = []slot{{f.timeAcross(row, column, fr.body), []int{row}}}
	fr.day = f.dayBeside(row, column)
	var between []int
	for r := row + 1; r < rows && len(between) < longestGap; r++ {
		last, label, day := &fr.slots[len(fr.slots)-1], f.timeAcross(r, column, fr.body), f.dayBeside(r, column)
		if day != noDay && fr.day != noDay && day != fr.day || label.isZero() && f.startsAnother(r, fr) {
			break
		}
		if label.isZero() {
			between = append(between, r)
			continue
		}
		label, isLater := label.following(last.time)
		if !isLater && label != last.time {
			break
		}
		last.rows, between = append(last.rows, f.untitled(between, column)...), nil
		if isLater {
			fr.slots = append(fr.slots, slot{label, []int{r}})
		} else {
			last.rows = append(last.rows, r)
		}
		fr.day = max(fr.day, day)
	}
	f.addTail(fr, between)
	return fr
}

func (f *finder) isDashBefore(row, column int) bool {
	c := f.at(row, column)
	return c != nil && words.Squash(c.text) == "" && timeOf(f.at(row, column+1)).isClock()
}

// untitled keeps the rows that have nothing in place of a time.
func (f *finder) untitled(rows []int, axis int) []int {
	if at := slices.IndexFunc(rows, func(r int) bool { return f.at(r, axis) != nil }); at >= 0 {
		return rows[:at]
	}
	return rows
}

// addTail gives the last time as many rows as another has.
func (f *finder) addTail(fr *frame, below []int) {
	_, columns := f.size()
	height, last := 0, &fr.slots[len(fr.slots)-1]
	for _, s := range fr.slots {
		height = max(height, count(s.rows, func(r int) bool { return f.across(r, fr.axis, columns) != nil }))
	}
	for _, r := range f.untitled(below, fr.axis) {
		if len(last.rows) >= height || f.across(r, fr.body, columns) == nil {
			return
		}
		last.rows = append(last.rows, r)
	}
}

// startsAnother recognises a row of days, or a day's banner.
func (f *finder) startsAnother(row int, fr *frame) bool {
	_, columns := f.size()
	all := f.across(row, fr.axis, columns)
	if len(all) == 1 {
		_, isDay := namedDay(all[0].text)
		return isDay
	}
	return daysOf(all) != nil
}

// sideColumns is how many columns of days and terms may stand before the times.
const sideColumns = 3

func (f *finder) dayBeside(row, axis int) words.Weekday {
	for _, c := range f.across(row, axis-sideColumns, axis) {
		if day, ok := namedDay(c.text); ok && !f.used[c] {
			return day
		}
		// Two letters are a day where the column has others.
		if len(c.text) == 2 && !f.used[c] && !f.turned {
			if day, ok := daysOf(f.down(c.column))[c]; ok {
				return day
			}
		}
	}
	return noDay
}

func (t table) down(column int) []*cell {
	t.turned = !t.turned
	_, rows := t.size()
	return t.across(column, 0, min(rows, glance))
}

// claim marks the frame's header and times as read. Its classes are marked as they are collected.
func (f *finder) claim(fr *frame) {
	for row := fr.top; row <= fr.bottom(); row++ {
		to := fr.body
		if row < fr.slots[0].rows[0] {
			to = fr.right()
		}
		for _, c := range f.across(row, fr.axis, to) {
			f.used[c] = row < fr.slots[0].rows[0] || !timeOf(c).isZero() || isBreak(c.text)
		}
	}
	for _, s := range fr.slots {
		for _, row := range s.rows {
			for _, c := range f.across(row, fr.body, fr.lanes[0].column) {
				f.used[c] = true
			}
			for _, l := range fr.lanes {
				if c := f.at(row, l.column); c != nil {
					f.used[c] = true
				}
			}
		}
	}
}

// caption finds the frames' titles and side labels, and drops the frames that prove to have no day.
func (f *finder) caption(sheet string) {
	upright := table{cells: f.cells, width: f.width}
	claimed := map[*cell]bool{}
	var above *frame
	for _, fr := range f.frames {
		top, left, right := fr.top, fr.axis-sideColumns, fr.right()
		if f.turned {
			top, left, right = fr.axis, fr.top-1, fr.bottom()+1
		}
		var labels []*cell
		for row := fr.top; row <= fr.bottom(); row++ {
			labels = union(labels, f.across(row, fr.axis-sideColumns, fr.axis)...)
		}
		if f.turned {
			slices.SortStableFunc(labels, func(a, b *cell) int { return b.row - a.row })
		}
		for row := top - 1; row >= max(0, top-6); row-- {
			all := upright.across(row, left, right)
			if slices.ContainsFunc(all, func(c *cell) bool { return f.used[c] }) || len(all) > 3 || all == nil && len(labels) > 0 && top-row > 2 && fr != f.frames[0] {
				break
			}
			labels = union(labels, all...)
		}
		if corner := f.at(fr.top, fr.axis); corner != nil && !fr.shares && (words.IsCohort(corner.text) || isDayName(corner.text)) {
			labels = slices.Insert(labels, 0, corner)
			f.used[corner] = false
		}
		for _, c := range labels {
			day, isDay := namedDay(c.text)
			switch {
			case f.used[c] || f.known.namesCourse(c.text) && !words.IsCohort(c.text) && len(upright.across(c.row, 0, f.width)) > 1:
				continue
			case strings.Contains(c.text, "\n") && !isDay && !words.IsCohort(c.text) && c.row > top:
				// A class on the wrong side of the times is no caption.
				continue
			case isDay && fr.day == noDay:
				fr.day = day
			case !isDay && len(c.text) > 2:
				fr.captions = append(fr.captions, oneLine(c.text))
			}
			claimed[c] = true
		}
		if day, isDay := namedDay(sheet); isDay && fr.day == noDay {
			fr.day = day
		}
		if above != nil && fr.captions == nil && (fr.shares || fr.day > above.day) {
			fr.captions = above.captions
		}
		above = fr
	}
	for c := range claimed {
		f.used[c] = true
	}
	f.frames = slices.DeleteFunc(f.frames, func(fr *frame) bool {
		dayless := fr.day == noDay && !fr.hasDays()
		for row := fr.top; dayless && row <= fr.bottom(); row++ {
			for _, c := range f.across(row, fr.axis, fr.right()) {
				f.used[c] = false
			}
		}
		return dayless
	})
}

func isDayName(text string) bool { _, ok := namedDay(text); return ok }

package sendback

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/amend"
	"github.com/termweave/termweave/importers/internal/merge/core"
	"github.com/termweave/termweave/importers/internal/merge/slots"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// form is the way in which one list says things, and the changes that are made to it.
type form struct {
	*core.Source
	changes *amend.Changes
	week    timetable.Week
	// entries are its sections, and rows their rows, in the list's order.
	entries []*entry
	rows    []*row
	columns []*column
	staff   *staffColumns
	naming  *namingColumns

	// says is all that its columns can say.
	says part
	// splitsRooms is set when a room's name is its building's cell and its own.
	splitsRooms bool
	// severalDays is set when a slot may have several days, hourly when each period has a row, and dated when each date has.
	severalDays, hourly, dated bool
	// nextStarts holds the start that follows each within a meeting, and step is a row's usual length.
	nextStarts map[timetable.Clock]timetable.Clock
	step       timetable.Clock
	// mostLines is the slots that a row can hold.
	mostLines        int
	between, anyTick tally[string]
	// linedTicks is set when a weekday's tick stands on the same line of its cell as its time does.
	linedTicks bool
	// lacksCode is set once a column that numbers the times had no number for one.
	lacksCode bool
}

// row is a row of a section, with what it says.
type row struct {
	core.Row
	form  *form
	slots []slot
	named people
	// isCopied is set once a new row says some of what it did.
	isCopied bool
}

// cell is the file's own text, whatever the importer has made of it.
func (r *row) cell(column int) string { return r.form.changes.Row(r.Number).Cell(column) }

var slotFields = []wb.Field{wb.Day, wb.Time, wb.Start, wb.End, wb.Period, wb.Duration, wb.Date, wb.Weeks, wb.Room, wb.Building, wb.RoomSeats}

// study learns the list's habits from its rows.
func (f *form) study() {
	f.splitsRooms, f.mostLines = f.roomsAreSplit(), 1
	for _, r := range f.rows {
		f.dated = f.dated || slices.ContainsFunc(r.slots, func(s slot) bool { return !s.date.IsZero() })
	}
	for at, field := range f.Fields {
		if c := f.newColumn(at, field); (field == "" || slices.Contains(slotFields, field)) && c.study() {
			f.columns = append(f.columns, c)
		}
	}
	ticks := false
	for _, c := range f.columns {
		if c.field == "" {
			continue
		}
		f.says, f.severalDays = f.says|c.usual.parts(), f.severalDays || c.days.several || c.day != 0
		switch {
		case c.day != 0 && c.usual.parts() == literal:
			f.says, ticks = f.says|daysPart, true
		case c.day != 0:
			f.says, f.mostLines = f.says|daysPart, timetable.MaxSectionMeetings
		case c.line >= 0 && c.usual.parts()&timeParts != 0:
			f.mostLines = max(f.mostLines, c.line+1)
		case c.between.counts != nil && c.usual.parts()&(daysPart|timeParts) != 0:
			f.mostLines = timetable.MaxSectionMeetings
		}
	}
	if ticks {
		f.mostLines = 1
	}
	// With no row to go by, a section keeps to its one.
	f.severalDays = f.says&daysPart != 0 && (f.severalDays || !slices.ContainsFunc(f.rows, func(r *row) bool { return r.slots != nil }))
	f.studyHours()
}

func (f *form) studyTicks(hasCell func(string) bool) {
	f.linedTicks = f.mostLines > 1 && slices.ContainsFunc(f.columns, func(c *column) bool {
		return c.isTick() && c.tick.best != "" && (hasCell("\n"+c.tick.best) || hasCell(c.tick.best+"\n"))
	})
}

func (f *form) roomsAreSplit() bool {
	if !f.Has(wb.Room) || !f.Has(wb.Building) {
		return false
	}
	split, whole := 0, 0
	for _, r := range f.rows {
		if len(r.slots) > 0 && r.slots[0].rooms != nil {
			if building, _ := r.slots[0].rooms[0].halves(); building != "" && strings.HasPrefix(r.Text(wb.Room), building) {
				whole++
			} else {
				split++
			}
		}
	}
	return split >= whole
}

// studyHours learns whether the longer meetings have a row for each hour or period, and how those follow one another.
func (f *form) studyHours() {
	var lengths tally[timetable.Clock]
	f.nextStarts = map[timetable.Clock]timetable.Clock{}
	for _, e := range f.entries {
		for _, m := range e.meetings {
			pieces := m.pieces()
			for i, piece := range pieces {
				lengths.add(piece.To - piece.From)
				if known := f.nextStarts[piece.From]; i+1 < len(pieces) && piece.From < pieces[i+1].From && (known == 0 || pieces[i+1].From < known) {
					f.nextStarts[piece.From] = pieces[i+1].From
				}
			}
		}
	}
	divided, long := 0, 0
	for _, e := range f.entries {
		for _, m := range e.meetings {
			if 2*(m.To-m.From) > 3*lengths.best {
				if long++; len(m.pieces()) > 1 {
					divided++
				}
			}
		}
	}
	f.hourly, f.step = mostly(divided, long), lengths.best
}

func (f *form) newColumn(at int, field wb.Field) *column {
	c := &column{form: f, at: at, field: field, line: -1, periods: map[words.Span]string{}, weeks: map[timetable.AnyWeeks]string{}}
	c.days.language = f.Language
	fellows := slices.DeleteFunc(slices.Clone(f.Columns(field)), func(other int) bool { return f.Fields[other] != field })
	switch day, isDay := f.dayOfHeading(f.Header[at]); {
	case isDay && (field == "" || field == wb.Day && slots.InDayColumns(f.Source)):
		c.day = dayOf(day)
	case field != "" && len(fellows) > 1:
		c.line = slices.Index(fellows, at)
	}
	return c
}

// dayOfHeading reads "Monday", and "MON_IND" too.
func (f *form) dayOfHeading(heading string) (words.Weekday, bool) {
	if day, ok := f.Language.Day(heading); ok {
		return day, true
	}
	for _, one := range strings.FieldsFunc(heading, func(r rune) bool { return !isWordy(r) }) {
		if day, ok := f.Language.Day(one); ok && len(one) > 2 {
			return day, true
		}
	}
	return 0, false
}

// study learns the column's habits, and reports whether it says anything of the slots.
func (c *column) study() bool {
	const patience = 12
	var shapes tally[part]
	samples := map[part]phrase{}
	explained, filled := 0, 0
	for _, r := range c.rows {
		text, seen := r.cell(c.at), c.seen(r.slots)
		ticked, isMark := words.Mark(text)
		isBlank := words.Undecided(text) || c.day != 0 && isMark && !ticked
		switch {
		case r.Failed() || text != r.Cell(c.at):
			// A cell that had to be corrected shows no habit.
			continue
		case c.day != 0 && c.field == "" && (seen == nil) != isBlank && r.slots != nil:
			filled++
			continue
		case seen == nil:
			c.learnBlank(r, text, isBlank)
			continue
		case isBlank && c.field != wb.Weeks:
			c.learnBlank(r, text, r.slots[seen[0]].rooms == nil)
			continue
		case c.field == "" && filled > patience && 2*explained < filled:
			return c.studyCodes()
		}
		filled++
		segments := c.cut(text, r.slots)
		if !slices.ContainsFunc(segments, func(s segment) bool { return s.slot >= 0 && !c.explains(s.phrase) }) {
			explained++
		}
		for i, s := range segments {
			if s.slot < 0 || !c.explains(s.phrase) {
				continue
			}
			c.learn(s.phrase, r.slots[s.slot])
			if shapes.add(s.phrase.parts()); samples[s.phrase.parts()] == nil {
				samples[s.phrase.parts()] = s.phrase
			}
			if s.phrase.parts() == literal {
				c.tick.add(s.text)
			}
			if i > 0 && c.day == 0 {
				c.between.add(s.before)
			}
			if i > 0 && c.day == 0 && strings.ContainsAny(s.before, "\n;|") {
				c.form.between.add(s.before)
			}
		}
	}
	c.usual = samples[shapes.best]
	if tick := c.tick.or(""); tick != "" {
		if _, isMark := words.Mark(tick); isMark {
			c.anyTick.add(tick)
		}
	}
	switch {
	case c.field == "" && c.day != 0:
		return mostly(explained, filled) || filled == 0 && c.hasFellowDays()
	case c.field == "":
		return mostly(explained, filled) || c.studyCodes()
	case c.usual == nil:
		c.usual = c.plainPhrase()
	}
	return c.day != 0 || c.usual.parts() != literal
}

func (c *column) learnBlank(r *row, text string, isBlank bool) {
	// A room that is missing from a meeting may be written otherwise than one of no meeting.
	if isBlank && (c.day == 0 || r.slots != nil) && (words.NoPlace(text) || c.day != 0) {
		c.blank.add(text)
	}
}

// explains reports whether a cell is understood well enough to be changed.
func (c *column) explains(p phrase) bool {
	if c.day != 0 && p.parts() == literal {
		return true
	}
	return p.parts() != literal && (c.field != "" || p.saysNoMore())
}

// hasFellowDays lets a Saturday that nobody uses stand with the other days' columns.
func (c *column) hasFellowDays() bool {
	days := 0
	for _, heading := range c.Header {
		if _, isDay := c.dayOfHeading(heading); isDay {
			days++
		}
	}
	return days >= 5
}

// studyCodes recognises a column such as the number of a period in the week, which its day and start always settle.
func (c *column) studyCodes() bool {
	const leastRepeats = 20
	codes, owners := map[moment]string{}, map[string]moment{}
	repeats := 0
	for _, r := range c.rows {
		if len(r.slots) != 1 {
			continue
		}
		at, text := moment{r.slots[0].days, r.slots[0].From}, r.cell(c.at)
		if owner, taken := owners[text]; text == "" || taken && owner != at || codes[at] != "" && codes[at] != text {
			return false
		} else if taken {
			repeats++
		}
		codes[at], owners[text] = text, at
	}
	c.codes, c.usual, c.day = codes, phrase{{codePart, ""}}, 0
	return repeats >= leastRepeats && len(codes) > 3 && repeats > len(codes)
}

// plainPhrase is for a column that has no cell to go by.
func (c *column) plainPhrase() phrase {
	times := phrase{{startPart, ""}, {literal, "-"}, {endPart, ""}}
	hasTimes := c.Has(wb.Time, wb.Start, wb.Period)
	switch {
	case c.day != 0 && hasTimes:
		return nil
	case c.day != 0 || c.field == wb.Time && c.Has(wb.Day):
		return times
	case c.field == wb.Time || c.field == wb.Day && !hasTimes:
		return append(phrase{{daysPart, ""}, {literal, " "}}, times...)
	case c.field == wb.Day:
		return phrase{{daysPart, ""}}
	case c.field == wb.Start:
		return times[:1]
	case c.field == wb.End:
		return times[2:]
	}
	return c.locate("", slot{})
}

// write gives the row's cells that change when it says the lines.
func (r *row) write(lines []line) amend.Cells {
	changed := amend.Cells{}
	for _, c := range r.form.columns {
		if r.form.linedTicks && c.isTick() && max(len(r.slots), len(lines)) > 1 {
			now := make([]slot, len(lines))
			for i, l := range lines {
				now[i] = l.slot
			}
			if text := c.ticksByLine(now); text != c.ticksByLine(r.slots) {
				changed[c.at] = amend.Cell{Text: text, Derived: true}
			}
		} else if text := c.write(r.cell(c.at), r.slots, lines); text != r.cell(c.at) {
			changed[c.at] = amend.Cell{Text: text, Derived: c.field == ""}
		}
	}
	return changed
}

// text is what a row says in a column once it has changed.
func (r *row) text(column int, changed amend.Cells) string {
	if cell, found := changed[column]; found {
		return cell.Text
	}
	return r.cell(column)
}

func (r *row) set(column int, text string, changed amend.Cells) {
	if delete(changed, column); text != r.cell(column) {
		changed[column] = amend.Cell{Text: text, Derived: r.Fields[column] == ""}
	}
}

// own lists the columns that hold the field and nothing else.
func (f *form) own(field wb.Field) []int {
	return slices.DeleteFunc(slices.Clone(f.Columns(field)), func(at int) bool { return f.Fields[at] != field })
}

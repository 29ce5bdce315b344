package sendback

import (
	"cmp"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// write gives the cell for the lines, where it had the text for the old slots.
func (c *column) write(text string, old []slot, lines []line) string {
	seen := c.seen(old)
	lines = slices.DeleteFunc(slices.Clone(lines), func(l line) bool { return !c.sees(l.slot) })
	if c.field == wb.RoomSeats && c.between.counts == nil {
		// It has one number for a row, which is the first room's.
		seen, lines = seen[:min(1, len(seen))], lines[:min(1, len(lines))]
	}
	switch parts := c.usual.parts(); {
	case slices.EqualFunc(seen, lines, func(at int, l line) bool { return differences(old[at], l.slot)&c.mayHold() == 0 }):
		return text
	case len(lines) == 0 && parts&weeksPart == parts && c.day == 0:
		return text
	case len(lines) == 0:
		return c.blank.or("")
	case parts == literal && len(seen) > 0:
		return text
	case parts == literal:
		return c.ownTick()
	case len(seen) == 0 && parts&^placeParts == 0 && !slices.ContainsFunc(lines, func(l line) bool { return l.rooms != nil }):
		return text
	}
	var segments []segment
	if len(seen) > 0 {
		segments = c.cut(text, old)
	}
	texts := make([]string, len(lines))
	for i, l := range lines {
		p, was := c.phraseFor(l, segments, old)
		texts[i] = c.render(p, was, l.slot)
	}
	isAlike := !slices.ContainsFunc(texts, func(text string) bool { return text != texts[0] })
	if len(segments) < 2 && isAlike && (len(seen) > 1 || c.between.counts == nil || texts[0] == "" || len(texts) == 1) {
		if len(segments) == 1 && texts[0] != "" {
			return segments[0].before + texts[0]
		}
		return cmp.Or(texts[0], c.blank.or(""))
	}
	return c.join(segments, texts)
}

func (c *column) isTick() bool { return c.day != 0 && c.usual.parts() == literal }

func (c *column) ticksByLine(slots []slot) string {
	ticks := make([]string, len(slots))
	for _, at := range c.seen(slots) {
		ticks[at] = c.ownTick()
	}
	return strings.Join(ticks, "\n")
}

// ownTick gives a day that no row has the tick of the others, or its own name where theirs are their names.
func (c *column) ownTick() string {
	if c.tick.counts != nil || c.anyTick.counts != nil {
		return c.tick.or(c.anyTick.best)
	}
	names := dayStyle{language: c.Language}
	for _, other := range c.columns {
		if other.isTick() && other.tick.counts != nil {
			names.learn(other.tick.best, other.day)
		}
	}
	if names.known == nil {
		return "X"
	}
	return names.spell(c.day)
}

// mayHold is the parts that a cell can have, which in a cell of whole meetings differ from row to row.
func (c *column) mayHold() part {
	if c.field == wb.Day || c.field == wb.Time {
		return ^literal
	}
	return c.usual.parts()
}

// join puts the texts in the places of the slots' segments, and leaves the other segments.
func (c *column) join(segments []segment, texts []string) string {
	var cell strings.Builder
	add := func(before, text string) {
		if cell.Len() > 0 {
			cell.WriteString(cmp.Or(before, c.between.or(c.form.between.or("\n"))))
		}
		cell.WriteString(text)
	}
	// An empty line would not be read as one.
	filled := func() (text string) {
		text, texts = cmp.Or(texts[0], c.blank.or(""), undecided), texts[1:]
		return text
	}
	for _, s := range segments {
		if s.slot < 0 {
			add(s.before, s.text)
		} else if len(texts) > 0 {
			add(s.before, filled())
		}
	}
	for len(texts) > 0 {
		add("", filled())
	}
	return cell.String()
}

const undecided = "TBA" //wording:fixed What other people's files say.

// phraseFor returns the phrase to write the line by, and the slot that it says, unless it is only a pattern.
func (c *column) phraseFor(l line, segments []segment, old []slot) (phrase, *slot) {
	needed := c.usual.parts() & (daysPart | timeParts)
	if l.rooms != nil {
		needed |= c.usual.parts() & placeParts
	}
	for _, own := range []bool{true, false} {
		for _, s := range segments {
			if s.slot >= 0 && (s.slot == l.from || !own) && s.phrase.parts() != literal && s.phrase.parts()&needed == needed {
				return s.phrase, &old[s.slot]
			}
		}
		// A meeting that lacks only the usual room keeps its own dates and notes.
		for _, s := range segments {
			if last := len(c.usual) - 2; own && s.slot >= 0 && s.slot == l.from && needed&^s.phrase.parts() == roomPart && last > 0 && c.usual[last].part == roomPart {
				return slices.Concat(s.phrase, c.usual[last-1:]), &slot{days: old[s.slot].days, Span: old[s.slot].Span, weeks: old[s.slot].weeks, date: old[s.slot].date}
			}
		}
	}
	return c.usual, nil
}

func (c *column) render(p phrase, was *slot, s slot) string {
	changed := ^literal
	if was != nil {
		changed = differences(*was, s)
	}
	var text strings.Builder
	for _, piece := range p {
		if piece.part&changed == 0 {
			text.WriteString(piece.text)
		} else if spelt := c.spell(piece, was, s); spelt != "" || piece.part != roomPart || p.parts() == roomPart {
			text.WriteString(spelt)
		} else {
			text.WriteString(undecided)
		}
	}
	if s.rooms == nil && p.parts() == buildingPart|numberPart {
		return ""
	}
	return text.String()
}

func (c *column) spell(old piece, was *slot, s slot) string {
	switch old.part {
	case daysPart:
		return c.days.spell(s.days)
	case startPart:
		return c.starts.spell(s.From, &c.ends)
	case endPart:
		return c.ends.spell(s.To, &c.starts)
	case periodsPart:
		return c.spellPeriods(old.text, s.Span)
	case datePart:
		return c.dates.spell(s.date)
	case weeksPart:
		if text, known := c.weeks[s.weeks]; known || s.weeks.IsEvery() {
			return text
		}
		return cmp.Or(s.weeks.Numbers.String(), s.weeks.String()) //wording:fixed The importer reads these words in any file.
	case lengthPart:
		if was == nil {
			return strconv.Itoa(int(s.To - s.From))
		}
		return spellLength(old.text, was.To-was.From, s.To-s.From)
	case codePart:
		code := c.codes[moment{s.days, s.From}]
		c.lacksCode = c.lacksCode || code == ""
		return code
	}
	var names []string
	for _, room := range s.rooms {
		building, number := room.halves()
		if room.building == "" && c.splitsRooms && (number == "" || number[0] < '0' || number[0] > '9') {
			// The importer puts only a number behind its building.
			building, number = "", room.name
		}
		names = append(names, map[part]string{roomPart: room.name, buildingPart: building, numberPart: number}[old.part])
		if old.part == seatsPart && room.seats != timetable.AnySize {
			names[len(names)-1] = strconv.Itoa(room.seats)
		}
	}
	return strings.Trim(strings.Join(names, "; "), "; ")
}

var (
	listedPeriods = regexp.MustCompile(`^\d+([ ,]+)\d`)
	rangedPeriods = regexp.MustCompile(`^\d+( ?[-–] ?)\d`)
	barePeriods   = regexp.MustCompile(`^([Pp]?\.? ?)[\d ,–Pp-]*$`)
)

// spellPeriods leaves the old text when the file counts in a way of its own, and has no other row at that time.
func (c *column) spellPeriods(old string, span words.Span) string {
	lead := barePeriods.FindStringSubmatch(old)
	if text := c.periods[span]; text != "" || lead == nil {
		return cmp.Or(text, old)
	}
	first, length := c.week.Touched(span.From, span.To)
	numbers, between := []string{strconv.Itoa(first + 1)}, "-"
	if length > 1 {
		numbers = append(numbers, strconv.Itoa(first+length))
	}
	for _, known := range append(slices.Sorted(maps.Values(c.periods)), old) {
		if found := rangedPeriods.FindStringSubmatch(known); found != nil {
			return lead[1] + strings.Join(numbers, found[1])
		} else if found := listedPeriods.FindStringSubmatch(known); found != nil {
			between = found[1]
		}
	}
	for n := first + length - 1; between != "-" && n > first+1; n-- {
		numbers = slices.Insert(numbers, 1, strconv.Itoa(n))
	}
	return lead[1] + strings.Join(numbers, between)
}

package sendback

import (
	"regexp"
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/compound"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// column is one that says something of a row's slots, with the habits that its cells show.
type column struct {
	*form
	at int
	// field is empty for a column that the importer does not read, but which repeats what others say.
	field wb.Field
	// day is set for a weekday's own column, and line is not negative for one of several numbered ones.
	day  daySet
	line int

	usual        phrase
	days         dayStyle
	starts, ends clockStyle
	dates        dateStyle
	periods      map[words.Span]string
	weeks        map[timetable.AnyWeeks]string
	codes        map[moment]string
	// blank is what it says of nothing, tick what a weekday's column says, and between what divides its slots.
	blank, tick, between tally[string]
}

type moment struct {
	days daySet
	from timetable.Clock
}

// segment is the stretch of a cell for one slot, or with slot -1 for none.
type segment struct {
	before, text string
	slot         int
	phrase       phrase
}

func (c *column) sees(s slot) bool {
	return (c.day == 0 || s.days&c.day != 0) && (c.line < 0 || s.line == c.line)
}

// seen lists the positions of the slots that belong in the column.
func (c *column) seen(slots []slot) (positions []int) {
	for i, s := range slots {
		if c.sees(s) {
			positions = append(positions, i)
		}
	}
	return positions
}

var dividers = []*regexp.Regexp{regexp.MustCompile(`\s*\n\s*`), regexp.MustCompile(` *; *`), regexp.MustCompile(` *\| *`), regexp.MustCompile(` *[,/] *`)}

// cut divides a cell among the slots. A single segment may stand for them all.
func (c *column) cut(text string, slots []slot) []segment {
	seen := c.seen(slots)
	if segments := c.cutMeetings(text, slots, seen); segments != nil {
		return segments
	}
	segments := []segment{{text: text, slot: seen[0]}}
	for i, divider := range dividers {
		texts, between := divider.Split(text, -1), append([]string{""}, divider.FindAllString(text, -1)...)
		byLine := i < 2 && len(texts) > max(len(seen), slots[seen[len(seen)-1]].line) && c.line < 0
		if len(texts) == 1 || len(texts) != len(seen) && !byLine {
			continue
		}
		var found []segment
		for n, text := range texts {
			if found = append(found, segment{before: between[n], text: text, slot: -1}); !byLine {
				found[n].slot = seen[n]
			} else if at := slices.IndexFunc(seen, func(at int) bool { return slots[at].line == n }); at >= 0 {
				found[n].slot = seen[at]
			}
		}
		// A comma or a slash may as well lie within a room's name or between days.
		if i < 3 || !slices.ContainsFunc(found, func(s segment) bool {
			return c.search(s.text, slots[s.slot]).parts()&(daysPart|timeParts|roomPart) == 0
		}) {
			segments = found
			break
		}
	}
	for i, s := range segments {
		if s.slot >= 0 {
			segments[i].phrase = c.locate(s.text, slots[s.slot])
		}
	}
	return segments
}

// cutMeetings is cut for a cell of whole meetings. It gives nothing for any other.
func (c *column) cutMeetings(text string, slots []slot, seen []int) (segments []segment) {
	if c.field != wb.Day && c.field != wb.Time && c.field != wb.Period {
		return nil
	}
	numbers := c.Numbers
	if c.field == wb.Period {
		numbers = compound.Periods
	}
	meetings, ok := compound.Meetings(text, c.Language, numbers)
	done := 0
	for _, m := range meetings {
		if !ok || m.Whole.From < done || m.IsTimed() && len(seen) == 0 {
			return nil
		}
		s := segment{before: text[done:m.Whole.From], text: m.Whole.In(text), slot: -1}
		if done = m.Whole.To; m.IsTimed() {
			s.slot, seen = seen[0], seen[1:]
			s.phrase = phraseOf(text, m, slots[s.slot])
		}
		segments = append(segments, s)
	}
	if len(seen) > 0 {
		return nil
	}
	if done < len(text) {
		segments = append(segments, segment{before: text[done:], slot: -1})
	}
	return segments
}

func phraseOf(text string, m compound.Meeting, s slot) (p phrase) {
	type found struct {
		compound.Span
		part part
	}
	parts := []found{{m.Days, daysPart}, {m.Start, startPart}, {m.End, endPart}, {m.Periods, periodsPart}, {m.Weeks, weeksPart}, {m.Room, roomPart}}
	if !s.date.IsZero() && len(dateText.FindAllString(m.Dates.In(text), 2)) == 1 {
		parts = append(parts, found{m.Dates, datePart})
	}
	slices.SortFunc(parts, func(a, b found) int { return a.From - b.From })
	done := m.Whole.From
	for _, one := range parts {
		if !one.IsZero() && one.From >= done && one.To <= m.Whole.To {
			p, done = append(p, piece{literal, text[done:one.From]}, piece{one.part, one.In(text)}), one.To
		}
	}
	return append(p, piece{literal, text[done:m.Whole.To]})
}

// wholeParts are what all of a cell says, in a column of that field.
var wholeParts = map[wb.Field]part{
	wb.Room: roomPart, wb.Building: buildingPart, wb.RoomSeats: seatsPart, wb.Duration: lengthPart, wb.Weeks: weeksPart, wb.Period: periodsPart, wb.Date: datePart,
}

// locate finds what the text says of its slot.
func (c *column) locate(text string, s slot) phrase {
	switch whole := wholeParts[c.field]; {
	case c.codes != nil:
		return phrase{{codePart, text}}
	case whole == roomPart && c.splitsRooms:
		return phrase{{numberPart, text}}
	case whole == datePart && s.date.IsZero():
		return phrase{{literal, text}}
	case whole != literal && (whole != datePart || !strings.Contains(text, ":")):
		return phrase{{whole, text}}
	}
	p := c.search(text, s)
	if c.field == wb.Day && c.day == 0 && p.parts() == literal {
		// Days by their numbers.
		return p.mark(daysPart, all)
	}
	return p
}

// search finds the slot's values in a text of which nothing is known.
func (c *column) search(text string, s slot) phrase {
	p, clocks := phrase{{literal, text}}, startPart|endPart
	if !s.date.IsZero() {
		p = p.mark(datePart, func(text string) (int, int) {
			for _, at := range dateText.FindAllStringIndex(text, -1) {
				for _, monthFirst := range []bool{false, true} {
					if dates, ok := words.Dates(text[at[0]:at[1]], monthFirst); ok && dates[0].From == s.date {
						return at[0], at[1]
					}
				}
			}
			return 0, 0
		})
	}
	switch {
	case c.field == wb.End:
		clocks = endPart
	case len(s.rooms) > 0 && c.field == "":
		p = p.markRoom(s.rooms[0])
	}
	if p = p.markClocks(s, clocks, c.field != ""); c.day == 0 {
		p = p.markDays(s.days, c.Language)
	}
	return p
}

// learn takes in how the phrase spells its slot.
func (c *column) learn(p phrase, s slot) {
	for _, piece := range p {
		switch text := piece.text; {
		case piece.part == daysPart:
			c.days.learn(text, s.days)
		case piece.part == startPart && clockText.MatchString(text):
			c.starts.learn(text, s.From)
		case piece.part == endPart && clockText.MatchString(text):
			c.ends.learn(text, s.To)
		case piece.part == datePart:
			c.dates.learn(text, s.date)
		case piece.part == periodsPart:
			c.periods[s.Span] = text
		case piece.part == weeksPart:
			c.weeks[s.weeks] = text
		}
	}
}

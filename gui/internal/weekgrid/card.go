package weekgrid

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/termweave/termweave/gui/internal/ui"
	"github.com/termweave/termweave/timetable"
)

type lineStyle uint8

const (
	codeLine lineStyle = iota
	timeLine
	plainLine
	noteLine
	quietLine
	warningLine
)

type line struct {
	text  string
	style lineStyle
}

// codeFont shrinks a little before the code is cut.
func (s lettering) codeFont(code string, width float32) ui.Font {
	font := s.code
	for font.Size > min(10, s.small.Size-0.5) && font.Width(code) > width {
		font.Size--
	}
	return font
}

// cardLines chooses the lines that fit a box: each part in order of its use to
// a scheduler gets one, and then any that are left let the long parts wrap.
func (s lettering) cardLines(block *timetable.Block, timed bool, marks Mark, box ui.Box, badges []badge) []line {
	type part struct {
		line
		rank, lines int
		shorter     []string
	}
	warning := ui.Render(block.SayWarning())
	if warning == "" && marks&Broken != 0 {
		warning = ui.Say("Breaks a rule")
	}
	if timed {
		// The times have no descenders, so they may come closer to the edge.
		box.Height++
	}
	room := max(1, int(box.Height/s.lineHeight))
	if room > 2 && !s.badgesFitBeside(block.Code, box, badges) {
		room--
	}
	times, rooms, note := "", block.Rooms, block.Note
	if timed {
		times = hours(block.From, block.To)
		// Where lines are few, the times share theirs with the weeks and the room.
		for _, other := range []*string{&note, &rooms} {
			if both := times + " · " + *other; *other != "" && room < 4 && s.small.Width(both) <= box.Width {
				times, *other = both, ""
			}
		}
	}
	place := rooms
	if block.Kind != "" {
		place = strings.TrimSuffix(block.Kind+" · "+rooms, " · ")
	}
	instructors := block.Instructors
	if box.Width < narrowestWords {
		instructors = block.ShorterInstructors[len(block.ShorterInstructors)-1]
	}
	parts := []*part{
		{line: line{block.Code, codeLine}, rank: -1},
		{line: line{times, timeLine}, rank: 0},
		{line: line{block.Title, plainLine}, rank: 4},
		{line: line{note, noteLine}, rank: 2, shorter: block.ShorterNotes[:]},
		{line: line{instructors, quietLine}, rank: 5, shorter: block.ShorterInstructors[:]},
		{line: line{block.Terms, quietLine}, rank: 6},
		{line: line{place, quietLine}, rank: 3, shorter: []string{rooms}},
		{line: line{warning, warningLine}, rank: 1},
	}
	parts = slices.DeleteFunc(parts, func(p *part) bool { return p.text == "" })
	ranked := slices.SortedFunc(slices.Values(parts), func(a, b *part) int { return cmp.Compare(a.rank, b.rank) })
	wrap := func(p *part, most int) []string {
		if p.style == codeLine {
			return s.codeLines(p.text, box.Width, most)
		}
		if p.style == timeLine && box.Width >= narrowestWords-12 && s.small.Width(p.text) > box.Width {
			return []string{block.From.String() + "–", block.To.String()}[:min(most, 2)]
		}
		font := s.small
		font.KeepEnd = p.style == noteLine
		lines, whole := fit(font, append([]string{p.text}, p.shorter...), box.Width, most)
		if !whole && box.Width < narrowestWords {
			return nil
		}
		return lines
	}
	if box.Width < narrowestWords {
		// A narrow block is known by its code alone, so that comes whole before all else.
		ranked[0].lines = len(wrap(ranked[0], room))
		room -= ranked[0].lines
	}
	for round := 1; round <= 3; round++ {
		for _, p := range ranked {
			if more := round - p.lines; more > 0 && more <= room && len(wrap(p, round)) == round {
				p.lines, room = round, room-more
			}
		}
	}
	var lines []line
	for _, p := range parts {
		for _, text := range wrap(p, p.lines) {
			lines = append(lines, line{text, p.style})
		}
	}
	return lines
}

// fit wraps the first of the ways to say a thing that needs no cutting in that many lines, or else cuts the last.
func fit(font ui.Font, forms []string, width float32, most int) (lines []string, whole bool) {
	for _, form := range forms {
		if form == "" {
			continue
		}
		lines = font.Wrap(form, width, most)
		if whole = slices.Equal(strings.Fields(strings.Join(lines, " ")), strings.Fields(form)); whole {
			break
		}
	}
	for i := range lines {
		lines[i] = strings.Trim(lines[i], "· ")
	}
	return slices.DeleteFunc(lines, func(text string) bool { return text == "" }), whole
}

// codeLines breaks a code that is too wide before its number and before its section: "CS", "101", "-2".
// Where the lines do not suffice for that, a narrow block keeps the number, which tells it from its neighbours.
func (s lettering) codeLines(code string, width float32, most int) []string {
	font := s.codeFont(code, width)
	lines, whole := fit(font, []string{code}, width, most)
	if whole || most == 0 {
		return lines
	}
	start := max(0, strings.IndexFunc(code, unicode.IsDigit))
	prefix, rest := strings.TrimSpace(code[:start]), code[start:]
	number, _, _ := strings.Cut(rest, "-")
	ways := [][]string{{prefix, rest}, {prefix, number, rest[len(number):]}}
	narrow := width < narrowestWords
	if narrow {
		ways = append(ways, []string{prefix, number}, []string{rest}, []string{number})
	}
	for _, way := range ways {
		var broken []string
		for _, text := range way {
			broken = append(broken, breakAnywhere(font, text, width)...)
		}
		if len(broken) <= most && (narrow || !slices.ContainsFunc(way, func(text string) bool { return font.Width(text) > width })) {
			return broken
		}
	}
	return lines
}

// breakAnywhere fills lines letter by letter.
func breakAnywhere(font ui.Font, text string, width float32) (lines []string) {
	for _, r := range text {
		if last := len(lines) - 1; last >= 0 && font.Width(lines[last]+string(r)) <= width {
			lines[last] += string(r)
		} else {
			lines = append(lines, string(r))
		}
	}
	return lines
}

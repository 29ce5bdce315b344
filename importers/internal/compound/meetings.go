package compound

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/words"
)

// Numbers says what the bare numbers of "Mon 2-3" are. Only a whole column shows that.
type Numbers uint8

// The meanings of bare numbers.
const (
	Hours Numbers = iota
	Periods
)

// Meeting is some days at one time, and what else its cell says of them.
type Meeting struct {
	Whole Span
	// Days is zero when another column has them. In "Mon 9-10, 14-15", both meetings have the same.
	Days       Span
	Start, End Span
	// Periods stands in place of Start and End.
	Periods Span
	// Shift marks a code such as 24M12, whose Days are 24, counted from Sunday, and whose Periods are M12.
	Shift bool
	// Lessons stands in place of End in a code such as 3.0820-2, whose Days are 3 and whose Start is 0820.
	Lessons Span
	// Dates is a date, a range or a list. FirstDate is one after a word such as "from".
	Dates, FirstDate Span
	Weeks            Span
	// Kind is a word such as "Lecture".
	Kind         Span
	Room, People Span
	// Note is text that is none of the other parts.
	Note Span
}

// IsTimed is false for a line such as "TBA" or "Online".
func (m Meeting) IsTimed() bool { return !m.Start.IsZero() || !m.Periods.IsZero() }

// longestCell keeps a cell of prose from being searched.
const longestCell = 4000

// core is a time with its days: the tokens from first to last.
type core struct {
	Meeting
	first, last int
}

type cell struct {
	text   string
	days   *words.DayNames
	tokens []token
}

// Meetings finds the meetings in a cell such as "TTH | 10:00 AM - 11:50 AM | Quay Hall 12". It fails unless it can account for all the text.
func Meetings(text string, days *words.DayNames, numbers Numbers) ([]Meeting, bool) {
	if len(text) > longestCell {
		return nil, false
	}
	c := cell{text, days, scan(text, days, numbers)}
	cores, ok := c.cores()
	if !ok {
		return nil, false
	}
	var meetings []Meeting
	// waiting are the lines above the first time.
	var waiting []token
	for from := 0; from < len(c.tokens) && ok; {
		to, within := c.lineFrom(from, cores)
		switch line := c.tokens[from:to]; {
		case len(line) == 0:
		case within != nil:
			var found []Meeting
			found, ok = c.divide(from, to, within)
			ok = ok && c.describe(&found[0], waiting, true)
			meetings, waiting = append(meetings, found...), nil
		case c.saysNoTime(line):
			meetings = append(meetings, Meeting{Whole: cover(line), Room: c.remoteIn(line)})
		case meetings == nil:
			waiting = c.tokens[:to]
		default:
			ok = c.describe(&meetings[len(meetings)-1], line, false)
		}
		from = to + 1
	}
	return meetings, ok && meetings != nil
}

func cover(tokens []token) Span {
	if len(tokens) == 0 {
		return Span{}
	}
	return Span{tokens[0].From, tokens[len(tokens)-1].To}
}

// lineFrom ends at the first break that does not lie between days and their time.
func (c cell) lineFrom(from int, cores []core) (to int, within []core) {
	for to = from; to < len(c.tokens) && c.tokens[to].class != newLine; to++ {
		if at := slices.IndexFunc(cores, func(one core) bool { return one.first == to }); at >= 0 {
			within, to = append(within, cores[at]), cores[at].last
		}
	}
	return to, within
}

// cores gives each time its days, which all stand before their times or all after.
func (c cell) cores() (cores []core, ok bool) {
	step, taken := -1, -1
	for i, t := range c.tokens {
		if !t.isTime() {
			continue
		}
		one := core{first: i, last: i}
		switch t.class {
		case shift:
			one.Days, one.Periods, one.Shift = t.first, t.second, true
		case lessons:
			one.Days, one.Start, one.Lessons = t.first, t.second, Span{t.second.To + 1, t.To}
		case periods:
			one.Periods = t.Span
		default:
			one.Start, one.End = t.first, t.second
		}
		if one.Days.IsZero() && !c.takeDays(&one, step, taken) && cores == nil && c.takeDays(&one, 1, taken) {
			step = 1
		}
		if cores != nil {
			before := cores[len(cores)-1]
			if one.Days.IsZero() && !slices.ContainsFunc(c.tokens[before.last+1:i], func(t token) bool { return t.class != sign && t.class != join }) {
				one.Days = before.Days
			}
			if one.Days.IsZero() != before.Days.IsZero() {
				return nil, false
			}
		}
		cores, taken = append(cores, one), one.last
	}
	return cores, true
}

// takeDays looks for days on one side of the time, beyond the tokens that are taken.
func (c cell) takeDays(one *core, step, taken int) bool {
	var days Span
	edge := one.first
search:
	for i := one.first + step; i > taken && i < len(c.tokens); i += step {
		switch t := c.tokens[i]; {
		case t.class == day:
			wider := days.with(t.Span)
			if _, ok := c.days.Days(wider.In(c.text)); !ok || !days.IsZero() && c.endsRoom(i, taken) || step > 0 && i+1 < len(c.tokens) && c.tokens[i+1].class == other {
				break search
			}
			days, edge = wider, i
		case t.class == sign && (days.IsZero() || t.In(c.text) != "|"), t.class == join:
		case days.IsZero() && (t.class == dates || t.class == weeks || t.class == newLine && step < 0):
		default:
			break search
		}
	}
	one.Days, one.first, one.last = days, min(one.first, edge), max(one.last, edge)
	return !days.IsZero()
}

// endsRoom recognises the F of "Mon 9-10 Hall F, Wed 9-10".
func (c cell) endsRoom(at, taken int) bool {
	return taken >= 0 && at-1 > taken && c.tokens[at-1].class == other && len(c.tokens[at].In(c.text)) == 1 && words.NamesPlace(c.tokens[at-1].In(c.text))
}

// divide shares a line among its meetings. What lies between two goes with the first, unless the line starts with its like.
func (c cell) divide(from, to int, cores []core) (meetings []Meeting, ok bool) {
	isWord := func(t token) bool { return t.class != sign && t.class != join }
	leading := slices.IndexFunc(c.tokens[from:cores[0].first], isWord)
	trails := slices.ContainsFunc(c.tokens[cores[len(cores)-1].last+1:to], isWord)
	opens := leading >= 0 && c.tokens[from+leading].class == dates
	for i, one := range cores {
		end := to
		if i+1 < len(cores) {
			end = cores[i+1].first
			between := c.tokens[one.last+1 : end]
			if at := slices.IndexFunc(between, func(t token) bool { return t.class == dates }); opens && at >= 0 {
				end = one.last + 1 + at
			} else if leading >= 0 && !trails {
				end = one.last + 1
			}
		}
		m, own := one.Meeting, c.tokens[one.first:one.last+1]
		m.Whole = cover(own)
		inside := slices.DeleteFunc(slices.Clone(own), func(t token) bool { return t.class != dates && t.class != weeks })
		if !c.describe(&m, inside, false) || !c.describe(&m, c.tokens[from:one.first], true) || !c.describe(&m, c.tokens[one.last+1:end], false) {
			return nil, false
		}
		meetings, from = append(meetings, m), end
	}
	return meetings, true
}

func (c cell) saysNoTime(line []token) bool {
	return slices.ContainsFunc(c.pieces(line), func(p piece) bool { return words.NoTime(p.In(c.text)) }) || words.Undecided(cover(line).In(c.text))
}

func (c cell) remoteIn(line []token) Span {
	for _, p := range c.pieces(line) {
		if words.Remote(p.In(c.text)) {
			return p.Span
		}
	}
	return Span{}
}

// piece is the words between two commas, brackets or bars.
type piece struct {
	Span
	// barred is set when a bar or a line break lies before it, and hasDay when it is the name of a day.
	barred, bracketed, isDay bool
}

func (c cell) pieces(tokens []token) (pieces []piece) {
	var run []token
	barred, bracketed := false, false
	flush := func() {
		for len(run) > 0 && run[0].class == sign {
			run = run[1:]
		}
		for len(run) > 0 && run[len(run)-1].class == sign {
			run = run[:len(run)-1]
		}
		if slices.ContainsFunc(run, func(t token) bool { return t.class != sign && t.class != join }) {
			_, isDay := c.days.Days(cover(run).In(c.text))
			pieces = append(pieces, piece{cover(run), barred, bracketed, isDay})
			barred = false
		}
		run = nil
	}
	for _, t := range tokens {
		text := t.In(c.text)
		spaced := t.From > 0 && c.text[t.From-1] == ' '
		if t.class == dates || t.class == weeks || t.class == newLine || t.class == sign && (strings.Contains(",|()[]@", text) || spaced && strings.Contains("-–/", text)) {
			flush()
			barred = barred || text == "|"
			bracketed = text == "(" || text == "[" || bracketed && text != ")" && text != "]"
		} else {
			run = append(run, t)
		}
	}
	flush()
	return pieces
}

// describe gives the meeting the parts that lie before or after its days and time.
func (c cell) describe(m *Meeting, tokens []token, leads bool) bool {
	if !c.takeDatesAndWeeks(m, tokens) {
		return false
	}
	// last is the part that the piece before went to, which the next may go on with.
	var last *Span
	for _, p := range c.pieces(tokens) {
		text := p.In(c.text)
		label, _, labelled := strings.Cut(text, ":")
		value := p.Span
		if labelled {
			value = Span{p.From + len(label) + 1, p.To}.trimmed(c.text, " ")
		}
		switch {
		case words.HasClock(text) && strings.Contains(text, ":") || p.isDay && (len(text) > 2 || last == nil && !p.bracketed):
			return false
		case words.MeansFrom(text) && !m.FirstDate.IsZero():
			continue
		case words.IsKindOfMeeting(text) && m.Kind.IsZero():
			last = &m.Kind
		case labelled && words.Nobody(label) && !words.Undecided(label):
			last, p.Span = &m.People, value
		case labelled && words.NamesPlace(label) && m.Room.IsZero():
			last, p.Span = &m.Room, value
		case words.IsHonorific(text) && strings.Contains(text, " "), last == &m.People && !p.barred && !words.LooksLikeRoom(text):
			last = &m.People
		case last == &m.Room && (!p.barred || !words.LooksLikePerson(text)), m.Room.IsZero() && words.LooksLikeRoom(text):
			if last == &m.Note && !p.barred && !p.bracketed {
				// A building's name comes before its room.
				m.Room, m.Note = m.Note, Span{}
			}
			last = &m.Room
		case p.barred && m.Room.IsZero() && !words.LooksLikePerson(text):
			last = &m.Room
		case leads && m.Dates.IsZero():
			// It may be a day that is mistyped.
			return false
		case leads && m.Kind.IsZero():
			last = &m.Kind
		default:
			last = &m.Note
		}
		if *last = last.with(p.Span); strings.Count(last.In(c.text), "(") > strings.Count(last.In(c.text), ")") && strings.HasPrefix(c.text[last.To:], ")") {
			last.To++
		}
		m.Whole = m.Whole.with(*last)
	}
	if strings.Count(m.Whole.In(c.text), "(") > strings.Count(m.Whole.In(c.text), ")") && strings.HasPrefix(c.text[m.Whole.To:], ")") {
		m.Whole.To++
	}
	return true
}

func (c cell) takeDatesAndWeeks(m *Meeting, tokens []token) bool {
	for i, t := range tokens {
		var part *Span
		switch t.class {
		case weeks:
			part = &m.Weeks
		case dates:
			part = &m.Dates
			read, _ := words.Dates(t.In(c.text), false)
			if before := c.pieces(tokens[:i]); len(before) > 0 && words.MeansFrom(before[len(before)-1].In(c.text)) || i > 0 && words.MeansFrom(tokens[i-1].In(c.text)) {
				if len(read) == 0 {
					read, _ = words.Dates(t.In(c.text), true)
				}
				if len(read) == 1 && read[0].IsOneDate() {
					part = &m.FirstDate
				}
			}
		default:
			continue
		}
		if !part.IsZero() {
			return false
		}
		*part, m.Whole = t.Span, m.Whole.with(t.Span)
	}
	return true
}

package printed

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/termweave/termweave/importers/internal/fit"
	"github.com/termweave/termweave/importers/internal/words"
	"github.com/termweave/termweave/timetable"
)

// timeLabel is what stands beside a row of a grid: a time of day, or else numbers, of periods or of hours.
type timeLabel struct {
	words.Span
	first, last int
}

func (t timeLabel) isZero() bool  { return t == timeLabel{} }
func (t timeLabel) isClock() bool { return t.From > 0 }

const clockText = `\d{1,2}(?:[:.]\d\d(?::00)?|h(?:\d\d)?)?(?: ?(?:[ap]\.?m\.?|uhr|h))?`

var (
	timeInLabel = regexp.MustCompile(`(?:^|[ (])(` + clockText + `|\d{4})(?: ?(?:[-–—/]|to|a|as|bis|ate) ?| )(` + clockText + `|\d{4})\)?$`)
	loneClock   = regexp.MustCompile(`(?:^|[ (])(\d{1,2}(?:[:.]\d\d(?::00)?|h(?:\d\d)?| ?[ap]\.?m\.?| uhr)(?: ?(?:[ap]\.?m\.?|uhr|h))?|0[.,]\d{3,}|(?:0[7-9]|1\d|2[01])[0-5][05]|noon)\)?$`)
	numbering   = regexp.MustCompile(`^(\pL*)\.? ?(\d\d?)(?:\.0)?(?:\.|st|nd|rd|th|[oaeºª°]|er|re)?(?: ?[-–/+] ?(\d\d?)\.?)? ?(\pL*)[ :.)-]*$`)
	romans      = []string{"i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii"}
)

func timeOf(c *cell) timeLabel {
	if c == nil || len(c.text) > 50 {
		return timeLabel{}
	}
	if c.time == nil {
		label := readTime(oneLine(timetable.Fold(c.text)))
		c.time = &label
	}
	return *c.time
}

func readTime(text string) timeLabel {
	if label := readNumbers(text); !label.isZero() || !hasDigit(text) && text != "noon" {
		return label
	}
	// A period's number, or a spreadsheet's day zero, may come before the time.
	isPreamble := func(before string) bool {
		before = strings.Trim(before, " (:-")
		return before == "" || before == "de" || words.IsDate(before) || !readNumbers(before).isZero() || isBreak(before)
	}
	if at := timeInLabel.FindStringSubmatchIndex(text); at != nil && isPreamble(text[:at[0]]) {
		from, to := text[at[2]:at[3]], text[at[4]:at[5]]
		if span, ok := words.Between(from, to); ok && (len(from) > 2 || text[at[3]:at[4]] != " ") && span.To-span.From <= 6*60 {
			return timeLabel{Span: span}
		}
	}
	text = strings.TrimRight(text, " -–")
	if at := loneClock.FindStringSubmatchIndex(text); at != nil && isPreamble(text[:at[0]]) {
		if clock, ok := words.Clock(text[at[2]:at[3]]); ok {
			return timeLabel{Span: words.Span{From: clock}}
		}
	}
	return timeLabel{}
}

// readNumbers reads "3", "Period 3", "3. Ders", "III" and "3-4".
func readNumbers(text string) timeLabel {
	if at := slices.Index(romans, strings.TrimSuffix(text, ".")); at >= 0 {
		return timeLabel{first: at + 1, last: at + 1}
	}
	parts := numbering.FindStringSubmatch(text)
	if parts == nil || parts[1] != "" && !periodWords()[parts[1]] || parts[4] != "" && !periodWords()[parts[4]] {
		return timeLabel{}
	}
	first, _ := strconv.Atoi(parts[2])
	last, err := strconv.Atoi(parts[3])
	if err != nil {
		last = first
	}
	if first == 0 || max(first, last) > 24 {
		return timeLabel{}
	}
	return timeLabel{first: first, last: last}
}

// timeAcross reads a label that may take several columns: a number, a start and an end.
func (t table) timeAcross(row, from, to int) (label timeLabel) {
	for _, c := range t.across(row, from, to) {
		switch next := timeOf(c); {
		case label.isZero() || !label.isClock() && next.isClock():
			label = next
		case label.isClock() && label.To == 0 && next.From > label.From:
			label.To = next.From
		}
	}
	return label
}

const halfDay = 12 * 60

// following gives the label as it must be meant after the one before, such as 7:00 after 6:00 in the evening, and reports whether it is later.
func (t timeLabel) following(before timeLabel) (timeLabel, bool) {
	switch {
	case t.isClock() != before.isClock():
		return t, false
	case !t.isClock() && before.first >= 11 && before.first <= 12 && t.first <= 2 && before.last != before.first:
		return timeLabel{first: t.first + 12, last: t.last + 12}, true
	case !t.isClock():
		return t, t.first > before.first
	case t.From < before.From && t.From < 8*60 && t.From+halfDay > before.From && t.From+halfDay-before.From <= 60 && before.From >= 18*60:
		if t.From += halfDay; t.To != 0 && t.To < t.From {
			t.To += halfDay
		}
	}
	return t, t.From > before.From
}

// settleTimes turns numbers that are hours into times, and gives starts their ends. It reports whether it assumed any.
func settleTimes(slots []slot, countsHours bool, week timetable.Week) (assumed bool) {
	for i := range slots {
		if t := &slots[i].time; countsHours && t.first > 0 {
			end := ""
			if t.last != t.first {
				end = strconv.Itoa(t.last)
			}
			span, _ := words.Between(strconv.Itoa(t.first), end)
			*t = timeLabel{Span: span}
		}
	}
	steps := map[timetable.Clock]int{}
	for i := 1; i < len(slots); i++ {
		steps[slots[i].time.From-slots[i-1].time.From]++
	}
	step, pause := fit.Commonest(steps, 60), timetable.Clock(0)
	// Where the project has such periods, its breaks are meant.
	for _, period := range week.Periods {
		rest := period.Start + step - period.End
		if period.Timed() && rest > 0 && rest <= fit.LongestBreak && slices.ContainsFunc(slots, func(s slot) bool { return s.time.From == period.Start }) {
			pause = rest
		}
	}
	for i := range slots {
		if t := &slots[i].time; t.isClock() && t.To == 0 {
			t.To, assumed = min(t.From+step-pause, words.WholeDay.To), true
			if i+1 < len(slots) && slots[i+1].time.From > t.From {
				t.To = min(t.To, slots[i+1].time.From)
			}
		}
	}
	return assumed
}

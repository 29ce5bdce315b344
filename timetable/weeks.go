package timetable

import (
	"cmp"
	"iter"
	"math/bits"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"github.com/termweave/termweave/timetable/message"
)

// MaxWeeks is the most weeks that a semester can number.
const MaxWeeks = 64

// usualWeeks is the length of a semester that gives neither its dates nor its length.
const usualWeeks = 14

// WeekNumbers is a set of the semester's weeks. The lowest bit is week 1.
type WeekNumbers uint64

// WeekRange returns the weeks from first to last, counted from 1.
func WeekRange(first, last int) WeekNumbers {
	first, last = max(first, 1), min(last, MaxWeeks)
	return WeekNumbers(Span(first-1, max(0, last-first+1)))
}

// Has reports whether the week is in the set.
func (w WeekNumbers) Has(week int) bool { return PeriodSet(w).Has(week - 1) }

// Count returns the number of weeks in the set.
func (w WeekNumbers) Count() int { return PeriodSet(w).Count() }

// Last returns the highest week, or 0.
func (w WeekNumbers) Last() int { return bits.Len64(uint64(w)) }

// All yields the weeks in order.
func (w WeekNumbers) All() iter.Seq[int] {
	return func(yield func(int) bool) {
		for rest := w; rest != 0 && yield(PeriodSet(rest).first()+1); {
			rest &= rest - 1
		}
	}
}

// String gives "3-6, 9".
func (w WeekNumbers) String() string {
	var runs []string
	for start, length := range PeriodSet(w).Runs() {
		run := strconv.Itoa(start + 1)
		if length > 1 {
			run += "-" + strconv.Itoa(start+length)
		}
		runs = append(runs, run)
	}
	return strings.Join(runs, ", ")
}

// AnyWeeks says in which weeks something holds: the Numbers, or without them the Kind. The zero value is every week.
type AnyWeeks struct {
	Kind    Weeks
	Numbers WeekNumbers
}

// IsEvery reports whether no week is left out.
func (w AnyWeeks) IsEvery() bool { return w == AnyWeeks{} }

// Among returns which of a semester's teaching weeks these are. Odd, even and
// the halves count teaching weeks only, so they skip a recess.
func (w AnyWeeks) Among(teaching WeekNumbers) WeekNumbers {
	switch {
	case w.Numbers != 0:
		return w.Numbers & teaching
	case w.Kind == EveryWeek:
		return teaching
	}
	return w.Kind.Set().among(teaching)
}

func (s WeekSet) among(teaching WeekNumbers) (weeks WeekNumbers) {
	taught, half := 0, (teaching.Count()+1)/2
	for week := range teaching.All() {
		if kind := taught%2 + 2*count(taught >= half); s>>kind&1 != 0 {
			weeks |= WeekRange(week, week)
		}
		taught++
	}
	return weeks
}

// String gives what ParseAnyWeeks reads: "odd weeks", "3-6, 9".
func (w AnyWeeks) String() string {
	if w.Numbers != 0 {
		return w.Numbers.String()
	}
	return w.Kind.String()
}

// Say names the weeks for a reader: "odd weeks", "weeks 3–6, 9".
func (w AnyWeeks) Say() message.Text {
	if w.Numbers == 0 {
		return w.Kind.Say()
	}
	return message.New("{count, plural, =1 {week} other {weeks}} {numbers}",
		message.With("count", w.Numbers.Count()), message.With("numbers", strings.ReplaceAll(w.Numbers.String(), "-", "–")))
}

var (
	weekRun  = regexp.MustCompile(`^(\d+)(?:-(\d+))?$`)
	weekDash = regexp.MustCompile(`\s*(?:[-–—]|\.\.|\bto\b)\s*`)
	weekWord = regexp.MustCompile(`^(?:weeks?|wks?\.?)\s*`)
)

// ParseAnyWeeks reads week numbers, such as "1-8" or "3-6, 9", or whatever ParseWeeks reads.
func ParseAnyWeeks(text string) (AnyWeeks, error) {
	if kind, err := ParseWeeks(text); err == nil {
		return AnyWeeks{Kind: kind}, nil
	}
	runs := weekDash.ReplaceAllString(weekWord.ReplaceAllString(Fold(text), ""), "-")
	var numbers WeekNumbers
	for run := range strings.FieldsFuncSeq(runs, func(r rune) bool { return r == ',' || unicode.IsSpace(r) }) {
		ends := weekRun.FindStringSubmatch(run)
		if ends == nil {
			numbers = 0
			break
		}
		first, _ := strconv.Atoi(ends[1])
		last, _ := strconv.Atoi(cmp.Or(ends[2], ends[1]))
		if first < 1 || last < first || last > MaxWeeks {
			return AnyWeeks{}, message.Error("{text, quoted} has weeks that a semester cannot have; count them upwards, from 1 to at most {most}",
				message.With("text", text), message.With("most", MaxWeeks))
		}
		numbers |= WeekRange(first, last)
	}
	if numbers == 0 {
		return AnyWeeks{}, message.Error("{text, quoted} does not say which weeks; write numbers such as 3-6, 9, or every week, odd weeks, even weeks, first half or second half",
			message.With("text", text))
	}
	return AnyWeeks{Numbers: numbers}, nil
}

// AnyWeeks returns the meeting's weeks, however they are given.
func (m Meeting) AnyWeeks() AnyWeeks {
	if m.Numbers != 0 {
		return AnyWeeks{Numbers: m.Numbers}
	}
	return AnyWeeks{Kind: m.Weeks}
}

// SetWeeks is the inverse of AnyWeeks.
func (m *Meeting) SetWeeks(weeks AnyWeeks) { m.Weeks, m.Numbers = weeks.Kind, weeks.Numbers }

// TeachingWeeks returns the semester's weeks without its recess. Their count is the semester's
// own, or else that of its dates, or else 14; and it grows to hold any week that the project names.
func (p *Project) TeachingWeeks() WeekNumbers {
	return WeekRange(1, max(cmp.Or(p.statedWeeks(), usualWeeks), p.namedWeeks().Last())) &^ p.Semester.Recess
}

func (p *Project) statedWeeks() int {
	s := p.Semester
	if s.Length > 0 || s.First.IsZero() || s.Last.IsZero() {
		return s.Length
	}
	calendar, _ := p.Calendar()
	return max(1, calendar.WeekOf(s.Last))
}

// namedWeeks returns every week in which a meeting or a standard time is given by number.
func (p *Project) namedWeeks() (named WeekNumbers) {
	for i := range p.Sections {
		for _, meeting := range p.Sections[i].Meetings {
			named |= meeting.Numbers
		}
	}
	for _, set := range p.StandardTimes {
		for _, choice := range set.Choices {
			named |= choice.Weeks.Numbers
		}
	}
	return named
}

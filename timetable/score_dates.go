package timetable

import (
	"slices"

	"github.com/termweave/termweave/timetable/message"
)

func (s *scorer) mostLinkedDays(set []int) {
	placed := s.placed(set)
	days := len(byDay(daily(placed)))
	s.found(days-s.rule.Limit, Holder{}, placed, func() message.Text {
		return message.New("The meetings of {sections} use {count, plural, one {# day} other {# days}}; the limit is {limit, number}", s.linked(placed), message.With("count", days), s.limit())
	})
}

func (s *scorer) linked(meetings []*sitting) message.Value {
	return message.With("sections", message.And(message.Names(slices.Compact(each(meetings, s.sectionOf)))...))
}

// overDates adds up the excess of each date's meetings, which come in order of time. A weighted rule counts it for an average week.
func (s *scorer) overDates(set []int, excess func(date []*sitting) int, pattern message.Pattern) {
	placed, total := s.placed(set), 0
	var days DaySet
	for _, d := range byDay(daily(slices.Clone(placed))) {
		for week := range s.teaching.All() {
			if n := excess(filter(d.sittings, func(m *sitting) bool { return m.extent.Weeks.Has(week) })); n > 0 {
				total, days = total+n, days|DaysOf(d.number)
			}
		}
	}
	if s.rule.Weight != Hard && total > 0 {
		total = total * max(1, s.rule.Factor) / s.teaching.Count()
	}
	s.found(total, Holder{}, placed, func() message.Text {
		return message.New(pattern, s.linked(placed), message.With("days", s.week.sayDays(days)), s.limit(), message.With("gap", s.rule.Gap))
	})
}

func (s *scorer) mostMinutesADay(set []int) {
	const step = 5
	s.overDates(set, func(date []*sitting) int {
		minutes := 0
		for _, m := range date {
			minutes += int(m.extent.End - m.extent.Start)
		}
		return (minutes - s.rule.Limit + step - 1) / step
	}, "The meetings of {sections} take more than {limit, plural, one {# minute} other {# minutes}} on {days}")
}

func (s *scorer) mostBreaksADay(set []int) {
	s.overDates(set, func(date []*sitting) int { return len(blocksOf(date, s.rule.Gap)) - 1 - s.rule.Limit },
		"The meetings of {sections} have more than {limit, plural, one {# break} other {# breaks}} of over {gap, plural, one {# minute} other {# minutes}} on {days}")
}

func (s *scorer) longestBlock(set []int) {
	s.overDates(set, func(date []*sitting) int {
		return len(filter(blocksOf(date, s.rule.Gap), func(b block) bool { return b.meetings > 1 && int(b.end-b.start) > s.rule.Limit }))
	}, "The meetings of {sections} run on for more than {limit, plural, one {# minute} other {# minutes}} on {days}")
}

// block is meetings that follow each other without a real break.
type block struct {
	start, end Clock
	meetings   int
}

func blocksOf(date []*sitting, gap int) (blocks []block) {
	for _, m := range date {
		if last := len(blocks) - 1; last >= 0 && m.extent.Start <= blocks[last].end+Clock(gap) {
			blocks[last].end = max(blocks[last].end, m.extent.End)
			blocks[last].meetings++
		} else {
			blocks = append(blocks, block{m.extent.Start, m.extent.End, 1})
		}
	}
	return blocks
}

//wording:fixed How other people's files write times.

package sendback

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"

	"github.com/termweave/termweave/timetable"
)

const halfDay = 12 * 60

// clockText has groups for a fraction of a day; hours, mark, minutes and seconds; hours and minutes run together; a bare hour; and what follows.
var clockText = regexp.MustCompile(`(?:(0[.,]\d{3,})|(\d\d?)([:.hH])(\d\d)(:\d\d(?:\.\d+)?)?|(\d\d?)(\d\d)|(\d\d?))([ \x{a0}\x{202f}]?(?:[aApP]\.? ?[mM]\b\.?|[aApP]\b)|[hH]\b)?`)

// clockSpelling is one time of day as a file writes it.
type clockSpelling struct {
	hour, mark, minutes, seconds, suffix string
	fraction                             string
}

func readClock(text string) clockSpelling {
	g := clockText.FindStringSubmatch(text)
	return clockSpelling{g[2] + g[6] + g[8], g[3], g[4] + g[7], g[5], g[9], g[1]}
}

// mayBe leaves the half of the day to the importer, which has read it.
func (c clockSpelling) mayBe(clock timetable.Clock) bool {
	if c.fraction != "" {
		part, _ := strconv.ParseFloat("0."+c.fraction[2:], 64)
		return int(math.Round(part*2*halfDay)) == int(clock)
	}
	hour, _ := strconv.Atoi(c.hour)
	minutes, _ := strconv.Atoi(c.minutes)
	return minutes < 60 && hour <= 24 && (hour*60+minutes)%halfDay == int(clock)%halfDay
}

// clockStyle is how a column writes its starts or its ends.
type clockStyle struct {
	known map[timetable.Clock]string
	// The bare hours of "9-10" have no mark to learn.
	mark, seconds, suffix, point tally[string]
	twelve, padded, bareHours    tally[bool]
}

func (s *clockStyle) learn(text string, clock timetable.Clock) {
	if s.known == nil {
		s.known = map[timetable.Clock]string{}
	}
	if s.known[clock] != "" {
		return
	}
	s.known[clock] = text
	c := readClock(text)
	if c.fraction != "" {
		s.point.add(c.fraction[1:2])
		return
	}
	hour, _ := strconv.Atoi(c.hour)
	if c.minutes != "" {
		s.mark.add(c.mark)
		s.seconds.add(c.seconds)
	}
	if clock%60 == 0 {
		s.bareHours.add(c.minutes == "")
	}
	if hour < 10 {
		s.padded.add(len(c.hour) == 2)
	}
	if isUnit := strings.EqualFold(c.suffix, "h"); !isUnit && c.suffix != "" || clock >= halfDay+60 {
		s.twelve.add(hour <= 12)
	}
	if c.minutes != "" || !strings.EqualFold(c.suffix, "h") {
		s.suffix.add(strings.NewReplacer("p", "a", "P", "A").Replace(c.suffix))
	} else if s.mark.counts == nil {
		s.mark.add(c.suffix)
	}
}

// spell takes what this style has not shown from its fellow, as a start does from the ends.
func (s *clockStyle) spell(clock timetable.Clock, fellow *clockStyle) string {
	if text := s.known[clock]; text != "" {
		return text
	}
	if point := s.point.or(""); point != "" {
		return strings.Replace(fmt.Sprintf("%.9f", float64(clock)/(2*halfDay)), ".", point, 1)
	}
	hour, suffix, mark := int(clock)/60, s.suffix.or(fellow.suffix.or("")), s.mark.or(fellow.mark.or(":"))
	twelve := s.twelve.or(fellow.twelve.or(false))
	if twelve && clock >= halfDay && clock < 2*halfDay {
		suffix = strings.NewReplacer("a", "p", "A", "P").Replace(suffix)
	}
	if twelve {
		hour = (hour+11)%12 + 1
	}
	text := strconv.Itoa(hour)
	if hour < 10 && s.padded.or(fellow.padded.or(!twelve)) {
		text = "0" + text
	}
	if clock%60 != 0 || !s.bareHours.or(fellow.bareHours.or(false)) {
		return fmt.Sprintf("%s%s%02d%s%s", text, mark, int(clock)%60, s.seconds.or(""), suffix)
	}
	if strings.EqualFold(mark, "h") {
		suffix = cmp.Or(suffix, mark)
	}
	return text + suffix
}

var number = regexp.MustCompile(`\d+(?:[.,:]\d+)?`)

// spellLength writes minutes as the old text wrote its own: in minutes, hours, or both.
func spellLength(old string, was, minutes timetable.Clock) string {
	return number.ReplaceAllStringFunc(old, func(text string) string {
		switch hours, _, isClock := strings.Cut(text, ":"); {
		case isClock:
			return fmt.Sprintf("%0*d:%02d", len(hours), int(minutes)/60, int(minutes)%60)
		case text == strconv.Itoa(int(was)):
			return strconv.Itoa(int(minutes))
		}
		hours := strconv.FormatFloat(math.Round(float64(minutes)/60*100)/100, 'f', -1, 64)
		if strings.Contains(text, ",") {
			return strings.Replace(hours, ".", ",", 1)
		}
		return hours
	})
}

// dateLayouts are tried in order, so that a date such as 11/12 is taken to be padded.
var dateLayouts = []string{
	"2006-01-02", "2006/01/02", "2006/1/2", "02/01/2006", "01/02/2006", "2/1/2006", "1/2/2006", "02.01.2006", "2.1.2006", "02-01-2006", "01-02-2006", "20060102",
	"02-Jan-2006", "2-Jan-2006", "2 January 2006", "2 Jan 2006", "January 2, 2006", "Jan 2, 2006", "02/01/06", "01/02/06", "1/2/06", "2/1/06", "02.01.06", "02-Jan-06",
}

// dateStyle counts the dates that each of the dateLayouts explains.
type dateStyle struct{ hits []int }

func (s *dateStyle) learn(text string, date timetable.Date) {
	if s.hits == nil {
		s.hits = make([]int, len(dateLayouts))
	}
	for i, layout := range dateLayouts {
		if strings.EqualFold(date.Time().Format(layout), text) {
			s.hits[i]++
		}
	}
}

func (s *dateStyle) spell(date timetable.Date) string {
	best := 0
	for i, hits := range s.hits {
		if hits > s.hits[best] {
			best = i
		}
	}
	return date.Time().Format(dateLayouts[best])
}

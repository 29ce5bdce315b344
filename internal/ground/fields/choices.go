package fields

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func standardTimesNames(p *timetable.Project) []string {
	return each(p.StandardTimes, func(set timetable.StandardTimes) string { return wb.Quote(set.Name) })
}

func writeStandardTimes(x *timetable.Index, s *section) string {
	if s.StandardTimes == 0 {
		return ""
	}
	return wb.Quote(x.StandardTimes(s.StandardTimes).Name)
}

func readStandardTimes(in Finder, s *section, text string) error {
	if text == "" {
		UseStandardTimes(s, 0)
		return nil
	}
	sets := in.Project().StandardTimes
	names := each(sets, func(set timetable.StandardTimes) string { return set.Name })
	switch at := indexOfName(names, wb.Unquote(wb.WholeNumber(text))); {
	case at >= 0:
		UseStandardTimes(s, sets[at].ID)
		return nil
	case len(sets) == 0:
		return message.Error("“{name}” is not a set of standard times, since the project has none; add it under Standard times.", message.With("name", text))
	}
	return message.Error("“{name}” is not a set of standard times; write {sets}, or add it under Standard times.", message.With("name", text), message.With("sets", message.Or(message.Names(names)...)))
}

// UseStandardTimes puts a section on a set of standard times, or with 0 takes it off. Its weekly meetings become one, or none.
func UseStandardTimes(s *section, set timetable.StandardTimesID) {
	switch {
	case set == 0 && s.StandardTimes != 0:
		s.Meetings, s.OnlyTimes, s.TimeCosts = nil, nil, nil
	case set != 0 && s.StandardTimes == 0:
		meeting := timetable.Meeting{Length: 1}
		if weeks := slices.Compact(each(s.Meetings, timetable.Meeting.AnyWeeks)); len(weeks) == 1 {
			meeting.SetWeeks(weeks[0])
		}
		s.Meetings = []timetable.Meeting{meeting}
	}
	s.StandardTimes = set
}

// indexOfName finds the name that is spelt so, or else the only one that is spelt much so.
func indexOfName(names []string, name string) int {
	if at := slices.Index(names, name); at >= 0 {
		return at
	}
	return only(names, func(other string) bool { return wb.Key(other) == wb.Key(name) })
}

func only(names []string, fits func(string) bool) int {
	at := slices.IndexFunc(names, fits)
	if slices.ContainsFunc(names[at+1:], fits) {
		return -1
	}
	return at
}

const clock = `\d\d?(?:[:.h]\d\d(?: ?[ap]\.?m\.?)?| ?[ap]\.?m\.?)`

var (
	endsInStarts = regexp.MustCompile(`(?i)(?:^|\s)(` + clock + `)(?:\s*[-–]\s*(` + clock + `))?$`)
	endsInCost   = regexp.MustCompile(`\s*=\s*([^"=]*)$`)
)

// anyTime is the pattern that picks every standard time.
const anyTime = "any"

// DaysCell writes "Mon/Wed/Fri".
func DaysCell(week timetable.Week, days timetable.DaySet) string {
	var names []string
	for day := range days.All() {
		if name := week.Days[day].Name; endsInStarts.MatchString(name) || strings.EqualFold(name, anyTime) {
			names = append(names, wb.Quoted(name))
		} else {
			names = append(names, wb.Item(name, wb.DaySeparators+"="))
		}
	}
	return strings.Join(names, "/")
}

func writePattern(week timetable.Week, pattern timetable.TimePattern) string {
	text := DaysCell(week, pattern.Days)
	if pattern.To != 0 {
		text += " " + pattern.From.String()
	}
	if pattern.To != pattern.From {
		text += "-" + pattern.To.String()
	}
	return cmp.Or(strings.TrimSpace(text), anyTime)
}

// readPattern reads "Tue/Thu", "09:30", "Tue/Thu 08:00-11:00" or "any".
func readPattern(in Finder, s *section, item string) (pattern timetable.TimePattern, err error) {
	if s.StandardTimes == 0 {
		return pattern, message.Error("“{text}” picks among standard times, but the section has none; give it a set, or use a preset or an exclusion.", message.With("text", item))
	}
	days := item
	if starts := endsInStarts.FindStringSubmatch(item); starts != nil {
		days = strings.TrimSuffix(item, starts[0])
		if pattern.From, err = timetable.ParseClock(starts[1]); err == nil {
			pattern.To, err = timetable.ParseClock(cmp.Or(starts[2], starts[1]))
		}
		if err != nil || pattern.To < pattern.From {
			return pattern, message.Error("“{text}” does not give a start, or an earlier and a later one; write them like 09:00-11:00.", message.With("text", item))
		}
	}
	if strings.EqualFold(days, anyTime) {
		return pattern, nil
	}
	names := each(in.Project().Week.Days, func(day timetable.Day) string { return day.Name })
	for _, name := range wb.Names(days, wb.DaySeparators) {
		day := indexOfName(names, name)
		if day < 0 && !strings.ContainsAny(name, " -–") {
			day = only(names, func(other string) bool {
				return strings.HasPrefix(wb.Key(other), wb.Key(name)) || isLonger(name, other)
			})
		}
		if day < 0 {
			return pattern, message.Error("“{name}” is not a day of the week, which has {days}; write days and starts like Tue/Thu 09:00-11:00.", message.With("name", name), message.With("days", strings.Join(names, ", ")))
		}
		pattern.Days |= timetable.DaysOf(day)
	}
	return pattern, nil
}

// isLonger lets Monday stand for Mon, but not MonWed.
func isLonger(name, short string) bool {
	rest, found := strings.CutPrefix(name, short)
	return found && rest == strings.ToLower(rest) && !strings.ContainsAny(rest, "0123456789")
}

// cutCost takes "= 3" off the end of an item.
func cutCost(item string) (rest string, cost int, err error) {
	given := endsInCost.FindStringSubmatch(item)
	if given == nil {
		return item, 0, nil
	}
	if cost, err = strconv.Atoi(given[1]); err != nil || cost < 0 || cost > timetable.MaxCost {
		return "", 0, message.Error("“{text}” has no cost after its =; write a whole number from 0 to {most, number}.", message.With("text", item), message.With("most", timetable.MaxCost))
	}
	return strings.TrimSuffix(item, given[0]), cost, nil
}

// readEach reads the items of a list.
func readEach[T any](to *[]T, text string, read func(item string) (T, error)) error {
	var values []T
	for _, item := range wb.Split(text, wb.ListSeparators) {
		value, err := read(item)
		if err != nil {
			return err
		}
		values = append(values, value)
	}
	if len(values)+len(*to) > 0 {
		*to = values
	}
	return nil
}

func writeOnlyTimes(x *timetable.Index, s *section) string {
	if s.StandardTimes == 0 {
		return ""
	}
	return strings.Join(each(s.OnlyTimes, func(pattern timetable.TimePattern) string { return writePattern(x.Project.Week, pattern) }), "; ")
}

func readOnlyTimes(in Finder, s *section, text string) error {
	return readEach(&s.OnlyTimes, text, func(item string) (timetable.TimePattern, error) { return readPattern(in, s, item) })
}

func writeTimeCosts(x *timetable.Index, s *section) string {
	if s.StandardTimes == 0 {
		return ""
	}
	return strings.Join(each(s.TimeCosts, func(costed timetable.CostedTimes) string {
		return writePattern(x.Project.Week, costed.TimePattern) + " = " + strconv.Itoa(costed.Cost)
	}), "; ")
}

func readTimeCosts(in Finder, s *section, text string) error {
	return readEach(&s.TimeCosts, text, func(item string) (timetable.CostedTimes, error) {
		times, cost, err := cutCost(item)
		if err != nil {
			return timetable.CostedTimes{}, err
		}
		if times == item {
			return timetable.CostedTimes{}, message.Error("“{text}” has no cost; write one after it, like 08:00 = 5.", message.With("text", item))
		}
		pattern, err := readPattern(in, s, times)
		return timetable.CostedTimes{TimePattern: pattern, Cost: cost}, err
	})
}

func roomItem(name string) string { return wb.Item(name, wb.ListSeparators+"=") }

func roomNames(p *timetable.Project) []string {
	return each(p.Rooms, func(r room) string { return roomItem(r.Name) })
}

func findRoom(in Finder, item string) (timetable.RoomID, error) {
	id, found := in.Room(wb.ItemName(wb.WholeNumber(item)))
	if !found {
		return 0, message.Error("“{name}” is not a room of the project; check its spelling, or add it under Rooms.", message.With("name", wb.ItemName(item)))
	}
	return id, nil
}

// knownRoom names one room that the project has.
func knownRoom[R any](at func(*R) *timetable.RoomID) Notation[R] {
	return Notation[R]{
		Write: func(x *timetable.Index, row *R) string {
			if *at(row) == 0 {
				return ""
			}
			return roomItem(x.Name(at(row).Holder()))
		},
		Read: func(in Finder, row *R, text string) (err error) {
			*at(row), err = findRoom(in, text)
			return err
		},
		Choices: roomNames,
	}
}

func writeOnlyRooms(x *timetable.Index, s *section) string {
	return strings.Join(each(s.Rooms, func(own timetable.CostedRoom) string {
		if own.Cost == 0 {
			return roomItem(x.Name(own.Room.Holder()))
		}
		return roomItem(x.Name(own.Room.Holder())) + " = " + strconv.Itoa(own.Cost)
	}), "; ")
}

func readOnlyRooms(in Finder, s *section, text string) error {
	return readEach(&s.Rooms, text, func(item string) (own timetable.CostedRoom, err error) {
		if item, own.Cost, err = cutCost(item); err == nil {
			own.Room, err = findRoom(in, item)
		}
		return own, err
	})
}

// isNo reports whether a cell of Alternatives is an answer rather than a word.
func isNo(text string) bool {
	return slices.Contains([]string{"no", "false", "0", "-"}, strings.ToLower(text))
}

func writeAlternatives(_ *timetable.Index, s *section) string {
	if isNo(s.Alternatives) {
		return wb.Quoted(s.Alternatives)
	}
	return wb.Quote(s.Alternatives)
}

func readAlternatives(_ Finder, s *section, text string) error {
	switch {
	case isNo(text):
		s.Alternatives = ""
	case isNo(wb.ItemName(text)):
		s.Alternatives = wb.ItemName(text)
	default:
		s.Alternatives = wb.Unquote(wb.WholeNumber(text))
	}
	return nil
}

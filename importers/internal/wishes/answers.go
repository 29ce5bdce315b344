package wishes

import (
	"math"
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/words"
	"github.com/termweave/termweave/internal/ground/wishform"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

var (
	nothingWords, anythingWords = words.PhrasesOf("wish-nothing"), words.PhrasesOf("wish-anything")
	leastWords, mostWords       = words.PhrasesOf("wish-least"), words.PhrasesOf("wish-most")
	conditionWords              = words.PhrasesOf("wish-conditions")
)

// saysNothing recognises "none" and a dash, but not a question mark.
func saysNothing(text string) bool {
	return nothingWords.Is(text) || strings.Trim(text, "-–—/. ") == ""
}

// typedWish reads a few words such as "rather not". More, or a condition, may mean anything.
func typedWish(text string) (wishform.Wish, bool) {
	const mostWordsRead = 6
	wish, ok := words.WishIn(text)
	return wish, ok && len(strings.Fields(text)) <= mostWordsRead && !conditionWords.In(text)
}

// tickedWish reads a tick as the wish, and its absence as Cannot.
func tickedWish(text string, ticked wishform.Wish) (wishform.Wish, bool) {
	if saysNothing(text) || strings.Trim(text, "✗✘❌") == "" {
		return wishform.Cannot, true
	}
	yes, ok := words.Mark(text)
	if yes {
		return ticked, true
	}
	return wishform.Cannot, ok && words.Squash(text) != ""
}

// loadIn reads "3", "1,5" or "2 courses". It is not set for an empty text.
func loadIn(text string) (load timetable.Optional[timetable.Load], ok bool) {
	amount, isRange, ok := words.Hours(text)
	if !ok || isRange || strings.Contains(text, ":") {
		return load, text == ""
	}
	return timetable.Optional[timetable.Load]{Value: timetable.Load(math.Round(amount * float64(timetable.OneLoad))), IsSet: true}, true
}

// readLoad also reads "2-3", "2 or 3", "at least 2" and "up to 3". A bare load is the most.
func (r *Reply) readLoad(question Question, heading, text string) {
	if strings.Trim(text, "-–—") == "" {
		return
	}
	start := max(0, strings.IndexAny(text, "0123456789"))
	lead, amount := text[:start], text[start:]
	load, ok := loadIn(amount)
	if least, isRange, _ := words.Hours(amount); isRange {
		rest := strings.TrimLeft(amount, "0123456789.,")
		if load, ok = loadIn(rest[max(0, strings.IndexAny(rest, "0123456789")):]); ok {
			r.least, question = timetable.Optional[timetable.Load]{Value: timetable.Load(math.Round(least * float64(timetable.OneLoad))), IsSet: true}, MostLoad
		}
	}
	switch {
	case !ok || lead != "" && !leastWords.Is(lead) && !mostWords.Is(lead):
		r.quote(notUnderstood, heading, text)
	case leastWords.In(text) || question == LeastLoad && !mostWords.In(text):
		r.least = load
	default:
		r.most = &load
	}
}

// readCourses reads a list of codes or titles, and reports whether it understood all of it.
func (r *Reader) readCourses(reply *Reply, heading, cell string, wish wishform.Wish) bool {
	if saysNothing(cell) {
		return true
	}
	told := len(reply.notes)
	ratings, unknown := r.coursesIn(cell, wish)
	for _, text := range unknown {
		reply.quote(noSuchCourse, heading, text)
	}
	reply.courses = append(reply.courses, ratings...)
	return len(reply.notes) == told
}

func (r *Reader) coursesIn(cell string, wish wishform.Wish) (ratings []rating, unknown []string) {
	const mostCommasInTitle = 4
	for _, item := range wb.Names(cell, wb.ListSeparators+"|") {
		for pieces := strings.Split(item, ","); len(pieces) > 0; {
			count := min(len(pieces), mostCommasInTitle+1)
			for count > 1 && r.course(strings.Join(pieces[:count], ",")) == 0 {
				count--
			}
			text := strings.TrimSpace(strings.Join(pieces[:count], ","))
			if found := r.coursesNamed(text, wish); found != nil {
				ratings = append(ratings, found...)
			} else if text != "" {
				unknown = append(unknown, text)
			}
			pieces = pieces[count:]
		}
	}
	return ratings, unknown
}

// coursesNamed reads a text with no separator: "CS101", "CS101 lab", "Logic (if need be)", "CS101 and Logic". It gives nil unless all is understood.
func (r *Reader) coursesNamed(text string, wish wishform.Wish) []rating {
	const mostWordsRead = 40
	if id := r.course(text); id != 0 {
		return []rating{{course: id, wish: wish}}
	}
	parts := strings.Fields(strings.NewReplacer("/", " ", "(", " ", ")", " ").Replace(text))
	if len(parts) > mostWordsRead {
		return nil
	}
	return r.coursesStarting(parts, wish)
}

func (r *Reader) coursesStarting(parts []string, wish wishform.Wish) []rating {
	for len(parts) > 0 && isJoin(parts[0]) {
		parts = parts[1:]
	}
	for n := len(parts); n > 0; n-- {
		one := rating{course: r.course(strings.Join(parts[:n], " ")), wish: wish}
		if one.course == 0 {
			continue
		}
		rest := strings.Join(parts[n:], " ")
		if more := r.coursesStarting(parts[n:], wish); more != nil || rest == "" {
			return append([]rating{one}, more...)
		}
		_, namesPart := words.PartOf(rest)
		said, isWish := typedWish(rest)
		switch one.part = r.partNamed(one.course, rest); {
		case one.part != "" || r.echoesTitle(one.course, rest):
		case isWish && !namesPart:
			one.wish = said
		default:
			return nil
		}
		return []rating{one}
	}
	return nil
}

func isJoin(word string) bool {
	_, joins := words.EndsWithJoin("x " + word)
	return joins
}

// partNamed gives the part as the course's sections spell it.
func (r *Reader) partNamed(course timetable.CourseID, text string) string {
	kind, isKnown := words.PartOf(text)
	for _, s := range r.project.Sections {
		if s.Course != course || s.Part == "" {
			continue
		}
		if other, found := words.PartOf(s.Part); strings.EqualFold(s.Part, text) || found && isKnown && other == kind && !strings.Contains(text, " ") {
			return s.Part
		}
	}
	return ""
}

// echoesTitle reports whether what follows a code is the course's title in other words, or may be one that the project lacks.
func (r *Reader) echoesTitle(course timetable.CourseID, text string) bool {
	title := r.project.Courses[slices.IndexFunc(r.project.Courses, func(c timetable.Course) bool { return c.ID == course })].Title
	_, isWish := words.WishIn(text)
	_, namesPart := words.PartOf(text)
	_, _, hasCode := words.FindCode(text)
	return !isWish && !namesPart && !hasCode && (title == "" || words.ShareAName(title, text))
}

func isEmpty(area wishform.Area) bool {
	return !slices.ContainsFunc(area, func(periods timetable.PeriodSet) bool { return periods != 0 })
}

// timesIn reads one stretch of an answer. A period that it only touches counts, unless whole ones are wanted.
func (r *Reader) timesIn(language *words.DayNames, text string, whole bool) (wishform.Area, bool) {
	week := r.project.Week
	all := timetable.Span(0, len(week.Periods))
	if at := slices.IndexFunc(week.Periods, func(p timetable.Period) bool { return p.Label != "" && wb.Key(p.Label) == wb.Key(text) }); at >= 0 {
		return week.Cover(timetable.Times{Day: timetable.EveryDay, From: at, To: at}), true
	}
	if at := slices.IndexFunc(week.Days, func(d timetable.Day) bool { return wb.Key(d.Name) == wb.Key(text) }); at >= 0 {
		return week.Cover(timetable.Times{Day: at, To: len(week.Periods) - 1}), true
	}
	slots, ok := language.Spoken(text)
	area := wishform.Area(week.Cover())
	for _, slot := range slots {
		periods := all
		if slot.Span != words.WholeDay {
			periods, ok = periodsIn(week, slot.Span, whole), ok && week.Timed()
		}
		if slot.MayBeRange {
			slot.List = slot.Range()
		}
		for _, weekday := range slot.List {
			for _, day := range r.weekdays[weekday] {
				area[day] |= periods
			}
		}
		for day := 0; slot.List == nil && day < len(area); day++ {
			area[day] |= periods
		}
	}
	return area, ok && words.Squash(text) != ""
}

func periodsIn(week timetable.Week, span words.Span, whole bool) (periods timetable.PeriodSet) {
	// A part of the day has loose edges, so that a period across noon is in one of them.
	loose := span.From == 0 && span.To == 12*60 || span.From == 12*60 && span.To == 18*60 || span.From == 18*60 && span.To == words.WholeDay.To
	for i, p := range week.Periods {
		in := p.Start < span.To && span.From < p.End
		switch {
		case span.To == 0:
			in = p.Start <= span.From && span.From < p.End
		case loose && whole:
			in = span.From <= p.Start && p.Start < span.To
		case whole:
			in = span.From <= p.Start && p.End <= span.To
		}
		if in {
			periods |= timetable.Span(i, 1)
		}
	}
	return periods
}

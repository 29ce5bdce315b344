package wishes

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/cells"
	"github.com/termweave/termweave/importers/internal/words"
	"github.com/termweave/termweave/internal/ground/wishform"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Answers is what a survey or a matrix says.
type Answers struct {
	Replies []*Reply
	// Numbers is empty when no course is rated by one.
	Numbers Numbers
	// Warnings say how the sheet was read.
	Warnings []message.Text
}

// surveyReading is a survey being read.
type surveyReading struct {
	*Reader
	*Survey
	numbers  Numbers
	highest  int
	language *words.DayNames
}

// Answers reads the survey, whose list has that name. With no kind of numbers given, it is guessed.
func (r *Reader) Answers(survey *Survey, name string, list message.Text, numbers Numbers) Answers {
	a := Answers{Warnings: survey.describe(list)}
	across := survey.count(Course) > 0 && survey.count(Person, LastName, Email) == 0
	if across {
		survey = r.turned(survey)
	}
	s := surveyReading{Reader: r, Survey: survey}
	a.Numbers = s.learn(numbers)
	if a.Numbers != "" {
		a.Warnings = append(a.Warnings, a.Numbers.say(list))
	}
	var complete []*Reply
	for _, row := range s.Rows {
		place := message.New("row {number}", message.With("number", row.Number))
		if across {
			place = message.New("column {letter}", message.With("letter", cells.ColumnName(row.Number-1)))
		}
		reply := newReply(r.project.Week, name, place, row)
		if wb.IsTotal(row.Cell(0)) || slices.Equal(row.Cells, s.Header.Cells) {
			reply.Skipped = message.New("heading or note")
		} else if s.findPerson(reply); reply.Skipped.IsZero() && s.readRow(reply) {
			complete = append(complete, reply)
		}
		a.Replies = append(a.Replies, reply)
	}
	s.askWholeDepartments(a.Replies, complete)
	ranked := slices.ContainsFunc(a.Replies, func(r *Reply) bool {
		return slices.ContainsFunc(r.courses, func(one rating) bool { return one.wish == wishform.Likes || one.wish == wishform.RatherNot })
	})
	for _, reply := range a.Replies {
		reply.unranked = !ranked
	}
	agreeOnOrder(a.Replies)
	KeepLatest(a.Replies)
	return a
}

// describe says which column was taken for what, and names those that have answers and were not read.
func (s *Survey) describe(list message.Text) []message.Text {
	const mostNamed = 3
	headings := map[Question][]message.Text{}
	for i, q := range s.Questions {
		if heading := s.Header.Cells[i]; q != "" || valuesOf(s.Rows, i) != nil && !bookkeeping.Is(heading) {
			name := message.Verbatim(oneLine(heading))
			if heading == "" {
				name = message.New("column {letter}", message.With("letter", cells.ColumnName(i)))
			}
			headings[q] = append(headings[q], name)
		}
	}
	var read []message.Text
	for _, q := range Questions() {
		if field, count := message.With("field", string(q)), len(headings[q]); count > mostNamed {
			read = append(read, message.New("{field} from {count, plural, one {# column} other {# columns}}", field, message.With("count", count)))
		} else if count > 0 {
			read = append(read, message.New("{field}={columns}", field, message.With("columns", message.Join("+", headings[q]...))))
		}
	}
	sentences := []message.Text{message.New("{list} was read as instructors' wishes: {read}.", message.With("list", list), message.With("read", message.Join(", ", read...)))}
	if unread := headings[""]; unread != nil {
		sentences = append(sentences, message.New("{list} has columns that were not read: {unread}.", message.With("list", list), message.With("unread", message.Join(", ", unread...))))
	}
	return sentences
}

// turned gives a matrix with people along the top a row for each, numbered as their column is.
func (r *Reader) turned(s *Survey) *Survey {
	side := slices.Index(s.Questions, Course)
	t := &Survey{Questions: []Question{Person}, columns: []column{{}}}
	var rows []cells.Row
	for _, row := range s.Rows {
		if name := row.Cell(side); !wb.IsTotal(name) {
			c := column{heading: name, course: r.coursesNamed(name, wishform.Can)}
			if len(c.course) != 1 {
				c.course = []rating{{}}
			}
			t.Questions, t.columns, rows = append(t.Questions, CanTeach), append(t.columns, c), append(rows, row)
		}
	}
	for i, q := range s.Questions {
		if slices.Contains(aboutCourses, q) {
			turned := cells.Row{Number: i + 1, Cells: []string{s.Header.Cells[i]}}
			for _, row := range rows {
				turned.Cells = append(turned.Cells, row.Cell(i))
			}
			t.Rows = append(t.Rows, turned)
		}
	}
	return t
}

// learn finds the language of the days and the kind of the numbers.
func (s *surveyReading) learn(chosen Numbers) Numbers {
	var times []string
	byPerson := make([][]int, len(s.Rows))
	for i, q := range s.Questions {
		if slices.Contains(aboutTimes, q) {
			times = append(times, valuesOf(s.Rows, i)...)
		}
		for at := 0; s.columns[i].course != nil && slices.Contains(aboutCourses, q) && at < len(s.Rows); at++ {
			if n, ok := numberIn(s.Rows[at].Cell(i)); ok && !wb.IsTotal(s.Rows[at].Cell(0)) {
				byPerson[at], s.highest = append(byPerson[at], n), max(s.highest, n)
			}
		}
	}
	s.language = words.DayLanguage(times)
	if s.numbers = guessNumbers(byPerson); s.numbers != "" && chosen != "" {
		s.numbers = chosen
	}
	return s.numbers
}

// findPerson prefers the later columns, since a survey's own come before its questions.
func (s *surveyReading) findPerson(reply *Reply) {
	var names []string
	last := map[Question]string{}
	for i, q := range s.Questions {
		text := reply.Row.Cell(i)
		switch {
		case text == "" || q == Email && !strings.Contains(text, "@"):
		case q == Person:
			names = slices.Insert(names, 0, text)
		case q == Timestamp && readStamp(text) != noStamp:
			reply.when = readStamp(text)
		default:
			last[q] = text
		}
	}
	if name := strings.TrimSpace(last[FirstName] + " " + last[LastName]); name != "" {
		names = append(names, name)
	}
	s.identify(reply, names, last[Email])
}

// readRow reports whether the reply lists all that they can teach, so that the rest may go.
func (s *surveyReading) readRow(reply *Reply) bool {
	listed, understood := false, true
	rates := false
	for i, q := range s.Questions {
		rates = rates || slices.Contains(aboutCourses, q) && s.columns[i].course != nil && reply.Row.Cell(i) != ""
	}
	for i, q := range s.Questions {
		c, text := s.columns[i], reply.Row.Cell(i)
		wish := wishform.Wish(slices.Index(aboutCourses, q))
		switch {
		case wish >= 0 && c.course != nil && rates:
			s.rate(reply, c, text, wish)
		case text == "":
			continue
		case wish >= 0:
			understood = s.readCourses(reply, c.heading, text, wish) && understood
			listed = listed || q == CanTeach
		case q == LeastLoad || q == MostLoad:
			reply.readLoad(q, c.heading, text)
		case q == Remark:
			if !saysNothing(text) {
				reply.note(remarks, message.New("{text, quoted} ({person})", message.With("text", oneLine(text)), message.With("person", reply.name)))
			}
		case !slices.Contains(aboutTimes, q):
			continue
		}
		reply.answered = true
	}
	for wish, q := range aboutTimes {
		s.readTimes(reply, q, wishform.Wish(wish))
	}
	return listed && understood
}

// rate reads a cell under a course. A tick means what the question asks, and its absence says no only to "can you".
func (s *surveyReading) rate(reply *Reply, c column, text string, asked wishform.Wish) {
	one := c.course[0]
	one.wish = asked
	n, isNumber := numberIn(text)
	said, isWord := typedWish(text)
	ticked, isMark := tickedWish(text, wishform.Can)
	switch {
	case isNumber:
		one = s.numbers.rate(one, n, s.highest)
	case isMark && ticked == wishform.Cannot && asked != wishform.Can && (asked != wishform.Likes || text == "" && s.count(CanTeach) > 0):
		return
	case isMark && ticked == wishform.Cannot:
		one.wish = wishform.Cannot
	case isMark:
	case isWord:
		one.wish = said
	default:
		reply.quote(notUnderstood, c.heading, text)
		return
	}
	switch {
	case one.course == 0 && one.wish != wishform.Cannot:
		reply.note(noSuchCourse, message.New("{text, quoted}", message.With("text", oneLine(c.heading))))
	case one.course != 0 && (one.wish != wishform.Cannot || asked != wishform.Likes || s.count(CanTeach) == 0):
		reply.courses = append(reply.courses, one)
	}
}

// askWholeDepartments lets a list of what someone can teach replace their abilities in the departments that the survey is about.
func (s *surveyReading) askWholeDepartments(all, complete []*Reply) {
	named, departments := map[timetable.CourseID]bool{}, map[timetable.DepartmentID]bool{}
	for _, reply := range all {
		for _, one := range reply.courses {
			named[one.course] = true
		}
	}
	for _, course := range s.project.Courses {
		departments[course.Department] = departments[course.Department] || named[course.ID]
	}
	asked := map[timetable.CourseID]bool{}
	for _, course := range s.project.Courses {
		asked[course.ID] = departments[course.Department]
	}
	for _, reply := range complete {
		reply.asked = asked
	}
}

func (r *Reader) wholeWeek() wishform.Area {
	return r.project.Week.Cover(timetable.Times{Day: timetable.EveryDay, To: len(r.project.Week.Periods) - 1})
}

// readTimes reads the columns of one question. Left empty, it says nothing. Once someone says when they are free, they cannot at the other times.
func (s *surveyReading) readTimes(reply *Reply, question Question, asked wishform.Wish) {
	week := s.project.Week
	said, about, rest := wishform.NewWeek(week), wishform.Area(week.Cover()), wishform.Area(week.Cover())
	answered, listsFree := false, false
	for i, q := range s.Questions {
		if q != question {
			continue
		}
		c, text := s.columns[i], reply.Row.Cell(i)
		within := c.times
		if within == nil {
			within = s.wholeWeek()
		}
		answered = answered || text != ""
		wish, isWord := typedWish(text)
		ticked, isMark := tickedWish(text, wishform.Can)
		_, _, namesTime := s.stretchesIn(text, within, asked)
		switch isWord = isWord && c.times != nil && !namesTime; {
		case text == "" && c.times == nil:
			continue
		case text == "" || asked != wishform.Can && (saysNothing(text) || isMark && ticked == wishform.Cannot || asked == wishform.Likes && c.times == nil && anythingWords.Is(text)):
		case anythingWords.Is(text) || isMark && ticked == wishform.Can && c.times != nil:
			said.Add(asked, within)
			listsFree = true
		case isMark && c.times != nil:
			said.Add(wishform.Cannot, within)
		case isWord:
			said.Add(wish, within)
			for earlier := range wishform.Wishes {
				reply.replaced.Add(earlier, within)
			}
		default:
			area, faults, _ := s.stretchesIn(text, within, asked)
			said.Add(asked, area)
			for _, fault := range faults {
				reply.quote(fault.warning, c.heading, fault.text)
			}
			if slices.ContainsFunc(faults, func(f stretchFault) bool { return f.warning == notUnderstood }) {
				continue
			}
			listsFree = true
		}
		for day := range about {
			about[day] |= within[day]
		}
	}
	if !answered {
		return
	}
	if asked == wishform.Can {
		for day := range rest {
			rest[day] = about[day] &^ said[wishform.Can][day] &^ said[wishform.Likes][day] &^ said[wishform.RatherNot][day]
		}
		if reply.replaced.Add(wishform.Cannot, said[wishform.Can]); listsFree {
			said.Add(wishform.Cannot, rest)
		}
	} else {
		reply.replaced.Add(asked, about)
	}
	for wish, area := range said {
		reply.marked.Add(wishform.Wish(wish), area)
	}
}

type stretchFault struct {
	warning message.Text
	text    string
}

// stretchesIn reads a list of times, keeps those within an area, and reports whether any was understood.
func (s *surveyReading) stretchesIn(cell string, within wishform.Area, asked wishform.Wish) (area wishform.Area, faults []stretchFault, found bool) {
	area = s.project.Week.Cover()
	for pending := wb.Split(cell, wb.ListSeparators+"|"); len(pending) > 0; pending = pending[1:] {
		text := strings.TrimSpace(pending[0])
		times, ok := s.timesIn(s.language, text, asked == wishform.Can)
		if !ok && examples.MatchString(text) {
			if times, ok = s.timesIn(s.language, examples.ReplaceAllString(text, " "), asked == wishform.Can); ok {
				faults = append(faults, stretchFault{message.New("What these have in brackets was not read"), text})
			}
		}
		switch pieces := strings.Split(text, ","); {
		case text == "":
		case !ok && len(pieces) > 1 && !slices.ContainsFunc(pieces, s.isNoTime):
			pending = append(pending, pieces...)
		case !ok:
			faults = append(faults, stretchFault{notUnderstood, text})
		case isEmpty(times):
			faults, found = append(faults, stretchFault{noSuchTime, text}), true
		default:
			for day := range area {
				area[day] |= times[day] & within[day]
			}
			found = true
		}
	}
	return area, faults, found
}

func (s *surveyReading) isNoTime(text string) bool {
	_, ok := s.timesIn(s.language, strings.TrimSpace(text), false)
	return !ok
}

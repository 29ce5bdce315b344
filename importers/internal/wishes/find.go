package wishes

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/importers/internal/cells"
	"github.com/termweave/termweave/importers/internal/words"
	"github.com/termweave/termweave/timetable/message"
)

// Survey is a sheet with a row of answers for each person, or a matrix with a column for each.
type Survey struct {
	Header cells.Row
	Rows   []cells.Row
	// Questions has one for each column, and may be changed.
	Questions []Question
	// Why says what makes it a survey or a matrix. It is empty when nothing does.
	Why message.Text

	columns []column
}

// Find reads the sheet as a survey or a matrix, with the header that makes most sense. The captions are its names.
func (r *Reader) Find(sheet cells.Sheet, captions []string) *Survey {
	const furthestHeader = 6
	var best *Survey
	most, widest := -1, 0
	for _, row := range sheet.Rows[:min(len(sheet.Rows), furthestHeader)] {
		widest = max(widest, filled(row))
	}
	for i, header := range sheet.Rows[:min(len(sheet.Rows), furthestHeader)] {
		s := r.under(header, sheet.Rows[i+1:], captions)
		score := len(s.Questions) - s.count("")
		if !s.Why.IsZero() {
			score += len(header.Cells)
		}
		if score > most {
			best, most = s, score
		}
		captions = append(slices.Clip(captions), header.Cell(0))
		// Only titles stand above the header, but Qualtrics has two.
		if isTitle := filled(header) < max(2, (widest+1)/2); (!s.Why.IsZero() || !isTitle) && !slices.Contains(header.Cells, "ResponseId") { //wording:fixed Its heading.
			break
		}
	}
	return best
}

func filled(row cells.Row) int {
	return len(slices.DeleteFunc(slices.Clone(row.Cells), func(text string) bool { return text == "" }))
}

func (s *Survey) count(questions ...Question) (n int) {
	for _, q := range s.Questions {
		if slices.Contains(questions, q) {
			n++
		}
	}
	return n
}

func (r *Reader) under(header cells.Row, rows []cells.Row, captions []string) *Survey {
	if len(rows) > 0 && strings.HasPrefix(rows[0].Cell(0), `{"ImportId"`) { //wording:fixed Qualtrics's third heading.
		rows = rows[1:]
	}
	header.Cells = slices.Clone(header.Cells)
	for _, row := range rows[:min(len(rows), 1000)] {
		header.Cells = append(header.Cells, make([]string, max(0, len(row.Cells)-len(header.Cells)))...)
	}
	s := &Survey{Header: header, Rows: rows}
	for i, heading := range header.Cells {
		c := r.columnOf(heading, valuesOf(rows, i))
		if heading == "" {
			c.Question = r.questionOf("", valuesOf(rows, i))
		}
		s.columns, s.Questions = append(s.columns, c), append(s.Questions, c.Question)
	}
	saysAble := slices.ContainsFunc(append(slices.Clip(captions), header.Cell(0)), words.SpeaksOfAbility)
	if r.hasPeopleAcross(s, saysAble) {
		s.Why = message.New("It has courses down the side and instructors along the top, which makes it a matrix of who can teach what.")
		return s
	}
	if s.count(Person, FirstName, LastName) == 0 && len(s.columns) > 0 && s.columns[0].course == nil && s.Questions[0] != Timestamp && s.Questions[0] != Email && r.ratesCourses(s) {
		s.Questions[0] = Person
	}
	s.Why = r.judge(s, saysAble)
	// In a survey, a bare "Courses" asks which they can teach.
	for i, q := range s.Questions {
		if q == Course {
			s.Questions[i] = map[bool]Question{true: CanTeach}[s.count(CanTeach) == 0 && courseWords.In(header.Cells[i])]
		}
	}
	return s
}

// ratesCourses reports whether most of its columns are each for a course, and hold ticks, words or numbers.
func (r *Reader) ratesCourses(s *Survey) bool {
	var rated []int
	for i, c := range s.columns {
		if c.course != nil {
			rated = append(rated, i)
		}
	}
	return len(rated) > 1 && 3*len(rated) >= len(s.columns) && s.holdsRatings(rated)
}

func (s *Survey) holdsRatings(columns []int) bool {
	var values []string
	for _, i := range columns {
		values = append(values, valuesOf(s.Rows, i)...)
	}
	return mostly(values, func(text string) bool {
		_, isNumber := numberIn(text)
		_, isWord := typedWish(text)
		_, isTick := tickedWish(text, 0)
		return isNumber || isWord || isTick
	})
}

// hasPeopleAcross recognises a matrix with a row for each course, and gives its columns their questions.
func (r *Reader) hasPeopleAcross(s *Survey, saysAble bool) bool {
	side := -1
	for i := range min(len(s.columns), 3) {
		if side < 0 && mostly(valuesOf(s.Rows, i), func(text string) bool { return len(r.coursesNamed(text, 0)) == 1 }) {
			side = i
		}
	}
	var people []int
	known := 0
	for i := side + 1; side >= 0 && i < len(s.columns); i++ {
		heading := s.Header.Cells[i]
		if r.person(heading) != 0 {
			people, known = append(people, i), known+1
		} else if words.LooksLikePerson(heading) && s.columns[i].course == nil && (s.holdsRatings([]int{i}) || valuesOf(s.Rows, i) == nil) {
			people = append(people, i)
		}
	}
	if len(people) < 2 || 2*known < len(people) && !saysAble || !s.holdsRatings(people) {
		return false
	}
	clear(s.Questions)
	s.Questions[side] = Course
	for _, i := range people {
		s.Questions[i] = CanTeach
	}
	return true
}

// judge keeps to their own tables the lists that only look alike: students' surveys and matrices, lists of courses, and plain lists of who can teach or is free.
func (r *Reader) judge(s *Survey, saysAble bool) message.Text {
	areStaff, teaches, asksWhen := saysAble, false, false
	for i, q := range s.Questions {
		heading := s.Header.Cells[i]
		teaches = teaches || slices.Contains(aboutCourses, q) && teachWords.In(heading)
		_, hasWish := words.WishIn(heading)
		asksWhen = asksWhen || hasWish && slices.Contains(aboutTimes, q)
		if s.columns[i].course == nil && s.columns[i].times == nil && r.person(heading) != 0 {
			// It is a row of data.
			return message.Text{}
		}
		if q == Person || q == Email {
			areStaff = areStaff || staffWords.In(heading) && q == Person || mostly(valuesOf(s.Rows, i), func(text string) bool { return r.person(text) != 0 })
		}
	}
	topics := min(1, s.count(aboutCourses...)) + min(1, s.count(LeastLoad, MostLoad)) + min(1, s.count(aboutTimes...))
	switch {
	case s.count(Person, LastName, Email) == 0 || !areStaff && !teaches || topics == 0:
	case s.count(Course) > 0 && (!s.isStamped() || !teaches && !asksWhen):
	case s.isStamped():
		return message.New("It has a time and a person in each row, and questions on teaching as its headings, which makes it a survey.")
	case r.ratesCourses(s):
		return message.New("It has instructors down the side and courses along the top, which makes it a matrix of who can teach what.")
	case topics > 1 && (teaches || asksWhen) && s.count(aboutCourses...)+s.count(Preferred) > 0, teaches && s.count(LikesCourse) > 0:
		return message.New("It has a row for each person, and questions on teaching as its headings, which makes it a survey.")
	}
	return message.Text{}
}

// isStamped tells the time of an answer from a meeting's start time or date.
func (s *Survey) isStamped() bool {
	for i, q := range s.Questions {
		if q == Timestamp && mostly(valuesOf(s.Rows, i), func(text string) bool { return readStamp(text) != noStamp && !plainDate.MatchString(text) }) {
			return true
		}
	}
	return false
}

package wishes

import (
	"slices"
	"strings"
	"unicode"

	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Reader reads answers about a project.
type Reader struct {
	project *timetable.Project
	// These find a thing by each of its spellings. One that several share gives zero.
	people  map[string]timetable.InstructorID
	courses map[string]timetable.CourseID
	// weekdays holds the days of the week that are each weekday.
	weekdays map[words.Weekday][]int
}

// NewReader learns the project's names.
func NewReader(p *timetable.Project) *Reader {
	r := &Reader{p, map[string]timetable.InstructorID{}, map[string]timetable.CourseID{}, map[words.Weekday][]int{}}
	for _, i := range p.Instructors {
		learn(r.people, i.ID, words.PersonKey(i.Name), words.PersonKey(i.Title+" "+i.Name), words.PersonKey(i.ShortName), strings.ToLower(i.Email))
	}
	for _, c := range p.Courses {
		learn(r.courses, c.ID, courseKey(c.Title), courseKey(c.Code+c.Title), courseKey(c.Title+c.Code))
	}
	codes := map[string]timetable.CourseID{}
	for _, c := range p.Courses {
		learn(codes, c.ID, courseKey(c.Code))
		r.courses[courseKey(c.Code)] = codes[courseKey(c.Code)]
	}
	var days []string
	for _, day := range p.Week.Days {
		days = append(days, day.Name)
	}
	language := words.DayLanguage(days)
	for i, name := range days {
		if day, known := language.Day(name); known {
			r.weekdays[day] = append(r.weekdays[day], i)
		}
	}
	return r
}

func learn[ID ~int32](by map[string]ID, id ID, spellings ...string) {
	for _, spelling := range spellings {
		if other, taken := by[spelling]; taken && other != id {
			by[spelling] = 0
		} else if spelling != "" {
			by[spelling] = id
		}
	}
}

// courseKey keeps the signs that tell C++ from C#.
func courseKey(text string) string {
	return strings.Map(func(c rune) rune {
		if unicode.IsLetter(c) || unicode.IsDigit(c) || c == '+' || c == '#' {
			return c
		}
		return -1
	}, timetable.Fold(wb.WholeNumber(text)))
}

func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }

func (r *Reader) course(text string) timetable.CourseID {
	id, known := r.courses[courseKey(text)]
	for i := 0; known && id == 0 && i < len(r.project.Courses); i++ {
		if r.project.Courses[i].Code == text {
			id = r.project.Courses[i].ID
		}
	}
	return id
}

// person finds an instructor by name or address.
func (r *Reader) person(text string) timetable.InstructorID {
	key := words.PersonKey(text)
	if strings.Contains(text, "@") {
		key = strings.ToLower(text)
	}
	if id, known := r.people[key]; id != 0 || !known {
		return id
	}
	for _, i := range r.project.Instructors {
		if i.Name == text {
			return i.ID
		}
	}
	return 0
}

func (r *Reader) instructor(id timetable.InstructorID) *timetable.Instructor {
	if at := slices.IndexFunc(r.project.Instructors, func(i timetable.Instructor) bool { return i.ID == id }); at >= 0 {
		return &r.project.Instructors[at]
	}
	return nil
}

// identify finds whose reply it is by their names and addresses, of which the first are the surest.
// Someone whom the project lacks is added, unless they may be one of its instructors.
func (r *Reader) identify(reply *Reply, names []string, email string) {
	for _, text := range append(slices.Clip(names), email) {
		if reply.person = r.person(text); reply.person != 0 {
			reply.name = r.instructor(reply.person).Name
			return
		}
	}
	written := email
	if len(names) > 0 {
		written = names[0]
	}
	if written == "" || words.Nobody(written) {
		reply.skip("no name", message.New("Answers with no name were left out"), reply.Place)
		return
	}
	name, _, isAddress := strings.Cut(written, "@")
	var short, alike []timetable.Instructor
	for _, i := range r.project.Instructors {
		if shortens(nameParts(name), nameParts(i.Name)) {
			short = append(short, i)
		} else if isSlip([]rune(words.PersonKey(name)), []rune(words.PersonKey(i.Name))) {
			alike = append(alike, i)
		}
	}
	switch alike = append(alike, short...); {
	case len(short) == 1:
		reply.person, reply.name = short[0].ID, short[0].Name
		reply.note(message.New("Other spellings were matched"), message.Verbatim(written+" = "+reply.name))
	case len(alike) > 0 || isAddress:
		example := message.New("{name} ({place})", message.With("name", written), message.With("place", reply.Place))
		if len(alike) > 0 {
			example = message.New("{name} ({place}), who may be {other}", message.With("name", written), message.With("place", reply.Place), message.With("other", alike[0].Name))
		}
		reply.skip("not a known instructor", message.New("These are not surely instructors of the project, and their answers were left out; correct the names, or add them under Instructors"), example)
	default:
		reply.name, reply.email = oneLine(written), email
	}
}

// nameParts gives the given names and then the surname, without titles.
func nameParts(name string) []string {
	surname, given, _ := strings.Cut(timetable.Fold(name), ",")
	return slices.DeleteFunc(strings.FieldsFunc(given+" "+surname, func(c rune) bool { return !unicode.IsLetter(c) && !unicode.IsDigit(c) }), words.IsHonorific)
}

// shortens reports whether two names share a surname, and one's first name is missing or starts the other's: "A. Lee" and "Ada M. Lee".
func shortens(a, b []string) bool {
	if len(a) == 0 || len(b) == 0 {
		return false
	}
	if len(a) == 2 && len(b) == 2 && a[0] == b[1] && a[1] == b[0] {
		return true
	}
	return a[len(a)-1] == b[len(b)-1] && (len(a) == 1 || len(b) == 1 || strings.HasPrefix(a[0], b[0]) || strings.HasPrefix(b[0], a[0])) || len(a) == 1 && a[0] == b[0]
}

// isSlip reports whether two spellings differ only in two letters that stand together, and in no digit.
func isSlip(a, b []rune) bool {
	long := min(len(a), len(b)) > 5
	for len(a) > 0 && len(b) > 0 && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	for len(a) > 0 && len(b) > 0 && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	return long && max(len(a), len(b)) <= 2 && !slices.ContainsFunc(slices.Concat(a, b), unicode.IsDigit)
}

// key is equal for the replies of one person.
func (r *Reply) key() string {
	if r.person != 0 {
		return r.name
	}
	return words.PersonKey(r.name)
}

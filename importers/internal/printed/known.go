package printed

import (
	"regexp"
	"strings"

	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// known is what the project, and then the grids themselves, say that texts are.
type known struct {
	roles map[string]role
	// codes gives a title's course.
	codes map[string]string
	// people gives an instructor's name by any spelling, and by a surname that only one has.
	people map[string]string
	week   timetable.Week
}

func knownOf(p *timetable.Project) *known {
	k := &known{roles: map[string]role{}, codes: map[string]string{}, people: map[string]string{}, week: p.Week}
	for _, t := range p.Terms {
		k.learn(t.Name, term)
	}
	for _, c := range p.Courses {
		k.learn(c.Code, code)
		k.learnTitle(c.Title, c.Code)
	}
	for _, r := range p.Rooms {
		k.learn(r.Name, room)
	}
	for _, i := range p.Instructors {
		k.learn(i.Name, teacher)
		k.people[words.PersonKey(i.Name)] = i.Name
	}
	return k
}

func (k *known) learn(text string, r role) {
	if key := wb.Key(text); key != "" && k.roles[key] == unknown {
		k.roles[key] = r
	}
}

// learnTitle forgets the code of a title that two courses have.
func (k *known) learnTitle(text, course string) {
	k.learn(text, title)
	if other, seen := k.codes[wb.Key(text)]; seen && wb.Key(other) != wb.Key(course) {
		course = ""
	}
	k.codes[wb.Key(text)] = course
}

func (k *known) roleOf(text string) role {
	if r := k.roles[wb.Key(text)]; r != unknown || len(k.people) == 0 || k.people[words.PersonKey(text)] == "" {
		return r
	}
	return teacher
}

func (k *known) namesCourse(text string) bool {
	from, to, found := words.FindCode(text)
	return found && !looksLikeRoom(text[from:to]) || k.roleOf(text) == code
}

// holder is whom or what a grid, or a lane of it, is for.
type holder struct {
	role role
	name string
}

var (
	calendarYears = regexp.MustCompile(`\b(?:19|20)\d\d(?: ?[-/–] ?(?:20)?\d\d)?\b`)
	yearCode      = regexp.MustCompile(`^(?:[LMY][1-6]|S\d\d?)(?: \pL.*)?$`)
	betweenNames  = regexp.MustCompile(`(?: *[-–—:|·,] +| +[-–—:|·,] *)+`)
)

// bareCaption leaves out of a title the words that any timetable has, and its semester.
func bareCaption(text string) string {
	var kept []string
	afterSeason := false
	for word := range strings.FieldsSeq(calendarYears.ReplaceAllString(text, "")) {
		isSemester := afterSeason && semesterWords.has(word)
		if afterSeason = seasons.has(word); !isSemester && (!captionWords.has(word) || len(word) == 2 && word == strings.ToUpper(word)) {
			kept = append(kept, word)
		}
	}
	for len(kept) > 1 && leadIns.has(kept[0]) {
		kept = kept[1:]
	}
	return strings.Trim(oneLine(betweenNames.ReplaceAllString(strings.ReplaceAll(strings.Join(kept, " "), "()", ""), " ")), " -–—:|·,/")
}

var (
	seasons       = listed("seasons")
	semesterWords = listed("years-of-study", "grid-semesters")
	leadIns       = listed("grid-lead-ins")
)

// holderIn reads a title or a label. One that does not say what it names has no role.
func (k *known) holderIn(text string) holder {
	if r := k.roleOf(text); r == term || r == room || r == teacher {
		return holder{r, text}
	}
	if label, name, found := strings.Cut(text, ":"); found && strings.TrimSpace(name) != "" {
		if r, _ := headingOf(bareCaption(label)); r == teacher || r == room {
			return holder{r, strings.TrimSpace(name)}
		}
	}
	name := bareCaption(text)
	first, rest, _ := strings.Cut(name, " ")
	switch r := k.roleOf(name); {
	case r == term || r == room || r == teacher:
		return holder{r, name}
	case sectionWords.has(first) && rest != "" && len(rest) <= 3:
		return holder{group, rest}
	case words.IsCohort(name) || words.IsYearOfStudy(name) || words.IsClassYear(name) || yearCode.MatchString(name):
		return holder{term, name}
	case looksLikePerson(name):
		return holder{teacher, name}
	case looksLikeRoom(name) && (len(name) > 3 || roomWords.within(name) || !hasLetter(name) && len(name) == 3):
		return holder{room, k.roomName(name)}
	}
	return holder{unknown, name}
}

// roomName drops the word for a room before a name that can do without it, as in "Room B204".
func (k *known) roomName(text string) string {
	first, rest, _ := strings.Cut(text, " ")
	if k.roleOf(text) != room && (k.roleOf(rest) == room && plainRoomWords.has(first) || plainRoomWords.has(first) && hasLetter(rest) && hasDigit(rest)) {
		return rest
	}
	return text
}

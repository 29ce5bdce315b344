package combine

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/termweave/termweave/timetable"
)

func aboutSameNames(a, b timetable.NameAnswer) bool {
	theirs, ours := timetable.Fold(a.Theirs), timetable.Fold(a.Ours)
	otherTheirs, otherOurs := timetable.Fold(b.Theirs), timetable.Fold(b.Ours)
	return a.Kind == b.Kind && (theirs == otherTheirs && ours == otherOurs || theirs == otherOurs && ours == otherTheirs)
}

func remember(p *timetable.Project, answer timetable.NameAnswer) {
	if at := slices.IndexFunc(p.Answers, func(a timetable.NameAnswer) bool { return aboutSameNames(a, answer) }); at >= 0 {
		answer.ID = p.Answers[at].ID
		p.Answers[at] = answer
		return
	}
	answer.ID = timetable.NewID[timetable.AnswerID](p)
	p.Answers = append(p.Answers, answer)
}

// roll finds the project's things of one kind by their names.
type roll[T any] struct {
	j    *joining
	list *[]T
	// fields gives a thing's identifier and name.
	fields func(*T) (*int32, *string)
	// byName and byOrigin hold positions: under the project's names, and under those of the source's last copy.
	byName, byOrigin map[string]int
}

func newRoll[T any](j *joining, list *[]T, fields func(*T) (*int32, *string)) *roll[T] {
	r := &roll[T]{j, list, fields, map[string]int{}, map[string]int{}}
	for at := range *list {
		id, name := fields(&(*list)[at])
		// Names that differ only in case or accents may be two things' in one file.
		r.byName[*name] = at
		if _, taken := r.byName[timetable.Fold(*name)]; !taken {
			r.byName[timetable.Fold(*name)] = at
		}
		if origin := j.had[*id]; origin.Name != "" {
			r.byOrigin[origin.Name] = at
		}
	}
	return r
}

func (r *roll[T]) idAt(at int) int32 {
	id, _ := r.fields(&(*r.list)[at])
	return *id
}

// named returns the position of the thing that has the name, whatever its case, or -1.
func (r *roll[T]) named(name string) int {
	if at, found := r.byName[name]; found {
		return at
	}
	if at, found := r.byName[timetable.Fold(name)]; found {
		return at
	}
	return -1
}

// find returns what the name meant in the last copy, or else the thing of that name if it suits and is not yet matched, or -1.
func (r *roll[T]) find(name string, suits func(*T) bool) int {
	if at, found := r.byOrigin[name]; found && !r.j.hasClaimed(r.idAt(at)) {
		return at
	}
	if at := r.named(name); at >= 0 && !r.j.hasClaimed(r.idAt(at)) && (suits == nil || suits(&(*r.list)[at])) {
		return at
	}
	return -1
}

// take makes one of the file's things the project's at a position, or adds it when that is -1, under another name if its own is taken.
// It gives the file's thing the project's identifier and name, and returns the project's thing and whether it is new.
func (r *roll[T]) take(theirs *T, at int) (*T, bool) {
	id, name := r.fields(theirs)
	fileID, fileName, added := *id, *name, at < 0
	if added {
		// Only a name from elsewhere is in the way: the file may itself have two that differ in case.
		*id, *name = timetable.NewID[int32](r.j.p), freeName(*name, r.j.name, func(name string) bool {
			at := r.named(name)
			if at < 0 {
				return false
			}
			other, otherName := r.fields(&(*r.list)[at])
			return *otherName == name || !r.j.hasClaimed(*other)
		})
		at, *r.list = len(*r.list), append(*r.list, *theirs)
		r.byName[*name] = at
		if _, taken := r.byName[timetable.Fold(*name)]; !taken {
			r.byName[timetable.Fold(*name)] = at
		}
	}
	ownID, ownName := r.fields(&(*r.list)[at])
	*id, *name, r.j.ids[fileID] = *ownID, *ownName, *ownID
	r.j.claim(*ownID, fileName, added)
	return &(*r.list)[at], added
}

// likeness is how instructors, rooms or terms are told to be the same, or worth a question.
type likeness[T, Key any] struct {
	kind timetable.HolderKind
	// same reports whether two of one name are taken for one without a question.
	same func(theirs, ours *T) bool
	key  func(*T) Key
	near func(a, b Key) bool
}

// match gives each of the file's things its position in the project, or -1, by names and answers. It notes the questions.
func match[T, Key any](r *roll[T], theirs []T, like likeness[T, Key]) []int {
	j, positions, taken := r.j, make([]int, len(theirs)), map[int]bool{}
	answers := map[[2]string]timetable.NameAnswer{}
	for _, a := range only(j.p.Answers, func(a timetable.NameAnswer) bool { return a.Kind == like.kind }) {
		answers[[2]string{timetable.Fold(a.Theirs), timetable.Fold(a.Ours)}] = a
	}
	nameOf := func(thing *T) string { _, name := r.fields(thing); return *name }
	// Where the two names are the same, the source's tells this file's question from the next file's.
	asked := func(name, other string) string {
		return freeName(name, j.name, func(name string) bool { return timetable.Fold(name) == timetable.Fold(other) })
	}
	answerTo := func(name, other string) (timetable.NameAnswer, bool) {
		name = asked(name, other)
		a, found := answers[[2]string{timetable.Fold(name), timetable.Fold(other)}]
		if !found {
			a, found = answers[[2]string{timetable.Fold(other), timetable.Fold(name)}]
		}
		return a, found
	}
	for i := range theirs {
		name := nameOf(&theirs[i])
		positions[i] = r.find(name, func(own *T) bool {
			a, answered := answerTo(name, nameOf(own))
			return answered && a.Same || !answered && like.same(&theirs[i], own)
		})
		if positions[i] >= 0 && taken[positions[i]] {
			positions[i] = -1
		}
		taken[positions[i]] = true
	}
	keys := make([]Key, len(*r.list))
	for at := range keys {
		keys[at] = like.key(&(*r.list)[at])
	}
	for i := range theirs {
		name, key, earlier := nameOf(&theirs[i]), like.key(&theirs[i]), positions[i]
		// One that the file shares with others under its own name is settled.
		if earlier >= 0 && !j.isSole(r.idAt(earlier)) && timetable.Fold(nameOf(&(*r.list)[earlier])) == timetable.Fold(name) {
			continue
		}
		said := slices.ContainsFunc(j.p.Answers, func(a timetable.NameAnswer) bool { return a.Kind == like.kind && a.Same && a.Theirs == name })
		for at := range keys {
			other := nameOf(&(*r.list)[at])
			if !said && !like.near(key, keys[at]) || j.isSole(r.idAt(at)) {
				continue
			}
			a, answered := answerTo(name, other)
			if !answered && (taken[at] || !like.near(key, keys[at])) {
				continue
			}
			j.questions = append(j.questions, Question{timetable.NameAnswer{Kind: like.kind, Theirs: asked(name, other), Ours: other, Same: a.Same}, j.file.Name, answered})
			if a.Same && (earlier < 0 || timetable.Fold(a.Theirs) == timetable.Fold(asked(name, other))) {
				positions[i] = at
			} else if answered && !a.Same && at == positions[i] {
				positions[i] = -1
			}
		}
		j.rematched = j.rematched || earlier >= 0 && positions[i] != earlier
	}
	return positions
}

// words cuts a name into runs of letters and runs of digits, folded, and without leading zeros.
func words(name string) (all []string) {
	for _, word := range letterOrDigitRuns.FindAllString(timetable.Fold(name), -1) {
		all = append(all, cmp.Or(strings.TrimLeft(word, "0"), "0"))
	}
	return all
}

func isNumber(word string) bool { return word[0] <= '9' }

var letterOrDigitRuns = regexp.MustCompile(`[\pL\pM]+|\pN+`)

// personName is a name without its titles.
type personName struct {
	surname, given, all []string
	// numbers tell "Assistant 1" from "Assistant 2".
	numbers []string
	email   string
}

func personNameOf(i *timetable.Instructor) personName {
	name := personName{surname: words(i.Surname()), given: words(i.GivenNames()), numbers: only(words(i.Name), isNumber), email: strings.ToLower(i.Email)}
	name.all = slices.Sorted(slices.Values(slices.Concat(name.surname, name.given)))
	return name
}

// nearPeople finds the same words in any order, a surname with shortened or no given names, and a slip of one letter.
func nearPeople(a, b personName) bool {
	if a.email != "" && b.email != "" {
		return a.email == b.email || slices.Equal(a.all, b.all)
	}
	if len(a.surname) == 0 || len(b.surname) == 0 || !slices.Equal(a.numbers, b.numbers) {
		return false
	}
	if slices.Equal(a.all, b.all) {
		return true
	}
	sameGiven := len(a.given) > 0 && len(b.given) > 0 && a.given[0] == b.given[0]
	if !slices.Equal(a.surname, b.surname) {
		return sameGiven && (len(a.surname) == 1 && len(b.surname) == 1 && isSlip(a.surname[0], b.surname[0]) || isPart(a.all, b.all) || isPart(b.all, a.all))
	}
	return len(a.given) == 0 || len(b.given) == 0 || strings.HasPrefix(a.given[0], b.given[0]) || strings.HasPrefix(b.given[0], a.given[0]) || isSlip(a.given[0], b.given[0])
}

func isPart[T comparable](part, whole []T) bool { return len(without(part, whole)) == 0 }

// isSlip reports whether two words of some length differ by one letter that is added, left out or changed.
func isSlip(first, second string) bool {
	a, b := []rune(first), []rune(second)
	if min(len(a), len(b)) < 5 || unicode.IsDigit(a[0]) {
		return false
	}
	for len(a) > 0 && len(b) > 0 && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	for len(a) > 0 && len(b) > 0 && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	return len(a) <= 1 && len(b) <= 1
}

//wording:fixed Words for a room, folded, which are compared and never shown.
var roomWords = strings.Fields("room rm the no classroom sala salon aula salle raum derslik sinif oda")

func roomWordsOf(r *timetable.Room) []string { return without(words(r.Name), roomWords) }

// nearRooms finds "B-012" in "Room B12", and "Lab 1" in "Physics Lab 1".
func nearRooms(a, b []string) bool {
	if len(a) > len(b) {
		a, b = b, a
	}
	if len(a) == 0 {
		return false
	}
	if !slices.Equal(only(a, isNumber), only(b, isNumber)) {
		return false
	}
	longer := len(a) > 1 && slices.Equal(a, b[len(b)-len(a):]) && len(b[0]) > 1
	return longer || strings.Join(a, "") == strings.Join(b, "") || len(a) == len(b) && isPart(a, b) && isPart(b, a)
}

func (j *joining) matchInstructors() (*roll[timetable.Instructor], []int) {
	r := newRoll(j, &j.p.Instructors, func(i *timetable.Instructor) (*int32, *string) { return (*int32)(&i.ID), &i.Name })
	return r, match(r, j.f.Instructors, likeness[timetable.Instructor, personName]{
		kind: timetable.InstructorHolder, key: personNameOf, near: nearPeople,
		same: func(theirs, own *timetable.Instructor) bool {
			return j.isHandedBack() || theirs.Email == "" || own.Email == "" || strings.EqualFold(theirs.Email, own.Email)
		},
	})
}

func (j *joining) matchRooms() (*roll[timetable.Room], []int) {
	r := newRoll(j, &j.p.Rooms, func(r *timetable.Room) (*int32, *string) { return (*int32)(&r.ID), &r.Name })
	return r, match(r, j.f.Rooms, likeness[timetable.Room, []string]{
		kind: timetable.RoomHolder, key: roomWordsOf, near: nearRooms,
		same: func(theirs, own *timetable.Room) bool {
			return j.isHandedBack() || theirs.Building == 0 || own.Building == 0 || ours(j, theirs.Building) == own.Building
		},
	})
}

// matchTerms asks about a name that two departments use, since "Year 1" is two terms and "CS-1" in a service course is one.
func (j *joining) matchTerms() (*roll[timetable.Term], []int) {
	r := newRoll(j, &j.p.Terms, func(t *timetable.Term) (*int32, *string) { return (*int32)(&t.ID), &t.Name })
	return r, match(r, j.f.Terms, likeness[timetable.Term, string]{
		kind: timetable.TermHolder, key: func(t *timetable.Term) string { return timetable.Fold(t.Name) }, near: func(a, b string) bool { return a == b },
		same: func(theirs, own *timetable.Term) bool {
			return j.isHandedBack() || own.Department != 0 && ours(j, theirs.Department) == own.Department
		},
	})
}

package sendback

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/termweave/termweave/importers/internal/amend"
	"github.com/termweave/termweave/importers/internal/words"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
)

// staffColumns is how a list names instructors.
type staffColumns struct {
	*form
	known map[timetable.InstructorID]*timetable.Instructor
	// whole, given and surname are the columns of names.
	whole, given, surname []int
	spelt                 map[timetable.InstructorID]string
	// details holds, for each column such as an id or an address, what it says of each person. lacking are those of whom it was silent.
	details map[int]map[timetable.InstructorID]string
	lacking people

	nobody, between                tally[string]
	surnameFirst, capitals, titled tally[bool]
}

func (f *form) studyStaff(p *timetable.Project) {
	s := &staffColumns{
		form: f, known: map[timetable.InstructorID]*timetable.Instructor{}, spelt: map[timetable.InstructorID]string{}, details: map[int]map[timetable.InstructorID]string{},
		whole: f.Columns(wb.InstructorList), given: f.own(wb.FirstName), surname: f.own(wb.LastName),
	}
	for i := range p.Instructors {
		s.known[p.Instructors[i].ID] = &p.Instructors[i]
	}
	if s.given != nil && s.surname != nil {
		s.whole = nil
	} else if s.given != nil {
		s.surname, s.whole = s.whole, nil
	} else if s.surname != nil && s.whole != nil {
		s.given, s.whole = s.whole, nil
	}
	for _, r := range f.rows {
		s.learn(r)
	}
	for at, field := range f.Fields {
		if field == "" || field == wb.InstructorID {
			s.studyDetail(at)
		}
	}
	f.staff = s
}

func (s *staffColumns) canName() bool { return len(s.whole)+len(s.given)+len(s.surname) > 0 }

// spellings pairs the people that a cell names with its own words for them.
func (s *staffColumns) spellings(r *row, text string) (named people, spelt []string) {
	names, _ := words.People(text, s.SurnameFirst)
	for _, name := range append(names, text) {
		bare, _ := words.CutID(name)
		at := slices.IndexFunc(r.named, func(id timetable.InstructorID) bool {
			own := s.known[id].Name
			ownBare, _ := words.CutID(own)
			return own == name || words.PersonKey(own) == words.PersonKey(name) || words.PersonKey(ownBare) == words.PersonKey(bare)
		})
		if at >= 0 && !slices.Contains(named, r.named[at]) && strings.Contains(text, name) {
			named, spelt = append(named, r.named[at]), append(spelt, name)
		}
	}
	// In a cell of whole meetings, a name stands among other things.
	for _, id := range r.named.without(named) {
		if from, to := wordsOf(s.known[id].Name)(text); from < to {
			named, spelt = append(named, id), append(spelt, text[from:to])
		}
	}
	return named, spelt
}

func (s *staffColumns) learn(r *row) {
	for i, at := range s.whole {
		text := r.cell(at)
		if len(r.named) == 0 && i == 0 && !r.leans() && words.Nobody(text) {
			s.nobody.add(text)
		}
		if len(r.named) == 1 && s.spelt[r.named[0]] != "" {
			continue
		}
		named, spelt := s.spellings(r, text)
		for n, name := range spelt {
			s.spelt[named[n]] = cmp.Or(s.spelt[named[n]], name)
			s.surnameFirst.add(strings.Contains(name, ", "))
			s.capitals.add(name == strings.ToUpper(name))
			s.titled.add(words.IsHonorific(name))
		}
		if len(spelt) > 1 {
			_, rest, _ := strings.Cut(text, spelt[0])
			if gap, _, found := strings.Cut(rest, spelt[1]); found {
				s.between.add(cmp.Or(strings.TrimRight(note.ReplaceAllString(gap, ""), "("), "; "))
			}
		}
	}
}

var note = regexp.MustCompile(` ?\([^)]*\)`)

// studyDetail recognises a column that says something of each instructor, and so must change with them.
func (s *staffColumns) studyDetail(at int) {
	values, owners := map[timetable.InstructorID]string{}, map[string]timetable.InstructorID{}
	isID, personal := s.Fields[at] == wb.InstructorID, 0
	for _, r := range s.rows {
		text := r.cell(at)
		if len(r.named) != 1 || text == "" {
			continue
		}
		id := r.named[0]
		if !isID && (owners[text] != 0 && owners[text] != id || values[id] != "" && values[id] != text) {
			return
		}
		if values[id] == "" && (strings.Contains(text, "@") || words.ShareAName(text, s.known[id].Name)) {
			personal++
		}
		values[id], owners[text] = text, id
	}
	if isID || mostly(personal, len(values)) {
		s.details[at] = values
	}
}

// write names the people in the row. Those who stay keep their spelling and their notes.
func (s *staffColumns) write(r *row, now people, changed amend.Cells) {
	for at, values := range s.details {
		var texts []string
		for _, id := range now {
			text := values[id]
			if text == "" && s.holdsAddresses(at) {
				text = s.known[id].Email
			}
			if text == "" && !slices.Contains(s.lacking, id) {
				s.lacking = append(s.lacking, id)
			}
			texts = append(texts, text)
		}
		r.set(at, strings.Trim(strings.Join(texts, "; "), "; "), changed)
	}
	if s.whole == nil {
		s.writeHalves(r, now, changed)
		return
	}
	come := now.without(r.named)
	for i, at := range s.whole {
		text := r.text(at, changed)
		named, spelt := s.spellings(r, text)
		isOwn := s.Fields[at] == wb.InstructorList
		var stay []string
		lost := false
		for n, id := range named {
			name := spelt[n]
			if !slices.Contains(now, id) && len(come) > 0 {
				name, come = s.spell(come[0]), come[1:]
				text = strings.ReplaceAll(text, spelt[n], name)
			} else if !slices.Contains(now, id) {
				text, lost = strings.ReplaceAll(text, spelt[n], undecided), true
				continue
			}
			stay = append(stay, name)
		}
		if isOwn && (lost || named == nil) {
			text = strings.Join(stay, s.between.or("; "))
		}
		for isOwn && len(come) > 0 && (text == "" || i == len(s.whole)-1) {
			text, come = strings.TrimPrefix(text+s.between.or("; "), s.between.or("; "))+s.spell(come[0]), come[1:]
		}
		if len(now) == 0 && i == 0 && isOwn {
			text = s.nobody.or("")
		}
		r.set(at, text, changed)
	}
}

func (s *staffColumns) holdsAddresses(at int) bool {
	return slices.ContainsFunc(s.rows, func(r *row) bool { return strings.Contains(r.cell(at), "@") })
}

// writeHalves fills a column of given names and one of surnames, which hold one person.
func (s *staffColumns) writeHalves(r *row, now people, changed amend.Cells) {
	var given, surname string
	if len(now) > 0 {
		given, surname = halvesOf(s.known[now[0]])
	}
	for _, other := range s.rows {
		if len(now) > 0 && slices.Equal(other.named, now[:1]) && s.given != nil && s.surname != nil {
			given, surname = other.cell(s.given[0]), other.cell(s.surname[0])
			break
		}
	}
	if s.given != nil {
		r.set(s.given[0], given, changed)
	}
	if s.surname != nil {
		r.set(s.surname[0], surname, changed)
	}
}

func halvesOf(person *timetable.Instructor) (given, surname string) {
	if surname, given, found := strings.Cut(person.Name, ", "); found && surname == person.Surname() {
		return given, surname
	}
	surname = person.Surname()
	before, after, _ := strings.Cut(person.Name, surname)
	return strings.Join(strings.Fields(before+after), " "), surname
}

// spell writes a name as the file does, or as it writes the others.
func (s *staffColumns) spell(id timetable.InstructorID) string {
	if name := s.spelt[id]; name != "" {
		return name
	}
	person := s.known[id]
	name := person.Name
	if given, surname := halvesOf(person); given != "" && !strings.ContainsFunc(name, unicode.IsDigit) && s.surnameFirst.counts != nil {
		if hasComma := strings.HasPrefix(name, surname+", "); s.surnameFirst.best && !hasComma {
			name = surname + ", " + given
		} else if !s.surnameFirst.best && hasComma {
			name = given + " " + surname
		}
	}
	if s.titled.or(false) && person.Title != "" {
		name = person.Title + " " + name
	}
	if s.capitals.or(false) {
		return strings.ToUpper(name)
	}
	return name
}

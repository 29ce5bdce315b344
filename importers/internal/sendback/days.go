//wording:fixed How other people's files write days.

package sendback

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/termweave/termweave/importers/internal/words"
	"github.com/termweave/termweave/timetable"
)

// dayFamilies are the spellings that go together, for the days that a file happens to lack. The earlier wins a tie.
var dayFamilies = []string{
	"Mon Tue Wed Thu Fri Sat Sun", "M T W R F S U", "M T W Th F S Su", "M Tu W Th F Sa Su", "Mo Tu We Th Fr Sa Su", "M T W H F S U", "Mon Tues Wed Thurs Fri Sat Sun",
	"Monday Tuesday Wednesday Thursday Friday Saturday Sunday", "Mondays Tuesdays Wednesdays Thursdays Fridays Saturdays Sundays",
	"Mo Di Mi Do Fr Sa So", "Montag Dienstag Mittwoch Donnerstag Freitag Samstag Sonntag", "Montags Dienstags Mittwochs Donnerstags Freitags Samstags Sonntags",
	"L M X J V S D", "Lu Ma Mi Ju Vi Sa Do", "Lun Mar Mié Jue Vie Sáb Dom", "Lunes Martes Miércoles Jueves Viernes Sábado Domingo",
	"Lu Ma Me Je Ve Sa Di", "Lun Mar Mer Jeu Ven Sam Dim", "Lundi Mardi Mercredi Jeudi Vendredi Samedi Dimanche",
	"Seg Ter Qua Qui Sex Sáb Dom", "Segunda Terça Quarta Quinta Sexta Sábado Domingo", "2ª 3ª 4ª 5ª 6ª Sáb Dom",
	"Segunda-feira Terça-feira Quarta-feira Quinta-feira Sexta-feira Sábado Domingo",
	"Pzt Sal Çar Per Cum Cmt Paz", "Pt Sa Ça Pe Cu Ct Pz", "Pazartesi Salı Çarşamba Perşembe Cuma Cumartesi Pazar",
	"1 2 3 4 5 6 7", "2 3 4 5 6 7 1", "0 1 2 3 4 5 6", "1 2 3 4 5 6 0",
}

// dayStyle is how a column writes days.
type dayStyle struct {
	language *words.DayNames
	known    map[daySet]string
	names    [7]string
	between  tally[string]
	// several is set once a cell has named more than one day.
	several bool
}

func (s *dayStyle) learn(text string, days daySet) {
	if s.known == nil {
		s.known = map[daySet]string{}
	}
	if s.known[days] != "" {
		return
	}
	s.known[days], s.several = text, s.several || days.count() > 1
	list := days.list()
	if len(list) == 1 {
		s.names[list[0]] = text
		return
	}
	names, gaps := s.cut(text, list)
	for i, name := range names {
		if s.names[list[i]] == "" {
			s.names[list[i]] = name
		}
	}
	if len(gaps) > 2 || len(gaps) == 2 && (!strings.ContainsFunc(gaps[1], unicode.IsLetter) || s.between.counts == nil) {
		s.between.add(gaps[1])
	}
}

// cut finds each day's name, in the week's order, and what lies before it. It gives nothing for a range.
func (s *dayStyle) cut(text string, days []words.Weekday) (names, gaps []string) {
	const longestGap = len(" and ")
	for gap := range min(len(text), longestGap+2) {
		for end := min(len(text), gap+len("segunda-feira")+2); end > gap; end-- {
			name := text[gap:end]
			if !utf8.ValidString(name) || !s.spells(name, days[0]) {
				continue
			}
			if len(days) == 1 {
				if strings.ContainsFunc(text[end:], unicode.IsLetter) {
					continue
				}
				return []string{name}, []string{text[:gap]}
			}
			if later, between := s.cut(text[end:], days[1:]); later != nil {
				return append([]string{name}, later...), append([]string{text[:gap]}, between...)
			}
		}
	}
	return nil, nil
}

func (s *dayStyle) spells(name string, day words.Weekday) bool {
	folded := strings.TrimSuffix(strings.TrimSuffix(timetable.Fold(name), "."), "-feira")
	return strings.TrimSpace(name) == name && (slices.Contains(s.language[day], folded) || folded == strconv.Itoa(int(day)+1) || folded == strconv.Itoa(int(day)+2))
}

func (s *dayStyle) spell(days daySet) string {
	if text := s.known[days]; text != "" {
		return text
	}
	var names []string
	for _, day := range days.list() {
		names = append(names, s.name(day))
	}
	return strings.Join(names, s.between.or(" "))
}

func (s *dayStyle) name(day words.Weekday) string {
	if s.names[day] != "" {
		return s.names[day]
	}
	var best []string
	most := -1
	for _, family := range dayFamilies {
		names, score := strings.Fields(family), 0
		for other, name := range s.names {
			if timetable.Fold(strings.TrimSuffix(name, ".")) == timetable.Fold(names[other]) {
				score += 2
			}
		}
		if s.spells(names[day], day) {
			score++
		}
		if score > most {
			best, most = names, score
		}
	}
	name, seen := best[day], strings.Join(s.names[:], "")
	if strings.HasSuffix(seen, ".") {
		name += "."
	}
	showsCase := slices.ContainsFunc(s.names[:], func(name string) bool { return utf8.RuneCountInString(name) > 1 })
	switch {
	case showsCase && seen == strings.ToUpper(seen) && best[0] == "Pazartesi":
		return strings.ToUpperSpecial(unicode.TurkishCase, name)
	case showsCase && seen == strings.ToUpper(seen):
		return strings.ToUpper(name)
	case seen != "" && seen == strings.ToLower(seen):
		return strings.ToLower(name)
	}
	return name
}

// Package words reads what people write in cells, in English, Turkish,
// Spanish, Portuguese, French and German.
package words

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/termweave/termweave/timetable"
)

// Squash keeps only a text's letters and digits, folded.
func Squash(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return r
		}
		return -1
	}, timetable.Fold(text))
}

type set map[string]bool

func setOf(squashed string) set {
	s := set{}
	for word := range strings.FieldsSeq(squashed) {
		s[word] = true
	}
	return s
}

func (s set) has(text string) bool { return s[Squash(text)] }

// within reports whether any word of the text is in the set.
func (s set) within(text string) bool {
	return slices.ContainsFunc(dayWords(timetable.Fold(text)), func(word string) bool { return s[word] })
}

var (
	undecided = setOf(`tba tbd tbc arr arranged byarrangement byappointment tobeannounced tobedetermined tobearranged na none null nan nil unknown unassigned notassigned doesnotmeet
		yok belirsiz belirlenecek pordefinir porasignar sinasignar adefinir adeterminar adesignar adeterminer aconfirmer nn offen nachvereinbarung nv
		tobeconfirmed belirlenmedi belirtilmedi porconfirmar pordeterminar sindefinir sindeterminar aatribuir poratribuir nonattribue nochoffen wirdbekanntgegeben`)
	remote = setOf("online internet web remote virtual zoom teams distance offcamp offcampus async asynchronous uzaktan cevrimici distancia ead distanciel remoto")
	yes    = setOf("x y yes true 1 ok evet e var si s sim oui o ja j wahr verdadero verdadeiro vrai dogru")
	no     = setOf("n no false 0 hayir h yok nao non nein falsch falso faux yanlis")
)

// Undecided reports whether the text stands for a value that is not known yet, such as TBA or a dash.
func Undecided(text string) bool {
	squashed := Squash(text)
	// A first and a last name, or a building and a room, make "TBA TBA".
	half := len(squashed) / 2
	return squashed == "" || undecided[squashed] || half > 2 && squashed[:half] == squashed[half:] && undecided[squashed[:half]]
}

// Remote reports whether a room or a way of teaching needs no room of ours.
func Remote(text string) bool {
	return remote.has(text) || len(text) < 30 && !strings.ContainsAny(text, "0123456789") && !placeWords.within(text) && remote.within(text)
}

var placeWords = setOf("lab laboratory room hall studio centre center sala aula salle raum hybrid blended and")

// Mark reads a tick or its absence.
func Mark(text string) (ticked, ok bool) {
	if text != "" && strings.Trim(text, "✓✔☑✅√×✗•●■☒*+\ufe0f") == "" {
		return true, true
	}
	if text == "1.0" || text == "0.0" {
		text = text[:1]
	}
	squashed := Squash(text)
	ticked = yes[squashed]
	return ticked, ticked || squashed == "" || no[squashed]
}

var weekWords = map[timetable.Weeks]set{
	timetable.EveryWeek:  setOf("all every everyweek weekly h her herhafta todas semanal toutes hebdomadaire wochentlich woch jede"),
	timetable.OddWeeks:   setOf("odd oddweeks i impair impaire impaires impar impares tek tekhafta ungerade a weeka b1"),
	timetable.EvenWeeks:  setOf("even evenweeks p pair paire paires par pares cift cifthafta gerade b weekb b2"),
	timetable.FirstHalf:  setOf("first firsthalf 1sthalf"),
	timetable.SecondHalf: setOf("second secondhalf 2ndhalf"),
}

// Weeks reads in which weeks a meeting is held.
func Weeks(text string) (timetable.Weeks, bool) {
	squashed := Squash(text)
	for weeks, names := range weekWords {
		if names[squashed] {
			return weeks, true
		}
	}
	return timetable.EveryWeek, squashed == ""
}

var (
	seasons      = setOf("fall autumn spring summer winter interim michaelmas lent fa sp su wi guz bahar yaz otono primavera verano invierno outono verao inverno automne hiver ete printemps ws ss wise sose wintersemester sommersemester")
	calendarYear = regexp.MustCompile(`(?:^|\D)(?:19|20)\d\d|^\d{4,6}$|^\d\d[/-]\d\d\b|^[fsw] ?[2-4]\d$|^[2-4]\d[/ ]?[fsw]$`)
	lettersOnly  = regexp.MustCompile(`\pL+`)
	cohortWords  = setOf("year yr semester sem level stage grade sinif yariyil donem yil curso ano semestre cuatrimestre periodo annee niveau studienjahr fachsemester jahr jahrgang")
	ordinal      = regexp.MustCompile(`(?:^|[^\pL\d])(?:\d|1[0-2]|i{1,3}|iv|vi{0,3})(?:st|nd|rd|th|o|a|er|re|ere|e|eme)?(?:$|[^\pL\d])`)
	ordinals     = setOf(`first second third fourth fifth sixth birinci ikinci ucuncu dorduncu besinci altinci primer primero segundo tercer tercero cuarto quinto
		primeiro terceiro quarto premiere premier deuxieme troisieme quatrieme erstes zweites drittes viertes`)
	electives   = setOf("elective electives optional options secmeli secimlik optativa optativas electiva electivas eletiva eletivas optionnel optionnels optionnelles wahlpflicht wahlfach wahlfacher wahlmodule")
	compulsory  = setOf("compulsory required core mandatory zorunlu obligatoria obligatorias obrigatoria obrigatorias obligatoire obligatoires pflicht pflichtfacher pflichtmodule")
	institution = setOf(`faculty school college department dept institute of science sciences engineering arts humanities business law medicine education studies mathematics agriculture architecture economics pharmacy nursing health management computing technology
		fakultesi muhendislik muhendisligi bolumu facultad escuela ciencias ingenieria faculdade escola engenharia faculte ecole fakultat fachbereich institut`)
)

// IsSemester reports whether the text names a time of teaching, such as "19/FA", "202590" or "2025 Güz".
func IsSemester(text string) bool {
	return calendarYear.MatchString(timetable.Fold(text)) || seasonIn(text) != ""
}

func seasonIn(text string) string {
	for _, word := range lettersOnly.FindAllString(timetable.Fold(text), -1) {
		if seasons[word] {
			return word
		}
	}
	return ""
}

// HeadsSemester is IsSemester for a banner or a sheet's name, which may be so much else that only a season settles it.
func HeadsSemester(text string) bool {
	_, _, namesCourse := FindCode(text)
	season := seasonIn(text)
	return len(text) < 40 && !namesCourse && !IsCohort(text) && season != "" && (len(season) > 2 || strings.ContainsAny(text, "0123456789"))
}

// IsCohort reports whether the text names a year of study, such as "1. Sınıf" or "Second year".
func IsCohort(text string) bool {
	return len(text) < 80 && cohortWords.within(text) && !calendarYear.MatchString(text) && (ordinal.MatchString(timetable.Fold(text)) || ordinals.within(text))
}

// IsElective reports whether the text says that courses are chosen freely.
func IsElective(text string) bool { return electives.within(text) }

// IsCompulsory reports whether the text says that everyone takes the courses.
func IsCompulsory(text string) bool { return compulsory.within(text) }

// IsInstitution reports whether the text names a faculty or department rather than a person.
func IsInstitution(text string) bool { return institution.within(text) }

var exam = regexp.MustCompile(`exam|sinav|prufung|klausur`)

// IsAboutExams reports whether a header speaks of exams, also within a compound word.
func IsAboutExams(header string) bool { return exam.MatchString(Squash(header)) }

var codePattern = regexp.MustCompile(`(?:^|[^\pL\d])(\pL{2,7}[ _-]?\d{3,5}\pL?)(?:$|[^\pL\d])`)
var notSubjects = setOf("sheet page room year class list term semester table export report roster students since from of in sayfa hoja feuil tabelle planilha")

// FindCode gives the bounds of the first course code, such as "CS 101", in a text.
func FindCode(text string) (from, to int, found bool) {
	if !strings.ContainsAny(text, "0123456789") {
		return 0, 0, false
	}
	for _, at := range codePattern.FindAllStringSubmatchIndex(text, -1) {
		if subject := Squash(lettersOnly.FindString(text[at[2]:at[3]])); !notSubjects[subject] && !seasons[subject] {
			return at[2], at[3], true
		}
	}
	return 0, 0, false
}

// CutCode finds a course code in a text, and returns what follows it.
func CutCode(text string) (code, rest string, found bool) {
	from, to, found := FindCode(text)
	if !found {
		return "", "", false
	}
	return text[from:to], strings.Trim(text[to:], " -–_:/.,"), true
}

var conjunctions = setOf("and y e et und ve")

// EndsWithJoin reports whether the text ends as one item of a list does before the next, and returns it without that end.
func EndsWithJoin(text string) (string, bool) {
	text = strings.TrimSpace(text)
	if at := strings.LastIndexByte(text, ' '); at >= 0 && conjunctions[text[at+1:]] {
		return strings.TrimRight(text[:at], ", "), true
	}
	item := strings.TrimRight(text, ",/+& ")
	return item, item != text
}

// IsCode reports whether the text is a course code and nothing else.
func IsCode(text string) bool {
	code, _, found := CutCode(text)
	return found && code == text
}

var blankSheetNames = setOf("sheet sayfa hoja folha planilha plan feuil feuille tabelle table data export report students roster list")

// IsBlankSheetName reports whether a sheet's name, such as "Sheet1", says nothing about what is in it.
func IsBlankSheetName(name string) bool {
	bare := strings.TrimRight(Squash(name), "0123456789")
	return name == "" || blankSheetNames[bare]
}

var (
	sectionWords = setOf("section sec sube seccion grupo turma groupe gruppe group")
	labWords     = setOf("lab laboratory laboratuvar laboratorio labor tp")
)

// SectionIn reads what follows a course's code, such as "02" or "Section 2", or gives "" for a title.
func SectionIn(rest string) string {
	parts := strings.FieldsFunc(rest, func(r rune) bool { return strings.ContainsRune(" :()-.,", r) })
	for i, part := range parts {
		if sectionWords.has(part) && i+1 < len(parts) {
			return parts[i+1]
		}
	}
	if len(parts) > 0 && len(parts[0]) <= 3 && (len(parts) == 1 || strings.Trim(parts[0], "0123456789") == "") {
		return parts[0]
	}
	return ""
}

// IsLab reports whether a section's tag marks it as a lab, which students take besides a lecture.
func IsLab(tag string) bool { return labWords.has(tag) }

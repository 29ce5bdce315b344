package timetable

import (
	"slices"
	"strings"
	"time"
	"unicode"

	"github.com/termweave/termweave/timetable/message"
)

// dayNames has a language on each line, from Sunday on, as Fold spells
// them. A slash divides a day's spellings.
//
//wording:fixed It is vocabulary to be recognised.
var dayNames = []string{
	"sunday/u monday tuesday/t wednesday thursday/r friday saturday/s",
	"pazar/paz pazartesi/pzt/pts sali carsamba/crs persembe/prs cuma/cum cumartesi/cmt/cts",
	"domingo lunes martes/m miercoles/x jueves viernes sabado",
	"domingo segunda/2a terca/3a quarta/4a quinta/5a sexta/6a sabado",
	"dimanche lundi mardi mercredi jeudi vendredi samedi",
	"sonntag montag dienstag mittwoch donnerstag freitag samstag/sonnabend",
	"domenica lunedi martedi mercoledi giovedi venerdi sabato",
	"zondag maandag dinsdag woensdag donderdag vrijdag zaterdag",
	"duminica luni marti miercuri joi vineri sambata",
	"niedziela/nd poniedzialek/pn wtorek sroda czwartek piatek/pt sobota/sb",
	"minggu/ahad senin/isnin selasa rabu kamis/khamis jumat/jumaat sabtu",
	"κυριακη δευτερα τριτη τεταρτη πεμπτη παρασκευη σαββατο",
	"воскресенье/вс понедельник/пн вторник среда четверг/чт пятница/пт суббота/сб",
	"الأحد/الاحد الاثنين/الإثنين الثلاثاء الأربعاء/الاربعاء الخميس الجمعة السبت",
}

// Weekdays returns the day of the week of each day. It fails
// unless all their names are of one language that it knows, whole or shortened.
func (w Week) Weekdays() (weekdays []time.Weekday, ok bool) {
	days := w.Days
	for _, language := range dayNames {
		names := strings.Fields(language)
		weekdays = weekdays[:0]
		for _, day := range days {
			if weekday, found := weekdayIn(names, day.Name); found {
				weekdays = append(weekdays, weekday)
			}
		}
		if len(weekdays) == len(days) {
			return weekdays, true
		}
	}
	return nil, false
}

// DayName returns a name for a further day that leaves the week in one language: the one wished for, if that does.
func (w Week) DayName(weekday time.Weekday, wished string) string {
	candidates := []string{wished, weekday.String()[:3]}
	for _, language := range dayNames {
		name, _, _ := strings.Cut(strings.Fields(language)[weekday], "/")
		candidates = append(candidates, message.Capitalised(message.Verbatim(name)).String())
	}
	own, _ := w.Weekdays()
	for _, name := range candidates {
		if all, _ := (Week{Days: append(slices.Clip(w.Days), Day{Name: name})}).Weekdays(); slices.Equal(all, append(slices.Clip(own), weekday)) {
			return name
		}
	}
	return wished
}

func weekdayIn(names []string, name string) (weekday time.Weekday, found bool) {
	words := strings.FieldsFunc(Fold(name), func(r rune) bool { return unicode.IsSpace(r) || unicode.IsPunct(r) })
	if len(words) == 0 {
		return 0, false
	}
	shortened := 0
	for day, spellings := range names {
		for spelling := range strings.SplitSeq(spellings, "/") {
			if spelling = Fold(spelling); spelling == words[0] {
				return time.Weekday(day), true
			}
			if strings.HasPrefix(spelling, words[0]) && (shortened == 0 || weekday != time.Weekday(day)) {
				weekday, shortened = time.Weekday(day), shortened+1
			}
		}
	}
	return weekday, shortened == 1
}

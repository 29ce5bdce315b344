package timetable

import (
	"strings"
	"time"
	"unicode"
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

package words_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/termweave/termweave/importers/internal/words"
)

func TestWordsForNoTime(t *testing.T) {
	none := "TBA|Online Asynchronous|Days to be Announced|No set time|Uzaktan|Asenkron|En línea|Asíncrono|Sin horario|Horario por definir|A combinar|EaD|Sem horário|" +
		"En ligne|À distance|Horaire à préciser|nach Vereinbarung|n.V.|keine festen Termine"
	for text := range strings.SplitSeq(none, "|") {
		if !words.NoTime(text) {
			t.Errorf("%q is taken for a time", text)
		}
	}
	for text := range strings.SplitSeq("Blursday|MWF|Monday online|Lunes virtual|10:00 online|Time", "|") {
		if words.NoTime(text) {
			t.Errorf("%q is taken for no time", text)
		}
	}
}

func TestAWholeNameIsNoRunOfLetters(t *testing.T) {
	for text, want := range map[string]words.Weekday{"lundi": 0, "mardi": 1, "Dienstag": 1, "sábado": 5} {
		if days, _ := words.DayLanguage([]string{"L M X J V"}).Days(text); !slices.Equal(days.List, []words.Weekday{want}) {
			t.Errorf("%q is read as %v", text, days.List)
		}
	}
}

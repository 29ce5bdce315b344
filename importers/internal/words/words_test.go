package words

import (
	"fmt"
	"strings"
	"testing"

	"github.com/termweave/termweave/timetable"
)

var slotCases = map[string]string{
	"MTWRF":                        "Mon Tue Wed Thu Fri 00:00-24:00",
	"MWTHF 8:00AM - 8:50AM":        "Mon Wed Thu Fri 08:00-08:50",
	"M-F 1130-230PM":               "Mon Tue Wed Thu Fri 11:30-14:30",
	"M-W-F 11:00-12:15 p.m.":       "Mon Wed Fri 11:00-12:15",
	"Tue to Thu 7:00-9:50pm":       "Tue Wed Thu 19:00-21:50",
	"SaSu 11-1":                    "Sat Sun 11:00-13:00",
	"10:00-11:00 MW":               "Mon Wed 10:00-11:00",
	"Mon 9-12, 14-16, Fri 9-10":    "Mon 09:00-12:00; Mon 14:00-16:00; Fri 09:00-10:00",
	"Lu Mi 8h30 - 10h (B12)":       "Mon Wed 08:30-10:00",
	"Di 12:00 Uhr bis 13:30 Uhr":   "Tue 12:00-13:30",
	"Seg a Sex 19:00 às 22:30":     "Mon Tue Wed Thu Fri 19:00-22:30",
	"2ª e 4ª 08:00-10:00":          "Mon Wed 08:00-10:00",
	"CUMARTESİ 0830":               "Sat 08:30",
	"Mon morning, Tue afternoon":   "Mon 00:00-12:00; Tue 12:00-18:00",
	"Mon 12:00 PM - 12:50 PM":      "Mon 12:00-12:50",
	"Mon 6:30-8:00am":              "Mon 06:30-08:00",
	"Mon 6:00-8:50":                "Mon 18:00-20:50",
	"24M12":                        "",
	"Mo 10-12 c.t.":                "Mon 10:00-12:00",
	"Staff":                        "",
	"Mon 25:00-26:00":              "",
	"Mon 3:00 PM - 2:00 PM":        "",
	"Mon 9-10 except in September": "",
}

func TestSlots(t *testing.T) {
	for text, want := range slotCases {
		slots, ok := DayLanguage([]string{text}).Slots(text)
		var got []string
		for i := 0; ok && i < len(slots); i++ {
			got = append(got, strings.Trim(fmt.Sprint(slots[i].List), "[]")+" "+slots[i].String())
		}
		if strings.Join(got, "; ") != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func TestCount(t *testing.T) {
	for text, want := range map[string]int{"120": 120, "120.0": 120, "3,00": 3, "1,200": 1200, "1.200": 1200, "40 seats": 40, "2.5E+01": 25, "３０": 30, "2.02E+11": -1, "2.5": -1, "-3": -1, "20-30": -1, "many": -1} {
		if got, ok := Count(text); ok != (want >= 0) || ok && got != want {
			t.Errorf("%q: got %d, %v; want %d", text, got, ok, want)
		}
	}
}

func FuzzSlots(f *testing.F) {
	for text := range slotCases {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		slots, _ := DayLanguage([]string{text}).Slots(text)
		for _, slot := range slots {
			if slot.From < 0 || slot.To > midnight || slot.To != 0 && slot.To <= slot.From {
				t.Errorf("got %v", slot.Span)
			}
		}
	})
}

func FuzzDatesAndWeeks(f *testing.F) {
	for _, text := range []string{"Mon 6 Sep 2027 09:00", "9/3/27 - 12/17/27", "Sept. 6th, 2027", "2027-02-30", "Weeks 1-13 (odd)", "1111000011", "3rd 99 weeks", "0W1"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		stretches, ok := Dates(text, true)
		for _, s := range stretches {
			if ok && (timetable.DateOf(s.From.Time()) != s.From || timetable.DateOf(s.To.Time()) != s.To) {
				t.Errorf("got %v", s)
			}
		}
		if weeks, ok := PartOfTerm(text); ok && weeks.Numbers != 0 && weeks.Kind != timetable.EveryWeek {
			t.Errorf("got both %v and %v", weeks.Numbers, weeks.Kind)
		}
	})
}

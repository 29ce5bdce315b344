package compound_test

import (
	"strings"
	"testing"

	"github.com/termweave/termweave/importers/internal/compound"
	"github.com/termweave/termweave/importers/internal/words"
)

func labelled(text string, labels string, parts ...compound.Span) string {
	var said []string
	for i, label := range strings.Fields(labels) {
		if !parts[i].IsZero() {
			said = append(said, label+"="+parts[i].In(text))
		}
	}
	return strings.Join(said, " ")
}

func meetings(text string, numbers compound.Numbers) string {
	found, ok := compound.Meetings(text, words.DayLanguage([]string{text}), numbers)
	if !ok {
		return "fails"
	}
	var lines []string
	for _, m := range found {
		lines = append(lines, labelled(text, "days start end periods dates first weeks kind room people note",
			m.Days, m.Start, m.End, m.Periods, m.Dates, m.FirstDate, m.Weeks, m.Kind, m.Room, m.People, m.Note))
	}
	return strings.Join(lines, " // ")
}

func TestMeetings(t *testing.T) {
	for text, want := range map[string]string{
		"TTH | 10:00 AM - 11:50 AM | 08/30/2027 - 12/18/2027 | Quay Hall 12":                                                                                             "days=TTH start=10:00 AM end=11:50 AM dates=08/30/2027 - 12/18/2027 room=Quay Hall 12",
		"F | 2:00 PM - 3:50 PM\n\nM-W | 9:00 AM - 9:50 AM":                                                                                                               "days=F start=2:00 PM end=3:50 PM // days=M-W start=9:00 AM end=9:50 AM",
		"2027-09-03 - 2027-11-26 | Fri (Alternate weeks) | 4:00 p.m. - 6:00 p.m. | QH-Floor 1-Room 13":                                                                   "days=Fri start=4:00 p.m. end=6:00 p.m. dates=2027-09-03 - 2027-11-26 weeks=Alternate weeks room=QH-Floor 1-Room 13",
		"08/30/2027-12/10/2027 Lecture Monday, Wednesday 01:00PM - 02:15PM, Marsh Annex, Room 4 08/30/2027-12/10/2027 Field Trip Friday 09:00AM - 11:00AM, Pier, Room 2": "days=Monday, Wednesday start=01:00PM end=02:15PM dates=08/30/2027-12/10/2027 kind=Lecture room=Marsh Annex, Room 4 // days=Friday start=09:00AM end=11:00AM dates=08/30/2027-12/10/2027 kind=Field Trip room=Pier, Room 2",
		"M/W 9:00 AM - 9:50 AM\n8/30/2027 - 12/17/2027\nQuay Hall, 12 (Lecture)":                                                                                         "days=M/W start=9:00 AM end=9:50 AM dates=8/30/2027 - 12/17/2027 kind=Lecture room=Quay Hall, 12",
		"Ma 19:01:00 - 20:20:00, Ju 19:01:00 - 20:20:00":                                                                                                                 "days=Ma start=19:01:00 end=20:20:00 // days=Ju start=19:01:00 end=20:20:00",
		"Dienstag: 15:00 - 17:00, wöchentlich (ab 19.10.2027), Ort: K2-HS03":                                                                                             "days=Dienstag start=15:00 end=17:00 first=19.10.2027 weeks=wöchentlich room=K2-HS03",
		"Pazartesi 09:00-10:50 (D101) / Salı 13:00-13:50 (D102)":                                                                                                         "days=Pazartesi start=09:00 end=10:50 room=D101 // days=Salı start=13:00 end=13:50 room=D102",
		"lundi de 8h30 à 10h, Amphi Écume, Mme Roux":                                                                                                                     "days=lundi start=8h30 end=10h room=Amphi Écume people=Mme Roux",
		"seg 08:00 09:40":                      "days=seg start=08:00 end=09:40",
		"24M12 6T34 (02/08/2027 - 11/12/2027)": "days=24 periods=M12 // days=6 periods=T34 dates=02/08/2027 - 11/12/2027",
		"Mon 9-10, 14-15":                      "days=Mon start=9 end=10 // days=Mon start=14 end=15",
		"10:00-11:20 MW":                       "days=MW start=10:00 end=11:20",
		"MWF10:00-10:50 B2.10-11":              "days=MWF start=10:00 end=10:50 room=B2.10-11",
		"Mon 9:00-9:50 Hall F, Wed 9:00-9:50":  "days=Mon start=9:00 end=9:50 room=Hall F // days=Wed start=9:00 end=9:50",
		"Tue 9:00-9:50 (weeks 1-6, 9)":         "days=Tue start=9:00 end=9:50 weeks=weeks 1-6, 9",
		"Tue 9:00-9:50 (bring boots)":          "days=Tue start=9:00 end=9:50 note=bring boots",
		"Tue 9:00-9:50\nOnline":                "days=Tue start=9:00 end=9:50 // room=Online",
		"0830/1129":                            "start=0830 end=1129",
		"Blursday 9:00-9:50":                   "fails",
		"Mon 9:00-9:50, Tusday 11:00-11:50":    "fails",
		"Mon 9:00-9:50, Tue 25:00-26:00":       "fails",
		"Mon 9:00-9:50 and Wed":                "fails",
		"Tides":                                "fails",
	} {
		if got := meetings(text, compound.Hours); got != want {
			t.Errorf("%q:\ngot  %s\nwant %s", text, got, want)
		}
	}
	for text, want := range map[string]string{
		"M W F  2":     "days=M W F periods=2",
		"T Th 3 F 6 7": "days=T Th periods=3 // days=F periods=6 7",
		"Mo 3-4 (B12)": "days=Mo periods=3-4 room=B12",
	} {
		if got := meetings(text, compound.Periods); got != want {
			t.Errorf("%q:\ngot  %s\nwant %s", text, got, want)
		}
	}
}

func TestCourse(t *testing.T) {
	for text, want := range map[string]string{
		"GEO 100-A - Tides":            "code=GEO 100 section=A title=Tides",
		"GEO 100L - Tides - Lab":       "code=GEO 100L title=Tides - Lab",
		"GEO_V 110-L1B - Reefs":        "code=GEO_V 110 section=L1B title=Reefs",
		"GEO-1700-01(70466) Tides":     "code=GEO-1700 section=01 reference=70466 title=Tides",
		"GEO*100*02":                   "code=GEO*100 section=02",
		"GEO 100 001":                  "code=GEO 100 section=001",
		"GEO100 A History of Tides":    "code=GEO100 title=A History of Tides",
		"Tides - 12345 - GEO 100 - 01": "code=GEO 100 section=01 reference=12345 title=Tides",
		"Marés (GEOD04)":               "code=GEOD04 title=Marés",
		"27014 - Mareas":               "code=27014 title=Mareas",
		"GEO101 / BIO101":              "fails",
		"Tides 2":                      "fails",
	} {
		got := "fails"
		if name, ok := compound.Course(text); ok {
			got = labelled(text, "code section reference title", name.Code, name.Section, name.Reference, name.Title)
		}
		if got != want {
			t.Errorf("%q:\ngot  %s\nwant %s", text, got, want)
		}
	}
}

func FuzzPartsLieWithinTheirMeeting(f *testing.F) {
	for _, text := range []string{"TTH | 10:00 AM - 11:50 AM | 08/30/2027 - 12/18/2027 | Hall (12)", "24M12\nTBA", "Mo 3-4; ab 1.2.2027", "GEO 100-A - Tides"} {
		f.Add(text, false)
	}
	f.Fuzz(func(t *testing.T, text string, byPeriods bool) {
		numbers := compound.Hours
		if byPeriods {
			numbers = compound.Periods
		}
		compound.Course(text)
		found, _ := compound.Meetings(text, words.DayLanguage([]string{text}), numbers)
		for _, m := range found {
			for _, part := range []compound.Span{m.Start, m.End, m.Periods, m.Dates, m.Weeks, m.Room, m.People, m.Note} {
				if !part.IsZero() && (part.From < m.Whole.From || part.To > m.Whole.To || m.Whole.To > len(text)) {
					t.Errorf("%v lies outside %v", part, m.Whole)
				}
			}
		}
	})
}

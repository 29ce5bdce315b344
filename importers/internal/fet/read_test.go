package fet_test

import (
	"bytes"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/termweave/termweave/importers/internal/fet"
	"github.com/termweave/termweave/timetable"
)

const oneIsOff = "Not carried over from FET: 1 activity record that FET has switched off."

func equal[T any](t *testing.T, what string, got, want T) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("%s: got %+v, want %+v", what, got, want)
	}
}

// edited is the college after replacing the first of each old text by the new one that follows it.
func edited(t *testing.T, pairs ...string) []byte {
	t.Helper()
	text := college(t)
	for pair := range slices.Chunk(pairs, 2) {
		if !strings.Contains(text, pair[0]) {
			t.Fatalf("the fixture has no %q", pair[0])
		}
		text = strings.Replace(text, pair[0], pair[1], 1)
	}
	return []byte(text)
}

// sections describes each as "name meetings size attendees".
func sections(p *timetable.Project) []string {
	x := timetable.NewIndex(p)
	var all []string
	for _, section := range p.Sections {
		text := fmt.Sprint(x.SectionName(section.ID), " ", timetable.FormatMeetings(section.Meetings), " ", section.Size)
		for _, part := range section.Terms {
			text += " " + x.Name(part.Holder())
		}
		all = append(all, text)
	}
	return all
}

func TestActivitiesBecomeSections(t *testing.T) {
	p, notes := read(t, collegeWith(t, "ActivityPreferredRooms Activity_Id=2 Preferred_Room=R1,R2"))
	equal(t, "sections", sections(p), []string{"Maths-1 1+1 30 Y1", "Maths-2 1 30 Y1", "Physics-4 2 20 Y1/A", "Physics-5 1 10 Y1/B", "Art & Design 1 12 Y2"})
	equal(t, "ids", p.Sections[0].Meetings, []timetable.Meeting{{Length: 1, SourceID: 1}, {Length: 1, SourceID: 3}})
	equal(t, "need of a room", []bool{p.Sections[0].NoRoom, p.Sections[1].NoRoom}, []bool{true, false})
	equal(t, "capacities", []int{p.Rooms[0].Capacity, p.Rooms[1].Capacity}, []int{timetable.AnySize, 40})
	equal(t, "institution", p.Institution, "Collège du Lac")
	equal(t, "notes", notes, []string{oneIsOff})
}

func TestSetsSharedBetweenYearsStillClash(t *testing.T) {
	// Y2 now consists of Y1's group B and a group of its own.
	p, _ := read(t, edited(t, "<Name>Y2</Name>", "<Name>Y2</Name><Group><Name>B</Name></Group><Group><Name>C</Name></Group>"))
	equal(t, "the section of Y2", sections(p)[3], "Art & Design 1 12 Y1/B Y2")
	equal(t, "with B's lab", timetable.Score(p, placed(p, "6:Tue2")).ByRule, map[timetable.RuleKind]int{timetable.TermClash: 1})
	equal(t, "with A's lab", timetable.Score(p, placed(p, "6:Mon2")).Cost, timetable.Cost{})
}

func TestHoursBecomeClockTimesOnlyWhenAllAre(t *testing.T) {
	for names, want := range map[string]string{
		"8:00|9:00|10:30|12:00|1:00|2:00":                                      "08:00–09:00 14:00–15:00",
		"08:00 - 08:45|09:00-09:45|10.00–10.45|11h00-11h45|1:00 PM|2:00-2:50":  "08:00–08:45 14:00–14:50",
		"8:00|9:00|Break|11:00|12:00|13:00":                                    "8:00 13:00",
		"08:00-10:00|09:00-11:00|12:00-13:00|13:00-14:00|14:00-15:00|15:00-16": "08:00-10:00 15:00-16",
		"8|9|10|11|12|13": "8 13",
	} {
		var pairs []string
		for i, name := range strings.Split(names, "|") {
			pairs = append(pairs, fmt.Sprintf("<Name>%d</Name>", i+1), "<Name >"+name+"</Name>")
		}
		p, _ := read(t, edited(t, pairs...))
		equal(t, names, p.Week.Hours(0, 1)+" "+p.Week.Hours(5, 1), want)
		equal(t, "the name kept", p.Week.Periods[0].Label, strings.Split(names, "|")[0])
	}
}

func TestOneDailyBreakIsLunch(t *testing.T) {
	p, _ := read(t, collegeWith(t, "BreakTimes Break_Time=Mon4,Tue4,Wed4,Thu4,Thu6"))
	equal(t, "lunch", p.Week.Lunch, 3)
	equal(t, "exclusions", len(p.Exclusions), 1)
	equal(t, "the other break", p.Exclusions[0].Times, timetable.Times{Day: 3, From: 5, To: 5})
}

func TestPercentagesBecomeOdds(t *testing.T) {
	p, _ := read(t, collegeWith(t,
		"ActivitiesSameStartingDay Weight_Percentage=95 Activity_Id=1,2",
		"TeacherMaxHoursDaily Weight_Percentage=99.9 Teacher_Name=Zoë Maximum_Hours_Daily=1",
		"ActivitiesSameStartingHour Weight_Percentage=0 Activity_Id=1,4"))
	equal(t, "cost", timetable.Score(p, placed(p, "")).Cost, timetable.Cost{Soft: 19 + 999})
}

func TestRepeatedConstraintsBecomeOneRule(t *testing.T) {
	plain, _ := read(t, collegeWith(t))
	p, _ := read(t, collegeWith(t, "TeacherMaxDaysPerWeek Teacher_Name=Ada Max_Days_Per_Week=1", "TeacherMaxDaysPerWeek Teacher_Name=Zoë Max_Days_Per_Week=1"))
	equal(t, "rules added", len(p.Rules)-len(plain.Rules), 1)
	equal(t, "days too many", timetable.Score(p, placed(p, "")).Cost.Hard, 3+1)
}

func TestASavedTimetableComesBackLockedAndNotPreset(t *testing.T) {
	p, _ := read(t, collegeWith(t,
		"TeacherHomeRooms Teacher=Zoë Preferred_Room=R1,R2",
		"ActivityPreferredStartingTime Activity_Id=6 Preferred_Day=Thu Preferred_Hour=1 Permanently_Locked=true"))
	equal(t, "placements of a file with one lock", len(p.Timetable), 0)
	p.Timetable = placed(p, "4:Mon2@R1 5:Tue2@R2")
	back, _ := read(t, export(t, p))
	want := placed(back, "4:Mon2@R1 5:Tue2@R2")
	for id, at := range want {
		at.Locked = true
		want[id] = at
	}
	equal(t, "timetable", back.Timetable, want)
	equal(t, "presets", back.Presets, []timetable.Preset{{Meeting: timetable.MeetingID{Section: back.Sections[3].ID, Number: 1}, Day: 3}})
}

func TestWhatIsLeftIsListedByKindAndCount(t *testing.T) {
	file := collegeWith(t,
		"TeacherMaxSpanPerDay Teacher_Name=Ada Max_Span=4", "TeacherMaxSpanPerDay Teacher_Name=Zoë Max_Span=4",
		"FromTheFuture Weight_Percentage=80", tagGaps+"First_Activity_Tag=talk Second_Activity_Tag=lab",
		"TeachersMaxGapsPerDay Max_Gaps=0 Active=false Comments=later", "TeachersMaxHoursDaily Weight_Percentage=0 Maximum_Hours_Daily=1")
	_, notes := read(t, bytes.Replace(file, []byte("<Name>R3</Name>"), []byte("<Name>R3</Name><Virtual>true</Virtual>"), 1))
	equal(t, "notes", strings.ReplaceAll(strings.Join(notes, "\n"), "Not carried over from FET: ", ""), `1 constraint StudentsMinGapsBetweenOrderedPairOfActivityTags at 100%.
2 constraints TeacherMaxSpanPerDay at 100%.
1 set of the real rooms that a virtual room occupies; each virtual room is now an ordinary one.
1 activity record that FET has switched off.
1 comment.
1 constraint FromTheFuture below 100%.
1 constraint of 0%.
1 constraint that FET has switched off.`)
}

func TestAFileReadsTheSameHoweverItWasSaved(t *testing.T) {
	want, _ := read(t, []byte(college(t)))
	encode := func(e encoding.Encoding, text []byte) []byte {
		encoded, err := e.NewEncoder().Bytes(text)
		if err != nil {
			t.Fatal(err)
		}
		return encoded
	}
	for name, file := range map[string][]byte{
		"byte-order mark":     encode(unicode.UTF8BOM, edited(t)),
		"mark over a label":   encode(unicode.UTF8BOM, edited(t, "UTF-8", "ISO-8859-1")),
		"UTF-16":              encode(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), edited(t)),
		"UTF-16 with no mark": encode(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), edited(t, "UTF-8", "UTF-16")),
		"declared code page":  encode(charmap.Windows1252, edited(t, "UTF-8", "windows-1252")),
		"CRLF":                bytes.ReplaceAll(edited(t), []byte("\n"), []byte("\r\n")),
		"CDATA and a comment": edited(t, "Art &amp; Design", "<![CDATA[Art & ]]><!-- x -->Design"),
		"early FET 5":         edited(t, "6.8.5", "5.9.1", "<Mode>Official</Mode>", "", "<Active>false", "<Active>no", "<Day>\n\t\t<Name>Mon</Name>\n\t</Day>", "<Name>Mon</Name>"),
	} {
		got, _ := read(t, file)
		equal(t, name, got, want)
	}
}

func TestBadFilesAreRefusedWithTheReason(t *testing.T) {
	for want, file := range map[string][]byte{
		"it has no <fet> element":                            nil,
		"it starts with <html>":                              []byte("<html></html>"),
		"line 3: the file is cut short":                      []byte(college(t)[:75]),
		"line 4: this is not UTF-8 text":                     edited(t, "è", "\xe8"),
		"is not well-formed XML":                             edited(t, "&amp;", "&"),
		"invalid character entity &a;":                       []byte(`<!DOCTYPE fet [<!ENTITY a "aa">]><fet version="6">&a;</fet>`),
		"nested more than 16 deep":                           []byte("<fet>" + strings.Repeat("<a>", 100_000)),
		"more data follows </fet>":                           []byte(college(t) + college(t)),
		`version "4.2.8"`:                                    edited(t, "6.8.5", "4.2.8"),
		`"mornings afternoons" mode`:                         edited(t, "Official", "Mornings_Afternoons"),
		`"block planning" mode`:                              edited(t, "6.8.5", "5.44.2-bp"),
		`the teacher "Ada" is listed twice`:                  edited(t, "Zoë", "Ada"),
		`the teacher "Eve" is not in the file's list`:        edited(t, "<Teacher>Ada", "<Teacher>Eve"),
		`"A" is both a Group and a Subgroup`:                 edited(t, "<Name>A1", "<Name>A"),
		`<Duration> is "1.5"; it must be a whole number`:     edited(t, "<Duration>1", "<Duration>1.5"),
		"two activities have the id 1":                       edited(t, "<Id>2", "<Id>1"),
		"<Activity> has no <Subject>":                        edited(t, "<Subject>Maths</Subject>", ""),
		"the file has 65 hours; a project can have from 1 t": edited(t, "<Hour>", strings.Repeat("<Name>x</Name>", 59)+"<Hour>"),
		`<Weight_Percentage> is "NaN"`:                       edited(t, ">100<", ">NaN<"),
		"no activity has the id 9":                           collegeWith(t, "ActivitiesSameStartingDay Activity_Id=1,9"),
		`the hour "7" is not in the file's list`:             collegeWith(t, "BreakTimes Break_Time=Mon7"),
		"the interval ends before it starts":                 collegeWith(t, "TeachersIntervalMaxDaysPerWeek Interval_Start_Hour=4 Interval_End_Hour=2 Max_Days_Per_Week=1"),
	} {
		if _, _, err := fet.Read(bytes.NewReader(file)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}

// FuzzRead checks that whatever is read can be scored, written and read again.
func FuzzRead(f *testing.F) {
	for i, c := range meanings {
		if i%4 == 0 {
			f.Add(collegeWith(f, split(c.constraints)...))
		}
	}
	f.Fuzz(func(t *testing.T, file []byte) {
		p, _, err := fet.Read(bytes.NewReader(file))
		if err != nil {
			return
		}
		timetable.Score(p, p.Timetable)
		written, _ := write(t, p)
		read(t, written)
	})
}

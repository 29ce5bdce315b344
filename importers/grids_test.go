package importers_test

import (
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/termweave/termweave/exporters"
	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/timetable"
)

// gridBook writes sheets that each start with "# Name". Cells are divided by | and their lines by \,
// and a cell that is ^ or < is merged with the one above or to its left.
func gridBook(t testing.TB, text string) string {
	t.Helper()
	book := excelize.NewFile()
	for _, sheet := range strings.Split("\n"+text, "\n# ")[1:] {
		lines := strings.Split(sheet, "\n")
		must(book.NewSheet(lines[0]))
		starts, ends := map[[2]int]string{}, map[string]string{}
		for row, line := range lines[1:] {
			for column, text := range strings.Split(line, "|") {
				name := must(excelize.CoordinatesToCellName(column+1, row+1))
				start := name
				switch text {
				case "^":
					start = starts[[2]int{row - 1, column}]
				case "<":
					start = starts[[2]int{row, column - 1}]
				default:
					must(0, book.SetCellStr(lines[0], name, strings.ReplaceAll(text, `\`, "\n")))
				}
				if starts[[2]int{row, column}] = start; start != name {
					ends[start] = name
				}
			}
		}
		for _, start := range slices.Sorted(maps.Keys(ends)) {
			must(0, book.MergeCell(lines[0], start, ends[start]))
		}
	}
	return file(t, "grid.xlsx", must(book.WriteToBuffer()).String())
}

// meetingsOf has a sorted line for each placed meeting, with all that a grid can say of it.
func meetingsOf(p *timetable.Project) string {
	sections := map[string]string{}
	for line := range strings.SplitSeq(rows(p, "courses", "Course", "Section", "Title", "Instructors", "Terms", "Weeks"), "\n") {
		parts := strings.SplitN(line+"|", "|", 3)
		sections[parts[0]+"|"+parts[1]] = parts[len(parts)-1]
	}
	var lines []string
	for line := range strings.SplitSeq(rows(p, "timetable", "Course", "Section", "Day", "Start", "End", "Room"), "\n") {
		c := strings.Split(line+"|||||", "|")
		lines = append(lines, strings.TrimRight(c[0]+"|"+c[1]+"|"+c[2]+" "+c[3]+"-"+c[4]+"|"+c[5]+"|"+sections[c[0]+"|"+c[1]], "|"))
	}
	slices.Sort(lines)
	return strings.Join(lines, "\n")
}

// Each file has a workbook, its meetings, and what the notes must say, divided by lines of ====.
func TestPrintedGridsComeInRight(t *testing.T) {
	for _, path := range must(filepath.Glob("testdata/grids/*.txt")) {
		t.Run(filepath.Base(path), func(t *testing.T) {
			parts := strings.Split(strings.TrimSpace(strings.ReplaceAll(string(must(os.ReadFile(path))), "\r", "")), "\n====\n")
			plan := imported(t, nil, asTimetable, gridBook(t, parts[0]))
			equal(t, meetingsOf(plan.Project), parts[1])
			if len(parts) > 2 {
				holds(t, account(plan), strings.Split(parts[2], "\n")...)
			} else if strings.Contains(account(plan), "left out") || strings.Contains(account(plan), "not read") {
				t.Errorf("something is not read:\n%s", account(plan))
			}
		})
	}
}

func TestAGridIsReadWithWhatTheProjectKnows(t *testing.T) {
	p := project(t, "Rooms\nRoom|Capacity\nOrchard|30\nENG 204|40", "Courses\nCourse|Section|Title|Meetings|Instructors\nGEO1|1|Rivers|1|Ira Vane\nGEO2|1|Coasts|1|Tom Reed")
	path := file(t, "week.csv", "Time,Mon,Tue\n09:00-09:50,Orchard / Ira Vane / Rivers,\n10:00-10:50,,Coasts Tom Reed ENG 204\n")
	equal(t, meetingsOf(imported(t, p, asTimetable, path).Project), "GEO1|1|Mon 09:00-09:50|Orchard|Rivers|Ira Vane\nGEO2|1|Tue 10:00-10:50|ENG 204|Coasts|Tom Reed")
}

func TestOtherTablesOfDaysAreNoGrids(t *testing.T) {
	for text, want := range map[string]importers.Table{
		"Instructor,Time,Mon,Tue,Wed\nIra Vane,09:00-10:00,x,,x\nIra Vane,10:00-11:00,,x,x":                       "availability",
		"Instructor,Mon 09:00-12:00,Tue 09:00-12:00\nIra Vane,yes,no\nTom Reed,no,yes":                            "availability",
		"Instructor,Mon,Tue\nIra Vane,09:00-12:00,13:00-15:00\nTom Reed,10:00-12:00,14:00-15:00":                  "availability",
		"Day,Time,Course,Instructor,Room\nMon,09:00-09:50,GEO101,Ira Vane,B1\nMon,10:00-10:50,GEO102,Tom Reed,B2": "courses",
	} {
		if got := must(must(importers.Open(file(t, string(want)+".csv", text))).Preview(nil, importers.Options{}))[0].Table; got != want {
			t.Errorf("%q is read as %q", text, got)
		}
	}
}

func TestAGridCanBeChosenAndRefused(t *testing.T) {
	path := file(t, "preferred.csv", "Preferred times\nTime,Mon,Tue\n09:00-09:50,Rivers,\n10:00-10:50,,Coasts\n")
	files := must(importers.Open(path))
	guessed := must(files.Preview(nil, importers.Options{}))[0]
	if guessed.Table == "grid" {
		t.Error("a table of preferences is read as a grid")
	}
	for _, options := range []importers.Options{{As: "grid"}, {Layouts: []importers.Layout{{Key: guessed.Key, Table: "grid"}}}} {
		equal(t, rows(imported(t, nil, options, path).Project, "courses", "Course", "Meetings"), "Rivers|1\nCoasts|1")
		if chosen := must(files.Preview(nil, options))[0]; chosen.Table != "grid" || chosen.Key != guessed.Key {
			t.Errorf("the preview has %v", chosen.Layout)
		}
	}
	holds(t, refusal(t, nil, importers.Options{As: "grid"}, file(t, "list.csv", "Course,Title\nGEO101,Rivers")), "no grid of classes is found")
}

func TestOurOwnWeeksAreReadAsGridsOnRequest(t *testing.T) {
	p := project(t, coursesHeader+"Arts|CS101|1|Intro to Logic|2+1|Ada Lee|Year 1; Year 2|20\nArts|CS102|Lab A|Data|1|Ben Roy|Year 2|10\nArts|CS102|Lab B|Data|1|Ada Lee|Year 1|10",
		"Rooms\nRoom|Capacity\nB1|30\nGreat Hall|40",
		"Timetable\nCourse|Section|Meeting|Day|Start|Room\nCS101|1|1|Mon|10:00|B1\nCS101|1|2|Tue|11:00|Great Hall\nCS102|Lab A|1|Wed|09:00|B1\nCS102|Lab B|1|Wed|14:00|B1")
	read := imported(t, nil, importers.Options{As: "grid", Times: importers.AsTimetable}, exported(t, p, exporters.Excel, "term"))
	equal(t, meetingsOf(read.Project), meetingsOf(p))
}

// Cells are shuffled, emptied and joined at random. Any answer will do but a crash.
func TestDamagedGridsNeverCrash(t *testing.T) {
	dice := rand.New(rand.NewPCG(1, 2))
	for _, path := range must(filepath.Glob("testdata/grids/*.txt")) {
		text, _, _ := strings.Cut(string(must(os.ReadFile(path))), "====")
		for i := range 6 {
			all := strings.Split(text, "|")
			for range 1 + i%6 {
				a, b := dice.IntN(len(all)), dice.IntN(len(all))
				all[a] = []string{all[b], "", all[a] + " / " + all[b], all[b][:len(all[b])/2]}[dice.IntN(4)]
			}
			damaged := strings.ToValidUTF8(strings.NewReplacer("|", "\t", `\`, " - ", "^", "", "<", "").Replace(strings.Join(all, "|")), "")
			plan, err := importers.Import(nil, []string{file(t, "grid.tsv", damaged)}, importers.Options{As: []importers.Table{"", "grid"}[i%2]})
			if (plan == nil) == (err == nil) {
				t.Errorf("%q gives %v and %v", damaged, plan, err)
			}
		}
	}
}

func TestAFaultInAGridNamesItsCell(t *testing.T) {
	path := file(t, "week.csv", "Period,Mon,Tue\n1,GEO101,\n2,,GEO102\n23,,GEO103\n")
	holds(t, refusal(t, nil, importers.Options{}, path), "week.csv, cell C4", "set up the week first")
}
